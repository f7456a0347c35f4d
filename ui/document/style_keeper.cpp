#include "ui/document/style_keeper.h"

#include "ui/document/latest_job.h"

namespace zigen::ui {

FontStyle StyleFuture::get() const
{
    Outcome outcome = future_.result();
    if (const auto* failure = std::get_if<QString>(&outcome))
        throw Error(*failure);
    return std::get<FontStyle>(std::move(outcome));
}

StyleKeeper::StyleKeeper(const Document& document) : document_(document)
{
    pause_.setSingleShot(true);
    pause_.setInterval(std::chrono::seconds(3));
    connect(&pause_, &QTimer::timeout, this, &StyleKeeper::measure);
    connect(&document, &Document::committed, this, [this] {
        if (document_.committedFont().info() != measuredInfo_)
            measure();
        else
            pause_.start();
    });
    measure();
}

void StyleKeeper::measure()
{
    pause_.stop();
    measuredInfo_ = document_.committedFont().info();
    future_ = StyleFuture(QtConcurrent::run(
        &panelWorkers(), [font = document_.committedFont()]() -> StyleFuture::Outcome {
            try {
                return styleOf(font);
            } catch (const std::exception& error) {
                return QString::fromUtf8(error.what());
            }
        }));
    emit changed();
}

} // namespace zigen::ui
