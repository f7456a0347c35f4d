<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW">
<context>
    <name>zigen::Message</name>
    <message>
        <source>The project&apos;s analysis settings are not a JSON object.</source>
        <translation>專案的分析設定不是 JSON 物件。</translation>
    </message>
    <message>
        <source>The threshold “%1” is out of range.</source>
        <translation>閾值「%1」超出範圍。</translation>
    </message>
    <message>
        <source>The serif needs a name that no other has.</source>
        <translation>襯線需要一個不重複的名稱。</translation>
    </message>
    <message>
        <source>Measuring strokes</source>
        <translation>正在測量筆畫</translation>
    </message>
    <message>
        <source>A stroke width must be above zero.</source>
        <translation>筆畫寬度必須大於零。</translation>
    </message>
    <message>
        <source>Regularizing</source>
        <translation>正在規整</translation>
    </message>
    <message>
        <source>Updating glyphs</source>
        <translation>正在更新字形</translation>
    </message>
    <message>
        <source>“%1” must be two rising numbers.</source>
        <translation>「%1」必須是兩個遞增的數。</translation>
    </message>
    <message>
        <source>“%1” is not a class of point.</source>
        <translation>「%1」不是點的類別。</translation>
    </message>
    <message>
        <source>“count” must be within 0 to %1.</source>
        <translation>「count」必須在 0 到 %1 之間。</translation>
    </message>
    <message>
        <source>A sequence needs a first and a last point.</source>
        <translation>序列需要起點和終點。</translation>
    </message>
    <message>
        <source>It needs a name and a sequence.</source>
        <translation>需要名稱和序列。</translation>
    </message>
    <message>
        <source>The serif “%1” cannot be read. %2</source>
        <translation>無法讀取襯線「%1」。%2</translation>
    </message>
    <message>
        <source>Song bar end</source>
        <translation>明體橫畫收筆</translation>
    </message>
    <message>
        <source>Song shoulder</source>
        <translation>明體折肩</translation>
    </message>
    <message>
        <source>Song stem head</source>
        <translation>明體豎畫起筆</translation>
    </message>
    <message>
        <source>Roman serif</source>
        <translation>羅馬體襯線</translation>
    </message>
    <message>
        <source>Roman half serif</source>
        <translation>羅馬體半襯線</translation>
    </message>
    <message>
        <source>Select the points of one serif: three or more corners or extremes in a row, and not a whole contour.</source>
        <translation>請選擇一個襯線上的點：連續三個以上的角點或極值點，且不是整條輪廓。</translation>
    </message>
    <message>
        <source>Level or upright within</source>
        <translation>水平或垂直的容差</translation>
    </message>
    <message>
        <source>Smallest detail</source>
        <translation>最小細節</translation>
    </message>
    <message>
        <source>A curve is flat within</source>
        <translation>曲線視為平直的容差</translation>
    </message>
    <message>
        <source>Edges are in line within</source>
        <translation>邊緣共線的容差</translation>
    </message>
    <message>
        <source>Longest serif</source>
        <translation>最長襯線</translation>
    </message>
    <message>
        <source>Longest cut at a crossing</source>
        <translation>交叉處的最長切口</translation>
    </message>
    <message>
        <source>Longest cut at a corner</source>
        <translation>轉角處的最長切口</translation>
    </message>
    <message>
        <source>An edge goes on within</source>
        <translation>邊緣延續的容差</translation>
    </message>
    <message>
        <source>Slightest corner</source>
        <translation>最小轉角</translation>
    </message>
    <message>
        <source>Thinnest horizontal</source>
        <translation>最細橫畫</translation>
    </message>
    <message>
        <source>Widest horizontal</source>
        <translation>最粗橫畫</translation>
    </message>
    <message>
        <source>Thinnest vertical</source>
        <translation>最細豎畫</translation>
    </message>
    <message>
        <source>Widest vertical</source>
        <translation>最粗豎畫</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>明體</translation>
    </message>
    <message>
        <source>Song bold</source>
        <translation>粗明體</translation>
    </message>
    <message>
        <source>Gothic</source>
        <translation>黑體</translation>
    </message>
    <message>
        <source>Gothic bold</source>
        <translation>粗黑體</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 個</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>已取消，未作任何更改。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>無法讀取「%1」：%2。</translation>
    </message>
    <message>
        <source>the folder “%1” does not exist</source>
        <translation>資料夾「%1」不存在</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>沒有這個檔案</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>這是一個資料夾</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>沒有權限</translation>
    </message>
    <message>
        <source>the folder “%1” is read-only</source>
        <translation>資料夾「%1」是只讀的</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>檔案是只讀的</translation>
    </message>
    <message>
        <source>it is larger than the limit of %L1 MB</source>
        <translation>超過了 %L1 MB 的上限</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>無法寫入「%1」：%2。</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>磁碟已滿</translation>
    </message>
    <message>
        <source>it is a file, and a folder is needed</source>
        <translation>這是一個檔案，而需要的是資料夾</translation>
    </message>
    <message>
        <source>“%1” is not text in UTF-8, UTF-16, GB 18030, Big5 or Shift JIS. Save it in UTF-8, or name its encoding with --encoding.</source>
        <translation>「%1」不是 UTF-8、UTF-16、GB 18030、Big5 或 Shift JIS 文字。請存為 UTF-8，或用 --encoding 指定編碼。</translation>
    </message>
    <message>
        <source>The encoding of “%1” is ambiguous: it may be %2. Say which with --encoding.</source>
        <translation>無法確定「%1」的編碼：可能是 %2。請用 --encoding 指定。</translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try UTF-8, GB18030, Big5 or Shift_JIS.</source>
        <translation>沒有「%1」這種編碼。請試試 UTF-8、GB18030、Big5 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>“%1” is not text in %2.</source>
        <translation>「%1」不是 %2 文字。</translation>
    </message>
    <message>
        <source>It declares entities, which are not expanded.</source>
        <translation>其中定義了實體，實體不會被展開。</translation>
    </message>
    <message>
        <source>It is too large, or nested too deeply.</source>
        <translation>檔案過大或巢狀過深。</translation>
    </message>
    <message>
        <source>Cannot read “%1”, at line %2: %3</source>
        <translation>無法讀取「%1」，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1 is the glyph %2, at %3.</source>
        <translation>%1 即字形 %2，比例為 %3。</translation>
    </message>
    <message>
        <source>%1 is from the same position in %2, at %3.</source>
        <translation>%1 取自 %2 的相同位置，比例為 %3。</translation>
    </message>
    <message>
        <source>%1 is from another position in %2, at %3.</source>
        <translation>%1 取自 %2 的其他位置，比例為 %3。</translation>
    </message>
    <message>
        <source>It was hard to tell from the rest of that glyph.</source>
        <translation>它與該字形的其餘部分難以區分。</translation>
    </message>
    <message>
        <source>The proportions follow examples with these parts: %1.</source>
        <translation>比例參照含有這些部件的字例：%1。</translation>
    </message>
    <message>
        <source>No example has these parts, so the proportions follow stroke density.</source>
        <translation>沒有含這些部件的字例，比例按筆畫密度確定。</translation>
    </message>
    <message>
        <source>The parts may collide.</source>
        <translation>部件可能相撞。</translation>
    </message>
    <message>
        <source>%1 was not found in %2.</source>
        <translation>在 %2 中沒有找到 %1。</translation>
    </message>
    <message>
        <source>Composing</source>
        <translation>正在組字</translation>
    </message>
    <message>
        <source>Writing drafts</source>
        <translation>正在寫入草稿</translation>
    </message>
    <message>
        <source>%1 is drawn already.</source>
        <translation>%1 已經畫好。</translation>
    </message>
    <message>
        <source>%1 is a draft that you have changed or used.</source>
        <translation>%1 是您修改或使用過的草稿。</translation>
    </message>
    <message>
        <source>%1 is too unsure, at %2%.</source>
        <translation>%1 的可信度太低，僅為 %2%。</translation>
    </message>
    <message>
        <source>%1 has no parts to be made of.</source>
        <translation>%1 沒有可用來組字的部件。</translation>
    </message>
    <message>
        <source>%1 lacks %2.</source>
        <translation>%1 缺少 %2。</translation>
    </message>
    <message>
        <source>Composed: %L1.</source>
        <translation>已組字：%L1。</translation>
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
        <translation>已經畫好：%L1。</translation>
    </message>
    <message>
        <source>Measuring parts</source>
        <translation>正在測量部件</translation>
    </message>
    <message>
        <source>Learning proportions</source>
        <translation>正在學習間架比例</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>正在規劃</translation>
    </message>
    <message>
        <source>Of %L1 characters, %L2 are drawn and %L3 more can be composed.</source>
        <translation>%L1 個字中，已畫好 %L2 個，另有 %L3 個可以組出。</translation>
    </message>
    <message>
        <source>Draw the next %L1, and %L2 will be left that cannot be.</source>
        <translation>再畫 %L1 個字後，還剩 %L2 個無法組出。</translation>
    </message>
    <message>
        <source>“%1” is not a character, nor a code point such as U+6C49.</source>
        <translation>「%1」既不是字元，也不是 U+6C49 這樣的碼位。</translation>
    </message>
    <message>
        <source>Working on outlines</source>
        <translation>正在處理輪廓</translation>
    </message>
    <message>
        <source>The folder “%1” holds no SVG files and no pictures.</source>
        <translation>資料夾「%1」中沒有 SVG 檔案或圖片。</translation>
    </message>
    <message>
        <source>“%1” is not named after a character, a code point or a glyph, as 永.svg and U+6C38.svg are.</source>
        <translation>「%1」沒有像 永.svg 或 U+6C38.svg 那樣以字元、碼位或字形命名。</translation>
    </message>
    <message>
        <source>“%1” has no paths or shapes that show.</source>
        <translation>「%1」中沒有可見的路徑或形狀。</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>無法讀取「%1」。%2</translation>
    </message>
    <message>
        <source>Reading drawings</source>
        <translation>正在讀取字稿</translation>
    </message>
    <message>
        <source>“%1” is passed over. %2</source>
        <translation>已跳過「%1」。%2</translation>
    </message>
    <message>
        <source>Further notices of this kind: %L1.</source>
        <translation>其他同類提示：%L1。</translation>
    </message>
    <message>
        <source>Writing glyphs</source>
        <translation>正在寫入字形</translation>
    </message>
    <message>
        <source>Open contours have no ink, and are left out of %1.</source>
        <translation>開放輪廓不會填充，已從 %1 中略去。</translation>
    </message>
    <message>
        <source>Check Font has more to say. %1</source>
        <translation>「檢查字型」還發現了以下問題。%1</translation>
    </message>
    <message>
        <source>Converting glyphs</source>
        <translation>正在轉換字形</translation>
    </message>
    <message>
        <source>Writing the font</source>
        <translation>正在寫入字型</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Bytes: %3.</source>
        <translation>已寫入「%1」。字形：%2。位元組：%3。</translation>
    </message>
    <message>
        <source>Radicals save %L1 bytes of outlines.</source>
        <translation>字根節省了 %L1 位元組的輪廓。</translation>
    </message>
    <message>
        <source>Merging glyphs</source>
        <translation>正在合併字形</translation>
    </message>
    <message>
        <source>Glyphs merged: %1. Radicals added: %2.</source>
        <translation>已合併字形：%1。新增字根：%2。</translation>
    </message>
    <message>
        <source>Already drawn, and left as they are: %1.</source>
        <translation>已經畫好，保持不變：%1。</translation>
    </message>
    <message>
        <source>Tracing needs the program Potrace, which is not installed.</source>
        <translation>描摹需要 Potrace 程式，但它尚未安裝。</translation>
    </message>
    <message>
        <source>Potrace failed: %1</source>
        <translation>Potrace 出錯：%1</translation>
    </message>
    <message>
        <source>The picture has nothing dark enough to trace.</source>
        <translation>圖片中沒有足夠深的部分可供描摹。</translation>
    </message>
    <message>
        <source>The table “%1” is damaged.</source>
        <translation>表「%1」已損壞。</translation>
    </message>
    <message>
        <source>Left out: the kerning in “kern” that is not a list of pairs.</source>
        <translation>已略去：「kern」中不是字偶清單的字距調整。</translation>
    </message>
    <message>
        <source>HarfBuzz could not fit it to the exported glyphs.</source>
        <translation>HarfBuzz 無法使它適應匯出的字形。</translation>
    </message>
    <message>
        <source>Left out: the table “%1”. %2</source>
        <translation>已略去：表「%1」。%2</translation>
    </message>
    <message>
        <source>the layout rules</source>
        <translation>排版規則</translation>
    </message>
    <message>
        <source>Cannot export %1: the number %2 is out of TrueType’s range.</source>
        <translation>無法匯出%1：數值 %2 超出 TrueType 的範圍。</translation>
    </message>
    <message>
        <source>the table “%1”</source>
        <translation>表「%1」</translation>
    </message>
    <message>
        <source>the count of the points of %1</source>
        <translation>%1 的點數</translation>
    </message>
    <message>
        <source>The font has none of the characters that were asked for.</source>
        <translation>字型中沒有任何所要的字元。</translation>
    </message>
    <message>
        <source>The font lacks %1.</source>
        <translation>字型缺少 %1。</translation>
    </message>
    <message>
        <source>Left out: regional and optional forms of the chosen characters (%L1).</source>
        <translation>已略去：所選字元的地區字形和可選字形（%L1）。</translation>
    </message>
    <message>
        <source>Reading components</source>
        <translation>正在讀取元件</translation>
    </message>
    <message>
        <source>Reading the font</source>
        <translation>正在讀取字型</translation>
    </message>
    <message>
        <source>“%1” cannot be imported. %2</source>
        <translation>無法匯入「%1」。%2</translation>
    </message>
    <message>
        <source>Reading outlines</source>
        <translation>正在讀取輪廓</translation>
    </message>
    <message>
        <source>The font needs %1 glyphs, and a TrueType file holds at most %2. Export fewer characters.</source>
        <translation>字型需要 %1 個字形，而 TrueType 檔案最多容納 %2 個。請減少匯出的字元。</translation>
    </message>
    <message>
        <source>Arranging radicals</source>
        <translation>正在排列字根</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, the radicals that save least were decomposed. Characters affected: %2.</source>
        <translation>為了不超過 %1 個字形，已分解節省最少的字根。受影響的字元：%2。</translation>
    </message>
    <message>
        <source>The character map was in %1, and is now in Unicode.</source>
        <translation>字元對應表原為 %1，現已轉為 Unicode。</translation>
    </message>
    <message>
        <source>Codes that have no Unicode character of their own: %1. Their glyphs are kept.</source>
        <translation>沒有對應 Unicode 字元的編碼：%1。其字形仍然保留。</translation>
    </message>
    <message>
        <source>“%1” has no glyphs.</source>
        <translation>「%1」沒有字形。</translation>
    </message>
    <message>
        <source>The font has no Unicode character map, so its glyphs have no code points.</source>
        <translation>字型沒有 Unicode 字元對應表，因此字形沒有碼位。</translation>
    </message>
    <message>
        <source>Left out: names in an encoding that cannot be read.</source>
        <translation>已略去：編碼無法識別的名稱。</translation>
    </message>
    <message>
        <source>This is a variable font. Its default instance is imported (%1).</source>
        <translation>這是可變字型。匯入的是其預設實例（%1）。</translation>
    </message>
    <message>
        <source>Left out: the source’s hints (in %1). Export hints the font anew.</source>
        <translation>已略去：原有的微調資訊（位於 %1）。匯出時會重新微調。</translation>
    </message>
    <message>
        <source>Left out: embedded bitmaps (%1).</source>
        <translation>已略去：內嵌點陣（%1）。</translation>
    </message>
    <message>
        <source>Left out: justification and Apple’s layout rules (%1). The glyphs that they use are kept.</source>
        <translation>已略去：兩端對齊規則和 Apple 的排版規則（%1）。它們用到的字形仍然保留。</translation>
    </message>
    <message>
        <source>Left out: variations (%1).</source>
        <translation>已略去：可變設計（%1）。</translation>
    </message>
    <message>
        <source>Left out: colour (%1).</source>
        <translation>已略去：顏色（%1）。</translation>
    </message>
    <message>
        <source>Left out: other tables (%1).</source>
        <translation>已略去：其他表（%1）。</translation>
    </message>
    <message>
        <source>This font puts its strokes together with instructions, so its characters may be in pieces.</source>
        <translation>此字型靠指令拼合筆畫，因此字形可能是散開的。</translation>
    </message>
    <message>
        <source>The table “VORG” of “%1” is cut short.</source>
        <translation>「%1」的「VORG」表不完整。</translation>
    </message>
    <message>
        <source>The 16-bit character map is full, and ends before %1. Only old programs rely on it: the 32-bit map is whole.</source>
        <translation>16 位字元對應表已滿，止於 %1 之前。只有舊程式依賴它，32 位對應表是完整的。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it ends inside its table directory.</source>
        <translation>「%1」不完整：在表目錄中間就結束了。</translation>
    </message>
    <message>
        <source>the table directory</source>
        <translation>表目錄</translation>
    </message>
    <message>
        <source>“%1” is not a font: the file is empty.</source>
        <translation>「%1」不是字型：檔案是空的。</translation>
    </message>
    <message>
        <source>“%1” is not a font: it does not start as a TTF, an OTF, a WOFF or a collection does.</source>
        <translation>「%1」不是字型：開頭不像 TTF、OTF、WOFF 或字型集。</translation>
    </message>
    <message>
        <source>“%1” has no face %2: its faces are numbered 0 to %3.</source>
        <translation>「%1」沒有第 %2 號字型：編號為 0 到 %3。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it has %2 bytes, and its table “%3” runs to byte %4.</source>
        <translation>「%1」不完整：只有 %2 位元組，而表「%3」延伸到第 %4 位元組。</translation>
    </message>
    <message>
        <source>the advance of “%1”</source>
        <translation>「%1」的字寬</translation>
    </message>
    <message>
        <source>Windows cuts the family name “%1” at %2 characters.</source>
        <translation>Windows 會把家族名「%1」截為 %2 個字元。</translation>
    </message>
    <message>
        <source>Glyph names are left out: the font has more than the table “post” can hold.</source>
        <translation>已略去字形名稱：數量超過了「post」表的容量。</translation>
    </message>
    <message>
        <source>Hinting glyphs</source>
        <translation>正在微調字形</translation>
    </message>
    <message>
        <source>“%1” is a damaged web font: it cannot be unpacked.</source>
        <translation>「%1」是已損壞的網頁字型，無法解壓。</translation>
    </message>
    <message>
        <source>The font could not be packed as WOFF2.</source>
        <translation>無法將字型壓縮為 WOFF2。</translation>
    </message>
    <message>
        <source>It has a shape far outside its page.</source>
        <translation>其中有遠在頁面之外的形狀。</translation>
    </message>
    <message>
        <source>The lines in “%1” have no thickness here. To keep it, convert strokes to paths first.</source>
        <translation>「%1」中的線條在這裡沒有粗細。如需保留，請先把描邊轉為路徑。</translation>
    </message>
    <message>
        <source>A list of numbers ends too soon.</source>
        <translation>數字清單過早結束。</translation>
    </message>
    <message>
        <source>“%1” cannot be understood.</source>
        <translation>無法理解「%1」。</translation>
    </message>
    <message>
        <source>A path has more than %L1 curves.</source>
        <translation>有路徑超過了 %L1 條曲線。</translation>
    </message>
    <message>
        <source>It has more than %L1 shapes and curves, or uses itself.</source>
        <translation>形狀和曲線超過 %L1 個，或者參照了自身。</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>這是 XML，但不是 SVG。</translation>
    </message>
    <message>
        <source>Left out of “%1”: %2. Convert it to plain paths first.</source>
        <translation>已從「%1」中略去：%2。請先轉為普通路徑。</translation>
    </message>
    <message>
        <source>“%1” is not a glyph file.</source>
        <translation>「%1」不是字形檔案。</translation>
    </message>
    <message>
        <source>“%1” has a faulty &lt;%2&gt;: “%3”.</source>
        <translation>「%1」中的 &lt;%2&gt; 有誤：「%3」。</translation>
    </message>
    <message>
        <source>%1 has a contour whose points make no curve.</source>
        <translation>%1 中有一條輪廓的點構不成曲線。</translation>
    </message>
    <message>
        <source>“%1” is not a property list.</source>
        <translation>「%1」不是屬性清單。</translation>
    </message>
    <message>
        <source>it is a folder that holds something other than a UFO</source>
        <translation>這個資料夾裡存放的不是 UFO</translation>
    </message>
    <message>
        <source>The imported layout tables are in the UFO for Zigen alone. Other programs see just the vertical forms.</source>
        <translation>UFO 中匯入的排版表僅供 Zigen 使用。其他程式只能看到直排字形。</translation>
    </message>
    <message>
        <source>“%1” leads outside the UFO, and is not read.</source>
        <translation>「%1」指向 UFO 之外，不予讀取。</translation>
    </message>
    <message>
        <source>“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.</source>
        <translation>「%1」不是 UFO 2 或 3：需要 metainfo.plist 和 glyphs/contents.plist。</translation>
    </message>
    <message>
        <source>Reading glyphs</source>
        <translation>正在讀取字形</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>已略去：%1。</translation>
    </message>
    <message>
        <source>Names that were too long or had spaces are now %1.</source>
        <translation>過長或含空格的名稱已改為 %1。</translation>
    </message>
    <message>
        <source>Of two glyphs with one code point, the first keeps it: %1.</source>
        <translation>兩個字形碼位相同時，由前一個保留：%1。</translation>
    </message>
    <message>
        <source>the missing component “%1” of %2</source>
        <translation>%2 中缺失的元件「%1」</translation>
    </message>
    <message>
        <source>The overlap could not be worked out.</source>
        <translation>無法計算重疊部分。</translation>
    </message>
    <message>
        <source>%1 is not a Unicode character.</source>
        <translation>%1 不是 Unicode 字元。</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>範圍 %1 的順序顛倒了。</translation>
    </message>
    <message>
        <source>The list’s ranges have more than %L1 characters.</source>
        <translation>清單中的範圍超過 %L1 個字元。</translation>
    </message>
    <message>
        <source>This system cannot decode %1.</source>
        <translation>此係統無法解碼 %1。</translation>
    </message>
    <message>
        <source>General Standard table</source>
        <translation>通用規範漢字表</translation>
    </message>
    <message>
        <source>There is no character set “%1”. The sets are %2.</source>
        <translation>沒有字元集「%1」。現有字元集：%2。</translation>
    </message>
    <message>
        <source>The description “%1” lacks a part.</source>
        <translation>構字式「%1」缺少部件。</translation>
    </message>
    <message>
        <source>A name in the description “%1” has no end.</source>
        <translation>構字式「%1」中有名稱沒有結尾。</translation>
    </message>
    <message>
        <source>A description may have at most %1 characters.</source>
        <translation>構字式最多 %1 個字元。</translation>
    </message>
    <message>
        <source>The description “%1” has too many parts. It starts with a sign such as ⿰, as in ⿰氵胡.</source>
        <translation>構字式「%1」的部件過多。它應以 ⿰ 之類的符號開頭，如 ⿰氵胡。</translation>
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
        <translation>全包圍</translation>
    </message>
    <message>
        <source>enclosed from above</source>
        <translation>上三包圍</translation>
    </message>
    <message>
        <source>enclosed from below</source>
        <translation>下三包圍</translation>
    </message>
    <message>
        <source>enclosed from the left</source>
        <translation>左三包圍</translation>
    </message>
    <message>
        <source>enclosed from the upper left</source>
        <translation>左上包圍</translation>
    </message>
    <message>
        <source>enclosed from the upper right</source>
        <translation>右上包圍</translation>
    </message>
    <message>
        <source>enclosed from the lower left</source>
        <translation>左下包圍</translation>
    </message>
    <message>
        <source>overlaid</source>
        <translation>鑲嵌</translation>
    </message>
    <message>
        <source>enclosed from the right</source>
        <translation>右三包圍</translation>
    </message>
    <message>
        <source>enclosed from the lower right</source>
        <translation>右下包圍</translation>
    </message>
    <message>
        <source>singleton</source>
        <translation>獨體</translation>
    </message>
    <message>
        <source>Left-right</source>
        <translation>左右結構</translation>
    </message>
    <message>
        <source>Top-bottom</source>
        <translation>上下結構</translation>
    </message>
    <message>
        <source>Enclosed on 2 sides</source>
        <translation>兩面包圍</translation>
    </message>
    <message>
        <source>Enclosed on 3 or 4 sides</source>
        <translation>三面或四面包圍</translation>
    </message>
    <message>
        <source>Singleton</source>
        <translation>獨體字</translation>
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
        <translation>內</translation>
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
        <translation>聲旁</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 不是 %2。</translation>
    </message>
    <message>
        <source>It needs a character or its code point, and a description.</source>
        <translation>需要字元或其碼位，以及構字式。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>“%1” has no descriptions such as “U+97FB 韻 ⿰音員”. %2</source>
        <translation>「%1」中沒有「U+97FB 韻 ⿰音員」這樣的構字式。%2</translation>
    </message>
    <message>
        <source>Lines passed over: %1. %2</source>
        <translation>跳過的行數：%1。%2</translation>
    </message>
    <message>
        <source>The character data in “%1” cannot be read.</source>
        <translation>無法讀取「%1」中的漢字資料。</translation>
    </message>
    <message>
        <source>The character data is not installed at “%1”.</source>
        <translation>漢字資料沒有安裝在「%1」。</translation>
    </message>
    <message>
        <source>Without it Zigen knows no descriptions, Bushou, stroke counts or readings. Build Zigen with npm and sqlite3 installed to get it.</source>
        <translation>沒有它，Zigen 就不知道構字式、部首、筆畫數和讀音。請在裝有 npm 和 sqlite3 的環境中編譯 Zigen。</translation>
    </message>
    <message>
        <source>%1 cannot be a part of itself.</source>
        <translation>%1 不能是自身的部件。</translation>
    </message>
    <message>
        <source>Give the list a name.</source>
        <translation>請給字表起個名稱。</translation>
    </message>
    <message>
        <source>There is a character set named “%1” already.</source>
        <translation>已經有名為「%1」的字元集。</translation>
    </message>
    <message>
        <source>An instruction cannot hold the number %1.</source>
        <translation>指令無法容納數值 %1。</translation>
    </message>
    <message>
        <source>None of the glyphs has that status.</source>
        <translation>沒有字形處於該狀態。</translation>
    </message>
    <message>
        <source>An em of %1 units is not possible: it takes %2 to %3.</source>
        <translation>字身不能是 %1 個單位：應在 %2 到 %3 之間。</translation>
    </message>
    <message>
        <source>%1 cannot be deleted, because it is a radical of %2.</source>
        <translation>無法刪除 %1，因為它是 %2 的字根。</translation>
    </message>
    <message>
        <source>The font has no glyph number %1.</source>
        <translation>字型中沒有第 %1 號字形。</translation>
    </message>
    <message>
        <source>%1 already belongs to %2.</source>
        <translation>%1 已屬於 %2。</translation>
    </message>
    <message>
        <source>The name “%1”</source>
        <translation>名稱「%1」</translation>
    </message>
    <message>
        <source>%1 has a number out of range: %2.</source>
        <translation>%1 中有數值超出範圍：%2。</translation>
    </message>
    <message>
        <source>%1 of “%2” is not a Unicode character.</source>
        <translation>「%2」的 %1 不是 Unicode 字元。</translation>
    </message>
    <message>
        <source>%1 has a correction to its hints that is not possible.</source>
        <translation>%1 中有無效的微調修正。</translation>
    </message>
    <message>
        <source>“%1” cannot name a glyph: use 1 to %2 characters, without spaces.</source>
        <translation>「%1」不能作為字形名稱：請用 1 到 %2 個字元，不含空格。</translation>
    </message>
    <message>
        <source>%1 would have more than %L2 points.</source>
        <translation>%1 的點數將超過 %L2。</translation>
    </message>
    <message>
        <source>The radical “%1” has been deleted, and is left out.</source>
        <translation>字根「%1」已被刪除，因此略去。</translation>
    </message>
    <message>
        <source>%1 uses a radical that is not in the font.</source>
        <translation>%1 使用了字型中沒有的字根。</translation>
    </message>
    <message>
        <source>%1 would expand to more than %2 radicals.</source>
        <translation>%1 展開後將超過 %2 個字根。</translation>
    </message>
    <message>
        <source>A glyph cannot contain itself: %1.</source>
        <translation>字形不能包含自身：%1。</translation>
    </message>
    <message>
        <source>The radicals of %1 would nest more than %2 deep.</source>
        <translation>%1 的字根巢狀將超過 %2 層。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>正在統計</translation>
    </message>
    <message>
        <source>That would take %1 by %2 pixels. Choose fewer characters or a smaller size.</source>
        <translation>這需要 %1 × %2 像素。請減少字元或縮小字級。</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>正在繪製</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the name must end in .png or .bdf.</source>
        <translation>無法寫入「%1」：名稱必須以 .png 或 .bdf 結尾。</translation>
    </message>
    <message>
        <source>A BDF font is black and white, and cannot hold grey bitmaps.</source>
        <translation>BDF 字型只有黑白兩色，不能存放灰階點陣。</translation>
    </message>
    <message>
        <source>There are no characters to draw.</source>
        <translation>沒有可繪製的字元。</translation>
    </message>
    <message>
        <source>lost stroke</source>
        <translation>筆畫遺失</translation>
    </message>
    <message>
        <source>uneven widths</source>
        <translation>粗細不勻</translation>
    </message>
    <message>
        <source>uneven gaps</source>
        <translation>間距不勻</translation>
    </message>
    <message>
        <source>wrong weight</source>
        <translation>粗細不符</translation>
    </message>
    <message>
        <source>moved too far</source>
        <translation>偏移過大</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round.</source>
        <translation>有輪廓方向相反。</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round, and turning it would change the ink.</source>
        <translation>有輪廓方向相反，但反轉它會改變填充。</translation>
    </message>
    <message>
        <source>A contour encloses nothing.</source>
        <translation>有輪廓沒有圍住任何區域。</translation>
    </message>
    <message>
        <source>A contour is open, and so has no ink.</source>
        <translation>有輪廓未閉合，因此不會填充。</translation>
    </message>
    <message>
        <source>Two points lie on each other.</source>
        <translation>有兩個點重合。</translation>
    </message>
    <message>
        <source>A curve has no point at its extreme.</source>
        <translation>有曲線在極值處沒有點。</translation>
    </message>
    <message>
        <source>Open contours</source>
        <translation>開放輪廓</translation>
    </message>
    <message>
        <source>Wrong directions</source>
        <translation>方向錯誤</translation>
    </message>
    <message>
        <source>Stray points</source>
        <translation>多餘的點</translation>
    </message>
    <message>
        <source>Missing extrema</source>
        <translation>缺少極值點</translation>
    </message>
    <message>
        <source>Overscaled radicals</source>
        <translation>字根縮放過度</translation>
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
        <translation>筆畫粗細異常</translation>
    </message>
    <message>
        <source>Duplicate code points</source>
        <translation>碼位重複</translation>
    </message>
    <message>
        <source>Faulty names</source>
        <translation>名稱有誤</translation>
    </message>
    <message>
        <source>%1: %L2.</source>
        <translation>%1：%L2。</translation>
    </message>
    <message>
        <source>Check Font finds nothing.</source>
        <translation>檢查字型未發現問題。</translation>
    </message>
    <message>
        <source>%1 and %2 overlap.</source>
        <translation>%1 與 %2 重疊。</translation>
    </message>
    <message>
        <source>%1 is scaled by %2%, and its strokes with it.</source>
        <translation>%1 縮放了 %2%，筆畫粗細也隨之改變。</translation>
    </message>
    <message>
        <source>The ink reaches %1 units past the face frame.</source>
        <translation>筆畫超出字面框 %1 個單位。</translation>
    </message>
    <message>
        <source>A stroke is %1 units wide, and the font’s are about %2.</source>
        <translation>有筆畫寬 %1 個單位，而本字型約為 %2。</translation>
    </message>
    <message>
        <source>Its name claims %1, which belongs to %2.</source>
        <translation>其名稱表示 %1，但該碼位屬於 %2。</translation>
    </message>
    <message>
        <source>Its name says %1, which it does not stand for.</source>
        <translation>其名稱表示 %1，但它並不對應該碼位。</translation>
    </message>
    <message>
        <source>It is named as the vertical form of a glyph that the font lacks.</source>
        <translation>它被命名為直排字形，但字型中沒有對應的字形。</translation>
    </message>
    <message>
        <source>Some programs refuse a name that starts with “%1”.</source>
        <translation>有些程式不接受以「%1」開頭的名稱。</translation>
    </message>
    <message>
        <source>Checking glyphs</source>
        <translation>正在檢查字形</translation>
    </message>
    <message>
        <source>Fixing glyphs</source>
        <translation>正在修復字形</translation>
    </message>
    <message>
        <source>That box holds no stroke. Drag it round points on both edges.</source>
        <translation>框內沒有筆畫。請框住兩側邊緣上的點。</translation>
    </message>
    <message>
        <source>Judging bitmaps</source>
        <translation>正在評估點陣</translation>
    </message>
    <message>
        <source>Drawing pages</source>
        <translation>正在繪製頁面</translation>
    </message>
    <message>
        <source>Comparing parts</source>
        <translation>正在比較部件</translation>
    </message>
    <message>
        <source>Gathering parts that are alike</source>
        <translation>正在歸併相似的部件</translation>
    </message>
    <message>
        <source>Gathering other shapes</source>
        <translation>正在歸併其他形狀</translation>
    </message>
    <message>
        <source>Choose two different radicals to merge.</source>
        <translation>請選擇兩個不同的字根來合併。</translation>
    </message>
    <message>
        <source>Times used</source>
        <translation>使用次數</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Counting the uses of radicals</source>
        <translation>正在統計字根的使用次數</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>儲存量</translation>
    </message>
    <message>
        <source>Units as stored</source>
        <translation>實際儲存單位</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解後的單位</translation>
    </message>
    <message>
        <source>Left-right and top-bottom characters</source>
        <translation>左右結構和上下結構的字</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>已畫</translation>
    </message>
    <message>
        <source>All parts labelled</source>
        <translation>所有部件都已標註</translation>
    </message>
    <message>
        <source>Splitting characters, round %1 of %2</source>
        <translation>正在拆分漢字，第 %1 輪，共 %2 輪</translation>
    </message>
    <message>
        <source>Splitting their parts, round %1 of %2</source>
        <translation>正在拆分部件，第 %1 輪，共 %2 輪</translation>
    </message>
    <message>
        <source>The glyph is too large to draw.</source>
        <translation>字形太大，無法繪製。</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>無法編碼圖片：%1。</translation>
    </message>
    <message>
        <source>“%1” is a damaged font: %2.</source>
        <translation>「%1」是已損壞的字型：%2。</translation>
    </message>
    <message>
        <source>“%1” has no outlines.</source>
        <translation>「%1」沒有輪廓。</translation>
    </message>
    <message>
        <source>Glyph %1 of “%2” is damaged: %3.</source>
        <translation>「%2」的第 %1 號字形已損壞：%3。</translation>
    </message>
    <message>
        <source>The glyph cannot be drawn: %1.</source>
        <translation>無法繪製字形：%1。</translation>
    </message>
    <message>
        <source>A size of %1 ppem is not possible: it takes 1 to %2.</source>
        <translation>字級不能是 %1 ppem：應在 1 到 %2 之間。</translation>
    </message>
    <message>
        <source>No backup was made in “%1”. %2</source>
        <translation>未能在「%1」中備份。%2</translation>
    </message>
    <message>
        <source>glyph number %1 is missing.</source>
        <translation>缺少第 %1 號字形。</translation>
    </message>
    <message>
        <source>it lacks the setting “%1”.</source>
        <translation>缺少設定「%1」。</translation>
    </message>
    <message>
        <source>%1 cannot be a glyph’s number.</source>
        <translation>%1 不能作為字形編號。</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>正在儲存</translation>
    </message>
    <message>
        <source>“%1” has been moved, renamed or deleted. Put it back, or save a copy.</source>
        <translation>「%1」已被移動、改名或刪除。請放回原處，或儲存副本。</translation>
    </message>
    <message>
        <source>“%1” already exists, and was left as it is.</source>
        <translation>「%1」已存在，未作改動。</translation>
    </message>
    <message>
        <source>“%1” is open for writing in %2 (process %3 on %4). Close it there first.</source>
        <translation>「%1」正由 %2（%4 上的行程 %3）編輯。請先在那裡關閉它。</translation>
    </message>
    <message>
        <source>Cannot lock “%1”. If no program has it open, delete “%2”.</source>
        <translation>無法鎖定「%1」。如果沒有程式開啟它，請刪除「%2」。</translation>
    </message>
    <message>
        <source>Salvaging</source>
        <translation>正在搶救</translation>
    </message>
    <message>
        <source>Tables that could not be read in full: %1.</source>
        <translation>未能完整讀取的表：%1。</translation>
    </message>
    <message>
        <source>The font’s metrics and layout rules are lost. Look over Font Info.</source>
        <translation>字型的度量和排版規則已遺失。請檢查字型資訊。</translation>
    </message>
    <message>
        <source>No glyph of “%1” can be read. Use a backup.</source>
        <translation>「%1」中沒有可讀取的字形。請使用備份。</translation>
    </message>
    <message>
        <source>These have lost their contours or a radical, and are marked for review: %1.</source>
        <translation>這些字形遺失了輪廓或字根，已標為待審：%1。</translation>
    </message>
    <message>
        <source>Glyphs salvaged: %L1. Characters: %L2. A glyph that left no trace is not listed, so compare with a backup.</source>
        <translation>搶救出的字形：%L1。字元：%L2。完全遺失的字形不會列出，請與備份對照。</translation>
    </message>
    <message>
        <source>its table “%1” has SQL that Zigen did not write.</source>
        <translation>表「%1」中有並非 Zigen 寫入的 SQL。</translation>
    </message>
    <message>
        <source>“%1” is not a Zigen project.</source>
        <translation>「%1」不是 Zigen 專案。</translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Zigen, in format %2. This one reads up to format %3.</source>
        <translation>「%1」由較新的 Zigen 以格式 %2 儲存。本版最高可讀格式 %3。</translation>
    </message>
    <message>
        <source>The project “%1” is damaged: %2</source>
        <translation>專案「%1」已損壞：%2</translation>
    </message>
    <message>
        <source>Cannot use the project “%1”: %2.</source>
        <translation>無法使用專案「%1」：%2。</translation>
    </message>
    <message>
        <source>an earlier version of “%1” cannot be read.</source>
        <translation>無法讀取「%1」的某個歷史版本。</translation>
    </message>
    <message>
        <source>CJK Unified Ideographs</source>
        <translation>中日韓統一表意文字</translation>
    </message>
    <message>
        <source>CJK Extension A</source>
        <translation>中日韓漢字擴充套件 A</translation>
    </message>
    <message>
        <source>CJK Extension B</source>
        <translation>中日韓漢字擴充套件 B</translation>
    </message>
    <message>
        <source>CJK Extension C</source>
        <translation>中日韓漢字擴充套件 C</translation>
    </message>
    <message>
        <source>CJK Extension D</source>
        <translation>中日韓漢字擴充套件 D</translation>
    </message>
    <message>
        <source>CJK Extension E</source>
        <translation>中日韓漢字擴充套件 E</translation>
    </message>
    <message>
        <source>CJK Extension F</source>
        <translation>中日韓漢字擴充套件 F</translation>
    </message>
    <message>
        <source>CJK Extension G</source>
        <translation>中日韓漢字擴充套件 G</translation>
    </message>
    <message>
        <source>CJK Extension H</source>
        <translation>中日韓漢字擴充套件 H</translation>
    </message>
    <message>
        <source>CJK Extension I</source>
        <translation>中日韓漢字擴充套件 I</translation>
    </message>
    <message>
        <source>CJK Extension J</source>
        <translation>中日韓漢字擴充套件 J</translation>
    </message>
    <message>
        <source>CJK Compatibility Ideographs</source>
        <translation>中日韓兼容表意文字</translation>
    </message>
    <message>
        <source>Kangxi Radicals</source>
        <translation>康熙部首</translation>
    </message>
    <message>
        <source>CJK Radicals Supplement</source>
        <translation>中日韓部首補充</translation>
    </message>
    <message>
        <source>CJK Strokes</source>
        <translation>中日韓筆畫</translation>
    </message>
    <message>
        <source>CJK Symbols and Punctuation</source>
        <translation>中日韓符號和標點</translation>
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
        <translation>注音符號</translation>
    </message>
    <message>
        <source>Hangul Syllables</source>
        <translation>諺文音節</translation>
    </message>
    <message>
        <source>Halfwidth and Fullwidth Forms</source>
        <translation>半形及全形字元</translation>
    </message>
    <message>
        <source>Basic Latin</source>
        <translation>基本拉丁字母</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it is a radical’s.</source>
        <translation>有筆畫屬於字根，因此粗細不變。</translation>
    </message>
    <message>
        <source>A curved stroke tapers or swells too much to take the width.</source>
        <translation>有彎曲的筆畫粗細變化太大，無法統一。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since that is far from the rest’s.</source>
        <translation>有筆畫與其餘筆畫粗細相差太遠，因此不變。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it shares an edge or would run into its neighbours.</source>
        <translation>有筆畫與別的筆畫共用邊緣或會碰到鄰近筆畫，因此粗細不變。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or take fewer glyphs at a time.</source>
        <translation>記憶體不足。請關閉其他程式，或每次少處理一些字形。</translation>
    </message>
    <message>
        <source>There is not enough memory to start another thread, or too many programs are running.</source>
        <translation>記憶體不足以啟動新的執行緒，或執行的程式太多。</translation>
    </message>
    <message>
        <source>The system refused a request: %1.</source>
        <translation>系統拒絕了一個請求：%1。</translation>
    </message>
    <message>
        <source>Zigen met a fault of its own: %1.</source>
        <translation>Zigen 遇到內部錯誤：%1。</translation>
    </message>
    <message>
        <source>this process may write no file larger than %L1 bytes (see “ulimit -f”)</source>
        <translation>此行程不能寫入大於 %L1 位元組的檔案（見「ulimit -f」）</translation>
    </message>
    <message>
        <source>“%1” in it is read-only</source>
        <translation>其中的「%1」是唯讀的</translation>
    </message>
    <message>
        <source>A contour keeps its direction, since turning it would change the ink.</source>
        <translation>有輪廓反向後會改變墨跡，因此方向不變。</translation>
    </message>
    <message>
        <source>Neither SVG files nor pictures, and passed over: %1.</source>
        <translation>既非 SVG 檔案也非圖片，已略過：%1。</translation>
    </message>
    <message>
        <source>Names of digits are read as decimal, so that %1 is %2. If they are hexadecimal, put “U+” before them.</source>
        <translation>純數字的檔名按十進位讀取，因此 %1 是 %2。如果是十六進位，請在前面加上「U+」。</translation>
    </message>
    <message>
        <source>The source has no vertical form of these, so the old one stays: %1.</source>
        <translation>來源沒有這些字的直排字形，因此保留原有的：%1。</translation>
    </message>
    <message>
        <source>Named as vertical forms, but not used as such by the source or here: %1.</source>
        <translation>名稱是直排字形，但來源並未使用，這裡也不使用：%1。</translation>
    </message>
    <message>
        <source>The letters differ in width, so the font is not marked as fixed-pitch.</source>
        <translation>各字寬度不一，因此字型不標為等寬。</translation>
    </message>
    <message>
        <source>The Windows ascent and descent are %1 and %2, so that Windows clips no glyph.</source>
        <translation>Windows 上伸和下伸高度設為 %1 和 %2，以免字形被裁切。</translation>
    </message>
    <message>
        <source>Too intricate to hint, and exported without hints: %1.</source>
        <translation>過於複雜，匯出時未做微調：%1。</translation>
    </message>
    <message>
        <source>Its style sheets are too intricate.</source>
        <translation>它的樣式表過於複雜。</translation>
    </message>
    <message>
        <source>The pale shapes in “%1” are taken for paper.</source>
        <translation>「%1」中的淺色圖形被當作紙面。</translation>
    </message>
    <message>
        <source>Glyphs that state no height, and advance an em in vertical text: %L1.</source>
        <translation>未指定高度、直排時按一個全形推進的字形：%L1。</translation>
    </message>
    <message>
        <source>Variation sequences whose glyphs are not in this UFO are kept for export as a UFO, but not for fonts.</source>
        <translation>字形不在此 UFO 中的異體字序列會在匯出 UFO 時保留，但不寫入字型。</translation>
    </message>
    <message>
        <source>“%1” is a table with the columns %2. Say which has the characters with --column NUMBER, or take every character with --column all.</source>
        <translation>「%1」是表格，各欄為 %2。請用 --column 欄號 指明哪一欄是字元，或用 --column all 讀取全部字元。</translation>
    </message>
    <message>
        <source>“%1” is a table. Its characters are taken from column %2.</source>
        <translation>「%1」是表格。字元取自欄 %2。</translation>
    </message>
    <message>
        <source>Cells that are not characters, and are passed over: %1.</source>
        <translation>不是字元而被略過的儲存格：%1。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name, so the font has “%2”.</source>
        <translation>「%1」不能用作 PostScript 名稱，因此字型改用「%2」。</translation>
    </message>
    <message>
        <source>The weight class is %1, to suit the style “%2”. Font Info can set another.</source>
        <translation>字重等級設為 %1，以符合樣式「%2」。可在字型資訊中更改。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name. That has at most 63 ASCII letters, digits and signs, with no space and none of %2</source>
        <translation>「%1」不能用作 PostScript 名稱。它最多有 63 個 ASCII 字母、數字和符號，不能有空格，也不能有 %2</translation>
    </message>
    <message>
        <source>Not drawn yet, and left out so that another font can stand in: %1.</source>
        <translation>尚未繪製，已略去，以便由其他字型補上：%1。</translation>
    </message>
    <message>
        <source>Marked as not for export, and left out: %1.</source>
        <translation>標為不匯出，已略去：%1。</translation>
    </message>
    <message>
        <source>Left as it was, since it would get a pinhole or a crumb.</source>
        <translation>會出現針孔或碎點，因此保持原樣。</translation>
    </message>
    <message>
        <source>Left as it was, since it would lose or gain a counter.</source>
        <translation>字懷會消失或增加，因此保持原樣。</translation>
    </message>
    <message>
        <source>Left as it was, since its shapes would part or fuse.</source>
        <translation>形狀會斷開或黏連，因此保持原樣。</translation>
    </message>
    <message>
        <source>Left as it was, since its ink would move too far.</source>
        <translation>墨跡會移動太遠，因此保持原樣。</translation>
    </message>
    <message>
        <source>Comparing the ink</source>
        <translation>正在比較墨跡</translation>
    </message>
    <message>
        <source>Left as it was, since a glyph that uses it would be harmed.</source>
        <translation>會損害用到它的字形，因此保持原樣。</translation>
    </message>
    <message>
        <source>Another file has been copied over “%1” while it was open, and is left as it is. Save a copy to keep your edits.</source>
        <translation>「%1」在開啟期間被另一個檔案覆蓋，該檔案保持不變。請儲存副本以保留你的修改。</translation>
    </message>
    <message>
        <source>%1 The change is in “%2”. Keep that file beside the project until the project has been opened again.</source>
        <translation>%1 修改已記在「%2」中。再次開啟專案之前，請把該檔案留在專案旁邊。</translation>
    </message>
    <message>
        <source>The project that was replaced has a backup, “%1”.</source>
        <translation>被取代的專案已備份為「%1」。</translation>
    </message>
    <message>
        <source>The file that was replaced is kept as “%1”.</source>
        <translation>被取代的檔案保留為「%1」。</translation>
    </message>
    <message>
        <source>The log that was beside it is kept as “%1”.</source>
        <translation>它旁邊的日誌保留為「%1」。</translation>
    </message>
    <message>
        <source>The log beside “%1” held changes to another state of the project, and would have ruined this one. It was set aside as “%2”.</source>
        <translation>「%1」旁邊的日誌記錄的是專案另一狀態的修改，會損壞目前的檔案。已將它改名為「%2」。</translation>
    </message>
    <message>
        <source>“%1” belongs to another state of the project, and was not used.</source>
        <translation>「%1」屬於專案的另一狀態，未被使用。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 points is not hinted.</source>
        <translation>超過 %L1 個點的字形不做微調。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 strokes is not hinted.</source>
        <translation>超過 %L1 個筆畫的字形不做微調。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>Cannot export to “%1”: the name must end in %2.</source>
        <translation>無法匯出到「%1」：名稱必須以 %2 結尾。</translation>
    </message>
    <message>
        <source>A drawing for each glyph</source>
        <translation>每個字形一張圖</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>TrueType 字型</translation>
    </message>
    <message>
        <source>Web font</source>
        <translation>網頁字型</translation>
    </message>
    <message>
        <source>Zigen project</source>
        <translation>Zigen 專案</translation>
    </message>
    <message>
        <source>Proof sheet</source>
        <translation>樣張</translation>
    </message>
    <message>
        <source>UFO 3 source</source>
        <translation>UFO 3 原始檔</translation>
    </message>
    <message>
        <source>the shape of %1 cannot be read.</source>
        <translation>無法讀取 %1 的形狀。</translation>
    </message>
    <message>
        <source>Glyphs that have lost their names, and are marked for review: %L1.</source>
        <translation>遺失名稱、已標為待審的字形：%L1。</translation>
    </message>
    <message>
        <source>Left as it was, since it has more than %L1 points.</source>
        <translation>保持原樣，因為它的點超過 %L1 個。</translation>
    </message>
    <message>
        <source>Finding strokes</source>
        <translation>正在尋找筆畫</translation>
    </message>
    <message>
        <source>Other strokes touch it there, and hide some of its ends.</source>
        <translation>在那裡有其他筆畫與它相接，遮住了它的部分端點。</translation>
    </message>
    <message>
        <source>That contour is not one stroke. Choose Split into Strokes first.</source>
        <translation>該輪廓不是單一筆畫。請先選擇「拆成筆畫」。</translation>
    </message>
    <message>
        <source>Comparing ends</source>
        <translation>正在比較筆端</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on, or no size, cannot be adjusted.</source>
        <translation>開啟了「保持粗細」或沒有大小的字根無法調整。</translation>
    </message>
    <message>
        <source>Points and radicals can be added, removed or changed in kind only for every user.</source>
        <translation>只有在對所有使用者修改時，才能加入、刪除點和字根或改變其類型。</translation>
    </message>
    <message>
        <source>The radical has none of its forms here.</source>
        <translation>該字根在這裡沒有使用任何形態。</translation>
    </message>
    <message>
        <source>The radical is as it is drawn here. Adjust it first.</source>
        <translation>該字根在這裡與原圖相同。請先調整它。</translation>
    </message>
    <message>
        <source>No stroke %1 was found in the font. Draw the first one with the pen.</source>
        <translation>字型中找不到筆畫「%1」。請用鋼筆畫出第一個。</translation>
    </message>
    <message>
        <source>The radical “%1” has been redrawn, and some of its adjustments no longer apply.</source>
        <translation>字根「%1」已被重畫，它的部分調整不再適用。</translation>
    </message>
    <message>
        <source>Finding forms</source>
        <translation>正在尋找形態</translation>
    </message>
    <message>
        <source>form</source>
        <translation>形態</translation>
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
        <translation>寬</translation>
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
        <translation>形態需要名稱。</translation>
    </message>
    <message>
        <source>The radical has a form “%1” already.</source>
        <translation>該字根已有名為「%1」的形態。</translation>
    </message>
    <message>
        <source>Fitting the radical to its users</source>
        <translation>正在使字根貼合其使用者</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>橫</translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>豎</translation>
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
        <translation>點</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>提</translation>
    </message>
    <message>
        <source>Hooked bar</source>
        <translation>橫鉤</translation>
    </message>
    <message>
        <source>Hooked stem</source>
        <translation>豎鉤</translation>
    </message>
    <message>
        <source>Hooked slant</source>
        <translation>斜鉤</translation>
    </message>
    <message>
        <source>Stem and rise</source>
        <translation>豎提</translation>
    </message>
    <message>
        <source>Stem and bend</source>
        <translation>豎彎</translation>
    </message>
    <message>
        <source>Stem, bend and hook</source>
        <translation>豎彎鉤</translation>
    </message>
    <message>
        <source>Bar and turn</source>
        <translation>橫折</translation>
    </message>
    <message>
        <source>Bar, turn and hook</source>
        <translation>橫折鉤</translation>
    </message>
    <message>
        <source>Bar and sweep</source>
        <translation>橫撇</translation>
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
        <translation>%1 由你的筆畫拼成。</translation>
    </message>
    <message>
        <source>It follows its description, and not the guide.</source>
        <translation>它依據結構描述，而不是參照字型。</translation>
    </message>
    <message>
        <source>%1 did not come out with the guide’s strokes.</source>
        <translation>%1 的筆畫與參照字型不符。</translation>
    </message>
    <message>
        <source>Its strokes are not those of the guide’s %1. It may be a wrong character.</source>
        <translation>它的筆畫與參照字型的 %1 不符，可能是錯字。</translation>
    </message>
    <message>
        <source>The guide writes it in another way.</source>
        <translation>參照字型的寫法與此不同。</translation>
    </message>
    <message>
        <source>Some strokes that should meet do not.</source>
        <translation>有些應當相接的筆畫沒有相接。</translation>
    </message>
    <message>
        <source>It has a pinhole or a crumb.</source>
        <translation>它有針孔或碎屑。</translation>
    </message>
    <message>
        <source>The structure follows %1.</source>
        <translation>結構依據 %1。</translation>
    </message>
    <message>
        <source>The guide is %1.</source>
        <translation>參照字型是 %1。</translation>
    </message>
    <message>
        <source>The guide is %1, which names no open licence. Make sure that you may use it so.</source>
        <translation>參照字型是 %1，它沒有註明開放授權。請確認你可以這樣使用它。</translation>
    </message>
    <message>
        <source>No guide is used, so characters are composed from their descriptions.</source>
        <translation>未使用參照字型，因此按結構描述組字。</translation>
    </message>
    <message>
        <source>No installed font can be a guide, so characters are composed from their descriptions. The package fonts-noto-cjk has guides for every region.</source>
        <translation>已安裝的字型都不能用作參照，因此按結構描述組字。套件 fonts-noto-cjk 含有各地區的參照字型。</translation>
    </message>
    <message>
        <source>Reading the guide</source>
        <translation>正在讀取參照字型</translation>
    </message>
    <message>
        <source>Parts are compared beside a guide.</source>
        <translation>比較部件需要參照字型。</translation>
    </message>
    <message>
        <source>It holds drafts that have not been reviewed: %L1.</source>
        <translation>其中尚未審閱的草稿：%L1。</translation>
    </message>
    <message>
        <source>Comparing with the guide</source>
        <translation>正在與參照字型比較</translation>
    </message>
    <message>
        <source>Choosing a guide</source>
        <translation>正在選擇參照字型</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1 第 %2 級</translation>
    </message>
    <message>
        <source>Strokes unlike the guide’s</source>
        <translation>筆畫與參照字型不符</translation>
    </message>
    <message>
        <source>Strokes are checked beside a guide.</source>
        <translation>檢查筆畫需要參照字型。</translation>
    </message>
    <message>
        <source>A stroke, a hook or a crossing is not as in %1.</source>
        <translation>有筆畫、鉤或交叉與 %1 不同。</translation>
    </message>
    <message>
        <source>The hidden end of a stroke may show.</source>
        <translation>本應隱藏的筆畫末端可能露出。</translation>
    </message>
    <message>
        <source>%1 has a say in its proportions.</source>
        <translation>比例也參考了 %1。</translation>
    </message>
    <message>
        <source>The second guide is %1.</source>
        <translation>第二參照字型是 %1。</translation>
    </message>
    <message>
        <source>“%1” lacks these, so they follow the other masters: %2.</source>
        <translation>「%1」缺少這些字形，它們將跟隨其他母版：%2。</translation>
    </message>
    <message>
        <source>“%1” can hold only one master. A family needs .ttf, .woff2 or .designspace.</source>
        <translation>「%1」只能容納一個母版。字型家族需要 .ttf、.woff2 或 .designspace。</translation>
    </message>
    <message>
        <source>The font has no axis to vary on. Add a master first.</source>
        <translation>字型沒有可變的軸。請先新增母版。</translation>
    </message>
    <message>
        <source>Overlap cannot be removed from a font that varies, since its masters would no longer match.</source>
        <translation>可變字型不能移除重疊，否則各母版將不再相符。</translation>
    </message>
    <message>
        <source>Designspace with UFOs</source>
        <translation>Designspace 及 UFO</translation>
    </message>
    <message>
        <source>A variable font has no hints. Its static instances have.</source>
        <translation>可變字型不含微調指令，其靜態實例含有。</translation>
    </message>
    <message>
        <source>Changing the other masters</source>
        <translation>正在變更其他母版</translation>
    </message>
    <message>
        <source>Contour %1 has %2 points in one and %3 in the other.</source>
        <translation>輪廓 %1 在一方有 %2 個點，在另一方有 %3 個。</translation>
    </message>
    <message>
        <source>Contour %1 has its curves elsewhere.</source>
        <translation>輪廓 %1 的曲線位置不同。</translation>
    </message>
    <message>
        <source>One has %1 contours and the other %2.</source>
        <translation>一方有 %1 條輪廓，另一方有 %2 條。</translation>
    </message>
    <message>
        <source>Contour %1 comes in another order.</source>
        <translation>輪廓 %1 的順序不同。</translation>
    </message>
    <message>
        <source>Contour %1 runs the other way.</source>
        <translation>輪廓 %1 的方向相反。</translation>
    </message>
    <message>
        <source>Contour %1 starts at another point.</source>
        <translation>輪廓 %1 的起點不同。</translation>
    </message>
    <message>
        <source>They use other radicals, or in another order.</source>
        <translation>它們使用的字根或其順序不同。</translation>
    </message>
    <message>
        <source>Radical %1 is mirrored in only one.</source>
        <translation>字根 %1 只在一方被鏡射。</translation>
    </message>
    <message>
        <source>“%1” cannot be the tag of an axis. That has four letters or digits, as wght has.</source>
        <translation>「%1」不能作為軸的標籤。標籤由四個字母或數字組成，如 wght。</translation>
    </message>
    <message>
        <source>The axis %1 needs a minimum, a default and a maximum in that order, within ±%2.</source>
        <translation>軸 %1 需要依序給出最小值、預設值和最大值，且在 ±%2 以內。</translation>
    </message>
    <message>
        <source>The values in the mapping of %1 must rise.</source>
        <translation>%1 的對應中的值必須遞增。</translation>
    </message>
    <message>
        <source>Every axis, master and instance needs a name.</source>
        <translation>每個軸、母版和實例都需要名稱。</translation>
    </message>
    <message>
        <source>The name “%1” is used twice.</source>
        <translation>名稱「%1」重複了。</translation>
    </message>
    <message>
        <source>The family has no master number %1.</source>
        <translation>字型家族沒有編號為 %1 的母版。</translation>
    </message>
    <message>
        <source>There is no master “%1”. The masters are: %2.</source>
        <translation>沒有母版「%1」。現有母版：%2。</translation>
    </message>
    <message>
        <source>%1 is not on the axis %2, which runs from %3 to %4.</source>
        <translation>%1 不在軸 %2 上，該軸的範圍是 %3 到 %4。</translation>
    </message>
    <message>
        <source>The family has no axis “%1”.</source>
        <translation>字型家族沒有軸「%1」。</translation>
    </message>
    <message>
        <source>A family has at most %1 axes, %2 masters and %3 instances.</source>
        <translation>字型家族最多有 %1 個軸、%2 個母版和 %3 個實例。</translation>
    </message>
    <message>
        <source>The first master must have every glyph, and lie at the default of each axis.</source>
        <translation>第一個母版必須包含所有字形，並位於各軸的預設值。</translation>
    </message>
    <message>
        <source>The masters “%1” and “%2” are at the same place.</source>
        <translation>母版「%1」和「%2」位置相同。</translation>
    </message>
    <message>
        <source>“%1” is not a place such as wght=700.</source>
        <translation>「%1」不是 wght=700 這樣的位置。</translation>
    </message>
    <message>
        <source>The default master cannot be removed.</source>
        <translation>不能移除預設母版。</translation>
    </message>
    <message>
        <source>“%1” and “%2” do not match. %3</source>
        <translation>「%1」與「%2」不相符。%3</translation>
    </message>
    <message>
        <source>Glyphs that leave out a master, since its shape is not compatible: %L1. Check Font lists them all.</source>
        <translation>因形狀不相容而略去某個母版的字形：%L1。「檢查字型」會全部列出。</translation>
    </message>
    <message>
        <source>The imported kerning and anchors do not vary, since the axes have changed.</source>
        <translation>軸已變更，因此匯入的字距調整和錨點不再變化。</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, parts with fewer than %2 users were decomposed.</source>
        <translation>為了不超過 %1 個字形，使用者少於 %2 個的部件已分解。</translation>
    </message>
    <message>
        <source>These leave out a master, since Keep Weight gives them other points there: %1.</source>
        <translation>這些字形略去了某個母版，因為保持粗細使它們在那裡的點不同：%1。</translation>
    </message>
    <message>
        <source>It has more than %1 masters.</source>
        <translation>它的母版超過 %1 個。</translation>
    </message>
    <message>
        <source>Reading masters</source>
        <translation>正在讀取母版</translation>
    </message>
    <message>
        <source>Its other masters cannot be read. %1</source>
        <translation>無法讀取它的其他母版。%1</translation>
    </message>
    <message>
        <source>Glyphs that were decomposed, since other programs cannot vary their references: %L1.</source>
        <translation>因其他程式無法改變其參照而被分解的字形：%L1。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a number as “%2”.</source>
        <translation>&lt;%1&gt; 的「%2」必須是數字。</translation>
    </message>
    <message>
        <source>Left out: the shapes that have no glyph in the default master, or use one that is not there: %1.</source>
        <translation>已略去：在預設母版中沒有對應字形、或使用了不存在字形的形狀：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules that swap glyphs along the axes.</source>
        <translation>已略去：沿軸替換字形的規則。</translation>
    </message>
    <message>
        <source>Left out, since they lie off the axes: %1.</source>
        <translation>因不在軸上而略去：%1。</translation>
    </message>
    <message>
        <source>“%1” is outside the designspace’s folder, and is not read.</source>
        <translation>「%1」在 designspace 的資料夾之外，不予讀取。</translation>
    </message>
    <message>
        <source>The master “%1” has another size of em.</source>
        <translation>母版「%1」的字身大小不同。</translation>
    </message>
    <message>
        <source>“%1” has no layer “%2”.</source>
        <translation>「%1」沒有圖層「%2」。</translation>
    </message>
    <message>
        <source>These keep their own contours, since the other masters could not follow: %1.</source>
        <translation>其他母版無法跟隨，因此這些字形保留自己的輪廓：%1。</translation>
    </message>
    <message>
        <source>The masters of these no longer match: %1. Make Compatible may mend them.</source>
        <translation>這些字形的母版不再相符：%1。「使之相容」或許能修復。</translation>
    </message>
    <message>
        <source>Its strokes in “%1” could not be matched, so it does not interpolate.</source>
        <translation>它在「%1」中的筆畫無法配對，因此不能內插。</translation>
    </message>
    <message>
        <source>Matching glyphs</source>
        <translation>正在配對字形</translation>
    </message>
    <message>
        <source>Glyphs matched: %L1 of %L2.</source>
        <translation>已配對的字形：%L1，共 %L2。</translation>
    </message>
    <message>
        <source>The default master has no drawing of these, so they are left out: %1.</source>
        <translation>預設母版沒有畫這些字形，因此已略去：%1。</translation>
    </message>
    <message>
        <source>The other masters are matched to the default one. Choose one of them.</source>
        <translation>其他母版要與預設母版配對。請從其他母版中選一個。</translation>
    </message>
    <message>
        <source>The source has none of the project’s drawn glyphs.</source>
        <translation>來源中沒有本專案已畫的任何字形。</translation>
    </message>
    <message>
        <source>Learning from the samples</source>
        <translation>正在從樣本中學習</translation>
    </message>
    <message>
        <source>Drafting the weight</source>
        <translation>正在起草字重</translation>
    </message>
    <message>
        <source>Splitting into strokes</source>
        <translation>正在拆成筆畫</translation>
    </message>
    <message>
        <source>Not drafted, since a radical in it is not compatible.</source>
        <translation>其中有字根不相容，因此未起草。</translation>
    </message>
    <message>
        <source>Drafted from “%1”. Samples: %L2.</source>
        <translation>根據「%1」起草。樣本：%L2。</translation>
    </message>
    <message>
        <source>Strokes have met and left a speck of white.</source>
        <translation>筆畫相碰，留下了一個白點。</translation>
    </message>
    <message>
        <source>Glyphs drafted: %L1. Samples: %L2.</source>
        <translation>已起草的字形：%L1。樣本：%L2。</translation>
    </message>
    <message>
        <source>Horizontal strokes go from %1 to %2 units, and vertical ones from %3 to %4.</source>
        <translation>橫畫從 %1 變為 %2 單位，豎畫從 %3 變為 %4。</translation>
    </message>
    <message>
        <source>A weight is drafted from the default master. Choose another.</source>
        <translation>字重是根據預設母版起草的。請選擇其他母版。</translation>
    </message>
    <message>
        <source>“%1” has no ideograph to learn from. Draw or match a few, or give the widths of its strokes.</source>
        <translation>「%1」沒有可供學習的漢字。請先畫出或配對幾個，或給出筆畫寬度。</translation>
    </message>
    <message>
        <source>Nothing is drafted in “%1”, which has no ideograph to learn from.</source>
        <translation>「%1」沒有可供學習的漢字，因此未起草。</translation>
    </message>
    <message>
        <source>Incompatible masters</source>
        <translation>母版不相容</translation>
    </message>
    <message>
        <source>Comparing masters</source>
        <translation>正在比較母版</translation>
    </message>
    <message>
        <source>The axes and the masters’ places are lost. Look over Font Info.</source>
        <translation>軸和各母版的位置已遺失。請檢查「字型資訊」。</translation>
    </message>
    <message>
        <source>Shapes that are lost from the other masters: %L1.</source>
        <translation>其他母版中遺失的形狀：%L1。</translation>
    </message>
    <message>
        <source>Not composed, since they are drawn in “%1”: %2. Draft Weight makes them here.</source>
        <translation>這些字已在「%1」中畫出，因此未組字：%2。可用「起草字重」在此產生。</translation>
    </message>
    <message>
        <source>“%1” is not a zip archive, or is damaged.</source>
        <translation>「%1」不是 zip 壓縮檔，或已損壞。</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>正在解壓縮</translation>
    </message>
    <message>
        <source>“%1” in “%2” leads outside the archive.</source>
        <translation>「%2」中的「%1」指向壓縮檔之外。</translation>
    </message>
    <message>
        <source>“%1” has too many files, or unpacks to too many bytes.</source>
        <translation>「%1」的檔案太多，或解壓縮後太大。</translation>
    </message>
    <message>
        <source>“%1” in “%2” is damaged or locked.</source>
        <translation>「%2」中的「%1」已損壞或已加密。</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>正在壓縮</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since it would lose these features: %2. %3</source>
        <translation>「%1」保持原樣，否則會失去這些特性：%2。%3</translation>
    </message>
    <message>
        <source>Glyphs source</source>
        <translation>Glyphs 來源檔</translation>
    </message>
    <message>
        <source>“%1” must hold one UFO, and holds %2.</source>
        <translation>「%1」必須恰好包含一個 UFO，現有 %2 個。</translation>
    </message>
    <message>
        <source>Zipped UFO</source>
        <translation>壓縮的 UFO</translation>
    </message>
    <message>
        <source>The font has no drawn character to put on the web.</source>
        <translation>字型中沒有可用於網頁的已繪製字元。</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since the new font would lack some of its rules. %2</source>
        <translation>「%1」保持原樣，因為新字型會缺少部分規則。%2</translation>
    </message>
    <message>
        <source>Writing slices</source>
        <translation>正在寫入分片</translation>
    </message>
    <message>
        <source>Slices beside it: %L1. A page asks for them with font-family: %2.</source>
        <translation>旁邊的分片：%L1 個。網頁用 font-family: %2 引用它們。</translation>
    </message>
    <message>
        <source>Web style sheet, with slices</source>
        <translation>網頁樣式表及分片</translation>
    </message>
    <message>
        <source>Following the rules</source>
        <translation>正在追蹤規則</translation>
    </message>
    <message>
        <source>Font Info decides these tables, and not the features: %1.</source>
        <translation>這些表由字型資訊決定，而不由特性決定：%1。</translation>
    </message>
    <message>
        <source>“%1” is not in the project. Paste its text here.</source>
        <translation>「%1」不在專案中。請把它的文字貼到這裡。</translation>
    </message>
    <message>
        <source>The features include files that were not read: %1.</source>
        <translation>特性包含了未讀取的檔案：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules for glyphs that the font lacks: %1.</source>
        <translation>已略去字型所缺字形的規則：%1。</translation>
    </message>
    <message>
        <source>The features take the place of these imported ones: %1.</source>
        <translation>特性取代了這些匯入的特性：%1。</translation>
    </message>
    <message>
        <source>The features have a “%1” of their own, so kerning and anchors add nothing to it. Put the line “# Automatic Code” in it to have both.</source>
        <translation>特性中已有自己的「%1」，字距微調和錨點不會加入其中。若兩者都要，請在其中加入一行「# Automatic Code」。</translation>
    </message>
    <message>
        <source>The rules are for %L1 glyphs, and a font can have %L2.</source>
        <translation>規則涉及 %L1 個字形，而字型最多有 %L2 個。</translation>
    </message>
    <message>
        <source>The font lacks some of its rules. %1</source>
        <translation>字型缺少部分規則。%1</translation>
    </message>
    <message>
        <source>The imported kerning and anchors vary, so your own are those of the default master throughout.</source>
        <translation>匯入的字距微調和錨點是可變的，因此您自己的那些一律採用預設母版的值。</translation>
    </message>
    <message>
        <source>Compiling the features</source>
        <translation>正在編譯特性</translation>
    </message>
    <message>
        <source>fontTools ran out of time or memory, or failed. %1</source>
        <translation>fontTools 逾時、記憶體不足或執行失敗。%1</translation>
    </message>
    <message>
        <source>Features, kerning and anchors need Python’s fontTools, which is not installed. Its package is python3-fonttools.</source>
        <translation>特性、字距微調和錨點需要 Python 的 fontTools，但尚未安裝。其套件是 python3-fonttools。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字型中沒有字形「%1」。</translation>
    </message>
    <message>
        <source>The features include “%1” without end, or too many files.</source>
        <translation>特性無止盡地包含「%1」，或包含的檔案太多。</translation>
    </message>
    <message>
        <source>Line %1 of the features: %2</source>
        <translation>特性第 %1 行：%2</translation>
    </message>
    <message>
        <source>The features cannot be compiled: %1</source>
        <translation>無法編譯特性：%1</translation>
    </message>
    <message>
        <source>“%1” includes “%2”, which is not a file in its folder.</source>
        <translation>「%1」包含「%2」，但那不是其資料夾中的檔案。</translation>
    </message>
    <message>
        <source>A class of the features has more than %L1 glyphs.</source>
        <translation>特性中有一個類別的字形超過 %L1 個。</translation>
    </message>
    <message>
        <source>It is in version %1 of the format. Save it as version 3.</source>
        <translation>它是第 %1 版格式。請另存為第 3 版。</translation>
    </message>
    <message>
        <source>“%1” leads outside the package, and is not read.</source>
        <translation>「%1」指向套件之外，不予讀取。</translation>
    </message>
    <message>
        <source>It has no glyphs.</source>
        <translation>其中沒有字形。</translation>
    </message>
    <message>
        <source>the corner or cap “%1”</source>
        <translation>角落組件或筆帽組件「%1」</translation>
    </message>
    <message>
        <source>the missing component “%1”</source>
        <translation>缺少的組件「%1」</translation>
    </message>
    <message>
        <source>the cutting of open corners, which would make the masters incompatible</source>
        <translation>開放角的裁切（它會使母版不相容）</translation>
    </message>
    <message>
        <source>smart layers whose points do not match</source>
        <translation>點不相符的智慧圖層</translation>
    </message>
    <message>
        <source>Left out: %1, in %2.</source>
        <translation>已略去：%1，見於 %2。</translation>
    </message>
    <message>
        <source>the guidelines of whole masters</source>
        <translation>整個母版的參考線</translation>
    </message>
    <message>
        <source>right-to-left kerning</source>
        <translation>從右到左的字距微調</translation>
    </message>
    <message>
        <source>Left out: these custom parameters: %1.</source>
        <translation>已略去這些自訂參數：%1。</translation>
    </message>
    <message>
        <source>formulas for side bearings</source>
        <translation>邊距公式</translation>
    </message>
    <message>
        <source>backgrounds</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>annotations and tags</source>
        <translation>註解和標籤</translation>
    </message>
    <message>
        <source>production names</source>
        <translation>產品名稱</translation>
    </message>
    <message>
        <source>the data of plug-ins</source>
        <translation>外掛的資料</translation>
    </message>
    <message>
        <source>layers that swap shapes along an axis</source>
        <translation>沿軸替換形狀的圖層</translation>
    </message>
    <message>
        <source>backup and colour layers</source>
        <translation>備份圖層和彩色圖層</translation>
    </message>
    <message>
        <source>the ink of brushes and segment components</source>
        <translation>筆刷和線段組件的墨跡</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>微調資訊</translation>
    </message>
    <message>
        <source>the ink of stroked paths and masks</source>
        <translation>描邊路徑和遮罩的墨跡</translation>
    </message>
    <message>
        <source>Its features are too long.</source>
        <translation>它的特性太長。</translation>
    </message>
    <message>
        <source>It needs 1 to %1 masters, and at most %2 instances.</source>
        <translation>它需要 1 至 %1 個母版，且實例不超過 %2 個。</translation>
    </message>
    <message>
        <source>Left out, since they have no place of their own on the axes: %1.</source>
        <translation>因在軸上沒有自己的位置而略去：%1。</translation>
    </message>
    <message>
        <source>“%1” is damaged at line %2, or is not a Glyphs file.</source>
        <translation>「%1」在第 %2 行損壞，或不是 Glyphs 檔案。</translation>
    </message>
    <message>
        <source>Reading layers and data</source>
        <translation>正在讀取圖層和資料</translation>
    </message>
    <message>
        <source>Left out, since they are too large or lead outside the UFO: %1.</source>
        <translation>因太大或指向 UFO 之外而略去：%1。</translation>
    </message>
    <message>
        <source>the layers other than the default one</source>
        <translation>預設圖層以外的圖層</translation>
    </message>
    <message>
        <source>Kept for export as a UFO, but not used: %1.</source>
        <translation>已保留以供匯出為 UFO，但不使用：%1。</translation>
    </message>
    <message>
        <source>The features include files that are not in the UFO, and were not read: %1.</source>
        <translation>特性包含了不在 UFO 中的檔案，未予讀取：%1。</translation>
    </message>
    <message>
        <source>“%1” was edited in the folder, and stays as it is there. The project’s version was not written.</source>
        <translation>「%1」已在資料夾中被編輯，保持原樣。專案中的版本未寫入。</translation>
    </message>
    <message>
        <source>An anchor needs a name of its own, without spaces.</source>
        <translation>錨點需要一個不含空格且不重複的名稱。</translation>
    </message>
    <message>
        <source>“%1” cannot name a group: use 1 to %2 characters, without spaces.</source>
        <translation>「%1」不能用作群組名稱：請用 1 至 %2 個字元，不含空格。</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>紅色</translation>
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
        <translation>黃色</translation>
    </message>
    <message>
        <source>Light Green</source>
        <translation>淺綠</translation>
    </message>
    <message>
        <source>Dark Green</source>
        <translation>深綠</translation>
    </message>
    <message>
        <source>Light Blue</source>
        <translation>淺藍</translation>
    </message>
    <message>
        <source>Dark Blue</source>
        <translation>深藍</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>洋紅</translation>
    </message>
    <message>
        <source>Light Grey</source>
        <translation>淺灰</translation>
    </message>
    <message>
        <source>Charcoal</source>
        <translation>深灰</translation>
    </message>
    <message>
        <source>Vertical forms</source>
        <translation>直排字形</translation>
    </message>
    <message>
        <source>Half-width punctuation</source>
        <translation>半寬標點</translation>
    </message>
    <message>
        <source>Half-height punctuation, in vertical text</source>
        <translation>直排中的半高標點</translation>
    </message>
    <message>
        <source>Proportional widths for kana and punctuation</source>
        <translation>假名和標點的比例寬度</translation>
    </message>
    <message>
        <source>Proportional heights, in vertical text</source>
        <translation>直排中的比例高度</translation>
    </message>
    <message>
        <source>Less space between two punctuation marks</source>
        <translation>擠壓相鄰標點的間距</translation>
    </message>
    <message>
        <source>Less space between two marks, in vertical text</source>
        <translation>直排中擠壓相鄰標點的間距</translation>
    </message>
    <message>
        <source>Not written, since no glyph needs a new rule in them: %1.</source>
        <translation>沒有字形需要新規則，故未寫入：%1。</translation>
    </message>
    <message>
        <source>“%1” is no kind of variant. The kinds are %2, and a variation selector.</source>
        <translation>「%1」不是異體的種類。種類有 %2，以及變體選擇符。</translation>
    </message>
    <message>
        <source>No rule of its own</source>
        <translation>沒有自己的規則</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中國大陸</translation>
    </message>
    <message>
        <source>Taiwan</source>
        <translation>臺灣</translation>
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
        <translation>韓國</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>直排字形</translation>
    </message>
    <message>
        <source>Variation sequence</source>
        <translation>變體序列</translation>
    </message>
    <message>
        <source>%1 has that variant already: %2.</source>
        <translation>%1 已有該異體：%2。</translation>
    </message>
    <message>
        <source>intermediate layers that are off the axes or of smart glyphs</source>
        <translation>位於軸範圍之外或屬於智慧字形的中間圖層</translation>
    </message>
    <message>
        <source>These adjusted shapes no longer follow their radicals, which were redrawn in another program: %1.</source>
        <translation>這些調整過的形狀不再跟隨其字根，因為字根已在其他程式中重畫：%1。</translation>
    </message>
    <message>
        <source>Putting references in place</source>
        <translation>正在放置參照</translation>
    </message>
    <message>
        <source>corners that are on no contour</source>
        <translation>不在任何輪廓上的角落組件</translation>
    </message>
    <message>
        <source>The source’s contours run the wrong way round, and have been turned. The ink is the same.</source>
        <translation>來源檔案的輪廓方向是反的，已全部反轉。墨跡不變。</translation>
    </message>
    <message>
        <source>A reader would see this</source>
        <translation>讀者看得出來</translation>
    </message>
    <message>
        <source>Worth a look</source>
        <translation>值得看一看</translation>
    </message>
    <message>
        <source>No reader sees this</source>
        <translation>讀者看不出來</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，來自 %2</translation>
    </message>
    <message>
        <source>An open contour has no ink, so its stroke is missing from the font. Close it or delete it.</source>
        <translation>開放的輪廓沒有墨跡，字型裡會缺這一筆。請閉合或刪除它。</translation>
    </message>
    <message>
        <source>These may be garbled. Correct each, or give it another status than Draft once you have seen it.</source>
        <translation>這些字可能變形了。請逐個修正，或看過之後改為草稿以外的狀態。</translation>
    </message>
    <message>
        <source>These may be miswritten, or it may be a habit of yours.</source>
        <translation>這些字可能寫錯了，也可能是您的書寫習慣。</translation>
    </message>
    <message>
        <source>A counter may be filled, or a stroke cut. Select the contour and reverse it.</source>
        <translation>字內空白可能被填滿，或筆畫被切斷。請選取該輪廓並反轉方向。</translation>
    </message>
    <message>
        <source>The ink is right, but it would cut a hole in a radical that overlaps it.</source>
        <translation>墨跡沒有問題，但與字根重疊時會挖出空洞。</translation>
    </message>
    <message>
        <source>These do not change with the weight. Choose Family ▸ Make Compatible.</source>
        <translation>這些字不隨字重變化。請選擇「家族 ▸ 使之相容」。</translation>
    </message>
    <message>
        <source>They show in large type. Move a stroke so that it covers the hole, or delete the crumb.</source>
        <translation>大字級下看得見。請移動筆畫蓋住小孔，或刪除碎屑。</translation>
    </message>
    <message>
        <source>Its strokes are too thin or too thick. Choose Radicals ▸ Use Better Variants, or Keep Weight.</source>
        <translation>它的筆畫過細或過粗。請選擇「字根 ▸ 改用更合適的變體」，或保持粗細。</translation>
    </message>
    <message>
        <source>Move the parts away from each other, or dismiss those that are meant to cross.</source>
        <translation>請把部件分開；本來就該相交的可以忽略。</translation>
    </message>
    <message>
        <source>Strokes ▸ Regularize gives them the font’s width.</source>
        <translation>「筆畫 ▸ 規整」可使它們與字型的粗細一致。</translation>
    </message>
    <message>
        <source>These may touch their neighbours in a line.</source>
        <translation>這些字在行中可能碰到鄰字。</translation>
    </message>
    <message>
        <source>Some programs, and PDF readers, take a glyph’s character from its name.</source>
        <translation>有些程式和 PDF 閱讀器按字形名稱判斷字元。</translation>
    </message>
    <message>
        <source>The outline is harder to edit. The fix does not change its shape.</source>
        <translation>這樣的輪廓較難編輯。修復不會改變形狀。</translation>
    </message>
    <message>
        <source>Doubtful drafts</source>
        <translation>可疑的草稿</translation>
    </message>
    <message>
        <source>Pinholes and crumbs</source>
        <translation>小孔與碎屑</translation>
    </message>
    <message>
        <source>There is a pinhole or a crumb of ink.</source>
        <translation>有一個小孔或一點墨跡碎屑。</translation>
    </message>
    <message>
        <source>Its confidence is %1%.</source>
        <translation>可信度為 %1%。</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>字面</translation>
    </message>
    <message>
        <source>Inner square</source>
        <translation>中宮</translation>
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
        <translation>正在測量字形</translation>
    </message>
    <message>
        <source>These overlap, but are not flagged so, since FreeType could then not draw their nearly level edges at large sizes: %1.</source>
        <translation>這些字形有重疊，但未加重疊旗標，否則 FreeType 在大字級下無法繪製其近乎水平的邊：%1。</translation>
    </message>
    <message>
        <source>Commonest %L1, simplified</source>
        <translation>最常用 %L1 字（簡體）</translation>
    </message>
    <message>
        <source>Commonest %L1, traditional</source>
        <translation>最常用 %L1 字（繁體）</translation>
    </message>
