#include "core/formats/svg/svg_path.h"

#include "core/base/error.h"

#include <QtMath>
#include <numbers>

namespace zigen {
namespace {

constexpr size_t mostCurves = 200'000;

class Scanner {
public:
    explicit Scanner(QStringView text) : rest_(text) {}

    bool atEnd()
    {
        while (!rest_.isEmpty() && (rest_.front().isSpace() || rest_.front() == u','))
            rest_ = rest_.mid(1);
        return rest_.isEmpty();
    }

    bool atNumber() { return !atEnd() && QStringView(u"0123456789+-.").contains(rest_.front()); }

    QChar character()
    {
        if (atEnd())
            throw failure();
        return take(1).front();
    }

    QString word()
    {
        atEnd();
        return take(std::ranges::find_if_not(rest_,
                                             [](QChar c) { return c.isLetter() || c == u'%'; }) -
                    rest_.begin())
            .toString();
    }

    /// "1.5.5-2" is three numbers.
    double number()
    {
        atEnd();
        qsizetype end = 0;
        const auto accept = [&](QStringView choices) {
            const bool found = end < rest_.size() && choices.contains(rest_[end]);
            end += found ? 1 : 0;
            return found;
        };
        const auto digits = [&] {
            const qsizetype start = end;
            while (accept(u"0123456789")) {
            }
            return end > start;
        };
        accept(u"+-");
        digits();
        if (accept(u"."))
            digits();
        if (const qsizetype mantissa = end; accept(u"eE")) {
            accept(u"+-");
            end = digits() ? end : mantissa;
        }
        bool isNumber = false;
        const double value = rest_.left(end).toDouble(&isNumber);
        if (!isNumber || std::abs(value) > 1e12)
            throw failure();
        take(end);
        return value;
    }

    Vector pair()
    {
        const double x = number();
        return {x, number()};
    }

    Error failure() const
    {
        return Error(rest_.isEmpty()
                         ? Message::tr("A list of numbers ends too soon.")
                         : Message::tr("“%1” cannot be understood.").arg(rest_.left(20)));
    }

private:
    QStringView take(qsizetype count) { return std::exchange(rest_, rest_.mid(count)).left(count); }

    QStringView rest_;
};

/// After the specification's appendix F.6: on the circle that the ellipse is an image of.
Chain arcBetween(Point from, Point to, Vector radii, double degrees, bool large, bool sweep)
{
    Affine stretch = Affine::rotation(qDegreesToRadians(degrees)) *
                     Affine::scaling(std::abs(radii.x), std::abs(radii.y));
    const auto shrink = stretch.inverted();
    Vector half = shrink ? (*shrink)((to - from) * 0.5) : Vector();
    if (!(half.length() > 1e-9))
        return {{1, {from, to}}};
    if (const double excess = half.length(); excess > 1) {
        stretch = stretch * Affine::scaling(excess, excess);
        half = half * (1 / excess);
    }
    const double height = std::sqrt(std::max(0.0, 1 - dot(half, half))) * (large == sweep ? -1 : 1);
    const Vector start = -half - unit({-half.y, half.x}) * height;
    const double small = 2 * std::asin(std::min(1.0, half.length()));
    const double angle = (large ? 2 * std::numbers::pi - small : small) * (sweep ? 1 : -1);
    const int count =
        std::max(1, static_cast<int>(std::ceil(std::abs(angle) / (std::numbers::pi / 2) - 1e-6)));
    const double handle = 4 * std::tan(angle / count / 4) / 3;
    const auto at = [&](int step, double along) {
        const Vector radius = Affine::rotation(angle * step / count)(start);
        return from + stretch(radius - start + Vector{-radius.y, radius.x} * along);
    };
    Chain chain;
    for (int i = 0; i < count; ++i)
        chain.push_back(
            {3, {at(i, 0), at(i, handle), at(i + 1, -handle), i + 1 == count ? to : at(i + 1, 0)}});
    return chain;
}

class PathReader {
public:
    explicit PathReader(const QString& data) : in_(data) {}

    std::vector<Subpath> read()
    {
        while (!in_.atEnd()) {
            const Scanner before = in_;
            const QChar letter = in_.character();
            relative_ = letter.isLower();
            char command = letter.toUpper().toLatin1();
            if (!QByteArrayView("MLHVCSQTAZ").contains(command))
                throw before.failure();
            do {
                follow(command);
                command = command == 'M' ? 'L' : command;
            } while (command != 'Z' && in_.atNumber());
        }
        std::erase_if(paths_, [](const Subpath& path) { return path.curves.empty(); });
        return paths_;
    }

private:
    Point point() { return (relative_ ? pen_ : Point()) + in_.pair(); }

    Point mirroredControl(int degree) const
    {
        const Chain& curves = paths_.back().curves;
        const bool follows = !curves.empty() && curves.back().degree == degree && !afterArc_;
        return follows ? pen_ + (pen_ - curves.back().points[degree - 1]) : pen_;
    }

    void add(const Curve& curve)
    {
        if (++count_ > mostCurves)
            throw Error(Message::tr("A path has more than %L1 curves.").arg(mostCurves));
        paths_.back().curves.push_back(curve);
        pen_ = curve.end();
    }

