#include "core/formats/ufo/plist.h"

#include "core/base/error.h"

#include <QDateTime>

namespace zigen {

QVariant plistValue(const XmlElement& element, const QString& shownName)
{
    const QString& kind = element.name;
    if (kind == "string")
        return element.text;
    if (kind == "true" || kind == "false")
        return kind == "true";
    if (kind == "data")
        return QByteArray::fromBase64(element.text.toLatin1());
    if (kind == "date")
        return QDateTime::fromString(element.text.trimmed(), Qt::ISODate);
    if (kind == "array") {
        QVariantList list;
        for (const XmlElement& child : element.children)
            list << plistValue(child, shownName);
        return list;
    }
    if (kind == "dict" && element.children.size() % 2 == 0) {
        QVariantMap map;
        for (size_t i = 0; i < element.children.size(); i += 2)
            map[element.children[i].text] = plistValue(element.children[i + 1], shownName);
        return map;
    }
    bool isNumber = false;
    const double number = element.text.toDouble(&isNumber);
    if ((kind != "integer" && kind != "real") || !isNumber || !std::isfinite(number))
        throw Error(Message::tr("“%1” has a faulty <%2>: “%3”.")
                        .arg(shownName, kind, element.text.trimmed().left(20)));
    return number;
}

QVariant parsePlist(const QByteArray& bytes, const QString& shownName)
{
    const XmlElement root = parseXml(bytes, shownName);
    if (root.name != "plist" || root.children.size() != 1)
        throw Error(Message::tr("“%1” is not a property list.").arg(shownName));
    return plistValue(root.children.front(), shownName);
}

QString plistText(const QVariant& value, int indent)
{
    const QString margin(2LL * indent, ' ');
    const auto leaf = [&](const char* tag, const QString& text) -> QString {
        return margin + '<' + tag + '>' + text + "</" + tag + ">\n";
    };
    const auto branch = [&](const char* tag, const QString& inner) -> QString {
        return inner.isEmpty() ? margin + '<' + tag + "/>\n" : leaf(tag, '\n' + inner + margin);
    };
    QString inner;
    switch (value.typeId()) {
    case QMetaType::QVariantMap:
        for (const QVariantMap map = value.toMap(); const auto& [key, item] : map.asKeyValueRange())
            inner +=
                margin + "  <key>" + xmlEscaped(key) + "</key>\n" + plistText(item, indent + 1);
        return branch("dict", inner);
    case QMetaType::QVariantList:
    case QMetaType::QStringList:
        for (const QVariant& item : value.toList())
            inner += plistText(item, indent + 1);
        return branch("array", inner);
    case QMetaType::QString:
        return leaf("string", xmlEscaped(value.toString()));
    case QMetaType::QByteArray:
        return leaf("data", value.toByteArray().toBase64());
    case QMetaType::QDateTime:
        return leaf("date", value.toDateTime().toUTC().toString(Qt::ISODate));
    case QMetaType::Bool:
        return margin + (value.toBool() ? "<true/>\n" : "<false/>\n");
    default:
        const double number = value.toDouble();
        return leaf(number == std::floor(number) ? "integer" : "real", shortestNumber(number));
    }
}

QByteArray plistFile(const QVariant& value)
{
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
           "<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" "
           "\"http://www.apple.com/DTDs/PropertyList-1.0.dtd\">\n<plist version=\"1.0\">\n" +
           plistText(value, 1).toUtf8() + "</plist>\n";
}

} // namespace zigen
