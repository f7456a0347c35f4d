<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>zigen::Message</name>
    <message>
        <source>The project&apos;s analysis settings are not a JSON object.</source>
        <translation>项目的分析设置不是 JSON 对象。</translation>
    </message>
    <message>
        <source>The threshold “%1” is out of range.</source>
        <translation>阈值“%1”超出范围。</translation>
    </message>
    <message>
        <source>The serif needs a name that no other has.</source>
        <translation>衬线需要一个不重复的名称。</translation>
    </message>
    <message>
        <source>Measuring strokes</source>
        <translation>正在测量笔画</translation>
    </message>
    <message>
        <source>A stroke width must be above zero.</source>
        <translation>笔画宽度必须大于零。</translation>
    </message>
    <message>
        <source>Regularizing</source>
        <translation>正在规整</translation>
    </message>
    <message>
        <source>Updating glyphs</source>
        <translation>正在更新字形</translation>
    </message>
    <message>
        <source>“%1” must be two rising numbers.</source>
        <translation>“%1”必须是两个递增的数。</translation>
    </message>
    <message>
        <source>“%1” is not a class of point.</source>
        <translation>“%1”不是点的类别。</translation>
    </message>
    <message>
        <source>“count” must be within 0 to %1.</source>
        <translation>“count”必须在 0 到 %1 之间。</translation>
    </message>
    <message>
        <source>A sequence needs a first and a last point.</source>
        <translation>序列需要起点和终点。</translation>
    </message>
    <message>
        <source>It needs a name and a sequence.</source>
        <translation>需要名称和序列。</translation>
    </message>
    <message>
        <source>The serif “%1” cannot be read. %2</source>
        <translation>无法读取衬线“%1”。%2</translation>
    </message>
    <message>
        <source>Song bar end</source>
        <translation>宋体横画收笔</translation>
    </message>
    <message>
        <source>Song shoulder</source>
        <translation>宋体折肩</translation>
    </message>
    <message>
        <source>Song stem head</source>
        <translation>宋体竖画起笔</translation>
    </message>
    <message>
        <source>Roman serif</source>
        <translation>罗马体衬线</translation>
    </message>
    <message>
        <source>Roman half serif</source>
        <translation>罗马体半衬线</translation>
    </message>
    <message>
        <source>Select the points of one serif: three or more corners or extremes in a row, and not a whole contour.</source>
        <translation>请选择一个衬线上的点：连续三个以上的角点或极值点，且不是整条轮廓。</translation>
    </message>
    <message>
        <source>Level or upright within</source>
        <translation>水平或垂直的容差</translation>
    </message>
    <message>
        <source>Smallest detail</source>
        <translation>最小细节</translation>
    </message>
    <message>
        <source>A curve is flat within</source>
        <translation>曲线视为平直的容差</translation>
    </message>
    <message>
        <source>Edges are in line within</source>
        <translation>边缘共线的容差</translation>
    </message>
    <message>
        <source>Longest serif</source>
        <translation>最长衬线</translation>
    </message>
    <message>
        <source>Longest cut at a crossing</source>
        <translation>交叉处的最长切口</translation>
    </message>
    <message>
        <source>Longest cut at a corner</source>
        <translation>转角处的最长切口</translation>
    </message>
    <message>
        <source>An edge goes on within</source>
        <translation>边缘延续的容差</translation>
    </message>
    <message>
        <source>Slightest corner</source>
        <translation>最小转角</translation>
    </message>
    <message>
        <source>Thinnest horizontal</source>
        <translation>最细横画</translation>
    </message>
    <message>
        <source>Widest horizontal</source>
        <translation>最粗横画</translation>
    </message>
    <message>
        <source>Thinnest vertical</source>
        <translation>最细竖画</translation>
    </message>
    <message>
        <source>Widest vertical</source>
        <translation>最粗竖画</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>宋体</translation>
    </message>
    <message>
        <source>Song bold</source>
        <translation>粗宋体</translation>
    </message>
    <message>
        <source>Gothic</source>
        <translation>黑体</translation>
    </message>
    <message>
        <source>Gothic bold</source>
        <translation>粗黑体</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>已取消，未作任何更改。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>无法读取“%1”：%2。</translation>
    </message>
    <message>
        <source>the folder “%1” does not exist</source>
        <translation>文件夹“%1”不存在</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>没有这个文件</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>没有权限</translation>
    </message>
    <message>
        <source>the folder “%1” is read-only</source>
        <translation>文件夹“%1”是只读的</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>文件是只读的</translation>
    </message>
    <message>
        <source>it is larger than the limit of %L1 MB</source>
        <translation>超过了 %L1 MB 的上限</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>无法写入“%1”：%2。</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>磁盘已满</translation>
    </message>
    <message>
        <source>it is a file, and a folder is needed</source>
        <translation>这是一个文件，而需要的是文件夹</translation>
    </message>
    <message>
        <source>“%1” is not text in UTF-8, UTF-16, GB 18030, Big5 or Shift JIS. Save it in UTF-8, or name its encoding with --encoding.</source>
        <translation>“%1”不是 UTF-8、UTF-16、GB 18030、Big5 或 Shift JIS 文本。请存为 UTF-8，或用 --encoding 指定编码。</translation>
    </message>
    <message>
        <source>The encoding of “%1” is ambiguous: it may be %2. Say which with --encoding.</source>
        <translation>无法确定“%1”的编码：可能是 %2。请用 --encoding 指定。</translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try UTF-8, GB18030, Big5 or Shift_JIS.</source>
        <translation>没有“%1”这种编码。请试试 UTF-8、GB18030、Big5 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>“%1” is not text in %2.</source>
        <translation>“%1”不是 %2 文本。</translation>
    </message>
    <message>
        <source>It declares entities, which are not expanded.</source>
        <translation>其中定义了实体，实体不会被展开。</translation>
    </message>
    <message>
        <source>It is too large, or nested too deeply.</source>
        <translation>文件过大或嵌套过深。</translation>
    </message>
    <message>
        <source>Cannot read “%1”, at line %2: %3</source>
        <translation>无法读取“%1”，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1 is the glyph %2, at %3.</source>
        <translation>%1 即字形 %2，比例为 %3。</translation>
    </message>
    <message>
        <source>%1 is from the same position in %2, at %3.</source>
        <translation>%1 取自 %2 的相同位置，比例为 %3。</translation>
    </message>
    <message>
        <source>%1 is from another position in %2, at %3.</source>
        <translation>%1 取自 %2 的其他位置，比例为 %3。</translation>
    </message>
    <message>
        <source>It was hard to tell from the rest of that glyph.</source>
        <translation>它与该字形的其余部分难以区分。</translation>
    </message>
    <message>
        <source>The proportions follow examples with these parts: %1.</source>
        <translation>比例参照含有这些部件的字例：%1。</translation>
    </message>
    <message>
        <source>No example has these parts, so the proportions follow stroke density.</source>
        <translation>没有含这些部件的字例，比例按笔画密度确定。</translation>
    </message>
    <message>
        <source>The parts may collide.</source>
        <translation>部件可能相撞。</translation>
    </message>
    <message>
        <source>%1 was not found in %2.</source>
        <translation>在 %2 中没有找到 %1。</translation>
    </message>
    <message>
        <source>Composing</source>
        <translation>正在组字</translation>
    </message>
    <message>
        <source>Writing drafts</source>
        <translation>正在写入草稿</translation>
    </message>
    <message>
        <source>%1 is drawn already.</source>
        <translation>%1 已经画好。</translation>
    </message>
    <message>
        <source>%1 is a draft that you have changed or used.</source>
        <translation>%1 是您修改或使用过的草稿。</translation>
    </message>
    <message>
        <source>%1 is too unsure, at %2%.</source>
        <translation>%1 的可信度太低，仅为 %2%。</translation>
    </message>
    <message>
        <source>%1 has no parts to be made of.</source>
        <translation>%1 没有可用来组字的部件。</translation>
    </message>
    <message>
        <source>%1 lacks %2.</source>
        <translation>%1 缺少 %2。</translation>
    </message>
    <message>
        <source>Composed: %L1.</source>
        <translation>已组字：%L1。</translation>
    </message>
    <message>
        <source>Lacking a part: %L1.</source>
        <translation>缺少部件：%L1。</translation>
    </message>
    <message>
        <source>Too unsure: %L1.</source>
        <translation>可信度太低：%L1。</translation>
    </message>
    <message>
        <source>Changed drafts left alone: %L1.</source>
        <translation>保留已修改的草稿：%L1。</translation>
    </message>
    <message>
        <source>Drawn already: %L1.</source>
        <translation>已经画好：%L1。</translation>
    </message>
    <message>
        <source>Measuring parts</source>
        <translation>正在测量部件</translation>
    </message>
    <message>
        <source>Learning proportions</source>
        <translation>正在学习间架比例</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在规划</translation>
    </message>
    <message>
        <source>Of %L1 characters, %L2 are drawn and %L3 more can be composed.</source>
        <translation>%L1 个字中，已画好 %L2 个，另有 %L3 个可以组出。</translation>
    </message>
    <message>
        <source>Draw the next %L1, and %L2 will be left that cannot be.</source>
        <translation>再画 %L1 个字后，还剩 %L2 个无法组出。</translation>
    </message>
    <message>
        <source>“%1” is not a character, nor a code point such as U+6C49.</source>
        <translation>“%1”既不是字符，也不是 U+6C49 这样的码位。</translation>
    </message>
    <message>
        <source>Working on outlines</source>
        <translation>正在处理轮廓</translation>
    </message>
    <message>
        <source>The folder “%1” holds no SVG files and no pictures.</source>
        <translation>文件夹“%1”中没有 SVG 文件或图片。</translation>
    </message>
    <message>
        <source>“%1” is not named after a character, a code point or a glyph, as 永.svg and U+6C38.svg are.</source>
        <translation>“%1”没有像 永.svg 或 U+6C38.svg 那样以字符、码位或字形命名。</translation>
    </message>
    <message>
        <source>“%1” has no paths or shapes that show.</source>
        <translation>“%1”中没有可见的路径或形状。</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>无法读取“%1”。%2</translation>
    </message>
    <message>
        <source>Reading drawings</source>
        <translation>正在读取字稿</translation>
    </message>
    <message>
        <source>“%1” is passed over. %2</source>
        <translation>已跳过“%1”。%2</translation>
    </message>
    <message>
        <source>Further notices of this kind: %L1.</source>
        <translation>其他同类提示：%L1。</translation>
    </message>
    <message>
        <source>Writing glyphs</source>
        <translation>正在写入字形</translation>
    </message>
    <message>
        <source>Open contours have no ink, and are left out of %1.</source>
        <translation>开放轮廓不会填充，已从 %1 中略去。</translation>
    </message>
    <message>
        <source>Check Font has more to say. %1</source>
        <translation>“检查字体”还发现了以下问题。%1</translation>
    </message>
    <message>
        <source>Converting glyphs</source>
        <translation>正在转换字形</translation>
    </message>
    <message>
        <source>Writing the font</source>
        <translation>正在写入字体</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Bytes: %3.</source>
        <translation>已写入“%1”。字形：%2。字节：%3。</translation>
    </message>
    <message>
        <source>Radicals save %L1 bytes of outlines.</source>
        <translation>字根节省了 %L1 字节的轮廓。</translation>
    </message>
    <message>
        <source>Merging glyphs</source>
        <translation>正在合并字形</translation>
    </message>
    <message>
        <source>Glyphs merged: %1. Radicals added: %2.</source>
        <translation>已合并字形：%1。新增字根：%2。</translation>
    </message>
    <message>
        <source>Already drawn, and left as they are: %1.</source>
        <translation>已经画好，保持不变：%1。</translation>
    </message>
    <message>
        <source>Tracing needs the program Potrace, which is not installed.</source>
        <translation>描摹需要 Potrace 程序，但它尚未安装。</translation>
    </message>
    <message>
        <source>Potrace failed: %1</source>
        <translation>Potrace 出错：%1</translation>
    </message>
    <message>
        <source>The picture has nothing dark enough to trace.</source>
        <translation>图片中没有足够深的部分可供描摹。</translation>
    </message>
    <message>
        <source>The table “%1” is damaged.</source>
        <translation>表“%1”已损坏。</translation>
    </message>
    <message>
        <source>Left out: the kerning in “kern” that is not a list of pairs.</source>
        <translation>已略去：“kern”中不是字偶列表的字距调整。</translation>
    </message>
    <message>
        <source>HarfBuzz could not fit it to the exported glyphs.</source>
        <translation>HarfBuzz 无法使它适应导出的字形。</translation>
    </message>
    <message>
        <source>Left out: the table “%1”. %2</source>
        <translation>已略去：表“%1”。%2</translation>
    </message>
    <message>
        <source>the layout rules</source>
        <translation>排版规则</translation>
    </message>
    <message>
        <source>Cannot export %1: the number %2 is out of TrueType’s range.</source>
        <translation>无法导出%1：数值 %2 超出 TrueType 的范围。</translation>
    </message>
    <message>
        <source>the table “%1”</source>
        <translation>表“%1”</translation>
    </message>
    <message>
        <source>the count of the points of %1</source>
        <translation>%1 的点数</translation>
    </message>
    <message>
        <source>The font has none of the characters that were asked for.</source>
        <translation>字体中没有任何所要的字符。</translation>
    </message>
    <message>
        <source>The font lacks %1.</source>
        <translation>字体缺少 %1。</translation>
    </message>
    <message>
        <source>Left out: regional and optional forms of the chosen characters (%L1).</source>
        <translation>已略去：所选字符的地区字形和可选字形（%L1）。</translation>
    </message>
    <message>
        <source>Reading components</source>
        <translation>正在读取组件</translation>
    </message>
    <message>
        <source>Reading the font</source>
        <translation>正在读取字体</translation>
    </message>
    <message>
        <source>“%1” cannot be imported. %2</source>
        <translation>无法导入“%1”。%2</translation>
    </message>
    <message>
        <source>Reading outlines</source>
        <translation>正在读取轮廓</translation>
    </message>
    <message>
        <source>The font needs %1 glyphs, and a TrueType file holds at most %2. Export fewer characters.</source>
        <translation>字体需要 %1 个字形，而 TrueType 文件最多容纳 %2 个。请减少导出的字符。</translation>
    </message>
    <message>
        <source>Arranging radicals</source>
        <translation>正在排列字根</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, the radicals that save least were decomposed. Characters affected: %2.</source>
        <translation>为了不超过 %1 个字形，已分解节省最少的字根。受影响的字符：%2。</translation>
    </message>
    <message>
        <source>The character map was in %1, and is now in Unicode.</source>
        <translation>字符映射表原为 %1，现已转为 Unicode。</translation>
    </message>
    <message>
        <source>Codes that have no Unicode character of their own: %1. Their glyphs are kept.</source>
        <translation>没有对应 Unicode 字符的编码：%1。其字形仍然保留。</translation>
    </message>
    <message>
        <source>“%1” has no glyphs.</source>
        <translation>“%1”没有字形。</translation>
    </message>
    <message>
        <source>The font has no Unicode character map, so its glyphs have no code points.</source>
        <translation>字体没有 Unicode 字符映射表，因此字形没有码位。</translation>
    </message>
    <message>
        <source>Left out: names in an encoding that cannot be read.</source>
        <translation>已略去：编码无法识别的名称。</translation>
    </message>
    <message>
        <source>This is a variable font. Its default instance is imported (%1).</source>
        <translation>这是可变字体。导入的是其默认实例（%1）。</translation>
    </message>
    <message>
        <source>Left out: the source’s hints (in %1). Export hints the font anew.</source>
        <translation>已略去：原有的微调信息（位于 %1）。导出时会重新微调。</translation>
    </message>
    <message>
        <source>Left out: embedded bitmaps (%1).</source>
        <translation>已略去：内嵌点阵（%1）。</translation>
    </message>
    <message>
        <source>Left out: justification and Apple’s layout rules (%1). The glyphs that they use are kept.</source>
        <translation>已略去：两端对齐规则和 Apple 的排版规则（%1）。它们用到的字形仍然保留。</translation>
    </message>
    <message>
        <source>Left out: variations (%1).</source>
        <translation>已略去：可变设计（%1）。</translation>
    </message>
    <message>
        <source>Left out: colour (%1).</source>
        <translation>已略去：颜色（%1）。</translation>
    </message>
    <message>
        <source>Left out: other tables (%1).</source>
        <translation>已略去：其他表（%1）。</translation>
    </message>
    <message>
        <source>This font puts its strokes together with instructions, so its characters may be in pieces.</source>
        <translation>此字体靠指令拼合笔画，因此字形可能是散开的。</translation>
    </message>
    <message>
        <source>The table “VORG” of “%1” is cut short.</source>
        <translation>“%1”的“VORG”表不完整。</translation>
    </message>
    <message>
        <source>The 16-bit character map is full, and ends before %1. Only old programs rely on it: the 32-bit map is whole.</source>
        <translation>16 位字符映射表已满，止于 %1 之前。只有旧程序依赖它，32 位映射表是完整的。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it ends inside its table directory.</source>
        <translation>“%1”不完整：在表目录中间就结束了。</translation>
    </message>
    <message>
        <source>the table directory</source>
        <translation>表目录</translation>
    </message>
    <message>
        <source>“%1” is not a font: the file is empty.</source>
        <translation>“%1”不是字体：文件是空的。</translation>
    </message>
    <message>
        <source>“%1” is not a font: it does not start as a TTF, an OTF, a WOFF or a collection does.</source>
        <translation>“%1”不是字体：开头不像 TTF、OTF、WOFF 或字体集。</translation>
    </message>
    <message>
        <source>“%1” has no face %2: its faces are numbered 0 to %3.</source>
        <translation>“%1”没有第 %2 号字体：编号为 0 到 %3。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it has %2 bytes, and its table “%3” runs to byte %4.</source>
        <translation>“%1”不完整：只有 %2 字节，而表“%3”延伸到第 %4 字节。</translation>
    </message>
    <message>
        <source>the advance of “%1”</source>
        <translation>“%1”的字宽</translation>
    </message>
    <message>
        <source>Windows cuts the family name “%1” at %2 characters.</source>
        <translation>Windows 会把家族名“%1”截为 %2 个字符。</translation>
    </message>
    <message>
        <source>Glyph names are left out: the font has more than the table “post” can hold.</source>
        <translation>已略去字形名称：数量超过了“post”表的容量。</translation>
    </message>
    <message>
        <source>Hinting glyphs</source>
        <translation>正在微调字形</translation>
    </message>
    <message>
        <source>“%1” is a damaged web font: it cannot be unpacked.</source>
        <translation>“%1”是已损坏的网页字体，无法解压。</translation>
    </message>
    <message>
        <source>The font could not be packed as WOFF2.</source>
        <translation>无法将字体压缩为 WOFF2。</translation>
    </message>
    <message>
        <source>It has a shape far outside its page.</source>
        <translation>其中有远在页面之外的形状。</translation>
    </message>
    <message>
        <source>The lines in “%1” have no thickness here. To keep it, convert strokes to paths first.</source>
        <translation>“%1”中的线条在这里没有粗细。如需保留，请先把描边转为路径。</translation>
    </message>
    <message>
        <source>A list of numbers ends too soon.</source>
        <translation>数字列表过早结束。</translation>
    </message>
    <message>
        <source>“%1” cannot be understood.</source>
        <translation>无法理解“%1”。</translation>
    </message>
    <message>
        <source>A path has more than %L1 curves.</source>
        <translation>有路径超过了 %L1 条曲线。</translation>
    </message>
    <message>
        <source>It has more than %L1 shapes and curves, or uses itself.</source>
        <translation>形状和曲线超过 %L1 个，或者引用了自身。</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>这是 XML，但不是 SVG。</translation>
    </message>
    <message>
        <source>Left out of “%1”: %2. Convert it to plain paths first.</source>
        <translation>已从“%1”中略去：%2。请先转为普通路径。</translation>
    </message>
    <message>
        <source>“%1” is not a glyph file.</source>
        <translation>“%1”不是字形文件。</translation>
    </message>
    <message>
        <source>“%1” has a faulty &lt;%2&gt;: “%3”.</source>
        <translation>“%1”中的 &lt;%2&gt; 有误：“%3”。</translation>
    </message>
    <message>
        <source>%1 has a contour whose points make no curve.</source>
        <translation>%1 中有一条轮廓的点构不成曲线。</translation>
    </message>
    <message>
        <source>“%1” is not a property list.</source>
        <translation>“%1”不是属性列表。</translation>
    </message>
    <message>
        <source>it is a folder that holds something other than a UFO</source>
        <translation>这个文件夹里存放的不是 UFO</translation>
    </message>
    <message>
        <source>The imported layout tables are in the UFO for Zigen alone. Other programs see just the vertical forms.</source>
        <translation>UFO 中导入的排版表仅供 Zigen 使用。其他程序只能看到竖排字形。</translation>
    </message>
    <message>
        <source>“%1” leads outside the UFO, and is not read.</source>
        <translation>“%1”指向 UFO 之外，不予读取。</translation>
    </message>
    <message>
        <source>“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.</source>
        <translation>“%1”不是 UFO 2 或 3：需要 metainfo.plist 和 glyphs/contents.plist。</translation>
    </message>
    <message>
        <source>Reading glyphs</source>
        <translation>正在读取字形</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>已略去：%1。</translation>
    </message>
    <message>
        <source>Names that were too long or had spaces are now %1.</source>
        <translation>过长或含空格的名称已改为 %1。</translation>
    </message>
    <message>
        <source>Of two glyphs with one code point, the first keeps it: %1.</source>
        <translation>两个字形码位相同时，由前一个保留：%1。</translation>
    </message>
    <message>
        <source>the missing component “%1” of %2</source>
        <translation>%2 中缺失的组件“%1”</translation>
    </message>
    <message>
        <source>The overlap could not be worked out.</source>
        <translation>无法计算重叠部分。</translation>
    </message>
    <message>
        <source>%1 is not a Unicode character.</source>
        <translation>%1 不是 Unicode 字符。</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>范围 %1 的顺序颠倒了。</translation>
    </message>
    <message>
        <source>The list’s ranges have more than %L1 characters.</source>
        <translation>列表中的范围超过 %L1 个字符。</translation>
    </message>
    <message>
        <source>This system cannot decode %1.</source>
        <translation>此系统无法解码 %1。</translation>
    </message>
    <message>
        <source>General Standard table</source>
        <translation>通用规范汉字表</translation>
    </message>
    <message>
        <source>There is no character set “%1”. The sets are %2.</source>
        <translation>没有字符集“%1”。现有字符集：%2。</translation>
    </message>
    <message>
        <source>The description “%1” lacks a part.</source>
        <translation>构字式“%1”缺少部件。</translation>
    </message>
    <message>
        <source>A name in the description “%1” has no end.</source>
        <translation>构字式“%1”中有名称没有结尾。</translation>
    </message>
    <message>
        <source>A description may have at most %1 characters.</source>
        <translation>构字式最多 %1 个字符。</translation>
    </message>
    <message>
        <source>The description “%1” has too many parts. It starts with a sign such as ⿰, as in ⿰氵胡.</source>
        <translation>构字式“%1”的部件过多。它应以 ⿰ 之类的符号开头，如 ⿰氵胡。</translation>
    </message>
    <message>
        <source>left to right</source>
        <translation>左右</translation>
    </message>
    <message>
        <source>top to bottom</source>
        <translation>上下</translation>
    </message>
    <message>
        <source>left, middle and right</source>
        <translation>左中右</translation>
    </message>
    <message>
        <source>top, middle and bottom</source>
        <translation>上中下</translation>
    </message>
    <message>
        <source>enclosed all round</source>
        <translation>全包围</translation>
    </message>
    <message>
        <source>enclosed from above</source>
        <translation>上三包围</translation>
    </message>
    <message>
        <source>enclosed from below</source>
        <translation>下三包围</translation>
    </message>
    <message>
        <source>enclosed from the left</source>
        <translation>左三包围</translation>
    </message>
    <message>
        <source>enclosed from the upper left</source>
        <translation>左上包围</translation>
    </message>
    <message>
        <source>enclosed from the upper right</source>
        <translation>右上包围</translation>
    </message>
    <message>
        <source>enclosed from the lower left</source>
        <translation>左下包围</translation>
    </message>
    <message>
        <source>overlaid</source>
        <translation>镶嵌</translation>
    </message>
    <message>
        <source>enclosed from the right</source>
        <translation>右三包围</translation>
    </message>
    <message>
        <source>enclosed from the lower right</source>
        <translation>右下包围</translation>
    </message>
    <message>
        <source>singleton</source>
        <translation>独体</translation>
    </message>
    <message>
        <source>Left-right</source>
        <translation>左右结构</translation>
    </message>
    <message>
        <source>Top-bottom</source>
        <translation>上下结构</translation>
    </message>
    <message>
        <source>Enclosed on 2 sides</source>
        <translation>两面包围</translation>
    </message>
    <message>
        <source>Enclosed on 3 or 4 sides</source>
        <translation>三面或四面包围</translation>
    </message>
    <message>
        <source>Singleton</source>
        <translation>独体字</translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>outer</source>
        <translation>外</translation>
    </message>
    <message>
        <source>inner</source>
        <translation>内</translation>
    </message>
    <message>
        <source>middle</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation>部首</translation>
    </message>
    <message>
        <source>Shengpang</source>
        <translation>声旁</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 不是 %2。</translation>
    </message>
    <message>
        <source>It needs a character or its code point, and a description.</source>
        <translation>需要字符或其码位，以及构字式。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>“%1” has no descriptions such as “U+97FB 韻 ⿰音員”. %2</source>
        <translation>“%1”中没有“U+97FB 韻 ⿰音員”这样的构字式。%2</translation>
    </message>
    <message>
        <source>Lines passed over: %1. %2</source>
        <translation>跳过的行数：%1。%2</translation>
    </message>
    <message>
        <source>The character data in “%1” cannot be read.</source>
        <translation>无法读取“%1”中的汉字数据。</translation>
    </message>
    <message>
        <source>The character data is not installed at “%1”.</source>
        <translation>汉字数据没有安装在“%1”。</translation>
    </message>
    <message>
        <source>Without it Zigen knows no descriptions, Bushou, stroke counts or readings. Build Zigen with npm and sqlite3 installed to get it.</source>
        <translation>没有它，Zigen 就不知道构字式、部首、笔画数和读音。请在装有 npm 和 sqlite3 的环境中编译 Zigen。</translation>
    </message>
    <message>
        <source>%1 cannot be a part of itself.</source>
        <translation>%1 不能是自身的部件。</translation>
    </message>
    <message>
        <source>Give the list a name.</source>
        <translation>请给字表起个名称。</translation>
    </message>
    <message>
        <source>There is a character set named “%1” already.</source>
        <translation>已经有名为“%1”的字符集。</translation>
    </message>
    <message>
        <source>An instruction cannot hold the number %1.</source>
        <translation>指令无法容纳数值 %1。</translation>
    </message>
    <message>
        <source>None of the glyphs has that status.</source>
        <translation>没有字形处于该状态。</translation>
    </message>
    <message>
        <source>An em of %1 units is not possible: it takes %2 to %3.</source>
        <translation>字身不能是 %1 个单位：应在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>%1 cannot be deleted, because it is a radical of %2.</source>
        <translation>无法删除 %1，因为它是 %2 的字根。</translation>
    </message>
    <message>
        <source>The font has no glyph number %1.</source>
        <translation>字体中没有第 %1 号字形。</translation>
    </message>
    <message>
        <source>%1 already belongs to %2.</source>
        <translation>%1 已属于 %2。</translation>
    </message>
    <message>
        <source>The name “%1”</source>
        <translation>名称“%1”</translation>
    </message>
    <message>
        <source>%1 has a number out of range: %2.</source>
        <translation>%1 中有数值超出范围：%2。</translation>
    </message>
    <message>
        <source>%1 of “%2” is not a Unicode character.</source>
        <translation>“%2”的 %1 不是 Unicode 字符。</translation>
    </message>
    <message>
        <source>%1 has a correction to its hints that is not possible.</source>
        <translation>%1 中有无效的微调修正。</translation>
    </message>
    <message>
        <source>“%1” cannot name a glyph: use 1 to %2 characters, without spaces.</source>
        <translation>“%1”不能作为字形名称：请用 1 到 %2 个字符，不含空格。</translation>
    </message>
    <message>
        <source>%1 would have more than %L2 points.</source>
        <translation>%1 的点数将超过 %L2。</translation>
    </message>
    <message>
        <source>The radical “%1” has been deleted, and is left out.</source>
        <translation>字根“%1”已被删除，因此略去。</translation>
    </message>
    <message>
        <source>%1 uses a radical that is not in the font.</source>
        <translation>%1 使用了字体中没有的字根。</translation>
    </message>
    <message>
        <source>%1 would expand to more than %2 radicals.</source>
        <translation>%1 展开后将超过 %2 个字根。</translation>
    </message>
    <message>
        <source>A glyph cannot contain itself: %1.</source>
        <translation>字形不能包含自身：%1。</translation>
    </message>
    <message>
        <source>The radicals of %1 would nest more than %2 deep.</source>
        <translation>%1 的字根嵌套将超过 %2 层。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>正在统计</translation>
    </message>
    <message>
        <source>That would take %1 by %2 pixels. Choose fewer characters or a smaller size.</source>
        <translation>这需要 %1 × %2 像素。请减少字符或缩小字号。</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>正在绘制</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the name must end in .png or .bdf.</source>
        <translation>无法写入“%1”：名称必须以 .png 或 .bdf 结尾。</translation>
    </message>
    <message>
        <source>A BDF font is black and white, and cannot hold grey bitmaps.</source>
        <translation>BDF 字体只有黑白两色，不能存放灰度点阵。</translation>
    </message>
    <message>
        <source>There are no characters to draw.</source>
        <translation>没有可绘制的字符。</translation>
    </message>
    <message>
        <source>lost stroke</source>
        <translation>笔画丢失</translation>
    </message>
    <message>
        <source>uneven widths</source>
        <translation>粗细不匀</translation>
    </message>
    <message>
        <source>uneven gaps</source>
        <translation>间距不匀</translation>
    </message>
    <message>
        <source>wrong weight</source>
        <translation>粗细不符</translation>
    </message>
    <message>
        <source>moved too far</source>
        <translation>偏移过大</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round.</source>
        <translation>有轮廓方向相反。</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round, and turning it would change the ink.</source>
        <translation>有轮廓方向相反，但反转它会改变填充。</translation>
    </message>
    <message>
        <source>A contour encloses nothing.</source>
        <translation>有轮廓没有围住任何区域。</translation>
    </message>
    <message>
        <source>A contour is open, and so has no ink.</source>
        <translation>有轮廓未闭合，因此不会填充。</translation>
    </message>
    <message>
        <source>Two points lie on each other.</source>
        <translation>有两个点重合。</translation>
    </message>
    <message>
        <source>A curve has no point at its extreme.</source>
        <translation>有曲线在极值处没有点。</translation>
    </message>
    <message>
        <source>Open contours</source>
        <translation>开放轮廓</translation>
    </message>
    <message>
        <source>Wrong directions</source>
        <translation>方向错误</translation>
    </message>
    <message>
        <source>Stray points</source>
        <translation>多余的点</translation>
    </message>
    <message>
        <source>Missing extrema</source>
        <translation>缺少极值点</translation>
    </message>
    <message>
        <source>Overscaled radicals</source>
        <translation>字根缩放过度</translation>
    </message>
    <message>
        <source>Colliding parts</source>
        <translation>部件相撞</translation>
    </message>
    <message>
        <source>Ink outside the frame</source>
        <translation>超出字面</translation>
    </message>
    <message>
        <source>Odd stroke widths</source>
        <translation>笔画粗细异常</translation>
    </message>
    <message>
        <source>Duplicate code points</source>
        <translation>码位重复</translation>
    </message>
    <message>
        <source>Faulty names</source>
        <translation>名称有误</translation>
    </message>
    <message>
        <source>%1: %L2.</source>
        <translation>%1：%L2。</translation>
    </message>
    <message>
        <source>Check Font finds nothing.</source>
        <translation>检查字体未发现问题。</translation>
    </message>
    <message>
        <source>%1 and %2 overlap.</source>
        <translation>%1 与 %2 重叠。</translation>
    </message>
    <message>
        <source>%1 is scaled by %2%, and its strokes with it.</source>
        <translation>%1 缩放了 %2%，笔画粗细也随之改变。</translation>
    </message>
    <message>
        <source>The ink reaches %1 units past the face frame.</source>
        <translation>笔画超出字面框 %1 个单位。</translation>
    </message>
    <message>
        <source>A stroke is %1 units wide, and the font’s are about %2.</source>
        <translation>有笔画宽 %1 个单位，而本字体约为 %2。</translation>
    </message>
    <message>
        <source>Its name claims %1, which belongs to %2.</source>
        <translation>其名称表示 %1，但该码位属于 %2。</translation>
    </message>
    <message>
        <source>Its name says %1, which it does not stand for.</source>
        <translation>其名称表示 %1，但它并不对应该码位。</translation>
    </message>
    <message>
        <source>It is named as the vertical form of a glyph that the font lacks.</source>
        <translation>它被命名为竖排字形，但字体中没有对应的字形。</translation>
    </message>
    <message>
        <source>Some programs refuse a name that starts with “%1”.</source>
        <translation>有些程序不接受以“%1”开头的名称。</translation>
    </message>
    <message>
        <source>Checking glyphs</source>
        <translation>正在检查字形</translation>
    </message>
    <message>
        <source>Fixing glyphs</source>
        <translation>正在修复字形</translation>
    </message>
    <message>
        <source>That box holds no stroke. Drag it round points on both edges.</source>
        <translation>框内没有笔画。请框住两侧边缘上的点。</translation>
    </message>
    <message>
        <source>Judging bitmaps</source>
        <translation>正在评估点阵</translation>
    </message>
    <message>
        <source>Drawing pages</source>
        <translation>正在绘制页面</translation>
    </message>
    <message>
        <source>Comparing parts</source>
        <translation>正在比较部件</translation>
    </message>
    <message>
        <source>Gathering parts that are alike</source>
        <translation>正在归并相似的部件</translation>
    </message>
    <message>
        <source>Gathering other shapes</source>
        <translation>正在归并其他形状</translation>
    </message>
    <message>
        <source>Choose two different radicals to merge.</source>
        <translation>请选择两个不同的字根来合并。</translation>
    </message>
    <message>
        <source>Times used</source>
        <translation>使用次数</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字符</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Counting the uses of radicals</source>
        <translation>正在统计字根的使用次数</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>存储量</translation>
    </message>
    <message>
        <source>Units as stored</source>
        <translation>实际存储单位</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解后的单位</translation>
    </message>
    <message>
        <source>Left-right and top-bottom characters</source>
        <translation>左右结构和上下结构的字</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>已画</translation>
    </message>
    <message>
        <source>All parts labelled</source>
        <translation>所有部件都已标注</translation>
    </message>
    <message>
        <source>Splitting characters, round %1 of %2</source>
        <translation>正在拆分汉字，第 %1 轮，共 %2 轮</translation>
    </message>
    <message>
        <source>Splitting their parts, round %1 of %2</source>
        <translation>正在拆分部件，第 %1 轮，共 %2 轮</translation>
    </message>
    <message>
        <source>The glyph is too large to draw.</source>
        <translation>字形太大，无法绘制。</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>无法编码图片：%1。</translation>
    </message>
    <message>
        <source>“%1” is a damaged font: %2.</source>
        <translation>“%1”是已损坏的字体：%2。</translation>
    </message>
    <message>
        <source>“%1” has no outlines.</source>
        <translation>“%1”没有轮廓。</translation>
    </message>
    <message>
        <source>Glyph %1 of “%2” is damaged: %3.</source>
        <translation>“%2”的第 %1 号字形已损坏：%3。</translation>
    </message>
    <message>
        <source>The glyph cannot be drawn: %1.</source>
        <translation>无法绘制字形：%1。</translation>
    </message>
    <message>
        <source>A size of %1 ppem is not possible: it takes 1 to %2.</source>
        <translation>字号不能是 %1 ppem：应在 1 到 %2 之间。</translation>
    </message>
    <message>
        <source>No backup was made in “%1”. %2</source>
        <translation>未能在“%1”中备份。%2</translation>
    </message>
    <message>
        <source>glyph number %1 is missing.</source>
        <translation>缺少第 %1 号字形。</translation>
    </message>
    <message>
        <source>it lacks the setting “%1”.</source>
        <translation>缺少设置“%1”。</translation>
    </message>
    <message>
        <source>%1 cannot be a glyph’s number.</source>
        <translation>%1 不能作为字形编号。</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在保存</translation>
    </message>
    <message>
        <source>“%1” has been moved, renamed or deleted. Put it back, or save a copy.</source>
        <translation>“%1”已被移动、改名或删除。请放回原处，或保存副本。</translation>
    </message>
    <message>
        <source>“%1” already exists, and was left as it is.</source>
        <translation>“%1”已存在，未作改动。</translation>
    </message>
    <message>
        <source>“%1” is open for writing in %2 (process %3 on %4). Close it there first.</source>
        <translation>“%1”正由 %2（%4 上的进程 %3）编辑。请先在那里关闭它。</translation>
    </message>
    <message>
        <source>Cannot lock “%1”. If no program has it open, delete “%2”.</source>
        <translation>无法锁定“%1”。如果没有程序打开它，请删除“%2”。</translation>
    </message>
    <message>
        <source>Salvaging</source>
        <translation>正在抢救</translation>
    </message>
    <message>
        <source>Tables that could not be read in full: %1.</source>
        <translation>未能完整读取的表：%1。</translation>
    </message>
    <message>
        <source>The font’s metrics and layout rules are lost. Look over Font Info.</source>
        <translation>字体的度量和排版规则已丢失。请检查字体信息。</translation>
    </message>
    <message>
        <source>No glyph of “%1” can be read. Use a backup.</source>
        <translation>“%1”中没有可读取的字形。请使用备份。</translation>
    </message>
    <message>
        <source>These have lost their contours or a radical, and are marked for review: %1.</source>
        <translation>这些字形丢失了轮廓或字根，已标为待审：%1。</translation>
    </message>
    <message>
        <source>Glyphs salvaged: %L1. Characters: %L2. A glyph that left no trace is not listed, so compare with a backup.</source>
        <translation>抢救出的字形：%L1。字符：%L2。完全丢失的字形不会列出，请与备份对照。</translation>
    </message>
    <message>
        <source>its table “%1” has SQL that Zigen did not write.</source>
        <translation>表“%1”中有并非 Zigen 写入的 SQL。</translation>
    </message>
    <message>
        <source>“%1” is not a Zigen project.</source>
        <translation>“%1”不是 Zigen 项目。</translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Zigen, in format %2. This one reads up to format %3.</source>
        <translation>“%1”由较新的 Zigen 以格式 %2 保存。本版最高可读格式 %3。</translation>
    </message>
    <message>
        <source>The project “%1” is damaged: %2</source>
        <translation>项目“%1”已损坏：%2</translation>
    </message>
    <message>
        <source>Cannot use the project “%1”: %2.</source>
        <translation>无法使用项目“%1”：%2。</translation>
    </message>
    <message>
        <source>an earlier version of “%1” cannot be read.</source>
        <translation>无法读取“%1”的某个历史版本。</translation>
    </message>
    <message>
        <source>CJK Unified Ideographs</source>
        <translation>中日韩统一表意文字</translation>
    </message>
    <message>
        <source>CJK Extension A</source>
        <translation>中日韩汉字扩展 A</translation>
    </message>
    <message>
        <source>CJK Extension B</source>
        <translation>中日韩汉字扩展 B</translation>
    </message>
    <message>
        <source>CJK Extension C</source>
        <translation>中日韩汉字扩展 C</translation>
    </message>
    <message>
        <source>CJK Extension D</source>
        <translation>中日韩汉字扩展 D</translation>
    </message>
    <message>
        <source>CJK Extension E</source>
        <translation>中日韩汉字扩展 E</translation>
    </message>
    <message>
        <source>CJK Extension F</source>
        <translation>中日韩汉字扩展 F</translation>
    </message>
    <message>
        <source>CJK Extension G</source>
        <translation>中日韩汉字扩展 G</translation>
    </message>
    <message>
        <source>CJK Extension H</source>
        <translation>中日韩汉字扩展 H</translation>
    </message>
    <message>
        <source>CJK Extension I</source>
        <translation>中日韩汉字扩展 I</translation>
    </message>
    <message>
        <source>CJK Extension J</source>
        <translation>中日韩汉字扩展 J</translation>
    </message>
    <message>
        <source>CJK Compatibility Ideographs</source>
        <translation>中日韩兼容表意文字</translation>
    </message>
    <message>
        <source>Kangxi Radicals</source>
        <translation>康熙部首</translation>
    </message>
    <message>
        <source>CJK Radicals Supplement</source>
        <translation>中日韩部首补充</translation>
    </message>
    <message>
        <source>CJK Strokes</source>
        <translation>中日韩笔画</translation>
    </message>
    <message>
        <source>CJK Symbols and Punctuation</source>
        <translation>中日韩符号和标点</translation>
    </message>
    <message>
        <source>Hiragana</source>
        <translation>平假名</translation>
    </message>
    <message>
        <source>Katakana</source>
        <translation>片假名</translation>
    </message>
    <message>
        <source>Bopomofo</source>
        <translation>注音符号</translation>
    </message>
    <message>
        <source>Hangul Syllables</source>
        <translation>谚文音节</translation>
    </message>
    <message>
        <source>Halfwidth and Fullwidth Forms</source>
        <translation>半角及全角字符</translation>
    </message>
    <message>
        <source>Basic Latin</source>
        <translation>基本拉丁字母</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it is a radical’s.</source>
        <translation>有笔画属于字根，因此粗细不变。</translation>
    </message>
    <message>
        <source>A curved stroke tapers or swells too much to take the width.</source>
        <translation>有弯曲的笔画粗细变化太大，无法统一。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since that is far from the rest’s.</source>
        <translation>有笔画与其余笔画粗细相差太远，因此不变。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it shares an edge or would run into its neighbours.</source>
        <translation>有笔画与别的笔画共用边缘或会碰到邻近笔画，因此粗细不变。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or take fewer glyphs at a time.</source>
        <translation>内存不足。请关闭其他程序，或每次少处理一些字形。</translation>
    </message>
    <message>
        <source>There is not enough memory to start another thread, or too many programs are running.</source>
        <translation>内存不足以启动新的线程，或运行的程序太多。</translation>
    </message>
    <message>
        <source>The system refused a request: %1.</source>
        <translation>系统拒绝了一个请求：%1。</translation>
    </message>
    <message>
        <source>Zigen met a fault of its own: %1.</source>
        <translation>Zigen 遇到内部错误：%1。</translation>
    </message>
    <message>
        <source>this process may write no file larger than %L1 bytes (see “ulimit -f”)</source>
        <translation>此进程不能写入大于 %L1 字节的文件（见“ulimit -f”）</translation>
    </message>
    <message>
        <source>“%1” in it is read-only</source>
        <translation>其中的“%1”是只读的</translation>
    </message>
    <message>
        <source>A contour keeps its direction, since turning it would change the ink.</source>
        <translation>有轮廓反向后会改变墨迹，因此方向不变。</translation>
    </message>
    <message>
        <source>Neither SVG files nor pictures, and passed over: %1.</source>
        <translation>既非 SVG 文件也非图片，已跳过：%1。</translation>
    </message>
    <message>
        <source>Names of digits are read as decimal, so that %1 is %2. If they are hexadecimal, put “U+” before them.</source>
        <translation>纯数字的文件名按十进制读取，因此 %1 是 %2。如果是十六进制，请在前面加上“U+”。</translation>
    </message>
    <message>
        <source>The source has no vertical form of these, so the old one stays: %1.</source>
        <translation>来源没有这些字的竖排字形，因此保留原有的：%1。</translation>
    </message>
    <message>
        <source>Named as vertical forms, but not used as such by the source or here: %1.</source>
        <translation>名称是竖排字形，但来源并未使用，这里也不使用：%1。</translation>
    </message>
    <message>
        <source>The letters differ in width, so the font is not marked as fixed-pitch.</source>
        <translation>各字宽度不一，因此字体不标为等宽。</translation>
    </message>
    <message>
        <source>The Windows ascent and descent are %1 and %2, so that Windows clips no glyph.</source>
        <translation>Windows 上伸和下伸高度设为 %1 和 %2，以免字形被裁切。</translation>
    </message>
    <message>
        <source>Too intricate to hint, and exported without hints: %1.</source>
        <translation>过于复杂，导出时未做微调：%1。</translation>
    </message>
    <message>
        <source>Its style sheets are too intricate.</source>
        <translation>它的样式表过于复杂。</translation>
    </message>
    <message>
        <source>The pale shapes in “%1” are taken for paper.</source>
        <translation>“%1”中的浅色图形被当作纸面。</translation>
    </message>
    <message>
        <source>Glyphs that state no height, and advance an em in vertical text: %L1.</source>
        <translation>未指定高度、竖排时按一个全角推进的字形：%L1。</translation>
    </message>
    <message>
        <source>Variation sequences whose glyphs are not in this UFO are kept for export as a UFO, but not for fonts.</source>
        <translation>字形不在此 UFO 中的异体字序列会在导出 UFO 时保留，但不写入字体。</translation>
    </message>
    <message>
        <source>“%1” is a table with the columns %2. Say which has the characters with --column NUMBER, or take every character with --column all.</source>
        <translation>“%1”是表格，各列为 %2。请用 --column 列号 指明哪一列是字符，或用 --column all 读取全部字符。</translation>
    </message>
    <message>
        <source>“%1” is a table. Its characters are taken from column %2.</source>
        <translation>“%1”是表格。字符取自列 %2。</translation>
    </message>
    <message>
        <source>Cells that are not characters, and are passed over: %1.</source>
        <translation>不是字符而被跳过的单元格：%1。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name, so the font has “%2”.</source>
        <translation>“%1”不能用作 PostScript 名称，因此字体改用“%2”。</translation>
    </message>
    <message>
        <source>The weight class is %1, to suit the style “%2”. Font Info can set another.</source>
        <translation>字重等级设为 %1，以符合样式“%2”。可在字体信息中更改。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name. That has at most 63 ASCII letters, digits and signs, with no space and none of %2</source>
        <translation>“%1”不能用作 PostScript 名称。它最多有 63 个 ASCII 字母、数字和符号，不能有空格，也不能有 %2</translation>
    </message>
    <message>
        <source>Not drawn yet, and left out so that another font can stand in: %1.</source>
        <translation>尚未绘制，已略去，以便由其他字体补上：%1。</translation>
    </message>
    <message>
        <source>Marked as not for export, and left out: %1.</source>
        <translation>标为不导出，已略去：%1。</translation>
    </message>
    <message>
        <source>Left as it was, since it would get a pinhole or a crumb.</source>
        <translation>会出现针孔或碎点，因此保持原样。</translation>
    </message>
    <message>
        <source>Left as it was, since it would lose or gain a counter.</source>
        <translation>字怀会消失或增加，因此保持原样。</translation>
    </message>
    <message>
        <source>Left as it was, since its shapes would part or fuse.</source>
        <translation>形状会断开或粘连，因此保持原样。</translation>
    </message>
    <message>
        <source>Left as it was, since its ink would move too far.</source>
        <translation>墨迹会移动太远，因此保持原样。</translation>
    </message>
    <message>
        <source>Comparing the ink</source>
        <translation>正在比较墨迹</translation>
    </message>
    <message>
        <source>Left as it was, since a glyph that uses it would be harmed.</source>
        <translation>会损害用到它的字形，因此保持原样。</translation>
    </message>
    <message>
        <source>Another file has been copied over “%1” while it was open, and is left as it is. Save a copy to keep your edits.</source>
        <translation>“%1”在打开期间被另一个文件覆盖，该文件保持不变。请保存副本以保留你的修改。</translation>
    </message>
    <message>
        <source>%1 The change is in “%2”. Keep that file beside the project until the project has been opened again.</source>
        <translation>%1 修改已记在“%2”中。再次打开项目之前，请把该文件留在项目旁边。</translation>
    </message>
    <message>
        <source>The project that was replaced has a backup, “%1”.</source>
        <translation>被替换的项目已备份为“%1”。</translation>
    </message>
    <message>
        <source>The file that was replaced is kept as “%1”.</source>
        <translation>被替换的文件保留为“%1”。</translation>
    </message>
    <message>
        <source>The log that was beside it is kept as “%1”.</source>
        <translation>它旁边的日志保留为“%1”。</translation>
    </message>
    <message>
        <source>The log beside “%1” held changes to another state of the project, and would have ruined this one. It was set aside as “%2”.</source>
        <translation>“%1”旁边的日志记录的是项目另一状态的修改，会损坏当前文件。已将它改名为“%2”。</translation>
    </message>
    <message>
        <source>“%1” belongs to another state of the project, and was not used.</source>
        <translation>“%1”属于项目的另一状态，未被使用。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 points is not hinted.</source>
        <translation>超过 %L1 个点的字形不做微调。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 strokes is not hinted.</source>
        <translation>超过 %L1 个笔画的字形不做微调。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>Cannot export to “%1”: the name must end in %2.</source>
        <translation>无法导出到“%1”：名称必须以 %2 结尾。</translation>
    </message>
    <message>
        <source>A drawing for each glyph</source>
        <translation>每个字形一张图</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>TrueType 字体</translation>
    </message>
    <message>
        <source>Web font</source>
        <translation>网页字体</translation>
    </message>
    <message>
        <source>Zigen project</source>
        <translation>Zigen 项目</translation>
    </message>
    <message>
        <source>Proof sheet</source>
        <translation>样张</translation>
    </message>
    <message>
        <source>UFO 3 source</source>
        <translation>UFO 3 源文件</translation>
    </message>
    <message>
        <source>the shape of %1 cannot be read.</source>
        <translation>无法读取 %1 的形状。</translation>
    </message>
    <message>
        <source>Glyphs that have lost their names, and are marked for review: %L1.</source>
        <translation>丢失名称、已标为待审的字形：%L1。</translation>
    </message>
    <message>
        <source>Left as it was, since it has more than %L1 points.</source>
        <translation>保持原样，因为它的点超过 %L1 个。</translation>
    </message>
    <message>
        <source>Finding strokes</source>
        <translation>正在查找笔画</translation>
    </message>
    <message>
        <source>Other strokes touch it there, and hide some of its ends.</source>
        <translation>在那里有其他笔画与它相接，遮住了它的部分端点。</translation>
    </message>
    <message>
        <source>That contour is not one stroke. Choose Split into Strokes first.</source>
        <translation>该轮廓不是单个笔画。请先选择“拆成笔画”。</translation>
    </message>
    <message>
        <source>Comparing ends</source>
        <translation>正在比较笔端</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on, or no size, cannot be adjusted.</source>
        <translation>开启了“保持粗细”或没有大小的字根无法调整。</translation>
    </message>
    <message>
        <source>Points and radicals can be added, removed or changed in kind only for every user.</source>
        <translation>只有在对所有使用者修改时，才能添加、删除点和字根或改变其类型。</translation>
    </message>
    <message>
        <source>The radical has none of its forms here.</source>
        <translation>该字根在这里没有使用任何形态。</translation>
    </message>
    <message>
        <source>The radical is as it is drawn here. Adjust it first.</source>
        <translation>该字根在这里与原图相同。请先调整它。</translation>
    </message>
    <message>
        <source>No stroke %1 was found in the font. Draw the first one with the pen.</source>
        <translation>字体中没有找到笔画“%1”。请用钢笔画出第一个。</translation>
    </message>
    <message>
        <source>The radical “%1” has been redrawn, and some of its adjustments no longer apply.</source>
        <translation>字根“%1”已被重画，它的部分调整不再适用。</translation>
    </message>
    <message>
        <source>Finding forms</source>
        <translation>正在查找形态</translation>
    </message>
    <message>
        <source>form</source>
        <translation>形态</translation>
    </message>
    <message>
        <source>small</source>
        <translation>小</translation>
    </message>
    <message>
        <source>large</source>
        <translation>大</translation>
    </message>
    <message>
        <source>narrow</source>
        <translation>窄</translation>
    </message>
    <message>
        <source>wide</source>
        <translation>宽</translation>
    </message>
    <message>
        <source>short</source>
        <translation>矮</translation>
    </message>
    <message>
        <source>tall</source>
        <translation>高</translation>
    </message>
    <message>
        <source>A form needs a name.</source>
        <translation>形态需要名称。</translation>
    </message>
    <message>
        <source>The radical has a form “%1” already.</source>
        <translation>该字根已有名为“%1”的形态。</translation>
    </message>
    <message>
        <source>Fitting the radical to its users</source>
        <translation>正在使字根贴合其使用者</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>横</translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>竖</translation>
    </message>
    <message>
        <source>Left sweep</source>
        <translation>撇</translation>
    </message>
    <message>
        <source>Right sweep</source>
        <translation>捺</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>提</translation>
    </message>
    <message>
        <source>Hooked bar</source>
        <translation>横钩</translation>
    </message>
    <message>
        <source>Hooked stem</source>
        <translation>竖钩</translation>
    </message>
    <message>
        <source>Hooked slant</source>
        <translation>斜钩</translation>
    </message>
    <message>
        <source>Stem and rise</source>
        <translation>竖提</translation>
    </message>
    <message>
        <source>Stem and bend</source>
        <translation>竖弯</translation>
    </message>
    <message>
        <source>Stem, bend and hook</source>
        <translation>竖弯钩</translation>
    </message>
    <message>
        <source>Bar and turn</source>
        <translation>横折</translation>
    </message>
    <message>
        <source>Bar, turn and hook</source>
        <translation>横折钩</translation>
    </message>
    <message>
        <source>Bar and sweep</source>
        <translation>横撇</translation>
    </message>
    <message>
        <source>Sweep and turn</source>
        <translation>撇折</translation>
    </message>
    <message>
        <source>Other turn</source>
        <translation>折</translation>
    </message>
    <message>
        <source>%1 is built from your strokes.</source>
        <translation>%1 由你的笔画拼成。</translation>
    </message>
    <message>
        <source>It follows its description, and not the guide.</source>
        <translation>它依据结构描述，而不是参照字体。</translation>
    </message>
    <message>
        <source>%1 did not come out with the guide’s strokes.</source>
        <translation>%1 的笔画与参照字体不符。</translation>
    </message>
    <message>
        <source>Its strokes are not those of the guide’s %1. It may be a wrong character.</source>
        <translation>它的笔画与参照字体的 %1 不符，可能是错字。</translation>
    </message>
    <message>
        <source>The guide writes it in another way.</source>
        <translation>参照字体的写法与此不同。</translation>
    </message>
    <message>
        <source>Some strokes that should meet do not.</source>
        <translation>有些应当相接的笔画没有相接。</translation>
    </message>
    <message>
        <source>It has a pinhole or a crumb.</source>
        <translation>它有针孔或碎屑。</translation>
    </message>
    <message>
        <source>The structure follows %1.</source>
        <translation>结构依据 %1。</translation>
    </message>
    <message>
        <source>The guide is %1.</source>
        <translation>参照字体是 %1。</translation>
    </message>
    <message>
        <source>The guide is %1, which names no open licence. Make sure that you may use it so.</source>
        <translation>参照字体是 %1，它没有注明开放许可。请确认你可以这样使用它。</translation>
    </message>
    <message>
        <source>No guide is used, so characters are composed from their descriptions.</source>
        <translation>未使用参照字体，因此按结构描述组字。</translation>
    </message>
    <message>
        <source>No installed font can be a guide, so characters are composed from their descriptions. The package fonts-noto-cjk has guides for every region.</source>
        <translation>已安装的字体都不能用作参照，因此按结构描述组字。软件包 fonts-noto-cjk 含有各地区的参照字体。</translation>
    </message>
    <message>
        <source>Reading the guide</source>
        <translation>正在读取参照字体</translation>
    </message>
    <message>
        <source>Parts are compared beside a guide.</source>
        <translation>比较部件需要参照字体。</translation>
    </message>
    <message>
        <source>It holds drafts that have not been reviewed: %L1.</source>
        <translation>其中尚未审阅的草稿：%L1。</translation>
    </message>
    <message>
        <source>Comparing with the guide</source>
        <translation>正在与参照字体比较</translation>
    </message>
    <message>
        <source>Choosing a guide</source>
        <translation>正在选择参照字体</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1 第 %2 级</translation>
    </message>
    <message>
        <source>Strokes unlike the guide’s</source>
        <translation>笔画与参照字体不符</translation>
    </message>
    <message>
        <source>Strokes are checked beside a guide.</source>
        <translation>检查笔画需要参照字体。</translation>
    </message>
    <message>
        <source>A stroke, a hook or a crossing is not as in %1.</source>
        <translation>有笔画、钩或交叉与 %1 不同。</translation>
    </message>
    <message>
        <source>The hidden end of a stroke may show.</source>
        <translation>本应隐藏的笔画末端可能露出。</translation>
    </message>
    <message>
        <source>%1 has a say in its proportions.</source>
        <translation>比例也参考了 %1。</translation>
    </message>
    <message>
        <source>The second guide is %1.</source>
        <translation>第二参照字体是 %1。</translation>
    </message>
    <message>
        <source>“%1” lacks these, so they follow the other masters: %2.</source>
        <translation>“%1”缺少这些字形，它们将跟随其他母版：%2。</translation>
    </message>
    <message>
        <source>“%1” can hold only one master. A family needs .ttf, .woff2 or .designspace.</source>
        <translation>“%1”只能容纳一个母版。字体家族需要 .ttf、.woff2 或 .designspace。</translation>
    </message>
    <message>
        <source>The font has no axis to vary on. Add a master first.</source>
        <translation>字体没有可变的轴。请先添加母版。</translation>
    </message>
    <message>
        <source>Overlap cannot be removed from a font that varies, since its masters would no longer match.</source>
        <translation>可变字体不能去除重叠，否则各母版将不再匹配。</translation>
    </message>
    <message>
        <source>Designspace with UFOs</source>
        <translation>Designspace 及 UFO</translation>
    </message>
    <message>
        <source>A variable font has no hints. Its static instances have.</source>
        <translation>可变字体不含微调指令，其静态实例含有。</translation>
    </message>
    <message>
        <source>Changing the other masters</source>
        <translation>正在更改其他母版</translation>
    </message>
    <message>
        <source>Contour %1 has %2 points in one and %3 in the other.</source>
        <translation>轮廓 %1 在一方有 %2 个点，在另一方有 %3 个。</translation>
    </message>
    <message>
        <source>Contour %1 has its curves elsewhere.</source>
        <translation>轮廓 %1 的曲线位置不同。</translation>
    </message>
    <message>
        <source>One has %1 contours and the other %2.</source>
        <translation>一方有 %1 条轮廓，另一方有 %2 条。</translation>
    </message>
    <message>
        <source>Contour %1 comes in another order.</source>
        <translation>轮廓 %1 的顺序不同。</translation>
    </message>
    <message>
        <source>Contour %1 runs the other way.</source>
        <translation>轮廓 %1 的方向相反。</translation>
    </message>
    <message>
        <source>Contour %1 starts at another point.</source>
        <translation>轮廓 %1 的起点不同。</translation>
    </message>
    <message>
        <source>They use other radicals, or in another order.</source>
        <translation>它们使用的字根或其顺序不同。</translation>
    </message>
    <message>
        <source>Radical %1 is mirrored in only one.</source>
        <translation>字根 %1 只在一方被镜像。</translation>
    </message>
    <message>
        <source>“%1” cannot be the tag of an axis. That has four letters or digits, as wght has.</source>
        <translation>“%1”不能作为轴的标签。标签由四个字母或数字组成，如 wght。</translation>
    </message>
    <message>
        <source>The axis %1 needs a minimum, a default and a maximum in that order, within ±%2.</source>
        <translation>轴 %1 需要依次给出最小值、默认值和最大值，且在 ±%2 以内。</translation>
    </message>
    <message>
        <source>The values in the mapping of %1 must rise.</source>
        <translation>%1 的映射中的值必须递增。</translation>
    </message>
    <message>
        <source>Every axis, master and instance needs a name.</source>
        <translation>每个轴、母版和实例都需要名称。</translation>
    </message>
    <message>
        <source>The name “%1” is used twice.</source>
        <translation>名称“%1”重复了。</translation>
    </message>
    <message>
        <source>The family has no master number %1.</source>
        <translation>字体家族没有编号为 %1 的母版。</translation>
    </message>
    <message>
        <source>There is no master “%1”. The masters are: %2.</source>
        <translation>没有母版“%1”。现有母版：%2。</translation>
    </message>
    <message>
        <source>%1 is not on the axis %2, which runs from %3 to %4.</source>
        <translation>%1 不在轴 %2 上，该轴的范围是 %3 到 %4。</translation>
    </message>
    <message>
        <source>The family has no axis “%1”.</source>
        <translation>字体家族没有轴“%1”。</translation>
    </message>
    <message>
        <source>A family has at most %1 axes, %2 masters and %3 instances.</source>
        <translation>字体家族最多有 %1 个轴、%2 个母版和 %3 个实例。</translation>
    </message>
    <message>
        <source>The first master must have every glyph, and lie at the default of each axis.</source>
        <translation>第一个母版必须包含所有字形，并位于各轴的默认值。</translation>
    </message>
    <message>
        <source>The masters “%1” and “%2” are at the same place.</source>
        <translation>母版“%1”和“%2”位置相同。</translation>
    </message>
    <message>
        <source>“%1” is not a place such as wght=700.</source>
        <translation>“%1”不是 wght=700 这样的位置。</translation>
    </message>
    <message>
        <source>The default master cannot be removed.</source>
        <translation>不能移除默认母版。</translation>
    </message>
    <message>
        <source>“%1” and “%2” do not match. %3</source>
        <translation>“%1”与“%2”不匹配。%3</translation>
    </message>
    <message>
        <source>Glyphs that leave out a master, since its shape is not compatible: %L1. Check Font lists them all.</source>
        <translation>因形状不兼容而略去某个母版的字形：%L1。“检查字体”会全部列出。</translation>
    </message>
    <message>
        <source>The imported kerning and anchors do not vary, since the axes have changed.</source>
        <translation>轴已更改，因此导入的字偶距和锚点不再变化。</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, parts with fewer than %2 users were decomposed.</source>
        <translation>为了不超过 %1 个字形，使用者少于 %2 个的部件已分解。</translation>
    </message>
    <message>
        <source>These leave out a master, since Keep Weight gives them other points there: %1.</source>
        <translation>这些字形略去了某个母版，因为保持粗细使它们在那里的点不同：%1。</translation>
    </message>
    <message>
        <source>It has more than %1 masters.</source>
        <translation>它的母版超过 %1 个。</translation>
    </message>
    <message>
        <source>Reading masters</source>
        <translation>正在读取母版</translation>
    </message>
    <message>
        <source>Its other masters cannot be read. %1</source>
        <translation>无法读取它的其他母版。%1</translation>
    </message>
    <message>
        <source>Glyphs that were decomposed, since other programs cannot vary their references: %L1.</source>
        <translation>因其他程序无法改变其引用而被分解的字形：%L1。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a number as “%2”.</source>
        <translation>&lt;%1&gt; 的“%2”必须是数字。</translation>
    </message>
    <message>
        <source>Left out: the shapes that have no glyph in the default master, or use one that is not there: %1.</source>
        <translation>已略去：在默认母版中没有对应字形、或使用了不存在字形的形状：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules that swap glyphs along the axes.</source>
        <translation>已略去：沿轴替换字形的规则。</translation>
    </message>
    <message>
        <source>Left out, since they lie off the axes: %1.</source>
        <translation>因不在轴上而略去：%1。</translation>
    </message>
    <message>
        <source>“%1” is outside the designspace’s folder, and is not read.</source>
        <translation>“%1”在 designspace 的文件夹之外，不予读取。</translation>
    </message>
    <message>
        <source>The master “%1” has another size of em.</source>
        <translation>母版“%1”的字身大小不同。</translation>
    </message>
    <message>
        <source>“%1” has no layer “%2”.</source>
        <translation>“%1”没有图层“%2”。</translation>
    </message>
    <message>
        <source>These keep their own contours, since the other masters could not follow: %1.</source>
        <translation>其他母版无法跟随，因此这些字形保留自己的轮廓：%1。</translation>
    </message>
    <message>
        <source>The masters of these no longer match: %1. Make Compatible may mend them.</source>
        <translation>这些字形的母版不再匹配：%1。“使之兼容”或许能修复。</translation>
    </message>
    <message>
        <source>Its strokes in “%1” could not be matched, so it does not interpolate.</source>
        <translation>它在“%1”中的笔画无法匹配，因此不能插值。</translation>
    </message>
    <message>
        <source>Matching glyphs</source>
        <translation>正在匹配字形</translation>
    </message>
    <message>
        <source>Glyphs matched: %L1 of %L2.</source>
        <translation>已匹配的字形：%L1，共 %L2。</translation>
    </message>
    <message>
        <source>The default master has no drawing of these, so they are left out: %1.</source>
        <translation>默认母版没有画这些字形，因此已略去：%1。</translation>
    </message>
    <message>
        <source>The other masters are matched to the default one. Choose one of them.</source>
        <translation>其他母版要与默认母版匹配。请从其他母版中选一个。</translation>
    </message>
    <message>
        <source>The source has none of the project’s drawn glyphs.</source>
        <translation>来源中没有本项目已画的任何字形。</translation>
    </message>
    <message>
        <source>Learning from the samples</source>
        <translation>正在从样本中学习</translation>
    </message>
    <message>
        <source>Drafting the weight</source>
        <translation>正在起草字重</translation>
    </message>
    <message>
        <source>Splitting into strokes</source>
        <translation>正在拆成笔画</translation>
    </message>
    <message>
        <source>Not drafted, since a radical in it is not compatible.</source>
        <translation>其中有字根不兼容，因此未起草。</translation>
    </message>
    <message>
        <source>Drafted from “%1”. Samples: %L2.</source>
        <translation>根据“%1”起草。样本：%L2。</translation>
    </message>
    <message>
        <source>Strokes have met and left a speck of white.</source>
        <translation>笔画相碰，留下了一个白点。</translation>
    </message>
    <message>
        <source>Glyphs drafted: %L1. Samples: %L2.</source>
        <translation>已起草的字形：%L1。样本：%L2。</translation>
    </message>
    <message>
        <source>Horizontal strokes go from %1 to %2 units, and vertical ones from %3 to %4.</source>
        <translation>横画从 %1 变为 %2 单位，竖画从 %3 变为 %4。</translation>
    </message>
    <message>
        <source>A weight is drafted from the default master. Choose another.</source>
        <translation>字重是根据默认母版起草的。请选择其他母版。</translation>
    </message>
    <message>
        <source>“%1” has no ideograph to learn from. Draw or match a few, or give the widths of its strokes.</source>
        <translation>“%1”没有可供学习的汉字。请先画出或匹配几个，或给出笔画宽度。</translation>
    </message>
    <message>
        <source>Nothing is drafted in “%1”, which has no ideograph to learn from.</source>
        <translation>“%1”没有可供学习的汉字，因此未起草。</translation>
    </message>
    <message>
        <source>Incompatible masters</source>
        <translation>母版不兼容</translation>
    </message>
    <message>
        <source>Comparing masters</source>
        <translation>正在比较母版</translation>
    </message>
    <message>
        <source>The axes and the masters’ places are lost. Look over Font Info.</source>
        <translation>轴和各母版的位置已丢失。请检查“字体信息”。</translation>
    </message>
    <message>
        <source>Shapes that are lost from the other masters: %L1.</source>
        <translation>其他母版中丢失的形状：%L1。</translation>
    </message>
    <message>
        <source>Not composed, since they are drawn in “%1”: %2. Draft Weight makes them here.</source>
        <translation>这些字已在“%1”中画出，因此未组字：%2。可用“起草字重”在此生成。</translation>
    </message>
    <message>
        <source>“%1” is not a zip archive, or is damaged.</source>
        <translation>“%1”不是 zip 压缩包，或已损坏。</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>正在解压</translation>
    </message>
    <message>
        <source>“%1” in “%2” leads outside the archive.</source>
        <translation>“%2”中的“%1”指向压缩包之外。</translation>
    </message>
    <message>
        <source>“%1” has too many files, or unpacks to too many bytes.</source>
        <translation>“%1”的文件太多，或解压后太大。</translation>
    </message>
    <message>
        <source>“%1” in “%2” is damaged or locked.</source>
        <translation>“%2”中的“%1”已损坏或已加密。</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>正在压缩</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since it would lose these features: %2. %3</source>
        <translation>“%1”保持原样，否则会失去这些特性：%2。%3</translation>
    </message>
    <message>
        <source>Glyphs source</source>
        <translation>Glyphs 源文件</translation>
    </message>
    <message>
        <source>“%1” must hold one UFO, and holds %2.</source>
        <translation>“%1”必须恰好包含一个 UFO，现有 %2 个。</translation>
    </message>
    <message>
        <source>Zipped UFO</source>
        <translation>压缩的 UFO</translation>
    </message>
    <message>
        <source>The font has no drawn character to put on the web.</source>
        <translation>字体中没有可用于网页的已绘制字符。</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since the new font would lack some of its rules. %2</source>
        <translation>“%1”保持原样，因为新字体会缺少部分规则。%2</translation>
    </message>
    <message>
        <source>Writing slices</source>
        <translation>正在写入分片</translation>
    </message>
    <message>
        <source>Slices beside it: %L1. A page asks for them with font-family: %2.</source>
        <translation>旁边的分片：%L1 个。网页用 font-family: %2 引用它们。</translation>
    </message>
    <message>
        <source>Web style sheet, with slices</source>
        <translation>网页样式表及分片</translation>
    </message>
    <message>
        <source>Following the rules</source>
        <translation>正在追踪规则</translation>
    </message>
    <message>
        <source>Font Info decides these tables, and not the features: %1.</source>
        <translation>这些表由字体信息决定，而不由特性决定：%1。</translation>
    </message>
    <message>
        <source>“%1” is not in the project. Paste its text here.</source>
        <translation>“%1”不在项目中。请把它的文本粘贴到这里。</translation>
    </message>
    <message>
        <source>The features include files that were not read: %1.</source>
        <translation>特性包含了未读取的文件：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules for glyphs that the font lacks: %1.</source>
        <translation>已略去字体所缺字形的规则：%1。</translation>
    </message>
    <message>
        <source>The features take the place of these imported ones: %1.</source>
        <translation>特性取代了这些导入的特性：%1。</translation>
    </message>
    <message>
        <source>The features have a “%1” of their own, so kerning and anchors add nothing to it. Put the line “# Automatic Code” in it to have both.</source>
        <translation>特性中已有自己的“%1”，字偶距和锚点不会加入其中。若两者都要，请在其中加入一行“# Automatic Code”。</translation>
    </message>
    <message>
        <source>The rules are for %L1 glyphs, and a font can have %L2.</source>
        <translation>规则涉及 %L1 个字形，而字体最多有 %L2 个。</translation>
    </message>
    <message>
        <source>The font lacks some of its rules. %1</source>
        <translation>字体缺少部分规则。%1</translation>
    </message>
    <message>
        <source>The imported kerning and anchors vary, so your own are those of the default master throughout.</source>
        <translation>导入的字偶距和锚点是可变的，因此您自己的那些一律采用默认母版的值。</translation>
    </message>
    <message>
        <source>Compiling the features</source>
        <translation>正在编译特性</translation>
    </message>
    <message>
        <source>fontTools ran out of time or memory, or failed. %1</source>
        <translation>fontTools 超时、内存不足或运行失败。%1</translation>
    </message>
    <message>
        <source>Features, kerning and anchors need Python’s fontTools, which is not installed. Its package is python3-fonttools.</source>
        <translation>特性、字偶距和锚点需要 Python 的 fontTools，但尚未安装。其软件包是 python3-fonttools。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字体中没有字形“%1”。</translation>
    </message>
    <message>
        <source>The features include “%1” without end, or too many files.</source>
        <translation>特性无休止地包含“%1”，或包含的文件太多。</translation>
    </message>
    <message>
        <source>Line %1 of the features: %2</source>
        <translation>特性第 %1 行：%2</translation>
    </message>
    <message>
        <source>The features cannot be compiled: %1</source>
        <translation>无法编译特性：%1</translation>
    </message>
    <message>
        <source>“%1” includes “%2”, which is not a file in its folder.</source>
        <translation>“%1”包含“%2”，但那不是其文件夹中的文件。</translation>
    </message>
    <message>
        <source>A class of the features has more than %L1 glyphs.</source>
        <translation>特性中有一个类的字形超过 %L1 个。</translation>
    </message>
    <message>
        <source>It is in version %1 of the format. Save it as version 3.</source>
        <translation>它是第 %1 版格式。请另存为第 3 版。</translation>
    </message>
    <message>
        <source>“%1” leads outside the package, and is not read.</source>
        <translation>“%1”指向包之外，不予读取。</translation>
    </message>
    <message>
        <source>It has no glyphs.</source>
        <translation>其中没有字形。</translation>
    </message>
    <message>
        <source>the corner or cap “%1”</source>
        <translation>角部件或笔帽部件“%1”</translation>
    </message>
    <message>
        <source>the missing component “%1”</source>
        <translation>缺失的部件“%1”</translation>
    </message>
    <message>
        <source>the cutting of open corners, which would make the masters incompatible</source>
        <translation>开放角的裁切（它会使母版不兼容）</translation>
    </message>
    <message>
        <source>smart layers whose points do not match</source>
        <translation>点不匹配的智能图层</translation>
    </message>
    <message>
        <source>Left out: %1, in %2.</source>
        <translation>已略去：%1，见于 %2。</translation>
    </message>
    <message>
        <source>the guidelines of whole masters</source>
        <translation>整个母版的参考线</translation>
    </message>
    <message>
        <source>right-to-left kerning</source>
        <translation>从右到左的字偶距</translation>
    </message>
    <message>
        <source>Left out: these custom parameters: %1.</source>
        <translation>已略去这些自定义参数：%1。</translation>
    </message>
    <message>
        <source>formulas for side bearings</source>
        <translation>边距公式</translation>
    </message>
    <message>
        <source>backgrounds</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>annotations and tags</source>
        <translation>注释和标签</translation>
    </message>
    <message>
        <source>production names</source>
        <translation>产品名称</translation>
    </message>
    <message>
        <source>the data of plug-ins</source>
        <translation>插件的数据</translation>
    </message>
    <message>
        <source>layers that swap shapes along an axis</source>
        <translation>沿轴替换形状的图层</translation>
    </message>
    <message>
        <source>backup and colour layers</source>
        <translation>备份图层和彩色图层</translation>
    </message>
    <message>
        <source>the ink of brushes and segment components</source>
        <translation>笔刷和线段部件的墨迹</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>微调信息</translation>
    </message>
    <message>
        <source>the ink of stroked paths and masks</source>
        <translation>描边路径和蒙版的墨迹</translation>
    </message>
    <message>
        <source>Its features are too long.</source>
        <translation>它的特性太长。</translation>
    </message>
    <message>
        <source>It needs 1 to %1 masters, and at most %2 instances.</source>
        <translation>它需要 1 至 %1 个母版，且实例不超过 %2 个。</translation>
    </message>
    <message>
        <source>Left out, since they have no place of their own on the axes: %1.</source>
        <translation>因在轴上没有自己的位置而略去：%1。</translation>
    </message>
    <message>
        <source>“%1” is damaged at line %2, or is not a Glyphs file.</source>
        <translation>“%1”在第 %2 行损坏，或不是 Glyphs 文件。</translation>
    </message>
    <message>
        <source>Reading layers and data</source>
        <translation>正在读取图层和数据</translation>
    </message>
    <message>
        <source>Left out, since they are too large or lead outside the UFO: %1.</source>
        <translation>因太大或指向 UFO 之外而略去：%1。</translation>
    </message>
    <message>
        <source>the layers other than the default one</source>
        <translation>默认图层以外的图层</translation>
    </message>
    <message>
        <source>Kept for export as a UFO, but not used: %1.</source>
        <translation>已保留以供导出为 UFO，但不使用：%1。</translation>
    </message>
    <message>
        <source>The features include files that are not in the UFO, and were not read: %1.</source>
        <translation>特性包含了不在 UFO 中的文件，未予读取：%1。</translation>
    </message>
    <message>
        <source>“%1” was edited in the folder, and stays as it is there. The project’s version was not written.</source>
        <translation>“%1”已在文件夹中被编辑，保持原样。项目中的版本未写入。</translation>
    </message>
    <message>
        <source>An anchor needs a name of its own, without spaces.</source>
        <translation>锚点需要一个不含空格且不重复的名称。</translation>
    </message>
    <message>
        <source>“%1” cannot name a group: use 1 to %2 characters, without spaces.</source>
        <translation>“%1”不能用作组名：请用 1 至 %2 个字符，不含空格。</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>棕色</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>Light Green</source>
        <translation>浅绿</translation>
    </message>
    <message>
        <source>Dark Green</source>
        <translation>深绿</translation>
    </message>
    <message>
        <source>Light Blue</source>
        <translation>浅蓝</translation>
    </message>
    <message>
        <source>Dark Blue</source>
        <translation>深蓝</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>品红</translation>
    </message>
    <message>
        <source>Light Grey</source>
        <translation>浅灰</translation>
    </message>
    <message>
        <source>Charcoal</source>
        <translation>深灰</translation>
    </message>
    <message>
        <source>Vertical forms</source>
        <translation>竖排字形</translation>
    </message>
    <message>
        <source>Half-width punctuation</source>
        <translation>半宽标点</translation>
    </message>
    <message>
        <source>Half-height punctuation, in vertical text</source>
        <translation>竖排中的半高标点</translation>
    </message>
    <message>
        <source>Proportional widths for kana and punctuation</source>
        <translation>假名和标点的比例宽度</translation>
    </message>
    <message>
        <source>Proportional heights, in vertical text</source>
        <translation>竖排中的比例高度</translation>
    </message>
    <message>
        <source>Less space between two punctuation marks</source>
        <translation>挤压相邻标点的间距</translation>
    </message>
    <message>
        <source>Less space between two marks, in vertical text</source>
        <translation>竖排中挤压相邻标点的间距</translation>
    </message>
    <message>
        <source>Not written, since no glyph needs a new rule in them: %1.</source>
        <translation>没有字形需要新规则，故未写入：%1。</translation>
    </message>
    <message>
        <source>“%1” is no kind of variant. The kinds are %2, and a variation selector.</source>
        <translation>“%1”不是异体的种类。种类有 %2，以及变体选择符。</translation>
    </message>
    <message>
        <source>No rule of its own</source>
        <translation>没有自己的规则</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中国大陆</translation>
    </message>
    <message>
        <source>Taiwan</source>
        <translation>台湾</translation>
    </message>
    <message>
        <source>Hong Kong</source>
        <translation>香港</translation>
    </message>
    <message>
        <source>Japan</source>
        <translation>日本</translation>
    </message>
    <message>
        <source>Korea</source>
        <translation>韩国</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>竖排字形</translation>
    </message>
    <message>
        <source>Variation sequence</source>
        <translation>变体序列</translation>
    </message>
    <message>
        <source>%1 has that variant already: %2.</source>
        <translation>%1 已有该异体：%2。</translation>
    </message>
    <message>
        <source>intermediate layers that are off the axes or of smart glyphs</source>
        <translation>位于轴范围之外或属于智能字形的中间图层</translation>
    </message>
    <message>
        <source>These adjusted shapes no longer follow their radicals, which were redrawn in another program: %1.</source>
        <translation>这些调整过的形状不再跟随其字根，因为字根已在其他程序中重画：%1。</translation>
    </message>
    <message>
        <source>Putting references in place</source>
        <translation>正在放置引用</translation>
    </message>
    <message>
        <source>corners that are on no contour</source>
        <translation>不在任何轮廓上的角部件</translation>
    </message>
    <message>
        <source>The source’s contours run the wrong way round, and have been turned. The ink is the same.</source>
        <translation>源文件的轮廓方向是反的，已全部反转。墨迹不变。</translation>
    </message>
    <message>
        <source>A reader would see this</source>
        <translation>读者看得出来</translation>
    </message>
    <message>
        <source>Worth a look</source>
        <translation>值得看一看</translation>
    </message>
    <message>
        <source>No reader sees this</source>
        <translation>读者看不出来</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，来自 %2</translation>
    </message>
    <message>
        <source>An open contour has no ink, so its stroke is missing from the font. Close it or delete it.</source>
        <translation>开放的轮廓没有墨迹，字体里会缺这一笔。请闭合或删除它。</translation>
    </message>
    <message>
        <source>These may be garbled. Correct each, or give it another status than Draft once you have seen it.</source>
        <translation>这些字可能变形了。请逐个修正，或看过之后改为草稿以外的状态。</translation>
    </message>
    <message>
        <source>These may be miswritten, or it may be a habit of yours.</source>
        <translation>这些字可能写错了，也可能是您的书写习惯。</translation>
    </message>
    <message>
        <source>A counter may be filled, or a stroke cut. Select the contour and reverse it.</source>
        <translation>字内空白可能被填满，或笔画被切断。请选中该轮廓并反转方向。</translation>
    </message>
    <message>
        <source>The ink is right, but it would cut a hole in a radical that overlaps it.</source>
        <translation>墨迹没有问题，但与字根重叠时会挖出空洞。</translation>
    </message>
    <message>
        <source>These do not change with the weight. Choose Family ▸ Make Compatible.</source>
        <translation>这些字不随字重变化。请选择“家族 ▸ 使之兼容”。</translation>
    </message>
    <message>
        <source>They show in large type. Move a stroke so that it covers the hole, or delete the crumb.</source>
        <translation>大字号下看得见。请移动笔画盖住小孔，或删除碎屑。</translation>
    </message>
    <message>
        <source>Its strokes are too thin or too thick. Choose Radicals ▸ Use Better Variants, or Keep Weight.</source>
        <translation>它的笔画过细或过粗。请选择“字根 ▸ 改用更合适的变体”，或保持粗细。</translation>
    </message>
    <message>
        <source>Move the parts away from each other, or dismiss those that are meant to cross.</source>
        <translation>请把部件分开；本来就该相交的可以忽略。</translation>
    </message>
    <message>
        <source>Strokes ▸ Regularize gives them the font’s width.</source>
        <translation>“笔画 ▸ 规整”可使它们与字体的粗细一致。</translation>
    </message>
    <message>
        <source>These may touch their neighbours in a line.</source>
        <translation>这些字在行中可能碰到邻字。</translation>
    </message>
    <message>
        <source>Some programs, and PDF readers, take a glyph’s character from its name.</source>
        <translation>有些程序和 PDF 阅读器按字形名称判断字符。</translation>
    </message>
    <message>
        <source>The outline is harder to edit. The fix does not change its shape.</source>
        <translation>这样的轮廓较难编辑。修复不会改变形状。</translation>
    </message>
    <message>
        <source>Doubtful drafts</source>
        <translation>可疑的草稿</translation>
    </message>
    <message>
        <source>Pinholes and crumbs</source>
        <translation>小孔与碎屑</translation>
    </message>
    <message>
        <source>There is a pinhole or a crumb of ink.</source>
        <translation>有一个小孔或一点墨迹碎屑。</translation>
    </message>
    <message>
        <source>Its confidence is %1%.</source>
        <translation>可信度为 %1%。</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>字面</translation>
    </message>
    <message>
        <source>Inner square</source>
        <translation>中宫</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>重心</translation>
    </message>
    <message>
        <source>Greyness</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Measuring glyphs</source>
        <translation>正在测量字形</translation>
    </message>
    <message>
        <source>These overlap, but are not flagged so, since FreeType could then not draw their nearly level edges at large sizes: %1.</source>
        <translation>这些字形有重叠，但未加重叠标志，否则 FreeType 在大字号下无法绘制其近乎水平的边：%1。</translation>
    </message>
    <message>
        <source>Commonest %L1, simplified</source>
        <translation>最常用 %L1 字（简体）</translation>
    </message>
    <message>
        <source>Commonest %L1, traditional</source>
        <translation>最常用 %L1 字（繁体）</translation>
    </message>
