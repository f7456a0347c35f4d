#include "core/base/unicode.h"
#include "core/proof/shaped_text.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

/// HarfBuzz must set text in the exported font as it does in the source.
class LayoutTest : public QObject {
    Q_OBJECT

    const QStringList ttb_{"--direction=ttb"};

    void compareShaping(const QString& ours, const QString& theirs, const QStringList& texts)
    {
        for (const QString& text : texts) {
            for (const char* option : {"--direction=ltr", "--direction=ttb", "--language=ja",
                                       "--features=ss01,salt=2"}) {
                const QStringList options{option, "--features=vpal"};
                QCOMPARE(shaped(ours, text,
                                QString(option).contains("ttb") ? options : options.first(1)),
                         shaped(theirs, text,
                                QString(option).contains("ttb") ? options : options.first(1)));
            }
        }
    }

    static void remove(Font& font, const QStringList& names)
    {
        for (const QString& name : names)
            font.remove(font.findByName(name).value());
    }

    std::optional<ExchangeFolder> f_;
    const QStringList texts_{"AVAWAffiVifiA\u0301", "骨、。骨\U000E0100骨\U000E0101"};

private slots:
    void init() { f_.emplace(); }

    void everyRuleComesOutAgain()
    {
        const Font font = f_->readBuilt("layout");
        QCOMPARE(f_->notices, "");
        const QString out = f_->exported(font);
        compareShaping(out, f_->at("source"), texts_);
        VERIFY_CONTAINS(shaped(out, "、。", ttb_), QRegularExpression("commaV.*stopV"));
        QCOMPARE(
            evaluateInFont(
                out,
                "font['BASE'].table.HorizAxis.BaseScriptList.BaseScriptRecord[0].BaseScript."
                "BaseValues.BaseCoord[0].Coordinate, "
                "font['GDEF'].table.GlyphClassDef.classDefs['acute'], font['OS/2'].usMaxContext"),
            "-120 3 3");
    }

    void rulesHoldWhenGlyphsComeAndGo()
    {
        Font font = f_->readBuilt("layout");
        remove(font, {"commaV", "ffi", "V.alt", "A.two", "i.alt"});
        addGlyph(font, "new", {rect(0, 0, 50, 50)}, U'新',
                 {{font.findByName("stopV").value(), {}}});
        font.edit(font.findByName("stop").value(), [](Glyph& glyph) { glyph.name = "renamed"; });
        const QString out = f_->exported(font);
        compareShaping(out, f_->at("source"), {"骨骨\U000E0101"});
        const QStringList names{"--no-positions"};
        QCOMPARE(shaped(out, "AVfiA\u0301"), shaped(f_->at("source"), "AVfiA\u0301"));
        QCOMPARE(shaped(out, "、。新", ttb_ + names), "[comma|stopV|new]");
        QCOMPARE(shaped(out, "ffiViAW", names + QStringList{"--features=ss01"}), "[f|fi|V|i|A|W]");
        QCOMPARE(shaped(out, "A", names + QStringList{"--features=salt"}), "[A.one]");
    }

    void eachLookupKeepsItsOwnMarkSet()
    {
        const Font font = f_->readBuilt("marks");
        const QString source = f_->at("source");
        QCOMPARE(shaped(source, "f\u0302i", {"--no-positions"}), "[fi|hat]");
        QCOMPARE(shaped(source, "f\u0301i", {"--no-positions"}), "[f|acute|i]");
        const QStringList texts{"f\u0301i", "f\u0302i", "V\u0301V", "V\u0302V"};
        compareShaping(f_->exported(font), source, texts + QStringList{"A\u0303W", "A\u0301W"});
        // The first set goes, so the others may be numbered anew.
        compareShaping(f_->exported(font, "part.ttf", U"fiV\u0301\u0302"), source, texts);
    }

