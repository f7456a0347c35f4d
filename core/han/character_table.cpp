#include "core/han/character_table.h"

#include "core/base/unicode.h"

#include <QRegularExpression>
#include <QSet>

namespace zigen {
namespace {

using TableRows = QList<QStringList>;

constexpr auto ignoringCase = QRegularExpression::CaseInsensitiveOption;
constexpr qsizetype mostColumns = 200;

/// A space stands for any run of white space. Quotes are as in CSV.
QStringList cellsOf(const QString& line, QChar separator)
{
    if (separator == u' ')
        return line.simplified().split(' ');
    QStringList cells(1);
    bool isQuoted = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (line[i] == u'"' && isQuoted && line.mid(i + 1, 1) == "\"")
            cells.last() += line[++i];
        else if (line[i] == u'"' &&
                 (isQuoted || (cells.last().trimmed().isEmpty() && line.indexOf('"', i + 1) > 0)))
            isQuoted = !isQuoted;
        else if (line[i] == separator && !isQuoted)
            cells.emplace_back();
        else
            cells.last() += line[i];
    }
    for (QString& cell : cells)
        cell = cell.size() == 1 && cell != " " ? cell : cell.trimmed();
    return cells;
}

/// By the first separator that nearly every line has.
TableRows rowsOf(QStringList lines)
{
    lines.removeIf(
        [](const QString& line) { return line.trimmed().isEmpty() || line.trimmed() == "#"; });
    const auto split = [&](QChar separator) {
        TableRows rows;
        for (const QString& line : lines)
            rows << cellsOf(line, separator);
        return rows;
    };
    const qsizetype mostTitles = lines.size() > 3 ? 1 + lines.size() / 10 : 0;
    for (const QChar separator : QStringView(u"\t,;|，；:：= 、/.")) {
        const auto lacking = std::ranges::count_if(lines, [&](const QString& line) {
            return !(separator == u' ' ? line.simplified() : line).contains(separator);
        });
        if (lacking <= mostTitles && (lines.size() > 1 || separator == u'\t'))
            return split(separator);
    }
    return split(u'\t');
}

/// With any variation selector after it.
std::optional<char32_t> soleCharacterOf(const QString& cell)
{
    const QList<uint> codes = cell.toUcs4();
    return codes.size() == 1 ||
                   (codes.size() == 2 && QChar::isMark(codes[1]) && isBlankByNature(codes[1]))
               ? std::optional<char32_t>(codes[0])
               : std::nullopt;
}

enum class CellKind { Character, Unicode, Hex, Number, Latin, Words };

CellKind kindOfCell(const QString& cell)
{
    static const QRegularExpression number(R"(^[-+]?\d[\d,.]*(e[-+]\d+)?%?$)", ignoringCase);
    static const QRegularExpression unicode(R"(^(u\+|\\u|uni|u)[0-9a-f]{4,6}$)", ignoringCase);
    static const QRegularExpression hex(R"(^(0x[0-9a-f]{2,8}|[0-9a-f]{4,6})$)", ignoringCase);
    static const QRegularExpression cjk(R"([\x{2E80}-\x{10FFFF}])");
    if (cell.contains(number))
        return CellKind::Number;
    if (soleCharacterOf(cell))
        return CellKind::Character;
    if (cell.contains(unicode))
        return CellKind::Unicode;
    return cell.contains(hex)   ? CellKind::Hex
           : cell.contains(cjk) ? CellKind::Words
                                : CellKind::Latin;
}

struct TableColumn {
    qsizetype index = 0;
    QString title;
    /// Below the header, and not empty.
    QStringList cells;
    CellKind kind = CellKind::Latin;

    bool holdsCodes() const { return kind == CellKind::Unicode || kind == CellKind::Hex; }

    bool fits(const QString& cell) const
    {
        const CellKind own = kindOfCell(cell);
        if (kind == CellKind::Character)
            return soleCharacterOf(cell) || own == CellKind::Unicode;
        return own == kind || kind > CellKind::Number ||
               (kind == CellKind::Hex && own == CellKind::Number);
    }

    QString description() const
    {
        return QString("%1 (%2)").arg(QString::number(index + 1),
                                      title.isEmpty() ? cells.mid(0, 2).join(' ').left(30) + "…"
                                                      : title.left(30));
    }

