#include "core/proof/glyph_measures.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include "core/store/project_file.h"
#include "tests/support/analysis_checks.h"

#include <QTemporaryDir>

namespace zigen::test {

class GlyphMeasuresTest : public QObject {
    Q_OBJECT

private slots:
    void aRectangleHasItsAnalyticMeasures()
    {
        const FontInfo info = FontInfo::forNewFont("Test", 1000);
        // The second lies within the first, and so adds nothing.
        const GlyphMeasures found =
            measuresOf({rect(100, 0, 700, 300), rect(200, 100, 400, 200)}, info).value();
        QCOMPARE(found.face, (Box{{100, 0}, {700, 300}}));
        QVERIFY(distance(found.inner.centre(), {400, 150}) < 1);
        COMPARE_NEAR(found.inner.size().x, 600 / std::sqrt(3), 2);
        COMPARE_NEAR(found.inner.size().y, 300 / std::sqrt(3), 2);
        COMPARE_NEAR(found.greyness, 0.18, 0.002);
        COMPARE_NEAR(found.edge.count(), 1.8, 0.04);
        QVERIFY(!measuresOf({}, info));
    }

    void aSpoiltCharacterComesFirst()
    {
        Font font = importReal(noto, everyNthCharacter(101));
        const GlyphId moved = ideographsOf(font).at(100);
        const GlyphId dark = ideographsOf(font).at(150);
        const char32_t code = font.identity(dark).character().value();
        font.edit(moved, [](Glyph& glyph) {
            glyph.contours = transformed(glyph.contours, Affine::translation({90, 80}));
        });
        const Font bold = importReal(notoBold, {code});
        font.edit(dark, [&](Glyph& glyph) {
            glyph.contours = bold.glyph(bold.findByCodePoint(code).value())->contours;
        });
        Progress progress;
        QCOMPARE(departuresAmong(font, font.glyphIds(), Measure::Centre, progress).front().glyph,
                 moved);
        const QTemporaryDir folder;
        createProject(folder.filePath("a.zigen"), font, IfExists::Refuse, progress);
        const Outcome listed =
            runProgram(cliPath(), {"measure", folder.filePath("a.zigen"), "--by", "greyness"});
        VERIFY_CONTAINS(QString(listed.out).section('\n', 1, 1), font.identity(dark).name);
    }
};

ZIGEN_SUITE(GlyphMeasuresTest)

} // namespace zigen::test

#include "glyph_measures_test.moc"
