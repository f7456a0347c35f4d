#include "core/family/carrying.h"
#include "core/family/family_edits.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/directions.h"
#include "core/mastering/boosting.h"
#include "core/mastering/contour_matching.h"
#include "core/mastering/following.h"
#include "core/mastering/matching.h"
#include "core/mastering/weight_drafting.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"

namespace zigen::test {

class MasteringTest : public QObject {
    Q_OBJECT

    static std::u32string ideographs(int count, unsigned seed)
    {
        std::u32string codes;
        for (Dice dice(seed); std::ssize(codes) < (isSanitized ? count / 3 : count);)
            codes += static_cast<char32_t>(0x4E00 + dice.below(20000));
        return codes;
    }

    static size_t incompatibleIn(const Family& family)
    {
        return std::ranges::count_if(family.base().glyphIds(),
                                     [&](GlyphId id) { return !mismatchesOf(family, id).empty(); });
    }

    Progress progress_;

private slots:
    void aContourIsMatchedWhereverItStartsAndHoweverItIsCut()
    {
        Dice dice(1);
        for (int round = 0; round < 100; ++round) {
            const Contour own = dice.blob();
            const Vector move{dice.between(-40, 40), dice.between(-40, 40)};
            Contour other = transformed({own}, Affine::translation(move))[0];
            for (int i = 0; i < 3; ++i)
                insertPoint(other, dice.below(3), dice.between(0.2, 0.8));
            const auto start = std::find_if(other.points.begin() + 1, other.points.end(),
                                            std::mem_fn(&ContourPoint::isOnCurve));
            std::ranges::rotate(other.points, start);
            const ContourMatch match = matchContours(own, other, Em(1000)).value();
            const Contour a = match.cut(own, 0);
            const Contour b = match.cut(other, 1);
            QVERIFY(hasSamePoints(a, b));
            COMPARE_NEAR(distanceBetween({a}, {own}), 0, 0.5);
            COMPARE_NEAR(distanceBetween({b}, {other}), 0, 0.5);
            COMPARE_NEAR(distanceBetween({a}, transformed({b}, Affine::translation(-move))), 0,
                         0.5);
            for (int i = 0; i < a.size(); ++i)
                QVERIFY(!a.points[i].isOnCurve() ||
                        distance(a.points[i].at + move, b.points[i].at) < 25);
        }
    }

    void treesLearnAStepAndASlope()
    {
        Dice dice(2);
        const auto truth = [](float x, float y) { return (x > 0.5F ? 6.0F : 0.0F) + 4 * y; };
        const auto any = [&] { return static_cast<float>(dice.between(0, 1)); };
        Examples examples{3};
        for (int i = 0; i < 3000; ++i) {
            const std::array row{any(), any(), any()};
            examples.features.insert(examples.features.end(), row.begin(), row.end());
            examples.answers.push_back(i % 100 == 0 ? 1000 : truth(row[0], row[1]));
        }
        const BoostedTrees trees(examples, 3, progress_);
        for (const std::array row : {std::array{0.2F, 0.3F, 0.9F}, {0.8F, 0.7F, 0.1F}})
            COMPARE_NEAR(trees.answerTo(row), truth(row[0], row[1]), 0.5);
    }

    void flatWeightsAreMatchedAndKeepTheirLook()
    {
        for (const auto& [light, heavy] : {std::pair(noto, notoBold), {notoSerif, notoSerifBold}}) {
            const std::u32string text = ideographs(30, 1) + U"あアgR";
            const Font regular = importFlat(light, text);
            const Font bold = importFlat(heavy, text);
            Family family = withEmptyBold(regular);
            const MatchReport report = matchMaster(family, boldMaster, bold, progress_);
            QVERIFY(report.unmatched.size() <= 1);
            QCOMPARE(incompatibleIn(family), report.unmatched.size());
            const std::vector<char32_t> codes = regular.codePoints();
            COMPARE_NEAR(likenessOf(regular, family.base(), codes).tail, 0, 0.1);
            COMPARE_NEAR(likenessOf(bold, family.font(boldMaster), codes).tail, 0, 0.1);
            // What lies halfway is about half as far from each as they are from each other.
            const Font halfway = family.at({{"wght", 550}});
            const double apart = likenessOf(regular, bold, codes).mean;
            for (const Font* end : {&regular, &bold})
                COMPARE_NEAR(likenessOf(*end, halfway, codes).mean / apart, 0.5, 0.12);
        }
    }

