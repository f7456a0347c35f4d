#include "core/family/variation_model.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace zigen {
namespace {

double strengthOf(const Support& support, const Normalized& place)
{
    double strength = 1;
    for (size_t i = 0; i < support.size(); ++i) {
        const auto& [from, peak, to] = support[i];
        if (peak == 0 || place[i] == peak)
            continue;
        const double edge = place[i] < peak ? from : to;
        strength *= place[i] <= from || place[i] >= to ? 0 : (place[i] - edge) / (peak - edge);
    }
    return strength;
}

std::vector<size_t> axesOffDefault(const Normalized& place)
{
    std::vector<size_t> axes;
    for (size_t i = 0; i < place.size(); ++i) {
        if (place[i] != 0)
            axes.push_back(i);
    }
    return axes;
}

/// Draws a support in from an earlier master that lies within it, on the axes where least is lost.
void keepClearOf(Support& support, const Normalized& other)
{
    std::vector<double> kept(support.size(), -1);
    for (size_t i = 0; i < support.size(); ++i) {
        const auto& [from, peak, to] = support[i];
        if (other[i] == peak)
            continue;
        if (other[i] <= from || other[i] >= to)
            return;
        kept[i] = (other[i] - peak) / ((other[i] < peak ? from : to) - peak);
    }
    const double most = std::ranges::max(kept);
    for (size_t i = 0; i < support.size(); ++i) {
        if (kept[i] == most && most > 0)
            (other[i] < support[i].peak ? support[i].from : support[i].to) = other[i];
    }
}

} // namespace

VariationModel::VariationModel(const std::vector<Normalized>& masters)
    : masterCount_(masters.size())
{
    std::map<std::pair<size_t, bool>, size_t> outermost;
    for (size_t i = 0; i < masters.size(); ++i) {
        steps_.push_back({i, masters[i]});
        if (const auto axes = axesOffDefault(masters[i]); axes.size() == 1) {
            const double value = masters[i][axes[0]];
            size_t& far = outermost.try_emplace({axes[0], value > 0}, i).first->second;
            far = std::abs(value) > std::abs(masters[far][axes[0]]) ? i : far;
        }
    }
    for (const auto& [side, master] : outermost) {
        Normalized end = masters[master];
        if (end[side.first] = side.second ? 1 : -1; end != masters[master])
            steps_.push_back({master, end});
    }
    const auto rankOf = [&](const Step& step) {
        const std::vector<size_t> axes = axesOffDefault(step.place);
        int offAxes = 0;
        std::vector<bool> signs;
        std::vector<double> sizes;
        for (const size_t axis : axes) {
            Normalized onAxis(step.place.size());
            onAxis[axis] = step.place[axis];
            offAxes += std::ranges::count(masters, onAxis) == 0 ? 1 : 0;
            signs.push_back(step.place[axis] > 0);
            sizes.push_back(std::abs(step.place[axis]));
        }
        return std::tuple(axes.size(), offAxes, axes, signs, sizes);
    };
    std::ranges::sort(steps_, [&](const Step& a, const Step& b) { return rankOf(a) < rankOf(b); });
    for (auto step = steps_.begin(); step != steps_.end(); ++step) {
        for (const double peak : step->place)
            step->support.push_back({peak < 0 ? -1.0 : 0.0, peak, peak > 0 ? 1.0 : 0.0});
        for (auto earlier = steps_.begin(); earlier != step; ++earlier) {
            if (axesOffDefault(earlier->place) == axesOffDefault(step->place))
                keepClearOf(step->support, earlier->place);
        }
    }
}

std::vector<double> VariationModel::sharesAt(const Normalized& place) const
{
    // A delta is its master less what the earlier deltas give there, so they are undone last first.
    std::vector<double> strengths;
    strengths.reserve(steps_.size());
    for (const Step& step : steps_)
        strengths.push_back(strengthOf(step.support, place));
    std::vector<double> shares(masterCount_);
    for (size_t i = steps_.size(); i-- > 0;) {
        shares[steps_[i].master] += strengths[i];
        for (size_t k = 0; k < i; ++k)
            strengths[k] -= strengths[i] * strengthOf(steps_[k].support, steps_[i].place);
    }
    return shares;
}

std::vector<Delta> VariationModel::deltasOf(const std::vector<std::vector<int>>& values) const
{
    std::vector<Delta> deltas;
    for (auto step = steps_.begin() + 1; step != steps_.end(); ++step) {
        std::vector<double> left(values[0].size());
        std::ranges::transform(values[step->master], values[0], left.begin(), std::minus());
        for (const auto& [support, amounts] : deltas) {
            const double strength = strengthOf(support, step->place);
            for (size_t i = 0; i < left.size(); ++i)
                left[i] -= strength * amounts[i];
        }
        Delta delta{step->support, std::vector<int>(left.size())};
        std::ranges::transform(left, delta.amounts.begin(),
                               [](double amount) { return static_cast<int>(std::lround(amount)); });
        if (std::ranges::any_of(delta.amounts, std::identity()))
            deltas.push_back(std::move(delta));
    }
    return deltas;
}

} // namespace zigen
