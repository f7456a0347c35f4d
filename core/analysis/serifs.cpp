#include "core/analysis/serifs.h"

#include "core/base/error.h"

namespace zigen {
namespace {

/// What the automata are fed, in the units of SerifStep.
struct Symbol {
    PointClasses classes;
    double turn = 0;
    double arrives = 0;
    double leaves = 0;
    double length = 0;
};

std::vector<Symbol> symbolsOfOutline(const CanonicalOutline& outline,
                                     const std::vector<PointClasses>& classes, const Limits& limits)
{
    std::vector<Symbol> symbols(classes.size());
    for (int i = 0; i < std::ssize(symbols); ++i) {
        const Link& link = outline.links[i];
        symbols[i].classes = classes[i];
        symbols[i].turn = outline.turnAt(i) / radiansOf(1);
        symbols[i].length = link.length / limits.em.units();
        symbols[i].leaves = symbols[link.next].arrives =
            turnBetween({1, 0}, link.to - link.from) / radiansOf(1);
    }
    return symbols;
}

bool headsWithin(double heading, const std::optional<Span>& range)
{
    return !range || range->contains(heading) || range->contains(heading + 360) ||
           range->contains(heading - 360);
}

bool takes(const SerifStep& step, const Symbol& symbol)
{
    return (!step.classes || step.classes.testAnyFlags(symbol.classes)) &&
           step.turn.contains(symbol.turn) && headsWithin(symbol.arrives, step.arrives) &&
           headsWithin(symbol.leaves, step.leaves) && step.length.contains(symbol.length);
}

/// One of the states that a nondeterministic automaton is in.
struct AutomatonState {
    size_t definition = 0;
    const std::vector<SerifStep>* steps = nullptr;
    size_t step = 0;
    /// How many points have taken that step.
    int taken = 0;
    /// The place in the traversal at which it left the start state.
    int start = 0;
    Box box;
};

class SerifScanner {
public:
    SerifScanner(const CanonicalOutline& outline, std::vector<Symbol> symbols,
                 const std::vector<SerifDefinition>& definitions, const Limits& limits)
        : outline_(outline), symbols_(std::move(symbols)), definitions_(definitions),
          limits_(limits)
    {
    }

    /// Goes on into a second round until every automaton has stopped, so the first point is nothing
    /// special.
    void scanContour(int first, int count, std::vector<Serif>& serifs)
    {
        std::vector<Match> matches;
        states_.clear();
        for (int place = 0; place < count || (!states_.empty() && place < 2 * count); ++place) {
            for (size_t d = 0; d < definitions_.size() && place < count; ++d) {
                for (const auto& steps : definitions_[d].sequences)
                    states_.push_back({d, &steps, 0, 0, place, {}});
            }
            if (const auto accepted = feed(first + place % count))
                accept({accepted->definition, accepted->start, place}, count, matches);
        }
        for (const Match& match : matches) {
            Serif& serif = serifs.emplace_back(Serif{match.definition, {}});
            for (int place = match.start; place <= match.end; ++place)
                serif.points.push_back(first + place % count);
        }
    }

private:
    struct Match {
        size_t definition;
        int start;
        int end;
    };

    /// Returns the longest run that this point completes.
    std::optional<AutomatonState> feed(int point)
    {
        std::optional<AutomatonState> accepted;
        next_.clear();
        for (AutomatonState state : states_) {
            const Span size = definitions_[state.definition].size;
            state.box.add(outline_.links[point].from);
            const double extent =
                std::max(state.box.size().x, state.box.size().y) / limits_.em.units();
            for (; extent <= size.high && state.step < state.steps->size();
                 ++state.step, state.taken = 0) {
                const SerifStep& step = (*state.steps)[state.step];
                if (state.taken < step.most && takes(step, symbols_[point])) {
                    AutomatonState moved = state;
                    ++moved.taken;
                    if (moved.step + 1 < moved.steps->size() || moved.taken < step.least)
                        keep(moved);
                    else if (extent >= size.low && (!accepted || moved.start < accepted->start))
                        accepted = moved;
                }
                if (state.taken < step.least)
                    break;
            }
        }
        std::swap(states_, next_);
        return accepted;
    }

    void keep(const AutomatonState& state)
    {
        if (std::ranges::none_of(next_, [&](const AutomatonState& s) {
                return s.steps == state.steps && s.step == state.step && s.taken == state.taken &&
                       s.start == state.start;
            }))
            next_.push_back(state);
    }

