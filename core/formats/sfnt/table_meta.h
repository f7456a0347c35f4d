#pragma once
// https://learn.microsoft.com/typography/opentype/spec/meta

#include <QByteArrayView>
#include <QMap>

namespace zigen {

/// By tag.
using MetaEntries = QMap<QByteArray, QByteArray>;

/// Throws if the table is damaged.
MetaEntries metaEntries(QByteArrayView table);

/// Empty if there are no entries.
QByteArray metaTable(const MetaEntries& entries);

} // namespace zigen
