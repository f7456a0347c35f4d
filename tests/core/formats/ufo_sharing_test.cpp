#include "core/base/files.h"
#include "core/formats/features/feature_file.h"
#include "core/model/kerning.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include <QDir>

namespace zigen::test {

class UfoSharingTest : public QObject {
    Q_OBJECT

    /// Runs Python on a UFO as ufoLib2 opens it, which is `font`.
    static QString inUfoLib(const QString& path, const QString& code)
    {
        return runPython({"-c",
                          "import sys, ufoLib2\nfont = ufoLib2.Font.open(sys.argv[1], lazy=False, "
                          "validate=True)\n" +
                              code,
                          path})
            .trimmed();
    }

    /// The files that differ from those that the other program wrote.
    QStringList changedBy(const Font& font)
    {
        const auto after = filesUnder(f_->exported(font, "team.ufo"));
        QStringList files = written_.keys() + after.keys();
        files.removeDuplicates();
        files.removeIf([&](const QString& file) {
            return after.value(file, "none") == written_.value(file, "gone");
        });
        files.sort();
        return files;
    }

    QString zipOf(const QString& code)
    {
        runPython({"-c",
                   "import sys, zipfile\nwith zipfile.ZipFile(sys.argv[1], 'w', "
                   "zipfile.ZIP_DEFLATED) as z: " +
                       code,
                   f_->at("bad.ufoz")});
        return f_->at("bad.ufoz");
    }

    std::optional<ExchangeFolder> f_;
    QMap<QString, QByteArray> made_;
    QMap<QString, QByteArray> written_;
    Font font_;

private slots:
    void initTestCase()
    {
        const ExchangeFolder folder;
        runPython({"-c", R"(import sys, ufoLib2
font = ufoLib2.Font()
font.info.familyName, font.info.unitsPerEm, font.info.note = "Team", 1000, "a note"
font.info.guidelines = [{"x": 5, "name": "left"}]
font.lib["com.example.font"] = {"deep": [1, 2.5, b"bytes"]}
font.data["com.example/a.bin"] = b"data"
for name, code in [("A", 65), ("V", 86), ("A.vert", None)]:
    for layer in [font.layers.defaultLayer, font.layers.get("sketch") or font.newLayer("sketch")]:
        glyph = layer.newGlyph(name)
        glyph.width, glyph.unicode = 600, code
        pen = glyph.getPointPen()
        pen.beginPath(identifier="outer")
        for x, y in [(0, 0), (500, 0), (0, 700)]:
            pen.addPoint((x, y), "line", name="tip" if y else None)
        pen.endPath()
font["A"].appendAnchor({"x": 1, "y": 2, "name": "top", "color": "1,0,0,1"})
font["A"].appendGuideline({"x": 3, "y": 4, "angle": 30, "name": "slope"})
font["A"].lib["com.example.glyph"] = "mine"
font["A"].markColor = "0.1,0.2,0.3,1"
font.groups["public.kern1.a"], font.groups["other"] = ["A"], ["V", "elsewhere"]
font.kerning["public.kern1.a", "V"] = -50
font.features.text = "feature ss01 { sub A by V; } ss01;"
font.save(sys.argv[1]))",
                   folder.at("team.ufo")});
        made_ = filesUnder(folder.at("team.ufo"));
    }

    void init()
    {
        f_.emplace();
        written_ = made_;
        for (const auto& [file, bytes] : written_.asKeyValueRange())
            f_->write("team.ufo/" + file, bytes);
        font_ = f_->read(QDir().relativeFilePath(f_->at("team.ufo")));
    }

    void afterOneEditTheDifferenceIsThatGlyph()
    {
        QCOMPARE(changedBy(font_), QStringList());
        font_.edit(named(font_, "A"), [](Glyph& glyph) { glyph.contours[0].points[1].at.x = 510; });
        QCOMPARE(changedBy(font_), QStringList{"glyphs/A_.glif"});
        f_->write("team.ufo/glyphs/A_.glif",
                  readFile(f_->at("team.ufo/glyphs/A_.glif")).replace("510", "500"));
        f_->write("before.glif", written_["glyphs/A_.glif"]);
        QCOMPARE(
            inUfoLib(
                f_->at("team.ufo"),
                "from fontTools.ufoLib.glifLib import readGlyphFromString as read\n"
                "old = ufoLib2.objects.Glyph('A')\n"
                "read(open(sys.argv[1] + '/../before.glif', 'rb').read(), old, old.getPointPen())\n"
                "print(old == font['A'])"),
            "True");
    }

    void aDrawingThatTheFolderDoesNotListStays()
    {
        const QString stray = "glyphs/stray.glif";
        f_->write("team.ufo/" + stray, written_[stray] = written_["glyphs/V_.glif"]);
        QCOMPARE(changedBy(font_), QStringList());
        QVERIFY(QFile::exists(f_->at("team.ufo/" + stray)));
    }

