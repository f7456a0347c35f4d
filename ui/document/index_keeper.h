#pragma once

#include "core/guiding/guide_choice.h"
#include "ui/base/background_work.h"
#include "ui/document/document.h"

namespace zigen {
class PartIndex;
}

namespace zigen::ui {

/// Keeps the index that composing works from. It is made only when it is asked for, and the last
/// one serves while the next is being made.
class IndexKeeper : public QObject {
    Q_OBJECT

public:
    using Index = std::shared_ptr<const PartIndex>;

    explicit IndexKeeper(Document& document);

    /// Null before the first is ready.
    const Index& index() const { return index_; }
    void adopt(Index index);

    /// It is remembered for the project, on this machine.
    const GuideChoice& guide() const { return guide_; }
    void setGuide(const GuideChoice& guide);

    /// Work for any thread, which gives the index of the font as it is now.
    std::function<Index(Progress&)> maker() const;

    /// Starts to bring it up to date, unless the font is as it was the last time.
    void refresh();
    const BackgroundWork& work() const { return work_; }

signals:
    void changed();

private:
    Document& document_;
    GuideChoice guide_;
    Index index_;
    bool isChecked_ = false;
    bool isWantedAgain_ = false;
    BackgroundWork work_;
};

} // namespace zigen::ui
