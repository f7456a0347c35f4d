#include "core/base/files.h"
#include "core/formats/ufo/raised_contour.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/raster/freetype_face.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class UfoTest : public QObject {
    Q_OBJECT

    static Font richFont()
    {
        Font font = smallFont();
        FontInfo info = font.info();
        info.names[{NameId::Family, 0x0804}] = "小 <字> & \"根\"";
        info.created = 3'900'000'000;
        info.region = Region::Taiwan;
        info.hanFace = 900;
        info.descriptions[U'丰'] = "⿻三丨";
        info.characterLists["a/b"] = "三丰";
        font.setInfo(info);
        Contour spline{{{{0, 0}, PointKind::Quadratic},
                        {{301, 0.5}, PointKind::Quadratic},
                        {{150, 333}, PointKind::Quadratic}}};
        const GlyphId part = addGlyph(font, "氵.left/<1>", {spline, rect(400, 0, 460, 700)});
        font.edit(part, [](Glyph& glyph) {
            glyph.depicts = {"氵", Position::Left, RadicalRole::Bushou};
        });
        const GlyphId user = addGlyph(font, "con", {}, U'汁',
                                      {{part, {0.7, 0, 0, 1, 5, 0}, true},
                                       {font.findByName("stem").value(), {1, 0.1, 0, 1, 90, 0}}});
        font.edit(user, [](Glyph& glyph) {
            glyph.status = GlyphStatus::Draft;
            glyph.note = "a < b && \"c\"\n]]> 字";
            glyph.guides = {{{10, 20.5}, 45}};
            glyph.variationSequences = {{U'汁', 0xE0100}};
            glyph.strokeWidths.vertical = 60;
            glyph.backdrop = {"not a PNG", {{0, 0}, {10, 10}}};
            recordAsComposed(glyph, 0.5, {"One.", "Two."});
        });
        font.edit(addGlyph(font, "Con", {rect(0, 0, 500, 50)}, U'一'), [](Glyph& glyph) {
            glyph.hintOverrides = {{HintOverride::Kind::Nudge, Axis::Y, {1, 2}, {}, 1, 12}};
        });
        addGlyph(font, "Con.vert", {rect(0, 0, 50, 500)});
        return font;
    }

    void change(const QString& file, const QByteArray& from, const QByteArray& to)
    {
        const QByteArray before = readFile(f_->at(file));
        QVERIFY(before.contains(from));
        f_->write(file, QByteArray(before).replace(from, to));
    }

    std::optional<ExchangeFolder> f_;

