#include "core/compose/planner.h"
#include "core/compose/spacing.h"
#include "core/han/character_set.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "core/store/project_file.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/likeness.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class ComposeTest : public QObject {
    Q_OBJECT

    using Outcome = Drafted::Outcome;

    static Font family() { return importFlat(sungti, U"江河湖沽林柯枯杠胡糊粘可工古木米月"); }

    /// 口 and 目 alone, in strokes of 60.
    static Font boxes()
    {
        Font font = newFont("Boxes", 1000);
        const auto addFrame = [&](char32_t code, int holes) {
            Outline outline{rect(150, 0, 850, 780)};
            const double pitch = 720.0 / holes;
            for (int i = 0; i < holes; ++i)
                outline.emplace_back(rect(210, 60 + i * pitch, 790, (i + 1) * pitch)).reverse();
            addGlyph(font, nameForCodePoint(code), outline, code);
        };
        addFrame(U'口', 1);
        addFrame(U'目', 3);
        return font;
    }

    static QString sourcesOf(const Font& font, const Composition& composition)
    {
        QString sources;
        for (const Composition::Member& member : composition.members)
            sources += partDrawnBy(font.identity(member.source));
        return sources;
    }

    Progress progress_;

private slots:
    /// Keep Weight would leave steps at the corners of such a radical.
    void noDraftKeepsTheWeightOfOverlappingStrokes()
    {
        Font font = importFlat(noto, U"眼睛盯明晴清情估姑吐叶目月青古口土");
        Progress progress;
        for (const bool isFactored : {false, true}) {
            if (isFactored)
                applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress), {},
                               progress);
            const PartIndex index(font, progress);
            int adjusted = 0;
            for (const char* character : {"胡", "肚", "咭", "朋", "沽", "倩"}) {
                for (const Composition& candidate : compose(index, character, offeredCandidates)) {
                    for (const Composition::Member& member : candidate.members) {
                        QVERIFY(!member.keepsWeight || !hasCrossing(member.outline, 2));
                        adjusted += member.adjustment.isEmpty() ? 0 : 1;
                    }
                }
            }
            QCOMPARE(adjusted > 0, isFactored);
        }
    }

    void heldOutCharactersComeBackAlike()
    {
        for (const RealFont& real : isSanitized ? std::vector{noto} : std::vector{sungti, noto}) {
            const CharacterSet set = characterSet("gb2312");
            const std::vector<char32_t> some = chosenAtRandom({set.begin(), set.end()}, 2000, 7);
            const Font whole = importFlat(real, {some.begin(), some.end()});
            const std::vector<char32_t> heldOut(some.begin(), some.begin() + 100);
            const Font before = without(whole, heldOut);
            Font font = before;
            const std::vector<char32_t> made = madeOf(composeInto(font, heldOut));
            QVERIFY2(made.size() >= 85, qPrintable(QString::number(made.size())));
            const Likeness likeness = likenessOf(whole, font, made);
            QVERIFY2(likeness.mean < 1.35 && likeness.ink < 5,
                     qPrintable(QString::number(likeness.mean)));
            QVERIFY(font.changeSince(before).changed.empty());
            for (const char32_t code : made) {
                const GlyphPtr draft = font.glyph(*font.findByCodePoint(code));
                QVERIFY(draft->contours.empty() && draft->status == GlyphStatus::Draft);
                QVERIFY(draft->draft->confidence >= usualConfidence &&
                        !draft->draft->reasons.isEmpty());
            }
        }
    }

    void aPartComesFromItsOwnPositionFirst()
    {
        Font font = family();
        const Composition coral = composeInto(font, {U'楜'}).front().composition;
        QCOMPARE(coral.members.size(), 2);
        QVERIFY(coral.members[0].isInPosition && coral.members[1].isInPosition);
        font = without(family(), {U'湖', U'糊'});
        const Composition squeezed = composeInto(font, {U'楜'}).front().composition;
        QCOMPARE(sourcesOf(font, squeezed).back(), u'胡');
        QVERIFY(squeezed.members[1].keepsWeight && squeezed.confidence < coral.confidence);
        font = without(family(), {U'湖', U'糊', U'胡'});
        QCOMPARE(composeInto(font, {U'楜'}, {0}).front().composition.members.size(), 3);
    }

    void whatIsShownIsWhatIsWritten()
    {
        Font font = without(family(), {U'湖', U'糊'});
        const Composition composition = composeInto(font, {U'湖'}).front().composition;
        QVERIFY(distanceBetween(composition.outline(font.info().unitsPerEm),
                                resolveOutline(font, *font.findByCodePoint(U'湖'))) < 0.1);
    }

    void withNoExampleDensitySharesTheFace()
    {
        const Font font = boxes();
        const PartIndex index(font, progress_);
        const Composition stacked = compose(index, "⿱口目", 1).at(0);
        const Box top = bounds(stacked.outlineOf(0, 1000));
        const Box bottom = bounds(stacked.outlineOf(1, 1000));
        QVERIFY(top.min.y > bottom.max.y && bottom.size().y > 1.3 * top.size().y);
        const Box face = font.info().faceFrame(U'口').value();
        COMPARE_NEAR(top.max.y, face.max.y, 30);
        COMPARE_NEAR(bottom.min.y, face.min.y, 30);
        const Vector widths = meanStrokeWidths(stacked.outline(1000), 1000);
        COMPARE_NEAR(widths.x, 60, 5);
        COMPARE_NEAR(widths.y, 60, 6);
    }

    void everyStructureKeepsItsPartsApart()
    {
        const PartIndex index(boxes(), progress_);
        for (const char* sequence :
             {"⿰口目", "⿱目口", "⿲口目口", "⿳口口口", "⿴口目", "⿰目⿱口口"}) {
            const Composition composition = compose(index, sequence, 1).at(0);
            QCOMPARE(composition.members.size(),
                     QString(sequence).count(QRegularExpression("[口目]")));
            QVERIFY2(!hasCrossing(composition.outline(1000), 0.5), sequence);
        }
        const PartIndex real(importFlat(noto, U"口广门辶匚凵勹"), progress_);
        for (const char* sequence : {"⿸广口", "⿵门口", "⿺辶口", "⿷匚口", "⿶凵口", "⿹勹口"})
            QVERIFY2(!hasCrossing(compose(real, sequence, 1).at(0).outline(1000), 0.5), sequence);
    }

    void partsThatCollideAreMovedApart()
    {
        const auto bar = [](double left, double right) {
            SpacedPart part;
            for (int y = 0; y < 800; y += 20) {
                for (const double x : {left, right})
                    part.rim.push_back({{x, 1.0 * y}, {0, 20}});
            }
            return part;
        };
        const Spacing spacing = spaceParts({bar(0, 500), bar(504, 900)}, Structure::LeftRight, 0);
        QVERIFY(spacing.maps[1](Point{504, 0}).x - spacing.maps[0](Point{500, 0}).x > 25);
        COMPARE_NEAR(spacing.maps[1](Point{900, 0}).x, 900, 1e-6);
    }

    void aPartCanBeTakenFromANamedCharacter()
    {
        const Font font = family();
        const PartIndex index(font, progress_);
        const auto from = [&](char32_t code) {
            return std::vector<Pin>{{{"胡", Position::Right}, *font.findByCodePoint(code)}};
        };
        for (const char32_t source : {U'湖', U'糊', U'胡'}) {
            for (const Composition& each : compose(index, "楜", 5, from(source)))
                QCOMPARE(sourcesOf(font, each).back(), QChar(source));
        }
        VERIFY_CONTAINS(failureOf([&] { compose(index, "楜", 5, from(U'江')); }),
                        "not found in 江");
        std::set<QString> different;
        for (const Composition& each : compose(index, "楜", 5))
            different.insert(sourcesOf(font, each));
        QCOMPARE(different.size(), 5);
    }

    void whatCannotBeMadeNamesItsPart()
    {
        Font font = family();
        const std::vector<Drafted> drafts = composeInto(font, {U'蝴', U'江', U'乙', U'A'});
        QCOMPARE(whyNotMade(drafts[0]), "蝴 lacks 虫.");
        QCOMPARE(drafts[1].outcome, Outcome::Drawn);
        QCOMPARE(drafts[2].outcome, Outcome::Lacking);
        QCOMPARE(drafts[3].outcome, Outcome::Lacking);
        QCOMPARE(composeInto(font, {U'楜'}, {1}).front().outcome, Outcome::Unsure);
        QCOMPARE(differenceBetween(font, family()), "");
        Font empty = newFont("Empty", 1000);
        QCOMPARE(composeInto(empty, {U'湖'}).front().lacking.first(), "氵");
    }

    void aTouchedDraftIsLeftAloneUnlessAsked()
    {
        Font first = family();
        composeInto(first, {U'楜'});
        const QTemporaryDir folder;
        createProject(folder.filePath("a.zigen"), first, IfExists::Refuse, progress_);
        first = readProject(folder.filePath("a.zigen"));
        const GlyphId id = *first.findByCodePoint(U'楜');
        Font font = first;
        QCOMPARE(composeInto(font, {U'楜'}).front().outcome, Outcome::Made);
        QCOMPARE(differenceBetween(font, first), "");

        const GlyphId radical = first.glyph(id)->references[0].radical;
        const std::vector<std::pair<GlyphId, std::function<void(Glyph&)>>> touches{
            {id, [](Glyph& glyph) { glyph.references[0].transform.dx += 1; }},
            {id, [](Glyph& glyph) { glyph.contours.push_back(rect(0, 0, 9, 9)); }},
            {id, [](Glyph& glyph) { glyph.hintOverrides.emplace_back(); }},
            {radical, [](Glyph& glyph) { glyph.contours[0].points[0].at.x += 1; }}};
        for (const auto& [touched, touch] : touches) {
            font = first;
            font.edit(touched, touch);
            QCOMPARE(composeInto(font, {U'楜'}).front().outcome, Outcome::Touched);
            QCOMPARE(composeInto(font, {U'楜'}, {.replacesTouched = true}).front().outcome,
                     Outcome::Made);
            QVERIFY(font.contains(radical) && isAsComposed(*font.glyph(id)));
        }
        font.edit(id, [](Glyph& glyph) { glyph.status = GlyphStatus::Done; });
        QCOMPARE(composeInto(font, {U'楜'}, {.replacesTouched = true}).front().outcome,
                 Outcome::Drawn);
    }

    void rejectingKeepsTheDesignersOwnRadicals()
    {
        Font font = family();
        const GlyphId insect = addGlyph(font, "insect", {rect(50, 100, 330, 700)});
        font.edit(insect, [](Glyph& glyph) { glyph.depicts = {"虫", Position::Left}; });
        const Font before = font;
        for (int run = 0; run < 2; ++run)
            QCOMPARE(composeInto(font, {U'蝴'}, {0}).front().outcome, Outcome::Made);
        const GlyphId id = *font.findByCodePoint(U'蝴');
        QCOMPARE(font.glyph(id)->references[0].radical, insect);
        rejectDrafts(font, {id});
        QCOMPARE(font.changeSince(before).added, std::vector{id});
        QVERIFY(font.contains(insect));
    }

    void aFactoredFontLendsItsOwnRadicals()
    {
        Font font = family();
        applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress_), {}, progress_);
        const Font before = font;
        const PartIndex index(font, progress_);
        composeInto(font, {U'楜'});
        QCOMPARE(font.changeSince(before).added.size(), 1);
        QVERIFY(index.isCurrentFor(font));
        const GlyphId radical = font.glyph(*font.findByCodePoint(U'楜'))->references[0].radical;
        font.edit(radical, [](Glyph& glyph) { glyph.contours.push_back(rect(0, 0, 9, 9)); });
        QVERIFY(!index.isCurrentFor(font));
    }

    void thePlanStartsWithWhatUnlocksMost()
    {
        const PartIndex index(importFlat(sungti, U"口工可古胡木"), progress_);
        const DrawingPlan plan =
            planDrawing(index, {U'蝴', U'江', U'河', U'沽', U'湖', U'枯', U'木'}, 9, progress_);
        QCOMPARE(plan.drawn, 1);
        QCOMPARE(plan.start.composable, 2);
        QVERIFY(std::u32string(U"江河沽湖").find(plan.steps[0].code) != std::u32string::npos);
        QCOMPARE(plan.steps[0].unlocks, 3);
        QCOMPARE(plan.steps[1].code, U'蝴');
        QCOMPARE(plan.steps[1].coverage.composable, 7);
        QCOMPARE(plan.steps.size(), 6);
    }

    void thePlansForecastComesTrue()
    {
        const CharacterSet set = characterSet("gb2312");
        const std::vector all(set.begin(), set.end());
        const DrawingPlan plan =
            planDrawing(PartIndex(newFont("Empty", 1000), progress_), all, 300, progress_);
        std::u32string drawn;
        for (const DrawingPlan::Step& step : plan.steps)
            drawn += step.code;
        const PartIndex index(importFlat(noto, drawn), progress_);
        const auto composable = std::ranges::count_if(all, [&](char32_t code) {
            return drawn.find(code) != std::u32string::npos ||
                   lackingParts(index, QString(QChar(code))).isEmpty();
        });
        const auto forecast = static_cast<double>(plan.steps.back().coverage.composable);
        COMPARE_NEAR(static_cast<double>(composable), forecast, 0.12 * forecast);
        QVERIFY(composable > 5000);
    }
};

ZIGEN_SUITE(ComposeTest)

} // namespace zigen::test

#include "compose_test.moc"
