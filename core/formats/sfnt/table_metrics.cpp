// https://learn.microsoft.com/typography/opentype/spec/hhea, and likewise hmtx, vhea and vmtx.
// The horizontal and the vertical pair have one layout.

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

#include <numbers>

namespace zigen {
namespace {

struct Metric {
    int advance;
    int bearing;
    /// Absent for a glyph without ink.
    std::optional<int> size;
};

/// Glyphs at the end that have the last advance leave it out.
size_t fullMetricCount(const std::vector<Metric>& metrics)
{
    size_t count = metrics.size();
    while (count > 1 && metrics[count - 2].advance == metrics.back().advance)
        --count;
    return count;
}

QByteArray metricsTable(const char* tag, const std::vector<Metric>& metrics)
{
    ByteWriter out = tableWriter(tag);
    const size_t full = fullMetricCount(metrics);
    for (size_t i = 0; i < metrics.size(); ++i) {
        if (i < full)
            out.put<uint16_t>(metrics[i].advance);
        out.put<int16_t>(metrics[i].bearing);
    }
    return out.bytes();
}

QByteArray finishHeader(ByteWriter out, const std::vector<Metric>& metrics, Vector caret)
{
    int widest = 0;
    std::optional<std::array<int, 3>> limits;
    for (const auto& [advance, bearing, size] : metrics) {
        widest = std::max(widest, advance);
        if (!size)
            continue;
        const std::array own{bearing, advance - bearing - *size, bearing + *size};
        const auto [before, after, extent] = limits.value_or(own);
        limits = {std::min(before, own[0]), std::min(after, own[1]), std::max(extent, own[2])};
    }
    out.put<uint16_t>(widest);
    for (const int limit : limits.value_or(std::array{0, 0, 0}))
        out.put<int16_t>(limit);
    out.put<int16_t>(std::lround(caret.y), std::lround(caret.x), 0, 0, 0, 0, 0, 0);
    return out.put<uint16_t>(fullMetricCount(metrics)).bytes();
}

} // namespace

void addMetricsTables(Tables& tables, const FontInfo& info, const CompiledGlyphs& glyphs)
{
    std::vector<Metric> horizontal;
    std::vector<Metric> vertical;
    for (const CompiledGlyph& g : glyphs) {
        ByteWriter(Message::tr("the advance of “%1”").arg(g.name))
            .put<uint16_t>(g.advanceWidth, g.advanceHeight);
        const auto ifInked = [&](int size) {
            return g.data.isEmpty() ? std::nullopt : std::optional(size);
        };
        horizontal.push_back({g.advanceWidth, g.xMin, ifInked(g.xMax - g.xMin)});
        vertical.push_back({g.advanceHeight, g.verticalOrigin - g.yMax, ifInked(g.yMax - g.yMin)});
    }
    const double lean = std::tan(-info.italicAngle * std::numbers::pi / 180);
    const Vector caret = lean == 0 ? Vector{0, 1} : Vector{lean, 1} * info.unitsPerEm;

    ByteWriter hhea = tableWriter("hhea");
    hhea.putFixed(1).put<int16_t>(info.ascender, info.descender, info.lineGap);
    tables["hhea"] = finishHeader(hhea, horizontal, caret);
    tables["hmtx"] = metricsTable("hmtx", horizontal);

    ByteWriter vhea = tableWriter("vhea");
    vhea.put<uint32_t>(0x00011000)
        .put<int16_t>(info.verticalAscender, info.verticalDescender, info.verticalLineGap);
    tables["vhea"] = finishHeader(vhea, vertical, {1, 0});
    tables["vmtx"] = metricsTable("vmtx", vertical);
}

} // namespace zigen
