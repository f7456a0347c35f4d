#pragma once
// How often a font uses its radicals, after section 2.3 and appendix A of Tung's thesis.

#include "core/han/description.h"
#include "core/model/statistics.h"

namespace zigen {

struct ReuseReport {
    /// The last row of a table is for radicals that are used so often or more.
    static constexpr size_t mostCounted = 10;
    /// The structure classes but for singletons.
    static constexpr size_t classCount = 4;

    struct Row {
        /// The radicals that are used this often, by the structure of most of their characters.
        std::array<size_t, classCount> byClass{};
        size_t radicals = 0;
        /// The references that they serve.
        size_t uses = 0;
    };

    /// The first row is for radicals with one use.
    using Table = std::array<Row, mostCounted>;

    Table bushou;
    Table shengpang;
    FontStatistics storage;
    /// The left-right and top-bottom characters that are drawn, and those of them whose references
    /// are labelled with all the parts of their description.
    size_t splittable = 0;
    size_t labelled = 0;
};

/// Counts the references that `glyphs` hold themselves.
ReuseReport reportReuse(const Font& font, const std::vector<GlyphId>& glyphs, Progress& progress);

/// The report as rows of translated cells. A row of one cell is a heading.
std::vector<QStringList> reuseRows(const ReuseReport& report);

} // namespace zigen
