// No command that should keep a glyph's look spoils it.

#include "core/analysis/analysis_choices.h"
#include "core/analysis/regularize_glyphs.h"
#include "core/compose/composition.h"
#include "core/editing/outline_operation.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "core/store/project_file.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/specks.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class LookGuardTest : public QObject {
    Q_OBJECT

    static constexpr RealFont bold{"Noto Sans SC Bold",
                                   "/usr/share/fonts/opentype/noto/NotoSansCJK-Bold.ttc", 2};

    static Contour hole(double left, double bottom, double right, double top)
    {
        Contour contour = rect(left, bottom, right, top);
        contour.reverse();
        return contour;
    }

    /// Neighbours in Unicode share their Bushou.
    static Font sampleOf(const RealFont& real)
    {
        std::u32string characters;
        for (const char32_t first : {U'木', U'火', U'穴', U'虫', U'髟'}) {
            for (char32_t code = first; code < first + 60; ++code)
                characters += code;
        }
        return importFlat(real, characters);
    }

    static void addFonts()
    {
        QTest::addColumn<size_t>("index");
        for (size_t i = 0; i < (isSanitized ? 1 : fonts.size()); ++i)
            QTest::newRow(fonts[i].name) << i;
    }

    static constexpr std::array fonts{sungti, ipaGothic, bold};
    Progress progress_;

