#include "core/formats/glyphs/source_glyph.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/glyph_rules.h"
#include "core/model/kerning.h"
#include "core/model/label_colours.h"

#include <QRegularExpression>
#include <QtMath>

namespace zigen {
namespace {

Vector pairIn(const TextPlist& value, Vector otherwise = {})
{
    const std::vector<double> numbers = value.numbers();
    return numbers.size() < 2 ? otherwise : Vector{numbers[0], numbers[1]};
}

int indexIn(double number)
{
    return static_cast<int>(std::clamp(number, -1.0, 1e6));
}

Affine transformOfComponent(const TextDict& component)
{
    if (const auto m = component["transform"].numbers(); m.size() == 6)
        return {m[0], m[1], m[2], m[3], m[4], m[5]};
    const Vector scale = pairIn(component["scale"], {1, 1});
    const Vector slant = pairIn(component["slant"]);
    Affine map =
        Affine{1, std::tan(qDegreesToRadians(slant.y)), std::tan(qDegreesToRadians(slant.x)), 1, 0,
               0} *
        Affine::rotation(qDegreesToRadians(component["angle"].number())) *
        Affine::scaling(scale.x, scale.y);
    // So that a right angle is one.
    for (double* each : {&map.xx, &map.yx, &map.xy, &map.yy})
        *each = std::round(*each * 1e9) / 1e9 + 0.0;
    return Affine::translation(pairIn(component["pos"])) * map;
}

struct SourceNode {
    Point at;
    /// The first letter of line, curve, qcurve or offcurve.
    QChar kind;
    bool smooth = false;
};

std::optional<SourceNode> nodeOf(const TextPlist& node)
{
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    SourceNode read{{none, none}, {}};
    if (const auto parts = node.items(); parts.size() >= 3) {
        const QString kind = parts[2].text() + ' ';
        read = {{parts[0].number(none), parts[1].number(none)}, kind[0], kind.contains('s')};
    } else if (const QStringList words = node.text().split(' ', Qt::SkipEmptyParts);
               words.size() >= 3) {
        bool hasX = false;
        bool hasY = false;
        read = {{words[0].toDouble(&hasX), words[1].toDouble(&hasY)},
                words[2][0].toLower(),
                words.value(3) == "SMOOTH"};
        read.at.x = hasX && hasY ? read.at.x : none;
    }
    const bool isSound =
        std::abs(read.at.x) <= largestCoordinate && std::abs(read.at.y) <= largestCoordinate;
    return isSound ? std::optional(read) : std::nullopt;
}

class SourceGlyphReader {
public:
    SourceGlyph read(const TextDict& glyph, bool isVersion3)
    {
        GlyphIdentity& identity = glyph_.identity;
        identity.name = glyph["glyphname"].text();
        identity.note = glyph["note"].text();
        identity.inclusion = glyph["export"].number(1) == 0 ? Inclusion::Never : Inclusion::IfDrawn;
        identity.colour = colourOf(glyph["color"]);
        readCodes(glyph["unicode"], isVersion3);
        glyph_.category = glyph["category"].text();
        glyph_.subCategory = glyph["subCategory"].text();
        const auto join = [&](const char* key, const char* older, TextDirection direction,
                              PairSide side) {
            if (const QString group = glyph.either(key, older).text(); !group.isEmpty())
                glyph_.groups << kerningGroupPrefix(direction, side) + group;
        };
        join("kernRight", "rightKerningGroup", TextDirection::Horizontal, PairSide::First);
        join("kernLeft", "leftKerningGroup", TextDirection::Horizontal, PairSide::Second);
        join("kernBottom", "bottomKerningGroup", TextDirection::Vertical, PairSide::First);
        join("kernTop", "topKerningGroup", TextDirection::Vertical, PairSide::Second);
        for (const TextPlist& each : glyph["partsSettings"].items()) {
            const TextDict axis = each.dict();
            glyph_.axes.push_back(
                {axis["name"].text(), axis["bottomValue"].number(), axis["topValue"].number()});
        }
        noteUnread(glyph);
        for (const TextPlist& layer : glyph["layers"].items())
            readLayer(layer.dict());
        return std::move(glyph_);
    }

private:
    static QString colourOf(const TextPlist& value)
    {
        if (const auto parts = value.isList() ? value.numbers() : std::vector<double>();
            parts.size() == 4) {
            QStringList shares;
            for (const double part : parts)
                shares << QString::number(std::clamp(part / 255, 0.0, 1.0), 'g', 3);
            return shares.join(',');
        }
        return labelColours().value(indexIn(value.number(-1))).value;
    }

