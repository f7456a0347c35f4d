// https://www.w3.org/TR/WOFF/ and https://www.w3.org/TR/WOFF2/

#include "core/formats/sfnt/web_font.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/table_directory.h"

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
    woff2::WOFF2Params parameters;
    parameters.brotli_quality = trueType.size() <= largestAtBestLevel ? 11 : 9;
    size_t size = woff2::MaxWOFF2CompressedSize(unsignedBytes(trueType), trueType.size());
    QByteArray packed(static_cast<qsizetype>(size), '\0');
    if (!woff2::ConvertTTFToWOFF2(unsignedBytes(trueType), trueType.size(),
                                  reinterpret_cast<uint8_t*>(packed.data()), &size, parameters))
        throw Error(Message::tr("The font could not be packed as WOFF2."));
    return packed.first(static_cast<qsizetype>(size));
}

} // namespace zigen
