#include "core/proof/glyph_measures.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/raster/coverage.h"

#include <QLocale>

namespace zigen {
namespace {

constexpr int measuredPpem = 96;
/// Pixels round the em square, for ink that reaches past it.
constexpr int measuredMargin = 12;
constexpr int measuredSide = measuredPpem + 2 * measuredMargin;

constexpr size_t mostSampled = 400;
constexpr size_t peerCount = 25;

bool isIdeographGlyph(const GlyphIdentity& glyph)
{
    return std::ranges::any_of(glyph.codePoints, isIdeograph);
}

double sideOf(const Box& box)
{
    return std::sqrt(box.size().x * box.size().y);
}

} // namespace

QString measureKey(Measure measure)
{
    return std::array{"face", "inner_square", "centre", "greyness"}.at(
        static_cast<size_t>(measure));
}

QString measureTitle(Measure measure)
{
    return std::array{Message::tr("Face"), Message::tr("Inner square"),
                      Message::tr("Centre of gravity"), Message::tr("Greyness")}
        .at(static_cast<size_t>(measure));
}

std::optional<GlyphMeasures> measuresOf(const Outline& outline, const FontInfo& info)
{
    const double scale = PixelScale(measuredPpem, info.em()).perUnit();
    const Point corner = info.emSquare().min - Vector{1, 1} * (measuredMargin / scale);
    std::vector<uint8_t> pixels(size_t{measuredSide} * measuredSide);
    fillCoverage(
        transformed(outline, Affine::scaling(scale, scale) * Affine::translation(Point() - corner)),
        measuredSide, measuredSide, [&](const CoverageRun& run) {
            std::fill_n(&pixels[run.y * measuredSide + run.x], run.length, run.coverage);
        });
    double ink = 0;
    double edge = 0;
    Vector sum;
    Vector squares;
    for (int y = 1; y < measuredSide; ++y) {
        for (int x = 1; x < measuredSide; ++x) {
            const int at = y * measuredSide + x;
            const Vector slope{1.0 * pixels[at] - pixels[at - 1],
                               1.0 * pixels[at] - pixels[at - measuredSide]};
            const Vector place{x + 0.5, y + 0.5};
            edge += slope == Vector() ? 0 : slope.length();
            ink += pixels[at];
            sum = sum + place * pixels[at];
            squares = squares + Vector{place.x * place.x, place.y * place.y} * pixels[at];
        }
    }
    if (ink == 0)
        return std::nullopt;
    const Vector mean = sum * (1 / ink);
    const auto spreadOn = [&](Axis axis) {
        // A pixel's own spread keeps it above zero.
        return std::sqrt(squares[axis] / ink - mean[axis] * mean[axis] + 1.0 / 12);
    };
    const Vector spread{spreadOn(Axis::X), spreadOn(Axis::Y)};
    constexpr double black = 255;
    return GlyphMeasures{
        bounds(outline),
        {corner + (mean - spread) * (1 / scale), corner + (mean + spread) * (1 / scale)},
        ink / black / measuredPpem / measuredPpem,
        Ems(edge / black / measuredPpem)};
}

double departureOf(Measure measure, const GlyphMeasures& own, const GlyphMeasures& usual, Em em)
{
    switch (measure) {
    case Measure::Face:
        return sideOf(own.face) / sideOf(usual.face) - 1;
    case Measure::InnerSquare:
        return sideOf(own.inner) / sideOf(usual.inner) - 1;
    case Measure::Centre:
        return (distance(own.inner.centre(), usual.inner.centre()) / em).count();
    case Measure::Greyness:
        break;
    }
    return own.greyness / usual.greyness - 1;
}

QString departureText(Measure measure, double departure)
{
    const QString sign = measure == Measure::Centre ? "" : departure < 0 ? "−" : "+";
    return sign + QLocale().toString(100 * std::abs(departure), 'f', 1) + '%';
}

UsualMeasures::UsualMeasures(const Font& font)
{
    std::vector<GlyphId> ids = font.glyphIds();
    std::erase_if(ids, [&](GlyphId id) { return !isIdeographGlyph(font.identity(id)); });
    const auto drafts = std::ranges::stable_partition(
        ids, [&](GlyphId id) { return !isComposedDraft(font.identity(id)); });
    if (ids.size() - drafts.size() >= 2 * peerCount)
        ids.erase(drafts.begin(), drafts.end());
    const size_t count = std::min(ids.size(), mostSampled);
    for (size_t i = 0; i < count; ++i) {
        if (const auto found =
                measuresOf(resolveOutline(font, ids[i * ids.size() / count]), font.info()))
            sample_.push_back(*found);
    }
    std::ranges::stable_sort(sample_, {}, &GlyphMeasures::edge);
}

std::optional<GlyphMeasures> UsualMeasures::forPeersOf(const GlyphMeasures& own) const
{
    if (sample_.empty())
        return std::nullopt;
    const size_t count = std::min(peerCount, sample_.size());
    const auto rank = static_cast<size_t>(
        std::ranges::lower_bound(sample_, own.edge, {}, &GlyphMeasures::edge) - sample_.begin());
    const auto peers = std::span(sample_).subspan(
        std::min(rank - std::min(rank, count / 2), sample_.size() - count), count);
    const auto median = [&](const auto& figure) {
        std::vector<double> values;
        std::ranges::transform(peers, std::back_inserter(values), figure);
        std::ranges::sort(values);
        return values[count / 2];
    };
    const auto medianBox = [&](Box GlyphMeasures::*box) {
        Box usual;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            usual.min[axis] =
                median([&](const GlyphMeasures& each) { return (each.*box).min[axis]; });
            usual.max[axis] =
                median([&](const GlyphMeasures& each) { return (each.*box).max[axis]; });
        }
        return usual;
    };
    // The simplest and the densest have peers on one side only, so ink is counted for each em of
    // edge.
    const double greyness =
        median([](const GlyphMeasures& each) { return each.greyness / each.edge.count(); });
    return GlyphMeasures{medianBox(&GlyphMeasures::face), medianBox(&GlyphMeasures::inner),
                         greyness * own.edge.count(), own.edge};
}

std::vector<Departure> departuresAmong(const Font& font, std::vector<GlyphId> glyphs, Measure order,
                                       Progress& progress)
{
    std::erase_if(glyphs, [&](GlyphId id) {
        return !font.contains(id) || !isIdeographGlyph(font.identity(id));
    });
    const UsualMeasures usual(font);
    std::vector<Departure> found(glyphs.size());
    runInParallel(Message::tr("Measuring glyphs"), glyphs.size(), progress, [&](size_t i) {
        const auto own = measuresOf(resolveOutline(font, glyphs[i]), font.info());
        const auto peers = own ? usual.forPeersOf(*own) : std::nullopt;
        if (!own || !peers)
            return;
        found[i].glyph = glyphs[i];
        std::ranges::transform(allMeasures, found[i].by.begin(), [&](Measure measure) {
            return departureOf(measure, *own, *peers, font.info().em());
        });
    });
    std::erase_if(found, [](const Departure& each) { return each.glyph == GlyphId(); });
    std::ranges::stable_sort(found, std::greater(),
                             [order](const Departure& each) { return std::abs(each.in(order)); });
    return found;
}

} // namespace zigen
