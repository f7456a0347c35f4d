#pragma once

#include "core/formats/sfnt/cff2_outlines.h"
#include "core/formats/sfnt/source_font.h"
#include "core/model/font_info.h"
#include "core/model/glyph.h"

namespace zigen {

/// Reads the contours, components and metrics of a source's glyphs. Ids are indices plus one.
class ShapeReader {
public:
    /// `place` is that to which the source's face is set.
    ShapeReader(const SourceFont& source, const FontInfo& info, const Normalized& place = {});

    /// The components with their matrices, but not yet their offsets. It follows none of them,
    /// so it is safe to call before the references are known to be sound.
    std::vector<RadicalReference> references(GlyphId id) const;

    /// Completes a glyph whose `references` are set.
    void read(Glyph& glyph);

    /// Whether the source's contours run the wrong way round, so that `read` turns them all.
    bool turnsContours() const { return turnsContours_; }

private:
    struct PointMass {
        size_t count = 0;
        Point centre;
    };

    Outline outlineOf(int index) const;
    bool isInsideOut() const;
    PointMass massOf(GlyphId id);
    void placeReferences(Glyph& glyph, const Outline& assembled);
    int topBearingOf(GlyphId id) const;
    void readMetrics(Glyph& glyph, const Outline& ink) const;

    const SourceFont& source_;
    const FontInfo& info_;
    std::optional<Cff2Outlines> cff2_;
    QHash<GlyphId, PointMass> masses_;
    QHash<int, int> verticalOrigins_;
    std::optional<int> defaultVerticalOrigin_;
    bool turnsContours_ = false;
};

} // namespace zigen
