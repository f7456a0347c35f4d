#pragma once

#include "ui/tools/tool.h"

namespace zigen::ui {

/// A place on a frame that scales it. Each coordinate is 0, 0.5 or 1 of the frame's size.
struct Grip {
    Box frame;
    Vector share;

    Point at() const
    {
        return frame.min + Vector{frame.size().x * share.x, frame.size().y * share.y};
    }
    Point opposite() const { return Grip{frame, Vector{1, 1} - share}.at(); }
    bool isCorner() const { return share.x != 0.5 && share.y != 0.5; }
};

struct Hit {
    enum class Kind { Nothing, Anchor, Point, Grip, Segment, Guide, Radical };

    Kind kind = Kind::Nothing;
    /// What a click there selects.
    Selection parts;
    Grip grip;
    size_t segment = 0;
    double t = 0;

    bool isOnePlace() const { return kind == Kind::Anchor || kind == Kind::Point; }
};

/// What is under the mouse, in the order of `Hit::Kind`.
Hit hitTest(const GlyphEditor& editor, const ToolEvent& event);

/// The eight grips of the selection, each with the place where it is shown. Those of contours stand
/// clear of the points. There are none unless whole contours or radicals are selected.
std::vector<std::pair<Grip, Point>> selectionGrips(const GlyphEditor& editor, double pixel);

} // namespace zigen::ui
