#pragma once

#include "core/geometry/contour.h"
#include "core/raster/bitmap.h"

#include <QString>
#include <memory>

struct FT_LibraryRec_;
struct FT_FaceRec_;

namespace zigen {

inline constexpr int largestPpem = 2048;

struct RasterOptions {
    int ppem = 16;
    /// Runs the font's own instructions. FreeType's auto-hinter is never used.
    bool hinted = true;
    bool grey = false;
    /// For a screen with red, green and blue stripes.
    bool lcd = false;

    bool operator==(const RasterOptions&) const = default;
};

/// One face of a font file in memory, as FreeType reads it. For one thread at a time.
class FreeTypeFace {
public:
    /// Messages call the font `shownName`.
    FreeTypeFace(QByteArray file, int face, QString shownName);

    FT_FaceRec_* handle() const { return face_.get(); }
    const QString& shownName() const { return shownName_; }

    int unitsPerEm() const;

    /// Zero if the font lacks the character.
    int glyphIndex(char32_t code) const;

    /// Loads into the face's glyph slot, with FreeType's load flags.
    void load(int glyph, int32_t flags) const;

    /// In font units, with components resolved and outer contours anticlockwise.
    Outline outline(int glyph) const;

    /// A fault in the instructions is an error, and never a half-hinted glyph.
    Bitmap render(int glyph, RasterOptions options) const;

    /// The outline that `render` fills, in pixels.
    Outline fittedOutline(int glyph, RasterOptions options) const;

private:
    void loadAtSize(int glyph, RasterOptions options) const;
    Outline loadedOutline(double scale) const;

    QByteArray file_;
    QString shownName_;
    std::unique_ptr<FT_LibraryRec_, int (*)(FT_LibraryRec_*)> library_;
    std::unique_ptr<FT_FaceRec_, int (*)(FT_FaceRec_*)> face_;
};

} // namespace zigen
