#include "core/base/files.h"
#include "core/base/text_file.h"
#include "core/base/unicode.h"
#include "core/han/character_list.h"
#include "core/han/character_set.h"
#include "core/han/description_file.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace zigen::test {

class CharacterListTest : public QObject {
    Q_OBJECT

    QString saved(const QByteArray& bytes) const
    {
        writeFileAtomically(folder_.filePath("字 表.txt"), bytes);
        return folder_.filePath("字 表.txt");
    }

    QString read(const QByteArray& bytes, const QString& encoding = {},
                 const QString& column = {}) const
    {
        Notices notices;
        const std::vector<char32_t> codes =
            readCharacterList({saved(bytes), encoding, column}, notices);
        return QString::fromUcs4(codes.data(), std::ssize(codes));
    }

    static QByteArray encoded(const QString& text, const char* encoding)
    {
        return QStringEncoder(encoding)(text);
    }

    QTemporaryDir folder_;

private slots:
    /// The counts are those of the standards. GB 18030 counts 14 radicals' signs too, up to
    /// level 2.
    void theLevelsOfTheStandardsHaveTheirSizes()
    {
        for (const auto& [key, size] : {std::pair("gb2312-1", 3755U),
                                        {"gb2312-2", 3008U},
                                        {"general-standard-1", 3500U},
                                        {"general-standard-2", 3000U},
                                        {"general-standard-3", 1605U},
                                        {"gb18030-1", 27584U - 14},
                                        {"gb18030-2", 27780U - 14},
                                        {"gb18030-3", 87887U}})
            QCOMPARE(characterSet(key).size(), size);
    }

    void everyUnicodeEncodingIsRead()
    {
        const QString text = "汉 𠀀\r\n\tU+0020字\n";
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"})
            QCOMPARE(read(encoded(text, encoding)), "汉𠀀 字");
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
            QCOMPARE(read(encoded(QChar(QChar::ByteOrderMark) + text, encoding)), "汉𠀀 字");
        VERIFY_CONTAINS(failureOf([&] { read("\xFF\xFE\x38"); }), "UTF-16");
        VERIFY_CONTAINS(failureOf([&] { read("\x01\xFF\xFF"); }), "--encoding");
    }

    void anySpellingGivesTheSameList()
    {
        for (const char* text :
             {"一丁丂", "一\r丁\r\r丂", "一\u2028丁\u3000丂\n\n", "一,丁,丂,", "一; 丁; 丂",
              "一，丁，丂", "一、丁、丂", "一|丁丂", "\"一\",\"丁\"\r\n\"丂\",\"\"",
              "# 第一级, level 1\n一 # one\n丁丂 // two\n; the end", "U+4E00 u+4e01,0x4E02",
              "uni4E00\\u4E01 U+004E02", "U+4E00..U+4E02", "U+4E00-4E02", "4E00\n4e01, 4E02",
              "U+4E00\t一\n丁\tU+4E01\n丂"})
            QVERIFY2(read(text) == "一丁丂", text);
    }

    void aTableGivesItsCharactersWhateverSeparatesThem()
    {
        for (const char* table :
             {"山|5C71\n川|5DDD\n女|5973", "5C71|常用\n5DDD|常用\n5973|常用",
              "1|山|9876|0.31%\n2|川|543|0.12%\n3|女|21|0.01%",
              "序号|字|次数\n1|山|12\n2|川|7\n3|女|3", "字|笔画\n山|3\n川|3\n女|3",
              "char|pinyin\n山|shān\n川|chuān\n女|nǚ",
              "GB|Unicode\nC9BD|5C71\nB4A8|5DDD\nC5AE|5973",
              "0x3B33|U+5C71\n0x406E|U+5DDD\n0x3D77|U+5973", "C9BD|山|甲\nB4A8|川|甲\nC5AE|女|甲",
              "23665|山\n24029|川\n22899|女", "Character\n山\n川\n女",
              "Unicode|count\n23665|9\n24029|8\n22899|7",
              "\"山\"|\"a, b\"\n\"川\"|\"c; d\"\n\"女\"|\"ef\""}) {
            for (const char* separator : {"\t", ",", ";", "|", "  ", " : ", "，"}) {
                const QByteArray text = QByteArray(table).replace('|', separator);
                if (!text.contains('"') || separator[0] != ' ')
                    QVERIFY2(read(text) == "山川女", text);
            }
        }
        QCOMPARE(read("常用字表\n| 字 | 频 |\n|---|---|\n| 山 | 12 |\n| 川 | 7 |\n| 女 | 3 |"),
                 "山川女");
        QCOMPARE(read("4E00 4E01\n4E02 4E03"), "一丁丂七");
    }

