#include "core/compose/draft_record.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>

namespace zigen {
namespace {

QString fingerprintOf(const Glyph& glyph)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(QDataStream::Qt_6_0);
    // Adding zero takes the sign off a negative one, as saving does.
    for (const auto& [radical, m, keepsWeight] : glyph.references) {
        out << static_cast<qint32>(radical) << keepsWeight;
        for (const double number : {m.xx, m.yx, m.xy, m.yy, m.dx, m.dy})
            out << number + 0.0;
    }
    for (const Contour& contour : glyph.contours) {
        for (const ContourPoint& point : contour.points)
            out << point.at.x + 0.0 << point.at.y + 0.0;
    }
    out << glyph.strokeWidths.horizontal.value_or(0) << glyph.strokeWidths.vertical.value_or(0);
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).left(8).toHex();
}

} // namespace

bool isComposedDraft(const GlyphHeader& glyph)
{
    return glyph.draft && glyph.status == GlyphStatus::Draft;
}

bool isAsComposed(const Glyph& glyph)
{
    return glyph.draft && glyph.hintOverrides.empty() &&
           glyph.draft->fingerprint == fingerprintOf(glyph);
}

void recordAsComposed(Glyph& glyph, double confidence, const QStringList& reasons)
{
    glyph.draft = {confidence, reasons.join('\n'), fingerprintOf(glyph)};
}

} // namespace zigen
