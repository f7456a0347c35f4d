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
/// What a unit vector is divided by to be as long as the slimming, or zero if there is none.
constexpr int slimmingDivisor = 5;
/// Of the contour that is being slimmed.
constexpr int firstPoint = 6;
constexpr int lastPoint = 7;
/// A width entry, and the one that serves for it.
constexpr int swappedEntry = 8;
constexpr int servingEntry = 9;
/// Slimming keeps between these heights.
constexpr int slimmedBelow = 10;
constexpr int slimmedAbove = 11;
constexpr int tipMargin = 12;

/// Slimming takes no point further than this from where it was drawn.
constexpr Subpixels farthestSlimmed = 90;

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

/// Defines `function` to pop a count and run `step` so often. FreeType allows a font of few glyphs
/// only a few hundred turns of LOOPCALL, so a turn runs a batch, and a jump into one runs the rest.
void defineRepeat(Bytecode& code, HintFunction function, HintFunction batch, Bytecode step)
{
    constexpr int stepsInBatch = 16;
    const QByteArray steps = step.bytes().repeated(stepsInBatch);
    code << batch << FDEF << steps << ENDF;
    code << function << FDEF << DUP << onePixel / stepsInBatch * onePixel << MUL << FLOOR;
    code << 1 << MUL << DUP << batchesLeft << SWAP << WS;              // count batches
    code << 1 << ADD << stepsInBatch * onePixel << MUL << SWAP << SUB; // skipped
    code << static_cast<int>(step.bytes().size()) * onePixel << MUL << 1 << ADD << JMPR << steps;
    code << batchesLeft << RS << batch << LOOPCALL << ENDF;
}

void defineMoves(Bytecode& code)
{
    code << AddMove << FDEF << pendingMove << SWAP << pendingMove << RS << ADD << WS << ENDF;
    for (int ppem = smallestCorrectedPpem; ppem <= largestCorrectedPpem; ++ppem) {
        for (const bool up : {false, true})
            code << moveFunction(ppem, up) << FDEF << ppem << MPPEM << EQ << IF
                 << (up ? onePixel : -onePixel) << AddMove << CALL << EIF << ENDF;
    }
}

