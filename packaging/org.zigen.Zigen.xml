<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-zigen-project">
    <comment>Zigen project</comment>
    <comment xml:lang="zh_CN">Zigen 项目</comment>
    <comment xml:lang="zh_TW">Zigen 專案</comment>
    <comment xml:lang="ja">Zigen プロジェクト</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.zigen.Zigen"/>
    <glob pattern="*.zigen"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="ZIGN"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
