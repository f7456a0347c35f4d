#include "ui/base/failure.h"

#include "core/database/sqlite.h"
#include "ui/base/text.h"

namespace zigen::ui {

QString explanationOf(const std::exception& error)
{
    QString message = describeFailure(error);
    if (dynamic_cast<const DamagedProject*>(&error))
        message += "\n\n" + Text::tr("File ▸ Recover from a Backup can make a new project from a "
                                     "backup, or from whatever can still be read of this one.");
    return message;
}

} // namespace zigen::ui
