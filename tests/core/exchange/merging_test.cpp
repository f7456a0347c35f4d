#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/exchange/merging.h"
#include "core/model/resolve.h"
#include "core/strokes/strokes.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/painting/viewport.h"

#include <QPainter>

namespace zigen::test {

class MergingTest : public QObject {
    Q_OBJECT

    static Outline shapeOf(const Font& font, char32_t code)
    {
        return resolveOutline(font, font.findByCodePoint(code).value());
    }

    /// Grey on off-white, with noise and specks.
    static QImage scanOf(const Font& font, char32_t code, QSize size)
    {
        QImage image(size, QImage::Format_Grayscale8);
        image.fill(QColor(215, 215, 215));
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillPath(
            ui::Viewport::fitting(font.info().emSquare(), image.rect()).path(shapeOf(font, code)),
            QColor(70, 70, 70));
        painter.fillRect(3, 3, 2, 2, Qt::black);
        painter.end();
        Dice dice(5);
        for (uchar& pixel : std::span(image.bits(), image.sizeInBytes()))
            pixel = static_cast<uchar>(pixel + dice.below(30));
        return image;
    }

    Progress progress_;

private slots:
    void glyphsComeWithTheirRadicalsAtOurEm()
    {
        const Font source = importReal(droid, U"江河湖A");
        Font font = smallFont();
        const Merged merged = mergeFont(font, source, IfDrawn::Keep, progress_);
        QCOMPARE(merged.glyphs.size(), source.codePoints().size());
        QVERIFY(!font.glyph(font.findByCodePoint(U'湖').value())->references.empty());
        const double scale = 1000.0 / 256;
        const Affine map{scale, 0, 0,
                         scale, 0, font.info().emBottom - scale * source.info().emBottom};
        for (const char32_t code : {U'江', U'湖'})
            QVERIFY(distanceBetween(shapeOf(font, code), transformed(shapeOf(source, code), map)) <
                    0.6);
        QCOMPARE(font.glyph(font.findByCodePoint(U'江').value())->advanceWidth, 1000);

        const Font once = font;
        QCOMPARE(mergeFont(font, source, IfDrawn::Replace, progress_).radicals, 0U);
        QCOMPARE(differenceBetween(font, once), "");
    }

    void lettersStayOnTheBaselineAndVerticalFormsComeAlong()
    {
        ExchangeFolder folder;
        FontInfo info = FontInfo::forNewFont("Low", 2000);
        info.emBottom = -500;
        Font font(info);
        mergeFont(font, importReal(noto, U"E。"), IfDrawn::Keep, progress_);
        QCOMPARE(bounds(shapeOf(font, U'E')).min.y, 0);
        VERIFY_CONTAINS(shaped(folder.exported(font), "。", {"--direction=ttb"}), "uni3002.vert");
    }

    void whatIsDrawnStaysUnlessAsked()
    {
        Font source = smallFont();
        source.edit(source.findByName("stem").value(),
                    [](Glyph& glyph) { glyph.contours = {rect(0, 0, 10, 900)}; });
        Font font = smallFont();
        font.remove(font.findByName("feng").value());
        const Outline mine = shapeOf(font, U'丨');
        VERIFY_CONTAINS(mergeFont(font, source, IfDrawn::Keep, progress_).summary(), "丨 stem");
        QCOMPARE(shapeOf(font, U'丨'), mine);
        QCOMPARE(shapeOf(font, U'丰'), shapeOf(source, U'丰'));
        mergeFont(font, source, IfDrawn::Replace, progress_);
        QCOMPARE(shapeOf(font, U'丨'), shapeOf(source, U'丨'));
        QCOMPARE(font.glyphCount(), source.glyphCount());
    }

    void aScanIsTracedIntoStrokes()
    {
        ExchangeFolder folder;
        const Font font = importReal(noto, U"田正国永");
        for (const char32_t code : font.codePoints()) {
            const QString path =
                folder.at(nameForCodePoint(code) + (code == U'永' ? ".jpg" : ".png"));
            QVERIFY(scanOf(font, code, {600, 600}).save(path));
            const Outline traced = shapeOf(folder.read(path), code);
            const Outline drawn = shapeOf(font, code);
            QVERIFY(distanceBetween(traced, drawn) < 14);
            QCOMPARE(traced.size(), drawn.size());
            QVERIFY(pointCount(traced) < 2 * pointCount(drawn));
            if (code != U'永')
                QCOMPARE(findStrokes(traced, {}).size(), findStrokes(drawn, {}).size());
        }
        QVERIFY(scanOf(font, U'田', {900, 400}).save(folder.at("田.png")));
        const Box ink = bounds(shapeOf(folder.read(folder.at("田.png")), U'田'));
        COMPARE_NEAR(std::max(ink.size().x, ink.size().y), 920, 4);
        QImage blank(50, 50, QImage::Format_RGB32);
        blank.fill(Qt::white);
        QVERIFY(blank.save(folder.at("白.png")));
        VERIFY_CONTAINS(failureOf([&] { folder.read(folder.at("白.png")); }),
                        "nothing dark enough");
    }

    void aTracedSweepHasNoFacets()
    {
        const auto slantedLines = [](const Outline& outline) {
            double sum = 0;
            for (const Contour& contour : outline) {
                for (const Segment& segment : contour.segments()) {
                    const Vector chord = segment.curve.end() - segment.curve.start();
                    if (segment.curve.degree == 1 &&
                        std::min(std::abs(chord.x), std::abs(chord.y)) > 30)
                        sum += chord.length();
                }
            }
            return sum;
        };
        ExchangeFolder folder;
        const Font font = importReal(sungti, U"人八入大父永");
        double traced = 0;
        double drawn = 0;
        for (const char32_t code : font.codePoints()) {
            const QString path = folder.at(nameForCodePoint(code) + ".png");
            QVERIFY(scanOf(font, code, {700, 700}).save(path));
            traced += slantedLines(shapeOf(folder.read(path), code));
            drawn += slantedLines(shapeOf(font, code));
        }
        // The outlines are more than 20 ems long.
        QVERIFY(traced < drawn + 4 * font.info().unitsPerEm);
    }

    void theProofSheetShowsEveryGlyph()
    {
        ExchangeFolder folder;
        const Font font = importReal(sungti, everyNthCharacter(53));
        const Outcome text = runProgram("pdftotext", {folder.exported(font, "a.pdf"), "-"});
        QCOMPARE(text.err, "");
        QCOMPARE(text.out.count("U+"), std::ssize(font.codePoints()));
        QCOMPARE(text.out.count('\f'), 2);

        Font one(font.info());
        addGlyph(one, "half", {rect(0, font.info().emBottom, 512, font.info().emSquare().max.y)},
                 U'一');
        QCOMPARE(runProgram("pdftoppm", {"-r", "72", "-gray", "-singlefile",
                                         folder.exported(one, "b.pdf"), folder.at("b")})
                     .err,
                 "");
        const QImage page(folder.at("b.pgm"));
        QVERIFY(qGray(page.pixel(58, 93)) < 10 && qGray(page.pixel(82, 93)) > 245);
    }
};

ZIGEN_SUITE(MergingTest)

} // namespace zigen::test

#include "merging_test.moc"
