#pragma once

#include <QHash>
#include <QString>
#include <vector>

namespace zigen {

/// Names are without their prefixes.
struct XmlElement {
    QString name;
    QHash<QString, QString> attributes;
    QString text;
    std::vector<XmlElement> children;

    /// Null if there is none.
    const XmlElement* child(const QString& childName) const;
};

/// Entities from outside the file are never read, and the file's own stay short.
enum class Entities { Refuse, Expand };

/// The root element. Messages call the file `shownName`.
XmlElement parseXml(const QByteArray& bytes, const QString& shownName,
                    Entities entities = Entities::Refuse);

/// For an element's text or an attribute. Characters that XML cannot hold become U+FFFD.
QString xmlEscaped(const QString& text);

/// The fewest digits that read back as the same number, without an exponent.
QString shortestNumber(double value);

} // namespace zigen
