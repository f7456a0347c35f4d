#pragma once

#include "core/han/lexicon.h"
#include "ui/panels/live_panel.h"
#include "ui/widgets/picture_list.h"

#include <QLineEdit>
#include <QTreeWidget>

namespace zigen::ui {

/// A character's tree of parts beside the radicals that draw them, and the variants that could
/// take the place of the selected one.
class StructurePanel : public LivePanel {
    Q_OBJECT

public:
    explicit StructurePanel(Workspace& workspace);

    bool isSettled() const override { return true; }

protected:
    void follow(const GlyphEditor& editor) override;
    void forget() override;

private:
    void showFacts(const Lexicon& lexicon, const QString& part);
    void showTree(const GlyphEditor& editor);
    void listVariants(const GlyphEditor& editor);
    void overrideDescription();
    PictureList::Cell describeVariant(size_t row) const;
    void paintVariant(Scene& scene, size_t row) const;
    void swapFor(size_t row);

    QLabel* facts_ = new QLabel;
    QLineEdit* description_ = new QLineEdit;
    QTreeWidget* tree_ = new QTreeWidget;
    QLabel* advice_;
    PictureList* variantList_;
    /// The glyph that the tree shows, and the selected reference, if there is just one.
    GlyphPtr shown_;
    std::optional<int> reference_;
    /// What that reference would be with each variant.
    std::vector<RadicalReference> variants_;
    std::optional<GlyphId> better_;
};

} // namespace zigen::ui
