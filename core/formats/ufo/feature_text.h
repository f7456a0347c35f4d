#pragma once
// Feature files, read just far enough to know where they name glyphs.
// https://adobe-type-tools.github.io/afdko/OpenTypeFeatureFileSpecification.html

#include <QHash>
#include <QSet>
#include <QString>

namespace zigen {

/// From a glyph's old name to its new one, which is empty if the glyph is gone. Other words stay.
using Renaming = QHash<QString, QString>;

/// Outside comments and strings.
QSet<QString> wordsOfFeatures(const QByteArray& features);
bool hasFeature(const QByteArray& features, const QString& tag);

/// A rule or a class that names a glyph that is gone becomes a comment, and is followed by whatever
/// still holds of it. All else keeps its spelling.
QByteArray renamedFeatures(const QByteArray& features, const Renaming& renaming);

} // namespace zigen
