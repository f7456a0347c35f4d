#pragma once
// Feature files, read just far enough to know their blocks and where they name glyphs.
// https://adobe-type-tools.github.io/afdko/OpenTypeFeatureFileSpecification.html

#include <QHash>
#include <QStringList>
#include <functional>
#include <optional>
#include <vector>

namespace zigen {

struct FeatureToken {
    /// The spaces and comments before it.
    QString lead;
    /// A word, a sign, or all that stands in quotes, parentheses or angle brackets.
    QString text;
};

/// The last one has no text.
std::vector<FeatureToken> featureTokens(const QString& features);

/// Without the backslash that may stand before a glyph's name.
QString unescaped(const QString& word);
/// With one, if it might be taken for a keyword or a number.
QString escaped(const QString& name);

/// Of those that stand within a rule.
bool isFeatureKeyword(const QString& word);
/// Whether a statement that starts with this word may name glyphs.
bool startsGlyphStatement(const QString& word);

/// The names that “a-z” or “a.01-a.20” stands for. Empty if the word is no range.
QStringList namesInRange(const QString& word);

/// What the text uses as names of glyphs, each once. A word with a hyphen is a range unless
/// `isGlyph` says that it is a name, or that neither end is.
QStringList glyphNamesIn(const QString& features,
                         const std::function<bool(const QString&)>& isGlyph);

/// Puts other words in place of some, and keeps every line where it is.
QString respelledFeatures(const QString& features, const QHash<QString, QString>& spellings);

/// Puts what `read` gives for each included file in the place of its statement, unless that is
/// nothing. It is told the line too, from 1.
QString withIncludes(const QString& features,
                     const std::function<std::optional<QString>(const QString&, int)>& read);

/// The statements that name the scripts of a CJK font, if the text names none of its own.
QString scriptsLackedBy(const QString& features);

struct FeatureBlock {
    QString tag;
    /// From the word “feature” to past the last semicolon.
    qsizetype from = 0;
    qsizetype to = 0;
};

std::vector<FeatureBlock> featureBlocks(const QString& features);
bool hasFeature(const QString& features, const QString& tag);

} // namespace zigen
