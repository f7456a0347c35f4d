#include "ui/window/save_banner.h"

#include "ui/base/text.h"
#include "ui/dialogs/project_dialogs.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace zigen::ui {

QWidget* makeSaveBanner(const ActionSet& actions)
{
    auto* banner = new QFrame;
    banner->setObjectName("saveBanner");
    banner->setStyleSheet("#saveBanner { background: #b3321f } QLabel { color: white }");
    banner->hide();
    auto* text = new QLabel;
    text->setWordWrap(true);
    text->setTextFormat(Qt::PlainText);
    auto* layout = new QHBoxLayout(banner);
    layout->addWidget(text, 1);
    for (const auto& [name, label] : {std::pair("save", Text::tr("Try Again")),
                                      std::pair("saveCopy", Text::tr("Save a Copy…"))}) {
        auto* button = new QPushButton(label);
        QObject::connect(button, &QPushButton::clicked, actions[name], &QAction::trigger);
        layout->addWidget(button);
    }
    const Document& document = actions.workspace().document();
    QObject::connect(&document, &Document::saveFailureChanged, banner, [=, &document] {
        text->setText(Text::tr("Your latest edits are not saved. %1").arg(document.saveFailure()));
        banner->setVisible(!document.saveFailure().isEmpty());
    });
    return banner;
}

bool settleUnsavedEdits(QWidget* window, Document& document)
{
    while (!document.finishSaving().isEmpty()) {
        QMessageBox question(
            QMessageBox::Warning, "Zigen",
            Text::tr("Your latest edits are not saved. %1").arg(document.saveFailure()),
            QMessageBox::Retry | QMessageBox::Discard | QMessageBox::Cancel, window);
        const auto* copy = question.addButton(Text::tr("Save a Copy…"), QMessageBox::AcceptRole);
        question.setTextFormat(Qt::PlainText);
        const int answer = question.exec();
        if (question.clickedButton() == copy) {
            if (!askSaveCopy(window, document).isEmpty())
                return true;
        } else if (answer != QMessageBox::Retry) {
            return answer == QMessageBox::Discard;
        }
    }
    return true;
}

} // namespace zigen::ui
