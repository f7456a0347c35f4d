#pragma once
// The features that every CJK font needs, worked out from its ink. The classes of punctuation are
// those of the W3C's requirements for Japanese and Chinese text layout.

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// vert, halt, vhal, palt, vpal, chws and vchw.
QStringList cjkFeatureTags();

/// Translated.
QString cjkFeatureTitle(const QString& tag);

/// Writes them into the font's feature file, in place of any that it had. One that would have no
/// rule gets a notice instead.
void generateFeatures(Font& font, const QStringList& tags, Notices& notices, Progress& progress);

} // namespace zigen
