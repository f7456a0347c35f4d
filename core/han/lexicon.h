#pragma once

#include "core/han/description.h"
#include "core/model/font_info.h"

#include <QSet>

namespace zigen {

/// The font's region, or else the one that its code pages point to, or else China.
Region regionOf(const FontInfo& info);

/// The key of the set of the characters that a region commonly uses.
QString commonSetOf(Region region);

/// As `--region` spells them, from China on.
QStringList regionKeys();

/// Of descriptions such as "⿰音員(GHT)", the sequence that suits a region best.
QString descriptionFor(const QStringList& choices, Region region);

/// What is known of characters and their parts, for one font. Cheap to make; safe on any thread.
class Lexicon {
public:
    explicit Lexicon(const FontInfo& info);

    /// The designer's description, or else the one for the font's region. A character that is a
    /// Bushou itself is a singleton unless the designer says otherwise.
    Description describe(const QString& part) const;
    Description describe(char32_t code) const;

    /// The same, but a Bushou of five strokes or more has its parts too: 音 is 立 over 日.
    Description takeApart(const QString& part) const;

    /// Zero if it is not known.
    int strokeCount(const QString& part) const;

    /// The role of each part in the description of `whole`. All are components if none is its
    /// Bushou.
    std::vector<RadicalRole> roles(const QString& whole, const Description& description) const;

    /// Whether `part` is `whole` or is anywhere in its tree.
    bool contains(const QString& whole, const QString& part) const;

    /// The characters, and all that is anywhere in their trees.
    QSet<QString> partsWithin(const std::vector<char32_t>& characters) const;

    /// Trees are followed no deeper, since the designer's descriptions may run in a circle.
    static constexpr int deepest = 8;

private:
    Description describe(const QString& part, int mostStrokesKeptWhole) const;
    int strokeCount(const QString& part, int depth) const;
    bool contains(const QString& whole, const QString& part, int depth) const;

    QMap<char32_t, QString> own_;
    Region region_;
};

/// Whether a character is read so. Tones count only if `reading` has them; hiragana and katakana
/// are alike.
bool hasReading(char32_t code, const QString& reading);

/// Each ideograph as a word, by its commonest Mandarin reading: 新宋 is Xin Song. Empty if
/// something is left that is not ASCII.
QString inPinyin(const QString& name);

} // namespace zigen
