#include "core/han/description.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

#include <array>

namespace zigen {
namespace {

constexpr char16_t firstOperator = 0x2FF0;
constexpr char16_t mirroring = 0x2FFE;
constexpr char16_t turning = 0x2FFF;
constexpr char16_t subtraction = 0x31EF;
/// "Like what follows, but not quite."
constexpr char16_t variationIndicator = 0x303E;

int operandCount(char16_t sign)
{
    if (sign == mirroring || sign == turning)
        return 1;
    if (sign == u'⿲' || sign == u'⿳')
        return 3;
    return sign == subtraction || (sign >= firstOperator && sign < mirroring) ? 2 : 0;
}

/// Where the one part that starts at `from` ends.
qsizetype endOfPart(const QString& sequence, qsizetype from)
{
    qsizetype at = from;
    for (int wanted = 1; wanted > 0; --wanted) {
        if (at >= sequence.size())
            throw Error(Message::tr("The description “%1” lacks a part.").arg(sequence));
        const QChar sign = sequence[at];
        if (sign == '{' || sign == '&') {
            at = sequence.indexOf(sign == '{' ? '}' : ';', at) + 1;
            if (at == 0)
                throw Error(
                    Message::tr("A name in the description “%1” has no end.").arg(sequence));
        } else {
            wanted += operandCount(sign.unicode());
            at += sign.isHighSurrogate() ? 2 : 1;
        }
    }
    return at;
}

/// Without what does not change the structure: spaces, variation selectors and indicators.
QString bareSequence(const QString& sequence)
{
    QString bare;
    for (const char32_t code : sequence.toUcs4()) {
        const bool selects = (code >= 0xFE00 && code <= 0xFE0F) || code >= 0xE0100;
        if (!selects && code != variationIndicator && !QChar::isSpace(code))
            bare += characterText(code);
    }
    return bare;
}

} // namespace

Position Description::positionOf(size_t part) const
{
    const bool first = part == 0;
    if (!first && part + 1 < parts.size())
        return Position::Middle;
    if (classOf(structure) == StructureClass::LeftRight)
        return first ? Position::Left : Position::Right;
    if (classOf(structure) == StructureClass::TopBottom)
        return first ? Position::Top : Position::Bottom;
    if (isEnclosure(structure))
        return first ? Position::Outer : Position::Inner;
    return Position::Anywhere;
}

QString Description::text() const
{
    if (structure == Structure::Single)
        return {};
    QString sequence(QChar(firstOperator + static_cast<int>(structure)));
    for (const QString& part : parts)
        sequence += part;
    return sequence;
}

Description Description::inTwo() const
{
    if (parts.size() < 3)
        return *this;
    const Structure pair =
        structure == Structure::LeftMiddleRight ? Structure::LeftRight : Structure::TopBottom;
    return {pair, {parts[0], Description{pair, {parts[1], parts[2]}}.text()}};
}

Description parseDescription(const QString& sequence)
{
    constexpr qsizetype longest = 500;
    if (sequence.size() > longest)
        throw Error(Message::tr("A description may have at most %1 characters.").arg(longest));
    const QString bare = bareSequence(sequence);
    if (endOfPart(bare, 0) != bare.size())
        throw Error(Message::tr("The description “%1” has too many parts. It starts with a sign "
                                "such as ⿰, as in ⿰氵胡.")
                        .arg(sequence));
    const char16_t sign = bare[0].unicode();
    if (sign < firstOperator || sign >= mirroring)
        return {};
    Description description{static_cast<Structure>(sign - firstOperator), {}};
    for (qsizetype at = 1; at < bare.size();) {
        const qsizetype end = endOfPart(bare, at);
        description.parts.push_back(bare.mid(at, end - at));
        at = end;
    }
    return description;
}

char32_t characterOfPart(const QString& part)
{
    if (part.size() == 2 && part[0].isHighSurrogate())
        return QChar::surrogateToUcs4(part[0], part[1]);
    return part.size() == 1 ? part[0].unicode() : 0;
}

bool isUnknownPart(const QString& part)
{
    // The circled numbers give only a count of strokes.
    return std::ranges::any_of(part, [](QChar sign) {
        return sign == u'？' || sign == '?' || (sign >= u'①' && sign <= u'⑳');
    });
}

bool isEnclosure(Structure structure)
{
    const StructureClass kind = classOf(structure);
    return kind == StructureClass::TwoWayEnclosed || kind == StructureClass::ThreeWayEnclosed;
}

StructureClass classOf(Structure structure)
{
    using enum Structure;
    switch (structure) {
    case LeftRight:
    case LeftMiddleRight:
        return StructureClass::LeftRight;
    case TopBottom:
    case TopMiddleBottom:
        return StructureClass::TopBottom;
    case FromUpperLeft:
    case FromUpperRight:
    case FromLowerLeft:
    case FromLowerRight:
        return StructureClass::TwoWayEnclosed;
    case Overlaid:
    case Single:
        return StructureClass::Singleton;
    default:
        return StructureClass::ThreeWayEnclosed;
    }
}

QString structureTitle(Structure structure)
{
    const std::array titles{Message::tr("left to right"),
                            Message::tr("top to bottom"),
                            Message::tr("left, middle and right"),
                            Message::tr("top, middle and bottom"),
                            Message::tr("enclosed all round"),
                            Message::tr("enclosed from above"),
                            Message::tr("enclosed from below"),
                            Message::tr("enclosed from the left"),
                            Message::tr("enclosed from the upper left"),
                            Message::tr("enclosed from the upper right"),
                            Message::tr("enclosed from the lower left"),
                            Message::tr("overlaid"),
                            Message::tr("enclosed from the right"),
                            Message::tr("enclosed from the lower right"),
                            Message::tr("singleton")};
    return titles.at(static_cast<size_t>(structure));
}

QString structureClassTitle(StructureClass kind)
{
    const std::array titles{Message::tr("Left-right"), Message::tr("Top-bottom"),
                            Message::tr("Enclosed on 2 sides"),
                            Message::tr("Enclosed on 3 or 4 sides"), Message::tr("Singleton")};
    return titles.at(static_cast<size_t>(kind));
}

QString positionTitle(Position position)
{
    const std::array titles{Message::tr("anywhere"), Message::tr("left"),   Message::tr("right"),
                            Message::tr("top"),      Message::tr("bottom"), Message::tr("outer"),
                            Message::tr("inner"),    Message::tr("middle")};
    return titles.at(static_cast<size_t>(position));
}

QString roleTitle(RadicalRole role)
{
    const std::array titles{Message::tr("Component"), Message::tr("Bushou"),
                            Message::tr("Shengpang")};
    return titles.at(static_cast<size_t>(role));
}

QString positionKey(Position position)
{
    constexpr std::array keys{"anywhere", "left",  "right", "top",
                              "bottom",   "outer", "inner", "middle"};
    return keys.at(static_cast<size_t>(position));
}

QString roleKey(RadicalRole role)
{
    constexpr std::array keys{"component", "bushou", "shengpang"};
    return keys.at(static_cast<size_t>(role));
}

} // namespace zigen
