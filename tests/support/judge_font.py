"""Holds a TrueType or WOFF2 font to the OpenType specification, as strictly as Windows does.

Usage: judge_font.py FONT. Prints one line for each fault, and nothing for a sound font.
"""
import re
import sys

from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.O_S_2f_2 import intersectUnicodeRanges

STYLES = {"Regular": (0x40, 0), "Bold": (0x20, 1), "Italic": (0x01, 2), "Bold Italic": (0x21, 3)}
CJK_PAGES = 0b11111 << 17
DELTAS = {0x5D, 0x71, 0x72}


def judge_names(font):
    names = font["name"]
    english = {n.nameID: n.toUnicode() for n in names.names
               if (n.platformID, n.langID) == (3, 0x409)}
    for wanted in range(1, 7):
        if not english.get(wanted):
            yield f"name {wanted} is missing"
    bits = font["OS/2"].fsSelection & 0x61, font["head"].macStyle & 3
    if STYLES.get(english.get(2)) != bits:
        yield f"the style {english.get(2)} has fsSelection and macStyle {bits}"
    for record in names.names:
        text = record.toUnicode()
        if record.nameID == 6 and (text != english[6] or not re.fullmatch(r"[!-~]{1,63}", text)
                                   or set(text) & set("[](){}<>/%")):
            yield f"{text} is no PostScript name"
    keys = [(n.platformID, n.platEncID, n.langID, n.nameID) for n in names.names]
    if keys != sorted(set(keys)):
        yield "the name records are out of order"


def judge_coverage(font):
    os2 = font["OS/2"]
    cmap = font.getBestCmap() or {}
    expected = intersectUnicodeRanges(cmap)
    if os2.getUnicodeRanges() != expected:
        yield f"the Unicode ranges differ in bits {os2.getUnicodeRanges() ^ expected}"
    if cmap and (os2.usFirstCharIndex, os2.usLastCharIndex) != (min(min(cmap), 0xFFFF),
                                                                min(max(cmap), 0xFFFF)):
        yield "the first or last character is wrong"
    if not os2.ulCodePageRange1 | os2.ulCodePageRange2:
        yield "there is no code page"
    if any(0x4E00 <= code <= 0x9FFF for code in cmap) and not os2.ulCodePageRange1 & CJK_PAGES:
        yield "there are ideographs, but no CJK code page"
    widths = {font["hmtx"][name][0] for code, name in cmap.items()
              if chr(code).isalpha() or 0x20 <= code < 0x7F} - {0}
    marked = font["post"].isFixedPitch or (os2.panose.bFamilyType, os2.panose.bProportion) == (2, 9)
    if marked and any(w != min(widths) and abs(w - 2 * min(widths)) > 1 for w in widths):
        yield f"it is marked as fixed-pitch, with widths {sorted(widths)[:5]}"


def judge_program(name, code):
    """Follows the stack as far as the pushes, and the DELTAs that come right after them."""
    stack = []
    at = 0
    while at < len(code):
        op = code[at]
        at += 1
        if op in (0x40, 0x41) or 0xB0 <= op <= 0xBF:
            count = code[at] if op < 0xB0 else (op & 7) + 1
            at += op < 0xB0
            size = 2 if op == 0x41 or op >= 0xB8 else 1
            stack += [int.from_bytes(code[at + size * i:at + size * (i + 1)], "big")
                      for i in range(count)]
            at += size * count
        elif op in DELTAS:
            pairs = [(stack.pop(), stack.pop()) for _ in range(stack.pop())]
            sizes = [argument >> 4 for _, argument in reversed(pairs)]
            if sizes != sorted(sizes):
                yield f"a DELTA of {name} has the sizes {sizes} from the deepest"
        elif op > 0x01:
            return


def judge_glyphs(font):
    glyf, head, maxp = font["glyf"], font["head"], font["maxp"]
    boxes = []
    most = dict.fromkeys(["maxPoints", "maxContours", "maxCompositePoints", "maxCompositeContours",
                          "maxSizeOfInstructions", "maxComponentElements"], 0)
    for name in font.getGlyphOrder():
        glyph = glyf[name]
        if glyph.numberOfContours == 0:
            continue
        points, ends, _ = glyph.getCoordinates(glyf)
        box = glyph.xMin, glyph.yMin, glyph.xMax, glyph.yMax
        xs, ys = zip(*points)
        if any(abs(a - b) > 1 for a, b in zip(box, (min(xs), min(ys), max(xs), max(ys)))):
            yield f"the box of {name} is wrong"
        if font["hmtx"][name][1] != glyph.xMin:
            yield f"the left side bearing of {name} is not its xMin"
        boxes.append(box)
        code = glyph.program.getBytecode() if hasattr(glyph, "program") else b""
        yield from judge_program(name, code)
        kind = "maxComposite" if glyph.isComposite() else "max"
        parts = glyph.components if glyph.isComposite() else []
        for key, value in {kind + "Points": len(points), kind + "Contours": len(ends),
                           "maxSizeOfInstructions": len(code),
                           "maxComponentElements": len(parts)}.items():
            most[key] = max(most[key], value)
        if any(glyf[part.glyphName].isComposite() for part in parts):
            yield f"{name} has nested components"
    for key, value in most.items():
        if getattr(maxp, key) < value:
            yield f"{key} is less than {value}"
    if boxes:
        sides = list(zip(*boxes))
        if (head.xMin, head.yMin, head.xMax, head.yMax) != (min(sides[0]), min(sides[1]),
                                                            max(sides[2]), max(sides[3])):
            yield "the font's box is wrong"
    if font["OS/2"].usWinAscent < head.yMax or font["OS/2"].usWinDescent < -head.yMin:
        yield "Windows would clip the ink"
    if font["hhea"].advanceWidthMax != max(width for width, _ in font["hmtx"].metrics.values()):
        yield "advanceWidthMax is wrong"


def main():
    font = TTFont(sys.argv[1], checkChecksums=2)
    for tag in font.keys():
        font[tag]
    for judge in judge_names, judge_coverage, judge_glyphs:
        for fault in judge(font):
            print(fault)


main()
