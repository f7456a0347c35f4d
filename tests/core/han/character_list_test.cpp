#include "core/base/files.h"
#include "core/han/character_list.h"
#include "core/han/character_set.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace zigen::test {

class CharacterListTest : public QObject {
    Q_OBJECT

private slots:
    void everyUnicodeEncodingIsRead()
    {
        const QTemporaryDir folder;
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE,
                                    QStringEncoder::Utf16BE, QStringEncoder::Utf32LE}) {
            QStringEncoder encode(encoding, QStringEncoder::Flag::WriteBom);
            writeFileAtomically(folder.filePath("list"), encode(QString("汉 𠀀\r\n\tU+0020字\n")));
            QCOMPARE(readCharacterList(folder.filePath("list")),
                     (std::vector{U'汉', U'𠀀', U' ', U'字'}));
        }
        writeFileAtomically(folder.filePath("gbk"), "\xBA\xBA\xD7\xD6");
        VERIFY_CONTAINS(failureOf([&] { readCharacterList(folder.filePath("gbk")); }), "UTF-8");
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
