#pragma once

#include "core/model/font_info.h"

#include <QVariant>

namespace zigen {

/// Reads a UFO's files, and none outside its folder, by whatever name or link.
class UfoFolder {
public:
    explicit UfoFolder(const QString& path);

    bool has(const QString& relativePath) const;
    QByteArray read(const QString& relativePath) const;
    QString shownName(const QString& relativePath) const { return path_ + '/' + relativePath; }

    /// Null if there is no such file.
    QVariant plist(const QString& relativePath) const;

private:
    QString path_;
    QString root_;
};

/// Whether a path from a file that is not trusted stays within the folder that it starts from.
bool isPlainRelativePath(const QString& path);

/// The key of Zigen's data in lib.plist, and its folder.
inline constexpr const char* ufoFontKey = "org.zigen.font";
/// In that data: the contours run clockwise.
inline constexpr const char* ufoClockwiseKey = "clockwise";
inline constexpr const char* ufoDataFolder = "data/org.zigen/";
/// The name of each glyph that the imported layout tables know, a line for each index.
inline constexpr const char* ufoLayoutGlyphs = "data/org.zigen/layout-glyphs.txt";

/// `FontInfo::ufoFiles` has these three as they were imported. Export knows by them whether someone
/// has edited those in the folder.
inline constexpr const char* ufoFeaturesFile = "features.fea";
inline constexpr const char* ufoGroupsFile = "groups.plist";
inline constexpr const char* ufoKerningFile = "kerning.plist";
/// It also has the UFO's name for each glyph, a line for each index as above.
inline constexpr const char* ufoOriginalNames = "glyph-names.txt";
using UfoIds = QHash<QString, GlyphId>;
UfoIds originalIdsOf(const FontInfo& info);
/// Likewise: the variation sequences whose glyphs are in some other UFO.
inline constexpr const char* ufoForeignSequences = "foreign-sequences.plist";

/// The lines of features.fea that export writes, and replaces the next time, stand between these.
inline constexpr const char* ufoFeaturesStart = "# Zigen writes the lines from here.\n";
inline constexpr const char* ufoFeaturesEnd = "# Zigen's lines end here.\n";
QByteArray withoutOwnFeatures(QByteArray features);

} // namespace zigen
