#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/unicode.h"
#include "core/hinting/font_standards.h"
#include "core/model/character_choice.h"
#include "core/proof/hint_report.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace zigen::cli {
namespace {

double inThousandths(double value)
{
    return std::round(value * 1000) / 1000;
}

/// The font-wide figures, under their keys.
std::vector<std::pair<QString, double>> figuresOf(const HintReport& report)
{
    const auto percent = [](double share) { return std::round(share * 1000) / 10; };
    std::vector<std::pair<QString, double>> figures{{"clean", percent(report.shareWith({}))}};
    for (const BitmapFault fault : allBitmapFaults)
        figures.emplace_back(faultKey(fault), percent(report.shareWith(fault)));
    figures.insert(figures.end(), {{"patchy", percent(report.patchy)},
                                   {"ragged", percent(report.ragged)},
                                   {"wavy", percent(report.wavy)},
                                   {"shift", inThousandths(report.shift)},
                                   {"blur", inThousandths(report.blur)}});
    return figures;
}

QString reportAsJson(const Font& font, const HintReport& report,
                     const std::vector<HintReport::Sample>& worst)
{
    const auto character = [&](GlyphId id) {
        const GlyphIdentity& glyph = font.identity(id);
        if (!glyph.codePoints.empty())
            return characterText(glyph.codePoints.front());
        const auto [base, selector] = glyph.variationSequences.at(0);
        return characterText(base) + characterText(selector);
    };
    QJsonObject json;
    for (const auto& [key, value] : figuresOf(report))
        json[key] = value;
    QJsonArray glyphs;
    for (const HintReport::Entry& glyph : report.glyphs) {
        QJsonObject faults;
        for (int i = 0; i < report.sizes.count(); ++i) {
            if (!glyph.faults[i].isClean())
                faults[QString::number(report.sizes.smallest + i)] =
                    QJsonArray::fromStringList(glyph.faults[i].list(faultKey));
        }
        const auto clean = report.smallestCleanSize(glyph);
        glyphs.append(QJsonObject{{"char", character(glyph.id)},
                                  {"smallest_clean", clean ? QJsonValue(*clean) : QJsonValue()},
                                  {"faults", faults}});
    }
    QJsonArray specimens;
    for (const auto& [id, ppem, faults] : worst)
        specimens.append(
            QJsonObject{{"char", character(id)},
                        {"ppem", ppem},
                        {"faults", QJsonArray::fromStringList(faults.list(faultKey))}});
    json["glyphs"] = glyphs;
    json["worst"] = specimens;
    return QJsonDocument(json).toJson();
}

QString reportAsText(const Font& font, const HintReport& report,
                     const std::vector<HintReport::Sample>& worst)
{
    QString text;
    for (const auto& [key, value] : figuresOf(report))
        text += QString("%1 %2\n").arg(key, -8).arg(value);
    text += worst.empty() ? "" : "\n";
    for (const auto& [id, ppem, faults] : worst) {
        const auto clean =
            report.smallestCleanSize(*std::ranges::find(report.glyphs, id, &HintReport::Entry::id));
        text += Text::tr("%1 at %2 ppem: %3. Smallest clean size: %4.")
                    .arg(font.identity(id).label(), QString::number(ppem),
                         faults.list(faultName).join(", "),
                         clean ? QString::number(*clean) : Text::tr("none")) +
                '\n';
    }
    return text;
}

void runHints(const Arguments& arguments, Progress& progress)
{
    constexpr int largestSize = 128;
    SizeRange sizes{arguments.number("from", 1, largestSize)};
    sizes.largest = arguments.number("to", sizes.smallest, largestSize);
    const auto listed = static_cast<size_t>(arguments.number("worst", 0, 1'000'000));
    const Font font = readAndTell(arguments);
    const HintReport report =
        reportHints(font, glyphsOfCharacters(font, arguments.charactersIn(font)),
                    arguments.has("no-hints") ? std::nullopt : std::optional(standardsOf(font)),
                    sizes, progress);
    auto worst = report.worstBitmaps();
    worst.resize(std::min(worst.size(), listed));
    printResult(arguments.has("json") ? reportAsJson(font, report, worst)
                                      : reportAsText(font, report, worst));
}

} // namespace

Command hintsCommand()
{
    return {
        "hints",
        {"PROJECT"},
        Text::tr("Judge the hinted bitmaps, and list the worst."),
        withCharacterOptions(
            {{"from", Text::tr("The smallest size."), "PPEM",
              QString::number(SizeRange{}.smallest)},
             {"to", Text::tr("The largest size."), "PPEM", QString::number(SizeRange{}.largest)},
             {"worst", Text::tr("How many of the worst bitmaps to list."), "N", "20"},
             {"no-hints", Text::tr("Judge the unhinted bitmaps, to compare.")},
             {"json", Text::tr("Print JSON, with every character's faults.")}}),
        runHints};
}

} // namespace zigen::cli
