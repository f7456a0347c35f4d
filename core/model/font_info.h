#pragma once

#include "core/geometry/box.h"
#include "core/geometry/units.h"
#include "core/model/imported_layout.h"
#include "core/model/rules.h"

#include <QMap>
#include <QString>
#include <map>
#include <optional>
#include <span>

namespace zigen {

/// Numbered as in the OpenType `name` table, which also allows others.
enum class NameId : uint16_t {
    Copyright = 0,
    Family = 1,
    Style = 2,
    UniqueId = 3,
    FullName = 4,
    Version = 5,
    PostScript = 6,
    Manufacturer = 8,
    Designer = 9,
    Licence = 13,
    LicenceUrl = 14,
    TypographicFamily = 16,
    TypographicStyle = 17,
};

/// A Windows language id, as in the `name` table.
using LanguageId = uint16_t;
inline constexpr LanguageId english = 0x0409;

/// Whose standard forms the characters follow. The numbers are stored in project files.
enum class Region { Unspecified = 0, China = 1, Taiwan = 2, HongKong = 3, Japan = 4, Korea = 5 };

/// What holds for the whole font. Lengths are in font units; fields without a comment have the
/// meaning of the OpenType field of that name.
struct FontInfo {
    static constexpr int fewestUnitsPerEm = 16;
    static constexpr int mostUnitsPerEm = 16384;

    /// The usual proportions of a CJK font, dated now.
    static FontInfo forNewFont(const QString& family, int unitsPerEm);

    /// In English if there is one, or else in any language.
    QString name(NameId id) const;

    Em em() const { return unitsPerEm; }
    Box emSquare() const;

    /// The face frame (字面) of a character's script, if it is one that is drawn on the em square.
    std::optional<Box> faceFrame(char32_t code) const;

    /// Whether a rule may lead to the glyph.
    bool hasRulesFor(GlyphId id) const
    {
        return layout.knows(id) || rules.features.names.contains(id);
    }

    std::map<std::pair<NameId, LanguageId>, QString> names;
    /// Seconds since 1904. Export writes it as both of its dates, so its output is repeatable.
    qint64 created = 0;
    double version = 1;
    double italicAngle = 0;
    Region region = Region::Unspecified;

    int unitsPerEm = 1000;
    /// The y of the bottom of the ideographic em square.
    int emBottom = 0;
    /// The sides of the face frames, in thousandths of the em.
    int hanFace = 920;
    int kanaFace = 840;
    int hangulFace = 900;
    int bopomofoFace = 800;
    int ascender = 0;
    int descender = 0;
    int lineGap = 0;
    int typoAscender = 0;
    int typoDescender = 0;
    int typoLineGap = 0;
    int winAscent = 0;
    int winDescent = 0;
    int verticalAscender = 0;
    int verticalDescender = 0;
    int verticalLineGap = 0;
    int xHeight = 0;
    int capHeight = 0;
    int underlinePosition = 0;
    int underlineThickness = 0;
    int strikeoutPosition = 0;
    int strikeoutSize = 0;
    int subscriptXSize = 0;
    int subscriptYSize = 0;
    int subscriptXOffset = 0;
    int subscriptYOffset = 0;
    int superscriptXSize = 0;
    int superscriptYSize = 0;
    int superscriptXOffset = 0;
    int superscriptYOffset = 0;
    int weightClass = 400;
    int widthClass = 5;
    int familyClass = 0;
    int fsType = 0;
    int fsSelection = 0x40;
    int isFixedPitch = 0;
    /// Zero lets export compute it.
    int averageCharWidth = 0;

    /// `ulCodePageRange1` and, above it, 2. Zero lets export derive them from the characters.
    quint64 codePages = 0;
    QByteArray panose = QByteArray(10, 0);
    QString vendor = "NONE";

    /// The designer's choices for the analysis, as the JSON that analysis_choices.h reads.
    QString analysis;

    /// The designer's description sequences, which take the place of the built-in ones.
    QMap<char32_t, QString> descriptions;
    /// The designer's own character sets, by name.
    QMap<QString, QString> characterLists;

    /// The table `meta` of the font that it came from.
    QByteArray meta;
    ImportedLayout layout;
    Rules rules;
    /// Glyphs that are named as vertical forms, but that the source did not use as such.
    QStringList idleVerticalForms;
    /// The findings of Check Font that the designer has dismissed. See flaw_groups.h.
    QStringList dismissedFlaws;
    /// What is kept of the UFO that it came from, by name. See ufo_folder.h.
    QMap<QString, QByteArray> ufoFiles;

    bool operator==(const FontInfo&) const = default;
};

struct FontInfoNumber {
    const char* key;
    int FontInfo::*field;
};

/// Every whole-number field, under the key that files and scripts know it by.
std::span<const FontInfoNumber> fontInfoNumbers();

} // namespace zigen