    void readCodes(const TextPlist& value, bool isDecimal)
    {
        QStringList words = value.text().split(',', Qt::SkipEmptyParts);
        for (const TextPlist& item : value.items())
            words << item.text();
        for (const QString& word : words) {
            bool isNumber = false;
            const char32_t code = word.toUInt(&isNumber, isDecimal ? 10 : 16);
            if (!isNumber || !isScalarValue(code))
                throw Error(Message::tr("%1 of “%2” is not a Unicode character.")
                                .arg(word.left(20), glyph_.identity.name));
            glyph_.identity.codePoints.push_back(code);
        }
    }

    void noteUnread(const TextDict& dict)
    {
        for (const auto& [key, value] : dict.entries) {
            if (key.startsWith("metric") || key.endsWith("MetricsKey"))
                glyph_.unread.insert(Message::tr("formulas for side bearings"));
            else if (key == "background" || key == "backgroundImage")
                glyph_.unread.insert(Message::tr("backgrounds"));
            else if (key == "annotations" || key == "tags")
                glyph_.unread.insert(Message::tr("annotations and tags"));
            else if (key == "production")
                glyph_.unread.insert(Message::tr("production names"));
            else if (key == "userData" && !value.dict().has("PartSelection"))
                glyph_.unread.insert(Message::tr("the data of plug-ins"));
        }
    }

    void readLayer(const TextDict& dict)
    {
        static const QRegularExpression braces(R"(\{([^{}]*)\})");
        static const QRegularExpression brackets(R"([\[\]]\s*\d+\s*\])");
        SourceLayer layer;
        layer.name = dict["name"].text();
        layer.master = dict.either("associatedMasterId", "layerId").text();
        layer.isOfMaster = layer.master == dict["layerId"].text();
        const TextDict attributes = dict["attr"].dict();
        if (!layer.isOfMaster) {
            layer.between = attributes["coordinates"].numbers();
            for (const QString& value :
                 layer.between.empty()
                     ? braces.match(layer.name).captured(1).split(',', Qt::SkipEmptyParts)
                     : QStringList())
                layer.between.push_back(value.toDouble());
        }
        const TextPlist poles = dict.has("partSelection")
                                    ? dict["partSelection"]
                                    : dict["userData"].dict()["PartSelection"];
        for (const auto& [axis, end] :
             glyph_.axes.empty() ? TextDict().entries : poles.dict().entries)
            layer.poles[axis] = end.number() == 2;
        const bool isAlternate = attributes.has("axisRules") || layer.name.contains(brackets);
        if (!layer.isOfMaster &&
            (isAlternate || (layer.between.empty() && layer.poles.isEmpty()))) {
            glyph_.unread.insert(isAlternate ? Message::tr("layers that swap shapes along an axis")
                                             : Message::tr("backup and colour layers"));
            return;
        }
        noteUnread(dict);
        layer.width = dict["width"].number();
        if (dict.has("vertWidth"))
            layer.height = dict["vertWidth"].number();
        layer.originDrop = dict["vertOrigin"].number();
        for (const TextPlist& each : dict["anchors"].items()) {
            const TextDict anchor = each.dict();
            layer.anchors.push_back(
                {anchor["name"].text(), Point() + pairIn(anchor.either("pos", "position"))});
        }
        for (const TextPlist& each : dict.either("guides", "guideLines").items()) {
            const TextDict guide = each.dict();
            layer.guides.push_back(
                {Point() + pairIn(guide.either("pos", "position")), guide["angle"].number()});
        }
        readShapes(dict, layer);
        glyph_.layers.push_back(std::move(layer));
    }

