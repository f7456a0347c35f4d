#include "core/compose/part_index.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/compose/drawings.h"
#include "core/compose/spacing.h"
#include "core/geometry/placement.h"
#include "core/han/han_data.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"

namespace zigen {
namespace {

// The shares of the characters that keep within each side of the face, of the outermost box, and of
// the box of centres. The rest are taken for exceptions.
constexpr double shareInFace = 0.5;
constexpr double shareInOutermost = 0.97;
constexpr double shareInCentres = 0.99;
/// How far from the middle a character's weight may be in a font that has too few to tell, in
/// thousandths of the em.
constexpr double freedomOfCentre = 40;

// Against the weight of 1 that a sure example in the wanted position has.
constexpr double weightLostToDoubt = 0.8;
constexpr double weightInOtherPosition = 0.02;

/// A share of the face. A thin character such as 一 says no more of its part than 口 does.
constexpr double mostSlack = 0.3;
/// The edges that a line crosses in a part of which nothing is known: two or three strokes.
constexpr double unknownDensity = 5;

/// The drawn ideographs, and the designer's radicals. Most of those are seen through the glyphs
/// that use them, so one for each part and position is enough.
std::vector<GlyphId> sourcesIn(const Font& font)
{
    requireHanData();
    const auto isSource = [&](GlyphId id) {
        const GlyphIdentity& glyph = font.identity(id);
        return !isComposedDraft(glyph) && !(glyph.draft && glyph.status == GlyphStatus::InProgress);
    };
    std::vector<GlyphId> sources;
    std::set<std::pair<QString, Position>> depicted;
    for (const GlyphId id : font.glyphIds()) {
        const GlyphIdentity& glyph = font.identity(id);
        if (!isSource(id))
            continue;
        const bool isHan = std::ranges::any_of(glyph.codePoints, [](char32_t code) {
            return QChar::script(code) == QChar::Script_Han || isIdeograph(code);
        });
        const auto isFirstOfItsKind = [&] {
            return std::ranges::none_of(font.usersOf(id), isSource) ||
                   depicted.emplace(glyph.depicts->part, glyph.depicts->position).second;
        };
        if ((isHan || (glyph.depicts && !glyph.draft && isFirstOfItsKind())) && isDrawn(font, id))
            sources.push_back(id);
    }
    return sources;
}

FontInfo inRegion(FontInfo info, std::optional<Region> region)
{
    info.region = region.value_or(info.region);
    return info;
}

bool isCharacter(const Sighting& whole)
{
    return !whole.parent && whole.depicts.position == Position::Anywhere &&
           characterOfPart(whole.depicts.part) != 0;
}

Specimen specimenOf(const Sighting& sighting)
{
    const Rim rim = rimOf(sighting);
    Specimen specimen{&sighting, Figure(rim)};
    for (const Dissection::Joint& joint : sighting.glyph->dissection.joints()) {
        const auto [left, right] = joint.sides;
        if (sighting.fragments[left] == sighting.fragments[right])
            continue;
        ++specimen.cuts;
        if (sighting.parent && sighting.parent->fragments[left] &&
            sighting.parent->fragments[right])
            specimen.joints.push_back(joint.middle);
    }
    const Sighting& whole = sighting.glyph->sightings.front();
    specimen.characterEdges = Figure(rimOf(whole)).edges;
    if (!isCharacter(whole))
        specimen.characterEdges = {std::max(specimen.characterEdges.x, middlingEdges),
                                   std::max(specimen.characterEdges.y, middlingEdges)};
    if (sighting.parent) {
        const bool isFirst = sighting.parent->parts[0] == &sighting;
        specimen.partner = sighting.parent->parts[isFirst ? 1 : 0];
        const Rim other = rimOf(*specimen.partner);
        specimen.contact = isFirst ? contactBetween(rim, other) : contactBetween(other, rim);
    }
    return specimen;
}

/// Each is compared with a few of those in its position, or with any if it is alone there.
void measureOddness(std::vector<Specimen>& specimens)
{
    constexpr size_t mostCompared = 24;
    std::map<Position, std::vector<const Sighting*>> inPosition;
    std::vector<const Sighting*> all;
    for (const Specimen& specimen : specimens) {
        inPosition[specimen.sighting->depicts.position].push_back(specimen.sighting);
        all.push_back(specimen.sighting);
    }
    for (Specimen& specimen : specimens) {
        const auto& near = inPosition[specimen.sighting->depicts.position];
        const auto& others = near.size() > 1 ? near : all;
        const size_t count = std::min(others.size(), mostCompared);
        std::vector<double> distances;
        for (size_t i = 0; i < count; ++i) {
            if (const Sighting* other = others[i * others.size() / count];
                other != specimen.sighting)
                distances.push_back(unlikeness(other->signature, specimen.sighting->signature));
        }
        std::ranges::sort(distances);
        if (!distances.empty())
            specimen.oddness = distances[(distances.size() - 1) / 2];
    }
}

/// The box of which `share` of `boxes` keep within each side.
Box holding(std::vector<Box> boxes, double share)
{
    const auto rank = static_cast<size_t>(share * static_cast<double>(boxes.size() - 1));
    Box result;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::ranges::sort(boxes, {}, [axis](const Box& box) { return -box.min[axis]; });
        result.min[axis] = boxes[rank].min[axis];
        std::ranges::sort(boxes, {}, [axis](const Box& box) { return box.max[axis]; });
        result.max[axis] = boxes[rank].max[axis];
    }
    return result;
}

} // namespace

