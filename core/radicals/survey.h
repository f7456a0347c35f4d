#pragma once
// A survey finds, in each glyph, the parts that its description names, and theirs in turn.
//
// Each split is judged by how like its parts are to the same parts in other characters. Those come
// from splits too, so all are done several times over, each time with the last round's surest
// results as the examples. A split that stays in doubt is not made.

#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/radicals/splitting.h"

#include <QHash>
#include <list>

namespace zigen {

struct SurveyedGlyph;

/// One part as it is drawn in one glyph. The whole glyph is a sighting too.
struct Sighting {
    const SurveyedGlyph* glyph = nullptr;
    const Sighting* parent = nullptr;
    Depiction depicts;
    /// Whether this is only the last two of its parent's three parts.
    bool isRemainder = false;
    FragmentSet fragments;
    Signature signature;
    /// From 0 for a part that is surely what it is taken for, to 1.
    double doubt = 0;
    /// Single, and without parts, unless it was split.
    Structure structure = Structure::Single;
    std::vector<const Sighting*> parts;

    Outline lift() const;

    /// In thousandths of the em.
    Box box() const;

    /// Whether this is a part that the glyph's own description names.
    bool isTopLevel() const;
};

struct SurveyedGlyph {
    GlyphId id{};
    Dissection dissection;
    /// The whole glyph is the first.
    std::list<Sighting> sightings;
};

class Survey {
public:
    /// It looks at resolved outlines. Without `mayCut`, parts that touch are not split.
    Survey(const Font& font, const std::vector<GlyphId>& glyphs, bool mayCut, Progress& progress);

    const std::vector<std::unique_ptr<SurveyedGlyph>>& glyphs() const { return glyphs_; }

    /// Wherever a part was found, whole glyphs included.
    const std::vector<const Sighting*>& sightingsOf(const QString& part) const;

private:
    std::vector<std::unique_ptr<SurveyedGlyph>> glyphs_;
    QHash<QString, std::vector<const Sighting*>> byPart_;
};

/// Splits further characters one at a time, by the examples of a survey that it need not keep.
class PartFinder {
public:
    PartFinder(const Font& font, const Survey& survey);
    ~PartFinder();

    /// It is always cut into strokes, and split as far as may be, even where that is in doubt.
    std::unique_ptr<SurveyedGlyph> find(const QString& part, Outline outline) const;

private:
    struct Knowledge;
    std::unique_ptr<Knowledge> knowledge_;
};

/// What a glyph is a drawing of: what it depicts as a radical, or else its character, or else
/// nothing.
QString partDrawnBy(const GlyphIdentity& glyph);

} // namespace zigen
