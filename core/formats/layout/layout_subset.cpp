#include "core/formats/layout/layout_subset.h"

#include "core/formats/layout/harfbuzz_face.h"
#include "core/formats/layout/table_base.h"
#include "core/formats/layout/table_gsub.h"
#include "core/formats/layout/table_kern.h"
#include "core/formats/sfnt/byte_writer.h"

#include <hb-ot.h>
#include <hb-subset.h>

namespace zigen {
namespace {

void pinAxes(hb_subset_input_t* input, hb_face_t* face, const QMap<QString, double>& place)
{
    unsigned count = hb_ot_var_get_axis_count(face);
    std::vector<hb_ot_var_axis_info_t> axes(count);
    hb_ot_var_get_axis_infos(face, 0, &count, axes.data());
    for (const hb_ot_var_axis_info_t& axis : axes) {
        QByteArray tag(4, ' ');
        hb_tag_to_string(axis.tag, tag.data());
        hb_subset_input_pin_axis_location(input, face, axis.tag,
                                          static_cast<float>(place.value(tag, axis.default_value)));
    }
}

/// Those of `wanted` that still have something to say. Nothing if HarfBuzz fails.
std::optional<Tables> subsetWithHarfBuzz(const ImportedLayout& layout, const QByteArrayList& wanted,
                                         const std::set<int>& glyphs)
{
    const auto face = faceOfLayout(layout, wanted + QByteArrayList{"fvar", "avar"});
    const HarfBuzzPtr<hb_subset_input_t> input(hb_subset_input_create_or_fail(),
                                               hb_subset_input_destroy);
    for (const int glyph : glyphs)
        hb_set_add(hb_subset_input_glyph_set(input.get()), glyph);
    hb_set_t* features = hb_subset_input_set(input.get(), HB_SUBSET_SETS_LAYOUT_FEATURE_TAG);
    hb_set_clear(features);
    hb_set_invert(features);
    // Anchors then name no points, whose numbers any edit may change.
    hb_subset_input_set_flags(input.get(), HB_SUBSET_FLAGS_NO_HINTING);
    pinAxes(input.get(), face.get(), layout.place);
    const HarfBuzzPtr<hb_subset_plan_t> plan(hb_subset_plan_create_or_fail(face.get(), input.get()),
                                             hb_subset_plan_destroy);
    const bool planned =
        plan &&
        hb_map_get_population(hb_subset_plan_old_to_new_glyph_mapping(plan.get())) == glyphs.size();
    const HarfBuzzPtr<hb_face_t> subset(
        planned ? hb_subset_plan_execute_or_fail(plan.get()) : nullptr, hb_face_destroy);
    if (!subset)
        return std::nullopt;
    Tables tables;
    for (const QByteArray& tag : wanted) {
        const HarfBuzzPtr<hb_blob_t> blob(
            hb_face_reference_table(subset.get(), hb_tag_from_string(tag.constData(), 4)),
            hb_blob_destroy);
        unsigned length = 0;
        if (const char* data = hb_blob_get_data(blob.get(), &length); length > 0)
            tables[tag] = QByteArray(data, length);
    }
    return tables;
}

QString leftOutNotice(const QByteArray& tag, const QString& reason)
{
    return Message::tr("Left out: the table “%1”. %2").arg(tag, reason);
}

/// The lookups of GSUB and GPOS name the mark sets of GDEF by numbers that cutting changes, so the
/// three are cut together. If that fails, as many are kept as can be.
Tables subsetRules(const ImportedLayout& layout, const std::set<int>& glyphs, Notices& notices)
{
    QByteArrayList tags{"GDEF", "GSUB", "GPOS"};
    tags.removeIf([&](const QByteArray& tag) { return !layout.tables.contains(tag); });
    if (const auto all = tags.isEmpty() ? Tables() : subsetWithHarfBuzz(layout, tags, glyphs))
        return *all;
    Tables tables;
    QByteArrayList kept;
    for (const QByteArray& tag : tags) {
        if (const auto more = subsetWithHarfBuzz(layout, kept + QByteArrayList{tag}, glyphs)) {
            tables = *more;
            kept << tag;
        } else {
            notices << leftOutNotice(
                tag, Message::tr("HarfBuzz could not fit it to the exported glyphs."));
        }
    }
    return tables;
}

} // namespace

HarfBuzzPtr<hb_face_t> faceOfLayout(const ImportedLayout& layout, const QByteArrayList& tags)
{
    constexpr uint32_t withoutOutlines = 0x5000;
    Tables tables{{"maxp", tableWriter("maxp")
                               .put<uint32_t>(withoutOutlines)
                               .put<uint16_t>(layout.glyphCount)
                               .bytes()}};
    for (const QByteArray& tag : tags) {
        if (layout.tables.contains(tag))
            tables[tag] = layout.tables[tag];
    }
    return harfBuzzFace(assembleTables(tables));
}

std::set<int> reachableGlyphs(const ImportedLayout& layout, const std::set<int>& glyphs,
                              Features features)
{
    if (!layout.tables.contains("GSUB"))
        return glyphs;
    const auto face = faceOfLayout(layout, {"GSUB"});
    std::vector<hb_tag_t> usual;
    for (const char* tag :
         {"calt", "ccmp", "clig", "liga", "ljmo", "rclt", "rlig", "tjmo", "vert", "vjmo", "vrt2"})
        usual.push_back(hb_tag_from_string(tag, 4));
    usual.push_back(HB_TAG_NONE);
    const auto lookups = newHarfBuzzSet();
    hb_ot_layout_collect_lookups(face.get(), HB_OT_TAG_GSUB, nullptr, nullptr,
                                 features == Features::All ? nullptr : usual.data(), lookups.get());
    const auto reached = newHarfBuzzSet();
    for (const int glyph : glyphs)
        hb_set_add(reached.get(), glyph);
    hb_ot_layout_lookups_substitute_closure(face.get(), lookups.get(), reached.get());
    std::set<int> found = glyphs;
    for (hb_codepoint_t glyph = HB_SET_VALUE_INVALID;
         hb_set_next(reached.get(), &glyph) != 0 && std::cmp_less(glyph, layout.glyphCount);)
        found.insert(static_cast<int>(glyph));
    return found;
}

Tables subsetLayout(const ImportedLayout& layout, const std::set<int>& glyphs, Notices& notices)
{
    Tables tables;
    const auto keep = [&](const QByteArray& tag, const auto& cut) {
        try {
            if (layout.tables.contains(tag))
                cut(layout.tables[tag]);
        } catch (const Error& error) {
            notices << leftOutNotice(tag, error.message());
        }
    };
    ImportedLayout within = layout;
    within.tables.remove("GSUB");
    keep("GSUB", [&](const QByteArray& gsub) {
        const bool leadsOut = reachableGlyphs(layout, glyphs, Features::All) != glyphs;
        within.tables["GSUB"] = leadsOut ? gsubWithin(gsub, glyphs) : gsub;
    });
    tables = subsetRules(within, glyphs, notices);
    keep("BASE", [&](const QByteArray& base) { tables["BASE"] = plainBaselines(base); });
    keep("kern", [&](const QByteArray& kern) {
        std::map<int, int> indices;
        for (const int glyph : glyphs)
            indices.emplace(glyph, indices.size());
        if (const QByteArray left = renumberedKern(kern, indices, notices); !left.isEmpty())
            tables["kern"] = left;
    });
    return tables;
}

} // namespace zigen
