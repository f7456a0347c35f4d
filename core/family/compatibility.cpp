#include "core/family/compatibility.h"

#include "core/base/error.h"

namespace zigen {
namespace {

/// Points or contours are paired wrongly if another pairing leaves at most this share of the
/// squares of their travels. Between a thin weight and a black one, no other comes near it.
constexpr double shareOfBetterPairing = 0.15;
/// Travels shorter than these make no tangle.
constexpr Ems leastPointTravel{0.025};
constexpr Ems leastContourTravel{0.1};
/// A contour that is smaller than a square of this side has no direction to speak of.
constexpr Ems leastTurningSide{0.015};
/// Trying every start takes the square of the points.
constexpr int mostTurnedPoints = 400;

Point meanPointOf(const Contour& contour)
{
    Vector sum;
    for (const ContourPoint& point : contour.points)
        sum = sum + (point.at - Point());
    return Point() + sum * (1.0 / std::max(1, contour.size()));
}

bool startsElsewhere(const Contour& a, const Contour& b, Em em)
{
    const Vector move = meanPointOf(b) - meanPointOf(a);
    const auto travelFrom = [&](int start, double most) {
        double sum = 0;
        for (int i = 0; i < a.size() && sum < most; ++i) {
            const ContourPoint& partner = b.points[(i + start) % b.size()];
            const Vector travel = partner.at - a.points[i].at - move;
            if (partner.kind != a.points[i].kind)
                return Box::far;
            sum += dot(travel, travel);
        }
        return sum;
    };
    const double now = travelFrom(0, Box::far);
    if (!a.closed || a.size() > mostTurnedPoints ||
        now < a.size() * std::pow(leastPointTravel * em, 2))
        return false;
    for (int start = 1; start < a.size(); ++start) {
        if (travelFrom(start, shareOfBetterPairing * now) < shareOfBetterPairing * now)
            return true;
    }
    return false;
}

std::optional<size_t> contourOutOfOrder(const Outline& a, const Outline& b, Em em)
{
    std::array<std::vector<Point>, 2> middles;
    std::ranges::transform(a, std::back_inserter(middles[0]), meanPointOf);
    std::ranges::transform(b, std::back_inserter(middles[1]), meanPointOf);
    Vector move;
    for (size_t i = 0; i < a.size(); ++i)
        move = move + (middles[1][i] - middles[0][i]) * (1 / static_cast<double>(a.size()));
    const auto travel = [&](size_t from, size_t to) {
        return std::pow(distance(middles[0][from] + move, middles[1][to]), 2);
    };
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t k = 0; k < a.size() && travel(i, i) > std::pow(leastContourTravel * em, 2);
             ++k) {
            if (hasSamePoints(a[i], b[k]) && travel(i, k) < shareOfBetterPairing * travel(i, i) &&
                travel(i, k) < shareOfBetterPairing * travel(k, k))
                return i;
        }
    }
    return std::nullopt;
}

std::optional<Incompatibility> faultOfContours(const Outline& a, const Outline& b, Em em)
{
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        if (a.size() != b.size() && !hasSamePoints(a[i], b[i]))
            break;
        if (a[i].size() != b[i].size())
            return {{"points",
                     Message::tr("Contour %1 has %2 points in one and %3 in the other.")
                         .arg(i + 1)
                         .arg(a[i].size())
                         .arg(b[i].size()),
                     i}};
        if (!hasSamePoints(a[i], b[i]))
            return {{"points", Message::tr("Contour %1 has its curves elsewhere.").arg(i + 1), i}};
    }
    if (a.size() != b.size()) {
        const auto first = std::ranges::mismatch(
            a, b, [](const Contour& x, const Contour& y) { return hasSamePoints(x, y); });
        return {{"contours",
                 Message::tr("One has %1 contours and the other %2.").arg(a.size()).arg(b.size()),
                 first.in1 - a.begin()}};
    }
    if (const auto i = contourOutOfOrder(a, b, em))
        return {{"order", Message::tr("Contour %1 comes in another order.").arg(*i + 1), i}};
    for (size_t i = 0; i < a.size(); ++i) {
        if (a[i].closed && a[i].area() * b[i].area() < -std::pow(leastTurningSide * em, 4))
            return {{"direction", Message::tr("Contour %1 runs the other way.").arg(i + 1), i}};
        if (startsElsewhere(a[i], b[i], em))
            return {{"start", Message::tr("Contour %1 starts at another point.").arg(i + 1), i}};
    }
    return std::nullopt;
}

