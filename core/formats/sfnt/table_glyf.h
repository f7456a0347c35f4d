#pragma once
// https://learn.microsoft.com/typography/opentype/spec/glyf

#include "core/geometry/contour.h"

#include <QByteArray>
#include <QString>

namespace zigen {

/// What simple and composite entries share.
struct GlyphEntry {
    /// For messages.
    QString label;
    /// xMin, yMin, xMax and yMax.
    std::array<int, 4> bounds{};
    QByteArray instructions;
    bool overlaps = false;
};

struct GlyphComponent {
    int glyph = 0;
    Affine transform;
};

/// Throws if the glyph reaches farther than the format's coordinates do.
void requireEncodable(const GlyphEntry& entry);

QByteArray encodeSimpleGlyph(const GlyphEntry& entry, const Outline& outline);
QByteArray encodeCompositeGlyph(const GlyphEntry& entry,
                                const std::vector<GlyphComponent>& components);

} // namespace zigen
