#pragma once
// XML property lists, as maps, lists, strings, numbers, booleans, dates and byte arrays.

#include "core/base/xml.h"

#include <QVariant>

namespace zigen {

/// Of one element, such as `dict`. Throws if it is not a property list's.
QVariant plistValue(const XmlElement& element, const QString& shownName);
QVariant parsePlist(const QByteArray& bytes, const QString& shownName);

/// Keys are sorted, and a whole number is an integer, so the same value always has the same text.
QString plistText(const QVariant& value, int indent);
QByteArray plistFile(const QVariant& value);

} // namespace zigen
