#include "tests/support/editor_driver.h"

#include "ui/panels/features_panel.h"
#include "ui/panels/live_panel.h"
#include "ui/panels/proof_panel.h"
#include "ui/panels/spacing_panel.h"
#include "ui/window/character_tabs.h"
#include "ui/window/kin_strips.h"
#include "ui/window/next_step.h"
#include "ui/window/set_composer.h"

#include <QTest>
#include <QtWidgets>

namespace zigen::test {

EditorDriver::EditorDriver()
{
    QSettings().clear();
    // Queued, since a timer does not fire again while its own slot waits in a second dialog.
    QObject::connect(
        &dialogTimer_, &QTimer::timeout, &dialogTimer_, [this] { serveDialog(); },
        Qt::QueuedConnection);
    dialogTimer_.start(5);
}

EditorDriver::EditorDriver(const Font& font) : EditorDriver()
{
    Progress progress;
    createProject(projectPath(), font, IfExists::Refuse, progress);
    launcher_.start({projectPath()});
    attach();
    window_->layouts().choose(ui::WindowLayout::Draw);
    QCoreApplication::processEvents();
}

EditorDriver::~EditorDriver()
{
    if (!dialogActions_.empty())
        QTest::qFail("An expected dialog never came.", __FILE__, __LINE__);
}

void EditorDriver::attach(QSize size)
{
    window_ = launcher_.windows().back();
    window_->showNormal();
    window_->resize(size);
    window_->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(window_));
    QCoreApplication::processEvents();
}

void EditorDriver::closeProject()
{
    key("Ctrl+Shift+W");
    QTRY_VERIFY(!window_);
}

void EditorDriver::reopen()
{
    closeProject();
    launcher_.open(projectPath(), nullptr);
    attach();
}

ui::Canvas& EditorDriver::canvas() const
{
    return *window_->tabs().currentCanvas();
}

QPoint EditorDriver::windowPoint(Point at) const
{
    QCoreApplication::processEvents();
    return canvas().mapTo(window_, canvas().viewport().toView(at).toPoint());
}

void EditorDriver::click(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseClick(window_->windowHandle(), Qt::LeftButton, modifiers, windowPoint(at));
}

void EditorDriver::doubleClick(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseDClick(window_->windowHandle(), Qt::LeftButton, modifiers, windowPoint(at));
}

void EditorDriver::press(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(window_->windowHandle(), Qt::LeftButton, modifiers, windowPoint(at));
}

void EditorDriver::moveTo(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseEvent(QTest::MouseMove, window_->windowHandle(), Qt::NoButton, modifiers,
                      windowPoint(at));
}

void EditorDriver::release(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, modifiers, windowPoint(at));
}

void EditorDriver::drag(Point from, Point to, Qt::KeyboardModifiers modifiers)
{
    press(from, modifiers);
    moveTo(lerp(from, to, 0.5), modifiers);
    moveTo(to, modifiers);
    release(to, modifiers);
}

QColor EditorDriver::colourAt(Point at) const
{
    return canvas().grab().toImage().pixelColor(canvas().viewport().toView(at).toPoint());
}

void EditorDriver::click(const QWidget& widget, QPoint at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, modifiers,
                      widget.mapTo(widget.window(), at));
}

void EditorDriver::doubleClick(const QWidget& widget, QPoint at)
{
    QTest::mouseDClick(widget.window()->windowHandle(), Qt::LeftButton, {},
                       widget.mapTo(widget.window(), at));
}

QPoint EditorDriver::cellOf(const QString& name)
{
    auto& grid = find<ui::GlyphGrid>("characterGrid");
    reveal(grid);
    const auto row = std::ranges::find(grid.glyphs(), idOf(name)) - grid.glyphs().begin();
    const QModelIndex index = grid.model()->index(static_cast<int>(row), 0);
    grid.scrollTo(index);
    return grid.viewport()->mapTo(window_, grid.visualRect(index).center());
}

void EditorDriver::clickGlyph(const QString& name, Qt::KeyboardModifiers modifiers)
{
    click(*window_, cellOf(name), modifiers);
}

void EditorDriver::openGlyph(const QString& name)
{
    doubleClick(*window_, cellOf(name));
    QVERIFY(workspace().active() && glyph().name == name);
}

