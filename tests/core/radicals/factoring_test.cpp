#include "core/geometry/overlap.h"
#include "core/model/font_edits.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "core/radicals/library.h"
#include "core/radicals/reuse.h"
#include "core/radicals/survey.h"
#include "core/raster/freetype_face.h"
#include "tests/support/fonts.h"
#include "tests/support/likeness.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class FactoringTest : public QObject {
    Q_OBJECT

    static Font flat(const RealFont& real)
    {
        return importFlat(real, U"江河湖海洋汝沽沐林柯枯杠梅样胡糊粘料如茹恕絮姑妈吗骂码"
                                U"可何荷苛苦草花古估故工红虹扛每侮悔羊详国固回问间闲这还过");
    }

    static Font factored(Font font, const FactoringOptions& options = {})
    {
        Progress progress;
        applyFactoring(font, findRadicals(font, font.glyphIds(), options, progress), {}, progress);
        return font;
    }

    static QStringList partsOf(const Font& font, char32_t code)
    {
        QStringList parts;
        for (const RadicalReference& each : font.glyph(*font.findByCodePoint(code))->references)
            parts << partDrawnBy(font.identity(each.radical));
        return parts;
    }

    static void addFonts()
    {
        QTest::addColumn<size_t>("index");
        for (size_t i = 0; i < realFonts.size(); ++i)
            QTest::newRow(realFonts[i].name) << i;
    }

