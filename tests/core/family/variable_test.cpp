#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/family/family_edits.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/held_out.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QDir>

namespace zigen::test {

class VariableTest : public QObject {
    Q_OBJECT

    Family read(const QString& name)
    {
        const auto [family, notices] = readFamilySource(f_.at(name), {}, {}, progress_);
        f_.notices = notices.join('\n');
        return family;
    }

    QString written(const Family& family, const QString& name)
    {
        f_.notices = exportFamily(family, family.base().glyphIds(), f_.at(name), {}, progress_)
                         .notices.join('\n');
        requireSoundFont(f_.at(name));
        return f_.at(name);
    }

    QString builtByFontmake(const QString& designspace)
    {
        const Outcome outcome = runProgram("fontmake", {"-m", designspace, "-o", "variable",
                                                        "--output-path", f_.at("fontmake.ttf")});
        if (outcome.status != 0)
            QTest::qFail(qPrintable(outcome.err), __FILE__, __LINE__);
        return f_.at("fontmake.ttf");
    }

    static QString setAt(const QString& path, const AxisValues& place)
    {
        return shaped(path, "AV土", {"--no-glyph-names", "--variations=" + placeText(place)})
            .remove(QRegularExpression(R"((?<=[\[|])\d+)"));
    }

    ExchangeFolder f_;
    Progress progress_;
    /// Places in the built family, with what fontTools finds there.
    std::vector<std::pair<AxisValues, Font>> expected_;

private slots:
    void initTestCase()
    {
        buildFamily(f_.at(""));
        for (const AxisValues& place : {AxisValues{{"wght", 300}, {"wdth", 100}},
                                        {{"wght", 550}, {"wdth", 90}},
                                        {{"wght", 800}, {"wdth", 100}}})
            expected_.emplace_back(place, instanceOf(f_.at("family.ttf"), place));
    }

    void everySourceKeepsItsMastersAndGoesOutTheSame_data()
    {
        QTest::addColumn<QString>("source");
        for (const char* source : {"family.ttf", "family.otf", "family.designspace"})
            QTest::newRow(source) << source;
    }

    void everySourceKeepsItsMastersAndGoesOutTheSame()
    {
        QFETCH(const QString, source);
        const Family family = read(source);
        QCOMPARE(family.space().axes.size(), 2U);
        QCOMPARE(family.space().masters.size(), 5U);
        QCOMPARE(family.space().instances.at(2).name, "Bold");
        QCOMPARE(family.at({{"wght", 900}}).info().xHeight, 515);
        const QString ours = written(family, "ours.ttf");
        // In CFF2 ufo2ft flattens 土, and does not give it the extra shape of its radical.
        const auto comparable = [&](const Font& font) {
            return source.endsWith("otf") ? without(font, {U'土'}) : font;
        };
        for (const auto& [place, font] : expected_) {
            COMPARE_NEAR(farthestBetween(comparable(font), family.at(place)), 0, 2);
            QCOMPARE(setAt(ours, place), setAt(f_.at("family.ttf"), place));
        }
        const auto& [place, font] = expected_[1];
        const Font instance = instanceOf(ours, place);
        COMPARE_NEAR(farthestBetween(comparable(font), instance), 0, 2);
        QCOMPARE(instance.info().xHeight, font.info().xHeight);
        exportAt(family, place, family.base().glyphIds(), f_.at("static.ttf"), {}, progress_);
        requireSoundFont(f_.at("static.ttf"));
        QCOMPARE(setAt(f_.at("static.ttf"), {}), setAt(ours, place));
    }

    void fontmakeBuildsTheSameFontFromOurDesignspace()
    {
        QDir().mkpath(f_.at("out"));
        const QString built =
            builtByFontmake(written(read("family.designspace"), "out/ours.designspace"));
        const auto& [place, font] = expected_[1];
        COMPARE_NEAR(farthestBetween(font, instanceOf(built, place)), 0, 2);
        QCOMPARE(setAt(built, place), setAt(f_.at("family.ttf"), place));
        COMPARE_NEAR(farthestBetween(font, read("out/ours.designspace").at(place)), 0, 2);
    }