void EditorDriver::clickButton(const QString& action)
{
    for (const QToolBar* bar : window_->findChildren<QToolBar*>()) {
        if (const QWidget* button = bar->widgetForAction(&find<QAction>(action))) {
            QVERIFY(button->isVisible());
            click(*button, button->rect().center());
            return;
        }
    }
    QFAIL(qPrintable("There is no button for " + action));
}

void EditorDriver::chooseFromMenu(const QString& action)
{
    QVERIFY2(find<QAction>(action).isEnabled(), qPrintable(action));
    find<QAction>(action).trigger();
}

void EditorDriver::key(const char* keys)
{
    // No window manager gives the focus back after a dialog.
    if (!window_->isActiveWindow()) {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_));
    }
    QTest::keySequence(window_->windowHandle(), QKeySequence(keys));
}

void EditorDriver::type(QWidget& field, const QString& text)
{
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    if (qobject_cast<QAbstractSpinBox*>(&field)) {
        QTest::keyClicks(&field, text);
        return;
    }
    QTest::keyClick(&field, Qt::Key_Backspace);
    QInputMethodEvent event;
    event.setCommitString(text);
    QCoreApplication::sendEvent(&field, &event);
}

void EditorDriver::enter(const QString& field, const QString& text)
{
    auto& widget = find<QWidget>(field);
    reveal(widget);
    QVERIFY2(widget.isVisible(), qPrintable(field));
    type(widget, text);
    QTest::keyClick(&widget, Qt::Key_Return);
}

void EditorDriver::reveal(QWidget& widget) const
{
    if (QDockWidget* dock = ui::dockAround(&widget)) {
        window_->layouts().reveal(dock);
        QCoreApplication::processEvents();
    }
}

void EditorDriver::raisePanel(const QString& dock)
{
    reveal(find<QDockWidget>(dock));
    settle();
}

void EditorDriver::settle() const
{
    QCoreApplication::processEvents();
    QTRY_VERIFY_WITH_TIMEOUT(
        std::ranges::all_of(window_->findChildren<ui::LivePanel*>(), &ui::LivePanel::isSettled) &&
            find<ui::ProofPanel>().isSettled() && find<ui::FeaturesPanel>().isSettled() &&
            find<ui::SpacingPanel>().isSettled() && workspace().anchors().isSettled() &&
            workspace().style().isSettled() && !find<ui::SetComposer>().isBusy() &&
            find<ui::KinStrips>().isSettled() && find<ui::NextStep>().isSettled(),
        60'000);
}

void EditorDriver::onDialog(std::function<void(QDialog&)> action)
{
    dialogActions_.push_back(std::move(action));
}

void EditorDriver::fillDialog(const std::map<QString, QString>& fields)
{
    onDialog([fields](QDialog& dialog) {
        for (const auto& [name, text] : fields)
            type(childOf<QWidget>(dialog, name), text);
        QTest::keyClick(dialog.focusWidget() ? dialog.focusWidget() : &dialog, Qt::Key_Return);
    });
}

void EditorDriver::answerMessage(QString& text, const QString& button)
{
    onDialog([&text, button](QDialog& dialog) {
        auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY2(box, qPrintable(dialog.windowTitle()));
        text = box->text();
        for (QAbstractButton* candidate : box->buttons()) {
            if (candidate->text().remove('&') == button)
                return candidate->click();
        }
        QVERIFY2(button.isEmpty(), qPrintable(button));
        box->reject();
    });
}

void EditorDriver::serveDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || qobject_cast<QProgressDialog*>(dialog) ||
        std::ranges::count(beingServed_, dialog) > 0)
        return;
    if (dialogActions_.empty() && fallback_)
        dialogActions_.push_back(fallback_);
    if (dialogActions_.empty()) {
        QString said = dialog->windowTitle();
        for (const QLabel* label : dialog->findChildren<QLabel*>())
            said += " | " + label->text();
        QTest::qFail(qPrintable("Unexpected dialog: " + said), __FILE__, __LINE__);
        dialog->reject();
        return;
    }
    const auto action = std::move(dialogActions_.front());
    dialogActions_.pop_front();
    beingServed_.push_back(dialog);
    action(*dialog);
    beingServed_.pop_back();
}

} // namespace zigen::test
