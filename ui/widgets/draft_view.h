#pragma once

#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

#include <QWidget>

namespace zigen::ui {

/// A draft, large, beside the guide's character and its drawn relatives, and over a line of text.
/// One of its parts is chosen, by a click.
class DraftView : public QWidget {
    Q_OBJECT

public:
    static constexpr int largeSide = 412;

    explicit DraftView(Workspace& workspace);

    /// If it is another draft, its part `radical` is chosen, or else its first.
    void setDraft(std::optional<GlyphId> draft, std::optional<GlyphId> radical);

    /// The radical of the chosen part.
    std::optional<GlyphId> part() const;
    void chooseNextPart();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void paintDraft(Scene& scene) const;
    void paintCompany(Scene& scene) const;
    void paintLine(Scene& scene, const std::vector<GlyphId>& relatives) const;
    std::vector<Outline> partOutlines() const;

    Workspace& workspace_;
    std::optional<GlyphId> draft_;
    size_t part_ = 0;
    Viewport large_;
};

} // namespace zigen::ui
