// https://learn.microsoft.com/typography/opentype/spec/kern, and lookup type 2 of GPOS.

#include "core/formats/layout/kerning.h"

#include "core/formats/layout/rule_table.h"
#include "core/formats/sfnt/byte_writer.h"

#include "core/formats/sfnt/variation_tables.h"
#include <bit>

namespace zigen {
namespace {

constexpr qint64 pairSize = 6;
constexpr int pairAdjustment = 2;
constexpr int xAdvance = 4;

KerningPairs readPairs(const ByteReader& in, qint64 at, const std::map<int, int>& indices)
{
    KerningPairs pairs;
    for (qint64 i = 0; i < in.at<uint16_t>(at); ++i) {
        const qint64 pair = at + 8 + pairSize * i;
        const auto left = indices.find(in.at<uint16_t>(pair));
        const auto right = indices.find(in.at<uint16_t>(pair + 2));
        if (left != indices.end() && right != indices.end())
            pairs[{left->second, right->second}] = in.at<int16_t>(pair + 4);
    }
    return pairs;
}

/// As many subtables as their 16-bit lengths need.
void addPairSubtables(QByteArrayList& subtables, const KerningPairs& pairs, int coverage)
{
    constexpr size_t mostInOne = 10'920;
    size_t left = pairs.size();
    for (auto next = pairs.begin(); left > 0;) {
        const size_t count = std::min(left, mostInOne);
        const size_t searched = std::bit_floor(count);
        ByteWriter out = tableWriter("kern");
        out.put<uint16_t>(0, 14 + pairSize * count, coverage, count, pairSize * searched,
                          std::bit_width(count) - 1, pairSize * (count - searched));
        for (size_t i = 0; i < count; ++i, ++next)
            out.put<uint16_t>(next->first.first, next->first.second).put<int16_t>(next->second);
        subtables << out.bytes();
        left -= count;
    }
}

} // namespace

QByteArray renumberedKern(const QByteArray& kern, const std::map<int, int>& indices,
                          Notices& notices)
{
    const ByteReader in(kern, Message::tr("The table “%1” is damaged.").arg("kern"));
    const bool isApples = in.at<uint16_t>(0) == 1;
    QByteArrayList subtables;
    bool lost = false;
    qint64 at = isApples ? 8 : 4;
    for (int i = 0; i < in.at<uint16_t>(isApples ? 6 : 2); ++i) {
        const int coverage = in.at<uint16_t>(at + 4);
        const bool isList = isApples ? coverage == 0 : coverage >> 8 == 0;
        const qint64 body = at + (isApples ? 8 : 6);
        if (isList)
            addPairSubtables(subtables, readPairs(in, body, indices), isApples ? 1 : coverage);
        lost = lost || !isList;
        // The length of a long list has wrapped round.
        at = isList ? body + 8 + pairSize * in.at<uint16_t>(body)
                    : at + std::max<qint64>(6, isApples ? in.at<uint32_t>(at)
                                                        : in.at<uint16_t>(at + 2));
    }
    if (lost)
        notices << Message::tr("Left out: the kerning in “kern” that is not a list of pairs.");
    return subtables.isEmpty() ? QByteArray()
                               : tableWriter("kern")
                                     .put<uint16_t>(0, subtables.size())
                                     .putBytes(subtables.join())
                                     .bytes();
}

QByteArray gposOfPairs(const KerningPairs& pairs)
{
    std::map<int, QByteArray> sets;
    for (const auto& [pair, value] : pairs)
        sets[pair.first] +=
            tableWriter("GPOS").put<uint16_t>(pair.second).put<int16_t>(value).bytes();
    for (auto& [left, set] : sets)
        set.prepend(tableWriter("GPOS").put<uint16_t>(set.size() / 4).bytes());
    RuleTable table("GPOS");
    table.addLookup("kern", {pairAdjustment, coveredEntries({1, xAdvance, 0}, sets)});
    return table.bytes();
}

Tables variedKerning(const std::vector<KerningPairs>& masters,
                     const std::vector<Normalized>& places)
{
    constexpr int xAdvanceDevice = 0x40;
    constexpr int variationIndex = 0x8000;
    constexpr int gdefHeaderSize = 18;
    std::map<int, std::set<int>> rights;
    for (const KerningPairs& pairs : masters) {
        for (const auto& entry : pairs)
            rights[entry.first.first].insert(entry.first.second);
    }
    const VariationModel model(places);
    DeltaStore store(places[0].size());
    std::map<int, QByteArray> sets;
    for (const auto& [left, seconds] : rights) {
        ByteWriter records = tableWriter("GPOS");
        ByteWriter devices = tableWriter("GPOS");
        records.put<uint16_t>(seconds.size());
        for (const int right : seconds) {
            std::vector<std::vector<int>> amounts;
            for (const KerningPairs& pairs : masters) {
                const auto found = pairs.find({left, right});
                amounts.push_back({found == pairs.end() ? 0 : found->second});
            }
            records.put<uint16_t>(right).put<int16_t>(amounts[0][0]);
            records.put<uint16_t>(2 + pairSize * std::ssize(seconds) + devices.size());
            devices.put<uint16_t>(0, store.add(model.deltasOf(amounts), 0), variationIndex);
        }
        sets[left] = records.bytes() + devices.bytes();
    }
    RuleTable table("GPOS");
    table.addLookup("kern",
                    {pairAdjustment, coveredEntries({1, xAdvance | xAdvanceDevice, 0}, sets)});
    ByteWriter gdef = tableWriter("GDEF");
    gdef.put<uint16_t>(1, 3, 0, 0, 0, 0, 0).put<uint32_t>(gdefHeaderSize).putBytes(store.bytes());
    return {{"GPOS", table.bytes()}, {"GDEF", gdef.bytes()}};
}

} // namespace zigen
