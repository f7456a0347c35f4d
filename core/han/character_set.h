#pragma once

#include <QMap>
#include <QStringList>
#include <set>

namespace zigen {

using CharacterSet = std::set<char32_t>;

struct NamedCharacterSet {
    /// As `--set` spells it.
    QString key;
    QString title;
};

/// The designer's own lists: each name with its characters.
using OwnLists = QMap<QString, QString>;

/// The national standards, the designer's lists and the Unicode blocks.
std::vector<NamedCharacterSet> namedCharacterSets(const OwnLists& own = {});

bool hasCharacterSet(const QString& key, const OwnLists& own);

/// A standard gives only its ideographs. Case, spaces and hyphens count only in a list of `own`.
CharacterSet characterSet(const QString& key, const OwnLists& own = {});

} // namespace zigen
