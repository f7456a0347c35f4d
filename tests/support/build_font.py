"""Builds the sources that the tests import, with fontTools and ufoLib2.

Usage: build_font.py KIND PATH
"""

import sys

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, newTable, sfnt
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables._k_e_r_n import KernTable_format_0
from fontTools.ttLib.tables._n_a_m_e import makeName

RULES = """
languagesystem DFLT dflt; languagesystem latn dflt; languagesystem hani dflt;
languagesystem hani JAN;
markClass acute <anchor 10 20 contourpoint 1> @top;
feature vert { sub comma by commaV; sub stop by stopV; } vert;
feature liga { sub f f i by ffi; sub f i by fi; } liga;
feature ss01 { featureNames { name "Split"; }; sub W by V V.alt; } ss01;
feature salt { sub A from [A.one A.two]; } salt;
feature locl { script hani; language JAN; sub bone by boneJ; } locl;
feature calt { sub V i' by i.alt; } calt;
feature rclt { rsub A' W by A.two; } rclt;
feature kern { pos A V -80; pos [V W] [A A.one] -55; } kern;
feature vpal { pos stopV <0 0 0 -500>; } vpal;
feature mark { pos base A <anchor 300 700> mark @top; } mark;
table BASE {
    HorizAxis.BaseTagList ideo romn;
    HorizAxis.BaseScriptList hani ideo -120 0, latn romn -120 0;
} BASE;
"""


def draw_box(pen, left, bottom, right, top):
    pen.moveTo((left, bottom))
    for corner in [(left, top), (right, top), (right, bottom)]:
        pen.lineTo(corner)
    pen.closePath()


def plain(names, characters, family="Built", advance=lambda i: 500 + 10 * i, ascent=880):
    names = [".notdef"] + names
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({ord(c): name for c, name in characters.items()})
    glyphs = {}
    for i, name in enumerate(names):
        pen = TTGlyphPen(None)
        draw_box(pen, 50, 7 * i, 300 + 5 * i, 600 + 9 * i)
        glyphs[name] = pen.glyph()
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({name: (advance(i), 50) for i, name in enumerate(names)})
    builder.setupHorizontalHeader(ascent=ascent, descent=-120)
    builder.setupVerticalMetrics({name: (900 + i, 40 + 3 * i) for i, name in enumerate(names)})
    builder.setupVerticalHeader(ascent=500, descent=-500)
    builder.setupNameTable({"familyName": family, "styleName": "Regular"})
    builder.setupOS2(sTypoAscender=880, sTypoDescender=-120)
    builder.setupPost()
    return builder


def layout():
    characters = {"、": "comma", "。": "stop", "骨": "bone", "\u0301": "acute", "\u5140": "wu",
                  "\ufa0c": "wu"} | {c: c for c in "AVWfi"}
    names = ("commaV A A.one A.two V V.alt W fi f ffi i i.alt acute comma stop boneJ stopV bone "
             "wu").split()
    builder = plain(names, characters)
    builder.setupCharacterMap({ord(c): name for c, name in characters.items()},
                              uvs=[(ord("骨"), 0xE0100, None), (ord("骨"), 0xE0101, "boneJ")])
    builder.addOpenTypeFeatures(RULES)
    return builder


def mark_sets():
    """Each lookup skips all marks but those of its own set."""
    characters = {"\u0301": "acute", "\u0302": "hat", "\u0303": "tilde"} | {c: c for c in "AVfiW"}
    builder = plain("A V W f i fi AW acute hat tilde".split(), characters)
    builder.addOpenTypeFeatures("""
        table GDEF { GlyphClassDef [A V W f i], [fi AW], [acute hat tilde], ; } GDEF;
        feature liga {
            lookup one { lookupflag UseMarkFilteringSet [tilde]; sub A W by AW; } one;
            lookup two { lookupflag UseMarkFilteringSet [acute]; sub f i by fi; } two;
        } liga;
        feature kern { lookupflag UseMarkFilteringSet [hat]; pos V V -80; } kern;""")
    return builder


def old_kerning():
    builder = plain(list("TAVW"), {c: c for c in "TAVW"})
    pairs = KernTable_format_0()
    pairs.coverage, pairs.format = 1, 0
    pairs.kernTable = {("A", "V"): -80, ("T", "A"): -30, ("W", "A"): -44}
    kern = builder.font["kern"] = newTable("kern")
    kern.version, kern.kernTables = 0, [pairs]
    builder.font["JSTF"] = newTable("XXXX")
    builder.font["JSTF"].data = bytes([0, 1, 0, 0, 0, 0])
    return builder


