#include "core/exchange/tracing.h"

#include "core/geometry/cleanup.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/placement.h"

#include <QProcess>

namespace zigen {
namespace {

// Shares of the traced part's longer side, or of the em.
constexpr double speckSide = 0.012;
constexpr double smoothing = 0.003;
constexpr Ems leastTracedBulge{0.001};
/// A long curve that keeps this close to its chord is the edge of a straight stroke.
constexpr Ems tracedStraightness{0.005};
constexpr Ems shortestStraight{0.08};

/// The sine of a straight stroke's greatest tilt. A stretch of a sweep can be as near its chord.
constexpr double mostTilt = 0.15;

/// Finer than this, a trace follows the grain of the paper. Coarser, it follows the
/// pixels.
constexpr int tracedSide = 1000;

QByteArray runPotrace(const GreyPicture& picture, double threshold, Progress& progress)
{
    const int side = std::max(picture.width, picture.height);
    const double speck = speckSide * side;
    QProcess potrace;
    potrace.start("potrace", {"--svg", "--flat", "--alphamax", "0.9", "--opttolerance",
                              QString::number(smoothing * side), "--blacklevel",
                              QString::number(threshold / 255), "--turdsize",
                              QString::number(std::lround(speck * speck)), "--output", "-", "-"});
    if (!potrace.waitForStarted())
        throw Error(Message::tr("Tracing needs the program Potrace, which is not installed."));
    potrace.write(QString("P5\n%1 %2\n255\n").arg(picture.width).arg(picture.height).toLatin1() +
                  picture.pixels);
    potrace.closeWriteChannel();
    while (!potrace.waitForFinished(50) && potrace.state() != QProcess::NotRunning)
        progress.advance(0);
    if (potrace.exitStatus() != QProcess::NormalExit || potrace.exitCode() != 0)
        throw Error(
            Message::tr("Potrace failed: %1").arg(potrace.readAllStandardError().trimmed()));
    return potrace.readAllStandardOutput();
}

/// Each run of curves that keeps close to one long, level or upright chord becomes that line.
Contour straightened(const Contour& contour, Em em)
{
    const Chain chain = chainOf(contour);
    const auto isStraight = [&](size_t first, size_t last) {
        return std::all_of(
            chain.begin() + first, chain.begin() + last + 1, [&](const Curve& curve) {
                return std::ranges::all_of(std::array{0.25, 0.5, 0.75, 1.0}, [&](double t) {
                    return distanceToLineSegment(curve.at(t), chain[first].start(),
                                                 chain[last].end()) <= tracedStraightness * em;
                });
            });
    };
    Chain result;
    for (size_t first = 0; first < chain.size();) {
        size_t end = first;
        while (end < chain.size() && isStraight(first, end))
            ++end;
        const Vector chord = end > first ? chain[end - 1].end() - chain[first].start() : Vector();
        const bool isEdge =
            chord.length() >= shortestStraight * em &&
            std::min(std::abs(chord.x), std::abs(chord.y)) <= mostTilt * chord.length();
        result.push_back(isEdge ? Curve{1, {chain[first].start(), chain[end - 1].end()}}
                                : chain[first]);
        first = isEdge ? end : first + 1;
    }
    return result.size() < 3 ? contour : contourOf(result, true);
}

/// The drawing with some paper round it.
QRect framedDrawing(const GreyPicture& picture)
{
    const QRect drawn = drawnPart(picture);
    const int margin = 2 + std::max(drawn.width(), drawn.height()) / 20;
    return drawn.isEmpty() ? picture.rect()
                           : (drawn + QMargins(margin, margin, margin, margin)) & picture.rect();
}

/// `placing` takes the box of `part` and that of its ink, and gives the map into the glyph.
template <typename Placing>
Outline trace(const GreyPicture& whole, const QRect& part, const FontInfo& info, Progress& progress,
              Placing placing)
{
    const GreyPicture picture = resampled(whole, part, tracedSide);
    Notices unused;
    const auto threshold = thresholdOf(picture);
    const Drawing drawing = threshold ? readSvg(runPotrace(picture, *threshold, progress),
                                                "Potrace", info, DrawingScale::Page, unused)
                                      : Drawing();
    if (drawing.contours.empty())
        throw Error(Message::tr("The picture has nothing dark enough to trace."));
    const Box em = info.emSquare();
    const Box page{em.min, {em.size().y * picture.width / picture.height, em.max.y}};
    Outline outline = transformed(drawing.contours, placing(page, bounds(drawing.contours)));
    for (Contour& contour : outline) {
        contour = simplified(straightened(contour, info.unitsPerEm), Ems(smoothing) * info.em());
        contour = withExtrema(contour, leastTracedBulge * info.em());
        for (ContourPoint& point : contour.points)
            point.at = rounded(point.at);
    }
    return outline;
}

} // namespace

Outline traceInto(const GreyPicture& picture, const Box& place, const FontInfo& info,
                  Progress& progress)
{
    const QRect part = framedDrawing(picture);
    const Affine toGlyph = mapBetween({{}, {1.0 * picture.width, 1.0 * picture.height}}, place);
    const auto corner = [&](int x, int y) {
        return toGlyph(Point{1.0 * x, 1.0 * picture.height - y});
    };
    const Box target{corner(part.x(), part.y() + part.height()),
                     corner(part.x() + part.width(), part.y())};
    return trace(picture, part, info, progress,
                 [&](const Box& page, const Box&) { return mapBetween(page, target); });
}

Outline traceScan(const GreyPicture& picture, const FontInfo& info, DrawingScale scale,
                  Progress& progress)
{
    constexpr double mostOblong = 1.15;
    const auto [shorter, longer] = std::minmax(picture.width, picture.height);
    const bool isEm = scale != DrawingScale::Face && longer <= mostOblong * shorter;
    return trace(picture, isEm ? picture.rect() : framedDrawing(picture), info, progress,
                 [&](const Box& page, const Box& ink) {
                     return isEm ? Affine::translation(info.emSquare().centre() - page.centre())
                                 : fillingTheFace(ink, info);
                 });
}

} // namespace zigen
