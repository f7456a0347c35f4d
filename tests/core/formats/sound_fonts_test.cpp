// What Windows and browsers need of a font, though FreeType forgives its lack.

#include "core/base/files.h"
#include "core/exchange/merging.h"
#include "core/formats/layout/font_layout.h"
#include "core/hinting/hint_plan.h"
#include "core/model/font_names.h"
#include "core/model/resolve.h"
#include "core/raster/freetype_face.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <numbers>

namespace zigen::test {

class SoundFontsTest : public QObject {
    Q_OBJECT

    static Font named(const QString& family, const QString& style)
    {
        Font font = smallFont();
        FontInfo info = font.info();
        info.names[{NameId::Family, english}] = family;
        info.names[{NameId::Style, english}] = style;
        font.setInfo(info);
        return font;
    }

    static QString postScriptNameOf(const Font& font)
    {
        Notices notices;
        return withCompleteNames(font.info(), notices).name(NameId::PostScript);
    }

    static Font withLetters(Font font, std::u32string_view letters, double advance)
    {
        for (const char32_t code : letters)
            font.edit(addGlyph(font, nameForCodePoint(code), {rect(50, 0, 200, 700)}, code),
                      [&](Glyph& glyph) { glyph.advanceWidth = advance; });
        return font;
    }

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init() { f_.emplace(); }

    void theJudgeFindsFaults()
    {
        const QString sound = f_->exported(smallFont());
        for (const auto& [change, complaint] : std::map<QString, QString>{
                 {"setattr(font['OS/2'], 'fsSelection', 0x20)", "fsSelection"},
                 {"setattr(font['OS/2'], 'usWinAscent', 10)", "clip"},
                 {"setattr(font['OS/2'], 'ulUnicodeRange1', 0)", "Unicode ranges"},
                 {"font['name'].setName('A B', 6, 3, 1, 0x409)", "PostScript"},
                 {"font['glyf']['.notdef'].program.fromBytecode(bytes([0xB4, 0x28, 1, 0x18, 1, 2, "
                  "0x5D]))",
                  "DELTA"}}) {
            evaluateInFont(sound, QString("%1, font.save('%2')").arg(change, f_->at("bad.ttf")));
            VERIFY_CONTAINS(complaintAbout(f_->at("bad.ttf")), complaint);
        }
    }

    void whatIsNotDrawnIsLeftOut()
    {
        Font font = smallFont();
        const GlyphId blank = addCharacter(font, U'一');
        addGlyph(font, "user", {}, U'二', {{blank, {}}});
        addGlyph(font, "sketch", {polygon({{0, 0}, {9, 9}}, false)}, U'十');
        addGlyph(font, "feng.vert", {});
        for (const char32_t space : {0x3000, 0x200B, 0xFE00})
            addCharacter(font, space);
        font.edit(addCharacter(font, U'口'), [](Glyph& glyph) {
            glyph.inclusion = Inclusion::Always;
            glyph.verticalOrigin = 700;
        });
        font.edit(font.findByCodePoint(U'丨').value(),
                  [](Glyph& glyph) { glyph.inclusion = Inclusion::Never; });
        QCOMPARE(differenceBetween(f_->read(f_->exported(font, "a.ufo")), font), "");

        const QString listing =
            "[hex(c) for c in sorted(font.getBestCmap()) if c != 0x4E09], 'GSUB' in font";
        const QString wanted = "['0x20', '0x200b', '0x3000', '0x4e30', '0x53e3', '0xfe00'] False";
        QCOMPARE(evaluateInFont(f_->exported(font), listing), wanted);
        VERIFY_CONTAINS(f_->notices, "stand in: 一 uni4E00, 二 user, 十 sketch, feng.vert");
        VERIFY_CONTAINS(f_->notices, "not for export");
        const Font again = f_->read(f_->at("out.ttf"));
        QCOMPARE(again.glyph(again.findByCodePoint(U'口').value())->verticalOrigin, 700.0);
        QCOMPARE(evaluateInFont(f_->exported(again, "again.ttf"), listing), wanted);
    }

