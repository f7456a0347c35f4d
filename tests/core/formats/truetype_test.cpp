#include "core/base/files.h"
#include "core/formats/sfnt/font_import.h"
#include "core/model/resolve.h"
#include "core/raster/freetype_face.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace zigen::test {

class TrueTypeTest : public QObject {
    Q_OBJECT

    QString written(const QByteArray& bytes)
    {
        writeFileAtomically(folder_.filePath("out.ttf"), bytes);
        return folder_.filePath("out.ttf");
    }

    QTemporaryDir folder_;

private slots:
    void realFontsComeBack_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < std::ssize(realFonts); ++i)
            QTest::newRow(realFonts.at(i).name) << i;
    }

    void realFontsComeBack()
    {
        QFETCH(int, index);
        const RealFont& real = realFonts.at(index);
        const std::u32string wanted = everyNthCharacter(47);
        const QByteArray bytes = compileWhole(importReal(real, wanted)).bytes;
        QCOMPARE(complaintAbout(written(bytes)), "");
        const QJsonObject report = inspectFont(written(bytes), real.path, real.face);
        for (const char* fault : {"invented", "changed_advances", "flattened"})
            QCOMPARE(report[fault].toInt(-1), 0);
        QVERIFY(report["same_family"].toBool() && report["same_metrics"].toBool());
        QVERIFY(report["instructed"].toInt() > 100);

        const FreeTypeFace source(readFile(real.path), real.face, real.name);
        const FreeTypeFace ours(bytes, 0, "ours");
        for (const char32_t code : wanted) {
            QCOMPARE(ours.glyphIndex(code) != 0, source.glyphIndex(code) != 0);
            if (ours.glyphIndex(code) != 0 && code % 8 == 0)
                QVERIFY(distanceBetween(ours.outline(ours.glyphIndex(code)),
                                        source.outline(source.glyphIndex(code))) <= 1.05);
        }
    }

    void aWholeFontKeepsEveryCharacter()
    {
        const QString path =
            written(compileWhole(importReal(ipaGothic), {.hints = !isSanitized}).bytes);
        QCOMPARE(complaintAbout(path), "");
        const QJsonObject report = inspectFont(path, ipaGothic.path);
        for (const char* fault : {"missing", "invented", "missing_sequences", "changed_advances"})
            QCOMPARE(report[fault].toInt(-1), 0);
    }

    void curvesKeepTheirKind()
    {
        for (const auto& [real, absent] :
             {std::pair(noto, PointKind::Quadratic), {sungti, PointKind::Cubic}}) {
            const Font font = importReal(real, U"永");
            for (const Contour& contour :
                 resolveOutline(font, font.findByCodePoint(U'永').value())) {
                QCOMPARE(std::ranges::count(contour.points, absent, &ContourPoint::kind), 0);
                QVERIFY(!std::ranges::all_of(contour.points, &ContourPoint::isOnCurve));
            }
        }
    }

    void anyTransformExportsItsShape()
    {
        Dice dice(1);
        Font font = newFont("Test", 1000);
        const GlyphId blob = addGlyph(font, "blob", {dice.blob()});
        const GlyphId nested =
            addGlyph(font, "nested", {rect(0, 0, 90, 90)}, 0, {{blob, Affine::scaling(0.5, 0.7)}});
        for (char32_t i = 0; i < 40; ++i) {
            const double reach = i % 4 == 0 ? 3 : 1.2;
            const auto any = [&] { return dice.between(-reach, reach); };
            addGlyph(font, nameForCodePoint(U'一' + i),
                     i % 3 == 0 ? Outline{dice.blob()} : Outline{}, U'一' + i,
                     {{i % 2 == 0 ? blob : nested, {any(), any(), any(), any(), 30.0 * i, -17}}});
        }
        for (const bool flatten : {false, true}) {
            const QByteArray bytes = compileWhole(font, {.hints = true, .flatten = flatten}).bytes;
            QCOMPARE(complaintAbout(written(bytes)), "");
            QCOMPARE(inspectFont(written(bytes))["composites"].toInt() == 0, flatten);
            const FreeTypeFace face(bytes, 0, "test");
            for (char32_t code = U'一'; code < U'一' + 40; ++code) {
                const Outline designed = resolveOutline(font, font.findByCodePoint(code).value());
                const Outline shipped = face.outline(face.glyphIndex(code));
                QVERIFY(distanceBetween(shipped, designed) < 2.5);
                QVERIFY(areaOf(shipped) > 0);
            }
        }
    }

    void encodingsAndNamesSurvive()
    {
        Font font = smallFont();
        FontInfo info = font.info();
        info.names[{NameId::Family, 0x0804}] = "小字";
        font.setInfo(info);
        font.edit(font.findByName("feng").value(), [](Glyph& glyph) {
            glyph.codePoints.push_back(0x20000);
            glyph.variationSequences = {{U'三', 0xE0100}};
        });
        const QString path = written(compileWhole(font, {.hints = false}).bytes);
        const QJsonObject report = inspectFont(path);
        QCOMPARE(report["names"]["1/0804"].toString(), "小字");
        QCOMPARE(report["characters"].toInt(), 5);
        QCOMPARE(report["instructed"].toInt(-1), 0);
        QVERIFY(!report["tables"].toArray().contains("fpgm"));
        VERIFY_CONTAINS(runProgram("hb-shape", {path, "--unicodes=4E09,E0100,20000"}).out,
                        QRegularExpression("^\\[feng=0.*\\|feng="));
    }

    void damagedFontsGiveErrorsAndNeverCrash()
    {
        const QByteArray whole = compileWhole(importReal(droid, U"江河湖海")).bytes;
        Dice dice(2);
        int refused = 0;
        for (int i = 0; i < 500; ++i) {
            QByteArray bytes = whole;
            for (int k = 0; k < 6; ++k)
                bytes[dice.below(static_cast<int>(bytes.size()))] =
                    static_cast<char>(dice.below(256));
            Progress progress;
            refused += failureOf([&] {
                           compileUnjudged(importFont(written(bytes), {}, progress).font);
                       }).isEmpty()
                           ? 0
                           : 1;
        }
        QVERIFY(refused > 20 && refused < 500);
    }
};

ZIGEN_SUITE(TrueTypeTest)

} // namespace zigen::test

#include "truetype_test.moc"
