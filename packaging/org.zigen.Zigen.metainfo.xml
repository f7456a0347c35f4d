<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.zigen.Zigen</id>
  <name>Zigen</name>
  <summary>Design CJK fonts from their radicals</summary>
  <summary xml:lang="zh_CN">用字根设计中日韩字体</summary>
  <summary xml:lang="zh_TW">用字根設計中日韓字型</summary>
  <summary xml:lang="ja">部品から CJK フォントを作る</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Zigen is a font editor for CJK type designers. Draw a radical once, compose characters from it,
      watch their strokes and hinted bitmaps change as you drag, and export a compact, hinted TrueType
      font.
    </p>
  </description>
  <launchable type="desktop-id">org.zigen.Zigen.desktop</launchable>
  <provides>
    <binary>zigen</binary>
    <binary>zigen-cli</binary>
    <mediatype>application/x-zigen-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