def legacy(codec, encoding, language, family):
    builder = plain(["A", "one", "two"], {})
    table = CmapSubtable.newSubtable(2 if codec == "big5" else 4)
    table.platformID, table.platEncID, table.language = 3, encoding, 0
    table.cmap = {int.from_bytes(c.encode(codec), "big"): name
                  for c, name in zip("A明字", ["A", "one", "two"])}
    builder.font["cmap"].tables = [table]
    padded = b"".join(c.encode(codec).rjust(2, b"\0") for c in family)
    builder.font["name"].names = [makeName(padded, 1, 3, encoding, language)]
    return builder


def macintosh():
    builder = plain(["one"], {"明": "one"})
    builder.font["name"].names = [makeName("明朝".encode("shift_jis"), 1, 1, 1, 11)]
    return builder


def fixed_pitch():
    builder = plain(["A", "one"], {"A": "A", "一": "one"}, advance=lambda i: 1000 if i == 2 else 500)
    builder.font["post"].isFixedPitch = 1
    builder.font["OS/2"].xAvgCharWidth = 500
    return builder


def variable():
    builder = plain(["A", "V"], {"A": "A", "V": "V"})
    builder.setupFvar([("wght", 100, 250, 900, "Weight")], [])
    builder.setupGvar({})
    builder.addOpenTypeFeatures("feature kern { pos A V (wght=250:-30 wght=900:-90); } kern;")
    return builder


def collection():
    fonts = TTCollection()
    fonts.fonts = [plain(["A"], {"A": "A"}, f"Face {n}", lambda i: 400 + 100 * n, 800 + n).font
                   for n in range(2)]
    return fonts


def chain():
    names = [f"g{i}" for i in range(30)]
    builder = plain(names, {"一": names[-1]})
    glyphs = builder.font["glyf"]
    for last, name in zip(names, names[1:]):
        pen = TTGlyphPen(glyphs)
        for shift in range(2):
            pen.addComponent(last, (1, 0, 0, 1, shift, 0))
        glyph = glyphs[name] = pen.glyph()
        glyph.xMin = glyph.yMin = glyph.xMax = glyph.yMax = 0
    builder.font.recalcBBoxes = False
    return builder


def web_font():
    font = layout().font
    font.flavor = "woff"
    return font


def unpacked_web_font():
    sfnt.ZLIB_COMPRESSION_LEVEL = 0
    return web_font()


def foreign_ufo():
    import ufoLib2
    font = ufoLib2.Font()
    font.info.familyName, font.info.unitsPerEm = "Other & Co", 2000
    font.info.ascender, font.info.descender = 1760, -240
    for name, code in [("V", 0x56), ("A", 0x41), ("twin", 0x41), ("part", None)]:
        glyph = font.newGlyph(name)
        glyph.width, glyph.unicode = 1200, code
    pen = font["part"].getPen()
    pen.moveTo((0, 0))
    pen.lineTo((400, 0))
    pen.curveTo((400, 200), (300, 400), (200, 400))
    pen.qCurveTo((100, 400), (0, 300), (0, 200))
    pen.closePath()
    font["A"].getPen().addComponent("part", (2, 0, 0.5, 1, 30, 40))
    font["A"].appendAnchor({"x": 1, "y": 2, "name": "top"})
    font["A"].appendGuideline({"x": 70})
    font["A"].note = "<b>look</b>"
    font["V"].getPen().addComponent("gone", (1, 0, 0, 1, 0, 0))
    font.groups["public.kern1.A"] = ["A", "V"]
    font.kerning.update({("public.kern1.A", "V"): -50, ("V", "V"): 20})
    font.features.text = "# The team's own.\n"
    font.lib["com.example.setting"] = 7
    font.glyphOrder = ["V", "A", "twin", "part"]
    font.newLayer("sketches").newGlyph("A")
    return font


BUILDERS = {
    "layout": layout, "kern": old_kerning, "macintosh": macintosh, "pitch": fixed_pitch,
    "variable": variable, "collection": collection, "woff": web_font, "ufo": foreign_ufo,
    "big5": lambda: legacy("big5", 4, 0x404, "A細明體"),
    "gbk": lambda: legacy("gbk", 3, 0x804, "A镕宋体"),
    "sjis": lambda: legacy("shift_jis", 2, 0x411, "A明朝体"),
    "chain": chain, "marks": mark_sets, "unpacked-woff": unpacked_web_font,
    "tricky": lambda: plain(["one"], {"明": "one"}, "MingLiU"),
}

BUILDERS[sys.argv[1]]().save(sys.argv[2])
