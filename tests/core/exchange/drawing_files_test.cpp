#include "core/base/files.h"
#include "core/geometry/placement.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/base/picture_decoder.h"
#include "ui/painting/viewport.h"

#include <QPainter>

namespace zigen::test {

class DrawingFilesTest : public QObject {
    Q_OBJECT

    Font readFolder(const QStringList& files)
    {
        QDir(f_.at("in")).removeRecursively();
        for (const QString& file : files)
            f_.write("in/" + file,
                     file.contains("blank")
                         ? "<svg viewBox='0 0 60 100'/>"
                         : "<svg viewBox='0 0 100 100'><rect width='9' height='9'/></svg>");
        return f_.read(f_.at("in"));
    }

    static QString charactersOf(const Font& font)
    {
        const std::vector<char32_t> codes = font.codePoints();
        return QString::fromUcs4(codes.data(), std::ssize(codes)).mid(1);
    }

    /// A box with a small counter, and a dot well apart from it.
    static Outline character()
    {
        Outline outline{rect(0, 0, 600, 700), rect(270, 300, 330, 360), rect(840, 840, 900, 900)};
        outline[1].reverse();
        return outline;
    }

    /// On grainy paper, with some dust far away.
    static QImage scan(QSize page, int side)
    {
        QImage image(page, QImage::Format_Grayscale8);
        Dice dice(1);
        for (uchar& pixel : std::span(image.bits(), image.sizeInBytes()))
            pixel = static_cast<uchar>(225 + dice.below(25));
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        const QRect place(page.width() / 3, page.height() / 4, side, side);
        painter.fillPath(ui::Viewport::fitting(bounds(character()), place).path(character()),
                         Qt::black);
        painter.fillRect(page.width() - 50, page.height() - 90, side / 40, side / 40, Qt::black);
        return image;
    }

    ExchangeFolder f_;

private slots:
    void foldersAreReadInDepth()
    {
        const Font font =
            readFolder({"u4e00.svg", "kana/deep/U+30FC.SVG", "old/一.svg", ".git/二.svg",
                        "notes.txt", "blank/u3000.svg", "blank/三.svg"});
        QCOMPARE(charactersOf(font), "\u3000ー一");
        QCOMPARE(font.glyph(font.findByCodePoint(0x3000).value())->advanceWidth, 600.0);
        for (const char* passedOver : {"old/一.svg", "notes.txt", "三.svg"})
            VERIFY_CONTAINS(f_.notices, passedOver);
    }

    void digitsAreDecimalUnlessTheFolderShowsOtherwise()
    {
        QCOMPARE(charactersOf(readFolder({"20013.svg", "8220.svg", "65.svg", "7.svg"})), "7A“中");
        VERIFY_CONTAINS(f_.notices, "decimal");
        QCOMPARE(charactersOf(readFolder({"20013.svg", "4E00.svg"})), "一𠀓");
        QCOMPARE(charactersOf(readFolder({"5973.svg", "0041.svg"})), "A女");
    }

    void aVerticalFormMayBeNamedAsItsCharacterIs()
    {
        for (const QString stem : {"u30fc", "U+30FC", "ー", "12540", "30fc"}) {
            const Font font = readFolder({stem + ".svg", stem + ".vert.svg"});
            VERIFY_CONTAINS(shaped(f_.exported(font), "ー", {"--direction=ttb"}), "uni30FC.vert");
        }
    }

    void aSmallCharacterOnALargePageKeepsItsDetail_data()
    {
        QTest::addColumn<QSize>("page");
        QTest::addColumn<int>("side");
        QTest::addColumn<QString>("name");
        QTest::newRow("20 mm on A4 at 300 dpi") << QSize(2480, 3508) << 236 << "一.png";
        QTest::newRow("A4 at 600 dpi") << QSize(4961, 7016) << 472 << "一.tif";
        QTest::newRow("48 megapixels") << QSize(8000, 6000) << 3000 << "一.jpg";
    }

    void aSmallCharacterOnALargePageKeepsItsDetail()
    {
        QFETCH(QSize, page);
        QFETCH(int, side);
        QFETCH(QString, name);
        const QImage image = scan(page, side);
        QVERIFY((name.endsWith("jpg") ? image.convertToFormat(QImage::Format_RGB32) : image)
                    .save(f_.at(name), nullptr, name.endsWith("png") ? 90 : -1));
        const Font font = f_.read(f_.at(name));
        const Outline traced = font.glyph(font.findByCodePoint(U'一').value())->contours;
        QCOMPARE(traced.size(), 3U);
        const Box face = font.info().faceFrame(U'一').value();
        QVERIFY(distanceBetween(
                    traced, transformed(character(), mapBetween(bounds(character()), face))) < 12);
    }

    void aPictureThatIsCutShortIsRefused()
    {
        for (const QString format : {"jpg", "png", "bmp", "tif", "pgm"}) {
            QVERIFY(scan({300, 300}, 100).save(f_.at("a." + format)));
            const QByteArray whole = readFile(f_.at("a." + format));
            QCOMPARE(ui::decodePicture(whole + "a trailer", "a").width, 300);
            QVERIFY2(!failureOf([&] {
                          ui::decodePicture(whole.first(whole.size() * 2 / 3), "a");
                      }).isEmpty(),
                     qPrintable(format));
        }
    }
};

ZIGEN_SUITE(DrawingFilesTest)

} // namespace zigen::test

#include "drawing_files_test.moc"