    void stylesAreLinked_data()
    {
        QTest::addColumn<QString>("style");
        QTest::addColumn<QString>("wanted");
        for (const auto& [style, wanted] : std::map<QString, QString>{
                 {"Regular", "Case|Regular|None|None 400"},
                 {"bold", "Case|Bold|None|None 700"},
                 {"BoldItalic", "Case|Bold Italic|None|None 700"},
                 {"Medium", "Case Medium|Regular|Case|Medium 500"},
                 {"Semi Bold Italic", "Case Semi Bold|Italic|Case|Semi Bold Italic 600"},
                 {"Condensed Bold", "Case Condensed|Bold|Case|Condensed Bold 700"},
                 {"W3", "Case W3|Regular|Case|W3 400"}})
            QTest::newRow(qPrintable(style)) << style << wanted;
    }

    void stylesAreLinked()
    {
        QFETCH(QString, style);
        QFETCH(QString, wanted);
        const QString names = "'|'.join(str(font['name'].getName(i, 3, 1, 0x409)) for i in (1, 2, "
                              "16, 17)), font['OS/2'].usWeightClass";
        const Font font = named("Case", style);
        QCOMPARE(evaluateInFont(f_->exported(font), names), wanted);
        const Font again = f_->read(f_->at("out.ttf"));
        QCOMPARE(evaluateInFont(f_->exported(f_->read(f_->exported(again, "b.ufo"))), names),
                 wanted);
        QCOMPARE(f_->read(f_->exported(font, "a.ufo")).info().names, font.info().names);
    }

    void postScriptNamesStayApart()
    {
        QSet<QString> names;
        const QStringList families{"Zigen",
                                   "Zigen 宋",
                                   "Zigen 黑",
                                   "宋",
                                   "黑",
                                   QString(70, 'a') + '1',
                                   QString(70, 'a') + '2'};
        const QStringList styles{"Regular", "细", "中", "W3 细"};
        for (const QString& family : families) {
            for (const QString& style : styles) {
                const QString name = postScriptNameOf(named(family, style));
                QCOMPARE(failureOf([&] { requireValidPostScriptName(name); }), "");
                names.insert(name);
            }
        }
        QCOMPARE(names.size(), families.size() * styles.size());
        QVERIFY(names.contains("Zigen-Regular"));

        Font font = smallFont();
        FontInfo info = font.info();
        for (const char* typed : {"A B", "A(1)", "宋体", "%"}) {
            VERIFY_CONTAINS(failureOf([&] { requireValidPostScriptName(typed); }), "63");
            info.names[{NameId::PostScript, english}] = typed;
            font.setInfo(info);
            f_->exported(font);
            VERIFY_CONTAINS(f_->notices, "cannot be a PostScript name");
        }
    }

    void coverageAndClippingFollowTheGlyphs()
    {
        Font font = smallFont();
        for (char32_t code = 0x101; code < 0x20000; code += 37) {
            if (QChar::isLetter(code) && !font.findByCodePoint(code))
                addGlyph(font, nameForCodePoint(code), {rect(0, -400, 100, 1200)}, code);
        }
        QCOMPARE(evaluateInFont(f_->exported(font, "out.ttf", {}, {.hints = false}),
                                "font['OS/2'].usWinAscent, font['OS/2'].usWinDescent"),
                 "1200 400");
    }

