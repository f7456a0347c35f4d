#include "core/formats/layout/font_layout.h"

#include "core/base/unicode.h"
#include "core/formats/layout/table_gsub.h"

namespace zigen {
namespace {

const QString verticalSuffix = ".vert";

/// Glyph 0 is .notdef in any file, so a glyph that was 0 and has been renamed is a new one.
bool hasImportedRules(const Font& font, GlyphId id)
{
    return font.info().layout.indexIn(id) > 0;
}

std::set<int> importedIndices(const Font& font, std::span<const GlyphId> glyphs)
{
    std::set<int> indices{0};
    for (const GlyphId id : glyphs) {
        if (hasImportedRules(font, id))
            indices.insert(font.info().layout.indexIn(id));
    }
    return indices;
}

std::optional<GlyphId> namedVerticalForm(const Font& font, GlyphId id)
{
    const GlyphIdentity& glyph = font.identity(id);
    auto form = font.findByName(verticalFormName(glyph.name));
    for (const char32_t code : glyph.codePoints) {
        for (const QString& stem :
             {nameForCodePoint(code), 'u' + hexDigits(code), characterText(code)}) {
            if (!form && !font.findByName(stem))
                form = font.findByName(verticalFormName(stem));
        }
    }
    return form && font.info().idleVerticalForms.contains(font.identity(*form).name) ? std::nullopt
                                                                                     : form;
}

/// A damaged table is reported when it is exported.
std::map<int, int> readableVerticalRules(const QByteArray& gsub)
{
    try {
        return verticalRules(gsub);
    } catch (const Error&) {
        return {};
    }
}

} // namespace

QString verticalFormName(const QString& base)
{
    return base + verticalSuffix;
}

bool isVerticalFormName(const QString& name)
{
    return name.endsWith(verticalSuffix) && name != verticalSuffix;
}

std::optional<GlyphId> uprightGlyphOf(const Font& font, const QString& name)
{
    if (!isVerticalFormName(name))
        return std::nullopt;
    const QString stem = name.chopped(verticalSuffix.size());
    if (const auto named = font.findByName(stem))
        return named;
    const auto code = codePointOfName(stem);
    return code ? font.findByCodePoint(*code) : std::nullopt;
}

void useVerticalForm(Font& font, const QString& name, bool isUsed)
{
    if (font.info().idleVerticalForms.contains(name) != isUsed)
        return;
    FontInfo info = font.info();
    if (info.idleVerticalForms.removeAll(name) == 0)
        info.idleVerticalForms << name;
    font.setInfo(info);
}

void idleUnruledVerticalForms(Font& font)
{
    FontInfo info = font.info();
    const std::map<int, int> rules = readableVerticalRules(info.layout.tables.value("GSUB"));
    for (const GlyphId id : font.glyphIds()) {
        const QString& name = font.identity(id).name;
        if (const auto upright = uprightGlyphOf(font, name);
            upright && !rules.contains(ImportedLayout::indexOf(*upright)))
            info.idleVerticalForms << name;
    }
    font.setInfo(info);
}

std::map<GlyphId, GlyphId> verticalForms(const Font& font)
{
    std::map<GlyphId, GlyphId> forms;
    const ImportedLayout& layout = font.info().layout;
    for (const auto& [from, to] : readableVerticalRules(layout.tables.value("GSUB"))) {
        if (from != to && font.contains(layout.glyphAt(from)) && font.contains(layout.glyphAt(to)))
            forms[layout.glyphAt(from)] = layout.glyphAt(to);
    }
    for (const GlyphId id : font.glyphIds()) {
        const QString& name = font.identity(id).name;
        if (const auto upright = uprightGlyphOf(font, name);
            upright && !font.info().idleVerticalForms.contains(name))
            forms.try_emplace(*upright, id);
    }
    return forms;
}

std::vector<GlyphId> withSubstitutes(const Font& font, const std::vector<GlyphId>& glyphs,
                                     Features features)
{
    std::set<GlyphId> all(glyphs.begin(), glyphs.end());
    for (const int index :
         reachableGlyphs(font.info().layout, importedIndices(font, glyphs), features)) {
        if (const GlyphId id = font.info().layout.glyphAt(index); index > 0 && font.contains(id))
            all.insert(id);
    }
    for (const GlyphId id : std::vector(all.begin(), all.end())) {
        if (const auto form = namedVerticalForm(font, id))
            all.insert(*form);
    }
    return {all.begin(), all.end()};
}

std::vector<GlyphId> inFileOrder(const Font& font, std::vector<GlyphId> glyphs, GlyphId notdef)
{
    glyphs.push_back(notdef);
    std::ranges::sort(glyphs, {}, [&](GlyphId id) {
        return std::tuple(id != notdef, !hasImportedRules(font, id), id);
    });
    glyphs.erase(std::unique(glyphs.begin(), glyphs.end()), glyphs.end());
    return glyphs;
}

Tables importedTables(const Font& font, const std::vector<GlyphId>& glyphs, Notices& notices)
{
    return subsetLayout(font.info().layout, importedIndices(font, glyphs), notices);
}

Tables layoutTables(const Font& font, const std::vector<GlyphId>& glyphs, Notices& notices)
{
    Tables tables = importedTables(font, {glyphs.begin() + 1, glyphs.end()}, notices);
    QHash<GlyphId, int> indices;
    for (const GlyphId id : glyphs)
        indices.insert(id, static_cast<int>(indices.size()));
    const QByteArray gsub = tables.contains("GSUB") ? tables["GSUB"] : QByteArray();
    const std::map<int, int> ruled = readableVerticalRules(gsub);
    std::map<int, int> named;
    for (const GlyphId id : glyphs) {
        const auto form = namedVerticalForm(font, id);
        if (form && indices.contains(*form) && !ruled.contains(indices[id]))
            named[indices[id]] = indices[*form];
    }
    if (!named.empty())
        tables["GSUB"] = withVerticalRules(gsub, named);
    return tables;
}

} // namespace zigen
