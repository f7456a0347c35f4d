#include "ui/window/action_set.h"

#include "ui/style/theme.h"
#include "ui/widgets/long_work.h"

#include <QFile>
#include <QRegularExpression>

namespace zigen::ui {
namespace {

void updateAction(QAction& action, const ActionSpec& spec)
{
    action.setEnabled(!spec.enabled || spec.enabled());
    action.setChecked(spec.checked && spec.checked());
}

} // namespace

ActionSet::ActionSet(QMainWindow& window, Workspace& workspace)
    : window_(window), workspace_(workspace)
{
    for (const auto signal :
         {&Workspace::stateChanged, &Workspace::toolChanged, &Workspace::aidsChanged})
        connect(&workspace, signal, this, &ActionSet::refresh);
}

QAction* ActionSet::add(QMenu* menu, ActionSpec spec)
{
    QAction* action = menu->addAction(spec.text);
    action->setObjectName(spec.name);
    // Chinese and Japanese put the mnemonic in brackets, which is of no use outside a menu.
    action->setIconText(action->iconText().remove(QRegularExpression(R"(\([A-Z]\))")));
    action->setCheckable(static_cast<bool>(spec.checked));
    QList<QKeySequence> keys;
    for (const QString& key : spec.keys.split(' ', Qt::SkipEmptyParts))
        keys << QKeySequence(key);
    action->setShortcuts(keys);
    if (QFile::exists(QString(":/icons/%1.svg").arg(spec.name)))
        action->setIcon(icon(spec.name));
    connect(action, &QAction::triggered, this, [this, run = spec.run] {
        try {
            run();
        } catch (const std::exception& error) {
            showFailure(&window_, describeFailure(error));
        }
        refresh();
    });
    updateAction(*action, spec);
    entries_.emplace_back(action, std::move(spec));
    return action;
}

QAction* ActionSet::operator[](const QString& name) const
{
    if (name != "-")
        return window_.findChild<QAction*>(name);
    auto* separator = new QAction(&window_);
    separator->setSeparator(true);
    return separator;
}

void ActionSet::refresh()
{
    for (const auto& [action, spec] : entries_)
        updateAction(*action, spec);
}

std::function<bool()> ActionSet::whenOpen() const
{
    return [this] { return workspace_.active() != nullptr; };
}

std::function<bool()> ActionSet::whenEditing() const
{
    return [this] { return workspace_.targetEditor() != nullptr; };
}

std::function<bool()> ActionSet::whenSelected() const
{
    return [this] {
        return workspace_.targetEditor() && !workspace_.targetEditor()->selection().isEmpty();
    };
}

std::function<bool()> ActionSet::whenRadicalSelected() const
{
    return [this] {
        const GlyphEditor* editor = workspace_.targetEditor();
        return editor && !editor->selection().references.empty();
    };
}

std::function<bool()> ActionSet::whenTargets() const
{
    return [this] { return !workspace_.gridIsTarget() || !workspace_.chosenGlyphs().empty(); };
}

std::function<bool()> ActionSet::whenOneTarget() const
{
    return [this] { return !workspace_.gridIsTarget() || workspace_.chosenGlyphs().size() == 1; };
}

std::function<bool()> ActionSet::whenEditable() const
{
    return [this] {
        return workspace_.gridIsTarget() ? !workspace_.chosenGlyphs().empty()
                                         : workspace_.targetEditor() != nullptr;
    };
}

} // namespace zigen::ui
