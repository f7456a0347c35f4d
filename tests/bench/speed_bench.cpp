#include "core/base/unicode.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/excesses.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"

namespace zigen::test {
namespace {

Usage fastestOf(int runs, const std::function<Usage()>& run)
{
    Usage best = run();
    while (--runs > 0)
        best = std::min(best, run(),
                        [](const Usage& a, const Usage& b) { return a.seconds < b.seconds; });
    return best;
}

/// The median milliseconds from changing a glyph until that is on the disk.
double timeSaving(const QString& project)
{
    ProjectFile file(project);
    const GlyphId id = file.font().findByCodePoint(U'一').value();
    std::vector<double> times;
    for (int i = 0; i < 201; ++i) {
        QElapsedTimer timer;
        timer.start();
        Font font = file.font();
        font.edit(id, [i](Glyph& glyph) { glyph.contours[0].points[0].at.x = 20 + i % 2; });
        file.save(font);
        times.push_back(millisecondsOn(timer));
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// Every `step`th glyph of the font, so that each kind of glyph has its share.
Font everyNthGlyph(const Font& whole, size_t step)
{
    Font font = whole;
    const std::vector<GlyphId> ids = whole.glyphIds();
    for (size_t i = 0; i < ids.size(); ++i) {
        if (i % step != 0 && whole.identity(ids[i]).character() != U'一')
            font.remove(ids[i]);
    }
    return font;
}

} // namespace

bool benchSpeed()
{
    const ExchangeFolder folder;
    const QString project = folder.at("font.zigen");
    const Usage peer = fastestOf(3, [] {
        return timed("fontforge",
                     {"-lang=ff", "-c", "Open($1)", noto.path + QString("(Noto Sans CJK SC)")});
    });
    const Usage importing = fastestOf(3, [&] {
        QFile::remove(project);
        return timedCli({"import", noto.path, project, "--face", QString::number(noto.face)});
    });
    const Usage opening = fastestOf(3, [&] { return timed(puppetPath(), {"open", project}); });
    report("FontForge opens Noto Sans SC: " + peer.text());
    report("Import: " + importing.text());
    report("Starting the editor, to a painted grid: " + opening.text());

    const QStringList exporting{"export", project, folder.at("font.ttf")};
    const Usage first = timedCli(exporting);
    Progress progress;
    createProject(folder.at("small.zigen"), everyNthGlyph(readProject(project), 131),
                  IfExists::Refuse, progress);
    const double small = timeSaving(folder.at("small.zigen"));
    const double large = timeSaving(project);
    const Usage second = timedCli(exporting);
    report(QString::asprintf("Saving an edit: %.2f ms at 500 glyphs, and %.2f ms at 65,535", small,
                             large));
    report(QString("The first export: %1; after an edit: %2").arg(first.text(), second.text()));
    return importing.seconds <= 0.4 * peer.seconds && 3 * importing.megabytes <= peer.megabytes &&
           10 * opening.seconds <= peer.seconds && opening.megabytes < 200 &&
           large <= 1.5 * small && 5 * second.seconds <= first.seconds;
}

bool benchScaling()
{
    // Ten times the glyphs may take n log n, which is 12.6 times as long, and a little for noise.
    constexpr double mostGrowth = 14;
    const ExchangeFolder folder;
    const Font whole = importReal(noto);
    Progress progress;
    createProject(folder.at("0.zigen"), everyNthGlyph(whole, 10), IfExists::Refuse, progress);
    createProject(folder.at("1.zigen"), whole, IfExists::Refuse, progress);
    bool met = true;
    // In each, # is the number of the font.
    for (const char* line : {"info #.zigen",
                             "export #.zigen #.ttf --no-cache",
                             "import #.ttf #a.zigen",
                             "export #.zigen #.woff2 --no-cache",
                             "export #.zigen #.ufo",
                             "import #.ufo #b.zigen",
                             "export #.zigen #.pdf",
                             "export #.zigen #.svg",
                             "merge #.zigen #a.zigen --replace",
                             "salvage #.zigen #c.zigen",
                             "check #.zigen",
                             "render #.zigen --ppem 16 -o #.bdf",
                             "hints #.zigen --from 16 --to 16",
                             "analyze #.zigen",
                             "describe #.zigen",
                             "tidy #a.zigen --add-extrema",
                             "regularize #b.zigen",
                             "plan #.zigen --set extb",
                             "compose #c.zigen --set extc",
                             "factor #.zigen",
                             "reuse #.zigen"}) {
        std::array<Usage, 2> usages;
        for (size_t size = 0; size < 2; ++size)
            usages[size] = timedCli(
                QString(line).split(' ').replaceInStrings("#", folder.at(QString::number(size))));
        const double time = usages[1].seconds / std::max(usages[0].seconds, 0.01);
        const double memory = 1.0 * usages[1].megabytes / usages[0].megabytes;
        report(QString("%1: %2, and then %3: %4× and %5×")
                   .arg(line, usages[0].text(), usages[1].text())
                   .arg(time, 0, 'f', 1)
                   .arg(memory, 0, 'f', 1));
        met = met && time <= mostGrowth && memory <= mostGrowth;
    }
    return met;
}

bool benchRefusing()
{
    ExchangeFolder folder;
    bool met = true;
    for (const auto& [name, command, refusal] : excessesIn(folder)) {
        QElapsedTimer timer;
        timer.start();
        const bool refused = runCliInLittleMemory(command).err.contains(refusal);
        report(QString("%1: %2 in %3 ms")
                   .arg(name, refused ? "refused" : "NOT refused")
                   .arg(timer.elapsed()));
        met = met && refused && timer.elapsed() < 1000;
    }
    return met;
}

} // namespace zigen::test
