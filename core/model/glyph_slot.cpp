#include "core/model/glyph_slot.h"
#include "core/model/shape_encoding.h"

#include <atomic>

namespace zigen {
namespace {

uint64_t nextRevision()
{
    static std::atomic<uint64_t> last = 0;
    return ++last;
}

class PackedSource : public GlyphSource {
public:
    explicit PackedSource(const Shape& shape) : bytes_(encodeShape(shape)) {}

    Glyph load(const GlyphHead& head) const override
    {
        return {head.identity, decodeShape(bytes_).value()};
    }

    QByteArray encoded() const override { return bytes_; }

private:
    QByteArray bytes_;
};

} // namespace

std::shared_ptr<const GlyphSlot> packedSlot(Glyph glyph)
{
    auto source = std::make_shared<const PackedSource>(glyph);
    std::vector<GlyphId> radicals = glyph.radicals();
    return std::make_shared<const GlyphSlot>(
        GlyphHead{std::move(static_cast<GlyphIdentity&>(glyph)), std::move(radicals)},
        std::move(source));
}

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

ShapeFacts GlyphSlot::facts() const
{
    if (const std::scoped_lock lock(mutex_); facts_)
        return *facts_;
    const GlyphPtr whole = glyph();
    const std::scoped_lock lock(mutex_);
    return facts_.emplace(ShapeFacts{std::ranges::any_of(whole->contours, &Contour::closed),
                                     !whole->anchors.empty()});
}

std::pair<QByteArray, std::optional<Backdrop>> GlyphSlot::encoded() const
{
    {
        const std::scoped_lock lock(mutex_);
        if (QByteArray bytes = source_ ? source_->encoded() : QByteArray(); !bytes.isEmpty())
            return {std::move(bytes), std::nullopt};
    }
    const GlyphPtr whole = glyph();
    return {encodeShape(*whole), whole->backdrop};
}

void GlyphSlot::pin() const
{
    GlyphPtr loaded = glyph();
    const std::scoped_lock lock(mutex_);
    pinned_ = std::move(loaded);
    source_.reset();
}

} // namespace zigen