    void aStretchedRadicalDoesNotWidenTheLines()
    {
        Font font = newFont("Test", 1000);
        const GlyphId lid =
            addGlyph(font, "lid", {rect(100, 700, 900, 760), rect(100, 600, 160, 760)});
        addGlyph(font, "user", {}, U'冖', {{lid, {1, 0, 0, 1.9, 0, -700}, true}});
        QCOMPARE(evaluateInFont(f_->exported(font), "font['OS/2'].usWinAscent"), "880");
        const Font again = f_->read(f_->at("out.ttf"));
        const auto shapeIn = [](const Font& each) {
            return resolveOutline(each, each.findByCodePoint(U'冖').value());
        };
        QVERIFY(distanceBetween(shapeIn(again), shapeIn(font)) < 1.5);
    }

    void aMergeRenewsCodePagesAndPitch()
    {
        const QString marks = "font['post'].isFixedPitch, font['OS/2'].panose.bProportion, "
                              "font['OS/2'].ulCodePageRange1 >> 17 & 15";
        for (const auto& [advance, wanted] : {std::pair(600, "0 0 6"), {500, "1 9 6"}}) {
            Font font = withLetters(newFont("Mono", 1000), U"AB", advance);
            font.edit(font.findByName("space").value(),
                      [width = advance](Glyph& glyph) { glyph.advanceWidth = width; });
            FontInfo info = font.info();
            info.codePages = info.isFixedPitch = 1;
            info.panose.replace(0, 4, "\2\1\1\11");
            font.setInfo(info);
            for (const auto* letters : {U"汉语", U"한"})
                mergeFont(font, withLetters(newFont("Other", 1000), letters, 1000), IfDrawn::Keep,
                          progress_);
            QCOMPARE(evaluateInFont(f_->exported(font), marks), wanted);
        }
    }

    void metaIsKept()
    {
        evaluateInFont(
            f_->exported(smallFont()),
            QString("font.__setitem__('meta', __import__('fontTools').ttLib.newTable('meta')), "
                    "font['meta'].data.update(dlng='Hans,Hant', ABCD=b'x'), font.save('%1')")
                .arg(f_->at("meta.ttf")));
        const Font font = f_->read(f_->exported(f_->read(f_->at("meta.ttf")), "a.ufo"));
        QCOMPARE(evaluateInFont(f_->exported(font), "sorted(font['meta'].data.items())"),
                 "[('ABCD', b'x'), ('dlng', 'Hans,Hant')]");
    }

    void woff2KeepsTheOverlapFlag()
    {
        Font font = smallFont();
        addGlyph(font, "cross", {rect(0, 400, 900, 480), rect(400, 0, 480, 800)}, U'十');
        const QString path = f_->exported(font, "a.woff2");
        QCOMPARE(evaluateInFont(path, "font['glyf']['cross'].flags[0] & 0x40"), "64");
        QVERIFY(f_->read(path).findByCodePoint(U'十'));
    }

    void freeTypeDrawsOverlappingGlyphsWithNearlyLevelEdgesAtLargeSizes()
    {
        Font font = smallFont();
        Dice dice(5);
        std::vector<char32_t> codes;
        for (char32_t code = 0x6000; code < 0x6040; ++code) {
            Outline outline{rect(60, 0, 140, 800)};
            for (double left = 0; left < 800;) {
                const double right = std::min(left + 150 + dice.below(800), 1000.0);
                Contour& bar = outline.emplace_back(rect(left, 400, right, 480));
                for (ContourPoint& point : bar.points)
                    point.at.y += point.at.x == right ? dice.below(4) : 0;
                left = right + 10;
            }
            addGlyph(font, "bars" + QString::number(code), outline, codes.emplace_back(code));
        }
        const GlyphId cross = addGlyph(font, "cross", {rect(0, 40, 90, 50), rect(40, 0, 50, 90)});
        font.edit(font.findByCodePoint(codes.back()).value(), [&](Glyph& glyph) {
            glyph.contours = {polygon({{0, 400}, {900, 401}, {900, 480}, {0, 480}})};
            glyph.references.push_back({cross});
        });
        const QString path = f_->exported(font);
        VERIFY_CONTAINS(f_->notices, "not flagged");
        const int flagged =
            evaluateInFont(path, "sum(font['glyf'][name].flags[0] >> 6 & 1 for name "
                                 "in font.getGlyphOrder() if name[4:].isdigit() and "
                                 "font['glyf'][name].numberOfContours > 0)")
                .toInt();
        QVERIFY2(flagged > 16 && flagged < 64, qPrintable(QString::number(flagged)));
        const FreeTypeFace face(readFile(path), 0, path);
        for (const char32_t code : codes) {
            for (const int ppem : {200, 300, 450, 600})
                QVERIFY(face.render(face.glyphIndex(code), {.ppem = ppem, .grey = true}).width > 0);
        }
    }