private slots:
    void init() { f_.emplace(); }

    void everythingComesBack()
    {
        Font font = richFont();
        addGlyph(font, "open", {polygon({{0, 0}, {5, 5.25}}, false)});
        QCOMPARE(differenceBetween(f_->read(f_->exported(font, "a.ufo")), font), "");
        QCOMPARE(f_->notices, "");
    }

    void anyContourComesBackFromCubics()
    {
        Dice dice(4);
        for (int i = 0; i < 300; ++i) {
            Contour contour = dice.blob();
            for (ContourPoint& point : contour.points)
                point.at = Point() + rounded((point.at - Point()) * 16) * (1.0 / 16);
            std::ranges::rotate(contour.points,
                                contour.points.begin() + dice.below(contour.size()));
            const Contour cubic = raised(contour);
            QCOMPARE(patternOf(cubic), "");
            QVERIFY(distanceBetween({cubic}, {contour}) < 0.3);
            QCOMPARE(lowered(cubic, patternOf(contour)), contour);
        }
    }

    void itIsStableToTheByte()
    {
        for (const Font& font :
             {richFont(), importReal(droid, U"江河湖A。"), importReal(noto, U"永。AV")}) {
            const auto first = filesUnder(f_->exported(font, "a.ufo"));
            Font back = f_->read(f_->at("a.ufo"));
            QCOMPARE(filesUnder(f_->exported(back, "b.ufo")), first);
            QCOMPARE(filesUnder(f_->exported(font, "a.ufo")), first);
            QCOMPARE(readFile(f_->exported(back)), readFile(f_->exported(font, "first.ttf")));

            back.edit(back.glyphIds().back(), [](Glyph& glyph) { glyph.note = "changed"; });
            const auto second = filesUnder(f_->exported(back, "b.ufo"));
            QCOMPARE(
                std::ranges::count_if(
                    first.keys(), [&](const QString& file) { return first[file] != second[file]; }),
                1);
        }
    }

    void fontmakeBuildsIt()
    {
        for (const Font& font :
             {importReal(droid, U"江湖。"), importReal(noto, U"江湖。"), richFont()}) {
            const Outcome outcome =
                runProgram("fontmake", {"-u", f_->exported(font, "a.ufo"), "-o", "ttf",
                                        "--validate-ufo", "--output-path", f_->at("made.ttf")});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
            const FreeTypeFace face(readFile(f_->at("made.ttf")), 0, "made");
            for (const char32_t code : font.codePoints()) {
                QVERIFY(inkDifference(face.outline(face.glyphIndex(code)),
                                      resolveOutline(font, font.findByCodePoint(code).value()),
                                      font.info().emSquare()) < 0.01);
            }
        }
        VERIFY_CONTAINS(shaped(f_->at("made.ttf"), "一", {"--direction=ttb"}), "Con.vert");
    }

    void whatAnotherProgramEditsWins()
    {
        f_->exported(richFont(), "a.ufo");
        const QString resave = "import sys, ufoLib2; font = ufoLib2.Font.open(sys.argv[1], "
                               "lazy=False); %1; font.save()";
        QCOMPARE(runProgram("/usr/bin/python3", {"-c", resave.arg("pass"), f_->at("a.ufo")}).status,
                 0);
        QCOMPARE(differenceBetween(f_->read(f_->at("a.ufo")), richFont()), "");
        QCOMPARE(
            runProgram("/usr/bin/python3",
                       {"-c", resave.arg("font['con'].contours[0][0].x += 9"), f_->at("a.ufo")})
                .status,
            0);
        const Font font = f_->read(f_->at("a.ufo"));
        const GlyphPtr glyph = font.glyph(font.findByName("con").value());
        QCOMPARE(glyph->references.size(), 1U);
        QCOMPARE(glyph->contours.size(), 2U);
    }

    void oneFromUfoLib2IsRead()
    {
        const Font font = f_->readBuilt("ufo");
        for (const char* loss : {"layers", "U+0041 (A, twin)", "“gone” of V"})
            VERIFY_CONTAINS(f_->notices, loss);
        QCOMPARE(font.info().emSquare(), (Box{{0, -240}, {2000, 1760}}));
        const Glyph a = *font.glyph(font.findByCodePoint(U'A').value());
        QCOMPARE(a.references.at(0).transform, (Affine{2, 0, 0.5, 1, 30, 40}));
        QCOMPARE(a.guides, (std::vector<Guide>{{{70, 0}, 90}}));
        QCOMPARE(a.note, "<b>look</b>");
        QCOMPARE(patternOf(font.glyph(a.references[0].radical)->contours.at(0)), "ooccoqqo");
        QCOMPARE(shaped(f_->exported(font), "AVV"), "[A+1150|V+1220|V+1200]");
    }

    void exportLeavesWhatIsNotOurs()
    {
        Font font = f_->readBuilt("ufo");
        QVERIFY(QDir().rename(f_->at("source"), f_->at("a.ufo")));
        f_->write("a.ufo/.git/HEAD", "mine");
        const auto before = filesUnder(f_->at("a.ufo"));
        font.remove(font.findByName("twin").value());
        const auto after = filesUnder(f_->exported(font, "a.ufo"));
        for (const char* file : {".git/HEAD", "features.fea", "kerning.plist",
                                 "layercontents.plist", "glyphs.sketches/A_.glif"})
            QCOMPARE(after.value(file, "lost"), before[file]);
        QVERIFY(after["lib.plist"].contains("com.example.setting") &&
                !after.contains("glyphs/twin.glif"));

        f_->write("photos.ufo/a.jpg", "mine");
        VERIFY_CONTAINS(failureOf([&] { f_->exported(font, "photos.ufo"); }),
                        "something other than a UFO");
    }

    void oneFromFontForgeIsRead()
    {
        for (const RealFont& real : {droid, ipaGothic}) {
            const Font source = importReal(real, U"江湖永A");
            const Outcome outcome =
                runProgram("fontforge", {"-lang=ff", "-c", "Open($1); Generate($2)",
                                         f_->exported(source, "out.ttf", {}, {.hints = false}),
                                         f_->at(real.name + QString(".ufo"))});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
            const Font font = f_->read(f_->at(real.name + QString(".ufo")));
            for (const char32_t code : source.codePoints()) {
                const Outline outline = resolveOutline(font, font.findByCodePoint(code).value());
                QVERIFY(distanceBetween(
                            outline, resolveOutline(source, source.findByCodePoint(code).value())) <
                        1.5);
                QVERIFY(areaOf(outline) > 0);
            }
        }
    }

    void aStrangersUfoReachesNothingElse()
    {
        const QString ufo = f_->exported(smallFont(), "a.ufo");
        const QByteArray glif = readFile(f_->at("a.ufo/glyphs/stem.glif"));
        f_->write("outside.glif", glif);
        const auto failure = [&] { return failureOf([&] { f_->read(ufo); }); };
        change("a.ufo/glyphs/stem.glif", "<glyph ", "<!DOCTYPE glyph [<!ENTITY a \"aa\">]><glyph ");
        VERIFY_CONTAINS(failure(), "entities");
        QVERIFY(QFile::remove(f_->at("a.ufo/glyphs/stem.glif")) &&
                QFile::link(f_->at("outside.glif"), f_->at("a.ufo/glyphs/stem.glif")));
        VERIFY_CONTAINS(failure(), "outside the UFO");
        change("a.ufo/glyphs/contents.plist", "stem.glif", "../../outside.glif");
        VERIFY_CONTAINS(failure(), "outside the UFO");
    }
};

ZIGEN_SUITE(UfoTest)

} // namespace zigen::test

#include "ufo_test.moc"
