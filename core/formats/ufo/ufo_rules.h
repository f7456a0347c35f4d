#pragma once
// The groups, kerning and features of an exported UFO, under its glyphs' present names. They come
// from the folder that is exported over if someone has edited them there, and otherwise from the
// UFO that the project was imported from.

#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/ufo_folder.h"

namespace zigen {

struct UfoRules {
    /// By name. The features are without Zigen's own lines.
    QMap<QString, QByteArray> files;
    /// Of each file that was made from the project's, for Zigen's data in lib.plist. By them the
    /// next export knows that no one has edited it.
    QVariantMap digests;
};

inline constexpr const char* ufoRuleDigestsKey = "rule_digests";

UfoRules ufoRulesOf(const Font& font, const UfoNames& names, const UfoFolder& old);

} // namespace zigen
