#pragma once

#include "core/exchange/tracing.h"

#include <QImage>

namespace zigen::ui {

/// Throws, naming the cause, unless the file is a whole picture of a size that can be held. A
/// photograph is turned upright.
QImage readPicture(const QByteArray& file, const QString& shownName);

/// A `PictureDecoder` for whatever Qt reads. It needs no display. What is transparent is paper.
GreyPicture decodePicture(const QByteArray& file, const QString& shownName);

} // namespace zigen::ui
