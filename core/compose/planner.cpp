#include "core/compose/planner.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/compose/stroke_kinds.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"

namespace zigen {
namespace {

/// What a part costs, against nothing for one that was drawn twice in its position.
struct PlanCosts {
    /// If it is seen just once; only deep in some character; or in another position.
    double alone;
    double deep;
    double elsewhere;
    /// If it is built of its own parts, beside this share of what they cost.
    double building;
    double shareOfParts;
    /// If it is not to be had. With a guide it is then built from strokes.
    double lacking;
    /// The work of drawing a character beside that of its strokes, as a count of strokes.
    double overhead;
};

constexpr PlanCosts costsByDescription{0.6, 1, 1, 1.5, 1, 20, 12};
constexpr PlanCosts costsWithGuide{0.1, 0.9, 1, 0.95, 0.1, 1.15, 40};

/// While kinds of stroke are sought, parts count this much for each character that uses them,
/// against the share of all strokes that a kind has. And simple characters are preferred more.
constexpr double worthOfPartAtFirst = 2;
constexpr double overheadAtFirst = 5;

/// The work of drawing a character beside that of its strokes, as a count of strokes.
constexpr double overhead = 12;

class Planner {
public:
    Planner(const PartIndex& index, const std::vector<char32_t>& set, Progress& progress)
        : index_(index), costs_(index.guidance() ? costsWithGuide : costsByDescription)
    {
        if (index.guidance())
            strokes_.emplace(*index.guidance(), set, progress);
        for (const char32_t code : set) {
            const auto id = index.font().findByCodePoint(code);
            if (id && isDrawn(index.font(), *id) && !isComposedDraft(index.font().identity(*id)))
                ++drawn_;
            else
                open_.push_back(
                    {code, nodeFor(characterText(code), Position::Anywhere, 0),
                     costs_.overhead + index.lexicon().strokeCount(characterText(code))});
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
            coverage.composable += isComposable(character);
            coverage.inPosition +=
                node.parts && std::ranges::all_of(*node.parts, [this](size_t part) {
                    return nodes_[part].seen < costs_.elsewhere;
                });
        }
        return coverage;
    }

    DrawingPlan::Step step()
    {
        const bool seeksStrokes = strokes_ && strokes_->lacksCommonKind();
        std::vector<double> worths;
        worths.reserve(open_.size());
        for (const Character& each : open_) {
            double gain = 0;
            visitFindable(each.node, 0,
                          [&](size_t node, double seen) { gain += gainOfSeeing(node, seen); });
            if (seeksStrokes)
                gain = strokes_->gainOf(each.code) +
                       worthOfPartAtFirst * gain / static_cast<double>(open_.size());
            worths.push_back(gain / (seeksStrokes ? each.effort - costs_.overhead + overheadAtFirst
                                                  : each.effort));
        }
        const auto best = open_.begin() + (std::ranges::max_element(worths) - worths.begin());
        const Character chosen = *best;
        const size_t before = coverage().composable + !isComposable(chosen);
        if (strokes_)
            strokes_->draw(chosen.code);
        open_.erase(best);
        ++drawn_;
        std::vector<std::pair<size_t, double>> found;
        visitFindable(chosen.node, 0,
                      [&](size_t node, double seen) { found.emplace_back(node, seen); });
        for (const auto& [node, seen] : found) {
            for (const size_t other : kinds_[nodes_[node].kind])
                nodes_[other].see(other == node ? seen : seen + costs_.elsewhere, costs_.alone);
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
        double seenAfter(double specimen, double alone) const
        {
            return seen > specimen ? specimen + std::min(alone, (seen - specimen) / 2) : seen;
        }

        void see(double specimen, double alone) { seen = seenAfter(specimen, alone); }
    };

    struct Character {
        char32_t code;
        size_t node;
        /// A simple character is sooner drawn, and its parts are more surely told apart.
        double effort;
    };

    bool isComposable(const Character& character) const
    {
        return strokes_ && strokes_->hasChart(character.code) ? strokes_->canBuild(character.code)
                                                              : !nodes_[character.node].lacks;
    }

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
            node.see((sighting.parent && sighting.parent->parent ? costs_.deep : 0) +
                         (sighting.depicts.position == position ? 0 : costs_.elsewhere),
                     costs_.alone);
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
            return costs_.lacking;
        return (node.splitsAlone || strokes_ ? 1 : 3) * costs_.building +
               costs_.shareOfParts *
                   (nodes_[(*node.parts)[0]].cost + nodes_[(*node.parts)[1]].cost);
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
                    nodes_[part].demand += costs_.shareOfParts * node.demand;
            }
        }
    }

    double gainOfSeeing(size_t node, double seen) const
    {
        double gain = 0;
        for (const size_t other : kinds_[nodes_[node].kind])
            gain += nodes_[other].demand *
                    std::max(0.0,
                             nodes_[other].cost -
                                 nodes_[other].seenAfter(
                                     other == node ? seen : seen + costs_.elsewhere, costs_.alone));
        return gain;
    }

    /// The parts that a survey can be expected to find in a drawing of a node. Without a guide, it
    /// tells two parts apart only if it knows one of them from elsewhere.
    template <typename Visit>
    void visitFindable(size_t number, int depth, const Visit& visit) const
    {
        const Node& node = nodes_[number];
        visit(number, depth > 1 ? costs_.deep : 0);
        if (!node.parts || depth == 2 || (depth == 0 && !node.splitsAlone) ||
            (!strokes_ && std::ranges::none_of(*node.parts, [this](size_t part) {
                return nodes_[part].seen < Box::far;
            })))
            return;
        for (const size_t part : *node.parts)
            visitFindable(part, depth + 1, visit);
    }

    const PartIndex& index_;
    PlanCosts costs_;
    std::optional<StrokeKinds> strokes_;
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
    Planner planner(index, set, progress);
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
