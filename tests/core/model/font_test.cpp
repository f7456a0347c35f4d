#include "core/editing/encoding_text.h"
#include "core/model/glyph_rules.h"
#include "core/model/resolve.h"
#include "core/model/search.h"
#include "core/model/statistics.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class FontTest : public QObject {
    Q_OBJECT

private slots:
    void transformsCompose()
    {
        Font font = newFont("Test", 1000);
        const GlyphId dot = addGlyph(font, "dot", {rect(0, 0, 10, 10)});
        const GlyphId inner =
            addGlyph(font, "inner", {}, 0, {{dot, Affine::translation({100, 0})}});
        const GlyphId outer = addGlyph(font, "outer", {}, 0, {{inner, Affine::scaling(-2, 3)}});
        const Outline outline = resolveOutline(font, outer);
        QCOMPARE(bounds(outline), (Box{{-220, 0}, {-200, 30}}));
        QCOMPARE(areaOf(outline), 600);
        QCOMPARE(font.allUsersOf(dot), (std::set{inner, outer}));
    }

    void aCycleIsRefusedWithItsChain()
    {
        Font font = newFont("Test", 1000);
        const GlyphId a = addGlyph(font, "first", {});
        const GlyphId b = addGlyph(font, "second", {}, 0, {{a, {}}});
        const GlyphId c = addGlyph(font, "third", {}, 0, {{b, {}}});
        const Font before = font;
        VERIFY_CONTAINS(failureOf([&] {
                            font.edit(a, [&](Glyph& g) { g.references = {{c, {}}}; });
                        }),
                        QRegularExpression("first.+third.+second.+first"));
        QCOMPARE(differenceBetween(font, before), "");
    }

    void namesAndCharactersBelongToOneGlyph()
    {
        Font font = smallFont();
        VERIFY_CONTAINS(failureOf([&] { addGlyph(font, "stem", {}); }), "stem");
        VERIFY_CONTAINS(failureOf([&] { addGlyph(font, "other", {}, U'三'); }), "bars");
        VERIFY_CONTAINS(failureOf([&] { addGlyph(font, "two words", {}); }), "spaces");
        VERIFY_CONTAINS(failureOf([&] { addGlyph(font, "far", {rect(0, 0, 1e9, 1)}); }), "range");
        QCOMPARE(font.glyphCount(), smallFont().glyphCount());
    }

    void aCopyIsASnapshot()
    {
        const Font before = smallFont();
        Font font = before;
        const GlyphId stem = font.findByName("stem").value();
        const GlyphId feng = font.findByName("feng").value();
        font.edit(stem, [](Glyph& glyph) { glyph.contours.clear(); });
        QCOMPARE(resolveOutline(before, feng).size(), 4U);
        QCOMPARE(resolveOutline(font, feng).size(), 3U);
        QVERIFY(font.treeRevision(feng) != before.treeRevision(feng));
        QCOMPARE(font.changeSince(before).changed, std::vector{stem});
    }

    void usersKeepTheirShapeWhenARadicalGoes()
    {
        Font font = smallFont();
        const GlyphId stem = font.findByName("stem").value();
        const GlyphId feng = font.findByName("feng").value();
        const Outline before = resolveOutline(font, feng);
        VERIFY_CONTAINS(failureOf([&] { font.remove(stem); }), "feng");
        removeGlyphs(font, {stem});
        QCOMPARE(resolveOutline(font, feng), before);
        QCOMPARE(font.radicalsOf(feng).size(), 1U);
    }

    void searchFindsByCharacterCodeAndName()
    {
        const Font font = smallFont();
        for (const char* query : {"丰", "U+4E30", "4e30", "feng", "FEN"})
            QCOMPARE(searchGlyphs(font, query), std::vector{font.findByName("feng").value()});
        QCOMPARE(searchGlyphs(font, "三丰").size(), 2U);
        QVERIFY(searchGlyphs(font, "龍").empty());
    }

    void storageIsAUnitAPointAndThreeAReference()
    {
        const Font font = smallFont();
        Progress progress;
        const FontStatistics counts =
            measureFont(font, {font.findByName("feng").value()}, progress);
        QCOMPARE(counts.storageUnits, 4U + 12 + 2 * 3);
        QCOMPARE(counts.flatUnits, 4U + 12 + 16);
    }

    void encodingsAreReadAsTheyAreWritten()
    {
        GlyphIdentity glyph;
        setEncoding(glyph, "汉 u+20000 4E00 A U+845B+E0100 辻\U000E0101");
        QCOMPARE(encodingText(glyph), "U+0041 U+4E00 U+6C49 U+20000 U+845B+E0100 U+8FBB+E0101");
        GlyphIdentity again;
        setEncoding(again, encodingText(glyph));
        QCOMPARE(again, glyph);
        VERIFY_CONTAINS(failureOf([&] { setEncoding(glyph, "water"); }), "water");
    }
};

ZIGEN_SUITE(FontTest)

} // namespace zigen::test

#include "font_test.moc"
