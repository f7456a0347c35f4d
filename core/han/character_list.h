#pragma once

#include <QString>
#include <vector>

namespace zigen {

/// The characters of a text, in order. White space is passed over, and "U+4E00" stands for that
/// character, which is also how to ask for a space.
std::vector<char32_t> parseCharacterList(const QString& text);

/// A text that `parseCharacterList` reads as these characters.
QString characterListText(const std::vector<char32_t>& characters);

/// The characters of a file, which may also have comments, separators, ranges and other spellings
/// of code points. `encoding` is as `readLines` takes it.
std::vector<char32_t> readCharacterList(const QString& path, const QString& encoding = {});

} // namespace zigen
