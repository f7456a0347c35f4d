#pragma once

#include "core/geometry/ink_guard.h"
#include "core/radicals/survey.h"

#include <map>

namespace zigen {

/// A character as it stands while its parts are replaced by radicals. A stand-in that is near
/// enough to its own part may still open a joint, or shut in a pinhole, with the part beside it.
class Assembly {
public:
    /// A sighting, or one of its connected shapes.
    using Slot = std::pair<const Sighting*, std::optional<size_t>>;

    /// How far edges move is not its concern.
    Assembly(const SurveyedGlyph& glyph, Em em);

    /// Each of these changes nothing, and returns false, if the character would be harmed.
    bool replace(const Slot& slot, Outline standIn);
    bool splitIntoParts(const Sighting& sighting);

    void splitIntoPieces(const Sighting& sighting, const std::vector<Outline>& pieces);

private:
    /// Whether each contour of a shape is well apart from the others, and from the other slots.
    bool standsClear(const Slot& slot, const Outline& shape) const;
    bool take(std::map<Slot, Outline> trial);

    InkGuard guard_;
    Em em_;
    std::map<Slot, Outline> slots_;
};

} // namespace zigen
