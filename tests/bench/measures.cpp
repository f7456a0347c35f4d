#include "core/hinting/font_standards.h"
#include "core/proof/hint_report.h"
#include "tests/bench/bench.h"
#include "tests/support/programs.h"

#include <cstdio>

namespace zigen::test {

void report(const QString& line)
{
    std::puts(line.toUtf8().constData());
    std::fflush(stdout);
}

QString Usage::text() const
{
    return QString("%1 s, %2 MB").arg(seconds, 0, 'f', seconds < 1 ? 2 : 1).arg(megabytes);
}

Usage timedCli(const QStringList& arguments)
{
    return timed(cliPath(), arguments);
}

Usage timed(const QString& program, const QStringList& arguments)
{
    const Outcome outcome =
        runProgram("/usr/bin/time", QStringList{"-f", "%e %M", program} + arguments);
    if (outcome.status != 0)
        qFatal("%s", qPrintable(outcome.err));
    const QStringList figures = outcome.err.trimmed().section('\n', -1).split(' ');
    return {figures[0].toDouble(), figures[1].toInt() / 1024};
}

double cleanPercent(const Font& font, const std::vector<char32_t>& characters)
{
    std::vector<GlyphId> ids;
    ids.reserve(characters.size());
    for (const char32_t code : characters)
        ids.push_back(font.findByCodePoint(code).value());
    Progress progress;
    return 100 * reportHints(font, ids, standardsOf(font), {}, progress).shareWith({});
}

std::vector<char32_t> spreadOf(const std::vector<char32_t>& all, size_t count)
{
    std::vector<char32_t> some(std::min(count, all.size()));
    for (size_t i = 0; i < some.size(); ++i)
        some[i] = all[i * all.size() / some.size()];
    return some;
}

} // namespace zigen::test
