// Noto's variable fonts keep the strokes that their designers drew, and have the ink of the flat
// fonts. So they are the truth for Split into Strokes.

#include "core/analysis/analysis_choices.h"
#include "core/base/unicode.h"
#include "core/editing/outline_operation.h"
#include "core/model/resolve.h"
#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "ui/painting/viewport.h"

#include <QPainter>
#include <QTemporaryDir>
#include <bitset>

namespace zigen::test {
namespace {

struct StrokeTrial {
    const char* family;
    const char* weightName;
    int weight;
    int face;
    const char* package;
    double target;
};

constexpr auto strokeTrials = std::to_array<StrokeTrial>({
    {"Sans", "Light", 300, 2, "noto-sans-sc", 96},
    {"Sans", "Regular", 400, 2, "noto-sans-sc", 97},
    {"Sans", "Bold", 700, 2, "noto-sans-sc", 96},
    {"Sans", "Black", 900, 2, "noto-sans-sc", 96},
    {"Sans", "Regular", 400, 0, "noto-sans-jp", 96},
    {"Serif", "Light", 300, 2, "noto-serif-sc", 91},
    {"Serif", "Regular", 400, 2, "noto-serif-sc", 92},
    {"Serif", "Bold", 700, 2, "noto-serif-sc", 91},
    {"Serif", "Black", 900, 2, "noto-serif-sc", 91},
});

/// A package is cut into slices by how common the characters are. These span the GB 2312 ones.
constexpr std::array strokeSlices{116, 108, 100};
constexpr int maskSide = 400;
/// In pixels: 1% of the em.
constexpr double strayingEdge = 3.2;
constexpr size_t mostPiecesOfStroke = 4;

using StrokeMask = std::bitset<size_t{maskSide} * maskSide>;

StrokeMask maskOf(const Outline& outline, double grownBy = 0)
{
    QImage image(maskSide, maskSide, QImage::Format_Alpha8);
    image.fill(0);
    QPainter painter(&image);
    const QPainterPath path = ui::Viewport{0.32, {40, 320}}.path(outline);
    painter.fillPath(path, Qt::black);
    if (grownBy > 0)
        painter.strokePath(
            path, QPen(Qt::black, 2 * grownBy, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.end();
    StrokeMask mask;
    for (size_t i = 0; i < mask.size(); ++i)
        mask[i] = image.constBits()[i] != 0;
    return mask;
}

/// A stroke is found if a few pieces that lie mostly within it cover all of it that is seen.
size_t strokesFound(const Outline& truth, const Outline& pieces)
{
    std::vector<StrokeMask> masks;
    for (const Contour& piece : pieces)
        masks.push_back(maskOf({piece}));
    size_t found = 0;
    for (size_t i = 0; i < truth.size(); ++i) {
        Outline others = truth;
        others.erase(others.begin() + static_cast<ptrdiff_t>(i));
        const StrokeMask stroke = maskOf({truth[i]});
        const StrokeMask seen = stroke & ~maskOf(others);
        std::multimap<size_t, size_t, std::greater<>> within;
        for (size_t k = 0; k < pieces.size(); ++k) {
            if (2 * (masks[k] & stroke).count() > masks[k].count())
                within.emplace((masks[k] & seen).count(), k);
        }
        Outline own;
        for (const auto& entry : within) {
            if (own.size() < mostPiecesOfStroke)
                own.push_back(pieces[entry.second]);
        }
        found += (seen & ~maskOf(own, strayingEdge)).none() ? 1 : 0;
    }
    return found;
}

/// The ideographs that are drawn without counters, as their strokes.
std::map<char32_t, Outline> drawnStrokes(const StrokeTrial& trial, const QTemporaryDir& folder)
{
    const auto run = [](const QString& program, const QStringList& arguments) {
        if (const Outcome outcome = runProgram(program, arguments); outcome.status != 0)
            qFatal("%s failed: %s", qPrintable(program), qPrintable(outcome.err));
    };
    const QString package = QString("@fontsource-variable/") + trial.package;
    run("npm",
        {"install", "--silent", "--ignore-scripts", "--prefix", folder.path(), package + "@5.3.1"});
    std::map<char32_t, Outline> strokes;
    for (const int slice : strokeSlices) {
        const QByteArray instance = folder.filePath("instance.woff2").toUtf8();
        run("/usr/bin/python3",
            {"-m", "fontTools.varLib.instancer", "-q", "-o", instance,
             folder.filePath(QString("node_modules/%1/files/%2-%3-wght-normal.woff2")
                                 .arg(package, trial.package)
                                 .arg(slice)),
             QString("wght=%1").arg(trial.weight)});
        const Font font = importReal({trial.package, instance.constData()});
        for (const char32_t code : font.codePoints()) {
            const Outline outline = resolveOutline(font, *font.findByCodePoint(code));
            if (isIdeograph(code) &&
                std::ranges::all_of(outline, [](auto& c) { return c.area() > 0; }))
                strokes[code] = outline;
        }
    }
    return strokes;
}

} // namespace

bool benchStrokes()
{
    const QTemporaryDir folder;
    bool met = true;
    for (const StrokeTrial& trial : strokeTrials) {
        const std::map<char32_t, Outline> truth = drawnStrokes(trial, folder);
        std::u32string characters;
        for (const auto& entry : truth)
            characters += entry.first;
        const QByteArray path = QString("/usr/share/fonts/opentype/noto/Noto%1CJK-%2.ttc")
                                    .arg(trial.family, trial.weightName)
                                    .toUtf8();
        Font font = importFlat({trial.family, path.constData(), trial.face}, characters);
        Progress progress;
        splitGlyphs(font, font.glyphIds(), styleOf(font).settings.limits, progress);
        std::atomic<size_t> found = 0;
        std::atomic<size_t> strokes = 0;
        std::atomic<size_t> pieces = 0;
        runInParallel({}, characters.size(), progress, [&](size_t i) {
            const Outline split = resolveOutline(font, font.findByCodePoint(characters[i]).value());
            found += strokesFound(truth.at(characters[i]), split);
            strokes += truth.at(characters[i]).size();
            pieces += split.size();
        });
        report(QString::asprintf("%s %s: %zu characters, found %.1f%%, pieces %.2f", trial.package,
                                 trial.weightName, truth.size(), percent(found, strokes),
                                 percent(pieces, strokes) / 100));
        met = met && percent(found, strokes) >= trial.target && percent(pieces, strokes) <= 125;
    }
    return met;
}

} // namespace zigen::test
