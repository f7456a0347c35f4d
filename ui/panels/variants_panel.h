#pragma once

#include "core/typesetting/variants.h"
#include "ui/panels/live_panel.h"
#include "ui/widgets/picture_list.h"

namespace zigen::ui {

/// All the glyphs of the open character, side by side.
class VariantsPanel : public WorkerPanel<std::vector<CharacterVariant>> {
    Q_OBJECT

public:
    explicit VariantsPanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void forget() override;
    void present(const std::vector<CharacterVariant>& variants) override;

    std::vector<CharacterVariant> variants_;
    PictureList* list_;
    char32_t character_ = 0;
    /// The font that they were asked for of.
    std::optional<Font> asked_;
};

} // namespace zigen::ui