    /// In a Song face the top of a stem may be taken for that of a falling stroke in one weight
    /// only.
    void strokesThatAreHiddenDifferentlyLoseNoInkBetweenTheWeights()
    {
        const auto crossing = [](double half, bool swapsTops) {
            const auto stroke = [&](double foot, double top) {
                return polygon({{foot - half, 0},
                                {foot + half, 0},
                                {500 + half, 500},
                                {500 + half, top},
                                {500 - half, top},
                                {500 - half, 500}});
            };
            Font font = newFont("Fork", 1000);
            addGlyph(font, "fork",
                     {stroke(500, swapsTops ? 600 : 800), stroke(330, swapsTops ? 800 : 600)},
                     U'人');
            return font;
        };
        Family family = withEmptyBold(crossing(30, false));
        matchMaster(family, boldMaster, crossing(55, true), progress_);
        const Font halfway = family.at({{"wght", 550}});
        COMPARE_NEAR(bounds(resolveOutline(halfway, halfway.findByName("fork").value())).max.y, 800,
                     1);
    }

    void whatCannotBeMatchedIsListedAndKeepsItsShape()
    {
        Font other = newFont("Other", 1000);
        addGlyph(other, "a", {rect(430, -70, 570, 830)}, U'丨');
        const GlyphId odd = addGlyph(other, "b", {ellipseContour({{100, 0}, {900, 800}})}, U'三');
        addGlyph(other, "c", {rect(0, 0, 9, 9)}, U'口');
        Family family = withEmptyBold(smallFont());
        const MatchReport report = matchMaster(family, boldMaster, other, progress_);
        QCOMPARE(report.unmatched.size(), 1U);
        QVERIFY(family.font(boldMaster).glyph(report.unmatched[0].glyph)->contours ==
                other.glyph(odd)->contours);
        VERIFY_CONTAINS(report.summary(family.base()).join(' '), "口");
        QVERIFY(*family.base().glyph(report.unmatched[0].glyph) ==
                *smallFont().glyph(report.unmatched[0].glyph));
    }

    void aRepairKeepsTheInk()
    {
        Family family = smallFamily();
        Font bold = family.font(boldMaster);
        const GlyphId bars = bold.findByName("bars").value();
        bold.edit(bars, [](Glyph& glyph) {
            std::swap(glyph.contours[0], glyph.contours[2]);
            insertPoint(glyph.contours[1], 0, 0.3);
            glyph.contours = reversedContours(glyph.contours);
        });
        family.take(boldMaster, bold);
        QCOMPARE(repairMasters(family, {bold.findByName("feng").value()}, progress_).matched, 1U);
        QCOMPARE(incompatibleIn(family), 0U);
        COMPARE_NEAR(distanceBetween(family.font(boldMaster).glyph(bars)->contours,
                                     bold.glyph(bars)->contours),
                     0, 0.5);
        COMPARE_NEAR(family.at({{"wght", 550}}).glyph(bars)->contours[0].bounds().size().y, 80,
                     0.01);
    }

    void widthsAloneMakeABolderOrALighterWeight()
    {
        Font font = newFont("Cross", 1000);
        const GlyphId cross =
            addGlyph(font, "cross", {rect(60, 380, 940, 440), rect(465, -70, 535, 830)}, U'十');
        for (const StrokeWidths& widths : {StrokeWidths{100, 130}, {24, 30}}) {
            Family family = withEmptyBold(font);
            draftWeight(family, boldMaster, {cross}, widths, progress_);
            const GlyphPtr glyph = family.font(boldMaster).glyph(cross);
            COMPARE_NEAR(glyph->contours.at(0).bounds().size().y, widths.horizontal.value(), 2);
            COMPARE_NEAR(glyph->contours.at(1).bounds().size().x, widths.vertical.value(), 2);
            QVERIFY(isComposedDraft(*glyph));
        }
    }

    void noStrokeOfADraftIsThinnedOrThrownFar()
    {
        // Whole numbers on a coarse grid put edges, and the places that are measured, in line.
        Dice dice(4);
        for (int round = 0; round < 40; ++round) {
            Outline bars;
            for (const double y : {40, 360, 700})
                bars.push_back(rect(100 + 35 * dice.below(3), y, 660 + 35 * dice.below(3), y + 70));
            const double x = 205 + 35 * dice.below(8);
            bars.push_back(rect(x, 75, x + 70, 735));
            Font font = newFont("King", 1000);
            const GlyphId king = addGlyph(font, "king", bars, U'王');
            Family family = withEmptyBold(font);
            draftWeight(family, boldMaster, {king}, {110, 110}, progress_);
            const GlyphPtr draft = family.font(boldMaster).glyph(king);
            for (const Contour& stroke : draft->contours)
                COMPARE_NEAR(std::min(stroke.bounds().size().x, stroke.bounds().size().y), 110, 5);
            COMPARE_NEAR(distanceBetween(draft->contours, bars), 0, 60);
        }
    }

