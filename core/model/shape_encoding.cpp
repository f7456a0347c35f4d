#include "core/model/shape_encoding.h"

#include "core/model/glyph_rules.h"
#include "core/model/reference_rules.h"

#include <QtEndian>
#include <bit>

namespace zigen {
namespace {

constexpr uint64_t kindBits = 0x03;
constexpr uint64_t smoothBit = 0x04;
constexpr uint64_t fractionalBit = 0x08;

/// Stands before a number that is not whole. A whole one is stored doubled.
constexpr uint64_t realMark = 1;
/// Adjustments nest as radicals do, and the last has its lists of offsets and of runs.
constexpr int deepestList = deepestNesting + 4;

uint64_t zigzag(double whole)
{
    const auto value = static_cast<int64_t>(whole);
    return static_cast<uint64_t>(value) << 1 ^ static_cast<uint64_t>(value >> 63);
}

double fromZigzag(uint64_t value)
{
    const auto size = static_cast<double>((value >> 1) + (value & 1));
    return (value & 1) != 0 ? -size : size;
}

bool isInRange(double value)
{
    return std::abs(value) <= largestCoordinate;
}

bool isWhole(double value)
{
    return isInRange(value) && value == static_cast<int32_t>(value);
}

class ShapeEncoder {
public:
    QByteArray take() const { return {out_.data(), std::ssize(out_)}; }

    void put(bool value) { varint(value ? 1 : 0); }
    void put(GlyphId id) { varint(static_cast<uint32_t>(id)); }
    void put(int count) { varint(static_cast<uint32_t>(count)); }

    void put(const QString& text)
    {
        const QByteArray bytes = text.toUtf8();
        varint(bytes.size());
        out_.append(bytes.data(), bytes.size());
    }

    void put(double value)
    {
        varint(isWhole(value) ? zigzag(value) * 2 : realMark);
        if (!isWhole(value))
            real(value);
    }

    template <typename Value>
    void put(const std::optional<Value>& value)
    {
        put(value.has_value());
        if (value)
            put(*value);
    }

    template <typename Item>
    void put(const std::vector<Item>& items)
    {
        varint(items.size());
        for (const Item& item : items)
            put(item);
    }

    /// A bit for each field that differs from its default, and then those fields. So a new field
    /// leaves the bytes of older shapes as they are.
    template <HasFields Record>
    void put(const Record& record)
    {
        static const Record usual;
        const auto fields = fieldsOf(record);
        const auto defaults = fieldsOf(usual);
        [&]<size_t... I>(std::index_sequence<I...>) {
            const uint64_t present =
                (... | (get<I>(fields) == get<I>(defaults) ? 0 : uint64_t{1} << I));
            varint(present);
            (..., ((present >> I & 1) != 0 ? put(get<I>(fields)) : void()));
        }(std::make_index_sequence<std::tuple_size_v<decltype(fields)>>());
    }

    void putContours(const Outline& outline)
    {
        out_.reserve(out_.size() + 5 * pointCount(outline));
        varint(outline.size());
        Point last;
        for (const Contour& contour : outline) {
            varint(contour.points.size() * 2 + (contour.closed ? 1 : 0));
            for (const ContourPoint& point : contour.points) {
                const bool whole = isWhole(point.at.x) && isWhole(point.at.y);
                varint(static_cast<uint64_t>(point.kind) | (point.smooth ? smoothBit : 0) |
                       (whole ? 0 : fractionalBit));
                if (whole) {
                    varint(zigzag(point.at.x - last.x));
                    varint(zigzag(point.at.y - last.y));
                    last = point.at;
                } else {
                    real(point.at.x);
                    real(point.at.y);
                }
            }
        }
    }

private:
    void varint(uint64_t value)
    {
        for (; value >= 0x80; value >>= 7)
            out_.push_back(static_cast<char>((value & 0x7F) | 0x80));
        out_.push_back(static_cast<char>(value));
    }

    /// Adding zero takes the sign off a negative one.
    void real(double value)
    {
        const auto bytes = std::bit_cast<std::array<char, 8>>(qToLittleEndian(value + 0.0));
        out_.append(bytes.data(), bytes.size());
    }

