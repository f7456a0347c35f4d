#include "core/compose/planner.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"

namespace zigen {
namespace {

// What a part costs if it is seen just once; only deep in some character; in another position; if
// it is built of its own parts, beside what they cost; and if it is not to be had.
constexpr double costIfAlone = 0.6;
constexpr double costIfDeep = 1;
constexpr double costElsewhere = 1;
constexpr double costOfBuilding = 1.5;
constexpr double costIfLacking = 20;

/// The work of drawing a character beside that of its strokes, as a count of strokes.
constexpr double overhead = 12;

class Planner {
public:
    Planner(const PartIndex& index, const std::vector<char32_t>& set) : index_(index)
    {
        for (const char32_t code : set) {
            const auto id = index.font().findByCodePoint(code);
            if (id && isDrawn(index.font(), *id) && !isComposedDraft(index.font().identity(*id)))
                ++drawn_;
            else
                open_.push_back({code, nodeFor(characterText(code), Position::Anywhere, 0),
                                 overhead + index.lexicon().strokeCount(characterText(code))});
        }
        refresh();
    }

    size_t drawn() const { return drawn_; }
    bool isFinished() const { return open_.empty(); }

    Coverage coverage() const
    {
        Coverage coverage{drawn_, drawn_};
        for (const Character& character : open_) {
            const Node& node = nodes_[character.node];
            coverage.composable += !node.lacks;
            coverage.inPosition +=
                node.parts && std::ranges::all_of(*node.parts, [this](size_t part) {
                    return nodes_[part].seen < costElsewhere;
                });
        }
        return coverage;
    }

    DrawingPlan::Step step()
    {
        const auto best = std::ranges::max_element(open_, {}, [this](const Character& each) {
            double gain = 0;
            visitFindable(each.node, 0,
                          [&](size_t node, double seen) { gain += gainOfSeeing(node, seen); });
            return gain / each.effort;
        });
        const Character chosen = *best;
        const size_t before = coverage().composable + nodes_[chosen.node].lacks;
        open_.erase(best);
        ++drawn_;
        std::vector<std::pair<size_t, double>> found;
        visitFindable(chosen.node, 0,
                      [&](size_t node, double seen) { found.emplace_back(node, seen); });
        for (const auto& [node, seen] : found) {
            for (const size_t other : kinds_[nodes_[node].kind])
                nodes_[other].see(other == node ? seen : seen + costElsewhere);
        }
        refresh();
        const Coverage after = coverage();
        return {chosen.code, after.composable - before, after};
    }

private:
    /// A part in a position. It comes after its own parts.
    struct Node {
        size_t kind = 0;
        std::optional<std::array<size_t, 2>> parts = {};
        /// False for a Bushou, which is kept whole as a character and is hard to build.
        bool splitsAlone = false;
        /// The cost of its best specimen.
        double seen = Box::far;
        double cost = 0;
        bool lacks = false;
        /// How many undrawn characters would use it.
        double demand = 0;

        /// A first specimen cannot be checked against another, and each further one gives more
        /// choice.
        double seenAfter(double specimen) const
        {
            return seen > specimen ? specimen + std::min(costIfAlone, (seen - specimen) / 2) : seen;
        }

        void see(double specimen) { seen = seenAfter(specimen); }
    };

    struct Character {
        char32_t code;
        size_t node;
        /// A simple character is sooner drawn, and its parts are more surely told apart.
        double effort;
    };

    size_t nodeFor(const QString& part, Position position, int depth)
    {
        if (const auto known = numbers_.find({part, position}); known != numbers_.end())
            return known->second;
        Node node;
        const Description pair = index_.lexicon().takeApart(part).inTwo();
        if (classOf(pair.structure) != StructureClass::Singleton && depth < Lexicon::deepest) {
            node.parts = {nodeFor(pair.parts[0], pair.positionOf(0), depth + 1),
                          nodeFor(pair.parts[1], pair.positionOf(1), depth + 1)};
            node.splitsAlone = !index_.lexicon().describe(part).parts.empty();
        }
        for (const Specimen& specimen : index_.specimensOf(part)) {
            const Sighting& sighting = *specimen.sighting;
            node.see((sighting.parent && sighting.parent->parent ? costIfDeep : 0) +
                     (sighting.depicts.position == position ? 0 : costElsewhere));
        }
        node.kind = kindNumbers_.try_emplace(part, kinds_.size()).first->second;
        kinds_.resize(kindNumbers_.size());
        // What a description cannot name is no use to another character.
        if (!isUnknownPart(part) || depth == 0)
            kinds_[node.kind].push_back(nodes_.size());
        nodes_.push_back(node);
        return numbers_[{part, position}] = nodes_.size() - 1;
    }