    void aVerticalFormThatTheSourceDoesNotUseStaysIdle()
    {
        Font font = smallFont();
        addGlyph(font, "feng.vert", {rect(0, 0, 10, 10)});
        useVerticalForm(font, "feng.vert", false);
        Font imported = f_->read(f_->exported(font));
        VERIFY_CONTAINS(f_->notices, "feng.vert");
        imported = f_->read(f_->exported(imported, "a.ufo"));
        QVERIFY(!shaped(f_->exported(imported), "丰", {"--direction=ttb"}).contains("vert"));
        useVerticalForm(imported, "feng.vert", true);
        VERIFY_CONTAINS(shaped(f_->exported(imported), "丰", {"--direction=ttb"}), "feng.vert");
    }

    void replacingAGlyphReplacesItsRuledVerticalForm()
    {
        Font font = importReal(ipaGothic, U"ー「");
        Font source =
            withLetters(newFont("New", font.info().unitsPerEm), U"ー「", font.info().unitsPerEm);
        addGlyph(source, "uni30FC.vert", {rect(0, 0, 77, 900)});
        VERIFY_CONTAINS(mergeFont(font, source, IfDrawn::Replace, progress_).summary(),
                        "the old one stays: 「");
        VERIFY_CONTAINS(shaped(f_->exported(font), "ー", {"--direction=ttb", "--show-extents"}),
                        ",77,-900>");
    }

    void anIntricateGlyphGoesUnhinted()
    {
        Font font = smallFont();
        std::vector<Point> zigzag;
        for (size_t i = 0; i <= mostHintedPoints; ++i) {
            const double angle =
                2 * std::numbers::pi * static_cast<double>(i) / (mostHintedPoints + 1);
            zigzag.push_back(rounded(Point{500, 380} + Vector{std::cos(angle), std::sin(angle)} *
                                                           (i % 2 == 0 ? 450 : 400)));
        }
        addGlyph(font, "ring", {polygon(zigzag)}, U'〇');
        Outline comb;
        for (size_t i = 0; i <= mostHintedStrokes; ++i)
            comb.push_back(
                rect(100.0 * static_cast<double>(i), 0, 100.0 * static_cast<double>(i) + 50, 800));
        addGlyph(font, "comb", comb, U'川');
        QCOMPARE(evaluateInFont(f_->exported(font), "[len(font['glyf'][g].program.getBytecode()) > "
                                                    "0 for g in ('ring', 'comb', 'feng')]"),
                 "[False, False, True]");
        VERIFY_CONTAINS(f_->notices, "without hints: 〇 ring, 川 comb");
    }

    void everyCommandTakesAGlyphThatOnlyASequenceReaches()
    {
        const QString project = f_->at("a.zigen");
        createProject(project, importReal(noto, U"、。，“葛"), IfExists::Refuse, progress_);
        for (const char* command :
             {"hints", "analyze", "check", "describe", "reuse", "info", "compose"}) {
            const Outcome outcome = runCli({command, project, "--json", "--text=、。，“葛"});
            QVERIFY2(outcome.status == 0, qPrintable(command + outcome.err));
        }
    }
};

ZIGEN_SUITE(SoundFontsTest)

} // namespace zigen::test

#include "sound_fonts_test.moc"
