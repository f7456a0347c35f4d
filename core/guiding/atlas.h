#pragma once
// The charts of a guide's characters, each made when it is asked for.

#include "core/guiding/chart.h"
#include "core/guiding/guide_font.h"
#include "core/han/lexicon.h"

namespace zigen {

std::vector<char32_t> commonCharactersOf(Region region);

/// Safe on any thread.
class Atlas {
public:
    /// It learns to find the parts of `wanted`, or of any common character if that is absent.
    Atlas(const GuideSource& source, const FontInfo& info,
          const std::optional<std::vector<char32_t>>& wanted, Progress& progress);

    const GuideFont& font() const { return font_; }

    /// Null if the guide lacks the character, or its strokes cannot be told.
    ChartPtr chart(char32_t code) const;
    /// The same, for one that will be asked for again.
    ChartPtr keptChart(char32_t code) const;
    /// The same, with its strokes as they were found in this character alone.
    ChartPtr unmendedChart(char32_t code) const;

    /// Whether it is in its region's common set.
    bool isCommon(char32_t code) const { return std::ranges::binary_search(common_, code); }

    /// A few characters that show a part in a position, the simplest first.
    std::vector<char32_t> examplesOf(const QString& part, Position position) const;

    /// Whether it is of this guide, and takes characters apart as a font with this `info` does.
    bool suits(const GuideSource& source, const FontInfo& info) const;

private:
    /// A part that was split as it is in most characters.
    struct UsualPart {
        Position position;
        std::vector<Track> tracks;
    };

    void learnUsualParts(const std::vector<std::optional<Chart>>& charts);
    std::vector<std::vector<Track>> usualTracksOf(const Depiction& depicts) const;
    std::vector<char32_t> chooseExamples(const std::optional<std::vector<char32_t>>& wanted);

    GuideFont font_;
    Region region_;
    std::vector<char32_t> common_;
    Lexicon lexicon_;
    std::map<std::pair<QString, Position>, std::vector<char32_t>> examples_;
    std::optional<PartFinder> finder_;
    std::map<QString, std::vector<UsualPart>> usual_;
    mutable std::mutex mutex_;
    mutable std::map<char32_t, ChartPtr> kept_;
};

} // namespace zigen
