#include "ui/window/welcome_page.h"

#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/dialogs/manual.h"
#include "ui/widgets/form_dialog.h"
#include "ui/window/launcher.h"

#include <QDir>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>

namespace zigen::ui {

WelcomePage::WelcomePage(Launcher& launcher) : launcher_(launcher)
{
    setWindowTitle(Text::tr("Welcome to Zigen"));
    setAcceptDrops(true);
    auto* logo = new QLabel;
    logo->setPixmap(icon("zigen").pixmap(QSize(72, 72)));
    auto* left = new QVBoxLayout;
    left->addWidget(logo);
    left->addWidget(new QLabel("<h1>Zigen 字根</h1>"));
    left->addWidget(
        hintLabel(Text::tr("Draw a radical once, compose characters from it, and export "
                           "a hinted TrueType font.")));
    left->addSpacing(16);
    const auto addButton = [&](const char* name, const QString& text, QKeySequence::StandardKey key,
                               void (Launcher::*ask)(QWidget*)) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setMinimumHeight(34);
        connect(button, &QPushButton::clicked, this,
                [this, ask] { std::invoke(ask, launcher_, this); });
        new QShortcut(key, this, button, &QPushButton::click);
        left->addWidget(button);
    };
    addButton("new", Text::tr("&New Project…"), QKeySequence::New, &Launcher::askNew);
    addButton("open", Text::tr("&Open Project or Font…"), QKeySequence::Open, &Launcher::askOpen);
    addButton("openFolder", Text::tr("Import &UFO or Folder…"), QKeySequence::UnknownKey,
              &Launcher::askOpenFolder);
    auto* manual = new QPushButton(Text::tr("&Manual and Tutorials"));
    manual->setMinimumHeight(34);
    connect(manual, &QPushButton::clicked, this, [this] { showManual(this, "manual.md"); });
    left->addWidget(manual);
    new QShortcut(QKeySequence("Ctrl+Q"), this, this, &QWidget::close);
    left->addStretch();
    left->addWidget(hintLabel(Text::tr("Or drop a project or a font on this window.")));

    auto* right = new QVBoxLayout;
    right->addWidget(new QLabel(Text::tr("Recent projects")));
    right->addWidget(recentList(), 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(28, 24, 28, 24);
    layout->setSpacing(28);
    left->setSpacing(8);
    right->setSpacing(8);
    layout->addLayout(left, 2);
    layout->addLayout(right, 3);
    resize(720, 400);
}

QWidget* WelcomePage::recentList()
{
    if (recentProjects().isEmpty()) {
        QLabel* empty = hintLabel(Text::tr("Projects that you open are listed here."));
        empty->setAlignment(Qt::AlignCenter);
        empty->setFrameShape(QFrame::StyledPanel);
        return empty;
    }
    auto* list = new QListWidget;
    list->setAccessibleName(Text::tr("Recent projects"));
    list->setSpacing(3);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const QString& path : recentProjects()) {
        const QFileInfo file(path);
        auto* item = new QListWidgetItem(
            file.completeBaseName() + '\n' + QDir::toNativeSeparators(file.path()), list);
        item->setData(Qt::UserRole, path);
    }
    connect(list, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        launcher_.openLater(item->data(Qt::UserRole).toString(), this);
    });
    return list;
}

void WelcomePage::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(*event).isEmpty())
        event->acceptProposedAction();
}

void WelcomePage::dropEvent(QDropEvent* event)
{
    for (const QString& path : localFilesIn(*event))
        launcher_.openLater(path, this);
}

} // namespace zigen::ui
