#include "core/radicals/reuse.h"

#include "core/base/error.h"
#include "core/han/lexicon.h"
#include "core/model/character_choice.h"
#include "core/radicals/survey.h"

#include <numeric>

namespace zigen {
namespace {

bool refersToPart(const Font& font, const GlyphIdentity& glyph, const QString& part)
{
    return std::ranges::any_of(font.radicalsOf(glyph.id), [&](GlyphId radical) {
        return partDrawnBy(font.identity(radical)) == part;
    });
}

bool isLabelled(const Font& font, const GlyphIdentity& glyph, const Description& description)
{
    const auto hasAll = [&](const Description& each) {
        return std::ranges::all_of(
            each.parts, [&](const QString& part) { return refersToPart(font, glyph, part); });
    };
    return hasAll(description) || hasAll(description.inTwo());
}

void addTable(std::vector<QStringList>& rows, const QString& title, const ReuseReport::Table& table)
{
    QStringList head{Message::tr("Times used")};
    for (size_t i = 0; i < ReuseReport::classCount; ++i)
        head << structureClassTitle(static_cast<StructureClass>(i));
    rows.push_back({title});
    rows.push_back(head << Message::tr("All") << Message::tr("Characters"));
    std::array<size_t, ReuseReport::classCount + 2> totals{};
    const auto addRow = [&](const QString& label, const auto& counts) {
        QStringList& cells = rows.emplace_back(QStringList{label});
        for (const size_t count : counts)
            cells << QString::number(count);
    };
    for (size_t times = 1; times <= table.size(); ++times) {
        const auto& [byClass, radicals, uses] = table[times - 1];
        const std::array counts{byClass[0], byClass[1], byClass[2], byClass[3], radicals, uses};
        std::ranges::transform(totals, counts, totals.begin(), std::plus());
        addRow(QString::number(times) + (times == table.size() ? "+" : ""), counts);
    }
    addRow(Message::tr("Total"), totals);
}

QString shareText(size_t part, size_t whole)
{
    const double share = whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0;
    return Message::tr("%1%").arg(100 * share, 0, 'f', 1);
}

} // namespace

ReuseReport reportReuse(const Font& font, const std::vector<GlyphId>& glyphs, Progress& progress)
{
    const Lexicon lexicon(font.info());
    ReuseReport report;
    report.storage = measureFont(font, glyphs, progress);
    std::map<GlyphId, std::array<size_t, ReuseReport::classCount>> uses;
    progress.begin(Message::tr("Counting the uses of radicals"), glyphs.size());
    for (const GlyphId id : glyphs) {
        progress.advance();
        const GlyphIdentity& glyph = font.identity(id);
        if (!glyph.isEncoded() || !isDrawn(font, id))
            continue;
        const Description description = lexicon.describe(partDrawnBy(glyph));
        const StructureClass kind = classOf(description.structure);
        if (kind == StructureClass::Singleton)
            continue;
        for (const GlyphId radical : font.radicalsOf(id))
            ++uses[radical][static_cast<size_t>(kind)];
        if (!isEnclosure(description.structure)) {
            ++report.splittable;
            report.labelled += isLabelled(font, glyph, description);
        }
    }
    for (const auto& [id, byClass] : uses) {
        const RadicalRole role = font.identity(id).depicts.value_or(Depiction()).role;
        if (role == RadicalRole::Component)
            continue;
        const size_t count = std::accumulate(byClass.begin(), byClass.end(), size_t{0});
        ReuseReport::Table& table = role == RadicalRole::Bushou ? report.bushou : report.shengpang;
        ReuseReport::Row& row = table[std::min(count, table.size()) - 1];
        ++row.byClass[std::ranges::max_element(byClass) - byClass.begin()];
        ++row.radicals;
        row.uses += count;
    }
    return report;
}

std::vector<QStringList> reuseRows(const ReuseReport& report)
{
    const FontStatistics& storage = report.storage;
    std::vector<QStringList> rows{
        {Message::tr("Storage")},
        {Message::tr("Units as stored"), QString::number(storage.storageUnits),
         shareText(storage.storageUnits, storage.flatUnits)},
        {Message::tr("Units if decomposed"), QString::number(storage.flatUnits)},
        {Message::tr("Left-right and top-bottom characters")},
        {Message::tr("Drawn"), QString::number(report.splittable)},
        {Message::tr("All parts labelled"), QString::number(report.labelled),
         shareText(report.labelled, report.splittable)}};
    addTable(rows, roleTitle(RadicalRole::Shengpang), report.shengpang);
    addTable(rows, roleTitle(RadicalRole::Bushou), report.bushou);
    return rows;
}

} // namespace zigen
