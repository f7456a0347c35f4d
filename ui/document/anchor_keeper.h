#pragma once

#include "core/model/font.h"
#include "ui/base/latest_job.h"
#include "ui/document/document.h"

namespace zigen::ui {

/// Knows which glyphs have which anchors. Finding that reads every shape, so it is done in the
/// background, and not before an open glyph has an anchor.
class AnchorKeeper : public QObject {
    Q_OBJECT

public:
    explicit AnchorKeeper(const Document& document);

    void start();
    bool isSettled() const { return job_.isIdle(); }

    /// Some glyph of the font that attaches at this anchor, or that a mark's anchor attaches to.
    GlyphPtr partnerOf(const Anchor& anchor, GlyphId owner) const;

signals:
    void changed();

private:
    using Bearers = QHash<QString, std::vector<GlyphId>>;

    void follow();

    const Document& document_;
    /// The font that it knows, once it has started.
    std::optional<Font> known_;
    Bearers bearers_;
    LatestJob<Bearers> job_;
};

} // namespace zigen::ui
