#pragma once
// The layout rules that a project has of its own. They know a glyph by its id, and so follow it
// through renaming. Those of a deleted glyph lie idle, and hold again if that is undone.

#include "core/model/glyph.h"

#include <QMap>

namespace zigen {

enum class TextDirection { Horizontal, Vertical };

/// A glyph, or else the name of a group or of a glyph that only the source knew.
struct KernSide {
    GlyphId glyph{};
    QString name = {};

    bool operator==(const KernSide&) const = default;
    bool operator<(const KernSide& other) const
    {
        return glyph != other.glyph ? glyph < other.glyph : name < other.name;
    }
};

using KernPair = std::pair<KernSide, KernSide>;
/// What is added to the first one's advance.
using KernPairs = QMap<KernPair, double>;

struct Kerning {
    KernPairs horizontal;
    KernPairs vertical;

    KernPairs& in(TextDirection direction)
    {
        return direction == TextDirection::Vertical ? vertical : horizontal;
    }
    const KernPairs& in(TextDirection direction) const
    {
        return direction == TextDirection::Vertical ? vertical : horizontal;
    }

    bool operator==(const Kerning&) const = default;
};

/// Numbered as in the table GDEF.
enum class GlyphClass { Base = 1, Ligature = 2, Mark = 3, Component = 4 };

struct FeatureFile {
    /// As it was last written. `featureText` gives it with the glyphs' present names.
    QString text;
    /// What the text calls each glyph that it names.
    QMap<GlyphId, QString> names;
    /// Names that the source used without having such a glyph. They are no fault.
    QStringList strangers;
    /// It is as the source had it. If it cannot be compiled, a font can still be made without it.
    bool isImported = false;

    bool operator==(const FeatureFile&) const = default;
};

struct Rules {
    FeatureFile features;
    /// By name. Those that `kerningGroupPrefix` starts are for kerning.
    QMap<QString, QList<KernSide>> groups;
    /// If the source gave none, anchors tell the marks from the bases.
    QMap<GlyphId, GlyphClass> classes;
    /// The one part that each master has of its own.
    Kerning kerning;
    /// The highest id that any of them has named. No new glyph gets one up to it.
    GlyphId lastGlyph{};

    void reserve(GlyphId id) { lastGlyph = std::max(lastGlyph, id); }

    bool operator==(const Rules&) const = default;
};

} // namespace zigen
