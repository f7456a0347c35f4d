#include "core/formats/svg/css_selector.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace zigen {
namespace {

constexpr int idSpecificity = 1'000'000;
constexpr int classSpecificity = 1000;
/// It bounds the depth of parsing and of matching.
constexpr qsizetype longestSelector = 1000;

const QString cssName = R"((?:[-\w\x{80}-\x{10FFFF}]|\\[0-9A-Fa-f]{1,6} ?|\\.)+)";

QString withoutEscapes(QString name)
{
    static const QRegularExpression escape(R"(\\(?:([0-9A-Fa-f]{1,6}) ?|(.)))");
    for (auto match = escape.match(name); match.hasMatch();) {
        const char32_t code = match.captured(1).toUInt(nullptr, 16);
        const QString plain =
            match.hasCaptured(2) ? match.captured(2) : QString::fromUcs4(&code, 1);
        name.replace(match.capturedStart(), match.capturedLength(), plain);
        match = escape.match(name, match.capturedStart() + plain.size());
    }
    return name;
}

CssSelector attributeSelector(const QString& name, const QString& relation, const QString& wanted,
                              Qt::CaseSensitivity cases = Qt::CaseSensitive)
{
    return {[=](const CssNode& node, CssBudget&) {
                const auto found = node.element.attributes.constFind(name);
                if (found == node.element.attributes.cend() || relation.isEmpty())
                    return found != node.element.attributes.cend();
                if (relation == "=")
                    return found->compare(wanted, cases) == 0;
                if (wanted.isEmpty() || !found->contains(wanted, cases))
                    return false;
                return relation == "~="   ? found->simplified().split(' ').contains(wanted, cases)
                       : relation == "|=" ? (*found + '-').startsWith(wanted + '-', cases)
                       : relation == "^=" ? found->startsWith(wanted, cases)
                                          : relation == "*=" || found->endsWith(wanted, cases);
            },
            classSpecificity};
}

/// `formula` is as in “2n+1”.
std::optional<CssSelector> placeSelector(QString formula, bool fromEnd, bool ofType)
{
    static const QRegularExpression spelling(R"(^(?:([-+]?)(\d{0,6})n)?([-+]?\d{1,6})?$)");
    const auto match =
        spelling.match(formula.remove(' ').replace("odd", "2n+1").replace("even", "2n"));
    if (!match.hasMatch() || formula.isEmpty())
        return std::nullopt;
    const int step =
        !formula.contains('n')
            ? 0
            : (match.captured(1) + (match.capturedLength(2) > 0 ? match.captured(2) : "1")).toInt();
    const int first = match.captured(3).toInt();
    return CssSelector{
        [=](const CssNode& node, CssBudget& budget) {
            int place = 1;
            for (size_t i = 0; node.parent && i < node.parent->element.children.size(); ++i) {
                budget.spend();
                const XmlElement& other = node.parent->element.children[i];
                if ((fromEnd ? &other > &node.element : &other < &node.element) &&
                    (!ofType || other.name == node.element.name))
                    ++place;
            }
            return step == 0 ? place == first
                             : (place - first) % step == 0 && (place - first) / step >= 0;
        },
        classSpecificity};
}

CssSelector bothSelectors(CssSelector a, CssSelector b)
{
    const int specificity = a.specificity + b.specificity;
    return {[a = std::move(a), b = std::move(b)](const CssNode& node, CssBudget& budget) {
                return a.matches(node, budget) && b.matches(node, budget);
            },
            specificity};
}

std::optional<CssSelector> pseudoSelector(const QString& name, const QString& argument)
{
    if (name == "not" || name == "is" || name == "where") {
        const std::vector<CssSelector> any = parseSelectors(argument);
        if (any.empty())
            return std::nullopt;
        return CssSelector{
            [any, wanted = name != "not"](const CssNode& node, CssBudget& budget) {
                return std::ranges::any_of(any, [&](const CssSelector& each) {
                           return each.matches(node, budget);
                       }) == wanted;
            },
            name == "where" ? 0 : std::ranges::max(any, {}, &CssSelector::specificity).specificity};
    }
    const bool ofType = name.endsWith("-of-type");
    if (!ofType && !name.endsWith("-child")) {
        // The others are states, such as “hover”.
        return CssSelector{[name](const CssNode& node, CssBudget&) {
                               return name == "root"
                                          ? !node.parent
                                          : name == "empty" && node.element.children.empty();
                           },
                           classSpecificity};
    }
    auto selector =
        placeSelector(name.startsWith("nth-") ? argument : "1", name.contains("last"), ofType);
    if (const auto last = placeSelector("1", true, ofType);
        selector && last && name.startsWith("only-"))
        selector = bothSelectors(*selector, {last->matches, 0});
    return selector;
}

/// Reads one from the start of `text`, which loses it.
std::optional<CssSelector> takeSimpleSelector(QString& text)
{
    static const QRegularExpression named("^(?:(?:\\*|\\w*)\\|)?(\\.|#|::?|)(" + cssName + "|\\*)");
    static const QRegularExpression attribute(
        R"(^\[\s*(?:[\w*]*\|(?!=))?([-\w]+)\s*(?:([~|^$*]?=)\s*(["']?)(.*?)\3\s*(\s[iI])?\s*)?\])");
    if (const auto match = attribute.match(text); match.hasMatch()) {
        text = text.mid(match.capturedLength());
        return attributeSelector(match.captured(1), match.captured(2),
                                 withoutEscapes(match.captured(4)),
                                 match.hasCaptured(5) ? Qt::CaseInsensitive : Qt::CaseSensitive);
    }
    const auto match = named.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const QString kind = match.captured(1);
    const QString name = withoutEscapes(match.captured(2));
    text = text.mid(match.capturedLength());
    if (kind == ".")
        return attributeSelector("class", "~=", name);
    if (kind == "#")
        return CssSelector{attributeSelector("id", "=", name).matches, idSpecificity};
    if (kind.isEmpty())
        return CssSelector{[name](const CssNode& node, CssBudget&) {
                               return name == "*" || node.element.name == name;
                           },
                           name == "*" ? 0 : 1};
    const qsizetype end = text.startsWith('(') ? findOutsideBrackets(text, u")", 1) : -1;
    const QString argument = end < 0 ? QString() : text.mid(1, end - 1);
    text = text.mid(end + 1);
    return pseudoSelector(name.toLower(), argument);
}

/// Matches an element that stands so to one that `other` matches.
CssSelector relativeSelector(const CssSelector& other, QChar combinator)
{
    return {[other, combinator](const CssNode& node, CssBudget& budget) {
                const bool isNearestOnly = combinator == u'>' || combinator == u'+';
                const auto matches = [&](const CssNode& each) {
                    budget.spend();
                    return other.matches(each, budget);
                };
                if (combinator == u'>' || combinator == u' ') {
                    for (const CssNode* each = node.parent; each;
                         each = isNearestOnly ? nullptr : each->parent) {
                        if (matches(*each))
                            return true;
                    }
                    return false;
                }
                for (const XmlElement* each = &node.element;
                     node.parent && each != node.parent->element.children.data();) {
                    if (const bool found = matches({*--each, node.parent}); found || isNearestOnly)
                        return found;
                }
                return false;
            },
            other.specificity};
}

std::optional<CssSelector> parseSelector(QString text)
{
    static const QRegularExpression combinator(R"(^\s*([>+~\s])\s*)");
    std::optional<CssSelector> whole;
    while (!text.isEmpty() && text.size() <= longestSelector) {
        if (const auto match = combinator.match(text); match.hasMatch() && whole) {
            whole = relativeSelector(*whole, (match.captured(1).trimmed() + ' ').front());
            text = text.mid(match.capturedLength());
        }
        const auto simple = takeSimpleSelector(text);
        if (!simple)
            return std::nullopt;
        whole = whole ? bothSelectors(*simple, *whole) : *simple;
    }
    return whole;
}

} // namespace

void CssBudget::spend()
{
    constexpr size_t mostSteps = 30'000'000;
    if (++steps_ > mostSteps)
        throw Error(Message::tr("Its style sheets are too intricate."));
}

std::vector<CssSelector> parseSelectors(const QString& text)
{
    std::vector<CssSelector> selectors;
    for (const QString& each : splitOutsideBrackets(text, u",")) {
        const auto selector = parseSelector(each);
        if (!selector)
            return {};
        selectors.push_back(*selector);
    }
    return selectors;
}

qsizetype findOutsideBrackets(QStringView text, QStringView marks, qsizetype from)
{
    int depth = 0;
    QChar quote;
    for (qsizetype i = from; i < text.size(); ++i) {
        const QChar unit = text[i];
        if (unit == u'\\')
            ++i;
        else if (!quote.isNull())
            quote = unit == quote || unit == u'\n' ? QChar() : quote;
        else if (depth == 0 && marks.contains(unit))
            return i;
        else if (unit == u'"' || unit == u'\'')
            quote = unit;
        else if (QStringView(u"([{").contains(unit))
            ++depth;
        else if (QStringView(u")]}").contains(unit))
            depth = std::max(0, depth - 1);
    }
    return text.size();
}

QStringList splitOutsideBrackets(QStringView text, QStringView marks)
{
    QStringList parts;
    for (qsizetype from = 0; from <= text.size();) {
        const qsizetype end = findOutsideBrackets(text, marks, from);
        parts << text.mid(from, end - from).trimmed().toString();
        from = end + 1;
    }
    return parts;
}

} // namespace zigen
