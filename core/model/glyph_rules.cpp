#include "core/model/glyph_rules.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

namespace zigen {
namespace {

void requireInRange(const GlyphHeader& glyph, std::initializer_list<double> values)
{
    for (const double value : values) {
        if (!(std::abs(value) <= largestCoordinate))
            throw Error(Message::tr("%1 has a number out of range: %2.")
                            .arg(glyph.label(), QString::number(value)));
    }
}

void requireCharacter(const GlyphHeader& glyph, char32_t code)
{
    if (!isScalarValue(code))
        throw Error(Message::tr("%1 of “%2” is not a Unicode character.")
                        .arg(codePointLabel(code), glyph.name));
}

void requireValidOverride(const GlyphHeader& glyph, const HintOverride& each)
{
    using Kind = HintOverride::Kind;
    requireInRange(glyph, {each.first.x, each.first.y, each.second.x, each.second.y, each.amount});
    const bool possibleNudge = std::abs(each.amount) <= largestNudge &&
                               each.ppem >= smallestCorrectedPpem &&
                               each.ppem <= largestCorrectedPpem;
    if (each.kind < Kind::Ignore || each.kind > Kind::Nudge ||
        (each.kind == Kind::Nudge && !possibleNudge))
        throw Error(Message::tr("%1 has a correction to its hints that is not possible.")
                        .arg(glyph.label()));
}

} // namespace

bool isValidGlyphName(const QString& name)
{
    return !name.isEmpty() && name.size() <= longestGlyphName &&
           std::none_of(name.begin(), name.end(), [](QChar c) {
               return c.isSpace() || c.category() == QChar::Other_Control;
           });
}

void requireValidHeader(const GlyphHeader& glyph)
{
    if (!isValidGlyphName(glyph.name)) {
        throw Error(Message::tr("“%1” cannot name a glyph: use 1 to %2 characters, without spaces.")
                        .arg(glyph.name, QString::number(longestGlyphName)));
    }
    for (const char32_t code : glyph.codePoints)
        requireCharacter(glyph, code);
    for (const VariationSequence& sequence : glyph.variationSequences) {
        requireCharacter(glyph, sequence.base);
        requireCharacter(glyph, sequence.selector);
    }
    requireInRange(glyph, {glyph.advanceWidth, glyph.advanceHeight, glyph.verticalOrigin,
                           glyph.strokeWidths.horizontal.value_or(0),
                           glyph.strokeWidths.vertical.value_or(0)});
    for (const Guide& guide : glyph.guides)
        requireInRange(glyph, {guide.through.x, guide.through.y, guide.degrees});
    for (const HintOverride& each : glyph.hintOverrides)
        requireValidOverride(glyph, each);
    for (const RadicalReference& reference : glyph.references) {
        const Affine& m = reference.transform;
        requireInRange(glyph, {m.xx, m.yx, m.xy, m.yy, m.dx, m.dy});
    }
}

void requireFewPoints(const GlyphHeader& glyph, size_t count)
{
    if (count > mostPoints)
        throw Error(
            Message::tr("%1 would have more than %L2 points.").arg(glyph.label()).arg(mostPoints));
}

void requireValidContours(const Glyph& glyph)
{
    requireFewPoints(glyph, pointCount(glyph.contours));
    for (const Contour& contour : glyph.contours) {
        if (!contour.isWellFormed())
            throw Error(
                Message::tr("%1 has a contour whose points make no curve.").arg(glyph.label()));
        for (const ContourPoint& point : contour.points)
            requireInRange(glyph, {point.at.x, point.at.y});
    }
}

} // namespace zigen