    void accept(const Match& match, int count, std::vector<Match>& matches)
    {
        const SerifDefinition& serif = definitions_[match.definition];
        // Two serifs may share the point between them.
        std::erase_if(states_, [&](const AutomatonState& state) {
            return state.start < match.end && definitions_[state.definition].name != serif.partOf;
        });
        const auto overlaps = [&](const Match& other) {
            return other.end > match.start || other.start + count < match.end;
        };
        std::erase_if(matches, [&](const Match& other) {
            return overlaps(other) && definitions_[other.definition].partOf == serif.name;
        });
        if (match.end - match.start < count && std::ranges::none_of(matches, overlaps))
            matches.push_back(match);
    }

    const CanonicalOutline& outline_;
    std::vector<Symbol> symbols_;
    const std::vector<SerifDefinition>& definitions_;
    const Limits& limits_;
    std::vector<AutomatonState> states_;
    std::vector<AutomatonState> next_;
};

/// In order along their contour.
std::vector<int> runAt(const CanonicalOutline& outline, const std::vector<Point>& places,
                       const Limits& limits)
{
    std::set<int> chosen;
    for (int i = 0; i < std::ssize(outline.links); ++i) {
        if (std::ranges::any_of(places, [&](Point p) {
                return distance(p, outline.links[i].from) <= limits.leastDetail;
            }))
            chosen.insert(i);
    }
    // An extreme between two of the drawn points cannot have been selected.
    for (const int point : std::set(chosen)) {
        const int next = outline.links[point].next;
        if (chosen.contains(outline.links[next].next) &&
            std::abs(outline.turnAt(next)) < limits.cornerAngle)
            chosen.insert(next);
    }
    std::vector<int> run;
    const auto head = std::ranges::find_if(
        chosen, [&](int point) { return !chosen.contains(outline.links[point].previous); });
    for (int point = head == chosen.end() ? -1 : *head; chosen.contains(point);
         point = outline.links[point].next)
        run.push_back(point);
    if (run.size() < 3 || run.size() != chosen.size())
        throw Error(Message::tr("Select the points of one serif: three or more corners or extremes "
                                "in a row, and not a whole contour."));
    return run;
}

} // namespace

std::vector<Serif> findSerifs(const CanonicalOutline& outline,
                              const std::vector<PointClasses>& classes,
                              const std::vector<SerifDefinition>& definitions, const Limits& limits)
{
    std::vector<Serif> serifs;
    SerifScanner scanner(outline, symbolsOfOutline(outline, classes, limits), definitions, limits);
    for (int first = 0; first < std::ssize(outline.links);
         first = outline.links[first].previous + 1)
        scanner.scanContour(first, outline.links[first].previous + 1 - first, serifs);
    return serifs;
}

SerifDefinition serifFromExample(const CanonicalOutline& outline,
                                 const std::vector<PointClasses>& classes,
                                 const std::vector<Point>& places, const QString& name,
                                 const Limits& limits)
{
    // How far another serif may be from the example: in degrees, and as a factor.
    constexpr double angleLeeway = 25;
    constexpr double sizeLeeway = 2.2;
    const auto around = [](double angle) {
        return Span{std::round(angle - angleLeeway), std::round(angle + angleLeeway)};
    };
    const std::vector<Symbol> symbols = symbolsOfOutline(outline, classes, limits);
    const std::vector<int> run = runAt(outline, places, limits);
    std::vector<SerifStep> steps;
    Box box;
    for (const int point : run) {
        const Symbol& symbol = symbols[point];
        const bool isEnd = point == run.front() || point == run.back();
        SerifStep step;
        step.turn = around(symbol.turn);
        if (point == run.front())
            step.arrives = around(symbol.arrives);
        step.leaves = around(symbol.leaves);
        if (point != run.back())
            step.length.high = symbol.length * sizeLeeway;
        // Whether a smooth point is there at all depends on how the curve was drawn.
        if (symbol.classes.testFlag(PointClass::Corner))
            step.classes = PointClass::Corner;
        else if (!isEnd)
            step.least = 0;
        steps.push_back(step);
        if (point != run.back()) {
            SerifStep extra;
            extra.classes = PointClasses(PointClass::Curve) | PointClass::Tangent;
            extra.least = 0;
            extra.most = 2;
            steps.push_back(extra);
        }
        box.add(outline.links[point].from);
    }
    const double size = std::max(box.size().x, box.size().y) / limits.em.units();
    return {name, {}, {size / sizeLeeway, size * sizeLeeway}, {steps}};
}

} // namespace zigen
