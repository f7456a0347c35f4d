// Characters are taken out of real fonts, composed beside another font, and compared in pictures.

#include "core/compose/planner.h"
#include "core/compose/review.h"
#include "core/compose/two_ways.h"
#include "core/geometry/ink.h"
#include "core/geometry/ink_guard.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/proof/stroke_check.h"
#include "core/radicals/factoring.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"

namespace zigen::test {

class GuidedTest : public QObject {
    Q_OBJECT

    static std::u32string drawnAnd(std::u32string_view more)
    {
        return ("永江河林柯叶吐明胡村对化代如好电池利" +
                QString::fromUcs4(more.data(), std::ssize(more)))
            .toStdU32String();
    }

    static std::vector<char32_t> codesOf(std::u32string_view text)
    {
        return {text.begin(), text.end()};
    }

    static ComposeSetup beside(const RealFont& guide, std::u32string_view wanted)
    {
        return {{GuideChoice::Kind::Named, {guide.path, guide.face}}, {}, codesOf(wanted)};
    }

    static GlyphId idOf(const Font& font, char32_t code)
    {
        return font.findByCodePoint(code).value();
    }
    static Outline inkOf(const Font& font, char32_t code)
    {
        return resolveOutline(font, idOf(font, code));
    }

    static GlyphId radicalIn(const Font& font, char32_t code, const QString& part)
    {
        for (const GlyphId id : font.radicalsOf(idOf(font, code))) {
            if (partDrawnBy(font.identity(id)) == part)
                return id;
        }
        return {};
    }

    /// The font's strokes are put right or wrong by `change`.
    static void changeStrokes(Font& font, char32_t code,
                              const std::function<void(Outline&)>& change)
    {
        font.edit(idOf(font, code), [&](Glyph& glyph) { change(glyph.contours); });
    }

    Progress progress_;

private slots:
    void draftsAreNearTheRealCharacters_data()
    {
        QTest::addColumn<bool>("isSong");
        QTest::newRow("Song") << true;
        QTest::newRow("Gothic") << false;
    }

    /// Some have drawn parts, some none, and the last have no description or an overlaid one.
    void draftsAreNearTheRealCharacters()
    {
        QFETCH(bool, isSong);
        const std::u32string wanted = U"湖汁杜他时沙性国问中央乐";
        const Font whole = importFlat(isSong ? sungti : noto, drawnAnd(wanted));
        const Font before = without(whole, codesOf(wanted));
        Font font = before;
        const std::vector<Drafted> drafts =
            composeInto(font, codesOf(wanted), {}, beside(isSong ? notoSerif : droid, wanted));
        QCOMPARE(madeOf(drafts), codesOf(wanted));
        const Likeness likeness = likenessOf(whole, font, codesOf(wanted));
        QVERIFY2(likeness.mean < 1.6 && likeness.ink < 6,
                 qPrintable(QString::number(likeness.mean)));
        QCOMPARE(spoiledCharacters(whole, font).first, "");
        QVERIFY(font.changeSince(before).changed.empty());
        for (const Drafted& each : drafts) {
            QVERIFY(distanceBetween(each.composition.outline(font.info().em()),
                                    inkOf(font, each.code)) < 0.01);
            for (const Contour& stroke : inkOf(font, each.code))
                QVERIFY(stroke.area() < 0 || !hasReversedInk({stroke}, font.info().em()));
            VERIFY_CONTAINS(font.identity(idOf(font, each.code)).draft.value().reasons,
                            isSong ? "Noto Serif" : "Droid");
        }
    }

