#include "core/formats/features/feature_text.h"

#include <QRegularExpression>
#include <QSet>

namespace zigen {
namespace {

QStringList namesBetween(const QString& first, const QString& last)
{
    constexpr int mostDigits = 3;
    const auto from = std::ranges::mismatch(first, last).in1 - first.begin();
    const auto tail =
        std::mismatch(first.rbegin(), first.rend(), last.rbegin(), last.rend()).first -
        first.rbegin();
    const qsizetype length = first.size() - from - tail;
    if (first.size() != last.size() || length < 1 || length > mostDigits)
        return {};
    QStringList names;
    const bool isNumber = first[from].isDigit();
    const auto value = [&](const QString& name) {
        return isNumber ? name.mid(from, length).toInt() : name[from].toLatin1();
    };
    for (int i = value(first); i <= value(last); ++i)
        names << QString(first).replace(from, length,
                                        isNumber ? QString::number(i).rightJustified(length, '0')
                                                 : QString(QChar(i)));
    return names;
}

bool mayNameGlyph(const QString& word)
{
    return !word.isEmpty() && !isFeatureKeyword(word) && !word[0].isDigit() &&
           !QStringView(u"@<>()\"[]{};',=-").contains(word[0]);
}

} // namespace

std::vector<FeatureToken> featureTokens(const QString& features)
{
    static const QRegularExpression token(
        R"(((?:\s++|#[^\n]*+)*+)("[^"]*+"|<(?:[^<>]++|<[^<>]*+>)*+>|\([^()]*+\)|[^\s#"<(;{}\[\]',=]++|\S|\z))");
    std::vector<FeatureToken> tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(features))
        tokens.push_back({match.captured(1), match.captured(2)});
    return tokens;
}

QString unescaped(const QString& word)
{
    return word.startsWith('\\') ? word.mid(1) : word;
}

QString escaped(const QString& name)
{
    const bool isWord = name.size() > 1 && std::ranges::all_of(name, [](QChar letter) {
                            return letter.isLetter() && letter.unicode() < 0x80;
                        });
    return isWord ? '\\' + name : name;
}

bool isFeatureKeyword(const QString& word)
{
    static const QSet<QString> keywords{
        "base",         "by",         "cursive", "enum", "enumerate", "from", "ignore",
        "ligComponent", "ligature",   "lookup",  "mark", "markClass", "NULL", "pos",
        "position",     "reversesub", "rsub",    "sub",  "substitute"};
    return keywords.contains(word);
}

bool startsGlyphStatement(const QString& word)
{
    static const QSet<QString> words{"Attach",
                                     "enum",
                                     "enumerate",
                                     "GlyphClassDef",
                                     "ignore",
                                     "LigatureCaretByIndex",
                                     "LigatureCaretByPos",
                                     "lookupflag",
                                     "markClass",
                                     "pos",
                                     "position",
                                     "reversesub",
                                     "rsub",
                                     "sub",
                                     "substitute"};
    return word.startsWith('@') || words.contains(word);
}

QStringList namesInRange(const QString& word)
{
    // Both ends are as long.
    const QString plain = QString(word).remove('\\');
    const qsizetype middle = plain.size() / 2;
    return middle > 0 && plain[middle] == '-'
               ? namesBetween(plain.left(middle), plain.mid(middle + 1))
               : QStringList();
}

QStringList glyphNamesIn(const QString& features,
                         const std::function<bool(const QString&)>& isGlyph)
{
    const std::vector<FeatureToken> tokens = featureTokens(features);
    QStringList names;
    QSet<QString> seen;
    QString first;
    bool inClass = false;
    for (size_t i = 0; i < tokens.size(); ++i) {
        QString word = tokens[i].text;
        if (word == ";" || word == "{" || word == "}" || first.isEmpty()) {
            first = word.size() > 1 ? word : QString();
            continue;
        }
        inClass = word == "[" || (inClass && word != "]");
        if (!startsGlyphStatement(first) || !mayNameGlyph(word) || tokens[i - 1].text == "lookup" ||
            (first == "lookupflag" && !inClass))
            continue;
        if (i + 2 < tokens.size() && tokens[i + 1].text == "-")
            word += '-' + tokens[i + 2].text;
        const QStringList range = isGlyph(unescaped(word)) ? QStringList() : namesInRange(word);
        const bool isRange = !range.isEmpty() && (isGlyph(range.first()) || isGlyph(range.last()));
        for (const QString& name : isRange ? range : QStringList{unescaped(tokens[i].text)}) {
            if (!seen.contains(name))
                seen.insert(names.emplace_back(name));
        }
    }
    return names;
}

QString respelledFeatures(const QString& features, const QHash<QString, QString>& spellings)
{
    if (spellings.isEmpty())
        return features;
    QString text;
    for (const auto& [lead, word] : featureTokens(features))
        text += lead + spellings.value(unescaped(word), word);
    return text;
}

QString withIncludes(const QString& features,
                     const std::function<std::optional<QString>(const QString&, int)>& read)
{
    if (!features.contains("include"))
        return features;
    const std::vector<FeatureToken> tokens = featureTokens(features);
    QString text;
    int line = 1;
    for (size_t i = 0; i < tokens.size(); ++i) {
        line += static_cast<int>(tokens[i].lead.count('\n'));
        text += tokens[i].lead;
        const bool isInclude = tokens[i].text == "include" && tokens[i + 1].text.endsWith(')');
        const auto included =
            isInclude ? read(tokens[i + 1].text.mid(1).chopped(1).trimmed(), line) : std::nullopt;
        text += included.value_or(tokens[i].text);
        line += static_cast<int>(tokens[i].text.count('\n'));
        if (included)
            i += tokens[i + 2].text == ";" ? 2 : 1;
    }
    return text;
}

QString scriptsLackedBy(const QString& features)
{
    QString text;
    if (std::ranges::count(featureTokens(features), "languagesystem", &FeatureToken::text) == 0) {
        for (const char* script : {"DFLT", "bopo", "cyrl", "grek", "hang", "hani", "kana", "latn"})
            text += QString("languagesystem %1 dflt;\n").arg(script);
    }
    return text;
}

std::vector<FeatureBlock> featureBlocks(const QString& features)
{
    const std::vector<FeatureToken> tokens = featureTokens(features);
    std::vector<FeatureBlock> blocks;
    std::optional<FeatureBlock> open;
    qsizetype at = 0;
    int depth = 0;
    for (size_t i = 0; i < tokens.size(); ++i) {
        const QString& word = tokens[i].text;
        at += tokens[i].lead.size();
        if (depth == 0 && !open && word == "feature")
            open = {tokens[i + 1].text, at};
        at += word.size();
        depth += word == "{" ? 1 : word == "}" && depth > 0 ? -1 : 0;
        if (open && ((depth == 0 && word == ";") || word.isEmpty())) {
            blocks.push_back({open->tag, open->from, at});
            open.reset();
        }
    }
    return blocks;
}

bool hasFeature(const QString& features, const QString& tag)
{
    return features.contains(tag) &&
           std::ranges::count(featureBlocks(features), tag, &FeatureBlock::tag) > 0;
}

} // namespace zigen
