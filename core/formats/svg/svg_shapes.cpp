#include "core/formats/svg/svg_shapes.h"

#include "core/base/xml.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// With each `use` counted in full.
constexpr size_t mostVisits = 200'000;
constexpr int deepestUse = 200;

using Style = QHash<QString, QString>;

Style declarationsIn(const QString& text)
{
    Style style;
    for (const QString& declaration : text.split(';'))
        style[declaration.section(':', 0, 0).trimmed()] =
            declaration.section(':', 1).remove("!important").trimmed();
    return style;
}

bool isWhite(const QString& colour)
{
    static const QRegularExpression white(
        R"(^(white|#f{3,4}|#(f.){3}(ff)?|rgb\((\s*(25\d|100%)\s*,?){3}\))$)",
        QRegularExpression::CaseInsensitiveOption);
    return colour.contains(white);
}

Box viewBoxOf(const XmlElement& element)
{
    const std::vector<double> n = parseNumbers(element.attributes["viewBox"]);
    return n.size() == 4 && n[2] > 0 && n[3] > 0 ? Box{{n[0], n[1]}, {n[0] + n[2], n[1] + n[3]}}
                                                 : Box();
}

class ShapeCollector {
public:
    explicit ShapeCollector(const XmlElement& root)
    {
        result_.page = viewBoxOf(root);
        if (const Vector size = lengths(root, "width", "height");
            result_.page.isEmpty() && size.x > 0 && size.y > 0)
            result_.page = {{}, Point() + size};
        index(root);
        visit(root, {}, {}, 0);
    }

    const SvgShapes& result() const { return result_; }
    const QStringList& unread() const { return unread_; }

private:
    void index(const XmlElement& element)
    {
        static const QRegularExpression comment(R"(/\*.*?\*/)",
                                                QRegularExpression::DotMatchesEverythingOption);
        if (element.attributes.contains("id"))
            byId_['#' + element.attributes["id"]] = &element;
        if (element.name == "style") {
            for (const QString& rule : QString(element.text).remove(comment).split('}')) {
                const Style style = declarationsIn(rule.section('{', 1));
                for (const QString& selector : rule.section('{', 0, 0).split(','))
                    rules_[selector.trimmed()].insert(style);
            }
        }
        for (const XmlElement& child : element.children)
            index(child);
    }

    Vector lengths(const XmlElement& element, const char* x, const char* y) const
    {
        const Vector page = result_.page.isEmpty() ? Vector() : result_.page.size();
        return {parseLength(element.attributes[x], page.x),
                parseLength(element.attributes[y], page.y)};
    }

    Style ownStyle(const XmlElement& element) const
    {
        Style style = element.attributes;
        style.insert(rules_[element.name]);
        for (const QString& name : element.attributes["class"].simplified().split(' ')) {
            style.insert(rules_['.' + name]);
            style.insert(rules_[element.name + '.' + name]);
        }
        style.insert(rules_['#' + element.attributes["id"]]);
        style.insert(declarationsIn(element.attributes["style"]));
        return style;
    }

    /// A basic shape as the path that the specification says it is.
    QString pathDataFor(const XmlElement& element) const
    {
        const auto text = [](Vector v) {
            return QString("%1 %2").arg(v.x, 0, 'g', 17).arg(v.y, 0, 'g', 17);
        };
        if (element.name == "polygon" || element.name == "polyline")
            return element.attributes["points"].trimmed().isEmpty()
                       ? QString()
                       : 'M' + element.attributes["points"] +
                             (element.name == "polygon" ? "Z" : "");
        if (element.name == "line")
            return 'M' + text(lengths(element, "x1", "y1")) + 'L' +
                   text(lengths(element, "x2", "y2"));
        if (element.name == "path")
            return element.attributes["d"];
        Vector r =
            element.name == "circle" ? lengths(element, "r", "r") : lengths(element, "rx", "ry");
        r = {r.x > 0 ? r.x : r.y, r.y > 0 ? r.y : r.x};
        const Vector size = element.name == "rect" ? lengths(element, "width", "height") : r * 2;
        const Vector corner =
            element.name == "rect" ? lengths(element, "x", "y") : lengths(element, "cx", "cy") - r;
        if (size.x <= 0 || size.y <= 0)
            return {};
        r = {std::min(r.x, size.x / 2), std::min(r.y, size.y / 2)};
        const Vector side = size - r * 2;
        QString data = 'M' + text(corner + Vector{r.x, 0});
        for (const double way : {1, -1}) {
            const QString arc = 'a' + text(r) + " 0 0 1 ";
            data += 'l' + text({way * side.x, 0}) + arc + text(r * way) + 'l' +
                    text({0, way * side.y}) + arc + text(Vector{-r.x, r.y} * way);
        }
        return data + 'Z';
    }

