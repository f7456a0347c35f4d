#include "core/formats/layout/table_gsub.h"

#include "core/formats/layout/rule_table.h"
#include "core/formats/sfnt/byte_writer.h"

namespace zigen {
namespace {

enum Substitution { Single = 1, Multiple = 2, Alternate = 3, Ligature = 4, Reverse = 8 };

using Subtables = std::vector<RuleTable::Subtable>;

std::map<int, int> readSingles(const ByteReader& in, qint64 at)
{
    const bool byDelta = in.at<uint16_t>(at) == 1;
    std::map<int, int> rules;
    qint64 next = at + 6;
    for (const int glyph : readCoverage(in, at + in.at<uint16_t>(at + 2))) {
        rules[glyph] = byDelta ? (glyph + in.at<uint16_t>(at + 4)) & 0xFFFF : in.at<uint16_t>(next);
        next += 2;
    }
    return rules;
}

Subtables singleSubtables(const std::map<int, int>& rules)
{
    constexpr size_t mostInOne = 30'000;
    Subtables subtables;
    for (auto next = rules.begin(); next != rules.end();) {
        std::vector<int> from;
        std::vector<int> to;
        for (; next != rules.end() && from.size() < mostInOne; ++next) {
            from.push_back(next->first);
            to.push_back(next->second);
        }
        ByteWriter out = tableWriter("GSUB");
        out.put<uint16_t>(2, 6 + 2 * to.size()).putBytes(counted(to));
        subtables.emplace_back(out.put<uint16_t>(1).putBytes(counted(from)).bytes());
    }
    return subtables;
}

/// What is left of one glyph's sequence, alternates or ligatures. Empty if nothing is.
QByteArray entryWithin(const ByteReader& in, int type, qint64 at, const std::set<int>& kept)
{
    std::vector<int> numbers = readCounted(in, at);
    if (type == Ligature) {
        std::vector<QByteArray> ligatures;
        for (const int offset : numbers) {
            if (kept.contains(in.at<uint16_t>(at + offset)))
                ligatures.push_back(
                    in.range(at + offset, 2 + 2 * in.at<uint16_t>(at + offset + 2)).toByteArray());
        }
        return ligatures.empty() ? QByteArray() : offsetList(ligatures);
    }
    const size_t lost = std::erase_if(numbers, [&](int glyph) { return !kept.contains(glyph); });
    return (type == Multiple ? lost > 0 : numbers.empty()) ? QByteArray() : counted(numbers);
}

Subtables subtablesWithin(const ByteReader& in, int type, qint64 at, const std::set<int>& kept)
{
    if (type == Single) {
        std::map<int, int> rules = readSingles(in, at);
        std::erase_if(rules, [&](const auto& rule) {
            return !kept.contains(rule.first) || !kept.contains(rule.second);
        });
        return singleSubtables(rules);
    }
    const std::vector<int> glyphs = readCoverage(in, at + in.at<uint16_t>(at + 2));
    const std::vector<int> offsets = readCounted(in, at + 4);
    std::map<int, QByteArray> entries;
    for (size_t i = 0; i < std::min(glyphs.size(), offsets.size()); ++i) {
        if (!kept.contains(glyphs[i]))
            continue;
        if (const QByteArray entry = entryWithin(in, type, at + offsets[i], kept); !entry.isEmpty())
            entries[glyphs[i]] = entry;
    }
    return coveredEntries({1}, entries);
}

/// A glyph whose substitute is gone becomes its own substitute.
void mendReverseRules(RuleTable& table, qint64 at, const std::set<int>& kept)
{
    const auto read = [&](qint64 offset) -> int { return table.reader().at<uint16_t>(offset); };
    const qint64 lookahead = at + 6 + 2LL * read(at + 4);
    qint64 next = lookahead + 4 + 2LL * read(lookahead);
    for (const int glyph : readCoverage(table.reader(), at + read(at + 2))) {
        if (!kept.contains(read(next)))
            table.overwrite(next, static_cast<uint16_t>(glyph));
        next += 2;
    }
}

} // namespace

QByteArray gsubWithin(const QByteArray& gsub, const std::set<int>& kept)
{
    RuleTable table("GSUB", gsub);
    // It reads the caller's bytes, which stay as they are when the table's are overwritten.
    const ByteReader in = table.reader();
    for (RuleTable::Lookup& lookup : table.lookups()) {
        Subtables left;
        for (const RuleTable::Subtable& subtable : lookup.subtables) {
            const qint64 at = std::get<qint64>(subtable);
            if (lookup.type == Reverse)
                mendReverseRules(table, at, kept);
            if (lookup.type >= Single && lookup.type <= Ligature)
                std::ranges::move(subtablesWithin(in, lookup.type, at, kept),
                                  std::back_inserter(left));
            else
                left.push_back(subtable);
        }
        lookup.subtables = std::move(left);
    }
    return table.bytes();
}

std::map<int, int> verticalRules(const QByteArray& gsub)
{
    const RuleTable table("GSUB", gsub);
    const ByteReader in = table.reader();
    std::map<int, int> rules;
    for (const RuleTable::Lookup& lookup : table.lookupsOf("vert")) {
        for (const RuleTable::Subtable& subtable : lookup.subtables) {
            if (lookup.type == Single)
                rules.merge(readSingles(in, std::get<qint64>(subtable)));
        }
    }
    return rules;
}

QByteArray withVerticalRules(const QByteArray& gsub, const std::map<int, int>& forms)
{
    RuleTable table("GSUB", gsub);
    if (!table.lookupsOf("vrt2").empty())
        table.addLookup("vrt2", {Single, singleSubtables(forms)});
    table.addLookup("vert", {Single, singleSubtables(forms)});
    return table.bytes();
}

} // namespace zigen
