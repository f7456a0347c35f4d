#pragma once
// Which stroke each end of a draft sits in, and how deep.

#include "core/guiding/limb.h"

namespace zigen {

/// An end slides no farther to reach its stroke.
inline constexpr double farthestSeat = 85;
/// One that stands out less was drawn flush, and stays just so.
inline constexpr double leastFoot = 12;

struct Seat {
    /// One of the limbs.
    size_t host = 0;
    Meeting drawn;
    /// Whether all of the end is to be hidden in the host.
    bool isHidden = false;
};

/// The limb of a stroke of the lesson that `limb` comes from, if that came along.
std::optional<size_t> companionOf(const std::vector<Limb>& limbs, size_t limb, size_t stroke);

std::optional<Seat> seatAmong(const std::vector<Limb>& limbs, const Chart& chart, size_t limb,
                              size_t end);

} // namespace zigen
