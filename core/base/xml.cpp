#include "core/base/xml.h"

#include "core/base/error.h"

#include <QLocale>
#include <QXmlStreamReader>

namespace zigen {
namespace {

constexpr size_t deepestElement = 200;
constexpr size_t mostElements = 1'000'000;
/// Drawing programs declare a few for the names of namespaces.
constexpr qsizetype longestEntity = 200;
constexpr qsizetype mostExpandedText = 100'000'000;

bool hasForbiddenEntity(const QXmlStreamReader& in, Entities entities)
{
    return std::ranges::any_of(
        in.entityDeclarations(), [&](const QXmlStreamEntityDeclaration& each) {
            return entities == Entities::Refuse || !each.systemId().isEmpty() ||
                   each.value().size() > longestEntity || each.value().contains(u'&');
        });
}

} // namespace

const XmlElement* XmlElement::child(const QString& childName) const
{
    const auto found = std::ranges::find(children, childName, &XmlElement::name);
    return found == children.end() ? nullptr : &*found;
}

XmlElement parseXml(const QByteArray& bytes, const QString& shownName, Entities entities)
{
    QXmlStreamReader in(bytes);
    in.setNamespaceProcessing(false);
    const auto unprefixed = [](QStringView name) {
        return name.mid(name.indexOf(u':') + 1).toString();
    };
    std::vector<XmlElement> open(1);
    size_t count = 0;
    qsizetype length = 0;
    while (!in.atEnd()) {
        in.readNext();
        if (in.isDTD() && hasForbiddenEntity(in, entities)) {
            in.raiseError(Message::tr("It declares entities, which are not expanded."));
        } else if (in.isStartElement()) {
            XmlElement& element = open.emplace_back();
            element.name = unprefixed(in.qualifiedName());
            for (const QXmlStreamAttribute& attribute : in.attributes()) {
                // Drawing programs keep notes of their own under names such as sodipodi:cx.
                if (!attribute.qualifiedName().contains(u':') ||
                    attribute.qualifiedName().endsWith(u":href"))
                    element.attributes[unprefixed(attribute.qualifiedName())] =
                        attribute.value().toString();
                length += attribute.value().size();
            }
            ++count;
        } else if (in.isEndElement()) {
            open.rbegin()[1].children.push_back(std::move(open.back()));
            open.pop_back();
        } else if (in.isCharacters()) {
            open.back().text += in.text();
            length += in.text().size();
        }
        if (open.size() > deepestElement || count > mostElements || length > mostExpandedText)
            in.raiseError(Message::tr("It is too large, or nested too deeply."));
    }
    if (in.hasError() || open.front().children.empty())
        throw Error(Message::tr("Cannot read “%1”, at line %2: %3")
                        .arg(shownName, QString::number(in.lineNumber()), in.errorString()));
    return std::move(open.front().children.front());
}

QString xmlEscaped(const QString& text)
{
    QString escaped = text.toHtmlEscaped().replace('\r', "&#13;");
    for (QChar& unit : escaped) {
        if ((unit < u' ' && unit != u'\t' && unit != u'\n') || unit.unicode() >= 0xFFFE)
            unit = QChar::ReplacementCharacter;
    }
    return escaped;
}

QString shortestNumber(double value)
{
    return value == 0 ? "0" : QString::number(value, 'f', QLocale::FloatingPointShortest);
}

} // namespace zigen
