#pragma once
// Judges a black-and-white bitmap by looking up the design's bars in its pixels. It
// knows nothing of the hinter, so it can judge any font's hints.

#include "core/proof/bars.h"
#include "core/raster/freetype_face.h"

#include <QStringList>
#include <map>

namespace zigen {

enum class BitmapFault {
    /// A stroke has no pixels, or shares them with its neighbour.
    Lost,
    /// Two parallel strokes of about one width differ in pixels.
    Uneven,
    /// Two successive gaps of about one size differ in pixels.
    Ladder,
    /// A stroke is more than a pixel off its width.
    Weight,
    /// A point is more than a pixel and a half from its place.
    Moved,
};
inline constexpr std::array allBitmapFaults{BitmapFault::Lost, BitmapFault::Uneven,
                                            BitmapFault::Ladder, BitmapFault::Weight,
                                            BitmapFault::Moved};

/// For scripts, and for people.
QString faultKey(BitmapFault fault);
QString faultName(BitmapFault fault);

/// How many times a bitmap has each fault.
struct FaultCounts {
    std::array<uint8_t, allBitmapFaults.size()> counts{};

    bool has(BitmapFault fault) const { return counts[static_cast<size_t>(fault)] > 0; }
    void add(BitmapFault fault);
    int total() const;
    bool isClean() const { return total() == 0; }
    QStringList list(QString (*word)(BitmapFault)) const;
};

struct BitmapVerdict {
    /// A length or a level of the design, and the pixels that it got.
    struct Drawn {
        Ems design;
        int pixels;
    };

    FaultCounts faults;
    /// The mean distance that the points moved.
    Pixels shift;
    /// Of the bars that are not tilted, by x and by y.
    std::array<std::vector<Drawn>, 2> widths;
    /// Of the bars at the glyph's very top and bottom.
    std::vector<Drawn> outerRows;
    /// Of the first and the last row with ink, whatever ends there.
    std::vector<Drawn> endRows;
};

/// One glyph of a face, unhinted, with its strokes.
class BitmapJudge {
public:
    BitmapJudge(const FreeTypeFace& face, int glyph);

    BitmapVerdict judge(int ppem, bool hinted = true) const;

    /// How far from the grid each edge of each level bar is in antialiased text.
    std::vector<Pixels> blurs(int ppem) const;

private:
    /// Two bars with no other between them.
    struct Facing {
        size_t below;
        size_t above;
        /// The indices of their runs on each scan line that they share.
        std::map<int, std::pair<size_t, size_t>> lines;
    };
    using Runs = std::vector<std::optional<std::pair<int, int>>>;

    void findFacings();
    /// Whether there is only white between them, for a pixel to each side of a line.
    bool isClearAround(const Facing& facing, int line, int ppem) const;
    /// In pixels. Zero if the two have run together.
    int gapOf(const Facing& facing, const std::vector<Runs>& runs, int ppem) const;
    void judgeGaps(const std::vector<Runs>& runs, int ppem, std::vector<std::optional<int>>& widths,
                   FaultCounts& faults) const;
    void judgeWidths(const std::vector<std::optional<int>>& widths, int ppem,
                     BitmapVerdict& verdict) const;
    /// The design's and the fitted level of each edge of each level bar.
    std::vector<std::pair<Ems, double>> barEdges(const std::vector<Curve>& fitted) const;

    const FreeTypeFace& face_;
    int glyph_;
    Outline design_;
    std::vector<Bar> bars_;
    std::vector<Facing> facings_;
};

} // namespace zigen
