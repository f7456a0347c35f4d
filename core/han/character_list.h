#pragma once

#include "core/base/error.h"

#include <vector>

namespace zigen {

/// The characters of a text, in order. White space is passed over, and "U+4E00" stands for that
/// character, which is also how to ask for a space.
std::vector<char32_t> parseCharacterList(const QString& text);

/// A text that `parseCharacterList` reads as these characters.
QString characterListText(const std::vector<char32_t>& characters);

struct ListFile {
    QString path;
    /// As `readLines` takes it.
    QString encoding = {};
    /// As `charactersOfTable` takes it.
    QString column = {};
};

/// The characters of a file, which may also have comments, separators, ranges and other spellings
/// of code points. It may be a table.
std::vector<char32_t> readCharacterList(const ListFile& file, Notices& notices);

} // namespace zigen
