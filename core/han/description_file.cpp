#include "core/han/description_file.h"

#include "core/base/files.h"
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
        if (field.startsWith('*') || field.startsWith('@') || field.startsWith('#'))
            break;
        const auto match = marked.match(field);
        choices << match.captured(1) + '(' + match.captured(2) + ')';
    }
    const QString sequence = descriptionFor(choices, region);
    const Description description = parseDescription(sequence);
    return description.structure == Structure::Single ? sequence : description.text();
}

} // namespace

QMap<char32_t, QString> readDescriptions(const QString& path, Region region, Notices& notices)
{
    static const QRegularExpression lineEnd("\r\n|[\r\n]");
    static const QRegularExpression label("^U[+-]0*([0-9A-F]{4,6})$",
                                          QRegularExpression::CaseInsensitiveOption);
    QMap<char32_t, QString> descriptions;
    QStringList unread;
    int number = 0;
    for (const QString& line : readTextFile(path).split(lineEnd)) {
        ++number;
        const QStringList fields = line.simplified().split(' ');
        if (fields[0].isEmpty() || fields[0].startsWith('#') || fields[0].startsWith(';'))
            continue;
        const auto code = parseCodePoint(label.match(fields[0]).captured(1));
        try {
            if (!code || fields.size() < 3)
                throw Error(Message::tr("It needs a code point, a character and a description."));
            descriptions[*code] = sequenceAmong(fields.mid(2), region);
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
