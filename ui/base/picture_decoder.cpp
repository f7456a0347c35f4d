#include "ui/base/picture_decoder.h"

#include "ui/base/text.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QtEndian>

namespace zigen::ui {
namespace {

constexpr qint64 mostPixels = 150'000'000;

/// Whether its last scan is followed by the mark that ends a JPEG file.
bool isWholeJpeg(const QByteArray& file)
{
    constexpr uint8_t endOfImage = 0xD9;
    // Only from here on do markers have a length, by which an embedded thumbnail is stepped over.
    constexpr uint8_t firstSegment = 0xC0;
    for (qsizetype at = 2; (at = file.indexOf('\xFF', at)) >= 0 && at + 1 < file.size();) {
        const auto marker = static_cast<uint8_t>(file[at + 1]);
        if (marker == endOfImage)
            return true;
        const bool hasLength =
            marker >= firstSegment && marker != 0xFF && (marker < 0xD0 || marker > endOfImage);
        at += hasLength && at + 4 <= file.size()
                  ? 2 + qFromBigEndian<quint16>(file.constData() + at + 2)
                  : 1;
    }
    return false;
}

/// For the formats of which Qt makes up the missing part.
bool isCutShort(const QByteArray& file, const QByteArray& format)
{
    if (format == "bmp")
        return file.size() < 6 || qFromLittleEndian<quint32>(file.constData() + 2) > file.size();
    if (format == "gif")
        return !file.right(64).contains(QByteArrayView("\0;", 2));
    return format == "jpeg" && !isWholeJpeg(file);
}

} // namespace

QImage readPicture(const QByteArray& file, const QString& shownName)
{
    // In megabytes.
    QImageReader::setAllocationLimit(mostPixels * 6 / 1'000'000);
    QBuffer buffer;
    buffer.setData(file);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (reader.format().isEmpty() &&
        (file.startsWith("II*") || file.startsWith(QByteArrayView("MM\0*", 4))) &&
        !QImageReader::supportedImageFormats().contains("tiff"))
        throw Error(Text::tr("“%1” is a TIFF file, and Qt’s plug-in for those is not installed.")
                        .arg(shownName));
    if (isCutShort(file, reader.format()))
        throw Error(Text::tr("“%1” is cut short. Copy or save it again.").arg(shownName));
    if (const QSize size = reader.size(); qint64{size.width()} * size.height() > mostPixels)
        throw Error(Text::tr("“%1” has more than %2 million pixels.")
                        .arg(shownName, QString::number(mostPixels / 1'000'000)));
    QImage image = reader.read();
    if (image.isNull())
        throw Error(Text::tr("“%1” is not a picture that can be read.").arg(shownName));
    return image;
}

GreyPicture decodePicture(const QByteArray& file, const QString& shownName)
{
    constexpr int rowsAtOnce = 64;
    const QImage image = readPicture(file, shownName);
    GreyPicture picture{image.width(), image.height(),
                        QByteArray(qsizetype{image.width()} * image.height(), '\0')};
    char* next = picture.pixels.data();
    QImage strip(image.width(), rowsAtOnce, QImage::Format_RGB32);
    for (int top = 0; top < image.height(); top += rowsAtOnce) {
        strip.fill(Qt::white);
        QPainter(&strip).drawImage(strip.rect(), image.copy(strip.rect().translated(0, top)));
        for (int y = 0; y < std::min(rowsAtOnce, image.height() - top); ++y) {
            const auto* row = reinterpret_cast<const QRgb*>(strip.constScanLine(y));
            next = std::transform(row, row + image.width(), next,
                                  [](QRgb colour) { return static_cast<char>(qGray(colour)); });
        }
    }
    return picture;
}

} // namespace zigen::ui