PartIndex::PartIndex(Font font, Progress& progress, ComposeSetup setup, const PartIndex* earlier)
    : font_(std::move(font)), setup_(std::move(setup)),
      lexicon_(inRegion(font_.info(), setup_.region)), sources_(sourcesIn(font_)),
      survey_(font_, sources_, true, progress)
{
    std::vector<const Sighting*> characters;
    for (const auto& glyph : survey_.glyphs()) {
        if (isCharacter(glyph->sightings.front()))
            characters.push_back(&glyph->sightings.front());
    }
    measureFace(characters);
    lightening_.emplace(characters, font_.info().unitsPerEm, progress);
    collectSpecimens(progress);
    learnProportions(progress);
    if (setup_.guide.kind != GuideChoice::Kind::None)
        learnFromGuide(earlier, progress);
}

void PartIndex::learnFromGuide(const PartIndex* earlier, Progress& progress)
{
    Font regional = font_;
    regional.setInfo(inRegion(font_.info(), setup_.region));
    const std::vector<char32_t> common = commonCharactersOf(regionOf(regional.info()));
    std::vector<GuideSource> sources =
        setup_.guide.kind == GuideChoice::Kind::Named
            ? std::vector{setup_.guide.source}
            : nearestGuides(regional, setup_.wanted.value_or(common), progress);
    if (sources.empty())
        return;
    const std::vector<DrawnGlyph> drawings = drawingsToLearn(
        font_, survey_, setup_.wanted.value_or(std::vector<char32_t>()), setup_.pinned, progress);
    auto wanted = setup_.wanted;
    const bool wantsSecond =
        !drawings.empty() && std::ranges::any_of(wanted.value_or(common), [&](char32_t code) {
            return std::ranges::binary_search(common, code);
        });
    if (!wantsSecond)
        sources.resize(1);
    for (size_t i = 0; wanted && i < drawings.size(); ++i)
        wanted->push_back(characterOfPart(partDrawnBy(font_.identity(drawings[i].glyph))));
    // An imported font was drawn for the region of its name or its code pages, whichever it is now
    // meant for.
    const Region drawnFor =
        regionInName(font_.info().name(NameId::Family))
            .value_or(regionOf(inRegion(font_.info(), font_.info().codePages != 0
                                                          ? std::optional(Region::Unspecified)
                                                          : std::nullopt)));
    for (size_t i = 0; i < sources.size(); ++i) {
        auto atlas = earlier ? earlier->wholeAtlasOf(sources[i], regional.info()) : nullptr;
        if (!atlas)
            atlas = std::make_shared<const Atlas>(sources[i], regional.info(), wanted, progress);
        guidances_.at(i) = std::make_unique<const Guidance>(
            font_, drawings, std::move(atlas), drawnFor == regionOf(regional.info()), progress);
    }
}

