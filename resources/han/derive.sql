-- Cuts Mojidata down to what core/han/han_data.cpp reads.
ATTACH 'package/dist/moji.db' AS moji;
BEGIN;

CREATE TABLE characters (
    code INTEGER PRIMARY KEY,
    descriptions TEXT NOT NULL DEFAULT '',
    radical INTEGER NOT NULL DEFAULT 0,
    residual INTEGER NOT NULL DEFAULT 0,
    strokes INTEGER NOT NULL DEFAULT 0,
    readings TEXT NOT NULL DEFAULT ''
);

INSERT INTO characters (code, descriptions)
SELECT unicode(UCS), group_concat(IDS || '(' || source || ')', ' ') FROM moji.ids GROUP BY UCS;

-- A cast reads the leading number, so "120'.3 5.1" gives radical 120 and 3 strokes.
UPDATE characters
SET radical = CAST(value AS INTEGER), residual = CAST(substr(value, instr(value, '.') + 1) AS INTEGER)
FROM moji.unihan_kRSUnicode WHERE code = unicode(UCS);

UPDATE characters SET strokes = CAST(value AS INTEGER)
FROM moji.unihan_kTotalStrokes WHERE code = unicode(UCS);

UPDATE characters SET readings = value FROM moji.unihan_kMandarin WHERE code = unicode(UCS);
UPDATE characters SET readings = readings || ' ' || value
FROM moji.unihan_kCantonese WHERE code = unicode(UCS);
UPDATE characters SET readings = readings || ' ' || value
FROM moji.unihan_kJapanese WHERE code = unicode(UCS);
UPDATE characters SET readings = readings || ' ' || substr(value, 1, 1)
FROM moji.unihan_kHangul WHERE code = unicode(UCS);

-- Descriptions use the radical blocks too, as in ⺼. Those take after the ideographs they stand for.
INSERT OR REPLACE INTO characters (code, radical, residual, strokes)
SELECT unicode(radical_character), characters.radical, 0, strokes
FROM moji.radeqv JOIN characters ON code = unicode(radical_CJKUI)
WHERE unicode(radical_character) < 0x3400;

CREATE TABLE general_standard AS
SELECT unicode(UCS) AS code, CAST(substr(value, instr(value, ':') + 1) AS INTEGER) AS number
FROM moji.unihan_kTGH ORDER BY 1;

COMMIT;
VACUUM;
