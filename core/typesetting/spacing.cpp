#include "core/typesetting/spacing.h"

#include "core/model/resolve.h"

#include <QRegularExpression>

namespace zigen {

double advanceOf(const Shape& shape, TextDirection direction)
{
    return direction == TextDirection::Vertical ? shape.advanceHeight : shape.advanceWidth;
}

std::optional<Bearings> bearingsOf(const Font& font, GlyphId id, TextDirection direction)
{
    const Box ink = bounds(resolveOutline(font, id));
    const GlyphPtr glyph = font.glyph(id);
    if (ink.isEmpty())
        return std::nullopt;
    if (direction == TextDirection::Horizontal)
        return Bearings{ink.min.x, glyph->advanceWidth - ink.max.x};
    return Bearings{glyph->verticalOrigin - ink.max.y,
                    ink.min.y - glyph->verticalOrigin + glyph->advanceHeight};
}

void widenBearings(Font& font, GlyphId id, TextDirection direction, Bearings by)
{
    const bool isVertical = direction == TextDirection::Vertical;
    const Affine move = Affine::translation({isVertical ? 0 : by.before, 0});
    font.edit(id, [&](Glyph& glyph) {
        double& advance = isVertical ? glyph.advanceHeight : glyph.advanceWidth;
        advance = std::max(0.0, advance + by.before + by.after);
        glyph.verticalOrigin += isVertical ? by.before : 0;
        glyph.contours = transformed(glyph.contours, move);
        for (RadicalReference& reference : glyph.references)
            reference.transform = move * reference.transform;
        for (Anchor& anchor : glyph.anchors)
            anchor.at = move(anchor.at);
        for (Guide& guide : glyph.guides)
            guide.through = move(guide.through);
        for (HintOverride& each : glyph.hintOverrides)
            std::tie(each.first, each.second) = std::pair(move(each.first), move(each.second));
        if (auto& backdrop = glyph.backdrop)
            backdrop->place = {move(backdrop->place.min), move(backdrop->place.max)};
    });
    if (move.dx == 0)
        return;
    for (const GlyphId user : font.usersOf(id)) {
        font.edit(user, [&](Glyph& glyph) {
            for (RadicalReference& reference : glyph.references) {
                if (reference.radical == id)
                    reference.transform = reference.transform * Affine::translation({-move.dx, 0});
            }
        });
    }
}

std::vector<GlyphId> glyphsOfLine(const Font& font, const QString& text)
{
    static const QRegularExpression item(
        R"(/([^\s/]+) ?|(.)([\x{FE00}-\x{FE0F}\x{E0100}-\x{E01EF}])?)");
    std::vector<GlyphId> glyphs;
    for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
        const char32_t code = match.captured(2).toUcs4().value(0);
        auto id = match.capturedLength(1) > 0
                      ? font.findByName(match.captured(1))
                      : font.findBySequence({code, match.captured(3).toUcs4().value(0)});
        if (id = id || code == 0 ? id : font.findByCodePoint(code); id)
            glyphs.push_back(*id);
    }
    return glyphs;
}

QString partnerNameOf(const Anchor& anchor)
{
    return anchor.isOfMark() ? anchor.name.mid(1) : '_' + anchor.name;
}

std::optional<Vector> attachmentOf(const Anchor& anchor, const Shape& other)
{
    const Anchor* partner = other.anchor(partnerNameOf(anchor));
    return partner ? std::optional(anchor.at - partner->at) : std::nullopt;
}

std::vector<SpacedGlyph> spacedLine(const Font& font, const std::vector<GlyphId>& glyphs,
                                    TextDirection direction,
                                    const std::map<GlyphId, GlyphId>& forms)
{
    const bool isVertical = direction == TextDirection::Vertical;
    const KerningIndex kerning(font.info().rules, direction);
    std::vector<SpacedGlyph> line;
    std::optional<size_t> base;
    double pen = 0;
    for (GlyphId id : glyphs) {
        id = isVertical && forms.contains(id) ? forms.at(id) : id;
        const GlyphPtr glyph = font.glyph(id);
        std::optional<Vector> attached;
        // The mark before it has the last word, and then the base.
        for (const size_t under :
             base ? std::vector{*base, line.size() - 1} : std::vector<size_t>()) {
            for (const GlyphPtr host = font.glyph(line[under].id);
                 const Anchor& anchor : host->anchors) {
                if (const auto move = attachmentOf(anchor, *glyph); move && !anchor.isOfMark())
                    attached = line[under].place + *move;
            }
        }
        if (attached) {
            line.push_back({id, *attached, pen});
            continue;
        }
        const auto previous = base ? std::optional(line[*base].id) : std::nullopt;
        const double amount = previous ? kerning.amountOf({{*previous}, {id}}) : 0;
        pen += amount;
        base = line.size();
        line.push_back({id,
                        isVertical ? Vector{-glyph->advanceWidth / 2, -pen - glyph->verticalOrigin}
                                   : Vector{pen, 0},
                        pen, advanceOf(*glyph, direction), amount, previous});
        pen += line.back().advance;
    }
    return line;
}

QHash<QString, std::vector<GlyphId>> anchorBearers(const Font& font)
{
    constexpr size_t mostOfOneName = 40;
    QHash<QString, std::vector<GlyphId>> bearers;
    for (const GlyphId id : font.glyphIds()) {
        if (!font.factsOf(id).hasAnchors)
            continue;
        for (const GlyphPtr glyph = font.glyph(id); const Anchor& anchor : glyph->anchors) {
            auto& list = bearers[anchor.name];
            // A letter may have a mark's anchor from a component. Real marks have no advance.
            list.insert(glyph->advanceWidth == 0 && anchor.isOfMark() ? list.begin() : list.end(),
                        id);
            list.resize(std::min(list.size(), mostOfOneName));
        }
    }
    return bearers;
}

} // namespace zigen
