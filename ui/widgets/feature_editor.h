#pragma once

#include <QPlainTextEdit>

namespace zigen::ui {

/// The text of a feature file, coloured, with its lines numbered. It has no undo of its own.
class FeatureEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    FeatureEditor();

    /// Keeps the cursor and the scroll position, as far as may be.
    void replaceText(const QString& text);

    /// Lines count from 1, and zero is none.
    void markFault(int line);
    int faultyLine() const { return fault_; }
    void goToLine(int line);

signals:
    /// The focus or a shortcut is about to go elsewhere.
    void yielding();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void fitGutter();
    void paintGutter();

    QWidget* gutter_;
    int fault_ = 0;
};

} // namespace zigen::ui
