#include "core/store/outline_blob.h"

#include "core/model/glyph_rules.h"

#include <QtEndian>
#include <bit>

namespace zigen {
namespace {

constexpr uint64_t kindBits = 0x03;
constexpr uint64_t smoothBit = 0x04;
constexpr uint64_t fractionalBit = 0x08;

void putVarint(QByteArray& out, uint64_t value)
{
    for (; value >= 0x80; value >>= 7)
        out.append(static_cast<char>((value & 0x7F) | 0x80));
    out.append(static_cast<char>(value));
}

void putStep(QByteArray& out, double step)
{
    const auto size = static_cast<uint64_t>(std::abs(step));
    putVarint(out, step < 0 ? size * 2 - 1 : size * 2);
}

void putReal(QByteArray& out, double value)
{
    const auto bytes = std::bit_cast<std::array<char, 8>>(qToLittleEndian(value));
    out.append(bytes.data(), bytes.size());
}

/// Gives zeros past the end, and remembers that it did.
class BlobCursor {
public:
    explicit BlobCursor(const QByteArray& bytes) : bytes_(bytes) {}

    bool isComplete() const { return position_ == bytes_.size(); }
    uint64_t left() const { return std::max<qsizetype>(0, bytes_.size() - position_); }

    uint64_t varint()
    {
        uint64_t value = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            const uint64_t next = byte();
            value |= (next & 0x7F) << shift;
            if (next < 0x80)
                break;
        }
        return value;
    }

    double step()
    {
        const uint64_t value = varint();
        const auto size = static_cast<double>((value >> 1) + (value & 1));
        return (value & 1) != 0 ? -size : size;
    }

    double real()
    {
        uint64_t bits = 0;
        for (int shift = 0; shift < 64; shift += 8)
            bits |= byte() << shift;
        return std::bit_cast<double>(bits);
    }

private:
    uint64_t byte()
    {
        const qsizetype at = position_++;
        return at < bytes_.size() ? static_cast<uint8_t>(bytes_[at]) : 0;
    }

    const QByteArray& bytes_;
    qsizetype position_ = 0;
};

} // namespace

QByteArray encodeOutline(const Outline& outline)
{
    QByteArray out;
    putVarint(out, outline.size());
    Point last;
    for (const Contour& contour : outline) {
        putVarint(out, contour.points.size() * 2 + (contour.closed ? 1 : 0));
        for (const ContourPoint& point : contour.points) {
            const bool whole = rounded(point.at) == point.at;
            putVarint(out, static_cast<uint64_t>(point.kind) | (point.smooth ? smoothBit : 0) |
                               (whole ? 0 : fractionalBit));
            if (whole) {
                putStep(out, point.at.x - last.x);
                putStep(out, point.at.y - last.y);
                last = point.at;
            } else {
                putReal(out, point.at.x);
                putReal(out, point.at.y);
            }
        }
    }
    return out;
}

std::optional<Outline> decodeOutline(const QByteArray& bytes)
{
    BlobCursor in(bytes);
    const uint64_t contourCount = in.varint();
    if (contourCount > in.left())
        return std::nullopt;
    Outline outline(contourCount);
    Point last;
    for (Contour& contour : outline) {
        const uint64_t head = in.varint();
        if (head / 2 > in.left())
            return std::nullopt;
        contour.closed = (head & 1) != 0;
        contour.points.resize(head / 2);
        for (ContourPoint& point : contour.points) {
            const uint64_t flags = in.varint();
            point.kind = static_cast<PointKind>(flags & kindBits);
            point.smooth = (flags & smoothBit) != 0;
            if ((flags & fractionalBit) != 0)
                point.at = {in.real(), in.real()};
            else
                point.at = last = last + Vector{in.step(), in.step()};
            if (point.kind > PointKind::Cubic || !(std::abs(point.at.x) <= largestCoordinate &&
                                                   std::abs(point.at.y) <= largestCoordinate))
                return std::nullopt;
        }
        if (!contour.isWellFormed())
            return std::nullopt;
    }
    return in.isComplete() ? std::optional(std::move(outline)) : std::nullopt;
}

} // namespace zigen
