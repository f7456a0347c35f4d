#pragma once
// Compiles a font's features, kerning and anchors, and adds them to its imported rules. What comes
// out is a font with only tables, which font_layout.h follows and cuts as it does imported ones.

#include "core/base/progress.h"
#include "core/family/family.h"
#include "core/formats/layout/layout_subset.h"

namespace zigen {

struct CompiledRules {
    Font font;
    Notices notices = {};
    /// Why some of the rules are not in it, or empty.
    QString lack = {};
};

enum class RuleUse {
    /// The glyphs keep their order. A fault in the designer's features is thrown.
    Export,
    /// The same rules are compiled only once for many texts, and no fault is thrown.
    Preview,
};

/// For `glyphs` and all that substitutions may turn them into. Without fontTools, or with a fault
/// in features that are as they were imported, it does what it can. A font that it
/// has returned is not compiled again.
CompiledRules withCompiledRules(const Font& font, const std::vector<GlyphId>& glyphs, RuleUse use,
                                Progress& progress);

/// For export, with kerning and anchors that vary. `font` is the default master.
CompiledRules withVariedRules(const Font& font, const Family& family,
                              const std::vector<GlyphId>& glyphs, Progress& progress);

/// `glyphs` and those that any rule may turn them into. Features with a fault lead nowhere.
std::vector<GlyphId> withAllSubstitutes(const Font& font, const std::vector<GlyphId>& glyphs,
                                        Features features, Progress& progress);

/// The feature file alone. Throws FeatureFault or MissingCompiler.
CompiledRules withCompiledText(const Font& font, Progress& progress);

} // namespace zigen
