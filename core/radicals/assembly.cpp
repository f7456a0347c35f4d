#include "core/radicals/assembly.h"

namespace zigen {

Assembly::Assembly(const SurveyedGlyph& glyph, double unitsPerEm)
    : guard_(glyph.dissection.outline(), unitsPerEm, Box::far)
{
    slots_[{&glyph.sightings.front(), {}}] = glyph.dissection.outline();
}

bool Assembly::replace(const Slot& slot, Outline standIn)
{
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
