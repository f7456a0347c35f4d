#pragma once
// All that a font's drawings teach beside one guide. Once made it never changes, so any thread may
// use it.

#include "core/guiding/layouts.h"

namespace zigen {

/// One of the designer's glyphs, as whole strokes in font units.
struct DrawnGlyph {
    GlyphId glyph{};
    Outline strokes;
};

class Guidance {
public:
    /// A part as one lesson has it.
    struct Instance {
        const Lesson* lesson = nullptr;
        const Chart::Part* part = nullptr;
        /// The guide's tracks, warped, and the box round them.
        std::vector<Track> guide = {};
        Box box = {};
        /// The lesson's strokes that draw it. None if it cannot be lifted.
        std::vector<size_t> strokes = {};
        bool differs = false;
        /// Whether it differs from the guide since the designer writes the part so.
        bool isHabit = false;
        /// Whether Compose built it, and it is still as it was built.
        bool isGuess = false;
        /// Whether Compose made it, and the designer has changed it since.
        bool isCorrection = false;
        /// Whether it is the most typical of its part in its position.
        bool isFirstChoice = false;
    };

    /// `isOwnRegion` says that the font's characters were drawn for the region of the guide.
    Guidance(const Font& font, const std::vector<DrawnGlyph>& drawings,
             std::shared_ptr<const Atlas> atlas, bool isOwnRegion, Progress& progress);

    const std::shared_ptr<const Atlas>& atlas() const { return atlas_; }
    const Hand& hand() const { return *hand_; }
    const Layouts& layouts() const { return *layouts_; }
    const std::vector<Lesson>& lessons() const { return lessons_; }
    const std::vector<Instance>& instancesOf(const QString& part) const;
    /// Three in four of the designer's characters miss the guide's `Silhouette` by no more.
    double usualMiss() const { return usualMiss_; }
    /// The mean distance of the designer's strokes from the guide's, in the designer's face.
    double scatter() const { return scatter_; }

private:
    void addInstances(const Lesson& lesson, size_t part);

    std::shared_ptr<const Atlas> atlas_;
    std::vector<Lesson> lessons_;
    std::optional<Hand> hand_;
    std::optional<Layouts> layouts_;
    std::map<QString, std::vector<Instance>> instances_;
    double usualMiss_ = 0;
    double scatter_ = 0;
};

/// In thousandths of the em, and without the points that other strokes left where they crossed.
Outline strokesForLearning(const Outline& strokes, Em em);

/// Back from thousandths, to whole units.
Outline inFontUnits(const Outline& strokes, Em em);

} // namespace zigen
