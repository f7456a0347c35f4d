#include "ui/document/index_keeper.h"

#include "core/compose/part_index.h"

namespace zigen::ui {

IndexKeeper::IndexKeeper(Document& document) : document_(document)
{
    connect(&document, &Document::committed, this, [this] { isChecked_ = false; });
    connect(&work_, &BackgroundWork::failed, this, [this] { isChecked_ = false; });
}

void IndexKeeper::adopt(Index index)
{
    if (std::exchange(index_, std::move(index)) != index_)
        emit changed();
}

void IndexKeeper::refresh()
{
    isWantedAgain_ = !isChecked_ && work_.isRunning();
    if (isChecked_ || isWantedAgain_)
        return;
    isChecked_ = true;
    work_.start([this, font = document_.committedFont(), earlier = index_](Progress& progress) {
        return [this, index = indexFor(font, earlier, progress)] {
            adopt(index);
            if (isWantedAgain_)
                refresh();
        };
    });
}

} // namespace zigen::ui