private slots:
    void eachKindOfHarmIsTold()
    {
        using enum InkHarm::Kind;
        const Contour frame = rect(0, 0, 500, 500);
        const Contour counter = hole(100, 100, 200, 400);
        const InkGuard guard({frame, counter}, 1000, 10);
        const auto harm = [&](const Outline& outline) {
            return guard.harmIn(outline).value().kind;
        };
        QVERIFY(!guard.harmIn({rect(0, 0, 100, 500), rect(200, 0, 505, 500), rect(50, 0, 300, 100),
                               rect(50, 400, 300, 495)}));
        QCOMPARE(harm({frame}), Counter);
        QCOMPARE(harm({frame, counter, hole(300, 100, 400, 400)}), Counter);
        QCOMPARE(harm({frame, counter, hole(300, 300, 303, 303)}), Speck);
        QCOMPARE(harm({frame, counter, rect(504, 0, 507, 3)}), Speck);
        QCOMPARE(harm({rect(0, 0, 300, 500), counter, rect(305, 0, 500, 500)}), Island);
        QCOMPARE(harm({rect(0, 0, 515, 500), counter}), Distance);
        QCOMPARE(harm({rect(0, 0, 485, 500), counter}), Distance);
        QVERIFY(distance(guard.harmIn({frame, counter, hole(300, 300, 303, 303)}).value().near,
                         {301, 301}) < 2);
    }

    void theJudgeCountsSpecksAndCounters()
    {
        const FontInfo info = newFont("Test", 1000).info();
        const Outline drawn{rect(0, 0, 500, 500), hole(100, 100, 200, 400),
                            hole(300, 300, 310, 310), rect(600, 0, 610, 10),
                            // A cup, whose two arms are one patch and whose white is the paper's.
                            polygon({{700, 0}, {800, 0}, {800, 99}, {750, 20}, {700, 99}})};
        const Patches patches = patchesIn(drawn, info);
        QCOMPARE(patches.specks, 2);
        QCOMPARE(patches.fewestCounters, 1);
        QCOMPARE(patches.mostCounters, 1);
        QCOMPARE(patchesIn({}, info).specks, 0);
    }

    void aJointOfOnePointIsNotLostByRounding()
    {
        // The corner of a dot shuts a frame's counter.
        const auto frame = [](double overlap) {
            return Outline{rect(0, 0, 100, 500), rect(0, 0, 500, 100), rect(0, 400, 500, 500),
                           polygon({{450, 100 - overlap}, {520, 250}, {450, 420}, {380, 250}})};
        };
        QVERIFY(!InkGuard(frame(0.05), 1000, 10).harmIn(frame(-0.05)));
        QCOMPARE(InkGuard(frame(5), 1000, 10).harmIn(frame(-1)).value().kind,
                 InkHarm::Kind::Counter);
    }

    void aRadicalIsPutBackForTheSakeOfItsUser()
    {
        Font before = newFont("Test", 1000);
        const GlyphId stem = addGlyph(before, "stem", {rect(470, 0, 530, 402)});
        const GlyphId bar = addGlyph(before, "bar", {rect(100, 400, 900, 460)});
        addGlyph(before, "tee", {}, U'丁', {{stem, {}}, {bar, {}}});
        Font font = before;
        font.edit(stem, [](Glyph& glyph) { glyph.contours = {rect(470, 0, 530, 395)}; });
        font.edit(bar, [](Glyph& glyph) { glyph.contours = {rect(100, 400, 900, 465)}; });
        const GlyphRemarks left = keepLooks(font, before, 10, progress_);
        QCOMPARE(left.size(), 1U);
        QCOMPARE(left[0].key, "user");
        QCOMPARE(font.changeSince(before).changed, std::vector{bar});
    }

    void findingRadicalsLeavesNoSpecks_data() { addFonts(); }
    void findingRadicalsLeavesNoSpecks()
    {
        QFETCH(size_t, index);
        const Font before = sampleOf(fonts[index]);
        Font font = before;
        const GlyphRemarks left =
            applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress_), {}, progress_);
        QVERIFY(font.changeSince(before).changed.size() > before.glyphCount() / 2);
        QVERIFY(left.size() <= before.glyphCount() / 100);
        const auto [specked, filled] = spoiledCharacters(before, font);
        QVERIFY2(specked.size() + filled.size() <= 1, qPrintable(specked + filled));
    }

    void regularizingFillsNoCounterAndSaysWhatItSkips_data() { addFonts(); }
    void regularizingFillsNoCounterAndSaysWhatItSkips()
    {
        QFETCH(size_t, index);
        const Font before = sampleOf(fonts[index]);
        const Limits limits = styleOf(before).settings.limits;
        Font font = before;
        const Regularized report = regularizeGlyphs(font, font.glyphIds(), {}, limits, progress_);
        QCOMPARE(spoiledCharacters(before, font).second, "");
        std::set<GlyphId> listed;
        for (const GlyphRemark& remark : report.all())
            listed.insert(remark.glyph);
        QVERIFY2(listed.size() <= font.glyphCount() * 15 / 100,
                 qPrintable(remarkSummary(font, report.all()).join('\n')));
        for (const GlyphId id : font.glyphIds()) {
            for (const Stroke& stroke : strokesOf(font.glyph(id)->contours, limits)) {
                const double width =
                    font.glyph(id)->strokeWidths.on(stroke.axis).value_or(stroke.width());
                QVERIFY(listed.contains(id) ||
                        std::abs(stroke.width() - width) <= std::max(1.0, Ems(0.001) * limits.em));
            }
        }
        // Far too heavy for the gaps that there are.
        font = before;
        regularizeGlyphs(font, font.glyphIds(), {{Ems(0.16) * limits.em, Ems(0.16) * limits.em}},
                         limits, progress_);
        QVERIFY(spoiledCharacters(before, font).second.size() <= 1);
    }

    void scribblesKeepTheirInk()
    {
        Dice dice(5);
        Font before = newFont("Test", 1000);
        for (char32_t code = U'一'; code < U'一' + 60; ++code) {
            Outline outline;
            for (int i = 0; i < 4; ++i) {
                outline.push_back(dice.blob());
                if (dice.below(3) == 0)
                    outline.back().reverse();
            }
            // So that it is a drawing of strokes, and not of plainly nested contours.
            outline.insert(outline.end(), {rect(0, 0, 60, 20), rect(20, -20, 40, 40)});
            addGlyph(before, nameForCodePoint(code), outline, code);
        }
        Font font = before;
        applyOperation(font, font.glyphIds(), OutlineOperation::CorrectDirections, progress_);
        QVERIFY(!font.changeSince(before).changed.empty());
        splitGlyphs(font, font.glyphIds(), {{}, 1000}, progress_);
        for (const GlyphId id : font.glyphIds())
            QVERIFY(inkDifference(resolveOutline(font, id), resolveOutline(before, id),
                                  {{-500, -500}, {1500, 1500}}) < 0.0002);
    }

    void tidyOpensAPlainCounterAndListsWhatItLeaves()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.zigen");
        Font font = newFont("Test", 1000);
        const GlyphId box =
            addGlyph(font, "box", {rect(0, 0, 500, 500), rect(100, 100, 400, 400)}, U'口');
        const GlyphId cross =
            addGlyph(font, "cross", {rect(0, 400, 900, 500), hole(400, 0, 500, 800)}, U'十');
        createProject(path, font, IfExists::Refuse, progress_);
        const Outcome outcome = runCli({"tidy", path, "--correct-directions", "--json"});
        const QJsonArray left = QJsonDocument::fromJson(outcome.out.toUtf8())["left"].toArray();
        QCOMPARE(left.size(), 1);
        QCOMPARE(left[0]["char"], "十");
        VERIFY_CONTAINS(outcome.err, "十 cross: A contour keeps its direction");
        QCOMPARE(readProject(path).glyph(box)->contours[1].area(), -90'000.0);
        QCOMPARE(readProject(path).glyph(cross)->contours, font.glyph(cross)->contours);
        QCOMPARE(runCli({"tidy", path, "--correct-directions", "--force"}).status, 0);
        QVERIFY(readProject(path).glyph(cross)->contours[1].area() > 0);
    }

    void partsUniteWhicheverWayTheyWereDrawn()
    {
        Font font = sampleOf(sungti);
        for (const GlyphId id : font.glyphIds()) {
            if (static_cast<int>(id) % 2 == 0)
                font.edit(id, [](Glyph& glyph) {
                    std::ranges::for_each(glyph.contours, &Contour::reverse);
                });
        }
        const PartIndex index(font, progress_);
        const int em = font.info().unitsPerEm;
        int count = 0;
        for (const QString first : {"木", "火", "穴", "虫"}) {
            for (const QString second : {"木", "火", "虫"}) {
                for (const QString structure : {"⿰", "⿱", "⿸", "⿺"}) {
                    for (const Composition& each :
                         compose(index, structure + first + second, offeredCandidates)) {
                        const Ink one(each.outlineOf(0, em), 0.1);
                        const Ink other(each.outlineOf(1, em), 0.1);
                        const Ink whole(each.outline(em), 0.1);
                        int white = 0;
                        for (const Chord& chord : one.chords()) {
                            for (const Vector step : {Vector{3, 3}, {-3, 3}, {3, -3}, {-3, -3}}) {
                                const Point p = chord.from + step;
                                count += one.contains(p) && other.contains(p) ? 1 : 0;
                                white += one.contains(p) && !whole.contains(p) ? 1 : 0;
                            }
                        }
                        QCOMPARE(white, 0);
                    }
                }
            }
        }
        QVERIFY(count > 10);
    }
};

ZIGEN_SUITE(LookGuardTest)

} // namespace zigen::test

#include "look_guard_test.moc"
