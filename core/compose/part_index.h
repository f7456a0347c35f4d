#pragma once
// All that a font's drawn characters can teach: where each part is to be had, and how the font
// proportions, spaces and weighs its parts. Once made it never changes, so any thread may use it.

#include "core/compose/lightening.h"
#include "core/compose/proportions.h"
#include "core/guiding/guidance.h"
#include "core/guiding/guide_choice.h"
#include "core/han/lexicon.h"

namespace zigen {

/// A drawing of a part, in some glyph.
struct Specimen {
    const Sighting* sighting = nullptr;
    Figure figure;
    /// The edges of the whole character, as `Lightening` takes them.
    Vector characterEdges = {};
    /// The other part of its pair, if it has one, and their `contactBetween`.
    const Sighting* partner = nullptr;
    double contact = 0;
    /// The strokes that were cut to lift it.
    int cuts = 0;
    /// The middles of those cuts that part it from its partner.
    std::vector<Point> joints = {};
    /// Its `unlikeness` to the other specimens of the part. Absent if it is the only one.
    std::optional<double> oddness = {};
};

struct ComposeSetup {
    GuideChoice guide = {};
    /// In place of the font's own.
    std::optional<Region> region = {};
    /// The characters that will be asked for, if they are known. The index is then made sooner. If
    /// there are none, it is for looking at the drawn ones.
    std::optional<std::vector<char32_t>> wanted = {};
    /// Glyphs that parts are to be taken from, which must then not be passed over.
    std::vector<GlyphId> pinned = {};

    bool operator==(const ComposeSetup&) const = default;
};

class PartIndex {
public:
    /// What `earlier` has read of the same guide is used again.
    PartIndex(Font font, Progress& progress, ComposeSetup setup = {},
              const PartIndex* earlier = nullptr);

    const ComposeSetup& setup() const { return setup_; }
    /// Null without a guide.
    const Guidance* guidance() const { return guidances_[0].get(); }
    /// Of a guide by another maker, if one is installed and the designer has named none.
    const Guidance* secondGuidance() const { return guidances_[1].get(); }
    /// A translated sentence that names the guide, or says why there is none.
    QString guideNotice() const;

    const Font& font() const { return font_; }
    const Lexicon& lexicon() const { return lexicon_; }
    const Survey& survey() const { return survey_; }
    const Lightening& lightening() const { return *lightening_; }

    const std::vector<Specimen>& specimensOf(const QString& part) const;

    /// From its specimens, or else from those of its own parts.
    PartTraits traitsOf(const QString& part, Position position, int depth = 0) const;

    /// For whole characters the unit box stands for the face, and otherwise for the pair's own box.
    const Proportions& proportions(Structure structure, bool wholeCharacters) const;

    /// In thousandths of the em: the box that a character usually fills, the one that hardly any
    /// leaves, and the one that hardly any has the middle of its weight outside. A font with few
    /// characters goes by its face frame.
    const Box& face() const { return face_; }
    const Box& outermost() const { return outermost_; }
    const Box& centres() const { return centres_; }

    /// Whether an index of `font` would be made from the same glyphs.
    bool isCurrentFor(const Font& font) const;

private:
    void collectSpecimens(Progress& progress);
    void measureFace(const std::vector<const Sighting*>& characters);
    void learnProportions(Progress& progress);
    void learnFromGuide(const PartIndex* earlier, Progress& progress);
    /// Null unless it has read all of that guide, for the same region.
    std::shared_ptr<const Atlas> wholeAtlasOf(const GuideSource& source,
                                              const FontInfo& info) const;
    Vector slackOf(const QString& part) const;

    Font font_;
    ComposeSetup setup_;
    /// It is for the region of the setup.
    Lexicon lexicon_;
    std::vector<GlyphId> sources_;
    Survey survey_;
    std::map<QString, std::vector<Specimen>> specimens_;
    std::map<std::pair<Structure, bool>, Proportions> proportions_;
    std::optional<Lightening> lightening_;
    std::array<std::unique_ptr<const Guidance>, 2> guidances_;
    Box face_;
    Box outermost_;
    Box centres_;
};

/// `earlier` if it is current for `font`, or else a new one. `earlier` may be null.
std::shared_ptr<const PartIndex> indexFor(const Font& font,
                                          std::shared_ptr<const PartIndex> earlier,
                                          Progress& progress, const ComposeSetup& setup = {});

} // namespace zigen
