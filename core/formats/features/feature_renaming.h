#pragma once

#include <QHash>
#include <QString>

namespace zigen {

/// From a glyph's old name to its new one, which is empty if the glyph is gone. Other words stay.
using Renaming = QHash<QString, QString>;

/// A rule or a class that names a glyph that is gone becomes a comment, and is followed by whatever
/// still holds of it. All else keeps its spelling.
QString renamedFeatures(const QString& features, const Renaming& renaming);

} // namespace zigen
