#include "ui/painting/viewport.h"

#include <QLocale>

namespace zigen::ui {

Viewport Viewport::fitting(const Box& box, const QRectF& area)
{
    constexpr double smallest = 1e-6;
    const double scale = std::min(std::max(area.width(), 1.0) / std::max(box.size().x, smallest),
                                  std::max(area.height(), 1.0) / std::max(box.size().y, smallest));
    return {scale, area.center() - QPointF(box.centre().x, -box.centre().y) * scale};
}

QPainterPath Viewport::path(const Outline& outline, Contours which) const
{
    QPainterPath result;
    result.setFillRule(Qt::WindingFill);
    for (const Contour& contour : outline) {
        const std::vector<Segment> segments = contour.segments();
        if (segments.empty() || (!contour.closed && which == Contours::Closed))
            continue;
        result.moveTo(toView(segments.front().curve.start()));
        for (const Segment& segment : segments) {
            const auto& p = segment.curve.points;
            if (segment.curve.degree == 1)
                result.lineTo(toView(p[1]));
            else if (segment.curve.degree == 2)
                result.quadTo(toView(p[1]), toView(p[2]));
            else
                result.cubicTo(toView(p[1]), toView(p[2]), toView(p[3]));
        }
        if (contour.closed)
            result.closeSubpath();
    }
    return result;
}

QImage imageOf(const Bitmap& bitmap, const QColor& colour)
{
    QImage image(bitmap.width, bitmap.height, QImage::Format_ARGB32_Premultiplied);
    const QRgb rgb = colour.rgb();
    for (int row = 0; row < bitmap.height; ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (int column = 0; column < bitmap.width; ++column)
            pixels[column] =
                qPremultiply(qRgba(qRed(rgb), qGreen(rgb), qBlue(rgb), bitmap.at(column, row)));
    }
    return image;
}

QImage lcdImageOf(const Bitmap& bitmap, const QColor& ink, const QColor& paper)
{
    QImage image(bitmap.width, bitmap.height, QImage::Format_RGB32);
    const auto mix = [](int from, int to, int coverage) {
        return from + (to - from) * coverage / 255;
    };
    for (int i = 0; i < std::ssize(bitmap.subpixels); ++i) {
        const auto [red, green, blue] = bitmap.subpixels[i];
        image.setPixel(i % bitmap.width, i / bitmap.width,
                       qRgb(mix(paper.red(), ink.red(), red),
                            mix(paper.green(), ink.green(), green),
                            mix(paper.blue(), ink.blue(), blue)));
    }
    return image;
}

QString formatUnits(double value)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const double tenths = std::round(value * 10) + 0.0;
    return locale.toString(tenths / 10, 'f', std::fmod(tenths, 10) == 0 ? 0 : 1);
}

} // namespace zigen::ui