    std::string out_;
};

/// Reads zeros past the end, and remembers whatever was wrong.
class ShapeDecoder {
public:
    explicit ShapeDecoder(const QByteArray& bytes) : bytes_(bytes) {}

    bool isSound() const { return isSound_ && position_ <= bytes_.size(); }
    bool isAtEnd() const { return position_ == bytes_.size(); }

    void read(bool& value) { value = varint() != 0; }
    void read(GlyphId& id) { id = static_cast<GlyphId>(static_cast<uint32_t>(varint())); }
    void read(int& count) { count = static_cast<int>(static_cast<uint32_t>(varint())); }

    void read(QString& text)
    {
        const auto size = static_cast<qsizetype>(possibleCount(varint()));
        text = QString::fromUtf8(bytes_.mid(std::exchange(position_, position_ + size), size));
    }

    void read(double& value)
    {
        const uint64_t head = varint();
        value = head == realMark ? real() : fromZigzag(head / 2);
        require(isInRange(value));
    }

    template <typename Value>
    void read(std::optional<Value>& value)
    {
        if (varint() != 0)
            read(value.emplace());
    }

    template <typename Item>
    void read(std::vector<Item>& items)
    {
        require(++depth_ <= deepestList);
        // Items are added as they are read, since lists within lists could each claim every byte.
        for (size_t left = possibleCount(varint()); left > 0 && isSound(); --left)
            read(items.emplace_back());
        --depth_;
    }

    template <HasFields Record>
    void read(Record& record)
    {
        uint64_t present = varint();
        const auto readIfPresent = [&](auto& field) {
            if ((std::exchange(present, present >> 1) & 1) != 0)
                read(field);
        };
        std::apply([&](auto&... fields) { (..., readIfPresent(fields)); }, fieldsOf(record));
        require(present == 0);
    }

    void readContours(Outline& outline)
    {
        outline.resize(possibleCount(varint()));
        Point last;
        for (Contour& contour : outline) {
            const uint64_t head = varint();
            contour.closed = (head & 1) != 0;
            contour.points.resize(possibleCount(head / 2));
            for (ContourPoint& point : contour.points) {
                const uint64_t flags = varint();
                point.kind = static_cast<PointKind>(flags & kindBits);
                point.smooth = (flags & smoothBit) != 0;
                if ((flags & fractionalBit) != 0)
                    point.at = {real(), real()};
                else
                    point.at = last = last + Vector{fromZigzag(varint()), fromZigzag(varint())};
                require(point.kind <= PointKind::Cubic && isInRange(point.at.x) &&
                        isInRange(point.at.y));
            }
            require(contour.isWellFormed());
        }
    }

private:
    void require(bool condition) { isSound_ = isSound_ && condition; }

    /// Each item takes a byte at least.
    size_t possibleCount(uint64_t count)
    {
        require(std::cmp_less_equal(count, bytes_.size() - position_));
        return isSound_ ? count : 0;
    }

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

    double real()
    {
        uint64_t bits = 0;
        for (int shift = 0; shift < 64; shift += 8)
            bits |= byte() << shift;
        return std::bit_cast<double>(bits);
    }

    uint64_t byte()
    {
        const qsizetype at = position_++;
        return at < bytes_.size() ? static_cast<uint8_t>(bytes_[at]) : 0;
    }

    const QByteArray& bytes_;
    qsizetype position_ = 0;
    int depth_ = 0;
    bool isSound_ = true;
};

} // namespace

QByteArray encodeShape(const Shape& shape)
{
    ShapeEncoder out;
    out.put(shape);
    out.putContours(shape.contours);
    return out.take();
}

std::optional<Shape> decodeShape(const QByteArray& bytes)
{
    ShapeDecoder in(bytes);
    Shape shape;
    in.read(shape);
    in.readContours(shape.contours);
    return in.isSound() && in.isAtEnd() ? std::optional(std::move(shape)) : std::nullopt;
}

QByteArray encodeAllButContours(const Shape& shape)
{
    ShapeEncoder out;
    out.put(shape);
    return out.take();
}

std::optional<Shape> decodeAllButContours(const QByteArray& bytes)
{
    ShapeDecoder in(bytes);
    Shape shape;
    in.read(shape);
    return in.isSound() ? std::optional(std::move(shape)) : std::nullopt;
}

} // namespace zigen
