#pragma once
// A smart glyph has a layer for some of the corners of its own axes, and its users each say where
// among them they are. As an elastic radical, each such layer is a form, and a place is a blend.

#include "core/formats/glyphs/source_glyph.h"

namespace zigen {

class SmartGlyph {
public:
    /// In one master. Layers whose points do not match that master's own are passed over.
    SmartGlyph(const SourceGlyph& glyph, const QString& master);

    /// By their keys.
    const std::map<int, const SourceLayer*>& forms() const { return forms_; }
    bool hasMismatch() const { return hasMismatch_; }

    /// Beyond the end of an axis, the change goes on as it did.
    Adjustment blendAt(const QMap<QString, double>& settings) const;

private:
    std::vector<SmartAxis> axes_;
    const SourceLayer* usual_;
    /// A key has a bit for each axis on which the layer is at the other end.
    std::map<int, const SourceLayer*> forms_;
    bool hasMismatch_ = false;
};

/// What turns one shape into another that has the same points and radicals.
Adjustment changeBetween(const Shape& from, const Shape& to);

} // namespace zigen
