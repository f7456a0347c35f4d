#include "core/base/error.h"

#include <system_error>

namespace zigen {

QString describeFailure(const std::exception& error)
{
    const QString detail = QString::fromUtf8(error.what());
    if (dynamic_cast<const Error*>(&error))
        return detail;
    if (dynamic_cast<const std::bad_alloc*>(&error) ||
        dynamic_cast<const std::length_error*>(&error))
        return Message::tr("There is not enough memory. Close other programs, or take fewer "
                           "glyphs at a time.");
    if (const auto* system = dynamic_cast<const std::system_error*>(&error)) {
        return system->code() == std::errc::resource_unavailable_try_again
                   ? Message::tr("There is not enough memory to start another thread, or too many "
                                 "programs are running.")
                   : Message::tr("The system refused a request: %1.").arg(detail);
    }
    return Message::tr("Zigen met a fault of its own: %1.").arg(detail);
}

QString abbreviatedList(const QStringList& items)
{
    constexpr qsizetype shown = 8;
    const QString first = items.mid(0, shown).join(", ");
    return items.size() <= shown
               ? first
               : Message::tr("%1 and %2 more").arg(first, QString::number(items.size() - shown));
}

} // namespace zigen
