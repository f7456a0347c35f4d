#include "core/radicals/min_cut.h"

namespace zigen {

FragmentSet bestSubset(const Dissection& dissection, const FragmentSet& whole,
                       std::vector<double> gains, double price)
{
    // Pipes come in pairs, one each way. Gain flows through them to the fragments that have losses.
    struct Pipe {
        int to;
        int nextFromSame;
        double room;
    };
    constexpr double nothing = 1e-9;
    std::vector<Pipe> pipes;
    std::vector<int> firstPipe(gains.size(), -1);
    for (const Dissection::Joint& joint : dissection.joints()) {
        for (int side = 0; side < 2 && whole[joint.sides[0]] && whole[joint.sides[1]]; ++side) {
            const int next =
                std::exchange(firstPipe[joint.sides[side]], static_cast<int>(pipes.size()));
            pipes.push_back({joint.sides[1 - side], next, price * joint.cost});
        }
    }

    // What a fragment with gain left over can still reach, no later flow will pass through.
    FragmentSet chosen;
    std::vector<int> cameBy(gains.size());
    std::vector<int> queue;
    for (int source = 0; source < std::ssize(gains); ++source) {
        while (whole[source] && !chosen[source] && gains[source] > nothing) {
            FragmentSet reached = chosen;
            reached.set(source);
            queue.assign(1, source);
            size_t at = 0;
            for (; at < queue.size() && gains[queue[at]] >= -nothing; ++at) {
                for (int p = firstPipe[queue[at]]; p >= 0; p = pipes[p].nextFromSame) {
                    if (pipes[p].room > nothing && !reached[pipes[p].to]) {
                        reached.set(pipes[p].to);
                        cameBy[pipes[p].to] = p;
                        queue.push_back(pipes[p].to);
                    }
                }
            }
            if (at == queue.size()) {
                chosen = reached;
                break;
            }
            const int sink = queue[at];
            double flow = std::min(gains[source], -gains[sink]);
            for (int node = sink; node != source; node = pipes[cameBy[node] ^ 1].to)
                flow = std::min(flow, pipes[cameBy[node]].room);
            for (int node = sink; node != source; node = pipes[cameBy[node] ^ 1].to) {
                pipes[cameBy[node]].room -= flow;
                pipes[cameBy[node] ^ 1].room += flow;
            }
            gains[source] -= flow;
            gains[sink] += flow;
        }
    }
    return chosen;
}

} // namespace zigen