    void anyGlyphsMayGo()
    {
        const Font whole = f_->readBuilt("layout");
        Dice dice(3);
        for (int round = 0; round < 12; ++round) {
            Font font = whole;
            QStringList gone;
            for (const GlyphId id : whole.glyphIds()) {
                if (dice.below(4) == 0) {
                    gone << whole.identity(id).name;
                    font.remove(id);
                }
            }
            const QString out = f_->exported(font);
            QVERIFY2(!f_->notices.contains("Left out"), qPrintable(f_->notices));
            for (const char* text : {"AV", "fi", "Vi", "。"}) {
                const QString before =
                    shaped(f_->at("source"), text, round % 2 == 0 ? ttb_ : QStringList());
                const bool isWhole =
                    std::ranges::all_of(
                        QString(text).toUcs4(),
                        [&](char32_t c) { return font.findByCodePoint(c).has_value(); }) &&
                    std::ranges::none_of(
                        gone, [&](const QString& name) { return before.contains(name); });
                if (isWhole)
                    QCOMPARE(shaped(out, text, round % 2 == 0 ? ttb_ : QStringList()), before);
            }
        }
    }

    void aNewGlyphNeverInheritsRules()
    {
        Font font = f_->readBuilt("layout");
        remove(font, {"wu", "bone", "stopV"});
        Progress progress;
        createProject(f_->at("a.zigen"), font, IfExists::Refuse, progress);
        font = readProject(f_->at("a.zigen"));
        addGlyph(font, "new", {rect(0, 0, 50, 50)});
        VERIFY_CONTAINS(shaped(f_->exported(font), "。", ttb_), "[stop@");
    }

    void aSubsetKeepsItsRulesAndNoOtherCharacters()
    {
        const QString out = f_->exported(f_->readBuilt("layout"), "out.ttf", U"AV。骨");
        compareShaping(out, f_->at("source"), {"AVA", "骨。骨\U000E0101"});
        QCOMPARE(inspectFont(out)["characters"].toInt(), 4);
        const Font part = f_->read(f_->at("source"), {0, CharacterSet{U'。', U'A'}});
        VERIFY_CONTAINS(f_->notices, "optional forms");
        QCOMPARE(shaped(f_->exported(part), "。", ttb_), shaped(f_->at("source"), "。", ttb_));
    }

    void realFontsKeepTheirVerticalText()
    {
        for (const RealFont& real : {noto, ipaGothic}) {
            const QString out = f_->exported(importReal(real, U"「永、。ー」AVTo"));
            for (const auto& [text, option] :
                 {std::pair("「永、。ー」", "--direction=ttb"), {"AVTo", "--direction=ltr"}}) {
                const QRegularExpression name(R"([^\[|@+]+(?=[@+]))");
                QCOMPARE(
                    shaped(out, text, {option}).remove(name),
                    shaped(real.path, text, {option, "--face-index=" + QString::number(real.face)})
                        .remove(name));
            }
            QVERIFY(shaped(out, "。", {"--no-positions"}) !=
                    shaped(out, "。", {"--no-positions", "--direction=ttb"}));
        }
    }

    void oldKerningIsRenumberedAndTheRestListed()
    {
        Font font = f_->readBuilt("kern");
        VERIFY_CONTAINS(f_->notices, "JSTF");
        remove(font, {"T"});
        QCOMPARE(evaluateInFont(f_->exported(font), "font['kern'].kernTables[0].kernTable"),
                 "{('A', 'V'): -80, ('W', 'A'): -44}");
    }

    void aNameMakesAVerticalForm()
    {
        for (Font font : {smallFont(), f_->readBuilt("layout")}) {
            addGlyph(font, "bracket", {rect(0, 0, 50, 500)}, U'「');
            const GlyphId form = addGlyph(font, "「.vert", {rect(0, 0, 500, 50)});
            QCOMPARE(shaped(f_->exported(font, "out.ttf", U"「"), "「",
                            {"--direction=ttb", "--no-positions"}),
                     "[uni300C.vert]");
            QCOMPARE(shaped(f_->exported(font), "「", {"--no-positions"}), "[bracket]");
            const auto lines = setProof(font, "「", {TextDirection::Vertical, {16}, {}});
            QCOMPARE(lines.at(0).glyphs.at(0).id, form);
        }
        compareShaping(f_->at("out.ttf"), f_->at("source"), texts_);
    }

    void aDamagedTableIsListed()
    {
        Font font = f_->readBuilt("layout");
        FontInfo info = font.info();
        info.layout.tables["BASE"].truncate(9);
        font.setInfo(info);
        f_->exported(font);
        VERIFY_CONTAINS(f_->notices, "Left out: the table “BASE”");
    }
};

ZIGEN_SUITE(LayoutTest)

} // namespace zigen::test

#include "layout_test.moc"
