#include "core/han/lexicon.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/han/han_data.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// Whether a character is one of the forms of a Kangxi radical, as 水 and 氵 are.
bool isBushouForm(const CharacterFacts& facts)
{
    return facts.radical != 0 && facts.residualStrokes <= 0;
}

QString inHiragana(QString text)
{
    for (QChar& sign : text) {
        if (sign >= u'ァ' && sign <= u'ヶ')
            sign = QChar(sign.unicode() - (u'ァ' - u'ぁ'));
    }
    return text;
}

QString withoutTone(const QString& reading)
{
    static const QRegularExpression tone("[\\x{300}\\x{301}\\x{304}\\x{30C}1-6]");
    // As on a pinyin keyboard, v stands for ü.
    return reading.normalized(QString::NormalizationForm_D)
        .remove(tone)
        .normalized(QString::NormalizationForm_C)
        .replace(u'ü', 'v');
}

} // namespace

Region regionOf(const FontInfo& info)
{
    if (info.region != Region::Unspecified)
        return info.region;
    constexpr std::array<std::pair<int, Region>, 4> pages{
        {{18, Region::China}, {17, Region::Japan}, {20, Region::Taiwan}, {19, Region::Korea}}};
    for (const auto& [bit, region] : pages) {
        if ((info.codePages >> bit & 1U) != 0)
            return region;
    }
    return Region::China;
}

QString commonSetOf(Region region)
{
    return std::array{"gb2312", "gb2312", "big5", "big5", "jisx0208", "ksx1001"}.at(
        static_cast<size_t>(region));
}

QStringList regionKeys()
{
    return {"cn", "tw", "hk", "jp", "kr"};
}

QString descriptionFor(const QStringList& choices, Region region)
{
    const QChar letter = QStringLiteral("GGTHJK")[static_cast<int>(region)];
    QString best;
    int bestRank = -1;
    for (const QString& choice : choices) {
        const qsizetype open = choice.lastIndexOf('(');
        const QString regions = open < 0 ? QString() : choice.mid(open + 1);
        // Square brackets mark a region's likely form. X and Z mark other ways to see a character.
        const int rank = regions.section('[', 0, 0).contains(letter)      ? 3
                         : regions.contains(letter)                       ? 2
                         : regions.contains('X') || regions.contains('Z') ? 0
                                                                          : 1;
        if (rank > bestRank) {
            bestRank = rank;
            best = choice.left(open);
        }
    }
    return best;
}

Lexicon::Lexicon(const FontInfo& info) : own_(info.descriptions), region_(regionOf(info)) {}

Description Lexicon::describe(const QString& part) const
{
    return describe(part, std::numeric_limits<int>::max());
}

Description Lexicon::takeApart(const QString& part) const
{
    return describe(part, 4);
}

Description Lexicon::describe(const QString& part, int mostStrokesKeptWhole) const
{
    QString sequence = part;
    if (const char32_t code = characterOfPart(part)) {
        const CharacterFacts& facts = characterFacts(code);
        sequence = own_.value(code);
        if (sequence.isEmpty() && !(isBushouForm(facts) && facts.strokes <= mostStrokesKeptWhole))
            sequence = descriptionFor(facts.descriptions, region_);
    }
    try {
        return sequence.isEmpty() ? Description() : parseDescription(sequence);
    } catch (const Error&) {
        return {}; // A radical's label is free text, and need not be a sequence.
    }
}

Description Lexicon::describe(char32_t code) const
{
    return describe(characterText(code));
}

int Lexicon::strokeCount(const QString& part) const
{
    return strokeCount(part, 0);
}

int Lexicon::strokeCount(const QString& part, int depth) const
{
    const char32_t code = characterOfPart(part);
    if (const int known = characterFacts(code).strokes; known > 0 || depth == deepest)
        return known;
    if (code >= u'㇀' && code <= u'㇥')
        return 1;
    int sum = 0;
    for (const QString& inner : describe(part).parts) {
        const int count = strokeCount(inner, depth + 1);
        if (count == 0)
            return 0;
        sum += count;
    }
    return sum;
}

std::vector<RadicalRole> Lexicon::roles(const QString& whole, const Description& description) const
{
    const CharacterFacts& facts = characterFacts(characterOfPart(whole));
    std::optional<size_t> bushou;
    int leastDoubt = 2;
    for (size_t i = 0; i < description.parts.size() && facts.radical != 0; ++i) {
        const CharacterFacts& part = characterFacts(characterOfPart(description.parts[i]));
        if (!isBushouForm(part))
            continue;
        // One shape may serve two radicals, as 月 and 阝 do. The count of the other strokes tells.
        const int doubt = part.radical == facts.radical
                              ? -1
                              : std::abs(facts.strokes - part.strokes - facts.residualStrokes);
        if (doubt < leastDoubt) {
            leastDoubt = doubt;
            bushou = i;
        }
    }
    const bool inTwo = bushou && description.parts.size() == 2;
    std::vector roles(description.parts.size(),
                      inTwo ? RadicalRole::Shengpang : RadicalRole::Component);
    if (bushou)
        roles[*bushou] = RadicalRole::Bushou;
    return roles;
}

bool Lexicon::contains(const QString& whole, const QString& part) const
{
    return contains(whole, part, 0);
}

bool Lexicon::contains(const QString& whole, const QString& part, int depth) const
{
    return whole == part ||
           (depth < deepest && std::ranges::any_of(takeApart(whole).parts, [&](auto& inner) {
                return contains(inner, part, depth + 1);
            }));
}

QSet<QString> Lexicon::partsWithin(const std::vector<char32_t>& characters) const
{
    QSet<QString> parts;
    QStringList open;
    std::ranges::transform(characters, std::back_inserter(open), characterText);
    while (!open.isEmpty()) {
        if (const QString part = open.takeLast(); !parts.contains(part)) {
            parts.insert(part);
            std::ranges::copy(takeApart(part).inTwo().parts, std::back_inserter(open));
        }
    }
    return parts;
}

QString inPinyin(const QString& name)
{
    QString spelled;
    for (const char32_t code : name.toUcs4()) {
        const QString word = withoutTone(characterFacts(code).readings.value(0));
        spelled +=
            word.isEmpty() ? characterText(code) : ' ' + word.left(1).toUpper() + word.mid(1) + ' ';
    }
    return std::ranges::all_of(spelled, [](QChar c) { return c.unicode() < 0x80; })
               ? spelled.simplified()
               : QString();
}

bool hasReading(char32_t code, const QString& reading)
{
    const QString wanted = inHiragana(reading.toLower());
    return std::ranges::any_of(characterFacts(code).readings, [&](const QString& known) {
        const bool mayMatch = known[0] == wanted[0] || known[0].unicode() > 0x7F;
        return mayMatch && (inHiragana(known) == wanted || withoutTone(known) == wanted);
    });
}

} // namespace zigen
