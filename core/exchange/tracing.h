#pragma once
// Scanned drawings, traced by Peter Selinger's Potrace. It is run as a program, since it is under
// the GPL.

#include "core/base/progress.h"
#include "core/exchange/grey_picture.h"
#include "core/formats/svg/svg_drawing.h"

#include <functional>

namespace zigen {

/// Decodes a picture file, which `core` cannot. Throws, naming `shownName`, if it is not one.
using PictureDecoder = std::function<GreyPicture(const QByteArray& file, const QString& shownName)>;

/// The dark part of a picture that fills `place`, in whole units. Specks, as measured against
/// the drawing, are passed over.
Outline traceInto(const GreyPicture& picture, const Box& place, const FontInfo& info,
                  Progress& progress);

/// A picture that is about square stands for the em square. Otherwise, or if `scale` says so, its
/// ink fills the face frame.
Outline traceScan(const GreyPicture& picture, const FontInfo& info, DrawingScale scale,
                  Progress& progress);

} // namespace zigen
