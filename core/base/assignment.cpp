#include "core/base/assignment.h"

#include <map>
#include <queue>
#include <utility>

namespace zigen {

std::vector<size_t> cheapestAssignment(int count, const std::vector<PairCost>& pairs)
{
    std::vector<std::vector<size_t>> ofRow(count);
    for (size_t i = 0; i < pairs.size(); ++i)
        ofRow[pairs[i].row].push_back(i);
    std::vector<size_t> chosen(count);
    std::vector<int> rowOfColumn(count, -1);
    std::vector<double> price(count);
    const auto priced = [&](size_t pair) { return pairs[pair].cost + price[pairs[pair].column]; };

    for (int start = 0; start < count; ++start) {
        // The length of a path, and the pair by which it reaches a column.
        using Path = std::pair<double, size_t>;
        std::priority_queue<Path, std::vector<Path>, std::greater<>> waiting;
        std::map<int, Path> reached;
        const auto leave = [&](int row, double length) {
            for (const size_t pair : ofRow[row])
                waiting.emplace(length + priced(pair), pair);
        };
        leave(start, 0);
        while (rowOfColumn[pairs[waiting.top().second].column] >= 0) {
            const Path path = waiting.top();
            waiting.pop();
            if (const int column = pairs[path.second].column; reached.emplace(column, path).second)
                leave(rowOfColumn[column], path.first - priced(chosen[rowOfColumn[column]]));
        }
        const Path whole = waiting.top();
        for (const auto& [column, path] : reached)
            price[column] += whole.first - path.first;
        for (size_t pair = whole.second;;) {
            const int row = pairs[pair].row;
            const size_t former = std::exchange(chosen[row], pair);
            rowOfColumn[pairs[pair].column] = row;
            if (row == start)
                break;
            pair = reached.at(pairs[former].column).second;
        }
    }
    return chosen;
}

} // namespace zigen
