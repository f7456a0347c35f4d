#pragma once

#include "core/model/glyph.h"

#include <QIcon>
#include <QPalette>

namespace zigen::ui {

/// The numbers are stored in the settings.
enum class Appearance { System = 0, Light = 1, Dark = 2 };

void applyAppearance(Appearance appearance);

/// The colours of drawings, which follow a light or a dark palette.
struct Colours {
    explicit Colours(const QPalette& palette);

    QColor paper;
    /// Outside the em square.
    QColor desk;
    QColor ink;
    QColor faintInk;
    QColor radical;
    QColor rule;
    QColor faintRule;
    QColor accent;
    QColor guide;
    QColor warning;
    QColor horizontal;
    QColor vertical;
};

QColor withAlpha(QColor colour, int alpha);

/// Of `GlyphIdentity::colour`. It is opaque.
QColor labelColour(const QString& value);

/// Invalid for no status.
QColor statusColour(GlyphStatus status);
/// Has one font with a language's own forms draw all of the interface's ideographs, where the
/// system would mix several. `language` is as `languageFor` gives it. English gets China's forms.
void preferFontsOf(const QString& language);

QString statusName(GlyphStatus status);
QIcon statusIcon(GlyphStatus status);
inline constexpr std::array allStatuses{GlyphStatus::None, GlyphStatus::Draft,
                                        GlyphStatus::InProgress, GlyphStatus::Review,
                                        GlyphStatus::Done};

/// One of resources/icons, in the palette's text colour at whatever size it is drawn.
QIcon icon(const QString& name);

} // namespace zigen::ui
