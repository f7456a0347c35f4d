// Other programs know only plain references. So one that keeps its weight is written as the
// contours that it gives, after the glyph's own, and the `lib` says what they stand for. If they
// have been changed when the file is read, they stay contours.

#include "core/formats/ufo/glif.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/formats/ufo/glyph_lib.h"
#include "core/formats/ufo/plist.h"
#include "core/formats/ufo/raised_contour.h"
#include "core/formats/ufo/stand_ins.h"
#include "core/geometry/placement.h"
#include "core/model/inclusion.h"
#include "core/model/resolve.h"
#include "core/model/shape_encoding.h"

#include <QCryptographicHash>
#include <QtEndian>

namespace zigen {
namespace {

const QString ownKey = "org.zigen.glyph";

constexpr auto coefficients =
    std::to_array<std::pair<const char*, double Affine::*>>({{"xScale", &Affine::xx},
                                                             {"xyScale", &Affine::yx},
                                                             {"yxScale", &Affine::xy},
                                                             {"yScale", &Affine::yy},
                                                             {"xOffset", &Affine::dx},
                                                             {"yOffset", &Affine::dy}});

QString attribute(const char* name, const QString& value)
{
    return ' ' + QString(name) + "=\"" + xmlEscaped(value) + '"';
}

QString attribute(const char* name, double value)
{
    return attribute(name, shortestNumber(value));
}

QString transformAttributes(const Affine& map)
{
    QString text;
    for (const auto& [name, field] : coefficients)
        text += map.*field == Affine().*field ? QString() : attribute(name, map.*field);
    return text;
}

/// An element keeps its extras as long as it has the same place among as many.
QString extrasKey(const QString& element, size_t index, size_t count)
{
    return QString("%1 %2/%3").arg(element).arg(index).arg(count);
}

QString contoursText(const Outline& outline, const QVariantMap& extras = {})
{
    constexpr std::array typeAfter{"line", "qcurve", "curve"};
    QString text;
    for (size_t number = 0; const Contour& contour : outline) {
        const QString key =
            extras.isEmpty() ? QString() : extrasKey("contour", number++, outline.size());
        text += "    <contour" + extras[key].toString() + ">\n";
        for (int i = 0; i < contour.size(); ++i) {
            const ContourPoint& point = contour.points[i];
            text += "      <point" + attribute("x", point.at.x) + attribute("y", point.at.y);
            if (const int before = contour.step(i, -1); point.isOnCurve()) {
                text += attribute("type", before < 0 ? "move"
                                                     : typeAfter.at(static_cast<size_t>(
                                                           contour.points[before].kind)));
                text += point.smooth ? " smooth=\"yes\"" : "";
            }
            if (!extras.isEmpty())
                text += extras[extrasKey(key, i, contour.size())].toString();
            text += "/>\n";
        }
        text += "    </contour>\n";
    }
    return text;
}

QString digestOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex().left(16);
}

/// All of a reference but its radical and its transform, which have keys of their own.
QString restOf(RadicalReference reference)
{
    reference.radical = {};
    reference.transform = {};
    return encodeShape({{}, {reference}}).toHex();
}

/// An older file has no such text, and its references keep their weight.
RadicalReference referenceWith(const QString& rest, const Affine& transform)
{
    const auto shape = decodeShape(QByteArray::fromHex(rest.toLatin1()));
    RadicalReference reference = shape && !shape->references.empty()
                                     ? shape->references.front()
                                     : RadicalReference{.keepsWeight = true};
    reference.radical = {};
    reference.transform = transform;
    return reference;
}

Outline turnedIf(bool isClockwise, Outline outline)
{
    if (isClockwise)
        std::ranges::for_each(outline, &Contour::reverse);
    return outline;
}

/// To a hundredth of a unit, which other programs write back as it is.
Outline derivedContours(Outline outline)
{
    for (Contour& contour : outline) {
        contour = raised(contour);
        for (ContourPoint& point : contour.points)
            point.at = {std::round(point.at.x * 100) / 100, std::round(point.at.y * 100) / 100};
    }
    return outline;
}

QString outlineText(const Font& font, const Glyph& glyph, const UfoNames& names,
                    const GlifExtras& extras, QVariantMap& own)
{
    Outline cubics;
    QStringList patterns;
    for (const Contour& contour : turnedIf(extras.isClockwise, glyph.contours)) {
        cubics.push_back(raised(contour));
        patterns << patternOf(contour);
    }
    if (!patterns.join("").isEmpty())
        own["quadratic"] = patterns.join(',');
    QString contours = contoursText(cubics, extras.attributes);
    QString components;
    QVariantList weighted;
    for (int i = 0; i < std::ssize(glyph.references); ++i) {
        const RadicalReference& reference = glyph.references[i];
        const GlyphId radical = reference.radical;
        const Affine& m = reference.transform;
        if (!reference.keepsWeight) {
            const QString base =
                needsStandIn(reference) ? standInName(reference, names) : names[radical];
            components +=
                "    <component" + attribute("base", base) + transformAttributes(m) +
                extras.attributes[extrasKey("component", i, glyph.references.size())].toString() +
                "/>\n";
            continue;
        }
        const Outline outline = derivedContours(
            turnedIf(extras.isClockwise, resolveOutline(font, reference, glyph.strokeWidths)));
        const QString text = contoursText(outline);
        contours += text;
        weighted << QVariantMap{{"base", names[radical]},
                                {"index", i},
                                {"transform", QVariantList{m.xx, m.yx, m.xy, m.yy, m.dx, m.dy}},
                                {"rest", restOf(reference)},
                                {"contours", static_cast<int>(outline.size())},
                                {"digest", digestOf(text.toUtf8())}};
    }
    if (!weighted.isEmpty())
        own["keep_weight"] = weighted;
    return "  <outline>\n" + contours + components + "  </outline>\n";
}

QByteArray glifText(const QString& name, const Shape& metrics, const QString& body,
                    const QVariantMap& lib, bool omitsHeight = false)
{
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<glyph" + attribute("name", name) +
            " format=\"2\">\n  <advance" + attribute("width", metrics.advanceWidth) +
            (omitsHeight ? QString() : attribute("height", metrics.advanceHeight)) + "/>\n" + body +
            (lib.isEmpty() ? QString() : "  <lib>\n" + plistText(lib, 2) + "  </lib>\n") +
            "</glyph>\n")
        .toUtf8();
}

