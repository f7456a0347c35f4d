#include "ui/document/anchor_keeper.h"

#include "core/typesetting/spacing.h"

namespace zigen::ui {

AnchorKeeper::AnchorKeeper(const Document& document)
    : document_(document), job_(
                               [this](Bearers bearers) {
                                   bearers_ = std::move(bearers);
                                   emit changed();
                               },
                               [this](const QString&) { bearers_.clear(); })
{
    connect(&document, &Document::committed, this, &AnchorKeeper::follow);
}

void AnchorKeeper::start()
{
    if (known_)
        return;
    known_ = document_.committedFont();
    job_.request([font = document_.committedFont()] { return anchorBearers(font); });
}

void AnchorKeeper::follow()
{
    constexpr size_t mostReadHere = 50;
    if (!known_)
        return;
    const Font& font = document_.committedFont();
    FontChange change = font.changeSince(*known_);
    change.changed.insert(change.changed.end(), change.added.begin(), change.added.end());
    if (change.changed.size() > mostReadHere || !job_.isIdle()) {
        known_.reset();
        return start();
    }
    known_ = font;
    for (const GlyphId id : change.changed) {
        for (const GlyphPtr glyph = font.glyph(id); const Anchor& anchor : glyph->anchors) {
            // The one that was last worked on is shown.
            std::vector<GlyphId>& bearers = bearers_[anchor.name];
            std::erase(bearers, id);
            bearers.insert(bearers.begin(), id);
        }
    }
}

GlyphPtr AnchorKeeper::partnerOf(const Anchor& anchor, GlyphId owner) const
{
    const Font& font = document_.font();
    for (const GlyphId id : bearers_.value(partnerNameOf(anchor))) {
        if (id != owner && font.contains(id) && font.glyph(id)->anchor(partnerNameOf(anchor)))
            return font.glyph(id);
    }
    return nullptr;
}

} // namespace zigen::ui
