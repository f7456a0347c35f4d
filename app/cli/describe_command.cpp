#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/han/han_data.h"
#include "core/han/lexicon.h"
#include "core/han/own_data.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

QJsonObject characterJson(const Lexicon& lexicon, char32_t code)
{
    const CharacterFacts& facts = characterFacts(code);
    const Description description = lexicon.describe(code);
    const std::vector<RadicalRole> roles = lexicon.roles(characterText(code), description);
    QJsonArray parts;
    for (size_t i = 0; i < description.parts.size(); ++i) {
        parts.append(QJsonObject{{"part", description.parts[i]},
                                 {"position", positionKey(description.positionOf(i))},
                                 {"role", roleKey(roles[i])}});
    }
    return {{"character", characterText(code)},
            {"description", description.text()},
            {"parts", parts},
            {"bushou", facts.radical > 0 ? kangxiRadical(facts.radical) : QString()},
            {"strokes", facts.strokes},
            {"readings", QJsonArray::fromStringList(facts.readings)}};
}

void changeDescriptions(const Arguments& arguments, Progress& progress)
{
    MasterProject project(arguments);
    Font font = project.font();
    Notices notices;
    if (arguments.has("load")) {
        const qsizetype count =
            loadDescriptions(font, arguments.value("load"), notices, arguments.value("encoding"));
        notices << Text::tr("Descriptions loaded: %1.").arg(count);
    }
    if (arguments.has("as")) {
        const auto characters = arguments.characters(font.info().characterLists);
        if (!characters || characters->size() != 1)
            throw UsageError(Text::tr("--as describes one character. Name it with --text."));
        setDescription(font, characters->front(), arguments.value("as").trimmed());
    }
    project.save(font, progress);
    tell(notices);
}

void runDescribe(const Arguments& arguments, Progress& progress)
{
    if (arguments.has("load") || arguments.has("as"))
        return changeDescriptions(arguments, progress);
    requireHanData();
    const Font font = readAndTell(arguments);
    const Lexicon lexicon(font.info());
    QJsonArray characters;
    QString text;
    for (const char32_t code :
         arguments.characters(font.info().characterLists).value_or(font.codePoints())) {
        if (!isIdeograph(code))
            continue;
        const QJsonObject entry = characterJson(lexicon, code);
        characters.append(entry);
        const QString sequence = entry["description"].toString();
        text += QStringList{codePointLabel(code), characterText(code),
                            sequence.isEmpty() ? characterText(code) : sequence}
                    .join('\t') +
                '\n';
    }
    if (arguments.has("json"))
        printJson({{"characters", characters}});
    else
        printResult(text);
}

} // namespace

Command describeCommand()
{
    return {
        "describe",
        {"PROJECT"},
        Text::tr("Print the descriptions of characters, or set the project's own."),
        withCharacterOptions(
            {{"json", Text::tr("Print JSON, with Bushou, strokes and readings.")},
             {"load", Text::tr("Take the descriptions in a BabelStone or CHISE file."), "FILE"},
             {"as", Text::tr("Describe one character so. Empty restores the usual."), "SEQUENCE"}}),
        runDescribe};
}

} // namespace zigen::cli
