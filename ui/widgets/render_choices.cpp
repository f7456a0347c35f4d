#include "ui/widgets/render_choices.h"

#include "ui/base/text.h"

namespace zigen::ui {

QStringList fitMethodNames()
{
    return {Text::tr("Unhinted"), Text::tr("Hinted"), Text::tr("Centreline"),
            Text::tr("Medial axis"), Text::tr("Base points")};
}

QStringList rasterizerNames()
{
    return {Text::tr("Mono"),
            Text::tr("Grey"),
            Text::tr("LCD"),
            Text::tr("Edge flag"),
            Text::tr("Edge flag, dropout control"),
            Text::tr("Chain code")};
}

} // namespace zigen::ui
