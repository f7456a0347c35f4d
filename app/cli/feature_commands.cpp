#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/editing/punctuation.h"
#include "core/formats/features/compiled_rules.h"
#include "core/formats/features/feature_compiler.h"
#include "core/formats/layout/layout_survey.h"
#include "core/mastering/following.h"
#include "core/typesetting/cjk_features.h"
#include "core/typesetting/variants.h"
#include "core/typesetting/vertical_forms.h"

namespace zigen::cli {
namespace {

QStringList tagsToGenerate(const Arguments& arguments)
{
    QStringList tags;
    for (const QString& tag :
         arguments.values("generate").join(',').split(',', Qt::SkipEmptyParts)) {
        if (!cjkFeatureTags().contains(tag.trimmed()))
            throw UsageError(Text::tr("--%1 takes one of %2, not “%3”.")
                                 .arg("generate", cjkFeatureTags().join(", "), tag));
        tags << tag.trimmed();
    }
    return tags;
}

QStringList labelsOfGlyphs(const Font& font, const std::vector<GlyphId>& glyphs)
{
    QStringList labels;
    for (const GlyphId id : glyphs)
        labels << font.identity(id).label();
    return labels;
}

void changeFeatures(const Arguments& arguments, Progress& progress)
{
    const QStringList tags = tagsToGenerate(arguments);
    MasterProject project(arguments);
    Family family = project.family();
    Notices notices;
    if (arguments.has("make-punctuation"))
        notices << Text::tr("Punctuation drawn, and marked for review: %L1.")
                       .arg(addPunctuation(family, progress).size());
    Font font = family.font(project.master());
    if (arguments.has("load"))
        setFeatures(font, readFeatureFile(arguments.value("load"), arguments.value("encoding")));
    if (arguments.has("make-vertical") || tags.contains("vert")) {
        const std::vector<GlyphId> lacking = lackingVerticalForms(font, progress);
        for (const GlyphId id : arguments.has("make-vertical") ? lacking : std::vector<GlyphId>())
            addVerticalForm(font, id);
        if (arguments.has("make-vertical"))
            notices
                << Text::tr("Vertical forms made, and marked for review: %L1.").arg(lacking.size());
        else if (!lacking.empty())
            notices << Text::tr(
                           "These have no vertical form, and --make-vertical would make one: %1.")
                           .arg(abbreviatedList(labelsOfGlyphs(font, lacking)));
    }
    if (!tags.isEmpty())
        generateFeatures(font, tags, notices, progress);
    try {
        notices << withCompiledText(font, progress).notices;
    } catch (const MissingCompiler& missing) {
        notices << missing.message();
    }
    notices << followEdit(family, project.master(), font, progress);
    project.saveFamily(family, progress);
    tell(notices);
}

void runFeatures(const Arguments& arguments, Progress& progress)
{
    const bool changes = arguments.has("load") || arguments.has("generate") ||
                         arguments.has("make-punctuation") || arguments.has("make-vertical");
    if (changes)
        changeFeatures(arguments, progress);
    if (changes && !arguments.has("json"))
        return;
    const Font font = readAndTell(arguments);
    const QString text = featureText(font);
    if (!arguments.has("json"))
        printResult(text);
    const CompiledRules own = withCompiledText(font, progress);
    if (!changes)
        tell(own.notices);
    if (arguments.has("json"))
        printJson(
            {{"text", text},
             {"features",
              QJsonArray::fromStringList(own.font.info().layout.order
                                             ? tagsOfLayout(own.font.info().layout).features
                                             : QStringList())},
             {"imported", QJsonArray::fromStringList(tagsOfLayout(font.info().layout).features)},
             {"replaced", QJsonArray::fromStringList(replacedFeatures(font, text))}});
}

void runVariants(const Arguments& arguments, Progress& progress)
{
    if (!arguments.has("text") && !arguments.has("chars") && !arguments.has("set"))
        throw UsageError(Text::tr("Name the characters with --text, --chars or --set."));
    if (arguments.has("add")) {
        MasterProject project(arguments);
        Font font = project.font();
        for (const char32_t code : arguments.charactersIn(font))
            addVariant(font, code, arguments.value("add"), progress);
        project.save(font, progress);
    }
    const Font font = readAndTell(arguments);
    QJsonArray list;
    QString text;
    for (const char32_t code : arguments.charactersIn(font)) {
        for (const auto& [id, ways] : variantsOf(font, code, progress)) {
            const QString& name = font.identity(id).name;
            list << QJsonObject{{"char", characterText(code)},
                                {"glyph", name},
                                {"ways", QJsonArray::fromStringList(ways)}};
            text += characterText(code) + '\t' + name + '\t' + ways.join(", ") + '\n';
        }
    }
    if (arguments.has("json"))
        printJson({{"variants", list}});
    else
        printResult(text);
}

} // namespace

Command featuresCommand()
{
    return {
        "features",
        {"PROJECT"},
        Text::tr("Print and check the feature file, load one, or generate features."),
        {{"load", Text::tr("Take this feature file in place of the project's."), "FILE"},
         {"encoding", Text::tr("That of a text file, such as GB18030, Big5 or Shift_JIS."), "NAME"},
         {"generate", Text::tr("Write some of %1 from the ink.").arg(cjkFeatureTags().join(',')),
          "LIST"},
         {"make-punctuation", Text::tr("Draw the full-width punctuation that is missing.")},
         {"make-vertical", Text::tr("Make the missing vertical forms, by turning or moving.")},
         {"json", Text::tr("Print JSON, with the tags of the features.")}},
        runFeatures};
}

Command variantsCommand()
{
    return {"variants",
            {"PROJECT"},
            Text::tr("List all the glyphs of some characters, or add one to each."),
            withCharacterOptions({{"add",
                                   Text::tr("Add a variant: cn, tw, hk, jp, kr, vert, sequence, a "
                                            "selector, or ss01 to ss20."),
                                   "KIND"},
                                  {"json", Text::tr("Print JSON.")}}),
            runVariants};
}

} // namespace zigen::cli
