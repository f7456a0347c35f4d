#include "core/formats/ufo/glyph_lib.h"

#include "core/formats/ufo/stand_ins.h"
#include "core/model/draft_record.h"
#include "core/model/glyph_rules.h"

namespace zigen {
namespace {

const QStringList markColours{"", "0.6,0.4,0.8,1", "1,0.6,0,1", "0.2,0.5,1,1", "0.2,0.7,0.3,1"};

template <typename Enum>
Enum enumOf(const QVariant& value, Enum last)
{
    return static_cast<Enum>(
        static_cast<int>(std::clamp(value.toDouble(), 0.0, 1.0 * static_cast<int>(last))));
}

QVariantList listOf(Point a, Point b)
{
    return {a.x, a.y, b.x, b.y};
}

Point pointIn(const QVariant& list, qsizetype index)
{
    return {list.toList().value(2 * index).toDouble(),
            list.toList().value(2 * index + 1).toDouble()};
}

/// Ids are not kept in a UFO, so this is the fingerprint that the glyph has when it is read, before
/// its references lead anywhere.
QString fingerprintWithoutIds(Glyph glyph)
{
    if (!isAsComposed(glyph))
        return {};
    glyph.shape() = glyph.withoutRadicalIds();
    for (RadicalReference& reference : glyph.references) {
        if (needsStandIn(reference))
            reference.adjustment = {};
    }
    recordAsComposed(glyph, 0, {});
    return glyph.draft.value_or(DraftRecord()).fingerprint;
}

} // namespace

QVariantMap glyphLibOf(const Glyph& glyph)
{
    QVariantMap lib;
    if (glyph.status != GlyphStatus::None)
        lib["status"] = glyphStatusKeys().at(static_cast<int>(glyph.status));
    if (glyph.inclusion == Inclusion::Always)
        lib["inclusion"] = "always";
    if (glyph.strokeWidths.horizontal)
        lib["horizontal_stroke"] = *glyph.strokeWidths.horizontal;
    if (glyph.strokeWidths.vertical)
        lib["vertical_stroke"] = *glyph.strokeWidths.vertical;
    if (const auto& depicts = glyph.depicts)
        lib["form"] = QVariantMap{{"part", depicts->part},
                                  {"place", static_cast<int>(depicts->position)},
                                  {"role", static_cast<int>(depicts->role)}};
    if (const auto& draft = glyph.draft)
        lib["draft"] = QVariantMap{{"confidence", draft->confidence},
                                   {"reasons", draft->reasons},
                                   {"fingerprint", fingerprintWithoutIds(glyph)}};
    if (glyph.backdrop)
        lib["backdrop"] = listOf(glyph.backdrop->place.min, glyph.backdrop->place.max);
    QVariantList forms;
    for (const auto& [key, name, change] : glyph.forms)
        forms << QVariantMap{{"key", key}, {"name", name}, {"change", adjustmentText(change)}};
    if (!forms.isEmpty())
        lib["forms"] = forms;
    QVariantList overrides;
    for (const HintOverride& each : glyph.hintOverrides) {
        overrides << QVariantMap{{"kind", static_cast<int>(each.kind)},
                                 {"horizontal", each.axis == Axis::Y},
                                 {"places", listOf(each.first, each.second)},
                                 {"amount", each.amount},
                                 {"ppem", each.ppem}};
    }
    if (!overrides.isEmpty())
        lib["hint_overrides"] = overrides;
    return lib;
}

void takeGlyphLib(Glyph& glyph, const QVariantMap& lib)
{
    if (isValidGlyphName(lib["name"].toString()))
        glyph.name = lib["name"].toString();
    if (glyph.status == GlyphStatus::None)
        glyph.status =
            enumOf(glyphStatusKeys().indexOf(lib["status"].toString()), GlyphStatus::Done);
    if (lib["inclusion"] == "always")
        glyph.inclusion = Inclusion::Always;
    if (lib.contains("horizontal_stroke"))
        glyph.strokeWidths.horizontal = lib["horizontal_stroke"].toDouble();
    if (lib.contains("vertical_stroke"))
        glyph.strokeWidths.vertical = lib["vertical_stroke"].toDouble();
    if (const QVariantMap form = lib["form"].toMap(); !form.isEmpty())
        glyph.depicts = {form["part"].toString(), enumOf(form["place"], Position::Middle),
                         enumOf(form["role"], RadicalRole::Shengpang)};
    if (const QVariantMap draft = lib["draft"].toMap(); !draft.isEmpty())
        glyph.draft = {draft["confidence"].toDouble(), draft["reasons"].toString(),
                       draft["fingerprint"].toString()};
    if (lib.contains("backdrop"))
        glyph.backdrop = {{},
                          Box::spanning(pointIn(lib["backdrop"], 0), pointIn(lib["backdrop"], 1))};
    for (const QVariant& entry : lib["forms"].toList()) {
        const QVariantMap each = entry.toMap();
        glyph.forms.push_back({enumOf(each["key"], std::numeric_limits<int>::max()),
                               each["name"].toString(),
                               adjustmentOfText(each["change"].toString())});
    }
    for (const QVariant& entry : lib["hint_overrides"].toList()) {
        const QVariantMap each = entry.toMap();
        glyph.hintOverrides.push_back({enumOf(each["kind"], HintOverride::Kind::Nudge),
                                       each["horizontal"].toBool() ? Axis::Y : Axis::X,
                                       pointIn(each["places"], 0), pointIn(each["places"], 1),
                                       each["amount"].toDouble(),
                                       enumOf(each["ppem"], largestCorrectedPpem)});
    }
}

QString markColourOf(GlyphStatus status)
{
    return markColours.at(static_cast<int>(status));
}

GlyphStatus statusOfMarkColour(const QString& colour)
{
    return enumOf(markColours.indexOf(colour), GlyphStatus::Done);
}

} // namespace zigen
