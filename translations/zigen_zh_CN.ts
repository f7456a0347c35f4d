<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Text</name>
    <message>
        <source>%1 %2%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>zigen::Message</name>
    <message>
        <source>The project&apos;s analysis settings are not a JSON object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold “%1” is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serif needs a name that no other has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stroke width must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regularizing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updating glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be two rising numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a class of point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“count” must be within 0 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sequence needs a first and a last point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a name and a sequence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serif “%1” cannot be read. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song bar end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song shoulder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song stem head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roman serif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roman half serif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the points of one serif: three or more corners or extremes in a row, and not a whole contour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level or upright within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest detail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve is flat within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edges are in line within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest serif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest cut at a crossing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest cut at a corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An edge goes on within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slightest corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thinnest horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widest horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thinnest vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widest vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Song bold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gothic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gothic bold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder “%1” does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder “%1” is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is larger than the limit of %L1 MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a file, and a folder is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not text in UTF-8, UTF-16, GB 18030, Big5 or Shift JIS. Save it in UTF-8, or name its encoding with --encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding of “%1” is ambiguous: it may be %2. Say which with --encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try UTF-8, GB18030, Big5 or Shift_JIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not text in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It declares entities, which are not expanded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too large, or nested too deeply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”, at line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the glyph %2, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is from the same position in %2, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is from another position in %2, at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was hard to tell from the rest of that glyph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was cut from strokes that touch it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The proportions follow examples with these parts: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No example has these parts, so the proportions follow stroke density.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts may collide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not found in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing drafts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is drawn already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a draft that you have changed or used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too unsure, at %2%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no parts to be made of.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lacks %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composed: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lacking a part: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too unsure: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed drafts left alone: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn already: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning proportions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of %L1 characters, %L2 are drawn and %L3 more can be composed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the next %L1, and %L2 will be left that cannot be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a character, nor a code point such as U+6C49.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working on outlines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder “%1” holds no SVG files and no pictures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not named after a character, a code point or a glyph, as 永.svg and U+6C38.svg are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no paths or shapes that show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading drawings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is passed over. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further notices of this kind: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open contours have no ink, and are left out of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Font has more to say. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converting glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot export to “%1”: the name must end in .ttf, .woff2, .ufo, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Bytes: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radicals save %L1 bytes of outlines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merging glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs merged: %1. Radicals added: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already drawn, and left as they are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tracing needs the program Potrace, which is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Potrace failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture has nothing dark enough to trace.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table “%1” is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: the kerning in “kern” that is not a list of pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HarfBuzz could not fit it to the exported glyphs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: the table “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the layout rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot export %1: the number %2 is out of TrueType’s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the count of the points of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has none of the characters that were asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font lacks %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: regional and optional forms of the chosen characters (%L1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be imported. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading outlines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font needs %1 glyphs, and a TrueType file holds at most %2. Export fewer characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arranging radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, the radicals that save least were decomposed. Characters affected: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character map was in %1, and is now in Unicode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codes that have no Unicode character of their own: %1. Their glyphs are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no glyphs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has no Unicode character map, so its glyphs have no code points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: names in an encoding that cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a variable font. Its default instance is imported (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: the source’s hints (in %1). Export hints the font anew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: embedded bitmaps (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: justification and Apple’s layout rules (%1). The glyphs that they use are kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: variations (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: colour (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: other tables (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This font puts its strokes together with instructions, so its characters may be in pieces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table “VORG” of “%1” is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 16-bit character map is full, and ends before %1. Only old programs rely on it: the 32-bit map is whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is truncated: it ends inside its table directory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table directory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a font: the file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a font: it does not start as a TTF, an OTF, a WOFF or a collection does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no face %2: its faces are numbered 0 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is truncated: it has %2 bytes, and its table “%3” runs to byte %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the advance of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows cuts the family name “%1” at %2 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyph names are left out: the font has more than the table “post” can hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinting glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a damaged web font: it cannot be unpacked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font could not be packed as WOFF2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has a shape far outside its page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lines in “%1” have no thickness here. To keep it, convert strokes to paths first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of numbers ends too soon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be understood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A path has more than %L1 curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %L1 shapes and curves, or uses itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out of “%1”: %2. Convert it to plain paths first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a glyph file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has a faulty &lt;%2&gt;: “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a contour whose points make no curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a property list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder that holds something other than a UFO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The imported layout tables are in the UFO for Zigen alone. Other programs see just the vertical forms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” leads outside the UFO, and is not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: the layers other than the default one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names that were too long or had spaces are now %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of two glyphs with one code point, the first keeps it: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %L1 pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>features.fea is kept for export as a UFO. It is not compiled into fonts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has layout tables of its own, or too many glyphs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kerning.plist is kept for export as a UFO, but not for fonts. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the missing component “%1” of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overlap could not be worked out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Unicode character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list’s ranges have more than %L1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This system cannot decode %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General Standard table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no character set “%1”. The sets are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The description “%1” lacks a part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name in the description “%1” has no end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A description may have at most %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The description “%1” has too many parts. It starts with a sign such as ⿰, as in ⿰氵胡.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>top to bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left, middle and right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>top, middle and bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed all round</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the upper left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the upper right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the lower left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overlaid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enclosed from the lower right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>singleton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left-right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top-bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enclosed on 2 sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enclosed on 3 or 4 sides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Singleton</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>middle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shengpang</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a character or its code point, and a description.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no descriptions such as “U+97FB 韻 ⿰音員”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines passed over: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character data in “%1” cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The character data is not installed at “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without it Zigen knows no descriptions, Bushou, stroke counts or readings. Build Zigen with npm and sqlite3 installed to get it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be a part of itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the list a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a character set named “%1” already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An instruction cannot hold the number %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the glyphs has that status.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An em of %1 units is not possible: it takes %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be deleted, because it is a radical of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has no glyph number %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already belongs to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a number out of range: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of “%2” is not a Unicode character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a correction to its hints that is not possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot name a glyph: use 1 to %2 characters, without spaces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would have more than %L2 points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radical “%1” has been deleted, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 uses a radical that is not in the font.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would expand to more than %2 radicals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A glyph cannot contain itself: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radicals of %1 would nest more than %2 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would take %1 by %2 pixels. Choose fewer characters or a smaller size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: the name must end in .png or .bdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A BDF font is black and white, and cannot hold grey bitmaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no characters to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lost stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uneven widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>uneven gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved too far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contour runs the wrong way round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contour runs the wrong way round, and turning it would change the ink.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contour encloses nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contour is open, and so has no ink.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two points lie on each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve has no point at its extreme.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open contours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stray points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing extrema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overscaled radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colliding parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ink outside the frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd stroke widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate code points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faulty names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Font finds nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is scaled by %2%, and its strokes with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ink reaches %1 units past the face frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stroke is %1 units wide, and the font’s are about %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name claims %1, which belongs to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name says %1, which it does not stand for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is named as the vertical form of a glyph that the font lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some programs refuse a name that starts with “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixing glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That box holds no stroke. Drag it round points on both edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judging bitmaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring what was rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Putting references in place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gathering parts that are alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gathering other shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different radicals to merge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting the uses of radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units as stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left-right and top-bottom characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All parts labelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splitting characters, round %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splitting their parts, round %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The glyph is too large to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a damaged font: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no outlines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyph %1 of “%2” is damaged: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The glyph cannot be drawn: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A size of %1 ppem is not possible: it takes 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No backup was made in “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>glyph number %1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it lacks the setting “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be a glyph’s number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has been moved, renamed or deleted. Put it back, or save a copy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the contours of %1 cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” already exists, and was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is open for writing in %2 (process %3 on %4). Close it there first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write “%1”: the disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot lock “%1”. If no program has it open, delete “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Salvaging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables that could not be read in full: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font’s metrics and layout rules are lost. Look over Font Info.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs that have lost their names and metrics, and are marked for review: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No glyph of “%1” can be read. Use a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These have lost their contours or a radical, and are marked for review: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs salvaged: %L1. Characters: %L2. A glyph that left no trace is not listed, so compare with a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its table “%1” has SQL that Zigen did not write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a Zigen project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Zigen, in format %2. This one reads up to format %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project “%1” is damaged: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the project “%1”: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an earlier version of “%1” cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>zigen::cli::Text</name>
    <message>
        <source>%1 %2  horizontal %3, vertical %4, basic strokes %5, elements %6, serifs %7</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal widths: %1
Vertical widths: %2
Reference lines: %3
Slant angle: %4
</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing %1 on, of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find each character&apos;s strokes, elements, serifs and basic strokes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print every finding as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With --json, add points, hidden segments, stems and cuts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the font&apos;s reference widths, lines and slant instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find faults in outlines, radicals and names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First mend, in place, what is safe to mend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail if anything is found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list of characters is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the characters in this text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only these characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a set, such as gb2312, or one of the project&apos;s lists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of a text file, such as GB18030, Big5 or Shift_JIS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thresholds of song, song-bold, gothic or gothic-bold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--as describes one character. Name it with --text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the characters to plan for, as with --set gb2312.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose drafts of undrawn characters from the parts of the drawn ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make only what is at least so sure, from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the drafts that have been changed, too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe one character so, and compose it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON of what was and was not made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the characters to draw next, so that the most of a set can be composed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many to list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON, with the coverage after each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write the result: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the descriptions of characters, or set the project&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON, with Bushou, strokes and readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the descriptions in a BabelStone or CHISE file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe one character so. Empty restores the usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font cannot take the place of its project, “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a hinted font (.ttf, .woff2), a .ufo, .svg files or a .pdf proof.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out the instructions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither use nor keep the glyphs of earlier exports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decompose every radical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decompose every radical, and unite what overlaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only glyphs with a status, as in review,done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 ppem: %3. Smallest clean size: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the hinted bitmaps, and list the worst.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many of the worst bitmaps to list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the unhinted bitmaps, to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON, with every character&apos;s faults.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a collection. Face 0 is imported; --face chooses another:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The face of a collection, counted from 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale each drawing&apos;s ink to the face frame.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” already exists. Add --force to replace it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Characters: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add --replace to replace them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a project from a font, a UFO, or SVG files and scans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the project if it exists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add glyphs from a font, a UFO, another project, or SVG files and scans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace glyphs that are already drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units per em</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>References</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storage units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count a project’s glyphs, references and storage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: zigen-cli COMMAND [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“zigen-cli COMMAND --help” lists a command’s options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: zigen-cli %1 %2 [options]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try “zigen-cli --help”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try “zigen-cli salvage”, or “zigen-cli backups”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an empty project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The family name. By default, the file’s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units per em. By default, 1000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters left alone, since they have references or are radicals: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Radicals added: %2. Storage units: %3, against %4 flat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the radicals in flat glyphs, and put references in their place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far an edge may move, in percent of the em.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take apart the characters that have references, too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report how often the Bushou and Shengpang are used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no backup of “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To restore one, import it as a new project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a project&apos;s backups, the newest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a project of what can be read of a damaged one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has no %1 strokes to take a reference width from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 takes “average”, “font”, or a width above 0 and up to half the em, not “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font units, “font” for its reference width, or each glyph&apos;s “average”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level the strokes and give them one width, in place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a composed character: keep, change or variant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the freetype rasterizer takes --grey or --lcd, and not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the edge-flag rasterizer takes --dropout-control.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>render needs --ppem N and -o OUT.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw characters as the exported font would show them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size, in pixels per em.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture (.png) or a bitmap font (.bdf).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto (the default), none, centreline, medial-axis or base-points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>freetype (the default), edge-flag or chain-code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With edge-flag, keep strokes thinner than a pixel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anti-alias for red, green and blue stripes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anti-alias.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run outer contours anticlockwise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unite each glyph&apos;s own contours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unite radicals too, decomposing where any overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert quadratic curves to cubic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add points at the extremes of curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove points that the shape does not need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert cubic curves to quadratic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round points and offsets to whole units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name at least one operation, such as --remove-overlap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs changed: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into overlapping strokes, decomposing radicals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove overlap, simplify, round or convert outlines in place.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>zigen::ui::Text</name>
    <message>
        <source>A font editor for CJK type designers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project to open, or a font to import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Editing is off. Turn Handles on to edit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no contours or radicals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied as a radical: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clipboard holds no radical of this font. Use Copy Radical first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete a Radical in Use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is used as a radical by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They can be decomposed, so that each keeps its shape as contours of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decompose and Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: nothing needed changing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Glyphs changed: %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring the Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured from the font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>% of the em</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget This Serif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serifs to look for:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To add one, select its points in a glyph and choose Strokes ▸ Teach Serif.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Analysis Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teach Serif</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes like the selected one, facing the same way, will be found as serifs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regularize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Glyphs:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %L1 selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Widths:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Composed:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A changed radical changes every character that uses it. In the whole font, each radical is regularized as a glyph in any case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a picture that can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.pbm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Face:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference font is not shown. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type or paste characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type at least one character, or choose every glyph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text files (*.txt *.TXT *.csv *.tsv);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file makes sense in several encodings. Choose the one that shows its characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load Descriptions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Characters:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Read from a File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list can be chosen wherever a character set can. To delete one, save it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Character List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review Drafts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not Made (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the Rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 left. A accepts, R rejects, 1 to 5 swap, and Ctrl+Z takes back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept Drafts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reject Draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the open project. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TrueType font (.ttf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web font (.woff2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UFO 3 source (.ufo)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A drawing for each glyph (.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proof sheet (.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Anything but drafts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To review, or done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fonts, sources and proofs (*.ttf *.woff2 *.ufo *.svg *.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Status:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit strokes to the &amp;pixel grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decompose every radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decompose, and &amp;remove overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Bitmaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png);;Bitmap fonts (*.bdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;itting:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rasterizer:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels per &amp;em:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review Radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most used first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least sure first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part, as 氵</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a character to keep its own contours there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Restore Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reject Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups: %L1. Rejected uses: %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find Radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tolerance:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take &amp;apart composed characters too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No edge moves farther than the tolerance. At 0, only exact copies are shared. You review the result first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These characters are composed already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These characters have no parts to share.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs changed: %L1. Radicals added: %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language 0x%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font Info</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Metrics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Region and Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Licence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A family name is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change Font Info</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Family:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Style:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typographic family:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typographic style:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PostScript name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unique name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version text:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designer:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foundry:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copyright:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version number:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export derives the full, PostScript and unique names and the version text where they are empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units per em:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ascender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Descender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line gap:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typo ascender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typo descender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typo line gap:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows ascent:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows descent:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x-height:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cap height:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical ascender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical descender:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical line gap:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Underline position:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Underline thickness:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight class:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width class:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taiwan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hong Kong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Japan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Korea</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target region:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom of the em square:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side of each script&apos;s face frame (字面), in thousandths of the em:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Han:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kana:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hangul:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bopomofo:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Licence:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its address:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Installable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Editable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview and print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor code:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file name is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each character gets a glyph. A name alone makes a glyph without a character, such as a form of a radical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type some characters, or a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name is for one glyph. Leave it empty to add several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename and Encode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any number, as 汉 or U+6C49. A variation sequence is U+845B+E0100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected contours move to a new glyph, which this one refers to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rotate:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Skew:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scale of 0% would leave nothing to see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan, and see the filled shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge by 1, 10 or 100 units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrow, Shift+Arrow, Ctrl+Arrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a contour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn a line into a curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+click it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert a point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a segment with the pen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the direction or the proportions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale or draw from the centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag without snapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel a drag, or leave a contour open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a character window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Zigen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;A font editor for CJK type designers, under the MIT licence.&lt;/p&gt;&lt;p&gt;It descends from Tung&apos;s RADIT editor, and uses Qt, FreeType, HarfBuzz, SQLite, Clipper, Eigen, libpng, woff2 and Potrace.&lt;/p&gt;&lt;p&gt;Character data: the Unihan database, © Unicode, Inc., under the Unicode License v3, and Andrew West&apos;s BabelStone descriptions, as packed in Ryusei Yamaguchi&apos;s Mojidata (MIT licence).&lt;/p&gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawings and scans (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F&amp;ace:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace glyphs that are already drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scale each drawing to the face frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a font, a UFO, a project, or a folder of SVG files and scans that are named as 永.svg or U+6C38.png. Radicals come along, and all is scaled to this em.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drawing was imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes the next time that Zigen starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zigen projects (*.zigen)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fonts (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects and fonts (*.zigen %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Family name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Units per em:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Project:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every edit is saved to this file at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font itself is not changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover a Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whatever can be read of the project itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This makes a new project, and leaves the old one as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy holds the font as it is now, without earlier versions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Part:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;osition:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Role:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part is a character such as 氵, or a description such as ⿱十口. Radicals of one part are its variants. Leave it empty for no label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fork Variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fork</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the glyphs that get their own copy of %1. The others keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least one glyph.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Variants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the one to keep. It is scaled into the places of the others, and those that are not characters are deleted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reuse Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no earlier version. One is kept whenever it is edited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier Versions of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Newest first, each with the time when it was replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The version was restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs that use it: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing. Double-click to add it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 · %2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character to take it from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description, as ⿰氵胡</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking through the font for parts. %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any Bushou</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contains, as 氵</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading, as hú</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts that it contains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandarin, Cantonese, Japanese or Korean reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character, code point or name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No glyph matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by part, reading, structure, Bushou and strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Composed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled beyond ±15%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unencoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing or empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 drawn, %L3%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe to fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix What Is Safe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the font to list faults in its outlines, radicals and names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every kind (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe to fix: %L1 of %L2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Many glyphs have changed. Check again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an empty character to see the ways to compose it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only an ideograph that is empty, or a composed draft, is composed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width %1, at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve stems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stem ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar ladders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rungs, width %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semi-vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basic strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White stems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden segments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point classes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serifs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinted strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a stroke, and Shift-click its neighbour. Drag a box to add one.
Page Up and Page Down step through the strokes, and the arrows nudge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge the font to list its worst bitmaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faults there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest clean size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faulty sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1% of %L2 bitmaps are clean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw as %1 units wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep gaps equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let gaps differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge by %1 at %2 ppem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to correct its hints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave this stroke unhinted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the gaps on both sides of this stroke equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width class: the stroke gets the pixels of one this wide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge First</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the first to merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge Last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the last to merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nudge this stroke by a pixel, at this size alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (no stroke there now)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a stroke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> units, %1 px</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct Hints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Hint Correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A size of 0 would leave nothing to see.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to type exact coordinates and metrics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radical %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower left corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V. advance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V. origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unhinted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hinted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centreline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medial axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LCD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edge flag, dropout control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chain code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to see its pixels, unhinted and hinted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ppem</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution, in pixels per em</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitting method. Hinted is what export writes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pixel size in the small view. 1 is true size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan, to see which characters let you compose the most of a set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters to draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>next </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further characters that can then be composed: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw next %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as the character list “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with each part in position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>drawn or composable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type text to proof</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes, in pixels per em</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type above to see text at several sizes. A double-click on a character opens it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts, and how often each is used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No radicals. Choose Radicals ▸ Find Radicals, or drag a glyph from Characters into a character window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Variants: %2. Uses: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (other characters: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to level its strokes and even their widths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radicals that would change: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes with faults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ppem: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to see its strokes, serifs and elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explode the basic strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to see its parts, and to swap their variants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type another description for this character, or the character itself to keep it whole. Empty the field to get the usual one back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bushou %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strokes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a radical to see its variants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. %1 fits better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. Choose Keep Weight, or fork a variant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label this radical to give it variants.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a variant to swap it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap Variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Description</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glyph&apos;s average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font&apos;s reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>H </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of horizontal strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of vertical strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the radicals as drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use variants of the radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ideographs only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the font to plot its glyphs&apos; stroke widths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outlying glyphs are listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag across the plot to list those glyphs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stroke Widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference lines: %1. Slant: %2°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut with Knife</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1. From edge to edge: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Ellipse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a glyph in Characters to edit it,
or add one with Glyph ▸ Add Glyphs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The glyphs that use this one as a radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used by
%L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show C&amp;andidates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compose Characters…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other characters are still being composed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Review Drafts…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;What Should I Draw Next?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete, &amp;Keeping the Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;opy Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past&amp;e Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the &amp;Next Point or Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the Pre&amp;vious</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;Whole Contours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Project or Font…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import &amp;UFO or Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved. Every edit is saved at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a Cop&amp;y…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved a copy as “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover from a B&amp;ackup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Merge Glyphs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chec&amp;k Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export Font…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Bitmaps…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Font &amp;Info…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close Character</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close &amp;Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Horizontal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vertical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through &amp;Two Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I&amp;mport Drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place &amp;Picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trace Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Glyphs…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename and Encode…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dupli&amp;cate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete Glyphs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier &amp;Versions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prev&amp;ious Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Project or Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a UFO or a Folder of Drawings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &amp;Overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove Overlap Across Rad&amp;icals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add &amp;Extrema</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct &amp;Directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;verse Contours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Round to Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert to &amp;Cubic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert to &amp;Quadratic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Flip Vertically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Transform…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;mooth or Corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth or Corner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proof</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Radicals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Shortcuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Zigen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the Pre&amp;vious Panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a character to put a picture behind it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Make Radical…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;ecompose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Radical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select Its &amp;Users</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Better Variants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variants swapped: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keep Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Swap Variant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use &amp;Better Variants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fork &amp;Variant…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mer&amp;ge Variants…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Label Radical…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find Radicals…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reuse Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character L&amp;ists…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load &amp;Descriptions…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your latest edits are not saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compose Characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Least confidence:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace drafts that I have changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty characters and untouched drafts are composed while you go on working. Drawn glyphs stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split into Strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Regularize…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Split into Strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the Font&apos;s &amp;Widths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct &amp;Hints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Judge the Font&apos;s Hints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Teach Serif…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Analysis Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contours: %1   Points: %2   Radicals: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tools &amp;Palette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Handles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fa&amp;ce Frame (字面)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>米 Gri&amp;d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nine S&amp;quares</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Picture and Reference Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Snapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ma&amp;gnifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Bézier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pe&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Knife</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows Side &amp;by Side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reference Font…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remo&amp;ve Reference Font</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welcome to Zigen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw a radical once, compose characters from it, and export a hinted TrueType font.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or drop a project or a font on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you open are listed here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
