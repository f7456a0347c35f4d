#include "core/base/files.h"
#include "core/formats/svg/svg_drawing.h"
#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/painting/viewport.h"

#include <QPainter>
#include <QSvgRenderer>
#include <numbers>

namespace zigen::test {

class SvgTest : public QObject {
    Q_OBJECT

    static QByteArray page(const QByteArray& body)
    {
        return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
               "viewBox='0 0 100 100'>" +
               body + "</svg>";
    }

    Outline read(const QByteArray& file, DrawingScale scale = DrawingScale::Page)
    {
        notices_.clear();
        return readSvg(file, "a.svg", info_, scale, notices_).contours;
    }

    /// The share of the pixels in which Qt's SVG renderer draws the file otherwise.
    double differenceFromQt(const QByteArray& file, const Outline& outline) const
    {
        std::array images{QImage(400, 400, QImage::Format_Grayscale8),
                          QImage(400, 400, QImage::Format_Grayscale8)};
        for (QImage& image : images) {
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.setRenderHint(QPainter::Antialiasing);
            if (&image == images.data())
                QSvgRenderer(file).render(&painter);
            else
                painter.fillPath(
                    ui::Viewport::fitting(info_.emSquare(), image.rect()).path(outline), Qt::black);
        }
        double different = 0;
        for (qsizetype i = 0; i < images[0].sizeInBytes(); ++i)
            different +=
                std::abs(images[0].constBits()[i] - images[1].constBits()[i]) > 128 ? 1 : 0;
        return different / static_cast<double>(images[0].sizeInBytes());
    }

