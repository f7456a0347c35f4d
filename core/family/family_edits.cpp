#include "core/family/family_edits.h"

#include "core/model/character_choice.h"

namespace zigen {
namespace {

/// The widths of `usWidthClass` 1 to 9, in per cent.
constexpr std::array widthsOfClasses{50.0, 62.5, 75.0, 87.5, 100.0, 112.5, 125.0, 150.0, 200.0};
/// The prefix of the PostScript names of a variable font's instances.
constexpr NameId variationsPrefix{25};
constexpr qsizetype mostNamedMismatches = 10;

double defaultOfNewAxis(const FontInfo& info, const QString& tag)
{
    if (tag == "wdth")
        return widthsOfClasses.at(std::clamp(info.widthClass, 1, 9) - 1);
    return tag == "wght" ? info.weightClass : 0;
}

} // namespace

MasterId addMaster(Family& family, const QString& name, const AxisValues& place, bool isPartial)
{
    DesignSpace space = family.space();
    for (const auto& [tag, value] : place.asKeyValueRange()) {
        auto axis = std::ranges::find(space.axes, tag, &DesignAxis::tag);
        if (axis == space.axes.end()) {
            const double usual = defaultOfNewAxis(family.base().info(), tag);
            axis = space.axes.insert(axis, {tag, usualAxisName(tag), usual, usual, usual});
        }
        axis->minimum = std::min(axis->minimum, value);
        axis->maximum = std::max(axis->maximum, value);
    }
    const MasterId id = space.unusedId();
    space.masters.push_back({id, name.trimmed(), place, isPartial});
    family.setSpace(std::move(space));
    return id;
}

void removeMaster(Family& family, MasterId master)
{
    if (master == defaultMaster)
        throw Error(Message::tr("The default master cannot be removed."));
    DesignSpace space = family.space();
    std::erase_if(space.masters, [&](const Master& each) { return each.id == master; });
    family.setSpace(std::move(space));
}

MasterId addShapesAt(Family& family, const AxisValues& place, const std::vector<GlyphId>& glyphs)
{
    const Master* there = family.space().masterAt(place);
    const MasterId master = there ? there->id : addMaster(family, placeText(place), place, true);
    Family::Shapes shapes;
    for (const GlyphId id : glyphs) {
        if (!family.hasShape(master, id))
            shapes[master].push_back(
                std::make_shared<const GlyphSlot>(*family.font(master).glyph(id)));
    }
    family.setShapes(shapes);
    return master;
}

bool isMissingFrom(const Family& family, MasterId master, GlyphId id)
{
    return !family.hasShape(master, id) && !family.space().master(master).isPartial &&
           isDrawn(family.base(), id);
}

QString Mismatch::description(const DesignSpace& space) const
{
    return Message::tr("“%1” and “%2” do not match. %3")
        .arg(space.masters[0].name, space.master(master).name, fault.cause);
}

std::vector<Mismatch> mismatchesOf(const Family& family, GlyphId id)
{
    std::vector<Mismatch> found;
    GlyphPtr usual;
    for (const MasterId master : family.mastersOf(id)) {
        if (master == defaultMaster)
            continue;
        usual = usual ? usual : family.base().glyph(id);
        if (const auto fault = incompatibilityOf(*usual, *family.font(master).glyph(id),
                                                 family.base().info().em()))
            found.push_back({master, *fault});
    }
    return found;
}

std::vector<MasterId> compatibleMastersOf(const Family& family, GlyphId id)
{
    std::vector<MasterId> masters = family.mastersOfTree(id);
    for (const GlyphId each : withRadicals(family.base(), {id})) {
        for (const Mismatch& mismatch : mismatchesOf(family, each))
            std::erase(masters, mismatch.master);
    }
    return masters;
}

Notices mismatchNotices(const Family& family, const std::vector<GlyphId>& glyphs)
{
    Notices notices;
    size_t count = 0;
    for (const GlyphId id : withRadicals(family.base(), glyphs)) {
        const std::vector<Mismatch> found = mismatchesOf(family, id);
        count += found.empty() ? 0 : 1;
        if (!found.empty() && notices.size() < mostNamedMismatches)
            notices << family.base().identity(id).label() + ": " +
                           found[0].description(family.space());
    }
    if (count > 0)
        notices.prepend(Message::tr("Glyphs that leave out a master, since its shape is not "
                                    "compatible: %L1. Check Font lists them all.")
                            .arg(count));
    return notices;
}

QString familyNameOf(const Family& family, LanguageId language)
{
    const FontInfo& info = family.base().info();
    for (const NameId id : {NameId::TypographicFamily, NameId::Family}) {
        if (const auto found = info.names.find({id, language}); found != info.names.end()) {
            const QString style = ' ' + family.space().masters[0].name;
            return found->second.chopped(found->second.endsWith(style) ? style.size() : 0);
        }
    }
    return language == english ? info.name(NameId::Family) : QString();
}

Font staticFontAt(const Family& family, const AxisValues& place, QString style,
                  const std::vector<GlyphId>* only)
{
    const DesignSpace& space = family.space();
    const AxisValues whole = space.completed(place);
    const auto instance = std::ranges::find(space.instances, whole, &NamedInstance::place);
    const Master* master = space.masterAt(whole);
    if (style.isEmpty())
        style = instance != space.instances.end() ? instance->name
                : master && !master->isPartial    ? master->name
                                                  : placeText(whole).remove('=').replace(',', ' ');
    Font font = family.at(whole, only);
    FontInfo info = font.info();
    std::erase_if(info.names, [](const auto& entry) {
        return std::set{NameId::Family,
                        NameId::Style,
                        NameId::UniqueId,
                        NameId::FullName,
                        NameId::PostScript,
                        variationsPrefix,
                        NameId::TypographicFamily,
                        NameId::TypographicStyle}
            .contains(entry.first.first);
    });
    for (const auto& entry : font.info().names) {
        if (const QString name = familyNameOf(family, entry.first.second); !name.isEmpty())
            info.names[{NameId::Family, entry.first.second}] = name;
    }
    info.names[{NameId::Style, english}] = style;
    if (whole.contains("wght"))
        info.weightClass = static_cast<int>(std::lround(std::clamp(whole["wght"], 1.0, 1000.0)));
    if (whole.contains("wdth")) {
        const auto* const nearest = std::ranges::min_element(
            widthsOfClasses, {}, [&](double width) { return std::abs(width - whole["wdth"]); });
        info.widthClass = static_cast<int>(nearest - widthsOfClasses.begin()) + 1;
    }
    font.setInfo(std::move(info));
    return font;
}

} // namespace zigen
