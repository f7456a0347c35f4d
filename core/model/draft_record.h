#pragma once

#include "core/model/glyph.h"

namespace zigen {

/// Whether Compose made a glyph, and the designer has not given it another status. It is no
/// example for other characters until then.
bool isComposedDraft(const GlyphIdentity& glyph);

/// Whether Compose made a glyph, as a draft or as a radical for one, and its shape is still the
/// same.
bool isAsComposed(const Glyph& glyph);

/// Records a glyph's shape as it is now.
void recordAsComposed(Glyph& glyph, double confidence, const QStringList& reasons);

} // namespace zigen
