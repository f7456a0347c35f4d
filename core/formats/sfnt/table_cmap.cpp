// https://learn.microsoft.com/typography/opentype/spec/cmap

#include "core/base/unicode.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

#include <bit>

namespace zigen {
namespace {

using CharacterMap = std::map<int, int>;

/// Consecutive codes with consecutive glyphs, unless `listed`.
struct CodeRange {
    int first;
    int last;
    int firstGlyph;
    bool listed = false;

    int length() const { return last - first + 1; }
    int bytesInFormat4() const { return 8 + (listed ? 2 * length() : 0); }
};

std::vector<CodeRange> consecutiveRanges(const CharacterMap& map)
{
    std::vector<CodeRange> ranges;
    for (const auto& [code, glyph] : map) {
        if (!ranges.empty() && code == ranges.back().last + 1 &&
            glyph == ranges.back().firstGlyph + ranges.back().length())
            ++ranges.back().last;
        else
            ranges.push_back({code, code, glyph});
    }
    return ranges;
}

/// The fewest bytes of segments for the codes below U+FFFF, by dynamic programming: each range
/// stands alone, or ends a segment that lists its glyphs.
std::vector<CodeRange> packedSegments(const CharacterMap& map)
{
    const auto ranges = consecutiveRanges({map.begin(), map.lower_bound(0xFFFF)});
    std::vector<int> cost{0};
    std::vector<size_t> start;
    size_t listStart = 0;
    for (size_t i = 0; i < ranges.size(); ++i) {
        const auto listCost = [&](size_t from) {
            return cost[from] + 8 + 2 * (ranges[i].last - ranges[from].first + 1);
        };
        if (listCost(i) < listCost(listStart))
            listStart = i;
        const bool listed = listCost(listStart) < cost[i] + 8;
        start.push_back(listed ? listStart : i);
        cost.push_back(listed ? listCost(listStart) : cost[i] + 8);
    }
    std::vector<CodeRange> segments;
    for (size_t end = ranges.size(); end > 0; end = start[end - 1]) {
        const CodeRange& head = ranges[start[end - 1]];
        segments.push_back(
            {head.first, ranges[end - 1].last, head.firstGlyph, start[end - 1] != end - 1});
    }
    std::ranges::reverse(segments);
    return segments;
}

void cutToFit(std::vector<CodeRange>& segments, Notices& notices)
{
    constexpr int headerAndEndSegment = 24;
    int room = 0xFFFF - headerAndEndSegment;
    for (auto segment = segments.begin(); segment != segments.end(); ++segment) {
        if (segment->bytesInFormat4() <= room) {
            room -= segment->bytesInFormat4();
            continue;
        }
        const int kept = segment->listed ? std::max(0, (room - 8) / 2) : 0;
        segment->last = segment->first + kept - 1;
        notices << Message::tr("The 16-bit character map is full, and ends before %1. Only old "
                               "programs rely on it: the 32-bit map is whole.")
                       .arg(codePointLabel(segment->last + 1));
        segments.erase(kept > 0 ? segment + 1 : segment, segments.end());
        return;
    }
}

QByteArray subtableFormat4(const CharacterMap& map, Notices& notices)
{
    std::vector<CodeRange> segments = packedSegments(map);
    cutToFit(segments, notices);
    segments.push_back({0xFFFF, 0xFFFF, 0});
    const size_t count = segments.size();

    ByteWriter body = tableWriter("cmap");
    body.put<uint16_t>(2 * count, 2 * std::bit_floor(count), std::bit_width(count) - 1,
                       2 * (count - std::bit_floor(count)));
    for (const CodeRange& segment : segments)
        body.put<uint16_t>(segment.last);
    body.put<uint16_t>(0);
    for (const CodeRange& segment : segments)
        body.put<uint16_t>(segment.first);
    for (const CodeRange& segment : segments)
        body.put<uint16_t>(segment.listed ? 0 : (segment.firstGlyph - segment.first) & 0xFFFF);
    ByteWriter lists = tableWriter("cmap");
    for (size_t i = 0; i < count; ++i) {
        body.put<uint16_t>(segments[i].listed ? 2 * (count - i) + lists.size() : 0);
        for (int code = segments[i].first; segments[i].listed && code <= segments[i].last; ++code)
            lists.put<uint16_t>(map.contains(code) ? map.at(code) : 0);
    }
    return tableWriter("cmap")
        .put<uint16_t>(4, 6 + body.size() + lists.size(), 0)
        .putBytes(body.bytes())
        .putBytes(lists.bytes())
        .bytes();
}

QByteArray format12(const CharacterMap& map)
{
    const auto ranges = consecutiveRanges(map);
    ByteWriter out = tableWriter("cmap");
    out.put<uint16_t>(12, 0).put<uint32_t>(16 + 12 * ranges.size(), 0, ranges.size());
    for (const CodeRange& range : ranges)
        out.put<uint32_t>(range.first, range.last, range.firstGlyph);
    return out.bytes();
}

ByteWriter& put24(ByteWriter& out, int value)
{
    return out.put<uint8_t>(value >> 16).put<uint16_t>(value & 0xFFFF);
}

/// The sequences of one selector that lead to the base's usual glyph.
QByteArray defaultSequences(const CharacterMap& bases, const CharacterMap& map)
{
    std::vector<CodeRange> ranges;
    for (const auto& [base, glyph] : bases) {
        if (!map.contains(base) || map.at(base) != glyph)
            continue;
        if (!ranges.empty() && base == ranges.back().last + 1 && ranges.back().length() <= 0xFF)
            ++ranges.back().last;
        else
            ranges.push_back({base, base, 0});
    }
    ByteWriter out = tableWriter("cmap");
    out.put<uint32_t>(ranges.size());
    for (const CodeRange& range : ranges)
        put24(out, range.first).put<uint8_t>(range.length() - 1);
    return ranges.empty() ? QByteArray() : out.bytes();
}

QByteArray otherSequences(CharacterMap bases, const CharacterMap& map)
{
    std::erase_if(bases, [&](const auto& entry) {
        return map.contains(entry.first) && map.at(entry.first) == entry.second;
    });
    ByteWriter out = tableWriter("cmap");
    out.put<uint32_t>(bases.size());
    for (const auto& [base, glyph] : bases)
        put24(out, base).put<uint16_t>(glyph);
    return bases.empty() ? QByteArray() : out.bytes();
}

QByteArray format14(const std::map<int, CharacterMap>& selectors, const CharacterMap& map)
{
    const qsizetype headerSize = 10 + 11 * std::ssize(selectors);
    ByteWriter records = tableWriter("cmap");
    QByteArray lists;
    for (const auto& [selector, bases] : selectors) {
        put24(records, selector);
        for (const QByteArray& list : {defaultSequences(bases, map), otherSequences(bases, map)}) {
            records.put<uint32_t>(list.isEmpty() ? 0 : headerSize + lists.size());
            lists += list;
        }
    }
    return tableWriter("cmap")
        .put<uint16_t>(14)
        .put<uint32_t>(headerSize + lists.size(), selectors.size())
        .putBytes(records.bytes() + lists)
        .bytes();
}

} // namespace

QByteArray cmapTable(const CompiledGlyphs& glyphs, Notices& notices)
{
    CharacterMap map;
    std::map<int, CharacterMap> selectors;
    // Glyph 0 is how the table says "missing".
    for (int i = 1; i < std::ssize(glyphs); ++i) {
        for (const char32_t code : glyphs[i].codePoints)
            map[static_cast<int>(code)] = i;
        for (const auto& [base, selector] : glyphs[i].variationSequences)
            selectors[static_cast<int>(selector)][static_cast<int>(base)] = i;
    }
    const QByteArray narrow = subtableFormat4(map, notices);
    const QByteArray wide = map.empty() ? QByteArray() : format12(map);
    const QByteArray sequences = selectors.empty() ? QByteArray() : format14(selectors, map);

    struct Record {
        int platform;
        int encoding;
        qsizetype offset;
        bool present;
    };
    std::vector<Record> records{{0, 3, 0, true},
                                {0, 4, narrow.size(), !wide.isEmpty()},
                                {0, 5, narrow.size() + wide.size(), !sequences.isEmpty()},
                                {3, 1, 0, true},
                                {3, 10, narrow.size(), !wide.isEmpty()}};
    std::erase_if(records, [](const Record& record) { return !record.present; });
    ByteWriter out = tableWriter("cmap");
    out.put<uint16_t>(0, records.size());
    for (const Record& record : records)
        out.put<uint16_t>(record.platform, record.encoding)
            .put<uint32_t>(4 + 8 * records.size() + record.offset);
    return out.putBytes(narrow + wide + sequences).bytes();
}

} // namespace zigen
