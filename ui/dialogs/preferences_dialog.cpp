#include "ui/dialogs/preferences_dialog.h"

#include "core/base/language.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>

namespace zigen::ui {

void askPreferences(QWidget* parent)
{
    FormDialog dialog(parent, Text::tr("Preferences"), Text::tr("Save"));
    auto* language = dialog.add("language", Text::tr("&Language:"), new QComboBox);
    language->addItem(Text::tr("As the system"), QString());
    for (const auto& [code, name] : interfaceLanguages())
        language->addItem(name, code);
    language->setCurrentIndex(std::max(0, language->findData(chosenLanguage())));
    dialog.addHint(Text::tr("The language changes the next time that Zigen starts."));
    dialog.run([&] {
        chooseLanguage(language->currentData().toString());
        return true;
    });
}

} // namespace zigen::ui