    void readShapes(const TextDict& dict, SourceLayer& layer)
    {
        // For each shape, the contours that came before it.
        constexpr size_t noContour = SIZE_MAX;
        std::vector<size_t> contourOfShape;
        for (const char* key : {"shapes", "paths", "components"}) {
            for (const TextPlist& each : dict[key].items()) {
                const TextDict shape = each.dict();
                const size_t next = layer.contours.size();
                if (shape.has("ref") || shape.has("name"))
                    readComponent(shape, layer);
                else
                    readPath(shape, layer);
                contourOfShape.push_back(next < layer.contours.size() ? next : noContour);
            }
        }
        for (const TextPlist& each : dict["hints"].items()) {
            const TextDict hint = each.dict();
            const QString type = hint["type"].text().toLower();
            const bool isCap = type == "cap" || type == "17";
            const Vector origin = pairIn(hint["origin"], {-1, -1});
            const int shape = indexIn(origin.x);
            if (type == "brush" || type == "segment" || type == "line" || type == "18" ||
                type == "19") {
                glyph_.unread.insert(Message::tr("the ink of brushes and segment components"));
            } else if (!isCap && type != "corner" && type != "16") {
                glyph_.unread.insert(Message::tr("hints"));
            } else if (shape >= 0 && shape < std::ssize(contourOfShape) &&
                       contourOfShape[shape] < layer.contours.size()) {
                const int options = indexIn(hint["options"].number());
                const Contour& host = layer.contours[contourOfShape[shape]];
                layer.corners.push_back({hint["name"].text(), isCap, contourOfShape[shape],
                                         (indexIn(origin.y) + (host.closed ? 1 : 0)) % host.size(),
                                         pairIn(hint["scale"], {1, 1}),
                                         static_cast<CornerAlignment>(options & 7),
                                         (options & 8) != 0});
            } else {
                glyph_.unread.insert(Message::tr("corners that are on no contour"));
            }
        }
    }

    static void readComponent(const TextDict& shape, SourceLayer& layer)
    {
        SourceComponent component{
            shape.either("ref", "name").text(), transformOfComponent(shape), {}};
        for (const auto& [axis, value] : shape["piece"].dict().entries)
            component.settings[axis] = value.number();
        layer.components.push_back(std::move(component));
    }

    void readPath(const TextDict& shape, SourceLayer& layer)
    {
        const auto fault = [&] {
            return Error(Message::tr("%1 has a contour whose points make no curve.")
                             .arg(glyph_.identity.name));
        };
        if (const TextDict style = shape["attr"].dict();
            style.has("strokeWidth") || style.has("mask"))
            glyph_.unread.insert(Message::tr("the ink of stroked paths and masks"));
        std::vector<SourceNode> nodes;
        for (const TextPlist& each : shape["nodes"].items()) {
            const auto node = nodeOf(each);
            if (!node)
                throw fault();
            nodes.push_back(*node);
        }
        if (nodes.empty())
            return;
        Contour contour{{}, shape["closed"].number() != 0};
        // A closed path has its first node last.
        if (contour.closed)
            std::rotate(nodes.begin(), nodes.end() - 1, nodes.end());
        for (size_t i = 0; i < nodes.size(); ++i) {
            const auto kindAt = [&](size_t step) { return nodes[(i + step) % nodes.size()].kind; };
            const bool isCubic = (kindAt(1) == 'o' && kindAt(2) == 'c') ||
                                 (kindAt(1) == 'c' && kindAt(nodes.size() - 1) == 'o');
            contour.points.push_back({nodes[i].at,
                                      kindAt(0) != 'o' ? PointKind::OnCurve
                                      : isCubic        ? PointKind::Cubic
                                                       : PointKind::Quadratic,
                                      kindAt(0) != 'o' && nodes[i].smooth});
        }
        if (!contour.isWellFormed())
            throw fault();
        layer.contours.push_back(std::move(contour));
    }

    SourceGlyph glyph_;
};

} // namespace

const SourceLayer* SourceGlyph::layerOf(const QString& master) const
{
    const auto found = std::ranges::find_if(layers, [&](const SourceLayer& layer) {
        return layer.isOfMaster && layer.master == master;
    });
    return found == layers.end() ? nullptr : &*found;
}

SourceGlyph readSourceGlyph(const TextDict& glyph, bool isVersion3)
{
    return SourceGlyphReader().read(glyph, isVersion3);
}

} // namespace zigen
