#include "core/formats/layout/layout_survey.h"

#include "core/formats/layout/harfbuzz_face.h"
#include "core/formats/layout/rule_table.h"

#include <hb-ot.h>

namespace zigen {
namespace {

std::set<int> membersOfSet(const hb_set_t* set, int below)
{
    std::set<int> members;
    for (hb_codepoint_t each = HB_SET_VALUE_INVALID;
         hb_set_next(set, &each) != 0 && std::cmp_less(each, below);)
        members.insert(members.end(), static_cast<int>(each));
    return members;
}

/// As HarfBuzz takes a list of one.
std::array<hb_tag_t, 2> tagList(const QString& tag)
{
    return {hb_tag_from_string(qPrintable(tag), -1), HB_TAG_NONE};
}

} // namespace

void LayoutTags::add(const LayoutTags& other)
{
    for (QStringList* list : {&(features << other.features), &(languages << other.languages)}) {
        list->sort();
        list->removeDuplicates();
    }
}

LayoutTags tagsOfLayout(const ImportedLayout& layout)
{
    const auto face = faceOfLayout(layout, {"GSUB", "GPOS"});
    const auto add = [](QStringList& list, const auto& get) {
        unsigned count = get(nullptr, nullptr);
        std::vector<hb_tag_t> tags(count);
        get(&count, tags.data());
        for (const hb_tag_t tag : tags) {
            QByteArray letters(4, ' ');
            hb_tag_to_string(tag, letters.data());
            list << QString::fromLatin1(letters).trimmed();
        }
    };
    LayoutTags found;
    for (const hb_tag_t table : {HB_OT_TAG_GSUB, HB_OT_TAG_GPOS}) {
        add(found.features, [&](unsigned* count, hb_tag_t* tags) {
            return hb_ot_layout_table_get_feature_tags(face.get(), table, 0, count, tags);
        });
        const unsigned scripts =
            hb_ot_layout_table_get_script_tags(face.get(), table, 0, nullptr, nullptr);
        for (unsigned script = 0; script < scripts; ++script)
            add(found.languages, [&](unsigned* count, hb_tag_t* tags) {
                return hb_ot_layout_script_get_language_tags(face.get(), table, script, 0, count,
                                                             tags);
            });
    }
    found.add({});
    return found;
}

std::vector<Substitute> substitutesOf(const ImportedLayout& layout, int glyph)
{
    const auto face = faceOfLayout(layout, {"GSUB"});
    const LayoutTags tags = tagsOfLayout(layout);
    const auto reached = [&](const QString& feature, const QString& language) {
        const auto lookups = newHarfBuzzSet();
        const unsigned scripts =
            hb_ot_layout_table_get_script_tags(face.get(), HB_OT_TAG_GSUB, 0, nullptr, nullptr);
        for (unsigned script = 0; script < scripts; ++script) {
            unsigned system = HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX;
            if (!language.isEmpty() &&
                hb_ot_layout_script_select_language(face.get(), HB_OT_TAG_GSUB, script, 1,
                                                    tagList(language).data(), &system) == 0)
                continue;
            unsigned index = 0;
            if (hb_ot_layout_language_find_feature(face.get(), HB_OT_TAG_GSUB, script, system,
                                                   tagList(feature)[0], &index) == 0)
                continue;
            unsigned count = hb_ot_layout_feature_get_lookups(face.get(), HB_OT_TAG_GSUB, index, 0,
                                                              nullptr, nullptr);
            std::vector<unsigned> numbers(count);
            hb_ot_layout_feature_get_lookups(face.get(), HB_OT_TAG_GSUB, index, 0, &count,
                                             numbers.data());
            for (const unsigned number : numbers)
                hb_set_add(lookups.get(), number);
        }
        const auto glyphs = newHarfBuzzSet();
        hb_set_add(glyphs.get(), glyph);
        hb_ot_layout_lookups_substitute_closure(face.get(), lookups.get(), glyphs.get());
        return membersOfSet(glyphs.get(), layout.glyphCount);
    };
    std::vector<Substitute> found;
    for (const QString& feature : tags.features) {
        const std::set<int> usual = reached(feature, {});
        for (const QString& language : QStringList{QString()} + tags.languages) {
            for (const int other : language.isEmpty() ? usual : reached(feature, language)) {
                if (other != glyph && (language.isEmpty() || !usual.contains(other)))
                    found.push_back({feature, language, other});
            }
        }
    }
    return found;
}

std::vector<std::set<int>> joinedGlyphs(const ImportedLayout& layout)
{
    const auto face = faceOfLayout(layout, {"GSUB", "GPOS"});
    std::vector<std::set<int>> joined;
    // The kinds of lookup up to these take one glyph at a time.
    for (const auto& [tag, lastSingle] : {std::pair("GSUB", 3), std::pair("GPOS", 1)}) {
        RuleTable table(tag, layout.tables.value(tag));
        for (unsigned number = 0; number < table.lookups().size(); ++number) {
            const auto all = newHarfBuzzSet();
            if (table.lookups()[number].type > lastSingle)
                hb_ot_layout_lookup_collect_glyphs(face.get(), hb_tag_from_string(tag, 4), number,
                                                   all.get(), all.get(), all.get(), nullptr);
            if (hb_set_is_empty(all.get()) == 0)
                joined.push_back(membersOfSet(all.get(), layout.glyphCount));
        }
    }
    return joined;
}

} // namespace zigen
