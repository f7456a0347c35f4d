#pragma once

#include "core/model/depiction.h"
#include "core/model/hint_override.h"
#include "core/model/shape.h"

#include <QSet>
#include <QStringList>
#include <memory>

namespace zigen {

struct VariationSequence {
    char32_t base = 0;
    char32_t selector = 0;

    bool operator==(const VariationSequence&) const = default;
    bool operator<(const VariationSequence& other) const
    {
        return std::pair(base, selector) < std::pair(other.base, other.selector);
    }
};

inline size_t qHash(VariationSequence sequence, size_t seed = 0)
{
    return qHashMulti(seed, sequence.base, sequence.selector);
}

/// An endless line that the designer draws to.
struct Guide {
    Point through;
    /// Anticlockwise from the horizontal.
    double degrees = 0;

    bool operator==(const Guide&) const = default;
};

/// A picture behind a glyph, to draw over.
struct Backdrop {
    /// The bytes of an image file.
    QByteArray image;
    Box place;

    bool operator==(const Backdrop&) const = default;
};

/// The numbers are stored in project files.
enum class GlyphStatus { None = 0, Draft = 1, InProgress = 2, Review = 3, Done = 4 };

/// As files and the command line spell them, by their numbers.
QStringList glyphStatusKeys();

/// Whether a glyph goes into exported fonts. The numbers are stored in project files.
enum class Inclusion {
    /// A character that is still blank is left out, so that another font can stand in for it.
    IfDrawn = 0,
    /// It is meant to be blank.
    Always = 1,
    /// It may still be a radical of others.
    Never = 2,
};

/// What Compose recorded when it made a glyph.
struct DraftRecord {
    /// From 0 to 1.
    double confidence = 0;
    /// A sentence on each line.
    QString reasons;
    /// Of the shape that it made, to tell whether the designer has changed it since.
    QString fingerprint;

    bool operator==(const DraftRecord&) const = default;
};

/// All of a glyph but its shape and backdrop. An open font holds every identity in memory.
struct GlyphIdentity {
    GlyphId id{};
    QString name;
    /// The main one first.
    std::vector<char32_t> codePoints;
    /// Rising.
    std::vector<VariationSequence> variationSequences;
    GlyphStatus status = GlyphStatus::None;
    Inclusion inclusion = Inclusion::IfDrawn;
    QString note;
    /// The designer's label, as "red,green,blue,alpha" from 0 to 1. Empty for none.
    QString colour;
    std::vector<Guide> guides;
    std::vector<HintOverride> hintOverrides;
    /// What a radical of the library is a drawing of.
    std::optional<Depiction> depicts;
    std::optional<DraftRecord> draft;

    bool isEncoded() const { return !codePoints.empty() || !variationSequences.empty(); }

    /// Of several, an ideograph comes before the Kangxi radical that it also stands for.
    std::optional<char32_t> character() const;

    /// That, or else the base of its first variation sequence.
    std::optional<char32_t> baseCharacter() const;

    /// What a message calls the glyph: its character and name, or its name alone.
    QString label() const;

    bool operator==(const GlyphIdentity&) const = default;
};

struct Glyph : GlyphIdentity, Shape {
    std::optional<Backdrop> backdrop = {};

    Shape& shape() { return *this; }
    const Shape& shape() const { return *this; }

    bool operator==(const Glyph&) const = default;
};

using GlyphPtr = std::shared_ptr<const Glyph>;

/// The name of the glyph that is shown for a missing character.
inline constexpr const char* notdefName = ".notdef";

/// "uni4E00" or "u20000", as the Adobe Glyph List specification spells code points.
QString nameForCodePoint(char32_t code);

/// The character that a name spells so, or that it consists of.
std::optional<char32_t> codePointOfName(const QString& name);

/// With all but ASCII letters, digits and .-_ spelled out, so that 氵.left becomes uni6C35.left.
QString productionName(const QString& name);

/// Gives out production names, each one once.
class ProductionNames {
public:
    QString take(const QString& name);

private:
    QSet<QString> taken_;
};

} // namespace zigen
