#include "ui/dialogs/versions_dialog.h"

#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/thumbnails.h"

#include <QListWidget>

namespace zigen::ui {
namespace {

constexpr int versionPictureSize = 96;

QIcon versionPicture(Font font, GlyphId id, const GlyphVersion& version, const QWidget& widget)
{
    try {
        restoreVersion(font, id, version);
    } catch (const Error&) {
        // Restoring it will say why it cannot be.
        return {};
    }
    return glyphPicture(font, id, versionPictureSize, widget);
}

} // namespace

void askRestoreVersion(QWidget* parent, Workspace& workspace, GlyphId id)
{
    const std::vector<GlyphVersion> versions = workspace.document().earlierVersions(id);
    const QString label = workspace.font().identity(id).label();
    if (versions.empty()) {
        emit workspace.announced(
            Text::tr("%1 has no earlier version. One is kept whenever it is edited.").arg(label));
        return;
    }
    FormDialog dialog(parent, Text::tr("Earlier Versions of %1").arg(label), Text::tr("Restore"));
    auto* list = new QListWidget;
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setIconSize({versionPictureSize, versionPictureSize});
    list->setSpacing(6);
    list->setMinimumSize(620, 340);
    for (const GlyphVersion& version : versions) {
        const QDateTime time = version.replacedAt.toLocalTime();
        list->addItem(new QListWidgetItem(versionPicture(workspace.font(), id, version, *list),
                                          QLocale().toString(time.date(), QLocale::ShortFormat) +
                                              '\n' + time.time().toString()));
    }
    list->setCurrentRow(0);
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    dialog.addWide(list);
    dialog.addWide(hintLabel(Text::tr("Newest first, each with the time when it was replaced.")));
    Notices notices;
    dialog.run([&] {
        Font font = workspace.document().committedFont();
        notices = restoreVersion(font, id, versions.at(static_cast<size_t>(list->currentRow())));
        workspace.document().commit(Text::tr("Restore Version"), font, EditPlace{id, {}, {}});
        return true;
    });
    showNotices(parent, Text::tr("The version was restored."), notices);
}

} // namespace zigen::ui
