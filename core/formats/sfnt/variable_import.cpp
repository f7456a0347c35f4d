#include "core/formats/sfnt/variable_import.h"

#include "core/family/family_edits.h"
#include "core/formats/layout/harfbuzz_face.h"
#include "core/formats/sfnt/cff2_outlines.h"
#include "core/formats/sfnt/import_info.h"
#include "core/formats/sfnt/import_shapes.h"
#include "core/formats/sfnt/variation_tables.h"
#include "core/model/glyph_rules.h"

#include <freetype/freetype.h>
#include <freetype/ftmm.h>
#include <hb-ot.h>

namespace zigen {
namespace {

using GlyphsAtPlaces = std::map<Normalized, std::set<GlyphId>>;

/// Where a delta is whole, and where it starts or ends short of the axis's own ends.
std::vector<Normalized> turningPlacesOf(const Support& support, const std::vector<DesignAxis>& axes)
{
    Normalized peak;
    for (const Tent& tent : support)
        peak.push_back(tent.peak);
    std::vector<Normalized> places{peak};
    for (size_t i = 0; i < support.size(); ++i) {
        // No place is on a side that the axis does not have.
        if (std::abs(peak[i]) > 1 ||
            (peak[i] != 0 && axes[i].ofNormalized(peak[i]) == axes[i].usual))
            return {};
        for (const double edge : {support[i].from, support[i].to}) {
            if (edge * peak[i] > 0 && std::abs(edge) <= 1 &&
                std::ranges::count(peak, 0.0) + 1 == std::ssize(peak))
                places.emplace_back(peak)[i] = edge;
        }
    }
    return std::ranges::count(peak, 0.0) == std::ssize(peak) ? std::vector<Normalized>() : places;
}

GlyphsAtPlaces placesOfGlyphs(const SourceFont& source, const Font& font,
                              const std::vector<DesignAxis>& axes)
{
    GlyphsAtPlaces places;
    const bool isCff2 = source.has("CFF2");
    const auto supports =
        isCff2
            ? std::vector<std::vector<Support>>{supportsInCff2(source.table("CFF2"), axes.size())}
        : source.has("gvar") ? supportsInGvar(source.table("gvar"), axes.size())
                             : std::vector<std::vector<Support>>();
    for (const GlyphId id : font.glyphIds()) {
        const size_t index = isCff2 ? 0 : ImportedLayout::indexOf(id);
        if (index >= supports.size())
            continue;
        for (const Support& support : supports[index]) {
            for (const Normalized& place : turningPlacesOf(support, axes))
                places[place].insert(id);
            if (places.size() >= mostMasters)
                throw Error(Message::tr("It has more than %1 masters.").arg(mostMasters));
        }
    }
    return places;
}

/// That of the instance that is there, or else one made of its values.
QString nameOfMasterAt(const DesignSpace& space, const AxisValues& place)
{
    for (const NamedInstance& instance : space.instances) {
        if (space.normalized(instance.place) == space.normalized(place))
            return instance.name;
    }
    return placeText(place);
}

class MasterReader {
public:
    MasterReader(const QString& path, int face, const Font& base)
        : source_(path, face), base_(base),
          face_(harfBuzzFace(source_.has("fvar") ? source_.file() : QByteArray(), face))
    {
    }

    const SourceFont& source() const { return source_; }

    std::vector<Font::Slot> shapesAt(const Normalized& place, const std::vector<GlyphId>& glyphs,
                                     Progress& progress) const
    {
        std::vector<FT_Fixed> coordinates;
        for (const double share : place)
            coordinates.push_back(4 * f2Dot14(share));
        if (FT_Set_Var_Blend_Coordinates(source_.face().handle(),
                                         static_cast<FT_UInt>(place.size()),
                                         coordinates.data()) != 0)
            throw Error(Message::tr("The table “%1” is damaged.").arg("gvar"));
        ShapeReader reader(source_, base_.info(), place);
        std::vector<Font::Slot> shapes;
        progress.begin(Message::tr("Reading masters"), glyphs.size());
        for (const GlyphId id : glyphs) {
            Glyph glyph = *base_.glyph(id);
            reader.read(glyph);
            requireValidShape(glyph);
            shapes.push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
            progress.advance();
        }
        return shapes;
    }

    FontInfo infoAt(const Normalized& place, FontInfo info) const
    {
        const auto font = harfBuzzAt(face_.get(), place);
        for (const MasterNumber& number : masterNumbers())
            info.*number.field =
                base_.info().*number.field +
                static_cast<int>(std::lround(hb_ot_metrics_get_variation(
                    font.get(),
                    static_cast<hb_ot_metrics_tag_t>(hb_tag_from_string(number.tag, 4)))));
        return info;
    }

private:
    SourceFont source_;
    const Font& base_;
    HarfBuzzPtr<hb_face_t> face_;
};

Family withMasters(const MasterReader& reader, const Font& font, Progress& progress)
{
    const SourceFont& source = reader.source();
    DesignSpace space = spaceOfAxisTables(source.table("fvar"), source.table("avar"), font.info());
    const GlyphsAtPlaces places = placesOfGlyphs(source, font, space.axes);
    const auto isNamed =
        std::ranges::count(space.instances, space.completed({}), &NamedInstance::place) > 0;
    space.masters[0].name = isNamed ? nameOfMasterAt(space, {}) : placeText(space.completed({}));
    size_t mostUsers = 0;
    for (const auto& entry : places)
        mostUsers = std::max(mostUsers, entry.second.size());
    for (const auto& [shares, users] : places) {
        AxisValues place;
        for (size_t i = 0; i < shares.size(); ++i)
            place[space.axes[i].tag] = space.axes[i].ofNormalized(shares[i]);
        space.masters.push_back(
            {space.unusedId(), nameOfMasterAt(space, place), place, 2 * users.size() < mostUsers});
    }
    Family family(font);
    family.setSpace(space);
    Family::Shapes shapes;
    for (auto master = space.masters.begin(); const auto& [shares, users] : places) {
        ++master;
        shapes[master->id] = reader.shapesAt(
            shares, master->isPartial ? std::vector(users.begin(), users.end()) : font.glyphIds(),
            progress);
        Font own = family.font(master->id);
        own.setInfo(reader.infoAt(shares, own.info()));
        family.take(master->id, own);
    }
    family.setShapes(shapes);
    return family;
}

} // namespace

ImportedFamily importFamily(const QString& path, const ImportOptions& options, Progress& progress)
{
    auto [font, notices] = importFont(path, options, progress);
    const MasterReader reader(path, options.face, font);
    if (!reader.source().has("fvar"))
        return {font, notices};
    try {
        Family family = withMasters(reader, font, progress);
        for (const QString& outdated : variationNotices(reader.source()))
            notices.removeAll(outdated);
        return {family, notices};
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        return {
            font,
            notices << Message::tr("Its other masters cannot be read. %1").arg(error.message())};
    }
}

} // namespace zigen