    void aClockwiseUfoStaysSo()
    {
        inUfoLib(f_->at("team.ufo"), "for glyph in font: glyph[0].points.reverse()\nfont.save()");
        written_ = filesUnder(f_->at("team.ufo"));
        Font font = f_->read(f_->at("team.ufo"));
        font.edit(named(font, "V"),
                  [](Glyph& glyph) { glyph.contours.push_back(rect(0, 0, 50, 90)); });
        QCOMPARE(changedBy(font), QStringList{"glyphs/V_.glif"});
        addGlyph(font, "new", {rect(0, 0, 9, 9)}, 0,
                 {{named(font, "V"), Affine::scaling(0.8, 1), true}});
        const Font again = f_->read(f_->exported(font, "team.ufo"));
        for (const char* name : {"A", "V", "new"})
            QCOMPARE(resolveOutline(again, named(again, name)),
                     resolveOutline(font, named(font, name)));
        QCOMPARE(
            inUfoLib(f_->at("team.ufo"),
                     "from fontTools.pens.areaPen import AreaPen\n"
                     "def area(contour): pen = AreaPen(); contour.draw(pen); return pen.value\n"
                     "print({area(contour) < 0 for glyph in font for contour in glyph})"),
            "{True}");
    }

    void editedRulesAreWrittenUnlessTheFolderHasItsOwn()
    {
        setKerning(font_, TextDirection::Horizontal, {{named(font_, "V")}, {named(font_, "A")}},
                   -5);
        QCOMPARE(changedBy(font_), (QStringList{"kerning.plist", "lib.plist"}));
        setFeatures(font_, "feature ss02 { sub V by A; } ss02;");
        f_->exported(font_, "team.ufo");
        QCOMPARE(
            inUfoLib(f_->at("team.ufo"), "print(font.kerning['V', 'A'], font.features.text[:12])"),
            "-5 feature ss02");
        f_->write("team.ufo/features.fea", "# theirs\n");
        QVERIFY(readFile(f_->exported(font_, "team.ufo") + "/features.fea").startsWith("# theirs"));
        VERIFY_CONTAINS(f_->notices, "“features.fea” was edited in the folder");
    }

    void aNewUfoHasAllThatTheOldOneHad()
    {
        font_.edit(named(font_, "V"), [](Glyph& glyph) { glyph.name = "Vee"; });
        for (const char* name : {"new.ufo", "new.ufoz"})
            QCOMPARE(
                inUfoLib(f_->exported(font_, name), R"(a = font["A"]
print(font.info.note, font.info.guidelines[0].name, font.lib["com.example.font"], font.data["com.example/a.bin"], a.anchors[0].color,
      a.guidelines[0].name, a.lib["com.example.glyph"], a.markColor, a[0].identifier, a[0][2].name, sorted(font.layers["sketch"].keys()),
      font.groups["other"], dict(font.kerning)))"),
                "a note left {'deep': [1, 2.5, b'bytes']} b'data' 1,0,0,1 slope mine 0.1,0.2,0.3,1 "
                "outer tip "
                "['A', 'A.vert', 'Vee'] ['Vee', 'elsewhere'] {('public.kern1.a', 'Vee'): -50}");
    }

    void aZippedUfoIsReadAndIsTheSameEachTime()
    {
        inUfoLib(f_->at("team.ufo"), "font.save(sys.argv[1] + 'z', structure='zip')");
        const Font font = f_->read(f_->at("team.ufoz"));
        QCOMPARE(shaped(f_->exported(font), "AV"), "[A+550|V+600]");
        const QByteArray first = readFile(f_->exported(font, "out.ufoz"));
        QVERIFY(QFile::remove(f_->at("out.ufoz")));
        QCOMPARE(readFile(f_->exported(font, "out.ufoz")), first);
    }

    void aHostileArchiveIsRefused()
    {
        const auto refusal = [&](const QString& path) {
            return failureOf([&] { f_->read(path); });
        };
        VERIFY_CONTAINS(refusal(zipOf("z.writestr('a.ufo/../../escaped', 'x')")), "leads outside");
        VERIFY_CONTAINS(refusal(zipOf("z.writestr('a.ufo/big', bytes(30_000_000))")),
                        "too many bytes");
        VERIFY_CONTAINS(refusal(zipOf("z.writestr('notes.txt', 'x')")), "must hold one UFO");
        VERIFY_CONTAINS(refusal(zipOf("z.writestr('a.ufo/metainfo.plist', 'x')")),
                        "bad.ufoz/metainfo.plist");
        f_->write("cut.ufoz", readFile(f_->exported(font_, "cut.ufoz")).chopped(99));
        VERIFY_CONTAINS(refusal(f_->at("cut.ufoz")), "damaged");
        VERIFY_CONTAINS(failureOf([&] { f_->exported(font_, "cut.ufoz"); }), "damaged");
    }
};

ZIGEN_SUITE(UfoSharingTest)

} // namespace zigen::test

#include "ufo_sharing_test.moc"
