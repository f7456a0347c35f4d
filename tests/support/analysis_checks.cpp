#include "tests/support/analysis_checks.h"

#include "core/analysis/regularize_glyphs.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/raster/coverage.h"
#include "core/splitting/whole_strokes.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"

namespace zigen::test {
namespace {

constexpr int pixelsPerEm = 320;
constexpr int fieldSide = 400;

/// Coverage, with y going up. What is drawn on it adds up, so shapes that abut leave no seam.
class Field {
public:
    explicit Field(const FontInfo& info)
        : toPixels_(Affine::translation({40, 40}) *
                    Affine::scaling(1.0 * pixelsPerEm / info.unitsPerEm,
                                    1.0 * pixelsPerEm / info.unitsPerEm) *
                    Affine::translation(Point{} - info.emSquare().min))
    {
    }

    Field& draw(const Outline& outline)
    {
        fillCoverage(
            transformed(outline, toPixels_), fieldSide, fieldSide, [this](const CoverageRun& run) {
                for (int& cell : std::span(cells_).subspan(run.y * fieldSide + run.x, run.length))
                    cell = std::min(255, cell + run.coverage);
            });
        return *this;
    }

    bool isBlack(Axis axis, int on, int along) const
    {
        return std::min(on, along) >= 0 && std::max(on, along) < fieldSide &&
               cells_[axis == Axis::Y ? on * fieldSide + along : along * fieldSide + on] > 127;
    }

    bool hasInkOf(const Field& other) const
    {
        double different = 0;
        double ink = 0;
        for (size_t i = 0; i < cells_.size(); ++i) {
            different += std::abs(cells_[i] - other.cells_[i]);
            ink += other.cells_[i];
        }
        return different <= 0.005 * ink;
    }

    Point inUnits(Point pixel) const { return toPixels_.inverted().value()(pixel); }

private:
    Affine toPixels_;
    std::vector<int> cells_ = std::vector<int>(size_t{fieldSide} * fieldSide);
};

/// In pixels: a black run of one place and thickness on every scan line from `from` up to `to`.
struct ScannedStroke {
    int low;
    int high;
    int from;
    int to;
};

/// At most 12% of the em thick, and at least 10% of it long and twice as long as thick.
std::vector<ScannedStroke> scanStrokes(const Field& field, Axis axis)
{
    std::vector<ScannedStroke> found;
    std::map<std::pair<int, int>, int> open;
    for (int along = 0; along <= fieldSide; ++along) {
        std::map<std::pair<int, int>, int> next;
        for (int on = 0; on < fieldSide; ++on) {
            const int low = on;
            while (field.isBlack(axis, on, along))
                ++on;
            if (on > low) {
                const auto run = open.extract({low, on});
                next[{low, on}] = run ? run.mapped() : along;
            }
        }
        for (const auto& [run, from] : open) {
            const int thickness = run.second - run.first;
            if (thickness <= pixelsPerEm * 12 / 100 &&
                along - from >= std::max(pixelsPerEm / 10, 2 * thickness))
                found.push_back({run.first, run.second, from, along});
        }
        open = std::move(next);
    }
    return found;
}

/// Where a horizontal stroke ends, if it does so soon and with nothing but white round it.
std::optional<Point> freeRightEnd(const Field& field, const ScannedStroke& stroke)
{
    const int middle = (stroke.low + stroke.high) / 2;
    int end = stroke.to;
    while (field.isBlack(Axis::Y, middle, end))
        ++end;
    if (end - stroke.to > pixelsPerEm / 5)
        return std::nullopt;
    for (int x = stroke.to - 1; x <= end + 2; ++x) {
        int top = middle;
        while (field.isBlack(Axis::Y, top, x))
            ++top;
        if (field.isBlack(Axis::Y, stroke.low - 3, x) || top - stroke.high > pixelsPerEm / 10)
            return std::nullopt;
    }
    return field.inUnits({end - 2.0, 1.0 * middle});
}

void scoreGlyph(const Font& font, GlyphId id, const AnalysisSettings& settings,
                AnalysisScores& scores, std::mutex& mutex)
{
    const Outline outline = resolveOutline(font, id);
    const Analysis analysis = analyze(outline, settings);
    Field ink(font.info());
    ink.draw(outline);
    Field pieces(font.info());
    for (const BasicStroke& stroke : analysis.decomposition.strokes)
        pieces.draw(stroke.outline);
    const bool united = pieces.hasInkOf(ink);
    // Antialiasing counts coincident edges twice, so these are compared by whole pixels.
    const Box em = font.info().emSquare();
    const bool split = inkDifference(wholeStrokes(outline, settings.limits), outline, em) *
                           em.size().x * em.size().y <=
                       0.005 * std::abs(areaOf(outline));
    const std::array scanned{scanStrokes(ink, Axis::X), scanStrokes(ink, Axis::Y)};

    const std::scoped_lock lock(mutex);
    scores.unions.add(united);
    scores.splits.add(split);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (const ScannedStroke& seen : scanned.at(static_cast<size_t>(axis))) {
            const Point centre = ink.inUnits(
                pointAt(axis, (seen.low + seen.high) / 2.0, (seen.from + seen.to) / 2.0));
            scores.strokes.add(std::ranges::any_of(analysis.strokes, [&](const Stroke& stroke) {
                return stroke.axis == axis && stroke.box().contains(centre);
            }));
            if (const auto end = axis == Axis::Y ? freeRightEnd(ink, seen) : std::nullopt)
                scores.serifs.add(std::ranges::any_of(analysis.serifs, [&](const Serif& serif) {
                    return settings.serifs[serif.definition].name == "song-bar-end" &&
                           serifShape(analysis.outline, serif)
                               .bounds()
                               .grown(em.size().x / 100)
                               .contains(*end);
                }));
        }
    }
}

std::vector<Point*> pointsOf(Outline& outline)
{
    std::vector<Point*> points;
    for (Contour& contour : outline) {
        for (ContourPoint& point : contour.points)
            points.push_back(&point.at);
    }
    return points;
}

bool isLevelAtWidth(const Stroke& stroke, const std::vector<Point*>& points, double width)
{
    const auto levelsOf = [&](const std::vector<int>& edge) {
        Span levels{Box::far, -Box::far};
        for (const int point : edge)
            levels = levels.joined({(*points[point])[stroke.axis], (*points[point])[stroke.axis]});
        return levels;
    };
    const Span low = levelsOf(stroke.lowPoints);
    const Span high = levelsOf(stroke.highPoints);
    return low.length() < 0.01 && high.length() < 0.01 && std::abs(high.low - low.low - width) <= 1;
}

} // namespace

