#include "tests/screenshots/album.h"

#include "core/model/resolve.h"

#include <QTest>

namespace zigen::test {

Album::Album(const QString& folder) : folder_(folder)
{
    folder_.mkpath(".");
}

void Album::keep(const QString& name, const QImage& picture) const
{
    if (const QString path = folder_.filePath(name + ".png"); !picture.save(path, nullptr, 0))
        throw Error("Cannot write " + path);
}

void Album::keepWindow(const QString& name, const EditorDriver& driver) const
{
    keepWidget(name, driver, driver.window());
}

void Album::keepWidget(const QString& name, const EditorDriver& driver, QWidget& widget) const
{
    // The second wait is for what the first one's painting asked for.
    for (int round = 0; round < 2; ++round) {
        driver.settle();
        QTest::qWait(300);
    }
    keep(name, widget.grab().toImage().convertToFormat(QImage::Format_RGB32));
}

void Album::keepRows(const QString& name, const std::vector<Row>& rows) const
{
    constexpr int cell = 56;
    const int captionWidth = rows.front().caption.isEmpty() ? 4 : 110;
    const auto columns = static_cast<int>(rows.front().text.size());
    QImage image(captionWidth + columns * cell, static_cast<int>(rows.size()) * (cell + 6),
                 QImage::Format_Grayscale8);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int top = 3; const auto& [font, text, caption, ink] : rows) {
        painter.setPen(ink);
        painter.drawText(QRect(8, top, captionWidth, cell), Qt::AlignVCenter, caption);
        for (int left = captionWidth; const char32_t code : text.toStdU32String()) {
            const QRect area(std::exchange(left, left + cell), top, cell - 2, cell - 2);
            if (const auto id = font.findByCodePoint(code))
                painter.fillPath(ui::Viewport::fitting(font.info().emSquare(), area)
                                     .path(resolveOutline(font, *id)),
                                 ink);
        }
        top += cell + 6;
    }
    painter.end();
    keep(name, image);
}

} // namespace zigen::test