    void addArc()
    {
        const Vector radii = in_.pair();
        const double degrees = in_.number();
        const bool large = in_.character() == u'1';
        const bool sweep = in_.character() == u'1';
        for (const Curve& curve : arcBetween(pen_, point(), radii, degrees, large, sweep))
            add(curve);
    }

    void follow(char command)
    {
        // The lists in braces are read from left to right.
        switch (command) {
        case 'M':
            pen_ = start_ = point();
            paths_.emplace_back();
            break;
        case 'Z':
            paths_.back().closed = true;
            pen_ = start_;
            paths_.emplace_back();
            break;
        case 'L':
            add({1, {pen_, point()}});
            break;
        case 'H':
            add({1, {pen_, Point{(relative_ ? pen_.x : 0) + in_.number(), pen_.y}}});
            break;
        case 'V':
            add({1, {pen_, Point{pen_.x, (relative_ ? pen_.y : 0) + in_.number()}}});
            break;
        case 'C':
        case 'S':
            add({3, {pen_, command == 'S' ? mirroredControl(3) : point(), point(), point()}});
            break;
        case 'Q':
        case 'T':
            add({2, {pen_, command == 'T' ? mirroredControl(2) : point(), point()}});
            break;
        default:
            addArc();
        }
        afterArc_ = command == 'A';
    }

    Scanner in_;
    std::vector<Subpath> paths_{1};
    Point pen_;
    Point start_;
    size_t count_ = 0;
    bool relative_ = false;
    bool afterArc_ = false;
};

std::optional<Affine> namedTransform(const QString& name, const std::vector<double>& n)
{
    const double radians = n.empty() ? 0 : qDegreesToRadians(n[0]);
    if (name == "matrix" && n.size() == 6)
        return Affine{n[0], n[1], n[2], n[3], n[4], n[5]};
    if ((name == "rotate" || name == "rotatez") && (n.size() == 1 || n.size() == 3))
        return Affine::rotation(radians).about(n.size() == 3 ? Point{n[1], n[2]} : Point());
    if (n.empty() || n.size() > 3)
        return std::nullopt;
    if (name == "translate")
        return Affine::translation({n[0], n.size() > 1 ? n[1] : 0});
    if (name == "translatex" || name == "translatey")
        return Affine::translation(name == "translatex" ? Vector{n[0], 0} : Vector{0, n[0]});
    if (name == "scale")
        return Affine::scaling(n[0], n[n.size() > 1 ? 1 : 0]);
    if (name == "scalex" || name == "scaley")
        return name == "scalex" ? Affine::scaling(n[0], 1) : Affine::scaling(1, n[0]);
    if (name == "skewx" || name == "skew")
        return Affine{1, n.size() > 1 ? std::tan(qDegreesToRadians(n[1])) : 0, std::tan(radians),
                      1};
    if (name == "skewy")
        return Affine{1, std::tan(radians), 0, 1};
    return std::nullopt;
}

} // namespace

std::vector<Subpath> parsePathData(const QString& data)
{
    return PathReader(data).read();
}

Affine parseTransform(const QString& text, Vector whole)
{
    static const QHash<QString, double> degrees{
        {"deg", 1}, {"grad", 0.9}, {"rad", qRadiansToDegrees(1.0)}, {"turn", 360}};
    Affine map;
    for (Scanner in(text); text.trimmed() != "none" && !in.atEnd();) {
        const Scanner before = in;
        const QString name = in.word().toLower();
        QChar next = in.character();
        if (next == u'3' && in.word() == "d")
            next = in.character();
        std::vector<double> numbers;
        while (in.atNumber()) {
            const double number = in.number();
            const QString unit = in.word().toLower();
            const double side = name.startsWith("scale")                  ? 1
                                : numbers.empty() && name != "translatey" ? whole.x
                                                                          : whole.y;
            numbers.push_back(
                number * (degrees.contains(unit) ? degrees[unit] : parseLength('1' + unit, side)));
        }
        const auto step = namedTransform(name, numbers);
        if (next != u'(' || !step || in.character() != u')')
            throw before.failure();
        map = map * *step;
    }
    return map;
}

std::vector<double> parseNumbers(const QString& text)
{
    std::vector<double> numbers;
    for (Scanner in(text); !in.atEnd();)
        numbers.push_back(in.number());
    return numbers;
}

double parseLength(const QString& text, double whole, double fontSize)
{
    static const QHash<QString, double> pixels{
        {"", 1},    {"px", 1},         {"pt", 96.0 / 72}, {"pc", 16}, {"mm", 96 / 25.4},
        {"in", 96}, {"cm", 96 / 2.54}, {"q", 96 / 101.6}, {"rem", 16}};
    static const QHash<QString, double> ems{{"em", 1}, {"ic", 1}, {"ex", 0.5}, {"ch", 0.5}};
    Scanner in(text);
    if (in.atEnd() || text == "auto")
        return 0;
    const double number = in.number();
    const QString unit = in.word().toLower();
    if (ems.contains(unit))
        return number * ems[unit] * fontSize;
    if (!pixels.contains(unit) && !QStringList{"%", "vw", "vh", "vmin", "vmax"}.contains(unit))
        throw Scanner(text).failure();
    return number * pixels.value(unit, whole / 100);
}

} // namespace zigen
