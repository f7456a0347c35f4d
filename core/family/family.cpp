#include "core/family/family.h"

#include "core/base/error.h"
#include "core/family/compatibility.h"
#include "core/family/variation_model.h"
#include "core/model/kerning.h"

namespace zigen {
namespace {

class StandInSource : public GlyphSource {
public:
    using Places = std::shared_ptr<const std::map<MasterId, Normalized>>;

    /// The default master's slot is the first.
    StandInSource(std::vector<std::pair<MasterId, Font::Slot>> shapes, Places places,
                  Normalized place, Em em)
        : shapes_(std::move(shapes)), places_(std::move(places)), place_(std::move(place)), em_(em)
    {
    }

    Glyph load(const GlyphHead& head) const override
    {
        std::vector<GlyphPtr> held;
        std::vector<const Shape*> compatible;
        std::vector<Normalized> places;
        for (const auto& [master, slot] : shapes_) {
            const Glyph& glyph = *held.emplace_back(slot->glyph());
            if (compatible.empty() || !incompatibilityOf(*held[0], glyph, em_)) {
                compatible.push_back(&glyph);
                places.push_back(places_->at(master));
            }
        }
        return {head.identity, blendOf(compatible, VariationModel(places).sharesAt(place_)),
                held[0]->backdrop};
    }

private:
    std::vector<std::pair<MasterId, Font::Slot>> shapes_;
    Places places_;
    Normalized place_;
    Em em_;
};

DesignSpace spaceOfOne(const FontInfo& info)
{
    for (const NameId id : {NameId::TypographicStyle, NameId::Style}) {
        if (const QString style = info.name(id).trimmed(); !style.isEmpty())
            return {{}, {{defaultMaster, style}}, {}};
    }
    return {{}, {{defaultMaster, "Regular"}}, {}};
}

} // namespace

Glyph withSharedOf(const Glyph& own, const Glyph& shared)
{
    Glyph glyph{shared, own.shape(), shared.backdrop};
    glyph.status = own.status;
    glyph.draft = own.draft;
    glyph.hintOverrides = own.hintOverrides;
    return glyph;
}

void takeMasterRules(FontInfo& info, const FontInfo& own)
{
    info.rules.kerning = own.rules.kerning;
    for (const char* file : masterFiles) {
        if (own.ufoFiles.contains(file))
            info.ufoFiles[file] = own.ufoFiles[file];
        else
            info.ufoFiles.remove(file);
    }
}

std::span<const MasterNumber> masterNumbers()
{
    static constexpr auto numbers = std::to_array<MasterNumber>({
        {"cpht", &FontInfo::capHeight},          {"hasc", &FontInfo::typoAscender},
        {"hdsc", &FontInfo::typoDescender},      {"hlgp", &FontInfo::typoLineGap},
        {"sbxo", &FontInfo::subscriptXOffset},   {"sbxs", &FontInfo::subscriptXSize},
        {"sbyo", &FontInfo::subscriptYOffset},   {"sbys", &FontInfo::subscriptYSize},
        {"spxo", &FontInfo::superscriptXOffset}, {"spxs", &FontInfo::superscriptXSize},
        {"spyo", &FontInfo::superscriptYOffset}, {"spys", &FontInfo::superscriptYSize},
        {"stro", &FontInfo::strikeoutPosition},  {"strs", &FontInfo::strikeoutSize},
        {"undo", &FontInfo::underlinePosition},  {"unds", &FontInfo::underlineThickness},
        {"vasc", &FontInfo::verticalAscender},   {"vdsc", &FontInfo::verticalDescender},
        {"vlgp", &FontInfo::verticalLineGap},    {"xhgt", &FontInfo::xHeight},
    });
    return numbers;
}

Family::Family(Font font) : space_(std::make_shared<const DesignSpace>(spaceOfOne(font.info())))
{
    masters_.emplace(defaultMaster, MasterFont{std::move(font)});
}

void Family::setSpace(DesignSpace space)
{
    space.requireSound();
    for (Master& master : space.masters)
        master.place = space.completed(master.place);
    for (NamedInstance& instance : space.instances)
        instance.place = space.completed(instance.place);
    if (space == *space_)
        return;
    Family next = *this;
    next.space_ = std::make_shared<const DesignSpace>(std::move(space));
    std::set<GlyphId> varied;
    for (const auto& [id, master] : masters_) {
        const bool stays = std::ranges::count(next.space_->masters, id, &Master::id) > 0;
        master.own.forEach([&](GlyphId glyph, const Font::Slot& slot) {
            varied.insert(glyph);
            if (!stays)
                slot->pin();
        });
        if (!stays)
            next.masters_.erase(id);
    }
    for (const Master& master : std::span(next.space_->masters).subspan(1)) {
        if (!masters_.contains(master.id)) {
            const std::vector<GlyphId> none;
            AxisValues within;
            for (const DesignAxis& axis : space_->axes)
                within[axis.tag] = std::clamp(master.place.value(axis.tag, axis.usual),
                                              axis.minimum, axis.maximum);
            FontInfo info = at(within, &none).info();
            info.ufoFiles.remove(masterKeptFile);
            next.masters_.emplace(master.id, MasterFont{base()}).first->second.font.setInfo(info);
        }
        Font& font = next.masters_.at(master.id).font;
        FontInfo info = font.info();
        info.layout.place = master.place;
        font.setInfo(std::move(info));
    }
    next.showInOthers(varied);
    *this = std::move(next);
}

const Font& Family::font(MasterId master) const
{
    return masters_.at(space_->master(master).id).font;
}

Font Family::at(const AxisValues& place, const std::vector<GlyphId>* only) const
{
    const AxisValues whole = space_->completed(place);
    if (const Master* master = space_->masterAt(whole))
        return font(master->id);
    std::vector<const FontInfo*> infos;
    std::vector<Normalized> places;
    for (const Master& master : space_->masters) {
        if (!master.isPartial) {
            infos.push_back(&font(master.id).info());
            places.push_back(space_->normalized(master.place));
        }
    }
    const std::vector<double> shares = VariationModel(places).sharesAt(space_->normalized(whole));
    FontInfo info = base().info();
    info.layout.place = whole;
    for (const MasterNumber& number : masterNumbers()) {
        double sum = 0;
        for (size_t i = 0; i < infos.size(); ++i)
            sum += shares[i] * (infos[i]->*number.field);
        info.*number.field = static_cast<int>(std::lround(sum));
    }
    std::vector<const Rules*> rules;
    std::ranges::transform(infos, std::back_inserter(rules),
                           [](const FontInfo* each) { return &each->rules; });
    info.rules.kerning = blendedKerning(rules, shares);
    Font between = base();
    between.setInfo(std::move(info));
    between.replaceSlots(shapesAt(whole, only ? *only : base().glyphIds()));
    return between;
}

bool Family::hasShape(MasterId master, GlyphId id) const
{
    return master == defaultMaster ? base().contains(id)
                                   : masters_.at(master).own.find(id) != nullptr;
}

std::vector<MasterId> Family::mastersOf(GlyphId id) const
{
    std::vector<MasterId> found;
    for (const auto& entry : masters_) {
        if (hasShape(entry.first, id))
            found.push_back(entry.first);
    }
    return found;
}

std::vector<MasterId> Family::mastersOfTree(GlyphId id) const
{
    std::vector<MasterId> found = mastersOf(id);
    for (const GlyphId radical : base().radicalsOf(id)) {
        if (found.size() == masters_.size())
            break;
        const std::vector<MasterId> own = std::exchange(found, {});
        std::ranges::set_union(own, mastersOfTree(radical), std::back_inserter(found));
    }
    return found;
}

void Family::take(MasterId master, const Font& later)
{
    if (isSingle()) {
        if (space_->axes.empty() && space_->instances.empty() &&
            *space_ == spaceOfOne(base().info()) && *space_ != spaceOfOne(later.info()))
            space_ = std::make_shared<const DesignSpace>(spaceOfOne(later.info()));
        masters_.at(space_->master(master).id).font = later;
        return;
    }
    const Font& before = font(master);
    const FontChange change = later.changeSince(before);
    Family next = *this;
    next.masters_.at(master).font = later;
    if (change.info)
        next.shareInfo(master, before.info());
    std::vector<Font::Slot> ofBase;
    for (const GlyphId id : change.changed) {
        const GlyphPtr old = before.glyph(id);
        const GlyphPtr now = later.glyph(id);
        if (hasShape(master, id) || old->shape() != now->shape() ||
            old->hintOverrides != now->hintOverrides)
            next.setOwn(master, id, later.slotOf(id));
        next.shareGlyph(master, *old, *now, ofBase);
    }
    for (const GlyphId id : change.added) {
        if (!later.glyph(id)->isBlank())
            next.setOwn(master, id, later.slotOf(id));
        ofBase.push_back(later.slotOf(id));
    }
    for (const GlyphId id : change.removed) {
        base().slotOf(id)->pin();
        for (const auto& entry : masters_)
            next.setOwn(entry.first, id, nullptr);
    }
    if (master != defaultMaster)
        next.masters_.at(defaultMaster).font.replaceSlots(ofBase, change.removed);
    std::set<GlyphId> touched(change.changed.begin(), change.changed.end());
    touched.insert(change.added.begin(), change.added.end());
    next.showInOthers(touched, change.removed);
    *this = std::move(next);
}

void Family::shareGlyph(MasterId master, const Glyph& before, const Glyph& now,
                        std::vector<Font::Slot>& ofBase)
{
    const bool isShared = withSharedOf(before, now) != before;
    for (const MasterId other : mastersOf(now.id)) {
        // A stand-in shows the status that the default master has.
        const bool takesStatus = other == defaultMaster && !hasShape(master, now.id);
        if (other == master || !(isShared || takesStatus))
            continue;
        const Font::Slot old = font(other).slotOf(now.id);
        old->pin();
        Glyph glyph = withSharedOf(*old->glyph(), now);
        glyph.status = takesStatus ? now.status : glyph.status;
        const auto slot = std::make_shared<const GlyphSlot>(std::move(glyph));
        if (other == defaultMaster)
            ofBase.push_back(slot);
        setOwn(other, now.id, slot);
    }
}

void Family::shareInfo(MasterId master, const FontInfo& before)
{
    const FontInfo shared = font(master).info();
    for (auto& [id, other] : masters_) {
        const FontInfo& own = other.font.info();
        FontInfo info = shared;
        // A number follows the default master for as long as the designer has not set it apart.
        for (const MasterNumber& number : masterNumbers()) {
            if (master != defaultMaster || own.*number.field != before.*number.field)
                info.*number.field = own.*number.field;
        }
        info.layout.place = own.layout.place;
        takeMasterRules(info, own);
        other.font.setInfo(std::move(info));
    }
}

void Family::setShapes(const Shapes& shapes)
{
    Family next = *this;
    std::set<GlyphId> touched;
    for (const auto& [master, glyphs] : shapes) {
        for (const Font::Slot& slot : glyphs) {
            next.setOwn(space_->master(master).id, slot->identity().id, slot);
            touched.insert(slot->identity().id);
        }
    }
    next.showInOthers(touched);
    *this = std::move(next);
}

void Family::dropShapes(MasterId master, const std::vector<GlyphId>& glyphs)
{
    Family next = *this;
    for (const GlyphId id : glyphs)
        next.setOwn(master, id, nullptr);
    next.showInOthers({glyphs.begin(), glyphs.end()});
    *this = std::move(next);
}

void Family::setOwn(MasterId master, GlyphId id, const Font::Slot& slot)
{
    if (master == defaultMaster)
        return;
    auto& own = masters_.at(master).own;
    if (const Font::Slot* old = own.find(id); old && *old != slot)
        (*old)->pin();
    if (slot)
        own[id] = slot;
    else if (own.find(id))
        own.remove(id);
}

std::vector<Font::Slot> Family::shapesAt(const AxisValues& place,
                                         const std::vector<GlyphId>& glyphs) const
{
    auto places = std::make_shared<std::map<MasterId, Normalized>>();
    for (const Master& master : space_->masters)
        (*places)[master.id] = space_->normalized(master.place);
    const Normalized where = space_->normalized(place);
    const Font& usual = base();
    std::vector<Font::Slot> made;
    made.reserve(glyphs.size());
    for (const GlyphId id : glyphs) {
        std::vector<std::pair<MasterId, Font::Slot>> shapes{{defaultMaster, usual.slotOf(id)}};
        for (const auto& [other, master] : masters_) {
            if (const Font::Slot* own = master.own.find(id))
                shapes.emplace_back(other, *own);
        }
        made.push_back(shapes.size() == 1
                           ? shapes[0].second
                           : std::make_shared<const GlyphSlot>(
                                 GlyphHead{usual.identity(id), usual.radicalsOf(id)},
                                 std::make_shared<const StandInSource>(std::move(shapes), places,
                                                                       where, usual.info().em())));
    }
    return made;
}

void Family::showInOthers(const std::set<GlyphId>& glyphs, const std::vector<GlyphId>& removed)
{
    for (const Master& master : std::span(space_->masters).subspan(1)) {
        MasterFont& each = masters_.at(master.id);
        std::vector<Font::Slot> shown;
        std::vector<GlyphId> lacking;
        for (const GlyphId id : glyphs) {
            if (const Font::Slot* own = each.own.find(id))
                shown.push_back(*own);
            else
                lacking.push_back(id);
        }
        std::ranges::move(shapesAt(master.place, lacking), std::back_inserter(shown));
        each.font.replaceSlots(shown, removed);
    }
}

FontChange Family::changeSince(const Family& earlier, MasterId master) const
{
    if (master == defaultMaster)
        return base().changeSince(earlier.base());
    const auto now = masters_.find(master);
    const auto then = earlier.masters_.find(master);
    const SharedMap<GlyphId, Font::Slot> none;
    const auto& own = now == masters_.end() ? none : now->second.own;
    const auto& old = then == earlier.masters_.end() ? none : then->second.own;
    FontChange change;
    change.info = &own == &none || &old == &none ||
                  (&font(master).info() != &earlier.font(master).info() &&
                   font(master).info() != earlier.font(master).info());
    own.forEachDifference(old, [&](GlyphId id) {
        (!own.find(id)  ? change.removed
         : old.find(id) ? change.changed
                        : change.added)
            .push_back(id);
    });
    for (auto* ids : {&change.added, &change.changed, &change.removed})
        std::ranges::sort(*ids);
    return change;
}

bool Family::differsFrom(const Family& earlier) const
{
    return *space_ != *earlier.space_ || std::ranges::any_of(masters_, [&](const auto& entry) {
        return !changeSince(earlier, entry.first).isEmpty();
    });
}

} // namespace zigen
