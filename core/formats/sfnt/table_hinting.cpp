// https://learn.microsoft.com/typography/opentype/spec/gasp, and likewise fpgm, prep and cvt.

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"
#include "core/hinting/font_programs.h"

namespace zigen {

void addHintingTables(Tables& tables, const std::optional<HintStandards>& hints)
{
    constexpr int smoothed = 0x000A;
    constexpr int smoothedAndFitted = 0x000F;
    ByteWriter gasp = tableWriter("gasp");
    if (hints) {
        gasp.put<uint16_t>(1, 2, smallestCorrectedPpem - 1, smoothed, 0xFFFF, smoothedAndFitted);
        tables["fpgm"] = fontProgram(*hints);
        tables["prep"] = controlValueProgram(*hints);
        tables["cvt "] = QByteArray(sizeof(int16_t) * controlValueCount, 0);
    } else {
        gasp.put<uint16_t>(1, 1, 0xFFFF, smoothed);
    }
    tables["gasp"] = gasp.bytes();
}

} // namespace zigen
