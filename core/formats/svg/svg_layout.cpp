#include "core/formats/svg/svg_layout.h"

#include <QRegularExpression>

namespace zigen {
namespace {

QString pairText(Vector v)
{
    return QString("%1 %2").arg(v.x, 0, 'g', 17).arg(v.y, 0, 'g', 17);
}

QString roundedBoxData(const QString& name, const SvgLengths& lengths)
{
    const double diagonal = lengths.viewport.length() / std::sqrt(2.0);
    Vector r =
        name == "circle"
            ? SvgLengths{lengths.style, {diagonal, diagonal}, lengths.fontSize}.pair("r", "r")
            : lengths.pair("rx", "ry", "-1");
    r = {std::max({0.0, r.x < 0 ? r.y : r.x}), std::max({0.0, r.y < 0 ? r.x : r.y})};
    const Vector size = name == "rect" ? lengths.pair("width", "height") : r * 2;
    const Vector corner = name == "rect" ? lengths.pair("x", "y") : lengths.pair("cx", "cy") - r;
    if (size.x <= 0 || size.y <= 0)
        return {};
    r = r.x == 0 || r.y == 0 ? Vector()
                             : Vector{std::min(r.x, size.x / 2), std::min(r.y, size.y / 2)};
    const Vector side = size - r * 2;
    QString data = 'M' + pairText(corner + Vector{r.x, 0});
    for (const double way : {1, -1}) {
        const QString arc = 'a' + pairText(r) + " 0 0 1 ";
        data += 'l' + pairText({way * side.x, 0}) + arc + pairText(r * way) + 'l' +
                pairText({0, way * side.y}) + arc + pairText(Vector{-r.x, r.y} * way);
    }
    return data + 'Z';
}

} // namespace

Vector SvgLengths::pair(const char* x, const char* y, const char* absent) const
{
    const auto length = [&](const char* name, double whole) {
        const QString text = style.value(name).trimmed();
        return parseLength(text.isEmpty() || text == "auto" ? absent : text, whole, fontSize);
    };
    return {length(x, viewport.x), length(y, viewport.y)};
}

Box viewBoxOf(const CssStyle& style)
{
    const std::vector<double> n = parseNumbers(style["viewBox"]);
    return n.size() == 4 && n[2] > 0 && n[3] > 0 ? Box{{n[0], n[1]}, {n[0] + n[2], n[1] + n[3]}}
                                                 : Box();
}

Affine viewportMap(const CssStyle& style, const Box& viewport)
{
    const Box view = viewBoxOf(style);
    if (view.isEmpty())
        return Affine::translation(viewport.min - Point());
    const QString fit = style["preserveAspectRatio"];
    Vector scale{viewport.size().x / view.size().x, viewport.size().y / view.size().y};
    if (!fit.contains("none"))
        scale.x = scale.y =
            fit.contains("slice") ? std::max(scale.x, scale.y) : std::min(scale.x, scale.y);
    const auto anchor = [&](const Box& box) {
        return Point{fit.contains("xMin")   ? box.min.x
                     : fit.contains("xMax") ? box.max.x
                                            : box.centre().x,
                     fit.contains("YMin")   ? box.min.y
                     : fit.contains("YMax") ? box.max.y
                                            : box.centre().y};
    };
    return Affine::translation(anchor(viewport) - Point()) * Affine::scaling(scale.x, scale.y) *
           Affine::translation(Point() - anchor(view));
}

Affine transformOf(const CssStyle& style, const Box& box)
{
    static const QHash<QString, QString> places{
        {"left", "0%"}, {"top", "0%"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
    QStringList origin = style.value("transform-origin", "0 0").toLower().simplified().split(' ')
                         << "center";
    if (origin[0] == "top" || origin[0] == "bottom" || origin[1] == "left" || origin[1] == "right")
        origin.swapItemsAt(0, 1);
    const auto offset = [&](qsizetype i, double whole) {
        return parseLength(places.value(origin[i], origin[i]), whole);
    };
    const Vector size = box.size();
    return parseTransform(style["transform"], size)
        .about(box.min + Vector{offset(0, size.x), offset(1, size.y)});
}

bool isShapeElement(const QString& name)
{
    static const QStringList shapes{"path", "rect",    "circle",  "ellipse",
                                    "line", "polygon", "polyline"};
    return shapes.contains(name);
}

std::vector<Subpath> subpathsOf(const QString& name, const SvgLengths& lengths)
{
    static const QRegularExpression cssWrapping(R"(^\s*(none|path\(\s*["'])|["']\s*\)\s*$)");
    if (name == "path")
        return parsePathData(QString(lengths.style["d"]).remove(cssWrapping));
    if (name == "line")
        return parsePathData('M' + pairText(lengths.pair("x1", "y1")) + 'L' +
                             pairText(lengths.pair("x2", "y2")));
    if (!name.startsWith("poly"))
        return parsePathData(roundedBoxData(name, lengths));
    const QString points = lengths.style["points"].trimmed();
    return parsePathData(points.isEmpty() ? points : 'M' + points + (name == "polygon" ? "Z" : ""));
}

} // namespace zigen
