<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>zigen::Message</name>
    <message>
        <source>The project&apos;s analysis settings are not a JSON object.</source>
        <translation>プロジェクトの解析設定が JSON オブジェクトではありません。</translation>
    </message>
    <message>
        <source>The threshold “%1” is out of range.</source>
        <translation>しきい値「%1」が範囲外です。</translation>
    </message>
    <message>
        <source>The serif needs a name that no other has.</source>
        <translation>セリフには重複しない名前が必要です。</translation>
    </message>
    <message>
        <source>Measuring strokes</source>
        <translation>画線を測定中</translation>
    </message>
    <message>
        <source>A stroke width must be above zero.</source>
        <translation>画線の太さは 0 より大きくしてください。</translation>
    </message>
    <message>
        <source>Regularizing</source>
        <translation>整形中</translation>
    </message>
    <message>
        <source>Updating glyphs</source>
        <translation>グリフを更新中</translation>
    </message>
    <message>
        <source>“%1” must be two rising numbers.</source>
        <translation>「%1」は昇順の 2 つの数でなければなりません。</translation>
    </message>
    <message>
        <source>“%1” is not a class of point.</source>
        <translation>「%1」は点の分類ではありません。</translation>
    </message>
    <message>
        <source>“count” must be within 0 to %1.</source>
        <translation>「count」は 0 から %1 の範囲にしてください。</translation>
    </message>
    <message>
        <source>A sequence needs a first and a last point.</source>
        <translation>並びには最初と最後の点が必要です。</translation>
    </message>
    <message>
        <source>It needs a name and a sequence.</source>
        <translation>名前と並びが必要です。</translation>
    </message>
    <message>
        <source>The serif “%1” cannot be read. %2</source>
        <translation>セリフ「%1」を読み込めません。%2</translation>
    </message>
    <message>
        <source>Song bar end</source>
        <translation>明朝体のウロコ</translation>
    </message>
    <message>
        <source>Song shoulder</source>
        <translation>明朝体の角ウロコ</translation>
    </message>
    <message>
        <source>Song stem head</source>
        <translation>明朝体の打ち込み</translation>
    </message>
    <message>
        <source>Roman serif</source>
        <translation>ローマン体のセリフ</translation>
    </message>
    <message>
        <source>Roman half serif</source>
        <translation>ローマン体の片セリフ</translation>
    </message>
    <message>
        <source>Select the points of one serif: three or more corners or extremes in a row, and not a whole contour.</source>
        <translation>セリフ 1 つ分の点を選択してください。連続する 3 つ以上の角または極点で、輪郭全体は選べません。</translation>
    </message>
    <message>
        <source>Level or upright within</source>
        <translation>水平・垂直とみなす範囲</translation>
    </message>
    <message>
        <source>Smallest detail</source>
        <translation>最小の細部</translation>
    </message>
    <message>
        <source>A curve is flat within</source>
        <translation>曲線を直線とみなす範囲</translation>
    </message>
    <message>
        <source>Edges are in line within</source>
        <translation>縁が揃うとみなす範囲</translation>
    </message>
    <message>
        <source>Longest serif</source>
        <translation>セリフの最大長</translation>
    </message>
    <message>
        <source>Longest cut at a crossing</source>
        <translation>交差部の切断の最大長</translation>
    </message>
    <message>
        <source>Longest cut at a corner</source>
        <translation>角の切断の最大長</translation>
    </message>
    <message>
        <source>An edge goes on within</source>
        <translation>縁が続くとみなす範囲</translation>
    </message>
    <message>
        <source>Slightest corner</source>
        <translation>角とみなす最小角度</translation>
    </message>
    <message>
        <source>Thinnest horizontal</source>
        <translation>横画の最小の太さ</translation>
    </message>
    <message>
        <source>Widest horizontal</source>
        <translation>横画の最大の太さ</translation>
    </message>
    <message>
        <source>Thinnest vertical</source>
        <translation>縦画の最小の太さ</translation>
    </message>
    <message>
        <source>Widest vertical</source>
        <translation>縦画の最大の太さ</translation>
    </message>
    <message>
        <source>Song</source>
        <translation>明朝体</translation>
    </message>
    <message>
        <source>Song bold</source>
        <translation>太明朝体</translation>
    </message>
    <message>
        <source>Gothic</source>
        <translation>ゴシック体</translation>
    </message>
    <message>
        <source>Gothic bold</source>
        <translation>太ゴシック体</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>キャンセルしました。何も変更されていません。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2.</source>
        <translation>「%1」を読み込めません：%2。</translation>
    </message>
    <message>
        <source>the folder “%1” does not exist</source>
        <translation>フォルダー「%1」がありません</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>そのファイルはありません</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>アクセス権がありません</translation>
    </message>
    <message>
        <source>the folder “%1” is read-only</source>
        <translation>フォルダー「%1」は読み取り専用です</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>ファイルは読み取り専用です</translation>
    </message>
    <message>
        <source>it is larger than the limit of %L1 MB</source>
        <translation>上限の %L1 MB を超えています</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2.</source>
        <translation>「%1」に書き込めません：%2。</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>ディスクがいっぱいです</translation>
    </message>
    <message>
        <source>it is a file, and a folder is needed</source>
        <translation>フォルダーが必要ですが、ファイルです</translation>
    </message>
    <message>
        <source>“%1” is not text in UTF-8, UTF-16, GB 18030, Big5 or Shift JIS. Save it in UTF-8, or name its encoding with --encoding.</source>
        <translation>「%1」は UTF-8、UTF-16、GB 18030、Big5、Shift JIS のいずれのテキストでもありません。UTF-8 で保存するか、--encoding で文字コードを指定してください。</translation>
    </message>
    <message>
        <source>The encoding of “%1” is ambiguous: it may be %2. Say which with --encoding.</source>
        <translation>「%1」の文字コードを特定できません。候補は %2 です。--encoding で指定してください。</translation>
    </message>
    <message>
        <source>There is no encoding “%1”. Try UTF-8, GB18030, Big5 or Shift_JIS.</source>
        <translation>「%1」という文字コードはありません。UTF-8、GB18030、Big5、Shift_JIS などを指定してください。</translation>
    </message>
    <message>
        <source>“%1” is not text in %2.</source>
        <translation>「%1」は %2 のテキストではありません。</translation>
    </message>
    <message>
        <source>It declares entities, which are not expanded.</source>
        <translation>実体が宣言されていますが、展開しません。</translation>
    </message>
    <message>
        <source>It is too large, or nested too deeply.</source>
        <translation>大きすぎるか、入れ子が深すぎます。</translation>
    </message>
    <message>
        <source>Cannot read “%1”, at line %2: %3</source>
        <translation>「%1」の %2 行目を読み込めません：%3</translation>
    </message>
    <message>
        <source>%1 is the glyph %2, at %3.</source>
        <translation>%1 はグリフ %2 そのもので、倍率は %3 です。</translation>
    </message>
    <message>
        <source>%1 is from the same position in %2, at %3.</source>
        <translation>%1 は %2 の同じ位置から取り、倍率は %3 です。</translation>
    </message>
    <message>
        <source>%1 is from another position in %2, at %3.</source>
        <translation>%1 は %2 の別の位置から取り、倍率は %3 です。</translation>
    </message>
    <message>
        <source>It was hard to tell from the rest of that glyph.</source>
        <translation>そのグリフの他の部分と見分けにくい部品です。</translation>
    </message>
    <message>
        <source>The proportions follow examples with these parts: %1.</source>
        <translation>比率は同じ部品を持つ字例に倣っています：%1。</translation>
    </message>
    <message>
        <source>No example has these parts, so the proportions follow stroke density.</source>
        <translation>同じ部品を持つ字例がないため、比率は画の密度で決めています。</translation>
    </message>
    <message>
        <source>The parts may collide.</source>
        <translation>部品がぶつかっているかもしれません。</translation>
    </message>
    <message>
        <source>%1 was not found in %2.</source>
        <translation>%2 の中に %1 が見つかりません。</translation>
    </message>
    <message>
        <source>Composing</source>
        <translation>合成中</translation>
    </message>
    <message>
        <source>Writing drafts</source>
        <translation>下書きを書き込み中</translation>
    </message>
    <message>
        <source>%1 is drawn already.</source>
        <translation>%1 は作成済みです。</translation>
    </message>
    <message>
        <source>%1 is a draft that you have changed or used.</source>
        <translation>%1 は変更済みまたは使用中の下書きです。</translation>
    </message>
    <message>
        <source>%1 is too unsure, at %2%.</source>
        <translation>%1 は確信度が %2% と低すぎます。</translation>
    </message>
    <message>
        <source>%1 has no parts to be made of.</source>
        <translation>%1 は部品に分けられません。</translation>
    </message>
    <message>
        <source>%1 lacks %2.</source>
        <translation>%1 には %2 が足りません。</translation>
    </message>
    <message>
        <source>Composed: %L1.</source>
        <translation>合成：%L1。</translation>
    </message>
    <message>
        <source>Lacking a part: %L1.</source>
        <translation>部品不足：%L1。</translation>
    </message>
    <message>
        <source>Too unsure: %L1.</source>
        <translation>確信度不足：%L1。</translation>
    </message>
    <message>
        <source>Changed drafts left alone: %L1.</source>
        <translation>変更済みのため残した下書き：%L1。</translation>
    </message>
    <message>
        <source>Drawn already: %L1.</source>
        <translation>作成済み：%L1。</translation>
    </message>
    <message>
        <source>Measuring parts</source>
        <translation>部品を測定中</translation>
    </message>
    <message>
        <source>Learning proportions</source>
        <translation>比率を学習中</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>計画中</translation>
    </message>
    <message>
        <source>Of %L1 characters, %L2 are drawn and %L3 more can be composed.</source>
        <translation>%L1 字のうち %L2 字が作成済みで、さらに %L3 字を合成できます。</translation>
    </message>
    <message>
        <source>Draw the next %L1, and %L2 will be left that cannot be.</source>
        <translation>次の %L1 字を描くと、合成できない文字は残り %L2 字になります。</translation>
    </message>
    <message>
        <source>“%1” is not a character, nor a code point such as U+6C49.</source>
        <translation>「%1」は文字でも、U+6C49 のようなコードポイントでもありません。</translation>
    </message>
    <message>
        <source>Working on outlines</source>
        <translation>アウトラインを処理中</translation>
    </message>
    <message>
        <source>The folder “%1” holds no SVG files and no pictures.</source>
        <translation>フォルダー「%1」には SVG ファイルも画像もありません。</translation>
    </message>
    <message>
        <source>“%1” is not named after a character, a code point or a glyph, as 永.svg and U+6C38.svg are.</source>
        <translation>「%1」の名前が、永.svg や U+6C38.svg のような文字・コードポイント・グリフ名になっていません。</translation>
    </message>
    <message>
        <source>“%1” has no paths or shapes that show.</source>
        <translation>「%1」には表示されるパスや図形がありません。</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>「%1」を読み込めません。%2</translation>
    </message>
    <message>
        <source>Reading drawings</source>
        <translation>原図を読み込み中</translation>
    </message>
    <message>
        <source>“%1” is passed over. %2</source>
        <translation>「%1」は飛ばしました。%2</translation>
    </message>
    <message>
        <source>Further notices of this kind: %L1.</source>
        <translation>同種の通知がほかに %L1 件あります。</translation>
    </message>
    <message>
        <source>Writing glyphs</source>
        <translation>グリフを書き込み中</translation>
    </message>
    <message>
        <source>Open contours have no ink, and are left out of %1.</source>
        <translation>開いた輪郭は塗られないため、%1 から除きました。</translation>
    </message>
    <message>
        <source>Check Font has more to say. %1</source>
        <translation>フォントの検査で次の問題が見つかりました。%1</translation>
    </message>
    <message>
        <source>Converting glyphs</source>
        <translation>グリフを変換中</translation>
    </message>
    <message>
        <source>Writing the font</source>
        <translation>フォントを書き込み中</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Bytes: %3.</source>
        <translation>「%1」を書き出しました。グリフ数：%2。バイト数：%3。</translation>
    </message>
    <message>
        <source>Radicals save %L1 bytes of outlines.</source>
        <translation>部品の共有でアウトラインを %L1 バイト節約しました。</translation>
    </message>
    <message>
        <source>Merging glyphs</source>
        <translation>グリフを取り込み中</translation>
    </message>
    <message>
        <source>Glyphs merged: %1. Radicals added: %2.</source>
        <translation>取り込んだグリフ：%1。追加した部品：%2。</translation>
    </message>
    <message>
        <source>Already drawn, and left as they are: %1.</source>
        <translation>作成済みのため変更していません：%1。</translation>
    </message>
    <message>
        <source>Tracing needs the program Potrace, which is not installed.</source>
        <translation>トレースには Potrace が必要ですが、インストールされていません。</translation>
    </message>
    <message>
        <source>Potrace failed: %1</source>
        <translation>Potrace が失敗しました：%1</translation>
    </message>
    <message>
        <source>The picture has nothing dark enough to trace.</source>
        <translation>画像にトレースできるほど濃い部分がありません。</translation>
    </message>
    <message>
        <source>The table “%1” is damaged.</source>
        <translation>テーブル「%1」が壊れています。</translation>
    </message>
    <message>
        <source>Left out: the kerning in “kern” that is not a list of pairs.</source>
        <translation>除外：「kern」のうちペアの一覧でないカーニング。</translation>
    </message>
    <message>
        <source>HarfBuzz could not fit it to the exported glyphs.</source>
        <translation>HarfBuzz が書き出すグリフに合わせられませんでした。</translation>
    </message>
    <message>
        <source>Left out: the table “%1”. %2</source>
        <translation>除外：テーブル「%1」。%2</translation>
    </message>
    <message>
        <source>the layout rules</source>
        <translation>レイアウト規則</translation>
    </message>
    <message>
        <source>Cannot export %1: the number %2 is out of TrueType’s range.</source>
        <translation>%1 を書き出せません：数値 %2 が TrueType の範囲外です。</translation>
    </message>
    <message>
        <source>the table “%1”</source>
        <translation>テーブル「%1」</translation>
    </message>
    <message>
        <source>the count of the points of %1</source>
        <translation>%1 の点の数</translation>
    </message>
    <message>
        <source>The font has none of the characters that were asked for.</source>
        <translation>指定された文字がフォントに 1 つもありません。</translation>
    </message>
    <message>
        <source>The font lacks %1.</source>
        <translation>フォントに %1 がありません。</translation>
    </message>
    <message>
        <source>Left out: regional and optional forms of the chosen characters (%L1).</source>
        <translation>除外：選んだ文字の地域別字形と任意の異体字（%L1）。</translation>
    </message>
    <message>
        <source>Reading components</source>
        <translation>コンポーネントを読み込み中</translation>
    </message>
    <message>
        <source>Reading the font</source>
        <translation>フォントを読み込み中</translation>
    </message>
    <message>
        <source>“%1” cannot be imported. %2</source>
        <translation>「%1」を読み込めません。%2</translation>
    </message>
    <message>
        <source>Reading outlines</source>
        <translation>アウトラインを読み込み中</translation>
    </message>
    <message>
        <source>The font needs %1 glyphs, and a TrueType file holds at most %2. Export fewer characters.</source>
        <translation>%1 グリフが必要ですが、TrueType に入るのは %2 までです。書き出す文字を減らしてください。</translation>
    </message>
    <message>
        <source>Arranging radicals</source>
        <translation>部品を配置中</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, the radicals that save least were decomposed. Characters affected: %2.</source>
        <translation>%1 グリフに収めるため、節約効果の小さい部品を分解しました。影響した文字：%2。</translation>
    </message>
    <message>
        <source>The character map was in %1, and is now in Unicode.</source>
        <translation>文字マップを %1 から Unicode に変換しました。</translation>
    </message>
    <message>
        <source>Codes that have no Unicode character of their own: %1. Their glyphs are kept.</source>
        <translation>対応する Unicode 文字のないコード：%1。グリフは残しています。</translation>
    </message>
    <message>
        <source>“%1” has no glyphs.</source>
        <translation>「%1」にはグリフがありません。</translation>
    </message>
    <message>
        <source>The font has no Unicode character map, so its glyphs have no code points.</source>
        <translation>Unicode の文字マップがないため、グリフにコードポイントが付きません。</translation>
    </message>
    <message>
        <source>Left out: names in an encoding that cannot be read.</source>
        <translation>除外：読めない文字コードの名前。</translation>
    </message>
    <message>
        <source>This is a variable font. Its default instance is imported (%1).</source>
        <translation>バリアブルフォントです。既定のインスタンスを読み込みました（%1）。</translation>
    </message>
    <message>
        <source>Left out: the source’s hints (in %1). Export hints the font anew.</source>
        <translation>除外：元のヒント（%1）。書き出し時に新しく付けます。</translation>
    </message>
    <message>
        <source>Left out: embedded bitmaps (%1).</source>
        <translation>除外：埋め込みビットマップ（%1）。</translation>
    </message>
    <message>
        <source>Left out: justification and Apple’s layout rules (%1). The glyphs that they use are kept.</source>
        <translation>除外：行揃えと Apple のレイアウト規則（%1）。そこで使われるグリフは残しています。</translation>
    </message>
    <message>
        <source>Left out: variations (%1).</source>
        <translation>除外：バリエーション（%1）。</translation>
    </message>
    <message>
        <source>Left out: colour (%1).</source>
        <translation>除外：カラー（%1）。</translation>
    </message>
    <message>
        <source>Left out: other tables (%1).</source>
        <translation>除外：その他のテーブル（%1）。</translation>
    </message>
    <message>
        <source>This font puts its strokes together with instructions, so its characters may be in pieces.</source>
        <translation>このフォントは命令で画を組み立てるため、文字がばらばらになっていることがあります。</translation>
    </message>
    <message>
        <source>The table “VORG” of “%1” is cut short.</source>
        <translation>「%1」のテーブル「VORG」が途中で切れています。</translation>
    </message>
    <message>
        <source>The 16-bit character map is full, and ends before %1. Only old programs rely on it: the 32-bit map is whole.</source>
        <translation>16 ビットの文字マップが満杯で、%1 の手前で終わります。これを使うのは古いソフトだけで、32 ビットのマップは完全です。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it ends inside its table directory.</source>
        <translation>「%1」はテーブル一覧の途中で切れています。</translation>
    </message>
    <message>
        <source>the table directory</source>
        <translation>テーブル一覧</translation>
    </message>
    <message>
        <source>“%1” is not a font: the file is empty.</source>
        <translation>「%1」はフォントではありません：ファイルが空です。</translation>
    </message>
    <message>
        <source>“%1” is not a font: it does not start as a TTF, an OTF, a WOFF or a collection does.</source>
        <translation>「%1」はフォントではありません：先頭が TTF、OTF、WOFF、コレクションのどれとも違います。</translation>
    </message>
    <message>
        <source>“%1” has no face %2: its faces are numbered 0 to %3.</source>
        <translation>「%1」にフェイス %2 はありません。番号は 0 から %3 までです。</translation>
    </message>
    <message>
        <source>“%1” is truncated: it has %2 bytes, and its table “%3” runs to byte %4.</source>
        <translation>「%1」は途中で切れています：%2 バイトしかなく、テーブル「%3」は %4 バイト目まで続きます。</translation>
    </message>
    <message>
        <source>the advance of “%1”</source>
        <translation>「%1」の送り幅</translation>
    </message>
    <message>
        <source>Windows cuts the family name “%1” at %2 characters.</source>
        <translation>Windows ではファミリー名「%1」が %2 文字で切られます。</translation>
    </message>
    <message>
        <source>Glyph names are left out: the font has more than the table “post” can hold.</source>
        <translation>テーブル「post」に入りきらないため、グリフ名を除きました。</translation>
    </message>
    <message>
        <source>Hinting glyphs</source>
        <translation>ヒントを付けています</translation>
    </message>
    <message>
        <source>“%1” is a damaged web font: it cannot be unpacked.</source>
        <translation>「%1」は壊れた Web フォントで、展開できません。</translation>
    </message>
    <message>
        <source>The font could not be packed as WOFF2.</source>
        <translation>フォントを WOFF2 に圧縮できませんでした。</translation>
    </message>
    <message>
        <source>It has a shape far outside its page.</source>
        <translation>ページから大きく外れた図形があります。</translation>
    </message>
    <message>
        <source>The lines in “%1” have no thickness here. To keep it, convert strokes to paths first.</source>
        <translation>「%1」の線は、ここでは太さを持ちません。太さを残すには、先に線をパスに変換してください。</translation>
    </message>
    <message>
        <source>A list of numbers ends too soon.</source>
        <translation>数値の並びが途中で終わっています。</translation>
    </message>
    <message>
        <source>“%1” cannot be understood.</source>
        <translation>「%1」を解釈できません。</translation>
    </message>
    <message>
        <source>A path has more than %L1 curves.</source>
        <translation>曲線が %L1 本を超えるパスがあります。</translation>
    </message>
    <message>
        <source>It has more than %L1 shapes and curves, or uses itself.</source>
        <translation>図形と曲線が %L1 個を超えるか、自分自身を参照しています。</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>XML ですが、SVG ではありません。</translation>
    </message>
    <message>
        <source>Left out of “%1”: %2. Convert it to plain paths first.</source>
        <translation>「%1」から除外：%2。先に通常のパスに変換してください。</translation>
    </message>
    <message>
        <source>“%1” is not a glyph file.</source>
        <translation>「%1」はグリフファイルではありません。</translation>
    </message>
    <message>
        <source>“%1” has a faulty &lt;%2&gt;: “%3”.</source>
        <translation>「%1」の &lt;%2&gt; が不正です：「%3」。</translation>
    </message>
    <message>
        <source>%1 has a contour whose points make no curve.</source>
        <translation>%1 に、点が曲線にならない輪郭があります。</translation>
    </message>
    <message>
        <source>“%1” is not a property list.</source>
        <translation>「%1」はプロパティリストではありません。</translation>
    </message>
    <message>
        <source>it is a folder that holds something other than a UFO</source>
        <translation>UFO 以外のものが入ったフォルダーです</translation>
    </message>
    <message>
        <source>The imported layout tables are in the UFO for Zigen alone. Other programs see just the vertical forms.</source>
        <translation>読み込んだレイアウトテーブルは Zigen 専用として UFO に入れました。他のソフトに見えるのは縦組み用字形だけです。</translation>
    </message>
    <message>
        <source>“%1” leads outside the UFO, and is not read.</source>
        <translation>「%1」は UFO の外を指すため、読み込みません。</translation>
    </message>
    <message>
        <source>“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.</source>
        <translation>「%1」は UFO 2 でも 3 でもありません。metainfo.plist と glyphs/contents.plist が必要です。</translation>
    </message>
    <message>
        <source>Reading glyphs</source>
        <translation>グリフを読み込み中</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>除外：%1。</translation>
    </message>
    <message>
        <source>Names that were too long or had spaces are now %1.</source>
        <translation>長すぎる名前や空白を含む名前を %1 に変えました。</translation>
    </message>
    <message>
        <source>Of two glyphs with one code point, the first keeps it: %1.</source>
        <translation>同じコードポイントのグリフが 2 つある場合は、先のものに残します：%1。</translation>
    </message>
    <message>
        <source>the missing component “%1” of %2</source>
        <translation>%2 の見つからないコンポーネント「%1」</translation>
    </message>
    <message>
        <source>The overlap could not be worked out.</source>
        <translation>重なりを計算できませんでした。</translation>
    </message>
    <message>
        <source>%1 is not a Unicode character.</source>
        <translation>%1 は Unicode の文字ではありません。</translation>
    </message>
    <message>
        <source>The range %1 runs backwards.</source>
        <translation>範囲 %1 の順序が逆です。</translation>
    </message>
    <message>
        <source>The list’s ranges have more than %L1 characters.</source>
        <translation>リスト内の範囲が %L1 文字を超えています。</translation>
    </message>
    <message>
        <source>This system cannot decode %1.</source>
        <translation>このシステムでは %1 を変換できません。</translation>
    </message>
    <message>
        <source>General Standard table</source>
        <translation>通用規範漢字表</translation>
    </message>
    <message>
        <source>There is no character set “%1”. The sets are %2.</source>
        <translation>文字集合「%1」はありません。使えるのは %2 です。</translation>
    </message>
    <message>
        <source>The description “%1” lacks a part.</source>
        <translation>構成記述「%1」に部品が足りません。</translation>
    </message>
    <message>
        <source>A name in the description “%1” has no end.</source>
        <translation>構成記述「%1」の中の名前が閉じていません。</translation>
    </message>
    <message>
        <source>A description may have at most %1 characters.</source>
        <translation>構成記述は %1 文字までです。</translation>
    </message>
    <message>
        <source>The description “%1” has too many parts. It starts with a sign such as ⿰, as in ⿰氵胡.</source>
        <translation>構成記述「%1」の部品が多すぎます。⿰氵胡 のように、⿰ などの記号で始めます。</translation>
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
        <translation>全囲み</translation>
    </message>
    <message>
        <source>enclosed from above</source>
        <translation>上からの囲み</translation>
    </message>
    <message>
        <source>enclosed from below</source>
        <translation>下からの囲み</translation>
    </message>
    <message>
        <source>enclosed from the left</source>
        <translation>左からの囲み</translation>
    </message>
    <message>
        <source>enclosed from the upper left</source>
        <translation>左上からの囲み（垂れ）</translation>
    </message>
    <message>
        <source>enclosed from the upper right</source>
        <translation>右上からの囲み</translation>
    </message>
    <message>
        <source>enclosed from the lower left</source>
        <translation>左下からの囲み（繞）</translation>
    </message>
    <message>
        <source>overlaid</source>
        <translation>重ね</translation>
    </message>
    <message>
        <source>enclosed from the right</source>
        <translation>右からの囲み</translation>
    </message>
    <message>
        <source>enclosed from the lower right</source>
        <translation>右下からの囲み</translation>
    </message>
    <message>
        <source>singleton</source>
        <translation>単体</translation>
    </message>
    <message>
        <source>Left-right</source>
        <translation>左右</translation>
    </message>
    <message>
        <source>Top-bottom</source>
        <translation>上下</translation>
    </message>
    <message>
        <source>Enclosed on 2 sides</source>
        <translation>二方囲み</translation>
    </message>
    <message>
        <source>Enclosed on 3 or 4 sides</source>
        <translation>三方・四方囲み</translation>
    </message>
    <message>
        <source>Singleton</source>
        <translation>単体</translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左（偏）</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右（旁）</translation>
    </message>
    <message>
        <source>top</source>
        <translation>上（冠）</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>下（脚）</translation>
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
        <translation>構成要素</translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation>部首</translation>
    </message>
    <message>
        <source>Shengpang</source>
        <translation>声符</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 は %2 ではありません。</translation>
    </message>
    <message>
        <source>It needs a character or its code point, and a description.</source>
        <translation>文字かそのコードポイントと、構成記述が必要です。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目：%2</translation>
    </message>
    <message>
        <source>“%1” has no descriptions such as “U+97FB 韻 ⿰音員”. %2</source>
        <translation>「%1」に「U+97FB 韻 ⿰音員」のような構成記述がありません。%2</translation>
    </message>
    <message>
        <source>Lines passed over: %1. %2</source>
        <translation>飛ばした行：%1。%2</translation>
    </message>
    <message>
        <source>The character data in “%1” cannot be read.</source>
        <translation>「%1」の漢字データを読み込めません。</translation>
    </message>
    <message>
        <source>The character data is not installed at “%1”.</source>
        <translation>漢字データが「%1」にインストールされていません。</translation>
    </message>
    <message>
        <source>Without it Zigen knows no descriptions, Bushou, stroke counts or readings. Build Zigen with npm and sqlite3 installed to get it.</source>
        <translation>これがないと、構成記述・部首・画数・読みを使えません。npm と sqlite3 を入れて Zigen をビルドしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be a part of itself.</source>
        <translation>%1 を自分自身の部品にはできません。</translation>
    </message>
    <message>
        <source>Give the list a name.</source>
        <translation>リストに名前を付けてください。</translation>
    </message>
    <message>
        <source>There is a character set named “%1” already.</source>
        <translation>「%1」という文字集合はすでにあります。</translation>
    </message>
    <message>
        <source>An instruction cannot hold the number %1.</source>
        <translation>命令に数値 %1 は入りません。</translation>
    </message>
    <message>
        <source>None of the glyphs has that status.</source>
        <translation>その状態のグリフはありません。</translation>
    </message>
    <message>
        <source>An em of %1 units is not possible: it takes %2 to %3.</source>
        <translation>全角を %1 ユニットにはできません。%2 から %3 までです。</translation>
    </message>
    <message>
        <source>%1 cannot be deleted, because it is a radical of %2.</source>
        <translation>%1 は %2 の部品なので削除できません。</translation>
    </message>
    <message>
        <source>The font has no glyph number %1.</source>
        <translation>番号 %1 のグリフはありません。</translation>
    </message>
    <message>
        <source>%1 already belongs to %2.</source>
        <translation>%1 はすでに %2 のものです。</translation>
    </message>
    <message>
        <source>The name “%1”</source>
        <translation>名前「%1」</translation>
    </message>
    <message>
        <source>%1 has a number out of range: %2.</source>
        <translation>%1 に範囲外の数値があります：%2。</translation>
    </message>
    <message>
        <source>%1 of “%2” is not a Unicode character.</source>
        <translation>「%2」の %1 は Unicode の文字ではありません。</translation>
    </message>
    <message>
        <source>%1 has a correction to its hints that is not possible.</source>
        <translation>%1 に無効なヒント修正があります。</translation>
    </message>
    <message>
        <source>“%1” cannot name a glyph: use 1 to %2 characters, without spaces.</source>
        <translation>「%1」はグリフ名にできません。空白を含まない 1 から %2 文字にしてください。</translation>
    </message>
    <message>
        <source>%1 would have more than %L2 points.</source>
        <translation>%1 の点が %L2 個を超えてしまいます。</translation>
    </message>
    <message>
        <source>The radical “%1” has been deleted, and is left out.</source>
        <translation>部品「%1」は削除されているため、除きました。</translation>
    </message>
    <message>
        <source>%1 uses a radical that is not in the font.</source>
        <translation>%1 がフォントにない部品を使っています。</translation>
    </message>
    <message>
        <source>%1 would expand to more than %2 radicals.</source>
        <translation>%1 を展開すると部品が %2 個を超えてしまいます。</translation>
    </message>
    <message>
        <source>A glyph cannot contain itself: %1.</source>
        <translation>グリフは自分自身を含められません：%1。</translation>
    </message>
    <message>
        <source>The radicals of %1 would nest more than %2 deep.</source>
        <translation>%1 の部品の入れ子が %2 段を超えてしまいます。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>集計中</translation>
    </message>
    <message>
        <source>That would take %1 by %2 pixels. Choose fewer characters or a smaller size.</source>
        <translation>%1 × %2 ピクセルになってしまいます。文字を減らすか、サイズを小さくしてください。</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>描画中</translation>
    </message>
    <message>
        <source>Cannot write “%1”: the name must end in .png or .bdf.</source>
        <translation>「%1」に書き込めません。名前の末尾は .png か .bdf にしてください。</translation>
    </message>
    <message>
        <source>A BDF font is black and white, and cannot hold grey bitmaps.</source>
        <translation>BDF フォントは白黒のため、グレースケールのビットマップは入りません。</translation>
    </message>
    <message>
        <source>There are no characters to draw.</source>
        <translation>描画する文字がありません。</translation>
    </message>
    <message>
        <source>lost stroke</source>
        <translation>画の欠落</translation>
    </message>
    <message>
        <source>uneven widths</source>
        <translation>太さの不揃い</translation>
    </message>
    <message>
        <source>uneven gaps</source>
        <translation>間隔の不揃い</translation>
    </message>
    <message>
        <source>wrong weight</source>
        <translation>太さの誤り</translation>
    </message>
    <message>
        <source>moved too far</source>
        <translation>ずれが大きい</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round.</source>
        <translation>向きが逆の輪郭があります。</translation>
    </message>
    <message>
        <source>A contour runs the wrong way round, and turning it would change the ink.</source>
        <translation>向きが逆の輪郭がありますが、反転すると塗りが変わります。</translation>
    </message>
    <message>
        <source>A contour encloses nothing.</source>
        <translation>何も囲んでいない輪郭があります。</translation>
    </message>
    <message>
        <source>A contour is open, and so has no ink.</source>
        <translation>開いた輪郭があり、塗られません。</translation>
    </message>
    <message>
        <source>Two points lie on each other.</source>
        <translation>2 つの点が重なっています。</translation>
    </message>
    <message>
        <source>A curve has no point at its extreme.</source>
        <translation>極点に点のない曲線があります。</translation>
    </message>
    <message>
        <source>Open contours</source>
        <translation>開いた輪郭</translation>
    </message>
    <message>
        <source>Wrong directions</source>
        <translation>向きの誤り</translation>
    </message>
    <message>
        <source>Stray points</source>
        <translation>不要な点</translation>
    </message>
    <message>
        <source>Missing extrema</source>
        <translation>極点の欠落</translation>
    </message>
    <message>
        <source>Overscaled radicals</source>
        <translation>部品の過度な拡大縮小</translation>
    </message>
    <message>
        <source>Colliding parts</source>
        <translation>部品の衝突</translation>
    </message>
    <message>
        <source>Ink outside the frame</source>
        <translation>字面からのはみ出し</translation>
    </message>
    <message>
        <source>Odd stroke widths</source>
        <translation>画線の太さの異常</translation>
    </message>
    <message>
        <source>Duplicate code points</source>
        <translation>コードポイントの重複</translation>
    </message>
    <message>
        <source>Faulty names</source>
        <translation>名前の誤り</translation>
    </message>
    <message>
        <source>%1: %L2.</source>
        <translation>%1：%L2。</translation>
    </message>
    <message>
        <source>Check Font finds nothing.</source>
        <translation>フォントに問題は見つかりません。</translation>
    </message>
    <message>
        <source>%1 and %2 overlap.</source>
        <translation>%1 と %2 が重なっています。</translation>
    </message>
    <message>
        <source>%1 is scaled by %2%, and its strokes with it.</source>
        <translation>%1 が %2% 拡大縮小され、画線の太さも変わっています。</translation>
    </message>
    <message>
        <source>The ink reaches %1 units past the face frame.</source>
        <translation>字面枠から %1 ユニットはみ出しています。</translation>
    </message>
    <message>
        <source>A stroke is %1 units wide, and the font’s are about %2.</source>
        <translation>太さ %1 ユニットの画があります。このフォントでは約 %2 です。</translation>
    </message>
    <message>
        <source>Its name claims %1, which belongs to %2.</source>
        <translation>名前は %1 を表していますが、それは %2 のものです。</translation>
    </message>
    <message>
        <source>Its name says %1, which it does not stand for.</source>
        <translation>名前は %1 を表していますが、その文字のグリフではありません。</translation>
    </message>
    <message>
        <source>It is named as the vertical form of a glyph that the font lacks.</source>
        <translation>フォントにないグリフの縦組み用字形として名付けられています。</translation>
    </message>
    <message>
        <source>Some programs refuse a name that starts with “%1”.</source>
        <translation>「%1」で始まる名前を受け付けないソフトがあります。</translation>
    </message>
    <message>
        <source>Checking glyphs</source>
        <translation>グリフを検査中</translation>
    </message>
    <message>
        <source>Fixing glyphs</source>
        <translation>グリフを修正中</translation>
    </message>
    <message>
        <source>That box holds no stroke. Drag it round points on both edges.</source>
        <translation>その枠には画がありません。両側の縁の点を囲むようにドラッグしてください。</translation>
    </message>
    <message>
        <source>Judging bitmaps</source>
        <translation>ビットマップを評価中</translation>
    </message>
    <message>
        <source>Drawing pages</source>
        <translation>ページを描画中</translation>
    </message>
    <message>
        <source>Comparing parts</source>
        <translation>部品を比較中</translation>
    </message>
    <message>
        <source>Gathering parts that are alike</source>
        <translation>似た部品をまとめています</translation>
    </message>
    <message>
        <source>Gathering other shapes</source>
        <translation>その他の形をまとめています</translation>
    </message>
    <message>
        <source>Choose two different radicals to merge.</source>
        <translation>統合する部品を 2 つ選んでください。</translation>
    </message>
    <message>
        <source>Times used</source>
        <translation>使用回数</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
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
        <translation>部品の使用回数を集計中</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>記憶量</translation>
    </message>
    <message>
        <source>Units as stored</source>
        <translation>現在の単位数</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解した場合の単位数</translation>
    </message>
    <message>
        <source>Left-right and top-bottom characters</source>
        <translation>左右・上下構造の文字</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>作成済み</translation>
    </message>
    <message>
        <source>All parts labelled</source>
        <translation>全部品がラベル付き</translation>
    </message>
    <message>
        <source>Splitting characters, round %1 of %2</source>
        <translation>文字を分割中（%1 / %2 回目）</translation>
    </message>
    <message>
        <source>Splitting their parts, round %1 of %2</source>
        <translation>部品を分割中（%1 / %2 回目）</translation>
    </message>
    <message>
        <source>The glyph is too large to draw.</source>
        <translation>グリフが大きすぎて描画できません。</translation>
    </message>
    <message>
        <source>The picture cannot be encoded: %1.</source>
        <translation>画像をエンコードできません：%1。</translation>
    </message>
    <message>
        <source>“%1” is a damaged font: %2.</source>
        <translation>「%1」は壊れたフォントです：%2。</translation>
    </message>
    <message>
        <source>“%1” has no outlines.</source>
        <translation>「%1」にはアウトラインがありません。</translation>
    </message>
    <message>
        <source>Glyph %1 of “%2” is damaged: %3.</source>
        <translation>「%2」のグリフ %1 が壊れています：%3。</translation>
    </message>
    <message>
        <source>The glyph cannot be drawn: %1.</source>
        <translation>グリフを描画できません：%1。</translation>
    </message>
    <message>
        <source>A size of %1 ppem is not possible: it takes 1 to %2.</source>
        <translation>%1 ppem にはできません。1 から %2 までです。</translation>
    </message>
    <message>
        <source>No backup was made in “%1”. %2</source>
        <translation>「%1」にバックアップを作れませんでした。%2</translation>
    </message>
    <message>
        <source>glyph number %1 is missing.</source>
        <translation>番号 %1 のグリフがありません。</translation>
    </message>
    <message>
        <source>it lacks the setting “%1”.</source>
        <translation>設定「%1」がありません。</translation>
    </message>
    <message>
        <source>%1 cannot be a glyph’s number.</source>
        <translation>%1 はグリフの番号にできません。</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>保存中</translation>
    </message>
    <message>
        <source>“%1” has been moved, renamed or deleted. Put it back, or save a copy.</source>
        <translation>「%1」は移動、名前変更、または削除されました。元に戻すか、コピーを保存してください。</translation>
    </message>
    <message>
        <source>“%1” already exists, and was left as it is.</source>
        <translation>「%1」はすでにあるため、そのままにしました。</translation>
    </message>
    <message>
        <source>“%1” is open for writing in %2 (process %3 on %4). Close it there first.</source>
        <translation>「%1」は %2（%4 のプロセス %3）で編集中です。先にそちらで閉じてください。</translation>
    </message>
    <message>
        <source>Cannot lock “%1”. If no program has it open, delete “%2”.</source>
        <translation>「%1」をロックできません。どのソフトも開いていなければ、「%2」を削除してください。</translation>
    </message>
    <message>
        <source>Salvaging</source>
        <translation>救出中</translation>
    </message>
    <message>
        <source>Tables that could not be read in full: %1.</source>
        <translation>すべては読めなかったテーブル：%1。</translation>
    </message>
    <message>
        <source>The font’s metrics and layout rules are lost. Look over Font Info.</source>
        <translation>フォントのメトリクスとレイアウト規則は失われました。フォント情報を確認してください。</translation>
    </message>
    <message>
        <source>No glyph of “%1” can be read. Use a backup.</source>
        <translation>「%1」から読めるグリフがありません。バックアップを使ってください。</translation>
    </message>
    <message>
        <source>These have lost their contours or a radical, and are marked for review: %1.</source>
        <translation>次のグリフは輪郭か部品を失ったため、要確認にしました：%1。</translation>
    </message>
    <message>
        <source>Glyphs salvaged: %L1. Characters: %L2. A glyph that left no trace is not listed, so compare with a backup.</source>
        <translation>救出したグリフ：%L1。文字：%L2。跡形もないグリフは挙げられないので、バックアップと比べてください。</translation>
    </message>
    <message>
        <source>its table “%1” has SQL that Zigen did not write.</source>
        <translation>テーブル「%1」に Zigen が書いたものではない SQL があります。</translation>
    </message>
    <message>
        <source>“%1” is not a Zigen project.</source>
        <translation>「%1」は Zigen のプロジェクトではありません。</translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Zigen, in format %2. This one reads up to format %3.</source>
        <translation>「%1」は新しい Zigen が形式 %2 で保存したものです。この版で読めるのは形式 %3 までです。</translation>
    </message>
    <message>
        <source>The project “%1” is damaged: %2</source>
        <translation>プロジェクト「%1」が壊れています：%2</translation>
    </message>
    <message>
        <source>Cannot use the project “%1”: %2.</source>
        <translation>プロジェクト「%1」を使えません：%2。</translation>
    </message>
    <message>
        <source>an earlier version of “%1” cannot be read.</source>
        <translation>「%1」の以前の版を読み込めません。</translation>
    </message>
    <message>
        <source>CJK Unified Ideographs</source>
        <translation>CJK 統合漢字</translation>
    </message>
    <message>
        <source>CJK Extension A</source>
        <translation>CJK 統合漢字拡張 A</translation>
    </message>
    <message>
        <source>CJK Extension B</source>
        <translation>CJK 統合漢字拡張 B</translation>
    </message>
    <message>
        <source>CJK Extension C</source>
        <translation>CJK 統合漢字拡張 C</translation>
    </message>
    <message>
        <source>CJK Extension D</source>
        <translation>CJK 統合漢字拡張 D</translation>
    </message>
    <message>
        <source>CJK Extension E</source>
        <translation>CJK 統合漢字拡張 E</translation>
    </message>
    <message>
        <source>CJK Extension F</source>
        <translation>CJK 統合漢字拡張 F</translation>
    </message>
    <message>
        <source>CJK Extension G</source>
        <translation>CJK 統合漢字拡張 G</translation>
    </message>
    <message>
        <source>CJK Extension H</source>
        <translation>CJK 統合漢字拡張 H</translation>
    </message>
    <message>
        <source>CJK Extension I</source>
        <translation>CJK 統合漢字拡張 I</translation>
    </message>
    <message>
        <source>CJK Extension J</source>
        <translation>CJK 統合漢字拡張 J</translation>
    </message>
    <message>
        <source>CJK Compatibility Ideographs</source>
        <translation>CJK 互換漢字</translation>
    </message>
    <message>
        <source>Kangxi Radicals</source>
        <translation>康熙部首</translation>
    </message>
    <message>
        <source>CJK Radicals Supplement</source>
        <translation>CJK 部首補助</translation>
    </message>
    <message>
        <source>CJK Strokes</source>
        <translation>CJK の筆画</translation>
    </message>
    <message>
        <source>CJK Symbols and Punctuation</source>
        <translation>CJK の記号及び句読点</translation>
    </message>
    <message>
        <source>Hiragana</source>
        <translation>平仮名</translation>
    </message>
    <message>
        <source>Katakana</source>
        <translation>片仮名</translation>
    </message>
    <message>
        <source>Bopomofo</source>
        <translation>注音符号</translation>
    </message>
    <message>
        <source>Hangul Syllables</source>
        <translation>ハングル音節</translation>
    </message>
    <message>
        <source>Halfwidth and Fullwidth Forms</source>
        <translation>半角・全角形</translation>
    </message>
    <message>
        <source>Basic Latin</source>
        <translation>基本ラテン文字</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it is a radical’s.</source>
        <translation>部品に属する画は、太さを変えていません。</translation>
    </message>
    <message>
        <source>A curved stroke tapers or swells too much to take the width.</source>
        <translation>太さの変化が大きい曲線の画は、そろえられません。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since that is far from the rest’s.</source>
        <translation>ほかと太さが大きく違う画は、そのままです。</translation>
    </message>
    <message>
        <source>A stroke keeps its width, since it shares an edge or would run into its neighbours.</source>
        <translation>縁を共有する画や隣にぶつかる画は、太さを変えていません。</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or take fewer glyphs at a time.</source>
        <translation>メモリが足りません。ほかのプログラムを閉じるか、一度に扱うグリフを減らしてください。</translation>
    </message>
    <message>
        <source>There is not enough memory to start another thread, or too many programs are running.</source>
        <translation>スレッドを開始するメモリが足りないか、実行中のプログラムが多すぎます。</translation>
    </message>
    <message>
        <source>The system refused a request: %1.</source>
        <translation>システムが要求を拒否しました：%1。</translation>
    </message>
    <message>
        <source>Zigen met a fault of its own: %1.</source>
        <translation>Zigen の内部エラーです：%1。</translation>
    </message>
    <message>
        <source>this process may write no file larger than %L1 bytes (see “ulimit -f”)</source>
        <translation>このプロセスは %L1 バイトを超えるファイルを書けません（「ulimit -f」を参照）</translation>
    </message>
    <message>
        <source>“%1” in it is read-only</source>
        <translation>中の「%1」が読み取り専用です</translation>
    </message>
    <message>
        <source>A contour keeps its direction, since turning it would change the ink.</source>
        <translation>反転すると字面の黒が変わる輪郭は、向きを変えていません。</translation>
    </message>
    <message>
        <source>Neither SVG files nor pictures, and passed over: %1.</source>
        <translation>SVG ファイルでも画像でもないため飛ばしました：%1。</translation>
    </message>
    <message>
        <source>Names of digits are read as decimal, so that %1 is %2. If they are hexadecimal, put “U+” before them.</source>
        <translation>数字だけの名前は 10 進数として読むため、%1 は %2 です。16 進数なら前に「U+」を付けてください。</translation>
    </message>
    <message>
        <source>The source has no vertical form of these, so the old one stays: %1.</source>
        <translation>読み込み元に縦組み字形がないため、元のものが残ります：%1。</translation>
    </message>
    <message>
        <source>Named as vertical forms, but not used as such by the source or here: %1.</source>
        <translation>縦組み字形の名前ですが、読み込み元で使われていないため、ここでも使いません：%1。</translation>
    </message>
    <message>
        <source>The letters differ in width, so the font is not marked as fixed-pitch.</source>
        <translation>文字幅がそろっていないため、等幅フォントとはしません。</translation>
    </message>
    <message>
        <source>The Windows ascent and descent are %1 and %2, so that Windows clips no glyph.</source>
        <translation>グリフが欠けないよう、Windows のアセントとディセントを %1 と %2 にしました。</translation>
    </message>
    <message>
        <source>Too intricate to hint, and exported without hints: %1.</source>
        <translation>複雑すぎるため、ヒントなしで書き出しました：%1。</translation>
    </message>
    <message>
        <source>Its style sheets are too intricate.</source>
        <translation>スタイルシートが複雑すぎます。</translation>
    </message>
    <message>
        <source>The pale shapes in “%1” are taken for paper.</source>
        <translation>「%1」の薄い色の図形は紙とみなしました。</translation>
    </message>
    <message>
        <source>Glyphs that state no height, and advance an em in vertical text: %L1.</source>
        <translation>高さの指定がなく、縦組みで全角送りとしたグリフ：%L1。</translation>
    </message>
    <message>
        <source>Variation sequences whose glyphs are not in this UFO are kept for export as a UFO, but not for fonts.</source>
        <translation>この UFO にグリフがない異体字シーケンスは、UFO への書き出しには残りますが、フォントには入りません。</translation>
    </message>
    <message>
        <source>“%1” is a table with the columns %2. Say which has the characters with --column NUMBER, or take every character with --column all.</source>
        <translation>「%1」は表で、列は %2 です。文字の列を --column 番号 で指定するか、--column all ですべての文字を読んでください。</translation>
    </message>
    <message>
        <source>“%1” is a table. Its characters are taken from column %2.</source>
        <translation>「%1」は表です。文字は列 %2 から読みました。</translation>
    </message>
    <message>
        <source>Cells that are not characters, and are passed over: %1.</source>
        <translation>文字ではないため飛ばしたセル：%1。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name, so the font has “%2”.</source>
        <translation>「%1」は PostScript 名に使えないため、「%2」としました。</translation>
    </message>
    <message>
        <source>The weight class is %1, to suit the style “%2”. Font Info can set another.</source>
        <translation>スタイル「%2」に合わせ、ウェイトクラスを %1 にしました。フォント情報で変更できます。</translation>
    </message>
    <message>
        <source>“%1” cannot be a PostScript name. That has at most 63 ASCII letters, digits and signs, with no space and none of %2</source>
        <translation>「%1」は PostScript 名に使えません。ASCII の英数字と記号で 63 文字までとし、空白と次の記号は使えません：%2</translation>
    </message>
    <message>
        <source>Not drawn yet, and left out so that another font can stand in: %1.</source>
        <translation>まだ描かれていないため、ほかのフォントで表示されるよう除きました：%1。</translation>
    </message>
    <message>
        <source>Marked as not for export, and left out: %1.</source>
        <translation>書き出さない設定のため除きました：%1。</translation>
    </message>
    <message>
        <source>Left as it was, since it would get a pinhole or a crumb.</source>
        <translation>ピンホールやゴミができるため、元のままです。</translation>
    </message>
    <message>
        <source>Left as it was, since it would lose or gain a counter.</source>
        <translation>カウンターが増減するため、元のままです。</translation>
    </message>
    <message>
        <source>Left as it was, since its shapes would part or fuse.</source>
        <translation>形が離れたりつながったりするため、元のままです。</translation>
    </message>
    <message>
        <source>Left as it was, since its ink would move too far.</source>
        <translation>黒が大きく動くため、元のままです。</translation>
    </message>
    <message>
        <source>Comparing the ink</source>
        <translation>形を比較しています</translation>
    </message>
    <message>
        <source>Left as it was, since a glyph that uses it would be harmed.</source>
        <translation>これを使うグリフが崩れるため、元のままです。</translation>
    </message>
    <message>
        <source>Another file has been copied over “%1” while it was open, and is left as it is. Save a copy to keep your edits.</source>
        <translation>開いている間に「%1」が別のファイルで上書きされました。そのファイルは変更しません。編集を残すにはコピーを保存してください。</translation>
    </message>
    <message>
        <source>%1 The change is in “%2”. Keep that file beside the project until the project has been opened again.</source>
        <translation>%1 変更は「%2」にあります。プロジェクトを次に開くまで、このファイルを隣に置いておいてください。</translation>
    </message>
    <message>
        <source>The project that was replaced has a backup, “%1”.</source>
        <translation>置き換えたプロジェクトのバックアップは「%1」です。</translation>
    </message>
    <message>
        <source>The file that was replaced is kept as “%1”.</source>
        <translation>置き換えたファイルは「%1」として残しました。</translation>
    </message>
    <message>
        <source>The log that was beside it is kept as “%1”.</source>
        <translation>隣にあったログは「%1」として残しました。</translation>
    </message>
    <message>
        <source>The log beside “%1” held changes to another state of the project, and would have ruined this one. It was set aside as “%2”.</source>
        <translation>「%1」の隣のログは別の状態のプロジェクトへの変更で、このファイルを壊すおそれがありました。「%2」に退避しました。</translation>
    </message>
    <message>
        <source>“%1” belongs to another state of the project, and was not used.</source>
        <translation>「%1」は別の状態のプロジェクトのものなので、使いませんでした。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 points is not hinted.</source>
        <translation>点が %L1 個を超えるグリフにはヒントを付けません。</translation>
    </message>
    <message>
        <source>A glyph of more than %L1 strokes is not hinted.</source>
        <translation>画が %L1 本を超えるグリフにはヒントを付けません。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 または %2</translation>
    </message>
    <message>
        <source>Cannot export to “%1”: the name must end in %2.</source>
        <translation>「%1」には書き出せません。名前の末尾は %2 にしてください。</translation>
    </message>
    <message>
        <source>A drawing for each glyph</source>
        <translation>グリフごとの図</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>TrueType フォント</translation>
    </message>
    <message>
        <source>Web font</source>
        <translation>Web フォント</translation>
    </message>
    <message>
        <source>Zigen project</source>
        <translation>Zigen プロジェクト</translation>
    </message>
    <message>
        <source>Proof sheet</source>
        <translation>校正シート</translation>
    </message>
    <message>
        <source>UFO 3 source</source>
        <translation>UFO 3 ソース</translation>
    </message>
    <message>
        <source>the shape of %1 cannot be read.</source>
        <translation>%1 の形を読み込めません。</translation>
    </message>
    <message>
        <source>Glyphs that have lost their names, and are marked for review: %L1.</source>
        <translation>名前を失い、要確認にしたグリフ：%L1。</translation>
    </message>
    <message>
        <source>Left as it was, since it has more than %L1 points.</source>
        <translation>点が %L1 個を超えるため、そのままにしました。</translation>
    </message>
    <message>
        <source>Finding strokes</source>
        <translation>画を検出しています</translation>
    </message>
    <message>
        <source>Other strokes touch it there, and hide some of its ends.</source>
        <translation>そこでは他の画が接していて、端の一部が隠れています。</translation>
    </message>
    <message>
        <source>That contour is not one stroke. Choose Split into Strokes first.</source>
        <translation>その輪郭は一つの画ではありません。先に「画に分割」を選んでください。</translation>
    </message>
    <message>
        <source>Comparing ends</source>
        <translation>画の端を比較しています</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on, or no size, cannot be adjusted.</source>
        <translation>「太さを保つ」がオンの部品や大きさのない部品は調整できません。</translation>
    </message>
    <message>
        <source>Points and radicals can be added, removed or changed in kind only for every user.</source>
        <translation>点や部品の追加、削除、種類の変更は、すべての使用先に対してのみ行えます。</translation>
    </message>
    <message>
        <source>The radical has none of its forms here.</source>
        <translation>この部品はここではどの形態も使っていません。</translation>
    </message>
    <message>
        <source>The radical is as it is drawn here. Adjust it first.</source>
        <translation>この部品はここでは描かれたままです。先に調整してください。</translation>
    </message>
    <message>
        <source>No stroke %1 was found in the font. Draw the first one with the pen.</source>
        <translation>フォントに「%1」の画が見つかりません。最初の一つはペンで描いてください。</translation>
    </message>
    <message>
        <source>The radical “%1” has been redrawn, and some of its adjustments no longer apply.</source>
        <translation>部品「%1」は描き直されたため、調整の一部は適用されません。</translation>
    </message>
    <message>
        <source>Finding forms</source>
        <translation>形態を検出しています</translation>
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
        <translation>狭</translation>
    </message>
    <message>
        <source>wide</source>
        <translation>広</translation>
    </message>
    <message>
        <source>short</source>
        <translation>低</translation>
    </message>
    <message>
        <source>tall</source>
        <translation>高</translation>
    </message>
    <message>
        <source>A form needs a name.</source>
        <translation>形態には名前が必要です。</translation>
    </message>
    <message>
        <source>The radical has a form “%1” already.</source>
        <translation>この部品には形態「%1」がすでにあります。</translation>
    </message>
    <message>
        <source>Fitting the radical to its users</source>
        <translation>部品を使用先に合わせています</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>横画</translation>
    </message>
    <message>
        <source>Stem</source>
        <translation>縦画</translation>
    </message>
    <message>
        <source>Left sweep</source>
        <translation>左払い</translation>
    </message>
    <message>
        <source>Right sweep</source>
        <translation>右払い</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>はね上げ</translation>
    </message>
    <message>
        <source>Hooked bar</source>
        <translation>横はね</translation>
    </message>
    <message>
        <source>Hooked stem</source>
        <translation>縦はね</translation>
    </message>
    <message>
        <source>Hooked slant</source>
        <translation>そりはね</translation>
    </message>
    <message>
        <source>Stem and rise</source>
        <translation>縦はね上げ</translation>
    </message>
    <message>
        <source>Stem and bend</source>
        <translation>曲がり</translation>
    </message>
    <message>
        <source>Stem, bend and hook</source>
        <translation>曲がりはね</translation>
    </message>
    <message>
        <source>Bar and turn</source>
        <translation>折れ</translation>
    </message>
    <message>
        <source>Bar, turn and hook</source>
        <translation>折れはね</translation>
    </message>
    <message>
        <source>Bar and sweep</source>
        <translation>折れ払い</translation>
    </message>
    <message>
        <source>Sweep and turn</source>
        <translation>払い折れ</translation>
    </message>
    <message>
        <source>Other turn</source>
        <translation>その他の折れ</translation>
    </message>
    <message>
        <source>%1 is built from your strokes.</source>
        <translation>%1 はあなたの筆画から組み立てました。</translation>
    </message>
    <message>
        <source>It follows its description, and not the guide.</source>
        <translation>手本ではなく、構成の記述に従っています。</translation>
    </message>
    <message>
        <source>%1 did not come out with the guide’s strokes.</source>
        <translation>%1 は手本と同じ筆画になりませんでした。</translation>
    </message>
    <message>
        <source>Its strokes are not those of the guide’s %1. It may be a wrong character.</source>
        <translation>筆画が手本の %1 と異なります。誤字かもしれません。</translation>
    </message>
    <message>
        <source>The guide writes it in another way.</source>
        <translation>手本では別の書き方です。</translation>
    </message>
    <message>
        <source>Some strokes that should meet do not.</source>
        <translation>接するはずの筆画が接していません。</translation>
    </message>
    <message>
        <source>It has a pinhole or a crumb.</source>
        <translation>小さな穴か、かけらがあります。</translation>
    </message>
    <message>
        <source>The structure follows %1.</source>
        <translation>骨格は %1 に従っています。</translation>
    </message>
    <message>
        <source>The guide is %1.</source>
        <translation>手本は %1 です。</translation>
    </message>
    <message>
        <source>The guide is %1, which names no open licence. Make sure that you may use it so.</source>
        <translation>手本は %1 ですが、オープンなライセンスの記載がありません。この用途に使えるか確認してください。</translation>
    </message>
    <message>
        <source>No guide is used, so characters are composed from their descriptions.</source>
        <translation>手本を使わず、構成の記述から文字を合成します。</translation>
    </message>
    <message>
        <source>No installed font can be a guide, so characters are composed from their descriptions. The package fonts-noto-cjk has guides for every region.</source>
        <translation>手本にできるフォントがインストールされていないため、構成の記述から文字を合成します。パッケージ fonts-noto-cjk には各地域の手本があります。</translation>
    </message>
    <message>
        <source>Reading the guide</source>
        <translation>手本を読み込み中</translation>
    </message>
    <message>
        <source>Parts are compared beside a guide.</source>
        <translation>部品の比較には手本が必要です。</translation>
    </message>
    <message>
        <source>It holds drafts that have not been reviewed: %L1.</source>
        <translation>未確認の下書きを含みます：%L1。</translation>
    </message>
    <message>
        <source>Comparing with the guide</source>
        <translation>手本と比較中</translation>
    </message>
    <message>
        <source>Choosing a guide</source>
        <translation>手本を選択中</translation>
    </message>
    <message>
        <source>%1, level %2</source>
        <translation>%1 第 %2 級</translation>
    </message>
    <message>
        <source>Strokes unlike the guide’s</source>
        <translation>手本と異なる筆画</translation>
    </message>
    <message>
        <source>Strokes are checked beside a guide.</source>
        <translation>筆画の検査には手本が必要です。</translation>
    </message>
    <message>
        <source>A stroke, a hook or a crossing is not as in %1.</source>
        <translation>筆画、はね、または交差が %1 と異なります。</translation>
    </message>
    <message>
        <source>The hidden end of a stroke may show.</source>
        <translation>隠れるはずの画の端が見えている可能性があります。</translation>
    </message>
    <message>
        <source>%1 has a say in its proportions.</source>
        <translation>比率には %1 も参考にしています。</translation>
    </message>
    <message>
        <source>The second guide is %1.</source>
        <translation>第二の手本は %1 です。</translation>
    </message>
    <message>
        <source>“%1” lacks these, so they follow the other masters: %2.</source>
        <translation>「%1」にないため、他のマスターに従います：%2。</translation>
    </message>
    <message>
        <source>“%1” can hold only one master. A family needs .ttf, .woff2 or .designspace.</source>
        <translation>「%1」にはマスターを一つしか入れられません。ファミリーには .ttf、.woff2、.designspace を使います。</translation>
    </message>
    <message>
        <source>The font has no axis to vary on. Add a master first.</source>
        <translation>フォントに軸がありません。先にマスターを追加してください。</translation>
    </message>
    <message>
        <source>Overlap cannot be removed from a font that varies, since its masters would no longer match.</source>
        <translation>マスターが一致しなくなるため、バリアブルフォントの重なりは除去できません。</translation>
    </message>
    <message>
        <source>Designspace with UFOs</source>
        <translation>Designspace と UFO</translation>
    </message>
    <message>
        <source>A variable font has no hints. Its static instances have.</source>
        <translation>バリアブルフォントにヒントはありません。静的インスタンスにはあります。</translation>
    </message>
    <message>
        <source>Changing the other masters</source>
        <translation>他のマスターを変更中</translation>
    </message>
    <message>
        <source>Contour %1 has %2 points in one and %3 in the other.</source>
        <translation>輪郭 %1 の点は、一方で %2 個、他方で %3 個です。</translation>
    </message>
    <message>
        <source>Contour %1 has its curves elsewhere.</source>
        <translation>輪郭 %1 の曲線の位置が違います。</translation>
    </message>
    <message>
        <source>One has %1 contours and the other %2.</source>
        <translation>輪郭は、一方で %1 本、他方で %2 本です。</translation>
    </message>
    <message>
        <source>Contour %1 comes in another order.</source>
        <translation>輪郭 %1 の順序が違います。</translation>
    </message>
    <message>
        <source>Contour %1 runs the other way.</source>
        <translation>輪郭 %1 の向きが逆です。</translation>
    </message>
    <message>
        <source>Contour %1 starts at another point.</source>
        <translation>輪郭 %1 の始点が違います。</translation>
    </message>
    <message>
        <source>They use other radicals, or in another order.</source>
        <translation>使っている部品か、その順序が違います。</translation>
    </message>
    <message>
        <source>Radical %1 is mirrored in only one.</source>
        <translation>部品 %1 は一方でだけ反転しています。</translation>
    </message>
    <message>
        <source>“%1” cannot be the tag of an axis. That has four letters or digits, as wght has.</source>
        <translation>「%1」は軸のタグにできません。タグは wght のように英数字 4 文字です。</translation>
    </message>
    <message>
        <source>The axis %1 needs a minimum, a default and a maximum in that order, within ±%2.</source>
        <translation>軸 %1 には、±%2 以内の最小値、既定値、最大値がこの順で必要です。</translation>
    </message>
    <message>
        <source>The values in the mapping of %1 must rise.</source>
        <translation>%1 のマッピングの値は昇順でなければなりません。</translation>
    </message>
    <message>
        <source>Every axis, master and instance needs a name.</source>
        <translation>軸、マスター、インスタンスにはそれぞれ名前が必要です。</translation>
    </message>
    <message>
        <source>The name “%1” is used twice.</source>
        <translation>名前「%1」が重複しています。</translation>
    </message>
    <message>
        <source>The family has no master number %1.</source>
        <translation>ファミリーに番号 %1 のマスターはありません。</translation>
    </message>
    <message>
        <source>There is no master “%1”. The masters are: %2.</source>
        <translation>マスター「%1」はありません。あるのは %2 です。</translation>
    </message>
    <message>
        <source>%1 is not on the axis %2, which runs from %3 to %4.</source>
        <translation>%1 は軸 %2 の範囲（%3 から %4）にありません。</translation>
    </message>
    <message>
        <source>The family has no axis “%1”.</source>
        <translation>ファミリーに軸「%1」はありません。</translation>
    </message>
    <message>
        <source>A family has at most %1 axes, %2 masters and %3 instances.</source>
        <translation>ファミリーの上限は、軸 %1、マスター %2、インスタンス %3 です。</translation>
    </message>
    <message>
        <source>The first master must have every glyph, and lie at the default of each axis.</source>
        <translation>最初のマスターは、すべてのグリフを持ち、各軸の既定値になければなりません。</translation>
    </message>
    <message>
        <source>The masters “%1” and “%2” are at the same place.</source>
        <translation>マスター「%1」と「%2」が同じ位置にあります。</translation>
    </message>
    <message>
        <source>“%1” is not a place such as wght=700.</source>
        <translation>「%1」は wght=700 のような位置ではありません。</translation>
    </message>
    <message>
        <source>The default master cannot be removed.</source>
        <translation>既定のマスターは削除できません。</translation>
    </message>
    <message>
        <source>“%1” and “%2” do not match. %3</source>
        <translation>「%1」と「%2」が一致しません。%3</translation>
    </message>
    <message>
        <source>Glyphs that leave out a master, since its shape is not compatible: %L1. Check Font lists them all.</source>
        <translation>形に互換性がないためマスターを省いたグリフ：%L1。フォントの検査ですべて確認できます。</translation>
    </message>
    <message>
        <source>The imported kerning and anchors do not vary, since the axes have changed.</source>
        <translation>軸が変わったため、読み込んだカーニングとアンカーは変化しません。</translation>
    </message>
    <message>
        <source>To stay within %1 glyphs, parts with fewer than %2 users were decomposed.</source>
        <translation>%1 グリフに収めるため、使用数が %2 未満の部品を分解しました。</translation>
    </message>
    <message>
        <source>These leave out a master, since Keep Weight gives them other points there: %1.</source>
        <translation>「太さを保つ」で点が変わるため、マスターを省きました：%1。</translation>
    </message>
    <message>
        <source>It has more than %1 masters.</source>
        <translation>マスターが %1 個を超えています。</translation>
    </message>
    <message>
        <source>Reading masters</source>
        <translation>マスターを読み込み中</translation>
    </message>
    <message>
        <source>Its other masters cannot be read. %1</source>
        <translation>他のマスターを読み込めません。%1</translation>
    </message>
    <message>
        <source>Glyphs that were decomposed, since other programs cannot vary their references: %L1.</source>
        <translation>他のプログラムでは参照を変化させられないため分解したグリフ：%L1。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a number as “%2”.</source>
        <translation>&lt;%1&gt; の「%2」には数値が必要です。</translation>
    </message>
    <message>
        <source>Left out: the shapes that have no glyph in the default master, or use one that is not there: %1.</source>
        <translation>省略：既定のマスターにグリフがない形、またはないグリフを使う形：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules that swap glyphs along the axes.</source>
        <translation>省略：軸に沿ってグリフを置き換える規則。</translation>
    </message>
    <message>
        <source>Left out, since they lie off the axes: %1.</source>
        <translation>軸の範囲外のため省略：%1。</translation>
    </message>
    <message>
        <source>“%1” is outside the designspace’s folder, and is not read.</source>
        <translation>「%1」は designspace のフォルダーの外にあるため、読み込みません。</translation>
    </message>
    <message>
        <source>The master “%1” has another size of em.</source>
        <translation>マスター「%1」は em の大きさが違います。</translation>
    </message>
    <message>
        <source>“%1” has no layer “%2”.</source>
        <translation>「%1」にレイヤー「%2」はありません。</translation>
    </message>
    <message>
        <source>These keep their own contours, since the other masters could not follow: %1.</source>
        <translation>他のマスターが追従できないため、固有の輪郭のままにしました：%1。</translation>
    </message>
    <message>
        <source>The masters of these no longer match: %1. Make Compatible may mend them.</source>
        <translation>マスターが一致しなくなりました：%1。「互換にする」で直せる場合があります。</translation>
    </message>
    <message>
        <source>Its strokes in “%1” could not be matched, so it does not interpolate.</source>
        <translation>「%1」の画を対応づけられなかったため、補間されません。</translation>
    </message>
    <message>
        <source>Matching glyphs</source>
        <translation>グリフを対応づけ中</translation>
    </message>
    <message>
        <source>Glyphs matched: %L1 of %L2.</source>
        <translation>対応づけたグリフ：%L2 のうち %L1。</translation>
    </message>
    <message>
        <source>The default master has no drawing of these, so they are left out: %1.</source>
        <translation>既定のマスターに描かれていないため省略：%1。</translation>
    </message>
    <message>
        <source>The other masters are matched to the default one. Choose one of them.</source>
        <translation>対応づけは既定のマスターが基準です。他のマスターを選んでください。</translation>
    </message>
    <message>
        <source>The source has none of the project’s drawn glyphs.</source>
        <translation>ソースには、プロジェクトで描かれたグリフが一つもありません。</translation>
    </message>
    <message>
        <source>Learning from the samples</source>
        <translation>見本から学習中</translation>
    </message>
    <message>
        <source>Drafting the weight</source>
        <translation>ウェイトを下書き中</translation>
    </message>
    <message>
        <source>Splitting into strokes</source>
        <translation>画に分割中</translation>
    </message>
    <message>
        <source>Not drafted, since a radical in it is not compatible.</source>
        <translation>互換性のない部品を含むため、下書きしていません。</translation>
    </message>
    <message>
        <source>Drafted from “%1”. Samples: %L2.</source>
        <translation>「%1」から下書きしました。見本：%L2。</translation>
    </message>
    <message>
        <source>Strokes have met and left a speck of white.</source>
        <translation>画がぶつかり、小さな白が残っています。</translation>
    </message>
    <message>
        <source>Glyphs drafted: %L1. Samples: %L2.</source>
        <translation>下書きしたグリフ：%L1。見本：%L2。</translation>
    </message>
    <message>
        <source>Horizontal strokes go from %1 to %2 units, and vertical ones from %3 to %4.</source>
        <translation>横画は %1 から %2 ユニットに、縦画は %3 から %4 になります。</translation>
    </message>
    <message>
        <source>A weight is drafted from the default master. Choose another.</source>
        <translation>ウェイトは既定のマスターから下書きします。他のマスターを選んでください。</translation>
    </message>
    <message>
        <source>“%1” has no ideograph to learn from. Draw or match a few, or give the widths of its strokes.</source>
        <translation>「%1」には学習できる漢字がありません。何字か描くか対応づけるか、画の幅を指定してください。</translation>
    </message>
    <message>
        <source>Nothing is drafted in “%1”, which has no ideograph to learn from.</source>
        <translation>「%1」には学習できる漢字がないため、下書きしていません。</translation>
    </message>
    <message>
        <source>Incompatible masters</source>
        <translation>互換性のないマスター</translation>
    </message>
    <message>
        <source>Comparing masters</source>
        <translation>マスターを比較中</translation>
    </message>
    <message>
        <source>The axes and the masters’ places are lost. Look over Font Info.</source>
        <translation>軸とマスターの位置が失われました。フォント情報を確認してください。</translation>
    </message>
    <message>
        <source>Shapes that are lost from the other masters: %L1.</source>
        <translation>他のマスターから失われた形：%L1。</translation>
    </message>
    <message>
        <source>Not composed, since they are drawn in “%1”: %2. Draft Weight makes them here.</source>
        <translation>「%1」で描かれているため合成していません：%2。ここでは「ウェイトを下書き」で作れます。</translation>
    </message>
    <message>
        <source>“%1” is not a zip archive, or is damaged.</source>
        <translation>「%1」は zip アーカイブではないか、壊れています。</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>展開しています</translation>
    </message>
    <message>
        <source>“%1” in “%2” leads outside the archive.</source>
        <translation>「%2」内の「%1」はアーカイブの外を指しています。</translation>
    </message>
    <message>
        <source>“%1” has too many files, or unpacks to too many bytes.</source>
        <translation>「%1」はファイルが多すぎるか、展開後が大きすぎます。</translation>
    </message>
    <message>
        <source>“%1” in “%2” is damaged or locked.</source>
        <translation>「%2」内の「%1」は壊れているか、ロックされています。</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>圧縮しています</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since it would lose these features: %2. %3</source>
        <translation>次のフィーチャーが失われるため、「%1」はそのままにします：%2。%3</translation>
    </message>
    <message>
        <source>Glyphs source</source>
        <translation>Glyphs ソース</translation>
    </message>
    <message>
        <source>“%1” must hold one UFO, and holds %2.</source>
        <translation>「%1」には UFO が 1 つ必要ですが、%2 個あります。</translation>
    </message>
    <message>
        <source>Zipped UFO</source>
        <translation>圧縮 UFO</translation>
    </message>
    <message>
        <source>The font has no drawn character to put on the web.</source>
        <translation>ウェブに出せる描画済みの文字がフォントにありません。</translation>
    </message>
    <message>
        <source>“%1” is left as it is, since the new font would lack some of its rules. %2</source>
        <translation>新しいフォントでは一部の規則が欠けるため、「%1」はそのままにします。%2</translation>
    </message>
    <message>
        <source>Writing slices</source>
        <translation>スライスを書き出しています</translation>
    </message>
    <message>
        <source>Slices beside it: %L1. A page asks for them with font-family: %2.</source>
        <translation>同じ場所のスライス：%L1 個。ページでは font-family: %2 で指定します。</translation>
    </message>
    <message>
        <source>Web style sheet, with slices</source>
        <translation>ウェブ用スタイルシートとスライス</translation>
    </message>
    <message>
        <source>Following the rules</source>
        <translation>規則をたどっています</translation>
    </message>
    <message>
        <source>Font Info decides these tables, and not the features: %1.</source>
        <translation>次のテーブルはフィーチャーではなくフォント情報で決まります：%1。</translation>
    </message>
    <message>
        <source>“%1” is not in the project. Paste its text here.</source>
        <translation>「%1」はプロジェクトにありません。その内容をここに貼り付けてください。</translation>
    </message>
    <message>
        <source>The features include files that were not read: %1.</source>
        <translation>フィーチャーが読み込まれていないファイルを参照しています：%1。</translation>
    </message>
    <message>
        <source>Left out: the rules for glyphs that the font lacks: %1.</source>
        <translation>フォントにないグリフの規則を除きました：%1。</translation>
    </message>
    <message>
        <source>The features take the place of these imported ones: %1.</source>
        <translation>読み込んだ次のフィーチャーを置き換えます：%1。</translation>
    </message>
    <message>
        <source>The features have a “%1” of their own, so kerning and anchors add nothing to it. Put the line “# Automatic Code” in it to have both.</source>
        <translation>フィーチャーに独自の「%1」があるため、カーニングとアンカーは加えられません。両方を使うには「# Automatic Code」の行を入れてください。</translation>
    </message>
    <message>
        <source>The rules are for %L1 glyphs, and a font can have %L2.</source>
        <translation>規則は %L1 個のグリフを対象としていますが、フォントの上限は %L2 個です。</translation>
    </message>
    <message>
        <source>The font lacks some of its rules. %1</source>
        <translation>フォントには一部の規則が入っていません。%1</translation>
    </message>
    <message>
        <source>The imported kerning and anchors vary, so your own are those of the default master throughout.</source>
        <translation>読み込んだカーニングとアンカーが可変のため、独自のものは常にデフォルトマスターの値になります。</translation>
    </message>
    <message>
        <source>Compiling the features</source>
        <translation>フィーチャーをコンパイルしています</translation>
    </message>
    <message>
        <source>fontTools ran out of time or memory, or failed. %1</source>
        <translation>fontTools が時間切れ、メモリ不足、または失敗しました。%1</translation>
    </message>
    <message>
        <source>Features, kerning and anchors need Python’s fontTools, which is not installed. Its package is python3-fonttools.</source>
        <translation>フィーチャー、カーニング、アンカーには Python の fontTools が必要ですが、インストールされていません。パッケージは python3-fonttools です。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>フォントにグリフ「%1」がありません。</translation>
    </message>
    <message>
        <source>The features include “%1” without end, or too many files.</source>
        <translation>フィーチャーが「%1」を際限なく参照しているか、ファイルが多すぎます。</translation>
    </message>
    <message>
        <source>Line %1 of the features: %2</source>
        <translation>フィーチャーの %1 行目：%2</translation>
    </message>
    <message>
        <source>The features cannot be compiled: %1</source>
        <translation>フィーチャーをコンパイルできません：%1</translation>
    </message>
    <message>
        <source>“%1” includes “%2”, which is not a file in its folder.</source>
        <translation>「%1」は「%2」を参照していますが、同じフォルダー内のファイルではありません。</translation>
    </message>
    <message>
        <source>A class of the features has more than %L1 glyphs.</source>
        <translation>フィーチャーのクラスに %L1 個を超えるグリフがあります。</translation>
    </message>
    <message>
        <source>It is in version %1 of the format. Save it as version 3.</source>
        <translation>形式のバージョンが %1 です。バージョン 3 で保存してください。</translation>
    </message>
    <message>
        <source>“%1” leads outside the package, and is not read.</source>
        <translation>「%1」はパッケージの外を指しているため、読み込みません。</translation>
    </message>
    <message>
        <source>It has no glyphs.</source>
        <translation>グリフがありません。</translation>
    </message>
    <message>
        <source>the corner or cap “%1”</source>
        <translation>コーナーまたはキャップ「%1」</translation>
    </message>
    <message>
        <source>the missing component “%1”</source>
        <translation>見つからないコンポーネント「%1」</translation>
    </message>
    <message>
        <source>the cutting of open corners, which would make the masters incompatible</source>
        <translation>オープンコーナーの切り取り（マスターの互換性が失われるため）</translation>
    </message>
    <message>
        <source>smart layers whose points do not match</source>
        <translation>点が対応しないスマートレイヤー</translation>
    </message>
    <message>
        <source>Left out: %1, in %2.</source>
        <translation>除いたもの：%1（%2）。</translation>
    </message>
    <message>
        <source>the guidelines of whole masters</source>
        <translation>マスター全体のガイドライン</translation>
    </message>
    <message>
        <source>right-to-left kerning</source>
        <translation>右から左へのカーニング</translation>
    </message>
    <message>
        <source>Left out: these custom parameters: %1.</source>
        <translation>次のカスタムパラメータを除きました：%1。</translation>
    </message>
    <message>
        <source>formulas for side bearings</source>
        <translation>サイドベアリングの式</translation>
    </message>
    <message>
        <source>backgrounds</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>annotations and tags</source>
        <translation>注釈とタグ</translation>
    </message>
    <message>
        <source>production names</source>
        <translation>プロダクション名</translation>
    </message>
    <message>
        <source>the data of plug-ins</source>
        <translation>プラグインのデータ</translation>
    </message>
    <message>
        <source>layers that swap shapes along an axis</source>
        <translation>軸に沿って形を切り替えるレイヤー</translation>
    </message>
    <message>
        <source>backup and colour layers</source>
        <translation>バックアップとカラーのレイヤー</translation>
    </message>
    <message>
        <source>the ink of brushes and segment components</source>
        <translation>ブラシとセグメントコンポーネントの字形</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>the ink of stroked paths and masks</source>
        <translation>線幅付きパスとマスクの字形</translation>
    </message>
    <message>
        <source>Its features are too long.</source>
        <translation>フィーチャーが長すぎます。</translation>
    </message>
    <message>
        <source>It needs 1 to %1 masters, and at most %2 instances.</source>
        <translation>マスターは 1〜%1 個、インスタンスは %2 個以下である必要があります。</translation>
    </message>
    <message>
        <source>Left out, since they have no place of their own on the axes: %1.</source>
        <translation>軸上に固有の位置がないため除きました：%1。</translation>
    </message>
    <message>
        <source>“%1” is damaged at line %2, or is not a Glyphs file.</source>
        <translation>「%1」は %2 行目で壊れているか、Glyphs ファイルではありません。</translation>
    </message>
    <message>
        <source>Reading layers and data</source>
        <translation>レイヤーとデータを読み込んでいます</translation>
    </message>
    <message>
        <source>Left out, since they are too large or lead outside the UFO: %1.</source>
        <translation>大きすぎるか UFO の外を指しているため除きました：%1。</translation>
    </message>
    <message>
        <source>the layers other than the default one</source>
        <translation>デフォルト以外のレイヤー</translation>
    </message>
    <message>
        <source>Kept for export as a UFO, but not used: %1.</source>
        <translation>UFO への書き出し用に保持しますが、使いません：%1。</translation>
    </message>
    <message>
        <source>The features include files that are not in the UFO, and were not read: %1.</source>
        <translation>フィーチャーが UFO の外のファイルを参照しており、読み込みませんでした：%1。</translation>
    </message>
    <message>
        <source>“%1” was edited in the folder, and stays as it is there. The project’s version was not written.</source>
        <translation>「%1」はフォルダー内で編集されているため、そのままにします。プロジェクト側の内容は書き出していません。</translation>
    </message>
    <message>
        <source>An anchor needs a name of its own, without spaces.</source>
        <translation>アンカーには空白を含まない固有の名前が必要です。</translation>
    </message>
    <message>
        <source>“%1” cannot name a group: use 1 to %2 characters, without spaces.</source>
        <translation>「%1」はグループ名に使えません。空白なしの 1〜%2 文字にしてください。</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>赤</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>オレンジ</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>茶</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄</translation>
    </message>
    <message>
        <source>Light Green</source>
        <translation>薄緑</translation>
    </message>
    <message>
        <source>Dark Green</source>
        <translation>深緑</translation>
    </message>
    <message>
        <source>Light Blue</source>
        <translation>水色</translation>
    </message>
    <message>
        <source>Dark Blue</source>
        <translation>紺</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>マゼンタ</translation>
    </message>
    <message>
        <source>Light Grey</source>
        <translation>薄灰</translation>
    </message>
    <message>
        <source>Charcoal</source>
        <translation>濃灰</translation>
    </message>
    <message>
        <source>Vertical forms</source>
        <translation>縦組み用字形</translation>
    </message>
    <message>
        <source>Half-width punctuation</source>
        <translation>約物の半角詰め</translation>
    </message>
    <message>
        <source>Half-height punctuation, in vertical text</source>
        <translation>縦組みでの約物の半角詰め</translation>
    </message>
    <message>
        <source>Proportional widths for kana and punctuation</source>
        <translation>仮名と約物のプロポーショナル詰め</translation>
    </message>
    <message>
        <source>Proportional heights, in vertical text</source>
        <translation>縦組みでのプロポーショナル詰め</translation>
    </message>
    <message>
        <source>Less space between two punctuation marks</source>
        <translation>連続する約物の間を詰める</translation>
    </message>
    <message>
        <source>Less space between two marks, in vertical text</source>
        <translation>縦組みで連続する約物の間を詰める</translation>
    </message>
    <message>
        <source>Not written, since no glyph needs a new rule in them: %1.</source>
        <translation>新しい規則が必要なグリフがないため、書きませんでした：%1。</translation>
    </message>
    <message>
        <source>“%1” is no kind of variant. The kinds are %2, and a variation selector.</source>
        <translation>「%1」は異体字の種類ではありません。種類は %2 と異体字セレクターです。</translation>
    </message>
    <message>
        <source>No rule of its own</source>
        <translation>固有の規則なし</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中国大陸</translation>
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
        <translation>韓国</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>縦組み用字形</translation>
    </message>
    <message>
        <source>Variation sequence</source>
        <translation>異体字シーケンス</translation>
    </message>
    <message>
        <source>%1 has that variant already: %2.</source>
        <translation>%1 にはその異体字がすでにあります：%2。</translation>
    </message>
    <message>
        <source>intermediate layers that are off the axes or of smart glyphs</source>
        <translation>軸の範囲外またはスマートグリフの中間レイヤー</translation>
    </message>
    <message>
        <source>These adjusted shapes no longer follow their radicals, which were redrawn in another program: %1.</source>
        <translation>部品が別のプログラムで描き直されたため、次の調整済みの形は部品に追従しなくなりました：%1。</translation>
    </message>
    <message>
        <source>Putting references in place</source>
        <translation>参照を配置しています</translation>
    </message>
    <message>
        <source>corners that are on no contour</source>
        <translation>どの輪郭にもないコーナー</translation>
    </message>
    <message>
        <source>The source’s contours run the wrong way round, and have been turned. The ink is the same.</source>
        <translation>元のフォントは輪郭の向きが逆だったため、すべて反転しました。字形は変わりません。</translation>
    </message>
    <message>
        <source>A reader would see this</source>
        <translation>読者の目に付くもの</translation>
    </message>
    <message>
        <source>Worth a look</source>
        <translation>確認をおすすめするもの</translation>
    </message>
    <message>
        <source>No reader sees this</source>
        <translation>読者には見えないもの</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1（原因：%2）</translation>
    </message>
    <message>
        <source>An open contour has no ink, so its stroke is missing from the font. Close it or delete it.</source>
        <translation>開いた輪郭は塗られないため、その画がフォントから欠けます。閉じるか削除してください。</translation>
    </message>
    <message>
        <source>These may be garbled. Correct each, or give it another status than Draft once you have seen it.</source>
        <translation>字形が崩れているかもしれません。修正するか、確認してから下書き以外の状態にしてください。</translation>
    </message>
    <message>
        <source>These may be miswritten, or it may be a habit of yours.</source>
        <translation>誤字の可能性がありますが、書き方の癖かもしれません。</translation>
    </message>
    <message>
        <source>A counter may be filled, or a stroke cut. Select the contour and reverse it.</source>
        <translation>ふところが埋まったり、画が欠けたりするおそれがあります。輪郭を選んで向きを反転してください。</translation>
    </message>
    <message>
        <source>The ink is right, but it would cut a hole in a radical that overlaps it.</source>
        <translation>字形は正しいですが、重なった部品に穴を開けてしまいます。</translation>
    </message>
    <message>
        <source>These do not change with the weight. Choose Family ▸ Make Compatible.</source>
        <translation>ウェイトに合わせて変化しません。「ファミリー ▸ 互換にする」を選んでください。</translation>
    </message>
    <message>
        <source>They show in large type. Move a stroke so that it covers the hole, or delete the crumb.</source>
        <translation>大きく組むと見えます。画を動かして穴をふさぐか、かけらを削除してください。</translation>
    </message>
    <message>
        <source>Its strokes are too thin or too thick. Choose Radicals ▸ Use Better Variants, or Keep Weight.</source>
        <translation>画が細すぎるか太すぎます。「部品 ▸ より合う変形を使う」を選ぶか、太さを保ってください。</translation>
    </message>
    <message>
        <source>Move the parts away from each other, or dismiss those that are meant to cross.</source>
        <translation>部品どうしを離してください。交差が意図どおりなら無視できます。</translation>
    </message>
    <message>
        <source>Strokes ▸ Regularize gives them the font’s width.</source>
        <translation>「画線 ▸ 整形」でフォントの太さにそろえられます。</translation>
    </message>
    <message>
        <source>These may touch their neighbours in a line.</source>
        <translation>行の中で隣の字に触れるおそれがあります。</translation>
    </message>
    <message>
        <source>Some programs, and PDF readers, take a glyph’s character from its name.</source>
        <translation>一部のプログラムや PDF リーダーは、グリフ名から文字を判断します。</translation>
    </message>
    <message>
        <source>The outline is harder to edit. The fix does not change its shape.</source>
        <translation>輪郭が編集しにくくなります。修正しても形は変わりません。</translation>
    </message>
    <message>
        <source>Doubtful drafts</source>
        <translation>疑わしい下書き</translation>
    </message>
    <message>
        <source>Pinholes and crumbs</source>
        <translation>ピンホールとかけら</translation>
    </message>
    <message>
        <source>There is a pinhole or a crumb of ink.</source>
        <translation>ピンホールか、小さなかけらがあります。</translation>
    </message>
    <message>
        <source>Its confidence is %1%.</source>
        <translation>確信度は %1% です。</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>字面</translation>
    </message>
    <message>
        <source>Inner square</source>
        <translation>ふところ</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>重心</translation>
    </message>
    <message>
        <source>Greyness</source>
        <translation>黒み</translation>
    </message>
    <message>
        <source>Measuring glyphs</source>
        <translation>グリフを計測中</translation>
    </message>
    <message>
        <source>These overlap, but are not flagged so, since FreeType could then not draw their nearly level edges at large sizes: %1.</source>
        <translation>これらのグリフには重なりがありますが、フラグを付けていません。付けると、FreeType がほぼ水平な辺を大きなサイズで描けなくなるためです：%1。</translation>
    </message>
    <message>
        <source>Commonest %L1, simplified</source>
        <translation>最頻出 %L1 字（簡体字）</translation>
    </message>
    <message>
        <source>Commonest %L1, traditional</source>
        <translation>最頻出 %L1 字（繁体字）</translation>
    </message>