</context>
<context>
    <name>zigen::cli::Text</name>
    <message>
        <source>%1 %2  horizontal %3, vertical %4, basic strokes %5, elements %6, serifs %7</source>
        <translation>%1 %2  橫畫 %3，豎畫 %4，基本筆畫 %5，元素 %6，襯線 %7</translation>
    </message>
    <message>
        <source>Horizontal widths: %1
Vertical widths: %2
Reference lines: %3
Slant angle: %4
</source>
        <translation>橫畫寬度：%1
豎畫寬度：%2
參考線：%3
傾斜角：%4
</translation>
    </message>
    <message>
        <source>Analysing %1 on, of %2</source>
        <translation>正在分析，從第 %1 個起，共 %2 個</translation>
    </message>
    <message>
        <source>Find each character&apos;s strokes, elements, serifs and basic strokes.</source>
        <translation>找出每個字的筆畫、元素、襯線和基本筆畫。</translation>
    </message>
    <message>
        <source>Print every finding as JSON.</source>
        <translation>以 JSON 輸出全部結果。</translation>
    </message>
    <message>
        <source>With --json, add points, hidden segments, stems and cuts.</source>
        <translation>與 --json 同用，加上點、隱藏線段、字幹和切口。</translation>
    </message>
    <message>
        <source>Print the font&apos;s reference widths, lines and slant instead.</source>
        <translation>改為輸出字型的參考寬度、參考線和傾斜角。</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>已修復字形：%1。</translation>
    </message>
    <message>
        <source>Find faults in outlines, radicals and names.</source>
        <translation>尋找輪廓、字根和名稱中的問題。</translation>
    </message>
    <message>
        <source>First mend, in place, what is safe to mend.</source>
        <translation>先就地修復可以安全修復的問題。</translation>
    </message>
    <message>
        <source>Fail if anything is found.</source>
        <translation>發現任何問題即視為失敗。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>輸出 JSON。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 應為 %2 到 %3 的整數，而不是「%4」。</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 應為 %2 到 %3 的數，而不是「%4」。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 應為 %2 之一，而不是「%3」。</translation>
    </message>
    <message>
        <source>The list of characters is empty.</source>
        <translation>字元清單是空的。</translation>
    </message>
    <message>
        <source>Only the characters in this text file.</source>
        <translation>僅限此文字檔中的字元。</translation>
    </message>
    <message>
        <source>Only these characters.</source>
        <translation>僅限這些字元。</translation>
    </message>
    <message>
        <source>Only a set, such as gb2312, or one of the project&apos;s lists.</source>
        <translation>僅限某個字元集（如 gb2312）或專案中的字表。</translation>
    </message>
    <message>
        <source>That of a text file, such as GB18030, Big5 or Shift_JIS.</source>
        <translation>文字檔的編碼，如 GB18030、Big5 或 Shift_JIS。</translation>
    </message>
    <message>
        <source>The thresholds of song, song-bold, gothic or gothic-bold.</source>
        <translation>使用 song、song-bold、gothic 或 gothic-bold 的閾值。</translation>
    </message>
    <message>
        <source>--as describes one character. Name it with --text.</source>
        <translation>--as 只描述一個字。請用 --text 指定。</translation>
    </message>
    <message>
        <source>Name the characters to plan for, as with --set gb2312.</source>
        <translation>請指定要規劃的字元，如 --set gb2312。</translation>
    </message>
    <message>
        <source>Make only what is at least so sure, from 0 to 1.</source>
        <translation>只生成可信度不低於此值（0 到 1）的字。</translation>
    </message>
    <message>
        <source>Replace the drafts that have been changed, too.</source>
        <translation>也替換已修改過的草稿。</translation>
    </message>
    <message>
        <source>Describe one character so, and compose it.</source>
        <translation>按此構字式描述一個字並組字。</translation>
    </message>
    <message>
        <source>Print JSON of what was and was not made.</source>
        <translation>以 JSON 輸出已生成和未生成的字。</translation>
    </message>
    <message>
        <source>List the characters to draw next, so that the most of a set can be composed.</source>
        <translation>列出接下來該畫的字，以便組出字元集中儘量多的字。</translation>
    </message>
    <message>
        <source>How many to list.</source>
        <translation>列出多少個。</translation>
    </message>
    <message>
        <source>Print JSON, with the coverage after each.</source>
        <translation>輸出 JSON，含每一步之後的覆蓋數。</translation>
    </message>
    <message>
        <source>Cannot write the result: %1.</source>
        <translation>無法寫出結果：%1。</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>已載入構字式：%1。</translation>
    </message>
    <message>
        <source>Print the descriptions of characters, or set the project&apos;s own.</source>
        <translation>輸出字元的構字式，或設定專案自己的構字式。</translation>
    </message>
    <message>
        <source>Print JSON, with Bushou, strokes and readings.</source>
        <translation>輸出 JSON，含部首、筆畫數和讀音。</translation>
    </message>
    <message>
        <source>Take the descriptions in a BabelStone or CHISE file.</source>
        <translation>採用 BabelStone 或 CHISE 檔案中的構字式。</translation>
    </message>
    <message>
        <source>Describe one character so. Empty restores the usual.</source>
        <translation>按此描述一個字。留空則恢復預設。</translation>
    </message>
    <message>
        <source>The font cannot take the place of its project, “%1”.</source>
        <translation>字型不能覆蓋它的專案「%1」。</translation>
    </message>
    <message>
        <source>Leave out the instructions.</source>
        <translation>不寫入指令。</translation>
    </message>
    <message>
        <source>Neither use nor keep the glyphs of earlier exports.</source>
        <translation>不使用也不保留以前匯出的字形。</translation>
    </message>
    <message>
        <source>Decompose every radical.</source>
        <translation>分解所有字根。</translation>
    </message>
    <message>
        <source>Decompose every radical, and unite what overlaps.</source>
        <translation>分解所有字根，併合並重疊部分。</translation>
    </message>
    <message>
        <source>Only glyphs with a status, as in review,done.</source>
        <translation>僅限某些狀態的字形，如 review,done。</translation>
    </message>
    <message>
        <source>%1 at %2 ppem: %3. Smallest clean size: %4.</source>
        <translation>%1 在 %2 ppem：%3。最小無瑕字級：%4。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Judge the hinted bitmaps, and list the worst.</source>
        <translation>評估微調後的點陣，並列出最差的。</translation>
    </message>
    <message>
        <source>The smallest size.</source>
        <translation>最小字級。</translation>
    </message>
    <message>
        <source>The largest size.</source>
        <translation>最大字級。</translation>
    </message>
    <message>
        <source>How many of the worst bitmaps to list.</source>
        <translation>列出多少個最差的點陣。</translation>
    </message>
    <message>
        <source>Judge the unhinted bitmaps, to compare.</source>
        <translation>評估未微調的點陣，以便比較。</translation>
    </message>
    <message>
        <source>Print JSON, with every character&apos;s faults.</source>
        <translation>輸出 JSON，含每個字的瑕疵。</translation>
    </message>
    <message>
        <source>This is a collection. Face 0 is imported; --face chooses another:</source>
        <translation>這是字型集。匯入的是第 0 號字型，可用 --face 另選：</translation>
    </message>
    <message>
        <source>The face of a collection, counted from 0.</source>
        <translation>字型集中的字型編號，從 0 起。</translation>
    </message>
    <message>
        <source>Scale each drawing&apos;s ink to the face frame.</source>
        <translation>把每張字稿縮放到字面框。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>專案不能覆蓋它的來源「%1」。</translation>
    </message>
    <message>
        <source>“%1” already exists. Add --force to replace it.</source>
        <translation>「%1」已存在。加上 --force 可替換它。</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Characters: %3.</source>
        <translation>已寫入「%1」。字形：%2。字元：%3。</translation>
    </message>
    <message>
        <source>Add --replace to replace them.</source>
        <translation>加上 --replace 可替換它們。</translation>
    </message>
    <message>
        <source>Replace the project if it exists.</source>
        <translation>如果專案已存在則替換。</translation>
    </message>
    <message>
        <source>Replace glyphs that are already drawn.</source>
        <translation>替換已經畫好的字形。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>家族</translation>
    </message>
    <message>
        <source>Units per em</source>
        <translation>字身單位數</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>字根</translation>
    </message>
    <message>
        <source>References</source>
        <translation>參照</translation>
    </message>
    <message>
        <source>Storage units</source>
        <translation>儲存單位</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解後的單位</translation>
    </message>
    <message>
        <source>Count a project’s glyphs, references and storage.</source>
        <translation>統計專案的字形、參照和儲存量。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli COMMAND [options]</source>
        <translation>用法：zigen-cli 命令 [選項]</translation>
    </message>
    <message>
        <source>“zigen-cli COMMAND --help” lists a command’s options.</source>
        <translation>「zigen-cli 命令 --help」會列出該命令的選項。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli %1 %2 [options]</source>
        <translation>用法：zigen-cli %1 %2 [選項]</translation>
    </message>
    <message>
        <source>%1 takes %2.</source>
        <translation>%1 需要 %2。</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>需要一個命令。</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>沒有命令「%1」。</translation>
    </message>
    <message>
        <source>Try “zigen-cli --help”.</source>
        <translation>請試試「zigen-cli --help」。</translation>
    </message>
    <message>
        <source>Try “zigen-cli salvage”, or “zigen-cli backups”.</source>
        <translation>請試試「zigen-cli salvage」或「zigen-cli backups」。</translation>
    </message>
    <message>
        <source>Start an empty project.</source>
        <translation>新增空白專案。</translation>
    </message>
    <message>
        <source>The family name. By default, the file’s name.</source>
        <translation>家族名。預設為檔名。</translation>
    </message>
    <message>
        <source>Units per em. By default, 1000.</source>
        <translation>字身單位數。預設為 1000。</translation>
    </message>
    <message>
        <source>Characters left alone, since they have references or are radicals: %1.</source>
        <translation>因含有參照或本身是字根而未改動的字：%1。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Radicals added: %2. Storage units: %3, against %4 flat.</source>
        <translation>更改的字形：%1。新增字根：%2。儲存單位：%3，分解後為 %4。</translation>
    </message>
    <message>
        <source>Find the radicals in flat glyphs, and put references in their place.</source>
        <translation>找出字形中的字根，並以參照取代。</translation>
    </message>
    <message>
        <source>How far an edge may move, in percent of the em.</source>
        <translation>邊緣最多可移動的距離，以字身的百分比計。</translation>
    </message>
    <message>
        <source>Take apart the characters that have references, too.</source>
        <translation>也拆分已含參照的字。</translation>
    </message>
    <message>
        <source>Report how often the Bushou and Shengpang are used.</source>
        <translation>報告部首和聲旁的使用次數。</translation>
    </message>
    <message>
        <source>There is no backup of “%1”.</source>
        <translation>「%1」沒有備份。</translation>
    </message>
    <message>
        <source>To restore one, import it as a new project.</source>
        <translation>如需恢復，請把備份匯入為新專案。</translation>
    </message>
    <message>
        <source>List a project&apos;s backups, the newest first.</source>
        <translation>列出專案的備份，最新的在前。</translation>
    </message>
    <message>
        <source>Make one first.</source>
        <translation>先做一次備份。</translation>
    </message>
    <message>
        <source>Make a project of what can be read of a damaged one.</source>
        <translation>用損壞專案中尚可讀取的內容建立新專案。</translation>
    </message>
    <message>
        <source>The font has no %1 strokes to take a reference width from.</source>
        <translation>字型中沒有可取參考寬度的 %1 筆畫。</translation>
    </message>
    <message>
        <source>--%1 takes “average”, “font”, or a width above 0 and up to half the em, not “%2”.</source>
        <translation>--%1 應為「average」、「font」或大於 0 且不超過半個字身的寬度，而不是「%2」。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>更改的字形：%1。新增字根變體：%2。</translation>
    </message>
    <message>
        <source>Font units, “font” for its reference width, or each glyph&apos;s “average”.</source>
        <translation>字型單位數；「font」為字型的參考寬度，「average」為各字形的平均值。</translation>
    </message>
    <message>
        <source>Level the strokes and give them one width, in place.</source>
        <translation>就地把筆畫調平調直，並統一粗細。</translation>
    </message>
    <message>
        <source>For a composed character: keep, change or variant.</source>
        <translation>對組合字：keep、change 或 variant。</translation>
    </message>
    <message>
        <source>Only the freetype rasterizer takes --grey or --lcd, and not both.</source>
        <translation>只有 freetype 點陣化器接受 --grey 或 --lcd，且不能同時使用。</translation>
    </message>
    <message>
        <source>Only the edge-flag rasterizer takes --dropout-control.</source>
        <translation>只有 edge-flag 點陣化器接受 --dropout-control。</translation>
    </message>
    <message>
        <source>render needs --ppem N and -o OUT.</source>
        <translation>render 需要 --ppem N 和 -o OUT。</translation>
    </message>
    <message>
        <source>Draw characters as the exported font would show them.</source>
        <translation>按匯出字型的顯示效果繪製字元。</translation>
    </message>
    <message>
        <source>The size, in pixels per em.</source>
        <translation>字級，以每字身像素數計。</translation>
    </message>
    <message>
        <source>A picture (.png) or a bitmap font (.bdf).</source>
        <translation>圖片（.png）或點陣字型（.bdf）。</translation>
    </message>
    <message>
        <source>auto (the default), none, centreline, medial-axis or base-points.</source>
        <translation>auto（預設）、none、centreline、medial-axis 或 base-points。</translation>
    </message>
    <message>
        <source>freetype (the default), edge-flag or chain-code.</source>
        <translation>freetype（預設）、edge-flag 或 chain-code。</translation>
    </message>
    <message>
        <source>With edge-flag, keep strokes thinner than a pixel.</source>
        <translation>使用 edge-flag 時，保留細於一個像素的筆畫。</translation>
    </message>
    <message>
        <source>Anti-alias for red, green and blue stripes.</source>
        <translation>針對紅綠藍子像素消除鋸齒。</translation>
    </message>
    <message>
        <source>Anti-alias.</source>
        <translation>消除鋸齒。</translation>
    </message>
    <message>
        <source>Run outer contours anticlockwise.</source>
        <translation>使外輪廓為逆時針方向。</translation>
    </message>
    <message>
        <source>Unite each glyph&apos;s own contours.</source>
        <translation>合併各字形自身的輪廓。</translation>
    </message>
    <message>
        <source>Unite radicals too, decomposing where any overlap.</source>
        <translation>連同字根一起合併，有重疊時先分解。</translation>
    </message>
    <message>
        <source>Convert quadratic curves to cubic.</source>
        <translation>把二次曲線轉為三次曲線。</translation>
    </message>
    <message>
        <source>Add points at the extremes of curves.</source>
        <translation>在曲線的極值處加點。</translation>
    </message>
    <message>
        <source>Remove points that the shape does not need.</source>
        <translation>刪除形狀不需要的點。</translation>
    </message>
    <message>
        <source>Convert cubic curves to quadratic.</source>
        <translation>把三次曲線轉為二次曲線。</translation>
    </message>
    <message>
        <source>Round points and offsets to whole units.</source>
        <translation>把點和位移取整。</translation>
    </message>
    <message>
        <source>Name at least one operation, such as --remove-overlap.</source>
        <translation>請至少指定一項操作，如 --remove-overlap。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1 of %2.</source>
        <translation>更改的字形：%1，共 %2。</translation>
    </message>
    <message>
        <source>Split into overlapping strokes, decomposing radicals.</source>
        <translation>拆成互相重疊的筆畫，並分解字根。</translation>
    </message>
    <message>
        <source>Remove overlap, simplify, round or convert outlines in place.</source>
        <translation>就地去除重疊、簡化、取整或轉換輪廓。</translation>
    </message>
    <message>
        <source>The column of a table that has the characters, or “all”.</source>
        <translation>表格中字元所在的欄，或「all」。</translation>
    </message>
    <message>
        <source>Go ahead even where an operation changes the ink.</source>
        <translation>即使操作會改變墨跡也照樣執行。</translation>
    </message>
    <message>
        <source>Write a hinted font, a source or a proof: %1.</source>
        <translation>寫出帶微調的字型、原始檔或樣張：%1。</translation>
    </message>
    <message>
        <source>Make a project from a file or a folder, such as %1.</source>
        <translation>從檔案或資料夾（如 %1）建立專案。</translation>
    </message>
    <message>
        <source>Add glyphs from a file or a folder, such as %1.</source>
        <translation>從檔案或資料夾（如 %1）新增字形。</translation>
    </message>
    <message>
        <source>No radical is labelled %1.</source>
        <translation>沒有標記為 %1 的字根。</translation>
    </message>
    <message>
        <source>Not using %1: %2</source>
        <translation>未使用 %1：%2</translation>
    </message>
    <message>
        <source>List the radicals, with their forms and how many characters each reaches.</source>
        <translation>列出字根及其形態，以及各自影響的字數。</translation>
    </message>
    <message>
        <source>Only this part, with the characters that have it but do not use it.</source>
        <translation>只列出此部件，並列出含有它卻未使用它的字。</translation>
    </message>
    <message>
        <source>Name the whole strokes of characters, and give their spines.</source>
        <translation>列出字的完整筆畫的名稱及其骨架。</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>同時與參照字型比較筆畫。</translation>
    </message>
    <message>
        <source>--take needs a part and a character, as in 氵=江, and not “%1”.</source>
        <translation>--take 需要一個部件和一個字，如 氵=江，而不是「%1」。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字型中沒有字形「%1」。</translation>
    </message>
    <message>
        <source>%1 is not written in two ways.</source>
        <translation>%1 沒有兩種寫法。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1.</source>
        <translation>已變更的字形：%L1。</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>以下字形無法變更。</translation>
    </message>
    <message>
        <source>List the parts that are written in two ways, or unify one.</source>
        <translation>列出有兩種寫法的部件，或統一其中一個。</translation>
    </message>
    <message>
        <source>Write this part in one way, in place.</source>
        <translation>就地統一此部件的寫法。</translation>
    </message>
    <message>
        <source>Which way to keep: guide or other.</source>
        <translation>保留哪種寫法：guide 或 other。</translation>
    </message>
    <message>
        <source>Compose drafts of undrawn characters from the parts and strokes of the drawn ones.</source>
        <translation>用已畫字的部件和筆畫，為未畫的字組成草稿。</translation>
    </message>
    <message>
        <source>Take a part from this character. It may be given several times.</source>
        <translation>從這個字取部件。可多次指定。</translation>
    </message>
    <message>
        <source>Take the structure from this font, and not from the nearest installed one.</source>
        <translation>從此字型取結構，而不用最接近的已安裝字型。</translation>
    </message>
    <message>
        <source>Which face of a collection the guide is.</source>
        <translation>參照字型是字型集中的第幾個。</translation>
    </message>
    <message>
        <source>Go by the descriptions alone.</source>
        <translation>只依據結構描述。</translation>
    </message>
    <message>
        <source>Write the characters as in cn, tw, hk, jp or kr.</source>
        <translation>按 cn、tw、hk、jp 或 kr 的寫法組字。</translation>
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
        <translation>--master、--at、--variable 和 --instances 只能給出一個。</translation>
    </message>
    <message>
        <source>Write every master, as a variable font.</source>
        <translation>把所有母版寫成可變字型。</translation>
    </message>
    <message>
        <source>Write the static font at a place, as in wght=500.</source>
        <translation>寫出某個位置的靜態字型，如 wght=500。</translation>
    </message>
    <message>
        <source>Write each named instance into the folder OUT.</source>
        <translation>把每個具名實例寫入資料夾 OUT。</translation>
    </message>
    <message>
        <source>--add and --instance each need a place, as in --at wght=700.</source>
        <translation>--add 和 --instance 都需要位置，如 --at wght=700。</translation>
    </message>
    <message>
        <source>--from needs --add or --master, to say which master it is for.</source>
        <translation>--from 需要 --add 或 --master 來指明母版。</translation>
    </message>
    <message>
        <source>There is no instance “%1”.</source>
        <translation>沒有實例「%1」。</translation>
    </message>
    <message>
        <source>Name the master to draft, with --master.</source>
        <translation>請用 --master 指明要起草的母版。</translation>
    </message>
    <message>
        <source>List, add, match or remove the masters and instances of a family.</source>
        <translation>列出、新增、配對或移除字型家族的母版和實例。</translation>
    </message>
    <message>
        <source>Add a master.</source>
        <translation>新增母版。</translation>
    </message>
    <message>
        <source>Where it lies, as in wght=700.</source>
        <translation>它的位置，如 wght=700。</translation>
    </message>
    <message>
        <source>Take its shapes from a font, and make them compatible.</source>
        <translation>從一個字型取得它的形狀，並使其相容。</translation>
    </message>
    <message>
        <source>Make the shapes compatible that are not.</source>
        <translation>使不相容的形狀相容。</translation>
    </message>
    <message>
        <source>Remove a master, with its shapes.</source>
        <translation>移除母版及其形狀。</translation>
    </message>
    <message>
        <source>Name an instance, at the place that --at gives.</source>
        <translation>為 --at 所給位置的實例命名。</translation>
    </message>
    <message>
        <source>Remove a named instance.</source>
        <translation>移除具名實例。</translation>
    </message>
    <message>
        <source>Draft the glyphs that a master lacks, from the default master.</source>
        <translation>根據預設母版起草某個母版缺少的字形。</translation>
    </message>
    <message>
        <source>The width of the usual horizontal stroke, in font units.</source>
        <translation>常見橫畫的寬度，以字型單位計。</translation>
    </message>
    <message>
        <source>The width of the usual vertical stroke, in font units.</source>
        <translation>常見豎畫的寬度，以字型單位計。</translation>
    </message>
    <message>
        <source>Masters: %1.</source>
        <translation>母版：%1。</translation>
    </message>
    <message>
        <source>Work on this master, and not on the default one.</source>
        <translation>處理此母版，而不是預設母版。</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>已產生直排字形並標為待審：%L1 個。</translation>
    </message>
    <message>
        <source>These have no vertical form, and --make-vertical would make one: %1.</source>
        <translation>這些沒有直排字形，--make-vertical 可以產生：%1。</translation>
    </message>
    <message>
        <source>Name the characters with --text, --chars or --set.</source>
        <translation>請用 --text、--chars 或 --set 指定字元。</translation>
    </message>
    <message>
        <source>Print and check the feature file, load one, or generate features.</source>
        <translation>印出並檢查特性檔、載入特性檔，或產生特性。</translation>
    </message>
    <message>
        <source>Take this feature file in place of the project&apos;s.</source>
        <translation>用此特性檔取代專案中的。</translation>
    </message>
    <message>
        <source>Write some of %1 from the ink.</source>
        <translation>根據墨跡寫出 %1 中的若干項。</translation>
    </message>
    <message>
        <source>Make the missing vertical forms, by turning or moving.</source>
        <translation>透過旋轉或移動產生缺少的直排字形。</translation>
    </message>
    <message>
        <source>Print JSON, with the tags of the features.</source>
        <translation>印出 JSON，含各特性的標籤。</translation>
    </message>
    <message>
        <source>List all the glyphs of some characters, or add one to each.</source>
        <translation>列出某些字元的所有字形，或為每個字元加入一個。</translation>
    </message>
    <message>
        <source>Add a variant: cn, tw, hk, jp, kr, vert, sequence, a selector, or ss01 to ss20.</source>
        <translation>加入異體：cn、tw、hk、jp、kr、vert、sequence、選擇符，或 ss01 至 ss20。</translation>
    </message>
    <message>
        <source>List first what a reader would see.</source>
        <translation>先列出讀者看得出來的問題。</translation>
    </message>
    <message>
        <source>List the findings that were dismissed, too.</source>
        <translation>也列出已忽略的問題。</translation>
    </message>
    <message>
        <source>List how far each ideograph is from the font’s usual size, balance and greyness.</source>
        <translation>列出每個漢字的大小、重心和灰度與字型常態的差距。</translation>
    </message>
    <message>
        <source>Sort by face, inner_square, centre or greyness.</source>
        <translation>按 face、inner_square、centre 或 greyness 排序。</translation>
    </message>
    <message>
        <source>Strokes to draw with: gothic, rounded or song.</source>
        <translation>用來畫字的筆畫：gothic、rounded 或 song。</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>已繪製標點並標為待審：%L1 個。</translation>
    </message>
    <message>
        <source>Draw the full-width punctuation that is missing.</source>
        <translation>繪製缺少的全形標點。</translation>
    </message>
