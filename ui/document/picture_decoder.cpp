#include "ui/document/picture_decoder.h"

#include "ui/document/text.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace zigen::ui {

GreyPicture decodePicture(const QByteArray& file, const QString& shownName)
{
    // Finer than this, a trace follows the grain of the paper. Coarser, it follows the pixels.
    constexpr int tracedSide = 1000;
    QBuffer buffer;
    buffer.setData(file);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QImage image = reader.read();
    if (image.isNull())
        throw Error(Text::tr("“%1” is not a picture that can be read.").arg(shownName));
    QImage paper(image.size(), QImage::Format_RGB32);
    paper.fill(Qt::white);
    QPainter(&paper).drawImage(paper.rect(), image);
    const QSize size =
        paper.size().scaled(tracedSide, tracedSide, Qt::KeepAspectRatio).expandedTo({1, 1});
    paper = paper.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                .convertToFormat(QImage::Format_Grayscale8);
    GreyPicture picture{paper.width(), paper.height(), {}};
    for (int y = 0; y < paper.height(); ++y)
        picture.pixels.append(reinterpret_cast<const char*>(paper.constScanLine(y)), paper.width());
    return picture;
}

} // namespace zigen::ui