void defineSwaps(Bytecode& code)
{
    code << SwapWidth << FDEF << MPPEM << EQ << IF << swappedEntry << SWAP << WS << servingEntry
         << SWAP << WS << ELSE << POP << POP << EIF << ENDF;
    code << EndSwap << FDEF << swappedEntry << stillEntry << WS << ENDF;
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

/// A contour's normals are all taken before any of its points moves.
void defineSlimming(Bytecode& code)
{
    // From the point before one to its normal, and then the point itself.
    code << PushNormal << FDEF << DUP << DUP << 2 << ADD << SPVTL_ACROSS << GPV << ROLL << 1 << ADD
         << ENDF;
    defineRepeat(code, PushNormals, PushNormalBatch, Bytecode() << PushNormal << CALL);
    code << SlimPoint << FDEF; // x y point
    code << SVTCA_X << DUP << GC << DUP << ROUND << EQ;
    code << SVTCA_Y << 2 << CINDEX << GC << DUP << slimmedAbove << RS << MAX << slimmedBelow << RS
         << MIN;
    code << 2 << CINDEX << NEQ << SWAP << DUP << ROUND << EQ << ADD;
    code << ADD << IF << ROLL << ROLL << POP << POP << ELSE; // A point on the grid is a stem's.
    for (const Op axis : {SVTCA_Y, SVTCA_X}) {
        code << axis << SWAP << slimmingDivisor << RS << DIV; // point move
        code << 2 << CINDEX << DUP << GC << SWAP << GC_ORIGINAL << SUB << 2 << CINDEX << ADD << ABS;
        code << farthestSlimmed << GT << IF << POP << ELSE << 2 << CINDEX << SWAP << SHPIX << EIF;
    }
    code << EIF;
    code << 1 << SUB << ENDF;
    defineRepeat(code, SlimPoints, SlimPointBatch, Bytecode() << SlimPoint << CALL);

    code << SlimContour << FDEF << firstPoint << lastPoint << RS << 1 << ADD << WS; // points
    code << lastPoint << RS << ADD << lastPoint << SWAP << WS;
    code << lastPoint << RS << firstPoint << RS << 1 << ADD << SPVTL_ACROSS << GPV;
    code << firstPoint << RS << lastPoint << RS << firstPoint << RS << SUB << 1 << SUB;
    code << PushNormals << CALL << firstPoint << RS << SPVTL_ACROSS << GPV;
    code << lastPoint << RS << DUP << firstPoint << RS << SUB << 1 << ADD;
    code << SlimPoints << CALL << POP << ENDF;

    code << SlimContours << FDEF << slimmingDivisor << RS << IF << lastPoint << -1 << WS << SVTCA_Y;
    code << GC << tipMargin << RS << SUB << slimmedBelow << SWAP << WS;
    code << GC << tipMargin << RS << ADD << slimmedAbove << SWAP << WS;
    code << SlimContour << LOOPCALL << ELSE << CLEAR << EIF << ENDF;
}

/// Each places a stem's two measured points, and leaves the first as rp0 and the second in storage.
void defineAnchors(Bytecode& code)
{
    const auto finish = [&] { // second width first edge
        takeMove(code);
        code << SWAP << DUP << SRP0 << SWAP << SCFS; // second width
        code << secondPoint << 3 << CINDEX << WS << MSIRP << ENDF;
    };
    readWidth(code << placeBy(StemHold::Centre) << FDEF);
    code << SWAP;                                  // high width low
    code << DUP << GC << 4 << CINDEX << GC << ADD; // high width low sum
    code << 3 << CINDEX << ROUND << SUB << onePixel / 2 << MUL << ROUND;
    finish();
    for (const StemHold anchor : {StemHold::LowEdge, StemHold::HighEdge}) {
        readWidth(code << placeBy(anchor) << FDEF); // second first zone width
        if (anchor == StemHold::HighEdge)
            code << NEG;
        code << ROLL << ROLL << RCVT; // second width first offset
        code << 2 << CINDEX << GC << ADD << ROUND;
        finish();
    }
}

void defineStems(Bytecode& code)
{
    const auto repeat = [&](Op op, size_t count) {
        for (size_t i = 0; i < count; ++i)
            code << op;
    };
    for (const StemHold anchor : {StemHold::LowEdge, StemHold::Centre, StemHold::HighEdge}) {
        for (size_t first = 0; first < inlineCounts; ++first) {
            for (size_t second = 0; second < inlineCounts; ++second) {
                code << stemFunction(anchor, first, second) << FDEF << placeBy(anchor) << CALL;
                repeat(ALIGNRP, first);
                if (second > 0)
                    code << secondPoint << RS << SRP0;
                repeat(ALIGNRP, second);
                code << ENDF;
            }
        }
    }
}

void defineTies(Bytecode& code)
{
    code << TieMany << FDEF << SRP1 << SRP2 << SLOOP << IP << ENDF;
    for (int count = 1; count <= mostInlinePoints; ++count) {
        code << TieFew + count - 1 << FDEF << SRP1 << SRP2;
        if (count > 1)
            code << count << SLOOP;
        code << IP << ENDF;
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
    code << ComputeWidth << FDEF << 2 << CINDEX << 2 << CINDEX; // entry steps entry steps
    scaleSteps(code);
    code << DUP << DUP;
    slack(mostThickening);
    code << ADD << ROUND << usualWidth << RS << MIN << SWAP; // … entry exact boldest exact
    slack(mostThinning);
    code << SUB << ROUND << MAX << onePixel << MAX; // … entry exact whole
    code << DUP << ROLL << SWAP << SUB;             // … entry whole fraction
    code << mostGreyFringe << MIN << -mostGreyPaling << MAX;
    code << keepsFractions << RS << IF << ADD << ELSE << POP << EIF << WCVTP; // entry steps
    code << 1 << ADD << SWAP << 1 << ADD << SWAP << ENDF;
}

} // namespace

QByteArray fontProgram()
{
    Bytecode code;
    defineRepeat(code, RunCalls, RunBatch, Bytecode() << CALL);
    code << FitEnd << FDEF << RCVT << 2 << CINDEX << GC << ADD << ROUND;
    takeMove(code);
    code << SCFS << ENDF;
    code << Shift << FDEF << SRP2 << SHP << ENDF;
    code << Align << FDEF << SRP0 << ALIGNRP << ENDF;
    for (const HintFunction fold : {FoldUp, FoldDown}) {
        code << fold << FDEF << MPPEM << GT << IF << SRP0
             << (fold == FoldUp ? foldedHeight : -foldedHeight) << MSIRP;
        // Unfolded, it keeps its height over the stem.
        code << ELSE << SRP2 << SHP << EIF << ENDF;
    }
    defineTies(code);
    defineMoves(code);
    defineSwaps(code);
    defineSlimming(code);
    defineStems(code);
    defineAnchors(code);
    defineComputeWidth(code);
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
    code << pendingMove << 0 << WS << slimmingDivisor << 0 << WS << EndSwap << CALL;
    const auto [vertical, horizontal] = standards.strokeSteps;
    code << tipMargin << (vertical > taperingContrast * horizontal ? unslimmedTip : 0) << WS;
    code << asksIfAntialiased << GETINFO << 0 << EQ << IF;
    for (int ppem = smallestCorrectedPpem; ppem <= largestCorrectedPpem; ++ppem) {
        // A unit vector is 2^14 long, and both divisions multiply by 64.
        if (const Subpixels slimming = standards.slimming(ppem); slimming > 0)
            code << ppem << MPPEM << EQ << IF << slimmingDivisor << (1 << 14) << slimming << DIV
                 << WS << EIF;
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
