#pragma once

#include "core/family/family.h"
#include "core/formats/features/compiled_rules.h"
#include "core/formats/sfnt/glyph_layout.h"
#include "core/model/glyph_results.h"

namespace zigen {

struct TrueTypeFile {
    QByteArray bytes;
    /// Where each of the font's glyphs is in the file. A radical without a code point is absent.
    QHash<GlyphId, int> indices;
    size_t glyphCount = 0;
    /// How much larger `glyf` would be with every radical decomposed. It may be negative.
    qint64 savedBytes = 0;
    Notices notices;
    /// Why some of the layout rules are not in it, or empty.
    QString lack;
};

/// Compiles `glyphs`, .notdef, what layout rules may turn them into, and the radicals that they
/// need. Open contours are left out, as are the glyphs that inclusion.h passes over. The same font
/// gives the same bytes.
TrueTypeFile compileTrueType(Font font, std::vector<GlyphId> glyphs, ExportOptions options,
                             Progress& progress, GlyphResults* cache = nullptr);

/// The same as a variable font, which has no hints. The family must have an axis.
TrueTypeFile compileVariable(Family family, std::vector<GlyphId> glyphs, bool flatten,
                             Progress& progress);

/// The default master with the rules that `compileVariable` would give it.
CompiledRules rulesOfVariableFont(const Family& family, const std::vector<GlyphId>& glyphs,
                                  Progress& progress);

/// The rules are the tables that the font has: see compiled_rules.h.
enum class Shaping { None, WithLayoutRules };

/// A small font for drawing `glyphs`, whose entries are compiled exactly as `compileTrueType` does.
/// A radical without a code point is compiled as though it had one. `hints` are the font's
/// standards, which a caller that previews often will keep, or nothing for no hints.
TrueTypeFile compilePreview(Font font, const std::vector<GlyphId>& glyphs,
                            const std::optional<HintStandards>& hints, Progress& progress,
                            Shaping shaping = Shaping::None);

} // namespace zigen
