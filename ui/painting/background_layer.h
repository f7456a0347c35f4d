#pragma once

#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// What lies behind a glyph: the em square, frames and grids, a picture, a reference font, guides.
/// It is kept as a picture, since a drag seldom changes any of it.
class BackgroundLayer {
public:
    void paint(const Scene& scene, const Workspace& workspace, const GlyphEditor& editor);

    /// For a change to the workspace's aids or to the palette, and to free the memory.
    void discard() { picture_ = {}; }

private:
    struct Inputs {
        Viewport view;
        FontInfo info;
        std::vector<char32_t> codePoints;
        double advance = 0;
        std::optional<Backdrop> backdrop;
        bool grid = false;
        /// The revisions of the other masters that are shown.
        std::vector<uint64_t> others;

        bool operator==(const Inputs&) const = default;
    };

    void paintFixed(const Scene& scene, const Workspace& workspace, const GlyphEditor& editor);
    void paintBackdrop(const Scene& scene, const Backdrop& backdrop);

    Inputs inputs_;
    QImage picture_;
    QByteArray decodedBytes_;
    QImage decoded_;
};

} // namespace zigen::ui
