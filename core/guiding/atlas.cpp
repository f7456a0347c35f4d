#include "core/guiding/atlas.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/guiding/mending.h"
#include "core/han/character_set.h"
#include "core/model/font_edits.h"

namespace zigen {
namespace {

constexpr size_t examplesOfSlot = 3;
/// A part that is rarer than this among the common characters is found by its partner.
constexpr size_t fewestUsesOfExample = 3;

/// Only the region: a character that the designer describes in another way needs no guide.
FontInfo infoOfGuide(Region region)
{
    FontInfo info = FontInfo::forNewFont({}, 1000);
    info.region = region;
    return info;
}

} // namespace

std::vector<char32_t> commonCharactersOf(Region region)
{
    const CharacterSet set = characterSet(commonSetOf(region));
    return {set.begin(), set.end()};
}

Atlas::Atlas(const GuideSource& source, const FontInfo& info,
             const std::optional<std::vector<char32_t>>& wanted, Progress& progress)
    : font_(source.path, source.face), region_(regionOf(info)),
      common_(commonCharactersOf(region_)), lexicon_(infoOfGuide(region_))
{
    const std::vector<char32_t> codes = chooseExamples(wanted);
    Font font(infoOfGuide(region_));
    progress.begin(Message::tr("Reading the guide"), codes.size());
    for (const char32_t code : codes) {
        font.edit(addCharacter(font, code),
                  [&](Glyph& glyph) { glyph.contours = font_.outline(code); });
        progress.advance();
    }
    const Survey survey(font, font.glyphIds(), true, progress);
    finder_.emplace(font, survey);
    std::vector<std::optional<Chart>> charts(survey.glyphs().size());
    runInParallel(Message::tr("Reading the guide"), charts.size(), progress, [&](size_t i) {
        const SurveyedGlyph& glyph = *survey.glyphs()[i];
        charts[i] = chartOf(font.identity(glyph.id).codePoints.front(), glyph);
    });
    learnUsualParts(charts);
}

void Atlas::learnUsualParts(const std::vector<std::optional<Chart>>& charts)
{
    std::map<QString, std::map<size_t, std::vector<UsualPart>>> byCount;
    for (const std::optional<Chart>& chart : charts) {
        for (size_t i = 1; chart && i < chart->parts.size(); ++i) {
            const Chart::Part& part = chart->parts[i];
            const std::vector<Track> tracks = chart->tracksOf(part);
            if (std::ranges::none_of(tracks, &Track::isFused) && !isUnknownPart(part.depicts.part))
                byCount[part.depicts.part][tracks.size()].push_back(
                    {part.depicts.position, tracks});
        }
    }
    for (auto& [part, counts] : byCount) {
        // Of two that are as common, strokes were likelier missed than invented.
        auto& [count, commonest] = *std::ranges::max_element(counts, {}, [](const auto& entry) {
            return std::pair(entry.second.size(), entry.first);
        });
        std::map<Position, size_t> taken;
        std::erase_if(commonest, [&](const UsualPart& each) {
            return ++taken[each.position] > examplesOfSlot;
        });
        if (commonest.size() > 1)
            usual_[part] = std::move(commonest);
    }
}

std::vector<std::vector<Track>> Atlas::usualTracksOf(const Depiction& depicts) const
{
    std::vector<std::vector<Track>> found;
    const auto usual = usual_.find(depicts.part);
    for (const bool isInPosition : {true, false}) {
        for (size_t i = 0; usual != usual_.end() && i < usual->second.size(); ++i) {
            const auto& [position, tracks] = usual->second[i];
            if ((position == depicts.position) == isInPosition && found.size() < 2 * examplesOfSlot)
                found.push_back(tracks);
        }
    }
    return found;
}

std::vector<char32_t> Atlas::chooseExamples(const std::optional<std::vector<char32_t>>& wanted)
{
    std::multimap<int, char32_t> simplestFirst;
    for (const char32_t code : common_) {
        if (font_.has(code))
            simplestFirst.emplace(lexicon_.strokeCount(characterText(code)), code);
    }
    for (const auto& [strokes, code] : simplestFirst) {
        const Description pair = lexicon_.describe(code).inTwo();
        for (size_t i = 0; i < pair.parts.size(); ++i)
            examples_[{pair.parts[i], pair.positionOf(i)}].push_back(code);
    }
    const QSet<QString> parts = lexicon_.partsWithin(wanted.value_or(std::vector<char32_t>()));
    std::set<char32_t> chosen;
    for (auto& [slot, codes] : examples_) {
        const bool isCommon = codes.size() >= fewestUsesOfExample;
        codes.resize(std::min(codes.size(), examplesOfSlot));
        if (isCommon && (!wanted || parts.contains(slot.first)))
            chosen.insert(codes.begin(), codes.end());
    }
    return {chosen.begin(), chosen.end()};
}

ChartPtr Atlas::chart(char32_t code) const
{
    {
        const std::lock_guard lock(mutex_);
        if (const auto kept = kept_.find(code); kept != kept_.end())
            return kept->second;
    }
    const ChartPtr found = unmendedChart(code);
    if (!found)
        return nullptr;
    return std::make_shared<const Chart>(
        mended(*found, [this](const Depiction& depicts) { return usualTracksOf(depicts); }));
}

ChartPtr Atlas::unmendedChart(char32_t code) const
{
    Outline outline = font_.outline(code);
    std::erase_if(outline, [](const Contour& c) { return !c.closed || c.size() < 2; });
    if (outline.empty())
        return nullptr;
    auto chart = chartOf(code, *finder_->find(characterText(code), std::move(outline)));
    return chart ? std::make_shared<const Chart>(std::move(*chart)) : nullptr;
}

ChartPtr Atlas::keptChart(char32_t code) const
{
    ChartPtr found = chart(code);
    const std::lock_guard lock(mutex_);
    return kept_.try_emplace(code, std::move(found)).first->second;
}

std::vector<char32_t> Atlas::examplesOf(const QString& part, Position position) const
{
    const auto found = examples_.find({part, position});
    return found == examples_.end() ? std::vector<char32_t>() : found->second;
}

bool Atlas::suits(const GuideSource& source, const FontInfo& info) const
{
    return source.path == font_.source().path && source.face == font_.source().face &&
           regionOf(info) == region_;
}

} // namespace zigen
