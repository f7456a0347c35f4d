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

/// GETINFO's selectors for grey and for ClearType rendering.
constexpr int asksIfAntialiased = 1 << 5 | 1 << 6;

constexpr int placeBy(StemHold anchor)
{
    return PlaceByAnchor + static_cast<int>(anchor);
}

/// Each places a stem's two measured points, and leaves the first as rp0 and the second in storage.
void defineAnchors(Bytecode& code)
{
    const auto finish = [&] {                        // second width first edge
        code << SWAP << DUP << SRP0 << SWAP << SCFS; // second width
        code << secondPoint << 3 << CINDEX << WS << MSIRP << ENDF;
    };
    code << placeBy(StemHold::Centre) << FDEF << RCVT << SWAP; // high width low
    code << DUP << GC << 4 << CINDEX << GC << ADD;             // high width low sum
    code << 3 << CINDEX << ROUND << SUB << onePixel / 2 << MUL << ROUND;
    finish();
    for (const StemHold anchor : {StemHold::LowEdge, StemHold::HighEdge}) {
        code << placeBy(anchor) << FDEF << RCVT; // second first zone width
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
    code << Dispatch << FDEF << CALL << ENDF;
    code << FitEnd << FDEF << RCVT << 2 << CINDEX << GC << ADD << ROUND << SCFS << ENDF;
    code << Shift << FDEF << SRP2 << SHP << ENDF;
    code << Align << FDEF << SRP0 << ALIGNRP << ENDF;
    for (const HintFunction fold : {FoldUp, FoldDown}) {
        code << fold << FDEF << MPPEM << GT << IF << SRP0
             << (fold == FoldUp ? foldedHeight : -foldedHeight) << MSIRP;
        // Unfolded, it keeps its height over the stem.
        code << ELSE << SRP2 << SHP << EIF << ENDF;
    }
    defineTies(code);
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
    // Deltas move by whole pixels.
    code << smallestCorrectedPpem << SDB << 0 << SDS;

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
