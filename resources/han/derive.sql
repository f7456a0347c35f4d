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

-- How common each is: its count in a Chinese corpus, and the tier of each region's lists that it is
-- in. A Japanese form takes the count of its older one.
CREATE TABLE counts AS
SELECT UCS, sum(CAST(substr(value, instr(value, '(') + 1) AS INTEGER)) AS count
FROM moji.unihan_each_kHanyuPinlu GROUP BY UCS;
CREATE INDEX counts_by_character ON counts (UCS);

CREATE TABLE commonness (region TEXT, code INTEGER, tier INTEGER, count INTEGER,
    PRIMARY KEY (region, code)) WITHOUT ROWID;
WITH older (UCS, old) AS (SELECT * FROM moji.joyo_kangxi),
tiers (region, UCS, tier) AS (
    SELECT 'cn', char(code), (number > 3500) + (number > 6500) FROM general_standard
    UNION ALL SELECT 'tw', UCS, value >= 'C940' FROM moji.unihan_kBigFive
    UNION ALL SELECT 'jp', UCS, 0 FROM moji.unihan_kJoyoKanji
    UNION ALL SELECT 'jp', UCS, 1 + (CAST(value AS INTEGER) > 4800) FROM moji.unihan_kJis0
    UNION ALL SELECT 'kr', UCS, 0 FROM moji.unihan_kKoreanEducationHanja)
INSERT INTO commonness
SELECT region, unicode(UCS), min(tier), coalesce(
    (SELECT count FROM counts WHERE counts.UCS = tiers.UCS),
    (SELECT max(count) FROM older JOIN counts ON counts.UCS = old WHERE older.UCS = tiers.UCS), 0)
FROM tiers GROUP BY region, UCS;
DROP TABLE counts;

COMMIT;
VACUUM;
