#include "core/base/files.h"
#include "core/editing/in_place.h"
#include "core/editing/outline_operation.h"
#include "core/exchange/merging.h"
#include "core/geometry/contour_edits.h"
#include "core/model/elastic.h"
#include "core/model/font_edits.h"
#include "core/model/glyph_version.h"
#include "core/model/resolve.h"
#include "core/model/shape_encoding.h"
#include "core/model/statistics.h"
#include "core/radicals/forms.h"
#include "core/radicals/library.h"
#include "core/radicals/variant_merging.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

/// 十 has a form, and is used plainly, blended, with offsets, and through another radical.
class ElasticTest : public QObject {
    Q_OBJECT

    Box boxOf(GlyphId id, size_t contour) const
    {
        return resolveOutline(font_, id).at(contour).bounds();
    }

    /// The farthest that any character is from what it is in `other`.
    double driftFrom(const Font& other) const
    {
        double drift = 0;
        for (const char32_t code : other.codePoints()) {
            const auto ink = [code](const Font& font) {
                return resolveOutline(font, font.findByCodePoint(code).value());
            };
            drift = std::max(drift, code == ' ' ? 0 : distanceBetween(ink(font_), ink(other)));
        }
        return drift;
    }

    /// Moves the right end of the bar, where a glyph has it.
    void lengthenBar(GlyphId holder, const ReferencePath& path, EditScope scope, double by)
    {
        Shape shape = shapeInPlace(font_, referenceAt(font_, *font_.glyph(holder), path).value());
        for (const int point : {1, 2})
            shape.contours[0].points[point].at.x += by;
        writeInPlace(font_, holder, path, scope, shape);
    }

    Font font_;
    GlyphId cross_{};
    GlyphId pair_{};
    GlyphId plain_{};
    GlyphId half_{};
    GlyphId own_{};
    GlyphId nested_{};
    Progress progress_;

private slots:
    void init()
    {
        font_ = newFont("Test", 1000);
        cross_ = addGlyph(font_, "cross", {rect(100, 300, 500, 360), rect(270, 0, 330, 700)});
        const ContourOffsets shorterBar{0, 4, {{1, 2, {-100, 0}}, {3, 2, {}}}};
        font_.edit(cross_, [&](Glyph& glyph) { addForm(glyph, "narrow", {{}, {shorterBar}, {}}); });
        const Adjustment lowered{{{1}}, {{1, 4, {{0, 2, {}}, {2, 2, {0, -200}}}}}, {}};
        plain_ = addGlyph(font_, "plain", {}, U'一', {{cross_}});
        half_ = addGlyph(font_, "half", {}, U'二',
                         {{cross_, Affine::scaling(2, 1), false, {{{1, 0.5}}, {}, {}}}});
        own_ = addGlyph(font_, "own", {}, U'三', {{cross_, {}, false, lowered}});
        pair_ = addGlyph(font_, "pair", {rect(600, 0, 660, 700)}, 0,
                         {{cross_, {}, false, {{{1, 0.25}}, {}, {}}}});
        const InnerAdjustment inner{0, {30, 0}, {}, {}, {{{1, 0.75}}, lowered.offsets, {}}};
        nested_ = addGlyph(font_, "nested", {}, U'四', {{pair_, {}, false, {.inner = {inner}}}});
    }

    void aPointBetweenRunsGoesByItsNumber()
    {
        std::vector<Vector> offsets(6);
        addRuns(std::vector<OffsetRun>{{1, 1, {30, 0}}, {4, 2, {0, 60}}}, 0.5, offsets);
        QCOMPARE(offsets,
                 (std::vector<Vector>{{7.5, 15}, {15, 0}, {10, 10}, {5, 20}, {0, 30}, {0, 30}}));
        const std::vector<Vector> before = offsets;
        for (const OffsetRun& run :
             {OffsetRun{6, 1, {1, 1}}, {-1, 1, {1, 1}}, {0, 7, {1, 1}}, {0, 0, {1, 1}}})
            addRuns(std::vector{run}, 1, offsets);
        QCOMPARE(offsets, before);
    }

    void runsGiveAnyOffsetsBackWithinTheirTolerance()
    {
        Dice dice(5);
        for (int round = 0; round < 300; ++round) {
            const Contour contour = dice.blob();
            std::vector<Vector> wanted;
            for (Vector by; std::ssize(wanted) < contour.size(); wanted.push_back(by))
                by = dice.below(3) > 0 ? by + Vector{1.0 * dice.below(2), 0}
                                       : (dice.point() - Point()) * 0.1;
            const double tolerance = 3.0 * (round % 2);
            const std::vector<OffsetRun> runs = runsFor(contour, wanted, tolerance);
            std::vector<Vector> given(wanted.size());
            addRuns(runs, 1, given);
            for (size_t i = 0; i < given.size(); ++i)
                QVERIFY((given[i] - wanted[i]).length() <=
                        (tolerance > 0 ? tolerance + 0.71 : 1e-5));
        }
        QCOMPARE(runsFor(rect(0, 0, 500, 60), {{}, {80, 0}, {80, 0}, {}}, 0).size(), 2U);
    }

