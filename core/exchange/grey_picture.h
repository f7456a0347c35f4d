#pragma once

#include <QByteArray>
#include <QRect>
#include <optional>

namespace zigen {

/// A byte for each pixel, row by row from the top. 0 is black.
struct GreyPicture {
    int width = 0;
    int height = 0;
    QByteArray pixels;

    QRect rect() const { return {0, 0, width, height}; }
};

/// The grey that parts ink from paper best, by Otsu's method, and midway between the two. Nothing
/// if the picture has no ink.
std::optional<double> thresholdOf(const GreyPicture& picture);

/// Where the drawing is, without the dust that lies far from it. Empty if there is none.
QRect drawnPart(const GreyPicture& picture);

/// A part of the picture, with `side` pixels along its longer side.
GreyPicture resampled(const GreyPicture& picture, const QRect& part, int side);

} // namespace zigen
