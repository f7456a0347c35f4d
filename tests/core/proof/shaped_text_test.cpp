#include "core/base/files.h"
#include "core/proof/shaped_text.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class ShapedTextTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithShapingTheExportedFont()
    {
        const QString text = "あi永、W龘";
        const Font font = importReal(noto, U"あi永、︑W");
        const TrueTypeFile file = compileWhole(font);
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.ttf"), file.bytes);
        for (const auto direction : {TextDirection::Horizontal, TextDirection::Vertical}) {
            const bool vertical = direction == TextDirection::Vertical;
            const Outcome shaped = runProgram(
                "hb-shape", {folder.filePath("a.ttf"), text, "-O", "json", "--no-glyph-names",
                             vertical ? "--direction=ttb" : "--direction=ltr"});
            const QJsonArray expected = QJsonDocument::fromJson(shaped.out.toUtf8()).array();
            const ProofLine line = setProof(font, text, {direction, {1000}, {}}).at(0);
            QCOMPARE(line.glyphs.size(), 6U);
            for (int i = 0; i < 6; ++i) {
                const ProofGlyph& glyph = line.glyphs[i];
                QCOMPARE(glyph.id ? file.indices[*glyph.id] : 0, expected[i]["g"].toInt(-1));
                QCOMPARE(glyph.to - glyph.from,
                         std::abs(expected[i][vertical ? "ay" : "ax"].toInt()));
                if (vertical)
                    QCOMPARE(glyph.from - glyph.originY, expected[i]["dy"].toInt());
            }
            QCOMPARE(line.glyphs[3].id, font.findByCodePoint(vertical ? U'︑' : U'、'));
            QCOMPARE(line.glyphs[5].character, U'龘');
        }
    }
};

ZIGEN_SUITE(ShapedTextTest)

} // namespace zigen::test

#include "shaped_text_test.moc"
