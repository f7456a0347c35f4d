#pragma once
// The features, kerning and classes of a Glyphs file.

#include "core/formats/glyphs/source_glyph.h"

#include <QHash>

namespace zigen {

using SourceIds = QHash<QString, GlyphId>;

/// All but the kerning. Of the classes it has the marks and the ligatures, which are known by their
/// characters and names unless the file says.
Rules rulesOfSource(const TextDict& font, const TextDict& master,
                    const std::vector<SourceGlyph>& glyphs, const SourceIds& ids);

Kerning kerningOfSource(const TextDict& font, const QString& master, const SourceIds& ids);

/// Whether Glyphs exports it with no advance.
bool isNonspacingMark(const SourceGlyph& glyph, const std::vector<SourceGlyph>& all,
                      const SourceIds& ids);

/// The selector that a name's ending stands for, as “.uv018” does for U+E0101.
std::optional<char32_t> selectorOfName(const QString& name);

} // namespace zigen