    const FontInfo info_ = FontInfo::forNewFont("Test", 1000);
    Notices notices_;

private slots:
    void itLooksAsQtDrawsIt()
    {
        for (const char* body :
             {"<path d='M10,10h30v20H25l-5-5L10 40z m50 0 20 0 0 20z'/>",
              "<path d='M10 50c0-20 20-20 20 0s20 20 20 0S70 10 70 50q10 20-5 30t-30 0T10 50'/>",
              "<path d='M20 50a20 10 30 1 0 30 5A15 15 0 0 1 80 80a1 1 0 0 0-40 0z'/>",
              "<path d='M1e1.5e1l.5.5 40-.5v3E1z'/>",
              "<g transform='translate(50 40)rotate(30) skewX(10)'><rect x='-20' y='-10' "
              "width='40' height='30' rx='8' ry='4' transform='scale(1.2,-1)'/></g>",
              "<circle cx='30' cy='30' r='20'/><ellipse cx='45' cy='40' rx='25' ry='9' "
              "transform='matrix(-1 0 .2 1 90 0)'/>",
              "<polygon points='50,5 20,90 95,35 5,35 80,90' fill-rule='evenodd'/>",
              "<polygon points='50,5 20,90 95,35 5,35 80,90'/><polyline points='0,0 60,0 60,60'/>",
              "<g style='fill-rule:evenodd'><path d='M10 10H60V60H10zM20 20H80V50H20z'/></g>",
              "<path d='M10 10H60V60H10zM20 20H50V50H20zM70 10V60H90V10z'/><rect x='55' y='30' "
              "width='40' height='9'/>",
              "<defs><style>.st0{fill:none} .st1,.st2{fill:#FFFFFF;}</style></defs><rect "
              "class='st2' width='100' height='100'/><rect class='st0' width='90' "
              "height='90'/><rect x='10' y='10' width='50' height='50'/><circle class='st1' "
              "cx='55' cy='35' r='15'/>",
              "<defs><path id='p' d='M0 0H20V30z'/></defs><use xlink:href='#p' x='10' y='20'/><use "
              "xlink:href='#p' transform='rotate(90 40 40)'/><rect display='none' width='99' "
              "height='99'/>"}) {
            const Outline outline = read(page(body));
            QVERIFY2(areaOf(outline) > 10'000, body);
            QVERIFY2(differenceFromQt(page(body), outline) < 0.0005, body);
        }
    }

    void arcsAreTrueToTheCircle()
    {
        // Flags need no space after them.
        COMPARE_NEAR(areaOf(read(page("<path d='M20 50a30 30 0 1060 0 30 30 0 10-60 0'/>"))),
                     std::numbers::pi * 300 * 300, 150);
    }

    void theFilesOfDrawingProgramsAreRead()
    {
        const Box wanted{{100, 480}, {600, 680}};
        QCOMPARE(
            bounds(read(
                "<?xml version='1.0' encoding='utf-8'?><!-- Generator --> <!DOCTYPE svg PUBLIC "
                "'-//W3C//DTD SVG 1.1//EN' 'http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd' "
                "[<!ENTITY ns_svg 'http://www.w3.org/2000/svg'>]> <svg xmlns='&ns_svg;' x='0px' "
                "y='0px' width='500px' height='500px'><switch><foreignObject/><g "
                "i:extraneous='self'> <path d='M50,100h250v100H50V100.01z'/></g></switch></svg>")),
            wanted);
        QCOMPARE(
            bounds(read("<svg:svg xmlns:svg='http://www.w3.org/2000/svg' width='210mm' "
                        "height='210mm' viewBox='10 0 200 200'> <sodipodi:namedview "
                        "id='base'/><svg:g inkscape:groupmode='layer' "
                        "transform='translate(0,-87)'> <svg:path style='fill:#000000;stroke:none' "
                        "sodipodi:d='x' d='m 30,127 h 100 v 40 H 30 Z'/></svg:g></svg:svg>")),
            wanted);
    }

    void whatCannotBeReadIsNamed()
    {
        read(page("<rect width='9' height='9' stroke='red'/><text>字</text>"));
        VERIFY_CONTAINS(notices_.join(' '), QRegularExpression("text.*strokes to paths"));
        VERIFY_CONTAINS(failureOf([&] { read(page("<path d='M0 0 L5 x'/>")); }), "“x”");
        VERIFY_CONTAINS(failureOf([&] { read("<svg><g></svg>"); }), "line 1");
        VERIFY_CONTAINS(
            failureOf([&] { read(page("<g id='a'><use href='#a'/><use href='#a'/></g>")); }),
            "uses itself");
    }

    void aCopiedShapeKeepsItsSize()
    {
        const QByteArray copied = "<svg viewBox='0 0 300 60'><rect width='300' height='60'/></svg>";
        QCOMPARE(bounds(read(copied, DrawingScale::Pasted)), (Box{{350, 350}, {650, 410}}));
        QCOMPARE(bounds(read(copied, DrawingScale::Face)).size(), (Vector{920, 184}));
    }

    void aFolderGoesOutAndComesBack()
    {
        ExchangeFolder folder;
        for (const RealFont& real : {droid, noto}) {
            const Font font = importReal(real, U"永湖");
            const GlyphId id = font.findByCodePoint(U'永').value();
            const QByteArray file = readFile(folder.exported(font, "one.svg", U"永"));
            Notices notices;
            QVERIFY(distanceBetween(
                        readSvg(file, "", font.info(), DrawingScale::Page, notices).contours,
                        resolveOutline(font, id)) < 0.05);
        }
        const Font font = smallFont();
        folder.exported(font, "all/", U"丰三丨");
        QVERIFY(differenceFromQt(readFile(folder.at("all/uni4E30.svg")),
                                 resolveOutline(font, font.findByName("feng").value())) < 0.0005);
        QVERIFY(QFile::rename(folder.at("all/uni4E09.svg"), folder.at("all/三.svg")) &&
                QFile::rename(folder.at("all/uni4E28.svg"), folder.at("all/U+4E28.SVG")));
        folder.write("all/notes.svg", page("<rect width='9' height='9'/>"));
        folder.write("all/五.svg", "<svg");
        const Font back = folder.read(folder.at("all"));
        VERIFY_CONTAINS(folder.notices, QRegularExpression("notes.svg” is not named(.|\n)*五.svg"));
        QCOMPARE(back.codePoints(), font.codePoints());
        for (const char32_t code : font.codePoints())
            QCOMPARE(areaOf(resolveOutline(back, back.findByCodePoint(code).value())),
                     areaOf(resolveOutline(font, font.findByCodePoint(code).value())));
    }
};

ZIGEN_SUITE(SvgTest)

} // namespace zigen::test

#include "svg_test.moc"