class GlifReader {
public:
    explicit GlifReader(QString shownName) : shownName_(std::move(shownName)) {}

    Glif read(const XmlElement& root, const FontInfo& info)
    {
        if (root.name != "glyph")
            throw Error(Message::tr("“%1” is not a glyph file.").arg(shownName_));
        glif_.glyph.advanceHeight = info.unitsPerEm;
        glif_.glyph.verticalOrigin = info.emSquare().max.y;
        for (const XmlElement& element : root.children)
            readPart(element);
        keepExtras(root, "guideline");
        keepExtras(root, "anchor");
        if (const XmlElement* outline = root.child("outline")) {
            keepExtras(*outline, "contour");
            keepExtras(*outline, "component");
        }
        if (const XmlElement* lib = root.child("lib"); lib && !lib->children.empty())
            readLib(plistValue(lib->children.front(), shownName_).toMap());
        return glif_;
    }

private:
    double number(const XmlElement& element, const char* name, double absent = 0) const
    {
        bool isNumber = !element.attributes.contains(name);
        const double value = isNumber ? absent : element.attributes[name].toDouble(&isNumber);
        if (!isNumber || !std::isfinite(value))
            throw Error(Message::tr("“%1” has a faulty <%2>: “%3”.")
                            .arg(shownName_, element.name, element.attributes[name].left(20)));
        return value;
    }

    Affine transformOf(const XmlElement& element) const
    {
        Affine map;
        for (const auto& [name, field] : coefficients)
            map.*field = number(element, name, map.*field);
        return map;
    }

    /// Of the children that are called `kind`. `owner` is the key of the parent.
    void keepExtras(const XmlElement& parent, const QString& kind, const QString& owner = {})
    {
        const auto count =
            static_cast<size_t>(std::ranges::count(parent.children, kind, &XmlElement::name));
        for (size_t index = 0; const XmlElement& element : parent.children) {
            if (element.name != kind)
                continue;
            static const QStringList kept{"color", "identifier", "name"};
            QString text;
            for (const QString& name : kept) {
                if (element.attributes.contains(name) && !(kind == u"anchor" && name == u"name"))
                    text += attribute(qPrintable(name), element.attributes[name]);
            }
            const auto key = [&] {
                return extrasKey(owner.isEmpty() ? kind : owner, index, count);
            };
            if (!text.isEmpty())
                glif_.extras.attributes[key()] = text;
            if (kind == u"contour")
                keepExtras(element, "point", key());
            ++index;
        }
    }

    void readAnchor(const XmlElement& element)
    {
        glif_.glyph.anchors.push_back(
            {element.attributes["name"], {number(element, "x"), number(element, "y")}});
    }

