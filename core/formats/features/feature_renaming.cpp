#include "core/formats/features/feature_renaming.h"

#include "core/base/error.h"
#include "core/formats/features/feature_text.h"

#include <QSet>
#include <span>

namespace zigen {
namespace {

/// Classes that each hold the last one twice would otherwise fill the memory.
constexpr qsizetype mostClassMembers = 1'000'000;

class FeatureRenamer {
public:
    explicit FeatureRenamer(const Renaming& renaming) : renaming_(renaming) {}

    /// `tokens` end with a semicolon or a brace.
    QString statement(std::span<const FeatureToken> tokens)
    {
        const QString& first = tokens.front().text;
        QString original = first;
        for (const FeatureToken& token : tokens.subspan(1))
            original += token.lead + token.text;
        followLookups(tokens);
        if (tokens.back().text != ";" || !startsGlyphStatement(first))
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
        const QStringList range = renaming_.contains(name) ? QStringList() : namesInRange(name);
        return range.isEmpty() ? QStringList{name} : range;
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
                for (const QString& word :
                     words.replace(" - ", "-").split(' ', Qt::SkipEmptyParts)) {
                    *item.glyphs << membersOf(word);
                    if (item.glyphs->size() > mostClassMembers)
                        throw Error(Message::tr("A class of the features has more than %L1 glyphs.")
                                        .arg(mostClassMembers));
                }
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
            name = escaped(name);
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

QString renamedFeatures(const QString& features, const Renaming& renaming)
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
    return text;
}

} // namespace zigen
