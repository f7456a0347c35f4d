#pragma once
// The tables that make a TrueType font variable.

#include "core/base/error.h"
#include "core/family/family.h"
#include "core/family/variation_model.h"
#include "core/formats/sfnt/table_directory.h"

namespace zigen {

/// Adds `fvar`, `STAT` and, if an axis has a mapping, `avar`. Their names go into `info`.
void addAxisTables(Tables& tables, const DesignSpace& space, FontInfo& info);

/// The axes and the named instances of `fvar` and `avar`, which may be empty. Names are those of
/// `info`.
DesignSpace spaceOfAxisTables(QByteArrayView fvar, QByteArrayView avar, const FontInfo& info);

/// The deltas of one glyph: each x and then each y, of its points or components and of the four
/// phantom points after them.
using GlyphDeltas = std::vector<Delta>;

QByteArray gvarTable(const std::vector<GlyphDeltas>& glyphs, size_t axisCount);

/// For each glyph of `gvar`, the supports of its deltas.
std::vector<std::vector<Support>> supportsInGvar(QByteArrayView gvar, size_t axisCount);
std::vector<Support> supportsInCff2(QByteArrayView cff2, size_t axisCount);

/// Adds `HVAR`, and `VVAR` and `MVAR` if anything in them varies.
void addMetricVariations(Tables& tables, const std::vector<GlyphDeltas>& glyphs,
                         const Family& family);

/// An item variation store: the deltas of single numbers.
class DeltaStore {
public:
    explicit DeltaStore(size_t axisCount) : axisCount_(axisCount) {}

    /// Stores the deltas of the number at `position`, and gives their inner index. The outer one is
    /// always 0.
    int add(const std::vector<Delta>& deltas, size_t position);
    bool varies() const { return !regions_.empty(); }
    QByteArray bytes() const;

private:
    using Row = std::map<int, int>;

    size_t axisCount_;
    std::map<Support, int> regions_;
    std::map<Row, int> rows_;
};

/// The parts of 1 in a 2.14 fixed-point number.
inline constexpr double partsOfF2Dot14 = 16384;

inline long f2Dot14(double value)
{
    return std::lround(value * partsOfF2Dot14);
}

} // namespace zigen
