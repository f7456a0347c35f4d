#include "core/base/files.h"
#include "core/family/family_edits.h"
#include "core/formats/features/feature_file.h"
#include "core/model/kerning.h"
#include "core/store/project_file.h"
#include "core/typesetting/spacing.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class FeaturesTest : public QObject {
    Q_OBJECT

    static constexpr auto across = TextDirection::Horizontal;

    void rename(const QString& from, const QString& to)
    {
        font_.edit(named(font_, from), [&](Glyph& glyph) { glyph.name = to; });
    }

    KernSide side(const QString& name) const { return {named(font_, name)}; }

    Font font_;
    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init()
    {
        f_.emplace();
        font_ = letterFont();
    }

    void featuresKerningAndAnchorsAreCompiledTogether()
    {
        setFeatures(font_,
                    "feature liga { sub f f by f_f; } liga;\n"
                    "feature ss01 { featureNames { name \"Round\"; }; sub A by A.alt; } ss01;");
        setKerning(font_, across, {side("A"), side("V")}, -70);
        setKerning(font_, TextDirection::Vertical, {side("V"), side("W")}, -30);
        const QString path = f_->exported(font_);
        QCOMPARE(shaped(path, "A\u0301\u0301V"), "[A+530|acute@-180,200+0|acute@-170,390+0|V+600]");
        QCOMPARE(shaped(path, "ff\u0301A", {"--features=ss01"}),
                 "[f_f+1100|acute@-200,230+0|A.alt+650]");
        QCOMPARE(shaped(path, "VW", {"--direction=ttb", "--features=vkrn"}),
                 "[V@-300,-880+0,-970|W@-300,-880+0,-1000]");
        QCOMPARE(evaluateInFont(
                     path, "font['name'].getDebugName(256), font['OS/2'].usMaxContext, "
                           "font['GDEF'].table.LigCaretList.LigGlyph[0].CaretValue[0].Coordinate"),
                 "Round 2 550");
    }

    void lettersJoinAtTheirAnchorsInEitherDirection()
    {
        const auto join = [&](const QString& name, Point entry, Point exit) {
            font_.edit(named(font_, name), [&](Glyph& glyph) {
                glyph.anchors = {{"entry", entry}, {"exit", exit}};
            });
        };
        font_.edit(named(font_, "V"), [](Glyph& glyph) { glyph.codePoints = {0x628}; });
        setFeatures(font_, "feature ss01 { sub A by A.alt; } ss01;");
        join("A", {20, 100}, {560, 130});
        join("A.alt", {0, 0}, {500, 70});
        join("V", {580, 10}, {30, 50});
        const QString path = f_->exported(font_);
        QCOMPARE(shaped(path, "AAW"), "[A+560|A@-20,30+580|W+600]");
        QCOMPARE(shaped(path, "AA", {"--features=ss01"}), "[A.alt+500|A.alt@0,70+650]");
        QCOMPARE(shaped(path, "\u0628\u0628"), "[V+580|V@-30,-40+570]");
    }

    /// The line that the editor shows, and the font that fontmake builds of a UFO, are the font's.
    void anyKerningShapesAsItIsShownAndAsFontmakeHasIt()
    {
        Dice dice(5);
        const QStringList letters{"A", "V", "W", "f"};
        for (const PairSide each : {PairSide::First, PairSide::Second}) {
            for (const QString& letter : letters)
                setKerningGroup(font_, across, each, named(font_, letter),
                                QStringList{"", "x", "x", "y"}[dice.below(4)]);
        }
        const KerningIndex index(font_.info().rules, across);
        const auto anySide = [&](PairSide each) {
            const KernSide glyph = side(letters[dice.below(4)]);
            const QString group = index.groupOf(glyph.glyph, each);
            return group.isEmpty() || dice.below(2) == 0 ? glyph : KernSide{{}, group};
        };
        for (int i = 0; i < 9; ++i)
            setKerning(font_, across, {anySide(PairSide::First), anySide(PairSide::Second)},
                       10 * dice.below(9) - 40);
        const QString text = "AAVAWAfVVWVfWWffA";
        QStringList shown;
        const std::vector<SpacedGlyph> line = spacedLine(font_, glyphsOfLine(font_, text), across);
        for (size_t i = 0; i < line.size(); ++i)
            shown << font_.identity(line[i].id).name + '+' +
                         QString::number(600 + (i + 1 < line.size() ? line[i + 1].kerning : 0));
        const QString ours = shaped(f_->exported(font_), text);
        QCOMPARE(ours, '[' + shown.join('|') + ']');
        QVERIFY(ours.count("+600") < 12);
        const Outcome built =
            runProgram("fontmake", {"-u", f_->exported(font_, "a.ufo"), "-o", "ttf",
                                    "--keep-overlaps", "--output-path", f_->at("made.ttf")});
        QVERIFY2(built.status == 0, qPrintable(built.err));
        QCOMPARE(shaped(f_->at("made.ttf"), text + "\u0301\u0301"),
                 shaped(f_->at("out.ttf"), text + "\u0301\u0301"));
    }

    void rulesFollowRenamingDeletingAndSubsets()
    {
        setFeatures(font_, "feature ss01 {\nsub [A V] by [A.alt W];\nsub f by f_f;\n} ss01;\n");
        setKerning(font_, across, {side("W"), side("f")}, -10);
        rename("A.alt", "另");
        rename("f_f", "A.alt");
        VERIFY_CONTAINS(featureText(font_), "by [另 W];\nsub f by A.alt;");
        QCOMPARE(shaped(f_->exported(font_), "AVf", {"--features=ss01"}),
                 "[uni53E6+650|W+600|A.alt+1100]");
        QCOMPARE(shaped(f_->exported(font_, "out.ttf", U"V"), "VA", {"--features=ss01"}),
                 "[W+600|.notdef+1000]");
        removeGlyphs(font_, {named(font_, "W")});
        QCOMPARE(shaped(f_->exported(font_), "AV", {"--features=ss01"}), "[uni53E6+650|V+600]");
    }

    void aNewGlyphNeverInheritsTheRulesOfADeletedOne()
    {
        setKerning(font_, across, {side("A"), side("dot")}, -10);
        font_.remove(named(font_, "dot"));
        createProject(f_->at("a.zigen"), font_, IfExists::Refuse, progress_);
        Font font = readProject(f_->at("a.zigen"));
        const GlyphId added = addCharacter(font, U'B');
        QCOMPARE(KerningIndex(font.info().rules, across).amountOf({side("A"), {added}}), 0);
    }

    void aFaultNamesItsLineAndLeavesTheOldFont_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("syntax") << "sub A by;"
                                << "Line 3";
        QTest::newRow("unknown glyph") << "sub A by 无;"
                                       << "Line 3 of the features: The font has no glyph “无”";
        QTest::newRow("conflict") << "sub V by f;"
                                  << "Line 3";
        QTest::newRow("include") << "include(/etc/hostname);"
                                 << "Line 3 of the features: “/etc/hostname” is not in";
    }

    void aFaultNamesItsLineAndLeavesTheOldFont()
    {
        QFETCH(QString, line);
        QFETCH(QString, cause);
        f_->write("out.ttf", "the last good font");
        setFeatures(font_, "feature ss01 {\nsub V by W;\n" + line + "\n} ss01;");
        VERIFY_CONTAINS(failureOf([&] { f_->exported(font_); }), cause);
        QCOMPARE(readFile(f_->at("out.ttf")), "the last good font");
    }

    void whatCannotBeCompiledCostsOnlyItselfAndNoBetterFont()
    {
        setKerning(font_, across, {side("A"), side("V")}, -70);
        setFeatures(font_, "feature ss01 { sub A by A.alt; } ss01;");
        const QByteArray good = readFile(f_->exported(font_, "good.ttf"));
        qputenv("ZIGEN_PYTHON", "/nonexistent/python");
        const QString refusal = failureOf([&] { f_->exported(font_, "good.ttf"); });
        const QString plain = f_->exported(font_, "plain.ttf");
        qunsetenv("ZIGEN_PYTHON");
        VERIFY_CONTAINS(refusal, "python3-fonttools");
        VERIFY_CONTAINS(f_->notices, "python3-fonttools");
        QCOMPARE(shaped(plain, "AV"), "[A+600|V+600]");

        f_->exported(font_, "a.ufo");
        f_->write("a.ufo/features.fea", "feature ss01 {\n sub A by;\n} ss01;");
        const Font imported = f_->read(f_->at("a.ufo"));
        QCOMPARE(shaped(f_->exported(imported), "AV"), "[A+530|V+600]");
        VERIFY_CONTAINS(f_->notices, "Line 2");
        VERIFY_CONTAINS(failureOf([&] { f_->exported(imported, "good.ttf"); }),
                        "would lose these features: ss01");
        QCOMPARE(readFile(f_->at("good.ttf")), good);
    }

    void includesAreReadOnlyFromWithinTheFolder()
    {
        f_->exported(font_, "a.ufo");
        f_->write("secret.fea", "feature ss02 { sub V by W; } ss02;");
        f_->write("a.ufo/data/own.fea", "feature ss01 { sub A by A.alt; } ss01;");
        QVERIFY(QFile::link(f_->at("secret.fea"), f_->at("a.ufo/link.fea")));
        f_->write("a.ufo/features.fea",
                  "include(a.ufo/data/own.fea);\ninclude(secret.fea);\ninclude(../"
                  "secret.fea);\ninclude(link.fea);");
        const Font font = f_->read(f_->at("a.ufo"));
        VERIFY_CONTAINS(f_->notices, "were not read: secret.fea, ../secret.fea, link.fea");
        QCOMPARE(shaped(f_->exported(font), "AV", {"--features=ss01,ss02"}), "[A.alt+650|V+600]");
        VERIFY_CONTAINS(failureOf([&] { readFeatureFile(f_->at("a.ufo/features.fea")); }),
                        "not a file in its folder");
        VERIFY_CONTAINS(
            failureOf([&] { readFeatureFile(f_->write("loop.fea", "include(loop.fea);")); }),
            "without end");
    }

    void ownRulesJoinImportedOnesAndReplaceOnlyTheirLike()
    {
        setFeatures(font_,
                    "languagesystem DFLT dflt; languagesystem latn dflt; languagesystem latn TRK;\n"
                    "lookup x { sub V by W; } x; feature calt { sub A V' lookup x; } calt;\n"
                    "feature ss01 { sub A by A.alt; } ss01; feature ss02 { sub A by V; } ss02;\n"
                    "feature locl { script latn; language TRK; sub f by W; } locl;");
        setKerning(font_, across, {side("W"), side("A")}, -70);
        font_ = f_->read(f_->exported(font_, "first.ttf"));
        font_.edit(addGlyph(font_, "new", {rect(0, 0, 9, 9)}),
                   [](Glyph& glyph) { glyph.advanceWidth = 11; });
        setKerning(font_, across, {side("W"), side("A")}, -5);
        const QString text =
            QString("lookup y { sub f by new; } y; feature clig { sub V f' lookup y; } clig;\n"
                    "feature ss01 { sub W by new; } ss01; feature ss02 { %1\n sub W by f; } ss02;")
                .arg(addingMark);
        QCOMPARE(replacedFeatures(font_, text), QStringList{"ss01"});
        setFeatures(font_, text);
        const QString path = f_->exported(font_);
        VERIFY_CONTAINS(f_->notices, "take the place of these imported ones: ss01");
        QCOMPARE(shaped(path, "AVA\u0301Vf"), "[A+600|W+525|A+600|acute@-250,200+0|V+600|new+11]");
        QCOMPARE(shaped(path, "AW", {"--features=ss01"}), "[A+600|new+11]");
        QCOMPARE(shaped(path, "WA", {"--features=ss02"}), "[f+600|V+600]");
        QCOMPARE(shaped(path, "fA", {"--language=tr"}), "[W+525|A+600]");
    }

    void kerningAndAnchorsVaryBetweenMasters()
    {
        setKerningGroup(font_, across, PairSide::First, named(font_, "A"), "a");
        setKerning(font_, across, {{{}, "public.kern1.a"}, side("V")}, -40);
        Family family = withEmptyBold(font_);
        Font bold = family.font(boldMaster);
        setKerning(bold, across, {side("A"), side("V")}, -100);
        bold.edit(named(bold, "A"), [](Glyph& glyph) { glyph.anchors[0].at.y = 800; });
        family.take(boldMaster, bold);
        createProject(f_->at("a.zigen"), family, IfExists::Refuse, progress_);
        QCOMPARE(runCli({"export", f_->at("a.zigen"), f_->at("v.ttf"), "--variable"}).status, 0);
        QCOMPARE(runCli({"export", f_->at("a.zigen"), f_->at("s.ttf"), "--at", "wght=550"}).status,
                 0);
        const QString halfway = "[A+530|acute@-180,250+0|V+600]";
        QCOMPARE(shaped(f_->at("v.ttf"), "A\u0301V", {"--variations=wght=550"}), halfway);
        QCOMPARE(shaped(f_->at("s.ttf"), "A\u0301V"), halfway);
    }
};

ZIGEN_SUITE(FeaturesTest)

} // namespace zigen::test

#include "features_test.moc"
