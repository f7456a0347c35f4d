#pragma once
// Changes to a family's masters, and what can be asked of them.

#include "core/base/error.h"
#include "core/family/compatibility.h"
#include "core/family/family.h"

namespace zigen {

/// An axis is made or lengthened if the place needs that. A new axis of weight or width has its
/// default at the font's class.
MasterId addMaster(Family& family, const QString& name, const AxisValues& place,
                   bool isPartial = false);

/// With its shapes. The default master cannot be removed.
void removeMaster(Family& family, MasterId master);

/// Gives glyphs a shape of their own at a place, as they are there now. If no master is there, a
/// partial one is added.
MasterId addShapesAt(Family& family, const AxisValues& place, const std::vector<GlyphId>& glyphs);

/// Whether a glyph is drawn, and a master that should have every glyph lacks it.
bool isMissingFrom(const Family& family, MasterId master, GlyphId id);

struct Mismatch {
    MasterId master{};
    Incompatibility fault;

    /// Translated sentences, which name the two masters.
    QString description(const DesignSpace& space) const;
};

/// One for each master in which the glyph's own shape is not compatible with the default master's.
std::vector<Mismatch> mismatchesOf(const Family& family, GlyphId id);

/// The masters that a glyph varies between: those in which it or a radical under it has a shape,
/// less those in which any of these is not compatible. The default is the first.
std::vector<MasterId> compatibleMastersOf(const Family& family, GlyphId id);

/// A sentence for each of `glyphs` or their radicals that does not interpolate, up to a few.
Notices mismatchNotices(const Family& family, const std::vector<GlyphId>& glyphs);

/// The font at a place, with the names and classes of a static font of that style. Without a style,
/// it takes that of the instance or the master that is there. `only` is as in `Family::at`.
Font staticFontAt(const Family& family, const AxisValues& place, QString style = {},
                  const std::vector<GlyphId>* only = nullptr);

/// The family's name, without the style of its default master.
QString familyNameOf(const Family& family, LanguageId language = english);

} // namespace zigen
