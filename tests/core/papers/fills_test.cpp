#include "core/model/resolve.h"
#include "core/papers/chain_code_fill.h"
#include "core/papers/edge_flag_fill.h"
#include "core/raster/coverage.h"
#include "tests/support/fonts.h"
#include "tests/support/raster_checks.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/painting/viewport.h"

namespace zigen::test {

class FillsTest : public QObject {
    Q_OBJECT

    static ptrdiff_t blackIn(const Bitmap& bitmap)
    {
        return std::ranges::count(bitmap.coverage, 255);
    }

private slots:
    void aRectangleFillsItsArea()
    {
        const Outline rectangle{rect(0, 0, 3, 2)};
        const Bitmap expected{3, 2, 0, 2, 0, std::vector<uint8_t>(6, 255)};
        QCOMPARE(fillByChainCodes(rectangle), expected);
        QCOMPARE(fillByEdgeFlags(rectangle, Dropouts::Fill), expected);
        QCOMPARE(fillByFreeType(rectangle, {}), expected);
        QCOMPARE(fillByChainCodes({}), Bitmap{});
        QCOMPARE(fillByEdgeFlags({}, Dropouts::Fill), Bitmap{});
    }

    void aHairlineDropsOutOnlyWithoutControl()
    {
        for (const Outline& hairline :
             {Outline{rect(0, 1.6, 8, 1.9)}, Outline{rect(1.6, 0, 1.9, 8)}}) {
            QCOMPARE(blackIn(fillByEdgeFlags(hairline, Dropouts::Leave)), 0);
            QCOMPARE(blackIn(fillByEdgeFlags(hairline, Dropouts::Fill)), 8);
            QCOMPARE(blackIn(fillByChainCodes(hairline)), 9);
        }
    }

    void edgeFlagsSetThePixelsWhoseCentresAreInk()
    {
        Dice dice(1);
        for (int i = 0; i < 40; ++i) {
            Outline outline =
                transformed({dice.blob(), dice.blob()}, Affine::scaling(0.0317, 0.0293));
            if (i % 2 == 0)
                outline[1].reverse();
            const QPainterPath path = ui::Viewport{1000, {}}.path(outline);
            Bitmap field = Bitmap::around({{0, 0}, {32, 32}});
            field.draw(fillByEdgeFlags(outline, Dropouts::Leave), -field.left, field.top);
            int different = 0;
            for (int k = 0; k < 32 * 32; ++k) {
                const auto [y, x] = std::div(k, 32);
                different +=
                    path.contains(QPointF(x + 0.5, -y - 0.5) * 1000) != (field.atPixel(x, y) != 0)
                        ? 1
                        : 0;
            }
            // A centre may be nearer to a curve than the steps follow it.
            QVERIFY(different <= 3);
        }
    }

    void chainCodesNeitherBreakNorLeak()
    {
        int brokenWithoutThem = 0;
        for (const RealFont& real : realFonts) {
            const Font font = importReal(real, everyNthCharacter(89));
            for (const char32_t code : font.codePoints()) {
                const double scale = (12.0 + code % 53) / font.info().unitsPerEm;
                const Outline outline =
                    transformed(resolveOutline(font, font.findByCodePoint(code).value()),
                                Affine::scaling(scale, scale));
                const Bitmap bitmap = fillByChainCodes(outline);
                QVERIFY2(!breaksAStroke(outline, bitmap), qPrintable(QString::number(code, 16)));
                QVERIFY2(!leaks(outline, bitmap), qPrintable(QString::number(code, 16)));
                brokenWithoutThem +=
                    breaksAStroke(outline, fillByEdgeFlags(outline, Dropouts::Leave)) ? 1 : 0;
            }
        }
        QVERIFY(brokenWithoutThem > 50);
        QVERIFY(leaks({rect(0, 0, 3, 2)}, fillByChainCodes({rect(0, 0, 6, 2)})));
    }

    void lcdResolvesAThirdOfAPixel()
    {
        const Bitmap bitmap = fillByFreeType({rect(2, 0, 2.34, 1)}, {16, false, false, true});
        const auto [red, green, blue] = bitmap.subpixels.at(static_cast<size_t>(2 - bitmap.left));
        QVERIFY(red > green && green > blue);
    }
};

ZIGEN_SUITE(FillsTest)

} // namespace zigen::test

#include "fills_test.moc"
