#pragma once
// A project's feature file. It calls glyphs by their names in the project, in any script.

#include "core/base/error.h"
#include "core/model/font.h"

namespace zigen {

/// Something in the features cannot be compiled.
class FeatureFault : public Error {
public:
    /// Lines count from 1. Zero is for a fault that has none.
    FeatureFault(int line, const QString& cause);

    int line() const { return line_; }

private:
    int line_;
};

/// A glyph's name, unless that has signs which mean something in a feature file.
QString featureNameOf(const GlyphIdentity& glyph);

/// With the glyphs' present names, or with those that `nameOf` gives. The rules of a deleted glyph
/// are comments.
QString featureText(const Font& font, const std::function<QString(GlyphId)>& nameOf = {});

/// The glyphs that a text names.
QMap<GlyphId, QString> glyphsOfFeatures(const Font& font, const QString& text);

/// The text need not be sound.
void setFeatures(Font& font, const QString& text);

/// For a source whose glyphs have these names.
void takeImportedFeatures(Rules& rules, const QString& text, const QHash<QString, GlyphId>& ids);

/// Puts each block in the place of those that its feature had, or else at the end.
QString withFeatureBlocks(QString text, const QMap<QString, QString>& blocks);

/// `text` with the files that it includes from within `folder`. Names are tried from each of
/// `starts`. Other files are not read: their statements stay, and they are added to `unread`.
QString withFilesIncluded(const QString& text, const QString& folder, const QStringList& starts,
                          QStringList& unread);

/// With the files that it includes, which must be in its folder or below.
QString readFeatureFile(const QString& path, const QString& encoding = {});

/// A feature that has this comment adds to the imported one, and does not take its place.
inline constexpr const char* addingMark = "# Added to the imported rules";

/// The features of the imported font that those of `text` take the place of.
QStringList replacedFeatures(const Font& font, const QString& text);

} // namespace zigen
