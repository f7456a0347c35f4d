#pragma once

#include <QList>
#include <QString>

namespace zigen {

struct LabelColour {
    /// Translated.
    QString title;
    /// As `GlyphIdentity::colour` has it.
    QString value;
};

/// The twelve that Glyphs has, in its order, as UFOs that were made from its files spell them.
QList<LabelColour> labelColours();

} // namespace zigen
