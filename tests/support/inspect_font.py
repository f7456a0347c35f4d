"""Loads a TrueType font fully with fontTools, and prints what it holds as JSON.

Usage: inspect_font.py FONT [SOURCE FACE]. With a source, it also counts what was not kept.
"""

import json
import sys

from fontTools.ttLib import TTFont


def is_composite(font, name):
    return "glyf" in font and font["glyf"][name].isComposite()


def has_program(glyph):
    return hasattr(glyph, "program") and len(glyph.program.getBytecode()) > 0


def sequences(font):
    return {(base, selector)
            for table in font["cmap"].tables if table.format == 14
            for selector, entries in table.uvsDict.items() for base, _ in entries}


def describe(font):
    cmap = font.getBestCmap()
    glyphs = [font["glyf"][name] for name in font.getGlyphOrder()]
    return {
        "tables": sorted(font.keys()),
        "characters": len(cmap),
        "sequences": len(sequences(font)),
        "composites": sum(is_composite(font, name) for name in cmap.values()),
        "instructed": sum(map(has_program, glyphs)),
        "names": {f"{n.nameID}/{n.langID:04x}": n.toUnicode()
                  for n in font["name"].names if n.platformID == 3},
    }


def compare(font, source):
    ours, theirs = font.getBestCmap(), source.getBestCmap()
    shared = [(name, theirs[code]) for code, name in ours.items() if code in theirs]
    return {
        "missing": len(theirs.keys() - ours.keys()),
        "invented": len(ours.keys() - theirs.keys()),
        "missing_sequences": len(sequences(source) - sequences(font)),
        "changed_advances": sum(font["hmtx"][a][0] != source["hmtx"][b][0] for a, b in shared),
        "flattened": sum(is_composite(source, b) and not is_composite(font, a) for a, b in shared),
        "same_family": font["name"].getDebugName(1) == source["name"].getDebugName(1),
        "same_metrics": all(
            getattr(font[table], field) == getattr(source[table], field)
            for table, field in [("head", "unitsPerEm"), ("hhea", "ascent"), ("hhea", "descent"),
                                 ("OS/2", "sTypoAscender"), ("OS/2", "usWeightClass")]),
    }


def main():
    font = TTFont(sys.argv[1], checkChecksums=2, lazy=False)
    font.ensureDecompiled()
    report = describe(font)
    if len(sys.argv) > 2:
        report |= compare(font, TTFont(sys.argv[2], fontNumber=int(sys.argv[3])))
    print(json.dumps(report))


main()
