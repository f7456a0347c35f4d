// https://www.w3.org/TR/WOFF/ and https://www.w3.org/TR/WOFF2/

#include "core/formats/sfnt/web_font.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/table_directory.h"

#include <brotli/encode.h>
#include <woff2/decode.h>
#include <woff2/encode.h>

namespace zigen {
namespace {

constexpr qint64 largestUnpackedFont = 400'000'000;

const uint8_t* unsignedBytes(const QByteArray& bytes)
{
    return reinterpret_cast<const uint8_t*>(bytes.constData());
}

QByteArray unpackWoff(const QByteArray& file, const ByteReader& in)
{
    Tables tables;
    qint64 total = 0;
    for (qint64 i = 0; i < in.at<uint16_t>(12); ++i) {
        const qint64 record = 44 + 20 * i;
        const qint64 length = in.at<uint32_t>(record + 12);
        QByteArray table =
            in.range(in.at<uint32_t>(record + 4), in.at<uint32_t>(record + 8)).toByteArray();
        total += length;
        if (total > largestUnpackedFont)
            throw in.damage();
        if (table.size() < length)
            table = qUncompress(in.range(record + 12, 4).toByteArray() + table);
        if (table.size() != length)
            throw in.damage();
        tables[in.range(record, 4).toByteArray()] = table;
    }
    if (tables.empty())
        throw in.damage();
    return assembleTables(tables).replace(0, 4, file.sliced(4, 4));
}

/// Whether a glyph that is not a composite has the flag for overlapping contours.
bool hasSimpleOverlap(const TableViews& tables)
{
    constexpr int overlapFlag = 0x40;
    const auto reader = [&](const char* tag) {
        return ByteReader(tables.at(tag), Message::tr("The table “%1” is damaged.").arg(tag));
    };
    const ByteReader glyf = reader("glyf");
    const ByteReader loca = reader("loca");
    const bool isLong = reader("head").at<int16_t>(50) != 0;
    const auto start = [&](qint64 i) {
        return isLong ? qint64{loca.at<uint32_t>(4 * i)} : 2 * qint64{loca.at<uint16_t>(2 * i)};
    };
    for (qint64 i = 0, count = reader("maxp").at<uint16_t>(4); i < count; ++i) {
        const qint64 contours = start(i) < start(i + 1) ? glyf.at<int16_t>(start(i)) : 0;
        const qint64 program = start(i) + 10 + 2 * contours;
        if (contours > 0 &&
            (glyf.at<uint8_t>(program + 2 + glyf.at<uint16_t>(program)) & overlapFlag) != 0)
            return true;
    }
    return false;
}

QByteArray base128(qsizetype value)
{
    QByteArray digits(1, static_cast<char>(value & 0x7F));
    while ((value >>= 7) > 0)
        digits.prepend(static_cast<char>(0x80 | (value & 0x7F)));
    return digits;
}

/// With every table as it is. Nothing if Brotli fails.
QByteArray untransformedWoff2(const QByteArray& trueType, const TableViews& tables, int quality)
{
    constexpr int headerSize = 48;
    constexpr char spelledTag = 0x3F;
    constexpr char nullTransformOfGlyphs = '\xC0';
    QByteArray directory;
    QByteArray data;
    for (const auto& [tag, bytes] : tables) {
        // Some decoders know these two only by their numbers.
        directory += tag == "glyf"   ? QByteArray(1, nullTransformOfGlyphs | 10)
                     : tag == "loca" ? QByteArray(1, nullTransformOfGlyphs | 11)
                                     : spelledTag + tag;
        directory += base128(bytes.size());
        data.append(bytes);
    }
    size_t size = BrotliEncoderMaxCompressedSize(data.size());
    QByteArray packed(static_cast<qsizetype>(size), '\0');
    if (BrotliEncoderCompress(quality, BROTLI_DEFAULT_WINDOW, BROTLI_MODE_FONT, data.size(),
                              unsignedBytes(data), &size,
                              reinterpret_cast<uint8_t*>(packed.data())) == BROTLI_FALSE)
        return {};
    packed.truncate(static_cast<qsizetype>(size));
    const qsizetype length = (headerSize + directory.size() + packed.size() + 3) / 4 * 4;
    ByteWriter out = tableWriter("wOF2");
    out.putBytes("wOF2" + trueType.first(4)).put<uint32_t>(length).put<uint16_t>(tables.size(), 0);
    out.put<uint32_t>(trueType.size(), size).put<uint16_t>(1, 0).put<uint32_t>(0, 0, 0, 0, 0);
    return out.putBytes(directory).putBytes(packed).bytes().leftJustified(length, '\0');
}

/// Nothing if the library fails.
QByteArray transformedWoff2(const QByteArray& trueType, int quality)
{
    woff2::WOFF2Params parameters;
    parameters.brotli_quality = quality;
    size_t size = woff2::MaxWOFF2CompressedSize(unsignedBytes(trueType), trueType.size());
    QByteArray packed(static_cast<qsizetype>(size), '\0');
    return woff2::ConvertTTFToWOFF2(unsignedBytes(trueType), trueType.size(),
                                    reinterpret_cast<uint8_t*>(packed.data()), &size, parameters)
               ? packed.first(static_cast<qsizetype>(size))
               : QByteArray();
}

} // namespace

QByteArray unpackedFont(const QByteArray& file, const QString& path)
{
    const ByteReader in(
        file, Message::tr("“%1” is a damaged web font: it cannot be unpacked.").arg(path));
    if (file.startsWith("wOFF"))
        return unpackWoff(file, in);
    if (!file.startsWith("wOF2"))
        return file;
    std::string font;
    woff2::WOFF2StringOut out(&font);
    out.SetMaxSize(largestUnpackedFont);
    if (!woff2::ConvertWOFF2ToTTF(unsignedBytes(file), file.size(), &out))
        throw in.damage();
    return {font.data(), static_cast<qsizetype>(out.Size())};
}

QByteArray woff2Of(const QByteArray& trueType)
{
    // Brotli's best level takes seconds for each megabyte, and cannot be cancelled.
    constexpr qsizetype largestAtBestLevel = 1'000'000;
    const int quality = trueType.size() <= largestAtBestLevel ? 11 : 9;
    // The transform of `glyf` packs tighter, but the usual encoder and many decoders lose that flag
    // in it, and overlaps then show as dark seams or as holes.
    const TableViews tables = readTables(trueType, 0, {});
    QByteArray packed = hasSimpleOverlap(tables) ? untransformedWoff2(trueType, tables, quality)
                                                 : transformedWoff2(trueType, quality);
    if (packed.isEmpty())
        throw Error(Message::tr("The font could not be packed as WOFF2."));
    return packed;
}

} // namespace zigen
