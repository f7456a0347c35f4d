#pragma once

#include "core/model/font.h"

namespace zigen {

/// Limits far above real use, which keep the work of resolving any glyph bounded.
inline constexpr int deepestNesting = 32;
inline constexpr int mostExpandedReferences = 4096;

/// Throws if, under any of `roots`, a reference leads nowhere, makes a cycle (the message
/// names the chain) or passes a limit.
void requireSoundReferences(const Font& font, const std::vector<GlyphId>& roots);

/// 0 for a glyph without references.
size_t nestingDepth(const Font& font, GlyphId id);

} // namespace zigen
