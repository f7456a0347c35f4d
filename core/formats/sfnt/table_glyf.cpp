#include "core/formats/sfnt/table_glyf.h"

#include "core/formats/sfnt/byte_writer.h"

namespace zigen {
namespace {

enum PointFlag : uint8_t {
    OnCurvePoint = 0x01,
    XShortVector = 0x02,
    RepeatFlag = 0x08,
    XSameOrPositive = 0x10,
    OverlapSimple = 0x40,
};

enum ComponentFlag : uint16_t {
    ArgsAreWords = 0x0001,
    ArgsAreXyValues = 0x0002,
    HasScale = 0x0008,
    MoreComponents = 0x0020,
    HasXAndYScale = 0x0040,
    HasTwoByTwo = 0x0080,
    HasInstructions = 0x0100,
    OverlapCompound = 0x0400,
    UnscaledOffset = 0x1000,
};

ByteWriter startEntry(const GlyphEntry& entry, ptrdiff_t contours)
{
    ByteWriter out(entry.label);
    out.put<int16_t>(contours, entry.bounds[0], entry.bounds[1], entry.bounds[2], entry.bounds[3]);
    return out;
}

/// Gives the flags for an x step. Those for a y step are one bit higher.
int putStep(ByteWriter& out, double step)
{
    const auto whole = static_cast<int64_t>(step);
    if (whole == 0)
        return XSameOrPositive;
    if (std::abs(whole) > 0xFF) {
        out.put<int16_t>(whole);
        return 0;
    }
    out.put<uint8_t>(std::abs(whole));
    return XShortVector | (whole > 0 ? XSameOrPositive : 0);
}

void putFlags(ByteWriter& out, const std::vector<int>& flags)
{
    for (size_t i = 0; i < flags.size();) {
        size_t repeats = 0;
        while (repeats < 0xFF && i + repeats + 1 < flags.size() &&
               flags[i + repeats + 1] == flags[i])
            ++repeats;
        if (repeats > 0)
            out.put<uint8_t>(flags[i] | RepeatFlag, repeats);
        else
            out.put<uint8_t>(flags[i]);
        i += repeats + 1;
    }
}

void putComponent(ByteWriter& out, const GlyphComponent& component, int flags)
{
    const Affine& m = component.transform;
    const auto dx = std::lround(m.dx);
    const auto dy = std::lround(m.dy);
    const bool words = !std::in_range<int8_t>(dx) || !std::in_range<int8_t>(dy);
    std::vector<double> coefficients;
    if (m.xy != 0 || m.yx != 0) {
        flags |= HasTwoByTwo;
        coefficients = {m.xx, m.yx, m.xy, m.yy};
    } else if (m.xx != m.yy) {
        flags |= HasXAndYScale;
        coefficients = {m.xx, m.yy};
    } else if (m.xx != 1) {
        flags |= HasScale;
        coefficients.push_back(m.xx);
    }
    out.put<uint16_t>(flags | ArgsAreXyValues | UnscaledOffset | (words ? ArgsAreWords : 0),
                      component.glyph);
    if (words)
        out.put<int16_t>(dx, dy);
    else
        out.put<int8_t>(dx, dy);
    for (const double coefficient : coefficients)
        out.put<int16_t>(std::lround(coefficient * 16384));
}

} // namespace

void requireEncodable(const GlyphEntry& entry)
{
    startEntry(entry, 0);
}

QByteArray encodeSimpleGlyph(const GlyphEntry& entry, const Outline& outline)
{
    ByteWriter out = startEntry(entry, std::ssize(outline));
    ByteWriter xs(entry.label);
    ByteWriter ys(entry.label);
    std::vector<int> flags;
    Point pen;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points) {
            flags.push_back((point.isOnCurve() ? OnCurvePoint : 0) |
                            putStep(xs, point.at.x - pen.x) | putStep(ys, point.at.y - pen.y) << 1);
            pen = point.at;
        }
        out.put<uint16_t>(flags.size() - 1);
    }
    if (entry.overlaps)
        flags.at(0) |= OverlapSimple;
    out.put<uint16_t>(entry.instructions.size()).putBytes(entry.instructions);
    putFlags(out, flags);
    return out.putBytes(xs.bytes()).putBytes(ys.bytes()).bytes();
}

QByteArray encodeCompositeGlyph(const GlyphEntry& entry,
                                const std::vector<GlyphComponent>& components)
{
    ByteWriter out = startEntry(entry, -1);
    for (size_t i = 0; i < components.size(); ++i) {
        int flags = i == 0 && entry.overlaps ? OverlapCompound : 0;
        if (i + 1 < components.size())
            flags |= MoreComponents;
        else if (!entry.instructions.isEmpty())
            flags |= HasInstructions;
        putComponent(out, components[i], flags);
    }
    if (!entry.instructions.isEmpty())
        out.put<uint16_t>(entry.instructions.size()).putBytes(entry.instructions);
    return out.bytes();
}

} // namespace zigen
