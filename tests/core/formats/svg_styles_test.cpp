// Many spellings of one drawing: a bar of 80 by 10 on a page of 100.

#include "core/base/files.h"
#include "core/formats/svg/svg_drawing.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QImage>

namespace zigen::test {

class SvgStylesTest : public QObject {
    Q_OBJECT

    /// The dark part of what librsvg draws, and its count of pixels.
    std::pair<QRect, int> drawnByLibrsvg(const QByteArray& file) const
    {
        runProgram("rsvg-convert",
                   {"-h", "100", "-b", "white", "-o", f_.at("a.png"), f_.write("a.svg", file)});
        const QImage image(f_.at("a.png"));
        std::pair<QRect, int> dark;
        for (int i = 0; i < image.width() * image.height(); ++i) {
            if (const QPoint p(i % image.width(), i / image.width()); qGray(image.pixel(p)) < 128)
                dark = {dark.first | QRect(p, p), dark.second + 1};
        }
        return dark;
    }

    const FontInfo info_ = FontInfo::forNewFont("Test", 1000);
    ExchangeFolder f_;

private slots:
    void everySpellingGivesTheBar_data()
    {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<bool>("librsvgKnowsIt");
        int number = 0;
        bool known = true;
        const auto add = [&](QByteArray body, const QByteArray& page = "viewBox='0 0 100 100'") {
            body.replace("BAR", "rect x='10' y='45' width='80' height='10'")
                .replace("ALL", "rect width='100' height='100'");
            QTest::addRow("%d", ++number) << "<svg xmlns='http://www.w3.org/2000/svg' "
                                             "xmlns:xlink='http://www.w3.org/1999/xlink' " +
                                                 page + '>' + body + "</svg>"
                                          << known;
        };
        const auto addPaper = [&](std::initializer_list<const char*> colours) {
            for (const QByteArray colour : colours)
                add("<ALL fill='" + colour + "'/><BAR/>");
        };
        const auto addSheets = [&](std::initializer_list<const char*> sheets) {
            for (const QByteArray sheet : sheets)
                add("<style>" + sheet +
                    "</style><g id='a'><ALL class='bg  x' data-k='paper-1'/><BAR id='b'/></g>");
        };
        addPaper({"WHITE", "snow", "#FFF", "#ddd", "#0000", "#00000010", "hsl(0,0%,100%)",
                  "hsla(120,100%,25%,0)", "rgba(0,0,0,0)", "rgb(100%,100%,100%)", "url(#no) none"});
        addSheets({"#a .bg{fill:none}", "g>rect:first-child{display:none}",
                   "rect{fill:#fff}.bg+rect{fill:#000}", "#b{fill:black}rect{fill:none}",
                   ".x{fill:none}.bg{fill:black}.bg.x{fill:white}",
                   ".bg{fill:none!important}#a .bg{fill:black}", "[data-k^=paper]{opacity:0}",
                   "rect:not(#b){fill:none}", "/* } */.bg{fill:none;fill:nonsense}",
                   "*{fill:none}rect:nth-child(2n){fill:navy}",
                   ".bg{fill:none}.bg:hover{fill:black}@font-face{font-family:'a}'}",
                   ".bg{fill:none}@media print{.bg{fill:black}}",
                   "g{color:white}.bg{fill:currentColor}", ".bg{visibility:collapse}"});
        add("<linearGradient id='g'><stop stop-color='white'/></linearGradient><ALL "
            "fill='url(#g)'/><BAR/>");
        add("<g opacity='0.1'><ALL/></g><BAR fill='red'/>");
        add("<switch><ALL requiredExtensions='x'/><ALL "
            "systemLanguage='tlh'/><BAR/><ALL/></switch>");
        add("<symbol id='s' viewBox='0 0 1000 1000'><rect x='100' y='450' width='800' "
            "height='100'/></symbol><use xlink:href='#s'/>");
        add("<symbol id='s' viewBox='0 0 1 1' preserveAspectRatio='none'><rect width='1' "
            "height='1'/></symbol><use href='#s' x='10' y='45' width='80' height='10'/>");
        add("<svg x='10' y='45' width='80' height='10' viewBox='0 0 1 1' "
            "preserveAspectRatio='xMidYMid slice'><rect width='1' height='1'/></svg>");
        add("<svg x='10' width='80' height='55' viewBox='0 0 8 1' "
            "preserveAspectRatio='xMinYMax'><rect width='100%' height='100%'/></svg>");
        add("<clipPath id='c'><BAR/></clipPath><circle cx='50' cy='50' r='49' "
            "clip-path='url(#c)'/>");
        add("<clipPath id='c' clipPathUnits='objectBoundingBox'><rect x='.1' y='.45' width='.8' "
            "height='.1'/></clipPath><ALL clip-path='url(#c)'/>");
        add("<rect x='7.5pt' y='45%' width='8em' height='1em' font-size='10'/>");
        add("<BAR/>", "viewBox='0 0 100 100' width='20ex' height='20ex'");
        add("<rect x='10' y='20' width='80' height='10'/>",
            "viewBox='0 0 100 50' width='200' height='200'");
        add("<rect x='1' y='45' width='8' height='10'/>",
            "viewBox='0 0 10 100' width='200' height='200' preserveAspectRatio='none'");
        add("<rect x='45' y='10' width='10' height='80' style='transform:translate(100px,0px) "
            "rotate(90deg)'/>");

        // Debian's librsvg is older than these, so the specifications alone judge them.
        known = false;
        addPaper({"rgb(0 0 0 / 0%)", "hsl(0deg 0% 100%)", "hwb(0 100% 0%)", "oklch(1 0 0)",
                  "color(srgb 1 1 1)"});
        addSheets({"@media screen and (min-width:1px){.bg{fill:none}}",
                   ":root{--p:white}.bg{fill:var(--p,black)}",
                   ".bg{fill:none}@media (prefers-color-scheme:dark){rect{fill:white!important}}",
                   ".bg{width:0}"});
        add("<rect x='45' y='10' width='10' height='80' transform='rotate(90)' "
            "transform-origin='center'/>");
        add("<rect x='50' y='45' width='40' height='10' "
            "style='transform:scaleX(2);transform-origin:top right;transform-box:fill-box'/>");
        add("<rect x='45' y='10' width='10' height='80' "
            "style='transform:rotate(.25turn);transform-origin:50px 50%'/>");
    }