std::shared_ptr<const Atlas> PartIndex::wholeAtlasOf(const GuideSource& source,
                                                     const FontInfo& info) const
{
    for (const auto& each : guidances_) {
        if (each && !setup_.wanted && each->atlas()->suits(source, info))
            return each->atlas();
    }
    return nullptr;
}

QString PartIndex::guideNotice() const
{
    if (guidance()) {
        const GuideFont& guide = guidance()->atlas()->font();
        if (!guide.isOpen())
            return Message::tr("The guide is %1, which names no open licence. Make "
                               "sure that you may use it so.")
                .arg(guide.source().name);
        const QString first = Message::tr("The guide is %1.").arg(guide.source().name);
        return secondGuidance() ? first + ' ' +
                                      Message::tr("The second guide is %1.")
                                          .arg(secondGuidance()->atlas()->font().source().name)
                                : first;
    }
    return setup_.guide.kind == GuideChoice::Kind::None
               ? Message::tr(
                     "No guide is used, so characters are composed from their descriptions.")
               : Message::tr(
                     "No installed font can be a guide, so characters are composed from their "
                     "descriptions. The package fonts-noto-cjk has guides for every region.");
}

void PartIndex::measureFace(const std::vector<const Sighting*>& characters)
{
    constexpr size_t fewest = 20;
    if (characters.size() < fewest) {
        const double scale = font_.info().em().thousandthsPerUnit();
        const Box frame = font_.info().faceFrame(U'一').value_or(font_.info().emSquare());
        face_ = outermost_ = Place{frame, frame}.mapped(Affine::scaling(scale, scale)).box;
        centres_ = Box{face_.centre(), face_.centre()}.grown(freedomOfCentre);
        return;
    }
    std::vector<Box> boxes;
    std::vector<Box> centres;
    for (const Sighting* character : characters) {
        const Place place = Figure(rimOf(*character)).place;
        boxes.push_back(place.box);
        centres.push_back({place.core.centre(), place.core.centre()});
    }
    face_ = holding(boxes, shareInFace);
    outermost_ = holding(boxes, shareInOutermost);
    centres_ = holding(centres, shareInCentres);
}

void PartIndex::collectSpecimens(Progress& progress)
{
    for (const auto& glyph : survey_.glyphs()) {
        for (const Sighting& sighting : glyph->sightings)
            specimens_[sighting.depicts.part];
    }
    std::vector<decltype(specimens_)::value_type*> entries;
    entries.reserve(specimens_.size());
    for (auto& entry : specimens_)
        entries.push_back(&entry);
    runInParallel(Message::tr("Measuring parts"), entries.size(), progress, [&](size_t i) {
        auto& [part, specimens] = *entries[i];
        for (const Sighting* sighting : survey_.sightingsOf(part))
            specimens.push_back(specimenOf(*sighting));
        measureOddness(specimens);
    });
}

void PartIndex::learnProportions(Progress& progress)
{
    std::map<std::pair<Structure, bool>, std::vector<Proportions::Example>> examples;
    progress.begin(Message::tr("Learning proportions"), survey_.glyphs().size());
    for (const auto& glyph : survey_.glyphs()) {
        for (const Sighting& whole : glyph->sightings) {
            if (whole.parts.empty())
                continue;
            Proportions::Example example{{}, {}, 1 - weightLostToDoubt * whole.parts[0]->doubt};
            Box box;
            for (size_t i = 0; i < 2; ++i) {
                const Figure figure(rimOf(*whole.parts[i]));
                example.pair.parts[i] = whole.parts[i]->depicts.part;
                example.pair.traits[i] = figure.traits();
                example.pair.traits[i].slack = slackOf(example.pair.parts[i]);
                example.layout[i] = figure.place;
                box.add(figure.place.box);
            }
            const auto add = [&](bool wholeCharacters, const Box& frame) {
                for (Place& place :
                     examples[{whole.structure, wholeCharacters}].emplace_back(example).layout)
                    place = place.mapped(mapBetween(frame, unitBox));
            };
            add(false, box);
            if (isCharacter(whole))
                add(true, face_);
        }
        progress.advance();
    }
    for (int i = 0; i < static_cast<int>(Structure::Single); ++i) {
        for (const bool wholeCharacters : {false, true}) {
            const std::pair key(static_cast<Structure>(i), wholeCharacters);
            proportions_.try_emplace(key, key.first, examples[key]);
        }
    }
}

