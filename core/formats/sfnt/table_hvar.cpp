// https://learn.microsoft.com/typography/opentype/spec/hvar, and likewise VVAR and MVAR.

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/variation_tables.h"

namespace zigen {
namespace {

/// The vertical one is empty if no advance varies.
QByteArray advanceVariations(const std::vector<GlyphDeltas>& glyphs, size_t axisCount, Axis axis)
{
    constexpr int twoBytesOfInnerIndex = 0x1F;
    DeltaStore store(axisCount);
    std::vector<int> indices;
    for (const GlyphDeltas& deltas : glyphs) {
        std::vector<Delta> advance;
        // The phantom points are left, right, top and bottom.
        for (const auto& [support, amounts] : deltas)
            advance.push_back({support,
                               {axis == Axis::X ? amounts[amounts.size() / 2 - 3]
                                                : amounts[amounts.size() - 2] - amounts.back()}});
        indices.push_back(store.add(advance, 0));
    }
    if (axis == Axis::Y && !store.varies())
        return {};
    while (indices.size() > 1 && indices[indices.size() - 2] == indices.back())
        indices.pop_back();
    ByteWriter map = tableWriter("HVAR");
    map.put<uint16_t>(twoBytesOfInnerIndex, indices.size());
    for (const int index : indices)
        map.put<uint16_t>(index);
    const int headerSize = axis == Axis::X ? 20 : 24;
    ByteWriter out = tableWriter("HVAR");
    out.put<uint16_t>(1, 0).put<uint32_t>(headerSize + map.size(), headerSize).padTo(headerSize);
    return out.putBytes(map.bytes()).putBytes(store.bytes()).bytes();
}

/// Empty if no number varies.
QByteArray mvarTable(const Family& family)
{
    const DesignSpace& space = family.space();
    std::vector<Normalized> places;
    std::vector<std::vector<int>> values;
    for (const Master& master : space.masters) {
        if (master.isPartial)
            continue;
        places.push_back(space.normalized(master.place));
        values.emplace_back();
        for (const MasterNumber& number : masterNumbers())
            values.back().push_back(family.font(master.id).info().*number.field);
    }
    const std::vector<Delta> deltas = VariationModel(places).deltasOf(values);
    DeltaStore store(space.axes.size());
    ByteWriter records = tableWriter("MVAR");
    for (size_t i = 0; i < masterNumbers().size(); ++i) {
        if (std::ranges::any_of(deltas, [&](const Delta& delta) { return delta.amounts[i] != 0; }))
            records.putBytes(masterNumbers()[i].tag).put<uint16_t>(0, store.add(deltas, i));
    }
    ByteWriter out = tableWriter("MVAR");
    out.put<uint16_t>(1, 0, 0, 8, records.size() / 8, 12 + records.size());
    return store.varies() ? out.putBytes(records.bytes()).putBytes(store.bytes()).bytes()
                          : QByteArray();
}

} // namespace

void addMetricVariations(Tables& tables, const std::vector<GlyphDeltas>& glyphs,
                         const Family& family)
{
    const size_t axisCount = family.space().axes.size();
    tables["HVAR"] = advanceVariations(glyphs, axisCount, Axis::X);
    if (const QByteArray vvar = advanceVariations(glyphs, axisCount, Axis::Y); !vvar.isEmpty())
        tables["VVAR"] = vvar;
    if (const QByteArray mvar = mvarTable(family); !mvar.isEmpty())
        tables["MVAR"] = mvar;
}

} // namespace zigen