</context>
<context>
    <name>zigen::cli::Text</name>
    <message>
        <source>%1 %2  horizontal %3, vertical %4, basic strokes %5, elements %6, serifs %7</source>
        <translation>%1 %2  横画 %3，竖画 %4，基本笔画 %5，元素 %6，衬线 %7</translation>
    </message>
    <message>
        <source>Horizontal widths: %1
Vertical widths: %2
Reference lines: %3
Slant angle: %4
</source>
        <translation>横画宽度：%1
竖画宽度：%2
参考线：%3
倾斜角：%4
</translation>
    </message>
    <message>
        <source>Analysing %1 on, of %2</source>
        <translation>正在分析，从第 %1 个起，共 %2 个</translation>
    </message>
    <message>
        <source>Find each character&apos;s strokes, elements, serifs and basic strokes.</source>
        <translation>找出每个字的笔画、元素、衬线和基本笔画。</translation>
    </message>
    <message>
        <source>Print every finding as JSON.</source>
        <translation>以 JSON 输出全部结果。</translation>
    </message>
    <message>
        <source>With --json, add points, hidden segments, stems and cuts.</source>
        <translation>与 --json 同用，加上点、隐藏线段、字干和切口。</translation>
    </message>
    <message>
        <source>Print the font&apos;s reference widths, lines and slant instead.</source>
        <translation>改为输出字体的参考宽度、参考线和倾斜角。</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>已修复字形：%1。</translation>
    </message>
    <message>
        <source>Find faults in outlines, radicals and names.</source>
        <translation>查找轮廓、字根和名称中的问题。</translation>
    </message>
    <message>
        <source>First mend, in place, what is safe to mend.</source>
        <translation>先就地修复可以安全修复的问题。</translation>
    </message>
    <message>
        <source>Fail if anything is found.</source>
        <translation>发现任何问题即视为失败。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>输出 JSON。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 应为 %2 到 %3 的整数，而不是“%4”。</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 应为 %2 到 %3 的数，而不是“%4”。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 应为 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>The list of characters is empty.</source>
        <translation>字符列表是空的。</translation>
    </message>
    <message>
        <source>Only the characters in this text file.</source>
        <translation>仅限此文本文件中的字符。</translation>
    </message>
    <message>
        <source>Only these characters.</source>
        <translation>仅限这些字符。</translation>
    </message>
    <message>
        <source>Only a set, such as gb2312, or one of the project&apos;s lists.</source>
        <translation>仅限某个字符集（如 gb2312）或项目中的字表。</translation>
    </message>
    <message>
        <source>That of a text file, such as GB18030, Big5 or Shift_JIS.</source>
        <translation>文本文件的编码，如 GB18030、Big5 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>The thresholds of song, song-bold, gothic or gothic-bold.</source>
        <translation>使用 song、song-bold、gothic 或 gothic-bold 的阈值。</translation>
    </message>
    <message>
        <source>--as describes one character. Name it with --text.</source>
        <translation>--as 只描述一个字。请用 --text 指定。</translation>
    </message>
    <message>
        <source>Name the characters to plan for, as with --set gb2312.</source>
        <translation>请指定要规划的字符，如 --set gb2312。</translation>
    </message>
    <message>
        <source>Make only what is at least so sure, from 0 to 1.</source>
        <translation>只生成可信度不低于此值（0 到 1）的字。</translation>
    </message>
    <message>
        <source>Replace the drafts that have been changed, too.</source>
        <translation>也替换已修改过的草稿。</translation>
    </message>
    <message>
        <source>Describe one character so, and compose it.</source>
        <translation>按此构字式描述一个字并组字。</translation>
    </message>
    <message>
        <source>Print JSON of what was and was not made.</source>
        <translation>以 JSON 输出已生成和未生成的字。</translation>
    </message>
    <message>
        <source>List the characters to draw next, so that the most of a set can be composed.</source>
        <translation>列出接下来该画的字，以便组出字符集中尽量多的字。</translation>
    </message>
    <message>
        <source>How many to list.</source>
        <translation>列出多少个。</translation>
    </message>
    <message>
        <source>Print JSON, with the coverage after each.</source>
        <translation>输出 JSON，含每一步之后的覆盖数。</translation>
    </message>
    <message>
        <source>Cannot write the result: %1.</source>
        <translation>无法写出结果：%1。</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>已载入构字式：%1。</translation>
    </message>
    <message>
        <source>Print the descriptions of characters, or set the project&apos;s own.</source>
        <translation>输出字符的构字式，或设置项目自己的构字式。</translation>
    </message>
    <message>
        <source>Print JSON, with Bushou, strokes and readings.</source>
        <translation>输出 JSON，含部首、笔画数和读音。</translation>
    </message>
    <message>
        <source>Take the descriptions in a BabelStone or CHISE file.</source>
        <translation>采用 BabelStone 或 CHISE 文件中的构字式。</translation>
    </message>
    <message>
        <source>Describe one character so. Empty restores the usual.</source>
        <translation>按此描述一个字。留空则恢复默认。</translation>
    </message>
    <message>
        <source>The font cannot take the place of its project, “%1”.</source>
        <translation>字体不能覆盖它的项目“%1”。</translation>
    </message>
    <message>
        <source>Leave out the instructions.</source>
        <translation>不写入指令。</translation>
    </message>
    <message>
        <source>Neither use nor keep the glyphs of earlier exports.</source>
        <translation>不使用也不保留以前导出的字形。</translation>
    </message>
    <message>
        <source>Decompose every radical.</source>
        <translation>分解所有字根。</translation>
    </message>
    <message>
        <source>Decompose every radical, and unite what overlaps.</source>
        <translation>分解所有字根，并合并重叠部分。</translation>
    </message>
    <message>
        <source>Only glyphs with a status, as in review,done.</source>
        <translation>仅限某些状态的字形，如 review,done。</translation>
    </message>
    <message>
        <source>%1 at %2 ppem: %3. Smallest clean size: %4.</source>
        <translation>%1 在 %2 ppem：%3。最小无瑕字号：%4。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Judge the hinted bitmaps, and list the worst.</source>
        <translation>评估微调后的点阵，并列出最差的。</translation>
    </message>
    <message>
        <source>The smallest size.</source>
        <translation>最小字号。</translation>
    </message>
    <message>
        <source>The largest size.</source>
        <translation>最大字号。</translation>
    </message>
    <message>
        <source>How many of the worst bitmaps to list.</source>
        <translation>列出多少个最差的点阵。</translation>
    </message>
    <message>
        <source>Judge the unhinted bitmaps, to compare.</source>
        <translation>评估未微调的点阵，以便比较。</translation>
    </message>
    <message>
        <source>Print JSON, with every character&apos;s faults.</source>
        <translation>输出 JSON，含每个字的瑕疵。</translation>
    </message>
    <message>
        <source>This is a collection. Face 0 is imported; --face chooses another:</source>
        <translation>这是字体集。导入的是第 0 号字体，可用 --face 另选：</translation>
    </message>
    <message>
        <source>The face of a collection, counted from 0.</source>
        <translation>字体集中的字体编号，从 0 起。</translation>
    </message>
    <message>
        <source>Scale each drawing&apos;s ink to the face frame.</source>
        <translation>把每张字稿缩放到字面框。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>项目不能覆盖它的来源“%1”。</translation>
    </message>
    <message>
        <source>“%1” already exists. Add --force to replace it.</source>
        <translation>“%1”已存在。加上 --force 可替换它。</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Characters: %3.</source>
        <translation>已写入“%1”。字形：%2。字符：%3。</translation>
    </message>
    <message>
        <source>Add --replace to replace them.</source>
        <translation>加上 --replace 可替换它们。</translation>
    </message>
    <message>
        <source>Replace the project if it exists.</source>
        <translation>如果项目已存在则替换。</translation>
    </message>
    <message>
        <source>Replace glyphs that are already drawn.</source>
        <translation>替换已经画好的字形。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>家族</translation>
    </message>
    <message>
        <source>Units per em</source>
        <translation>字身单位数</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字符</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>字根</translation>
    </message>
    <message>
        <source>References</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>Storage units</source>
        <translation>存储单位</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解后的单位</translation>
    </message>
    <message>
        <source>Count a project’s glyphs, references and storage.</source>
        <translation>统计项目的字形、引用和存储量。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli COMMAND [options]</source>
        <translation>用法：zigen-cli 命令 [选项]</translation>
    </message>
    <message>
        <source>“zigen-cli COMMAND --help” lists a command’s options.</source>
        <translation>“zigen-cli 命令 --help”会列出该命令的选项。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli %1 %2 [options]</source>
        <translation>用法：zigen-cli %1 %2 [选项]</translation>
    </message>
    <message>
        <source>%1 takes %2.</source>
        <translation>%1 需要 %2。</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>需要一个命令。</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>没有命令“%1”。</translation>
    </message>
    <message>
        <source>Try “zigen-cli --help”.</source>
        <translation>请试试“zigen-cli --help”。</translation>
    </message>
    <message>
        <source>Try “zigen-cli salvage”, or “zigen-cli backups”.</source>
        <translation>请试试“zigen-cli salvage”或“zigen-cli backups”。</translation>
    </message>
    <message>
        <source>Start an empty project.</source>
        <translation>新建空白项目。</translation>
    </message>
    <message>
        <source>The family name. By default, the file’s name.</source>
        <translation>家族名。默认为文件名。</translation>
    </message>
    <message>
        <source>Units per em. By default, 1000.</source>
        <translation>字身单位数。默认为 1000。</translation>
    </message>
    <message>
        <source>Characters left alone, since they have references or are radicals: %1.</source>
        <translation>因含有引用或本身是字根而未改动的字：%1。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Radicals added: %2. Storage units: %3, against %4 flat.</source>
        <translation>更改的字形：%1。新增字根：%2。存储单位：%3，分解后为 %4。</translation>
    </message>
    <message>
        <source>Find the radicals in flat glyphs, and put references in their place.</source>
        <translation>找出字形中的字根，并以引用取代。</translation>
    </message>
    <message>
        <source>How far an edge may move, in percent of the em.</source>
        <translation>边缘最多可移动的距离，以字身的百分比计。</translation>
    </message>
    <message>
        <source>Take apart the characters that have references, too.</source>
        <translation>也拆分已含引用的字。</translation>
    </message>
    <message>
        <source>Report how often the Bushou and Shengpang are used.</source>
        <translation>报告部首和声旁的使用次数。</translation>
    </message>
    <message>
        <source>There is no backup of “%1”.</source>
        <translation>“%1”没有备份。</translation>
    </message>
    <message>
        <source>To restore one, import it as a new project.</source>
        <translation>如需恢复，请把备份导入为新项目。</translation>
    </message>
    <message>
        <source>List a project&apos;s backups, the newest first.</source>
        <translation>列出项目的备份，最新的在前。</translation>
    </message>
    <message>
        <source>Make one first.</source>
        <translation>先做一次备份。</translation>
    </message>
    <message>
        <source>Make a project of what can be read of a damaged one.</source>
        <translation>用损坏项目中尚可读取的内容建立新项目。</translation>
    </message>
    <message>
        <source>The font has no %1 strokes to take a reference width from.</source>
        <translation>字体中没有可取参考宽度的 %1 笔画。</translation>
    </message>
    <message>
        <source>--%1 takes “average”, “font”, or a width above 0 and up to half the em, not “%2”.</source>
        <translation>--%1 应为“average”、“font”或大于 0 且不超过半个字身的宽度，而不是“%2”。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>更改的字形：%1。新增字根变体：%2。</translation>
    </message>
    <message>
        <source>Font units, “font” for its reference width, or each glyph&apos;s “average”.</source>
        <translation>字体单位数；“font”为字体的参考宽度，“average”为各字形的平均值。</translation>
    </message>
    <message>
        <source>Level the strokes and give them one width, in place.</source>
        <translation>就地把笔画调平调直，并统一粗细。</translation>
    </message>
    <message>
        <source>For a composed character: keep, change or variant.</source>
        <translation>对组合字：keep、change 或 variant。</translation>
    </message>
    <message>
        <source>Only the freetype rasterizer takes --grey or --lcd, and not both.</source>
        <translation>只有 freetype 光栅化器接受 --grey 或 --lcd，且不能同时使用。</translation>
    </message>
    <message>
        <source>Only the edge-flag rasterizer takes --dropout-control.</source>
        <translation>只有 edge-flag 光栅化器接受 --dropout-control。</translation>
    </message>
    <message>
        <source>render needs --ppem N and -o OUT.</source>
        <translation>render 需要 --ppem N 和 -o OUT。</translation>
    </message>
    <message>
        <source>Draw characters as the exported font would show them.</source>
        <translation>按导出字体的显示效果绘制字符。</translation>
    </message>
    <message>
        <source>The size, in pixels per em.</source>
        <translation>字号，以每字身像素数计。</translation>
    </message>
    <message>
        <source>A picture (.png) or a bitmap font (.bdf).</source>
        <translation>图片（.png）或点阵字体（.bdf）。</translation>
    </message>
    <message>
        <source>auto (the default), none, centreline, medial-axis or base-points.</source>
        <translation>auto（默认）、none、centreline、medial-axis 或 base-points。</translation>
    </message>
    <message>
        <source>freetype (the default), edge-flag or chain-code.</source>
        <translation>freetype（默认）、edge-flag 或 chain-code。</translation>
    </message>
    <message>
        <source>With edge-flag, keep strokes thinner than a pixel.</source>
        <translation>使用 edge-flag 时，保留细于一个像素的笔画。</translation>
    </message>
    <message>
        <source>Anti-alias for red, green and blue stripes.</source>
        <translation>针对红绿蓝子像素消除锯齿。</translation>
    </message>
    <message>
        <source>Anti-alias.</source>
        <translation>消除锯齿。</translation>
    </message>
    <message>
        <source>Run outer contours anticlockwise.</source>
        <translation>使外轮廓为逆时针方向。</translation>
    </message>
    <message>
        <source>Unite each glyph&apos;s own contours.</source>
        <translation>合并各字形自身的轮廓。</translation>
    </message>
    <message>
        <source>Unite radicals too, decomposing where any overlap.</source>
        <translation>连同字根一起合并，有重叠时先分解。</translation>
    </message>
    <message>
        <source>Convert quadratic curves to cubic.</source>
        <translation>把二次曲线转为三次曲线。</translation>
    </message>
    <message>
        <source>Add points at the extremes of curves.</source>
        <translation>在曲线的极值处加点。</translation>
    </message>
    <message>
        <source>Remove points that the shape does not need.</source>
        <translation>删除形状不需要的点。</translation>
    </message>
    <message>
        <source>Convert cubic curves to quadratic.</source>
        <translation>把三次曲线转为二次曲线。</translation>
    </message>
    <message>
        <source>Round points and offsets to whole units.</source>
        <translation>把点和位移取整。</translation>
    </message>
    <message>
        <source>Name at least one operation, such as --remove-overlap.</source>
        <translation>请至少指定一项操作，如 --remove-overlap。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1 of %2.</source>
        <translation>更改的字形：%1，共 %2。</translation>
    </message>
    <message>
        <source>Split into overlapping strokes, decomposing radicals.</source>
        <translation>拆成互相重叠的笔画，并分解字根。</translation>
    </message>
    <message>
        <source>Remove overlap, simplify, round or convert outlines in place.</source>
        <translation>就地去除重叠、简化、取整或转换轮廓。</translation>
    </message>
    <message>
        <source>The column of a table that has the characters, or “all”.</source>
        <translation>表格中字符所在的列，或“all”。</translation>
    </message>
    <message>
        <source>Go ahead even where an operation changes the ink.</source>
        <translation>即使操作会改变墨迹也照样执行。</translation>
    </message>
    <message>
        <source>Write a hinted font, a source or a proof: %1.</source>
        <translation>写出带微调的字体、源文件或样张：%1。</translation>
    </message>
    <message>
        <source>Make a project from a file or a folder, such as %1.</source>
        <translation>从文件或文件夹（如 %1）建立项目。</translation>
    </message>
    <message>
        <source>Add glyphs from a file or a folder, such as %1.</source>
        <translation>从文件或文件夹（如 %1）添加字形。</translation>
    </message>
    <message>
        <source>No radical is labelled %1.</source>
        <translation>没有标记为 %1 的字根。</translation>
    </message>
    <message>
        <source>Not using %1: %2</source>
        <translation>未使用 %1：%2</translation>
    </message>
    <message>
        <source>List the radicals, with their forms and how many characters each reaches.</source>
        <translation>列出字根及其形态，以及各自影响的字数。</translation>
    </message>
    <message>
        <source>Only this part, with the characters that have it but do not use it.</source>
        <translation>只列出此部件，并给出含有它却未使用它的字。</translation>
    </message>
    <message>
        <source>Name the whole strokes of characters, and give their spines.</source>
        <translation>给出字的完整笔画的名称及其骨架。</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>同时与参照字体比较笔画。</translation>
    </message>
    <message>
        <source>--take needs a part and a character, as in 氵=江, and not “%1”.</source>
        <translation>--take 需要一个部件和一个字，如 氵=江，而不是“%1”。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字体中没有字形“%1”。</translation>
    </message>
    <message>
        <source>%1 is not written in two ways.</source>
        <translation>%1 没有两种写法。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1.</source>
        <translation>已更改的字形：%L1。</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>以下字形无法更改。</translation>
    </message>
    <message>
        <source>List the parts that are written in two ways, or unify one.</source>
        <translation>列出有两种写法的部件，或统一其中一个。</translation>
    </message>
    <message>
        <source>Write this part in one way, in place.</source>
        <translation>就地统一此部件的写法。</translation>
    </message>
    <message>
        <source>Which way to keep: guide or other.</source>
        <translation>保留哪种写法：guide 或 other。</translation>
    </message>
    <message>
        <source>Compose drafts of undrawn characters from the parts and strokes of the drawn ones.</source>
        <translation>用已画字的部件和笔画，为未画的字组成草稿。</translation>
    </message>
    <message>
        <source>Take a part from this character. It may be given several times.</source>
        <translation>从这个字取部件。可多次指定。</translation>
    </message>
    <message>
        <source>Take the structure from this font, and not from the nearest installed one.</source>
        <translation>从此字体取结构，而不用最接近的已安装字体。</translation>
    </message>
    <message>
        <source>Which face of a collection the guide is.</source>
        <translation>参照字体是字体集中的第几个。</translation>
    </message>
    <message>
        <source>Go by the descriptions alone.</source>
        <translation>只依据结构描述。</translation>
    </message>
    <message>
        <source>Write the characters as in cn, tw, hk, jp or kr.</source>
        <translation>按 cn、tw、hk、jp 或 kr 的写法组字。</translation>
    </message>
    <message>
        <source>Give --guide or --no-guide, and not both.</source>
        <translation>--guide 和 --no-guide 只能指定其一。</translation>
    </message>
    <message>
        <source>--guide-face needs --guide.</source>
        <translation>--guide-face 需要 --guide。</translation>
    </message>
    <message>
        <source>Give only one of --master, --at, --variable and --instances.</source>
        <translation>--master、--at、--variable 和 --instances 只能给出一个。</translation>
    </message>
    <message>
        <source>Write every master, as a variable font.</source>
        <translation>把所有母版写成可变字体。</translation>
    </message>
    <message>
        <source>Write the static font at a place, as in wght=500.</source>
        <translation>写出某个位置的静态字体，如 wght=500。</translation>
    </message>
    <message>
        <source>Write each named instance into the folder OUT.</source>
        <translation>把每个命名实例写入文件夹 OUT。</translation>
    </message>
    <message>
        <source>--add and --instance each need a place, as in --at wght=700.</source>
        <translation>--add 和 --instance 都需要位置，如 --at wght=700。</translation>
    </message>
    <message>
        <source>--from needs --add or --master, to say which master it is for.</source>
        <translation>--from 需要 --add 或 --master 来指明母版。</translation>
    </message>
    <message>
        <source>There is no instance “%1”.</source>
        <translation>没有实例“%1”。</translation>
    </message>
    <message>
        <source>Name the master to draft, with --master.</source>
        <translation>请用 --master 指明要起草的母版。</translation>
    </message>
    <message>
        <source>List, add, match or remove the masters and instances of a family.</source>
        <translation>列出、添加、匹配或移除字体家族的母版和实例。</translation>
    </message>
    <message>
        <source>Add a master.</source>
        <translation>添加母版。</translation>
    </message>
    <message>
        <source>Where it lies, as in wght=700.</source>
        <translation>它的位置，如 wght=700。</translation>
    </message>
    <message>
        <source>Take its shapes from a font, and make them compatible.</source>
        <translation>从一个字体取得它的形状，并使其兼容。</translation>
    </message>
    <message>
        <source>Make the shapes compatible that are not.</source>
        <translation>使不兼容的形状兼容。</translation>
    </message>
    <message>
        <source>Remove a master, with its shapes.</source>
        <translation>移除母版及其形状。</translation>
    </message>
    <message>
        <source>Name an instance, at the place that --at gives.</source>
        <translation>为 --at 所给位置的实例命名。</translation>
    </message>
    <message>
        <source>Remove a named instance.</source>
        <translation>移除命名实例。</translation>
    </message>
    <message>
        <source>Draft the glyphs that a master lacks, from the default master.</source>
        <translation>根据默认母版起草某个母版缺少的字形。</translation>
    </message>
    <message>
        <source>The width of the usual horizontal stroke, in font units.</source>
        <translation>常见横画的宽度，以字体单位计。</translation>
    </message>
    <message>
        <source>The width of the usual vertical stroke, in font units.</source>
        <translation>常见竖画的宽度，以字体单位计。</translation>
    </message>
    <message>
        <source>Masters: %1.</source>
        <translation>母版：%1。</translation>
    </message>
    <message>
        <source>Work on this master, and not on the default one.</source>
        <translation>处理此母版，而不是默认母版。</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>已生成竖排字形并标为待审：%L1 个。</translation>
    </message>
    <message>
        <source>These have no vertical form, and --make-vertical would make one: %1.</source>
        <translation>这些没有竖排字形，--make-vertical 可以生成：%1。</translation>
    </message>
    <message>
        <source>Name the characters with --text, --chars or --set.</source>
        <translation>请用 --text、--chars 或 --set 指定字符。</translation>
    </message>
    <message>
        <source>Print and check the feature file, load one, or generate features.</source>
        <translation>打印并检查特性文件、载入特性文件，或生成特性。</translation>
    </message>
    <message>
        <source>Take this feature file in place of the project&apos;s.</source>
        <translation>用此特性文件取代项目中的。</translation>
    </message>
    <message>
        <source>Write some of %1 from the ink.</source>
        <translation>根据墨迹写出 %1 中的若干项。</translation>
    </message>
    <message>
        <source>Make the missing vertical forms, by turning or moving.</source>
        <translation>通过旋转或移动生成缺少的竖排字形。</translation>
    </message>
    <message>
        <source>Print JSON, with the tags of the features.</source>
        <translation>打印 JSON，含各特性的标签。</translation>
    </message>
    <message>
        <source>List all the glyphs of some characters, or add one to each.</source>
        <translation>列出某些字符的所有字形，或为每个字符添加一个。</translation>
    </message>
    <message>
        <source>Add a variant: cn, tw, hk, jp, kr, vert, sequence, a selector, or ss01 to ss20.</source>
        <translation>添加异体：cn、tw、hk、jp、kr、vert、sequence、选择符，或 ss01 至 ss20。</translation>
    </message>
    <message>
        <source>List first what a reader would see.</source>
        <translation>先列出读者看得出来的问题。</translation>
    </message>
    <message>
        <source>List the findings that were dismissed, too.</source>
        <translation>也列出已忽略的问题。</translation>
    </message>
    <message>
        <source>List how far each ideograph is from the font’s usual size, balance and greyness.</source>
        <translation>列出每个汉字的大小、重心和灰度与字体常态的差距。</translation>
    </message>
    <message>
        <source>Sort by face, inner_square, centre or greyness.</source>
        <translation>按 face、inner_square、centre 或 greyness 排序。</translation>
    </message>
    <message>
        <source>Strokes to draw with: gothic, rounded or song.</source>
        <translation>用来画字的笔画：gothic、rounded 或 song。</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>已绘制标点并标为待审：%L1 个。</translation>
    </message>
    <message>
        <source>Draw the full-width punctuation that is missing.</source>
        <translation>绘制缺少的全角标点。</translation>
    </message>
