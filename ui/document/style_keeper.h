#pragma once

#include "core/analysis/analysis_choices.h"
#include "core/hinting/hint_standards.h"
#include "core/proof/glyph_measures.h"
#include "ui/base/latest_job.h"
#include "ui/document/document.h"

#include <future>
#include <variant>

namespace zigen::ui {

/// Something about the whole font, which the first worker that needs it measures.
template <typename Value>
class Measurement {
public:
    Measurement(Value (*measure)(const Font&), const Font& font)
        : future_(std::async(std::launch::deferred, [measure, font]() -> Outcome {
              try {
                  return measure(font);
              } catch (const std::exception& error) {
                  return describeFailure(error);
              }
          }))
    {
    }

    /// Waits, so it is for workers. Throws what the measuring threw.
    Value get() const
    {
        const Outcome& outcome = future_.get();
        if (const auto* failure = std::get_if<QString>(&outcome))
            throw Error(*failure);
        return std::get<Value>(outcome);
    }

private:
    using Outcome = std::variant<Value, QString>;

    std::shared_future<Outcome> future_;
};

using StyleFuture = Measurement<FontStyle>;

/// Keeps the font's style measured: at once when its info changes, and soon after other edits. The
/// hints' standards are measured at every edit, so that previews are what export would write.
class StyleKeeper : public QObject {
    Q_OBJECT

public:
    explicit StyleKeeper(const Document& document);

    const StyleFuture& future() const { return future_; }
    const Measurement<HintStandards>& hints() const { return hints_; }
    /// Null until it has been measured, which the first call starts.
    const UsualMeasures* usualMeasures();
    bool isSettled() const { return comparison_.isIdle() && measuring_.isIdle(); }

signals:
    void changed();
    void hintsChanged();
    void measuresChanged();

private:
    void measure();
    void followCommit();

    const Document& document_;
    FontInfo measuredInfo_;
    StyleFuture future_;
    Measurement<HintStandards> hints_;
    std::optional<HintStandards> announcedHints_;
    LatestJob<HintStandards> comparison_;
    std::optional<UsualMeasures> usual_;
    bool isUsualStale_ = true;
    LatestJob<UsualMeasures> measuring_{[this](UsualMeasures usual) {
                                            usual_ = std::move(usual);
                                            emit measuresChanged();
                                        },
                                        [this](const QString& /*failure*/) { usual_.reset(); }};
    QTimer pause_;
};

} // namespace zigen::ui
