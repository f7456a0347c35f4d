#include "ui/document/shape_mime.h"

#include "core/base/packed.h"
#include "core/formats/svg/svg_drawing.h"
#include "core/model/elastic.h"
#include "core/model/resolve.h"
#include "core/model/shape_encoding.h"
#include "ui/base/text.h"

namespace zigen::ui {
namespace {

constexpr const char* svgMimeType = "image/svg+xml";

QByteArray encodedInk(const Font& font, const RadicalReference& reference, const Shape& holder)
{
    return encodeShape({resolveOutline(font, reference, holder.strokeWidths)});
}

} // namespace

std::unique_ptr<QMimeData> mimeDataOf(const Font& font, const Shape& shape)
{
    QByteArray bytes = packed(encodeShape(shape), font.info().created);
    for (const RadicalReference& reference : shape.references)
        bytes += packed(font.identity(reference.radical).name, encodedInk(font, reference, shape));
    auto data = std::make_unique<QMimeData>();
    data->setData(shapeMimeType, bytes);
    data->setData(svgMimeType, svgOf({resolveOutline(font, shape)}, font.info(), {}));
    return data;
}

Outline svgContoursOf(const FontInfo& info, const QMimeData* data, Notices& notices)
{
    // Illustrator puts its SVG on the clipboard as text.
    for (const char* type : {svgMimeType, "image/x-inkscape-svg", "text/plain"}) {
        QByteArray bytes = data ? data->data(type) : QByteArray();
        if (bytes.contains("<svg"))
            return readSvg(bytes.replace('\0', QByteArrayView()).trimmed(),
                           Text::tr("the clipboard"), info, DrawingScale::Pasted, notices)
                .contours;
    }
    return {};
}

Shape shapeOf(const Font& font, const QMimeData* data)
{
    QDataStream in(data ? data->data(shapeMimeType) : QByteArray());
    QByteArray bytes;
    qint64 created = 0;
    in >> bytes >> created;
    Shape shape = decodeShape(bytes).value_or(Shape());
    for (RadicalReference reference : std::exchange(shape.references, {})) {
        QString name;
        in >> name >> bytes;
        const auto ink = decodeShape(bytes);
        if (!ink)
            return {};
        const auto named = font.findByName(name);
        const bool isRenamed = !named && created == font.info().created &&
                               font.contains(reference.radical) &&
                               encodedInk(font, reference, shape) == bytes;
        reference.radical = named.value_or(reference.radical);
        // A radical that has other points by now cannot take the offsets.
        if (isRenamed ||
            (named && (isAdjustmentOf(font, *font.glyph(*named), reference.adjustment) ||
                       encodedInk(font, reference, shape) == bytes))) {
            shape.references.push_back(reference);
        } else {
            std::ranges::copy(ink->contours, std::back_inserter(shape.contours));
            shape.forms.clear();
        }
    }
    return shape;
}

Shape referencesTo(const std::vector<GlyphId>& glyphs)
{
    Shape shape;
    for (const GlyphId id : glyphs)
        shape.references.push_back({id, {}});
    return shape;
}

} // namespace zigen::ui
