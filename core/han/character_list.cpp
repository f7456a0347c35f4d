#include "core/han/character_list.h"

#include "core/base/text_file.h"
#include "core/base/unicode.h"
#include "core/han/character_table.h"

#include <QRegularExpression>

namespace zigen {
namespace {

constexpr auto unicodeAware = QRegularExpression::UseUnicodePropertiesOption;

char32_t spelledCharacter(const QString& digits)
{
    const auto code = parseCodePoint(digits);
    if (!code)
        throw Error(Message::tr("%1 is not a Unicode character.").arg("U+" + digits));
    return *code;
}

struct Item {
    char32_t code;
    /// Written as itself, and so perhaps a separator.
    bool isLiteral;
};

using ItemLine = std::vector<Item>;

/// A # that is alone, or next to $ as in ASCII, is a character.
QString withoutComment(QString line)
{
    static const QRegularExpression comment(
        R"((^|(?<=[\s,;]|[^\x00-\x7F]))(#(?![\s,;]*(\$|$))|//).*|^\s*;.*[^\s;].*)");
    return line.remove(comment);
}

/// `count` is of the whole file's.
ItemLine itemsOf(const QString& line, size_t& count)
{
    constexpr size_t mostItems = 3'000'000;
    static const QRegularExpression item(
        R"((?:[Uu]\+|0[xX]|\\[uU]|\b(?:uni|u)(?=[0-9A-F]{4}))0{0,4}([0-9A-Fa-f]{4,6}))"
        R"((?:(?:\.\.|-|–)(?:[Uu]\+|0[xX])?([0-9A-Fa-f]{4,6}))?|[^\s\p{Cc}\x{200B}])",
        unicodeAware);
    ItemLine items;
    for (const QRegularExpressionMatch& match : item.globalMatch(line)) {
        if (!match.hasCaptured(1)) {
            items.push_back({match.captured().toUcs4().first(), true});
            continue;
        }
        const char32_t first = spelledCharacter(match.captured(1));
        const char32_t last = match.hasCaptured(2) ? spelledCharacter(match.captured(2)) : first;
        if (last < first)
            throw Error(Message::tr("The range %1 runs backwards.").arg(match.captured()));
        count += last - first;
        if (count > mostItems)
            throw Error(
                Message::tr("The list’s ranges have more than %L1 characters.").arg(mostItems));
        for (char32_t code = first; code <= last; ++code) {
            if (isScalarValue(code))
                items.push_back({code, false});
        }
    }
    return items;
}

bool isMark(const Item& item, std::u32string_view marks)
{
    return item.isLiteral && marks.find(item.code) != std::u32string_view::npos;
}

/// Whether `mark` follows some other character, and no two others are ever next to each other.
bool standsBetweenAll(const std::vector<ItemLine>& lines, char32_t mark)
{
    bool follows = false;
    for (const ItemLine& line : lines) {
        for (size_t i = 1; i < line.size(); ++i) {
            if (isMark(line[i - 1], {&mark, 1}))
                continue;
            if (!isMark(line[i], {&mark, 1}))
                return false;
            follows = true;
        }
    }
    return follows;
}

/// Punctuation may be wanted too, so a mark separates only where the file leaves no doubt.
std::u32string separatorsOf(const std::vector<ItemLine>& lines)
{
    std::u32string plain = U",;|\"'";
    bool hasOtherAscii = false;
    bool hasMarkBesideOther = false;
    for (const ItemLine& line : lines) {
        const auto marks = std::ranges::count_if(line, [&](Item i) { return isMark(i, plain); });
        hasMarkBesideOther = hasMarkBesideOther || (marks > 0 && marks < std::ssize(line));
        hasOtherAscii = hasOtherAscii || std::ranges::any_of(line, [&](Item i) {
                            return i.isLiteral && i.code < 0x80 && !isMark(i, plain);
                        });
    }
    if (hasMarkBesideOther && !hasOtherAscii)
        return plain;
    for (const char32_t mark : std::u32string_view(U",;|/，、；")) {
        if (standsBetweenAll(lines, mark))
            return {mark};
    }
    return {};
}

} // namespace

std::vector<char32_t> parseCharacterList(const QString& text)
{
    static const QRegularExpression item(R"([Uu]\+([0-9A-Fa-f]{4,6})|[^\s\p{Cc}\x{FEFF}])",
                                         unicodeAware);
    std::vector<char32_t> characters;
    for (const QRegularExpressionMatch& match : item.globalMatch(text))
        characters.push_back(match.hasCaptured(1) ? spelledCharacter(match.captured(1))
                                                  : match.captured().toUcs4().first());
    return characters;
}

QString characterListText(const std::vector<char32_t>& characters)
{
    QString text;
    for (const char32_t code : characters) {
        const bool isPlain = !QChar::isSpace(code) &&
                             QChar::category(code) != QChar::Other_Control && code != U'+' &&
                             code != 0xFEFF;
        text += isPlain ? characterText(code) : codePointLabel(code) + ' ';
    }
    return text;
}

std::vector<char32_t> readCharacterList(const ListFile& file, Notices& notices)
{
    QStringList texts = readLines(file.path, file.encoding);
    for (QString& text : texts)
        text = withoutComment(text);
    if (auto column = charactersOfTable(texts, file.column, file.path, notices))
        return *column;
    // Bare numbers are code points in a file that has nothing else.
    static const QRegularExpression number(R"(\b([0-9A-Fa-f]{4,5})\b)");
    static const QRegularExpression notSeparator(R"([^\s,;"])");
    if (!texts.join(' ').remove(number).contains(notSeparator))
        texts.replaceInStrings(number, R"(U+\1)");
    std::vector<ItemLine> lines;
    size_t count = 0;
    for (const QString& text : texts)
        lines.push_back(itemsOf(text, count));

    const std::u32string separators = separatorsOf(lines);
    std::vector<char32_t> characters;
    for (ItemLine& line : lines) {
        std::erase_if(line, [&](Item item) { return isMark(item, separators); });
        // As in “U+4E00 一”.
        if (line.size() == 2 && line[0].code == line[1].code &&
            line[0].isLiteral != line[1].isLiteral)
            line.pop_back();
        std::ranges::transform(line, std::back_inserter(characters), &Item::code);
    }
    return characters;
}

} // namespace zigen
