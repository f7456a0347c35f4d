// https://learn.microsoft.com/typography/opentype/spec/gvar and .../otvarcommonformats

#include "core/formats/sfnt/byte_reader.h"
#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/variation_tables.h"

namespace zigen {
namespace {

constexpr int sharesPointNumbers = 0x8000;
constexpr int embedsPeak = 0x8000;
constexpr int isIntermediate = 0x4000;
constexpr int tupleIndexMask = 0x0FFF;
constexpr qint64 gvarHeaderSize = 20;
/// Far more than any real font makes, and few enough to be read in a moment.
constexpr qint64 mostGvarReads = 50'000'000;

Tent tentPeakingAt(double peak)
{
    return {std::min(peak, 0.0), peak, std::max(peak, 0.0)};
}

void putPackedDeltas(ByteWriter& out, std::span<const int> amounts)
{
    constexpr size_t longestRun = 64;
    constexpr std::array flagsOfSize{0x80, 0x00, 0x40};
    const auto sizeOf = [](int amount) {
        return amount == 0 ? 0 : std::in_range<int8_t>(amount) ? 1 : 2;
    };
    while (!amounts.empty()) {
        const int size = sizeOf(amounts[0]);
        size_t run = 1;
        // One smaller number costs less inside a run than between two.
        const auto goesOn = [&] {
            return sizeOf(amounts[run]) == size ||
                   (sizeOf(amounts[run]) == size - 1 && run + 1 < amounts.size() &&
                    sizeOf(amounts[run + 1]) == size);
        };
        while (run < std::min(longestRun, amounts.size()) && goesOn())
            ++run;
        out.put<uint8_t>(flagsOfSize.at(size) | static_cast<int>(run - 1));
        for (const int amount : amounts.first(size == 0 ? 0 : run))
            size == 1 ? out.put<int8_t>(amount) : out.put<int16_t>(amount);
        amounts = amounts.subspan(run);
    }
}

QByteArray coordinatesOf(const Support& support, double Tent::*which)
{
    ByteWriter out = tableWriter("gvar");
    for (const Tent& tent : support)
        out.put<int16_t>(f2Dot14(tent.*which));
    return out.bytes();
}

QByteArray variationData(const GlyphDeltas& deltas, QByteArrayList& peaks)
{
    ByteWriter headers = tableWriter("gvar");
    ByteWriter data = tableWriter("gvar");
    // A count of none stands for all the points.
    data.put<uint8_t>(0);
    for (const auto& [support, amounts] : deltas) {
        const qsizetype start = data.size();
        putPackedDeltas(data, std::span(amounts).first(amounts.size() / 2));
        putPackedDeltas(data, std::span(amounts).last(amounts.size() / 2));
        const QByteArray peak = coordinatesOf(support, &Tent::peak);
        if (!peaks.contains(peak))
            peaks << peak;
        const bool isPlain = std::ranges::all_of(
            support, [](const Tent& tent) { return tent == tentPeakingAt(tent.peak); });
        headers.put<uint16_t>(data.size() - start,
                              peaks.indexOf(peak) | (isPlain ? 0 : isIntermediate));
        if (!isPlain)
            headers.putBytes(coordinatesOf(support, &Tent::from) +
                             coordinatesOf(support, &Tent::to));
    }
    ByteWriter out = tableWriter("gvar");
    out.put<uint16_t>(deltas.size() | sharesPointNumbers, 4 + headers.size());
    return out.putBytes(headers.bytes()).putBytes(data.bytes()).bytes();
}

} // namespace

QByteArray gvarTable(const std::vector<GlyphDeltas>& glyphs, size_t axisCount)
{
    QByteArrayList peaks;
    QByteArray data;
    ByteWriter offsets = tableWriter("gvar");
    for (const GlyphDeltas& deltas : glyphs) {
        offsets.put<uint32_t>(data.size());
        data += deltas.empty() ? QByteArray() : variationData(deltas, peaks);
    }
    offsets.put<uint32_t>(data.size());
    const QByteArray shared = peaks.join();
    ByteWriter out = tableWriter("gvar");
    out.put<uint16_t>(1, 0, axisCount, peaks.size()).put<uint32_t>(gvarHeaderSize + offsets.size());
    out.put<uint16_t>(glyphs.size(), 1)
        .put<uint32_t>(gvarHeaderSize + offsets.size() + shared.size());
    return out.putBytes(offsets.bytes()).putBytes(shared).putBytes(data).bytes();
}

std::vector<std::vector<Support>> supportsInGvar(QByteArrayView gvar, size_t axisCount)
{
    const ByteReader in(gvar, Message::tr("The table “%1” is damaged.").arg("gvar"), mostGvarReads);
    if (in.at<uint16_t>(4) != axisCount)
        throw in.damage();
    const auto tupleSize = 2 * static_cast<qint64>(axisCount);
    const auto startOf = [&](qint64 glyph) {
        return qint64{in.at<uint32_t>(16)} +
               ((in.at<uint16_t>(14) & 1) != 0
                    ? qint64{in.at<uint32_t>(gvarHeaderSize + 4 * glyph)}
                    : 2 * qint64{in.at<uint16_t>(gvarHeaderSize + 2 * glyph)});
    };
    const auto shareAt = [&](qint64 at) { return in.at<int16_t>(at) / partsOfF2Dot14; };
    std::vector<std::vector<Support>> all(in.at<uint16_t>(12));
    for (qint64 glyph = 0; glyph < std::ssize(all); ++glyph) {
        qint64 at = startOf(glyph);
        const int count = at < startOf(glyph + 1) ? in.at<uint16_t>(at) & tupleIndexMask : 0;
        at += 4;
        for (int i = 0; i < count; ++i) {
            const int index = in.at<uint16_t>(at + 2);
            const bool isOwn = (index & embedsPeak) != 0;
            const qint64 peak =
                isOwn ? at + 4 : in.at<uint32_t>(8) + (index & tupleIndexMask) * tupleSize;
            at += 4 + (isOwn ? tupleSize : 0);
            Support& support = all[glyph].emplace_back();
            for (qint64 k = 0; k < tupleSize; k += 2)
                support.push_back(
                    (index & isIntermediate) == 0
                        ? tentPeakingAt(shareAt(peak + k))
                        : Tent{shareAt(at + k), shareAt(peak + k), shareAt(at + tupleSize + k)});
            at += (index & isIntermediate) != 0 ? 2 * tupleSize : 0;
        }
    }
    return all;
}

} // namespace zigen