    double costIfBuilt(const Node& node) const
    {
        if (!node.parts)
            return costIfLacking;
        return (node.splitsAlone ? 1 : 3) * costOfBuilding + nodes_[(*node.parts)[0]].cost +
               nodes_[(*node.parts)[1]].cost;
    }

    void refresh()
    {
        for (Node& node : nodes_) {
            node.cost = std::min(node.seen, costIfBuilt(node));
            node.lacks = node.seen == Box::far && (!node.parts || nodes_[(*node.parts)[0]].lacks ||
                                                   nodes_[(*node.parts)[1]].lacks);
            node.demand = 0;
        }
        for (const Character& character : open_)
            ++nodes_[character.node].demand;
        for (size_t i = nodes_.size(); i-- > 0;) {
            if (const Node& node = nodes_[i]; node.parts && node.cost < node.seen) {
                for (const size_t part : *node.parts)
                    nodes_[part].demand += node.demand;
            }
        }
    }

    double gainOfSeeing(size_t node, double seen) const
    {
        double gain = 0;
        for (const size_t other : kinds_[nodes_[node].kind])
            gain += nodes_[other].demand *
                    std::max(0.0,
                             nodes_[other].cost - nodes_[other].seenAfter(
                                                      other == node ? seen : seen + costElsewhere));
        return gain;
    }

    /// The parts that a survey can be expected to find in a drawing of a node. It tells two parts
    /// apart only if it knows one of them from elsewhere.
    template <typename Visit>
    void visitFindable(size_t number, int depth, const Visit& visit) const
    {
        const Node& node = nodes_[number];
        visit(number, depth > 1 ? costIfDeep : 0);
        if (!node.parts || depth == 2 || (depth == 0 && !node.splitsAlone) ||
            std::ranges::none_of(*node.parts,
                                 [this](size_t part) { return nodes_[part].seen < Box::far; }))
            return;
        for (const size_t part : *node.parts)
            visitFindable(part, depth + 1, visit);
    }

    const PartIndex& index_;
    std::vector<Node> nodes_;
    std::map<std::pair<QString, Position>, size_t> numbers_;
    /// The nodes of each part.
    std::vector<std::vector<size_t>> kinds_;
    std::map<QString, size_t> kindNumbers_;
    std::vector<Character> open_;
    size_t drawn_ = 0;
};

} // namespace

DrawingPlan planDrawing(const PartIndex& index, const std::vector<char32_t>& set, size_t count,
                        Progress& progress)
{
    Planner planner(index, set);
    DrawingPlan plan{set.size(), planner.drawn(), planner.coverage(), {}};
    progress.begin(Message::tr("Planning"), std::min(count, plan.total - plan.drawn));
    while (plan.steps.size() < count && !planner.isFinished()) {
        plan.steps.push_back(planner.step());
        progress.advance();
    }
    return plan;
}

QString planSummary(const DrawingPlan& plan, size_t steps)
{
    QString summary = Message::tr("Of %L1 characters, %L2 are drawn and %L3 more can be composed.")
                          .arg(plan.total)
                          .arg(plan.drawn)
                          .arg(plan.start.composable - plan.drawn);
    if (steps > 0) {
        summary += ' ' + Message::tr("Draw the next %L1, and %L2 will be left that cannot be.")
                             .arg(steps)
                             .arg(plan.total - plan.steps.at(steps - 1).coverage.composable);
    }
    return summary;
}

} // namespace zigen
