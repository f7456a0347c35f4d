#include "core/exchange/web_slices.h"

#include "core/formats/layout/layout_subset.h"
#include "core/formats/layout/layout_survey.h"
#include "core/han/commonness.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"

namespace zigen {
namespace {

/// How many characters a slice takes, after so many commoner ones. Every page needs the first
/// several hundred. Of the next few thousand it needs some here and there, so those slices are
/// small. The rest are seldom needed at all, and small slices would only lengthen the style sheet.
size_t sliceSizeAfter(size_t count)
{
    return count < 200    ? 200
           : count < 500  ? 100
           : count < 900  ? 20
           : count < 1400 ? 10
           : count < 3600 ? 5
           : count < 8500 ? 15
                          : 150;
}

class JoinedCharacters {
public:
    JoinedCharacters(const Font& font, const std::vector<char32_t>& characters, Progress& progress)
        : layout_(font.info().layout), progress_(progress)
    {
        for (const std::set<int>& glyphs : joinedGlyphs(layout_)) {
            for (const int glyph : glyphs)
                join(glyphKey(glyph), glyphKey(*glyphs.begin()));
            joined_.insert(glyphs.begin(), glyphs.end());
        }
        if (joined_.empty())
            return;
        std::vector<std::pair<char32_t, int>> starts;
        const std::set<char32_t> chosen(characters.begin(), characters.end());
        for (const GlyphId id : glyphsOfCharacters(font, characters)) {
            std::vector<char32_t> codes = font.identity(id).codePoints;
            for (const VariationSequence& sequence : font.identity(id).variationSequences)
                codes.push_back(sequence.base);
            for (const char32_t code : codes) {
                if (layout_.knows(id) && chosen.contains(code))
                    starts.emplace_back(code, layout_.indexIn(id));
            }
        }
        follow(starts);
    }

    /// The same for all that must be in one slice.
    qint64 clusterOf(qint64 key)
    {
        qint64 root = key;
        while (parents_.contains(root))
            root = parents_[root];
        while (key != root)
            key = std::exchange(parents_[key], root);
        return root;
    }

private:
    static qint64 glyphKey(int glyph) { return -1LL - glyph; }

    void join(qint64 a, qint64 b)
    {
        if (const qint64 first = clusterOf(a), second = clusterOf(b); first != second)
            parents_[first] = second;
    }

    /// Joins each character to the joined glyphs that it can become. Few can become any, so they
    /// are found by halving.
    void follow(std::span<const std::pair<char32_t, int>> starts)
    {
        progress_.advance(0);
        std::set<int> glyphs;
        for (const auto& start : starts)
            glyphs.insert(start.second);
        std::set<int> reached = reachableGlyphs(layout_, glyphs, Features::All);
        std::erase_if(reached, [&](int glyph) { return !joined_.contains(glyph); });
        if (reached.empty())
            return;
        if (starts.size() > 1) {
            follow(starts.first(starts.size() / 2));
            return follow(starts.subspan(starts.size() / 2));
        }
        for (const int glyph : reached)
            join(starts[0].first, glyphKey(glyph));
    }

    const ImportedLayout& layout_;
    Progress& progress_;
    std::set<int> joined_;
    QHash<qint64, qint64> parents_;
};

} // namespace

std::vector<std::vector<char32_t>>
webSlices(const Font& font, const std::vector<char32_t>& characters, Progress& progress)
{
    progress.begin(Message::tr("Following the rules"), 0);
    JoinedCharacters joined(font, characters, progress);
    const std::vector<char32_t> ordered = commonestFirst(characters, regionOf(font.info()));
    std::map<qint64, std::vector<char32_t>> clusters;
    for (const char32_t code : ordered)
        clusters[joined.clusterOf(code)].push_back(code);
    std::vector<std::vector<char32_t>> slices;
    size_t before = 0;
    for (const char32_t code : ordered) {
        const std::vector<char32_t> cluster = std::exchange(clusters[joined.clusterOf(code)], {});
        if (cluster.empty())
            continue;
        if (slices.empty() || slices.back().size() >= sliceSizeAfter(before)) {
            before += slices.empty() ? 0 : std::min(slices.back().size(), sliceSizeAfter(before));
            slices.emplace_back();
        }
        slices.back().insert(slices.back().end(), cluster.begin(), cluster.end());
    }
    for (std::vector<char32_t>& slice : slices)
        std::ranges::sort(slice);
    return slices;
}

QString unicodeRangeOf(const std::vector<char32_t>& characters)
{
    QStringList ranges;
    for (size_t first = 0, last = 0; first < characters.size(); first = ++last) {
        while (last + 1 < characters.size() && characters[last + 1] == characters[last] + 1)
            ++last;
        ranges << "U+" + QString::number(characters[first], 16).toUpper() +
                      (last > first ? '-' + QString::number(characters[last], 16).toUpper()
                                    : QString());
    }
    return ranges.join(',');
}

} // namespace zigen
