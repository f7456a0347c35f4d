#include "core/hinting/font_programs.h"

#include "core/hinting/stems.h"

namespace zigen {
namespace {

using enum Op;

// Storage locations.
constexpr int stemCounter = 0;
constexpr int highPoint = 1;

// The comments show the top of the stack, at the right, after their line. `fitStems` and
// `pixelWidth` in stems.cpp do the same arithmetic, and must keep to the same roundings.
void defineFitStem(Bytecode& code)
{
    code << FitStem << FDEF;                               // high low anchor entry
    code << RCVT << SWAP;                                  // high low width anchor
    code << 4 << CINDEX << GC << 4 << CINDEX << GC << SUB; // high low width anchor designed
    code << 3 << CINDEX << SUB << MUL;                     // high low width shift
    code << 3 << CINDEX << GC << ADD << ROUND;             // high low width edge
    code << stemCounter << RS << DUP << RCVT;              // … edge stem correction
    code << SWAP << DUP << 0 << WCVTP;                     // … edge correction stem
    code << DUP << noCorrectionEntry << SWAP << GT << ADD; // … edge correction next
    code << stemCounter << SWAP << WS << ADD;              // high low width edge
    code << 3 << CINDEX << 2 << CINDEX << SCFS << ADD;     // high low highEdge
    code << 3 << CINDEX << SWAP << SCFS;                   // high low
    code << SRP0 << highPoint << SWAP << WS << AlignEdge << CALL;
    code << highPoint << RS << SRP0 << AlignEdge << CALL << ENDF;
}

} // namespace

QByteArray fontProgram()
{
    Bytecode code;
    code << FitStems << FDEF << stemCounter << 0 << WS << FitStem << LOOPCALL << ENDF;
    code << PlaceTies << FDEF << PlaceTie << LOOPCALL << ENDF;
    defineFitStem(code);
    code << PlaceTie << FDEF << SRP1 << SRP2 << SLOOP << IP << ENDF;
    code << AlignEdge << FDEF << DUP << IF << SLOOP << ALIGNRP << ELSE << POP << EIF << ENDF;

    code << ComputeWidth << FDEF;        // steps
    code << DUP << widthEntry(0) << ADD; // steps entry
    // MUL divides by 64, so the first product is exact and the second is in subpixels.
    code << 2 << CINDEX << onePixel * onePixel * onePixel / widthStepsPerEm << MUL << MPPEM << MUL;
    code << thinningBias << SUB << ROUND << onePixel << MAX; // steps entry width
    code << WCVTP << 1 << ADD << ENDF;                       // next
    return code.bytes();
}

QByteArray controlValueProgram()
{
    Bytecode code;
    code << MPPEM << largestHintedPpem << GT << IF << 1 << 1 << INSTCTRL << EIF;
    // Native ClearType mode. Without it FreeType ignores moves on x when it anti-aliases.
    code << 4 << 3 << INSTCTRL;
    // Dropout control at every size, which composites would otherwise lack.
    code << 511 << SCANCTRL << 4 << SCANTYPE;
    // Deltas move by whole pixels.
    code << smallestCorrectedPpem << SDB << 0 << SDS;
    code << 1 << mostWidthSteps << ComputeWidth << LOOPCALL << POP;
    return code.bytes();
}

} // namespace zigen
