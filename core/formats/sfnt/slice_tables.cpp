#include "core/formats/sfnt/slice_tables.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/table_directory.h"

namespace zigen {
namespace {

QByteArray postWithoutNames(const QByteArray& post)
{
    constexpr qsizetype headerSize = 32;
    return post.left(headerSize).replace(0, 4, QByteArray("\0\3\0\0", 4));
}

/// `cmapTable` writes format 4, and then format 12 as its second and last records. Where both say
/// the same, and there are no variation sequences, the first is enough.
QByteArray cmapSaidOnce(const QByteArray& cmap)
{
    // More ranges might not all fit in format 4.
    constexpr qint64 mostRanges = 8000;
    constexpr int shortHeaderSize = 20;
    const ByteReader in(cmap, Message::tr("The table “%1” is damaged.").arg("cmap"));
    if (in.at<uint16_t>(2) != 4)
        return cmap;
    const qint64 narrow = in.at<uint32_t>(8);
    const qint64 wide = in.at<uint32_t>(16);
    const qint64 ranges = in.at<uint32_t>(wide + 12);
    if (ranges > mostRanges || in.at<uint32_t>(wide + 8 + 12 * ranges) >= 0xFFFF)
        return cmap;
    ByteWriter out = tableWriter("cmap");
    out.put<uint16_t>(0, 2, 0, 3).put<uint32_t>(shortHeaderSize);
    out.put<uint16_t>(3, 1).put<uint32_t>(shortHeaderSize);
    return out.putBytes(cmap.sliced(narrow, wide - narrow)).bytes();
}

} // namespace

QByteArray withLeanTables(const QByteArray& file, bool isFirstSlice)
{
    Tables tables;
    for (const auto& [tag, bytes] : readTables(file, 0, {}))
        tables[tag] = bytes.toByteArray();
    tables["post"] = postWithoutNames(tables["post"]);
    tables["cmap"] = cmapSaidOnce(tables["cmap"]);
    if (!isFirstSlice) {
        tables.erase("BASE");
        tables.erase("meta");
    }
    return assembleTables(tables);
}

} // namespace zigen
