#pragma once
// Tables of characters as people publish them: with a header, ranks, counts, readings or the codes
// of older standards beside each character.

#include "core/base/error.h"

#include <memory>
#include <optional>

namespace zigen {

/// More than one column of a table could be the characters.
class AmbiguousColumn : public Error {
public:
    /// Each has its number, and its title or its first cells.
    AmbiguousColumn(const QString& path, QStringList columns);

    const QStringList& columns() const { return *columns_; }

private:
    std::shared_ptr<const QStringList> columns_;
};

/// The value of `column` that reads a file as a plain list.
inline constexpr const char* everyColumn = "all";

/// Nothing if the lines are a plain list. `column` is a number from 1 or a title, or else empty to
/// have it found. The notices say which was taken, and what was passed over.
std::optional<std::vector<char32_t>> charactersOfTable(const QStringList& lines,
                                                       const QString& column, const QString& path,
                                                       Notices& notices);

} // namespace zigen