    /// The cells that give none are put in `skipped`.
    std::vector<char32_t> characters(QStringList& skipped) const
    {
        const bool isDecimal = kind == CellKind::Number &&
                               !title.contains("hex", Qt::CaseInsensitive) &&
                               (title.contains("dec", Qt::CaseInsensitive) || decimalAmong(cells));
        std::vector<char32_t> codes;
        for (QString cell : cells) {
            auto code = isDecimal ? parseDecimalCodePoint(cell) : soleCharacterOf(cell);
            if (!code && kind < CellKind::Latin)
                code = parseCodePoint(cell.remove('\\'));
            if (code)
                codes.push_back(*code);
            else if (kind >= CellKind::Latin)
                std::ranges::copy(cell.remove(' ').toUcs4(), std::back_inserter(codes));
            else
                skipped << cell;
        }
        return codes;
    }

    std::vector<char32_t> characters() const
    {
        QStringList skipped;
        return characters(skipped);
    }
};

TableColumn columnOf(const TableRows& rows, qsizetype index)
{
    TableColumn column{index, {}, {}};
    for (const QStringList& row : rows) {
        if (!row.value(index).isEmpty())
            column.cells << row[index];
    }
    for (const CellKind kind :
         {CellKind::Number, CellKind::Unicode, CellKind::Character, CellKind::Hex}) {
        column.kind = kind;
        const auto misfits = std::ranges::count_if(
            column.cells, [&](const QString& cell) { return !column.fits(cell); });
        if (misfits <= column.cells.size() / 10)
            return column;
    }
    column.kind =
        std::ranges::count(column.cells, CellKind::Latin, kindOfCell) > column.cells.size() / 2
            ? CellKind::Latin
            : CellKind::Words;
    return column;
}

bool namesCharacters(const QString& title)
{
    static const QRegularExpression usual(
        R"(^(char(acter)?s?|glyphs?|han|hanzi|kanji|hanja|[汉漢单單]字|字[符元头頭]?|文字|한자|글자)$)",
        ignoringCase);
    return title.contains(usual);
}

bool namesUnicode(const QString& title)
{
    static const QRegularExpression usual(
        R"(unicode|ucs|utf-?32|code.?point|[统統]一[码碼]|[码碼]位)", ignoringCase);
    return title.contains(usual);
}

std::vector<TableColumn> columnsOf(const TableRows& rows)
{
    const auto columnsFrom = [&](qsizetype first) {
        const TableRows body = rows.mid(first);
        const qsizetype count =
            std::min(mostColumns, std::ranges::max(body, {}, &QStringList::size).size());
        std::vector<TableColumn> columns;
        for (qsizetype i = 0; i < count; ++i) {
            // A few long rows do not make a column.
            if (TableColumn column = columnOf(body, i); 2 * column.cells.size() >= body.size())
                columns.push_back(std::move(column));
        }
        return columns;
    };
    // The rows at the top that do not fit what is below them are titles.
    constexpr qsizetype mostTitleRows = 5;
    const qsizetype sure = std::min(mostTitleRows, rows.size() / 2);
    const std::vector<TableColumn> below = columnsFrom(sure);
    qsizetype first = 0;
    while (first < sure && std::ranges::any_of(below, [&](const TableColumn& column) {
               const QString cell = rows[first].value(column.index);
               return cell.isEmpty() ? rows[first].size() == 1
                                     : !column.fits(cell) && !(column.kind == CellKind::Unicode &&
                                                               soleCharacterOf(cell));
           }))
        ++first;
    std::vector<TableColumn> columns = columnsFrom(first);
    for (TableColumn& column : columns) {
        // Markdown rules a line under the titles.
        for (qsizetype row = first;
             row-- > 0 && column.title.count('-') + column.title.count(':') == column.title.size();)
            column.title = rows[row].value(column.index);
    }
    return columns;
}

/// As opposed to a list that is laid out in rows.
bool isTable(const std::vector<TableColumn>& columns)
{
    const auto count = [&](CellKind kind) {
        return std::ranges::count(columns, kind, &TableColumn::kind);
    };
    const auto total = std::ssize(columns);
    if (std::ranges::any_of(columns, [](const TableColumn& c) {
            return namesCharacters(c.title) || namesUnicode(c.title);
        }))
        return true;
    if (total < 2 || count(CellKind::Words) + count(CellKind::Latin) == total)
        return false;
    if (std::ranges::none_of(columns, &QString::isEmpty, &TableColumn::title))
        return true;
    if (count(CellKind::Character) == total || count(CellKind::Unicode) == total)
        return false;
    if (count(CellKind::Hex) + count(CellKind::Number) < total)
        return true;
    std::vector<char32_t> inReadingOrder;
    for (qsizetype row = 0; row < columns.front().cells.size(); ++row) {
        for (const TableColumn& column : columns) {
            if (row < column.cells.size())
                inReadingOrder.push_back(parseCodePoint(column.cells[row]).value_or(0));
        }
    }
    constexpr qsizetype widestMapping = 3;
    return std::ranges::count(inReadingOrder, 0) > 0 ||
           (total <= widestMapping && !std::ranges::is_sorted(inReadingOrder));
}

/// The columns that are likeliest to be the characters.
std::vector<TableColumn> candidatesAmong(const std::vector<TableColumn>& columns)
{
    static const QRegularExpression legacy("gb|big.?5|jis|euc|cns|ks|cp9|cid|[区區]位|[内內][码碼]",
                                           ignoringCase);
    const auto holdsCharacters = [](const TableColumn& c) {
        // A column of grades repeats itself.
        return c.kind == CellKind::Character &&
               2 * QSet<QString>(c.cells.begin(), c.cells.end()).size() > c.cells.size();
    };
    const auto isAscii = [](const QString& cell) { return cell.front().unicode() < 0x80; };
    const std::vector<std::function<bool(const TableColumn&)>> tests{
        [&](const TableColumn& c) {
            return c.kind == CellKind::Character && namesCharacters(c.title);
        },
        [&](const TableColumn& c) {
            return c.kind == CellKind::Character &&
                   std::ranges::any_of(columns, [&](const TableColumn& codes) {
                       return codes.holdsCodes() && codes.characters() == c.characters();
                   });
        },
        [&](const TableColumn& c) {
            return holdsCharacters(c) && !std::ranges::all_of(c.cells, isAscii);
        },
        [](const TableColumn& c) { return c.kind <= CellKind::Number && namesUnicode(c.title); },
        [](const TableColumn& c) { return c.kind == CellKind::Unicode; },
        [&](const TableColumn& c) {
            // Codes may happen to be all digits.
            const bool couldBeCodes = c.kind == CellKind::Number && c.title.isEmpty() &&
                                      std::ranges::all_of(c.cells, [](const QString& cell) {
                                          return parseCodePoint(cell).has_value();
                                      });
            return (c.kind == CellKind::Hex && !c.title.contains(legacy)) || couldBeCodes;
        },
        holdsCharacters,
        [](const TableColumn& c) { return c.kind == CellKind::Words; }};
    std::vector<TableColumn> found;
    for (auto test = tests.begin(); found.empty() && test != tests.end(); ++test)
        std::ranges::copy_if(columns, std::back_inserter(found), *test);
    return found;
}

} // namespace

