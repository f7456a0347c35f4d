#pragma once

#include "core/base/error.h"
#include "core/model/font.h"

// The character data that the designer keeps in a project.
namespace zigen {

/// An empty sequence brings the usual description back. Throws if the sequence cannot be read, or
/// if the character would be a part of itself.
void setDescription(Font& font, char32_t code, const QString& sequence);

/// Adds those of a file that `readDescriptions` reads, and returns their count.
qsizetype loadDescriptions(Font& font, const QString& path, Notices& notices,
                           const QString& encoding = {});

/// Deletes the list if there are no characters.
void setCharacterList(Font& font, const QString& name, const std::vector<char32_t>& characters);

} // namespace zigen
