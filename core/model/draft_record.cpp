#include "core/model/draft_record.h"

#include "core/model/shape_encoding.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>

namespace zigen {
namespace {

// In bytes. A fingerprint's length tells its kind.
constexpr qsizetype fingerprintSize = 10;
constexpr qsizetype olderFingerprintSize = 8;

QString hashOf(const QByteArray& bytes, qsizetype size)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).left(size).toHex();
}

QString fingerprintOf(const Shape& shape)
{
    return hashOf(encodeShape(shape), fingerprintSize);
}

/// The kind in projects up to format 4, and in their UFOs. It must not change.
QString olderFingerprintOf(const Shape& glyph)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(QDataStream::Qt_6_0);
    // Adding zero takes the sign off a negative one, as saving does.
    for (const RadicalReference& reference : glyph.references) {
        const Affine& m = reference.transform;
        out << static_cast<qint32>(reference.radical) << reference.keepsWeight;
        for (const double number : {m.xx, m.yx, m.xy, m.yy, m.dx, m.dy})
            out << number + 0.0;
    }
    for (const Contour& contour : glyph.contours) {
        for (const ContourPoint& point : contour.points)
            out << point.at.x + 0.0 << point.at.y + 0.0;
    }
    out << glyph.strokeWidths.horizontal.value_or(0) << glyph.strokeWidths.vertical.value_or(0);
    return hashOf(bytes, olderFingerprintSize);
}

} // namespace

bool isComposedDraft(const GlyphIdentity& glyph)
{
    return glyph.draft && glyph.status == GlyphStatus::Draft;
}

bool isAsComposed(const Glyph& glyph)
{
    if (!glyph.draft || !glyph.hintOverrides.empty())
        return false;
    const QString& recorded = glyph.draft->fingerprint;
    const bool isElastic = !glyph.forms.empty() ||
                           std::ranges::any_of(glyph.references, [](const RadicalReference& each) {
                               return !each.adjustment.isEmpty();
                           });
    return recorded == (recorded.size() == 2 * olderFingerprintSize && !isElastic
                            ? olderFingerprintOf(glyph)
                            : fingerprintOf(glyph));
}

void recordAsComposed(Glyph& glyph, double confidence, const QStringList& reasons)
{
    glyph.draft = {confidence, reasons.join('\n'), fingerprintOf(glyph)};
}

} // namespace zigen
