#include "tests/fuzz/mutation.h"

#include <QByteArrayList>

namespace zigen::test {
namespace {

void mutateText(QByteArray& bytes, qsizetype at, Dice& dice)
{
    static const QByteArrayList numbers{"0",      "-1",     "1e308",      "-1e11",   "nan", "inf",
                                        "999999", "1e-320", "4294967296", "0.00001", ""};
    const auto isNumeric = [](char c) { return (c >= '0' && c <= '9') || c == '.'; };
    const auto first = std::find_if(bytes.cbegin() + at, bytes.cend(), isNumeric);
    const auto last = std::find_if_not(first, bytes.cend(), isNumeric);
    bytes.replace(first - bytes.cbegin(), last - first,
                  numbers[dice.below(static_cast<int>(numbers.size()))]);
}

/// Whole lines, so that markup stays well formed more often.
void mutateLines(QByteArray& bytes, Dice& dice)
{
    QByteArrayList lines = bytes.split('\n');
    const auto any = [&] { return dice.below(static_cast<int>(lines.size())); };
    if (const QByteArray line = lines[any()]; dice.below(2) == 0)
        lines.insert(any(), line);
    else
        lines.removeAt(any());
    bytes = lines.join('\n');
}

} // namespace

QByteArray mutated(QByteArray bytes, bool isText, Dice& dice)
{
    static const QByteArrayList words{{"\0\0", 2}, {"\0\1", 2}, {"\0\2", 2}, {"\x80\0", 2},
                                      "\x7F\xFF",  "\xFF\xFF",  "\xFF\xFE"};
    const auto place = [&] { return dice.below(static_cast<int>(bytes.size())); };
    for (int count = 1 + dice.below(4); count > 0 && !bytes.isEmpty(); --count) {
        const qsizetype at = place();
        const QByteArray piece = bytes.mid(place(), 1 + dice.below(16));
        const int kind = dice.below(20);
        if (kind == 0)
            bytes.remove(at, piece.size());
        else if (kind == 1)
            bytes.insert(at, piece.repeated(1 + dice.below(30)));
        else if (kind < 4)
            bytes.replace(at, piece.size(), piece);
        else if (kind < (isText ? 6 : 12))
            bytes[at] = static_cast<char>(dice.below(256));
        else if (!isText)
            bytes.replace(at / 2 * 2, 2, words[dice.below(static_cast<int>(words.size()))]);
        else if (kind < 13)
            mutateText(bytes, at, dice);
        else
            mutateLines(bytes, dice);
    }
    return bytes;
}

} // namespace zigen::test
