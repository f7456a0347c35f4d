// https://learn.microsoft.com/typography/opentype/spec/kern

#include "core/formats/layout/table_kern.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"

#include <bit>

namespace zigen {
namespace {

constexpr qint64 pairSize = 6;

using KerningPairs = std::map<std::pair<int, int>, int>;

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

} // namespace zigen
