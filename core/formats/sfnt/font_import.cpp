#include "core/formats/sfnt/font_import.h"

#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/layout/layout_subset.h"
#include "core/formats/sfnt/import_encoding.h"
#include "core/formats/sfnt/import_info.h"
#include "core/formats/sfnt/import_shapes.h"
#include "core/model/glyph_rules.h"
#include "core/model/inclusion.h"

namespace zigen {
namespace {

/// Strips every other character from the identities, and gives the glyphs that still have one.
std::vector<GlyphId> keepCharacters(std::vector<GlyphIdentity>& identities,
                                    const CharacterSet& wanted, Notices& notices)
{
    std::vector<GlyphId> kept{identities.front().id};
    CharacterSet missing = wanted;
    for (GlyphIdentity& glyph : identities) {
        std::erase_if(glyph.codePoints, [&](char32_t code) { return missing.erase(code) == 0; });
        std::erase_if(glyph.variationSequences,
                      [&](VariationSequence s) { return !wanted.contains(s.base); });
        if (glyph.isEncoded())
            kept.push_back(glyph.id);
    }
    if (kept.size() == 1)
        throw Error(Message::tr("The font has none of the characters that were asked for."));
    if (!missing.empty())
        notices << Message::tr("The font lacks %1.")
                       .arg(characterList({missing.begin(), missing.end()}));
    return kept;
}

std::vector<GlyphId> withUsualSubstitutes(const ImportedLayout& layout,
                                          const std::vector<GlyphId>& glyphs, Notices& notices)
{
    std::set<int> indices;
    std::ranges::transform(glyphs, std::inserter(indices, indices.end()), ImportedLayout::indexOf);
    const std::set<int> usual = reachableGlyphs(layout, indices, Features::Usual);
    if (const size_t others = reachableGlyphs(layout, indices, Features::All).size() - usual.size();
        others > 0)
        notices << Message::tr(
                       "Left out: regional and optional forms of the chosen characters (%L1).")
                       .arg(others);
    std::vector<GlyphId> ids;
    std::ranges::transform(usual, std::back_inserter(ids), ImportedLayout::idOf);
    return ids;
}

/// Reads the references of `waiting` and of all that they lead to, and gives those glyphs.
std::vector<Glyph> followReferences(std::vector<GlyphIdentity>& identities,
                                    std::vector<GlyphId> waiting, const ShapeReader& shapes,
                                    Progress& progress)
{
    progress.begin(Message::tr("Reading components"), waiting.size());
    std::vector<Glyph> reached;
    reached.reserve(waiting.size());
    std::vector<bool> seen(identities.size());
    while (!waiting.empty()) {
        const size_t index = static_cast<size_t>(waiting.back()) - 1;
        waiting.pop_back();
        if (index >= identities.size() || seen[index])
            continue;
        seen[index] = true;
        Glyph glyph{std::move(identities[index]), {}};
        glyph.references = shapes.references(glyph.id);
        for (const RadicalReference& reference : glyph.references)
            waiting.push_back(reference.radical);
        reached.push_back(std::move(glyph));
        progress.advance();
    }
    return reached;
}

/// Refuses cycles and runaway nesting before FreeType is asked to follow them.
void requireSoundComponents(const FontInfo& info, const std::vector<Glyph>& glyphs)
{
    if (std::ranges::all_of(glyphs, [](const Glyph& glyph) { return glyph.references.empty(); }))
        return;
    std::vector<Font::Slot> heads;
    heads.reserve(glyphs.size());
    for (const Glyph& glyph : glyphs)
        heads.push_back(std::make_shared<const GlyphSlot>(glyph));
    const Font checked(info, heads);
}

/// Adds to `bare` those that have no contours of their own.
std::vector<Font::Slot> readShapes(const SourceFont& source, const FontInfo& info,
                                   std::vector<Glyph> glyphs, std::vector<GlyphId>& bare,
                                   Progress& progress)
{
    // FreeType reads a face on one thread at a time, so each step borrows a reader.
    struct Reader {
        Reader(const SourceFont& source, const FontInfo& info)
            : font(source.another()), shapes(font, info)
        {
        }
        SourceFont font;
        ShapeReader shapes;
    };
    constexpr size_t glyphsInStep = 256;
    std::vector<std::unique_ptr<Reader>> idle;
    std::mutex mutex;
    const auto borrow = [&] {
        const std::scoped_lock lock(mutex);
        if (idle.empty())
            return std::make_unique<Reader>(source, info);
        std::unique_ptr<Reader> reader = std::move(idle.back());
        idle.pop_back();
        return reader;
    };
    std::vector<Font::Slot> read(glyphs.size());
    runInParallel(Message::tr("Reading outlines"),
                  (glyphs.size() + glyphsInStep - 1) / glyphsInStep, progress, [&](size_t step) {
                      std::unique_ptr<Reader> reader = borrow();
                      std::vector<GlyphId> found;
                      for (size_t i = step * glyphsInStep;
                           i < std::min(glyphs.size(), (step + 1) * glyphsInStep); ++i) {
                          Glyph glyph = std::move(glyphs[i]);
                          reader->shapes.read(glyph);
                          requireValidShape(glyph);
                          if (glyph.contours.empty())
                              found.push_back(glyph.id);
                          read[i] = packedSlot(std::move(glyph));
                      }
                      const std::scoped_lock lock(mutex);
                      std::ranges::copy(found, std::back_inserter(bare));
                      idle.push_back(std::move(reader));
                  });
    return read;
}

} // namespace

ImportedFont importFont(const QString& path, const ImportOptions& options, Progress& progress)
{
    progress.begin(Message::tr("Reading the font"), 0);
    const SourceFont source(path, options.face);
    Notices notices = whatImportLeavesOut(source);
    std::vector<GlyphIdentity> identities = importEncoding(source, notices);
    const FontInfo info = importFontInfo(source, identities, notices);

    std::vector<GlyphId> chosen;
    if (options.characters)
        chosen = withUsualSubstitutes(
            info.layout, keepCharacters(identities, *options.characters, notices), notices);
    else
        std::ranges::transform(identities, std::back_inserter(chosen), &GlyphIdentity::id);

    const ShapeReader shapes(source, info);
    if (shapes.turnsContours())
        notices << Message::tr("The source’s contours run the wrong way round, and have been "
                               "turned. The ink is the same.");
    std::vector<Glyph> glyphs = followReferences(identities, std::move(chosen), shapes, progress);
    importing(path, [&] { requireSoundComponents(info, glyphs); });
    std::vector<GlyphId> bare;
    const std::vector<Font::Slot> read =
        readShapes(source, info, std::move(glyphs), bare, progress);
    Font font = importing(path, [&] { return Font(info, read); });
    keepBlanks(font, bare);
    idleUnruledVerticalForms(font);
    if (const QStringList& idle = font.info().idleVerticalForms; !idle.isEmpty())
        notices << Message::tr(
                       "Named as vertical forms, but not used as such by the source or here: %1.")
                       .arg(abbreviatedList(idle));
    return {font, notices};
}

} // namespace zigen