    void radicalsStayComponentsAndEveryTableIsThere()
    {
        Family family = familyWithEverything();
        Font bold = family.font(boldMaster);
        bold.edit(bold.findByName("feng").value(), [](Glyph& glyph) {
            glyph.references[1].transform.dy = 20;
            glyph.advanceHeight = 1100;
        });
        family.take(boldMaster, bold);
        const QString path = written(family, "small.ttf");
        QCOMPARE(
            evaluateInFont(
                path,
                "sorted(set('fvar avar gvar HVAR VVAR MVAR STAT'.split()) - set(font.keys())), "
                "len(font['glyf'][font.getBestCmap()[0x4E30]].components)"),
            "[] 2");
        const AxisValues place{{"wght", 600}};
        COMPARE_NEAR(farthestBetween(instanceOf(path, place), family.at(place)), 0, 1.5);
        VERIFY_CONTAINS(shaped(path, "丰", {"--direction=ttb", "--variations=wght=700"}), "-1100");
        written(family, "small.woff2");
        COMPARE_NEAR(farthestBetween(read("small.woff2").at(place), family.at(place)), 0, 1.5);
    }

    void referencesThatTrueTypeCannotVaryKeepTheirInk()
    {
        Family family = smallFamily();
        Font bold = family.font(boldMaster);
        bold.edit(bold.findByName("feng").value(), [](Glyph& glyph) {
            glyph.references[0].adjustment.offsets = {{0, 4, {{0, 2, {0, 40}}}}};
            glyph.references[1].transform.xx = 0.9;
        });
        family.take(boldMaster, bold);
        const AxisValues place{{"wght", 700}};
        for (const QString& path :
             {written(family, "bent.ttf"), builtByFontmake(written(family, "bent.designspace"))})
            COMPARE_NEAR(farthestBetween(instanceOf(path, place), bold), 0, 1);
    }

    void anIncompatibleGlyphIsNamedAndNeverATangle()
    {
        Family family = smallFamily();
        Font bold = family.font(boldMaster);
        const GlyphId bars = bold.findByName("bars").value();
        bold.edit(bars, [](Glyph& glyph) { std::swap(glyph.contours[0], glyph.contours[2]); });
        family.take(boldMaster, bold);
        const Font instance = instanceOf(written(family, "tangle.ttf"), {{"wght", 550}});
        VERIFY_CONTAINS(f_.notices, "三");
        VERIFY_CONTAINS(f_.notices, "another order");
        COMPARE_NEAR(
            distanceBetween(resolveOutline(instance, instance.findByCodePoint(U'三').value()),
                            resolveOutline(family.base(), bars)),
            0, 0.01);
    }

    void instancesAreHintedAndTheirNamesLinked()
    {
        const Family family = read("family.designspace");
        exportInstances(family, family.base().glyphIds(), f_.at("instances"), {}, progress_);
        QStringList found;
        for (const QFileInfo& file : QDir(f_.at("instances")).entryInfoList(QDir::Files)) {
            requireSoundFont(file.filePath());
            found << evaluateInFont(file.filePath(), "*map(font['name'].getDebugName, (1, 2, 6)), "
                                                     "font['OS/2'].usWeightClass, 'fpgm' in font");
        }
        QCOMPARE(found, (QStringList{"Built Bold Built-Bold 700 True",
                                     "Built Medium Regular Built-Medium 500 True",
                                     "Built Regular Built-Regular 400 True"}));
    }

    void aDesignspaceReadsNothingOutsideItsFolder()
    {
        f_.write("inner/a.designspace",
                 readFile(f_.at("family.designspace")).replace("filename=\"", "filename=\"../"));
        VERIFY_CONTAINS(failureOf([&] { read("inner/a.designspace"); }), "outside");
        f_.write("b.designspace",
                 readFile(f_.at("family.designspace")).replace("Black.ufo", "Gone.ufo"));
        VERIFY_CONTAINS(failureOf([&] { read("b.designspace"); }), "Gone.ufo");
    }
};

ZIGEN_SUITE(VariableTest)

} // namespace zigen::test

#include "variable_test.moc"
