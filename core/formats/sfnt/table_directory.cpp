#include "core/formats/sfnt/table_directory.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"

#include <bit>

namespace zigen {
namespace {

constexpr qint64 directoryHeaderSize = 12;
constexpr qint64 tableRecordSize = 16;

uint32_t checksum(const QByteArray& bytes)
{
    uint32_t sum = 0;
    const qsizetype whole = bytes.size() / 4 * 4;
    for (qsizetype i = 0; i < whole; i += 4)
        sum += qFromBigEndian<uint32_t>(bytes.constData() + i);
    for (qsizetype i = whole; i < bytes.size(); ++i)
        sum += static_cast<uint32_t>(static_cast<uint8_t>(bytes[i])) << (24 - 8 * (i % 4));
    return sum;
}

ByteReader directoryReader(QByteArrayView file, const QString& path)
{
    return {file, Message::tr("“%1” is truncated: it ends inside its table directory.").arg(path)};
}

} // namespace

QByteArray assembleTables(const Tables& tables)
{
    const auto count = static_cast<qint64>(tables.size());
    const auto searched = static_cast<qint64>(std::bit_floor(tables.size()));
    ByteWriter out(Message::tr("the table directory"));
    out.put<uint32_t>(0x00010000);
    out.put<uint16_t>(count, searched * tableRecordSize, std::bit_width(tables.size()) - 1,
                      (count - searched) * tableRecordSize);
    qint64 offset = directoryHeaderSize + count * tableRecordSize;
    qint64 headOffset = 0;
    for (const auto& [tag, bytes] : tables) {
        out.putBytes(tag).put<uint32_t>(checksum(bytes), offset, bytes.size());
        headOffset = tag == "head" ? offset : headOffset;
        offset += (bytes.size() + 3) / 4 * 4;
    }
    for (const auto& [tag, bytes] : tables)
        out.putBytes(bytes).padTo(4);

    QByteArray file = out.bytes();
    constexpr qint64 adjustmentInHead = 8;
    const uint32_t adjustment = 0xB1B0AFBA - checksum(file);
    if (headOffset > 0 && tables.at("head").size() >= adjustmentInHead + 4)
        qToBigEndian(adjustment, file.data() + headOffset + adjustmentInHead);
    return file;
}

int countFaces(QByteArrayView file, const QString& path)
{
    if (file.startsWith("ttcf"))
        return std::max(0, directoryReader(file, path).at<int32_t>(8));
    if (file.startsWith(QByteArrayView("\0\1\0\0", 4)) || file.startsWith("OTTO") ||
        file.startsWith("true"))
        return 1;
    if (file.isEmpty())
        throw Error(Message::tr("“%1” is not a font: the file is empty.").arg(path));
    throw Error(
        Message::tr(
            "“%1” is not a font: it does not start as a TTF, an OTF, a WOFF or a collection does.")
            .arg(path));
}

TableViews readTables(QByteArrayView file, int face, const QString& path)
{
    const int faces = countFaces(file, path);
    if (face < 0 || face >= faces)
        throw Error(Message::tr("“%1” has no face %2: its faces are numbered 0 to %3.")
                        .arg(path, QString::number(face), QString::number(faces - 1)));
    const ByteReader in = directoryReader(file, path);
    const qint64 start =
        file.startsWith("ttcf") ? in.at<uint32_t>(directoryHeaderSize + 4LL * face) : 0;
    TableViews tables;
    for (int i = 0; i < in.at<uint16_t>(start + 4); ++i) {
        const qint64 record = start + directoryHeaderSize + i * tableRecordSize;
        const QByteArray tag = in.range(record, 4).toByteArray();
        const qint64 offset = in.at<uint32_t>(record + 8);
        const qint64 length = in.at<uint32_t>(record + 12);
        if (offset + length > file.size()) {
            throw Error(
                Message::tr(
                    "“%1” is truncated: it has %2 bytes, and its table “%3” runs to byte %4.")
                    .arg(path, QString::number(file.size()), QString::fromLatin1(tag).trimmed(),
                         QString::number(offset + length)));
        }
        tables[tag] = in.range(offset, length);
    }
    return tables;
}

} // namespace zigen
