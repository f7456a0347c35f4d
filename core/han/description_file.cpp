#include "core/han/description_file.h"

#include "core/base/text_file.h"
#include "core/base/unicode.h"
#include "core/han/lexicon.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// The sequence on a line that has been split into fields.
QString sequenceAmong(const QStringList& fields, Region region)
{
    static const QRegularExpression marked(R"(^\^?(.+?)\$?(?:[(\[]([A-Za-z\[\]0-9]*)[)\]])?$)");
    QStringList choices;
    for (const QString& field : fields) {
        // BabelStone's notes and CHISE's attributes follow the sequences.
        if (field.startsWith('*') || field.startsWith('@') || field.startsWith('#') ||
            field.startsWith("//"))
            break;
        const auto match = marked.match(field);
        choices << match.captured(1) + '(' + match.captured(2) + ')';
    }
    const QString sequence = descriptionFor(choices, region);
    const Description description = parseDescription(sequence);
    return description.structure == Structure::Single ? sequence : description.text();
}

/// Takes the code point, the character or both from the front of a line's fields.
std::optional<char32_t> takeSubject(QStringList& fields)
{
    static const QRegularExpression chise("^U-0*", QRegularExpression::CaseInsensitiveOption);
    const auto characterIn = [](const QString& field) {
        const QList<uint> codes = field.toUcs4();
        return codes.size() == 1 && codes[0] >= 0x80 ? std::optional<char32_t>(codes[0])
                                                     : std::nullopt;
    };
    QString first = fields.takeFirst();
    if (const auto character = characterIn(first)) {
        if (fields.size() > 1 && parseCodePoint(fields.first()) == character)
            fields.removeFirst();
        return character;
    }
    const auto code = parseCodePoint(first.replace(chise, "U+"));
    if (code && !fields.isEmpty() && characterIn(fields.first())) {
        if (characterIn(fields.first()) != code)
            throw Error(Message::tr("%1 is not %2.").arg(fields.first(), codePointLabel(*code)));
        fields.removeFirst();
    }
    return code;
}

} // namespace

QMap<char32_t, QString> readDescriptions(const QString& path, const QString& encoding,
                                         Region region, Notices& notices)
{
    static const QRegularExpression comment(R"(^[\s"]*(#|;|//))");
    static const QRegularExpression separator(R"([\s,;|:="，、；：\x{200B}]+)",
                                              QRegularExpression::UseUnicodePropertiesOption);
    // CHISE's entities, such as &CDP-8B7C;, end in what is otherwise a separator.
    static const QRegularExpression entityEnd("(&[A-Za-z0-9+_-]+);");
    QMap<char32_t, QString> descriptions;
    QStringList unread;
    int number = 0;
    for (QString line : readLines(path, encoding)) {
        ++number;
        QStringList fields =
            line.replace(entityEnd, "\\1\x01").split(separator, Qt::SkipEmptyParts);
        if (fields.isEmpty() || line.contains(comment))
            continue;
        fields.replaceInStrings("\x01", ";");
        try {
            const auto code = takeSubject(fields);
            if (!code || fields.isEmpty())
                throw Error(
                    Message::tr("It needs a character or its code point, and a description."));
            descriptions[*code] = sequenceAmong(fields, region);
        } catch (const Error& error) {
            unread << Message::tr("Line %1: %2").arg(number).arg(error.message());
        }
    }
    if (descriptions.isEmpty()) {
        throw Error(Message::tr("“%1” has no descriptions such as “U+97FB 韻 ⿰音員”. %2")
                        .arg(path, unread.value(0))
                        .trimmed());
    }
    if (!unread.isEmpty()) {
        notices << Message::tr("Lines passed over: %1. %2")
                       .arg(unread.size())
                       .arg(unread.mid(0, 3).join(' '));
    }
    return descriptions;
}

} // namespace zigen
