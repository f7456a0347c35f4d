#include "ui/tools/hit_test.h"

#include "core/geometry/ink.h"

namespace zigen::ui {
namespace {

constexpr std::array<Vector, 8> gripShares{
    {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}}};
/// In pixels.
constexpr double gripClearance = 14;

/// Keeps the nearest hit that is offered within reach. The later of two as near wins.
struct NearestHit {
    double reach = 0;
    Hit hit;

    void offer(double distance, const std::function<Hit()>& make)
    {
        if (distance <= reach) {
            reach = distance;
            hit = make();
        }
    }
};

Hit plainHit(Hit::Kind kind, Selection parts, Grip grip = {})
{
    return {kind, std::move(parts), grip};
}

void offerPoints(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    const Outline& contours = editor.glyph().contours;
    for (int c = 0; c < std::ssize(contours); ++c) {
        for (int i = 0; i < contours[c].size(); ++i) {
            // Of points in one place, a selected one is meant, or else the one on the curve.
            const double penalty = editor.selection().points.contains({c, i}) ? 0
                                   : contours[c].points[i].isOnCurve()        ? 0.01
                                                                              : 0.02;
            nearest.offer(distance(contours[c].points[i].at, event.at) + penalty * event.pixel,
                          [&] {
                              return plainHit(Hit::Kind::Point, {{{c, i}}, {}, {}});
                          });
        }
    }
}

void offerAnchors(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    for (int i = 0; i < std::ssize(editor.glyph().anchors); ++i)
        nearest.offer(distance(editor.glyph().anchors[i].at, event.at) + 0.005 * event.pixel, [&] {
            return plainHit(Hit::Kind::Anchor, {{}, {}, {}, {i}});
        });
}

void offerGrips(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    for (int i = 0; i < std::ssize(editor.radicals()); ++i) {
        for (const Vector share : std::span(gripShares).first(4)) {
            const Grip grip{editor.radicals()[i].frame, share};
            nearest.offer(distance(grip.at(), event.at), [&] {
                return plainHit(Hit::Kind::Grip, {{}, {i}, {}}, grip);
            });
        }
    }
    for (const auto& shown : selectionGrips(editor, event.pixel))
        nearest.offer(distance(shown.second, event.at),
                      [&] { return plainHit(Hit::Kind::Grip, editor.selection(), shown.first); });
}

void offerSegments(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    const Outline& contours = editor.glyph().contours;
    for (int c = 0; c < std::ssize(contours); ++c) {
        const std::vector<Segment> segments = contours[c].segments();
        for (size_t s = 0; s < segments.size(); ++s) {
            const Curve& curve = segments[s].curve;
            if (!curve.bounds().grown(nearest.reach).contains(event.at))
                continue;
            const double t = curve.nearest(event.at);
            nearest.offer(distance(curve.at(t), event.at), [&] {
                Hit hit{Hit::Kind::Segment, {}, {}, s, t};
                for (const int point : std::span(segments[s].source).first(curve.degree + 1)) {
                    if (point != Segment::implied)
                        hit.parts.points.insert({c, point});
                }
                return hit;
            });
        }
    }
}

void offerGuides(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    for (int i = 0; i < std::ssize(editor.glyph().guides); ++i)
        nearest.offer(distanceToGuide(event.at, editor.glyph().guides[i]), [&] {
            return plainHit(Hit::Kind::Guide, {{}, {}, {i}});
        });
}

/// Ink wins over a bare frame, and a small frame over a large one. In a glyph with contours of its
/// own, the white inside a frame is left for the marquee until the radical is selected.
void offerRadicals(NearestHit& nearest, const GlyphEditor& editor, const ToolEvent& event)
{
    std::pair best(true, Box::far);
    for (int i = 0; i < std::ssize(editor.radicals()); ++i) {
        const auto& [outline, frame] = editor.radicals()[i];
        if (!frame.grown(event.reach() / 2).contains(event.at))
            continue;
        const bool white = !Ink(outline, event.pixel).contains(event.at);
        const bool onFrame = !frame.grown(-event.reach() / 2).contains(event.at);
        const std::pair rank(white, frame.size().x * frame.size().y);
        if (rank <= best && (!white || onFrame || editor.glyph().contours.empty() ||
                             editor.selection().references.contains(i))) {
            best = rank;
            nearest.hit = plainHit(Hit::Kind::Radical, {{}, {i}, {}});
        }
    }
}

} // namespace

Hit hitTest(const GlyphEditor& editor, const ToolEvent& event)
{
    NearestHit nearest{event.reach(), {}};
    // Of an anchor and a point, the nearer is meant. In one place, that is the anchor
    // unless the point is selected.
    offerPoints(nearest, editor, event);
    offerAnchors(nearest, editor, event);
    for (const auto offer : {offerGrips, offerSegments, offerGuides, offerRadicals}) {
        if (nearest.hit.kind == Hit::Kind::Nothing)
            offer(nearest, editor, event);
    }
    return nearest.hit;
}

std::vector<std::pair<Grip, Point>> selectionGrips(const GlyphEditor& editor, double pixel)
{
    const Selection& selection = editor.selection();
    Selection whole{{}, selection.references, {}, selection.anchors};
    for (const int contour : selection.contours())
        whole.addContour(editor.glyph(), contour);
    const Box frame = selectionBounds(editor.font(), editor.glyph(), selection);
    std::vector<std::pair<Grip, Point>> grips;
    if (whole != selection || (selection.points.empty() && selection.references.empty()) ||
        frame.isEmpty() || frame.size().x == 0 || frame.size().y == 0)
        return grips;
    const bool oneRadical = selection.points.empty() && selection.references.size() == 1;
    const Box shown = frame.grown(oneRadical ? 0 : gripClearance * pixel);
    for (const Vector share : gripShares)
        grips.emplace_back(Grip{frame, share}, Grip{shown, share}.at());
    return grips;
}

} // namespace zigen::ui