    /// Every contour has the points of one of the designer's two rectangles.
    void nothingOfTheGuidesOutlinesIsCopied()
    {
        Font font = newFont("Bars", 1000);
        addGlyph(font, "ten", {rect(60, 400, 940, 440), rect(440, -70, 560, 830)}, U'十');
        const std::u32string wanted = U"王田目出";
        QCOMPARE(madeOf(composeInto(font, codesOf(wanted), {}, beside(notoSerif, wanted))),
                 codesOf(wanted));
        for (const auto& [code, strokes] : {std::pair(U'王', 4U), {U'田', 6U}, {U'目', 6U}}) {
            QCOMPARE(inkOf(font, code).size(), strokes);
            for (const Contour& contour : inkOf(font, code)) {
                const Vector size = contour.bounds().size();
                QCOMPARE(contour.size(), 4);
                COMPARE_NEAR(std::min(size.x, size.y) / (size.x > size.y ? 40 : 120), 0.95, 0.25);
            }
        }
    }

    void aPartThatWasNeverDrawnIsBuiltOnceAndItsUsersFollow()
    {
        Font font = importFlat(noto, drawnAnd({}));
        const std::u32string wanted = U"怕怯怙忙";
        composeInto(font, codesOf(wanted), {}, beside(droid, wanted));
        const GlyphId heart = radicalIn(font, U'怕', "忄");
        QVERIFY(isComposedDraft(font.identity(heart)));
        QCOMPARE(font.usersOf(heart).size(), wanted.size());
        QCOMPARE(groupsAmong(font, draftsIn(font)).front().radical, heart);

        const double left = bounds(inkOf(font, U'忙')).min.x;
        font.edit(heart, [](Glyph& glyph) {
            glyph.contours = transformed(glyph.contours, Affine::translation({-15, 0}));
        });
        QCOMPARE(bounds(inkOf(font, U'忙')).min.x, left - 15);
        composeInto(font, {U'忧'}, {}, beside(droid, U"忧"));
        QCOMPARE(radicalIn(font, U'忧', "忄"), heart);
    }

    void aCurveIsBuiltFromStrokesThatAreAllStraight()
    {
        Font font = importFlat(noto, U"十口日田工王正");
        const std::u32string wanted = U"人入";
        composeInto(font, codesOf(wanted), {}, beside(droid, wanted));
        for (const char32_t code : wanted) {
            // The edges of a straight stroke stray from no chord.
            double bow = 0;
            for (const Contour& stroke : inkOf(font, code)) {
                for (const auto& [curve, source] : stroke.segments())
                    bow = std::max(
                        bow, distanceToLineSegment(curve.at(0.5), curve.start(), curve.end()));
            }
            QVERIFY2(bow > 30, qPrintable(QString::number(bow)));
        }
    }

