#pragma once

#include <QTextBrowser>

namespace zigen::ui {

/// Shows the pages of `docs`, which are built into the program.
class Manual : public QTextBrowser {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

    /// The heading that the last link led to. Empty if it named none, or one that is not there.
    const QString& heading() const { return heading_; }

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;

private:
    QString heading_;
};

/// `page` is as a link has it, such as "editor.md#draw".
Manual& showManual(QWidget* parent, const QString& page);

} // namespace zigen::ui
