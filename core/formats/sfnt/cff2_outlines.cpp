#include "core/formats/sfnt/cff2_outlines.h"

#include "core/formats/sfnt/variation_tables.h"

namespace zigen {
namespace {

/// Sums of blended numbers miss by less than this, in font units.
constexpr double blendNoise = 1.0 / 64;

void addDrawnPoint(void* outline, float x, float y, PointKind kind = PointKind::OnCurve)
{
    const auto tidied = [](float value) { return std::round(value / blendNoise) * blendNoise; };
    static_cast<Outline*>(outline)->back().points.push_back({{tidied(x), tidied(y)}, kind});
}

/// Each contour ends with its first point again.
Outline drawnByHarfBuzz(hb_font_t* font, int glyph)
{
    const HarfBuzzPtr<hb_draw_funcs_t> pen(hb_draw_funcs_create(), hb_draw_funcs_destroy);
    hb_draw_funcs_set_move_to_func(
        pen.get(),
        [](hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x, float y, void*) {
            static_cast<Outline*>(outline)->emplace_back();
            addDrawnPoint(outline, x, y);
        },
        nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(
        pen.get(),
        [](hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x, float y, void*) {
            addDrawnPoint(outline, x, y);
        },
        nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(
        pen.get(),
        [](hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x1, float y1, float x2,
           float y2, float x, float y, void*) {
            addDrawnPoint(outline, x1, y1, PointKind::Cubic);
            addDrawnPoint(outline, x2, y2, PointKind::Cubic);
            addDrawnPoint(outline, x, y);
        },
        nullptr, nullptr);
    Outline outline;
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font, glyph, pen.get(), &outline);
#else
    hb_font_get_glyph_shape(font, glyph, pen.get(), &outline);
#endif
    return outline;
}

} // namespace

HarfBuzzPtr<hb_font_t> harfBuzzAt(hb_face_t* face, const Normalized& place)
{
    HarfBuzzPtr<hb_font_t> font(hb_font_create(face), hb_font_destroy);
    std::vector<int> coordinates;
    for (const double share : place)
        coordinates.push_back(static_cast<int>(f2Dot14(share)));
    hb_font_set_var_coords_normalized(font.get(), coordinates.data(),
                                      static_cast<unsigned>(place.size()));
    return font;
}

Cff2Outlines::Cff2Outlines(const QByteArray& file, int face, const Normalized& place)
    : face_(harfBuzzFace(file, face)), font_(harfBuzzAt(face_.get(), place)),
      usual_(harfBuzzAt(face_.get(), {}))
{
}

Outline Cff2Outlines::outline(int glyph) const
{
    Outline outline = drawnByHarfBuzz(font_.get(), glyph);
    const Outline pattern = drawnByHarfBuzz(usual_.get(), glyph);
    for (size_t c = 0; c < std::min(outline.size(), pattern.size()); ++c) {
        // HarfBuzz adds a closing line only where the last point is not the first.
        std::vector<ContourPoint>& points = outline[c].points;
        points.resize(std::max(2, pattern[c].size()) - 1, points.front());
        outline[c].inferSmoothPoints();
    }
    return outline;
}

} // namespace zigen
