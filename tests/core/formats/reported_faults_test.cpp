#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/model/resolve.h"
#include "core/raster/freetype_face.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

/// Faults that the users of other font editors have reported.
class ReportedFaultsTest : public QObject {
    Q_OBJECT

    /// .notdef, and then a square for each code.
    static std::vector<Glyph> squares(const std::vector<char32_t>& codes)
    {
        const FontInfo info = FontInfo::forNewFont("Many", 1000);
        std::vector<Glyph> glyphs{notdefGlyph(info)};
        for (const char32_t code : codes) {
            Glyph& glyph = glyphs.emplace_back(blankGlyph(info, nameForCodePoint(code)));
            glyph.codePoints = {code};
            glyph.contours = {rect(100, 100, 200 + code % 500, 300)};
        }
        return glyphs;
    }

    static Font fontOf(std::vector<Glyph> glyphs)
    {
        std::vector<Font::Slot> all;
        for (Glyph& glyph : glyphs) {
            glyph.id = GlyphId{static_cast<int>(all.size()) + 1};
            all.push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
        }
        return {FontInfo::forNewFont("Many", 1000), all};
    }

    static std::vector<char32_t> run(size_t count)
    {
        std::vector<char32_t> codes(count);
        std::iota(codes.begin(), codes.end(), 0x20000);
        return codes;
    }

    std::optional<ExchangeFolder> f_;
    const ExportOptions unhinted_{.hints = false};

private slots:
    void init() { f_.emplace(); }

    void scatteredCodePointsAllStay()
    {
        std::vector<char32_t> codes;
        for (char32_t code = 0x100; codes.size() < 50'000; code += code % 7 == 0 ? 2 : 1) {
            if (isScalarValue(code))
                codes.push_back(code);
        }
        std::ranges::shuffle(codes, std::mt19937(1));
        const QString out = f_->exported(fontOf(squares(codes)), "out.ttf", {}, unhinted_);
        VERIFY_CONTAINS(f_->notices, "16-bit character map is full");
        QCOMPARE(evaluateInFont(out, "[(len(t.cmap) > 20000, len(t.cmap) == 50000, all(n == "
                                     "'uni%04X' % c for c, n in t.cmap.items())) "
                                     "for t in font['cmap'].tables if t.platformID == 3]"),
                 "[(True, False, True), (True, True, True)]");
    }