    void addShape(const XmlElement& element, const Affine& map, const Style& style)
    {
        const auto shows = [&](const QString& paint, const char* unset) {
            const QString value = style.value(paint, unset);
            return value != "none" && value != "transparent" &&
                   parseLength(style.value(paint + "-opacity", "1"), 1) > 0;
        };
        const bool filled = shows("fill", "black") && element.name != "line";
        SvgShape shape{parsePathData(pathDataFor(element)), SvgShape::Paint::StrokeOnly,
                       style["fill-rule"] == "evenodd", shows("stroke", "none")};
        if (filled)
            shape.paint = isWhite(style["fill"]) ? SvgShape::Paint::White : SvgShape::Paint::Ink;
        for (Subpath& subpath : shape.subpaths) {
            visits_ += subpath.curves.size();
            for (Curve& curve : subpath.curves)
                std::ranges::transform(curve.points, curve.points.begin(), map);
        }
        if ((filled || shape.stroked) && style["visibility"] != "hidden" && !shape.subpaths.empty())
            result_.shapes.push_back(std::move(shape));
    }

    /// Fits what `inner` shows into the width and height of `outer`.
    Affine viewportMap(const XmlElement& outer, const XmlElement& inner) const
    {
        const Box view = viewBoxOf(inner);
        const Vector size = lengths(outer, "width", "height");
        if (view.isEmpty() || size.x <= 0 || size.y <= 0)
            return {};
        const double scale = std::min(size.x / view.size().x, size.y / view.size().y);
        return Affine::translation(size * 0.5) * Affine::scaling(scale, scale) *
               Affine::translation(Point() - view.centre());
    }

    void visit(const XmlElement& element, Affine map, Style style, int depth, bool isUsed = false)
    {
        static const QStringList shapes{"path", "rect",    "circle",  "ellipse",
                                        "line", "polygon", "polyline"};
        static const QStringList groups{"svg", "g", "a", "switch"};
        if (++visits_ > mostVisits || depth > deepestUse)
            throw Error(Message::tr("It has more than %L1 shapes and curves, or uses itself.")
                            .arg(mostVisits));
        const Style own = ownStyle(element);
        if (own["display"] == "none" || parseLength(own.value("opacity", "1"), 1) == 0)
            return;
        for (const char* name :
             {"fill", "fill-rule", "fill-opacity", "stroke", "stroke-opacity", "visibility"}) {
            if (own.value(name, "inherit") != "inherit")
                style[name] = own[name];
        }
        for (const char* name : {"clip-path", "mask"}) {
            if (own.value(name, "none") != "none" && !unread_.contains(name))
                unread_ << name;
        }
        map = map * parseTransform(own["transform"]);
        if (element.name == "use" || (element.name == "svg" && depth > 0))
            map = map * Affine::translation(lengths(element, "x", "y")) *
                  viewportMap(element, element);
        if (shapes.contains(element.name)) {
            addShape(element, map, style);
        } else if (const XmlElement* used = byId_.value(own["href"]);
                   used && element.name == "use") {
            visit(*used, used->name == "symbol" ? map * viewportMap(element, *used) : map, style,
                  depth + 1, true);
        } else if (groups.contains(element.name) || (element.name == "symbol" && isUsed)) {
            for (const XmlElement& child : element.children)
                visit(child, map, style, depth + 1);
        } else if (QStringList{"text", "image", "use"}.contains(element.name) &&
                   !unread_.contains(element.name)) {
            unread_ << element.name;
        }
    }

    SvgShapes result_;
    QHash<QString, const XmlElement*> byId_;
    QHash<QString, Style> rules_;
    QStringList unread_;
    size_t visits_ = 0;
};

} // namespace

SvgShapes readSvgShapes(const QByteArray& bytes, const QString& shownName, Notices& notices)
{
    const XmlElement root = parseXml(bytes, shownName, Entities::Expand);
    try {
        if (root.name != "svg")
            throw Error(Message::tr("It is XML, but not SVG."));
        const ShapeCollector collector(root);
        if (!collector.unread().isEmpty())
            notices << Message::tr("Left out of “%1”: %2. Convert it to plain paths first.")
                           .arg(shownName, collector.unread().join(", "));
        return collector.result();
    } catch (const Error& error) {
        throw Error(Message::tr("Cannot read “%1”. %2").arg(shownName, error.message()));
    }
}

} // namespace zigen
