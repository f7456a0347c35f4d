#pragma once

#include <QStringList>
#include <set>

namespace zigen {

using CharacterSet = std::set<char32_t>;

struct NamedCharacterSet {
    /// As `--set` spells it.
    QString key;
    QString title;
};

std::vector<NamedCharacterSet> namedCharacterSets();

/// The ideographs of a national standard. Case, spaces and hyphens in `key` do not count.
CharacterSet characterSet(const QString& key);

} // namespace zigen
