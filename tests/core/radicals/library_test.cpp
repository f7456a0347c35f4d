#include "core/model/resolve.h"
#include "core/radicals/library.h"
#include "core/radicals/reuse.h"
#include "core/radicals/variant_merging.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class LibraryTest : public QObject {
    Q_OBJECT

    GlyphId addVariant(const Depiction& form, double width)
    {
        Glyph glyph = blankGlyph(font_.info(), RadicalNames().next(font_, form));
        glyph.depicts = form;
        glyph.contours = {rect(0, 0, width, 800)};
        return font_.add(std::move(glyph));
    }

    Font font_;
    GlyphId narrow_{};
    GlyphId wide_{};
    GlyphId river_{};
    GlyphId lake_{};

private slots:
    void init()
    {
        font_ = smallFont();
        wide_ = addVariant({"氵", Position::Left, RadicalRole::Bushou}, 300);
        narrow_ = addVariant({"氵", Position::Left, RadicalRole::Bushou}, 200);
        const GlyphId work = addVariant({"工", Position::Right, RadicalRole::Shengpang}, 500);
        river_ = addGlyph(font_, "river", {}, U'江', {{wide_, {}}, {work, {1, 0, 0, 1, 400, 0}}});
        lake_ = addGlyph(font_, "lake", {}, U'湖', {{wide_, {0.7, 0, 0, 1, 30, 0}}});
    }

    void variantsAreListedByPartAndProportion()
    {
        const auto library = radicalLibrary(font_, RadicalRole::Bushou);
        QCOMPARE(library.size(), 1);
        QCOMPARE(library[0].uses, 2);
        QCOMPARE(variantsOf(font_, wide_), (std::vector{narrow_, wide_}));
        QCOMPARE(font_.identity(narrow_).name, "氵.left.2");
    }

    void anOverscaledReferenceIsOfferedABetterVariant()
    {
        const RadicalReference squeezed = font_.glyph(lake_)->references[0];
        QVERIFY(isOverscaled(squeezed));
        QVERIFY(!isOverscaled({wide_, {0.86, 0, 0, 1.14, 0, 0}}));
        QCOMPARE(betterVariant(font_, lake_, squeezed), narrow_);
        const RadicalReference swapped = withVariant(font_, squeezed, narrow_);
        COMPARE_NEAR(swapped.transform.xx, 1.05, 1e-3);
        QVERIFY(distanceBetween(resolveOutline(font_, swapped, {}), resolveOutline(font_, lake_)) <
                1);
    }

    void forkingAndMergingMoveNothing()
    {
        const Font before = font_;
        const GlyphId fork = forkVariant(font_, wide_, {lake_});
        QCOMPARE(font_.glyph(lake_)->references[0].radical, fork);
        QCOMPARE(font_.glyph(river_)->references[0].radical, wide_);
        QCOMPARE(font_.identity(fork).depicts, font_.identity(wide_).depicts);
        Progress progress;
        QCOMPARE(mergeVariants(font_, narrow_, {fork}, progress), std::vector{lake_});
        QVERIFY(!font_.contains(fork));
        QCOMPARE(font_.glyph(lake_)->references[0].radical, narrow_);
        QVERIFY(distanceBetween(resolveOutline(before, lake_), resolveOutline(font_, lake_)) < 1);
    }

    void reuseIsCountedByUsesAndStructure()
    {
        Progress progress;
        const ReuseReport report = reportReuse(font_, {river_, lake_}, progress);
        QCOMPARE(report.bushou[1].byClass[0], 1);
        QCOMPARE(report.bushou[1].uses, 2);
        QCOMPARE(report.bushou[0].radicals, 0);
        QCOMPARE(report.shengpang[0].radicals, 1);
        QCOMPARE(report.splittable, 2);
        QCOMPARE(report.labelled, 1);
    }

    void storageAgreesWithTungsTableA1()
    {
        // The points of each radical, and its uses.
        const std::vector<std::pair<int, int>> table{
            {55, 2},  {30, 3}, {52, 7}, {40, 4}, {40, 5},  {55, 3}, {27, 1},
            {49, 3},  {43, 3}, {22, 1}, {98, 3}, {30, 3},  {27, 2}, {62, 3},
            {79, 3},  {57, 2}, {73, 3}, {85, 2}, {78, 2},  {68, 4}, {65, 3},
            {138, 3}, {74, 2}, {96, 2}, {84, 2}, {139, 2}, {83, 3}, {70, 4}};
        Dice dice(1);
        std::vector<GlyphId> characters;
        for (const auto& [points, uses] : table) {
            std::vector<Point> corners(points);
            std::ranges::generate(corners, [&] { return dice.point(); });
            const GlyphId radical = addGlyph(font_, unusedName(font_, "part"), {polygon(corners)});
            for (int i = 0; i < uses; ++i) {
                characters.push_back(addGlyph(font_, unusedName(font_, "user"), {},
                                              0xE000 + static_cast<char32_t>(characters.size()),
                                              {{radical, {}}}));
            }
        }
        Progress progress;
        const FontStatistics storage = reportReuse(font_, characters, progress).storage;
        QCOMPARE(storage.storageUnits, 2059);
        QCOMPARE(storage.flatUnits, 5130);
    }
};

ZIGEN_SUITE(LibraryTest)

} // namespace zigen::test

#include "library_test.moc"
