#include "core/model/font.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/glyph_rules.h"
#include "core/model/reference_rules.h"
#include "core/model/renumbering.h"

namespace zigen {
namespace {

std::optional<GlyphId> optionalId(const GlyphId* id)
{
    return id ? std::optional(*id) : std::nullopt;
}

template <typename Item>
void sortAndDeduplicate(std::vector<Item>& items)
{
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace

Font::Font(FontInfo info)
{
    setInfo(std::move(info));
}

Font::Font(FontInfo info, const std::vector<Slot>& glyphs)
    : Font(std::move(info), glyphs.size(),
           [&](const auto& take) { std::ranges::for_each(glyphs, take); })
{
}

Font::Font(FontInfo info, size_t count,
           const std::function<void(const std::function<void(const Slot&)>&)>& supply)
    : Font(std::move(info))
{
    slots_.reserve(count);
    names_.reserve(count);
    codePoints_.reserve(count);
    std::vector<GlyphId> composed;
    supply([&](const Slot& glyph) {
        requireValidIdentity(glyph->identity());
        requireFreeIdentity(glyph->identity());
        index(glyph);
        if (!glyph->radicals().empty())
            composed.push_back(glyph->identity().id);
    });
    requireSoundReferences(*this, composed);
}

void Font::setInfo(FontInfo info)
{
    if (info.unitsPerEm < FontInfo::fewestUnitsPerEm ||
        info.unitsPerEm > FontInfo::mostUnitsPerEm) {
        throw Error(Message::tr("An em of %1 units is not possible: it takes %2 to %3.")
                        .arg(info.unitsPerEm)
                        .arg(FontInfo::fewestUnitsPerEm)
                        .arg(FontInfo::mostUnitsPerEm));
    }
    if (!info_ || *info_ != info)
        info_ = std::make_shared<const FontInfo>(std::move(info));
}

std::vector<GlyphId> Font::glyphIds() const
{
    std::vector<GlyphId> ids;
    slots_.forEach([&](GlyphId id, const Slot&) { ids.push_back(id); });
    // Ids are seldom far apart, and then this is ten times as fast as sorting.
    if (std::cmp_greater(lastId_, 8 * ids.size())) {
        std::ranges::sort(ids);
        return ids;
    }
    std::vector<char> isPresent(lastId_ + 1);
    for (const GlyphId id : ids)
        isPresent.at(static_cast<size_t>(id)) = 1;
    ids.clear();
    for (int32_t id = 0; id <= lastId_; ++id) {
        if (isPresent[id] != 0)
            ids.push_back(GlyphId{id});
    }
    return ids;
}

uint64_t Font::treeRevision(GlyphId id) const
{
    const GlyphSlot& glyph = slot(id);
    uint64_t revision = glyph.revision();
    for (const GlyphId radical : glyph.radicals())
        revision = qHashMulti(0, revision, treeRevision(radical));
    return revision;
}

std::optional<GlyphId> Font::findByName(const QString& name) const
{
    return optionalId(names_.find(name));
}

std::optional<GlyphId> Font::findByCodePoint(char32_t code) const
{
    return optionalId(codePoints_.find(code));
}

std::optional<GlyphId> Font::findBySequence(VariationSequence sequence) const
{
    return optionalId(sequences_.find(sequence));
}

std::vector<char32_t> Font::codePoints() const
{
    std::vector<char32_t> codes;
    codePoints_.forEach([&](char32_t code, GlyphId) { codes.push_back(code); });
    std::ranges::sort(codes);
    return codes;
}

std::vector<GlyphId> Font::usersOf(GlyphId id) const
{
    std::vector<GlyphId> ids;
    if (const auto* users = users_.find(id))
        ids.assign(users->begin(), users->end());
    sortAndDeduplicate(ids);
    return ids;
}

std::set<GlyphId> Font::allUsersOf(GlyphId id) const
{
    std::set<GlyphId> found;
    std::vector<GlyphId> waiting{id};
    while (!waiting.empty()) {
        const auto users = usersOf(waiting.back());
        waiting.pop_back();
        for (const GlyphId user : users) {
            if (found.insert(user).second)
                waiting.push_back(user);
        }
    }
    return found;
}

GlyphId Font::add(Glyph glyph)
{
    const GlyphId id{std::max({lastId_, info_->layout.glyphCount,
                               static_cast<int32_t>(info_->rules.lastGlyph)}) +
                     1};
    glyph.id = id;
    put(std::move(glyph));
    return id;
}

void Font::replace(Glyph glyph)
{
    const GlyphPtr old = this->glyph(glyph.id);
    if (*old == glyph)
        return;
    if ((!isRadical(glyph.id) && old->forms.empty()) || !isRenumbered(*old, glyph)) {
        put(std::move(glyph));
        return;
    }
    Font trial = *this;
    trial.put(std::move(glyph));
    followRenumbering(trial, *old);
    *this = std::move(trial);
}

void Font::restore(GlyphId id, const Font& earlier)
{
    // The users that are as they were fit the earlier glyph, and must not follow it back.
    std::vector<GlyphId> restored{id};
    std::ranges::copy_if(allUsersOf(id), std::back_inserter(restored), [&](GlyphId user) {
        return earlier.contains(user) && &slot(user) == &earlier.slot(user);
    });
    replace(*earlier.glyph(id));
    for (const GlyphId each : restored) {
        unindex(each);
        index(*earlier.slots_.find(each));
    }
}

void Font::remove(GlyphId id)
{
    if (isRadical(id)) {
        QStringList users;
        for (const GlyphId user : usersOf(id))
            users << identity(user).label();
        throw Error(Message::tr("%1 cannot be deleted, because it is a radical of %2.")
                        .arg(identity(id).label(), abbreviatedList(users)));
    }
    slot(id).pin();
    unindex(id);
    slots_.remove(id);
}

void Font::replaceSlots(const std::vector<Slot>& glyphs, const std::vector<GlyphId>& removed)
{
    Font trial = *this;
    std::vector<Slot> indexed;
    std::set<GlyphId> rewired;
    for (const Slot& glyph : glyphs) {
        const GlyphId id = glyph->identity().id;
        const Slot* old = slots_.find(id);
        if (old && *old == glyph)
            continue;
        if (old && (*old)->identity() == glyph->identity() &&
            (*old)->radicals() == glyph->radicals()) {
            trial.slots_[id] = glyph;
            continue;
        }
        if (old)
            trial.unindex(id);
        if (!old || (*old)->radicals() != glyph->radicals())
            rewired.insert(id);
        indexed.push_back(glyph);
    }
    for (const GlyphId id : removed) {
        if (contains(id)) {
            trial.unindex(id);
            trial.slots_.remove(id);
        }
    }
    for (const Slot& glyph : indexed)
        trial.index(glyph);
    for (const GlyphId id : std::vector(rewired.begin(), rewired.end()))
        rewired.merge(trial.allUsersOf(id));
    for (const GlyphId id : removed)
        rewired.merge(trial.allUsersOf(id));
    requireSoundReferences(trial, {rewired.begin(), rewired.end()});
    *this = std::move(trial);
}

Font::Slot Font::slotOf(GlyphId id) const
{
    slot(id);
    return *slots_.find(id);
}

FontChange Font::changeSince(const Font& earlier) const
{
    FontChange change;
    change.info = info_ != earlier.info_ && *info_ != *earlier.info_;
    slots_.forEachDifference(earlier.slots_, [&](GlyphId id) {
        if (!contains(id))
            change.removed.push_back(id);
        else
            (earlier.contains(id) ? change.changed : change.added).push_back(id);
    });
    for (auto* ids : {&change.added, &change.changed, &change.removed})
        std::ranges::sort(*ids);
    return change;
}

const GlyphSlot& Font::slot(GlyphId id) const
{
    const Slot* found = slots_.find(id);
    if (!found)
        throw Error(Message::tr("The font has no glyph number %1.").arg(static_cast<int>(id)));
    return **found;
}

void Font::put(Glyph glyph)
{
    if (glyph.codePoints.size() > 1) {
        std::set<char32_t> seen;
        std::erase_if(glyph.codePoints, [&](char32_t code) { return !seen.insert(code).second; });
    }
    sortAndDeduplicate(glyph.variationSequences);
    requireValidIdentity(glyph);
    requireValidShape(glyph);
    requireFreeIdentity(glyph);

    const GlyphId id = glyph.id;
    const bool rewired =
        contains(id) ? radicalsOf(id) != glyph.radicals() : !glyph.references.empty();
    const auto install = [&](Font& font) {
        if (font.contains(id)) {
            font.slot(id).pin();
            font.unindex(id);
        }
        font.index(std::make_shared<const GlyphSlot>(std::move(glyph)));
    };
    if (!rewired) {
        install(*this);
        return;
    }
    Font trial = *this;
    install(trial);
    const auto users = allUsersOf(id);
    std::vector<GlyphId> affected{id};
    affected.insert(affected.end(), users.begin(), users.end());
    requireSoundReferences(trial, affected);
    *this = std::move(trial);
}

void Font::requireFreeIdentity(const GlyphIdentity& glyph) const
{
    const auto requireFree = [&](std::optional<GlyphId> owner, const auto& describe) {
        if (owner && *owner != glyph.id)
            throw Error(
                Message::tr("%1 already belongs to %2.").arg(describe(), identity(*owner).label()));
    };
    requireFree(findByName(glyph.name),
                [&] { return Message::tr("The name “%1”").arg(glyph.name); });
    for (const char32_t code : glyph.codePoints)
        requireFree(findByCodePoint(code), [&] { return codePointLabel(code); });
    for (const VariationSequence& sequence : glyph.variationSequences) {
        requireFree(findBySequence(sequence), [&]() -> QString {
            return codePointLabel(sequence.base) + ' ' + codePointLabel(sequence.selector);
        });
    }
}

void Font::index(const Slot& slot)
{
    const GlyphIdentity& glyph = slot->identity();
    slots_[glyph.id] = slot;
    names_[glyph.name] = glyph.id;
    for (const char32_t code : glyph.codePoints)
        codePoints_[code] = glyph.id;
    for (const VariationSequence& sequence : glyph.variationSequences)
        sequences_[sequence] = glyph.id;
    for (const GlyphId radical : slot->radicals())
        users_[radical].append(glyph.id);
    lastId_ = std::max(lastId_, static_cast<int32_t>(glyph.id));
}

void Font::unindex(GlyphId id)
{
    const GlyphIdentity& glyph = identity(id);
    names_.remove(glyph.name);
    for (const char32_t code : glyph.codePoints)
        codePoints_.remove(code);
    for (const VariationSequence& sequence : glyph.variationSequences)
        sequences_.remove(sequence);
    for (const GlyphId radical : radicalsOf(id)) {
        auto& users = users_[radical];
        users.removeOne(glyph.id);
        if (users.isEmpty())
            users_.remove(radical);
    }
}

} // namespace zigen
