#include "core/formats/glyphs/source_rules.h"

#include "core/base/files.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/glyphs/source_info.h"
#include "core/model/kerning.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// That of the glyph, or else of the one that its name is made from.
std::optional<char32_t> characterBehind(const SourceGlyph& glyph,
                                        const std::vector<SourceGlyph>& all, const SourceIds& ids)
{
    if (!glyph.identity.codePoints.empty())
        return glyph.identity.codePoints[0];
    const QString stem = glyph.identity.name.section('.', 0, 0).section('_', 0, 0);
    if (ids.contains(stem)) {
        if (const auto& codes = all[static_cast<size_t>(ids[stem]) - 1].identity.codePoints;
            !codes.empty())
            return codes[0];
    }
    return stem.size() > 1 ? codePointOfName(stem) : std::nullopt;
}

bool isLigature(const SourceGlyph& glyph)
{
    static const QRegularExpression joined(R"(^([^._]+_[^._]|f[il]($|\.)))");
    return glyph.subCategory.isEmpty() ? glyph.identity.name.contains(joined)
                                       : glyph.subCategory == "Ligature";
}

/// For a token such as $[name endswith '.sc']. Nothing if it asks about anything but names.
std::optional<QString> namesForPredicate(const QString& predicate,
                                         const std::vector<SourceGlyph>& glyphs)
{
    static const QRegularExpression test(
        R"(^\s*name\s*(endswith|beginswith|contains)\s*["']([^"']*)["']\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = test.match(predicate);
    if (!match.hasMatch())
        return std::nullopt;
    const QChar how = match.captured(1)[0].toLower();
    const QString part = match.captured(2);
    QStringList names;
    for (const SourceGlyph& glyph : glyphs) {
        const QString& name = glyph.identity.name;
        if (glyph.identity.inclusion != Inclusion::Never && (how == 'e'   ? name.endsWith(part)
                                                             : how == 'b' ? name.startsWith(part)
                                                                          : name.contains(part)))
            names << name;
    }
    return names.join(' ');
}

/// Glyphs fills these in before it compiles. One that is not understood stays, and is a fault.
QString withTokensFilled(const QString& code, const QMap<QString, double>& numbers,
                         const std::vector<SourceGlyph>& glyphs)
{
    static const QRegularExpression token(R"(\$\[([^\]$]*+)\]|\$\{(\w++)\}|\$(\w++))");
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(code)) {
        const QString number = match.captured(2) + match.captured(3);
        const auto filled = numbers.contains(number) ? QString::number(std::lround(numbers[number]))
                                                     : namesForPredicate(match.captured(1), glyphs);
        text += code.mid(done, match.capturedStart() - done) + filled.value_or(match.captured());
        done = match.capturedEnd();
        if (text.size() > largestTextFile)
            throw Error(Message::tr("Its features are too long."));
    }
    return text + code.mid(done);
}

/// What is only for a variable font is in a syntax of Glyphs' own.
QString withVariableLinesOff(const QString& code)
{
    QStringList lines = code.split('\n');
    bool isOff = false;
    for (QString& line : lines) {
        const QString plain = line.simplified();
        line.prepend(isOff ? "# " : "");
        isOff = plain == "#ifdef VARIABLE" || (isOff && !plain.startsWith("#endif"));
    }
    return lines.join('\n');
}

QString labelsOf(const TextDict& feature)
{
    QString names;
    const auto add = [&](std::optional<LanguageId> language, QString label) {
        label.replace('\\', "\\005c").replace('"', "\\0022");
        if (language && !label.isEmpty())
            names += QString("    name 3 1 0x%1 \"%2\";\n").arg(*language, 0, 16).arg(label);
    };
    for (const TextPlist& each : feature["labels"].items())
        add(languageIdOf(each.dict()["language"].text()), each.dict()["value"].text());
    if (const QString note = feature["notes"].text().section('\n', 0, 0); note.startsWith("Name: "))
        add(english, note.mid(6));
    const bool isSet = feature.either("tag", "name").text().startsWith("ss");
    return names.isEmpty() || !isSet ? QString() : "featureNames {\n" + names + "};\n";
}