    void aWeightIsLearntFromSamplesWhichStayAsTheyAre()
    {
        for (const auto& [light, heavy] : {std::pair(noto, notoBold), {notoSerif, notoSerifBold}}) {
            const std::u32string known = ideographs(24, 2);
            const std::u32string rest = ideographs(18, 3);
            const Font regular = importFlat(light, known + rest);
            const Font real = importFlat(heavy, rest);
            Family family = withEmptyBold(regular);
            matchMaster(family, boldMaster, importFlat(heavy, known), progress_);
            const Family before = family;
            const WeightReport report =
                draftWeight(family, boldMaster, regular.glyphIds(), {}, progress_);
            QCOMPARE(incompatibleIn(family), incompatibleIn(before));
            for (const char32_t code : known) {
                const GlyphId id = regular.findByCodePoint(code).value();
                QVERIFY(*family.font(boldMaster).glyph(id) == *before.font(boldMaster).glyph(id));
            }
            const Likeness likeness = likenessOf(real, family.font(boldMaster), real.codePoints());
            COMPARE_NEAR(likeness.mean / likenessOf(real, regular, real.codePoints()).mean, 0,
                         0.55);
            COMPARE_NEAR(likeness.ink, 0, 5);
            COMPARE_NEAR(likenessOf(regular, family.base(), real.codePoints()).tail, 0, 0.1);
        }
    }

    void aDraftThatWasCorrectedIsNotDraftedAgain()
    {
        Family family = withEmptyBold(smallFont());
        const std::vector<GlyphId> all = family.base().glyphIds();
        draftWeight(family, boldMaster, all, {90, 110}, progress_);
        Font bold = family.font(boldMaster);
        const GlyphId stem = bold.findByName("stem").value();
        bold.edit(stem, [](Glyph& glyph) { glyph.contours = {rect(400, -70, 600, 830)}; });
        applyEdit(family, boldMaster, bold, progress_);
        const WeightReport report = draftWeight(family, boldMaster, all, {100, 120}, progress_);
        QVERIFY(family.font(boldMaster).glyph(stem)->contours == bold.glyph(stem)->contours);
        QCOMPARE(std::ranges::count(report.drafted, bold.findByName("bars").value()), 1);
    }

    void rejectingOrComposingInABoldNeverTouchesTheRegular()
    {
        Family family = withEmptyBold(importFlat(noto, U"十口土古叶吐"));
        draftWeight(family, boldMaster, family.base().glyphIds(), {100, 110}, progress_);
        const Family drafted = family;
        const GlyphId leaf = family.base().findByCodePoint(U'叶').value();
        Font bold = family.font(boldMaster);
        bold.edit(leaf, [](Glyph& glyph) {
            glyph.contours = {rect(0, 0, 500, 500)};
            recordAsComposed(glyph, 0.5, {});
        });
        VERIFY_CONTAINS(followEdit(family, boldMaster, bold, progress_).join(' '), "Draft Weight");
        QCOMPARE(differenceBetween(family, drafted), "");
        bold = family.font(boldMaster);
        rejectDrafts(bold, {leaf});
        followEdit(family, boldMaster, bold, progress_);
        QVERIFY(isMissingFrom(family, boldMaster, leaf));
        QCOMPARE(differenceBetween(family.base(), drafted.base()), "");
    }

    void aLibraryOfRadicalsServesEveryMaster()
    {
        const std::u32string text = U"江河湖沽林柯枯杠胡";
        const Font bold = importFlat(notoBold, text);
        for (const bool isFactoredFirst : {true, false}) {
            Family family = withEmptyBold(importFlat(noto, text));
            const auto factor = [&] {
                Font font = family.base();
                applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress_), {},
                               progress_);
                followEdit(family, defaultMaster, font, progress_);
            };
            if (isFactoredFirst)
                factor();
            matchMaster(family, boldMaster, bold, progress_);
            if (!isFactoredFirst)
                factor();
            QVERIFY(family.base().glyphCount() > text.size() + 2);
            QCOMPARE(incompatibleIn(family), 0U);
            // Sharing radicals moves the edges of the regular too.
            COMPARE_NEAR(likenessOf(bold, family.font(boldMaster), bold.codePoints()).tail, 0,
                         likenessOf(importFlat(noto, text), family.base(), bold.codePoints()).tail +
                             0.1);
        }
    }
};

ZIGEN_SUITE(MasteringTest)

} // namespace zigen::test

#include "mastering_test.moc"
