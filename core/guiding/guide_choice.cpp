#include "core/guiding/guide_choice.h"

#include "core/analysis/analysis_choices.h"
#include "core/base/unicode.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/islands.h"
#include "core/guiding/tracing.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"

#include <QDir>
#include <fontconfig/fontconfig.h>

namespace zigen {
namespace {

constexpr size_t charactersCompared = 14;
constexpr size_t mostWantedTried = 400;
/// Tracks that lie nearer than this on the whole are those of the same design.
constexpr double distanceOfTwin = 3;
constexpr double farthestTrack = 80;
/// For a font in which nothing is drawn.
constexpr double usualStem = 65;

// Each of these makes a guide as unlike as any other of them does.
constexpr double unlikeWeight = 0.9;
constexpr double unlikeContrast = 0.4;
constexpr double unlikeRise = 0.08;
constexpr double unlikeRelief = 40;
constexpr double unlikePlaces = 12;
constexpr double unlikeMissing = 0.03;
constexpr double unlikeFused = 0.05;
/// In those units: whether there is contrast matters more than how much.
constexpr double costOfContrast = 2.5;
/// A few characters may have many fused strokes by chance.
constexpr double mostCostOfFused = 1.3;
/// For Taiwan's forms in place of Hong Kong's.
constexpr double costOfNeighbourRegion = 2;

/// The tracks of some characters.
using Specimens = std::map<char32_t, std::vector<Track>>;

std::vector<Track> tracksOfInk(Outline outline, const Limits& limits)
{
    std::erase_if(outline, [](const Contour& c) { return !c.closed || c.size() < 2; });
    std::vector<Track> tracks;
    const double scale = limits.em.thousandthsPerUnit();
    if (pointCount(outline) > mostSplitPoints)
        return tracks;
    for (const Contour& stroke :
         transformed(strokesAsDrawn(withInkOnLeft(std::move(outline)), limits),
                     Affine::scaling(scale, scale)))
        std::ranges::copy(tracksIn(stroke), std::back_inserter(tracks));
    return tracks;
}

/// The weight, the contrast, the rise of the bars, the size of the serifs, and the fused strokes.
std::array<double, 5> styleTraits(const Specimens& specimens)
{
    std::vector<double> stems;
    std::vector<double> bars;
    std::vector<double> rises;
    std::vector<double> reliefs;
    double fused = 0;
    double count = 1;
    for (const auto& [code, tracks] : specimens) {
        for (const Track& track : tracks) {
            const Vector way = unit(track.chord());
            // A turn in one piece matches fewer strokes than its two arms would.
            fused += track.isFused ? 1 : track.corners > 0 ? 0.6 : 0;
            ++count;
            if (way.y < -0.96)
                stems.push_back(track.width);
            if (way.x > 0.96) {
                bars.push_back(track.width);
                rises.push_back(way.y);
                reliefs.push_back(track.ends[1].relief);
            }
        }
    }
    const auto ranked = [](std::vector<double>& values, double share, double otherwise) {
        std::ranges::sort(values);
        return values.empty()
                   ? otherwise
                   : values[static_cast<size_t>(share * static_cast<double>(values.size()))];
    };
    const double stem = ranked(stems, 0.5, usualStem) + 1;
    // Most bars end in a stem, and have no serif.
    return {std::log(stem) / unlikeWeight,
            costOfContrast *
                std::tanh(std::log(stem / (ranked(bars, 0.5, stem) + 1)) / unlikeContrast),
            ranked(rises, 0.5, 0) / unlikeRise, ranked(reliefs, 0.95, 0) / unlikeRelief,
            fused / count / unlikeFused};
}

double distanceOfTracks(const Specimens& own, const Specimens& guide)
{
    double sum = 0;
    double count = 0;
    for (auto [code, tracks] : guide) {
        const std::vector<Track>& drawn = own.at(code);
        const Affine map = mapBetweenTracks(boxOf(tracks), boxOf(drawn));
        for (Track& track : tracks)
            track = track.mapped(map);
        for (const auto& [first, second, isReversed] : pairTracks(tracks, drawn, farthestTrack)) {
            sum += distanceBetween(tracks[first],
                                   isReversed ? drawn[second].reversed() : drawn[second]);
            ++count;
        }
    }
    return count > 0 ? sum / count : farthestTrack / 3;
}

/// Families are named by their maker and their style, and then by their regions and weights.
bool isSameFamily(const QString& a, const QString& b)
{
    return a.section(' ', 0, 1).compare(b.section(' ', 0, 1), Qt::CaseInsensitive) == 0;
}

bool isSameMaker(const QString& a, const QString& b)
{
    return a.section(' ', 0, 0).compare(b.section(' ', 0, 0), Qt::CaseInsensitive) == 0;
}

Specimens specimensIn(const Font& font, const Limits& limits)
{
    std::vector<char32_t> drawn = font.codePoints();
    std::erase_if(drawn, [&](char32_t code) {
        const GlyphId id = font.findByCodePoint(code).value();
        return !isIdeograph(code) || isComposedDraft(font.identity(id)) || !isDrawn(font, id);
    });
    Specimens specimens;
    const size_t count = std::min(drawn.size(), charactersCompared);
    for (size_t i = 0; i < count; ++i) {
        const char32_t code = drawn[(2 * i + 1) * drawn.size() / (2 * count)];
        if (auto tracks =
                tracksOfInk(resolveOutline(font, font.findByCodePoint(code).value()), limits);
            !tracks.empty())
            specimens[code] = std::move(tracks);
    }
    return specimens;
}

struct GuideUnlikeness {
    /// In where it puts its strokes, and in how well they can be read.
    double structure = Box::far;
    /// That, and the look of its strokes.
    double whole = Box::far;
};

GuideUnlikeness unlikenessOf(const GuideFont& guide, const Font& font, const Specimens& own,
                             const std::vector<char32_t>& wanted, const Limits& limits)
{
    const Region region = regionOf(font.info());
    const bool isNeighbour = region == Region::HongKong && guide.region() == Region::Taiwan;
    if (!guide.isOpen() || (guide.region() != region && !isNeighbour))
        return {};
    const double scale = 1 / limits.em.thousandthsPerUnit();
    Specimens theirs;
    for (const auto& [code, drawn] : own) {
        if (auto tracks = tracksOfInk(
                transformed(guide.outline(code), Affine::scaling(scale, scale)), limits);
            !tracks.empty())
            theirs[code] = std::move(tracks);
    }
    const double apart = distanceOfTracks(own, theirs);
    const size_t tried = std::min(wanted.size(), mostWantedTried);
    double missing = 0;
    for (size_t i = 0; i < tried; ++i)
        missing +=
            guide.has(wanted[i * wanted.size() / tried]) ? 0 : 1 / static_cast<double>(tried);
    if (apart < distanceOfTwin || missing > 0.999)
        return {};
    // With nothing drawn, a plain Gothic is split most surely.
    const std::array<double, 5> a = styleTraits(own);
    if (own.empty())
        theirs[U'永'] =
            tracksOfInk(transformed(guide.outline(U'永'), Affine::scaling(scale, scale)), limits);
    const std::array<double, 5> b = styleTraits(theirs);
    const double structure = apart / unlikePlaces + missing / unlikeMissing +
                             std::min(b.back(), mostCostOfFused) +
                             (isNeighbour ? costOfNeighbourRegion : 0);
    double sum = structure;
    for (size_t i = 0; i + 1 < a.size(); ++i)
        sum += std::abs(a.at(i) - b.at(i));
    return {structure, sum};
}

std::vector<GuideSource> listedGuides(const QString& list)
{
    std::vector<GuideSource> guides;
    for (const QString& path : list.split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        const QStringList names = QFileInfo(path).isFile() ? faceNames(path) : QStringList();
        for (int face = 0; face < names.size(); ++face)
            guides.push_back({path, face, names[face]});
    }
    return guides;
}

} // namespace

std::vector<GuideSource> installedGuides()
{
    if (qEnvironmentVariableIsSet("ZIGEN_GUIDES"))
        return listedGuides(qEnvironmentVariable("ZIGEN_GUIDES"));
    const std::unique_ptr<FcPattern, void (*)(FcPattern*)> pattern(
        FcNameParse(reinterpret_cast<const FcChar8*>(
            ":charset=6c38 4e00 53e3:outline=true:variable=false")),
        FcPatternDestroy);
    const std::unique_ptr<FcObjectSet, void (*)(FcObjectSet*)> fields(
        FcObjectSetBuild(FC_FILE, FC_INDEX, FC_FULLNAME, FC_WEIGHT, nullptr), FcObjectSetDestroy);
    const std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> fonts(
        FcFontList(nullptr, pattern.get(), fields.get()), FcFontSetDestroy);
    std::map<QString, GuideSource> byName;
    for (FcPattern* each :
         fonts ? std::span(fonts->fonts, fonts->nfont) : std::span<FcPattern*>()) {
        const auto text = [each](const char* field) {
            FcChar8* value = nullptr;
            FcPatternGetString(each, field, 0, &value);
            return QString::fromUtf8(reinterpret_cast<const char*>(value));
        };
        const auto number = [each](const char* field) {
            int value = 0;
            FcPatternGetInteger(each, field, 0, &value);
            return value;
        };
        // The strokes of a black face run together, and a Mono face has its family's ideographs.
        const GuideSource guide{text(FC_FILE), number(FC_INDEX), text(FC_FULLNAME)};
        if (number(FC_WEIGHT) >= FC_WEIGHT_LIGHT && number(FC_WEIGHT) <= FC_WEIGHT_BOLD &&
            guide.face <= 0xFFFF && !guide.name.contains(" Mono"))
            byName.emplace(guide.name, guide);
    }
    std::vector<GuideSource> guides;
    guides.reserve(byName.size());
    for (const auto& [name, guide] : byName)
        guides.push_back(guide);
    return guides;
}

std::vector<GuideSource> nearestGuides(const Font& font, const std::vector<char32_t>& wanted,
                                       Progress& progress)
{
    std::vector<GuideSource> guides = installedGuides();
    const Region region = regionOf(font.info());
    std::erase_if(guides, [&](const GuideSource& guide) {
        const Region named = regionInName(guide.name).value_or(region);
        return isSameFamily(guide.name, font.info().name(NameId::Family)) ||
               (named != region && region != Region::HongKong);
    });
    if (guides.empty())
        return {};
    const Limits limits = styleOf(font).settings.limits;
    const Specimens own = specimensIn(font, limits);
    std::vector<GuideUnlikeness> unlikeness(guides.size());
    runInParallel(Message::tr("Choosing a guide"), guides.size(), progress, [&](size_t i) {
        try {
            unlikeness[i] =
                unlikenessOf({guides[i].path, guides[i].face}, font, own, wanted, limits);
        } catch (const Error&) {
            // A damaged font that happens to be installed is no guide.
        }
    });
    std::vector<GuideSource> chosen;
    for (const auto measure : {&GuideUnlikeness::whole, &GuideUnlikeness::structure}) {
        const auto best = std::ranges::min_element(unlikeness, {}, measure);
        if (best->whole == Box::far)
            break;
        const QString name = chosen.emplace_back(guides[best - unlikeness.begin()]).name;
        for (size_t i = 0; i < guides.size(); ++i) {
            if (isSameMaker(guides[i].name, name) ||
                isSameMaker(guides[i].name, font.info().name(NameId::Family)))
                unlikeness[i] = {};
        }
    }
    return chosen;
}

} // namespace zigen
