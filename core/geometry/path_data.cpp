#include "core/geometry/path_data.h"

#include "core/geometry/curve_chain.h"

#include <QStringList>

namespace zigen {

QString pathDataOf(const Outline& outline)
{
    QStringList words;
    const auto add = [&](Point p) {
        for (const double value : {p.x, p.y})
            words << QString::number(std::round(value * 100) / 100 + 0.0, 'g', 9);
    };
    for (const Contour& contour : outline) {
        const Chain chain = chainOf(contour);
        if (chain.empty())
            continue;
        words << "M";
        add(chain.front().start());
        for (const Curve& curve : chain) {
            words << std::array{"L", "Q", "C"}.at(curve.degree - 1);
            std::ranges::for_each(std::span(curve.points).subspan(1, curve.degree), add);
        }
        if (contour.closed)
            words << "Z";
    }
    return words.join(' ');
}

} // namespace zigen
