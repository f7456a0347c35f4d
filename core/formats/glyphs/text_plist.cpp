#include "core/formats/glyphs/text_plist.h"

#include "core/base/error.h"

#include <cmath>

namespace zigen {
namespace {

constexpr int deepestTextPlist = 200;

class PlistScanner {
public:
    explicit PlistScanner(QByteArrayView text, QString shownName = {})
        : text_(text), shownName_(std::move(shownName))
    {
    }

    /// Passes over one value, and returns its text.
    QByteArrayView value(int depth = 0)
    {
        const char first = next();
        const qsizetype from = at_;
        if (first == '{' || first == '(')
            members([](QByteArrayView, QByteArrayView) {}, depth);
        else if (first == '"' || first == '\'' || first == '<')
            quoted(first == '<' ? '>' : first);
        else
            while (at_ < text_.size() && isBare(text_[at_]))
                ++at_;
        if (at_ == from)
            fail();
        return text_.sliced(from, at_ - from);
    }

    /// Of a dictionary, or of a list, whose items have no keys.
    template <typename Take>
    void members(const Take& take, int depth = 0)
    {
        const bool isDict = next() == '{';
        if (++at_; depth > deepestTextPlist)
            fail();
        while (!accept(isDict ? '}' : ')')) {
            const QByteArrayView key = isDict ? value(depth + 1) : QByteArrayView();
            if (isDict && !accept('='))
                fail();
            take(key, value(depth + 1));
            if (!accept(isDict ? ';' : ',') && next() != (isDict ? '}' : ')'))
                fail();
        }
    }

    void requireEnd()
    {
        if (next(); at_ < text_.size())
            fail();
    }

private:
    static bool isBare(char c)
    {
        return static_cast<unsigned char>(c) > ' ' && c != ',' && c != ';' && c != '(' &&
               c != ')' && c != '=' && c != '{' && c != '}' && c != '"';
    }

    /// The next sign that is no space or comment. Zero at the end.
    char next()
    {
        for (; at_ < text_.size(); ++at_) {
            const char c = text_[at_];
            if (c == '/' &&
                (text_.sliced(at_).startsWith("//") || text_.sliced(at_).startsWith("/*"))) {
                const QByteArrayView end = text_[at_ + 1] == '/' ? "\n" : "*/";
                const qsizetype found = text_.indexOf(end, at_ + 2);
                at_ = (found < 0 ? text_.size() : found + end.size()) - 1;
            } else if (c != ' ' && c != '\n' && c != '\r' && c != '\t') {
                return c;
            }
        }
        return 0;
    }

    bool accept(char sign)
    {
        const bool isThere = next() == sign;
        at_ += isThere ? 1 : 0;
        return isThere;
    }

    void quoted(char end)
    {
        for (++at_; at_ < text_.size() && text_[at_] != end;)
            at_ += text_[at_] == '\\' ? 2 : 1;
        if (at_++ >= text_.size())
            fail();
    }

    [[noreturn]] void fail() const
    {
        throw Error(Message::tr("“%1” is damaged at line %2, or is not a Glyphs file.")
                        .arg(shownName_)
                        .arg(text_.first(std::min(at_, text_.size())).count('\n') + 1));
    }

    QByteArrayView text_;
    QString shownName_;
    qsizetype at_ = 0;
};

/// Moves `at` from the letter after a backslash to the last one of its escape.
QChar escapedLetter(const QString& text, qsizetype& at)
{
    const bool isHex = text[at] == 'U';
    const qsizetype from = at + (isHex ? 1 : 0);
    const QStringView digits = isHex ? u"0123456789abcdef" : u"01234567";
    qsizetype end = from;
    while (end < std::min(text.size(), from + (isHex ? 4 : 3)) &&
           digits.contains(text[end].toLower()))
        ++end;
    if (end == from) {
        const qsizetype known = QStringView(u"nrt").indexOf(text[at]);
        return known < 0 ? text[at] : QStringView(u"\n\r\t")[known];
    }
    at = end - 1;
    return QChar(text.mid(from, end - from).toUShort(nullptr, isHex ? 16 : 8));
}

} // namespace

TextPlist TextPlist::parse(QByteArrayView bytes, const QString& shownName)
{
    PlistScanner scanner(bytes.startsWith("\xEF\xBB\xBF") ? bytes.sliced(3) : bytes, shownName);
    const TextPlist root(scanner.value());
    scanner.requireEnd();
    return root;
}

std::vector<TextPlist> TextPlist::items() const
{
    std::vector<TextPlist> list;
    if (isList())
        PlistScanner(text_).members(
            [&](QByteArrayView, QByteArrayView item) { list.push_back(TextPlist(item)); });
    return list;
}

TextDict TextPlist::dict() const
{
    TextDict dict;
    if (text_.startsWith('{'))
        PlistScanner(text_).members([&](QByteArrayView key, QByteArrayView item) {
            dict.entries.emplace_back(TextPlist(key).text(), TextPlist(item));
        });
    return dict;
}

QString TextPlist::text() const
{
    if (isList() || text_.startsWith('{'))
        return {};
    if (!text_.startsWith('"') && !text_.startsWith('\''))
        return QString::fromUtf8(text_);
    const QString written = QString::fromUtf8(text_.sliced(1, text_.size() - 2));
    QString plain;
    plain.reserve(written.size());
    for (qsizetype at = 0; at < written.size(); ++at)
        plain += written[at] == '\\' && at + 1 < written.size() ? escapedLetter(written, ++at)
                                                                : written[at];
    return plain;
}

double TextPlist::number(double otherwise) const
{
    bool isNumber = false;
    const double value =
        text_.startsWith('"') ? text().toDouble(&isNumber) : text_.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? value : otherwise;
}

std::vector<double> TextPlist::numbers() const
{
    std::vector<double> list;
    for (const TextPlist& item : items())
        list.push_back(item.number());
    for (const QString& word : text().remove('{').remove('}').split(',', Qt::SkipEmptyParts))
        list.push_back(TextPlist(word.trimmed().toLatin1()).number());
    return list;
}

TextPlist TextDict::operator[](const QString& key) const
{
    const auto found = std::ranges::find(entries, key, &std::pair<QString, TextPlist>::first);
    return found == entries.end() ? TextPlist() : found->second;
}

TextPlist TextDict::either(const QString& key, const QString& other) const
{
    return has(key) ? (*this)[key] : (*this)[other];
}

} // namespace zigen