    void exactlyTheLimitExportsWithoutNames()
    {
        const QString out = f_->exported(fontOf(squares(run(65'534))), "out.ttf", {}, unhinted_);
        VERIFY_CONTAINS(f_->notices, "Glyph names are left out");
        QCOMPARE(
            evaluateInFont(
                out, "font['maxp'].numGlyphs, len(font.getBestCmap()), font['post'].formatType"),
            "65535 65534 3.0");
    }

    void asManyNamesAsFitAreKept()
    {
        const QString out = f_->exported(fontOf(squares(run(65'278))), "out.ttf", {}, unhinted_);
        QCOMPARE(evaluateInFont(out, "font['post'].formatType, font.getGlyphOrder()[-1]"),
                 "2.0 u2FEFD");
    }

    void theLeastUsefulRadicalsMakeRoom()
    {
        std::vector<Glyph> glyphs = squares(run(65'533));
        for (const auto& [name, users] :
             {std::pair("rare", std::pair(1, 3)), {"common", {3, 40}}}) {
            glyphs.push_back(blankGlyph(FontInfo(), name));
            glyphs.back().contours = {rect(0, 0, 300, 40)};
            for (int i = users.first; i < users.second; ++i) {
                glyphs[i].contours.clear();
                glyphs[i].references = {
                    {GlyphId{static_cast<int>(glyphs.size())}, Affine::translation({0, 1.0 * i})}};
            }
        }
        const QString out = f_->exported(fontOf(glyphs), "out.ttf", {}, unhinted_);
        VERIFY_CONTAINS(f_->notices, "Characters affected: 2.");
        QCOMPARE(evaluateInFont(
                     out,
                     "font['maxp'].numGlyphs, [font['glyf'][font.getGlyphName(i)].numberOfContours "
                     "for i in (1, 2, 3, 39)]"),
                 "65535 [1, 1, -1, -1]");
    }

    void tooManyCharactersAreRefusedBeforeWriting()
    {
        f_->write("out.ttf", "old");
        VERIFY_CONTAINS(failureOf([&] { f_->exported(fontOf(squares(run(65'535)))); }), "65536");
        QCOMPARE(readFile(f_->at("out.ttf")), "old");
    }

    void twoCodePointsShareOneGlyph()
    {
        const Font font = f_->readBuilt("layout");
        QCOMPARE(font.identity(font.findByName("wu").value()).codePoints,
                 (std::vector<char32_t>{0x5140, 0xFA0C}));
        QCOMPARE(evaluateInFont(f_->exported(font),
                                "font.getBestCmap()[0x5140], font.getBestCmap()[0xFA0C]"),
                 "wu wu");
    }

    void bothKindsOfSequenceSurvive()
    {
        QCOMPARE(evaluateInFont(f_->exported(f_->readBuilt("layout")),
                                "font['cmap'].getcmap(0, 5).uvsDict"),
                 "{917760: [(39592, None)], 917761: [(39592, 'boneJ')]}");
    }

    void eachFaceKeepsItsMetrics()
    {
        for (const int face : {0, 1}) {
            QCOMPARE(evaluateInFont(f_->exported(f_->readBuilt("collection", {face, {}})),
                                    "font['hmtx']['A'][0], font['hhea'].ascent"),
                     QString("%1 %2").arg(400 + 100 * face).arg(800 + face));
        }
    }

    void legacyEncodingsBecomeUnicode()
    {
        for (const auto& [kind, key, family] : {std::tuple("big5", "1/0404", "A細明體"),
                                                {"gbk", "1/0804", "A镕宋体"},
                                                {"sjis", "1/0411", "A明朝体"},
                                                {"macintosh", "1/0411", "明朝"}}) {
            const QString out = f_->exported(f_->readBuilt(kind));
            QCOMPARE(inspectFont(out)["names"].toObject()[key].toString(), family);
            QCOMPARE(shaped(out, "明", {"--no-positions"}), "[one]");
        }
    }

    void aDozenIdeographsDeclareTheirCodePage()
    {
        for (const auto& [text, bit] : {std::pair(U"这们个说国汉语书东车马鱼", 18),
                                        {U"這們個說國漢語書麼裡嗎體", 20},
                                        {U"働込畑峠枠駅図広売読楽薬", 17}}) {
            const std::u32string codes = text;
            QCOMPARE(evaluateInFont(f_->exported(fontOf(squares({codes.begin(), codes.end()}))),
                                    "font['OS/2'].ulCodePageRange1"),
                     QString::number(1 << bit));
        }
    }

    void halfAndFullWidthIsFixedPitch()
    {
        const QString pitch = "font['post'].isFixedPitch, font['OS/2'].xAvgCharWidth";
        QCOMPARE(evaluateInFont(f_->exported(f_->readBuilt("pitch")), pitch), "1 500");
        std::vector<Glyph> glyphs = squares({U'A', U'一', U'二'});
        glyphs[1].advanceWidth = 500;
        QCOMPARE(evaluateInFont(f_->exported(fontOf(glyphs)), pitch), "1 500");
        glyphs[1].advanceWidth = 600;
        QCOMPARE(evaluateInFont(f_->exported(fontOf(glyphs)), pitch), "0 900");
    }

    void aTrickyFontIsWarnedAbout()
    {
        f_->readBuilt("tricky");
        VERIFY_CONTAINS(f_->notices, "may be in pieces");
    }

    void aVariableFontsInstanceIsStated()
    {
        const Font font = f_->readBuilt("variable");
        VERIFY_CONTAINS(f_->notices, "wght 250");
        QCOMPARE(shaped(f_->exported(font), "AV"), "[A+480|V+520]");
    }

    void webFontsGoBothWays()
    {
        const Font font = f_->readBuilt("woff");
        const QString packed = f_->exported(font, "out.woff2");
        QCOMPARE(evaluateInFont(packed, "font.flavor, len(font.getBestCmap())"), "woff2 11");
        QCOMPARE(differenceBetween(f_->read(packed), f_->read(f_->exported(font))), "");
        VERIFY_CONTAINS(
            failureOf([&] { f_->read(f_->write("cut.woff2", readFile(packed).first(300))); }),
            "damaged web font");
    }

    void overlapIsRemovedOnRequest()
    {
        const FreeTypeFace face(
            readFile(f_->exported(smallFont(), "out.ttf", {}, {.removeOverlap = true})), 0,
            "united");
        const Outline united = face.outline(face.glyphIndex(U'丰'));
        QCOMPARE(united.size(), 1U);
        QCOMPARE(areaOf(united), 70 * 900 + 630 * 60 + 530 * 64 + 730 * 56);
    }

    void theSavingOfRadicalsIsWhatFlatteningCosts()
    {
        const Font font = importReal(droid, U"江河湖海清波流沙汁池汗污");
        const TrueTypeFile shared = compileWhole(font, unhinted_);
        const auto glyfSize = [&](const QByteArray& bytes) {
            return evaluateInFont(f_->write("a.ttf", bytes), "len(font.reader['glyf'])").toInt();
        };
        const int difference =
            glyfSize(compileWhole(font, {.hints = false, .flatten = true}).bytes) -
            glyfSize(shared.bytes);
        QVERIFY(difference > 100);
        COMPARE_NEAR(static_cast<int>(shared.savedBytes), difference, 30);
    }
};

ZIGEN_SUITE(ReportedFaultsTest)

} // namespace zigen::test

#include "reported_faults_test.moc"