    void theFontsOwnRadicalsAreBentAndStayLinked()
    {
        Font font = importFlat(noto, drawnAnd(U"木沽枯"));
        applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress_), {}, progress_);
        const Font before = font;
        composeInto(font, {U'汁', U'杏'}, {}, beside(droid, U"汁杏"));
        QCOMPARE(radicalIn(font, U'汁', "氵"), radicalIn(font, U'江', "氵"));
        QVERIFY(before.contains(radicalIn(font, U'杏', "木")));
    }

    void aPinChoosesTheSource()
    {
        for (const char32_t source : {U'江', U'河', U'池'}) {
            Font font = importFlat(noto, drawnAnd({}));
            const DraftingOptions options{.pins = {{{"氵"}, idOf(font, source)}}};
            const auto drafts = composeInto(font, {U'汁', U'杜'}, options, beside(droid, U"汁杜"));
            QCOMPARE(drafts[0].composition.members[0].source, idOf(font, source));
            QCOMPARE(madeOf(drafts).size(), 2U);
        }
    }

    /// The top of 礻 is a dot in China, and stands upright in Japan.
    void aJapaneseFontGetsChinesePartsForChina()
    {
        for (const Region region : {Region::Japan, Region::China}) {
            Font font = importFlat(ipaGothic, U"社神祈祝礼永江河林叶明代主立");
            ComposeSetup setup = beside({"", noto.path, region == Region::Japan ? 0 : 2}, U"祀");
            setup.region = region;
            QCOMPARE(madeOf(composeInto(font, {U'祀'}, {}, setup)).size(), 1U);
            Outline left = inkOf(font, U'祀');
            std::erase_if(left, [&](const Contour& c) {
                return c.bounds().min.x > 0.3 * font.info().unitsPerEm;
            });
            const Contour top =
                std::ranges::max(left, {}, [](const Contour& c) { return c.bounds().max.y; });
            const Vector size = top.bounds().size();
            QCOMPARE(top.area() > 0.95 * size.x * size.y, region == Region::Japan);
        }
    }

    void aCharacterThatLacksAStrokeIsFoundAndNeverCopied()
    {
        Font font = importFlat(noto, drawnAnd(U"汰"));
        changeStrokes(font, U'汰', [](Outline& outline) {
            // The dot of 太 is the island farthest to the right.
            outline.erase(std::ranges::max_element(
                outline, {}, [](const Contour& c) { return c.bounds().min.x; }));
        });
        font.edit(idOf(font, U'汰'), [](Glyph& glyph) {
            recordAsComposed(glyph, 0.9, {});
            glyph.status = GlyphStatus::Done;
        });
        const std::vector<Flaw> flaws =
            checkStrokes(PartIndex(font, progress_, beside(droid, U"")), font.glyphIds());
        QCOMPARE(flaws.size(), 1U);
        QCOMPARE(flaws[0].glyph, idOf(font, U'汰'));
        composeInto(font, {U'呔'}, {}, beside(droid, U"呔"));
        QCOMPARE(inkOf(font, U'呔').size(), 8U);
    }

    void aPartInTwoWaysIsReportedAndUnified()
    {
        Font font = importFlat(noto, drawnAnd(U"社祈祀"));
        const Font japanese = importFlat({"", noto.path, 0}, U"神祝");
        for (const char32_t code : {U'神', U'祝'})
            addGlyph(font, nameForCodePoint(code), inkOf(japanese, code), code);
        const PartIndex index(font, progress_, beside(droid, U""));
        const std::vector<TwoWays> parts = partsInTwoWays(index);
        QCOMPARE(parts.size(), 1U);
        QCOMPARE(parts[0].part, "礻");
        QCOMPARE(parts[0].sides[1], (std::vector{idOf(font, U'神'), idOf(font, U'祝')}));
        const Font before = font;
        QVERIFY(unifyPart(font, index, parts[0], 0, progress_).empty());
        QCOMPARE(font.changeSince(before).changed, parts[0].sides[1]);
        QVERIFY(partsInTwoWays(PartIndex(font, progress_, beside(droid, U""))).empty());
        // It has taken the room of the old one, and the rest has stayed.
        QVERIFY(likenessOf(before, font, U'神').mean < 0.6);
    }

    void anAcceptedCorrectionImprovesTheWaitingDrafts()
    {
        Font font = importFlat(noto, drawnAnd({}));
        composeInto(font, codesOf(U"汁汗杜"), {}, beside(droid, U"汁汗杜"));
        const double left = bounds(inkOf(font, U'汗')).min.x;
        const std::vector accepted{idOf(font, U'汁')};
        QVERIFY(draftsToImprove(font, accepted).empty());
        nudgePart(font, accepted, "氵", {-25, 0});
        font.edit(accepted[0], [](Glyph& glyph) { glyph.status = GlyphStatus::Done; });
        QCOMPARE(draftsToImprove(font, accepted), codesOf(U"汗"));
        composeInto(font, {U'汗'}, {}, beside(droid, U"汗"));
        COMPARE_NEAR(bounds(inkOf(font, U'汗')).min.x, left - 25, 14);
    }

    void thePlannerAsksForTheKindsOfStrokeAndForecastsRightly()
    {
        const std::u32string set =
            U"一二三十土王工干丰正永求成我北心以他地把批河波法沙流活海打提代化住们信";
        const Font whole = importFlat(noto, set);
        const DrawingPlan plan =
            planDrawing(PartIndex(Font(whole.info()), progress_, beside(droid, set)), codesOf(set),
                        10, progress_);
        QCOMPARE(plan.start.composable, 0U);
        std::vector<char32_t> rest = codesOf(set);
        for (const DrawingPlan::Step& step : plan.steps)
            std::erase(rest, step.code);
        QVERIFY(std::ranges::count(rest, U'一') == 1);
        Font font = without(whole, rest);
        COMPARE_NEAR(
            static_cast<double>(madeOf(composeInto(font, rest, {}, beside(droid, set))).size() +
                                plan.steps.size()),
            static_cast<double>(plan.steps.back().coverage.composable), 1);
    }

    void theNearestGuideIsOfTheStyleAndRegionButNotOfTheFamily()
    {
        qputenv("ZIGEN_GUIDES",
                QStringList{noto.path, notoSerif.path, droid.path, sungti.path}.join(':').toUtf8());
        const auto guideFor = [&](const RealFont& real, std::u32string_view wanted,
                                  bool isRenamed = false) {
            Font font = importFlat(real, U"永河林明");
            FontInfo info = font.info();
            if (isRenamed)
                info.names = {{{NameId::Family, english}, "Mine"}};
            font.setInfo(info);
            return nearestGuides(font, codesOf(wanted), progress_).at(0).name;
        };
        VERIFY_CONTAINS(guideFor(sungti, U"湖"), "Serif CJK SC");
        VERIFY_CONTAINS(guideFor(noto, U"湖", true), "Droid");
        VERIFY_CONTAINS(guideFor(ipaGothic, U"湖"), "Sans CJK JP");
        VERIFY_CONTAINS(guideFor(notoSerif, U"湖"), "Sungti");
        QVERIFY(!guideFor(notoSerif, U"蘭").contains("Sungti"));
        qputenv("ZIGEN_GUIDES", "");
    }

    void aSecondGuideByAnotherMakerBringsDraftsNearer()
    {
        const std::u32string wanted = U"湖汁杜他时沙性国问枯伴泊估吓杠理胖晴咕沾";
        const Font whole = importFlat(notoSerif, drawnAnd(wanted));
        Font alone = without(whole, codesOf(wanted));
        Font both = alone;
        composeInto(alone, codesOf(wanted), {}, beside(sungti, wanted));
        qputenv("ZIGEN_GUIDES", QStringList{noto.path, droid.path, sungti.path}.join(':').toUtf8());
        composeInto(both, codesOf(wanted), {}, {{GuideChoice::Kind::Nearest}, {}, codesOf(wanted)});
        qputenv("ZIGEN_GUIDES", "");
        const QString reasons = both.identity(idOf(both, U'汁')).draft.value().reasons;
        VERIFY_CONTAINS(reasons, "Sungti");
        VERIFY_CONTAINS(reasons, "Droid");
        double gain = 0;
        for (const char32_t code : wanted)
            gain += likenessOf(whole, alone, code).mean - likenessOf(whole, both, code).mean;
        QVERIFY2(gain > 0.03 * static_cast<double>(wanted.size()),
                 qPrintable(QString::number(gain)));
    }

    /// No hook or stroke of a guide's character may be lost in making its parts like the usual
    /// ones.
    void mendingLeavesNoInkWithoutATrack()
    {
        const std::vector<char32_t> codes = codesOf(U"岂必瑟址培剥氽");
        const Atlas atlas({sungti.path}, FontInfo::forNewFont({}, 1000), codes, progress_);
        for (const char32_t code : codes) {
            const ChartPtr chart = atlas.chart(code);
            for (const Contour& contour : atlas.font().outline(code)) {
                for (const ContourPoint& point : contour.points)
                    QVERIFY(std::ranges::any_of(chart->tracks, [&](const Track& track) {
                        return track.distanceTo(point.at) < track.width / 2 + 120;
                    }));
            }
        }
    }
};

ZIGEN_SUITE(GuidedTest)

} // namespace zigen::test

#include "guided_test.moc"
