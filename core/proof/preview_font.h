#pragma once

#include "core/formats/sfnt/truetype_export.h"
#include "core/raster/freetype_face.h"

namespace zigen {

/// Some glyphs compiled as export compiles them and drawn by FreeType: what it shows is what ships.
class PreviewFont {
public:
    PreviewFont(const Font& font, const std::vector<GlyphId>& glyphs,
                const std::optional<HintStandards>& hints, Progress& progress,
                Shaping shaping = Shaping::None);

    Bitmap render(GlyphId id, RasterOptions options) const
    {
        return face_.render(index(id), options);
    }

    /// In pixels.
    Outline fittedOutline(GlyphId id, RasterOptions options) const
    {
        return face_.fittedOutline(index(id), options);
    }

    const TrueTypeFile& file() const { return file_; }
    const FreeTypeFace& face() const { return face_; }

private:
    int index(GlyphId id) const { return file_.indices.value(id); }

    TrueTypeFile file_;
    FreeTypeFace face_;
};

} // namespace zigen
