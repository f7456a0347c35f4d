#pragma once

#include "core/model/glyph.h"

#include <mutex>

namespace zigen {

/// Where the rest of a glyph comes from when only its header is in memory. Called from any thread.
class GlyphSource {
public:
    virtual ~GlyphSource() = default;
    virtual Glyph load(const GlyphHeader& header) const = 0;
};

/// One revision of one glyph, shared by every version of the font that has it.
class GlyphSlot {
public:
    explicit GlyphSlot(Glyph glyph);

    /// Its contours are read when they are asked for, and freed when no one holds them.
    GlyphSlot(GlyphHeader header, std::shared_ptr<const GlyphSource> source);

    const GlyphHeader& header() const { return header_; }

    /// Unique in the process.
    uint64_t revision() const { return revision_; }

    GlyphPtr glyph() const;

    /// Keeps the contours in memory from now on. Called before the source may be overwritten,
    /// so that older versions of the font stay whole.
    void pin() const;

private:
    GlyphHeader header_;
    uint64_t revision_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const GlyphSource> source_;
    mutable std::weak_ptr<const Glyph> loaded_;
    mutable GlyphPtr pinned_;
};

} // namespace zigen