    void readPart(const XmlElement& element)
    {
        Glyph& glyph = glif_.glyph;
        if (element.name == "advance") {
            glyph.advanceWidth = number(element, "width");
            glyph.advanceHeight = number(element, "height", glyph.advanceHeight);
            glif_.extras.omitsHeight = !element.attributes.contains("height");
        } else if (element.name == "unicode") {
            const auto code = parseCodePoint("U+" + element.attributes["hex"]);
            if (!code)
                throw Error(Message::tr("“%1” has a faulty <%2>: “%3”.")
                                .arg(shownName_, element.name, element.attributes["hex"].left(20)));
            glyph.codePoints.push_back(*code);
        } else if (element.name == "note") {
            glyph.note = element.text.trimmed();
        } else if (element.name == "guideline") {
            glyph.guides.push_back(
                {{number(element, "x"), number(element, "y")},
                 number(element, "angle", element.attributes.contains("y") ? 0 : 90)});
        } else if (element.name == "anchor") {
            readAnchor(element);
        } else if (element.name == "image") {
            glif_.picture = "images/" + element.attributes["fileName"];
            glif_.pictureMap = transformOf(element);
        } else if (element.name == "outline") {
            for (const XmlElement& child : element.children)
                readPart(child);
        } else if (element.name == "component") {
            glyph.references.push_back({{}, transformOf(element)});
            glif_.radicals << element.attributes["base"];
        } else if (element.name == "contour") {
            readContour(element.children);
        } else if (element.name != "lib") {
            glif_.unread << element.name;
        }
    }

    void readContour(const std::vector<XmlElement>& points)
    {
        const auto typeOf = [&](size_t i) {
            return points[i % points.size()].attributes.value("type", "offcurve");
        };
        if (points.empty())
            return;
        // The first version of the format wrote an anchor so.
        if (points.size() == 1 && typeOf(0) == "move" && points[0].attributes.contains("name")) {
            readAnchor(points[0]);
            return;
        }
        Contour contour{{}, typeOf(0) != "move"};
        for (size_t i = 0; i < points.size(); ++i) {
            const auto isControl = [&](size_t step) { return typeOf(i + step) == "offcurve"; };
            const bool isCubic = (isControl(1) && typeOf(i + 2) == "curve") ||
                                 (typeOf(i + 1) == "curve" && isControl(points.size() - 1));
            contour.points.push_back({{number(points[i], "x"), number(points[i], "y")},
                                      !isControl(0) ? PointKind::OnCurve
                                      : isCubic     ? PointKind::Cubic
                                                    : PointKind::Quadratic,
                                      !isControl(0) && points[i].attributes["smooth"] == "yes"});
        }
        if (!contour.isWellFormed())
            throw Error(
                Message::tr("%1 has a contour whose points make no curve.").arg(shownName_));
        glif_.glyph.contours.push_back(std::move(contour));
    }

    void restoreWeighted(const QVariantList& entries)
    {
        Outline& contours = glif_.glyph.contours;
        QList<QVariantMap> unchanged;
        auto end = std::ssize(contours);
        for (auto each = entries.rbegin(); each != entries.rend(); ++each) {
            const QVariantMap entry = each->toMap();
            const auto start = end - std::clamp<qint64>(entry["contours"].toLongLong(), 0, end);
            if (entry["digest"] ==
                digestOf(
                    contoursText({contours.begin() + start, contours.begin() + end}).toUtf8())) {
                contours.erase(contours.begin() + start, contours.begin() + end);
                unchanged.prepend(entry);
            }
            end = start;
        }
        for (const QVariantMap& entry : unchanged) {
            Affine map;
            for (size_t i = 0; i < coefficients.size(); ++i)
                map.*coefficients[i].second =
                    entry["transform"].toList().value(static_cast<qsizetype>(i)).toDouble();
            const auto index =
                std::clamp<qint64>(entry["index"].toLongLong(), 0, glif_.radicals.size());
            glif_.glyph.references.insert(glif_.glyph.references.begin() + index,
                                          referenceWith(entry["rest"].toString(), map));
            glif_.radicals.insert(index, entry["base"].toString());
        }
    }

    void readLib(QVariantMap lib)
    {
        Glyph& glyph = glif_.glyph;
        const QVariantMap own = lib.take(ownKey).toMap();
        const QString colour = lib.take("public.markColor").toString();
        glyph.status = statusOfMarkColour(colour);
        if (glyph.status == GlyphStatus::None)
            glyph.colour = colour;
        glif_.extras.omitsOrigin = !lib.contains("public.verticalOrigin");
        if (!glif_.extras.omitsOrigin)
            glyph.verticalOrigin = lib.take("public.verticalOrigin").toDouble();
        takeGlyphLib(glyph, own);
        glif_.awaitsInk = own["inclusion"] == "if_drawn";
        if (const QVariantMap meant = own["stands_for"].toMap();
            !meant.isEmpty() && glyph.references.empty() && glyph.codePoints.empty() &&
            meant["digest"] == digestOf(contoursText(glyph.contours).toUtf8())) {
            glif_.standsFor = meant["base"].toString();
            glif_.adjustment = adjustmentOfText(meant["adjustment"].toString());
        }
        restoreWeighted(own["keep_weight"].toList());
        const QStringList patterns = own["quadratic"].toString().split(',');
        for (qsizetype i = 0; i < std::ssize(glyph.contours); ++i)
            glyph.contours[i] = lowered(glyph.contours[i], patterns.value(i));
        if (glyph.backdrop) {
            glif_.picture = own["backdrop_file"].toString();
            glif_.pictureMap.reset();
        }
        glif_.extras.lib = lib;
    }

