#include "core/formats/svg/svg_shapes.h"

#include "core/formats/svg/svg_layout.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// With each `use` counted in full.
constexpr size_t mostVisits = 200'000;
constexpr int deepestUse = 200;

using SvgShapeList = std::vector<SvgShape>;

double opacityIn(const CssStyle& style, const QString& property)
{
    static const QRegularExpression number(R"(^\s*[-+.\d])");
    return style[property].contains(number) ? std::clamp(parseLength(style[property], 1), 0.0, 1.0)
                                            : 1;
}

/// A reader of English without extensions, so that a file gives everyone the same glyph.
bool meetsConditions(const XmlElement& element)
{
    static const QRegularExpression inEnglish(R"((^|,)\s*en\b)");
    return !element.attributes.contains("requiredExtensions") &&
           element.attributes.value("systemLanguage", "en").contains(inEnglish);
}

QString withVariables(QString value, const CssStyle& variables)
{
    static const QRegularExpression use(R"(var\(\s*(--[^\s,)]+)\s*)");
    constexpr int mostUses = 20;
    for (int i = 0; i < mostUses; ++i) {
        const auto match = use.match(value);
        if (!match.hasMatch())
            break;
        const qsizetype close = findOutsideBrackets(value, u")", match.capturedEnd());
        const QString fallback = value.mid(match.capturedEnd(), close - match.capturedEnd()).mid(1);
        value.replace(match.capturedStart(), close + 1 - match.capturedStart(),
                      variables.value(match.captured(1), fallback).left(1000));
    }
    return value.trimmed();
}

/// What an element hands down to those inside it.
struct SvgContext {
    Affine map;
    Vector viewport;
    CssStyle inherited = {};
    double fontSize = 16;
    double opacity = 1;
    decltype(SvgShape::clips) clips = {};
    int depth = 0;
    /// Only the shapes count there, and not their paint.
    bool isInClip = false;
};

class ShapeCollector {
public:
    explicit ShapeCollector(const XmlElement& root)
    {
        const Box view = viewBoxOf(root.attributes);
        Vector size = SvgLengths{root.attributes, {}}.pair("width", "height");
        const bool hasSize = size.x > 0 && size.y > 0;
        result_.page = !view.isEmpty() || !hasSize ? view : Box{{}, Point() + size};
        SvgContext context{{}, result_.page.isEmpty() ? Vector() : result_.page.size()};
        size = hasSize ? size : context.viewport;
        // The page keeps the file's own units, and takes the proportions that a browser shows.
        if (constexpr double rounding = 0.002;
            !view.isEmpty() &&
            std::abs(size.x * view.size().y / (size.y * view.size().x) - 1) > rounding) {
            const Affine map = viewportMap(root.attributes, {{}, Point() + size});
            context.map = Affine::scaling(1 / map.yy, 1 / map.yy) * map;
            result_.page = {{}, Point() + size * (1 / map.yy)};
        }
        styles_ = declaredStyles(root, size);
        index(root);
        visit(root, context, nullptr, result_.shapes);
    }

    const SvgShapes& result() const { return result_; }
    const QStringList& unread() const { return unread_; }

private:
    void index(const XmlElement& element)
    {
        if (const QString id = element.attributes["id"]; !id.isEmpty() && !byId_.contains('#' + id))
            byId_['#' + id] = &element;
        for (const XmlElement& child : element.children)
            index(child);
    }

