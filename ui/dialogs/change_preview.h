#pragma once

#include "core/model/font.h"

class QWidget;

namespace zigen::ui {

/// Whether the designer may leave single glyphs out of a change.
enum class Sparing { No, Yes };

/// Shows `glyphs` as they would be, each over its present edge, and the current one large. Returns
/// those that are to change, or nothing if the designer cancels.
std::optional<std::vector<GlyphId>>
previewChange(QWidget* parent, const QString& title, const QString& summary, const Font& before,
              const Font& after, const std::vector<GlyphId>& glyphs, Sparing sparing);

} // namespace zigen::ui
