#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/han/character_filter.h"
#include "core/han/character_set.h"
#include "core/han/description_file.h"
#include "core/han/han_data.h"
#include "core/han/own_data.h"
#include "tests/support/fonts.h"
#include "tests/support/suite.h"

namespace zigen::test {

class LexiconTest : public QObject {
    Q_OBJECT

    QMap<char32_t, QString> read(const QByteArray& bytes, Notices& notices,
                                 Region region = Region::China) const
    {
        writeFileAtomically(folder_.filePath("ids.txt"), bytes);
        return readDescriptions(folder_.filePath("ids.txt"), {}, region, notices);
    }

    QTemporaryDir folder_;
    const Lexicon lexicon_{FontInfo()};

private slots:
    void initTestCase() { QVERIFY2(hasHanData(), qPrintable(missingHanDataMessage())); }

    void aSequenceParsesOneLevelAtATime()
    {
        const Description nested = parseDescription("⿰氵⿱𠂉⿲彳{52}&CDP-8BF1;");
        QCOMPARE(nested.structure, Structure::LeftRight);
        QCOMPARE(nested.parts, (std::vector<QString>{"氵", "⿱𠂉⿲彳{52}&CDP-8BF1;"}));
        const Description three = parseDescription(parseDescription(nested.parts[1]).parts[1]);
        QCOMPARE(three.parts, (std::vector<QString>{"彳", "{52}", "&CDP-8BF1;"}));
        QCOMPARE(three.positionOf(1), Position::Middle);
        QCOMPARE(parseDescription("⿳亠口小").inTwo().text(), "⿱亠⿱口小");
        for (const char* bad : {"⿰氵", "⿰氵胡木", "⿲⿰木木木", "⿰"})
            QVERIFY2(!failureOf([&] { parseDescription(bad); }).isEmpty(), bad);
    }

    void charactersHaveTheirDictionaryFacts()
    {
        QCOMPARE(lexicon_.describe(U'韻').text(), "⿰音員");
        QCOMPARE(lexicon_.takeApart("音").text(), "⿱立日");
        QCOMPARE(lexicon_.describe(U'国').structure, Structure::Surround);
        QCOMPARE(lexicon_.describe(U'木').structure, Structure::Single);
        QCOMPARE(lexicon_.strokeCount("湖"), 12);
        QCOMPARE(kangxiRadical(characterFacts(U'湖').radical), "水");
        using enum RadicalRole;
        QCOMPARE(lexicon_.roles("湖", lexicon_.describe(U'湖')), (std::vector{Bushou, Shengpang}));
        QCOMPARE(lexicon_.roles("鹅", lexicon_.describe(U'鹅')), (std::vector{Shengpang, Bushou}));
        QVERIFY(hasReading(U'湖', "hu") && hasReading(U'湖', "hú") && hasReading(U'湖', "こ"));
        QVERIFY(!hasReading(U'湖', "hù") && !hasReading(U'湖', "he"));
    }

    void setsHaveTheSizesThatTheirStandardsGive()
    {
        const QMap<QString, size_t> sizes{{"GB 2312", 6763},    {"general-standard", 8105},
                                          {"JIS X 0208", 6355}, {"KS X 1001", 4888},
                                          {"cn-500", 500},      {"tw-2000", 2000}};
        for (const QString& key : sizes.keys())
            QCOMPARE(characterSet(key).size(), sizes[key]);
        for (const NamedCharacterSet& set : namedCharacterSets())
            QVERIFY2(!characterSet(set.key).empty(), qPrintable(set.key));
        QCOMPARE(characterSet("Mine", {{"Mine", "湖江"}}), (CharacterSet{U'江', U'湖'}));
        VERIFY_CONTAINS(failureOf([] { characterSet("gb9999"); }), "gb9999");
    }

    void everyDescriptionInASetCanBeFollowedDown()
    {
        for (const char32_t code : characterSet("gbk")) {
            const Description description = lexicon_.takeApart(characterText(code));
            if (!description.parts.empty())
                QCOMPARE(parseDescription(description.text()), description);
            for (const QString& part : description.parts)
                QVERIFY2(!lexicon_.contains(part, characterText(code)), qPrintable(part));
        }
    }

    void aFilterNeedsAllItsConditions()
    {
        const auto passing = [this](const CharacterFilter& filter) {
            QString found;
            for (const char32_t code : std::u32string(U"江湖胡范国木A")) {
                if (filter.matches(lexicon_, code))
                    found += characterText(code);
            }
            return found;
        };
        CharacterFilter filter;
        QCOMPARE(passing(filter), "江湖胡范国木A");
        filter.parts = "氵";
        QCOMPARE(passing(filter), "江湖范");
        filter.structures = {Structure::LeftRight};
        QCOMPARE(passing(filter), "江湖");
        filter.fewestStrokes = 7;
        QCOMPARE(passing(filter), "湖");
        filter = {};
        filter.reading = "hu";
        QCOMPARE(passing(filter), "湖胡");
        filter.bushou = 85;
        QCOMPARE(passing(filter), "湖");
    }

    void bothFormsOfFileAreRead()
    {
        const QByteArray babelStone = "\xEF\xBB\xBF# notes\r\nU+97FB\t韻\t^⿰音員$(GHT)\t"
                                      "^⿰音贠$(J)\t*a note\r\n\r\nU+6728\t木\t^木$(GHTJ)\r\n";
        Notices notices;
        QCOMPARE(read(babelStone, notices),
                 (QMap<char32_t, QString>{{U'韻', "⿰音員"}, {U'木', "木"}}));
        QCOMPARE(read(babelStone, notices, Region::Japan)[U'韻'], "⿰音贠");
        QCOMPARE(read(";; notes\nU-00020001\t𠀁\t⿱一&CDP-8BF1;\t@apparent=⿱二乚", notices),
                 (QMap<char32_t, QString>{{0x20001, "⿱一&CDP-8BF1;"}}));
        QVERIFY(notices.isEmpty());
        QCOMPARE(read("U+6C5F 江 ⿰氵\nU+6E56 湖 ⿰氵胡\n", notices).size(), 1);
        VERIFY_CONTAINS(notices.join(' '), "Line 1");
        VERIFY_CONTAINS(failureOf([&] { read("hello", notices); }), "no descriptions");
    }

    void theDesignersDescriptionComesFirst()
    {
        Font font = smallFont();
        setDescription(font, U'湖', "⿲氵古月");
        QCOMPARE(Lexicon(font.info()).describe(U'湖').text(), "⿲氵古月");
        VERIFY_CONTAINS(failureOf([&] { setDescription(font, U'古', "⿱十湖"); }),
                        "part of itself");
        setDescription(font, U'湖', "湖");
        QCOMPARE(Lexicon(font.info()).describe(U'湖').structure, Structure::Single);
        setDescription(font, U'湖', "");
        QCOMPARE(Lexicon(font.info()).describe(U'湖').text(), "⿰氵胡");
    }
};

ZIGEN_SUITE(LexiconTest)

} // namespace zigen::test

#include "lexicon_test.moc"