</context>
<context>
    <name>zigen::ui::Text</name>
    <message>
        <source>A font editor for CJK type designers.</source>
        <translation>为中日韩字体设计师而做的字体编辑器。</translation>
    </message>
    <message>
        <source>A project to open, or a font to import.</source>
        <translation>要打开的项目，或要导入的字体。</translation>
    </message>
    <message>
        <source>Character window</source>
        <translation>字符窗口</translation>
    </message>
    <message>
        <source>Editing is off. Turn Handles on to edit.</source>
        <translation>编辑已关闭。打开“控制点”即可编辑。</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>轻移</translation>
    </message>
    <message>
        <source>Place Radical</source>
        <translation>放置字根</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>The clipboard holds no contours or radicals.</source>
        <translation>剪贴板中没有轮廓或字根。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Copied as a radical: %1.</source>
        <translation>已复制为字根：%1。</translation>
    </message>
    <message>
        <source>Cut Radical</source>
        <translation>剪切字根</translation>
    </message>
    <message>
        <source>The clipboard holds no radical of this font. Use Copy Radical first.</source>
        <translation>剪贴板中没有本字体的字根。请先使用“复制字根”。</translation>
    </message>
    <message>
        <source>Paste Radical</source>
        <translation>粘贴字根</translation>
    </message>
    <message>
        <source>Delete a Radical in Use</source>
        <translation>删除使用中的字根</translation>
    </message>
    <message>
        <source>It is used as a radical by %1.</source>
        <translation>%1 正以它为字根。</translation>
    </message>
    <message>
        <source>They can be decomposed, so that each keeps its shape as contours of its own.</source>
        <translation>可以分解这些字形，使它们以自己的轮廓保持形状。</translation>
    </message>
    <message>
        <source>Decompose and Delete</source>
        <translation>分解并删除</translation>
    </message>
    <message>
        <source>%1: nothing needed changing.</source>
        <translation>%1：无需更改。</translation>
    </message>
    <message>
        <source>%1. Glyphs changed: %2 of %3.</source>
        <translation>%1。更改的字形：%2，共 %3。</translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation>分解</translation>
    </message>
    <message>
        <source>Delete Glyphs</source>
        <translation>删除字形</translation>
    </message>
    <message>
        <source>Duplicate Glyphs</source>
        <translation>复制字形</translation>
    </message>
    <message>
        <source>Measuring the Font</source>
        <translation>正在测量字体</translation>
    </message>
    <message>
        <source>Measured from the font</source>
        <translation>从字体测得</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation>风格(&amp;S)：</translation>
    </message>
    <message>
        <source>% of the em</source>
        <translation>% 字身</translation>
    </message>
    <message>
        <source>&amp;Forget This Serif</source>
        <translation>忘记此衬线(&amp;F)</translation>
    </message>
    <message>
        <source>Serifs to look for:</source>
        <translation>要查找的衬线：</translation>
    </message>
    <message>
        <source>To add one, select its points in a glyph and choose Strokes ▸ Teach Serif.</source>
        <translation>如需添加，请在字形中选择它的点，再选“笔画 ▸ 学习衬线”。</translation>
    </message>
    <message>
        <source>Analysis Settings</source>
        <translation>分析设置</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Change Analysis Settings</source>
        <translation>更改分析设置</translation>
    </message>
    <message>
        <source>Teach Serif</source>
        <translation>学习衬线</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>Shapes like the selected one, facing the same way, will be found as serifs.</source>
        <translation>与所选形状相似且朝向相同的形状会被识别为衬线。</translation>
    </message>
    <message>
        <source>Regularize</source>
        <translation>规整</translation>
    </message>
    <message>
        <source>&amp;Glyphs:</source>
        <translation>字形(&amp;G)：</translation>
    </message>
    <message>
        <source>The %L1 selected</source>
        <translation>所选的 %L1 个</translation>
    </message>
    <message>
        <source>The whole font</source>
        <translation>整个字体</translation>
    </message>
    <message>
        <source>&amp;Widths:</source>
        <translation>宽度(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Composed:</source>
        <translation>组合字(&amp;C)：</translation>
    </message>
    <message>
        <source>A changed radical changes every character that uses it. In the whole font, each radical is regularized as a glyph in any case.</source>
        <translation>更改字根会影响所有使用它的字。处理整个字体时，每个字根都会作为字形加以规整。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>更改的字形：%1。新增字根变体：%2。</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>放置图片</translation>
    </message>
    <message>
        <source>“%1” is not a picture that can be read.</source>
        <translation>“%1”不是可读取的图片。</translation>
    </message>
    <message>
        <source>Reference Font</source>
        <translation>参考字体</translation>
    </message>
    <message>
        <source>&amp;Face:</source>
        <translation>字体(&amp;F)：</translation>
    </message>
    <message>
        <source>The reference font is not shown. %1</source>
        <translation>无法显示参考字体。%1</translation>
    </message>
    <message>
        <source>Every glyph</source>
        <translation>所有字形</translation>
    </message>
    <message>
        <source>These:</source>
        <translation>以下字符：</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字符</translation>
    </message>
    <message>
        <source>Type or paste characters</source>
        <translation>输入或粘贴字符</translation>
    </message>
    <message>
        <source>Type at least one character, or choose every glyph.</source>
        <translation>请至少输入一个字符，或选择所有字形。</translation>
    </message>
    <message>
        <source>Text files (*.txt *.TXT *.csv *.tsv);;All files (*)</source>
        <translation>文本文件 (*.txt *.TXT *.csv *.tsv);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>编码(&amp;E)：</translation>
    </message>
    <message>
        <source>The file makes sense in several encodings. Choose the one that shows its characters.</source>
        <translation>此文件可按多种编码解读。请选择能正确显示字符的一种。</translation>
    </message>
    <message>
        <source>Character Lists</source>
        <translation>字表</translation>
    </message>
    <message>
        <source>Load Descriptions</source>
        <translation>载入构字式</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>已载入构字式：%1。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Characters:</source>
        <translation>字符(&amp;C)：</translation>
    </message>
    <message>
        <source>&amp;Read from a File…</source>
        <translation>从文件读取(&amp;R)…</translation>
    </message>
    <message>
        <source>A list can be chosen wherever a character set can. To delete one, save it empty.</source>
        <translation>凡是能选字符集的地方都能选字表。保存为空即可删除。</translation>
    </message>
    <message>
        <source>Set Character List</source>
        <translation>设置字表</translation>
    </message>
    <message>
        <source>Review Drafts</source>
        <translation>审阅草稿</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>Not Made (%L1)</source>
        <translation>未生成（%L1）</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Accept the Rest</source>
        <translation>接受其余</translation>
    </message>
    <message>
        <source>Accept Drafts</source>
        <translation>接受草稿</translation>
    </message>
    <message>
        <source>Reject Draft</source>
        <translation>拒绝草稿</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>文件(&amp;F)：</translation>
    </message>
    <message>
        <source>That is the open project. Choose another name.</source>
        <translation>这是当前打开的项目。请另选名称。</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>已导出“%1”。</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>格式(&amp;O)：</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Anything but drafts</source>
        <translation>草稿以外</translation>
    </message>
    <message>
        <source>To review, or done</source>
        <translation>待审或完成</translation>
    </message>
    <message>
        <source>Export Font</source>
        <translation>导出字体</translation>
    </message>
    <message>
        <source>&amp;Status:</source>
        <translation>状态(&amp;S)：</translation>
    </message>
    <message>
        <source>Fit strokes to the &amp;pixel grid</source>
        <translation>使笔画对齐像素网格(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Decompose every radical</source>
        <translation>分解所有字根(&amp;D)</translation>
    </message>
    <message>
        <source>Decompose, and &amp;remove overlap</source>
        <translation>分解并去除重叠(&amp;R)</translation>
    </message>
    <message>
        <source>Export Bitmaps</source>
        <translation>导出点阵</translation>
    </message>
    <message>
        <source>Pictures (*.png);;Bitmap fonts (*.bdf)</source>
        <translation>图片 (*.png);;点阵字体 (*.bdf)</translation>
    </message>
    <message>
        <source>F&amp;itting:</source>
        <translation>网格适配(&amp;I)：</translation>
    </message>
    <message>
        <source>&amp;Rasterizer:</source>
        <translation>光栅化器(&amp;R)：</translation>
    </message>
    <message>
        <source>Pixels per &amp;em:</source>
        <translation>每字身像素数(&amp;E)：</translation>
    </message>
    <message>
        <source>Review Radicals</source>
        <translation>审阅字根</translation>
    </message>
    <message>
        <source>Part, as 氵</source>
        <translation>部件，如 氵</translation>
    </message>
    <message>
        <source>&amp;Restore Group</source>
        <translation>恢复此组(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Reject Group</source>
        <translation>拒绝此组(&amp;R)</translation>
    </message>
    <message>
        <source>Groups: %L1. Rejected uses: %L2.</source>
        <translation>组数：%L1。拒绝的使用：%L2。</translation>
    </message>
    <message>
        <source>Find Radicals</source>
        <translation>查找字根</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>&amp;Tolerance:</source>
        <translation>容差(&amp;T)：</translation>
    </message>
    <message>
        <source>Take &amp;apart composed characters too</source>
        <translation>也拆分组合字(&amp;A)</translation>
    </message>
    <message>
        <source>No edge moves farther than the tolerance. At 0, only exact copies are shared. You review the result first.</source>
        <translation>边缘的移动不会超过容差。为 0 时只共用完全相同的形状。应用前可先审阅结果。</translation>
    </message>
    <message>
        <source>These characters are composed already.</source>
        <translation>这些字已经是组合字。</translation>
    </message>
    <message>
        <source>These characters have no parts to share.</source>
        <translation>这些字没有可共用的部件。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1. Radicals added: %L2.</source>
        <translation>更改的字形：%L1。新增字根：%L2。</translation>
    </message>
    <message>
        <source>Language 0x%1</source>
        <translation>语言 0x%1</translation>
    </message>
    <message>
        <source>Font Info</source>
        <translation>字体信息</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Metrics</source>
        <translation>度量(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Region and Frames</source>
        <translation>地区与字面(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Licence</source>
        <translation>授权(&amp;L)</translation>
    </message>
    <message>
        <source>A family name is needed.</source>
        <translation>需要家族名。</translation>
    </message>
    <message>
        <source>Change Font Info</source>
        <translation>更改字体信息</translation>
    </message>
    <message>
        <source>Language:</source>
        <translation>语言：</translation>
    </message>
    <message>
        <source>Family:</source>
        <translation>家族：</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>样式：</translation>
    </message>
    <message>
        <source>Typographic family:</source>
        <translation>排版家族名：</translation>
    </message>
    <message>
        <source>Typographic style:</source>
        <translation>排版样式名：</translation>
    </message>
    <message>
        <source>Full name:</source>
        <translation>全名：</translation>
    </message>
    <message>
        <source>PostScript name:</source>
        <translation>PostScript 名称：</translation>
    </message>
    <message>
        <source>Unique name:</source>
        <translation>唯一名称：</translation>
    </message>
    <message>
        <source>Version text:</source>
        <translation>版本文字：</translation>
    </message>
    <message>
        <source>Designer:</source>
        <translation>设计师：</translation>
    </message>
    <message>
        <source>Foundry:</source>
        <translation>厂商：</translation>
    </message>
    <message>
        <source>Copyright:</source>
        <translation>版权：</translation>
    </message>
    <message>
        <source>Version number:</source>
        <translation>版本号：</translation>
    </message>
    <message>
        <source>Export derives the full, PostScript and unique names and the version text where they are empty.</source>
        <translation>全名、PostScript 名称、唯一名称和版本文字如果留空，导出时会自动生成。</translation>
    </message>
    <message>
        <source>Units per em:</source>
        <translation>字身单位数：</translation>
    </message>
    <message>
        <source>Ascender:</source>
        <translation>上伸高度：</translation>
    </message>
    <message>
        <source>Descender:</source>
        <translation>下伸深度：</translation>
    </message>
    <message>
        <source>Line gap:</source>
        <translation>行间距：</translation>
    </message>
    <message>
        <source>Typo ascender:</source>
        <translation>Typo 上伸高度：</translation>
    </message>
    <message>
        <source>Typo descender:</source>
        <translation>Typo 下伸深度：</translation>
    </message>
    <message>
        <source>Typo line gap:</source>
        <translation>Typo 行间距：</translation>
    </message>
    <message>
        <source>Windows ascent:</source>
        <translation>Windows 上伸高度：</translation>
    </message>
    <message>
        <source>Windows descent:</source>
        <translation>Windows 下伸深度：</translation>
    </message>
    <message>
        <source>x-height:</source>
        <translation>x 字高：</translation>
    </message>
    <message>
        <source>Cap height:</source>
        <translation>大写字高：</translation>
    </message>
    <message>
        <source>Vertical ascender:</source>
        <translation>竖排上伸高度：</translation>
    </message>
    <message>
        <source>Vertical descender:</source>
        <translation>竖排下伸深度：</translation>
    </message>
    <message>
        <source>Vertical line gap:</source>
        <translation>竖排行间距：</translation>
    </message>
    <message>
        <source>Underline position:</source>
        <translation>下划线位置：</translation>
    </message>
    <message>
        <source>Underline thickness:</source>
        <translation>下划线粗细：</translation>
    </message>
    <message>
        <source>Weight class:</source>
        <translation>字重等级：</translation>
    </message>
    <message>
        <source>Width class:</source>
        <translation>字宽等级：</translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中国大陆</translation>
    </message>
    <message>
        <source>Taiwan</source>
        <translation>台湾</translation>
    </message>
    <message>
        <source>Hong Kong</source>
        <translation>香港</translation>
    </message>
    <message>
        <source>Japan</source>
        <translation>日本</translation>
    </message>
    <message>
        <source>Korea</source>
        <translation>韩国</translation>
    </message>
    <message>
        <source>Target region:</source>
        <translation>目标地区：</translation>
    </message>
    <message>
        <source>Bottom of the em square:</source>
        <translation>字身框底边：</translation>
    </message>
    <message>
        <source>The side of each script&apos;s face frame (字面), in thousandths of the em:</source>
        <translation>各文种字面框的边长，以字身的千分之一计：</translation>
    </message>
    <message>
        <source>Han:</source>
        <translation>汉字：</translation>
    </message>
    <message>
        <source>Kana:</source>
        <translation>假名：</translation>
    </message>
    <message>
        <source>Hangul:</source>
        <translation>谚文：</translation>
    </message>
    <message>
        <source>Bopomofo:</source>
        <translation>注音符号：</translation>
    </message>
    <message>
        <source>Licence:</source>
        <translation>授权：</translation>
    </message>
    <message>
        <source>Its address:</source>
        <translation>授权网址：</translation>
    </message>
    <message>
        <source>Installable</source>
        <translation>可安装</translation>
    </message>
    <message>
        <source>Editable</source>
        <translation>可编辑</translation>
    </message>
    <message>
        <source>Preview and print</source>
        <translation>预览和打印</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>受限</translation>
    </message>
    <message>
        <source>Embedding:</source>
        <translation>嵌入：</translation>
    </message>
    <message>
        <source>Vendor code:</source>
        <translation>厂商代码：</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>文件夹…</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>“%1”已存在。要替换吗？</translation>
    </message>
    <message>
        <source>A file name is needed.</source>
        <translation>需要文件名。</translation>
    </message>
    <message>
        <source>Add Characters</source>
        <translation>添加字符</translation>
    </message>
    <message>
        <source>Add Glyphs</source>
        <translation>添加字形</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Type some characters, or a name.</source>
        <translation>请输入一些字符或一个名称。</translation>
    </message>
    <message>
        <source>A name is for one glyph. Leave it empty to add several.</source>
        <translation>名称只能用于一个字形。添加多个时请留空。</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>添加字形</translation>
    </message>
    <message>
        <source>Rename and Encode</source>
        <translation>改名与编码</translation>
    </message>
    <message>
        <source>Any number, as 汉 or U+6C49. A variation sequence is U+845B+E0100.</source>
        <translation>个数不限，如 汉 或 U+6C49。变体序列写作 U+845B+E0100。</translation>
    </message>
    <message>
        <source>Make Radical</source>
        <translation>建立字根</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>建立</translation>
    </message>
    <message>
        <source>The selected contours move to a new glyph, which this one refers to.</source>
        <translation>所选轮廓会移到新字形中，由此字形引用。</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>变换</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>宽度(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>高度(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Rotate:</source>
        <translation>旋转(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;Skew:</source>
        <translation>倾斜(&amp;S)：</translation>
    </message>
    <message>
        <source>A scale of 0% would leave nothing to see.</source>
        <translation>缩放为 0% 就什么都看不到了。</translation>
    </message>
    <message>
        <source>Pan, and see the filled shape</source>
        <translation>平移，并查看填充效果</translation>
    </message>
    <message>
        <source>Hold Space</source>
        <translation>按住空格键</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>以指针为中心缩放</translation>
    </message>
    <message>
        <source>Nudge by 1, 10 or 100 units</source>
        <translation>轻移 1、10 或 100 个单位</translation>
    </message>
    <message>
        <source>Arrow, Shift+Arrow, Ctrl+Arrow</source>
        <translation>方向键、Shift+方向键、Ctrl+方向键</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>加入选择</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+单击</translation>
    </message>
    <message>
        <source>Select a contour</source>
        <translation>选择轮廓</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>双击它</translation>
    </message>
    <message>
        <source>Open a radical</source>
        <translation>打开字根</translation>
    </message>
    <message>
        <source>Turn a line into a curve</source>
        <translation>把直线变为曲线</translation>
    </message>
    <message>
        <source>Alt+click it</source>
        <translation>Alt+单击它</translation>
    </message>
    <message>
        <source>Insert a point</source>
        <translation>插入点</translation>
    </message>
    <message>
        <source>Click a segment with the pen</source>
        <translation>用钢笔单击线段</translation>
    </message>
    <message>
        <source>Keep the direction or the proportions</source>
        <translation>保持方向或比例</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Scale or draw from the centre</source>
        <translation>从中心缩放或绘制</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+拖动</translation>
    </message>
    <message>
        <source>Drag without snapping</source>
        <translation>拖动时不吸附</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+拖动</translation>
    </message>
    <message>
        <source>Cancel a drag, or leave a contour open</source>
        <translation>取消拖动，或使轮廓保持开放</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>In a character window</source>
        <translation>在字符窗口中</translation>
    </message>
    <message>
        <source>About Zigen</source>
        <translation>关于 Zigen</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;A font editor for CJK type designers, under the MIT licence.&lt;/p&gt;&lt;p&gt;It descends from Tung&apos;s RADIT editor, and uses Qt, FreeType, HarfBuzz, SQLite, Clipper, Eigen, libpng, woff2 and Potrace.&lt;/p&gt;&lt;p&gt;Character data: the Unihan database, © Unicode, Inc., under the Unicode License v3, and Andrew West&apos;s BabelStone descriptions, as packed in Ryusei Yamaguchi&apos;s Mojidata (MIT licence).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;为中日韩字体设计师而做的字体编辑器，采用 MIT 授权。&lt;/p&gt;&lt;p&gt;它源自 Tung 的 RADIT 编辑器，使用了 Qt、FreeType、HarfBuzz、SQLite、Clipper、Eigen、libpng、woff2 和 Potrace。&lt;/p&gt;&lt;p&gt;汉字数据：Unihan 数据库（© Unicode, Inc.，Unicode License v3）和 Andrew West 的 BabelStone 构字式，取自 Ryusei Yamaguchi 的 Mojidata（MIT 授权）。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Drawings and scans (%1)</source>
        <translation>字稿和扫描稿 (%1)</translation>
    </message>
    <message>
        <source>Merge Glyphs</source>
        <translation>合并字形</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>来源(&amp;F)：</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>F&amp;ace:</source>
        <translation>字体(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Replace glyphs that are already drawn</source>
        <translation>替换已经画好的字形(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Scale each drawing to the face frame</source>
        <translation>把每张字稿缩放到字面框(&amp;S)</translation>
    </message>
    <message>
        <source>Take a font, a UFO, a project, or a folder of SVG files and scans that are named as 永.svg or U+6C38.png. Radicals come along, and all is scaled to this em.</source>
        <translation>可选字体、UFO、项目，或存放 SVG 文件和扫描稿（命名如 永.svg 或 U+6C38.png）的文件夹。字根会一并带入，并缩放到本字体的字身。</translation>
    </message>
    <message>
        <source>Import Drawing</source>
        <translation>导入字稿</translation>
    </message>
    <message>
        <source>The drawing was imported.</source>
        <translation>字稿已导入。</translation>
    </message>
    <message>
        <source>Trace Picture</source>
        <translation>描摹图片</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>语言(&amp;L)：</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes the next time that Zigen starts.</source>
        <translation>语言将在下次启动 Zigen 时更改。</translation>
    </message>
    <message>
        <source>Zigen projects (*.zigen)</source>
        <translation>Zigen 项目 (*.zigen)</translation>
    </message>
    <message>
        <source>Fonts (%1)</source>
        <translation>字体 (%1)</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>建立</translation>
    </message>
    <message>
        <source>&amp;Family name:</source>
        <translation>家族名(&amp;F)：</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>&amp;Units per em:</source>
        <translation>字身单位数(&amp;U)：</translation>
    </message>
    <message>
        <source>&amp;Project:</source>
        <translation>项目(&amp;P)：</translation>
    </message>
    <message>
        <source>Every edit is saved to this file at once.</source>
        <translation>每次编辑都会立即保存到此文件。</translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation>导入“%1”</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>The font itself is not changed.</source>
        <translation>字体本身不会被更改。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>项目不能覆盖它的来源“%1”。</translation>
    </message>
    <message>
        <source>Recover a Project</source>
        <translation>恢复项目</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>The backup of %1</source>
        <translation>%1 的备份</translation>
    </message>
    <message>
        <source>Whatever can be read of the project itself</source>
        <translation>项目本身中尚可读取的内容</translation>
    </message>
    <message>
        <source>%1 recovered</source>
        <translation>%1 已恢复</translation>
    </message>
    <message>
        <source>This makes a new project, and leaves the old one as it is.</source>
        <translation>这会建立新项目，原项目保持不变。</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>保存副本</translation>
    </message>
    <message>
        <source>&amp;Copy:</source>
        <translation>副本(&amp;C)：</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>The copy holds the font as it is now, without earlier versions.</source>
        <translation>副本保存字体的当前状态，不含历史版本。</translation>
    </message>
    <message>
        <source>Label Radical</source>
        <translation>标注字根</translation>
    </message>
    <message>
        <source>&amp;Part:</source>
        <translation>部件(&amp;P)：</translation>
    </message>
    <message>
        <source>P&amp;osition:</source>
        <translation>位置(&amp;O)：</translation>
    </message>
    <message>
        <source>&amp;Role:</source>
        <translation>角色(&amp;R)：</translation>
    </message>
    <message>
        <source>The part is a character such as 氵, or a description such as ⿱十口. Radicals of one part are its variants. Leave it empty for no label.</source>
        <translation>部件可以是 氵 这样的字符，也可以是 ⿱十口 这样的构字式。同一部件的字根互为变体。留空表示不标注。</translation>
    </message>
    <message>
        <source>Fork Variant</source>
        <translation>分出变体</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>分出</translation>
    </message>
    <message>
        <source>Choose the glyphs that get their own copy of %1. The others keep it.</source>
        <translation>请选择要单独使用 %1 副本的字形。其余字形仍用原字根。</translation>
    </message>
    <message>
        <source>Choose at least one glyph.</source>
        <translation>请至少选择一个字形。</translation>
    </message>
    <message>
        <source>Merge Variants</source>
        <translation>合并变体</translation>
    </message>
    <message>
        <source>Reuse Report</source>
        <translation>复用报告</translation>
    </message>
    <message>
        <source>%1 has no earlier version. One is kept whenever it is edited.</source>
        <translation>%1 没有历史版本。每次编辑都会保留一个。</translation>
    </message>
    <message>
        <source>Earlier Versions of %1</source>
        <translation>%1 的历史版本</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Newest first, each with the time when it was replaced.</source>
        <translation>最新的在前，各附被替换的时间。</translation>
    </message>
    <message>
        <source>Restore Version</source>
        <translation>恢复版本</translation>
    </message>
    <message>
        <source>The version was restored.</source>
        <translation>版本已恢复。</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Glyphs that use it: %1</source>
        <translation>使用它的字形：%1</translation>
    </message>
    <message>
        <source>%1 is missing. Double-click to add it.</source>
        <translation>缺少 %1。双击即可添加。</translation>
    </message>
    <message>
        <source>%1 · %2%</source>
        <translation>%1 · %2%</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>构字式</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Character to take it from</source>
        <translation>部件取自哪个字</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选</translation>
    </message>
    <message>
        <source>Description, as ⿰氵胡</source>
        <translation>构字式，如 ⿰氵胡</translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>from</source>
        <translation>取自</translation>
    </message>
    <message>
        <source>Looking through the font for parts. %1…</source>
        <translation>正在字体中查找部件。%1…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字体中没有字形“%1”。</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>组字</translation>
    </message>
    <message>
        <source>Any Bushou</source>
        <translation>任意部首</translation>
    </message>
    <message>
        <source>Fewest strokes</source>
        <translation>最少笔画数</translation>
    </message>
    <message>
        <source>Most strokes</source>
        <translation>最多笔画数</translation>
    </message>
    <message>
        <source>Contains, as 氵</source>
        <translation>包含，如 氵</translation>
    </message>
    <message>
        <source>Reading, as hú</source>
        <translation>读音，如 hú</translation>
    </message>
    <message>
        <source>Parts that it contains</source>
        <translation>所含部件</translation>
    </message>
    <message>
        <source>Mandarin, Cantonese, Japanese or Korean reading</source>
        <translation>普通话、粤语、日语或韩语读音</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>结构</translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation>部首</translation>
    </message>
    <message>
        <source>Any structure</source>
        <translation>任意结构</translation>
    </message>
    <message>
        <source>Character, code point or name</source>
        <translation>字符、码位或名称</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>字符集</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Filter by part, reading, structure, Bushou and strokes</source>
        <translation>按部件、读音、结构、部首和笔画数筛选</translation>
    </message>
    <message>
        <source>All glyphs</source>
        <translation>所有字形</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>有备注</translation>
    </message>
    <message>
        <source>Composed</source>
        <translation>组合字</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%</source>
        <translation>缩放超过 ±15%</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>字根</translation>
    </message>
    <message>
        <source>Unencoded</source>
        <translation>未编码</translation>
    </message>
    <message>
        <source>Missing or empty</source>
        <translation>缺少或空白</translation>
    </message>
    <message>
        <source>Whole font</source>
        <translation>整个字体</translation>
    </message>
    <message>
        <source>%L1 of %L2 drawn, %L3%</source>
        <translation>已画 %L1，共 %L2，%L3%</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Selected only</source>
        <translation>仅限所选</translation>
    </message>
    <message>
        <source>Check the font to list faults in its outlines, radicals and names.</source>
        <translation>检查字体，列出轮廓、字根和名称中的问题。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Check Font</source>
        <translation>检查字体</translation>
    </message>
    <message>
        <source>Many glyphs have changed. Check again.</source>
        <translation>许多字形已更改。请重新检查。</translation>
    </message>
    <message>
        <source>Fix Glyphs</source>
        <translation>修复字形</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>已修复字形：%1。</translation>
    </message>
    <message>
        <source>Open an empty character to see the ways to compose it.</source>
        <translation>打开一个空白字，即可查看组字方案。</translation>
    </message>
    <message>
        <source>Horizontal strokes</source>
        <translation>横画</translation>
    </message>
    <message>
        <source>Vertical strokes</source>
        <translation>竖画</translation>
    </message>
    <message>
        <source>Width %1, at %2</source>
        <translation>宽 %1，位于 %2</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>竖干</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>横干</translation>
    </message>
    <message>
        <source>Slants</source>
        <translation>斜画</translation>
    </message>
    <message>
        <source>Bows</source>
        <translation>竖弧</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>横弧</translation>
    </message>
    <message>
        <source>Curve stems</source>
        <translation>曲竖干</translation>
    </message>
    <message>
        <source>Curve bars</source>
        <translation>曲横干</translation>
    </message>
    <message>
        <source>Stem ladders</source>
        <translation>等距竖画组</translation>
    </message>
    <message>
        <source>Bar ladders</source>
        <translation>等距横画组</translation>
    </message>
    <message>
        <source>Width %1</source>
        <translation>宽 %1</translation>
    </message>
    <message>
        <source>%1 rungs, width %2</source>
        <translation>%1 画，宽 %2</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>横</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>竖</translation>
    </message>
    <message>
        <source>Semi-horizontal</source>
        <translation>近横</translation>
    </message>
    <message>
        <source>Semi-vertical</source>
        <translation>近竖</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Basic strokes</source>
        <translation>基本笔画</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>长 %1</translation>
    </message>
    <message>
        <source>White stems</source>
        <translation>笔画间的留白</translation>
    </message>
    <message>
        <source>Hidden segments</source>
        <translation>隐藏线段</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切口</translation>
    </message>
    <message>
        <source>Point classes</source>
        <translation>点的类别</translation>
    </message>
    <message>
        <source>Serifs</source>
        <translation>衬线</translation>
    </message>
    <message>
        <source>Hinted strokes</source>
        <translation>微调的笔画</translation>
    </message>
    <message>
        <source>Click a stroke, and Shift-click its neighbour. Drag a box to add one.
Page Up and Page Down step through the strokes, and the arrows nudge.</source>
        <translation>单击一个笔画，再 Shift+单击相邻的笔画。拖出方框可添加笔画。
Page Up 和 Page Down 切换笔画，方向键轻移。</translation>
    </message>
    <message>
        <source>Judge the font to list its worst bitmaps.</source>
        <translation>评估字体，列出最差的点阵。</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>评估</translation>
    </message>
    <message>
        <source>from </source>
        <translation>从 </translation>
    </message>
    <message>
        <source>Smallest size</source>
        <translation>最小字号</translation>
    </message>
    <message>
        <source>to </source>
        <translation>到 </translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>最大字号</translation>
    </message>
    <message>
        <source>Hint Report</source>
        <translation>微调报告</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Worst size</source>
        <translation>最差字号</translation>
    </message>
    <message>
        <source>Faults there</source>
        <translation>该字号的瑕疵</translation>
    </message>
    <message>
        <source>Smallest clean size</source>
        <translation>最小无瑕字号</translation>
    </message>
    <message>
        <source>Faulty sizes</source>
        <translation>有瑕疵的字号数</translation>
    </message>
    <message>
        <source>%L1% of %L2 bitmaps are clean.</source>
        <translation>%L2 个点阵中 %L1% 无瑕疵。</translation>
    </message>
    <message>
        <source>Ignore stroke</source>
        <translation>忽略笔画</translation>
    </message>
    <message>
        <source>Add stroke</source>
        <translation>添加笔画</translation>
    </message>
    <message>
        <source>Draw as %1 units wide</source>
        <translation>按 %1 单位宽绘制</translation>
    </message>
    <message>
        <source>Keep gaps equal</source>
        <translation>保持间距相等</translation>
    </message>
    <message>
        <source>Let gaps differ</source>
        <translation>允许间距不等</translation>
    </message>
    <message>
        <source>Merge first</source>
        <translation>最先合并</translation>
    </message>
    <message>
        <source>Merge last</source>
        <translation>最后合并</translation>
    </message>
    <message>
        <source>Nudge by %1 at %2 ppem</source>
        <translation>在 %2 ppem 轻移 %1</translation>
    </message>
    <message>
        <source>Open a character to correct its hints.</source>
        <translation>打开一个字，即可修正它的微调。</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Leave this stroke unhinted</source>
        <translation>不微调此笔画</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>等距</translation>
    </message>
    <message>
        <source>Keep the gaps on both sides of this stroke equal</source>
        <translation>使此笔画两侧的间距相等</translation>
    </message>
    <message>
        <source>Width class: the stroke gets the pixels of one this wide</source>
        <translation>粗细等级：此笔画按这个宽度分配像素</translation>
    </message>
    <message>
        <source>Width class</source>
        <translation>粗细等级</translation>
    </message>
    <message>
        <source>Merge First</source>
        <translation>最先合并</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the first to merge</source>
        <translation>像素不够时，这两个笔画最先合并</translation>
    </message>
    <message>
        <source>Merge Last</source>
        <translation>最后合并</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the last to merge</source>
        <translation>像素不够时，这两个笔画最后合并</translation>
    </message>
    <message>
        <source>Nudge this stroke by a pixel, at this size alone</source>
        <translation>仅在此字号把笔画轻移一个像素</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove this correction</source>
        <translation>移除此修正</translation>
    </message>
    <message>
        <source>%1 (no stroke there now)</source>
        <translation>%1（该处现在没有笔画）</translation>
    </message>
    <message>
        <source>Click a stroke</source>
        <translation>请单击一个笔画</translation>
    </message>
    <message>
        <source> units, %1 px</source>
        <translation> 单位，%1 像素</translation>
    </message>
    <message>
        <source>Correct Hints</source>
        <translation>修正微调</translation>
    </message>
    <message>
        <source>Remove Hint Correction</source>
        <translation>移除微调修正</translation>
    </message>
    <message>
        <source>A size of 0 would leave nothing to see.</source>
        <translation>大小为 0 就什么都看不到了。</translation>
    </message>
    <message>
        <source>Open a character to type exact coordinates and metrics.</source>
        <translation>打开一个字，即可输入精确的坐标和度量。</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置%1</translation>
    </message>
    <message>
        <source>Radical %1</source>
        <translation>字根 %1</translation>
    </message>
    <message>
        <source>Move x</source>
        <translation>x 位移</translation>
    </message>
    <message>
        <source>Move y</source>
        <translation>y 位移</translation>
    </message>
    <message>
        <source>Scale x</source>
        <translation>x 缩放</translation>
    </message>
    <message>
        <source>Scale y</source>
        <translation>y 缩放</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>倾斜</translation>
    </message>
    <message>
        <source>Keep weight</source>
        <translation>保持粗细</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Lower left corner</source>
        <translation>左下角</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>辅助线</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>字宽</translation>
    </message>
    <message>
        <source>V. advance</source>
        <translation>竖排字高</translation>
    </message>
    <message>
        <source>Left side</source>
        <translation>左边距</translation>
    </message>
    <message>
        <source>V. origin</source>
        <translation>竖排原点</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Unhinted</source>
        <translation>未微调</translation>
    </message>
    <message>
        <source>Hinted</source>
        <translation>已微调</translation>
    </message>
    <message>
        <source>Centreline</source>
        <translation>中心线</translation>
    </message>
    <message>
        <source>Medial axis</source>
        <translation>中轴</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>基点</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>LCD</source>
        <translation>LCD</translation>
    </message>
    <message>
        <source>Edge flag</source>
        <translation>边标志</translation>
    </message>
    <message>
        <source>Edge flag, dropout control</source>
        <translation>边标志，防断笔</translation>
    </message>
    <message>
        <source>Chain code</source>
        <translation>链码</translation>
    </message>
    <message>
        <source>Open a character to see its pixels, unhinted and hinted.</source>
        <translation>打开一个字，即可查看微调前后的像素。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source> ppem</source>
        <translation> ppem</translation>
    </message>
    <message>
        <source>Compare all</source>
        <translation>全部比较</translation>
    </message>
    <message>
        <source>Resolution, in pixels per em</source>
        <translation>分辨率，以每字身像素数计</translation>
    </message>
    <message>
        <source>Fitting method. Hinted is what export writes.</source>
        <translation>网格适配方法。导出的是“已微调”的结果。</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>光栅化器</translation>
    </message>
    <message>
        <source>Pixel size in the small view. 1 is true size.</source>
        <translation>小视图中的像素大小。1 为实际大小。</translation>
    </message>
    <message>
        <source>Save as List</source>
        <translation>存为字表</translation>
    </message>
    <message>
        <source>Plan, to see which characters let you compose the most of a set.</source>
        <translation>进行规划，看看画哪些字能组出字符集中最多的字。</translation>
    </message>
    <message>
        <source>Characters to draw</source>
        <translation>要画的字</translation>
    </message>
    <message>
        <source>next </source>
        <translation>接下来 </translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>规划</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>规划</translation>
    </message>
    <message>
        <source>Further characters that can then be composed: %L1.</source>
        <translation>之后可多组出的字：%L1。</translation>
    </message>
    <message>
        <source>Draw next</source>
        <translation>接下来画</translation>
    </message>
    <message>
        <source>Draw next %1</source>
        <translation>接下来画 %1</translation>
    </message>
    <message>
        <source>Saved as the character list “%1”.</source>
        <translation>已存为字表“%1”。</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>drawn</source>
        <translation>已画</translation>
    </message>
    <message>
        <source>with each part in position</source>
        <translation>各部件位置都合适</translation>
    </message>
    <message>
        <source>drawn or composable</source>
        <translation>已画或可组出</translation>
    </message>
    <message>
        <source>Type text to proof</source>
        <translation>输入试排文字</translation>
    </message>
    <message>
        <source>Sizes, in pixels per em</source>
        <translation>字号，以每字身像素数计</translation>
    </message>
    <message>
        <source>Type above to see text at several sizes. A double-click on a character opens it.</source>
        <translation>在上方输入文字，即可按多种字号查看。双击某个字可打开它。</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>All roles</source>
        <translation>所有角色</translation>
    </message>
    <message>
        <source>Parts, and how often each is used</source>
        <translation>部件及其使用次数</translation>
    </message>
    <message>
        <source>No radicals. Choose Radicals ▸ Find Radicals, or drag a glyph from Characters into a character window.</source>
        <translation>没有字根。请选“字根 ▸ 查找字根”，或把字形从“字符”拖进字符窗口。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>%1. Variants: %2. Uses: %3.</source>
        <translation>%1。变体：%2。使用次数：%3。</translation>
    </message>
    <message>
        <source>%1 (other characters: %2)</source>
        <translation>%1（其他字：%2）</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>Open a character to level its strokes and even their widths.</source>
        <translation>打开一个字，即可调平笔画并统一粗细。</translation>
    </message>
    <message>
        <source>Radicals that would change: %1.</source>
        <translation>将被更改的字根：%1。</translation>
    </message>
    <message>
        <source>Sizes with faults</source>
        <translation>有瑕疵的字号</translation>
    </message>
    <message>
        <source>%1 ppem: %2</source>
        <translation>%1 ppem：%2</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>无瑕疵</translation>
    </message>
    <message>
        <source>Open a character to see its strokes, serifs and elements.</source>
        <translation>打开一个字，即可查看它的笔画、衬线和元素。</translation>
    </message>
    <message>
        <source>Explode the basic strokes</source>
        <translation>分开显示基本笔画</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>分析结果</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Open a character to see its parts, and to swap their variants.</source>
        <translation>打开一个字，即可查看它的部件并替换变体。</translation>
    </message>
    <message>
        <source>Type another description for this character, or the character itself to keep it whole. Empty the field to get the usual one back.</source>
        <translation>为此字输入另一种构字式，或输入该字本身使它不被拆分。清空即恢复默认。</translation>
    </message>
    <message>
        <source>Bushou %1</source>
        <translation>部首 %1</translation>
    </message>
    <message>
        <source>Strokes: %1</source>
        <translation>笔画数：%1</translation>
    </message>
    <message>
        <source>Select a radical to see its variants.</source>
        <translation>选择一个字根，即可查看它的变体。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. %1 fits better.</source>
        <translation>缩放超过 ±15%。%1 更合适。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. Choose Keep Weight, or fork a variant.</source>
        <translation>缩放超过 ±15%。请选“保持粗细”，或分出一个变体。</translation>
    </message>
    <message>
        <source>Label this radical to give it variants.</source>
        <translation>标注此字根后，它才会有变体。</translation>
    </message>
    <message>
        <source>Click a variant to swap it in.</source>
        <translation>单击变体即可替换。</translation>
    </message>
    <message>
        <source>Swap Variant</source>
        <translation>替换变体</translation>
    </message>
    <message>
        <source>Set Description</source>
        <translation>设置构字式</translation>
    </message>
    <message>
        <source>Target widths</source>
        <translation>目标宽度</translation>
    </message>
    <message>
        <source>Glyph&apos;s average</source>
        <translation>字形的平均值</translation>
    </message>
    <message>
        <source>Font&apos;s reference</source>
        <translation>字体的参考值</translation>
    </message>
    <message>
        <source>Typed widths</source>
        <translation>输入的宽度</translation>
    </message>
    <message>
        <source>H </source>
        <translation>横 </translation>
    </message>
    <message>
        <source>V </source>
        <translation>竖 </translation>
    </message>
    <message>
        <source>The width of horizontal strokes</source>
        <translation>横画的宽度</translation>
    </message>
    <message>
        <source>The width of vertical strokes</source>
        <translation>竖画的宽度</translation>
    </message>
    <message>
        <source>Shared radicals</source>
        <translation>共用的字根</translation>
    </message>
    <message>
        <source>Keep the radicals as drawn</source>
        <translation>保持字根原样</translation>
    </message>
    <message>
        <source>Change the radicals</source>
        <translation>更改字根</translation>
    </message>
    <message>
        <source>Use variants of the radicals</source>
        <translation>使用字根的变体</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Ideographs only</source>
        <translation>仅限汉字</translation>
    </message>
    <message>
        <source>Measure the font to plot its glyphs&apos; stroke widths.</source>
        <translation>测量字体，即可绘出各字形的笔画宽度。</translation>
    </message>
    <message>
        <source>The outlying glyphs are listed here.</source>
        <translation>偏离较大的字形会列在这里。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>异常字形</translation>
    </message>
    <message>
        <source>Drag across the plot to list those glyphs.</source>
        <translation>在图上拖动，即可列出该范围的字形。</translation>
    </message>
    <message>
        <source>Stroke Widths</source>
        <translation>笔画宽度</translation>
    </message>
    <message>
        <source>Reference lines: %1. Slant: %2°.</source>
        <translation>参考线：%1。倾斜角：%2°。</translation>
    </message>
    <message>
        <source>No status</source>
        <translation>无状态</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>进行中</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>待审</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Insert Point</source>
        <translation>插入点</translation>
    </message>
    <message>
        <source>Join Ends</source>
        <translation>连接端点</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>添加点</translation>
    </message>
    <message>
        <source>Cut with Knife</source>
        <translation>用刻刀切割</translation>
    </message>
    <message>
        <source>Length %1.</source>
        <translation>长 %1。</translation>
    </message>
    <message>
        <source>Length %1. From edge to edge: %2.</source>
        <translation>长 %1。边缘之间：%2。</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>变为曲线</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Add Ellipse</source>
        <translation>添加椭圆</translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation>添加矩形</translation>
    </message>
    <message>
        <source>Double-click a glyph in Characters to edit it,
or add one with Glyph ▸ Add Glyphs.</source>
        <translation>双击“字符”中的字形即可编辑，
或用“字形 ▸ 添加字形”添加。</translation>
    </message>
    <message>
        <source>The glyphs that use this one as a radical</source>
        <translation>以此字形为字根的字形</translation>
    </message>
    <message>
        <source>Used by
%L1</source>
        <translation>使用者
%L1</translation>
    </message>
    <message>
        <source>Show C&amp;andidates</source>
        <translation>显示候选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Compose Characters…</source>
        <translation>批量组字(&amp;C)…</translation>
    </message>
    <message>
        <source>Other characters are still being composed.</source>
        <translation>其他字仍在组字中。</translation>
    </message>
    <message>
        <source>&amp;Review Drafts…</source>
        <translation>审阅草稿(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;What Should I Draw Next?</source>
        <translation>接下来该画什么？(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete, &amp;Keeping the Shape</source>
        <translation>删除并保持形状(&amp;K)</translation>
    </message>
    <message>
        <source>C&amp;opy Radical</source>
        <translation>复制字根(&amp;O)</translation>
    </message>
    <message>
        <source>Past&amp;e Radical</source>
        <translation>粘贴字根(&amp;E)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Select the &amp;Next Point or Radical</source>
        <translation>选择下一个点或字根(&amp;N)</translation>
    </message>
    <message>
        <source>Select the Pre&amp;vious</source>
        <translation>选择上一个(&amp;V)</translation>
    </message>
    <message>
        <source>Select &amp;Whole Contours</source>
        <translation>选择整条轮廓(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Find Glyph</source>
        <translation>查找字形(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新建项目(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Project or Font…</source>
        <translation>打开项目或字体(&amp;O)…</translation>
    </message>
    <message>
        <source>Import &amp;UFO or Folder…</source>
        <translation>导入 UFO 或文件夹(&amp;U)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Saved. Every edit is saved at once.</source>
        <translation>已保存。每次编辑都会立即保存。</translation>
    </message>
    <message>
        <source>Save a Cop&amp;y…</source>
        <translation>保存副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>Saved a copy as “%1”.</source>
        <translation>已将副本保存为“%1”。</translation>
    </message>
    <message>
        <source>Recover from a B&amp;ackup…</source>
        <translation>从备份恢复(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Merge Glyphs…</source>
        <translation>合并字形(&amp;M)…</translation>
    </message>
    <message>
        <source>Chec&amp;k Font</source>
        <translation>检查字体(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Export Font…</source>
        <translation>导出字体(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Bitmaps…</source>
        <translation>导出点阵(&amp;B)…</translation>
    </message>
    <message>
        <source>Font &amp;Info…</source>
        <translation>字体信息(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Close Character</source>
        <translation>关闭字符(&amp;C)</translation>
    </message>
    <message>
        <source>Close &amp;Project</source>
        <translation>关闭项目(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Set Status</source>
        <translation>设置状态</translation>
    </message>
    <message>
        <source>Add Guide</source>
        <translation>添加辅助线</translation>
    </message>
    <message>
        <source>Add &amp;Guide</source>
        <translation>添加辅助线(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Horizontal</source>
        <translation>水平(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Vertical</source>
        <translation>垂直(&amp;V)</translation>
    </message>
    <message>
        <source>Through &amp;Two Points</source>
        <translation>通过两点(&amp;T)</translation>
    </message>
    <message>
        <source>I&amp;mport Drawing…</source>
        <translation>导入字稿(&amp;M)…</translation>
    </message>
    <message>
        <source>Place &amp;Picture…</source>
        <translation>放置图片(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Trace Picture</source>
        <translation>描摹图片(&amp;T)</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>移除图片</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs…</source>
        <translation>添加字形(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Rename and Encode…</source>
        <translation>改名与编码(&amp;R)…</translation>
    </message>
    <message>
        <source>Dupli&amp;cate</source>
        <translation>复制字形(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Delete Glyphs</source>
        <translation>删除字形(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Status</source>
        <translation>状态(&amp;S)</translation>
    </message>
    <message>
        <source>Earlier &amp;Versions…</source>
        <translation>历史版本(&amp;V)…</translation>
    </message>
    <message>
        <source>Prev&amp;ious Glyph</source>
        <translation>上一个字形(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Next Glyph</source>
        <translation>下一个字形(&amp;N)</translation>
    </message>
    <message>
        <source>Opening “%1”</source>
        <translation>正在打开“%1”</translation>
    </message>
    <message>
        <source>The project was made.</source>
        <translation>项目已建立。</translation>
    </message>
    <message>
        <source>Open Project or Font</source>
        <translation>打开项目或字体</translation>
    </message>
    <message>
        <source>Remove &amp;Overlap</source>
        <translation>去除重叠(&amp;O)</translation>
    </message>
    <message>
        <source>Remove Overlap Across Rad&amp;icals</source>
        <translation>跨字根去除重叠(&amp;I)</translation>
    </message>
    <message>
        <source>Add &amp;Extrema</source>
        <translation>添加极值点(&amp;E)</translation>
    </message>
    <message>
        <source>Correct &amp;Directions</source>
        <translation>校正方向(&amp;D)</translation>
    </message>
    <message>
        <source>Re&amp;verse Contours</source>
        <translation>反转轮廓(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation>简化(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Round to Units</source>
        <translation>坐标取整(&amp;R)</translation>
    </message>
    <message>
        <source>Convert to &amp;Cubic</source>
        <translation>转为三次曲线(&amp;C)</translation>
    </message>
    <message>
        <source>Convert to &amp;Quadratic</source>
        <translation>转为二次曲线(&amp;Q)</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左对齐(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation>水平居中(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右对齐(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>顶端对齐(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation>垂直居中(&amp;M)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>底端对齐(&amp;B)</translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation>水平分布(&amp;H)</translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation>垂直分布(&amp;V)</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>水平翻转(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Flip Vertically</source>
        <translation>垂直翻转(&amp;F)</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>向左旋转(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Transform…</source>
        <translation>变换(&amp;T)…</translation>
    </message>
    <message>
        <source>S&amp;mooth or Corner</source>
        <translation>平滑点或角点(&amp;M)</translation>
    </message>
    <message>
        <source>Smooth or Corner</source>
        <translation>平滑点或角点</translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation>对齐与分布(&amp;A)</translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation>笔画</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>微调</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>试排</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>笔画宽度</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation>字形(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Radicals</source>
        <translation>字根(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation>组字(&amp;C)</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>轮廓(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Strokes</source>
        <translation>笔画(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>选项(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Zigen</source>
        <translation>关于 Zigen(&amp;A)</translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation>转到下一个面板(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the Pre&amp;vious Panel</source>
        <translation>转到上一个面板(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>系统配色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>首选项(&amp;P)…</translation>
    </message>
    <message>
        <source>Open a character to put a picture behind it.</source>
        <translation>请先打开一个字，才能在它后面放置图片。</translation>
    </message>
    <message>
        <source>&amp;Make Radical…</source>
        <translation>建立字根(&amp;M)…</translation>
    </message>
    <message>
        <source>D&amp;ecompose</source>
        <translation>分解(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Open Radical</source>
        <translation>打开字根(&amp;O)</translation>
    </message>
    <message>
        <source>Select Its &amp;Users</source>
        <translation>选择使用它的字形(&amp;U)</translation>
    </message>
    <message>
        <source>Keep Weight</source>
        <translation>保持粗细</translation>
    </message>
    <message>
        <source>Use Better Variants</source>
        <translation>改用更合适的变体</translation>
    </message>
    <message>
        <source>Variants swapped: %1.</source>
        <translation>已替换变体：%1。</translation>
    </message>
    <message>
        <source>&amp;Keep Weight</source>
        <translation>保持粗细(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Swap Variant</source>
        <translation>替换变体(&amp;S)</translation>
    </message>
    <message>
        <source>Use &amp;Better Variants</source>
        <translation>改用更合适的变体(&amp;B)</translation>
    </message>
    <message>
        <source>Fork &amp;Variant…</source>
        <translation>分出变体(&amp;V)…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Variants…</source>
        <translation>合并变体(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Label Radical…</source>
        <translation>标注字根(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Find Radicals…</source>
        <translation>查找字根(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Reuse Report</source>
        <translation>复用报告(&amp;R)</translation>
    </message>
    <message>
        <source>Character L&amp;ists…</source>
        <translation>字表(&amp;I)…</translation>
    </message>
    <message>
        <source>Load &amp;Descriptions…</source>
        <translation>载入构字式(&amp;D)…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Your latest edits are not saved. %1</source>
        <translation>您最近的编辑尚未保存。%1</translation>
    </message>
    <message>
        <source>Compose Characters</source>
        <translation>批量组字</translation>
    </message>
    <message>
        <source>&amp;Least confidence:</source>
        <translation>最低可信度(&amp;L)：</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>&amp;Replace drafts that I have changed</source>
        <translation>替换我修改过的草稿(&amp;R)</translation>
    </message>
    <message>
        <source>Empty characters and untouched drafts are composed while you go on working. Drawn glyphs stay as they are.</source>
        <translation>空白字和未改动的草稿会在您继续工作时组出。已画好的字形保持不变。</translation>
    </message>
    <message>
        <source>Split into Strokes</source>
        <translation>拆成笔画</translation>
    </message>
    <message>
        <source>&amp;Regularize…</source>
        <translation>规整(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Split into Strokes</source>
        <translation>拆成笔画(&amp;S)</translation>
    </message>
    <message>
        <source>Measure the Font&apos;s &amp;Widths</source>
        <translation>测量字体的笔画宽度(&amp;W)</translation>
    </message>
    <message>
        <source>Correct &amp;Hints</source>
        <translation>修正微调(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Judge the Font&apos;s Hints</source>
        <translation>评估字体的微调(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Teach Serif…</source>
        <translation>学习衬线(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Analysis Settings…</source>
        <translation>分析设置(&amp;A)…</translation>
    </message>
    <message>
        <source>Contours: %1   Points: %2   Radicals: %3</source>
        <translation>轮廓：%1   点：%2   字根：%3</translation>
    </message>
    <message>
        <source>Tools &amp;Palette</source>
        <translation>工具箱(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation>工具栏(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>网格(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>编号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Handles</source>
        <translation>控制点(&amp;H)</translation>
    </message>
    <message>
        <source>Fa&amp;ce Frame (字面)</source>
        <translation>字面框(&amp;C)</translation>
    </message>
    <message>
        <source>米 Gri&amp;d</source>
        <translation>米字格(&amp;D)</translation>
    </message>
    <message>
        <source>Nine S&amp;quares</source>
        <translation>九宫格(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Picture and Reference Font</source>
        <translation>图片和参考字体(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Snapping</source>
        <translation>吸附(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <translation>指针(&amp;P)</translation>
    </message>
    <message>
        <source>Ma&amp;gnifier</source>
        <translation>放大镜(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>直线(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Bézier</source>
        <translation>贝塞尔曲线(&amp;B)</translation>
    </message>
    <message>
        <source>Pe&amp;n</source>
        <translation>钢笔(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>矩形(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation>椭圆(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Knife</source>
        <translation>刻刀(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>测量(&amp;M)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Windows Side &amp;by Side</source>
        <translation>并排显示窗口(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Reference Font…</source>
        <translation>参考字体(&amp;R)…</translation>
    </message>
    <message>
        <source>Remo&amp;ve Reference Font</source>
        <translation>移除参考字体(&amp;V)</translation>
    </message>
    <message>
        <source>Welcome to Zigen</source>
        <translation>欢迎使用 Zigen</translation>
    </message>
    <message>
        <source>Draw a radical once, compose characters from it, and export a hinted TrueType font.</source>
        <translation>字根只需画一次，用它组字，再导出带微调的 TrueType 字体。</translation>
    </message>
    <message>
        <source>Or drop a project or a font on this window.</source>
        <translation>也可以把项目或字体拖到此窗口。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>Projects that you open are listed here.</source>
        <translation>您打开过的项目会列在这里。</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>变体</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2%</translation>
    </message>
    <message>
        <source>File ▸ Recover from a Backup can make a new project from a backup, or from whatever can still be read of this one.</source>
        <translation>“文件 ▸ 从备份恢复”可以用备份，或用本项目中仍能读出的内容，建立一个新项目。</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</source>
        <translation>图片 (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</translation>
    </message>
    <message>
        <source>The file was read.</source>
        <translation>已读取文件。</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>列(&amp;C)：</translation>
    </message>
    <message>
        <source>Every character in the file</source>
        <translation>文件中的全部字符</translation>
    </message>
    <message>
        <source>The file is a table. Choose the column that has the characters.</source>
        <translation>此文件是表格。请选择字符所在的列。</translation>
    </message>
    <message>
        <source>The copy was saved.</source>
        <translation>已保存副本。</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Glyphs to look at</source>
        <translation>需要查看的字形</translation>
    </message>
    <message>
        <source>Double-click a glyph to open it.</source>
        <translation>双击字形即可打开。</translation>
    </message>
    <message>
        <source>&amp;Select These Glyphs</source>
        <translation>选中这些字形(&amp;S)</translation>
    </message>
    <message>
        <source>“%1” is a TIFF file, and Qt’s plug-in for those is not installed.</source>
        <translation>“%1”是 TIFF 文件，但未安装相应的 Qt 插件。</translation>
    </message>
    <message>
        <source>“%1” is cut short. Copy or save it again.</source>
        <translation>“%1”不完整。请重新复制或保存。</translation>
    </message>
    <message>
        <source>“%1” has more than %2 million pixels.</source>
        <translation>“%1”超过 %2 百万像素。</translation>
    </message>
    <message>
        <source>Once it is drawn</source>
        <translation>绘制后导出</translation>
    </message>
    <message>
        <source>Even if blank</source>
        <translation>空白也导出</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>不导出</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>竖排字形</translation>
    </message>
    <message>
        <source>Used by its name</source>
        <translation>按名称使用</translation>
    </message>
    <message>
        <source>The project was opened.</source>
        <translation>已打开项目。</translation>
    </message>
    <message>
        <source>The pasted radicals take this glyph’s stroke widths.</source>
        <translation>粘贴的字根采用此字形的笔画宽度。</translation>
    </message>
    <message>
        <source>Fonts, sources and proofs (%1)</source>
        <translation>字体、源文件和样张 (%1)</translation>
    </message>
    <message>
        <source>Each character gets a glyph. A name alone makes a glyph without a character, such as a variant of a radical.</source>
        <translation>每个字符得到一个字形。只填名称则建立没有字符的字形，如字根的某个变体。</translation>
    </message>
    <message>
        <source>Projects and fonts (%1)</source>
        <translation>项目和字体 (%1)</translation>
    </message>
    <message>
        <source>Changes go to this character alone.</source>
        <translation>修改只作用于这个字。</translation>
    </message>
    <message>
        <source>Changes go to the form that this character has most of, and so to its users.</source>
        <translation>修改作用于这个字用得最多的形态，因而作用于该形态的使用者。</translation>
    </message>
    <message>
        <source>Changes go to the radical’s drawing, and so to every user.</source>
        <translation>修改作用于字根的原图，因而作用于所有使用者。</translation>
    </message>
    <message>
        <source>Leave the radical (Esc)</source>
        <translation>退出字根（Esc）</translation>
    </message>
    <message>
        <source>This character</source>
        <translation>仅此字</translation>
    </message>
    <message>
        <source>Form “%1”</source>
        <translation>形态“%1”</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形态</translation>
    </message>
    <message>
        <source>All %L1 users</source>
        <translation>全部 %L1 字</translation>
    </message>
    <message>
        <source>&amp;Leave Out or Take In</source>
        <translation>排除或纳入(&amp;L)</translation>
    </message>
    <message>
        <source>Ink that would go is shown in colour.</source>
        <translation>将被去掉的墨迹以彩色显示。</translation>
    </message>
    <message>
        <source>The end is taken from the radical’s drawing. Redraw it for all users first.</source>
        <translation>笔端取自字根的原图。请先对所有使用者重画它。</translation>
    </message>
    <message>
        <source>Replace End</source>
        <translation>替换笔端</translation>
    </message>
    <message>
        <source>&amp;End:</source>
        <translation>笔端(&amp;E)：</translation>
    </message>
    <message>
        <source>Where the stroke starts</source>
        <translation>起笔处</translation>
    </message>
    <message>
        <source>Where the stroke finishes</source>
        <translation>收笔处</translation>
    </message>
    <message>
        <source>Strokes of this type get the new end if theirs is within the tolerance of the old one. You see them first.</source>
        <translation>同类笔画的笔端若与旧笔端相差在容差之内，就换成新笔端。您可以先预览。</translation>
    </message>
    <message>
        <source>No other stroke has such an end. Only strokes that are contours of their own are found, as after Find Radicals or Split into Strokes.</source>
        <translation>没有其他笔画有这样的笔端。只能找到自成轮廓的笔画，例如经过“查找字根”或“拆成笔画”之后的笔画。</translation>
    </message>
    <message>
        <source>Glyphs with such an end: %L1.</source>
        <translation>有这种笔端的字形：%L1。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Doubtful characters (%L1)</source>
        <translation>存疑的字（%L1）</translation>
    </message>
    <message>
        <source>All radicals (%L1)</source>
        <translation>全部字根（%L1）</translation>
    </message>
    <message>
        <source>Click a part to keep the character’s own strokes there.</source>
        <translation>单击一个部件，可在该处保留字原有的笔画。</translation>
    </message>
    <message>
        <source>Go on &amp;sharing the radicals inside it</source>
        <translation>继续共用其中的字根(&amp;S)</translation>
    </message>
    <message>
        <source>Choose the one to keep. It is bent to the shapes of the others, and those that are not characters are deleted.</source>
        <translation>请选择要保留的一个。它会变形以贴合其余各个的形状，其余不是字符的将被删除。</translation>
    </message>
    <message>
        <source>The glyphs that change most come first.</source>
        <translation>变化最大的字形排在最前。</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on is not edited in place. Turn that off, or choose Open Radical.</source>
        <translation>开启了“保持粗细”的字根不能原位编辑。请将其关闭，或选择“打开字根”。</translation>
    </message>
    <message>
        <source>Select a radical in a character to blend its forms.</source>
        <translation>在字中选择一个字根，即可混合它的形态。</translation>
    </message>
    <message>
        <source>Make Form…</source>
        <translation>生成形态…</translation>
    </message>
    <message>
        <source>Offers the radical’s shape in this character to its other users.</source>
        <translation>把字根在这个字中的形状提供给其他使用者。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Takes back this character’s own blend and offsets.</source>
        <translation>撤去这个字自己的混合量和偏移。</translation>
    </message>
    <message>
        <source>Turn Keep Weight off to blend this radical’s forms.</source>
        <translation>关闭“保持粗细”才能混合此字根的形态。</translation>
    </message>
    <message>
        <source>%1 has no forms. Adjust it here, and make one.</source>
        <translation>%1 没有形态。可在此调整它，再生成一个。</translation>
    </message>
    <message>
        <source>%1 has no forms. Enter it to reach those of its parts.</source>
        <translation>%1 没有形态。进入它即可使用其部件的形态。</translation>
    </message>
    <message>
        <source>%1, with offsets of its own here</source>
        <translation>%1，在此另有自己的偏移</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>重命名(&amp;R)…</translation>
    </message>
    <message>
        <source>Delete Form</source>
        <translation>删除形态</translation>
    </message>
    <message>
        <source>Blend Forms</source>
        <translation>混合形态</translation>
    </message>
    <message>
        <source>Rename Form</source>
        <translation>重命名形态</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Make Form</source>
        <translation>生成形态</translation>
    </message>
    <message>
        <source>Reset Adjustment</source>
        <translation>重置调整</translation>
    </message>
    <message>
        <source>The characters that have some of the form “%1”</source>
        <translation>用到形态“%1”的字</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>The characters that have this part here, but do not use %1</source>
        <translation>在此位置有该部件却未使用 %1 的字</translation>
    </message>
    <message>
        <source>This contour is not one stroke. Choose Strokes ▸ Split into Strokes first.</source>
        <translation>此轮廓不是单个笔画。请先选择“笔画 ▸ 拆成笔画”。</translation>
    </message>
    <message>
        <source>Draw Stroke</source>
        <translation>绘制笔画</translation>
    </message>
    <message>
        <source>Change Stroke Width</source>
        <translation>更改笔画粗细</translation>
    </message>
    <message>
        <source>Move Stroke</source>
        <translation>移动笔画</translation>
    </message>
    <message>
        <source>Changes
%L1</source>
        <translation>影响
%L1</translation>
    </message>
    <message>
        <source>The characters that an edit here changes</source>
        <translation>在此编辑会改变的字</translation>
    </message>
    <message>
        <source>Its parts
by %L1
more</source>
        <translation>其部件
另有 %L1
字共用</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>形态</translation>
    </message>
    <message>
        <source>Edit in &amp;Place</source>
        <translation>原位编辑(&amp;P)</translation>
    </message>
    <message>
        <source>Ble&amp;nd Forms</source>
        <translation>混合形态(&amp;N)</translation>
    </message>
    <message>
        <source>Sc&amp;aling Keeps Strokes</source>
        <translation>缩放时保持笔画(&amp;A)</translation>
    </message>
    <message>
        <source>Drag from where the stroke starts to where it finishes. Esc stops drawing.</source>
        <translation>从起笔处拖到收笔处。按 Esc 停止绘制。</translation>
    </message>
    <message>
        <source>&amp;Draw Stroke</source>
        <translation>绘制笔画(&amp;D)</translation>
    </message>
    <message>
        <source>Replace &amp;End…</source>
        <translation>替换笔端(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Stroke</source>
        <translation>笔画(&amp;S)</translation>
    </message>
    <message>
        <source>With accepted</source>
        <translation>包括已接受的</translation>
    </message>
    <message>
        <source>Shared parts</source>
        <translation>共用的部件</translation>
    </message>
    <message>
        <source>Not made</source>
        <translation>未生成</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已接受</translation>
    </message>
    <message>
        <source>Needs Work</source>
        <translation>待修改</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Edit Part</source>
        <translation>编辑部件</translation>
    </message>
    <message>
        <source>All drafts (%L1)</source>
        <translation>全部草稿（%L1）</translation>
    </message>
    <message>
        <source>%1, built (%L2)</source>
        <translation>%1，拼成（%L2）</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1（%L2）</translation>
    </message>
    <message>
        <source>Accepted: %L1. Needing work: %L2. Waiting: %L3.</source>
        <translation>已接受：%L1。待修改：%L2。待审阅：%L3。</translation>
    </message>
    <message>
        <source>1 to 5 swap. P chooses a part, and Ctrl with an arrow nudges it.</source>
        <translation>1 至 5 更换候选。P 选择部件，Ctrl 加方向键微调。</translation>
    </message>
    <message>
        <source>Mark Drafts</source>
        <translation>标记草稿</translation>
    </message>
    <message>
        <source>You have not seen %L1 of these drafts. Once accepted, they are copied as your own drawings are. Accept them?</source>
        <translation>这些草稿中有 %L1 个你还没有看过。接受后，它们会像你亲手画的字一样被取用。要接受吗？</translation>
    </message>
    <message>
        <source>Nudge Part</source>
        <translation>微调部件</translation>
    </message>
    <message>
        <source>Parts Written in Two Ways</source>
        <translation>有两种写法的部件</translation>
    </message>
    <message>
        <source>As the guide writes it</source>
        <translation>与参照字体写法相同</translation>
    </message>
    <message>
        <source>In another way</source>
        <translation>另一种写法</translation>
    </message>
    <message>
        <source>Write All Like These</source>
        <translation>全部改为这种写法</translation>
    </message>
    <message>
        <source>Unify Part</source>
        <translation>统一部件</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>以下字形无法更改。</translation>
    </message>
    <message>
        <source>No part is written in two ways.</source>
        <translation>没有部件存在两种写法。</translation>
    </message>
    <message>
        <source>With the guide</source>
        <translation>对照参照字体</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>同时与参照字体比较笔画。</translation>
    </message>
    <message>
        <source>The draft, its guide and its relatives</source>
        <translation>草稿、参照字形及相关的字</translation>
    </message>
    <message>
        <source>System font</source>
        <translation>系统字体</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>已画</translation>
    </message>
    <message>
        <source>The nearest installed font</source>
        <translation>最接近的已安装字体</translation>
    </message>
    <message>
        <source>None: go by the descriptions</source>
        <translation>无：依据结构描述</translation>
    </message>
    <message>
        <source>Another font file…</source>
        <translation>其他字体文件…</translation>
    </message>
    <message>
        <source>Parts Written in &amp;Two Ways…</source>
        <translation>有两种写法的部件(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Guide:</source>
        <translation>参照字体(&amp;G)：</translation>
    </message>
    <message>
        <source>Improve Drafts</source>
        <translation>改进草稿</translation>
    </message>
    <message>
        <source>Guide font</source>
        <translation>参照字体</translation>
    </message>
    <message>
        <source>Make Compatible</source>
        <translation>使之兼容</translation>
    </message>
    <message>
        <source>The masters are compatible already.</source>
        <translation>各母版已经兼容。</translation>
    </message>
    <message>
        <source>Add Shape Here</source>
        <translation>在此添加形状</translation>
    </message>
    <message>
        <source>Remove Shape Here</source>
        <translation>移除此处的形状</translation>
    </message>
    <message>
        <source>Remove Master</source>
        <translation>移除母版</translation>
    </message>
    <message>
        <source>“%1” is removed, with its shapes. Undo brings it back.</source>
        <translation>“%1”及其形状已移除。撤销可以恢复。</translation>
    </message>
    <message>
        <source>%1 alone</source>
        <translation>仅 %1</translation>
    </message>
    <message>
        <source>All, as a variable font</source>
        <translation>全部，作为可变字体</translation>
    </message>
    <message>
        <source>Each named instance, in a folder</source>
        <translation>每个命名实例，放入文件夹</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>母版</translation>
    </message>
    <message>
        <source>&amp;Masters:</source>
        <translation>母版(&amp;M)：</translation>
    </message>
    <message>
        <source>Shapes &amp;from:</source>
        <translation>形状来源(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Master:</source>
        <translation>母版(&amp;M)：</translation>
    </message>
    <message>
        <source>Add Master</source>
        <translation>添加母版</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>位置(&amp;P)：</translation>
    </message>
    <message>
        <source>A value for each axis. The weight, wght, is 400 in a regular and 700 in a bold.</source>
        <translation>每个轴一个值。字重 wght 在常规体中是 400，在粗体中是 700。</translation>
    </message>
    <message>
        <source>The shapes of another font are made compatible, and both keep their look. Without one, draw a few characters, and let Draft Weight make the rest.</source>
        <translation>另一字体的形状会变得兼容，两者外观都不变。如果没有，就先画几个字，再用“起草字重”生成其余的。</translation>
    </message>
    <message>
        <source>Take Shapes from a Font</source>
        <translation>从字体取得形状</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>They replace the master’s own shapes of those characters.</source>
        <translation>它们将替换该母版中这些字原有的形状。</translation>
    </message>
    <message>
        <source>Choose the font to take the shapes from.</source>
        <translation>请选择要从中取得形状的字体。</translation>
    </message>
    <message>
        <source>Draft Weight</source>
        <translation>起草字重</translation>
    </message>
    <message>
        <source>As in the samples</source>
        <translation>与样本相同</translation>
    </message>
    <message>
        <source>&amp;Horizontal strokes:</source>
        <translation>横画(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Vertical strokes:</source>
        <translation>竖画(&amp;V)：</translation>
    </message>
    <message>
        <source>The master’s own ideographs are the samples. What it lacks is drafted from “%1”, and so are the drafts that you have not changed.</source>
        <translation>该母版自己的汉字就是样本。它缺少的字形，以及您未改动的草稿，将根据“%1”起草。</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>家族(&amp;F)</translation>
    </message>
    <message>
        <source>What lies between the masters cannot be edited. Choose a master, or Add Shape Here in the Family menu.</source>
        <translation>母版之间的形状不能编辑。请选择一个母版，或使用“家族”菜单中的“在此添加形状”。</translation>
    </message>
    <message>
        <source>%1: not compatible</source>
        <translation>%1：不兼容</translation>
    </message>
    <message>
        <source>%1: no shape of its own</source>
        <translation>%1：没有自己的形状</translation>
    </message>
    <message>
        <source>Incompatible</source>
        <translation>不兼容</translation>
    </message>
    <message>
        <source>Lacking in a master</source>
        <translation>某个母版缺少</translation>
    </message>
    <message>
        <source>The font has one master. Add another in the Family menu.</source>
        <translation>字体只有一个母版。可在“家族”菜单中添加。</translation>
    </message>
    <message>
        <source>“%1” has no shape of it yet.</source>
        <translation>“%1”还没有它的形状。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>轴</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>映射</translation>
    </message>
    <message>
        <source>Pairs of a user’s value and the value in which the shapes change evenly, as in 400=80 500=96 700=140.</source>
        <translation>成对给出用户值和使形状均匀变化的值，如 400=80 500=96 700=140。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Named instances</source>
        <translation>命名实例</translation>
    </message>
    <message>
        <source>&amp;Next Master</source>
        <translation>下一个母版(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Master</source>
        <translation>上一个母版(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Add Master…</source>
        <translation>添加母版(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Take Shapes from a Font…</source>
        <translation>从字体取得形状(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Draft Weight…</source>
        <translation>起草字重(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Remove Master</source>
        <translation>移除母版(&amp;R)</translation>
    </message>
    <message>
        <source>Make &amp;Compatible</source>
        <translation>使之兼容(&amp;C)</translation>
    </message>
    <message>
        <source>Add Shape &amp;Here</source>
        <translation>在此添加形状(&amp;H)</translation>
    </message>
    <message>
        <source>Remove &amp;Shape Here</source>
        <translation>移除此处的形状(&amp;S)</translation>
    </message>
    <message>
        <source>Fa&amp;mily</source>
        <translation>家族(&amp;M)</translation>
    </message>
    <message>
        <source>Ot&amp;her Masters</source>
        <translation>其他母版(&amp;H)</translation>
    </message>
    <message>
        <source>The imported font has these features too: %1. Use the new ones in their place? The imported ones come back if you delete the new.</source>
        <translation>导入的字体也有这些特性：%1。要用新的取代它们吗？删除新的之后，导入的会恢复。</translation>
    </message>
    <message>
        <source>Make Vertical Forms</source>
        <translation>生成竖排字形</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>已生成竖排字形并标为待审：%L1 个。</translation>
    </message>
    <message>
        <source>Add Variant</source>
        <translation>添加异体</translation>
    </message>
    <message>
        <source>Generate Features</source>
        <translation>生成特性</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>First make the missing &amp;vertical forms</source>
        <translation>先生成缺少的竖排字形(&amp;V)</translation>
    </message>
    <message>
        <source>They are worked out from the ink, and written into the feature file for you to edit. One that the file has already is replaced if you tick it.</source>
        <translation>它们根据墨迹算出，并写入特性文件供您编辑。勾选文件中已有的特性会将其取代。</translation>
    </message>
    <message>
        <source>Load Features</source>
        <translation>载入特性</translation>
    </message>
    <message>
        <source>Feature files (*.fea)</source>
        <translation>特性文件 (*.fea)</translation>
    </message>
    <message>
        <source>Add Anchor</source>
        <translation>添加锚点</translation>
    </message>
    <message>
        <source>A mark’s “_top” goes onto the “top” of the glyph before it.</source>
        <translation>附加符号的“_top”会对准前一字形的“top”。</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特性</translation>
    </message>
    <message>
        <source>Write OpenType features here, or choose Generate. Kerning and anchors need none.</source>
        <translation>在此编写 OpenType 特性，或选择“生成”。字偶距和锚点无需编写。</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>生成…</translation>
    </message>
    <message>
        <source>Edit Features</source>
        <translation>编辑特性</translation>
    </message>
    <message>
        <source>No faults. Features: %L1.</source>
        <translation>没有错误。特性：%L1 个。</translation>
    </message>
    <message>
        <source>Imported features: %1.</source>
        <translation>导入的特性：%1。</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>锚点</translation>
    </message>
    <message>
        <source>The language that the text is in</source>
        <translation>文本所用的语言</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Type a line above. Drag a glyph to kern it, and a blue tab to change a side bearing.</source>
        <translation>在上方输入一行文字。拖动字形可调整字偶距，拖动蓝色标签可改变边距。</translation>
    </message>
    <message>
        <source>These two only</source>
        <translation>仅这两个</translation>
    </message>
    <message>
        <source>Type text, or /name for a glyph</source>
        <translation>输入文本，或用 /名称 指定字形</translation>
    </message>
    <message>
        <source>Kerning</source>
        <translation>字偶距</translation>
    </message>
    <message>
        <source>First’s group</source>
        <translation>前者的组</translation>
    </message>
    <message>
        <source>Glyphs that end as the first of the pair does, and share its kerning</source>
        <translation>结尾与前一字形相同、共用其字偶距的字形</translation>
    </message>
    <message>
        <source>Second’s group</source>
        <translation>后者的组</translation>
    </message>
    <message>
        <source>Glyphs that start as the chosen one does, and share its kerning</source>
        <translation>开头与所选字形相同、共用其字偶距的字形</translation>
    </message>
    <message>
        <source>Kerns this pair apart from its groups.</source>
        <translation>不随所在的组，单独调整这一对。</translation>
    </message>
    <message>
        <source>Kern</source>
        <translation>调整字偶距</translation>
    </message>
    <message>
        <source>Change Side Bearing</source>
        <translation>改变边距</translation>
    </message>
    <message>
        <source>Set Kerning Group</source>
        <translation>设置字偶距组</translation>
    </message>
    <message>
        <source>Open a character to see its regional forms and other variants.</source>
        <translation>打开一个字符，查看其地区字形和其他异体。</translation>
    </message>
    <message>
        <source>Stylistic Set</source>
        <translation>风格集</translation>
    </message>
    <message>
        <source>Adding one copies the character and writes its rule. A double-click opens one.</source>
        <translation>添加时会复制该字符并写入规则。双击可打开。</translation>
    </message>
    <message>
        <source>No Colour</source>
        <translation>无颜色</translation>
    </message>
    <message>
        <source>Set Colour</source>
        <translation>设置颜色</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>颜色(&amp;O)</translation>
    </message>
    <message>
        <source>Import a UFO, a Glyphs Package or a Folder of Drawings</source>
        <translation>导入 UFO、Glyphs 包或图稿文件夹</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>排版(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Spacing and Kerning</source>
        <translation>间距与字偶距(&amp;S)</translation>
    </message>
    <message>
        <source>Add &amp;Anchor…</source>
        <translation>添加锚点(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Variants of the Character</source>
        <translation>字符的异体(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Make Vertical Forms</source>
        <translation>生成竖排字形(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Features</source>
        <translation>特性(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Generate Features…</source>
        <translation>生成特性(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Load Features…</source>
        <translation>载入特性(&amp;L)…</translation>
    </message>
    <message>
        <source>Side before</source>
        <translation>前边距</translation>
    </message>
    <message>
        <source>Side after</source>
        <translation>后边距</translation>
    </message>
    <message>
        <source>Draw it with a tool on the left, or choose Compose ▸ Show Candidates.</source>
        <translation>用左侧的工具绘制，或选择“组字 ▸ 显示候选”。</translation>
    </message>
    <message>
        <source>Find a Command</source>
        <translation>查找命令</translation>
    </message>
    <message>
        <source>Type some words of its name</source>
        <translation>输入命令名称中的词</translation>
    </message>
    <message>
        <source>No command has all of those words.</source>
        <translation>没有命令包含所有这些词。</translation>
    </message>
    <message>
        <source>Wheel, or pinch</source>
        <translation>滚轮或双指捏合</translation>
    </message>
    <message>
        <source>Edit a neighbour in the line</source>
        <translation>编辑行中的邻字</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>新按键</translation>
    </message>
    <message>
        <source>To change a key, click its command and press the new one.</source>
        <translation>要更改按键，请单击命令，再按下新按键。</translation>
    </message>
    <message>
        <source>That key cannot be given to a command.</source>
        <translation>这个按键不能分配给命令。</translation>
    </message>
    <message>
        <source>“%1” had that key, and has lost it.</source>
        <translation>该按键原属“%1”，现已取消。</translation>
    </message>
    <message>
        <source>No Key</source>
        <translation>不设按键</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>&amp;Draw from nothing, with ready strokes</source>
        <translation>用现成的笔画从零画起(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bring drawings or scans</source>
        <translation>导入图稿或扫描件(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Extend a font that lacks characters</source>
        <translation>为缺字的字体补字(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Strokes:</source>
        <translation>笔画(&amp;S)：</translation>
    </message>
    <message>
        <source>Gothic (黑体)</source>
        <translation>黑体</translation>
    </message>
    <message>
        <source>Rounded (圆体)</source>
        <translation>圆体</translation>
    </message>
    <message>
        <source>Song (宋体)</source>
        <translation>宋体</translation>
    </message>
    <message>
        <source>F&amp;rom:</source>
        <translation>来源(&amp;R)：</translation>
    </message>
    <message>
        <source>Choose a folder of SVG files or pictures, each named after its character, as 永.png. Each is scaled to the face frame.</source>
        <translation>选择存放 SVG 文件或图片的文件夹，每个文件以其字符命名，如 永.png。每个字都会缩放到字面框。</translation>
    </message>
    <message>
        <source>Choose a font, a UFO or a Glyphs file. You will see which characters it lacks.</source>
        <translation>选择字体、UFO 或 Glyphs 文件。随后会显示它缺哪些字。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Put Behind the Open Character</source>
        <translation>衬在当前字的后面</translation>
    </message>
    <message>
        <source>Show All in the Grid</source>
        <translation>在字形表中全部显示</translation>
    </message>
    <message>
        <source>No glyph matches. Clear the search, or choose All glyphs.</source>
        <translation>没有匹配的字形。请清除搜索，或选择“所有字形”。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>Sort the ideographs, with those farthest from the font’s usual first</source>
        <translation>为汉字排序，与字体常态差距最大的在前</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>原有顺序</translation>
    </message>
    <message>
        <source>Outliers: %1</source>
        <translation>异常优先：%1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Bring Back What Was Dismissed</source>
        <translation>恢复已忽略的问题</translation>
    </message>
    <message>
        <source>Never report this in these glyphs again</source>
        <translation>不再对这些字形报告此问题</translation>
    </message>
    <message>
        <source>Fix (%L1)</source>
        <translation>修复（%L1）</translation>
    </message>
    <message>
        <source>Choose a row to see why it matters.</source>
        <translation>选择一行，查看它有什么影响。</translation>
    </message>
    <message>
        <source>Nothing was found that is sure to show in text.</source>
        <translation>没有发现必定会在正文中显现的问题。</translation>
    </message>
    <message>
        <source>Show in the Grid</source>
        <translation>在字形表中显示</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>打开 %1</translation>
    </message>
    <message>
        <source>Open an empty character or a draft to see the ways to compose it. For many at once, choose Compose ▸ Compose Characters.</source>
        <translation>打开空字或草稿，即可看到它的各种组法。要一次组很多字，请选择“组字 ▸ 批量组字”。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺字</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Close the Others</source>
        <translation>关闭其他</translation>
    </message>
    <message>
        <source>&amp;Help on This Panel</source>
        <translation>此面板的帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual and Tutorials</source>
        <translation>手册与教程(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>查找命令(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>快捷键(&amp;S)…</translation>
    </message>
    <message>
        <source>Relatives</source>
        <translation>同部件</translation>
    </message>
    <message>
        <source>Characters that share a part with this one. A click puts one behind it.</source>
        <translation>与此字有相同部件的字。单击可衬在它的后面。</translation>
    </message>
    <message>
        <source>Type a line, to draw this character among its neighbours</source>
        <translation>输入一行字，在上下文中绘制此字</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一步：%1</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字库</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>微调</translation>
    </message>
    <message>
        <source>Hide All Panels</source>
        <translation>隐藏所有面板</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Help on %1</source>
        <translation>“%1”的帮助</translation>
    </message>
    <message>
        <source>Hide This Panel</source>
        <translation>隐藏此面板</translation>
    </message>
    <message>
        <source>Si&amp;ze, Balance and Greyness</source>
        <translation>字面、重心与灰度(&amp;Z)</translation>
    </message>
    <message>
        <source>Type a &amp;Line</source>
        <translation>输入一行字(&amp;L)</translation>
    </message>
    <message>
        <source>Previous in the Line</source>
        <translation>行中的上一字</translation>
    </message>
    <message>
        <source>Next in the Line</source>
        <translation>行中的下一字</translation>
    </message>
    <message>
        <source>In “%1” they are %2 and %3 units wide.</source>
        <translation>在“%1”中，它们的宽度是 %2 和 %3 单位。</translation>
    </message>
    <message>
        <source>The features were generated.</source>
        <translation>已生成特性。</translation>
    </message>
    <message>
        <source>Add Punctuation</source>
        <translation>添加标点</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>已绘制标点并标为待审：%L1 个。</translation>
    </message>
    <message>
        <source>First draw the missing &amp;punctuation</source>
        <translation>先绘制缺少的标点(&amp;P)</translation>
    </message>
    <message>
        <source>Add &amp;Punctuation</source>
        <translation>添加标点(&amp;P)</translation>
    </message>
    <message>
        <source>None yet. Draw one that shares a part.</source>
        <translation>还没有。请画一个有相同部件的字。</translation>
    </message>
    <message>
        <source>In E&amp;nglish:</source>
        <translation>英文名(&amp;N)：</translation>
    </message>
    <message>
        <source>The font’s files are named after this.</source>
        <translation>字体的文件以此命名。</translation>
    </message>
</context>
</TS>
