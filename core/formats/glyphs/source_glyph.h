#pragma once
// A glyph as a Glyphs file has it, in version 2 or 3 of that format.
// https://github.com/schriftgestalt/GlyphsSDK/tree/Glyphs3/GlyphsFileFormat

#include "core/formats/glyphs/text_plist.h"
#include "core/model/rules.h"

#include <set>

namespace zigen {

/// Numbered as in the file.
enum class CornerAlignment { ToNext = 0, ToPrevious = 1, Between = 2, None = 4 };

/// A small glyph that is put into a contour. A corner takes the place of one node, and a cap that
/// of the segment after it.
struct CornerUse {
    QString name;
    bool isCap = false;
    size_t contour = 0;
    int point = 0;
    Vector scale;
    CornerAlignment alignment = CornerAlignment::ToNext;
    /// A cap is as wide as the segment that it replaces, whatever its scale.
    bool fits = false;
};

struct SourceComponent {
    QString name;
    Affine transform;
    /// For the axes of a smart glyph.
    QMap<QString, double> settings;
};

struct SourceLayer {
    QString name;
    QString master;
    /// It is that master's own, and not one of the layers under it.
    bool isOfMaster = false;
    /// The place of an intermediate layer, in design values.
    std::vector<double> between;
    /// In a smart glyph: for each of its axes, whether this is the top end.
    QMap<QString, bool> poles;

    Outline contours;
    std::vector<SourceComponent> components;
    std::vector<CornerUse> corners;
    std::vector<Anchor> anchors;
    std::vector<Guide> guides;
    double width = 0;
    std::optional<double> height;
    /// Down from the usual vertical origin.
    double originDrop = 0;
};

struct SmartAxis {
    QString name;
    double bottom = 0;
    double top = 0;
};

struct SourceGlyph {
    GlyphIdentity identity;
    QString category;
    QString subCategory;
    /// With their prefixes.
    QStringList groups;
    std::vector<SmartAxis> axes;
    /// Those that decide ink.
    std::vector<SourceLayer> layers;
    /// What a project has no place for, translated.
    std::set<QString> unread;

    /// Null if it has none.
    const SourceLayer* layerOf(const QString& master) const;
};

SourceGlyph readSourceGlyph(const TextDict& glyph, bool isVersion3);

} // namespace zigen
