#include "core/formats/sfnt/import_shapes.h"

#include "core/formats/sfnt/byte_reader.h"
#include "core/geometry/directions.h"

#include <freetype/freetype.h>
#include <freetype/ftadvanc.h>

namespace zigen {
namespace {

int sourceIndex(GlyphId id)
{
    return static_cast<int>(id) - 1;
}

std::vector<Point> allPoints(const Outline& outline)
{
    std::vector<Point> points;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points)
            points.push_back(point.at);
    }
    return points;
}

Point centreOf(std::span<const Point> points)
{
    Vector sum;
    for (const Point point : points)
        sum = sum + (point - Point{});
    return Point{} + sum * (points.empty() ? 0 : 1 / static_cast<double>(points.size()));
}

} // namespace

ShapeReader::ShapeReader(const SourceFont& source, const FontInfo& info, const Normalized& place)
    : source_(source), info_(info)
{
    if (source.has("CFF2"))
        cff2_.emplace(source.file(), static_cast<int>(source.face().handle()->face_index & 0xFFFF),
                      place);
    turnsContours_ = isInsideOut();
    if (!source.has("VORG") || source.has("glyf"))
        return;
    const ByteReader in(
        source.table("VORG"),
        Message::tr("The table “VORG” of “%1” is cut short.").arg(source.face().shownName()));
    defaultVerticalOrigin_ = in.at<int16_t>(4);
    for (qint64 i = 0; i < in.at<uint16_t>(6); ++i)
        verticalOrigins_[in.at<uint16_t>(8 + 4 * i)] = in.at<int16_t>(10 + 4 * i);
}

std::vector<RadicalReference> ShapeReader::references(GlyphId id) const
{
    std::vector<RadicalReference> references;
    if (!source_.has("glyf"))
        return references;
    source_.face().load(sourceIndex(id), FT_LOAD_NO_RECURSE | FT_LOAD_NO_AUTOHINT);
    FT_GlyphSlot slot = source_.face().handle()->glyph;
    for (FT_UInt i = 0; slot->format == FT_GLYPH_FORMAT_COMPOSITE && i < slot->num_subglyphs; ++i) {
        FT_Int index = 0;
        FT_UInt flags = 0;
        FT_Int unusedArgument = 0;
        FT_Matrix m{};
        FT_Get_SubGlyph_Info(slot, i, &index, &flags, &unusedArgument, &unusedArgument, &m);
        const auto real = [](FT_Fixed value) { return static_cast<double>(value) / 65536; };
        references.push_back(
            {GlyphId{index + 1}, {real(m.xx), real(m.yx), real(m.xy), real(m.yy), 0, 0}});
    }
    return references;
}

Outline ShapeReader::outlineOf(int index) const
{
    return cff2_ ? cff2_->outline(index) : source_.face().outline(index);
}

bool ShapeReader::isInsideOut() const
{
    constexpr int sampled = 32;
    const auto count = static_cast<int>(source_.face().handle()->num_glyphs);
    int votes = 0;
    for (int index = 0; index < count; index += std::max(1, count / sampled)) {
        try {
            double area = 0;
            for (const Contour& contour :
                 references(GlyphId{index + 1}).empty() ? outlineOf(index) : Outline())
                area += contour.isWellFormed() ? contour.area() : 0;
            votes += area < 0 ? 1 : (area > 0 ? -1 : 0);
        } catch (const Error&) {
            // It is reported if the glyph is one of those that are imported.
        }
    }
    return votes > 0;
}

void ShapeReader::read(Glyph& glyph)
{
    Outline assembled = outlineOf(sourceIndex(glyph.id));
    readMetrics(glyph, assembled);
    if (glyph.references.empty())
        glyph.contours =
            turnsContours_ ? reversedContours(std::move(assembled)) : std::move(assembled);
    else
        placeReferences(glyph, assembled);
}

ShapeReader::PointMass ShapeReader::massOf(GlyphId id)
{
    if (!masses_.contains(id)) {
        const auto points = allPoints(source_.face().outline(sourceIndex(id)));
        masses_[id] = {points.size(), centreOf(points)};
    }
    return masses_[id];
}

/// A component may be placed by an offset, a scaled offset or a pair of matching points, and
/// side bearings shift it further. Seeing where FreeType has put its points covers them all.
void ShapeReader::placeReferences(Glyph& glyph, const Outline& assembled)
{
    const std::vector<Point> points = allPoints(assembled);
    std::span<const Point> rest = points;
    for (RadicalReference& reference : glyph.references) {
        const PointMass mass = massOf(reference.radical);
        const size_t count = std::min(mass.count, rest.size());
        const Vector offset =
            rounded(centreOf(rest.first(count)) - reference.transform(mass.centre));
        reference.transform.dx += offset.x;
        reference.transform.dy += offset.y;
        rest = rest.subspan(count);
    }
}

int ShapeReader::topBearingOf(GlyphId id) const
{
    const auto reader = [&](const char* tag) {
        return ByteReader(source_.table(tag), Message::tr("The table “%1” is damaged.").arg(tag));
    };
    const qint64 index = sourceIndex(id);
    const qint64 pairs = reader("vhea").at<uint16_t>(34);
    return reader("vmtx").at<int16_t>(index < pairs ? 4 * index + 2 : 2 * (pairs + index));
}

void ShapeReader::readMetrics(Glyph& glyph, const Outline& ink) const
{
    FT_Face face = source_.face().handle();
    const FT_Glyph_Metrics loaded = face->glyph->metrics;
    const auto advance = [&](int32_t direction) {
        FT_Fixed units = 0;
        FT_Get_Advance(face, sourceIndex(glyph.id), FT_LOAD_NO_SCALE | direction, &units);
        return static_cast<double>(units);
    };
    glyph.advanceWidth = advance(0);
    glyph.advanceHeight =
        FT_HAS_VERTICAL(face) ? advance(FT_LOAD_VERTICAL_LAYOUT) : info_.unitsPerEm;
    if (defaultVerticalOrigin_)
        glyph.verticalOrigin =
            verticalOrigins_.value(sourceIndex(glyph.id), *defaultVerticalOrigin_);
    else if (FT_HAS_VERTICAL(face) && cff2_)
        glyph.verticalOrigin =
            topBearingOf(glyph.id) + (ink.empty() ? 0 : std::round(bounds(ink).max.y));
    else if (FT_HAS_VERTICAL(face))
        glyph.verticalOrigin = static_cast<double>(loaded.horiBearingY + loaded.vertBearingY);
    else
        glyph.verticalOrigin = info_.emSquare().max.y;
}

} // namespace zigen
