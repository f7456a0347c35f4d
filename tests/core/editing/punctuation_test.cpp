#include "core/editing/punctuation.h"
#include "core/family/family_edits.h"
#include "core/geometry/ink.h"
#include "core/model/character_choice.h"
#include "core/model/resolve.h"
#include "core/pen/stroke_styles.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"

namespace zigen::test {

class PunctuationTest : public QObject {
    Q_OBJECT

    /// Widths are in thousandths of the em.
    static Font crossOf(int em, double stem, double bar, Region region = Region::China)
    {
        FontInfo info = newFont("Test", em).info();
        info.region = region;
        Font font(info);
        addGlyph(font, "cross",
                 transformed({rect(80, 350, 920, 350 + bar), rect(450, -50, 450 + stem, 810)},
                             Affine::scaling(em / 1000.0, em / 1000.0)),
                 U'十');
        return font;
    }

    static Outline inkOf(const Font& font, char32_t code)
    {
        return resolveOutline(font, font.findByCodePoint(code).value());
    }

    std::vector<GlyphId> addTo(Font& font)
    {
        Family family(font);
        std::vector<GlyphId> made = addPunctuation(family, progress_);
        font = family.base();
        return made;
    }

    Progress progress_;

private slots:
    void everyMarkIsCleanAndKeepsToItsHalfAtAnyWeight()
    {
        for (const auto& [em, stem, bar] : {std::tuple(1000, 30, 30),
                                            {1000, 64, 28},
                                            {2048, 70, 66},
                                            {1000, 130, 120},
                                            {1024, 140, 50}}) {
            Font font = crossOf(em, stem, bar);
            if (em == 2048)
                addModelStrokes(font, StrokeStyle::Rounded);
            QVERIFY(lacksPunctuation(font));
            const std::vector<GlyphId> made = addTo(font);
            QCOMPARE(made.size(), 27U);
            QVERIFY(!lacksPunctuation(font));
            for (const GlyphId id : made) {
                const Outline ink = resolveOutline(font, id);
                const QByteArray name =
                    font.identity(id).label().toUtf8() + QByteArray::number(stem);
                QVERIFY2(Ink(ink, 0.5).selfCrossings().empty(), name);
                QVERIFY2(patchesIn(ink, font.info()).specks == 0, name);
                for (const Point corner : {bounds(ink).min, bounds(ink).max})
                    QVERIFY2(ink.empty() ||
                                 font.info().emSquare().grown(em / 40.0).contains(corner),
                             name);
            }
            for (const char32_t code : std::u32string_view(U"，。、：；！？’”）〉》」』】"))
                QVERIFY2(bounds(inkOf(font, code)).max.x <= em / 2.0,
                         qPrintable(QString::number(code, 16)));
            for (const char32_t code : std::u32string_view(U"‘“（〈《「『【"))
                QVERIFY(bounds(inkOf(font, code)).min.x >= em / 2.0);
            QCOMPARE(patchesIn(inkOf(font, U'。'), font.info()).fewestCounters, 1);
            QCOMPARE(patchesIn(inkOf(font, U'『'), font.info()).fewestCounters, 1);
            const double dash = bounds(inkOf(font, U'—')).size().y * 1000 / em;
            QVERIFY(dash > 0.7 * bar && dash < stem);
        }
    }

    void eachMasterGetsMarksOfItsOwnWeightThatInterpolate()
    {
        for (const auto& [stem, bar, boldStem, boldBar] :
             {std::tuple(64, 64, 110, 100), {64, 28, 130, 34}, {30, 30, 150, 90}}) {
            Family family = withEmptyBold(crossOf(1000, stem, bar));
            const MasterId blank = addMaster(family, "Black", {{"wght", 900}});
            family.take(boldMaster, [&](Font font, const Outline& cross) {
                font.edit(font.findByCodePoint(U'十').value(),
                          [&](Glyph& glyph) { glyph.contours = cross; });
                return font;
            }(family.font(boldMaster), inkOf(crossOf(1000, boldStem, boldBar), U'十')));
            for (const GlyphId id : addPunctuation(family, progress_)) {
                QVERIFY2(family.hasShape(boldMaster, id) == isDrawn(family.base(), id) &&
                             mismatchesOf(family, id).empty() && !family.hasShape(blank, id),
                         qPrintable(family.base().identity(id).label()));
            }
            QVERIFY(bounds(inkOf(family.base(), U'—')).size().y < stem);
            QVERIFY(bounds(inkOf(family.font(boldMaster), U'—')).size().y > stem);
        }
    }

    void stopsStandWhereTheRegionHasThem()
    {
        for (const auto& [region, stop, question] : {std::tuple(Region::China, false, false),
                                                     {Region::Japan, false, true},
                                                     {Region::Taiwan, true, true}}) {
            Font font = crossOf(1000, 64, 64, region);
            addTo(font);
            const auto isCentred = [&](char32_t code) {
                return std::abs(bounds(inkOf(font, code)).centre().x - 500) < 2;
            };
            QCOMPARE(isCentred(U'。'), stop);
            QCOMPARE(isCentred(U'？'), question);
        }
    }

    void whatIsDrawnStaysAndWhatIsBlankIsFilled()
    {
        Font font = crossOf(1000, 64, 64);
        addGlyph(font, "own", {rect(0, 0, 90, 90)}, U'。');
        const GlyphId blank = addGlyph(font, "blank", {}, U'，');
        QCOMPARE(addTo(font).size(), 26U);
        QCOMPARE(inkOf(font, U'。'), Outline{rect(0, 0, 90, 90)});
        QVERIFY(!resolveOutline(font, blank).empty());
        QVERIFY(addTo(font).empty());
    }
};

ZIGEN_SUITE(PunctuationTest)

} // namespace zigen::test

#include "punctuation_test.moc"
