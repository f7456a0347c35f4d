#include "ui/document/index_keeper.h"

#include "core/compose/part_index.h"
#include "ui/base/settings.h"

namespace zigen::ui {

IndexKeeper::IndexKeeper(Document& document) : document_(document)
{
    const QStringList kept = ProjectSettings(document.path()).value("guide").toStringList();
    guide_.kind = kept.isEmpty()    ? GuideChoice::Kind::Nearest
                  : kept.size() < 3 ? GuideChoice::Kind::None
                                    : GuideChoice::Kind::Named;
    if (guide_.kind == GuideChoice::Kind::Named)
        guide_.source = {kept[0], kept[1].toInt(), kept[2]};
    connect(&document, &Document::committed, this, [this] { isChecked_ = false; });
    connect(&work_, &BackgroundWork::failed, this, [this] { isChecked_ = false; });
}

void IndexKeeper::adopt(Index index)
{
    if (std::exchange(index_, std::move(index)) != index_)
        emit changed();
}

void IndexKeeper::setGuide(const GuideChoice& guide)
{
    isChecked_ = std::exchange(guide_, guide) == guide && isChecked_;
    const auto& [path, face, name] = guide.source;
    ProjectSettings(document_.path())
        .setValue("guide", guide.kind == GuideChoice::Kind::Named
                               ? QStringList{path, QString::number(face), name}
                           : guide.kind == GuideChoice::Kind::None ? QStringList{"none"}
                                                                   : QStringList());
}

std::function<IndexKeeper::Index(Progress&)> IndexKeeper::maker() const
{
    return [font = document_.committedFont(), earlier = index_, guide = guide_](
               Progress& progress) { return indexFor(font, earlier, progress, {guide}); };
}

void IndexKeeper::refresh()
{
    isWantedAgain_ = !isChecked_ && work_.isRunning();
    if (isChecked_ || isWantedAgain_)
        return;
    isChecked_ = true;
    work_.start([this, make = maker()](Progress& progress) {
        return [this, index = make(progress)] {
            adopt(index);
            if (isWantedAgain_)
                refresh();
        };
    });
}

} // namespace zigen::ui
