#include "core/model/glyph_slot.h"

#include <atomic>

namespace zigen {
namespace {

uint64_t nextRevision()
{
    static std::atomic<uint64_t> last = 0;
    return ++last;
}

} // namespace

GlyphSlot::GlyphSlot(Glyph glyph)
    : head_{static_cast<const GlyphIdentity&>(glyph), glyph.radicals()}, revision_(nextRevision()),
      pinned_(std::make_shared<const Glyph>(std::move(glyph)))
{
}

GlyphSlot::GlyphSlot(GlyphHead head, std::shared_ptr<const GlyphSource> source)
    : head_(std::move(head)), revision_(nextRevision()), source_(std::move(source))
{
}

GlyphPtr GlyphSlot::glyph() const
{
    const std::scoped_lock lock(mutex_);
    GlyphPtr glyph = pinned_ ? pinned_ : loaded_.lock();
    if (!glyph) {
        // Not make_shared: the weak pointer would keep the glyph's storage allocated.
        glyph = std::make_unique<const Glyph>(source_->load(head_));
        loaded_ = glyph;
    }
    return glyph;
}

void GlyphSlot::pin() const
{
    GlyphPtr loaded = glyph();
    const std::scoped_lock lock(mutex_);
    pinned_ = std::move(loaded);
    source_.reset();
}

} // namespace zigen
