#pragma once

#include "core/family/design_space.h"
#include "core/formats/layout/harfbuzz_face.h"
#include "core/geometry/contour.h"

namespace zigen {

HarfBuzzPtr<hb_font_t> harfBuzzAt(hb_face_t* face, const Normalized& place);

/// The outlines of a CFF2 font at a place. FreeType would round them, drop the points that meet in
/// one master, and refuse some glyphs that have masters of their own.
class Cff2Outlines {
public:
    Cff2Outlines(const QByteArray& file, int face, const Normalized& place);

    /// It has the same points at every place.
    Outline outline(int glyph) const;

private:
    HarfBuzzPtr<hb_face_t> face_;
    HarfBuzzPtr<hb_font_t> font_;
    HarfBuzzPtr<hb_font_t> usual_;
};

} // namespace zigen