AmbiguousColumn::AmbiguousColumn(const QString& path, QStringList columns)
    : Error(Message::tr("“%1” is a table with the columns %2. Say which has the characters with "
                        "--column NUMBER, or take every character with --column all.")
                .arg(path, columns.join(", "))),
      columns_(std::make_shared<const QStringList>(std::move(columns)))
{
}

std::optional<std::vector<char32_t>> charactersOfTable(const QStringList& lines,
                                                       const QString& column, const QString& path,
                                                       Notices& notices)
{
    const TableRows rows = column == everyColumn ? TableRows() : rowsOf(lines);
    if (rows.isEmpty())
        return std::nullopt;
    const std::vector<TableColumn> columns = columnsOf(rows);
    if (column.isEmpty() && !isTable(columns))
        return std::nullopt;
    std::vector<TableColumn> chosen = column.isEmpty() ? candidatesAmong(columns) : columns;
    std::erase_if(chosen, [&](const TableColumn& each) {
        return !column.isEmpty() && column != QString::number(each.index + 1) &&
               column.compare(each.title, Qt::CaseInsensitive) != 0;
    });
    if (chosen.empty() || std::ranges::any_of(chosen, [&](const TableColumn& each) {
            return each.characters() != chosen.front().characters();
        })) {
        QStringList descriptions;
        std::ranges::transform(columns, std::back_inserter(descriptions),
                               &TableColumn::description);
        throw AmbiguousColumn(path, descriptions);
    }
    QStringList skipped;
    std::vector<char32_t> characters = chosen.front().characters(skipped);
    if (column.isEmpty())
        notices << Message::tr("“%1” is a table. Its characters are taken from column %2.")
                       .arg(path, chosen.front().description());
    if (!skipped.isEmpty())
        notices << Message::tr("Cells that are not characters, and are passed over: %1.")
                       .arg(abbreviatedList(skipped));
    return characters;
}

} // namespace zigen
