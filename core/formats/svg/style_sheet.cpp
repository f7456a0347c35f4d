#include "core/formats/svg/style_sheet.h"

#include "core/formats/svg/css_colour.h"
#include "core/formats/svg/svg_path.h"

#include <QRegularExpression>

namespace zigen {
namespace {

struct Declarations {
    CssStyle normal;
    CssStyle important;
};

/// One that a browser cannot read leaves the earlier value in force.
bool isReadable(const QString& property, const QString& value)
{
    static const QRegularExpression deferred(
        R"(^(none|inherit|initial|unset|currentcolor|context-\w+)$|^url\(|var\()",
        QRegularExpression::CaseInsensitiveOption);
    const bool isColour = property == "fill" || property == "stroke" || property == "color";
    return !value.isEmpty() && (!isColour || value.contains(deferred) || parseColour(value));
}

QString withoutCssComments(QString text)
{
    static const QRegularExpression comment(R"(/\*.*?(\*/|$)|<!--|-->)",
                                            QRegularExpression::DotMatchesEverythingOption);
    return text.replace(comment, " ");
}

Declarations declarationsIn(QStringView text)
{
    static const QRegularExpression important(R"(\s*!\s*important$)",
                                              QRegularExpression::CaseInsensitiveOption);
    Declarations found;
    for (const QString& declaration : splitOutsideBrackets(text, u";")) {
        const QString name = declaration.section(':', 0, 0).trimmed();
        const QString property = name.startsWith("--") ? name : name.toLower();
        QString value = declaration.section(':', 1).trimmed();
        CssStyle& style = value.contains(important) ? found.important : found.normal;
        if (isReadable(property, value.remove(important)))
            style[property] = value;
    }
    return found;
}

bool hasMediaFeature(const QString& feature, Vector viewport)
{
    static const QRegularExpression size(
        R"(^(?:(min|max)-)?(width|height)\s*(:|[<>]=?|=)\s*([\d.]+(?:px|r?em|[cm]m|in|pt)?)$)");
    if (const auto match = size.match(feature); match.hasMatch()) {
        const double excess = (match.captured(2) == "width" ? viewport.x : viewport.y) -
                              parseLength(match.captured(4), 0);
        const QString relation = match.captured(1) == "min"   ? ">="
                                 : match.captured(1) == "max" ? "<="
                                                              : match.captured(3).replace(':', '=');
        return relation.contains(excess > 0 ? '>' : excess < 0 ? '<' : '=');
    }
    return QStringList{"color", "prefers-color-scheme:light", "forced-colors:none",
                       viewport.x > viewport.y ? "orientation:landscape" : "orientation:portrait"}
        .contains(QString(feature).remove(' '));
}

bool suitsMedia(const QString& queries, Vector viewport)
{
    return std::ranges::any_of(
        splitOutsideBrackets(queries.toLower().simplified(), u","), [&](const QString& query) {
            const QStringList words = splitOutsideBrackets(query, u" ");
            QList<bool> results;
            for (const QString& word : words) {
                if (word.startsWith('('))
                    results << hasMediaFeature(word.mid(1, word.size() - 2).trimmed(), viewport);
                else if (!QStringList{"", "and", "or", "not", "only"}.contains(word))
                    results << (word == "all" || word == "screen");
            }
            return (words.contains("or") ? results.contains(true) : !results.contains(false)) !=
                   words.contains("not");
        });
}

class Cascade {
public:
    Cascade(const XmlElement& root, Vector viewport) : viewport_(viewport)
    {
        gather(root);
        std::ranges::stable_sort(rules_, {},
                                 [](const Rule& rule) { return rule.selector.specificity; });
        resolve({root});
    }

    const QHash<const XmlElement*, CssStyle>& styles() const { return styles_; }

private:
    struct Rule {
        CssSelector selector;
        Declarations declarations;
    };

    void gather(const XmlElement& element)
    {
        const QString type = element.attributes["type"];
        if (element.name == "style" && (type.isEmpty() || type == "text/css") &&
            suitsMedia(element.attributes["media"], viewport_))
            readSheet(withoutCssComments(element.text), 0);
        for (const XmlElement& child : element.children)
            gather(child);
    }

    void readSheet(QStringView text, int depth)
    {
        constexpr int deepest = 20;
        for (qsizetype from = 0, open = 0;
             (open = findOutsideBrackets(text, u"{;", from)) < text.size();) {
            const QString head = text.mid(from, open - from).trimmed().toString();
            const qsizetype close =
                text[open] == u';' ? open : findOutsideBrackets(text, u"}", open + 1);
            const QStringView body =
                close == open ? QStringView() : text.mid(open + 1, close - open - 1);
            const auto is = [&](const char* rule) {
                return head.startsWith(rule, Qt::CaseInsensitive);
            };
            if (!is("@")) {
                const Declarations declarations = declarationsIn(body);
                for (const CssSelector& selector : parseSelectors(head))
                    rules_.push_back({selector, declarations});
            } else if (depth < deepest &&
                       (is("@layer") || (is("@supports") && !head.contains("not ")) ||
                        (is("@media") && suitsMedia(head.mid(6), viewport_)))) {
                readSheet(body, depth + 1);
            }
            from = close + 1;
        }
    }

    void resolve(const CssNode& node)
    {
        CssStyle style = node.element.attributes;
        for (const char* property : {"fill", "stroke", "color"}) {
            if (style.contains(property) && !isReadable(property, style[property].trimmed()))
                style.remove(property);
        }
        CssStyle important;
        const auto take = [&](const Declarations& declarations) {
            for (qsizetype i = 0; i < declarations.normal.size() + declarations.important.size();
                 ++i)
                budget_.spend();
            style.insert(declarations.normal);
            important.insert(declarations.important);
        };
        for (const Rule& rule : rules_) {
            budget_.spend();
            if (rule.selector.matches(node, budget_))
                take(rule.declarations);
        }
        if (style.contains("style"))
            take(declarationsIn(withoutCssComments(style["style"])));
        style.insert(important);
        styles_.insert(&node.element, style);
        for (const XmlElement& child : node.element.children)
            resolve({child, &node});
    }

    Vector viewport_;
    std::vector<Rule> rules_;
    CssBudget budget_;
    QHash<const XmlElement*, CssStyle> styles_;
};

} // namespace

QHash<const XmlElement*, CssStyle> declaredStyles(const XmlElement& root, Vector viewport)
{
    return Cascade(root, viewport).styles();
}

} // namespace zigen