/// An anchor that `shape` lacks stays where `usual` has it.
void addShare(Shape& sum, const Shape& usual, const Shape& shape, double share)
{
    const auto add = [share](double& total, double value) { total += share * value; };
    add(sum.advanceWidth, shape.advanceWidth);
    add(sum.advanceHeight, shape.advanceHeight);
    add(sum.verticalOrigin, shape.verticalOrigin);
    for (size_t c = 0; c < sum.contours.size(); ++c) {
        for (int i = 0; i < sum.contours[c].size(); ++i) {
            Point& at = sum.contours[c].points[i].at;
            at = at + (shape.contours[c].points[i].at - Point()) * share;
        }
    }
    for (size_t i = 0; i < sum.references.size(); ++i) {
        for (const auto field :
             {&Affine::xx, &Affine::yx, &Affine::xy, &Affine::yy, &Affine::dx, &Affine::dy})
            add(sum.references[i].transform.*field, shape.references[i].transform.*field);
        sum.references[i].adjustment.add(shape.references[i].adjustment, share);
    }
    for (size_t i = 0; i < sum.anchors.size(); ++i) {
        const Anchor* own = shape.anchor(sum.anchors[i].name);
        sum.anchors[i].at =
            sum.anchors[i].at + ((own ? *own : usual.anchors[i]).at - Point()) * share;
    }
    for (const Form& form : shape.forms) {
        auto own = std::ranges::find(sum.forms, form.key, &Form::key);
        if (own == sum.forms.end())
            own = sum.forms.insert(own, {form.key, form.name});
        own->change.add(form.change, share);
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<double>& total = sum.strokeWidths.on(axis);
        const std::optional<double> width = shape.strokeWidths.on(axis);
        total = total && width ? std::optional(*total + share * *width) : std::nullopt;
    }
}

} // namespace

bool hasSamePoints(const Contour& a, const Contour& b)
{
    return a.closed == b.closed &&
           std::ranges::equal(a.points, b.points, {}, &ContourPoint::kind, &ContourPoint::kind);
}

bool hasSamePoints(const Outline& a, const Outline& b)
{
    return std::ranges::equal(
        a, b, [](const Contour& x, const Contour& y) { return hasSamePoints(x, y); });
}

std::optional<Incompatibility> incompatibilityOf(const Shape& a, const Shape& b, Em em)
{
    if (a.radicals() != b.radicals())
        return {{"radicals", Message::tr("They use other radicals, or in another order.")}};
    for (size_t i = 0; i < a.references.size(); ++i) {
        if (a.references[i].transform.mirrors() != b.references[i].transform.mirrors())
            return {{"radicals", Message::tr("Radical %1 is mirrored in only one.").arg(i + 1)}};
    }
    return faultOfContours(a.contours, b.contours, em);
}

Shape blendOf(std::span<const Shape* const> shapes, std::span<const double> shares)
{
    // The others add their differences, so that what is the same in all stays just as it is.
    Shape sum = *shapes[0];
    for (size_t i = 1; i < shapes.size(); ++i) {
        if (shares[i] == 1 && std::ranges::count(shares, 0.0) + 1 == std::ssize(shares))
            return *shapes[i];
        if (shares[i] != 0 && *shapes[i] != *shapes[0]) {
            addShare(sum, *shapes[0], *shapes[0], -shares[i]);
            addShare(sum, *shapes[0], *shapes[i], shares[i]);
        }
    }
    return sum;
}

} // namespace zigen
