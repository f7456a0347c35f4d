#pragma once
// The encodings that fonts had before Unicode, by the platform and encoding ids of `cmap` and
// `name`.

#include <QString>
#include <optional>

namespace zigen {

/// Its name as `decodeText` takes it, or null if it is not one that can be read.
const char* legacyEncoding(int platform, int encoding);

/// The character that a code of a character map stands for.
std::optional<char32_t> legacyCharacter(const char* encoding, uint32_t code);

/// The text of a name record.
std::optional<QString> legacyName(const char* encoding, QByteArrayView bytes);

} // namespace zigen
