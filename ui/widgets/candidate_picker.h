#pragma once

#include "core/compose/composition.h"
#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/widgets/picture_list.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace zigen::ui {

/// Shows the ways to compose one character. A click makes one of them its draft.
class CandidatePicker : public QWidget {
    Q_OBJECT

public:
    explicit CandidatePicker(Workspace& workspace);

    /// Zero for none.
    void setCharacter(char32_t code);

    /// Does nothing if there is no such candidate.
    void pick(size_t row);
    const std::vector<Pin>& pins() const { return pins_; }
    bool isSettled() const { return job_.isIdle(); }

private:
    struct Candidate {
        Composition composition;
        Outline outline;
    };

    struct Offer {
        std::vector<Candidate> candidates;
        /// Why there are none.
        QString excuse;
    };

    void request();
    void present(Offer offer);
    void explain();
    void describeAnew();
    void pinPart();

    Workspace& workspace_;
    char32_t code_ = 0;
    /// What the designer typed, until a candidate is picked.
    QString typed_;
    std::vector<Pin> pins_;
    std::vector<PartSlot> parts_;
    Offer offer_;
    QLineEdit* description_ = new QLineEdit;
    QComboBox* part_ = new QComboBox;
    QLineEdit* source_ = new QLineEdit;
    QPlainTextEdit* reasons_ = new QPlainTextEdit;
    PictureList* list_;
    LatestJob<Offer> job_{[this](Offer offer) { present(std::move(offer)); },
                          [this](const QString& failure) {
                              present({{}, failure});
                          }};
};

} // namespace zigen::ui
