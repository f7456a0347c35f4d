#pragma once

#include "core/han/lexicon.h"

#include <set>

namespace zigen {

/// Conditions on what is known of a character. One that is left as it is holds for all.
struct CharacterFilter {
    std::set<Structure> structures;
    /// The number of a Kangxi radical.
    int bushou = 0;
    int fewestStrokes = 0;
    int mostStrokes = 0;
    /// Each of these characters is somewhere in its tree.
    QString parts;
    QString reading;

    bool operator==(const CharacterFilter&) const = default;
    bool isBlank() const { return *this == CharacterFilter(); }
    bool matches(const Lexicon& lexicon, char32_t code) const;
};

} // namespace zigen