</context>
<context>
    <name>zigen::cli::Text</name>
    <message>
        <source>%1 %2  horizontal %3, vertical %4, basic strokes %5, elements %6, serifs %7</source>
        <translation>%1 %2  横画 %3、縦画 %4、基本画 %5、エレメント %6、セリフ %7</translation>
    </message>
    <message>
        <source>Horizontal widths: %1
Vertical widths: %2
Reference lines: %3
Slant angle: %4
</source>
        <translation>横画の太さ：%1
縦画の太さ：%2
基準線：%3
傾斜角：%4
</translation>
    </message>
    <message>
        <source>Analysing %1 on, of %2</source>
        <translation>%2 字中 %1 字目から解析中</translation>
    </message>
    <message>
        <source>Find each character&apos;s strokes, elements, serifs and basic strokes.</source>
        <translation>各文字の画線、エレメント、セリフ、基本画を検出します。</translation>
    </message>
    <message>
        <source>Print every finding as JSON.</source>
        <translation>すべての結果を JSON で出力します。</translation>
    </message>
    <message>
        <source>With --json, add points, hidden segments, stems and cuts.</source>
        <translation>--json と併用し、点、隠れた線分、ステム、切断を加えます。</translation>
    </message>
    <message>
        <source>Print the font&apos;s reference widths, lines and slant instead.</source>
        <translation>代わりにフォントの基準の太さ、基準線、傾斜を出力します。</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>修正したグリフ：%1。</translation>
    </message>
    <message>
        <source>Find faults in outlines, radicals and names.</source>
        <translation>アウトライン、部品、名前の問題を探します。</translation>
    </message>
    <message>
        <source>First mend, in place, what is safe to mend.</source>
        <translation>安全に直せるものを先に修正します。</translation>
    </message>
    <message>
        <source>Fail if anything is found.</source>
        <translation>問題が見つかれば失敗とします。</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON を出力します。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 には「%4」ではなく、%2 から %3 の整数を指定します。</translation>
    </message>
    <message>
        <source>--%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>--%1 には「%4」ではなく、%2 から %3 の数を指定します。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 には「%3」ではなく、%2 のいずれかを指定します。</translation>
    </message>
    <message>
        <source>The list of characters is empty.</source>
        <translation>文字のリストが空です。</translation>
    </message>
    <message>
        <source>Only the characters in this text file.</source>
        <translation>このテキストファイルの文字だけ。</translation>
    </message>
    <message>
        <source>Only these characters.</source>
        <translation>これらの文字だけ。</translation>
    </message>
    <message>
        <source>Only a set, such as gb2312, or one of the project&apos;s lists.</source>
        <translation>gb2312 などの文字集合、またはプロジェクトのリストだけ。</translation>
    </message>
    <message>
        <source>That of a text file, such as GB18030, Big5 or Shift_JIS.</source>
        <translation>テキストファイルの文字コード。GB18030、Big5、Shift_JIS など。</translation>
    </message>
    <message>
        <source>The thresholds of song, song-bold, gothic or gothic-bold.</source>
        <translation>song、song-bold、gothic、gothic-bold のしきい値を使います。</translation>
    </message>
    <message>
        <source>--as describes one character. Name it with --text.</source>
        <translation>--as は 1 文字を記述します。--text で指定してください。</translation>
    </message>
    <message>
        <source>Name the characters to plan for, as with --set gb2312.</source>
        <translation>--set gb2312 のように、計画する文字を指定してください。</translation>
    </message>
    <message>
        <source>Make only what is at least so sure, from 0 to 1.</source>
        <translation>確信度がこの値（0 から 1）以上のものだけ作ります。</translation>
    </message>
    <message>
        <source>Replace the drafts that have been changed, too.</source>
        <translation>変更済みの下書きも置き換えます。</translation>
    </message>
    <message>
        <source>Describe one character so, and compose it.</source>
        <translation>1 文字をこの構成で記述し、合成します。</translation>
    </message>
    <message>
        <source>Print JSON of what was and was not made.</source>
        <translation>作れた文字と作れなかった文字を JSON で出力します。</translation>
    </message>
    <message>
        <source>List the characters to draw next, so that the most of a set can be composed.</source>
        <translation>文字集合をなるべく多く合成できるよう、次に描く文字を挙げます。</translation>
    </message>
    <message>
        <source>How many to list.</source>
        <translation>挙げる字数。</translation>
    </message>
    <message>
        <source>Print JSON, with the coverage after each.</source>
        <translation>各段階のカバー数を含む JSON を出力します。</translation>
    </message>
    <message>
        <source>Cannot write the result: %1.</source>
        <translation>結果を書き込めません：%1。</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>読み込んだ構成記述：%1。</translation>
    </message>
    <message>
        <source>Print the descriptions of characters, or set the project&apos;s own.</source>
        <translation>文字の構成記述を出力するか、プロジェクト独自の記述を設定します。</translation>
    </message>
    <message>
        <source>Print JSON, with Bushou, strokes and readings.</source>
        <translation>部首、画数、読みを含む JSON を出力します。</translation>
    </message>
    <message>
        <source>Take the descriptions in a BabelStone or CHISE file.</source>
        <translation>BabelStone または CHISE 形式のファイルから構成記述を取り込みます。</translation>
    </message>
    <message>
        <source>Describe one character so. Empty restores the usual.</source>
        <translation>1 文字をこの構成で記述します。空にすると標準に戻ります。</translation>
    </message>
    <message>
        <source>The font cannot take the place of its project, “%1”.</source>
        <translation>プロジェクト「%1」をフォントで上書きすることはできません。</translation>
    </message>
    <message>
        <source>Leave out the instructions.</source>
        <translation>ヒント命令を省きます。</translation>
    </message>
    <message>
        <source>Neither use nor keep the glyphs of earlier exports.</source>
        <translation>以前の書き出しのグリフを使わず、保存もしません。</translation>
    </message>
    <message>
        <source>Decompose every radical.</source>
        <translation>すべての部品を分解します。</translation>
    </message>
    <message>
        <source>Decompose every radical, and unite what overlaps.</source>
        <translation>すべての部品を分解し、重なりを合体します。</translation>
    </message>
    <message>
        <source>Only glyphs with a status, as in review,done.</source>
        <translation>review,done のように、指定した状態のグリフだけ。</translation>
    </message>
    <message>
        <source>%1 at %2 ppem: %3. Smallest clean size: %4.</source>
        <translation>%1（%2 ppem）：%3。欠陥のない最小サイズ：%4。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Judge the hinted bitmaps, and list the worst.</source>
        <translation>ヒント付きビットマップを評価し、悪いものを挙げます。</translation>
    </message>
    <message>
        <source>The smallest size.</source>
        <translation>最小サイズ。</translation>
    </message>
    <message>
        <source>The largest size.</source>
        <translation>最大サイズ。</translation>
    </message>
    <message>
        <source>How many of the worst bitmaps to list.</source>
        <translation>悪いビットマップを挙げる数。</translation>
    </message>
    <message>
        <source>Judge the unhinted bitmaps, to compare.</source>
        <translation>比較のため、ヒントなしのビットマップを評価します。</translation>
    </message>
    <message>
        <source>Print JSON, with every character&apos;s faults.</source>
        <translation>各文字の欠陥を含む JSON を出力します。</translation>
    </message>
    <message>
        <source>This is a collection. Face 0 is imported; --face chooses another:</source>
        <translation>コレクションです。フェイス 0 を読み込みます。ほかは --face で選べます：</translation>
    </message>
    <message>
        <source>The face of a collection, counted from 0.</source>
        <translation>コレクション内のフェイス番号（0 から）。</translation>
    </message>
    <message>
        <source>Scale each drawing&apos;s ink to the face frame.</source>
        <translation>各原図を字面枠に合わせて拡大縮小します。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>元の「%1」をプロジェクトで上書きすることはできません。</translation>
    </message>
    <message>
        <source>“%1” already exists. Add --force to replace it.</source>
        <translation>「%1」はすでにあります。置き換えるには --force を付けてください。</translation>
    </message>
    <message>
        <source>Wrote “%1”. Glyphs: %2. Characters: %3.</source>
        <translation>「%1」を書き出しました。グリフ数：%2。文字数：%3。</translation>
    </message>
    <message>
        <source>Add --replace to replace them.</source>
        <translation>置き換えるには --replace を付けてください。</translation>
    </message>
    <message>
        <source>Replace the project if it exists.</source>
        <translation>プロジェクトがあれば置き換えます。</translation>
    </message>
    <message>
        <source>Replace glyphs that are already drawn.</source>
        <translation>作成済みのグリフを置き換えます。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>ファミリー</translation>
    </message>
    <message>
        <source>Units per em</source>
        <translation>全角のユニット数</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>Storage units</source>
        <translation>記憶単位</translation>
    </message>
    <message>
        <source>Units if decomposed</source>
        <translation>分解した場合の単位数</translation>
    </message>
    <message>
        <source>Count a project’s glyphs, references and storage.</source>
        <translation>プロジェクトのグリフ、参照、記憶量を集計します。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli COMMAND [options]</source>
        <translation>使い方：zigen-cli コマンド [オプション]</translation>
    </message>
    <message>
        <source>“zigen-cli COMMAND --help” lists a command’s options.</source>
        <translation>「zigen-cli コマンド --help」でコマンドのオプションを表示します。</translation>
    </message>
    <message>
        <source>Usage: zigen-cli %1 %2 [options]</source>
        <translation>使い方：zigen-cli %1 %2 [オプション]</translation>
    </message>
    <message>
        <source>%1 takes %2.</source>
        <translation>%1 には %2 を指定します。</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>コマンドを指定してください。</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>「%1」というコマンドはありません。</translation>
    </message>
    <message>
        <source>Try “zigen-cli --help”.</source>
        <translation>「zigen-cli --help」を参照してください。</translation>
    </message>
    <message>
        <source>Try “zigen-cli salvage”, or “zigen-cli backups”.</source>
        <translation>「zigen-cli salvage」または「zigen-cli backups」を試してください。</translation>
    </message>
    <message>
        <source>Start an empty project.</source>
        <translation>空のプロジェクトを作ります。</translation>
    </message>
    <message>
        <source>The family name. By default, the file’s name.</source>
        <translation>ファミリー名。既定はファイル名です。</translation>
    </message>
    <message>
        <source>Units per em. By default, 1000.</source>
        <translation>全角のユニット数。既定は 1000 です。</translation>
    </message>
    <message>
        <source>Characters left alone, since they have references or are radicals: %1.</source>
        <translation>参照を持つか部品であるため、そのままにした文字：%1。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Radicals added: %2. Storage units: %3, against %4 flat.</source>
        <translation>変更したグリフ：%1。追加した部品：%2。記憶単位：%3（分解時は %4）。</translation>
    </message>
    <message>
        <source>Find the radicals in flat glyphs, and put references in their place.</source>
        <translation>グリフから部品を見つけ、参照に置き換えます。</translation>
    </message>
    <message>
        <source>How far an edge may move, in percent of the em.</source>
        <translation>縁が動いてよい距離（全角に対する百分率）。</translation>
    </message>
    <message>
        <source>Take apart the characters that have references, too.</source>
        <translation>参照を持つ文字も分割します。</translation>
    </message>
    <message>
        <source>Report how often the Bushou and Shengpang are used.</source>
        <translation>部首と声符の使用回数を報告します。</translation>
    </message>
    <message>
        <source>There is no backup of “%1”.</source>
        <translation>「%1」のバックアップはありません。</translation>
    </message>
    <message>
        <source>To restore one, import it as a new project.</source>
        <translation>復元するには、新しいプロジェクトとして読み込んでください。</translation>
    </message>
    <message>
        <source>List a project&apos;s backups, the newest first.</source>
        <translation>プロジェクトのバックアップを新しい順に挙げます。</translation>
    </message>
    <message>
        <source>Make one first.</source>
        <translation>先にバックアップを作ります。</translation>
    </message>
    <message>
        <source>Make a project of what can be read of a damaged one.</source>
        <translation>壊れたプロジェクトの読める部分から新しいプロジェクトを作ります。</translation>
    </message>
    <message>
        <source>The font has no %1 strokes to take a reference width from.</source>
        <translation>基準の太さを取れる %1 の画がフォントにありません。</translation>
    </message>
    <message>
        <source>--%1 takes “average”, “font”, or a width above 0 and up to half the em, not “%2”.</source>
        <translation>--%1 には「%2」ではなく、「average」、「font」、または 0 より大きく半角以下の太さを指定します。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>変更したグリフ：%1。追加した部品の変形：%2。</translation>
    </message>
    <message>
        <source>Font units, “font” for its reference width, or each glyph&apos;s “average”.</source>
        <translation>ユニット数、フォントの基準値なら「font」、各グリフの平均なら「average」。</translation>
    </message>
    <message>
        <source>Level the strokes and give them one width, in place.</source>
        <translation>画線を水平・垂直に整え、太さを揃えます。</translation>
    </message>
    <message>
        <source>For a composed character: keep, change or variant.</source>
        <translation>合成された文字の扱い：keep、change、variant。</translation>
    </message>
    <message>
        <source>Only the freetype rasterizer takes --grey or --lcd, and not both.</source>
        <translation>--grey と --lcd は freetype ラスタライザーでのみ、どちらか一方を使えます。</translation>
    </message>
    <message>
        <source>Only the edge-flag rasterizer takes --dropout-control.</source>
        <translation>--dropout-control は edge-flag ラスタライザーでのみ使えます。</translation>
    </message>
    <message>
        <source>render needs --ppem N and -o OUT.</source>
        <translation>render には --ppem N と -o OUT が必要です。</translation>
    </message>
    <message>
        <source>Draw characters as the exported font would show them.</source>
        <translation>書き出したフォントと同じ見え方で文字を描画します。</translation>
    </message>
    <message>
        <source>The size, in pixels per em.</source>
        <translation>サイズ（全角あたりのピクセル数）。</translation>
    </message>
    <message>
        <source>A picture (.png) or a bitmap font (.bdf).</source>
        <translation>画像（.png）またはビットマップフォント（.bdf）。</translation>
    </message>
    <message>
        <source>auto (the default), none, centreline, medial-axis or base-points.</source>
        <translation>auto（既定）、none、centreline、medial-axis、base-points。</translation>
    </message>
    <message>
        <source>freetype (the default), edge-flag or chain-code.</source>
        <translation>freetype（既定）、edge-flag、chain-code。</translation>
    </message>
    <message>
        <source>With edge-flag, keep strokes thinner than a pixel.</source>
        <translation>edge-flag で、1 ピクセルより細い画を残します。</translation>
    </message>
    <message>
        <source>Anti-alias for red, green and blue stripes.</source>
        <translation>赤・緑・青のサブピクセル向けにアンチエイリアスします。</translation>
    </message>
    <message>
        <source>Anti-alias.</source>
        <translation>アンチエイリアスします。</translation>
    </message>
    <message>
        <source>Run outer contours anticlockwise.</source>
        <translation>外側の輪郭を反時計回りにします。</translation>
    </message>
    <message>
        <source>Unite each glyph&apos;s own contours.</source>
        <translation>各グリフ自身の輪郭を合体します。</translation>
    </message>
    <message>
        <source>Unite radicals too, decomposing where any overlap.</source>
        <translation>部品も合体します。重なりがあれば分解します。</translation>
    </message>
    <message>
        <source>Convert quadratic curves to cubic.</source>
        <translation>2 次曲線を 3 次曲線に変換します。</translation>
    </message>
    <message>
        <source>Add points at the extremes of curves.</source>
        <translation>曲線の極点に点を追加します。</translation>
    </message>
    <message>
        <source>Remove points that the shape does not need.</source>
        <translation>形に不要な点を削除します。</translation>
    </message>
    <message>
        <source>Convert cubic curves to quadratic.</source>
        <translation>3 次曲線を 2 次曲線に変換します。</translation>
    </message>
    <message>
        <source>Round points and offsets to whole units.</source>
        <translation>点と移動量を整数に丸めます。</translation>
    </message>
    <message>
        <source>Name at least one operation, such as --remove-overlap.</source>
        <translation>--remove-overlap など、操作を 1 つ以上指定してください。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1 of %2.</source>
        <translation>変更したグリフ：%2 中 %1。</translation>
    </message>
    <message>
        <source>Split into overlapping strokes, decomposing radicals.</source>
        <translation>部品を分解し、重なり合う画に分割します。</translation>
    </message>
    <message>
        <source>Remove overlap, simplify, round or convert outlines in place.</source>
        <translation>アウトラインの重なり除去、単純化、丸め、変換を行います。</translation>
    </message>
    <message>
        <source>The column of a table that has the characters, or “all”.</source>
        <translation>表のうち文字がある列、または「all」。</translation>
    </message>
    <message>
        <source>Go ahead even where an operation changes the ink.</source>
        <translation>形が変わる場合でも実行します。</translation>
    </message>
    <message>
        <source>Write a hinted font, a source or a proof: %1.</source>
        <translation>ヒント付きフォント、ソース、校正シートを書き出します：%1。</translation>
    </message>
    <message>
        <source>Make a project from a file or a folder, such as %1.</source>
        <translation>ファイルやフォルダー（%1 など）からプロジェクトを作ります。</translation>
    </message>
    <message>
        <source>Add glyphs from a file or a folder, such as %1.</source>
        <translation>ファイルやフォルダー（%1 など）からグリフを追加します。</translation>
    </message>
    <message>
        <source>No radical is labelled %1.</source>
        <translation>%1 とラベル付けされた部品はありません。</translation>
    </message>
    <message>
        <source>Not using %1: %2</source>
        <translation>%1 を使っていない文字：%2</translation>
    </message>
    <message>
        <source>List the radicals, with their forms and how many characters each reaches.</source>
        <translation>部品を、その形態と及ぶ文字数とともに一覧します。</translation>
    </message>
    <message>
        <source>Only this part, with the characters that have it but do not use it.</source>
        <translation>この構成要素だけを、それを含むのに使っていない文字とともに示します。</translation>
    </message>
    <message>
        <source>Name the whole strokes of characters, and give their spines.</source>
        <translation>文字の各画の名前と骨格を示します。</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>筆画を手本とも比較します。</translation>
    </message>
    <message>
        <source>--take needs a part and a character, as in 氵=江, and not “%1”.</source>
        <translation>--take には「%1」ではなく、氵=江 のように部品と文字を指定します。</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>グリフ「%1」はありません。</translation>
    </message>
    <message>
        <source>%1 is not written in two ways.</source>
        <translation>%1 に二通りの書き方はありません。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1.</source>
        <translation>変更したグリフ：%L1。</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>次のグリフは変更できませんでした。</translation>
    </message>
    <message>
        <source>List the parts that are written in two ways, or unify one.</source>
        <translation>二通りに書かれた部品を一覧にするか、その一つを統一します。</translation>
    </message>
    <message>
        <source>Write this part in one way, in place.</source>
        <translation>この部品の書き方をその場で統一します。</translation>
    </message>
    <message>
        <source>Which way to keep: guide or other.</source>
        <translation>残す書き方：guide または other。</translation>
    </message>
    <message>
        <source>Compose drafts of undrawn characters from the parts and strokes of the drawn ones.</source>
        <translation>作成済みの文字の部品と筆画から、未作成の文字の下書きを合成します。</translation>
    </message>
    <message>
        <source>Take a part from this character. It may be given several times.</source>
        <translation>部品をこの文字から取ります。複数回指定できます。</translation>
    </message>
    <message>
        <source>Take the structure from this font, and not from the nearest installed one.</source>
        <translation>最も近いインストール済みフォントではなく、このフォントから骨格を取ります。</translation>
    </message>
    <message>
        <source>Which face of a collection the guide is.</source>
        <translation>手本がコレクションの何番目の書体かを指定します。</translation>
    </message>
    <message>
        <source>Go by the descriptions alone.</source>
        <translation>構成の記述だけに従います。</translation>
    </message>
    <message>
        <source>Write the characters as in cn, tw, hk, jp or kr.</source>
        <translation>cn、tw、hk、jp、kr のいずれかの字体で書きます。</translation>
    </message>
    <message>
        <source>Give --guide or --no-guide, and not both.</source>
        <translation>--guide と --no-guide は同時に指定できません。</translation>
    </message>
    <message>
        <source>--guide-face needs --guide.</source>
        <translation>--guide-face には --guide が必要です。</translation>
    </message>
    <message>
        <source>Give only one of --master, --at, --variable and --instances.</source>
        <translation>--master、--at、--variable、--instances は一つだけ指定してください。</translation>
    </message>
    <message>
        <source>Write every master, as a variable font.</source>
        <translation>すべてのマスターをバリアブルフォントとして書き出します。</translation>
    </message>
    <message>
        <source>Write the static font at a place, as in wght=500.</source>
        <translation>wght=500 のような位置の静的フォントを書き出します。</translation>
    </message>
    <message>
        <source>Write each named instance into the folder OUT.</source>
        <translation>名前付きインスタンスをそれぞれフォルダー OUT に書き出します。</translation>
    </message>
    <message>
        <source>--add and --instance each need a place, as in --at wght=700.</source>
        <translation>--add と --instance には、--at wght=700 のような位置が必要です。</translation>
    </message>
    <message>
        <source>--from needs --add or --master, to say which master it is for.</source>
        <translation>--from には、マスターを示す --add か --master が必要です。</translation>
    </message>
    <message>
        <source>There is no instance “%1”.</source>
        <translation>インスタンス「%1」はありません。</translation>
    </message>
    <message>
        <source>Name the master to draft, with --master.</source>
        <translation>下書きするマスターを --master で指定してください。</translation>
    </message>
    <message>
        <source>List, add, match or remove the masters and instances of a family.</source>
        <translation>ファミリーのマスターとインスタンスを一覧、追加、対応づけ、削除します。</translation>
    </message>
    <message>
        <source>Add a master.</source>
        <translation>マスターを追加します。</translation>
    </message>
    <message>
        <source>Where it lies, as in wght=700.</source>
        <translation>wght=700 のような位置。</translation>
    </message>
    <message>
        <source>Take its shapes from a font, and make them compatible.</source>
        <translation>フォントから形を取り込み、互換にします。</translation>
    </message>
    <message>
        <source>Make the shapes compatible that are not.</source>
        <translation>互換性のない形を互換にします。</translation>
    </message>
    <message>
        <source>Remove a master, with its shapes.</source>
        <translation>マスターをその形とともに削除します。</translation>
    </message>
    <message>
        <source>Name an instance, at the place that --at gives.</source>
        <translation>--at の位置のインスタンスに名前を付けます。</translation>
    </message>
    <message>
        <source>Remove a named instance.</source>
        <translation>名前付きインスタンスを削除します。</translation>
    </message>
    <message>
        <source>Draft the glyphs that a master lacks, from the default master.</source>
        <translation>マスターにないグリフを、既定のマスターから下書きします。</translation>
    </message>
    <message>
        <source>The width of the usual horizontal stroke, in font units.</source>
        <translation>標準的な横画の幅（フォントユニット）。</translation>
    </message>
    <message>
        <source>The width of the usual vertical stroke, in font units.</source>
        <translation>標準的な縦画の幅（フォントユニット）。</translation>
    </message>
    <message>
        <source>Masters: %1.</source>
        <translation>マスター：%1。</translation>
    </message>
    <message>
        <source>Work on this master, and not on the default one.</source>
        <translation>既定のマスターではなく、このマスターを対象にします。</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>縦組み用字形を作成し、要確認にしました：%L1 個。</translation>
    </message>
    <message>
        <source>These have no vertical form, and --make-vertical would make one: %1.</source>
        <translation>次には縦組み用字形がありません。--make-vertical で作成できます：%1。</translation>
    </message>
    <message>
        <source>Name the characters with --text, --chars or --set.</source>
        <translation>--text、--chars、--set のいずれかで文字を指定してください。</translation>
    </message>
    <message>
        <source>Print and check the feature file, load one, or generate features.</source>
        <translation>フィーチャーファイルの表示と検査、読み込み、フィーチャーの生成を行います。</translation>
    </message>
    <message>
        <source>Take this feature file in place of the project&apos;s.</source>
        <translation>プロジェクトのものをこのフィーチャーファイルで置き換えます。</translation>
    </message>
    <message>
        <source>Write some of %1 from the ink.</source>
        <translation>%1 のうち指定したものを字形から生成します。</translation>
    </message>
    <message>
        <source>Make the missing vertical forms, by turning or moving.</source>
        <translation>足りない縦組み用字形を回転や移動で作成します。</translation>
    </message>
    <message>
        <source>Print JSON, with the tags of the features.</source>
        <translation>フィーチャーのタグを含む JSON を出力します。</translation>
    </message>
    <message>
        <source>List all the glyphs of some characters, or add one to each.</source>
        <translation>文字のすべてのグリフを一覧するか、それぞれに 1 つ追加します。</translation>
    </message>
    <message>
        <source>Add a variant: cn, tw, hk, jp, kr, vert, sequence, a selector, or ss01 to ss20.</source>
        <translation>異体字を追加します：cn、tw、hk、jp、kr、vert、sequence、セレクター、ss01〜ss20。</translation>
    </message>
    <message>
        <source>List first what a reader would see.</source>
        <translation>読者の目に付くものを先に表示します。</translation>
    </message>
    <message>
        <source>List the findings that were dismissed, too.</source>
        <translation>無視した指摘も表示します。</translation>
    </message>
    <message>
        <source>List how far each ideograph is from the font’s usual size, balance and greyness.</source>
        <translation>各漢字の大きさ・重心・黒みがフォントの標準からどれだけ離れているかを表示します。</translation>
    </message>
    <message>
        <source>Sort by face, inner_square, centre or greyness.</source>
        <translation>face、inner_square、centre、greyness のいずれかで並べます。</translation>
    </message>
    <message>
        <source>Strokes to draw with: gothic, rounded or song.</source>
        <translation>描くための画線：gothic、rounded、song のいずれか。</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>約物を描き、要確認にしました：%L1 個。</translation>
    </message>
    <message>
        <source>Draw the full-width punctuation that is missing.</source>
        <translation>足りない全角の約物を描きます。</translation>
    </message>