    const XmlElement* targetOf(const QString& value) const
    {
        static const QRegularExpression address(R"(^url\(\s*["']?([^"')\s]*))",
                                                QRegularExpression::CaseInsensitiveOption);
        return byId_.value(address.match(value).captured(1));
    }

    void noteUnread(const QString& what)
    {
        if (!unread_.contains(what))
            unread_ << what;
    }

    /// Gives the element's own style, and brings the context up to date with it.
    CssStyle enter(const XmlElement& element, SvgContext& context) const
    {
        static const QStringList inheritable{"clip-rule",      "color",     "fill",
                                             "fill-opacity",   "fill-rule", "stroke",
                                             "stroke-opacity", "visibility"};
        static const QRegularExpression size(R"(^[\d.]+(px|pt|mm|r?em|%)?$)");
        CssStyle own = styles_[&element];
        for (const auto& [name, value] : std::as_const(own).asKeyValueRange()) {
            if (name.startsWith("--"))
                context.inherited[name] = value;
        }
        for (const auto& [name, value] : own.asKeyValueRange()) {
            value = withVariables(value, context.inherited);
            const QString word = inheritable.contains(name) ? value.toLower() : QString();
            if (word == "initial")
                context.inherited.remove(name);
            else if (!word.isEmpty() && word != "inherit" && word != "unset" &&
                     (name != "color" || word != "currentcolor"))
                context.inherited[name] = word.startsWith("url") ? value : word;
        }
        if (const QString given = own.value("font-size"); given.contains(size))
            context.fontSize = parseLength(given, context.fontSize, context.fontSize);
        context.opacity *= opacityIn(own, "opacity");
        return own;
    }

    /// The mean of its stops.
    Shade shadeOfGradient(const XmlElement* gradient) const
    {
        for (int hops = 0; gradient && !gradient->child("stop") && hops < deepestUse; ++hops)
            gradient = byId_.value(gradient->attributes["href"]);
        Shade sum{0, 0};
        double count = 0;
        for (size_t i = 0; gradient && i < gradient->children.size(); ++i) {
            const CssStyle stop = styles_[&gradient->children[i]];
            const Shade shade = parseColour(stop["stop-color"]).value_or(Shade());
            sum = {sum.darkness + shade.darkness,
                   sum.opacity + shade.opacity * opacityIn(stop, "stop-opacity")};
            ++count;
        }
        return count == 0 ? sum : Shade{sum.darkness / count, sum.opacity / count};
    }

    Shade shadeOf(const QString& property, const SvgContext& context)
    {
        const CssStyle& style = context.inherited;
        QString paint = style.value(property, property == "fill" ? "black" : "none");
        const XmlElement* server = targetOf(paint);
        if (paint.startsWith("url", Qt::CaseInsensitive))
            paint = paint.section(')', 1);
        Shade shade = parseColour(paint == "currentcolor" ? style.value("color", "black") : paint)
                          .value_or(Shade{0, 0});
        if (server && server->name.endsWith("Gradient"))
            shade = shadeOfGradient(server);
        else if (server)
            noteUnread(server->name);
        shade.opacity *= context.opacity * opacityIn(style, property + "-opacity");
        return shade;
    }

    void addShape(const QString& name, const CssStyle& own, const SvgContext& context,
                  SvgShapeList& shapes)
    {
        const Shade fill = context.isInClip ? Shade() : shadeOf("fill", context);
        const bool filled = fill.opacity > 0 && name != "line";
        SvgShape shape{subpathsOf(name, {own, context.viewport, context.fontSize}),
                       filled ? SvgShape::Paint::Ink : SvgShape::Paint::StrokeOnly,
                       context.inherited[context.isInClip ? "clip-rule" : "fill-rule"] == "evenodd",
                       !context.isInClip && shadeOf("stroke", context).opacity > 0,
                       context.clips,
                       fill};
        for (Subpath& subpath : shape.subpaths) {
            visits_ += subpath.curves.size();
            for (Curve& curve : subpath.curves)
                std::ranges::transform(curve.points, curve.points.begin(), context.map);
        }
        if (const Box box = boundsOf(shape);
            own["id"] == svgPageId && box.size().x > 0 && box.size().y > 0)
            result_.page = box;
        else if ((filled || shape.stroked) && !shape.subpaths.empty() &&
                 context.inherited.value("visibility", "visible") == "visible")
            shapes.push_back(std::move(shape));
    }

    /// Of what is in an element, in its own space.
    Box contentBox(const XmlElement& element, const CssStyle& own, SvgContext context)
    {
        SvgShapeList shapes;
        context.map = {};
        context.isInClip = true;
        addContents(element, own, context, shapes);
        Box box;
        for (const SvgShape& shape : shapes)
            box.add(boundsOf(shape));
        return box.isEmpty() ? Box{{}, {}} : box;
    }

    void clipTo(const XmlElement& path, const Box& contents, SvgContext& context)
    {
        SvgContext inner{context.map, context.viewport};
        inner.depth = context.depth + 1;
        inner.isInClip = true;
        const CssStyle own = enter(path, inner);
        inner.map = inner.map * transformOf(own, {{}, Point() + inner.viewport});
        if (!contents.isEmpty())
            inner.map =
                inner.map *
                Affine{contents.size().x, 0, 0, contents.size().y, contents.min.x, contents.min.y};
        SvgShapeList shapes;
        for (const XmlElement& child : path.children)
            visit(child, inner, nullptr, shapes);
        context.clips.push_back(std::make_shared<const SvgShapeList>(std::move(shapes)));
    }

    /// For a nested `svg`, or a `symbol`. The size of the `use` that shows it prevails.
    void openViewport(CssStyle own, const CssStyle* user, SvgContext& context)
    {
        for (const char* side : {"width", "height"}) {
            if (user && user->contains(side))
                own[side] = (*user)[side];
        }
        const SvgLengths lengths{own, context.viewport, context.fontSize};
        const Point corner = Point() + lengths.pair("x", "y");
        const Box viewport{corner, corner + lengths.pair("width", "height", "100%")};
        // A file that states no page has no size for a share of it.
        const bool hasSize =
            context.viewport != Vector() || (own.contains("width") && own.contains("height"));
        if (!hasSize) {
            context.map = context.map * Affine::translation(corner - Point());
            return;
        }
        if (own["overflow"] != "visible" && own["overflow"] != "auto") {
            const SvgContext plain{context.map, context.viewport, {}, context.fontSize};
            SvgShapeList frame;
            addShape("rect",
                     {{"x", own["x"]},
                      {"y", own["y"]},
                      {"width", shortestNumber(viewport.size().x)},
                      {"height", shortestNumber(viewport.size().y)}},
                     plain, frame);
            context.clips.push_back(std::make_shared<const SvgShapeList>(std::move(frame)));
        }
        context.map = context.map * viewportMap(own, viewport);
        context.viewport = (viewBoxOf(own).isEmpty() ? viewport : viewBoxOf(own)).size();
    }

    void addContents(const XmlElement& element, const CssStyle& own, SvgContext context,
                     SvgShapeList& shapes)
    {
        static const QStringList groups{"svg", "g", "a", "symbol"};
        static const QStringList foreign{"text", "image", "use", "foreignObject"};
        ++context.depth;
        const XmlElement* used = element.name == "use" ? byId_.value(own["href"]) : nullptr;
        if (isShapeElement(element.name)) {
            addShape(element.name, own, context, shapes);
        } else if (used) {
            context.map = context.map *
                          Affine::translation(
                              SvgLengths{own, context.viewport, context.fontSize}.pair("x", "y"));
            visit(*used, context, &own, shapes);
        } else if (element.name == "switch") {
            const auto chosen = std::ranges::find_if(element.children, [](const XmlElement& child) {
                return meetsConditions(child) && child.name != "foreignObject" &&
                       (isShapeElement(child.name) || (groups + foreign).contains(child.name) ||
                        child.name == "switch");
            });
            if (chosen != element.children.end())
                visit(*chosen, context, nullptr, shapes);
        } else if (groups.contains(element.name)) {
            for (const XmlElement& child : element.children)
                visit(child, context, nullptr, shapes);
        } else if (foreign.contains(element.name)) {
            noteUnread(element.name);
        }
    }

    /// `user` is the style of the `use` that leads here, if one does.
    void visit(const XmlElement& element, SvgContext context, const CssStyle* user,
               SvgShapeList& shapes)
    {
        if (++visits_ > mostVisits || context.depth > deepestUse)
            throw Error(Message::tr("It has more than %L1 shapes and curves, or uses itself.")
                            .arg(mostVisits));
        const CssStyle own = enter(element, context);
        if (own["display"].toLower() == "none" || !meetsConditions(element) ||
            (element.name == "symbol" && !user))
            return;
        if (own.contains("transform")) {
            const bool isOwnBox = own.value("transform-box", "view-box") != "view-box";
            context.map =
                context.map * transformOf(own, isOwnBox ? contentBox(element, own, context)
                                                        : Box{{}, Point() + context.viewport});
        }
        if (const XmlElement* path = targetOf(own["clip-path"]); path && path->name == "clipPath")
            clipTo(*path,
                   path->attributes["clipPathUnits"] == "objectBoundingBox"
                       ? contentBox(element, own, context)
                       : Box(),
                   context);
        else if (own.value("clip-path", "none") != "none")
            noteUnread("clip-path");
        for (const char* name : {"mask", "filter"}) {
            if (own.value(name, "none") != "none")
                noteUnread(name);
        }
        if (element.name == "symbol" || (element.name == "svg" && context.depth > 0))
            openViewport(own, user, context);
        addContents(element, own, context, shapes);
    }

    SvgShapes result_;
    QHash<QString, const XmlElement*> byId_;
    QHash<const XmlElement*, CssStyle> styles_;
    QStringList unread_;
    size_t visits_ = 0;
};

