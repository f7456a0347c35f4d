#include "core/proof/hint_report.h"

#include "core/proof/preview_font.h"

#include <span>

namespace zigen {
namespace {

/// FreeType prepares each size anew, so glyphs are judged in batches, size by size.
constexpr size_t batchSize = 64;

/// Designs are counted in bins, and those within `likeBins` of each other are alike: widths within
/// 4% of each other, and levels within 0.6% of the em.
constexpr int likeBins = 8;
constexpr double widthBin = 0.005;
constexpr Ems levelBin{0.00075};

/// How often designs of each size got each number of pixels.
class Tally {
public:
    void add(double bin, int pixels) { ++counts_[static_cast<int>(std::lround(bin))][pixels]; }

    void add(const Tally& other)
    {
        for (const auto& [bin, counts] : other.counts_) {
            for (const auto& [pixels, count] : counts)
                counts_[bin][pixels] += count;
        }
    }

    /// Adds to `unusual` those that most of their like disagree with, and to `all` all.
    void count(double& unusual, double& all) const
    {
        for (const auto& [bin, counts] : counts_) {
            std::map<int, int> like;
            int total = 0;
            for (auto near = counts_.lower_bound(bin - likeBins);
                 near != counts_.upper_bound(bin + likeBins); ++near) {
                for (const auto& [pixels, count] : near->second) {
                    like[pixels] += count;
                    total += count;
                }
            }
            for (const auto& [pixels, count] : counts) {
                all += count;
                unusual += 2 * like[pixels] < total ? count : 0;
            }
        }
    }

private:
    std::map<int, std::map<int, int>> counts_;
};

struct Totals {
    /// By size and axis, and by size.
    std::map<std::pair<int, size_t>, Tally> widths;
    std::map<int, Tally> rows;
    std::map<int, Tally> ends;
    double shift = 0;
    double blur = 0;
    double edges = 0;

    void add(const BitmapVerdict& verdict, int ppem)
    {
        for (size_t axis = 0; axis < 2; ++axis) {
            for (const auto& [design, pixels] : verdict.widths[axis])
                widths[{ppem, axis}].add(std::log(design.count()) / widthBin, pixels);
        }
        for (const auto& [design, row] : verdict.outerRows)
            rows[ppem].add(design / levelBin, row);
        for (const auto& [design, row] : verdict.endRows)
            ends[ppem].add(design / levelBin, row);
        shift += verdict.shift.count();
    }

    void add(const Totals& other)
    {
        for (const auto& [key, tally] : other.widths)
            widths[key].add(tally);
        for (const auto& [key, tally] : other.rows)
            rows[key].add(tally);
        for (const auto& [key, tally] : other.ends)
            ends[key].add(tally);
        shift += other.shift;
        blur += other.blur;
        edges += other.edges;
    }
};

double unusualShare(const auto& tallies)
{
    double unusual = 0;
    double all = 0;
    for (const auto& [key, tally] : tallies)
        tally.count(unusual, all);
    return unusual / std::max(all, 1.0);
}

Totals judgeBatch(const Font& font, std::span<HintReport::Entry> entries,
                  const std::optional<HintStandards>& standards, SizeRange sizes)
{
    std::vector<GlyphId> ids;
    std::ranges::transform(entries, std::back_inserter(ids), &HintReport::Entry::id);
    Progress unwatched;
    const PreviewFont preview(font, ids, standards, unwatched);
    std::vector<BitmapJudge> judges;
    judges.reserve(ids.size());
    for (const GlyphId id : ids)
        judges.emplace_back(preview.face(), preview.file().indices.value(id));
    Totals totals;
    for (int ppem = sizes.smallest; ppem <= sizes.largest; ++ppem) {
        for (size_t i = 0; i < judges.size(); ++i) {
            const BitmapVerdict verdict = judges[i].judge(ppem);
            entries[i].faults.push_back(verdict.faults);
            totals.add(verdict, ppem);
        }
        for (const BitmapJudge& judge : judges) {
            for (const Pixels blur : judge.blurs(ppem)) {
                totals.blur += blur.count();
                ++totals.edges;
            }
        }
    }
    return totals;
}

} // namespace

double HintReport::shareWith(std::optional<BitmapFault> fault) const
{
    double count = 0;
    for (const Entry& glyph : glyphs) {
        for (const FaultCounts& faults : glyph.faults)
            count += (fault ? faults.has(*fault) : faults.isClean()) ? 1 : 0;
    }
    return glyphs.empty() ? 0 : count / static_cast<double>(glyphs.size()) / sizes.count();
}

std::optional<int> HintReport::smallestCleanSize(const Entry& glyph) const
{
    const auto clean = std::ranges::find_if(glyph.faults, &FaultCounts::isClean);
    if (clean == glyph.faults.end())
        return std::nullopt;
    return sizes.smallest + static_cast<int>(clean - glyph.faults.begin());
}

std::vector<HintReport::Sample> HintReport::worstBitmaps() const
{
    const auto badness = [](const Sample& each) { return each.faults.total() * each.ppem; };
    std::vector<Sample> worst;
    for (const Entry& glyph : glyphs) {
        Sample found;
        for (int i = 0; i < sizes.count(); ++i)
            found = std::ranges::max(found, Sample{glyph.id, sizes.smallest + i, glyph.faults[i]},
                                     {}, badness);
        if (badness(found) > 0)
            worst.push_back(found);
    }
    std::ranges::stable_sort(worst, std::greater(), badness);
    return worst;
}

HintReport reportHints(const Font& font, const std::vector<GlyphId>& glyphs,
                       const std::optional<HintStandards>& standards, SizeRange sizes,
                       Progress& progress)
{
    HintReport report{sizes, {}};
    for (const GlyphId id : glyphs)
        report.glyphs.push_back({id, {}});
    Totals totals;
    std::mutex mutex;
    runInParallel(
        Message::tr("Judging bitmaps"), (glyphs.size() + batchSize - 1) / batchSize, progress,
        [&](size_t batch) {
            const size_t first = batch * batchSize;
            const Totals own = judgeBatch(
                font,
                std::span(report.glyphs).subspan(first, std::min(batchSize, glyphs.size() - first)),
                standards, sizes);
            const std::scoped_lock lock(mutex);
            totals.add(own);
        });
    report.patchy = unusualShare(totals.widths);
    report.ragged = unusualShare(totals.rows);
    report.wavy = unusualShare(totals.ends);
    report.shift = totals.shift / std::max(1.0, static_cast<double>(glyphs.size()) * sizes.count());
    report.blur = totals.blur / std::max(1.0, totals.edges);
    return report;
}

} // namespace zigen
