// https://learn.microsoft.com/typography/opentype/spec/otvarcommonformats#item-variation-store

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/variation_tables.h"

namespace zigen {
namespace {

/// The operand of the operator `vstore` in the top dictionary. Zero if it has none.
qint64 storeOffsetOf(const ByteReader& in)
{
    constexpr int vstore = 24;
    qint64 operand = 0;
    const qint64 end = qint64{in.at<uint8_t>(2)} + in.at<uint16_t>(3);
    for (qint64 at = in.at<uint8_t>(2); at < end;) {
        const int byte = in.at<uint8_t>(at++);
        if (byte == vstore)
            return operand;
        if (byte == 28 || byte == 29) {
            operand = byte == 28 ? in.at<int16_t>(at) : in.at<int32_t>(at);
            at += byte == 28 ? 2 : 4;
        } else if (byte == 30) {
            while ((in.at<uint8_t>(at++) & 0x0F) != 0x0F) {
            }
        } else if (byte >= 247) {
            operand = (byte - 247) * 256 + in.at<uint8_t>(at++) + 108;
        } else {
            operand = byte - 139;
            at += byte == 12 ? 1 : 0;
        }
    }
    return 0;
}

} // namespace

int DeltaStore::add(const std::vector<Delta>& deltas, size_t position)
{
    Row row;
    for (const auto& [support, amounts] : deltas) {
        if (amounts[position] != 0)
            row[regions_.try_emplace(support, static_cast<int>(regions_.size())).first->second] =
                amounts[position];
    }
    return rows_.try_emplace(row, static_cast<int>(rows_.size())).first->second;
}

QByteArray DeltaStore::bytes() const
{
    constexpr int headerSize = 12;
    QByteArrayList regions(std::ssize(regions_));
    for (const auto& [support, index] : regions_) {
        ByteWriter out = tableWriter("HVAR");
        for (const Tent& tent : support)
            out.put<int16_t>(f2Dot14(tent.from), f2Dot14(tent.peak), f2Dot14(tent.to));
        regions[index] = out.bytes();
    }
    QByteArrayList rows(std::ssize(rows_));
    for (const auto& [row, index] : rows_) {
        ByteWriter out = tableWriter("HVAR");
        for (int region = 0; region < regions.size(); ++region)
            out.put<int16_t>(row.contains(region) ? row.at(region) : 0);
        rows[index] = out.bytes();
    }
    const QByteArray regionBytes = regions.join();
    ByteWriter out = tableWriter("HVAR");
    out.put<uint16_t>(1).put<uint32_t>(headerSize).put<uint16_t>(1);
    out.put<uint32_t>(headerSize + 4 + regionBytes.size());
    out.put<uint16_t>(axisCount_, regions.size()).putBytes(regionBytes);
    out.put<uint16_t>(rows.size(), regions.size(), regions.size());
    for (int region = 0; region < regions.size(); ++region)
        out.put<uint16_t>(region);
    return out.putBytes(rows.join()).bytes();
}

std::vector<Support> supportsInCff2(QByteArrayView cff2, size_t axisCount)
{
    const ByteReader in(cff2, Message::tr("The table “%1” is damaged.").arg("CFF2"));
    // The store has its length before it.
    const qint64 store = storeOffsetOf(in) + 2;
    if (store == 2)
        return {};
    qint64 at = store + in.at<uint32_t>(store + 2);
    if (in.at<uint16_t>(at) != axisCount)
        throw in.damage();
    std::vector<Support> supports(in.at<uint16_t>(at + 2));
    at += 4;
    for (Support& support : supports) {
        for (size_t i = 0; i < axisCount; ++i, at += 6)
            support.push_back({in.at<int16_t>(at) / partsOfF2Dot14,
                               in.at<int16_t>(at + 2) / partsOfF2Dot14,
                               in.at<int16_t>(at + 4) / partsOfF2Dot14});
    }
    return supports;
}

} // namespace zigen
