// https://learn.microsoft.com/typography/opentype/spec/name#name-ids

#include "core/model/font_names.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <set>

namespace zigen {
namespace {

constexpr int longestPostScriptName = 63;
constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

const QRegularExpression& notForPostScript()
{
    static const QRegularExpression forbidden(R"([^!-~]|[\[\](){}<>/%])");
    return forbidden;
}

struct LinkedStyle {
    bool bold = false;
    bool italic = false;
    /// What is left of the style's name, such as “Condensed”.
    QString rest;

    QString name() const
    {
        return bold ? (italic ? "Bold Italic" : "Bold") : (italic ? "Italic" : "Regular");
    }
};

LinkedStyle linkedStyleOf(QString style)
{
    static const QRegularExpression italic("italic|oblique|斜[体體]", anyCase);
    static const QRegularExpression bold(
        R"((?<!semi|demi|extra|ultra)(?<!semi.|demi.|extra.|ultra.)\bbold\b|^粗[体體]?$|^太字$)",
        anyCase);
    static const QRegularExpression regular(
        R"(\bregular\b|^(常[规規]|标准|標準|レギュラー|보통)[体體]?$)", anyCase);
    LinkedStyle linked;
    linked.italic = style.contains(italic);
    style = style.remove(italic).trimmed();
    linked.bold = style.contains(bold);
    linked.rest = style.remove(bold).remove(regular).simplified();
    return linked;
}

std::optional<int> weightNamedBy(const QString& style)
{
    // A longer name comes before any that it holds.
    static const auto weights = std::to_array<std::pair<const char*, int>>({{"extralight", 200},
                                                                            {"ultralight", 200},
                                                                            {"semilight", 350},
                                                                            {"demilight", 350},
                                                                            {"semibold", 600},
                                                                            {"demibold", 600},
                                                                            {"extrabold", 800},
                                                                            {"ultrabold", 800},
                                                                            {"thin", 100},
                                                                            {"light", 300},
                                                                            {"medium", 500},
                                                                            {"bold", 700},
                                                                            {"heavy", 900},
                                                                            {"black", 900}});
    const QString letters = style.toLower().remove(' ').remove('-');
    for (const auto& [word, weight] : weights) {
        if (letters.contains(QLatin1String(word)))
            return weight;
    }
    return std::nullopt;
}

QString shortDigest(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).toHex().left(8);
}

/// A digest stands for whatever is not ASCII, so that names that differ only there stay apart.
QString spelledForPostScript(const QString& text, const QRegularExpression& forbidden)
{
    const bool isAscii =
        std::ranges::all_of(text, [](QChar unit) { return unit.unicode() < 0x80; });
    return QString(text).remove(forbidden) + (isAscii ? QString() : shortDigest(text));
}

QString withinPostScriptLength(const QString& name)
{
    return name.size() <= longestPostScriptName
               ? name
               : name.left(longestPostScriptName - 8) + shortDigest(name);
}

QString derivedPostScriptName(const QString& family, const QString& style)
{
    static const QRegularExpression unusual("[^A-Za-z0-9._-]");
    const QString stem = QString(family).remove(unusual).isEmpty()
                             ? "Font" + shortDigest(family)
                             : spelledForPostScript(family, unusual);
    return withinPostScriptLength(stem + '-' + spelledForPostScript(style, unusual));
}

bool isValidPostScriptName(const QString& name)
{
    return name.size() <= longestPostScriptName && !name.contains(notForPostScript());
}

/// Gives the English name, which is made from another language's or from `fallback` if need be.
QString supplyName(FontInfo& info, NameId id, const QString& fallback)
{
    const QString given = info.name(id);
    return info.names[{id, english}] = given.isEmpty() ? fallback : given;
}

void supplyFamilyAndStyle(FontInfo& info)
{
    std::erase_if(info.names, [](const auto& entry) { return entry.second.isEmpty(); });
    supplyName(info, NameId::Family, "Untitled");
    supplyName(info, NameId::Style, "Regular");
}

} // namespace

FontInfo withLinkedStyle(FontInfo info)
{
    supplyFamilyAndStyle(info);
    const FontInfo given = info;
    const LinkedStyle style = linkedStyleOf(given.name(NameId::Style));
    info.fsSelection &= ~(italicSelection | boldSelection | regularSelection);
    info.fsSelection |= (style.bold ? boldSelection : 0) | (style.italic ? italicSelection : 0) |
                        (style.bold || style.italic ? 0 : regularSelection);
    info.names[{NameId::Style, english}] = style.name();
    if (style.rest.isEmpty())
        return info;

    std::set<LanguageId> languages;
    for (const auto& [key, text] : given.names) {
        if (key.first == NameId::Family || key.first == NameId::Style)
            languages.insert(key.second);
    }
    for (const LanguageId language : languages) {
        const auto nameOf = [&](NameId id) {
            const auto found = given.names.find({id, language});
            return found == given.names.end() ? given.name(id) : found->second;
        };
        const QString own = linkedStyleOf(nameOf(NameId::Style)).rest;
        const QString ending = ' ' + (own.isEmpty() ? style.rest : own);
        QString family = nameOf(NameId::Family);
        family.chop(family.endsWith(ending, Qt::CaseInsensitive) ? ending.size() : 0);
        info.names.try_emplace({NameId::TypographicFamily, language}, family);
        info.names.try_emplace({NameId::TypographicStyle, language}, nameOf(NameId::Style));
        info.names[{NameId::Family, language}] = family + ending;
        info.names[{NameId::Style, language}] = style.name();
    }
    return info;
}

FontInfo withCompleteNames(FontInfo info, Notices& notices)
{
    info = withLinkedStyle(std::move(info));
    const auto preferred = [&](NameId id, NameId otherwise) {
        return info.name(info.name(NameId::TypographicStyle).isEmpty() || info.name(id).isEmpty()
                             ? otherwise
                             : id);
    };
    const QString family = preferred(NameId::TypographicFamily, NameId::Family);
    const QString style = preferred(NameId::TypographicStyle, NameId::Style);

    QString postScript = supplyName(info, NameId::PostScript, derivedPostScriptName(family, style));
    if (!isValidPostScriptName(postScript)) {
        const QString typed = postScript;
        postScript = withinPostScriptLength(spelledForPostScript(typed, notForPostScript()));
        postScript = postScript.isEmpty() ? derivedPostScriptName(family, style) : postScript;
        notices << Message::tr("“%1” cannot be a PostScript name, so the font has “%2”.")
                       .arg(typed, postScript);
    }
    for (auto& [key, text] : info.names)
        text = key.first == NameId::PostScript ? postScript : text;

    const QString version = QString::number(info.version, 'f', 3);
    supplyName(info, NameId::FullName, style == "Regular" ? family : family + ' ' + style);
    supplyName(info, NameId::Version, "Version " + version);
    supplyName(info, NameId::UniqueId, version + ';' + info.vendor + ';' + postScript);
    if (const auto weight = weightNamedBy(style + info.name(NameId::Style));
        weight && info.weightClass == FontInfo().weightClass) {
        info.weightClass = *weight;
        notices << Message::tr(
                       "The weight class is %1, to suit the style “%2”. Font Info can set another.")
                       .arg(QString::number(*weight), style);
    }
    return info;
}

void requireValidPostScriptName(const QString& name)
{
    if (!isValidPostScriptName(name))
        throw Error(
            Message::tr("“%1” cannot be a PostScript name. That has at most 63 ASCII letters, "
                        "digits and signs, with no space and none of %2")
                .arg(name, "[](){}<>/%"));
}

} // namespace zigen
