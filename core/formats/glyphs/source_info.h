#pragma once
// What a Glyphs file says of the whole font, and of each master.

#include "core/formats/glyphs/text_plist.h"
#include "core/model/font_info.h"

namespace zigen {

/// The custom parameters that are not turned off, as a dictionary. A name may come more than once.
TextDict parametersOf(const TextDict& owner);

/// The Windows id of a language as the file names it, if it is one that Zigen knows.
std::optional<LanguageId> languageIdOf(const QString& tag);

FontInfo infoOfMaster(const TextDict& font, const TextDict& master, const QString& name);

/// The custom parameters of the font, its masters and its instances that have no effect here.
QStringList unusedParameters(const TextDict& font);

} // namespace zigen
