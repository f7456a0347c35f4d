#pragma once
// The features that follow from kerning and anchors, as text. They shape as those do that the
// feature writers of ufo2ft make, so that a source gives the same text here as in fontmake.

#include "core/family/design_space.h"
#include "core/model/font.h"

namespace zigen {

struct RuleMaster {
    Font font;
    Normalized place = {};
};

/// What the text calls an axis, by its number.
QString featureAxisName(size_t axis);

class AutomaticFeatures {
public:
    /// The first master is the default one. Only `glyphs` get rules, and they are rising. `spell`
    /// is asked for the name of each that does.
    AutomaticFeatures(std::vector<RuleMaster> masters, std::vector<GlyphId> glyphs,
                      std::function<QString(GlyphId)> spell);

    /// Each is empty if it would have no rule.
    QString kerning(TextDirection direction) const;
    /// The classes of marks, which the next two need before them.
    QString markClasses() const;
    QString marksOnBases() const;
    QString marksOnMarks() const;
    /// Puts each glyph's “entry” onto the “exit” of the one before.
    QString joins() const;
    /// The table GDEF.
    QString definitions() const;

private:
    /// For each name of an anchor, the glyphs that have it.
    using Bearers = std::map<QString, std::vector<GlyphId>>;

    const Rules& rules() const { return masters_[0].font.info().rules; }
    bool has(GlyphId id) const { return std::ranges::binary_search(glyphs_, id); }
    bool isOfClass(GlyphId id, GlyphClass kind) const;
    bool mayBeMark(GlyphId id) const;
    bool runsLeftToRight(GlyphId id) const;
    const std::vector<GlyphId>& bearersOf(const QString& anchor) const;
    QString number(const std::function<double(size_t)>& inMaster) const;
    QString coordinate(GlyphId id, const QString& anchor, Axis axis) const;
    QString anchorText(GlyphId id, const QString& anchor) const;
    QString classText(const std::vector<GlyphId>& members) const;
    QString ligatureRules(const QString& anchor, const QString& markClass) const;

    std::vector<RuleMaster> masters_;
    std::vector<GlyphId> glyphs_;
    std::function<QString(GlyphId)> spell_;
    Bearers bearers_;
    /// The marks, by the name of the anchor that they go onto.
    Bearers attached_;
    std::set<GlyphId> marks_;
};

} // namespace zigen
