#include "core/formats/sfnt/table_meta.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"

namespace zigen {
namespace {

constexpr qint64 metaHeaderSize = 16;
constexpr qint64 metaRecordSize = 12;

} // namespace

MetaEntries metaEntries(QByteArrayView table)
{
    const ByteReader in(table, Message::tr("The table “%1” is damaged.").arg("meta"));
    MetaEntries entries;
    qint64 total = 0;
    for (qint64 i = 0; !table.isEmpty() && i < in.at<uint32_t>(12); ++i) {
        const qint64 record = metaHeaderSize + metaRecordSize * i;
        const QByteArrayView data =
            in.range(in.at<uint32_t>(record + 4), in.at<uint32_t>(record + 8));
        // Two tags may share their data, but a table in which very many do would fill the memory.
        total += data.size();
        if (total > 4 * table.size())
            throw in.damage();
        entries[in.range(record, 4).toByteArray()] = data.toByteArray();
    }
    return entries;
}

QByteArray metaTable(const MetaEntries& entries)
{
    if (entries.isEmpty())
        return {};
    qint64 offset = metaHeaderSize + metaRecordSize * entries.size();
    ByteWriter out = tableWriter("meta");
    out.put<uint32_t>(1, 0, offset, entries.size());
    for (const auto& [tag, data] : entries.asKeyValueRange()) {
        out.putBytes(tag.leftJustified(4, ' ', true)).put<uint32_t>(offset, data.size());
        offset += data.size();
    }
    return out.putBytes(entries.values().join()).bytes();
}

} // namespace zigen
