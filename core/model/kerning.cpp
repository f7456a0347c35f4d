#include "core/model/kerning.h"

#include "core/base/error.h"
#include "core/model/glyph_rules.h"

namespace zigen {

QString kerningGroupPrefix(TextDirection direction, PairSide side)
{
    return QString(direction == TextDirection::Vertical ? "org.zigen.vkern%1." : "public.kern%1.")
        .arg(side == PairSide::First ? 1 : 2);
}

KerningIndex::KerningIndex(const Rules& rules, TextDirection direction)
    : pairs_(rules.kerning.in(direction))
{
    for (const PairSide side : {PairSide::First, PairSide::Second}) {
        const QString prefix = kerningGroupPrefix(direction, side);
        auto& groups = groups_.at(static_cast<size_t>(side));
        for (auto group = rules.groups.lowerBound(prefix);
             group != rules.groups.end() && group.key().startsWith(prefix); ++group) {
            for (const KernSide& member : *group) {
                if (member.name.isEmpty() && !groups.contains(member.glyph))
                    groups[member.glyph] = group.key();
            }
        }
    }
}

QString KerningIndex::groupOf(GlyphId id, PairSide side) const
{
    return groups_.at(static_cast<size_t>(side)).value(id);
}

KernSide KerningIndex::widened(const KernSide& member, PairSide side) const
{
    const QString group = groupOf(member.glyph, side);
    return group.isEmpty() ? member : KernSide{{}, group};
}

std::optional<KernPair> KerningIndex::decidingPair(const KernPair& pair) const
{
    for (const KernSide& first : {pair.first, widened(pair.first, PairSide::First)}) {
        for (const KernSide& second : {pair.second, widened(pair.second, PairSide::Second)}) {
            if (pairs_.contains({first, second}))
                return KernPair{first, second};
        }
    }
    return std::nullopt;
}

double KerningIndex::amountOf(const KernPair& pair) const
{
    const auto deciding = decidingPair(pair);
    return deciding ? pairs_[*deciding] : 0;
}

KernPair KerningIndex::pairToEdit(GlyphId first, GlyphId second) const
{
    return decidingPair({{first}, {second}})
        .value_or(KernPair{widened({first}, PairSide::First), widened({second}, PairSide::Second)});
}

void setKerning(Font& font, TextDirection direction, const KernPair& pair,
                std::optional<double> amount)
{
    FontInfo info = font.info();
    if (amount)
        info.rules.kerning.in(direction)[pair] = *amount;
    else
        info.rules.kerning.in(direction).remove(pair);
    info.rules.reserve(std::max(pair.first.glyph, pair.second.glyph));
    font.setInfo(std::move(info));
}

void setKerningGroup(Font& font, TextDirection direction, PairSide side, GlyphId id,
                     const QString& group)
{
    if (!group.isEmpty() && !isValidGlyphName(group))
        throw Error(Message::tr("“%1” cannot name a group: use 1 to %2 characters, without spaces.")
                        .arg(group, QString::number(longestGlyphName)));
    FontInfo info = font.info();
    const QString prefix = kerningGroupPrefix(direction, side);
    if (KerningIndex(info.rules, direction).groupOf(id, side) ==
        (group.isEmpty() ? group : prefix + group))
        return;
    // An emptied group stays, since its pairs hold again for whoever joins it.
    for (auto [name, members] : info.rules.groups.asKeyValueRange()) {
        if (name.startsWith(prefix))
            members.removeAll(KernSide{id});
    }
    if (!group.isEmpty())
        info.rules.groups[prefix + group] << KernSide{id};
    info.rules.reserve(id);
    font.setInfo(std::move(info));
}

Kerning blendedKerning(std::span<const Rules* const> masters, std::span<const double> shares)
{
    Kerning blend = masters[0]->kerning;
    for (const TextDirection direction : {TextDirection::Horizontal, TextDirection::Vertical}) {
        KernPairs& pairs = blend.in(direction);
        if (std::ranges::all_of(
                masters, [&](const Rules* each) { return each->kerning.in(direction) == pairs; }))
            continue;
        std::vector<KerningIndex> indices;
        for (const Rules* each : masters) {
            pairs.insert(each->kerning.in(direction));
            indices.emplace_back(*each, direction);
        }
        for (auto [pair, amount] : pairs.asKeyValueRange()) {
            amount = 0;
            for (size_t i = 0; i < indices.size(); ++i)
                amount += shares[i] * indices[i].amountOf(pair);
        }
    }
    return blend;
}

} // namespace zigen
