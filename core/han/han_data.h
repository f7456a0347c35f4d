#pragma once
// The character data that is installed with the program: Unihan, and Andrew West's descriptions.

#include <QStringList>
#include <vector>

namespace zigen {

struct CharacterFacts {
    /// Each is a sequence and the regions that write it so, as in "⿰音員(GHTJKPV)".
    QStringList descriptions;
    /// The number of its Kangxi radical, from 1 to 214, and its strokes beside that radical.
    int radical = 0;
    int residualStrokes = 0;
    int strokes = 0;
    /// Mandarin, Cantonese, Japanese and Korean, in that order.
    QStringList readings;
};

inline constexpr int kangxiRadicalCount = 214;

bool hasHanData();

/// Says that the data is missing and how to get it.
QString missingHanDataMessage();

void requireHanData();

/// Blank for a character that the data lacks. Lasts as long as the program; safe on any thread.
const CharacterFacts& characterFacts(char32_t code);

/// The usual form of a Kangxi radical.
QString kangxiRadical(int number);

/// The General Standard Chinese Characters table of 2013: those that it numbers from `first` to
/// `last`.
std::vector<char32_t> generalStandardCharacters(int first = 1, int last = 8105);

/// The ideographs of a region's lists, the commonest first. `region` is cn, tw, jp or kr. Empty
/// without the data.
std::vector<char32_t> ideographsByUse(const QString& region);

} // namespace zigen
