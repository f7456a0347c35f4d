#pragma once

#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace zigen::ui {

/// A dialog of labelled fields that stays open, with what was typed, until its action succeeds.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, QString verb);

    /// `name` is the field's object name.
    template <typename Field>
    Field* add(const char* name, const QString& label, Field* field)
    {
        field->setObjectName(name);
        form_->addRow(label, field);
        return field;
    }

    void addWide(QWidget* widget) { form_->addRow(widget); }
    /// With its label, and the buttons beside it.
    void setShown(QWidget* field, bool shown);
    void addHint(const QString& text);

    /// A line with a Browse button, for a file to write. `filter` is as QFileDialog takes it.
    QLineEdit* addPath(const QString& label, const QString& path, const QString& filter);

    /// The same for a file or a folder to read.
    QLineEdit* addSource(const QString& label, const QString& path, const QString& filter);

    /// Asks, if there is a file at `path`.
    bool mayReplace(const QString& path);

    /// `action` returns whether it is done. The message of an Error is shown in the dialog.
    bool run(std::function<bool()> action);

    void accept() override;

private:
    /// Each button has its text, and what asks for a path when given the present one.
    using Browser = std::pair<QString, std::function<QString(const QString&)>>;
    QLineEdit* addBrowsing(const QString& label, const QString& path,
                           const std::vector<Browser>& browsers);

    QFormLayout* form_;
    QLabel* failure_;
    QString verb_;
    std::function<bool()> action_;
};

/// What is typed in a path field, absolute, and with `suffix` if it has none. Throws if it is
/// empty.
QString pathIn(const QLineEdit& field, const QString& suffix);

/// Text that explains, in a quiet colour.
QLabel* hintLabel(const QString& text = {});

} // namespace zigen::ui
