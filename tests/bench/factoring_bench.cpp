#include "core/han/lexicon.h"
#include "core/radicals/library.h"
#include "core/radicals/reuse.h"
#include "core/store/project_file.h"
#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/likeness.h"

#include <QTemporaryDir>
#include <QtEndian>

namespace zigen::test {
namespace {

double glyfBytes(const Font& font)
{
    const QByteArray bytes = compileWhole(font, {.hints = false}).bytes;
    return qFromBigEndian<quint32>(bytes.constData() + bytes.indexOf("glyf") + 12);
}

/// Of the characters that have a common part in its usual position, the least share that one edit
/// reaches.
double leastReach(const Font& font)
{
    using enum Position;
    const std::vector<PartVariants> library = radicalLibrary(font);
    const Lexicon lexicon(font.info());
    double least = 100;
    for (const Depiction& wanted : {Depiction{"氵", Left},
                                    {"亻", Left},
                                    {"扌", Left},
                                    {"木", Left},
                                    {"口", Left},
                                    {"艹", Top}}) {
        const auto entry = std::ranges::find_if(library, [&](const PartVariants& each) {
            return each.part == wanted.part && each.position == wanted.position;
        });
        if (entry == library.end())
            return 0;
        const size_t all = std::ranges::count_if(font.codePoints(), [&](char32_t code) {
            const Description description = lexicon.describe(code);
            return !description.parts.empty() && description.parts[0] == wanted.part &&
                   description.positionOf(0) == wanted.position;
        });
        least = std::min(least, 100 - percent(charactersWithout(font, *entry).size(), all));
    }
    return least;
}

bool factorGb2312(const RealFont& real)
{
    const QTemporaryDir folder;
    const QString project = folder.filePath("font.zigen");
    timedCli(
        {"import", real.path, project, "--face", QString::number(real.face), "--set", "gb2312"});
    const Usage usage = timedCli({"factor", project, "--tolerance", "1.5"});
    const Font factored = readProject(project);
    const std::vector<char32_t> codes = factored.codePoints();
    const Font flat = importReal(real, {codes.begin(), codes.end()});

    Progress progress;
    const ReuseReport reuse = reportReuse(factored, factored.glyphIds(), progress);
    const double storage = percent(reuse.storage.storageUnits,
                                   measureFont(flat, flat.glyphIds(), progress).storageUnits);
    const double labelled = percent(reuse.labelled, reuse.splittable);
    const double glyf = 100 * glyfBytes(factored) / glyfBytes(flat);
    const Likeness likeness = likenessOf(flat, factored, codes);
    const double cleanBefore = cleanPercent(flat, spreadOf(codes, 500));
    const double clean = cleanPercent(factored, spreadOf(codes, 500));
    const double reach = leastReach(factored);
    report(QString::asprintf(
        "%s: %s; %zu radicals, reach %.1f%%; storage %.1f%%, glyf %.1f%%, labelled %.1f%%; worst "
        "%.2f, ink %.1f; clean %.1f against %.1f flat",
        real.name, qPrintable(usage.text()), reuse.storage.radicals, reach, storage, glyf, labelled,
        likeness.worst, likeness.ink, clean, cleanBefore));
    return usage.seconds < 120 && usage.megabytes < 1024 && reuse.storage.radicals <= 3300 &&
           reach >= 90 && storage <= 45 && glyf <= 65 && labelled >= 90 && likeness.worst <= 1.8 &&
           likeness.ink <= 3 && clean >= cleanBefore - 1;
}

} // namespace

bool benchFactoring()
{
    bool met = factorGb2312(sungti);
    for (const RealFont& real : {noto, notoSerif})
        met = factorGb2312(real) && met;
    const QTemporaryDir folder;
    const QString project = folder.filePath("font.zigen");
    timedCli({"import", noto.path, project, "--face", QString::number(noto.face)});
    const size_t count = readProject(project).glyphIds().size();
    const Usage usage = timedCli({"factor", project});
    report(QString("All %1 glyphs of %2: %3").arg(count).arg(noto.name, usage.text()));
    return met;
}

} // namespace zigen::test
