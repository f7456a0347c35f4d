#include "core/formats/ufo/feature_text.h"

#include <QRegularExpression>
#include <span>

namespace zigen {
namespace {

struct FeatureToken {
    /// The spaces and comments before it.
    QString lead;
    QString text;
};

/// The last one has no text.
std::vector<FeatureToken> featureTokens(const QByteArray& features)
{
    static const QRegularExpression token(
        R"(((?:\s++|#[^\n]*+)*+)("[^"]*+"|<[^>]*+>|\([^)]*+\)|[^\s#"<(;{}\[\]',=]++|\S|\z))");
    std::vector<FeatureToken> tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(QString::fromUtf8(features)))
        tokens.push_back({match.captured(1), match.captured(2)});
    return tokens;
}

QString unescaped(const QString& word)
{
    return word.startsWith('\\') ? word.mid(1) : word;
}

bool isFeatureKeyword(const QString& word)
{
    static const QStringList keywords{
        "base",         "by",         "cursive", "enum", "enumerate", "from", "ignore",
        "ligComponent", "ligature",   "lookup",  "mark", "markClass", "NULL", "pos",
        "position",     "reversesub", "rsub",    "sub",  "substitute"};
    return keywords.contains(word);
}

/// As “a-z” and “a.01-a.20” stand for.
QStringList namesInRange(const QString& first, const QString& last)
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

class FeatureRenamer {
public:
    explicit FeatureRenamer(const Renaming& renaming) : renaming_(renaming) {}

    /// `tokens` end with a semicolon or a brace.
    QString statement(std::span<const FeatureToken> tokens)
    {
        static const QStringList rules{"Attach",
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
        const QString& first = tokens.front().text;
        QString original = first;
        for (const FeatureToken& token : tokens.subspan(1))
            original += token.lead + token.text;
        followLookups(tokens);
        if (tokens.back().text != ";" || !(rules.contains(first) || first.startsWith('@')))
            return tokens.front().lead + original;

        std::vector<Item> items = itemsOf(tokens);
        if (first.startsWith('@') || first == "markClass")
            define(items, first == "markClass");
        if (!dropEmptiedLookups(items) &&
            std::ranges::none_of(items, [&](const Item& item) { return losesAny(item); })) {
            lookupHasRule_ = lookupHasRule_ || isRule(first);
            return tokens.front().lead + spelled(items, false);
        }
        dropInPairs(items);
        const bool isVoid =
            first != "GlyphClassDef" && std::ranges::any_of(items, [&](const Item& item) {
                return item.glyphs && kept(*item.glyphs).isEmpty();
            });
        lookupHasRule_ = lookupHasRule_ || (isRule(first) && !isVoid);
        return tokens.front().lead + "# " + original.simplified() + '\n' +
               (isVoid ? QString() : spelled(items, true));
    }

private:
    /// A glyph, a class, or any other token.
    struct Item {
        QString lead;
        QString text;
        /// By their old names.
        std::optional<QStringList> glyphs;
        bool isSpelledOut = false;
    };

    static bool isRule(const QString& first)
    {
        return isFeatureKeyword(first) && first != "markClass";
    }

    void followLookups(std::span<const FeatureToken> tokens)
    {
        if (tokens.front().text == "lookup" && tokens.back().text == "{" && tokens.size() > 2) {
            lookup_ = tokens[1].text;
            lookupHasRule_ = false;
        } else if (tokens.back().text == "}" && !lookup_.isEmpty()) {
            if (!lookupHasRule_)
                emptiedLookups_.insert(lookup_);
            lookup_.clear();
        }
    }

    /// A rule may not call on a lookup that has none left. Returns whether it did.
    bool dropEmptiedLookups(std::vector<Item>& items) const
    {
        const size_t count = items.size();
        for (size_t i = count - 1; i-- > 0;) {
            if (items[i].text == "lookup" && emptiedLookups_.contains(items[i + 1].text))
                items.erase(items.begin() + static_cast<ptrdiff_t>(i),
                            items.begin() + static_cast<ptrdiff_t>(i + 2));
        }
        // It still keeps the rules after it from matching.
        if (items.size() < count && std::ranges::count(items, "lookup", &Item::text) == 0)
            items.front().text.prepend("ignore ");
        return items.size() < count;
    }

    QStringList membersOf(const QString& word) const
    {
        const QString name = unescaped(word);
        if (word.startsWith('@'))
            return classes_.value(word, {word});
        for (qsizetype dash = 0;
             !renaming_.contains(name) && (dash = name.indexOf('-', dash + 1)) > 0;) {
            if (QStringList range = namesInRange(name.left(dash), unescaped(name.mid(dash + 1)));
                !range.isEmpty())
                return range;
        }
        return {name};
    }

    std::vector<Item> itemsOf(std::span<const FeatureToken> tokens) const
    {
        std::vector<Item> items{{{}, tokens.front().text, {}}};
        for (size_t i = 1; i < tokens.size(); ++i) {
            const bool isLabel = items.back().text == "lookup";
            Item& item = items.emplace_back(Item{tokens[i].lead, tokens[i].text, {}});
            if (item.text == "[") {
                QString words;
                while (i + 2 < tokens.size() && tokens[i].text != "]") {
                    ++i;
                    item.text += tokens[i].lead + tokens[i].text;
                    words += tokens[i].text == "]" ? QString() : ' ' + tokens[i].text;
                }
                item.glyphs.emplace();
                for (const QString& word : words.replace(" - ", "-").split(' ', Qt::SkipEmptyParts))
                    *item.glyphs << membersOf(word);
            } else if (!isLabel && !isFeatureKeyword(item.text) &&
                       (classes_.contains(item.text) || renaming_.contains(unescaped(item.text)))) {
                item.glyphs = membersOf(item.text);
            }
        }
        return items;
    }

    void define(std::vector<Item>& items, bool isMarkClass)
    {
        // The name comes last, before the semicolon, or first.
        Item& name = isMarkClass ? items[items.size() - 2] : items.front();
        name.glyphs.reset();
        const auto members =
            std::ranges::find_if(items, [](const Item& item) { return item.glyphs.has_value(); });
        const QStringList glyphs = members == items.end() ? QStringList{name.text}
                                                          : members->glyphs.value_or(QStringList());
        classes_[name.text] = isMarkClass ? classes_.value(name.text) + glyphs : glyphs;
    }

    bool isGone(const QString& glyph) const { return renaming_.value(glyph, glyph).isEmpty(); }

    bool losesAny(const Item& item) const
    {
        return item.glyphs && kept(*item.glyphs).size() < item.glyphs->size();
    }

    QStringList kept(QStringList glyphs) const
    {
        glyphs.removeIf([&](const QString& glyph) { return isGone(glyph); });
        return glyphs;
    }

    /// Where one class is replaced by another, member for member, both lose the same places.
    void dropInPairs(std::vector<Item>& items) const
    {
        const auto by = std::ranges::find(items, "by", &Item::text);
        const auto mark = std::ranges::find(items, "'", &Item::text);
        if (by == items.end())
            return;
        Item& from = *(std::min(mark, by) - 1);
        Item& to = *(by + 1);
        if (!from.glyphs || !to.glyphs || from.glyphs->size() != to.glyphs->size() ||
            to.glyphs->size() < 2)
            return;
        from.isSpelledOut = to.isSpelledOut = true;
        for (qsizetype i = from.glyphs->size(); i-- > 0;) {
            if (isGone(from.glyphs->at(i)) || isGone(to.glyphs->at(i))) {
                from.glyphs->removeAt(i);
                to.glyphs->removeAt(i);
            }
        }
    }

    QString spelled(const Item& item) const
    {
        if (!item.glyphs)
            return item.text;
        QStringList names;
        for (const QString& glyph : kept(*item.glyphs))
            names << renaming_.value(glyph, glyph);
        if (!item.isSpelledOut && !names.isEmpty() &&
            (names == item.glyphs || item.text.startsWith('@')))
            return item.text;
        for (QString& name : names)
            name.prepend(name.startsWith('@') ? "" : "\\");
        return item.isSpelledOut || (item.text.startsWith('[') && !names.isEmpty())
                   ? '[' + names.join(' ') + ']'
                   : names.value(0);
    }

    QString spelled(const std::vector<Item>& items, bool onOneLine) const
    {
        QString text;
        for (const Item& item : items)
            text += (onOneLine && !item.lead.isEmpty() ? QString(' ') : item.lead) + spelled(item);
        return text;
    }

    const Renaming& renaming_;
    QHash<QString, QStringList> classes_;
    /// The one that is being defined, if any.
    QString lookup_;
    bool lookupHasRule_ = false;
    QSet<QString> emptiedLookups_;
};

} // namespace

QSet<QString> wordsOfFeatures(const QByteArray& features)
{
    QSet<QString> words;
    for (const FeatureToken& token : featureTokens(features))
        words.insert(unescaped(token.text));
    return words;
}

bool hasFeature(const QByteArray& features, const QString& tag)
{
    const std::vector<FeatureToken> tokens = featureTokens(features);
    return std::ranges::adjacent_find(tokens, [&](const FeatureToken& a, const FeatureToken& b) {
               return a.text == "feature" && b.text == tag;
           }) != tokens.end();
}

QByteArray renamedFeatures(const QByteArray& features, const Renaming& renaming)
{
    const std::vector<FeatureToken> tokens = featureTokens(features);
    FeatureRenamer renamer(renaming);
    QString text;
    for (size_t first = 0, last = 0; last < tokens.size(); ++last) {
        if (const QString& end = tokens[last].text;
            end == ";" || end == "{" || end == "}" || end.isEmpty()) {
            text += renamer.statement(std::span(tokens).subspan(first, last + 1 - first));
            first = last + 1;
        }
    }
    // A file that is not UTF-8 keeps its bytes as long as nothing in it changes.
    return text == QString::fromUtf8(features) ? features : text.toUtf8();
}

} // namespace zigen
