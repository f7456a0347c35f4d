#pragma once
// Writes compositions into a font, as drafts.

#include "core/compose/composition.h"
#include "core/radicals/library.h"

namespace zigen {

class DraftWriter {
public:
    explicit DraftWriter(Font& font);

    /// Replaces what a character's glyph has, and adds the glyph if need be. A part that no radical
    /// draws yet becomes one.
    GlyphId write(char32_t code, const Composition& composition);

    /// Deletes the radicals that were lifted only for the replaced drafts.
    void finish();

private:
    GlyphId addRadical(const Composition::Member& member, const Outline& contours);
    RadicalReference referenceTo(const Composition::Member& member);

    Font& font_;
    Font before_;
    RadicalNames names_;
    QHash<QString, std::vector<GlyphId>> variants_;
    std::map<std::pair<QString, std::vector<std::pair<GlyphId, size_t>>>, std::vector<GlyphId>>
        built_;
};

/// Empties drafts again, and deletes the radicals that were lifted only for them.
void rejectDrafts(Font& font, const std::vector<GlyphId>& drafts);

struct DraftingOptions {
    double leastConfidence = usualConfidence;
    /// Whether drafts that the designer has changed are composed again too.
    bool replacesTouched = false;
    std::vector<Pin> pins = {};
    /// Which candidate to take, or else the last.
    size_t candidate = 0;
};

/// What became of one character.
struct Drafted {
    enum class Outcome { Made, Drawn, Touched, Lacking, Unsure };

    char32_t code = 0;
    Outcome outcome = Outcome::Made;
    /// The best that was found, if it was made or is unsure.
    Composition composition = {};
    QStringList lacking = {};
};

/// Why a character is to be left alone, if it is.
std::optional<Drafted::Outcome> reasonToKeep(const Font& font, char32_t code, bool replacesTouched);

/// The font's own ideographs, drawn or not.
std::vector<char32_t> ideographsIn(const Font& font);

/// Whether a member's radical is in the font, and has the points that it had.
bool isStillThere(const Font& font, const Composition::Member& member);

/// The radicals of drafts that an index has learnt, and must no longer offer: those that have
/// changed or gone since, and those that were built only for the characters that are being
/// replaced.
std::set<GlyphId> outdatedRadicals(const PartIndex& index, const Font& font,
                                   const std::set<char32_t>& replaced);

/// Composes the characters that are empty or untouched drafts. It changes nothing.
std::vector<Drafted> draftCharacters(const Font& font, const PartIndex& index,
                                     const std::vector<char32_t>& characters,
                                     const DraftingOptions& options, Progress& progress);

/// Writes those that were made. `font` may have changed meanwhile: a character that has been
/// drawn since, or whose radicals have gone, is left alone.
void writeDrafts(Font& font, std::vector<Drafted>& drafts, const DraftingOptions& options,
                 Progress& progress);

/// A translated sentence on a character that was not made.
QString whyNotMade(const Drafted& drafted);

/// The same for all that were neither made nor drawn already.
QStringList excusesFor(const std::vector<Drafted>& drafts);

/// How many had each outcome, in translated sentences.
QString draftingSummary(const std::vector<Drafted>& drafts);

} // namespace zigen
