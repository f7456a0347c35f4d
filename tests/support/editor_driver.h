#pragma once

#include "tests/support/fonts.h"
#include "ui/canvas/canvas.h"
#include "ui/grid/glyph_grid.h"
#include "ui/window/launcher.h"
#include "ui/window/project_window.h"

#include <QDialog>
#include <QTemporaryDir>
#include <QTimer>
#include <deque>

namespace zigen::test {

/// Works the real window with mouse and key events, which go through its QWindow as a user's do.
class EditorDriver {
public:
    /// With no project open.
    EditorDriver();
    explicit EditorDriver(const Font& font);
    ~EditorDriver();
    Q_DISABLE_COPY_MOVE(EditorDriver)

    QString pathOf(const QString& name) const { return folder_.filePath(name); }
    QString projectPath() const { return pathOf("test.zigen"); }

    ui::Launcher& launcher() { return launcher_; }
    /// Turns to the newest project window, and gives it a size.
    void attach(QSize size = {1366, 768});
    void closeProject();
    void reopen();

    ui::ProjectWindow& window() const { return *window_; }
    ui::Workspace& workspace() const { return window_->workspace(); }
    const Font& font() const { return workspace().font(); }
    ui::GlyphEditor& editor() const { return *workspace().active(); }
    const Glyph& glyph() const { return editor().glyph(); }
    const Selection& selection() const { return editor().selection(); }
    ui::Canvas& canvas() const;
    GlyphId idOf(const QString& name) const { return font().findByName(name).value(); }
    int undoSteps() const { return workspace().document().undoStack().index(); }

    template <typename Widget>
    Widget& find(const QString& name = {}) const
    {
        return childOf<Widget>(*window_, name);
    }

    template <typename Widget>
    static Widget& childOf(const QObject& parent, const QString& name = {})
    {
        auto* found = parent.findChild<Widget*>(name);
        if (!found)
            qFatal("There is no %s “%s”.", Widget::staticMetaObject.className(), qPrintable(name));
        return *found;
    }

    /// In the active character window, in font units.
    void click(Point at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(Point at, Qt::KeyboardModifiers modifiers = {});
    void press(Point at, Qt::KeyboardModifiers modifiers = {});
    void moveTo(Point at, Qt::KeyboardModifiers modifiers = {});
    void release(Point at, Qt::KeyboardModifiers modifiers = {});
    void drag(Point from, Point to, Qt::KeyboardModifiers modifiers = {});
    /// How far from its aim a click may land, in font units.
    double clickError() const { return 1 / canvas().viewport().scale + 0.5; }
    QColor colourAt(Point at) const;

    static void click(const QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
    static void doubleClick(const QWidget& widget, QPoint at);
    void clickGlyph(const QString& name, Qt::KeyboardModifiers modifiers = {});
    void openGlyph(const QString& name);

    /// Clicks the action's button on a toolbar.
    void clickButton(const QString& action);
    void chooseFromMenu(const QString& action);
    void key(const char* keys);
    /// Replaces a field's text, as an input method would enter it.
    static void type(QWidget& field, const QString& text);
    /// Types into a field of the window, then presses Return.
    void enter(const QString& field, const QString& text);

    /// Brings the panel that it is in to the front.
    void reveal(QWidget& widget) const;
    void raisePanel(const QString& dock);
    /// Waits for the panels' workers.
    void settle() const;

    /// Queues what to do in the next dialog, which must close it or lead to another. A dialog that
    /// is not expected, or an expected one that never comes, fails the test.
    void onDialog(std::function<void(QDialog&)> action);
    void onEveryOtherDialog(std::function<void(QDialog&)> action) { fallback_ = std::move(action); }
    /// Fills in the named fields, and presses Return.
    void fillDialog(const std::map<QString, QString>& fields);
    /// Keeps a message box's text, and clicks the button with that text, or else closes it.
    void answerMessage(QString& text, const QString& button = {});

private:
    QPoint windowPoint(Point at) const;
    QPoint cellOf(const QString& name);
    void serveDialog();

    QTemporaryDir folder_;
    ui::Launcher launcher_;
    QPointer<ui::ProjectWindow> window_;
    std::deque<std::function<void(QDialog&)>> dialogActions_;
    std::function<void(QDialog&)> fallback_;
    std::vector<QDialog*> beingServed_;
    QTimer dialogTimer_;
};

} // namespace zigen::test