    void blendsAndOffsetsAddUp()
    {
        QCOMPARE(boxOf(plain_, 0).max.x, 500);
        QCOMPARE(boxOf(half_, 0).max.x, 900);
        QCOMPARE(boxOf(own_, 0).max.x, 400);
        QCOMPARE(boxOf(own_, 1).max.y, 500);
        QCOMPARE(boxOf(nested_, 1).max.x, 430);
        QCOMPARE(boxOf(nested_, 2).max.y, 500);
        // Eight points, two runs, a reference, an amount and two runs.
        QCOMPARE(measureFont(font_, {own_}, progress_).storageUnits, 16U);
    }

    void eachScopeReachesJustItsUsers()
    {
        const auto ends = [&] {
            return std::array{boxOf(plain_, 0).max.x, boxOf(half_, 0).max.x, boxOf(own_, 0).max.x,
                              boxOf(nested_, 1).max.x};
        };
        lengthenBar(nested_, {0, 0}, EditScope::Character, 10);
        QCOMPARE(ends(), (std::array{500.0, 900.0, 400.0, 440.0}));
        lengthenBar(half_, {0}, EditScope::Form, 20);
        QCOMPARE(ends(), (std::array{500.0, 920.0, 420.0, 460.0}));
        lengthenBar(half_, {0}, EditScope::Everyone, 60);
        QCOMPARE(ends(), (std::array{530.0, 980.0, 450.0, 490.0}));
        QCOMPARE(boxOf(own_, 1).max.y, 500);
        QVERIFY_THROWS_EXCEPTION(Error, lengthenBar(plain_, {0}, EditScope::Form, 5));
    }

    void pointsAreAddedInPlaceOnlyForEveryone()
    {
        const Font before = font_;
        Shape shape = shapeInPlace(font_, referenceAt(font_, *font_.glyph(own_), {0}).value());
        insertPoint(shape.contours[0], 0, 0.5);
        QVERIFY_THROWS_EXCEPTION(Error,
                                 writeInPlace(font_, own_, {0}, EditScope::Character, shape));
        writeInPlace(font_, own_, {0}, EditScope::Everyone, shape);
        QCOMPARE(font_.glyph(cross_)->contours[0].points[1].at, (Point{300, 300}));
        QCOMPARE(resolveOutline(font_, own_), shape.contours);
        QVERIFY(driftFrom(before) < 0.01);
    }

    void offsetsFollowAnyEditThatKeepsTheDrawing()
    {
        const Font before = font_;
        Dice dice(7);
        for (int step = 0; step < 60; ++step) {
            const int what = dice.below(6);
            font_.edit(step % 4 == 0 ? pair_ : cross_, [&](Glyph& glyph) {
                Contour& contour =
                    glyph.contours[dice.below(static_cast<int>(glyph.contours.size()))];
                if (what == 0)
                    insertPoint(contour, dice.below(contour.size()), dice.between(0.2, 0.8));
                else if (what == 1)
                    contour.reverse();
                else if (what == 2)
                    std::ranges::rotate(contour.points, contour.points.begin() + 1);
                else if (what == 3)
                    std::ranges::reverse(glyph.contours);
                else if (what == 4)
                    glyph = withOperation(font_, glyph, OutlineOperation::Simplify);
                else if (step > 40 && !glyph.references.empty())
                    decomposeReference(font_, glyph, 0);
            });
            QVERIFY2(driftFrom(before) < 0.05, qPrintable(QString::number(step)));
        }
    }

    void aDeletedStrokeLeavesTheOthersAsTheyWere()
    {
        font_.edit(cross_, [](Glyph& glyph) { glyph.contours.erase(glyph.contours.begin()); });
        QCOMPARE(resolveOutline(font_, own_), Outline{rect(270, 0, 330, 500)});
        QCOMPARE(boxOf(nested_, 1).max, (Point{360, 500}));
    }

    void aCommandOnManyGlyphsKeepsTheirAdjustments()
    {
        font_.edit(cross_, [](Glyph& glyph) { insertPoint(glyph.contours[1], 1, 0.3); });
        font_.edit(pair_, [](Glyph& glyph) { insertPoint(glyph.contours[0], 1, 0.5); });
        font_.edit(own_, [](Glyph& glyph) {
            insertPoint(glyph.contours.emplace_back(rect(0, 0, 50, 50)), 0, 0.5);
        });
        const Font before = font_;
        QVERIFY(
            applyOperation(font_, font_.glyphIds(), OutlineOperation::Simplify, progress_).empty());
        QCOMPARE(pointCount(resolveOutline(font_, own_)), 12U);
        QVERIFY(driftFrom(before) < 0.01);
    }

