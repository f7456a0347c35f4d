#include "ui/dialogs/character_data_dialogs.h"

#include "core/base/text_file.h"
#include "core/han/character_list.h"
#include "core/han/character_table.h"
#include "core/han/own_data.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"

#include <QComboBox>
#include <QFileDialog>
#include <QPlainTextEdit>
#include <QPushButton>

namespace zigen::ui {
namespace {

/// Asks for the encoding too, if the file leaves it in doubt.
std::optional<ListFile> askTextFile(QWidget* parent, const QString& title)
{
    const QString path = QFileDialog::getOpenFileName(
        parent, title, {}, Text::tr("Text files (*.txt *.TXT *.csv *.tsv);;All files (*)"));
    std::vector<AmbiguousEncoding::Reading> readings;
    if (path.isEmpty() || !runLongWork(parent, title, [&](Progress&) {
            try {
                readLines(path);
            } catch (const AmbiguousEncoding& doubt) {
                readings = doubt.readings();
            }
        }))
        return std::nullopt;
    if (readings.empty())
        return ListFile{path, {}};
    FormDialog dialog(parent, title, Text::tr("Read"));
    auto* choice = dialog.add("encoding", Text::tr("&Encoding:"), new QComboBox);
    for (const auto& [encoding, sample] : readings)
        choice->addItem(QString("%1 (%2)").arg(encoding, sample), encoding);
    dialog.addHint(Text::tr(
        "The file makes sense in several encodings. Choose the one that shows its characters."));
    if (!dialog.run([] { return true; }))
        return std::nullopt;
    return ListFile{path, choice->currentData().toString()};
}

void loadCharacters(QPlainTextEdit& field)
{
    const QString title = Text::tr("Character Lists");
    auto file = askTextFile(&field, title);
    QString text;
    Notices notices;
    QStringList columns;
    const auto read = [&](Progress&) {
        try {
            columns.clear();
            text = characterListText(readCharacterList(*file, notices));
        } catch (const AmbiguousColumn& doubt) {
            columns = doubt.columns();
        }
    };
    while (file && runLongWork(&field, title, read)) {
        if (columns.isEmpty()) {
            field.setPlainText(text);
            return showNotices(&field, Text::tr("The file was read."), notices);
        }
        FormDialog dialog(&field, title, Text::tr("Read"));
        auto* choice = dialog.add("column", Text::tr("&Column:"), new QComboBox);
        for (const QString& column : columns)
            choice->addItem(column, column.section(' ', 0, 0));
        choice->addItem(Text::tr("Every character in the file"), everyColumn);
        dialog.addHint(Text::tr("The file is a table. Choose the column that has the characters."));
        if (!dialog.run([] { return true; }))
            return;
        file->column = choice->currentData().toString();
    }
}

} // namespace

void askLoadDescriptions(QWidget* parent, Workspace& workspace)
{
    const QString title = Text::tr("Load Descriptions");
    const auto file = askTextFile(parent, title);
    Notices notices;
    qsizetype count = 0;
    if (!file || !applyLongWork(workspace.document(), parent, title, [&](Font& font, Progress&) {
            count = loadDescriptions(font, file->path, notices, file->encoding);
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
    auto* load = dialog.add("loadList", {}, new QPushButton(Text::tr("&Read from a File…")));
    load->setAutoDefault(false);
    QObject::connect(load, &QPushButton::clicked, characters, [&] { loadCharacters(*characters); });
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
