#pragma once

#include "core/exchange/tracing.h"

namespace zigen::ui {

/// A `PictureDecoder` for whatever Qt reads. It needs no display. A photograph is turned upright,
/// what is transparent is paper, and a very large picture is reduced.
GreyPicture decodePicture(const QByteArray& file, const QString& shownName);

} // namespace zigen::ui
