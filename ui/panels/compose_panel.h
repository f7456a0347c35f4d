#pragma once

#include "ui/panels/live_panel.h"

namespace zigen::ui {

class CandidatePicker;

/// Offers candidates for the active character, while it is empty or a composed draft.
class ComposePanel : public LivePanel {
    Q_OBJECT

public:
    explicit ComposePanel(Workspace& workspace);

    bool isSettled() const override;

signals:
    void emptyCharacterOpened();
    /// While the panel is in front, with nothing to offer for it.
    void drawnGlyphOpened();

private:
    void follow(const GlyphEditor& editor) override;
    void forget() override;

    CandidatePicker* picker_;
    char32_t shown_ = 0;
};

} // namespace zigen::ui
