#pragma once
// Side bearings, and a line of glyphs set by them, by kerning and by anchors. It needs no
// compiling, so it can follow a drag.

#include "core/model/kerning.h"

namespace zigen {

/// The white before a glyph's ink and after it, along the line.
struct Bearings {
    double before = 0;
    double after = 0;

    bool operator==(const Bearings&) const = default;
};

double advanceOf(const Shape& shape, TextDirection direction);

/// Nothing if it has no ink.
std::optional<Bearings> bearingsOf(const Font& font, GlyphId id, TextDirection direction);

/// Adds to each, and so to the advance. The glyphs that use it as a radical keep their ink.
void widenBearings(Font& font, GlyphId id, TextDirection direction, Bearings by);

struct SpacedGlyph {
    GlyphId id{};
    /// Where its origin is. The line starts at zero, and runs right along the baseline, or down its
    /// own middle.
    Vector place;
    /// Along the line.
    double start = 0;
    double advance = 0;
    /// With the glyph before it, marks aside.
    double kerning = 0;
    std::optional<GlyphId> previous = {};
};

/// “/a.alt ” stands for the glyph of that name. Characters that the font lacks are passed over.
std::vector<GlyphId> glyphsOfLine(const Font& font, const QString& text);

/// `forms` are the vertical ones.
std::vector<SpacedGlyph> spacedLine(const Font& font, const std::vector<GlyphId>& glyphs,
                                    TextDirection direction,
                                    const std::map<GlyphId, GlyphId>& forms = {});

/// “_top” for “top”, and the other way round.
QString partnerNameOf(const Anchor& anchor);

/// What to move `other` by, for it to attach at an anchor of the glyph in hand, or for that to
/// attach to it. Nothing if it has no such anchor.
std::optional<Vector> attachmentOf(const Anchor& anchor, const Shape& other);

/// For each name of an anchor, a few glyphs that have it. It reads every shape.
QHash<QString, std::vector<GlyphId>> anchorBearers(const Font& font);

} // namespace zigen
