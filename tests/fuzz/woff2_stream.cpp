#include "tests/fuzz/woff2_stream.h"

#include <QtEndian>
#include <brotli/decode.h>
#include <brotli/encode.h>
#include <vector>

namespace zigen::test {
namespace {

constexpr int fileLengthField = 8;
constexpr int streamLengthField = 20;
constexpr size_t largestStream = 1'000'000;

const uint8_t* bytesOf(const QByteArray& data)
{
    return static_cast<const uint8_t*>(static_cast<const void*>(data.constData()));
}

QByteArray firstOf(const std::vector<uint8_t>& buffer, size_t size)
{
    return QByteArrayView(buffer.data(), static_cast<qsizetype>(size)).toByteArray();
}

} // namespace

UnpackedWoff2::UnpackedWoff2(const QByteArray& file)
{
    const auto length = qFromBigEndian<quint32>(file.constData() + streamLengthField);
    std::vector<uint8_t> buffer(largestStream);
    for (int padding = 0; padding < 4 && tables.isEmpty(); ++padding) {
        head = file.chopped(length + padding);
        size_t size = buffer.size();
        if (BrotliDecoderDecompress(length, bytesOf(file) + head.size(), &size, buffer.data()) ==
            BROTLI_DECODER_RESULT_SUCCESS)
            tables = firstOf(buffer, size);
    }
}

QByteArray UnpackedWoff2::packedWith(const QByteArray& changed) const
{
    std::vector<uint8_t> buffer(largestStream);
    size_t size = buffer.size();
    BrotliEncoderCompress(1, BROTLI_DEFAULT_WINDOW, BROTLI_MODE_FONT, changed.size(),
                          bytesOf(changed), &size, buffer.data());
    QByteArray file = head + firstOf(buffer, size);
    file.append(-file.size() & 3, '\0');
    qToBigEndian(static_cast<quint32>(file.size()), file.data() + fileLengthField);
    qToBigEndian(static_cast<quint32>(size), file.data() + streamLengthField);
    return file;
}

} // namespace zigen::test
