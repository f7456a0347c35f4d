#include "core/radicals/assembly.h"

namespace zigen {

Assembly::Assembly(const SurveyedGlyph& glyph, Em em)
    : guard_(glyph.dissection.outline(), em, Box::far), em_(em)
{
    slots_[{&glyph.sightings.front(), {}}] = glyph.dissection.outline();
}

bool Assembly::standsClear(const Slot& slot, const Outline& shape) const
{
    constexpr Ems clearance{0.004};
    std::vector<Box> boxes;
    for (const auto& [other, outline] : slots_) {
        if (other != slot)
            std::ranges::transform(outline, std::back_inserter(boxes), &Contour::bounds);
    }
    return std::ranges::all_of(shape, [&](const Contour& contour) {
        const Box box = contour.bounds().grown(clearance * em_);
        const bool meets = contour.area() > 0 && std::ranges::any_of(boxes, [&](const Box& each) {
                               return each.intersects(box);
                           });
        if (contour.area() > 0)
            boxes.push_back(contour.bounds());
        return !meets;
    });
}

bool Assembly::replace(const Slot& slot, Outline standIn)
{
    // Many parts have nothing near them, and that is far quicker to see.
    const auto counters = [](const Outline& outline) {
        return std::ranges::count_if(outline, [](const Contour& c) { return c.area() < 0; });
    };
    if (Outline& drawn = slots_.at(slot); drawn.size() == standIn.size() &&
                                          counters(drawn) == counters(standIn) &&
                                          standsClear(slot, drawn) && standsClear(slot, standIn)) {
        drawn = std::move(standIn);
        return true;
    }
    std::map<Slot, Outline> trial = slots_;
    trial[slot] = std::move(standIn);
    return take(std::move(trial));
}

bool Assembly::splitIntoParts(const Sighting& sighting)
{
    std::map<Slot, Outline> trial = slots_;
    trial.erase({&sighting, {}});
    bool isCut = false;
    for (const Sighting* part : sighting.parts) {
        LiftedPart lifted = part->lift();
        isCut = isCut || !lifted.cuts.empty();
        trial[{part, {}}] = std::move(lifted.outline);
    }
    if (isCut)
        return take(std::move(trial));
    slots_ = std::move(trial);
    return true;
}

void Assembly::splitIntoPieces(const Sighting& sighting, const std::vector<Outline>& pieces)
{
    slots_.erase({&sighting, {}});
    for (size_t i = 0; i < pieces.size(); ++i)
        slots_[{&sighting, i}] = pieces[i];
}

bool Assembly::take(std::map<Slot, Outline> trial)
{
    Outline whole;
    for (const auto& slot : trial)
        std::ranges::copy(slot.second, std::back_inserter(whole));
    if (guard_.harmIn(whole))
        return false;
    slots_ = std::move(trial);
    return true;
}

} // namespace zigen
