#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/analysis/analysis_choices.h"
#include "core/analysis/report.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::cli {
namespace {

/// Results are printed a batch at a time, so that a whole font's are never all in memory.
constexpr size_t charactersPerBatch = 4096;

QString compactJson(const QJsonObject& json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

QString summaryLine(char32_t code, const Analysis& analysis)
{
    return Text::tr("%1 %2  horizontal %3, vertical %4, basic strokes %5, elements %6, serifs %7")
        .arg(codePointLabel(code), QChar::isPrint(code) ? characterText(code) : " ")
        .arg(std::ranges::count(analysis.strokes, Axis::Y, &Stroke::axis))
        .arg(std::ranges::count(analysis.strokes, Axis::X, &Stroke::axis))
        .arg(analysis.decomposition.strokes.size())
        .arg(analysis.elements.size())
        .arg(analysis.serifs.size());
}

void printProfile(const FontProfile& profile, bool asJson)
{
    const QJsonObject json = profileJson(profile);
    const auto list = [&](const char* key) {
        return json[key].toVariant().toStringList().join(' ');
    };
    printResult(
        asJson
            ? compactJson(json) + '\n'
            : Text::tr("Horizontal widths: %1\nVertical widths: %2\nReference lines: %3\n"
                       "Slant angle: %4\n")
                  .arg(list("horizontal_widths"), list("vertical_widths"), list("reference_lines"))
                  .arg(profile.slantAngle));
}

void runAnalyze(const Arguments& arguments, Progress& progress)
{
    const Font font = readAndTell(arguments);
    const AnalysisSettings settings = arguments.analysisSettings(font);
    const bool asJson = arguments.has("json");
    if (arguments.has("profile")) {
        printProfile(profileFont(font, arguments.glyphsIn(font), settings.limits, progress),
                     asJson);
        return;
    }
    const std::vector<char32_t> codes = arguments.charactersIn(font);
    const bool detail = arguments.has("detail");
    printResult(asJson ? "[\n" : "");
    for (size_t first = 0; first < codes.size(); first += charactersPerBatch) {
        std::vector<QString> lines(std::min(charactersPerBatch, codes.size() - first));
        const QString stage = Text::tr("Analysing %1 on, of %2").arg(first + 1).arg(codes.size());
        runInParallel(stage, lines.size(), progress, [&](size_t i) {
            const char32_t code = codes[first + i];
            const Analysis analysis =
                analyze(resolveOutline(font, font.findByCodePoint(code).value()), settings);
            if (!asJson) {
                lines[i] = summaryLine(code, analysis);
                return;
            }
            QJsonObject json = analysisJson(analysis, settings, detail);
            json["char"] = characterText(code);
            lines[i] = compactJson(json) + (first + i + 1 < codes.size() ? "," : "");
        });
        for (const QString& line : lines)
            printResult(line + '\n');
    }
    printResult(asJson ? "]\n" : "");
}

} // namespace

Command analyzeCommand()
{
    return {
        "analyze",
        {"PROJECT"},
        Text::tr("Find each character's strokes, elements, serifs and basic strokes."),
        withCharacterOptions(
            {{"json", Text::tr("Print every finding as JSON.")},
             {"detail", Text::tr("With --json, add points, hidden segments, stems and cuts.")},
             {"profile", Text::tr("Print the font's reference widths, lines and slant instead.")},
             styleOption()}),
        runAnalyze};
}

} // namespace zigen::cli
