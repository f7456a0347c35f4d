#include "core/model/glyph_rules.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

namespace zigen {
namespace {

void requireInRange(const GlyphIdentity& glyph, std::initializer_list<double> values)
{
    for (const double value : values) {
        if (!(std::abs(value) <= largestCoordinate))
            throw Error(Message::tr("%1 has a number out of range: %2.")
                            .arg(glyph.label(), QString::number(value)));
    }
}

/// Follows a shape's fields down to their numbers.
template <typename Value>
void requireNumbersInRange(const GlyphIdentity& glyph, const Value& value)
{
    if constexpr (std::same_as<Value, double>) {
        requireInRange(glyph, {value});
    } else if constexpr (HasFields<Value>) {
        std::apply([&](const auto&... fields) { (..., requireNumbersInRange(glyph, fields)); },
                   fieldsOf(value));
    } else if constexpr (std::ranges::range<Value>) {
        for (const auto& item : value)
            requireNumbersInRange(glyph, item);
    } else if constexpr (requires { value.has_value(); }) {
        if (value)
            requireNumbersInRange(glyph, *value);
    }
}

void requireCharacter(const GlyphIdentity& glyph, char32_t code)
{
    if (!isScalarValue(code))
        throw Error(Message::tr("%1 of “%2” is not a Unicode character.")
                        .arg(codePointLabel(code), glyph.name));
}

void requireValidOverride(const GlyphIdentity& glyph, const HintOverride& each)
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

void requireValidIdentity(const GlyphIdentity& glyph)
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
    for (const Guide& guide : glyph.guides)
        requireInRange(glyph, {guide.through.x, guide.through.y, guide.degrees});
    for (const HintOverride& each : glyph.hintOverrides)
        requireValidOverride(glyph, each);
}

void requireFewPoints(const GlyphIdentity& glyph, size_t count)
{
    if (count > mostPoints)
        throw Error(
            Message::tr("%1 would have more than %L2 points.").arg(glyph.label()).arg(mostPoints));
}

void requireValidShape(const Glyph& glyph)
{
    requireNumbersInRange(glyph, glyph.shape());
    requireFewPoints(glyph, pointCount(glyph.contours));
    for (const Contour& contour : glyph.contours) {
        if (!contour.isWellFormed())
            throw Error(
                Message::tr("%1 has a contour whose points make no curve.").arg(glyph.label()));
        for (const ContourPoint& point : contour.points) {
            if (std::max(std::abs(point.at.x), std::abs(point.at.y)) > largestCoordinate)
                requireInRange(glyph, {point.at.x, point.at.y});
        }
    }
}

} // namespace zigen
