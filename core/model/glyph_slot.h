#pragma once

#include "core/model/glyph.h"

#include <mutex>

namespace zigen {

/// What an open font holds of each glyph without reading its shape.
struct GlyphHead {
    GlyphIdentity identity;
    /// As `Shape::radicals` gives them.
    std::vector<GlyphId> radicals = {};
};

/// Where the rest of a glyph comes from when only its head is in memory. Called from any thread.
class GlyphSource {
public:
    virtual ~GlyphSource() = default;
    virtual Glyph load(const GlyphHead& head) const = 0;

    /// The shape's encoding if that is at hand and there is no backdrop, or else nothing.
    virtual QByteArray encoded() const { return {}; }
};

/// What whole-font work asks of every shape, and so is remembered once the shape has been read.
struct ShapeFacts {
    bool hasClosedContour = false;
    bool hasAnchors = false;
};

/// One revision of one glyph, shared by every version of the font that has it.
class GlyphSlot {
public:
    explicit GlyphSlot(Glyph glyph);

    /// Its shape is read when it is asked for, and freed when no one holds it.
    GlyphSlot(GlyphHead head, std::shared_ptr<const GlyphSource> source);

    const GlyphIdentity& identity() const { return head_.identity; }
    const std::vector<GlyphId>& radicals() const { return head_.radicals; }

    /// Unique in the process.
    uint64_t revision() const { return revision_; }

    GlyphPtr glyph() const;
    ShapeFacts facts() const;

    /// The shape's encoding and the backdrop, which with the head are all of the glyph.
    std::pair<QByteArray, std::optional<Backdrop>> encoded() const;

    /// Keeps the shape in memory from now on. Called before the source may be overwritten,
    /// so that older versions of the font stay whole.
    void pin() const;

private:
    GlyphHead head_;
    uint64_t revision_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const GlyphSource> source_;
    mutable std::weak_ptr<const Glyph> loaded_;
    mutable GlyphPtr pinned_;
    mutable std::optional<ShapeFacts> facts_;
};

/// Keeps only the encoding of a valid glyph that has no backdrop, in a sixth of the memory.
std::shared_ptr<const GlyphSlot> packedSlot(Glyph glyph);

} // namespace zigen
