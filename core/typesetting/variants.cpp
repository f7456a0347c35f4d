#include "core/typesetting/variants.h"

#include "core/base/unicode.h"
#include "core/formats/features/compiled_rules.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/layout/layout_survey.h"
#include "core/han/lexicon.h"
#include "core/model/font_edits.h"
#include "core/typesetting/vertical_forms.h"

#include <QRegularExpression>

namespace zigen {
namespace {

/// OpenType's, in the order of `regionKeys`.
const QStringList regionLanguages{"ZHS", "ZHT", "ZHH", "JAN", "KOR"};
const QString sequenceKind = "sequence";
constexpr int stylisticSets = 20;

/// Those for ideographs come first.
std::vector<char32_t> selectorsFor(char32_t code)
{
    std::vector<char32_t> selectors;
    for (char32_t selector = 0xE0100; selector <= 0xE01EF; ++selector)
        selectors.push_back(selector);
    for (char32_t selector = 0xFE00; selector <= 0xFE0F; ++selector)
        selectors.push_back(selector);
    if (!isIdeograph(code))
        std::ranges::sort(selectors);
    return selectors;
}

/// Each kind or feature, with the glyph that it leads to.
std::vector<std::pair<QString, GlyphId>> ruledVariants(const Font& font, GlyphId id,
                                                       Progress& progress)
{
    std::vector<std::pair<QString, GlyphId>> found;
    const Font ruled = withCompiledRules(font, {id}, RuleUse::Preview, progress).font;
    const ImportedLayout& layout = ruled.info().layout;
    for (const auto& [feature, language, index] :
         layout.knows(id) ? substitutesOf(layout, layout.indexIn(id)) : std::vector<Substitute>()) {
        const QString region = regionKeys().value(regionLanguages.indexOf(language));
        if (font.contains(layout.glyphAt(index)) && feature != "aalt" && feature != "vrt2")
            found.emplace_back(feature == "locl" && !region.isEmpty()
                                   ? region
                                   : (feature + ' ' + language).trimmed(),
                               layout.glyphAt(index));
    }
    if (const auto forms = verticalForms(ruled); forms.contains(id))
        found.emplace_back("vert", forms.at(id));
    return found;
}

/// Puts a line at the start of a feature, which is added if need be.
QString withLineIn(const Font& font, QString text, const QString& tag, const QString& line)
{
    const std::vector<FeatureBlock> blocks = featureBlocks(text);
    if (const auto block = std::ranges::find(blocks, tag, &FeatureBlock::tag);
        block != blocks.end())
        return text.insert(text.indexOf('{', block->from) + 1, "\n    " + line);
    const QString mark = tagsOfLayout(font.info().layout).features.contains(tag)
                             ? QString("    ") + addingMark + '\n'
                             : QString();
    return withFeatureBlocks(
        text, {{tag, "feature " + tag + " {\n" + mark + "    " + line + "\n} " + tag + ';'}});
}

/// Each language has one lookup, which `locl` calls for every script that its text may be in.
QString withRegionalRule(const Font& font, QString text, const QString& language,
                         const QString& rule)
{
    const QString lookup = "forms_" + language;
    if (const auto match = QRegularExpression(R"((?m)^lookup )" + lookup + R"( \{)").match(text);
        match.hasMatch())
        return text.insert(match.capturedEnd(), "\n    " + rule);
    if (const QString scripts = scriptsLackedBy(text); !scripts.isEmpty())
        text.prepend(scripts + (text.isEmpty() ? "" : "\n"));
    text = hasFeature(text, "locl") ? text : withLineIn(font, text, "locl", {});
    const std::vector<FeatureBlock> blocks = featureBlocks(text);
    const FeatureBlock locl = *std::ranges::find(blocks, "locl", &FeatureBlock::tag);
    QString body = text.mid(locl.from, text.lastIndexOf('}', locl.to - 1) - locl.from).trimmed();
    const qsizetype oldSize = body.size();
    QString systems;
    for (const QString script : {"DFLT", "hani", "kana", "hang"}) {
        // Naming a language for a second time would drop what it had.
        const QRegularExpression named(R"(\bscript\s+)" + script +
                                       R"(\s*;(?:(?!\bscript\b)[\s\S])*?\blanguage\s+)" + language +
                                       R"(\b[^;]*;)");
        if (const auto match = named.match(body); match.hasMatch())
            body.insert(match.capturedEnd(), " lookup " + lookup + ';');
        else
            body +=
                "\n    script " + script + "; language " + language + "; lookup " + lookup + ';';
        for (const QString& each : {QString("dflt"), language}) {
            if (!text.contains(QRegularExpression(R"((?m)^[^#\n]*\blanguagesystem\s+)" + script +
                                                  R"(\s+)" + each + R"(\b)")))
                systems += "languagesystem " + script + ' ' + each + ";\n";
        }
    }
    text.replace(locl.from, oldSize,
                 "lookup " + lookup + " {\n    " + rule + "\n} " + lookup + ";\n\n" + body);
    // They must come before any feature, and those of DFLT before the others.
    QStringList all;
    static const QRegularExpression statement(R"((?m)^[ \t]*(languagesystem\s[^;]*;)[ \t]*\n?)");
    for (const QRegularExpressionMatch& match : statement.globalMatch(text + '\n' + systems))
        all << match.captured(1) + '\n';
    std::ranges::stable_sort(all, {}, [](const QString& each) {
        return !each.contains("DFLT") ? 2 : each.contains("dflt") ? 0 : 1;
    });
    const qsizetype first = std::max<qsizetype>(text.indexOf(statement), 0);
    return text.remove(statement).insert(first, all.join(""));
}

GlyphId addCopy(Font& font, GlyphId of, const QString& ending)
{
    Glyph copy;
    copy.shape() = *font.glyph(of);
    copy.name = unusedName(font, font.identity(of).name.left(50) + '.' + ending);
    copy.status = GlyphStatus::InProgress;
    return font.add(copy);
}

GlyphId addSequence(Font& font, GlyphId of, char32_t code, const QString& kind)
{
    const std::vector<char32_t> selectors = selectorsFor(code);
    const auto selector = std::ranges::find_if(selectors, [&](char32_t each) {
        return kind == sequenceKind ? !font.findBySequence({code, each})
                                    : parseCodePoint(kind) == each;
    });
    if (selector == selectors.end())
        throw Error(
            Message::tr("“%1” is no kind of variant. The kinds are %2, and a variation selector.")
                .arg(kind, regionKeys().join(", ") + ", vert, sequence, ss01–ss20"));
    Font trial = font;
    const GlyphId id = addCopy(trial, of, hexDigits(*selector));
    trial.edit(id, [&](Glyph& glyph) { glyph.variationSequences = {{code, *selector}}; });
    font = trial;
    return id;
}

} // namespace

std::optional<char32_t> characterOfVariant(const Font& font, GlyphId id)
{
    const GlyphIdentity& glyph = font.identity(id);
    if (const auto code = glyph.baseCharacter(); code || glyph.depicts)
        return code;
    const QString stem = glyph.name.section('.', 0, 0);
    const auto named = font.findByName(stem);
    return named ? font.identity(*named).character() : codePointOfName(stem);
}

std::vector<CharacterVariant> variantsOf(const Font& font, char32_t code, Progress& progress)
{
    const auto usual = font.findByCodePoint(code);
    if (!usual)
        return {};
    std::vector<CharacterVariant> variants{{*usual, {codePointLabel(code)}}};
    const auto add = [&](GlyphId id, const QString& way) {
        auto entry = std::ranges::find(variants, id, &CharacterVariant::glyph);
        if (entry == variants.end())
            entry = variants.insert(entry, {id, {}});
        if (!entry->ways.contains(way))
            entry->ways << way;
    };
    for (const auto& [kind, id] : ruledVariants(font, *usual, progress))
        add(id, variantKindTitle(kind));
    for (const char32_t selector : selectorsFor(code)) {
        if (const auto id = font.findBySequence({code, selector}))
            add(*id, '+' + hexDigits(selector));
    }
    const QString stem = font.identity(*usual).name + '.';
    for (const GlyphId id : font.glyphIds()) {
        if (const GlyphIdentity& glyph = font.identity(id);
            glyph.name.startsWith(stem) && !glyph.isEncoded() && !font.isRadical(id) &&
            std::ranges::count(variants, id, &CharacterVariant::glyph) == 0)
            add(id, Message::tr("No rule of its own"));
    }
    return variants;
}

QStringList variantKinds()
{
    QStringList kinds = regionKeys() << "vert" << sequenceKind;
    for (int number = 1; number <= stylisticSets; ++number)
        kinds << QString("ss%1").arg(number, 2, 10, QChar('0'));
    return kinds;
}

QString variantKindTitle(const QString& kind)
{
    return QStringList{Message::tr("Mainland China"),
                       Message::tr("Taiwan"),
                       Message::tr("Hong Kong"),
                       Message::tr("Japan"),
                       Message::tr("Korea"),
                       Message::tr("Vertical form"),
                       Message::tr("Variation sequence")}
        .value(variantKinds().indexOf(kind), kind);
}

GlyphId addVariant(Font& font, char32_t code, const QString& kind, Progress& progress)
{
    const auto usual = font.findByCodePoint(code);
    if (!usual)
        throw Error(Message::tr("The font has no glyph “%1”.").arg(characterText(code)));
    if (kind == sequenceKind || !variantKinds().contains(kind))
        return addSequence(font, *usual, code, kind);
    for (const auto& [way, id] : ruledVariants(font, *usual, progress)) {
        if (way == kind)
            throw Error(Message::tr("%1 has that variant already: %2.")
                            .arg(font.identity(*usual).label(), font.identity(id).name));
    }
    const GlyphId id = kind == "vert" ? addVerticalForm(font, *usual) : addCopy(font, *usual, kind);
    const QString rule = "sub " + escaped(featureNameOf(font.identity(*usual))) + " by " +
                         escaped(featureNameOf(font.identity(id))) + ';';
    const QString text = featureText(font);
    // A vertical form needs no more than its name, unless the features spell those out.
    if (regionKeys().contains(kind))
        setFeatures(
            font, withRegionalRule(font, text, regionLanguages[regionKeys().indexOf(kind)], rule));
    else if (kind != "vert" || hasFeature(text, kind))
        setFeatures(font, withLineIn(font, text, kind, rule));
    return id;
}

} // namespace zigen
