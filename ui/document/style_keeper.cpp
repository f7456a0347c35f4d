#include "ui/document/style_keeper.h"

#include "core/hinting/font_standards.h"

namespace zigen::ui {

StyleKeeper::StyleKeeper(const Document& document)
    : document_(document), measuredInfo_(document.committedFont().info()),
      future_(styleOf, document.committedFont()), hints_(standardsOf, document.committedFont()),
      comparison_(
          [this](const HintStandards& standards) {
              if (std::exchange(announcedHints_, standards) != standards)
                  emit hintsChanged();
          },
          [this](const QString& /*failure*/) { announcedHints_.reset(); })
{
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::seconds(3));
    connect(&pause_, &QTimer::timeout, this, &StyleKeeper::measure);
    connect(&document, &Document::committed, this, &StyleKeeper::followCommit);
}

void StyleKeeper::followCommit()
{
    hints_ = {standardsOf, document_.committedFont()};
    comparison_.request([hints = hints_] { return hints.get(); });
    if (document_.committedFont().info() != measuredInfo_)
        measure();
    else
        pause_.start();
}

void StyleKeeper::measure()
{
    pause_.stop();
    measuredInfo_ = document_.committedFont().info();
    future_ = {styleOf, document_.committedFont()};
    isUsualStale_ = true;
    emit changed();
    if (usual_)
        emit measuresChanged();
}

const UsualMeasures* StyleKeeper::usualMeasures()
{
    if (std::exchange(isUsualStale_, false))
        measuring_.request([font = document_.committedFont()] { return UsualMeasures(font); });
    return usual_ ? &*usual_ : nullptr;
}

} // namespace zigen::ui
