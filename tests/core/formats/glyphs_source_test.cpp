#include "core/exchange/font_source.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class GlyphsSourceTest : public QObject {
    Q_OBJECT

    Family read(const QString& path)
    {
        const auto [family, notices] = readFamilySource(path, {}, {}, progress_);
        f_->notices = notices.join('\n');
        return family;
    }

    Family sample() { return read(f_->write("a.glyphs", glyphsSample())); }

    static Box inkOf(const Font& font, const QString& name)
    {
        return bounds(resolveOutline(font, named(font, name)));
    }

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init() { f_.emplace(); }

    void mastersInstancesAndGlyphsAreRead()
    {
        const Family family = sample();
        VERIFY_CONTAINS(f_->notices, "backup and colour layers, in A.");
        VERIFY_CONTAINS(f_->notices, "custom parameters: Mystery.");
        const DesignAxis axis = family.space().axes.at(0);
        QCOMPARE((std::array{axis.minimum, axis.usual, axis.maximum}),
                 (std::array{400.0, 400.0, 700.0}));
        QCOMPARE(family.space().instances.at(1).place, (AxisValues{{"wght", 500}}));
        QCOMPARE(inkOf(family.at({{"wght", 500}}), "A").max.x, 190);
        QCOMPARE(inkOf(family.at({{"wght", 700}}), "A").max.x, 200);
        const Font& font = family.base();
        QCOMPARE(font.info().names.at({NameId::Family, 0x804}), "样本");
        QCOMPARE(font.identity(named(font, "A")).note, "one\n二");
        QCOMPARE(font.identity(named(font, "A")).colour, "0,0.67,0.91,1");
        QCOMPARE(font.findByCodePoint(U'v'), named(font, "V"));
        QCOMPARE(font.findBySequence({U'一', 0xE0101}), named(font, "uni4E00.uv018"));
        QCOMPARE(inkOf(font, "A.alt"), (Box{{0, 0}, {700, 100}}));
        QCOMPARE(font.glyph(named(font, "A.alt"))->anchors,
                 (std::vector<Anchor>{{"top", {0, 300}}}));
    }

    void rulesShapeAsTheFileHasThem()
    {
        const Family family = sample();
        const QString path = f_->exported(family.base());
        QCOMPARE(shaped(path, "AAV"), "[A+600|A+560|V+500]");
        QCOMPARE(shaped(path, "A\u0301", {"--features=ss01"}), "[A.alt+600|acutecomb@-600,-200+0]");
        QCOMPARE(shaped(path, "VV", {"--direction=ttb", "--features=vkrn"}),
                 "[V@-250,-850+0,-875|V@-250,-850+0,-900]");
        QCOMPARE(evaluateInFont(path, "font['name'].getDebugName(256)"), "\"Other\" A");
        QCOMPARE(shaped(f_->exported(family.at({{"wght", 700}})), "AV"), "[A+620|V+500]");
    }

    void aSmartComponentIsAnElasticRadical()
    {
        Font font = sample().base();
        // At 1.5 of the length and 0.25 of the thickness: 40 + 0.25 × 80 + 1.5 × 0.25 × 80 high.
        QCOMPARE(inkOf(font, "uni4E00"), (Box{{100, 300}, {900, 390}}));
        const GlyphId part = named(font, "_part.bar");
        QCOMPARE(font.glyph(part)->forms.at(0).name, "long");
        font.edit(part, [](Glyph& glyph) { glyph.contours[0].points[0].at.x -= 30; });
        QCOMPARE(inkOf(font, "uni4E00").min.x, 70);
    }

    void cornersAndCapsKeepTheirInk()
    {
        const Font font = sample().base();
        const Outline expected{
            polygon({{140, 0}, {300, 0}, {300, 640}, {200, 640}, {200, 50}, {140, 50}})};
        COMPARE_NEAR(distanceBetween(resolveOutline(font, named(font, "V")), expected), 0, 0.01);
    }

    void aCornerJoinsSidesOfAnyAngleSmoothlyAndACapCanFit()
    {
        for (const int lean : {-200, 0, 150, 400}) {
            const QString text =
                QString(R"({.formatVersion = 3; fontMaster = ({id = m;}); glyphs = (
{glyphname = a; layers = ({layerId = m; hints = ({type = Corner; name = _corner.c; origin = (1,2);}, {type = Corner; name = _corner.c; origin = (0,0);});
    shapes = ({ref = empty;}, {closed = 1; nodes = ((900,0,l), (%1,800,l), (0,0,l));});});},
{glyphname = b; layers = ({layerId = m; hints = ({type = Cap; name = _cap.c; origin = (0,3); options = 8; scale = (1,3);});
    shapes = ({closed = 1; nodes = ((150,0,l), (150,600,l), (0,600,l), (0,0,l));});});},
{glyphname = empty; layers = ({layerId = m;});},
{glyphname = _corner.c; layers = ({layerId = m; shapes = ({closed = 0; nodes = ((0,200,l), (0,100,o), (100,0,o), (200,0,c));});});},
{glyphname = _cap.c; layers = ({layerId = m; shapes = ({closed = 0; nodes = ((0,20,l), (0,-40,l), (100,-40,l), (100,20,l));});});});})")
                    .arg(lean);
            const Font font = read(f_->write("c.glyphs", text.toUtf8())).base();
            VERIFY_CONTAINS(f_->notices, "corners that are on no contour, in a.");
            const GlyphPtr glyph = font.glyph(named(font, "a"));
            QCOMPARE(glyph->contours.at(0).size(), 6);
            for (const ContourPoint& point : glyph->contours[0].points) {
                if (point.at.y > 0)
                    COMPARE_NEAR(point.at.x, point.at.y * lean / 800, 1);
            }
            QCOMPARE(inkOf(font, "b"), (Box{{0, -60}, {150, 600}}));
        }
    }

    /// The smaller loop is an open corner. The other contour's crossing is meant.
    void version2IsReadAsFontmakeReadsIt()
    {
        const QString path =
            f_->write("old.glyphs",
                      R"({familyName = Old; unitsPerEm = 1000; versionMajor = 1; versionMinor = 0;
fontMaster = ({id = m; ascender = 800; descender = -200; capHeight = 700; xHeight = 500;});
features = ({name = liga; code = "sub A A by B;";});
kerning = {m = {"@MMK_L_a" = {"@MMK_R_b" = -35;};};};
glyphs = ({glyphname = A; unicode = 0041; rightKerningGroup = a; layers = ({layerId = m; width = 600;
    anchors = ({name = top; position = "{300, 700}";});
    paths = ({closed = 1; nodes = ("540 0 LINE", "500 -40 LINE", "500 300 LINE SMOOTH", "500 500 OFFCURVE", "300 700 OFFCURVE", "0 700 CURVE", "0 0 LINE");});});},
{glyphname = B; unicode = 0042; leftKerningGroup = b; layers = ({layerId = m; width = 650;
    components = ({name = A; transform = "{-1, 0, 0.2, 0.9, 560, 10}";});});},
{glyphname = gravecomb; unicode = 0300; layers = ({layerId = m; width = 200; anchors = ({name = _top; position = "{9, 500}";});
    paths = ({closed = 1; nodes = ("0 600 LINE", "90 700 LINE", "90 600 LINE", "0 700 LINE");});});});})");
        const Outcome built = runProgram(
            "fontmake", {"-g", path, "-o", "ttf", "--keep-overlaps", "--no-production-names",
                         "--master-dir", "{tmp}", "--output-path", f_->at("made.ttf")});
        QVERIFY2(built.status == 0, qPrintable(built.err));
        const Font font = read(path).base();
        QCOMPARE(shaped(f_->exported(font), "AB\u0300AA"),
                 shaped(f_->at("made.ttf"), "AB\u0300AA"));
        const Font made = f_->read(f_->at("made.ttf"));
        for (const char* name : {"A", "B", "gravecomb"})
            COMPARE_NEAR(distanceBetween(resolveOutline(font, named(font, name)),
                                         resolveOutline(made, named(made, name))),
                         0, 1.5);
        QCOMPARE(inkOf(font, "A"), (Box{{0, 0}, {500, 700}}));
    }

    void aPackageIsReadInItsOrderAndNothingOutsideIt()
    {
        f_->write("a.glyphspackage/fontinfo.plist",
                  "{.formatVersion = 3; fontMaster = ({id = m;});}");
        f_->write("a.glyphspackage/order.plist", "(b, a)");
        f_->write("a.glyphspackage/glyphs/a.glyph",
                  "{glyphname = a; unicode = 97; layers = ({layerId = m; width = 5;});}");
        f_->write("a.glyphspackage/glyphs/b.glyph", "{glyphname = b;}");
        const Font font = read(f_->at("a.glyphspackage")).base();
        QCOMPARE(font.glyphIds(),
                 (std::vector{named(font, "b"), font.findByCodePoint(U'a').value()}));
        QVERIFY(QFile::link(f_->write("secret", "{glyphname = secret;}"),
                            f_->at("a.glyphspackage/glyphs/c.glyph")));
        VERIFY_CONTAINS(failureOf([&] { read(f_->at("a.glyphspackage")); }), "leads outside");
    }

    void aDamagedFileSaysWhy()
    {
        const auto changed = [](const char* from, const char* to) {
            return glyphsSample().replace(from, to);
        };
        for (const auto& [bytes, cause] : std::vector<std::pair<QByteArray, QString>>{
                 {glyphsSample().left(40), "damaged at line 3"},
                 {QByteArray(100'000, '('), "damaged at line 1"},
                 {"", "damaged"},
                 {"{}", "masters"},
                 {changed("formatVersion = 3", "formatVersion = 9"), "version 9"},
                 {changed("(60,650,o)", "(60,nan,o)"), "acutecomb has a contour"},
                 {changed("unicode = 65", "unicode = 55296"), "not a Unicode character"},
                 {changed("{ref = A;", "{ref = A.alt;"), "A.alt"},
                 {changed("glyphname = V", "glyphname = A"), "used twice"},
                 {changed("Length = 150", "Length = 1e300"), "out of range"}})
            VERIFY_CONTAINS(failureOf([&, text = bytes] { read(f_->write("bad.glyphs", text)); }),
                            cause);
    }
};

ZIGEN_SUITE(GlyphsSourceTest)

} // namespace zigen::test

#include "glyphs_source_test.moc"