/// A fill is ink if it is at least half as dark as the darkest, so that a drawing may be in any one
/// colour and have pale guides. Returns whether a tint was taken for paper.
bool partInkFromPaper(SvgShapeList& shapes)
{
    constexpr double faintest = 0.06;
    const auto depth = [](const SvgShape& shape) {
        return shape.paint == SvgShape::Paint::Ink ? shape.shade.darkness * shape.shade.opacity : 0;
    };
    const double least =
        shapes.empty()
            ? 0
            : std::max(faintest, depth(*std::ranges::max_element(shapes, {}, depth)) / 2);
    bool hasTint = false;
    for (SvgShape& shape : shapes) {
        if (shape.paint != SvgShape::Paint::Ink || depth(shape) >= least)
            continue;
        hasTint = hasTint || depth(shape) >= faintest;
        shape.paint = SvgShape::Paint::White;
        if (shape.shade.opacity <= 0.5)
            shape.subpaths.clear();
    }
    return hasTint;
}

} // namespace

Box boundsOf(const SvgShape& shape)
{
    Box box;
    for (const Subpath& subpath : shape.subpaths) {
        for (const Curve& curve : subpath.curves)
            box.add(curve.bounds());
    }
    return box;
}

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
        SvgShapes result = collector.result();
        if (partInkFromPaper(result.shapes))
            notices << Message::tr("The pale shapes in “%1” are taken for paper.").arg(shownName);
        return result;
    } catch (const Error& error) {
        throw Error(Message::tr("Cannot read “%1”. %2").arg(shownName, error.message()));
    }
}

} // namespace zigen
