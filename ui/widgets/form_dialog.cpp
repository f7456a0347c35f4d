#include "ui/widgets/form_dialog.h"

#include "core/base/error.h"
#include "ui/base/text.h"
#include "ui/style/theme.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace zigen::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, QString verb)
    : QDialog(parent), form_(new QFormLayout), failure_(new QLabel), verb_(std::move(verb))
{
    setWindowTitle(title);
    failure_->setObjectName("failure");
    failure_->setWordWrap(true);
    failure_->setTextFormat(Qt::PlainText);
    failure_->setPalette(QPalette(Colours(palette()).warning, {}, {}, {}, {}, {}, {}));
    failure_->hide();

    auto* layout = new QVBoxLayout(this);
    layout->addStrut(460);
    layout->addLayout(form_, 1);
    layout->addWidget(failure_);
}

void FormDialog::setShown(QWidget* field, bool shown)
{
    for (int row = 0; row < form_->rowCount(); ++row) {
        QLayoutItem* item = form_->itemAt(row, QFormLayout::FieldRole);
        if (item &&
            (item->widget() == field || (item->layout() && item->layout()->indexOf(field) >= 0)))
            form_->setRowVisible(row, shown);
    }
}

void FormDialog::addHint(const QString& text)
{
    form_->addRow(QString(), hintLabel(text));
}

QLineEdit* FormDialog::addPath(const QString& label, const QString& path, const QString& filter)
{
    return addBrowsing(label, path, {{Text::tr("Browse…"), [=, this](const QString& now) {
                                          return QFileDialog::getSaveFileName(
                                              this, windowTitle(), now, filter, nullptr,
                                              QFileDialog::DontConfirmOverwrite);
                                      }}});
}

QLineEdit* FormDialog::addSource(const QString& label, const QString& path, const QString& filter)
{
    const auto askFile = [=, this](const QString& now) {
        return QFileDialog::getOpenFileName(this, windowTitle(), now, filter);
    };
    const auto askFolder = [this](const QString& now) {
        return QFileDialog::getExistingDirectory(this, windowTitle(), now);
    };
    return addBrowsing(label, path,
                       {{Text::tr("File…"), askFile}, {Text::tr("Folder…"), askFolder}});
}

QLineEdit* FormDialog::addBrowsing(const QString& label, const QString& path,
                                   const std::vector<Browser>& browsers)
{
    auto* field = new QLineEdit(QDir::toNativeSeparators(path));
    field->setObjectName("path");
    auto* row = new QHBoxLayout;
    row->addWidget(field);
    for (const Browser& browser : browsers) {
        auto* button = new QPushButton(browser.first);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [field, ask = browser.second] {
            if (const QString chosen = ask(field->text()); !chosen.isEmpty())
                field->setText(QDir::toNativeSeparators(chosen));
        });
        row->addWidget(button);
    }
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    form_->addRow(caption, row);
    return field;
}

bool FormDialog::mayReplace(const QString& path)
{
    if (!QFileInfo::exists(path))
        return true;
    QMessageBox box(QMessageBox::Question, windowTitle(),
                    Text::tr("“%1” already exists. Replace it?").arg(path),
                    QMessageBox::Yes | QMessageBox::No, this);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

bool FormDialog::run(std::function<bool()> action)
{
    action_ = std::move(action);
    // Made last, so that the focus starts in the first field.
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(verb_);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout()->addWidget(buttons);
    return exec() == Accepted;
}

void FormDialog::accept()
{
    try {
        failure_->hide();
        if (action_())
            QDialog::accept();
    } catch (const std::exception& error) {
        failure_->setText(describeFailure(error));
        failure_->show();
        layout()->activate();
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
    }
}

QString pathIn(const QLineEdit& field, const QString& suffix)
{
    QString path = QDir::fromNativeSeparators(field.text().trimmed());
    if (path.isEmpty())
        throw Error(Text::tr("A file name is needed."));
    if (path.startsWith("~/"))
        path.replace(0, 1, QDir::homePath());
    const QFileInfo file(path);
    return file.absoluteFilePath() +
           (file.suffix().isEmpty() && !suffix.isEmpty() && !file.isDir() ? '.' + suffix : "");
}

QLabel* hintLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace zigen::ui