private slots:
    void charactersKeepTheirShapesAndGetNamedParts_data() { addFonts(); }
    void charactersKeepTheirShapesAndGetNamedParts()
    {
        QFETCH(size_t, index);
        const Font before = flat(realFonts[index]);
        const Font after = factored(before);
        for (const char32_t code : before.codePoints()) {
            const Likeness likeness = likenessOf(before, after, code);
            QVERIFY2(likeness.worst < 2 && likeness.ink < 12, qPrintable(QString(QChar(code))));
        }
        Progress progress;
        const ReuseReport report = reportReuse(after, after.glyphIds(), progress);
        QVERIFY(report.labelled * 10 >= report.splittable * 8);
        QVERIFY(report.storage.storageUnits <
                measureFont(before, before.glyphIds(), progress).storageUnits);
        QCOMPARE(partsOf(after, U'湖'), (QStringList{"氵", "胡"}));
        const Glyph lake = *after.glyph(*after.findByCodePoint(U'湖'));
        QCOMPARE(after.identity(lake.references[0].radical).depicts,
                 (Depiction{"氵", Position::Left, RadicalRole::Bushou}));
        QCOMPARE(after.identity(lake.references[1].radical).depicts->role, RadicalRole::Shengpang);
    }

    void oneDrawingOfWholeStrokesServesAPart_data() { addFonts(); }
    void oneDrawingOfWholeStrokesServesAPart()
    {
        QFETCH(size_t, index);
        const Font font = factored(flat(realFonts[index]));
        for (const auto& [part, strokes, characters] :
             {std::tuple("氵", 3U, U"江河湖海洋汝沽沐"), {"木", 4U, U"林柯枯杠梅"}}) {
            const auto library = radicalLibrary(font, RadicalRole::Bushou);
            const GlyphId radical =
                std::ranges::find(library, part, &PartVariants::part)->variants.at(0);
            const Outline drawing = font.glyph(radical)->contours;
            QVERIFY2(drawing.size() == strokes, part);
            const std::set<GlyphId> users = font.allUsersOf(radical);
            const std::u32string_view all(characters);
            QVERIFY2(std::ranges::count_if(all,
                                           [&](char32_t code) {
                                               return users.contains(*font.findByCodePoint(code));
                                           }) >= std::ssize(all) - 1,
                     part);
        }
    }

    /// The same part, drawn with other proportions and with its contours in another order.
    void aPartIsBentToEachCharacterWithinTheTolerance()
    {
        for (const double tolerance : {2.0, 15.0}) {
            Dice dice(3);
            Font font = newFont("Test", 1000);
            const std::u32string characters = U"叶吁吐吓";
            for (const char32_t code : characters) {
                const double right = 250 + dice.below(120);
                const double low = 100 + dice.below(150);
                Outline outline{rect(60, low - 60, 120, 700), rect(90, 640, right - 30, 700),
                                rect(right - 60, low, right, 700),
                                rect(90, low, right - 30, low + 60)};
                std::ranges::rotate(outline, outline.begin() + dice.below(4));
                outline.push_back(rect(450, 350, 950, 410));
                outline.push_back(rect(670, -60, 730, 800));
                addGlyph(font, nameForCodePoint(code), outline, code);
            }
            const Font after = factored(font, {.tolerance = Ems(tolerance / 1000)});
            const GlyphId mouth = after.findByName("口.left.1").value();
            QCOMPARE(after.usersOf(mouth).size(), characters.size());
            for (const char32_t code : characters)
                QVERIFY(likenessOf(font, after, code).worst <= tolerance / 10 + 0.3);
        }
    }

    /// FreeType cannot draw a large glyph that overlaps itself and has a long edge just off level.
    void barsThatLookLevelAreLevel()
    {
        const Font font = factored(importFlat(noto, U"军轨转轮挥浑荤晕善羲羊样洋恤洫血骂笃骘妈码骑"
                                                    U"渔鱼鲞鲜鳘奏凑揍癔意忆炁垚地吐"));
        const FreeTypeFace face(compileWhole(font, {.hints = false}).bytes, 0, "test");
        for (const char32_t code : font.codePoints()) {
            QVERIFY2(face.render(face.glyphIndex(code), {600, false, true}).width > 300,
                     qPrintable(QString(QChar(code))));
            const GlyphId id = font.findByCodePoint(code).value();
            for (const Contour& contour :
                 font.radicalsOf(id).empty() ? Outline() : resolveOutline(font, id)) {
                for (const Segment& segment : contour.segments()) {
                    const Vector run = segment.curve.end() - segment.curve.start();
                    QVERIFY2(std::abs(run.x) < 300 || std::abs(run.y) < 0.01 ||
                                 std::abs(run.y) > 1.5,
                             qPrintable(QString(QChar(code))));
                }
            }
        }
    }

    void newCharactersUseTheLibraryThatIsThere()
    {
        Font font = flat(noto);
        const GlyphId lake = *font.findByCodePoint(U'湖');
        std::vector<GlyphId> others = font.glyphIds();
        std::erase(others, lake);
        Progress progress;
        applyFactoring(font, findRadicals(font, others, {}, progress), {}, progress);
        const Font after = factored(font);
        QCOMPARE(after.radicalsOf(lake).at(0), font.radicalsOf(*font.findByCodePoint(U'江')).at(0));
        for (const GlyphId id : others)
            QVERIFY(font.radicalsOf(id).empty() ||
                    resolveOutline(after, id) == resolveOutline(font, id));
        QVERIFY(likenessOf(font, after, U'湖').worst < 1.8);
    }

    void theWidestGapIsNotTakenForTheSplit_data() { addFonts(); }
    void theWidestGapIsNotTakenForTheSplit()
    {
        QFETCH(size_t, index);
        const Font font = flat(realFonts[index]);
        Progress progress;
        const Survey survey(font, font.glyphIds(), true, progress);
        QVERIFY(survey.sightingsOf("如").size() >= 3);
        for (const Sighting* sighting : survey.sightingsOf("如"))
            QVERIFY(sighting->box().size().x >
                    0.8 * sighting->glyph->sightings.front().box().size().x);
    }

    void atNoToleranceNothingMoves_data() { addFonts(); }
    void atNoToleranceNothingMoves()
    {
        QFETCH(size_t, index);
        const Font before = flat(realFonts[index]);
        const Font after = factored(before, {.tolerance = Ems()});
        QVERIFY(after.glyphIds().size() > before.glyphIds().size());
        for (const GlyphId id : before.glyphIds())
            QVERIFY(
                std::ranges::is_permutation(resolveOutline(before, id), resolveOutline(after, id)));
    }

    void shapesWithoutDescriptionsAreSharedWithTheirHoles()
    {
        for (const bool backwards : {false, true}) {
            Font font = smallFont();
            std::vector<GlyphId> ids;
            for (int i = 0; i < 3; ++i) {
                const double x = 100.0 + 90 * i;
                Outline outline{rect(x, 100, x + 400, 500), rect(x + 60, 160, x + 340, 440),
                                rect(50, 600, 150 + 300 * i, 660)};
                for (size_t c = 0; c < outline.size(); ++c) {
                    if ((c == 1) != backwards)
                        std::ranges::reverse(outline[c].points);
                }
                ids.push_back(addGlyph(font, QString("sign%1").arg(i), outline, 0xE000 + i));
            }
            const Font after = factored(font);
            for (const GlyphId id : ids) {
                QCOMPARE(after.radicalsOf(id).size(), 1);
                QCOMPARE(after.glyph(id)->references[0].radical,
                         after.glyph(ids[0])->references[0].radical);
                QVERIFY(inkDifference(resolveOutline(font, id), resolveOutline(after, id),
                                      font.info().emSquare()) < 1e-4);
            }
        }
    }

    void whatIsRejectedKeepsItsContours()
    {
        Font font = flat(sungti);
        const Font before = font;
        const GlyphId lake = *font.findByCodePoint(U'湖');
        Progress progress;
        const Factoring plan = findRadicals(font, font.glyphIds(), {}, progress);
        std::set<size_t> rejected;
        for (size_t i = 0; i < plan.uses.size(); ++i) {
            if (plan.uses[i].character == lake)
                rejected.insert(i);
        }
        applyFactoring(font, plan, rejected, progress);
        QCOMPARE(*font.glyph(lake), *before.glyph(lake));
        QCOMPARE(partsOf(font, U'江'), (QStringList{"氵", "工"}));
        for (const char32_t code : before.codePoints())
            QVERIFY(likenessOf(before, font, code).worst < 2);
    }

    void aSecondRunLeavesComposedCharactersAlone()
    {
        const Font once = factored(flat(sungti));
        const Font twice = factored(once);
        const GlyphId lake = *once.findByCodePoint(U'湖');
        QCOMPARE(*twice.glyph(lake), *once.glyph(lake));
        const Font anew = factored(once, {.anew = true});
        QCOMPARE(partsOf(anew, U'湖'), (QStringList{"氵", "胡"}));
        QVERIFY(anew.glyphIds().size() < once.glyphIds().size() * 11 / 10);
    }
};

ZIGEN_SUITE(FactoringTest)

} // namespace zigen::test

#include "factoring_test.moc"