    void aTableInDoubtNamesItsColumns()
    {
        const QByteArray mapping = "0x3B33\t0x5C71\n0x406E\t0x5DDD";
        VERIFY_CONTAINS(failureOf([&] { read(mapping); }), "2 (0x5C71 0x5DDD…). Say which");
        QCOMPARE(read(mapping, {}, "2"), "山川");
        QCOMPARE(read(mapping, {}, "all"), "㬳山䁮川");
        const QByteArray pairs = "simplified,traditional\n汉,漢\n语,語";
        VERIFY_CONTAINS(failureOf([&] { read(pairs); }), "1 (simplified), 2 (traditional)");
        QCOMPARE(read(pairs, {}, "Traditional"), "漢語");
        VERIFY_CONTAINS(failureOf([&] { read(pairs, {}, "3"); }), "--column");
    }

    void punctuationThatIsWantedStays()
    {
        for (const char* text :
             {"你好，世界。", "，\n。\n、", "!\"#$%,;AB", "#\n,\n;\n一", "ABCD一"})
            QCOMPARE(read(text), QString(text).remove('\n'));
        QCOMPARE(read("A,B,U+002C"), "AB,");
    }

    void aLegacyEncodingIsReadRightlyOrAskedFor()
    {
        Dice dice(8);
        for (const auto& [encoding, set] :
             {std::pair("GB18030", "gb2312"), {"Big5", "big5"}, {"Shift_JIS", "jisx0208"}}) {
            const CharacterSet characters = characterSet(set);
            const std::vector all(characters.begin(), characters.end());
            int asked = 0;
            for (int count = 1; count <= 200; ++count) {
                QString text;
                while (text.size() < count)
                    text += characterText(all[dice.below(static_cast<int>(all.size()))]);
                const QByteArray bytes = encoded(text + '\n', encoding);
                QCOMPARE(read(bytes, encoding), text);
                if (decodeText(bytes, "UTF-8"))
                    continue;
                QString guessed = text;
                const QString failure = failureOf([&] { guessed = read(bytes); });
                QCOMPARE(guessed, text);
                QVERIFY2(failure.isEmpty() ||
                             (failure.contains(encoding) && failure.contains("--encoding")),
                         qPrintable(failure));
                asked += failure.isEmpty() ? 0 : 1;
            }
            QVERIFY2(asked > 0 && asked < 20,
                     qPrintable(QString("%1: %2").arg(encoding).arg(asked)));
        }
    }

    void descriptionFilesAreAsForgiving()
    {
        const QMap<char32_t, QString> wanted{{U'湖', "⿰氵胡"}, {U'韻', "⿰&CDP-8BF1;員"}};
        const QString plain = "U+6E56\t湖\t⿰氵胡\nU+97FB\t韻\t⿰&CDP-8BF1;員\n";
        for (const QByteArray& bytes :
             {encoded(plain, "UTF-16BE"), encoded(plain, "GB18030"),
              QByteArray("// mine\r湖,⿰氵胡\r\r\"韻\";\"⿰&CDP-8BF1;員\""),
              QByteArray("0x6E56 ⿰氵胡 # lake\n韻：⿰&CDP-8BF1;員")}) {
            Notices notices;
            QCOMPARE(readDescriptions(saved(bytes), {}, Region::China, notices), wanted);
            QCOMPARE(notices, Notices());
        }
    }

    void setsHaveTheSizesOfTheirStandards()
    {
        QCOMPARE(characterSet("GB 2312").size(), 6763U);
        QCOMPARE(characterSet("jisx0208").size(), 6355U);
        QCOMPARE(characterSet("ksx1001").size(), 4888U);
        VERIFY_CONTAINS(failureOf([] { characterSet("klingon"); }), "gb2312");
    }
};

ZIGEN_SUITE(CharacterListTest)

} // namespace zigen::test

#include "character_list_test.moc"
