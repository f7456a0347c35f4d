"""Builds a family with fontTools, ufoLib2 and ufo2ft, for the tests to import.

Usage: build_family.py FOLDER. It writes family.designspace with its UFOs, and the variable fonts
family.ttf and family.otf. Weight has a mapping and a master on each side of its default, width has
one master, and 二 alone has a shape between the regular and the bold.
"""
import sys

import ufo2ft
import ufoLib2
from fontTools.designspaceLib import DesignSpaceDocument


def draw_box(glyph, left, bottom, right, top):
    pen = glyph.getPen()
    pen.moveTo((left, bottom))
    for corner in [(right, bottom), (right, top), (left, top)]:
        pen.lineTo(corner)
    pen.closePath()


def draw_two(glyph, stem, wide):
    glyph.width = wide
    draw_box(glyph, 150, 600, wide - 150, 600 + stem)
    draw_box(glyph, 60, 100 - stem, wide - 60, 100)


def master(style, stem, wide):
    font = ufoLib2.Font()
    font.info.familyName, font.info.styleName, font.info.unitsPerEm = "Built", style, 1000
    font.info.ascender, font.info.descender, font.info.xHeight = 880, -120, 500 + stem // 10
    names = {".notdef": None, "two": "二", "stem": "丨", "earth": "土", "A": "A", "V": "V"}
    for name, character in names.items():
        glyph = font.newGlyph(name)
        glyph.width, glyph.unicode = wide, character and ord(character)
    draw_box(font[".notdef"], 100, 0, 400, 700)
    draw_two(font["two"], stem, wide)
    draw_box(font["stem"], (wide - stem) // 2, 60, (wide + stem) // 2, 820)
    font["earth"].getPen().addComponent("two", (1, 0, 0, 1, 0, -stem // 2))
    font["earth"].getPen().addComponent("stem", (1, 0, 0, 1, 0, 0))
    font["A"].width = font["V"].width = wide // 2 + stem
    draw_box(font["A"], 50, 0, 50 + stem, 700)
    pen = font["V"].getPen()
    pen.moveTo((50, 0))
    pen.curveTo((200 + stem, 0), (300 + stem, 200), (300 + stem, 700))
    pen.lineTo((300, 700))
    pen.closePath()
    font.kerning["A", "V"] = -stem // 2
    return font


def main(folder):
    space = DesignSpaceDocument()
    space.addAxisDescriptor(tag="wght", name="Weight", minimum=200, default=400, maximum=900,
                            map=[(200, 30), (400, 70), (700, 130), (900, 150)])
    space.addAxisDescriptor(tag="wdth", name="Width", minimum=80, default=100, maximum=100)
    for style, stem, wide in [("Regular", 70, 1000), ("Light", 30, 1000), ("Black", 150, 1000),
                              ("Narrow", 70, 800)]:
        font = master(style, stem, wide)
        place = {"Weight": stem, "Width": wide // 10}
        space.addSourceDescriptor(font=font, filename=style + ".ufo", familyName="Built",
                                  styleName=style, location=place)
        if style == "Regular":
            draw_two(font.newLayer("Between").newGlyph("two"), 135, wide)
            space.addSourceDescriptor(font=font, filename=style + ".ufo", layerName="Between",
                                      location={"Weight": 110, "Width": 100})
        font.save(f"{folder}/{style}.ufo")
    for style, stem in [("Regular", 70), ("Medium", 90), ("Bold", 130)]:
        space.addInstanceDescriptor(familyName="Built", styleName=style,
                                    location={"Weight": stem, "Width": 100})
    space.write(folder + "/family.designspace")
    ufo2ft.compileVariableTTF(space).save(folder + "/family.ttf")
    ufo2ft.compileVariableCFF2(space).save(folder + "/family.otf")


main(sys.argv[1])
