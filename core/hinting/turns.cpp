#include "core/hinting/turns.h"

namespace zigen {

std::vector<Turn> findTurns(const HintSubject& subject, Axis axis)
{
    std::vector<Turn> turns;
    const Axis along = otherAxis(axis);
    for (int first = 0; first < subject.pointCount(); ++first) {
        const double level = subject.at(first)[axis];
        const double before = subject.at(subject.neighbour(first, -1))[axis] - level;
        if (before == 0)
            continue;
        int past = subject.neighbour(first, 1);
        while (subject.at(past)[axis] == level)
            past = subject.neighbour(past, 1);
        if (before * (subject.at(past)[axis] - level) < 0)
            continue;
        Turn& turn =
            turns.emplace_back(Turn{{}, level, {Box::far, -Box::far}, before < 0 ? 1 : -1});
        for (int point = first; point != past; point = subject.neighbour(point, 1)) {
            turn.points.push_back(point);
            turn.extent = turn.extent.joined({subject.at(point)[along], subject.at(point)[along]});
        }
    }
    return turns;
}

} // namespace zigen
