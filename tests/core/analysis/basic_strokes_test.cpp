#include "core/geometry/overlap.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"
#include "tests/support/analysis_checks.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class BasicStrokesTest : public QObject {
    Q_OBJECT

    static Limits gothic() { return {{}, 1000}; }

    static std::multiset<StrokeKind> kindsOf(const Outline& outline)
    {
        std::multiset<StrokeKind> kinds;
        for (const BasicStroke& stroke : analyze(outline, {gothic(), {}}).decomposition.strokes)
            kinds.insert(stroke.kind);
        return kinds;
    }

private slots:
    void charactersHaveTheStrokesThatAreWritten_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < std::ssize(realFonts); ++i)
            QTest::newRow(realFonts.at(i).name) << i;
    }

    void charactersHaveTheStrokesThatAreWritten()
    {
        QFETCH(int, index);
        const RealFont& real = realFonts.at(index);
        const Font font =
            importReal(real, U"一三十口日目田王中" + everyNthCharacter(index == 0 ? 13 : 97));
        const AnalysisSettings measured = styleOf(font).settings;
        const Thresholds preset = stylePresets().at(index == 0 ? 0 : 2).thresholds;
        for (const Limits& limits : {measured.limits, Limits(preset, font.info().unitsPerEm),
                                     styleOf(importReal(real, U"十")).settings.limits}) {
            QStringList counts;
            for (const char32_t code : std::u32string(U"一三十口日目田王中")) {
                const Analysis found =
                    analyze(resolveOutline(font, font.findByCodePoint(code).value()), {limits, {}});
                counts << QString("%1/%2:%3")
                              .arg(std::ranges::count(found.strokes, Axis::Y, &Stroke::axis))
                              .arg(std::ranges::count(found.strokes, Axis::X, &Stroke::axis))
                              .arg(found.decomposition.strokes.size());
            }
            QCOMPARE(counts.join(' '), "1/0:1 3/0:3 1/1:2 2/2:4 3/2:5 4/2:6 3/3:6 3/1:4 2/3:5");
        }

        const AnalysisScores scores = scoreAnalysis(font, ideographsOf(font));
        QVERIFY(scores.unions.percent() >= 99 && scores.splits.percent() >= 99);
        QVERIFY(scores.strokes.percent() >= 95);
        QVERIFY(index == 0 ? scores.serifs.percent() >= 90 : scores.serifs.percent() < 2);
    }

    void slantedStrokesTakeTheirKindFromWhatTheyMeet()
    {
        using enum StrokeKind;
        const Contour steep = polygon({{380, 100}, {460, 100}, {620, 900}, {540, 900}});
        QCOMPARE(kindsOf({steep}), std::multiset{Other});
        const Outline crossing{rect(100, 460, 900, 540), steep};
        QCOMPARE(kindsOf(crossing), (std::multiset{Horizontal, SemiVertical}));
        QCOMPARE(kindsOf({rect(100, 850, 900, 930), steep}),
                 (std::multiset{Horizontal, SemiVertical}));
        QCOMPARE(kindsOf(transformed(crossing, {0, 1, 1, 0})),
                 (std::multiset{Vertical, SemiHorizontal}));
    }

    void strokesThatStartInACrossingsAngleComeOff()
    {
        const Contour left = polygon({{500, 620}, {100, 200}, {160, 140}, {500, 500}});
        const Outline tree{rect(100, 560, 900, 640), rect(460, 50, 540, 900), left,
                           transformed({left}, Affine::scaling(-1, 1).about({500, 0})).front()};
        QCOMPARE(kindsOf(tree).size(), 4U);
        QCOMPARE(inkDifference(wholeStrokes(tree, gothic()), tree, {{0, 0}, {1000, 1000}}), 0);
    }
};

ZIGEN_SUITE(BasicStrokesTest)

} // namespace zigen::test

#include "basic_strokes_test.moc"