</context>
<context>
    <name>zigen::ui::Text</name>
    <message>
        <source>A font editor for CJK type designers.</source>
        <translation>CJK 書体デザイナーのためのフォントエディター。</translation>
    </message>
    <message>
        <source>A project to open, or a font to import.</source>
        <translation>開くプロジェクト、または読み込むフォント。</translation>
    </message>
    <message>
        <source>Character window</source>
        <translation>文字ウィンドウ</translation>
    </message>
    <message>
        <source>Editing is off. Turn Handles on to edit.</source>
        <translation>編集はオフです。編集するにはハンドルをオンにしてください。</translation>
    </message>
    <message>
        <source>x %1  y %2</source>
        <translation>x %1  y %2</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微移動</translation>
    </message>
    <message>
        <source>Place Radical</source>
        <translation>部品を配置</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>The clipboard holds no contours or radicals.</source>
        <translation>クリップボードに輪郭も部品もありません。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Copied as a radical: %1.</source>
        <translation>部品としてコピーしました：%1。</translation>
    </message>
    <message>
        <source>Cut Radical</source>
        <translation>部品を切り取り</translation>
    </message>
    <message>
        <source>The clipboard holds no radical of this font. Use Copy Radical first.</source>
        <translation>クリップボードにこのフォントの部品がありません。先に「部品をコピー」を使ってください。</translation>
    </message>
    <message>
        <source>Paste Radical</source>
        <translation>部品を貼り付け</translation>
    </message>
    <message>
        <source>Delete a Radical in Use</source>
        <translation>使用中の部品の削除</translation>
    </message>
    <message>
        <source>It is used as a radical by %1.</source>
        <translation>%1 が部品として使っています。</translation>
    </message>
    <message>
        <source>They can be decomposed, so that each keeps its shape as contours of its own.</source>
        <translation>分解すれば、それぞれが自身の輪郭として形を保ちます。</translation>
    </message>
    <message>
        <source>Decompose and Delete</source>
        <translation>分解して削除</translation>
    </message>
    <message>
        <source>%1: nothing needed changing.</source>
        <translation>%1：変更の必要はありませんでした。</translation>
    </message>
    <message>
        <source>%1. Glyphs changed: %2 of %3.</source>
        <translation>%1。変更したグリフ：%3 中 %2。</translation>
    </message>
    <message>
        <source>Decompose</source>
        <translation>分解</translation>
    </message>
    <message>
        <source>Delete Glyphs</source>
        <translation>グリフを削除</translation>
    </message>
    <message>
        <source>Duplicate Glyphs</source>
        <translation>グリフを複製</translation>
    </message>
    <message>
        <source>Measuring the Font</source>
        <translation>フォントを測定中</translation>
    </message>
    <message>
        <source>Measured from the font</source>
        <translation>フォントから測定</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>&amp;Style:</source>
        <translation>書体(&amp;S)：</translation>
    </message>
    <message>
        <source>% of the em</source>
        <translation>%（全角比）</translation>
    </message>
    <message>
        <source>&amp;Forget This Serif</source>
        <translation>このセリフを削除(&amp;F)</translation>
    </message>
    <message>
        <source>Serifs to look for:</source>
        <translation>検出するセリフ：</translation>
    </message>
    <message>
        <source>To add one, select its points in a glyph and choose Strokes ▸ Teach Serif.</source>
        <translation>追加するには、グリフでその点を選択し、「画線 ▸ セリフを登録」を選びます。</translation>
    </message>
    <message>
        <source>Analysis Settings</source>
        <translation>解析設定</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Change Analysis Settings</source>
        <translation>解析設定を変更</translation>
    </message>
    <message>
        <source>Teach Serif</source>
        <translation>セリフを登録</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>登録</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名前(&amp;N)：</translation>
    </message>
    <message>
        <source>Shapes like the selected one, facing the same way, will be found as serifs.</source>
        <translation>選択した形と似ていて同じ向きの形が、セリフとして検出されます。</translation>
    </message>
    <message>
        <source>Regularize</source>
        <translation>整形</translation>
    </message>
    <message>
        <source>&amp;Glyphs:</source>
        <translation>グリフ(&amp;G)：</translation>
    </message>
    <message>
        <source>The %L1 selected</source>
        <translation>選択中の %L1 個</translation>
    </message>
    <message>
        <source>The whole font</source>
        <translation>フォント全体</translation>
    </message>
    <message>
        <source>&amp;Widths:</source>
        <translation>太さ(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Composed:</source>
        <translation>合成文字(&amp;C)：</translation>
    </message>
    <message>
        <source>A changed radical changes every character that uses it. In the whole font, each radical is regularized as a glyph in any case.</source>
        <translation>部品を変更すると、それを使うすべての文字が変わります。フォント全体の場合、各部品は常にグリフとして整形されます。</translation>
    </message>
    <message>
        <source>Glyphs changed: %1. Variants of radicals added: %2.</source>
        <translation>変更したグリフ：%1。追加した部品の変形：%2。</translation>
    </message>
    <message>
        <source>Place Picture</source>
        <translation>画像を配置</translation>
    </message>
    <message>
        <source>“%1” is not a picture that can be read.</source>
        <translation>「%1」は読み込める画像ではありません。</translation>
    </message>
    <message>
        <source>Reference Font</source>
        <translation>参考フォント</translation>
    </message>
    <message>
        <source>&amp;Face:</source>
        <translation>フェイス(&amp;F)：</translation>
    </message>
    <message>
        <source>The reference font is not shown. %1</source>
        <translation>参考フォントは表示されません。%1</translation>
    </message>
    <message>
        <source>Every glyph</source>
        <translation>すべてのグリフ</translation>
    </message>
    <message>
        <source>These:</source>
        <translation>次の文字：</translation>
    </message>
    <message>
        <source>Characters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Type or paste characters</source>
        <translation>文字を入力または貼り付け</translation>
    </message>
    <message>
        <source>Type at least one character, or choose every glyph.</source>
        <translation>文字を 1 つ以上入力するか、すべてのグリフを選んでください。</translation>
    </message>
    <message>
        <source>Text files (*.txt *.TXT *.csv *.tsv);;All files (*)</source>
        <translation>テキストファイル (*.txt *.TXT *.csv *.tsv);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読み込む</translation>
    </message>
    <message>
        <source>&amp;Encoding:</source>
        <translation>文字コード(&amp;E)：</translation>
    </message>
    <message>
        <source>The file makes sense in several encodings. Choose the one that shows its characters.</source>
        <translation>複数の文字コードで読めるファイルです。文字が正しく見えるものを選んでください。</translation>
    </message>
    <message>
        <source>Character Lists</source>
        <translation>文字リスト</translation>
    </message>
    <message>
        <source>Load Descriptions</source>
        <translation>構成記述を読み込む</translation>
    </message>
    <message>
        <source>Descriptions loaded: %1.</source>
        <translation>読み込んだ構成記述：%1。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Characters:</source>
        <translation>文字(&amp;C)：</translation>
    </message>
    <message>
        <source>&amp;Read from a File…</source>
        <translation>ファイルから読み込む(&amp;R)…</translation>
    </message>
    <message>
        <source>A list can be chosen wherever a character set can. To delete one, save it empty.</source>
        <translation>リストは文字集合を選べるところならどこでも選べます。空にして保存すると削除されます。</translation>
    </message>
    <message>
        <source>Set Character List</source>
        <translation>文字リストを設定</translation>
    </message>
    <message>
        <source>Review Drafts</source>
        <translation>下書きの確認</translation>
    </message>
    <message>
        <source>Drafts</source>
        <translation>下書き</translation>
    </message>
    <message>
        <source>Not Made (%L1)</source>
        <translation>未作成（%L1）</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>採用</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>却下</translation>
    </message>
    <message>
        <source>Accept the Rest</source>
        <translation>残りを採用</translation>
    </message>
    <message>
        <source>Accept Drafts</source>
        <translation>下書きを採用</translation>
    </message>
    <message>
        <source>Reject Draft</source>
        <translation>下書きを却下</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出す</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>ファイル(&amp;F)：</translation>
    </message>
    <message>
        <source>That is the open project. Choose another name.</source>
        <translation>開いているプロジェクトです。別の名前にしてください。</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>「%1」を書き出しました。</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>形式(&amp;O)：</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>Anything but drafts</source>
        <translation>下書き以外</translation>
    </message>
    <message>
        <source>To review, or done</source>
        <translation>要確認または完了</translation>
    </message>
    <message>
        <source>Export Font</source>
        <translation>フォントを書き出す</translation>
    </message>
    <message>
        <source>&amp;Status:</source>
        <translation>状態(&amp;S)：</translation>
    </message>
    <message>
        <source>Fit strokes to the &amp;pixel grid</source>
        <translation>画線をピクセルグリッドに合わせる(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Decompose every radical</source>
        <translation>すべての部品を分解する(&amp;D)</translation>
    </message>
    <message>
        <source>Decompose, and &amp;remove overlap</source>
        <translation>分解して重なりを除去する(&amp;R)</translation>
    </message>
    <message>
        <source>Export Bitmaps</source>
        <translation>ビットマップを書き出す</translation>
    </message>
    <message>
        <source>Pictures (*.png);;Bitmap fonts (*.bdf)</source>
        <translation>画像 (*.png);;ビットマップフォント (*.bdf)</translation>
    </message>
    <message>
        <source>F&amp;itting:</source>
        <translation>グリッド合わせ(&amp;I)：</translation>
    </message>
    <message>
        <source>&amp;Rasterizer:</source>
        <translation>ラスタライザー(&amp;R)：</translation>
    </message>
    <message>
        <source>Pixels per &amp;em:</source>
        <translation>全角のピクセル数(&amp;E)：</translation>
    </message>
    <message>
        <source>Review Radicals</source>
        <translation>部品の確認</translation>
    </message>
    <message>
        <source>Part, as 氵</source>
        <translation>部品（例：氵）</translation>
    </message>
    <message>
        <source>&amp;Restore Group</source>
        <translation>グループを戻す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Reject Group</source>
        <translation>グループを却下(&amp;R)</translation>
    </message>
    <message>
        <source>Groups: %L1. Rejected uses: %L2.</source>
        <translation>グループ：%L1。却下した使用箇所：%L2。</translation>
    </message>
    <message>
        <source>Find Radicals</source>
        <translation>部品を検出</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検出</translation>
    </message>
    <message>
        <source>&amp;Tolerance:</source>
        <translation>許容差(&amp;T)：</translation>
    </message>
    <message>
        <source>Take &amp;apart composed characters too</source>
        <translation>合成された文字も分割する(&amp;A)</translation>
    </message>
    <message>
        <source>No edge moves farther than the tolerance. At 0, only exact copies are shared. You review the result first.</source>
        <translation>縁は許容差を超えて動きません。0 では完全に同じ形だけを共有します。適用前に結果を確認できます。</translation>
    </message>
    <message>
        <source>These characters are composed already.</source>
        <translation>これらの文字はすでに合成されています。</translation>
    </message>
    <message>
        <source>These characters have no parts to share.</source>
        <translation>これらの文字には共有できる部品がありません。</translation>
    </message>
    <message>
        <source>Glyphs changed: %L1. Radicals added: %L2.</source>
        <translation>変更したグリフ：%L1。追加した部品：%L2。</translation>
    </message>
    <message>
        <source>Language 0x%1</source>
        <translation>言語 0x%1</translation>
    </message>
    <message>
        <source>Font Info</source>
        <translation>フォント情報</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Metrics</source>
        <translation>メトリクス(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Region and Frames</source>
        <translation>地域と字面(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Licence</source>
        <translation>ライセンス(&amp;L)</translation>
    </message>
    <message>
        <source>A family name is needed.</source>
        <translation>ファミリー名が必要です。</translation>
    </message>
    <message>
        <source>Change Font Info</source>
        <translation>フォント情報を変更</translation>
    </message>
    <message>
        <source>Language:</source>
        <translation>言語：</translation>
    </message>
    <message>
        <source>Family:</source>
        <translation>ファミリー：</translation>
    </message>
    <message>
        <source>Style:</source>
        <translation>スタイル：</translation>
    </message>
    <message>
        <source>Typographic family:</source>
        <translation>組版用ファミリー：</translation>
    </message>
    <message>
        <source>Typographic style:</source>
        <translation>組版用スタイル：</translation>
    </message>
    <message>
        <source>Full name:</source>
        <translation>フルネーム：</translation>
    </message>
    <message>
        <source>PostScript name:</source>
        <translation>PostScript 名：</translation>
    </message>
    <message>
        <source>Unique name:</source>
        <translation>固有の識別名：</translation>
    </message>
    <message>
        <source>Version text:</source>
        <translation>バージョン表記：</translation>
    </message>
    <message>
        <source>Designer:</source>
        <translation>デザイナー：</translation>
    </message>
    <message>
        <source>Foundry:</source>
        <translation>制作元：</translation>
    </message>
    <message>
        <source>Copyright:</source>
        <translation>著作権：</translation>
    </message>
    <message>
        <source>Version number:</source>
        <translation>バージョン番号：</translation>
    </message>
    <message>
        <source>Export derives the full, PostScript and unique names and the version text where they are empty.</source>
        <translation>フルネーム、PostScript 名、固有の識別名、バージョン表記は、空なら書き出し時に生成されます。</translation>
    </message>
    <message>
        <source>Units per em:</source>
        <translation>全角のユニット数：</translation>
    </message>
    <message>
        <source>Ascender:</source>
        <translation>アセンダー：</translation>
    </message>
    <message>
        <source>Descender:</source>
        <translation>ディセンダー：</translation>
    </message>
    <message>
        <source>Line gap:</source>
        <translation>行間：</translation>
    </message>
    <message>
        <source>Typo ascender:</source>
        <translation>Typo アセンダー：</translation>
    </message>
    <message>
        <source>Typo descender:</source>
        <translation>Typo ディセンダー：</translation>
    </message>
    <message>
        <source>Typo line gap:</source>
        <translation>Typo 行間：</translation>
    </message>
    <message>
        <source>Windows ascent:</source>
        <translation>Windows アセント：</translation>
    </message>
    <message>
        <source>Windows descent:</source>
        <translation>Windows ディセント：</translation>
    </message>
    <message>
        <source>x-height:</source>
        <translation>エックスハイト：</translation>
    </message>
    <message>
        <source>Cap height:</source>
        <translation>キャップハイト：</translation>
    </message>
    <message>
        <source>Vertical ascender:</source>
        <translation>縦組みアセンダー：</translation>
    </message>
    <message>
        <source>Vertical descender:</source>
        <translation>縦組みディセンダー：</translation>
    </message>
    <message>
        <source>Vertical line gap:</source>
        <translation>縦組み行間：</translation>
    </message>
    <message>
        <source>Underline position:</source>
        <translation>下線の位置：</translation>
    </message>
    <message>
        <source>Underline thickness:</source>
        <translation>下線の太さ：</translation>
    </message>
    <message>
        <source>Weight class:</source>
        <translation>ウェイトクラス：</translation>
    </message>
    <message>
        <source>Width class:</source>
        <translation>字幅クラス：</translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>Mainland China</source>
        <translation>中国大陸</translation>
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
        <translation>韓国</translation>
    </message>
    <message>
        <source>Target region:</source>
        <translation>対象地域：</translation>
    </message>
    <message>
        <source>Bottom of the em square:</source>
        <translation>仮想ボディの下端：</translation>
    </message>
    <message>
        <source>The side of each script&apos;s face frame (字面), in thousandths of the em:</source>
        <translation>文字種ごとの字面枠の一辺（全角の千分率）：</translation>
    </message>
    <message>
        <source>Han:</source>
        <translation>漢字：</translation>
    </message>
    <message>
        <source>Kana:</source>
        <translation>仮名：</translation>
    </message>
    <message>
        <source>Hangul:</source>
        <translation>ハングル：</translation>
    </message>
    <message>
        <source>Bopomofo:</source>
        <translation>注音符号：</translation>
    </message>
    <message>
        <source>Licence:</source>
        <translation>ライセンス：</translation>
    </message>
    <message>
        <source>Its address:</source>
        <translation>その URL：</translation>
    </message>
    <message>
        <source>Installable</source>
        <translation>インストール可</translation>
    </message>
    <message>
        <source>Editable</source>
        <translation>編集可</translation>
    </message>
    <message>
        <source>Preview and print</source>
        <translation>プレビューと印刷</translation>
    </message>
    <message>
        <source>Restricted</source>
        <translation>制限付き</translation>
    </message>
    <message>
        <source>Embedding:</source>
        <translation>埋め込み：</translation>
    </message>
    <message>
        <source>Vendor code:</source>
        <translation>ベンダーコード：</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>ファイル…</translation>
    </message>
    <message>
        <source>Folder…</source>
        <translation>フォルダー…</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>「%1」はすでにあります。置き換えますか？</translation>
    </message>
    <message>
        <source>A file name is needed.</source>
        <translation>ファイル名が必要です。</translation>
    </message>
    <message>
        <source>Add Characters</source>
        <translation>文字を追加</translation>
    </message>
    <message>
        <source>Add Glyphs</source>
        <translation>グリフを追加</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Type some characters, or a name.</source>
        <translation>文字か名前を入力してください。</translation>
    </message>
    <message>
        <source>A name is for one glyph. Leave it empty to add several.</source>
        <translation>名前は 1 つのグリフ用です。複数追加するときは空にしてください。</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>グリフを追加</translation>
    </message>
    <message>
        <source>Rename and Encode</source>
        <translation>名前と文字コード</translation>
    </message>
    <message>
        <source>Any number, as 汉 or U+6C49. A variation sequence is U+845B+E0100.</source>
        <translation>漢 や U+6F22 のようにいくつでも。異体字シーケンスは U+845B+E0100 と書きます。</translation>
    </message>
    <message>
        <source>Make Radical</source>
        <translation>部品を作成</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>The selected contours move to a new glyph, which this one refers to.</source>
        <translation>選択した輪郭を新しいグリフに移し、このグリフから参照します。</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>変形</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>幅(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>高さ(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Rotate:</source>
        <translation>回転(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;Skew:</source>
        <translation>傾斜(&amp;S)：</translation>
    </message>
    <message>
        <source>A scale of 0% would leave nothing to see.</source>
        <translation>倍率 0% では何も見えなくなります。</translation>
    </message>
    <message>
        <source>Pan, and see the filled shape</source>
        <translation>画面を動かし、塗りを表示</translation>
    </message>
    <message>
        <source>Hold Space</source>
        <translation>スペースを押したまま</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>ポインター位置でズーム</translation>
    </message>
    <message>
        <source>Nudge by 1, 10 or 100 units</source>
        <translation>1、10、100 ユニット移動</translation>
    </message>
    <message>
        <source>Arrow, Shift+Arrow, Ctrl+Arrow</source>
        <translation>矢印、Shift+矢印、Ctrl+矢印</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>選択に追加</translation>
    </message>
    <message>
        <source>Shift+click</source>
        <translation>Shift+クリック</translation>
    </message>
    <message>
        <source>Select a contour</source>
        <translation>輪郭を選択</translation>
    </message>
    <message>
        <source>Double-click it</source>
        <translation>ダブルクリック</translation>
    </message>
    <message>
        <source>Open a radical</source>
        <translation>部品を開く</translation>
    </message>
    <message>
        <source>Turn a line into a curve</source>
        <translation>直線を曲線にする</translation>
    </message>
    <message>
        <source>Alt+click it</source>
        <translation>Alt+クリック</translation>
    </message>
    <message>
        <source>Insert a point</source>
        <translation>点を挿入</translation>
    </message>
    <message>
        <source>Click a segment with the pen</source>
        <translation>ペンで線分をクリック</translation>
    </message>
    <message>
        <source>Keep the direction or the proportions</source>
        <translation>方向や縦横比を保つ</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+ドラッグ</translation>
    </message>
    <message>
        <source>Scale or draw from the centre</source>
        <translation>中心から拡大縮小・描画</translation>
    </message>
    <message>
        <source>Alt+drag</source>
        <translation>Alt+ドラッグ</translation>
    </message>
    <message>
        <source>Drag without snapping</source>
        <translation>スナップせずにドラッグ</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+ドラッグ</translation>
    </message>
    <message>
        <source>Cancel a drag, or leave a contour open</source>
        <translation>ドラッグを中止、または輪郭を開いたまま終える</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>ショートカット</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>In a character window</source>
        <translation>文字ウィンドウ内</translation>
    </message>
    <message>
        <source>About Zigen</source>
        <translation>Zigen について</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;A font editor for CJK type designers, under the MIT licence.&lt;/p&gt;&lt;p&gt;It descends from Tung&apos;s RADIT editor, and uses Qt, FreeType, HarfBuzz, SQLite, Clipper, Eigen, libpng, woff2 and Potrace.&lt;/p&gt;&lt;p&gt;Character data: the Unihan database, © Unicode, Inc., under the Unicode License v3, and Andrew West&apos;s BabelStone descriptions, as packed in Ryusei Yamaguchi&apos;s Mojidata (MIT licence).&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Zigen 字根 %1&lt;/h3&gt;&lt;p&gt;CJK 書体デザイナーのためのフォントエディターです（MIT ライセンス）。&lt;/p&gt;&lt;p&gt;Tung の RADIT エディターの流れをくみ、Qt、FreeType、HarfBuzz、SQLite、Clipper、Eigen、libpng、woff2、Potrace を使っています。&lt;/p&gt;&lt;p&gt;漢字データ：Unihan データベース（© Unicode, Inc.、Unicode License v3）と Andrew West の BabelStone 構成記述。Ryusei Yamaguchi の Mojidata（MIT ライセンス）に収録されたものです。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Drawings and scans (%1)</source>
        <translation>原図とスキャン画像 (%1)</translation>
    </message>
    <message>
        <source>Merge Glyphs</source>
        <translation>グリフを取り込む</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>元(&amp;F)：</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>F&amp;ace:</source>
        <translation>フェイス(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Replace glyphs that are already drawn</source>
        <translation>作成済みのグリフを置き換える(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Scale each drawing to the face frame</source>
        <translation>各原図を字面枠に合わせる(&amp;S)</translation>
    </message>
    <message>
        <source>Take a font, a UFO, a project, or a folder of SVG files and scans that are named as 永.svg or U+6C38.png. Radicals come along, and all is scaled to this em.</source>
        <translation>フォント、UFO、プロジェクト、または 永.svg や U+6C38.png のように名付けた SVG・スキャン画像のフォルダーを選びます。部品も一緒に取り込み、この全角に合わせて拡大縮小します。</translation>
    </message>
    <message>
        <source>Import Drawing</source>
        <translation>原図を読み込む</translation>
    </message>
    <message>
        <source>The drawing was imported.</source>
        <translation>原図を読み込みました。</translation>
    </message>
    <message>
        <source>Trace Picture</source>
        <translation>画像をトレース</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>環境設定</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>言語(&amp;L)：</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>The language changes the next time that Zigen starts.</source>
        <translation>言語は次に Zigen を起動したときに切り替わります。</translation>
    </message>
    <message>
        <source>Zigen projects (*.zigen)</source>
        <translation>Zigen プロジェクト (*.zigen)</translation>
    </message>
    <message>
        <source>Fonts (%1)</source>
        <translation>フォント (%1)</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新規プロジェクト</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>&amp;Family name:</source>
        <translation>ファミリー名(&amp;F)：</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>名称未設定</translation>
    </message>
    <message>
        <source>&amp;Units per em:</source>
        <translation>全角のユニット数(&amp;U)：</translation>
    </message>
    <message>
        <source>&amp;Project:</source>
        <translation>プロジェクト(&amp;P)：</translation>
    </message>
    <message>
        <source>Every edit is saved to this file at once.</source>
        <translation>編集はそのつど、すぐにこのファイルへ保存されます。</translation>
    </message>
    <message>
        <source>Import “%1”</source>
        <translation>「%1」を読み込む</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>読み込む</translation>
    </message>
    <message>
        <source>The font itself is not changed.</source>
        <translation>フォント自体は変更されません。</translation>
    </message>
    <message>
        <source>The project cannot take the place of its source, “%1”.</source>
        <translation>元の「%1」をプロジェクトで上書きすることはできません。</translation>
    </message>
    <message>
        <source>Recover a Project</source>
        <translation>プロジェクトの復元</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>The backup of %1</source>
        <translation>%1 のバックアップ</translation>
    </message>
    <message>
        <source>Whatever can be read of the project itself</source>
        <translation>プロジェクト自体の読める部分</translation>
    </message>
    <message>
        <source>%1 recovered</source>
        <translation>%1 復元</translation>
    </message>
    <message>
        <source>This makes a new project, and leaves the old one as it is.</source>
        <translation>新しいプロジェクトを作ります。元のものはそのまま残ります。</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>コピーを保存</translation>
    </message>
    <message>
        <source>&amp;Copy:</source>
        <translation>コピー(&amp;C)：</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 のコピー</translation>
    </message>
    <message>
        <source>The copy holds the font as it is now, without earlier versions.</source>
        <translation>コピーには現在のフォントが入ります。以前の版は含みません。</translation>
    </message>
    <message>
        <source>Label Radical</source>
        <translation>部品にラベルを付ける</translation>
    </message>
    <message>
        <source>&amp;Part:</source>
        <translation>部品(&amp;P)：</translation>
    </message>
    <message>
        <source>P&amp;osition:</source>
        <translation>位置(&amp;O)：</translation>
    </message>
    <message>
        <source>&amp;Role:</source>
        <translation>役割(&amp;R)：</translation>
    </message>
    <message>
        <source>The part is a character such as 氵, or a description such as ⿱十口. Radicals of one part are its variants. Leave it empty for no label.</source>
        <translation>氵 のような文字か、⿱十口 のような構成記述を入れます。同じラベルの部品どうしが変形になります。空にするとラベルなしです。</translation>
    </message>
    <message>
        <source>Fork Variant</source>
        <translation>変形を分岐</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>分岐</translation>
    </message>
    <message>
        <source>Choose the glyphs that get their own copy of %1. The others keep it.</source>
        <translation>%1 の専用コピーを使うグリフを選んでください。ほかは元のままです。</translation>
    </message>
    <message>
        <source>Choose at least one glyph.</source>
        <translation>グリフを 1 つ以上選んでください。</translation>
    </message>
    <message>
        <source>Merge Variants</source>
        <translation>変形を統合</translation>
    </message>
    <message>
        <source>Reuse Report</source>
        <translation>再利用レポート</translation>
    </message>
    <message>
        <source>%1 has no earlier version. One is kept whenever it is edited.</source>
        <translation>%1 に以前の版はありません。編集するたびに保存されます。</translation>
    </message>
    <message>
        <source>Earlier Versions of %1</source>
        <translation>%1 の以前の版</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Newest first, each with the time when it was replaced.</source>
        <translation>新しい順に、置き換えられた時刻とともに示します。</translation>
    </message>
    <message>
        <source>Restore Version</source>
        <translation>版を復元</translation>
    </message>
    <message>
        <source>The version was restored.</source>
        <translation>版を復元しました。</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>クリップボード</translation>
    </message>
    <message>
        <source>Glyphs that use it: %1</source>
        <translation>使用しているグリフ：%1</translation>
    </message>
    <message>
        <source>%1 is missing. Double-click to add it.</source>
        <translation>%1 はありません。ダブルクリックで追加します。</translation>
    </message>
    <message>
        <source>%1 · %2%</source>
        <translation>%1 · %2%</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>構成記述</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>Character to take it from</source>
        <translation>部品を取る文字</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Description, as ⿰氵胡</source>
        <translation>構成記述（例：⿰氵胡）</translation>
    </message>
    <message>
        <source>anywhere</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>from</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Looking through the font for parts. %1…</source>
        <translation>フォントから部品を探しています。%1…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The font has no glyph “%1”.</source>
        <translation>グリフ「%1」はありません。</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Any Bushou</source>
        <translation>部首の指定なし</translation>
    </message>
    <message>
        <source>Fewest strokes</source>
        <translation>最小画数</translation>
    </message>
    <message>
        <source>Most strokes</source>
        <translation>最大画数</translation>
    </message>
    <message>
        <source>Contains, as 氵</source>
        <translation>含む部品（例：氵）</translation>
    </message>
    <message>
        <source>Reading, as hú</source>
        <translation>読み（例：ko）</translation>
    </message>
    <message>
        <source>Parts that it contains</source>
        <translation>含まれる部品</translation>
    </message>
    <message>
        <source>Mandarin, Cantonese, Japanese or Korean reading</source>
        <translation>北京語、広東語、日本語、韓国語の読み</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>構造</translation>
    </message>
    <message>
        <source>Bushou</source>
        <translation>部首</translation>
    </message>
    <message>
        <source>Any structure</source>
        <translation>構造の指定なし</translation>
    </message>
    <message>
        <source>Character, code point or name</source>
        <translation>文字、コード、名前</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>絞り込み</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>文字集合</translation>
    </message>
    <message>
        <source>More</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Filter by part, reading, structure, Bushou and strokes</source>
        <translation>部品、読み、構造、部首、画数で絞り込む</translation>
    </message>
    <message>
        <source>All glyphs</source>
        <translation>すべてのグリフ</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>メモあり</translation>
    </message>
    <message>
        <source>Composed</source>
        <translation>合成文字</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%</source>
        <translation>±15% を超える拡大縮小</translation>
    </message>
    <message>
        <source>Radicals</source>
        <translation>部品</translation>
    </message>
    <message>
        <source>Unencoded</source>
        <translation>コードなし</translation>
    </message>
    <message>
        <source>Missing or empty</source>
        <translation>未収録または空</translation>
    </message>
    <message>
        <source>Whole font</source>
        <translation>フォント全体</translation>
    </message>
    <message>
        <source>%L1 of %L2 drawn, %L3%</source>
        <translation>%L2 字中 %L1 字作成、%L3%</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 を追加</translation>
    </message>
    <message>
        <source>Glyph</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Selected only</source>
        <translation>選択のみ</translation>
    </message>
    <message>
        <source>Check the font to list faults in its outlines, radicals and names.</source>
        <translation>フォントを検査すると、アウトライン、部品、名前の問題を一覧にします。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>検査</translation>
    </message>
    <message>
        <source>Check Font</source>
        <translation>フォントの検査</translation>
    </message>
    <message>
        <source>Many glyphs have changed. Check again.</source>
        <translation>多くのグリフが変わりました。もう一度検査してください。</translation>
    </message>
    <message>
        <source>Fix Glyphs</source>
        <translation>グリフを修正</translation>
    </message>
    <message>
        <source>Glyphs fixed: %1.</source>
        <translation>修正したグリフ：%1。</translation>
    </message>
    <message>
        <source>Open an empty character to see the ways to compose it.</source>
        <translation>空の文字を開くと、合成の候補を表示します。</translation>
    </message>
    <message>
        <source>Horizontal strokes</source>
        <translation>横画</translation>
    </message>
    <message>
        <source>Vertical strokes</source>
        <translation>縦画</translation>
    </message>
    <message>
        <source>Width %1, at %2</source>
        <translation>太さ %1、位置 %2</translation>
    </message>
    <message>
        <source>Stems</source>
        <translation>縦ステム</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>横ステム</translation>
    </message>
    <message>
        <source>Slants</source>
        <translation>斜線</translation>
    </message>
    <message>
        <source>Bows</source>
        <translation>縦の弧</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>横の弧</translation>
    </message>
    <message>
        <source>Curve stems</source>
        <translation>曲線の縦ステム</translation>
    </message>
    <message>
        <source>Curve bars</source>
        <translation>曲線の横ステム</translation>
    </message>
    <message>
        <source>Stem ladders</source>
        <translation>等間隔の縦画</translation>
    </message>
    <message>
        <source>Bar ladders</source>
        <translation>等間隔の横画</translation>
    </message>
    <message>
        <source>Width %1</source>
        <translation>太さ %1</translation>
    </message>
    <message>
        <source>%1 rungs, width %2</source>
        <translation>%1 本、太さ %2</translation>
    </message>
    <message>
        <source>Horizontal</source>
        <translation>横</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>縦</translation>
    </message>
    <message>
        <source>Semi-horizontal</source>
        <translation>ほぼ横</translation>
    </message>
    <message>
        <source>Semi-vertical</source>
        <translation>ほぼ縦</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Basic strokes</source>
        <translation>基本画</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>長さ %1</translation>
    </message>
    <message>
        <source>White stems</source>
        <translation>画の間の空き</translation>
    </message>
    <message>
        <source>Hidden segments</source>
        <translation>隠れた線分</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>切断</translation>
    </message>
    <message>
        <source>Point classes</source>
        <translation>点の分類</translation>
    </message>
    <message>
        <source>Serifs</source>
        <translation>セリフ</translation>
    </message>
    <message>
        <source>Hinted strokes</source>
        <translation>ヒント対象の画</translation>
    </message>
    <message>
        <source>Click a stroke, and Shift-click its neighbour. Drag a box to add one.
Page Up and Page Down step through the strokes, and the arrows nudge.</source>
        <translation>画をクリックし、隣の画を Shift+クリックします。枠をドラッグすると画を追加します。
Page Up と Page Down で画を切り替え、矢印キーで動かします。</translation>
    </message>
    <message>
        <source>Judge the font to list its worst bitmaps.</source>
        <translation>フォントを評価すると、悪いビットマップを一覧にします。</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>評価</translation>
    </message>
    <message>
        <source>from </source>
        <translation>最小 </translation>
    </message>
    <message>
        <source>Smallest size</source>
        <translation>最小サイズ</translation>
    </message>
    <message>
        <source>to </source>
        <translation>最大 </translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>最大サイズ</translation>
    </message>
    <message>
        <source>Hint Report</source>
        <translation>ヒントレポート</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Worst size</source>
        <translation>最悪のサイズ</translation>
    </message>
    <message>
        <source>Faults there</source>
        <translation>その欠陥</translation>
    </message>
    <message>
        <source>Smallest clean size</source>
        <translation>欠陥のない最小サイズ</translation>
    </message>
    <message>
        <source>Faulty sizes</source>
        <translation>欠陥のあるサイズ数</translation>
    </message>
    <message>
        <source>%L1% of %L2 bitmaps are clean.</source>
        <translation>%L2 個のビットマップのうち %L1% に欠陥がありません。</translation>
    </message>
    <message>
        <source>Ignore stroke</source>
        <translation>画を無視</translation>
    </message>
    <message>
        <source>Add stroke</source>
        <translation>画を追加</translation>
    </message>
    <message>
        <source>Draw as %1 units wide</source>
        <translation>太さ %1 ユニットとして描画</translation>
    </message>
    <message>
        <source>Keep gaps equal</source>
        <translation>間隔を等しく保つ</translation>
    </message>
    <message>
        <source>Let gaps differ</source>
        <translation>間隔の違いを許す</translation>
    </message>
    <message>
        <source>Merge first</source>
        <translation>最初に統合</translation>
    </message>
    <message>
        <source>Merge last</source>
        <translation>最後に統合</translation>
    </message>
    <message>
        <source>Nudge by %1 at %2 ppem</source>
        <translation>%2 ppem で %1 移動</translation>
    </message>
    <message>
        <source>Open a character to correct its hints.</source>
        <translation>文字を開くと、ヒントを修正できます。</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>Leave this stroke unhinted</source>
        <translation>この画にヒントを付けない</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>等間隔</translation>
    </message>
    <message>
        <source>Keep the gaps on both sides of this stroke equal</source>
        <translation>この画の両側の間隔を等しく保つ</translation>
    </message>
    <message>
        <source>Width class: the stroke gets the pixels of one this wide</source>
        <translation>太さの区分：この太さの画と同じピクセル数になります</translation>
    </message>
    <message>
        <source>Width class</source>
        <translation>太さの区分</translation>
    </message>
    <message>
        <source>Merge First</source>
        <translation>最初に統合</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the first to merge</source>
        <translation>ピクセルが足りないとき、この 2 画を最初に統合します</translation>
    </message>
    <message>
        <source>Merge Last</source>
        <translation>最後に統合</translation>
    </message>
    <message>
        <source>Where pixels run out, these two strokes are the last to merge</source>
        <translation>ピクセルが足りないとき、この 2 画を最後に統合します</translation>
    </message>
    <message>
        <source>Nudge this stroke by a pixel, at this size alone</source>
        <translation>このサイズでだけ、画を 1 ピクセル動かします</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove this correction</source>
        <translation>この修正を削除</translation>
    </message>
    <message>
        <source>%1 (no stroke there now)</source>
        <translation>%1（今はそこに画がありません）</translation>
    </message>
    <message>
        <source>Click a stroke</source>
        <translation>画をクリック</translation>
    </message>
    <message>
        <source> units, %1 px</source>
        <translation> ユニット、%1 px</translation>
    </message>
    <message>
        <source>Correct Hints</source>
        <translation>ヒントを修正</translation>
    </message>
    <message>
        <source>Remove Hint Correction</source>
        <translation>ヒントの修正を削除</translation>
    </message>
    <message>
        <source>A size of 0 would leave nothing to see.</source>
        <translation>大きさ 0 では何も見えなくなります。</translation>
    </message>
    <message>
        <source>Open a character to type exact coordinates and metrics.</source>
        <translation>文字を開くと、座標やメトリクスを数値で入力できます。</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1を設定</translation>
    </message>
    <message>
        <source>Radical %1</source>
        <translation>部品 %1</translation>
    </message>
    <message>
        <source>Move x</source>
        <translation>x 移動</translation>
    </message>
    <message>
        <source>Move y</source>
        <translation>y 移動</translation>
    </message>
    <message>
        <source>Scale x</source>
        <translation>x 倍率</translation>
    </message>
    <message>
        <source>Scale y</source>
        <translation>y 倍率</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>傾斜</translation>
    </message>
    <message>
        <source>Keep weight</source>
        <translation>太さを保つ</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Lower left corner</source>
        <translation>左下の角</translation>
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
        <translation>大きさ</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Advance</source>
        <translation>送り幅</translation>
    </message>
    <message>
        <source>V. advance</source>
        <translation>縦の送り</translation>
    </message>
    <message>
        <source>Left side</source>
        <translation>左の空き</translation>
    </message>
    <message>
        <source>V. origin</source>
        <translation>縦の原点</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Unhinted</source>
        <translation>ヒントなし</translation>
    </message>
    <message>
        <source>Hinted</source>
        <translation>ヒントあり</translation>
    </message>
    <message>
        <source>Centreline</source>
        <translation>中心線</translation>
    </message>
    <message>
        <source>Medial axis</source>
        <translation>中心軸</translation>
    </message>
    <message>
        <source>Base points</source>
        <translation>基準点</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>白黒</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>グレー</translation>
    </message>
    <message>
        <source>LCD</source>
        <translation>LCD</translation>
    </message>
    <message>
        <source>Edge flag</source>
        <translation>エッジフラグ</translation>
    </message>
    <message>
        <source>Edge flag, dropout control</source>
        <translation>エッジフラグ（欠け防止）</translation>
    </message>
    <message>
        <source>Chain code</source>
        <translation>チェーンコード</translation>
    </message>
    <message>
        <source>Open a character to see its pixels, unhinted and hinted.</source>
        <translation>文字を開くと、ヒントの有無によるピクセルを表示します。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>アウトライン</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>ピクセル</translation>
    </message>
    <message>
        <source> ppem</source>
        <translation> ppem</translation>
    </message>
    <message>
        <source>Compare all</source>
        <translation>すべて比較</translation>
    </message>
    <message>
        <source>Resolution, in pixels per em</source>
        <translation>解像度（全角あたりのピクセル数）</translation>
    </message>
    <message>
        <source>Fitting method. Hinted is what export writes.</source>
        <translation>グリッド合わせの方式。書き出されるのは「ヒントあり」です。</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>ラスタライザー</translation>
    </message>
    <message>
        <source>Pixel size in the small view. 1 is true size.</source>
        <translation>小さい表示のピクセルの大きさ。1 が実寸です。</translation>
    </message>
    <message>
        <source>Save as List</source>
        <translation>リストとして保存</translation>
    </message>
    <message>
        <source>Plan, to see which characters let you compose the most of a set.</source>
        <translation>計画すると、文字集合を最も多く合成できる文字がわかります。</translation>
    </message>
    <message>
        <source>Characters to draw</source>
        <translation>描く文字</translation>
    </message>
    <message>
        <source>next </source>
        <translation>次の </translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Further characters that can then be composed: %L1.</source>
        <translation>これで新たに合成できる文字：%L1。</translation>
    </message>
    <message>
        <source>Draw next</source>
        <translation>次に描く</translation>
    </message>
    <message>
        <source>Draw next %1</source>
        <translation>次に描く %1</translation>
    </message>
    <message>
        <source>Saved as the character list “%1”.</source>
        <translation>文字リスト「%1」として保存しました。</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>drawn</source>
        <translation>作成済み</translation>
    </message>
    <message>
        <source>with each part in position</source>
        <translation>各部品が同じ位置にある</translation>
    </message>
    <message>
        <source>drawn or composable</source>
        <translation>作成済みまたは合成可能</translation>
    </message>
    <message>
        <source>Type text to proof</source>
        <translation>試し組みする文字を入力</translation>
    </message>
    <message>
        <source>Sizes, in pixels per em</source>
        <translation>サイズ（全角あたりのピクセル数）</translation>
    </message>
    <message>
        <source>Type above to see text at several sizes. A double-click on a character opens it.</source>
        <translation>上に入力すると、複数のサイズで表示します。文字をダブルクリックすると開きます。</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>All roles</source>
        <translation>すべての役割</translation>
    </message>
    <message>
        <source>Parts, and how often each is used</source>
        <translation>部品とその使用回数</translation>
    </message>
    <message>
        <source>No radicals. Choose Radicals ▸ Find Radicals, or drag a glyph from Characters into a character window.</source>
        <translation>部品がありません。「部品 ▸ 部品を検出」を選ぶか、「文字」からグリフを文字ウィンドウへドラッグしてください。</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>%1. Variants: %2. Uses: %3.</source>
        <translation>%1。変形：%2。使用回数：%3。</translation>
    </message>
    <message>
        <source>%1 (other characters: %2)</source>
        <translation>%1（ほかの文字：%2）</translation>
    </message>
    <message>
        <source>After</source>
        <translation>整形後</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>整形前</translation>
    </message>
    <message>
        <source>Open a character to level its strokes and even their widths.</source>
        <translation>文字を開くと、画線を水平・垂直にして太さを揃えられます。</translation>
    </message>
    <message>
        <source>Radicals that would change: %1.</source>
        <translation>変更される部品：%1。</translation>
    </message>
    <message>
        <source>Sizes with faults</source>
        <translation>欠陥のあるサイズ</translation>
    </message>
    <message>
        <source>%1 ppem: %2</source>
        <translation>%1 ppem：%2</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>欠陥なし</translation>
    </message>
    <message>
        <source>Open a character to see its strokes, serifs and elements.</source>
        <translation>文字を開くと、画線、セリフ、エレメントを表示します。</translation>
    </message>
    <message>
        <source>Explode the basic strokes</source>
        <translation>基本画を離して表示</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>検出結果</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>Open a character to see its parts, and to swap their variants.</source>
        <translation>文字を開くと、部品を表示し、変形を差し替えられます。</translation>
    </message>
    <message>
        <source>Type another description for this character, or the character itself to keep it whole. Empty the field to get the usual one back.</source>
        <translation>この文字の別の構成記述を入力します。分割しない場合は文字そのものを入れます。空にすると標準に戻ります。</translation>
    </message>
    <message>
        <source>Bushou %1</source>
        <translation>部首 %1</translation>
    </message>
    <message>
        <source>Strokes: %1</source>
        <translation>画数：%1</translation>
    </message>
    <message>
        <source>Select a radical to see its variants.</source>
        <translation>部品を選択すると、その変形を表示します。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. %1 fits better.</source>
        <translation>±15% を超えて拡大縮小されています。%1 のほうが合います。</translation>
    </message>
    <message>
        <source>Scaled beyond ±15%. Choose Keep Weight, or fork a variant.</source>
        <translation>±15% を超えて拡大縮小されています。「太さを保つ」を選ぶか、変形を分岐してください。</translation>
    </message>
    <message>
        <source>Label this radical to give it variants.</source>
        <translation>この部品にラベルを付けると、変形を持てます。</translation>
    </message>
    <message>
        <source>Click a variant to swap it in.</source>
        <translation>変形をクリックすると差し替えます。</translation>
    </message>
    <message>
        <source>Swap Variant</source>
        <translation>変形を差し替え</translation>
    </message>
    <message>
        <source>Set Description</source>
        <translation>構成記述を設定</translation>
    </message>
    <message>
        <source>Target widths</source>
        <translation>目標の太さ</translation>
    </message>
    <message>
        <source>Glyph&apos;s average</source>
        <translation>グリフの平均</translation>
    </message>
    <message>
        <source>Font&apos;s reference</source>
        <translation>フォントの基準</translation>
    </message>
    <message>
        <source>Typed widths</source>
        <translation>入力した太さ</translation>
    </message>
    <message>
        <source>H </source>
        <translation>横 </translation>
    </message>
    <message>
        <source>V </source>
        <translation>縦 </translation>
    </message>
    <message>
        <source>The width of horizontal strokes</source>
        <translation>横画の太さ</translation>
    </message>
    <message>
        <source>The width of vertical strokes</source>
        <translation>縦画の太さ</translation>
    </message>
    <message>
        <source>Shared radicals</source>
        <translation>共有の部品</translation>
    </message>
    <message>
        <source>Keep the radicals as drawn</source>
        <translation>部品はそのままにする</translation>
    </message>
    <message>
        <source>Change the radicals</source>
        <translation>部品を変更する</translation>
    </message>
    <message>
        <source>Use variants of the radicals</source>
        <translation>部品の変形を使う</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Ideographs only</source>
        <translation>漢字のみ</translation>
    </message>
    <message>
        <source>Measure the font to plot its glyphs&apos; stroke widths.</source>
        <translation>フォントを測定すると、各グリフの画線の太さをグラフにします。</translation>
    </message>
    <message>
        <source>The outlying glyphs are listed here.</source>
        <translation>外れたグリフがここに並びます。</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>測定</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>外れ値</translation>
    </message>
    <message>
        <source>Drag across the plot to list those glyphs.</source>
        <translation>グラフ上をドラッグすると、その範囲のグリフを並べます。</translation>
    </message>
    <message>
        <source>Stroke Widths</source>
        <translation>画線の太さ</translation>
    </message>
    <message>
        <source>Reference lines: %1. Slant: %2°.</source>
        <translation>基準線：%1。傾斜：%2°。</translation>
    </message>
    <message>
        <source>No status</source>
        <translation>状態なし</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>作業中</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>要確認</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Insert Point</source>
        <translation>点を挿入</translation>
    </message>
    <message>
        <source>Join Ends</source>
        <translation>端点を連結</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>点を追加</translation>
    </message>
    <message>
        <source>Cut with Knife</source>
        <translation>ナイフで切断</translation>
    </message>
    <message>
        <source>Length %1.</source>
        <translation>長さ %1。</translation>
    </message>
    <message>
        <source>Length %1. From edge to edge: %2.</source>
        <translation>長さ %1。縁から縁まで：%2。</translation>
    </message>
    <message>
        <source>Make Curve</source>
        <translation>曲線にする</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>拡大縮小</translation>
    </message>
    <message>
        <source>Add Ellipse</source>
        <translation>楕円を追加</translation>
    </message>
    <message>
        <source>Add Rectangle</source>
        <translation>長方形を追加</translation>
    </message>
    <message>
        <source>Double-click a glyph in Characters to edit it,
or add one with Glyph ▸ Add Glyphs.</source>
        <translation>「文字」のグリフをダブルクリックして編集するか、
「グリフ ▸ グリフを追加」で追加します。</translation>
    </message>
    <message>
        <source>The glyphs that use this one as a radical</source>
        <translation>これを部品として使うグリフ</translation>
    </message>
    <message>
        <source>Used by
%L1</source>
        <translation>使用先
%L1</translation>
    </message>
    <message>
        <source>Show C&amp;andidates</source>
        <translation>候補を表示(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Compose Characters…</source>
        <translation>文字を合成(&amp;C)…</translation>
    </message>
    <message>
        <source>Other characters are still being composed.</source>
        <translation>ほかの文字をまだ合成中です。</translation>
    </message>
    <message>
        <source>&amp;Review Drafts…</source>
        <translation>下書きを確認(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;What Should I Draw Next?</source>
        <translation>次に何を描く？(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete, &amp;Keeping the Shape</source>
        <translation>形を保って削除(&amp;K)</translation>
    </message>
    <message>
        <source>C&amp;opy Radical</source>
        <translation>部品をコピー(&amp;O)</translation>
    </message>
    <message>
        <source>Past&amp;e Radical</source>
        <translation>部品を貼り付け(&amp;E)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Select the &amp;Next Point or Radical</source>
        <translation>次の点または部品を選択(&amp;N)</translation>
    </message>
    <message>
        <source>Select the Pre&amp;vious</source>
        <translation>前を選択(&amp;V)</translation>
    </message>
    <message>
        <source>Select &amp;Whole Contours</source>
        <translation>輪郭全体を選択(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Find Glyph</source>
        <translation>グリフを検索(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>履歴を消去(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>新規プロジェクト(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Project or Font…</source>
        <translation>プロジェクトやフォントを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Import &amp;UFO or Folder…</source>
        <translation>UFO やフォルダーを読み込む(&amp;U)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使った項目(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Saved. Every edit is saved at once.</source>
        <translation>保存しました。編集はそのつど保存されます。</translation>
    </message>
    <message>
        <source>Save a Cop&amp;y…</source>
        <translation>コピーを保存(&amp;Y)…</translation>
    </message>
    <message>
        <source>Saved a copy as “%1”.</source>
        <translation>コピーを「%1」として保存しました。</translation>
    </message>
    <message>
        <source>Recover from a B&amp;ackup…</source>
        <translation>バックアップから復元(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Merge Glyphs…</source>
        <translation>グリフを取り込む(&amp;M)…</translation>
    </message>
    <message>
        <source>Chec&amp;k Font</source>
        <translation>フォントを検査(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Export Font…</source>
        <translation>フォントを書き出す(&amp;E)…</translation>
    </message>
    <message>
        <source>Export &amp;Bitmaps…</source>
        <translation>ビットマップを書き出す(&amp;B)…</translation>
    </message>
    <message>
        <source>Font &amp;Info…</source>
        <translation>フォント情報(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Close Character</source>
        <translation>文字を閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Close &amp;Project</source>
        <translation>プロジェクトを閉じる(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Set Status</source>
        <translation>状態を設定</translation>
    </message>
    <message>
        <source>Add Guide</source>
        <translation>ガイドを追加</translation>
    </message>
    <message>
        <source>Add &amp;Guide</source>
        <translation>ガイドを追加(&amp;G)</translation>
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
        <translation>2 点を通る(&amp;T)</translation>
    </message>
    <message>
        <source>I&amp;mport Drawing…</source>
        <translation>原図を読み込む(&amp;M)…</translation>
    </message>
    <message>
        <source>Place &amp;Picture…</source>
        <translation>画像を配置(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Trace Picture</source>
        <translation>画像をトレース(&amp;T)</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>画像を削除</translation>
    </message>
    <message>
        <source>&amp;Add Glyphs…</source>
        <translation>グリフを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Rename and Encode…</source>
        <translation>名前と文字コード(&amp;R)…</translation>
    </message>
    <message>
        <source>Dupli&amp;cate</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Delete Glyphs</source>
        <translation>グリフを削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Status</source>
        <translation>状態(&amp;S)</translation>
    </message>
    <message>
        <source>Earlier &amp;Versions…</source>
        <translation>以前の版(&amp;V)…</translation>
    </message>
    <message>
        <source>Prev&amp;ious Glyph</source>
        <translation>前のグリフ(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Next Glyph</source>
        <translation>次のグリフ(&amp;N)</translation>
    </message>
    <message>
        <source>Opening “%1”</source>
        <translation>「%1」を開いています</translation>
    </message>
    <message>
        <source>The project was made.</source>
        <translation>プロジェクトを作成しました。</translation>
    </message>
    <message>
        <source>Open Project or Font</source>
        <translation>プロジェクトやフォントを開く</translation>
    </message>
    <message>
        <source>Remove &amp;Overlap</source>
        <translation>重なりを除去(&amp;O)</translation>
    </message>
    <message>
        <source>Remove Overlap Across Rad&amp;icals</source>
        <translation>部品をまたいで重なりを除去(&amp;I)</translation>
    </message>
    <message>
        <source>Add &amp;Extrema</source>
        <translation>極点を追加(&amp;E)</translation>
    </message>
    <message>
        <source>Correct &amp;Directions</source>
        <translation>向きを修正(&amp;D)</translation>
    </message>
    <message>
        <source>Re&amp;verse Contours</source>
        <translation>輪郭の向きを反転(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation>単純化(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Round to Units</source>
        <translation>整数に丸める(&amp;R)</translation>
    </message>
    <message>
        <source>Convert to &amp;Cubic</source>
        <translation>3 次曲線に変換(&amp;C)</translation>
    </message>
    <message>
        <source>Convert to &amp;Quadratic</source>
        <translation>2 次曲線に変換(&amp;Q)</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左揃え(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation>左右中央揃え(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右揃え(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>上揃え(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation>上下中央揃え(&amp;M)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>下揃え(&amp;B)</translation>
    </message>
    <message>
        <source>Distribute &amp;Horizontally</source>
        <translation>左右に等間隔(&amp;H)</translation>
    </message>
    <message>
        <source>Distribute &amp;Vertically</source>
        <translation>上下に等間隔(&amp;V)</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>左右反転(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Flip Vertically</source>
        <translation>上下反転(&amp;F)</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>左に回転(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Transform…</source>
        <translation>変形(&amp;T)…</translation>
    </message>
    <message>
        <source>S&amp;mooth or Corner</source>
        <translation>スムーズ／コーナー(&amp;M)</translation>
    </message>
    <message>
        <source>Smooth or Corner</source>
        <translation>スムーズ／コーナー</translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation>整列と分布(&amp;A)</translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation>画線</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>試し組み</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>太さ</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Glyph</source>
        <translation>グリフ(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Radicals</source>
        <translation>部品(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Compose</source>
        <translation>合成(&amp;C)</translation>
    </message>
    <message>
        <source>Out&amp;line</source>
        <translation>アウトライン(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Strokes</source>
        <translation>画線(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>オプション(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Zigen</source>
        <translation>Zigen について(&amp;A)</translation>
    </message>
    <message>
        <source>Go to the &amp;Next Panel</source>
        <translation>次のパネルへ(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the Pre&amp;vious Panel</source>
        <translation>前のパネルへ(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>レイアウトを初期化(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;System Colours</source>
        <translation>システムの配色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Preferences…</source>
        <translation>環境設定(&amp;P)…</translation>
    </message>
    <message>
        <source>Open a character to put a picture behind it.</source>
        <translation>下絵を置くには、文字を開いてください。</translation>
    </message>
    <message>
        <source>&amp;Make Radical…</source>
        <translation>部品を作成(&amp;M)…</translation>
    </message>
    <message>
        <source>D&amp;ecompose</source>
        <translation>分解(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Open Radical</source>
        <translation>部品を開く(&amp;O)</translation>
    </message>
    <message>
        <source>Select Its &amp;Users</source>
        <translation>使用先を選択(&amp;U)</translation>
    </message>
    <message>
        <source>Keep Weight</source>
        <translation>太さを保つ</translation>
    </message>
    <message>
        <source>Use Better Variants</source>
        <translation>より合う変形を使う</translation>
    </message>
    <message>
        <source>Variants swapped: %1.</source>
        <translation>差し替えた変形：%1。</translation>
    </message>
    <message>
        <source>&amp;Keep Weight</source>
        <translation>太さを保つ(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Swap Variant</source>
        <translation>変形を差し替え(&amp;S)</translation>
    </message>
    <message>
        <source>Use &amp;Better Variants</source>
        <translation>より合う変形を使う(&amp;B)</translation>
    </message>
    <message>
        <source>Fork &amp;Variant…</source>
        <translation>変形を分岐(&amp;V)…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Variants…</source>
        <translation>変形を統合(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Label Radical…</source>
        <translation>部品にラベルを付ける(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Find Radicals…</source>
        <translation>部品を検出(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Reuse Report</source>
        <translation>再利用レポート(&amp;R)</translation>
    </message>
    <message>
        <source>Character L&amp;ists…</source>
        <translation>文字リスト(&amp;I)…</translation>
    </message>
    <message>
        <source>Load &amp;Descriptions…</source>
        <translation>構成記述を読み込む(&amp;D)…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>コピーを保存…</translation>
    </message>
    <message>
        <source>Your latest edits are not saved. %1</source>
        <translation>直近の編集が保存されていません。%1</translation>
    </message>
    <message>
        <source>Compose Characters</source>
        <translation>文字を合成</translation>
    </message>
    <message>
        <source>&amp;Least confidence:</source>
        <translation>最低の確信度(&amp;L)：</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>&amp;Replace drafts that I have changed</source>
        <translation>変更済みの下書きも置き換える(&amp;R)</translation>
    </message>
    <message>
        <source>Empty characters and untouched drafts are composed while you go on working. Drawn glyphs stay as they are.</source>
        <translation>空の文字と未変更の下書きを、作業を続けている間に合成します。作成済みのグリフはそのままです。</translation>
    </message>
    <message>
        <source>Split into Strokes</source>
        <translation>画に分割</translation>
    </message>
    <message>
        <source>&amp;Regularize…</source>
        <translation>整形(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Split into Strokes</source>
        <translation>画に分割(&amp;S)</translation>
    </message>
    <message>
        <source>Measure the Font&apos;s &amp;Widths</source>
        <translation>フォントの太さを測定(&amp;W)</translation>
    </message>
    <message>
        <source>Correct &amp;Hints</source>
        <translation>ヒントを修正(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Judge the Font&apos;s Hints</source>
        <translation>フォントのヒントを評価(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Teach Serif…</source>
        <translation>セリフを登録(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Analysis Settings…</source>
        <translation>解析設定(&amp;A)…</translation>
    </message>
    <message>
        <source>Contours: %1   Points: %2   Radicals: %3</source>
        <translation>輪郭：%1   点：%2   部品：%3</translation>
    </message>
    <message>
        <source>Tools &amp;Palette</source>
        <translation>ツールパレット(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation>ツールバー(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>グリッド(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <translation>番号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Handles</source>
        <translation>ハンドル(&amp;H)</translation>
    </message>
    <message>
        <source>Fa&amp;ce Frame (字面)</source>
        <translation>字面枠(&amp;C)</translation>
    </message>
    <message>
        <source>米 Gri&amp;d</source>
        <translation>米字の補助線(&amp;D)</translation>
    </message>
    <message>
        <source>Nine S&amp;quares</source>
        <translation>九分割の補助線(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Picture and Reference Font</source>
        <translation>下絵と参考フォント(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Snapping</source>
        <translation>スナップ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Pointer</source>
        <translation>ポインター(&amp;P)</translation>
    </message>
    <message>
        <source>Ma&amp;gnifier</source>
        <translation>ズーム(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>直線(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Bézier</source>
        <translation>ベジェ(&amp;B)</translation>
    </message>
    <message>
        <source>Pe&amp;n</source>
        <translation>ペン(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>長方形(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Ellipse</source>
        <translation>楕円(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Knife</source>
        <translation>ナイフ(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>ものさし(&amp;M)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom to &amp;Fit</source>
        <translation>全体を表示(&amp;F)</translation>
    </message>
    <message>
        <source>Windows Side &amp;by Side</source>
        <translation>ウィンドウを並べる(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Reference Font…</source>
        <translation>参考フォント(&amp;R)…</translation>
    </message>
    <message>
        <source>Remo&amp;ve Reference Font</source>
        <translation>参考フォントを外す(&amp;V)</translation>
    </message>
    <message>
        <source>Welcome to Zigen</source>
        <translation>Zigen へようこそ</translation>
    </message>
    <message>
        <source>Draw a radical once, compose characters from it, and export a hinted TrueType font.</source>
        <translation>部品を一度描けば、そこから文字を合成し、ヒント付きの TrueType フォントを書き出せます。</translation>
    </message>
    <message>
        <source>Or drop a project or a font on this window.</source>
        <translation>プロジェクトやフォントをこのウィンドウにドロップすることもできます。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近のプロジェクト</translation>
    </message>
    <message>
        <source>Projects that you open are listed here.</source>
        <translation>開いたプロジェクトがここに並びます。</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>グリフ</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>変形</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2%</translation>
    </message>
    <message>
        <source>File ▸ Recover from a Backup can make a new project from a backup, or from whatever can still be read of this one.</source>
        <translation>「ファイル ▸ バックアップから復元」で、バックアップか、このプロジェクトのまだ読める部分から新しいプロジェクトを作れます。</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</source>
        <translation>画像 (*.png *.jpg *.jpeg *.bmp *.gif *.pbm *.tif *.tiff)</translation>
    </message>
    <message>
        <source>The file was read.</source>
        <translation>ファイルを読み込みました。</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>列(&amp;C)：</translation>
    </message>
    <message>
        <source>Every character in the file</source>
        <translation>ファイル内のすべての文字</translation>
    </message>
    <message>
        <source>The file is a table. Choose the column that has the characters.</source>
        <translation>このファイルは表です。文字がある列を選んでください。</translation>
    </message>
    <message>
        <source>The copy was saved.</source>
        <translation>コピーを保存しました。</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Glyphs to look at</source>
        <translation>確認が必要なグリフ</translation>
    </message>
    <message>
        <source>Double-click a glyph to open it.</source>
        <translation>グリフをダブルクリックすると開きます。</translation>
    </message>
    <message>
        <source>&amp;Select These Glyphs</source>
        <translation>これらのグリフを選択(&amp;S)</translation>
    </message>
    <message>
        <source>“%1” is a TIFF file, and Qt’s plug-in for those is not installed.</source>
        <translation>「%1」は TIFF ファイルですが、対応する Qt のプラグインがインストールされていません。</translation>
    </message>
    <message>
        <source>“%1” is cut short. Copy or save it again.</source>
        <translation>「%1」は途中で切れています。もう一度コピーするか保存してください。</translation>
    </message>
    <message>
        <source>“%1” has more than %2 million pixels.</source>
        <translation>「%1」は %2 メガピクセルを超えています。</translation>
    </message>
    <message>
        <source>Once it is drawn</source>
        <translation>描かれていれば</translation>
    </message>
    <message>
        <source>Even if blank</source>
        <translation>空白でも</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>しない</translation>
    </message>
    <message>
        <source>Vertical form</source>
        <translation>縦組み字形</translation>
    </message>
    <message>
        <source>Used by its name</source>
        <translation>名前で使う</translation>
    </message>
    <message>
        <source>The project was opened.</source>
        <translation>プロジェクトを開きました。</translation>
    </message>
    <message>
        <source>The pasted radicals take this glyph’s stroke widths.</source>
        <translation>貼り付けた部品は、このグリフの画の太さになります。</translation>
    </message>
    <message>
        <source>Fonts, sources and proofs (%1)</source>
        <translation>フォント、ソース、校正シート (%1)</translation>
    </message>
    <message>
        <source>Each character gets a glyph. A name alone makes a glyph without a character, such as a variant of a radical.</source>
        <translation>文字ごとにグリフを作ります。名前だけなら、部品の変形など、文字のないグリフになります。</translation>
    </message>
    <message>
        <source>Projects and fonts (%1)</source>
        <translation>プロジェクトとフォント (%1)</translation>
    </message>
    <message>
        <source>Changes go to this character alone.</source>
        <translation>変更はこの文字だけに適用されます。</translation>
    </message>
    <message>
        <source>Changes go to the form that this character has most of, and so to its users.</source>
        <translation>変更はこの文字が最も多く使う形態と、その使用先に適用されます。</translation>
    </message>
    <message>
        <source>Changes go to the radical’s drawing, and so to every user.</source>
        <translation>変更は部品の原図と、すべての使用先に適用されます。</translation>
    </message>
    <message>
        <source>Leave the radical (Esc)</source>
        <translation>部品から出る（Esc）</translation>
    </message>
    <message>
        <source>This character</source>
        <translation>この文字</translation>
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
        <translation>全 %L1 文字</translation>
    </message>
    <message>
        <source>&amp;Leave Out or Take In</source>
        <translation>除外／含める(&amp;L)</translation>
    </message>
    <message>
        <source>Ink that would go is shown in colour.</source>
        <translation>なくなる部分は色付きで示されます。</translation>
    </message>
    <message>
        <source>The end is taken from the radical’s drawing. Redraw it for all users first.</source>
        <translation>画の端は部品の原図から取られます。先にすべての使用先に対して描き直してください。</translation>
    </message>
    <message>
        <source>Replace End</source>
        <translation>画の端を置換</translation>
    </message>
    <message>
        <source>&amp;End:</source>
        <translation>端(&amp;E)：</translation>
    </message>
    <message>
        <source>Where the stroke starts</source>
        <translation>起筆</translation>
    </message>
    <message>
        <source>Where the stroke finishes</source>
        <translation>終筆</translation>
    </message>
    <message>
        <source>Strokes of this type get the new end if theirs is within the tolerance of the old one. You see them first.</source>
        <translation>同じ種類の画のうち、端が元の端と許容差以内のものが新しい端になります。先に確認できます。</translation>
    </message>
    <message>
        <source>No other stroke has such an end. Only strokes that are contours of their own are found, as after Find Radicals or Split into Strokes.</source>
        <translation>このような端を持つ画は他にありません。見つかるのは、「部品を検出」や「画に分割」の後のように、単独の輪郭になっている画だけです。</translation>
    </message>
    <message>
        <source>Glyphs with such an end: %L1.</source>
        <translation>この端を持つグリフ：%L1。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Doubtful characters (%L1)</source>
        <translation>疑わしい文字（%L1）</translation>
    </message>
    <message>
        <source>All radicals (%L1)</source>
        <translation>すべての部品（%L1）</translation>
    </message>
    <message>
        <source>Click a part to keep the character’s own strokes there.</source>
        <translation>構成要素をクリックすると、その箇所は文字自身の画のままになります。</translation>
    </message>
    <message>
        <source>Go on &amp;sharing the radicals inside it</source>
        <translation>中の部品は共有し続ける(&amp;S)</translation>
    </message>
    <message>
        <source>Choose the one to keep. It is bent to the shapes of the others, and those that are not characters are deleted.</source>
        <translation>残すものを選んでください。それが他の形に合わせて変形され、文字でないものは削除されます。</translation>
    </message>
    <message>
        <source>The glyphs that change most come first.</source>
        <translation>変化の大きいグリフから並びます。</translation>
    </message>
    <message>
        <source>A radical that has Keep Weight on is not edited in place. Turn that off, or choose Open Radical.</source>
        <translation>「太さを保つ」がオンの部品はその場で編集できません。オフにするか、「部品を開く」を選んでください。</translation>
    </message>
    <message>
        <source>Select a radical in a character to blend its forms.</source>
        <translation>文字の中の部品を選択すると、その形態を混ぜられます。</translation>
    </message>
    <message>
        <source>Make Form…</source>
        <translation>形態を作成…</translation>
    </message>
    <message>
        <source>Offers the radical’s shape in this character to its other users.</source>
        <translation>この文字での部品の形を、他の使用先でも使えるようにします。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Takes back this character’s own blend and offsets.</source>
        <translation>この文字独自の混合とオフセットを取り消します。</translation>
    </message>
    <message>
        <source>Turn Keep Weight off to blend this radical’s forms.</source>
        <translation>この部品の形態を混ぜるには「太さを保つ」をオフにしてください。</translation>
    </message>
    <message>
        <source>%1 has no forms. Adjust it here, and make one.</source>
        <translation>%1 には形態がありません。ここで調整して作成してください。</translation>
    </message>
    <message>
        <source>%1 has no forms. Enter it to reach those of its parts.</source>
        <translation>%1 には形態がありません。中に入ると構成要素の形態を使えます。</translation>
    </message>
    <message>
        <source>%1, with offsets of its own here</source>
        <translation>%1（ここでは独自のオフセットあり）</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>名前を変更(&amp;R)…</translation>
    </message>
    <message>
        <source>Delete Form</source>
        <translation>形態を削除</translation>
    </message>
    <message>
        <source>Blend Forms</source>
        <translation>形態を混ぜる</translation>
    </message>
    <message>
        <source>Rename Form</source>
        <translation>形態の名前を変更</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Make Form</source>
        <translation>形態を作成</translation>
    </message>
    <message>
        <source>Reset Adjustment</source>
        <translation>調整をリセット</translation>
    </message>
    <message>
        <source>The characters that have some of the form “%1”</source>
        <translation>形態「%1」を使っている文字</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>The characters that have this part here, but do not use %1</source>
        <translation>この位置にこの構成要素があるのに %1 を使っていない文字</translation>
    </message>
    <message>
        <source>This contour is not one stroke. Choose Strokes ▸ Split into Strokes first.</source>
        <translation>この輪郭は一つの画ではありません。先に「画 ▸ 画に分割」を選んでください。</translation>
    </message>
    <message>
        <source>Draw Stroke</source>
        <translation>画を描く</translation>
    </message>
    <message>
        <source>Change Stroke Width</source>
        <translation>画の太さを変更</translation>
    </message>
    <message>
        <source>Move Stroke</source>
        <translation>画を移動</translation>
    </message>
    <message>
        <source>Changes
%L1</source>
        <translation>影響
%L1</translation>
    </message>
    <message>
        <source>The characters that an edit here changes</source>
        <translation>ここでの編集で変わる文字</translation>
    </message>
    <message>
        <source>Its parts
by %L1
more</source>
        <translation>中の部品
は他に
%L1 文字</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>形態</translation>
    </message>
    <message>
        <source>Edit in &amp;Place</source>
        <translation>その場で編集(&amp;P)</translation>
    </message>
    <message>
        <source>Ble&amp;nd Forms</source>
        <translation>形態を混ぜる(&amp;N)</translation>
    </message>
    <message>
        <source>Sc&amp;aling Keeps Strokes</source>
        <translation>拡大縮小で画を保つ(&amp;A)</translation>
    </message>
    <message>
        <source>Drag from where the stroke starts to where it finishes. Esc stops drawing.</source>
        <translation>起筆から終筆までドラッグします。Esc で描画を終了します。</translation>
    </message>
    <message>
        <source>&amp;Draw Stroke</source>
        <translation>画を描く(&amp;D)</translation>
    </message>
    <message>
        <source>Replace &amp;End…</source>
        <translation>画の端を置換(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Stroke</source>
        <translation>画(&amp;S)</translation>
    </message>
    <message>
        <source>With accepted</source>
        <translation>採用済みも表示</translation>
    </message>
    <message>
        <source>Shared parts</source>
        <translation>共通の部品</translation>
    </message>
    <message>
        <source>Not made</source>
        <translation>未作成</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>採用済み</translation>
    </message>
    <message>
        <source>Needs Work</source>
        <translation>要修正</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Edit Part</source>
        <translation>部品を編集</translation>
    </message>
    <message>
        <source>All drafts (%L1)</source>
        <translation>すべての下書き（%L1）</translation>
    </message>
    <message>
        <source>%1, built (%L2)</source>
        <translation>%1、組み立て（%L2）</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1（%L2）</translation>
    </message>
    <message>
        <source>Accepted: %L1. Needing work: %L2. Waiting: %L3.</source>
        <translation>採用：%L1。要修正：%L2。未確認：%L3。</translation>
    </message>
    <message>
        <source>1 to 5 swap. P chooses a part, and Ctrl with an arrow nudges it.</source>
        <translation>1～5 で差し替え。P で部品を選び、Ctrl と矢印で微調整します。</translation>
    </message>
    <message>
        <source>Mark Drafts</source>
        <translation>下書きに印を付ける</translation>
    </message>
    <message>
        <source>You have not seen %L1 of these drafts. Once accepted, they are copied as your own drawings are. Accept them?</source>
        <translation>このうち %L1 個の下書きはまだ表示されていません。採用すると、自分で描いた文字と同じように部品が使われます。採用しますか？</translation>
    </message>
    <message>
        <source>Nudge Part</source>
        <translation>部品を微調整</translation>
    </message>
    <message>
        <source>Parts Written in Two Ways</source>
        <translation>二通りに書かれた部品</translation>
    </message>
    <message>
        <source>As the guide writes it</source>
        <translation>手本と同じ書き方</translation>
    </message>
    <message>
        <source>In another way</source>
        <translation>別の書き方</translation>
    </message>
    <message>
        <source>Write All Like These</source>
        <translation>すべてこの書き方にする</translation>
    </message>
    <message>
        <source>Unify Part</source>
        <translation>部品を統一</translation>
    </message>
    <message>
        <source>These could not be changed.</source>
        <translation>次のグリフは変更できませんでした。</translation>
    </message>
    <message>
        <source>No part is written in two ways.</source>
        <translation>二通りに書かれた部品はありません。</translation>
    </message>
    <message>
        <source>With the guide</source>
        <translation>手本と比較</translation>
    </message>
    <message>
        <source>Compare the strokes with those of a guide, too.</source>
        <translation>筆画を手本とも比較します。</translation>
    </message>
    <message>
        <source>The draft, its guide and its relatives</source>
        <translation>下書きと、その手本と関連する文字</translation>
    </message>
    <message>
        <source>System font</source>
        <translation>システムのフォント</translation>
    </message>
    <message>
        <source>Drawn</source>
        <translation>作成済み</translation>
    </message>
    <message>
        <source>The nearest installed font</source>
        <translation>最も近いインストール済みフォント</translation>
    </message>
    <message>
        <source>None: go by the descriptions</source>
        <translation>なし：構成の記述に従う</translation>
    </message>
    <message>
        <source>Another font file…</source>
        <translation>ほかのフォントファイル…</translation>
    </message>
    <message>
        <source>Parts Written in &amp;Two Ways…</source>
        <translation>二通りに書かれた部品(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Guide:</source>
        <translation>手本(&amp;G)：</translation>
    </message>
    <message>
        <source>Improve Drafts</source>
        <translation>下書きを改善</translation>
    </message>
    <message>
        <source>Guide font</source>
        <translation>手本</translation>
    </message>
    <message>
        <source>Make Compatible</source>
        <translation>互換にする</translation>
    </message>
    <message>
        <source>The masters are compatible already.</source>
        <translation>マスターはすでに互換です。</translation>
    </message>
    <message>
        <source>Add Shape Here</source>
        <translation>ここに形を追加</translation>
    </message>
    <message>
        <source>Remove Shape Here</source>
        <translation>ここの形を削除</translation>
    </message>
    <message>
        <source>Remove Master</source>
        <translation>マスターを削除</translation>
    </message>
    <message>
        <source>“%1” is removed, with its shapes. Undo brings it back.</source>
        <translation>「%1」をその形とともに削除しました。元に戻すと復元できます。</translation>
    </message>
    <message>
        <source>%1 alone</source>
        <translation>%1 のみ</translation>
    </message>
    <message>
        <source>All, as a variable font</source>
        <translation>すべて（バリアブルフォント）</translation>
    </message>
    <message>
        <source>Each named instance, in a folder</source>
        <translation>各名前付きインスタンス（フォルダーに）</translation>
    </message>
    <message>
        <source>Masters</source>
        <translation>マスター</translation>
    </message>
    <message>
        <source>&amp;Masters:</source>
        <translation>マスター(&amp;M)：</translation>
    </message>
    <message>
        <source>Shapes &amp;from:</source>
        <translation>形の取り込み元(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Master:</source>
        <translation>マスター(&amp;M)：</translation>
    </message>
    <message>
        <source>Add Master</source>
        <translation>マスターを追加</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>位置(&amp;P)：</translation>
    </message>
    <message>
        <source>A value for each axis. The weight, wght, is 400 in a regular and 700 in a bold.</source>
        <translation>軸ごとの値です。ウェイト wght は、レギュラーで 400、ボールドで 700 です。</translation>
    </message>
    <message>
        <source>The shapes of another font are made compatible, and both keep their look. Without one, draw a few characters, and let Draft Weight make the rest.</source>
        <translation>別のフォントの形を、どちらの見た目も変えずに互換にします。フォントがなければ、何字か描いて、残りは「ウェイトを下書き」で作ります。</translation>
    </message>
    <message>
        <source>Take Shapes from a Font</source>
        <translation>フォントから形を取り込む</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>対応づけ</translation>
    </message>
    <message>
        <source>They replace the master’s own shapes of those characters.</source>
        <translation>それらの文字について、マスター自身の形を置き換えます。</translation>
    </message>
    <message>
        <source>Choose the font to take the shapes from.</source>
        <translation>形を取り込むフォントを選んでください。</translation>
    </message>
    <message>
        <source>Draft Weight</source>
        <translation>ウェイトを下書き</translation>
    </message>
    <message>
        <source>As in the samples</source>
        <translation>見本と同じ</translation>
    </message>
    <message>
        <source>&amp;Horizontal strokes:</source>
        <translation>横画(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Vertical strokes:</source>
        <translation>縦画(&amp;V)：</translation>
    </message>
    <message>
        <source>The master’s own ideographs are the samples. What it lacks is drafted from “%1”, and so are the drafts that you have not changed.</source>
        <translation>マスター自身の漢字が見本になります。足りないグリフと未変更の下書きを、「%1」から下書きします。</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>ファミリー(&amp;F)</translation>
    </message>
    <message>
        <source>What lies between the masters cannot be edited. Choose a master, or Add Shape Here in the Family menu.</source>
        <translation>マスターの間の形は編集できません。マスターを選ぶか、ファミリーメニューの「ここに形を追加」を使ってください。</translation>
    </message>
    <message>
        <source>%1: not compatible</source>
        <translation>%1：互換性なし</translation>
    </message>
    <message>
        <source>%1: no shape of its own</source>
        <translation>%1：固有の形なし</translation>
    </message>
    <message>
        <source>Incompatible</source>
        <translation>互換性なし</translation>
    </message>
    <message>
        <source>Lacking in a master</source>
        <translation>マスターに不足</translation>
    </message>
    <message>
        <source>The font has one master. Add another in the Family menu.</source>
        <translation>マスターは一つです。ファミリーメニューで追加できます。</translation>
    </message>
    <message>
        <source>“%1” has no shape of it yet.</source>
        <translation>「%1」にはまだ形がありません。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>タグ</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>マッピング</translation>
    </message>
    <message>
        <source>Pairs of a user’s value and the value in which the shapes change evenly, as in 400=80 500=96 700=140.</source>
        <translation>利用者側の値と、形が均等に変わる値の組です。例：400=80 500=96 700=140。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Named instances</source>
        <translation>名前付きインスタンス</translation>
    </message>
    <message>
        <source>&amp;Next Master</source>
        <translation>次のマスター(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Master</source>
        <translation>前のマスター(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Add Master…</source>
        <translation>マスターを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Take Shapes from a Font…</source>
        <translation>フォントから形を取り込む(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Draft Weight…</source>
        <translation>ウェイトを下書き(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Remove Master</source>
        <translation>マスターを削除(&amp;R)</translation>
    </message>
    <message>
        <source>Make &amp;Compatible</source>
        <translation>互換にする(&amp;C)</translation>
    </message>
    <message>
        <source>Add Shape &amp;Here</source>
        <translation>ここに形を追加(&amp;H)</translation>
    </message>
    <message>
        <source>Remove &amp;Shape Here</source>
        <translation>ここの形を削除(&amp;S)</translation>
    </message>
    <message>
        <source>Fa&amp;mily</source>
        <translation>ファミリー(&amp;M)</translation>
    </message>
    <message>
        <source>Ot&amp;her Masters</source>
        <translation>他のマスター(&amp;H)</translation>
    </message>
    <message>
        <source>The imported font has these features too: %1. Use the new ones in their place? The imported ones come back if you delete the new.</source>
        <translation>読み込んだフォントにも次のフィーチャーがあります：%1。新しいもので置き換えますか？新しいものを削除すれば元に戻ります。</translation>
    </message>
    <message>
        <source>Make Vertical Forms</source>
        <translation>縦組み用字形を作成</translation>
    </message>
    <message>
        <source>Vertical forms made, and marked for review: %L1.</source>
        <translation>縦組み用字形を作成し、要確認にしました：%L1 個。</translation>
    </message>
    <message>
        <source>Add Variant</source>
        <translation>異体字を追加</translation>
    </message>
    <message>
        <source>Generate Features</source>
        <translation>フィーチャーを生成</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>First make the missing &amp;vertical forms</source>
        <translation>先に足りない縦組み用字形を作成する(&amp;V)</translation>
    </message>
    <message>
        <source>They are worked out from the ink, and written into the feature file for you to edit. One that the file has already is replaced if you tick it.</source>
        <translation>字形から計算してフィーチャーファイルに書き込むので、編集できます。すでにあるものは、チェックすると置き換えます。</translation>
    </message>
    <message>
        <source>Load Features</source>
        <translation>フィーチャーを読み込む</translation>
    </message>
    <message>
        <source>Feature files (*.fea)</source>
        <translation>フィーチャーファイル (*.fea)</translation>
    </message>
    <message>
        <source>Add Anchor</source>
        <translation>アンカーを追加</translation>
    </message>
    <message>
        <source>A mark’s “_top” goes onto the “top” of the glyph before it.</source>
        <translation>マークの「_top」は、直前のグリフの「top」に付きます。</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>フィーチャー</translation>
    </message>
    <message>
        <source>Write OpenType features here, or choose Generate. Kerning and anchors need none.</source>
        <translation>ここに OpenType フィーチャーを書くか、「生成」を選んでください。カーニングとアンカーには不要です。</translation>
    </message>
    <message>
        <source>Generate…</source>
        <translation>生成…</translation>
    </message>
    <message>
        <source>Edit Features</source>
        <translation>フィーチャーを編集</translation>
    </message>
    <message>
        <source>No faults. Features: %L1.</source>
        <translation>エラーはありません。フィーチャー：%L1 個。</translation>
    </message>
    <message>
        <source>Imported features: %1.</source>
        <translation>読み込んだフィーチャー：%1。</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>アンカー</translation>
    </message>
    <message>
        <source>The language that the text is in</source>
        <translation>テキストの言語</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>スペーシング</translation>
    </message>
    <message>
        <source>Type a line above. Drag a glyph to kern it, and a blue tab to change a side bearing.</source>
        <translation>上に 1 行入力してください。グリフのドラッグでカーニング、青いタブのドラッグでサイドベアリングを変えます。</translation>
    </message>
    <message>
        <source>These two only</source>
        <translation>この 2 つだけ</translation>
    </message>
    <message>
        <source>Type text, or /name for a glyph</source>
        <translation>テキスト、またはグリフの /名前 を入力</translation>
    </message>
    <message>
        <source>Kerning</source>
        <translation>カーニング</translation>
    </message>
    <message>
        <source>First’s group</source>
        <translation>前のグループ</translation>
    </message>
    <message>
        <source>Glyphs that end as the first of the pair does, and share its kerning</source>
        <translation>前のグリフと終わりの形が同じで、カーニングを共有するグリフ</translation>
    </message>
    <message>
        <source>Second’s group</source>
        <translation>後のグループ</translation>
    </message>
    <message>
        <source>Glyphs that start as the chosen one does, and share its kerning</source>
        <translation>選んだグリフと始まりの形が同じで、カーニングを共有するグリフ</translation>
    </message>
    <message>
        <source>Kerns this pair apart from its groups.</source>
        <translation>このペアをグループとは別にカーニングします。</translation>
    </message>
    <message>
        <source>Kern</source>
        <translation>カーニング</translation>
    </message>
    <message>
        <source>Change Side Bearing</source>
        <translation>サイドベアリングを変更</translation>
    </message>
    <message>
        <source>Set Kerning Group</source>
        <translation>カーニンググループを設定</translation>
    </message>
    <message>
        <source>Open a character to see its regional forms and other variants.</source>
        <translation>文字を開くと、地域別の字形やその他の異体字を表示します。</translation>
    </message>
    <message>
        <source>Stylistic Set</source>
        <translation>スタイルセット</translation>
    </message>
    <message>
        <source>Adding one copies the character and writes its rule. A double-click opens one.</source>
        <translation>追加すると文字を複製して規則を書きます。ダブルクリックで開きます。</translation>
    </message>
    <message>
        <source>No Colour</source>
        <translation>色なし</translation>
    </message>
    <message>
        <source>Set Colour</source>
        <translation>色を設定</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>色(&amp;O)</translation>
    </message>
    <message>
        <source>Import a UFO, a Glyphs Package or a Folder of Drawings</source>
        <translation>UFO、Glyphs パッケージ、原図のフォルダーを読み込む</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>組版(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Spacing and Kerning</source>
        <translation>スペーシングとカーニング(&amp;S)</translation>
    </message>
    <message>
        <source>Add &amp;Anchor…</source>
        <translation>アンカーを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Variants of the Character</source>
        <translation>文字の異体字(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Make Vertical Forms</source>
        <translation>縦組み用字形を作成(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Features</source>
        <translation>フィーチャー(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Generate Features…</source>
        <translation>フィーチャーを生成(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Load Features…</source>
        <translation>フィーチャーを読み込む(&amp;L)…</translation>
    </message>
    <message>
        <source>Side before</source>
        <translation>前のアキ</translation>
    </message>
    <message>
        <source>Side after</source>
        <translation>後のアキ</translation>
    </message>
    <message>
        <source>Draw it with a tool on the left, or choose Compose ▸ Show Candidates.</source>
        <translation>左のツールで描くか、「合成 ▸ 候補を表示」を選んでください。</translation>
    </message>
    <message>
        <source>Find a Command</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Type some words of its name</source>
        <translation>名前の一部を入力</translation>
    </message>
    <message>
        <source>No command has all of those words.</source>
        <translation>これらの語をすべて含むコマンドはありません。</translation>
    </message>
    <message>
        <source>Wheel, or pinch</source>
        <translation>ホイールまたはピンチ</translation>
    </message>
    <message>
        <source>Edit a neighbour in the line</source>
        <translation>行の中の別の字を編集</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>新しいキー</translation>
    </message>
    <message>
        <source>To change a key, click its command and press the new one.</source>
        <translation>キーを変えるには、コマンドをクリックして新しいキーを押します。</translation>
    </message>
    <message>
        <source>That key cannot be given to a command.</source>
        <translation>そのキーはコマンドに割り当てられません。</translation>
    </message>
    <message>
        <source>“%1” had that key, and has lost it.</source>
        <translation>そのキーは「%1」から外しました。</translation>
    </message>
    <message>
        <source>No Key</source>
        <translation>キーなし</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>&amp;Draw from nothing, with ready strokes</source>
        <translation>用意された画線で一から描く(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bring drawings or scans</source>
        <translation>原図やスキャンを取り込む(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Extend a font that lacks characters</source>
        <translation>足りない文字をフォントに補う(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Strokes:</source>
        <translation>画線(&amp;S)：</translation>
    </message>
    <message>
        <source>Gothic (黑体)</source>
        <translation>ゴシック体</translation>
    </message>
    <message>
        <source>Rounded (圆体)</source>
        <translation>丸ゴシック体</translation>
    </message>
    <message>
        <source>Song (宋体)</source>
        <translation>明朝体</translation>
    </message>
    <message>
        <source>F&amp;rom:</source>
        <translation>読み込み元(&amp;R)：</translation>
    </message>
    <message>
        <source>Choose a folder of SVG files or pictures, each named after its character, as 永.png. Each is scaled to the face frame.</source>
        <translation>SVG か画像のフォルダーを選びます。ファイル名は 永.png のように文字にしてください。それぞれ字面枠に合わせて拡大縮小されます。</translation>
    </message>
    <message>
        <source>Choose a font, a UFO or a Glyphs file. You will see which characters it lacks.</source>
        <translation>フォント、UFO、Glyphs ファイルのいずれかを選びます。足りない文字が表示されます。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Put Behind the Open Character</source>
        <translation>開いている字の背面に表示</translation>
    </message>
    <message>
        <source>Show All in the Grid</source>
        <translation>すべて一覧に表示</translation>
    </message>
    <message>
        <source>No glyph matches. Clear the search, or choose All glyphs.</source>
        <translation>該当するグリフがありません。検索を消すか、「すべてのグリフ」を選んでください。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>並び順</translation>
    </message>
    <message>
        <source>Sort the ideographs, with those farthest from the font’s usual first</source>
        <translation>フォントの標準から離れている漢字から順に並べます</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>通常の順</translation>
    </message>
    <message>
        <source>Outliers: %1</source>
        <translation>外れ値順：%1</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>Bring Back What Was Dismissed</source>
        <translation>無視した指摘を戻す</translation>
    </message>
    <message>
        <source>Never report this in these glyphs again</source>
        <translation>これらのグリフでは今後この指摘を出しません</translation>
    </message>
    <message>
        <source>Fix (%L1)</source>
        <translation>修正（%L1）</translation>
    </message>
    <message>
        <source>Choose a row to see why it matters.</source>
        <translation>行を選ぶと理由が表示されます。</translation>
    </message>
    <message>
        <source>Nothing was found that is sure to show in text.</source>
        <translation>本文で必ず目に付くものは見つかりませんでした。</translation>
    </message>
    <message>
        <source>Show in the Grid</source>
        <translation>一覧に表示</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 を開く</translation>
    </message>
    <message>
        <source>Open an empty character or a draft to see the ways to compose it. For many at once, choose Compose ▸ Compose Characters.</source>
        <translation>空の文字か下書きを開くと、合成の候補が表示されます。まとめて作るには「合成 ▸ 文字を合成」を選んでください。</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>未作成</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close the Others</source>
        <translation>ほかを閉じる</translation>
    </message>
    <message>
        <source>&amp;Help on This Panel</source>
        <translation>このパネルのヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual and Tutorials</source>
        <translation>マニュアルとチュートリアル(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>コマンドを検索(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Shortcuts…</source>
        <translation>ショートカット(&amp;S)…</translation>
    </message>
    <message>
        <source>Relatives</source>
        <translation>同部品</translation>
    </message>
    <message>
        <source>Characters that share a part with this one. A click puts one behind it.</source>
        <translation>この字と部品が共通する文字です。クリックすると背面に表示します。</translation>
    </message>
    <message>
        <source>Type a line, to draw this character among its neighbours</source>
        <translation>文を入力すると、前後の字と並べて描けます</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>次は：%1</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>Hide All Panels</source>
        <translation>すべてのパネルを隠す</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Help on %1</source>
        <translation>「%1」のヘルプ</translation>
    </message>
    <message>
        <source>Hide This Panel</source>
        <translation>このパネルを隠す</translation>
    </message>
    <message>
        <source>Si&amp;ze, Balance and Greyness</source>
        <translation>字面・重心・黒み(&amp;Z)</translation>
    </message>
    <message>
        <source>Type a &amp;Line</source>
        <translation>文を入力(&amp;L)</translation>
    </message>
    <message>
        <source>Previous in the Line</source>
        <translation>行の前の字</translation>
    </message>
    <message>
        <source>Next in the Line</source>
        <translation>行の次の字</translation>
    </message>
    <message>
        <source>In “%1” they are %2 and %3 units wide.</source>
        <translation>「%1」では %2 と %3 ユニットの太さです。</translation>
    </message>
    <message>
        <source>The features were generated.</source>
        <translation>フィーチャーを生成しました。</translation>
    </message>
    <message>
        <source>Add Punctuation</source>
        <translation>約物を追加</translation>
    </message>
    <message>
        <source>Punctuation drawn, and marked for review: %L1.</source>
        <translation>約物を描き、要確認にしました：%L1 個。</translation>
    </message>
    <message>
        <source>First draw the missing &amp;punctuation</source>
        <translation>先に足りない約物を描く(&amp;P)</translation>
    </message>
    <message>
        <source>Add &amp;Punctuation</source>
        <translation>約物を追加(&amp;P)</translation>
    </message>
    <message>
        <source>None yet. Draw one that shares a part.</source>
        <translation>まだありません。同じ部品を持つ字を描いてください。</translation>
    </message>
    <message>
        <source>In E&amp;nglish:</source>
        <translation>英語名(&amp;N):</translation>
    </message>
    <message>
        <source>The font’s files are named after this.</source>
        <translation>フォントのファイル名はこの名前から付けられます。</translation>
    </message>
</context>
</TS>
