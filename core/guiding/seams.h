#pragma once
// Where the designer's strokes overlap, they have corners that nobody drew: those of an end that
// was completed inside another stroke, or of a cut. They must stay hidden when the strokes are
// bent.

#include "core/guiding/limb.h"

namespace zigen {

class Seams {
public:
    /// The limbs must outlive it.
    explicit Seams(std::vector<Limb>& limbs) : limbs_(limbs) {}

    /// Notes the corners of one limb that another hid, as they were drawn.
    void add(size_t limb, size_t host, const Hull& drawnHost);

    /// Moves ends to hide those that show. Returns whether anything has moved.
    bool shut();

    /// How many ends have corners that show. One that barely does counts for less.
    double showing();

private:
    struct Corner {
        size_t limb = 0;
        int point = 0;
        size_t host = 0;
    };

    /// From it to its host. Absent if it is hidden, or is so far out that this must be meant.
    std::optional<Vector> wayHome(const Corner& corner);
    Point placeOf(const Corner& corner);

    std::vector<Limb>& limbs_;
    std::vector<Corner> corners_;
};

} // namespace zigen
