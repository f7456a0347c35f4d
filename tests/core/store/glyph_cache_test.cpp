#include "core/base/files.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QStandardPaths>

namespace zigen::test {

class GlyphCacheTest : public QObject {
    Q_OBJECT

    static void editAtRandom(Font& font, Dice& dice)
    {
        const std::vector<GlyphId> ids = font.glyphIds();
        const GlyphId id = ids[1 + dice.below(static_cast<int>(ids.size()) - 1)];
        const int kind = dice.below(10);
        if (kind == 0)
            return removeGlyphs(font, {id});
        if (kind == 1) {
            addGlyph(font, unusedName(font, "user"), {}, 0, {{id, Affine::scaling(0.7, 1), true}});
            return;
        }
        if (FontInfo info = font.info(); kind == 2) {
            info.hanFace -= 40;
            return font.setInfo(info);
        }
        const Point middle = bounds(resolveOutline(font, id)).centre();
        font.edit(id, [&](Glyph& glyph) {
            if (kind == 3)
                glyph.strokeWidths.horizontal = 12 + dice.below(12);
            else if (kind == 4)
                glyph.hintOverrides.push_back(
                    {HintOverride::Kind::Add, Axis::Y, middle, middle + Vector{60, 20}});
            else if (kind == 5)
                glyph.codePoints = {static_cast<char32_t>(U'a' + static_cast<int>(id) % 900)};
            else if (kind == 6)
                glyph.advanceWidth += 9;
            else if (!glyph.references.empty())
                glyph.references[0].keepsWeight = (glyph.references[0].transform.xx -= 0.1) < 0.95;
            else
                glyph.contours.push_back(rect(10, 10, 200, 10 + dice.below(30)));
        });
    }

    ExportReport exported(const Font& font, const QString& name, ExportOptions options, bool cached)
    {
        Progress progress;
        return exportFont(font, font.glyphIds(), f_.at(name), options, progress,
                          cached ? f_.at("a.zigen") : QString());
    }

    ExchangeFolder f_;

private slots:
    void aCachedExportIsTheSameAsAFreshOne()
    {
        Font font = importReal(droid, U"江河湖海清林柯枯永十");
        Dice dice(5);
        for (int round = 0; round < 80; ++round) {
            failureOf([&] { editAtRandom(font, dice); });
            const ExportOptions options{dice.below(5) != 0, dice.below(9) == 0, dice.below(9) == 0};
            QCOMPARE(exported(font, "cached.ttf", options, true).notices,
                     exported(font, "fresh.ttf", options, false).notices);
            QCOMPARE(readFile(f_.at("cached.ttf")), readFile(f_.at("fresh.ttf")));
        }
    }

    void onlyWhatChangedIsRedone()
    {
        Font font = importReal(noto, everyNthCharacter(211));
        QCOMPARE(exported(font, "a.ttf", {}, true).reused, 0U);
        const size_t all = exported(font, "a.ttf", {}, true).reused;
        // Each glyph is compiled, and checked.
        QCOMPARE(all, 2 * font.glyphCount());
        font.edit(font.glyphIds().back(),
                  [](Glyph& glyph) { glyph.contours.push_back(rect(0, 0, 9, 9)); });
        QCOMPARE(exported(font, "a.ttf", {}, true).reused, all - 2);

        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
                          "/zigen");
        const QString cache = folder.entryInfoList(QDir::Files).at(0).filePath();
        writeFileAtomically(cache, readFile(cache).replace(500, 4, "harm"));
        QCOMPARE(exported(font, "b.ttf", {}, true).reused, 0U);
        QCOMPARE(readFile(f_.at("b.ttf")), readFile(f_.at("a.ttf")));
    }
};

ZIGEN_SUITE(GlyphCacheTest)

} // namespace zigen::test

#include "glyph_cache_test.moc"
