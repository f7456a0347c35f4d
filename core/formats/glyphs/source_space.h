#pragma once
// The axes, masters and instances of a Glyphs file. It places them by design values.

#include "core/base/error.h"
#include "core/family/design_space.h"
#include "core/formats/glyphs/text_plist.h"

namespace zigen {

class SourceSpace {
public:
    SourceSpace(const TextDict& font, Notices& notices);

    const DesignSpace& space() const { return space_; }
    /// One for each master that is not partial, in the same order.
    const std::vector<TextDict>& masters() const { return masters_; }

    /// The master for an intermediate layer, which is added if need be. Nothing if it lies off the
    /// axes. Values that it does not give are those of the master that it is under.
    std::optional<MasterId> masterBetween(std::vector<double> design, const QString& under);

private:
    std::optional<AxisValues> placeOf(const std::vector<double>& design) const;
    std::vector<std::pair<double, double>> mappingOf(const DesignAxis& axis, size_t index) const;
    void putDefaultFirst();
    void readAxes();

    TextDict font_;
    std::vector<TextDict> masters_;
    std::vector<TextDict> instances_;
    /// For each axis of the space, its number among the file's.
    std::vector<size_t> axisIndices_;
    DesignSpace space_;
};

} // namespace zigen