std::shared_ptr<const PartIndex> indexFor(const Font& font,
                                          std::shared_ptr<const PartIndex> earlier,
                                          Progress& progress, const ComposeSetup& setup)
{
    return earlier && earlier->setup() == setup && earlier->isCurrentFor(font)
               ? std::move(earlier)
               : std::make_shared<const PartIndex>(font, progress, setup, earlier.get());
}

const std::vector<Specimen>& PartIndex::specimensOf(const QString& part) const
{
    static const std::vector<Specimen> none;
    const auto found = specimens_.find(part);
    return found == specimens_.end() ? none : found->second;
}

Vector PartIndex::slackOf(const QString& part) const
{
    for (const Specimen& specimen : specimensOf(part)) {
        if (isCharacter(*specimen.sighting)) {
            const Vector size = specimen.figure.place.box.size();
            return {std::clamp(1 - size.x / face_.size().x, 0.0, mostSlack),
                    std::clamp(1 - size.y / face_.size().y, 0.0, mostSlack)};
        }
    }
    return {};
}

PartTraits PartIndex::traitsOf(const QString& part, Position position, int depth) const
{
    PartTraits mean;
    double total = 0;
    const auto add = [&](const PartTraits& traits, double weight) {
        total += weight;
        for (Vector PartTraits::*trait :
             {&PartTraits::density, &PartTraits::lowMargin, &PartTraits::highMargin})
            mean.*trait = mean.*trait + (traits.*trait - mean.*trait) * (weight / total);
    };
    for (const Specimen& specimen : specimensOf(part))
        add(specimen.figure.traits(),
            specimen.sighting->depicts.position == position ? 1 : weightInOtherPosition);
    mean.slack = slackOf(part);
    if (total > 0)
        return mean;
    const Description pair = lexicon_.takeApart(part).inTwo();
    if (classOf(pair.structure) == StructureClass::Singleton || depth == Lexicon::deepest)
        return {{unknownDensity, unknownDensity}, {}, {}, {}};
    const PartPair parts{{pair.parts[0], pair.parts[1]},
                         {traitsOf(pair.parts[0], pair.positionOf(0), depth + 1),
                          traitsOf(pair.parts[1], pair.positionOf(1), depth + 1)}};
    // The pair is summed up as if each part were a cross of edges through its core.
    const Proportions::Layout layout = proportions(pair.structure, false).layOut(parts);
    Rim rim;
    for (size_t i = 0; i < 2; ++i) {
        const auto& [box, core] = layout[i].mapped(Affine::scaling(1000, 1000));
        const Vector edges{parts.traits[i].density.x * box.size().y,
                           parts.traits[i].density.y * box.size().x};
        const Vector spread = core.size() * (1 / std::sqrt(12.0));
        rim.push_back({core.centre() - spread, Vector{edges.y, edges.x} * 0.5});
        rim.push_back({core.centre() + spread, Vector{edges.y, edges.x} * 0.5});
        rim.push_back({box.min, {}});
        rim.push_back({box.max, {}});
    }
    return Figure(rim).traits();
}

const Proportions& PartIndex::proportions(Structure structure, bool wholeCharacters) const
{
    return proportions_.at({structure, wholeCharacters});
}

bool PartIndex::isCurrentFor(const Font& font) const
{
    const FontChange change = font.changeSince(font_);
    const auto keepsShape = [&](GlyphId id) {
        return font.treeRevision(id) == font_.treeRevision(id);
    };
    return change.isEmpty() ||
           (!change.info && sourcesIn(font) == sources_ &&
            std::ranges::all_of(sources_, keepsShape) &&
            (!guidance() || (draftRadicalsIn(font) == draftRadicalsIn(font_) &&
                             std::ranges::all_of(draftRadicalsIn(font), keepsShape))));
}

} // namespace zigen
