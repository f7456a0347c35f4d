#include "core/base/error.h"

namespace zigen {

QString abbreviatedList(const QStringList& items)
{
    constexpr qsizetype shown = 8;
    const QString first = items.mid(0, shown).join(", ");
    return items.size() <= shown
               ? first
               : Message::tr("%1 and %2 more").arg(first, QString::number(items.size() - shown));
}

} // namespace zigen