QString featuresOfSource(const TextDict& font)
{
    QString text;
    for (const QString kind : {"classes", "featurePrefixes", "features"}) {
        for (const TextPlist& each : font[kind].items()) {
            const TextDict block = each.dict();
            const QString name = block.either("tag", "name").text();
            QString code = block["code"].text().trimmed() + '\n';
            if (name == "kern" && !code.contains("# Automatic Code"))
                code += "# Automatic Code\n";
            if (kind == "classes")
                code = (name.startsWith('@') ? name : '@' + name) + " = [" + code + "];\n";
            else if (kind == "features")
                code = "feature " + name + " {\n" + labelsOf(block) + code + "} " + name + ";\n";
            if (block["disabled"].number() != 0)
                code = "# " + code.chopped(1).replace('\n', "\n# ") + '\n';
            text += (text.isEmpty() ? "" : "\n") + code;
        }
    }
    return withVariableLinesOff(text);
}

KernPairs pairsOfSource(const TextDict& firsts, TextDirection direction, const SourceIds& ids)
{
    const auto sideOf = [&](const QString& name, PairSide side) -> KernSide {
        constexpr qsizetype prefixSize = 7; // As in @MMK_L_.
        if (name.startsWith("@MMK_"))
            return {{}, kerningGroupPrefix(direction, side) + name.mid(prefixSize)};
        return ids.contains(name) ? KernSide{ids[name]} : KernSide{{}, name};
    };
    KernPairs pairs;
    for (const auto& [first, seconds] : firsts.entries) {
        for (const auto& [second, amount] : seconds.dict().entries)
            pairs[{sideOf(first, PairSide::First), sideOf(second, PairSide::Second)}] =
                amount.number();
    }
    return pairs;
}

} // namespace

bool isNonspacingMark(const SourceGlyph& glyph, const std::vector<SourceGlyph>& all,
                      const SourceIds& ids)
{
    const auto code = characterBehind(glyph, all, ids);
    const bool byNature =
        code ? QChar::category(*code) == QChar::Mark_NonSpacing
             : glyph.identity.name.section('.', 0, 0).section('-', 0, 0).endsWith("comb");
    return (glyph.category.isEmpty() ? byNature : glyph.category == "Mark") &&
           (glyph.subCategory.isEmpty() ? byNature : glyph.subCategory == "Nonspacing");
}

std::optional<char32_t> selectorOfName(const QString& name)
{
    static const QRegularExpression ending(R"(\.uv(\d{3})$)");
    const uint number = ending.match(name).captured(1).toUInt();
    if (number < 1 || number > 256)
        return std::nullopt;
    return number <= 16 ? 0xFE00 + number - 1 : 0xE0100 + number - 17;
}

Rules rulesOfSource(const TextDict& font, const TextDict& master,
                    const std::vector<SourceGlyph>& glyphs, const SourceIds& ids)
{
    QMap<QString, double> numbers;
    const std::vector<double> values = master["numberValues"].numbers();
    for (size_t i = 0; const TextPlist& each : font["numbers"].items())
        numbers[each.dict()["name"].text()] =
            i++ < values.size() ? std::clamp(values[i - 1], -1e6, 1e6) : 0;
    Rules rules;
    takeImportedFeatures(rules, withTokensFilled(featuresOfSource(font), numbers, glyphs), ids);
    for (const SourceGlyph& glyph : glyphs) {
        const GlyphId id = glyph.identity.id;
        for (const QString& group : glyph.groups)
            rules.groups[group] << KernSide{id};
        if (isNonspacingMark(glyph, glyphs, ids) || glyph.subCategory == "Spacing Combining")
            rules.classes[id] = GlyphClass::Mark;
        else if (isLigature(glyph))
            rules.classes[id] = GlyphClass::Ligature;
        rules.reserve(id);
    }
    return rules;
}

Kerning kerningOfSource(const TextDict& font, const QString& master, const SourceIds& ids)
{
    return {pairsOfSource(font.either("kerningLTR", "kerning").dict()[master].dict(),
                          TextDirection::Horizontal, ids),
            pairsOfSource(font.either("kerningVertical", "vertKerning").dict()[master].dict(),
                          TextDirection::Vertical, ids)};
}

} // namespace zigen
