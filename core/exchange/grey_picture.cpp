#include "core/exchange/grey_picture.h"

#include <array>
#include <cmath>
#include <deque>
#include <vector>

namespace zigen {
namespace {

/// Ink and paper differ by at least this much, of 255.
constexpr double leastContrast = 40;

struct Blot {
    QRect box;
    qint64 area = 0;
};

/// The connected dark areas.
std::vector<Blot> blotsOf(const GreyPicture& picture, double threshold)
{
    std::vector<bool> isLeft(picture.pixels.size());
    for (qsizetype i = 0; i < picture.pixels.size(); ++i)
        isLeft[i] = static_cast<uint8_t>(picture.pixels[i]) < threshold;
    const auto take = [&](QPoint p) {
        const qsizetype at = qsizetype{p.y()} * picture.width + p.x();
        if (!picture.rect().contains(p) || !isLeft[at])
            return false;
        isLeft[at] = false;
        return true;
    };
    std::vector<Blot> blots;
    std::deque<QPoint> waiting;
    for (qsizetype i = 0; i < picture.pixels.size(); ++i) {
        if (!isLeft[i])
            continue;
        isLeft[i] = false;
        Blot blot;
        for (waiting.emplace_back(i % picture.width, i / picture.width); !waiting.empty();
             waiting.pop_front()) {
            const QPoint p = waiting.front();
            blot = {blot.box | QRect(p, p), blot.area + 1};
            for (const QPoint step : {QPoint(1, 0), QPoint(-1, 0), QPoint(0, 1), QPoint(0, -1)}) {
                if (take(p + step))
                    waiting.push_back(p + step);
            }
        }
        // Anything smaller is grain.
        if (constexpr qint64 leastArea = 4; blot.area >= leastArea)
            blots.push_back(blot);
    }
    return blots;
}

/// Scales the rows to `count` pixels each, and turns them into columns.
GreyPicture scaledAndTransposed(const GreyPicture& picture, const QRect& part, int count)
{
    const double step = 1.0 * part.width() / count;
    const double reach = std::max(1.0, step);
    GreyPicture result{part.height(), count, QByteArray(qsizetype{count} * part.height(), '\0')};
    for (int y = 0; y < part.height(); ++y) {
        const char* row =
            picture.pixels.constData() + qsizetype{part.top() + y} * picture.width + part.left();
        for (int i = 0; i < count; ++i) {
            // The mean over a window that is never narrower than a pixel.
            const double from = std::max(0.0, (i + 0.5) * step - reach / 2);
            const double to = std::min<double>(part.width(), (i + 0.5) * step + reach / 2);
            double sum = 0;
            for (int x = static_cast<int>(from); x < to; ++x)
                sum += static_cast<uint8_t>(row[x]) *
                       (std::min(to, x + 1.0) - std::max<double>(from, x));
            result.pixels[qsizetype{i} * part.height() + y] =
                static_cast<char>(std::lround(sum / (to - from)));
        }
    }
    return result;
}

} // namespace

std::optional<double> thresholdOf(const GreyPicture& picture)
{
    std::array<double, 256> counts{};
    double sum = 0;
    for (const char pixel : picture.pixels) {
        ++counts[static_cast<uint8_t>(pixel)];
        sum += static_cast<uint8_t>(pixel);
    }
    std::optional<double> best;
    double mostSpread = 0;
    double darkCount = 0;
    double darkSum = 0;
    for (int grey = 0; grey < 255; ++grey) {
        darkCount += counts[grey];
        darkSum += grey * counts[grey];
        const double lightCount = static_cast<double>(picture.pixels.size()) - darkCount;
        if (darkCount == 0 || lightCount == 0)
            continue;
        const double contrast = (sum - darkSum) / lightCount - darkSum / darkCount;
        if (const double spread = darkCount * lightCount * contrast * contrast;
            spread > mostSpread && contrast >= leastContrast) {
            mostSpread = spread;
            best = darkSum / darkCount + contrast / 2;
        }
    }
    return best;
}

QRect drawnPart(const GreyPicture& picture)
{
    /// Of the largest blot's area. A blot of this size is a stroke, wherever it is.
    constexpr double leastStroke = 0.02;
    /// Of the side of the strokes' box. A blot of this size is a dot, if it is near them.
    constexpr double leastDot = 0.02;
    const auto threshold = thresholdOf(picture);
    const std::vector<Blot> blots = threshold ? blotsOf(picture, *threshold) : std::vector<Blot>();
    if (blots.empty())
        return {};
    const auto largest = static_cast<double>(std::ranges::max(blots, {}, &Blot::area).area);
    QRect strokes;
    for (const Blot& blot : blots)
        strokes |= static_cast<double>(blot.area) >= leastStroke * largest ? blot.box : QRect();
    const int side = std::max(strokes.width(), strokes.height());
    const QRect near = strokes + QMargins(side, side, side, side) / 2;
    QRect all = strokes;
    for (const Blot& blot : blots)
        all |=
            std::sqrt(blot.area) >= leastDot * side && near.contains(blot.box) ? blot.box : QRect();
    return all;
}

GreyPicture resampled(const GreyPicture& picture, const QRect& part, int side)
{
    const QSize size = part.size().scaled(side, side, Qt::KeepAspectRatio).expandedTo({1, 1});
    const GreyPicture turned = scaledAndTransposed(picture, part, size.width());
    return scaledAndTransposed(turned, turned.rect(), size.height());
}

} // namespace zigen
