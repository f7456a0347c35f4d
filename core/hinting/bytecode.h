#pragma once
// TrueType instructions: https://learn.microsoft.com/typography/opentype/spec/tt_instructions

#include <QByteArray>
#include <vector>

namespace zigen {

enum class Op : uint8_t {
    SVTCA_Y = 0x00,
    SVTCA_X = 0x01,
    SPVTCA_Y = 0x02,
    SPVTCA_X = 0x03,
    SFVTCA_X = 0x05,
    /// At right angles to the line between two points.
    SPVTL_ACROSS = 0x07,
    SFVTPV = 0x0E,
    SRP0 = 0x10,
    SRP1 = 0x11,
    SRP2 = 0x12,
    SLOOP = 0x17,
    ELSE = 0x1B,
    JMPR = 0x1C,
    DUP = 0x20,
    POP = 0x21,
    CLEAR = 0x22,
    SWAP = 0x23,
    CINDEX = 0x25,
    MINDEX = 0x26,
    LOOPCALL = 0x2A,
    CALL = 0x2B,
    FDEF = 0x2C,
    ENDF = 0x2D,
    IUP_Y = 0x30,
    IUP_X = 0x31,
    /// With rp2.
    SHP = 0x32,
    SHPIX = 0x38,
    IP = 0x39,
    /// Leaving rp0 as it is.
    MSIRP = 0x3A,
    ALIGNRP = 0x3C,
    WS = 0x42,
    RS = 0x43,
    WCVTP = 0x44,
    RCVT = 0x45,
    GC = 0x46,
    GC_ORIGINAL = 0x47,
    SCFS = 0x48,
    MPPEM = 0x4B,
    LT = 0x50,
    GT = 0x52,
    EQ = 0x54,
    NEQ = 0x55,
    IF = 0x58,
    EIF = 0x59,
    ADD = 0x60,
    SUB = 0x61,
    DIV = 0x62,
    MUL = 0x63,
    ABS = 0x64,
    NEG = 0x65,
    FLOOR = 0x66,
    ROUND = 0x68,
    JROT = 0x78,
    SCANCTRL = 0x85,
    GETINFO = 0x88,
    ROLL = 0x8A,
    MAX = 0x8B,
    MIN = 0x8C,
    SCANTYPE = 0x8D,
    INSTCTRL = 0x8E,
};

/// Assembles a program. A number is pushed, and numbers that follow each other share one push.
class Bytecode {
public:
    Bytecode& operator<<(Op op);
    Bytecode& operator<<(int value);
    Bytecode& operator<<(const QByteArray& assembled);

    QByteArray bytes();

private:
    void flush();

    QByteArray bytes_;
    std::vector<int> waiting_;
};

} // namespace zigen
