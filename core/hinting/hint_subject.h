#pragma once

#include "core/analysis/thresholds.h"
#include "core/geometry/ink.h"
#include "core/hinting/hint_standards.h"
#include "core/hinting/script.h"

namespace zigen {

/// Contours as a font file holds them, in whole units, and where a composite puts them.
struct PlacedOutline {
    Outline outline;
    Affine transform;
};

/// What hinting knows of a glyph besides its shape.
struct GlyphTraits {
    int unitsPerEm = 1000;
    Script script = Script::Han;
    StrokeWidths recordedWidths = {};
    /// Those of its radicals, moved to where the radicals are, and then its own, which prevail.
    std::vector<HintOverride> overrides = {};
    /// Absent unless the designer has set the thresholds of the analysis.
    std::optional<Limits> limits = {};

    StrokeSettings strokesOn(Axis axis) const
    {
        return limits ? limits->strokesOn(axis) : StrokeSettings{.em = unitsPerEm};
    }
};

/// Those that all of a font's glyphs share.
GlyphTraits traitsOf(const FontInfo& info);
GlyphTraits traitsOf(const Font& font, GlyphId id);

/// A glyph as its instructions will see it: all of its parts' points, numbered in sequence.
class HintSubject {
public:
    HintSubject(const std::vector<PlacedOutline>& parts, GlyphTraits traits);

    /// The parts, assembled.
    const Outline& outline() const { return outline_; }
    const Ink& ink() const { return ink_; }
    const Box& box() const { return box_; }
    const GlyphTraits& traits() const { return traits_; }
    Em em() const { return traits_.unitsPerEm; }

    int pointCount() const { return static_cast<int>(points_.size()); }
    Point at(int point) const { return points_[point].placed; }
    bool isOnCurve(int point) const { return points_[point].onCurve; }

    /// The next point along its contour if `way` is 1, and the one before if it is -1.
    int neighbour(int point, int way) const
    {
        const SourcePoint& source = points_[point];
        if (point + way > source.last)
            return source.first;
        return point + way < source.first ? source.last : point + way;
    }

    /// How much the point's part is stretched on an axis.
    double stretchAt(int point, Axis axis) const;

    /// Where the interpreter finds the point at a size, with each of FreeType's roundings.
    Subpixels scaled(int point, Axis axis, int ppem) const;

private:
    struct SourcePoint {
        Point local;
        Point placed;
        bool onCurve;
        size_t part;
        /// The first point of its contour, and the last.
        int first;
        int last;
    };

    GlyphTraits traits_;
    Outline outline_;
    Ink ink_;
    Box box_ = bounds(outline_);
    std::vector<SourcePoint> points_;
    std::vector<Affine> transforms_;
};

} // namespace zigen
