#include "ui/document/fragment_mime.h"

#include "core/formats/svg/svg_drawing.h"
#include "core/model/glyph_rules.h"
#include "core/model/resolve.h"
#include "core/store/outline_blob.h"
#include "ui/document/text.h"

#include <QDataStream>
#include <QIODevice>

namespace zigen::ui {

constexpr const char* svgMimeType = "image/svg+xml";

std::unique_ptr<QMimeData> mimeDataOf(const Font& font, const Fragment& fragment)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out << encodeOutline(fragment.contours) << font.info().created;
    for (const RadicalReference& reference : fragment.references) {
        const Affine& m = reference.transform;
        out << font.header(reference.radical).name << static_cast<qint32>(reference.radical)
            << encodeOutline(resolveOutline(font, reference, {})) << m.xx << m.yx << m.xy << m.yy
            << m.dx << m.dy << reference.keepsWeight;
    }
    auto data = std::make_unique<QMimeData>();
    data->setData(fragmentMimeType, bytes);
    Drawing drawing{fragment.contours};
    for (const RadicalReference& reference : fragment.references)
        std::ranges::move(resolveOutline(font, reference, {}),
                          std::back_inserter(drawing.contours));
    data->setData(svgMimeType, svgOf(drawing, font.info(), {}));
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

Fragment fragmentOf(const Font& font, const QMimeData* data)
{
    Fragment fragment;
    if (!data || !data->hasFormat(fragmentMimeType))
        return fragment;
    const auto addContours = [&](const QByteArray& blob) {
        if (auto outline = decodeOutline(blob))
            std::ranges::move(*outline, std::back_inserter(fragment.contours));
    };
    QDataStream in(data->data(fragmentMimeType));
    QByteArray contours;
    qint64 created = 0;
    in >> contours >> created;
    addContours(contours);
    while (!in.atEnd()) {
        QString name;
        qint32 id = 0;
        Affine m;
        bool keepsWeight = false;
        in >> name >> id >> contours >> m.xx >> m.yx >> m.xy >> m.yy >> m.dx >> m.dy >> keepsWeight;
        const auto isInRange = [](double value) { return std::abs(value) <= largestCoordinate; };
        if (in.status() != QDataStream::Ok ||
            !std::ranges::all_of(std::array{m.xx, m.yx, m.xy, m.yy, m.dx, m.dy}, isInRange))
            return {};
        auto radical = font.findByName(name);
        // Renamed since it was copied from this font.
        if (!radical && created == font.info().created && font.contains(GlyphId{id}) &&
            encodeOutline(resolveOutline(font, {GlyphId{id}, m, keepsWeight}, {})) == contours)
            radical = GlyphId{id};
        if (radical)
            fragment.references.push_back({*radical, m, keepsWeight});
        else
            addContours(contours);
    }
    return fragment;
}

Fragment radicalFragment(const std::vector<GlyphId>& glyphs)
{
    Fragment fragment;
    for (const GlyphId id : glyphs)
        fragment.references.push_back({id, {}});
    return fragment;
}

} // namespace zigen::ui
