#pragma once
// A font's glyphs to and from the rows of the schema. The caller owns the transaction.

#include "core/base/progress.h"
#include "core/family/design_space.h"
#include "core/model/font.h"
#include "core/store/older_shapes.h"

namespace zigen {

/// What is read of a glyph only when it is asked for, in any format.
class ShapeRows {
public:
    explicit ShapeRows(Database& database);

    /// Encoded. Empty if the row is missing.
    QByteArray shapeOf(GlyphId id, MasterId master = defaultMaster);
    std::optional<Backdrop> backdropOf(GlyphId id);

private:
    std::optional<Statement> shape_;
    std::optional<Statement> ofMaster_;
    std::optional<OlderShapeRows> older_;
    Statement backdrop_;
};

/// It leaves room for the glyphs that will be added.
inline constexpr qint64 largestGlyphId = 1'000'000'000;

/// In glyph order.
void readHeadRows(Database& database, const std::function<void(GlyphHead)>& take);

/// Makes the rows that `change` names match `font`.
void writeRows(Database& database, const Font& font, const FontChange& change, Progress& progress);

} // namespace zigen
