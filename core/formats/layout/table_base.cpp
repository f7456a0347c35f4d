// https://learn.microsoft.com/typography/opentype/spec/base

#include "core/formats/layout/table_base.h"

#include "core/formats/sfnt/byte_reader.h"

namespace zigen {

QByteArray plainBaselines(const QByteArray& base)
{
    constexpr qint64 mostReads = 1'000'000;
    const ByteReader in(base, Message::tr("The table “%1” is damaged.").arg("BASE"), mostReads);
    QByteArray plain = base;
    const auto overwrite = [&](qint64 at, uint16_t value) {
        in.range(at, 2);
        qToBigEndian(value, plain.data() + at);
    };
    // Visits what the offset at `field` of the table at `from` leads to, unless it is null.
    const auto follow = [&](qint64 from, qint64 field, const auto& visit) {
        if (const qint64 offset = in.at<uint16_t>(from + field); offset != 0)
            visit(from + offset);
    };
    const auto coordinate = [&](qint64 at) { overwrite(at, 1); };
    const auto values = [&](qint64 at) {
        for (qint64 i = 0; i < in.at<uint16_t>(at + 2); ++i)
            follow(at, 4 + 2 * i, coordinate);
    };
    const auto extents = [&](qint64 at) {
        // The two of each feature are eight bytes on from the last two.
        for (qint64 i = 0; i <= in.at<uint16_t>(at + 4); ++i) {
            follow(at, i == 0 ? 0 : 2 + 8 * i, coordinate);
            follow(at, i == 0 ? 2 : 4 + 8 * i, coordinate);
        }
    };
    const auto script = [&](qint64 at) {
        follow(at, 0, values);
        follow(at, 2, extents);
        for (qint64 i = 0; i < in.at<uint16_t>(at + 4); ++i)
            follow(at, 10 + 6 * i, extents);
    };
    const auto scripts = [&](qint64 at) {
        for (qint64 i = 0; i < in.at<uint16_t>(at); ++i)
            follow(at, 6 + 6 * i, script);
    };
    overwrite(2, 0);
    for (const qint64 axis : {4, 6})
        follow(0, axis, [&](qint64 at) { follow(at, 2, scripts); });
    return plain;
}

} // namespace zigen
