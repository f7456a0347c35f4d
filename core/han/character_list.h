#pragma once

#include <QString>
#include <vector>

namespace zigen {

/// The characters of `text` in order, repeats included. "U+4E00" stands for its character, and
/// is the way to ask for a space: white space, controls and byte-order marks are passed over.
std::vector<char32_t> parseCharacterList(const QString& text);

/// Reads such a list from a file in UTF-8, or in UTF-16 or UTF-32 with a byte-order mark.
std::vector<char32_t> readCharacterList(const QString& path);

} // namespace zigen
