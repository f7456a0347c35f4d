#pragma once
// A UFO's groups, kerning and features. Those that are exported are the project's, unless someone
// has edited them in the folder that is exported over. Either follow the glyphs' present names.

#include "core/base/error.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/ufo_folder.h"

namespace zigen {

/// From those three files, by their names, and what lib.plist adds to them.
Rules rulesOfUfoFiles(const QMap<QString, QByteArray>& files, const UfoIds& ids,
                      const QVariantMap& lib = {});

struct UfoRules {
    /// By name. The features are without Zigen's own lines.
    QMap<QString, QByteArray> files;
    /// For Zigen's data in lib.plist. It has a digest of each file that was made from the
    /// project's, by which the next export knows that no one has edited it.
    QVariantMap own = {};
    /// For `ufoClassesKey`.
    QVariantMap classes = {};
    Notices notices = {};
};

inline constexpr const char* ufoClassesKey = "public.openTypeCategories";
inline constexpr const char* ufoRuleDigestsKey = "rule_digests";

UfoRules ufoRulesOf(const Font& font, const UfoNames& names, const UfoFolder& old);

/// The vertical forms and kerning that the features lack, between Zigen's two marks. May be empty.
QByteArray ownFeatureLines(const Font& font, const UfoNames& names, const QByteArray& features);

} // namespace zigen
