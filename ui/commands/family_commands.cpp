#include "ui/commands/family_commands.h"

#include "core/family/family_edits.h"
#include "core/mastering/matching.h"
#include "ui/base/text.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/remarks_dialog.h"

namespace zigen::ui {

void stepMaster(Workspace& workspace, int step)
{
    const Document& document = workspace.document();
    const std::vector<Master>& masters = document.family().space().masters;
    const auto now = std::ranges::find(masters, document.master(), &Master::id) - masters.begin();
    const auto next = now + (document.isBetweenMasters() ? 0 : step) + std::ssize(masters);
    workspace.showPlace(masters[next % std::ssize(masters)].place);
}

void makeCompatible(QWidget* parent, Workspace& workspace, const std::vector<GlyphId>& glyphs)
{
    MatchReport report;
    if (!changeFamily(workspace.document(), parent, Text::tr("Make Compatible"),
                      [&](Family& family, Progress& progress) {
                          report = repairMasters(family, glyphs, progress);
                      }))
        return;
    reportOutcome(parent, workspace,
                  report.matched + report.unmatched.size() == 0
                      ? Text::tr("The masters are compatible already.")
                      : report.summary(workspace.font()).front(),
                  report.unmatched);
}

void addShapesHere(Workspace& workspace)
{
    Document& document = workspace.document();
    Family family = document.family();
    const MasterId master = addShapesAt(family, document.place(), workspace.targetGlyphs());
    document.commitFamily(Text::tr("Add Shape Here"), family, master);
}

void removeShapesHere(Workspace& workspace)
{
    Document& document = workspace.document();
    Family family = document.family();
    family.dropShapes(document.master(), workspace.targetGlyphs());
    document.commitFamily(Text::tr("Remove Shape Here"), family);
}

void removeShownMaster(Workspace& workspace)
{
    Document& document = workspace.document();
    Family family = document.family();
    const QString name = document.placeName();
    removeMaster(family, document.master());
    document.commitFamily(Text::tr("Remove Master"), family);
    emit workspace.announced(
        Text::tr("“%1” is removed, with its shapes. Undo brings it back.").arg(name));
}

} // namespace zigen::ui
