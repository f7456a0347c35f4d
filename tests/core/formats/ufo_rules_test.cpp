// UFOs as other programs write them, and what fontmake builds of them after an export.

#include "core/base/files.h"
#include "core/formats/ufo/plist.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace zigen::test {

class UfoRulesTest : public QObject {
    Q_OBJECT

    void put(const QString& file, const QVariant& value)
    {
        f_->write("in.ufo/" + file, plistFile(value));
    }

    /// Each glyph has its name and the elements before its outline.
    void writeUfo(const QMap<QString, QByteArray>& glyphs, int version = 3)
    {
        put("metainfo.plist", QVariantMap{{"creator", "test"}, {"formatVersion", version}});
        put("fontinfo.plist",
            QVariantMap{{"familyName", "Case"}, {"styleName", "Regular"}, {"unitsPerEm", 1000}});
        QVariantMap contents;
        for (const auto& [name, elements] : glyphs.asKeyValueRange()) {
            const QString file = QString("g%1.glif").arg(contents.size());
            contents[name] = file;
            f_->write("in.ufo/glyphs/" + file,
                      "<glyph name='" + name.toUtf8() + "' format='2'>" +
                          (elements.contains("advance") ? "" : "<advance width='600'/>") +
                          elements +
                          "<outline><contour><point x='0' y='0' type='line'/><point x='90' y='0' "
                          "type='line'/>"
                          "<point x='0' y='90' type='line'/></contour></outline></glyph>");
        }
        put("glyphs/contents.plist", contents);
    }

    void writeLetters(const std::u32string& letters, int version = 3)
    {
        QMap<QString, QByteArray> glyphs;
        for (const char32_t code : letters)
            glyphs[QString::fromUcs4(&code, 1)] =
                "<unicode hex='" + QByteArray::number(code, 16).rightJustified(4, '0') + "'/>";
        writeUfo(glyphs, version);
    }

    Font read() { return f_->read(f_->at("in.ufo")); }

    QString shapedByFontmake(const QString& ufo, const QString& text)
    {
        const Outcome built =
            runProgram("fontmake", {"-u", ufo, "-o", "ttf", "--no-production-names",
                                    "--keep-overlaps", "--output-path", f_->at("made.ttf")});
        return built.status == 0 ? shaped(f_->at("made.ttf"), text) : built.err.right(200);
    }

    static void rename(Font& font, const QString& from, const QString& to)
    {
        font.edit(font.findByName(from).value(), [&](Glyph& glyph) { glyph.name = to; });
    }

    std::optional<ExchangeFolder> f_;

private slots:
    void init() { f_.emplace(); }

    void version2GroupsBecomeKerningGroups()
    {
        writeLetters(U"AVW", 2);
        put("groups.plist",
            QVariantMap{{"@MMK_L_A", QStringList{"A"}}, {"vees", QStringList{"V", "W"}}});
        put("kerning.plist", QVariantMap{{"@MMK_L_A", QVariantMap{{"vees", -80}}},
                                         {"vees", QVariantMap{{"A", -30}}}});
        const Font font = read();
        for (const char* target : {"out.ufo", "in.ufo", "in.ufo"})
            QCOMPARE(shapedByFontmake(f_->exported(font, target), "AWA"), "[A+520|W+570|A+600]");
    }

    void rulesFollowRenamingAndSubsets()
    {
        writeLetters(U"ABCabc一二");
        put("groups.plist", QVariantMap{{"public.kern1.han", QStringList{"一", "二"}}});
        put("kerning.plist",
            QVariantMap{{"public.kern1.han", QVariantMap{{"二", -100}, {"C", -10}}}});
        f_->write(
            "in.ufo/features.fea",
            "@small = [a-c]; # sub a by b;\n@large = [A B\n C];\nlookup a { sub B by C; } a;\n"
            "feature ccmp { sub @small by @large; } ccmp;\nfeature liga { sub C' lookup a C; sub A "
            "B by b; } liga;\n");
        Font font = read();
        rename(font, "A", "B.was");
        rename(font, "B", "A");
        const QString whole = "[uni4E00+500|uni4E8C+590|C+600|b+600]";
        QCOMPARE(shapedByFontmake(f_->exported(font, "in.ufo"), "一二cab"), whole);
        QCOMPARE(shapedByFontmake(f_->exported(font, "in.ufo", U"ACac一"), "一ca"),
                 "[uni4E00+590|C+600|B.was+600]");
        QCOMPARE(shapedByFontmake(f_->exported(font, "in.ufo"), "一二cab"), whole);
    }

    void rulesThatWereEditedInTheFolderStayAndFollowToo()
    {
        writeLetters(U"AVW");
        Font font = read();
        rename(font, "A", "first");
        f_->exported(font, "in.ufo");
        put("kerning.plist", QVariantMap{{"first", QVariantMap{{"V", -50}, {"W", -60}}}});
        rename(font, "first", "second");
        f_->exported(font, "in.ufo", U"AV");
        QCOMPARE(shapedByFontmake(f_->exported(font, "in.ufo"), "AVAW"),
                 "[second+550|V+600|second+540|W+600]");
    }

    void importedTablesSurviveKerning()
    {
        f_->exported(f_->readBuilt("layout"), "in.ufo");
        put("kerning.plist", QVariantMap{{"A", QVariantMap{{"W", -5}}}});
        const Font font = read();
        QVERIFY(font.info().layout.tables.contains("GSUB"));
        f_->exported(font, "in.ufo");
        QCOMPARE(read().info().layout, font.info().layout);
    }

    void whatAUfoSaysOfItsGlyphsIsKept()
    {
        writeUfo(
            {{"one",
              "<advance width='1000' height='900'/><unicode hex='4E00'/><unicode hex='2F00'/>"},
             {"two", "<advance width='1000' height='900'/><unicode hex='4E8C'/>"},
             {"mark", "<advance width='0'/><unicode hex='3099'/>"}});
        const QVariantMap sequences{
            {"E0100", QVariantMap{{"4E00", "one"}, {"845B", "inTheSister"}}}};
        put("lib.plist", QVariantMap{{"public.skipExportGlyphs", QStringList{"two"}},
                                     {"public.unicodeVariationSequences", sequences}});
        const Font font = read();
        QCOMPARE(
            evaluateInFont(
                f_->exported(font),
                "0x4E8C in font.getBestCmap(), font['vmtx']['one'][0], font['vmtx']['mark'][0]"),
            "False 900 0");
        for (const char* target : {"in.ufo", "out.ufo"}) {
            const QString ufo = f_->exported(font, target);
            const QVariantMap lib = parsePlist(readFile(ufo + "/lib.plist"), {}).toMap();
            QCOMPARE(lib["public.unicodeVariationSequences"].toMap(), sequences);
            QCOMPARE(lib["public.skipExportGlyphs"].toStringList(), QStringList{"two"});
            const QVariantMap files =
                parsePlist(readFile(ufo + "/glyphs/contents.plist"), {}).toMap();
            const QByteArray glif = readFile(ufo + "/glyphs/" + files["one"].toString());
            QVERIFY(glif.indexOf("4E00") < glif.indexOf("2F00"));
        }
    }
};

ZIGEN_SUITE(UfoRulesTest)

} // namespace zigen::test

#include "ufo_rules_test.moc"
