#include "ui/dialogs/character_data_dialogs.h"

#include "core/han/character_list.h"
#include "core/han/own_data.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/long_work.h"
#include "ui/document/text.h"

#include <QComboBox>
#include <QFileDialog>
#include <QPlainTextEdit>

namespace zigen::ui {

void askLoadDescriptions(QWidget* parent, Workspace& workspace)
{
    const QString title = Text::tr("Load Descriptions");
    const QString path = QFileDialog::getOpenFileName(
        parent, title, {}, Text::tr("Description files (*.txt *.TXT);;All files (*)"));
    Notices notices;
    qsizetype count = 0;
    if (path.isEmpty() ||
        !applyLongWork(workspace.document(), parent, title, [&](Font& font, Progress&) {
            count = loadDescriptions(font, path, notices);
        }))
        return;
    const QString outcome = Text::tr("Descriptions loaded: %1.").arg(count);
    emit workspace.announced(outcome);
    showNotices(parent, outcome, notices);
}

void askCharacterList(QWidget* parent, Workspace& workspace)
{
    const auto lists = workspace.font().info().characterLists;
    FormDialog dialog(parent, Text::tr("Character Lists"), Text::tr("Save"));
    auto* name = dialog.add("name", Text::tr("&Name:"), new QComboBox);
    name->setEditable(true);
    name->addItems(lists.keys());
    name->setCurrentIndex(-1);
    auto* characters = dialog.add("characters", Text::tr("&Characters:"), new QPlainTextEdit);
    characters->setTabChangesFocus(true);
    characters->setPlainText(workspace.targetCharacters());
    QObject::connect(name, &QComboBox::currentTextChanged, characters, [&](const QString& text) {
        if (lists.contains(text))
            characters->setPlainText(lists[text]);
    });
    dialog.addHint(Text::tr("A list can be chosen wherever a character set can. To delete one, "
                            "save it empty."));
    dialog.run([&] {
        Font font = workspace.document().committedFont();
        setCharacterList(font, name->currentText(), parseCharacterList(characters->toPlainText()));
        workspace.document().commit(Text::tr("Set Character List"), font);
        return true;
    });
}

} // namespace zigen::ui
