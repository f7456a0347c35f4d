#include "core/base/files.h"
#include "core/formats/features/feature_file.h"
#include "core/model/kerning.h"
#include "core/raster/freetype_face.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace zigen::test {

class WebSlicesTest : public QObject {
    Q_OBJECT

    /// The file of the rule that a browser would take for a character, as CSS Fonts has it.
    QString sliceFor(const QString& sheet, char32_t code) const
    {
        static const QRegularExpression rule("url[(].([^)]+).[)] format.*unicode-range:([^}]+)[}]");
        QStringList files;
        for (const QRegularExpressionMatch& match :
             rule.globalMatch(QString::fromUtf8(readFile(sheet)))) {
            for (const QString& range : match.captured(2).remove("U+").split(',')) {
                if (range.section('-', 0, 0).toUInt(nullptr, 16) <= code &&
                    code <= range.section('-', -1).toUInt(nullptr, 16))
                    files << f_->at(QUrl::fromPercentEncoding(match.captured(1).toUtf8()));
            }
        }
        return files.size() == 1 ? files[0] : QString();
    }

    QString unpacked(const QString& slice) const
    {
        requireSoundFont(slice);
        runProgram("ots-sanitize", {slice, f_->at("slice.ttf")});
        return f_->at("slice.ttf");
    }

    std::optional<ExchangeFolder> f_;

private slots:
    void init() { f_.emplace(); }

    void theCommonestComeFirstAndJoinedCharactersStayTogether()
    {
        Font font = importReal(sungti, everyNthCharacter(11) + U"的，鼹龘魑魅魉");
        const auto id = [&](char32_t code) { return font.findByCodePoint(code).value(); };
        const auto name = [&](char32_t code) { return font.identity(id(code)).name; };
        addGlyph(font, "other", {rect(0, 0, 500, 1200)});
        setKerning(font, TextDirection::Horizontal, {{id(U'的')}, {id(U'鼹')}}, -100);
        setFeatures(font, QString("feature ccmp { sub %1 by other; } ccmp; feature liga { sub "
                                  "other %2 by %3; } liga;")
                              .arg(name(U'魑'), name(U'，'), name(U'魉')));
        const QString sheet = f_->exported(font, "我的 font.css");
        const QString first = sliceFor(sheet, U'的');
        VERIFY_CONTAINS(first, "font.0.");
        QCOMPARE(sliceFor(sheet, U'鼹'), first);
        QCOMPARE(sliceFor(sheet, U'魑'), first);
        const QString rare = sliceFor(sheet, U'魅');
        QVERIFY(rare != first);
        for (const char32_t code : font.codePoints())
            QVERIFY(!sliceFor(sheet, code).isEmpty());
        const QString whole = f_->exported(font);
        const QStringList options{"--no-glyph-names", "--show-extents"};
        const auto withoutIndices = [&](const QString& path, const QString& text) {
            return shaped(path, text, options).remove(QRegularExpression(R"((?<=[\[|])\d+)"));
        };
        QCOMPARE(withoutIndices(unpacked(first), "的鼹魑，"), withoutIndices(whole, "的鼹魑，"));
        const QString same = "font['OS/2'].usWinAscent, font['fpgm'].program.getBytecode(), "
                             "list(font['cvt '].values), "
                             "font['glyf'][font.getBestCmap()[0x9B45]].compile(font['glyf'])";
        QCOMPARE(evaluateInFont(rare, same), evaluateInFont(whole, same));
    }

    void aLeanSliceKeepsItsCharactersOfEveryPlane()
    {
        Font font = importReal(noto, everyNthCharacter(97) + U"的𠮷");
        const QString sheet = f_->exported(font, "a.css");
        const QString inkOfBox = "font['glyf']['.notdef'].numberOfContours > 0, 'BASE' in font";
        QCOMPARE(evaluateInFont(sliceFor(sheet, U'的'), inkOfBox), "True True");
        QCOMPARE(evaluateInFont(sliceFor(sheet, U'𠮷'), inkOfBox), "False False");
        std::map<QString, std::vector<char32_t>> slices;
        for (const char32_t code : font.codePoints())
            slices[sliceFor(sheet, code)].push_back(code);
        for (const auto& [path, codes] : slices) {
            const FreeTypeFace face(readFile(unpacked(path)), 0, path);
            for (const char32_t code : codes)
                QVERIFY(face.glyphIndex(code) > 0);
        }
    }

    void anotherExportTakesAwayOnlyItsOwnOldSlices()
    {
        Font font = smallFont();
        const QString old = sliceFor(f_->exported(font, "a.css"), U'三');
        f_->write("a.0.mine.woff2", "mine");
        font.edit(named(font, "bars"), [](Glyph& glyph) { glyph.contours.pop_back(); });
        QVERIFY(QFileInfo::exists(sliceFor(f_->exported(font, "a.css"), U'三')));
        QVERIFY(!QFileInfo::exists(old));
        QCOMPARE(readFile(f_->at("a.0.mine.woff2")), "mine");
    }

    void aFamilyHasVariableSlices()
    {
        Progress progress;
        const Family family = smallFamily();
        exportFamily(family, family.base().glyphIds(), f_->at("a.css"), {}, progress);
        VERIFY_CONTAINS(readFile(f_->at("a.css")), "font-weight:400 700;");
        const AxisValues place{{"wght", 550}};
        COMPARE_NEAR(farthestBetween(family.at(place),
                                     instanceOf(unpacked(sliceFor(f_->at("a.css"), U'丰')), place)),
                     0, 1);
    }
};

ZIGEN_SUITE(WebSlicesTest)

} // namespace zigen::test

#include "web_slices_test.moc"
