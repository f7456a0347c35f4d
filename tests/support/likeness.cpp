#include "tests/support/likeness.h"

#include "core/base/progress.h"
#include "core/model/resolve.h"
#include "ui/painting/viewport.h"

#include <QImage>
#include <QPainter>

namespace zigen::test {
namespace {

constexpr int comparedPpem = 400;
constexpr int side = 480;

QImage pictureOf(const Font& font, char32_t code)
{
    QImage image(side, side, QImage::Format_Alpha8);
    image.fill(0);
    const Box em = font.info().emSquare();
    const Vector margin = (em.max - em.min) * ((1.0 * side / comparedPpem - 1) / 2);
    const auto view = ui::Viewport::fitting({em.min - margin, em.max + margin}, image.rect());
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(view.path(resolveOutline(font, font.findByCodePoint(code).value())),
                     Qt::black);
    return image;
}

/// The pixels with at least so much ink that have a neighbour with less. They are sorted by row.
std::vector<QPoint> edgeOf(const QImage& image, int least)
{
    const uchar* ink = image.constBits();
    std::vector<QPoint> edge;
    for (int i = side; i < side * (side - 1); ++i) {
        if (ink[i] >= least &&
            std::min({ink[i - 1], ink[i + 1], ink[i - side], ink[i + side]}) < least)
            edge.emplace_back(i % side, i / side);
    }
    return edge;
}

double percentFrom(const std::vector<QPoint>& edge, QPoint from)
{
    int best = side * side;
    const auto search = [&](auto each, auto end) {
        for (; each != end && (each->y() - from.y()) * (each->y() - from.y()) < best; ++each)
            best = std::min(best, QPoint::dotProduct(*each - from, *each - from));
    };
    const auto row = std::ranges::lower_bound(edge, from.y(), {}, &QPoint::y);
    search(row, edge.end());
    search(std::make_reverse_iterator(row), edge.rend());
    return std::sqrt(best) * 100 / comparedPpem;
}

} // namespace

Likeness likenessOf(const Font& original, const Font& other, char32_t code)
{
    const std::array pictures{pictureOf(original, code), pictureOf(other, code)};
    const std::array edges{edgeOf(pictures[0], 128), edgeOf(pictures[1], 128)};
    std::array<double, 2> areas{};
    Likeness likeness;
    for (size_t one = 0; one < 2; ++one) {
        for (const QPoint point : edges[one])
            likeness.mean += percentFrom(edges[1 - one], point);
        const std::vector<QPoint> faintEdge = edgeOf(pictures[1 - one], 32);
        const uchar* ink = pictures[one].constBits();
        const uchar* otherInk = pictures[1 - one].constBits();
        for (int i = 0; i < side * side; ++i) {
            areas[one] += ink[i];
            if (ink[i] >= 192 && otherInk[i] < 32)
                likeness.worst =
                    std::max(likeness.worst, percentFrom(faintEdge, {i % side, i / side}));
        }
    }
    likeness.mean /= static_cast<double>(edges[0].size() + edges[1].size());
    likeness.ink = 100 * std::abs(areas[1] / areas[0] - 1);
    return likeness;
}

Likeness likenessOf(const Font& original, const Font& other, const std::vector<char32_t>& codes)
{
    std::vector<Likeness> all(codes.size());
    Progress progress;
    runInParallel({}, codes.size(), progress,
                  [&](size_t i) { all[i] = likenessOf(original, other, codes[i]); });
    const auto ranked = [&](double Likeness::*measure, size_t rank) {
        std::ranges::sort(all, {}, measure);
        return all.at(rank).*measure;
    };
    return {ranked(&Likeness::worst, all.size() - 1), ranked(&Likeness::mean, all.size() / 2),
            ranked(&Likeness::ink, all.size() / 2), ranked(&Likeness::mean, all.size() * 9 / 10)};
}

} // namespace zigen::test