    QString shownName_;
    Glif glif_;
};

} // namespace

std::optional<Vector> pngSize(const QByteArray& file)
{
    if (!file.startsWith("\x89PNG") || file.size() < 24)
        return std::nullopt;
    return Vector{1.0 * qFromBigEndian<quint32>(file.constData() + 16),
                  1.0 * qFromBigEndian<quint32>(file.constData() + 20)};
}

QString backdropPath(const Backdrop& backdrop)
{
    // A UFO's images must be PNG.
    return pngSize(backdrop.image) ? "images/zigen-" + digestOf(backdrop.image) + ".png"
                                   : "data/org.zigen/" + digestOf(backdrop.image) + ".picture";
}

QByteArray standInGlif(const Font& font, const RadicalReference& reference, const UfoNames& names,
                       bool isClockwise)
{
    const QString contours =
        contoursText(derivedContours(turnedIf(isClockwise, unplacedOutline(font, reference))));
    const QVariantMap meant{{"base", names[reference.radical]},
                            {"adjustment", adjustmentText(reference.adjustment)},
                            {"digest", digestOf(contours.toUtf8())}};
    return glifText(standInName(reference, names), *font.glyph(reference.radical),
                    "  <outline>\n" + contours + "  </outline>\n",
                    {{ownKey, QVariantMap{{"stands_for", meant}}}});
}

QByteArray glifOf(const Font& font, const Glyph& glyph, const UfoNames& names,
                  const GlifExtras& extras)
{
    QString text;
    for (const char32_t code : glyph.codePoints)
        text += "  <unicode" + attribute("hex", hexDigits(code)) + "/>\n";
    if (!glyph.note.isEmpty())
        text += "  <note>" + xmlEscaped(glyph.note) + "</note>\n";
    QVariantMap own = glyphLibOf(glyph);
    if (glyph.name != names[glyph.id])
        own["name"] = glyph.name;
    if (glyph.backdrop) {
        const QString path = backdropPath(*glyph.backdrop);
        own["backdrop_file"] = path;
        if (const auto size = pngSize(glyph.backdrop->image))
            text += "  <image" + attribute("fileName", path.section('/', 1)) +
                    transformAttributes(mapBetween({{}, Point() + *size}, glyph.backdrop->place)) +
                    "/>\n";
    }
    const auto end = [&](const char* element, size_t index, size_t count) {
        return extras.attributes[extrasKey(element, index, count)].toString() + "/>\n";
    };
    for (size_t i = 0; const auto& [through, degrees] : glyph.guides) {
        text += "  <guideline" + attribute("x", through.x) + attribute("y", through.y) +
                attribute("angle", degrees - 360 * std::floor(degrees / 360)) +
                end("guideline", i++, glyph.guides.size());
    }
    for (size_t i = 0; const auto& [name, at] : glyph.anchors) {
        text += "  <anchor" + attribute("x", at.x) + attribute("y", at.y) +
                (name.isEmpty() ? QString() : attribute("name", name)) +
                end("anchor", i++, glyph.anchors.size());
    }
    text += outlineText(font, glyph, names, extras, own);
    QVariantMap lib = extras.lib;
    if (!extras.omitsOrigin)
        lib["public.verticalOrigin"] = glyph.verticalOrigin;
    if (glyph.status != GlyphStatus::None || !glyph.colour.isEmpty())
        lib["public.markColor"] =
            glyph.colour.isEmpty() ? markColourOf(glyph.status) : glyph.colour;
    if (isUndrawn(font, glyph.id))
        own["inclusion"] = "if_drawn";
    if (!own.isEmpty())
        lib[ownKey] = own;
    return glifText(names[glyph.id], glyph, text, lib, extras.omitsHeight);
}

Glif parseGlif(const QByteArray& bytes, const QString& shownName, const FontInfo& info)
{
    return GlifReader(shownName).read(parseXml(bytes, shownName), info);
}

} // namespace zigen