</context>
<context>
    <name>zigen::ui::Text</name>
    <message>
        <source>A font editor for CJK type designers.</source>
        <translation>為中日韓字型設計師而做的字型編輯器。</translation>
    </message>
    <message>
        <source>A project to open, or a font to import.</source>
        <translation>要開啟的專案，或要匯入的字型。</translation>
    </message>
    <message>
        <source>Character window</source>
        <translation>字元視窗</translation>
    </message>
    <message>
        <source>Editing is off. Turn Handles on to edit.</source>
        <translation>編輯已關閉。開啟「控制點」即可編輯。</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>輕移</translation>
    </message>
    <message>
        <source>Place Radical</source>
        <translation>放置字根</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪下</translation>
    </message>
    <message>
        <source>The clipboard holds no contours or radicals.</source>
        <translation>剪貼簿中沒有輪廓或字根。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼上</translation>
    </message>
    <message>
        <source>Copied as a radical: %1.</source>
        <translation>已複製為字根：%1。</translation>
    </message>
    <message>
        <source>Cut Radical</source>
        <translation>剪下字根</translation>
    </message>
    <message>
        <source>The clipboard holds no radical of this font. Use Copy Radical first.</source>
        <translation>剪貼簿中沒有本字型的字根。請先使用「複製字根」。</translation>
    </message>
    <message>
        <source>Paste Radical</source>
        <translation>貼上字根</translation>
    </message>
    <message>
        <source>Delete a Radical in Use</source>
        <translation>刪除使用中的字根</translation>
    </message>
    <message>
        <source>It is used as a radical by %1.</source>
        <translation>%1 正以它為字根。</translation>
    </message>
    <message>
        <source>They can be decomposed, so that each keeps its shape as contours of its own.</source>
        <translation>可以分解這些字形，使它們以自己的輪廓保持形狀。</translation>
    </message>
    <message>
        <source>Decompose and Delete</source>
        <translation>分解並刪除</translation>
    </message>
    <message>
        <source>%1: nothing needed changing.</source>
        <translation>%1：無需更改。</translation>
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
        <translation>刪除字形</translation>
    </message>
    <message>
        <source>Duplicate Glyphs</source>
        <translation>複製字形</translation>
    </message>
    <message>
        <source>Measuring the Font</source>
        <translation>正在測量字型</translation>
    </message>
    <message>
        <source>Measured from the font</source>
        <translation>從字型測得</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自訂</translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation>風格(&amp;S)：</translation>
    </message>
    <message>
        <source>% of the em</source>
        <translation>% 字身</translation>
    </message>
    <message>
        <source>&amp;Forget This Serif</source>
        <translation>忘記此襯線(&amp;F)</translation>
    </message>
    <message>
        <source>Serifs to look for:</source>
        <translation>要尋找的襯線：</translation>
    </message>
    <message>
        <source>To add one, select its points in a glyph and choose Strokes ▸ Teach Serif.</source>
        <translation>如需新增，請在字形中選擇它的點，再選「筆畫 ▸ 學習襯線」。</translation>
    </message>
    <message>
        <source>Analysis Settings</source>
        <translation>分析設定</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>套用</translation>
    </message>
    <message>
        <source>Change Analysis Settings</source>
        <translation>更改分析設定</translation>
    </message>
    <message>
        <source>Teach Serif</source>
        <translation>學習襯線</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>學習</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名稱(&amp;N)：</translation>
    </message>
    <message>
        <source>Shapes like the selected one, facing the same way, will be found as serifs.</source>
        <translation>與所選形狀相似且朝向相同的形狀會被識別為襯線。</translation>
    </message>
    <message>
        <source>Regularize</source>
        <translation>規整</translation>
    </message>
    <message>
        <source>&amp;Glyphs:</source>
        <translation>字形(&amp;G)：</translation>
    </message>
    <message>
        <source>The %L1 selected</source>
        <translation>所選的 %L1 個</translation>
    </message>
    <message>
        <source>The whole font</source>
        <translation>整個字型</translation>
    </message>
    <message>
        <source>&amp;Widths:</source>
        <translation>寬度(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Composed:</source>
        <translation>組合字(&amp;C)：</translation>
    </message>
    <message>
        <source>A changed radical changes every character that uses it. In the whole font, each radical is regularized as a glyph in any case.</source>
        <translation>更改字根會影響所有使用它的字。處理整個字型時，每個字根都會作為字形加以規整。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>更改的字形：%1。新增字根變體：%2。</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>放置圖片</translation>
    </message>
    <message>
        <source>“%1” is not a picture that can be read.</source>
        <translation>「%1」不是可讀取的圖片。</translation>
    </message>
    <message>
        <source>Reference Font</source>
        <translation>參考字型</translation>
    </message>
    <message>
        <source>&amp;Face:</source>
        <translation>字型(&amp;F)：</translation>
    </message>
    <message>
        <source>The reference font is not shown. %1</source>
        <translation>無法顯示參考字型。%1</translation>
    </message>
    <message>
        <source>Every glyph</source>
        <translation>所有字形</translation>
    </message>
    <message>
        <source>These:</source>
        <translation>以下字元：</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>字元</translation>
    </message>
    <message>
        <source>Type or paste characters</source>
        <translation>輸入或貼上字元</translation>
    </message>
    <message>
        <source>Type at least one character, or choose every glyph.</source>
        <translation>請至少輸入一個字元，或選擇所有字形。</translation>
    </message>
    <message>
        <source>Text files (*.txt *.TXT *.csv *.tsv);;All files (*)</source>
        <translation>文字檔 (*.txt *.TXT *.csv *.tsv);;所有檔案 (*)</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>讀取</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>編碼(&amp;E)：</translation>
    </message>
    <message>
        <source>The file makes sense in several encodings. Choose the one that shows its characters.</source>
        <translation>此檔案可按多種編碼解讀。請選擇能正確顯示字元的一種。</translation>
    </message>
    <message>
        <source>Character Lists</source>
        <translation>字表</translation>
    </message>
    <message>
        <source>Load Descriptions</source>
        <translation>載入構字式</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>已載入構字式：%1。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>&amp;Characters:</source>
        <translation>字元(&amp;C)：</translation>
    </message>
    <message>
        <source>&amp;Read from a File…</source>
        <translation>從檔案讀取(&amp;R)…</translation>
    </message>
    <message>
        <source>A list can be chosen wherever a character set can. To delete one, save it empty.</source>
        <translation>凡是能選字元集的地方都能選字表。儲存為空即可刪除。</translation>
    </message>
    <message>
        <source>Set Character List</source>
        <translation>設定字表</translation>
    </message>
    <message>
        <source>Review Drafts</source>
        <translation>審閱草稿</translation>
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
        <translation>拒絕</translation>
    </message>
    <message>
        <source>Accept the Rest</source>
        <translation>接受其餘</translation>
    </message>
    <message>
        <source>Accept Drafts</source>
        <translation>接受草稿</translation>
    </message>
    <message>
        <source>Reject Draft</source>
        <translation>拒絕草稿</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>匯出</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>檔案(&amp;F)：</translation>
    </message>
    <message>
        <source>That is the open project. Choose another name.</source>
        <translation>這是目前開啟的專案。請另選名稱。</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>已匯出「%1」。</translation>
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
        <translation>待審或完成</translation>
    </message>
    <message>
        <source>Export Font</source>
        <translation>匯出字型</translation>
    </message>
    <message>
        <source>&amp;Status:</source>
        <translation>狀態(&amp;S)：</translation>
    </message>
    <message>
        <source>Fit strokes to the &amp;pixel grid</source>
        <translation>使筆畫對齊像素格線(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Decompose every radical</source>
        <translation>分解所有字根(&amp;D)</translation>
    </message>
    <message>
        <source>Decompose, and &amp;remove overlap</source>
        <translation>分解並去除重疊(&amp;R)</translation>
    </message>
    <message>
        <source>Export Bitmaps</source>
        <translation>匯出點陣</translation>
    </message>
    <message>
        <source>Pictures (*.png);;Bitmap fonts (*.bdf)</source>
        <translation>圖片 (*.png);;點陣字型 (*.bdf)</translation>
    </message>
    <message>
        <source>F&amp;itting:</source>
        <translation>格線適配(&amp;I)：</translation>
    </message>
    <message>
        <source>&amp;Rasterizer:</source>
        <translation>點陣化器(&amp;R)：</translation>
    </message>
    <message>
        <source>Pixels per &amp;em:</source>
        <translation>每字身像素數(&amp;E)：</translation>
    </message>
    <message>
        <source>Review Radicals</source>
        <translation>審閱字根</translation>
    </message>
    <message>
        <source>Part, as 氵</source>
        <translation>部件，如 氵</translation>
    </message>
    <message>
        <source>&amp;Restore Group</source>
        <translation>恢復此組(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Reject Group</source>
        <translation>拒絕此組(&amp;R)</translation>
    </message>
    <message>
        <source>Groups: %L1. Rejected uses: %L2.</source>
        <translation>組數：%L1。拒絕的使用：%L2。</translation>
    </message>
    <message>
        <source>Find Radicals</source>
        <translation>尋找字根</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>尋找</translation>
    </message>
    <message>
        <source>&amp;Tolerance:</source>
        <translation>容差(&amp;T)：</translation>
    </message>
    <message>
        <source>Take &amp;apart composed characters too</source>
        <translation>也拆分組合字(&amp;A)</translation>
    </message>
    <message>
        <source>No edge moves farther than the tolerance. At 0, only exact copies are shared. You review the result first.</source>
        <translation>邊緣的移動不會超過容差。為 0 時只共用完全相同的形狀。套用前可先審閱結果。</translation>
    </message>
    <message>
        <source>These characters are composed already.</source>
        <translation>這些字已經是組合字。</translation>
    </message>
    <message>
        <source>These characters have no parts to share.</source>
        <translation>這些字沒有可共用的部件。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1. Radicals added: %L2.</source>
        <translation>更改的字形：%L1。新增字根：%L2。</translation>
    </message>
    <message>
        <source>Language 0x%1</source>
        <translation>語言 0x%1</translation>
    </message>
    <message>
        <source>Font Info</source>
        <translation>字型資訊</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Metrics</source>
        <translation>度量(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Region and Frames</source>
        <translation>地區與字面(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Licence</source>
        <translation>授權(&amp;L)</translation>
    </message>
    <message>
        <source>A family name is needed.</source>
        <translation>需要家族名。</translation>
    </message>
    <message>
        <source>Change Font Info</source>
        <translation>更改字型資訊</translation>
    </message>
    <message>
        <source>Language:</source>
        <translation>語言：</translation>
    </message>
    <message>
        <source>Family:</source>
        <translation>家族：</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>樣式：</translation>
    </message>
    <message>
        <source>Typographic family:</source>
        <translation>排版家族名：</translation>
    </message>
    <message>
        <source>Typographic style:</source>
        <translation>排版樣式名：</translation>
    </message>
    <message>
        <source>Full name:</source>
        <translation>全名：</translation>
    </message>
    <message>
        <source>PostScript name:</source>
        <translation>PostScript 名稱：</translation>
    </message>
    <message>
        <source>Unique name:</source>
        <translation>唯一名稱：</translation>
    </message>
    <message>
        <source>Version text:</source>
        <translation>版本文字：</translation>
    </message>
    <message>
        <source>Designer:</source>
        <translation>設計師：</translation>
    </message>
    <message>
        <source>Foundry:</source>
        <translation>廠商：</translation>
    </message>
    <message>
        <source>Copyright:</source>
        <translation>版權：</translation>
    </message>
    <message>
        <source>Version number:</source>
        <translation>版本號：</translation>
    </message>
    <message>
        <source>Export derives the full, PostScript and unique names and the version text where they are empty.</source>
        <translation>全名、PostScript 名稱、唯一名稱和版本文字如果留空，匯出時會自動生成。</translation>
    </message>
    <message>
        <source>Units per em:</source>
        <translation>字身單位數：</translation>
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
        <translation>行間距：</translation>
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
        <translation>Typo 行間距：</translation>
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
        <translation>大寫字高：</translation>
    </message>
    <message>
        <source>Vertical ascender:</source>
        <translation>直排上伸高度：</translation>
    </message>
    <message>
        <source>Vertical descender:</source>
        <translation>直排下伸深度：</translation>
    </message>
    <message>
        <source>Vertical line gap:</source>
        <translation>直排行間距：</translation>
    </message>
    <message>
        <source>Underline position:</source>
        <translation>底線位置：</translation>
    </message>
    <message>
        <source>Underline thickness:</source>
        <translation>底線粗細：</translation>
    </message>
    <message>
        <source>Weight class:</source>
        <translation>字重等級：</translation>
    </message>
    <message>
        <source>Width class:</source>
        <translation>字寬等級：</translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation>未指定</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中國大陸</translation>
    </message>
    <message>
        <source>Taiwan</source>
        <translation>臺灣</translation>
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
        <translation>韓國</translation>
    </message>
    <message>
        <source>Target region:</source>
        <translation>目標地區：</translation>
    </message>
    <message>
        <source>Bottom of the em square:</source>
        <translation>字身框底邊：</translation>
    </message>
    <message>
        <source>The side of each script&apos;s face frame (字面), in thousandths of the em:</source>
        <translation>各文種字面框的邊長，以字身的千分之一計：</translation>
    </message>
    <message>
        <source>Han:</source>
        <translation>漢字：</translation>
    </message>
    <message>
        <source>Kana:</source>
        <translation>假名：</translation>
    </message>
    <message>
        <source>Hangul:</source>
        <translation>諺文：</translation>
    </message>
    <message>
        <source>Bopomofo:</source>
        <translation>注音符號：</translation>
    </message>
    <message>
        <source>Licence:</source>
        <translation>授權：</translation>
    </message>
    <message>
        <source>Its address:</source>
        <translation>授權網址：</translation>
    </message>
    <message>
        <source>Installable</source>
        <translation>可安裝</translation>
    </message>
    <message>
        <source>Editable</source>
        <translation>可編輯</translation>
    </message>
    <message>
        <source>Preview and print</source>
        <translation>預覽和列印</translation>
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
        <translation>廠商代碼：</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>瀏覽…</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>檔案…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>資料夾…</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>「%1」已存在。要替換嗎？</translation>
    </message>
    <message>
        <source>A file name is needed.</source>
        <translation>需要檔名。</translation>
    </message>
    <message>
        <source>Add Characters</source>
        <translation>新增字元</translation>
    </message>
    <message>
        <source>Add Glyphs</source>
        <translation>新增字形</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Type some characters, or a name.</source>
        <translation>請輸入一些字元或一個名稱。</translation>
    </message>
    <message>
        <source>A name is for one glyph. Leave it empty to add several.</source>
        <translation>名稱只能用於一個字形。新增多個時請留空。</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>新增字形</translation>
    </message>
    <message>
        <source>Rename and Encode</source>
        <translation>改名與編碼</translation>
    </message>
    <message>
        <source>Any number, as 汉 or U+6C49. A variation sequence is U+845B+E0100.</source>
        <translation>個數不限，如 漢 或 U+6C49。變體序列寫作 U+845B+E0100。</translation>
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
        <translation>所選輪廓會移到新字形中，由此字形參照。</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>變換</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>寬度(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>高度(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Rotate:</source>
        <translation>旋轉(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;Skew:</source>
        <translation>傾斜(&amp;S)：</translation>
    </message>
    <message>
        <source>A scale of 0% would leave nothing to see.</source>
        <translation>縮放為 0% 就什麼都看不到了。</translation>
    </message>
    <message>
        <source>Pan, and see the filled shape</source>
        <translation>平移，並檢視填充效果</translation>
    </message>
    <message>
        <source>Hold Space</source>
        <translation>按住空格鍵</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>以指標為中心縮放</translation>
    </message>
    <message>
        <source>Nudge by 1, 10 or 100 units</source>
        <translation>輕移 1、10 或 100 個單位</translation>
    </message>
    <message>
        <source>Arrow, Shift+Arrow, Ctrl+Arrow</source>
        <translation>方向鍵、Shift+方向鍵、Ctrl+方向鍵</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>加入選擇</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+按一下</translation>
    </message>
    <message>
        <source>Select a contour</source>
        <translation>選擇輪廓</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>按兩下它</translation>
    </message>
    <message>
        <source>Open a radical</source>
        <translation>開啟字根</translation>
    </message>
    <message>
        <source>Turn a line into a curve</source>
        <translation>把直線變為曲線</translation>
    </message>
    <message>
        <source>Alt+click it</source>
        <translation>Alt+按一下它</translation>
    </message>
    <message>
        <source>Insert a point</source>
        <translation>插入點</translation>
    </message>
    <message>
        <source>Click a segment with the pen</source>
        <translation>用鋼筆按一下線段</translation>
    </message>
    <message>
        <source>Keep the direction or the proportions</source>
        <translation>保持方向或比例</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖曳</translation>
    </message>
    <message>
        <source>Scale or draw from the centre</source>
        <translation>從中心縮放或繪製</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+拖曳</translation>
    </message>
    <message>
        <source>Drag without snapping</source>
        <translation>拖曳時不吸附</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+拖曳</translation>
    </message>
    <message>
        <source>Cancel a drag, or leave a contour open</source>
        <translation>取消拖曳，或使輪廓保持開放</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快速鍵</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按鍵</translation>
    </message>
    <message>
        <source>In a character window</source>
        <translation>在字元視窗中</translation>
    </message>
    <message>
        <source>About Zigen</source>
        <translation>關於 Zigen</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;A font editor for CJK type designers, under the MIT licence.&lt;/p&gt;&lt;p&gt;It descends from Tung&apos;s RADIT editor, and uses Qt, FreeType, HarfBuzz, SQLite, Clipper, Eigen, libpng, woff2 and Potrace.&lt;/p&gt;&lt;p&gt;Character data: the Unihan database, © Unicode, Inc., under the Unicode License v3, and Andrew West&apos;s BabelStone descriptions, as packed in Ryusei Yamaguchi&apos;s Mojidata (MIT licence).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;為中日韓字型設計師而做的字型編輯器，採用 MIT 授權。&lt;/p&gt;&lt;p&gt;它源自 Tung 的 RADIT 編輯器，使用了 Qt、FreeType、HarfBuzz、SQLite、Clipper、Eigen、libpng、woff2 和 Potrace。&lt;/p&gt;&lt;p&gt;漢字資料：Unihan 資料庫（© Unicode, Inc.，Unicode License v3）和 Andrew West 的 BabelStone 構字式，取自 Ryusei Yamaguchi 的 Mojidata（MIT 授權）。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Drawings and scans (%1)</source>
        <translation>字稿和掃描稿 (%1)</translation>
    </message>
    <message>
        <source>Merge Glyphs</source>
        <translation>合併字形</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合併</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>來源(&amp;F)：</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有檔案 (*)</translation>
    </message>
    <message>
        <source>F&amp;ace:</source>
        <translation>字型(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Replace glyphs that are already drawn</source>
        <translation>替換已經畫好的字形(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Scale each drawing to the face frame</source>
        <translation>把每張字稿縮放到字面框(&amp;S)</translation>
    </message>
    <message>
        <source>Take a font, a UFO, a project, or a folder of SVG files and scans that are named as 永.svg or U+6C38.png. Radicals come along, and all is scaled to this em.</source>
        <translation>可選字型、UFO、專案，或存放 SVG 檔案和掃描稿（命名如 永.svg 或 U+6C38.png）的資料夾。字根會一併帶入，並縮放到本字型的字身。</translation>
    </message>
    <message>
        <source>Import Drawing</source>
        <translation>匯入字稿</translation>
    </message>
    <message>
        <source>The drawing was imported.</source>
        <translation>字稿已匯入。</translation>
    </message>
    <message>
        <source>Trace Picture</source>
        <translation>描摹圖片</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>偏好設定</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>語言(&amp;L)：</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟隨系統</translation>
    </message>
    <message>
        <source>The language changes the next time that Zigen starts.</source>
        <translation>語言將在下次啟動 Zigen 時更改。</translation>
    </message>
    <message>
        <source>Zigen projects (*.zigen)</source>
        <translation>Zigen 專案 (*.zigen)</translation>
    </message>
    <message>
        <source>Fonts (%1)</source>
        <translation>字型 (%1)</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新增專案</translation>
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
        <translation>字身單位數(&amp;U)：</translation>
    </message>
    <message>
        <source>&amp;Project:</source>
        <translation>專案(&amp;P)：</translation>
    </message>
    <message>
        <source>Every edit is saved to this file at once.</source>
        <translation>每次編輯都會立即儲存到此檔案。</translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation>匯入「%1」</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>The font itself is not changed.</source>
        <translation>字型本身不會被更改。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>專案不能覆蓋它的來源「%1」。</translation>
    </message>
    <message>
        <source>Recover a Project</source>
        <translation>恢復專案</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢復</translation>
    </message>
    <message>
        <source>The backup of %1</source>
        <translation>%1 的備份</translation>
    </message>
    <message>
        <source>Whatever can be read of the project itself</source>
        <translation>專案本身中尚可讀取的內容</translation>
    </message>
    <message>
        <source>%1 recovered</source>
        <translation>%1 已恢復</translation>
    </message>
    <message>
        <source>This makes a new project, and leaves the old one as it is.</source>
        <translation>這會建立新專案，原專案保持不變。</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>儲存副本</translation>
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
        <translation>副本儲存字型的目前狀態，不含歷史版本。</translation>
    </message>
    <message>
        <source>Label Radical</source>
        <translation>標註字根</translation>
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
        <translation>部件可以是 氵 這樣的字元，也可以是 ⿱十口 這樣的構字式。同一部件的字根互為變體。留空表示不標註。</translation>
    </message>
    <message>
        <source>Fork Variant</source>
        <translation>分出變體</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>分出</translation>
    </message>
    <message>
        <source>Choose the glyphs that get their own copy of %1. The others keep it.</source>
        <translation>請選擇要單獨使用 %1 副本的字形。其餘字形仍用原字根。</translation>
    </message>
    <message>
        <source>Choose at least one glyph.</source>
        <translation>請至少選擇一個字形。</translation>
    </message>
    <message>
        <source>Merge Variants</source>
        <translation>合併變體</translation>
    </message>
    <message>
        <source>Reuse Report</source>
        <translation>重複使用報告</translation>
    </message>
    <message>
        <source>%1 has no earlier version. One is kept whenever it is edited.</source>
        <translation>%1 沒有歷史版本。每次編輯都會保留一個。</translation>
    </message>
    <message>
        <source>Earlier Versions of %1</source>
        <translation>%1 的歷史版本</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢復</translation>
    </message>
    <message>
        <source>Newest first, each with the time when it was replaced.</source>
        <translation>最新的在前，各附被替換的時間。</translation>
    </message>
    <message>
        <source>Restore Version</source>
        <translation>恢復版本</translation>
    </message>
    <message>
        <source>The version was restored.</source>
        <translation>版本已恢復。</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪貼簿</translation>
    </message>
    <message>
        <source>Glyphs that use it: %1</source>
        <translation>使用它的字形：%1</translation>
    </message>
    <message>
        <source>%1 is missing. Double-click to add it.</source>
        <translation>缺少 %1。按兩下即可新增。</translation>
    </message>
    <message>
        <source>%1 · %2%</source>
        <translation>%1 · %2%</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>構字式</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Character to take it from</source>
        <translation>部件取自哪個字</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候選</translation>
    </message>
    <message>
        <source>Description, as ⿰氵胡</source>
        <translation>構字式，如 ⿰氵胡</translation>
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
        <translation>正在字型中尋找部件。%1…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>字型中沒有字形「%1」。</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>組字</translation>
    </message>
    <message>
        <source>Any Bushou</source>
        <translation>任意部首</translation>
    </message>
    <message>
        <source>Fewest strokes</source>
        <translation>最少筆畫數</translation>
    </message>
    <message>
        <source>Most strokes</source>
        <translation>最多筆畫數</translation>
    </message>
    <message>
        <source>Contains, as 氵</source>
        <translation>包含，如 氵</translation>
    </message>
    <message>
        <source>Reading, as hú</source>
        <translation>讀音，如 hú</translation>
    </message>
    <message>
        <source>Parts that it contains</source>
        <translation>所含部件</translation>
    </message>
    <message>
        <source>Mandarin, Cantonese, Japanese or Korean reading</source>
        <translation>國語、粵語、日語或韓語讀音</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>結構</translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation>部首</translation>
    </message>
    <message>
        <source>Any structure</source>
        <translation>任意結構</translation>
    </message>
    <message>
        <source>Character, code point or name</source>
        <translation>字元、碼位或名稱</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>篩選</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>字元集</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Filter by part, reading, structure, Bushou and strokes</source>
        <translation>按部件、讀音、結構、部首和筆畫數篩選</translation>
    </message>
    <message>
        <source>All glyphs</source>
        <translation>所有字形</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>有備註</translation>
    </message>
    <message>
        <source>Composed</source>
        <translation>組合字</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%</source>
        <translation>縮放超過 ±15%</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>字根</translation>
    </message>
    <message>
        <source>Unencoded</source>
        <translation>未編碼</translation>
    </message>
    <message>
        <source>Missing or empty</source>
        <translation>缺少或空白</translation>
    </message>
    <message>
        <source>Whole font</source>
        <translation>整個字型</translation>
    </message>
    <message>
        <source>%L1 of %L2 drawn, %L3%</source>
        <translation>已畫 %L1，共 %L2，%L3%</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>新增 %1</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Selected only</source>
        <translation>僅限所選</translation>
    </message>
    <message>
        <source>Check the font to list faults in its outlines, radicals and names.</source>
        <translation>檢查字型，列出輪廓、字根和名稱中的問題。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>檢查</translation>
    </message>
    <message>
        <source>Check Font</source>
        <translation>檢查字型</translation>
    </message>
    <message>
        <source>Many glyphs have changed. Check again.</source>
        <translation>許多字形已更改。請重新檢查。</translation>
    </message>
    <message>
        <source>Fix Glyphs</source>
        <translation>修復字形</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>已修復字形：%1。</translation>
    </message>
    <message>
        <source>Open an empty character to see the ways to compose it.</source>
        <translation>開啟一個空白字，即可檢視組字方案。</translation>
    </message>
    <message>
        <source>Horizontal strokes</source>
        <translation>橫畫</translation>
    </message>
    <message>
        <source>Vertical strokes</source>
        <translation>豎畫</translation>
    </message>
    <message>
        <source>Width %1, at %2</source>
        <translation>寬 %1，位於 %2</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>豎幹</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>橫幹</translation>
    </message>
    <message>
        <source>Slants</source>
        <translation>斜畫</translation>
    </message>
    <message>
        <source>Bows</source>
        <translation>豎弧</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>橫弧</translation>
    </message>
    <message>
        <source>Curve stems</source>
        <translation>曲豎幹</translation>
    </message>
    <message>
        <source>Curve bars</source>
        <translation>曲橫幹</translation>
    </message>
    <message>
        <source>Stem ladders</source>
        <translation>等距豎畫組</translation>
    </message>
    <message>
        <source>Bar ladders</source>
        <translation>等距橫畫組</translation>
    </message>
    <message>
        <source>Width %1</source>
        <translation>寬 %1</translation>
    </message>
    <message>
        <source>%1 rungs, width %2</source>
        <translation>%1 畫，寬 %2</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>橫</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>豎</translation>
    </message>
    <message>
        <source>Semi-horizontal</source>
        <translation>近橫</translation>
    </message>
    <message>
        <source>Semi-vertical</source>
        <translation>近豎</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Basic strokes</source>
        <translation>基本筆畫</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>長 %1</translation>
    </message>
    <message>
        <source>White stems</source>
        <translation>筆畫間的留白</translation>
    </message>
    <message>
        <source>Hidden segments</source>
        <translation>隱藏線段</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切口</translation>
    </message>
    <message>
        <source>Point classes</source>
        <translation>點的類別</translation>
    </message>
    <message>
        <source>Serifs</source>
        <translation>襯線</translation>
    </message>
    <message>
        <source>Hinted strokes</source>
        <translation>微調的筆畫</translation>
    </message>
    <message>
        <source>Click a stroke, and Shift-click its neighbour. Drag a box to add one.
Page Up and Page Down step through the strokes, and the arrows nudge.</source>
        <translation>按一下一個筆畫，再 Shift+按一下相鄰的筆畫。拖出方框可新增筆畫。
Page Up 和 Page Down 切換筆畫，方向鍵輕移。</translation>
    </message>
    <message>
        <source>Judge the font to list its worst bitmaps.</source>
        <translation>評估字型，列出最差的點陣。</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>評估</translation>
    </message>
    <message>
        <source>from </source>
        <translation>從 </translation>
    </message>
    <message>
        <source>Smallest size</source>
        <translation>最小字級</translation>
    </message>
    <message>
        <source>to </source>
        <translation>到 </translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>最大字級</translation>
    </message>
    <message>
        <source>Hint Report</source>
        <translation>微調報告</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Worst size</source>
        <translation>最差字級</translation>
    </message>
    <message>
        <source>Faults there</source>
        <translation>該字級的瑕疵</translation>
    </message>
    <message>
        <source>Smallest clean size</source>
        <translation>最小無瑕字級</translation>
    </message>
    <message>
        <source>Faulty sizes</source>
        <translation>有瑕疵的字級數</translation>
    </message>
    <message>
        <source>%L1% of %L2 bitmaps are clean.</source>
        <translation>%L2 個點陣中 %L1% 無瑕疵。</translation>
    </message>
    <message>
        <source>Ignore stroke</source>
        <translation>忽略筆畫</translation>
    </message>
    <message>
        <source>Add stroke</source>
        <translation>新增筆畫</translation>
    </message>
    <message>
        <source>Draw as %1 units wide</source>
        <translation>按 %1 單位寬繪製</translation>
    </message>
    <message>
        <source>Keep gaps equal</source>
        <translation>保持間距相等</translation>
    </message>
    <message>
        <source>Let gaps differ</source>
        <translation>允許間距不等</translation>
    </message>
    <message>
        <source>Merge first</source>
        <translation>最先合併</translation>
    </message>
    <message>
        <source>Merge last</source>
        <translation>最後合併</translation>
    </message>
    <message>
        <source>Nudge by %1 at %2 ppem</source>
        <translation>在 %2 ppem 輕移 %1</translation>
    </message>
    <message>
        <source>Open a character to correct its hints.</source>
        <translation>開啟一個字，即可修正它的微調。</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Leave this stroke unhinted</source>
        <translation>不微調此筆畫</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>等距</translation>
    </message>
    <message>
        <source>Keep the gaps on both sides of this stroke equal</source>
        <translation>使此筆畫兩側的間距相等</translation>
    </message>
    <message>
        <source>Width class: the stroke gets the pixels of one this wide</source>
        <translation>粗細等級：此筆畫按這個寬度分配像素</translation>
    </message>
    <message>
        <source>Width class</source>
        <translation>粗細等級</translation>
    </message>
    <message>
        <source>Merge First</source>
        <translation>最先合併</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the first to merge</source>
        <translation>像素不夠時，這兩個筆畫最先合併</translation>
    </message>
    <message>
        <source>Merge Last</source>
        <translation>最後合併</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the last to merge</source>
        <translation>像素不夠時，這兩個筆畫最後合併</translation>
    </message>
    <message>
        <source>Nudge this stroke by a pixel, at this size alone</source>
        <translation>僅在此字級把筆畫輕移一個像素</translation>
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
        <translation>%1（該處現在沒有筆畫）</translation>
    </message>
    <message>
        <source>Click a stroke</source>
        <translation>請按一下一個筆畫</translation>
    </message>
    <message>
        <source> units, %1 px</source>
        <translation> 單位，%1 像素</translation>
    </message>
    <message>
        <source>Correct Hints</source>
        <translation>修正微調</translation>
    </message>
    <message>
        <source>Remove Hint Correction</source>
        <translation>移除微調修正</translation>
    </message>
    <message>
        <source>A size of 0 would leave nothing to see.</source>
        <translation>大小為 0 就什麼都看不到了。</translation>
    </message>
    <message>
        <source>Open a character to type exact coordinates and metrics.</source>
        <translation>開啟一個字，即可輸入精確的座標和度量。</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>設定%1</translation>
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
        <translation>x 縮放</translation>
    </message>
    <message>
        <source>Scale y</source>
        <translation>y 縮放</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>旋轉</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>傾斜</translation>
    </message>
    <message>
        <source>Keep weight</source>
        <translation>保持粗細</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>點</translation>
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
        <translation>寬度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>輔助線</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>字寬</translation>
    </message>
    <message>
        <source>V. advance</source>
        <translation>直排字高</translation>
    </message>
    <message>
        <source>Left side</source>
        <translation>左邊距</translation>
    </message>
    <message>
        <source>V. origin</source>
        <translation>直排原點</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>圖片</translation>
    </message>
    <message>
        <source>Unhinted</source>
        <translation>未微調</translation>
    </message>
    <message>
        <source>Hinted</source>
        <translation>已微調</translation>
    </message>
    <message>
        <source>Centreline</source>
        <translation>中心線</translation>
    </message>
    <message>
        <source>Medial axis</source>
        <translation>中軸</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>基點</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰階</translation>
    </message>
    <message>
        <source>LCD</source>
        <translation>LCD</translation>
    </message>
    <message>
        <source>Edge flag</source>
        <translation>邊標誌</translation>
    </message>
    <message>
        <source>Edge flag, dropout control</source>
        <translation>邊標誌，防斷筆</translation>
    </message>
    <message>
        <source>Chain code</source>
        <translation>鏈碼</translation>
    </message>
    <message>
        <source>Open a character to see its pixels, unhinted and hinted.</source>
        <translation>開啟一個字，即可檢視微調前後的像素。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>格線</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>輪廓</translation>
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
        <translation>全部比較</translation>
    </message>
    <message>
        <source>Resolution, in pixels per em</source>
        <translation>解析度，以每字身像素數計</translation>
    </message>
    <message>
        <source>Fitting method. Hinted is what export writes.</source>
        <translation>格線適配方法。匯出的是「已微調」的結果。</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>點陣化器</translation>
    </message>
    <message>
        <source>Pixel size in the small view. 1 is true size.</source>
        <translation>小檢視中的像素大小。1 為實際大小。</translation>
    </message>
    <message>
        <source>Save as List</source>
        <translation>存為字表</translation>
    </message>
    <message>
        <source>Plan, to see which characters let you compose the most of a set.</source>
        <translation>進行規劃，看看畫哪些字能組出字元集中最多的字。</translation>
    </message>
    <message>
        <source>Characters to draw</source>
        <translation>要畫的字</translation>
    </message>
    <message>
        <source>next </source>
        <translation>接下來 </translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>規劃</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>規劃</translation>
    </message>
    <message>
        <source>Further characters that can then be composed: %L1.</source>
        <translation>之後可多組出的字：%L1。</translation>
    </message>
    <message>
        <source>Draw next</source>
        <translation>接下來畫</translation>
    </message>
    <message>
        <source>Draw next %1</source>
        <translation>接下來畫 %1</translation>
    </message>
    <message>
        <source>Saved as the character list “%1”.</source>
        <translation>已存為字表「%1」。</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>drawn</source>
        <translation>已畫</translation>
    </message>
    <message>
        <source>with each part in position</source>
        <translation>各部件位置都合適</translation>
    </message>
    <message>
        <source>drawn or composable</source>
        <translation>已畫或可組出</translation>
    </message>
    <message>
        <source>Type text to proof</source>
        <translation>輸入試排文字</translation>
    </message>
    <message>
        <source>Sizes, in pixels per em</source>
        <translation>字級，以每字身像素數計</translation>
    </message>
    <message>
        <source>Type above to see text at several sizes. A double-click on a character opens it.</source>
        <translation>在上方輸入文字，即可按多種字級檢視。按兩下某個字可開啟它。</translation>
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
        <translation>部件及其使用次數</translation>
    </message>
    <message>
        <source>No radicals. Choose Radicals ▸ Find Radicals, or drag a glyph from Characters into a character window.</source>
        <translation>沒有字根。請選「字根 ▸ 尋找字根」，或把字形從「字元」拖進字元視窗。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>%1. Variants: %2. Uses: %3.</source>
        <translation>%1。變體：%2。使用次數：%3。</translation>
    </message>
    <message>
        <source>%1 (other characters: %2)</source>
        <translation>%1（其他字：%2）</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之後</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>Open a character to level its strokes and even their widths.</source>
        <translation>開啟一個字，即可調平筆畫並統一粗細。</translation>
    </message>
    <message>
        <source>Radicals that would change: %1.</source>
        <translation>將被更改的字根：%1。</translation>
    </message>
    <message>
        <source>Sizes with faults</source>
        <translation>有瑕疵的字級</translation>
    </message>
    <message>
        <source>%1 ppem: %2</source>
        <translation>%1 ppem：%2</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>無瑕疵</translation>
    </message>
    <message>
        <source>Open a character to see its strokes, serifs and elements.</source>
        <translation>開啟一個字，即可檢視它的筆畫、襯線和元素。</translation>
    </message>
    <message>
        <source>Explode the basic strokes</source>
        <translation>分開顯示基本筆畫</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>分析結果</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Open a character to see its parts, and to swap their variants.</source>
        <translation>開啟一個字，即可檢視它的部件並替換變體。</translation>
    </message>
    <message>
        <source>Type another description for this character, or the character itself to keep it whole. Empty the field to get the usual one back.</source>
        <translation>為此字輸入另一種構字式，或輸入該字本身使它不被拆分。清空即恢復預設。</translation>
    </message>
    <message>
        <source>Bushou %1</source>
        <translation>部首 %1</translation>
    </message>
    <message>
        <source>Strokes: %1</source>
        <translation>筆畫數：%1</translation>
    </message>
    <message>
        <source>Select a radical to see its variants.</source>
        <translation>選擇一個字根，即可檢視它的變體。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. %1 fits better.</source>
        <translation>縮放超過 ±15%。%1 更合適。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. Choose Keep Weight, or fork a variant.</source>
        <translation>縮放超過 ±15%。請選「保持粗細」，或分出一個變體。</translation>
    </message>
    <message>
        <source>Label this radical to give it variants.</source>
        <translation>標註此字根後，它才會有變體。</translation>
    </message>
    <message>
        <source>Click a variant to swap it in.</source>
        <translation>按一下變體即可替換。</translation>
    </message>
    <message>
        <source>Swap Variant</source>
        <translation>替換變體</translation>
    </message>
    <message>
        <source>Set Description</source>
        <translation>設定構字式</translation>
    </message>
    <message>
        <source>Target widths</source>
        <translation>目標寬度</translation>
    </message>
    <message>
        <source>Glyph&apos;s average</source>
        <translation>字形的平均值</translation>
    </message>
    <message>
        <source>Font&apos;s reference</source>
        <translation>字型的參考值</translation>
    </message>
    <message>
        <source>Typed widths</source>
        <translation>輸入的寬度</translation>
    </message>
    <message>
        <source>H </source>
        <translation>橫 </translation>
    </message>
    <message>
        <source>V </source>
        <translation>豎 </translation>
    </message>
    <message>
        <source>The width of horizontal strokes</source>
        <translation>橫畫的寬度</translation>
    </message>
    <message>
        <source>The width of vertical strokes</source>
        <translation>豎畫的寬度</translation>
    </message>
    <message>
        <source>Shared radicals</source>
        <translation>共用的字根</translation>
    </message>
    <message>
        <source>Keep the radicals as drawn</source>
        <translation>保持字根原樣</translation>
    </message>
    <message>
        <source>Change the radicals</source>
        <translation>更改字根</translation>
    </message>
    <message>
        <source>Use variants of the radicals</source>
        <translation>使用字根的變體</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Ideographs only</source>
        <translation>僅限漢字</translation>
    </message>
    <message>
        <source>Measure the font to plot its glyphs&apos; stroke widths.</source>
        <translation>測量字型，即可繪出各字形的筆畫寬度。</translation>
    </message>
    <message>
        <source>The outlying glyphs are listed here.</source>
        <translation>偏離較大的字形會列在這裡。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>測量</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>異常字形</translation>
    </message>
    <message>
        <source>Drag across the plot to list those glyphs.</source>
        <translation>在圖上拖曳，即可列出該範圍的字形。</translation>
    </message>
    <message>
        <source>Stroke Widths</source>
        <translation>筆畫寬度</translation>
    </message>
    <message>
        <source>Reference lines: %1. Slant: %2°.</source>
        <translation>參考線：%1。傾斜角：%2°。</translation>
    </message>
    <message>
        <source>No status</source>
        <translation>無狀態</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>進行中</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>待審</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Insert Point</source>
        <translation>插入點</translation>
    </message>
    <message>
        <source>Join Ends</source>
        <translation>連接端點</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>新增點</translation>
    </message>
    <message>
        <source>Cut with Knife</source>
        <translation>用刻刀切割</translation>
    </message>
    <message>
        <source>Length %1.</source>
        <translation>長 %1。</translation>
    </message>
    <message>
        <source>Length %1. From edge to edge: %2.</source>
        <translation>長 %1。邊緣之間：%2。</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>變為曲線</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>縮放</translation>
    </message>
    <message>
        <source>Add Ellipse</source>
        <translation>新增橢圓</translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation>新增矩形</translation>
    </message>
    <message>
        <source>Double-click a glyph in Characters to edit it,
or add one with Glyph ▸ Add Glyphs.</source>
        <translation>按兩下「字元」中的字形即可編輯，
或用「字形 ▸ 新增字形」新增。</translation>
    </message>
    <message>
        <source>The glyphs that use this one as a radical</source>
        <translation>以此字形為字根的字形</translation>
    </message>
    <message>
        <source>Used by
%L1</source>
        <translation>使用者
%L1</translation>
    </message>
    <message>
        <source>Show C&amp;andidates</source>
        <translation>顯示候選(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Compose Characters…</source>
        <translation>批次組字(&amp;C)…</translation>
    </message>
    <message>
        <source>Other characters are still being composed.</source>
        <translation>其他字仍在組字中。</translation>
    </message>
    <message>
        <source>&amp;Review Drafts…</source>
        <translation>審閱草稿(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;What Should I Draw Next?</source>
        <translation>接下來該畫什麼？(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>復原(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪下(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼上(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>刪除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete, &amp;Keeping the Shape</source>
        <translation>刪除並保持形狀(&amp;K)</translation>
    </message>
    <message>
        <source>C&amp;opy Radical</source>
        <translation>複製字根(&amp;O)</translation>
    </message>
    <message>
        <source>Past&amp;e Radical</source>
        <translation>貼上字根(&amp;E)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全選(&amp;A)</translation>
    </message>
    <message>
        <source>Select the &amp;Next Point or Radical</source>
        <translation>選擇下一個點或字根(&amp;N)</translation>
    </message>
    <message>
        <source>Select the Pre&amp;vious</source>
        <translation>選擇上一個(&amp;V)</translation>
    </message>
    <message>
        <source>Select &amp;Whole Contours</source>
        <translation>選擇整條輪廓(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Find Glyph</source>
        <translation>尋找字形(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空清單(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新增專案(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Project or Font…</source>
        <translation>開啟專案或字型(&amp;O)…</translation>
    </message>
    <message>
        <source>Import &amp;UFO or Folder…</source>
        <translation>匯入 UFO 或資料夾(&amp;U)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近開啟(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>儲存(&amp;S)</translation>
    </message>
    <message>
        <source>Saved. Every edit is saved at once.</source>
        <translation>已儲存。每次編輯都會立即儲存。</translation>
    </message>
    <message>
        <source>Save a Cop&amp;y…</source>
        <translation>儲存副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>Saved a copy as “%1”.</source>
        <translation>已將副本儲存為「%1」。</translation>
    </message>
    <message>
        <source>Recover from a B&amp;ackup…</source>
        <translation>從備份恢復(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Merge Glyphs…</source>
        <translation>合併字形(&amp;M)…</translation>
    </message>
    <message>
        <source>Chec&amp;k Font</source>
        <translation>檢查字型(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Export Font…</source>
        <translation>匯出字型(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Bitmaps…</source>
        <translation>匯出點陣(&amp;B)…</translation>
    </message>
    <message>
        <source>Font &amp;Info…</source>
        <translation>字型資訊(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Close Character</source>
        <translation>關閉字元(&amp;C)</translation>
    </message>
    <message>
        <source>Close &amp;Project</source>
        <translation>關閉專案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>結束(&amp;Q)</translation>
    </message>
    <message>
        <source>Set Status</source>
        <translation>設定狀態</translation>
    </message>
    <message>
        <source>Add Guide</source>
        <translation>新增輔助線</translation>
    </message>
    <message>
        <source>Add &amp;Guide</source>
        <translation>新增輔助線(&amp;G)</translation>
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
        <translation>通過兩點(&amp;T)</translation>
    </message>
    <message>
        <source>I&amp;mport Drawing…</source>
        <translation>匯入字稿(&amp;M)…</translation>
    </message>
    <message>
        <source>Place &amp;Picture…</source>
        <translation>放置圖片(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Trace Picture</source>
        <translation>描摹圖片(&amp;T)</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>移除圖片</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs…</source>
        <translation>新增字形(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Rename and Encode…</source>
        <translation>改名與編碼(&amp;R)…</translation>
    </message>
    <message>
        <source>Dupli&amp;cate</source>
        <translation>複製字形(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Delete Glyphs</source>
        <translation>刪除字形(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Status</source>
        <translation>狀態(&amp;S)</translation>
    </message>
    <message>
        <source>Earlier &amp;Versions…</source>
        <translation>歷史版本(&amp;V)…</translation>
    </message>
    <message>
        <source>Prev&amp;ious Glyph</source>
        <translation>上一個字形(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Next Glyph</source>
        <translation>下一個字形(&amp;N)</translation>
    </message>
    <message>
        <source>Opening “%1”</source>
        <translation>正在開啟「%1」</translation>
    </message>
    <message>
        <source>The project was made.</source>
        <translation>專案已建立。</translation>
    </message>
    <message>
        <source>Open Project or Font</source>
        <translation>開啟專案或字型</translation>
    </message>
    <message>
        <source>Remove &amp;Overlap</source>
        <translation>去除重疊(&amp;O)</translation>
    </message>
    <message>
        <source>Remove Overlap Across Rad&amp;icals</source>
        <translation>跨字根去除重疊(&amp;I)</translation>
    </message>
    <message>
        <source>Add &amp;Extrema</source>
        <translation>新增極值點(&amp;E)</translation>
    </message>
    <message>
        <source>Correct &amp;Directions</source>
        <translation>校正方向(&amp;D)</translation>
    </message>
    <message>
        <source>Re&amp;verse Contours</source>
        <translation>反轉輪廓(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation>簡化(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Round to Units</source>
        <translation>座標取整(&amp;R)</translation>
    </message>
    <message>
        <source>Convert to &amp;Cubic</source>
        <translation>轉為三次曲線(&amp;C)</translation>
    </message>
    <message>
        <source>Convert to &amp;Quadratic</source>
        <translation>轉為二次曲線(&amp;Q)</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左對齊(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation>水平置中(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右對齊(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>頂端對齊(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation>垂直置中(&amp;M)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>底端對齊(&amp;B)</translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation>水平分佈(&amp;H)</translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation>垂直分佈(&amp;V)</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>水平翻轉(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Flip Vertically</source>
        <translation>垂直翻轉(&amp;F)</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>向左旋轉(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Transform…</source>
        <translation>變換(&amp;T)…</translation>
    </message>
    <message>
        <source>S&amp;mooth or Corner</source>
        <translation>平滑點或角點(&amp;M)</translation>
    </message>
    <message>
        <source>Smooth or Corner</source>
        <translation>平滑點或角點</translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation>對齊與分佈(&amp;A)</translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation>筆畫</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>微調</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>屬性</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>試排</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>筆畫寬度</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編輯(&amp;E)</translation>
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
        <translation>組字(&amp;C)</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>輪廓(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Strokes</source>
        <translation>筆畫(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>檢視(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>選項(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>說明(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Zigen</source>
        <translation>關於 Zigen(&amp;A)</translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation>轉到下一個面板(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the Pre&amp;vious Panel</source>
        <translation>轉到上一個面板(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重設版面(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>系統配色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>淺色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>偏好設定(&amp;P)…</translation>
    </message>
    <message>
        <source>Open a character to put a picture behind it.</source>
        <translation>請先開啟一個字，才能在它後面放置圖片。</translation>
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
        <translation>開啟字根(&amp;O)</translation>
    </message>
    <message>
        <source>Select Its &amp;Users</source>
        <translation>選擇使用它的字形(&amp;U)</translation>
    </message>
    <message>
        <source>Keep Weight</source>
        <translation>保持粗細</translation>
    </message>
    <message>
        <source>Use Better Variants</source>
        <translation>改用更合適的變體</translation>
    </message>
    <message>
        <source>Variants swapped: %1.</source>
        <translation>已替換變體：%1。</translation>
    </message>
    <message>
        <source>&amp;Keep Weight</source>
        <translation>保持粗細(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Swap Variant</source>
        <translation>替換變體(&amp;S)</translation>
    </message>
    <message>
        <source>Use &amp;Better Variants</source>
        <translation>改用更合適的變體(&amp;B)</translation>
    </message>
    <message>
        <source>Fork &amp;Variant…</source>
        <translation>分出變體(&amp;V)…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Variants…</source>
        <translation>合併變體(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Label Radical…</source>
        <translation>標註字根(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Find Radicals…</source>
        <translation>尋找字根(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Reuse Report</source>
        <translation>重複使用報告(&amp;R)</translation>
    </message>
    <message>
        <source>Character L&amp;ists…</source>
        <translation>字表(&amp;I)…</translation>
    </message>
    <message>
        <source>Load &amp;Descriptions…</source>
        <translation>載入構字式(&amp;D)…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>重試</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>儲存副本…</translation>
    </message>
    <message>
        <source>Your latest edits are not saved. %1</source>
        <translation>您最近的編輯尚未儲存。%1</translation>
    </message>
    <message>
        <source>Compose Characters</source>
        <translation>批次組字</translation>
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
        <translation>替換我修改過的草稿(&amp;R)</translation>
    </message>
    <message>
        <source>Empty characters and untouched drafts are composed while you go on working. Drawn glyphs stay as they are.</source>
        <translation>空白字和未改動的草稿會在您繼續工作時組出。已畫好的字形保持不變。</translation>
    </message>
    <message>
        <source>Split into Strokes</source>
        <translation>拆成筆畫</translation>
    </message>
    <message>
        <source>&amp;Regularize…</source>
        <translation>規整(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Split into Strokes</source>
        <translation>拆成筆畫(&amp;S)</translation>
    </message>
    <message>
        <source>Measure the Font&apos;s &amp;Widths</source>
        <translation>測量字型的筆畫寬度(&amp;W)</translation>
    </message>
    <message>
        <source>Correct &amp;Hints</source>
        <translation>修正微調(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Judge the Font&apos;s Hints</source>
        <translation>評估字型的微調(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Teach Serif…</source>
        <translation>學習襯線(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Analysis Settings…</source>
        <translation>分析設定(&amp;A)…</translation>
    </message>
    <message>
        <source>Contours: %1   Points: %2   Radicals: %3</source>
        <translation>輪廓：%1   點：%2   字根：%3</translation>
    </message>
    <message>
        <source>Tools &amp;Palette</source>
        <translation>工具箱(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation>工具列(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>格線(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>編號(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Handles</source>
        <translation>控制點(&amp;H)</translation>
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
        <translation>九宮格(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Picture and Reference Font</source>
        <translation>圖片和參考字型(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Snapping</source>
        <translation>吸附(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <translation>指標(&amp;P)</translation>
    </message>
    <message>
        <source>Ma&amp;gnifier</source>
        <translation>放大鏡(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>直線(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Bézier</source>
        <translation>貝茲曲線(&amp;B)</translation>
    </message>
    <message>
        <source>Pe&amp;n</source>
        <translation>鋼筆(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>矩形(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation>橢圓(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Knife</source>
        <translation>刻刀(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>測量(&amp;M)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>適合視窗(&amp;F)</translation>
    </message>
    <message>
        <source>Windows Side &amp;by Side</source>
        <translation>並排顯示視窗(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Reference Font…</source>
        <translation>參考字型(&amp;R)…</translation>
    </message>
    <message>
        <source>Remo&amp;ve Reference Font</source>
        <translation>移除參考字型(&amp;V)</translation>
    </message>
    <message>
        <source>Welcome to Zigen</source>
        <translation>歡迎使用 Zigen</translation>
    </message>
    <message>
        <source>Draw a radical once, compose characters from it, and export a hinted TrueType font.</source>
        <translation>字根只需畫一次，用它組字，再匯出帶微調的 TrueType 字型。</translation>
    </message>
    <message>
        <source>Or drop a project or a font on this window.</source>
        <translation>也可以把專案或字型拖到此視窗。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的專案</translation>
    </message>
    <message>
        <source>Projects that you open are listed here.</source>
        <translation>您開啟過的專案會列在這裡。</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>變體</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2%</translation>
    </message>
    <message>
        <source>File ▸ Recover from a Backup can make a new project from a backup, or from whatever can still be read of this one.</source>
        <translation>「檔案 ▸ 從備份恢復」可以用備份，或用本專案中仍能讀出的內容，建立一個新專案。</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</source>
        <translation>圖片 (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</translation>
    </message>
    <message>
        <source>The file was read.</source>
        <translation>已讀取檔案。</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>欄(&amp;C)：</translation>
    </message>
    <message>
        <source>Every character in the file</source>
        <translation>檔案中的全部字元</translation>
    </message>
    <message>
        <source>The file is a table. Choose the column that has the characters.</source>
        <translation>此檔案是表格。請選擇字元所在的欄。</translation>
    </message>
    <message>
        <source>The copy was saved.</source>
        <translation>已儲存副本。</translation>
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
        <translation>按兩下字形即可開啟。</translation>
    </message>
    <message>
        <source>&amp;Select These Glyphs</source>
        <translation>選取這些字形(&amp;S)</translation>
    </message>
    <message>
        <source>“%1” is a TIFF file, and Qt’s plug-in for those is not installed.</source>
        <translation>「%1」是 TIFF 檔案，但未安裝相應的 Qt 外掛程式。</translation>
    </message>
    <message>
        <source>“%1” is cut short. Copy or save it again.</source>
        <translation>「%1」不完整。請重新複製或儲存。</translation>
    </message>
    <message>
        <source>“%1” has more than %2 million pixels.</source>
        <translation>「%1」超過 %2 百萬像素。</translation>
    </message>
    <message>
        <source>Once it is drawn</source>
        <translation>繪製後匯出</translation>
    </message>
    <message>
        <source>Even if blank</source>
        <translation>空白也匯出</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>不匯出</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>直排字形</translation>
    </message>
    <message>
        <source>Used by its name</source>
        <translation>按名稱使用</translation>
    </message>
    <message>
        <source>The project was opened.</source>
        <translation>已開啟專案。</translation>
    </message>
    <message>
        <source>The pasted radicals take this glyph’s stroke widths.</source>
        <translation>貼上的字根採用此字形的筆畫寬度。</translation>
    </message>
    <message>
        <source>Fonts, sources and proofs (%1)</source>
        <translation>字型、原始檔和樣張 (%1)</translation>
    </message>
    <message>
        <source>Each character gets a glyph. A name alone makes a glyph without a character, such as a variant of a radical.</source>
        <translation>每個字元得到一個字形。只填名稱則建立沒有字元的字形，如字根的某個變體。</translation>
    </message>
    <message>
        <source>Projects and fonts (%1)</source>
        <translation>專案和字型 (%1)</translation>
    </message>
    <message>
        <source>Changes go to this character alone.</source>
        <translation>修改只作用於這個字。</translation>
    </message>
    <message>
        <source>Changes go to the form that this character has most of, and so to its users.</source>
        <translation>修改作用於這個字用得最多的形態，因而作用於該形態的使用者。</translation>
    </message>
    <message>
        <source>Changes go to the radical’s drawing, and so to every user.</source>
        <translation>修改作用於字根的原圖，因而作用於所有使用者。</translation>
    </message>
    <message>
        <source>Leave the radical (Esc)</source>
        <translation>離開字根（Esc）</translation>
    </message>
    <message>
        <source>This character</source>
        <translation>僅此字</translation>
    </message>
    <message>
        <source>Form “%1”</source>
        <translation>形態「%1」</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形態</translation>
    </message>
    <message>
        <source>All %L1 users</source>
        <translation>全部 %L1 字</translation>
    </message>
    <message>
        <source>&amp;Leave Out or Take In</source>
        <translation>排除或納入(&amp;L)</translation>
    </message>
    <message>
        <source>Ink that would go is shown in colour.</source>
        <translation>將被去掉的墨跡以彩色顯示。</translation>
    </message>
    <message>
        <source>The end is taken from the radical’s drawing. Redraw it for all users first.</source>
        <translation>筆端取自字根的原圖。請先對所有使用者重畫它。</translation>
    </message>
    <message>
        <source>Replace End</source>
        <translation>取代筆端</translation>
    </message>
    <message>
        <source>&amp;End:</source>
        <translation>筆端(&amp;E)：</translation>
    </message>
    <message>
        <source>Where the stroke starts</source>
        <translation>起筆處</translation>
    </message>
    <message>
        <source>Where the stroke finishes</source>
        <translation>收筆處</translation>
    </message>
    <message>
        <source>Strokes of this type get the new end if theirs is within the tolerance of the old one. You see them first.</source>
        <translation>同類筆畫的筆端若與舊筆端相差在容差之內，就換成新筆端。您可以先預覽。</translation>
    </message>
    <message>
        <source>No other stroke has such an end. Only strokes that are contours of their own are found, as after Find Radicals or Split into Strokes.</source>
        <translation>沒有其他筆畫有這樣的筆端。只能找到自成輪廓的筆畫，例如經過「尋找字根」或「拆成筆畫」之後的筆畫。</translation>
    </message>
    <message>
        <source>Glyphs with such an end: %L1.</source>
        <translation>有這種筆端的字形：%L1。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>顯示</translation>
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
        <translation>按一下部件，可在該處保留字原有的筆畫。</translation>
    </message>
    <message>
        <source>Go on &amp;sharing the radicals inside it</source>
        <translation>繼續共用其中的字根(&amp;S)</translation>
    </message>
    <message>
        <source>Choose the one to keep. It is bent to the shapes of the others, and those that are not characters are deleted.</source>
        <translation>請選擇要保留的一個。它會變形以貼合其餘各個的形狀，其餘不是字元的將被刪除。</translation>
    </message>
    <message>
        <source>The glyphs that change most come first.</source>
        <translation>變化最大的字形排在最前。</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on is not edited in place. Turn that off, or choose Open Radical.</source>
        <translation>開啟了「保持粗細」的字根不能原位編輯。請將其關閉，或選擇「開啟字根」。</translation>
    </message>
    <message>
        <source>Select a radical in a character to blend its forms.</source>
        <translation>在字中選取一個字根，即可混合它的形態。</translation>
    </message>
    <message>
        <source>Make Form…</source>
        <translation>建立形態…</translation>
    </message>
    <message>
        <source>Offers the radical’s shape in this character to its other users.</source>
        <translation>把字根在這個字中的形狀提供給其他使用者。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重設</translation>
    </message>
    <message>
        <source>Takes back this character’s own blend and offsets.</source>
        <translation>撤去這個字自己的混合量和偏移。</translation>
    </message>
    <message>
        <source>Turn Keep Weight off to blend this radical’s forms.</source>
        <translation>關閉「保持粗細」才能混合此字根的形態。</translation>
    </message>
    <message>
        <source>%1 has no forms. Adjust it here, and make one.</source>
        <translation>%1 沒有形態。可在此調整它，再建立一個。</translation>
    </message>
    <message>
        <source>%1 has no forms. Enter it to reach those of its parts.</source>
        <translation>%1 沒有形態。進入它即可使用其部件的形態。</translation>
    </message>
    <message>
        <source>%1, with offsets of its own here</source>
        <translation>%1，在此另有自己的偏移</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>重新命名(&amp;R)…</translation>
    </message>
    <message>
        <source>Delete Form</source>
        <translation>刪除形態</translation>
    </message>
    <message>
        <source>Blend Forms</source>
        <translation>混合形態</translation>
    </message>
    <message>
        <source>Rename Form</source>
        <translation>重新命名形態</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重新命名</translation>
    </message>
    <message>
        <source>Make Form</source>
        <translation>建立形態</translation>
    </message>
    <message>
        <source>Reset Adjustment</source>
        <translation>重設調整</translation>
    </message>
    <message>
        <source>The characters that have some of the form “%1”</source>
        <translation>用到形態「%1」的字</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>The characters that have this part here, but do not use %1</source>
        <translation>在此位置有該部件卻未使用 %1 的字</translation>
    </message>
    <message>
        <source>This contour is not one stroke. Choose Strokes ▸ Split into Strokes first.</source>
        <translation>此輪廓不是單一筆畫。請先選擇「筆畫 ▸ 拆成筆畫」。</translation>
    </message>
    <message>
        <source>Draw Stroke</source>
        <translation>繪製筆畫</translation>
    </message>
    <message>
        <source>Change Stroke Width</source>
        <translation>變更筆畫粗細</translation>
    </message>
    <message>
        <source>Move Stroke</source>
        <translation>移動筆畫</translation>
    </message>
    <message>
        <source>Changes
%L1</source>
        <translation>影響
%L1</translation>
    </message>
    <message>
        <source>The characters that an edit here changes</source>
        <translation>在此編輯會改變的字</translation>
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
        <translation>形態</translation>
    </message>
    <message>
        <source>Edit in &amp;Place</source>
        <translation>原位編輯(&amp;P)</translation>
    </message>
    <message>
        <source>Ble&amp;nd Forms</source>
        <translation>混合形態(&amp;N)</translation>
    </message>
    <message>
        <source>Sc&amp;aling Keeps Strokes</source>
        <translation>縮放時保持筆畫(&amp;A)</translation>
    </message>
    <message>
        <source>Drag from where the stroke starts to where it finishes. Esc stops drawing.</source>
        <translation>從起筆處拖曳到收筆處。按 Esc 停止繪製。</translation>
    </message>
    <message>
        <source>&amp;Draw Stroke</source>
        <translation>繪製筆畫(&amp;D)</translation>
    </message>
    <message>
        <source>Replace &amp;End…</source>
        <translation>取代筆端(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Stroke</source>
        <translation>筆畫(&amp;S)</translation>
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
        <translation>未產生</translation>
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
        <translation>編輯</translation>
    </message>
    <message>
        <source>Edit Part</source>
        <translation>編輯部件</translation>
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
        <translation>已接受：%L1。待修改：%L2。待審閱：%L3。</translation>
    </message>
    <message>
        <source>1 to 5 swap. P chooses a part, and Ctrl with an arrow nudges it.</source>
        <translation>1 至 5 更換候選。P 選擇部件，Ctrl 加方向鍵微調。</translation>
    </message>
    <message>
        <source>Mark Drafts</source>
        <translation>標記草稿</translation>
    </message>
    <message>
        <source>You have not seen %L1 of these drafts. Once accepted, they are copied as your own drawings are. Accept them?</source>
        <translation>這些草稿中有 %L1 個你還沒有看過。接受後，它們會像你親手畫的字一樣被取用。要接受嗎？</translation>
    </message>
    <message>
        <source>Nudge Part</source>
        <translation>微調部件</translation>
    </message>
    <message>
        <source>Parts Written in Two Ways</source>
        <translation>有兩種寫法的部件</translation>
    </message>
    <message>
        <source>As the guide writes it</source>
        <translation>與參照字型寫法相同</translation>
    </message>
    <message>
        <source>In another way</source>
        <translation>另一種寫法</translation>
    </message>
    <message>
        <source>Write All Like These</source>
        <translation>全部改為這種寫法</translation>
    </message>
    <message>
        <source>Unify Part</source>
        <translation>統一部件</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>以下字形無法變更。</translation>
    </message>
    <message>
        <source>No part is written in two ways.</source>
        <translation>沒有部件存在兩種寫法。</translation>
    </message>
    <message>
        <source>With the guide</source>
        <translation>對照參照字型</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>同時與參照字型比較筆畫。</translation>
    </message>
    <message>
        <source>The draft, its guide and its relatives</source>
        <translation>草稿、參照字形及相關的字</translation>
    </message>
    <message>
        <source>System font</source>
        <translation>系統字型</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>已畫</translation>
    </message>
    <message>
        <source>The nearest installed font</source>
        <translation>最接近的已安裝字型</translation>
    </message>
    <message>
        <source>None: go by the descriptions</source>
        <translation>無：依據結構描述</translation>
    </message>
    <message>
        <source>Another font file…</source>
        <translation>其他字型檔…</translation>
    </message>
    <message>
        <source>Parts Written in &amp;Two Ways…</source>
        <translation>有兩種寫法的部件(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Guide:</source>
        <translation>參照字型(&amp;G)：</translation>
    </message>
    <message>
        <source>Improve Drafts</source>
        <translation>改進草稿</translation>
    </message>
    <message>
        <source>Guide font</source>
        <translation>參照字型</translation>
    </message>
    <message>
        <source>Make Compatible</source>
        <translation>使之相容</translation>
    </message>
    <message>
        <source>The masters are compatible already.</source>
        <translation>各母版已經相容。</translation>
    </message>
    <message>
        <source>Add Shape Here</source>
        <translation>在此新增形狀</translation>
    </message>
    <message>
        <source>Remove Shape Here</source>
        <translation>移除此處的形狀</translation>
    </message>
    <message>
        <source>Remove Master</source>
        <translation>移除母版</translation>
    </message>
    <message>
        <source>“%1” is removed, with its shapes. Undo brings it back.</source>
        <translation>「%1」及其形狀已移除。復原可以找回。</translation>
    </message>
    <message>
        <source>%1 alone</source>
        <translation>僅 %1</translation>
    </message>
    <message>
        <source>All, as a variable font</source>
        <translation>全部，作為可變字型</translation>
    </message>
    <message>
        <source>Each named instance, in a folder</source>
        <translation>每個具名實例，放入資料夾</translation>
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
        <translation>形狀來源(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Master:</source>
        <translation>母版(&amp;M)：</translation>
    </message>
    <message>
        <source>Add Master</source>
        <translation>新增母版</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>位置(&amp;P)：</translation>
    </message>
    <message>
        <source>A value for each axis. The weight, wght, is 400 in a regular and 700 in a bold.</source>
        <translation>每個軸一個值。字重 wght 在標準體中是 400，在粗體中是 700。</translation>
    </message>
    <message>
        <source>The shapes of another font are made compatible, and both keep their look. Without one, draw a few characters, and let Draft Weight make the rest.</source>
        <translation>另一字型的形狀會變得相容，兩者外觀都不變。如果沒有，就先畫幾個字，再用「起草字重」產生其餘的。</translation>
    </message>
    <message>
        <source>Take Shapes from a Font</source>
        <translation>從字型取得形狀</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>配對</translation>
    </message>
    <message>
        <source>They replace the master’s own shapes of those characters.</source>
        <translation>它們將取代該母版中這些字原有的形狀。</translation>
    </message>
    <message>
        <source>Choose the font to take the shapes from.</source>
        <translation>請選擇要從中取得形狀的字型。</translation>
    </message>
    <message>
        <source>Draft Weight</source>
        <translation>起草字重</translation>
    </message>
    <message>
        <source>As in the samples</source>
        <translation>與樣本相同</translation>
    </message>
    <message>
        <source>&amp;Horizontal strokes:</source>
        <translation>橫畫(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Vertical strokes:</source>
        <translation>豎畫(&amp;V)：</translation>
    </message>
    <message>
        <source>The master’s own ideographs are the samples. What it lacks is drafted from “%1”, and so are the drafts that you have not changed.</source>
        <translation>該母版自己的漢字就是樣本。它缺少的字形，以及您未改動的草稿，將根據「%1」起草。</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>家族(&amp;F)</translation>
    </message>
    <message>
        <source>What lies between the masters cannot be edited. Choose a master, or Add Shape Here in the Family menu.</source>
        <translation>母版之間的形狀不能編輯。請選擇一個母版，或使用「家族」選單中的「在此新增形狀」。</translation>
    </message>
    <message>
        <source>%1: not compatible</source>
        <translation>%1：不相容</translation>
    </message>
    <message>
        <source>%1: no shape of its own</source>
        <translation>%1：沒有自己的形狀</translation>
    </message>
    <message>
        <source>Incompatible</source>
        <translation>不相容</translation>
    </message>
    <message>
        <source>Lacking in a master</source>
        <translation>某個母版缺少</translation>
    </message>
    <message>
        <source>The font has one master. Add another in the Family menu.</source>
        <translation>字型只有一個母版。可在「家族」選單中新增。</translation>
    </message>
    <message>
        <source>“%1” has no shape of it yet.</source>
        <translation>「%1」還沒有它的形狀。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」不是數字。</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>標籤</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>預設</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>對應</translation>
    </message>
    <message>
        <source>Pairs of a user’s value and the value in which the shapes change evenly, as in 400=80 500=96 700=140.</source>
        <translation>成對給出使用者值和使形狀均勻變化的值，如 400=80 500=96 700=140。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Named instances</source>
        <translation>具名實例</translation>
    </message>
    <message>
        <source>&amp;Next Master</source>
        <translation>下一個母版(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Master</source>
        <translation>上一個母版(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Add Master…</source>
        <translation>新增母版(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Take Shapes from a Font…</source>
        <translation>從字型取得形狀(&amp;T)…</translation>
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
        <translation>使之相容(&amp;C)</translation>
    </message>
    <message>
        <source>Add Shape &amp;Here</source>
        <translation>在此新增形狀(&amp;H)</translation>
    </message>
    <message>
        <source>Remove &amp;Shape Here</source>
        <translation>移除此處的形狀(&amp;S)</translation>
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
        <translation>匯入的字型也有這些特性：%1。要用新的取代它們嗎？刪除新的之後，匯入的會恢復。</translation>
    </message>
    <message>
        <source>Make Vertical Forms</source>
        <translation>產生直排字形</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>已產生直排字形並標為待審：%L1 個。</translation>
    </message>
    <message>
        <source>Add Variant</source>
        <translation>加入異體</translation>
    </message>
    <message>
        <source>Generate Features</source>
        <translation>產生特性</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>產生</translation>
    </message>
    <message>
        <source>First make the missing &amp;vertical forms</source>
        <translation>先產生缺少的直排字形(&amp;V)</translation>
    </message>
    <message>
        <source>They are worked out from the ink, and written into the feature file for you to edit. One that the file has already is replaced if you tick it.</source>
        <translation>它們根據墨跡算出，並寫入特性檔供您編輯。勾選檔案中已有的特性會將其取代。</translation>
    </message>
    <message>
        <source>Load Features</source>
        <translation>載入特性</translation>
    </message>
    <message>
        <source>Feature files (*.fea)</source>
        <translation>特性檔 (*.fea)</translation>
    </message>
    <message>
        <source>Add Anchor</source>
        <translation>加入錨點</translation>
    </message>
    <message>
        <source>A mark’s “_top” goes onto the “top” of the glyph before it.</source>
        <translation>附加符號的「_top」會對準前一字形的「top」。</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特性</translation>
    </message>
    <message>
        <source>Write OpenType features here, or choose Generate. Kerning and anchors need none.</source>
        <translation>在此編寫 OpenType 特性，或選擇「產生」。字距微調和錨點無需編寫。</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>產生…</translation>
    </message>
    <message>
        <source>Edit Features</source>
        <translation>編輯特性</translation>
    </message>
    <message>
        <source>No faults. Features: %L1.</source>
        <translation>沒有錯誤。特性：%L1 個。</translation>
    </message>
    <message>
        <source>Imported features: %1.</source>
        <translation>匯入的特性：%1。</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>錨點</translation>
    </message>
    <message>
        <source>The language that the text is in</source>
        <translation>文字所用的語言</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>間距</translation>
    </message>
    <message>
        <source>Type a line above. Drag a glyph to kern it, and a blue tab to change a side bearing.</source>
        <translation>在上方輸入一行文字。拖曳字形可微調字距，拖曳藍色標籤可改變邊距。</translation>
    </message>
    <message>
        <source>These two only</source>
        <translation>僅這兩個</translation>
    </message>
    <message>
        <source>Type text, or /name for a glyph</source>
        <translation>輸入文字，或用 /名稱 指定字形</translation>
    </message>
    <message>
        <source>Kerning</source>
        <translation>字距微調</translation>
    </message>
    <message>
        <source>First’s group</source>
        <translation>前者的群組</translation>
    </message>
    <message>
        <source>Glyphs that end as the first of the pair does, and share its kerning</source>
        <translation>結尾與前一字形相同、共用其字距微調的字形</translation>
    </message>
    <message>
        <source>Second’s group</source>
        <translation>後者的群組</translation>
    </message>
    <message>
        <source>Glyphs that start as the chosen one does, and share its kerning</source>
        <translation>開頭與所選字形相同、共用其字距微調的字形</translation>
    </message>
    <message>
        <source>Kerns this pair apart from its groups.</source>
        <translation>不隨所在的群組，單獨調整這一對。</translation>
    </message>
    <message>
        <source>Kern</source>
        <translation>微調字距</translation>
    </message>
    <message>
        <source>Change Side Bearing</source>
        <translation>改變邊距</translation>
    </message>
    <message>
        <source>Set Kerning Group</source>
        <translation>設定字距微調群組</translation>
    </message>
    <message>
        <source>Open a character to see its regional forms and other variants.</source>
        <translation>開啟一個字元，查看其地區字形和其他異體。</translation>
    </message>
    <message>
        <source>Stylistic Set</source>
        <translation>風格集</translation>
    </message>
    <message>
        <source>Adding one copies the character and writes its rule. A double-click opens one.</source>
        <translation>加入時會複製該字元並寫入規則。按兩下可開啟。</translation>
    </message>
    <message>
        <source>No Colour</source>
        <translation>無顏色</translation>
    </message>
    <message>
        <source>Set Colour</source>
        <translation>設定顏色</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>顏色(&amp;O)</translation>
    </message>
    <message>
        <source>Import a UFO, a Glyphs Package or a Folder of Drawings</source>
        <translation>匯入 UFO、Glyphs 套件或圖稿資料夾</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>排版(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Spacing and Kerning</source>
        <translation>間距與字距微調(&amp;S)</translation>
    </message>
    <message>
        <source>Add &amp;Anchor…</source>
        <translation>加入錨點(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Variants of the Character</source>
        <translation>字元的異體(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Make Vertical Forms</source>
        <translation>產生直排字形(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Features</source>
        <translation>特性(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Generate Features…</source>
        <translation>產生特性(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Load Features…</source>
        <translation>載入特性(&amp;L)…</translation>
    </message>
    <message>
        <source>Side before</source>
        <translation>前邊距</translation>
    </message>
    <message>
        <source>Side after</source>
        <translation>後邊距</translation>
    </message>
    <message>
        <source>Draw it with a tool on the left, or choose Compose ▸ Show Candidates.</source>
        <translation>用左側的工具繪製，或選擇「組字 ▸ 顯示候選」。</translation>
    </message>
    <message>
        <source>Find a Command</source>
        <translation>尋找指令</translation>
    </message>
    <message>
        <source>Type some words of its name</source>
        <translation>輸入指令名稱中的詞</translation>
    </message>
    <message>
        <source>No command has all of those words.</source>
        <translation>沒有指令包含所有這些詞。</translation>
    </message>
    <message>
        <source>Wheel, or pinch</source>
        <translation>滾輪或雙指捏合</translation>
    </message>
    <message>
        <source>Edit a neighbour in the line</source>
        <translation>編輯行中的鄰字</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>新按鍵</translation>
    </message>
    <message>
        <source>To change a key, click its command and press the new one.</source>
        <translation>要變更按鍵，請按一下指令，再按下新按鍵。</translation>
    </message>
    <message>
        <source>That key cannot be given to a command.</source>
        <translation>這個按鍵不能指定給指令。</translation>
    </message>
    <message>
        <source>“%1” had that key, and has lost it.</source>
        <translation>該按鍵原屬「%1」，現已取消。</translation>
    </message>
    <message>
        <source>No Key</source>
        <translation>不設按鍵</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手冊</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目錄</translation>
    </message>
    <message>
        <source>&amp;Draw from nothing, with ready strokes</source>
        <translation>用現成的筆畫從零畫起(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bring drawings or scans</source>
        <translation>匯入圖稿或掃描檔(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Extend a font that lacks characters</source>
        <translation>為缺字的字型補字(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Strokes:</source>
        <translation>筆畫(&amp;S)：</translation>
    </message>
    <message>
        <source>Gothic (黑体)</source>
        <translation>黑體</translation>
    </message>
    <message>
        <source>Rounded (圆体)</source>
        <translation>圓體</translation>
    </message>
    <message>
        <source>Song (宋体)</source>
        <translation>明體</translation>
    </message>
    <message>
        <source>F&amp;rom:</source>
        <translation>來源(&amp;R)：</translation>
    </message>
    <message>
        <source>Choose a folder of SVG files or pictures, each named after its character, as 永.png. Each is scaled to the face frame.</source>
        <translation>選擇存放 SVG 檔案或圖片的資料夾，每個檔案以其字元命名，如 永.png。每個字都會縮放到字面框。</translation>
    </message>
    <message>
        <source>Choose a font, a UFO or a Glyphs file. You will see which characters it lacks.</source>
        <translation>選擇字型、UFO 或 Glyphs 檔案。隨後會顯示它缺哪些字。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>Put Behind the Open Character</source>
        <translation>襯在目前字的後面</translation>
    </message>
    <message>
        <source>Show All in the Grid</source>
        <translation>在字形表中全部顯示</translation>
    </message>
    <message>
        <source>No glyph matches. Clear the search, or choose All glyphs.</source>
        <translation>沒有符合的字形。請清除搜尋，或選擇「所有字形」。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Sort the ideographs, with those farthest from the font’s usual first</source>
        <translation>為漢字排序，與字型常態差距最大的在前</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>原有順序</translation>
    </message>
    <message>
        <source>Outliers: %1</source>
        <translation>異常優先：%1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Bring Back What Was Dismissed</source>
        <translation>恢復已忽略的問題</translation>
    </message>
    <message>
        <source>Never report this in these glyphs again</source>
        <translation>不再對這些字形回報此問題</translation>
    </message>
    <message>
        <source>Fix (%L1)</source>
        <translation>修復（%L1）</translation>
    </message>
    <message>
        <source>Choose a row to see why it matters.</source>
        <translation>選擇一列，查看它有什麼影響。</translation>
    </message>
    <message>
        <source>Nothing was found that is sure to show in text.</source>
        <translation>沒有發現必定會在內文中顯現的問題。</translation>
    </message>
    <message>
        <source>Show in the Grid</source>
        <translation>在字形表中顯示</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>開啟 %1</translation>
    </message>
    <message>
        <source>Open an empty character or a draft to see the ways to compose it. For many at once, choose Compose ▸ Compose Characters.</source>
        <translation>開啟空字或草稿，即可看到它的各種組法。要一次組很多字，請選擇「組字 ▸ 批次組字」。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺字</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Close the Others</source>
        <translation>關閉其他</translation>
    </message>
    <message>
        <source>&amp;Help on This Panel</source>
        <translation>此面板的說明(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual and Tutorials</source>
        <translation>手冊與教學(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>尋找指令(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>快速鍵(&amp;S)…</translation>
    </message>
    <message>
        <source>Relatives</source>
        <translation>同部件</translation>
    </message>
    <message>
        <source>Characters that share a part with this one. A click puts one behind it.</source>
        <translation>與此字有相同部件的字。按一下可襯在它的後面。</translation>
    </message>
    <message>
        <source>Type a line, to draw this character among its neighbours</source>
        <translation>輸入一行字，在上下文中繪製此字</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>下一步：%1</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字庫</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>繪製</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>微調</translation>
    </message>
    <message>
        <source>Hide All Panels</source>
        <translation>隱藏所有面板</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Help on %1</source>
        <translation>「%1」的說明</translation>
    </message>
    <message>
        <source>Hide This Panel</source>
        <translation>隱藏此面板</translation>
    </message>
    <message>
        <source>Si&amp;ze, Balance and Greyness</source>
        <translation>字面、重心與灰度(&amp;Z)</translation>
    </message>
    <message>
        <source>Type a &amp;Line</source>
        <translation>輸入一行字(&amp;L)</translation>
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
        <translation>在「%1」中，它們的寬度是 %2 和 %3 單位。</translation>
    </message>
    <message>
        <source>The features were generated.</source>
        <translation>已產生特性。</translation>
    </message>
    <message>
        <source>Add Punctuation</source>
        <translation>加入標點</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>已繪製標點並標為待審：%L1 個。</translation>
    </message>
    <message>
        <source>First draw the missing &amp;punctuation</source>
        <translation>先繪製缺少的標點(&amp;P)</translation>
    </message>
    <message>
        <source>Add &amp;Punctuation</source>
        <translation>加入標點(&amp;P)</translation>
    </message>
    <message>
        <source>None yet. Draw one that shares a part.</source>
        <translation>還沒有。請畫一個有相同部件的字。</translation>
    </message>
    <message>
        <source>In E&amp;nglish:</source>
        <translation>英文名(&amp;N)：</translation>
    </message>
    <message>
        <source>The font’s files are named after this.</source>
        <translation>字型的檔案以此命名。</translation>
    </message>
</context>
</TS>
