#include "core/hinting/font_programs.h"

// The comments show the top of the stack, at the right, after their line. `fitStems` and
// hint_standards.cpp do the same arithmetic, and must keep to the same roundings.

namespace zigen {
namespace {

using enum Op;

// Storage locations.
constexpr int secondPoint = 0;
constexpr int usualWidth = 1;
constexpr int keepsFractions = 2;
/// What the next stem is to move by.
constexpr int pendingMove = 3;
constexpr int batchesLeft = 4;
/// How far a point is slimmed. It is zero at most sizes.
constexpr int slimming = 5;
/// What is added to the number of a contour's first or last point to give its neighbours'.
constexpr int toPrevious = 6;
constexpr int toNext = 7;
/// A width entry, and the one that serves for it.
constexpr int swappedEntry = 8;
constexpr int servingEntry = 9;
/// Slimming keeps between these heights.
constexpr int slimmedBelow = 10;
constexpr int slimmedAbove = 11;

/// A point that is already this far from where it was drawn is not slimmed.
constexpr Subpixels farthestSlimmed = 75;

/// In a face whose strokes taper, it touches none this near to the glyph's top or bottom. A slimmed
/// tip may set no pixel, and the character would then stand a row short.
constexpr Subpixels unslimmedTip = 80;
/// Such a face has verticals this many times as wide as its horizontals.
constexpr double taperingContrast = 1.4;

/// GETINFO's selectors for grey and for ClearType rendering.
constexpr int asksIfAntialiased = 1 << 5 | 1 << 6;

constexpr int placeBy(StemHold anchor)
{
    return PlaceByAnchor + static_cast<int>(anchor);
}

/// Each function's body, by its number.
using Functions = std::array<Bytecode, HintFunctionCount>;

/// Defines `function` to pop a count and run `step` so often. FreeType allows a font of few glyphs
/// only a few hundred turns of LOOPCALL, so a turn runs a batch, and a jump into one runs the rest.
void defineRepeat(Functions& functions, HintFunction function, HintFunction batch,
                  const QByteArray& step)
{
    constexpr int stepsInBatch = 16;
    const QByteArray steps = step.repeated(stepsInBatch);
    functions[batch] << steps;
    Bytecode& code = functions[function];
    code << DUP << onePixel / stepsInBatch * onePixel << MUL << FLOOR;
    code << 1 << MUL << DUP << batchesLeft << SWAP << WS;              // count batches
    code << 1 << ADD << stepsInBatch * onePixel << MUL << SWAP << SUB; // skipped
    code << static_cast<int>(step.size()) * onePixel << MUL << 1 << ADD << JMPR << steps;
    code << batchesLeft << RS << batch << LOOPCALL;
}

void defineMoves(Functions& functions)
{
    functions[AddMove] << pendingMove << SWAP << pendingMove << RS << ADD << WS;
    for (int ppem = smallestCorrectedPpem; ppem <= largestCorrectedPpem; ++ppem) {
        for (const bool up : {false, true})
            functions[moveFunction(ppem, up)] << ppem << MPPEM << EQ << IF
                                              << (up ? onePixel : -onePixel) << AddMove << CALL
                                              << EIF;
    }
}

void defineSwaps(Functions& functions)
{
    functions[SwapWidth] << MPPEM << EQ << IF << swappedEntry << SWAP << WS << servingEntry << SWAP
                         << WS << ELSE << POP << POP << EIF;
    functions[EndSwap] << swappedEntry << stillEntry << WS;
}

/// Turns the width entry on the stack into the width.
void readWidth(Bytecode& code)
{
    code << DUP << swappedEntry << RS << EQ << IF << POP << servingEntry << RS << EIF << RCVT;
}

/// Adds the pending move to the place on the stack.
void takeMove(Bytecode& code)
{
    code << pendingMove << pendingMove << RS << SWAP << 0 << WS << ADD;
}

/// This runs for half of all points, so each instruction counts. A point moves along its normal
/// only when the next one's has been taken, so that it does not tilt that. Meanwhile the normal is
/// the freedom vector, and the point waits on the stack.
void defineSlimPoint(Bytecode& code, bool isAtEnd, bool sparesTips)
{
    Bytecode slim; // waiting point
    slim << DUP << DUP << GC << SWAP << GC_ORIGINAL << SUB << ABS << SPVTCA_Y << 2 << CINDEX << GC;
    if (sparesTips) { // … point strayed y
        slim << DUP << DUP << slimmedAbove << RS << MAX << slimmedBelow << RS << MIN << NEQ;
        slim << farthestSlimmed * onePixel << MUL << ROLL << MAX << SWAP;
    }
    slim << 3 << CINDEX << GC_ORIGINAL << SUB << ABS << MAX; // … point strayed
    slim << farthestSlimmed << LT << IF << DUP;
    if (isAtEnd)
        slim << toPrevious << RS << ADD << 2 << CINDEX << toNext << RS << ADD;
    else
        slim << 1 << SUB << DUP << 2 << ADD;
    slim << SPVTL_ACROSS << SWAP << slimming << RS << SHPIX << SFVTPV << DUP; // point point
    const QByteArray rest = (slim << EIF).bytes();

    code << SPVTCA_X << static_cast<int>(rest.size()) + 1 << 2 << CINDEX << GC;
    code << DUP << FLOOR << EQ << JROT << rest << SPVTCA_Y;
}

/// A point that is on the grid on either axis is a stem's, and stays.
void defineSlimming(Functions& functions, const HintStandards& standards)
{
    const auto [vertical, horizontal] = standards.strokeSteps;
    const auto stepWith = [&, tapers = vertical > taperingContrast * horizontal](HintFunction to) {
        defineSlimPoint(functions[to], to == SlimEndPoint, tapers);
        Bytecode step; // last-point
        return (step << 1 << ADD << DUP << GC << DUP << FLOOR << NEQ << IF << to << CALL << EIF)
            .bytes();
    };
    defineRepeat(functions, SlimPoints, SlimPointBatch, stepWith(SlimPoint));
    const QByteArray step = stepWith(SlimEndPoint);

    Bytecode contour; // points waiting last-point
    contour << toNext << 1 << toPrevious << 6 << CINDEX << 1 << SUB << WS << WS << step;
    contour << 3 << CINDEX << 2 << SUB << SlimPoints << CALL;
    contour << toPrevious << -1 << toNext << 1 << 7 << MINDEX << SUB << WS << WS << step;
    // Both ways end by adding the points to pass over.
    const QByteArray walk = (contour << 0).bytes();
    const QByteArray skip =
        (Bytecode() << ROLL << POP << ROLL << static_cast<int>(walk.size()) + 1 << JMPR).bytes();
    functions[SlimContour] << static_cast<int>(skip.size()) + 1 << 4 << CINDEX << JROT << skip
                           << walk << ADD;

    Bytecode& code = functions[SlimContours];
    code << slimming << RS << IF << SVTCA_Y;
    code << GC << unslimmedTip << SUB << slimmedBelow << SWAP << WS;
    code << GC << unslimmedTip << ADD << slimmedAbove << SWAP << WS;
    code << SFVTCA_X << -1 << ROLL << SlimContour << LOOPCALL << POP << slimming << RS << SHPIX;
    code << ELSE << CLEAR << EIF;
}

/// Each places a stem's two measured points, and leaves the first as rp0 and the second in storage.
void defineAnchors(Functions& functions)
{
    for (const StemHold anchor : {StemHold::LowEdge, StemHold::Centre, StemHold::HighEdge}) {
        Bytecode& code = functions[placeBy(anchor)];
        readWidth(code);
        if (anchor == StemHold::Centre) {
            code << SWAP;                                  // high width low
            code << DUP << GC << 4 << CINDEX << GC << ADD; // high width low sum
            code << 3 << CINDEX << ROUND << SUB << onePixel / 2 << MUL << ROUND;
        } else { // second first zone width
            if (anchor == StemHold::HighEdge)
                code << NEG;
            code << ROLL << ROLL << RCVT; // second width first offset
            code << 2 << CINDEX << GC << ADD << ROUND;
        }
        takeMove(code);                              // second width first edge
        code << SWAP << DUP << SRP0 << SWAP << SCFS; // second width
        code << secondPoint << 3 << CINDEX << WS << MSIRP;
    }
}

void defineStems(Functions& functions)
{
    const QByteArray align = (Bytecode() << ALIGNRP).bytes();
    for (const StemHold anchor : {StemHold::LowEdge, StemHold::Centre, StemHold::HighEdge}) {
        for (int first = 0; first < inlineCounts; ++first) {
            for (int second = 0; second < inlineCounts; ++second) {
                Bytecode& code = functions[stemFunction(anchor, first, second)];
                code << placeBy(anchor) << CALL << align.repeated(first);
                if (second > 0)
                    code << secondPoint << RS << SRP0 << align.repeated(second);
            }
        }
    }
}

void defineTies(Functions& functions)
{
    functions[TieMany] << SRP1 << SRP2 << SLOOP << IP;
    for (int count = 1; count <= mostInlinePoints; ++count) {
        Bytecode& code = functions[TieFew + count - 1] << SRP1 << SRP2;
        if (count > 1)
            code << count << SLOOP;
        code << IP;
    }
}

/// Turns the width steps on the stack into subpixels. MUL divides by 64, so the first product is
/// exact.
void scaleSteps(Bytecode& code)
{
    code << onePixel * zoneStepsPerEm / widthStepsPerEm << MUL << MPPEM << MUL;
}

void defineComputeWidth(Bytecode& code)
{
    const auto slack = [&](Subpixels most) { // exact, and after it: exact slack
        code << most - onePixel / 2 << 2 << CINDEX << spreadInClass << MUL << SUB << 0 << MAX;
    };
    code << 2 << CINDEX << 2 << CINDEX; // entry steps entry steps
    scaleSteps(code);
    code << DUP << DUP;
    slack(mostThickening);
    code << ADD << ROUND << usualWidth << RS << MIN << SWAP; // … entry exact boldest exact
    slack(mostThinning);
    code << SUB << ROUND << MAX << onePixel << MAX; // … entry exact whole
    code << DUP << ROLL << SWAP << SUB;             // … entry whole fraction
    code << mostGreyFringe << MIN << -mostGreyPaling << MAX;
    code << keepsFractions << RS << IF << ADD << ELSE << POP << EIF << WCVTP; // entry steps
    code << 1 << ADD << SWAP << 1 << ADD << SWAP;
}

} // namespace

QByteArray fontProgram(const HintStandards& standards)
{
    Functions functions;
    defineRepeat(functions, RunCalls, RunBatch, (Bytecode() << CALL).bytes());
    takeMove(functions[FitEnd] << RCVT << 2 << CINDEX << GC << ADD << ROUND);
    functions[FitEnd] << SCFS;
    functions[Shift] << SRP2 << SHP;
    functions[Align] << SRP0 << ALIGNRP;
    for (const HintFunction fold : {FoldUp, FoldDown}) {
        functions[fold] << MPPEM << GT << IF << SRP0
                        << (fold == FoldUp ? foldedHeight : -foldedHeight) << MSIRP;
        // Unfolded, it keeps its height over the stem.
        functions[fold] << ELSE << SRP2 << SHP << EIF;
    }
    defineTies(functions);
    defineMoves(functions);
    defineSwaps(functions);
    defineSlimming(functions, standards);
    defineStems(functions);
    defineAnchors(functions);
    defineComputeWidth(functions[ComputeWidth]);

    // FreeType searches for a function at each call, unless they were defined in order.
    Bytecode code;
    code << 0;
    for (Bytecode& body : functions)
        code << DUP << FDEF << body.bytes() << ENDF << 1 << ADD;
    code << POP;
    return code.bytes();
}

QByteArray controlValueProgram(const HintStandards& standards)
{
    Bytecode code;
    code << MPPEM << largestHintedPpem << GT << IF << 1 << 1 << INSTCTRL << EIF;
    // Native ClearType mode. Without it FreeType ignores moves on x when it anti-aliases.
    code << 4 << 3 << INSTCTRL;
    // Dropout control at every size, which composites would otherwise lack. It leaves out stubs,
    // or the tip of a serif would set a stray pixel.
    code << 511 << SCANCTRL << 5 << SCANTYPE;
    code << pendingMove << 0 << WS << slimming << 0 << WS << EndSwap << CALL;
    code << asksIfAntialiased << GETINFO << 0 << EQ << IF;
    for (int ppem = smallestCorrectedPpem; ppem <= largestCorrectedPpem; ++ppem) {
        if (const Subpixels amount = standards.slimming(ppem); amount > 0)
            code << ppem << MPPEM << EQ << IF << slimming << amount << WS << EIF;
    }
    code << EIF;

    for (int i = 0; i < std::ssize(standards.zones); ++i) {
        const Zone& zone = standards.zones[i];
        code << zoneEntry(i) << zone.level << MPPEM << MUL;
        code << DUP << zone.lean << ADD << ROUND << SWAP << SUB << WCVTP;
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        code << usualWidth << standards.strokeSteps[static_cast<size_t>(axis)];
        scaleSteps(code);
        code << thinningBias << SUB << ROUND << WS;
        // Horizontal strokes are more, and closer together, so they stay crisp.
        code << keepsFractions << (axis == Axis::X ? asksIfAntialiased : 0) << GETINFO << WS;
        code << widthEntry(axis, 1) << 1 << mostWidthSteps << ComputeWidth << LOOPCALL << POP
             << POP;
    }
    return code.bytes();
}

} // namespace zigen