std::vector<GlyphId> ideographsOf(const Font& font, size_t step)
{
    std::vector<GlyphId> ids;
    size_t count = 0;
    for (const char32_t code : font.codePoints()) {
        if (isIdeograph(code) && count++ % step == 0)
            ids.push_back(font.findByCodePoint(code).value());
    }
    return ids;
}

AnalysisScores scoreAnalysis(const Font& font, const std::vector<GlyphId>& glyphs)
{
    const AnalysisSettings settings = styleOf(font).settings;
    AnalysisScores scores;
    std::mutex mutex;
    Progress progress;
    runInParallel({}, glyphs.size(), progress,
                  [&](size_t i) { scoreGlyph(font, glyphs[i], settings, scores, mutex); });
    return scores;
}

RegularizeScores scoreRegularization(const Font& font, const std::vector<GlyphId>& glyphs)
{
    const Limits limits = styleOf(font).settings.limits;
    RegularizeScores scores;
    Dice dice(1);
    Progress progress;
    for (const GlyphId source : glyphs) {
        Outline jittered = resolveOutline(font, source);
        jittered = regularized(jittered, jittered.size(),
                               averageWidths(strokesOf(jittered, limits)), limits);
        const std::vector<Stroke> strokes = regularStrokes(strokesOf(jittered, limits));
        std::set<std::pair<int, Axis>> edgePoints;
        for (const Stroke& stroke : strokes) {
            for (const auto* edge : {&stroke.lowPoints, &stroke.highPoints}) {
                for (const int point : *edge)
                    edgePoints.emplace(point, stroke.axis);
            }
        }
        const std::vector<Point*> points = pointsOf(jittered);
        for (const auto& [point, axis] : edgePoints)
            (*points[point])[axis] += Ems(dice.between(-0.004, 0.004)) * limits.em;

        Font trial(font.info());
        const GlyphId id = addGlyph(trial, "trial", jittered);
        regularizeGlyphs(trial, {id}, {}, limits, progress);
        Glyph once = *trial.glyph(id);
        regularizeGlyphs(trial, {id}, {}, limits, progress);
        scores.settled.add(*trial.glyph(id) == once);
        scores.uncrossed.add(!hasCrossing(once.contours, Ems(0.0001) * limits.em) ||
                             hasCrossing(jittered, 0));
        for (const Stroke& stroke : strokes)
            scores.strokes.add(isLevelAtWidth(stroke, pointsOf(once.contours),
                                              once.strokeWidths.on(stroke.axis).value_or(0)));
    }
    return scores;
}

} // namespace zigen::test