    void everySpellingGivesTheBar()
    {
        QFETCH(QByteArray, file);
        QFETCH(bool, librsvgKnowsIt);
        Notices notices;
        const Drawing drawing = readSvg(file, "a.svg", info_, DrawingScale::Page, notices);
        QVERIFY2(inkDifference(drawing.contours, {rect(100, 330, 900, 430)}, info_.emSquare()) <
                     0.001,
                 file);
        QCOMPARE(drawing.advance, 1000.0);
        QVERIFY2(!librsvgKnowsIt || drawnByLibrsvg(file) == std::pair(QRect(10, 45, 80, 10), 800),
                 file);
    }

    void inkBeyondTheEmShowsAndComesBack()
    {
        const Drawing drawing{{rect(-100, -370, 400, 1130)}, 500};
        const QByteArray file = svgOf(drawing, info_, "j");
        const QRect dark = drawnByLibrsvg(file).first;
        COMPARE_NEAR(1.0 * dark.height() / dark.width(), 3, 0.1);
        Notices notices;
        const Drawing again = readSvg(file, "a.svg", info_, DrawingScale::Page, notices);
        QCOMPARE(bounds(again.contours), bounds(drawing.contours));
        QCOMPARE(again.advance, 500.0);
    }
};

ZIGEN_SUITE(SvgStylesTest)

} // namespace zigen::test

#include "svg_styles_test.moc"