    void makingForkingMergingAndDeletingKeepTheInk()
    {
        const Font before = font_;
        makeForm(font_, nested_, {0, 0}, "short");
        QCOMPARE(referenceAt(font_, *font_.glyph(nested_), {0, 0})->adjustment,
                 (Adjustment{{{2}}, {}, {}}));
        QCOMPARE(usersOfForms(font_, cross_)[1], (std::set{half_, own_}));
        QVERIFY_THROWS_EXCEPTION(Error, renameForm(font_, cross_, 2, "narrow"));
        removeForm(font_, cross_, 1);
        QCOMPARE(font_.glyph(cross_)->forms.size(), 1U);
        QVERIFY(driftFrom(before) < 0.01);

        const GlyphId fork = forkVariant(font_, pair_, {nested_});
        QVERIFY(font_.radicalsOf(fork).empty());
        QVERIFY(driftFrom(before) < 0.01);

        font_ = before;
        const GlyphId other =
            addGlyph(font_, "other", {rect(450, 0, 510, 500), rect(300, 100, 700, 160)});
        mergeVariants(font_, other, {cross_}, progress_);
        QVERIFY(!font_.contains(cross_));
        QVERIFY(driftFrom(before) < 2.5);
    }

    void anOldVersionSaysWhenItsOffsetsNoLongerApply()
    {
        GlyphVersion version;
        version.shape = font_.glyph(own_)->shape();
        QVERIFY(restoreVersion(font_, own_, version).isEmpty());
        font_.edit(cross_, [](Glyph& glyph) { insertPoint(glyph.contours[1], 0, 0.5); });
        VERIFY_CONTAINS(restoreVersion(font_, own_, version).join(' '), "cross");
        QCOMPARE(boxOf(own_, 1), font_.glyph(cross_)->contours[1].bounds());
    }

    void exportWritesEachDistinctShapeOnce()
    {
        ExchangeFolder f;
        font_.edit(half_, [](Glyph& glyph) { glyph.references[0].transform = {}; });
        const QString path = f.exported(font_, "a.ttf");
        const auto componentsOf = [&](const char* name) {
            return evaluateInFont(
                path,
                QString("[c.glyphName for c in font['glyf']['%1'].components][-1]").arg(name));
        };
        // These two come to one shape by different ways.
        QCOMPARE(componentsOf("own"), componentsOf("nested"));
        QVERIFY(componentsOf("own") != componentsOf("half"));
        QCOMPARE(evaluateInFont(path, "sum(n.startswith('cross') for n in font.getGlyphOrder())"),
                 "3");
        QVERIFY(driftFrom(f.read(path)) < 0.6);
    }

    void aUfoKeepsThemAndShowsOtherProgramsTheirInk()
    {
        ExchangeFolder f;
        const QString path = f.exported(font_, "a.ufo");
        const Font read = f.read(path);
        QCOMPARE(read.glyphCount(), font_.glyphCount());
        for (const GlyphId id : font_.glyphIds())
            QVERIFY(read.glyph(*read.findByName(font_.identity(id).name))->shape() ==
                    font_.glyph(id)->shape());
        const Outcome built = runProgram("fontmake", {"-u", path, "-o", "ttf", "--keep-overlaps",
                                                      "--output-path", f.at("b.ttf")});
        QVERIFY2(built.status == 0, qPrintable(built.err));
        QVERIFY(driftFrom(f.read(f.at("b.ttf"))) < 0.6);

        // Another program moves a point, and then adds one.
        const QByteArray glif = readFile(path + "/glyphs/cross.glif");
        f.write("a.ufo/glyphs/cross.glif", QByteArray(glif).replace("x=\"100\"", "x=\"120\""));
        const Font before = std::exchange(font_, f.read(path));
        QCOMPARE(boxOf(*font_.findByName("own"), 0), (Box{{120, 300}, {400, 360}}));
        f.write("a.ufo/glyphs/cross.glif",
                QByteArray(glif).replace(
                    "<point x=\"330\" y=\"0\"",
                    "<point x=\"300\" y=\"0\" type=\"line\"/><point x=\"330\" y=\"0\""));
        font_ = f.read(path);
        QVERIFY(driftFrom(before) < 0.01);
    }

    void mergeScalesThemToTheFontsEm()
    {
        Font large = newFont("Large", 2000);
        mergeFont(large, font_, IfDrawn::Keep, progress_);
        for (const char32_t code : std::u32string(U"一二三四"))
            QVERIFY(distanceBetween(resolveOutline(large, large.findByCodePoint(code).value()),
                                    transformed(resolveOutline(font_, *font_.findByCodePoint(code)),
                                                Affine::scaling(2, 2))) < 0.01);
    }

    void endlessNestingIsRefused()
    {
        Adjustment deep;
        for (int level = 0; level < 100; ++level)
            deep = Adjustment{.inner = {{0, {1, 0}, {}, {}, deep}}};
        QVERIFY(!decodeShape(encodeShape({.forms = {{1, "deep", deep}}})));
    }
};

ZIGEN_SUITE(ElasticTest)

} // namespace zigen::test

#include "elastic_test.moc"
