#include "tests/support/fonts.h"

#include "core/base/files.h"
#include "core/formats/sfnt/font_import.h"
#include "core/model/resolve.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"

#include <QTemporaryDir>
#include <QTest>

namespace zigen::test {

Font importReal(const RealFont& font, const std::u32string& characters)
{
    ImportOptions options{font.face, {}};
    if (!characters.empty())
        options.characters.emplace(characters.begin(), characters.end());
    Progress progress;
    return importFont(font.path, options, progress).font;
}

Font importFlat(const RealFont& font, const std::u32string& characters)
{
    const Font imported = importReal(font, characters);
    Font flat(imported.info());
    for (const char32_t code : imported.codePoints()) {
        if (code != U' ')
            addGlyph(flat, nameForCodePoint(code),
                     resolveOutline(imported, *imported.findByCodePoint(code)), code);
    }
    return flat;
}

std::u32string everyNthCharacter(char32_t step)
{
    std::u32string characters;
    for (char32_t code = U'!'; code <= 0xFFFF; code += step) {
        if (!QChar::isSurrogate(code))
            characters += code;
    }
    return characters;
}

GlyphId addGlyph(Font& font, const QString& name, Outline contours, char32_t code,
                 std::vector<RadicalReference> references)
{
    Glyph glyph = blankGlyph(font.info(), name);
    glyph.contours = std::move(contours);
    glyph.references = std::move(references);
    if (code != 0)
        glyph.codePoints = {code};
    return font.add(std::move(glyph));
}

Font smallFont()
{
    Font font = newFont("Small", 1000);
    const GlyphId stem = addGlyph(font, "stem", {rect(465, -70, 535, 830)}, U'丨');
    const GlyphId bars = addGlyph(
        font, "bars",
        {rect(150, 600, 850, 660), rect(200, 370, 800, 434), rect(100, 130, 900, 186)}, U'三');
    addGlyph(font, "feng", {}, U'丰', {{stem, {}}, {bars, {}}});
    return font;
}

TrueTypeFile compileUnjudged(const Font& font, ExportOptions options)
{
    Progress progress;
    return compileTrueType(font, font.glyphIds(), options, progress);
}

TrueTypeFile compileWhole(const Font& font, ExportOptions options)
{
    TrueTypeFile file = compileUnjudged(font, options);
    if (QTest::currentTestFunction()) {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.ttf"), file.bytes);
        requireSoundFont(folder.filePath("a.ttf"));
    }
    return file;
}

QString differenceBetween(const Font& a, const Font& b)
{
    if (a.info() != b.info())
        return "the font info";
    if (a.glyphIds() != b.glyphIds())
        return "the list of glyphs";
    for (const GlyphId id : a.glyphIds()) {
        if (*a.glyph(id) != *b.glyph(id) || a.usersOf(id) != b.usersOf(id))
            return a.identity(id).label();
    }
    return {};
}

} // namespace zigen::test
