#include "tests/support/ruled_fonts.h"

#include "tests/support/fonts.h"
#include "tests/support/shapes.h"

namespace zigen::test {

Font letterFont()
{
    Font font = newFont("Letters", 1000);
    const auto add = [&](const QString& name, char32_t code, double advance,
                         const std::vector<Anchor>& anchors) {
        font.edit(addGlyph(font, name, {rect(100, 0, 500, 700)}, code), [&](Glyph& glyph) {
            glyph.advanceWidth = advance;
            glyph.anchors = anchors;
        });
    };
    add("A", U'A', 600, {{"top", {300, 700}}});
    for (const char letter : {'V', 'W', 'f'})
        add(QString(letter), letter, 600, {});
    add("A.alt", 0, 650, {});
    add("f_f", 0, 1100, {{"top_1", {250, 720}}, {"top_2", {850, 730}}, {"caret_1", {550, 0}}});
    add("acute", 0x301, 0, {{"_top", {-50, 500}}, {"top", {-40, 690}}});
    add("dot", 0x323, 0, {{"_bottom", {0, 0}}});
    return font;
}

GlyphId named(const Font& font, const QString& name)
{
    return font.findByName(name).value();
}

QByteArray glyphsSample()
{
    return R"({
.formatVersion = 3;
axes = ({name = Weight; tag = wght;});
customParameters = ({name = typoAscender; value = 880;}, {name = typoDescender; value = -120;}, {name = Mystery; value = 1;});
familyName = "Sample";
features = ({tag = ss01; code = "sub A by A.alt;"; labels = ({language = dflt; value = "\"Other\" A";});},
    {tag = liga; disabled = 1; code = "sub A A by V;";});
fontMaster = ({id = b; name = Bold; axesValues = (140); metricValues = ({pos = 880;}, {pos = -120;});},
    {id = r; name = Regular; axesValues = (60); metricValues = ({pos = 880;}, {pos = -120;});});
glyphs = (
{glyphname = A; unicode = 65; color = 6; note = "one\012\U4E8C"; kernRight = a; layers = (
    {layerId = r; width = 600; anchors = ({name = top; pos = (300,700);});
     shapes = ({closed = 1; nodes = ((100,0,l), (100,700,l), (0,700,l), (0,0,l));});},
    {layerId = b; width = 700; anchors = ({name = top; pos = (400,700);});
     shapes = ({closed = 1; nodes = ((200,0,l), (200,700,l), (0,700,l), (0,0,l));});},
    {layerId = x; associatedMasterId = r; attr = {coordinates = (100);}; width = 610; anchors = ({name = top; pos = (350,700);});
     shapes = ({closed = 1; nodes = ((190,0,l), (190,700,l), (0,700,l), (0,0,l));});},
    {layerId = y; associatedMasterId = r; name = "An older try"; width = 1;});},
{glyphname = A.alt; layers = ({layerId = r; width = 600; shapes = ({ref = A; pos = (700,0); angle = 90;});});},
{glyphname = V; unicode = (86,118); layers = ({layerId = r; width = 500; vertWidth = 900; vertOrigin = 30;
    hints = ({type = Corner; name = _corner.foot; origin = (0,3); scale = (2,1);}, {type = Cap; name = _cap.round; origin = (0,1);});
    shapes = ({closed = 1; nodes = ((300,0,l), (300,600,l), (200,600,l), (200,0,l));});});},
{glyphname = acutecomb; unicode = 769; layers = ({layerId = r; width = 300; anchors = ({name = _top; pos = (0,500);});
    shapes = ({closed = 1; nodes = ((0,550,l), (60,650,o), (40,660,o), (0,650,c));});});},
{glyphname = uni4E00; unicode = 19968; layers = ({layerId = r; width = 1000;
    shapes = ({ref = _part.bar; pos = (100,300); piece = {Length = 150; Thick = 25;};});});},
{glyphname = uni4E00.uv018; layers = ({layerId = r; width = 1000; shapes = ({ref = _part.bar;});});},
{glyphname = _part.bar; export = 0;
 partsSettings = ({name = Length; bottomValue = 0; topValue = 100;}, {name = Thick; bottomValue = 0; topValue = 100;}); layers = (
    {layerId = r; partSelection = {Length = 1; Thick = 1;}; shapes = ({closed = 1; nodes = ((200,0,l), (200,40,l), (0,40,l), (0,0,l));});},
    {layerId = p; associatedMasterId = r; name = long; partSelection = {Length = 2; Thick = 1;};
     shapes = ({closed = 1; nodes = ((600,0,l), (600,40,l), (0,40,l), (0,0,l));});},
    {layerId = q; associatedMasterId = r; name = thick; partSelection = {Length = 1; Thick = 2;};
     shapes = ({closed = 1; nodes = ((200,0,l), (200,120,l), (0,120,l), (0,0,l));});},
    {layerId = s; associatedMasterId = r; name = both; partSelection = {Length = 2; Thick = 2;};
     shapes = ({closed = 1; nodes = ((600,0,l), (600,200,l), (0,200,l), (0,0,l));});});},
{glyphname = _corner.foot; export = 0; layers = ({layerId = r; shapes = ({closed = 0; nodes = ((0,50,l), (-30,50,l), (-30,0,l), (10,0,l));});});},
{glyphname = _cap.round; export = 0; layers = ({layerId = r; shapes = ({closed = 0; nodes = ((0,20,l), (0,-40,l), (100,-40,l), (100,20,l));});});}
);
instances = ({name = Regular; axesValues = (60);}, {name = Medium; axesValues = (100); weightClass = 500;},
    {name = Bold; axesValues = (140); weightClass = 700;});
kerningLTR = {r = {"@MMK_L_a" = {V = -40;};}; b = {"@MMK_L_a" = {V = -80;};};};
kerningVertical = {r = {V = {V = -25;};};};
metrics = ({type = ascender;}, {type = descender;});
properties = ({key = familyNames; values = ({language = ZHS; value = "样本";});});
unitsPerEm = 1000;
})";
}

} // namespace zigen::test
