#pragma once

#include "core/base/shared_map.h"
#include "core/model/font_info.h"
#include "core/model/glyph_slot.h"

#include <functional>
#include <set>

namespace zigen {

/// How one version of a font differs from another. Each list is in glyph order.
struct FontChange {
    std::vector<GlyphId> added;
    std::vector<GlyphId> changed;
    std::vector<GlyphId> removed;
    bool info = false;

    bool isEmpty() const { return added.empty() && changed.empty() && removed.empty() && !info; }
};

/// A font as a value. A copy costs a few pointers and never changes under its holder, so it serves
/// as a worker's snapshot and as an undo state.
///
/// Names, code points and variation sequences each belong to one glyph; every reference leads to
/// a glyph, within the limits of reference_rules.h. A change that would break this throws Error
/// and leaves the font as it was.
class Font {
public:
    using Slot = std::shared_ptr<const GlyphSlot>;

    explicit Font(FontInfo info = {});

    /// The glyphs may come in any order.
    Font(FontInfo info, const std::vector<Slot>& glyphs);

    /// The same with about `count` glyphs that `supply` hands over one at a time.
    Font(FontInfo info, size_t count,
         const std::function<void(const std::function<void(const Slot&)>&)>& supply);

    const FontInfo& info() const { return *info_; }
    void setInfo(FontInfo info);

    size_t glyphCount() const { return slots_.size(); }
    std::vector<GlyphId> glyphIds() const;
    bool contains(GlyphId id) const { return slots_.find(id) != nullptr; }

    /// These two never read the project file, and are valid while this glyph is unchanged.
    const GlyphIdentity& identity(GlyphId id) const { return slot(id).identity(); }
    const std::vector<GlyphId>& radicalsOf(GlyphId id) const { return slot(id).radicals(); }

    GlyphPtr glyph(GlyphId id) const { return slot(id).glyph(); }
    ShapeFacts factsOf(GlyphId id) const { return slot(id).facts(); }

    Slot slotOf(GlyphId id) const;

    /// Changes when the glyph changes, or any radical under it.
    uint64_t treeRevision(GlyphId id) const;

    std::optional<GlyphId> findByName(const QString& name) const;
    std::optional<GlyphId> findByCodePoint(char32_t code) const;
    std::optional<GlyphId> findBySequence(VariationSequence sequence) const;

    /// Rising.
    std::vector<char32_t> codePoints() const;

    bool isRadical(GlyphId id) const { return users_.find(id) != nullptr; }

    /// The glyphs that refer to `id` themselves, in glyph order.
    std::vector<GlyphId> usersOf(GlyphId id) const;

    /// Those, their users, and so on.
    std::set<GlyphId> allUsersOf(GlyphId id) const;

    /// Gives the glyph a new id, after all others.
    GlyphId add(Glyph glyph);

    /// Replaces the glyph with the same id. If its points are renumbered, its forms and its users'
    /// adjustments follow them. So of several glyphs that were changed apart, replace the users
    /// first.
    void replace(Glyph glyph);

    /// The same, but nothing follows it: for a change that its forms and users expect.
    void replaceAlone(Glyph glyph) { put(std::move(glyph)); }

    /// Replaces a glyph with a copy that `change(Glyph&)` has altered.
    template <typename Change>
    void edit(GlyphId id, Change&& change)
    {
        Glyph copy = *glyph(id);
        change(copy);
        replace(std::move(copy));
    }

    /// Takes a glyph back from an earlier version of this font, so that it counts as unchanged.
    void restore(GlyphId id, const Font& earlier);

    /// Refuses a glyph that is in use as a radical.
    void remove(GlyphId id);

    /// Adds or replaces glyphs and removes others, all at once, as another view of the same family
    /// has them. Only their references are checked, and no shape is read or pinned.
    void replaceSlots(const std::vector<Slot>& glyphs, const std::vector<GlyphId>& removed = {});

    /// Takes time in proportion to the change when the two are versions of one font.
    FontChange changeSince(const Font& earlier) const;

private:
    const GlyphSlot& slot(GlyphId id) const;
    void put(Glyph glyph);
    void requireFreeIdentity(const GlyphIdentity& glyph) const;
    void index(const Slot& slot);
    void unindex(GlyphId id);

    std::shared_ptr<const FontInfo> info_;
    SharedMap<GlyphId, Slot> slots_;
    SharedMap<QString, GlyphId> names_;
    SharedMap<char32_t, GlyphId> codePoints_;
    SharedMap<VariationSequence, GlyphId> sequences_;
    SharedMap<GlyphId, QList<GlyphId>> users_;
    int32_t lastId_ = 0;
};

} // namespace zigen
