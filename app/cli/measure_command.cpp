#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/proof/glyph_measures.h"

#include <QJsonArray>

namespace zigen::cli {
namespace {

void runMeasure(const Arguments& arguments, Progress& progress)
{
    QStringList keys;
    std::ranges::transform(allMeasures, std::back_inserter(keys), measureKey);
    const Measure order = allMeasures.at(keys.indexOf(arguments.oneOf("by", keys)));
    const Family family = readFamilyAndTell(arguments);
    const Font& font = family.font(chosenMaster(arguments, family));
    QJsonArray list;
    QString text = "glyph\t" + keys.join('\t') + '\n';
    for (const Departure& each : departuresAmong(font, arguments.glyphsIn(font), order, progress)) {
        const GlyphIdentity& glyph = font.identity(each.glyph);
        QJsonObject entry{{"glyph", glyph.name}, {"char", characterText(glyph.codePoints.front())}};
        text += glyph.label();
        for (const Measure measure : allMeasures) {
            entry[measureKey(measure)] = each.in(measure);
            text += '\t' + departureText(measure, each.in(measure));
        }
        list.append(entry);
        text += '\n';
    }
    if (arguments.has("json"))
        printJson({{"glyphs", list}});
    else
        printResult(text);
}

} // namespace

Command measureCommand()
{
    return {
        "measure",
        {"PROJECT"},
        Text::tr(
            "List how far each ideograph is from the font’s usual size, balance and greyness."),
        withCharacterOptions(
            {{"by", Text::tr("Sort by face, inner_square, centre or greyness."), "NAME", "face"},
             {"json", Text::tr("Print JSON.")}}),
        runMeasure};
}

} // namespace zigen::cli
