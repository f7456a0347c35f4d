#include "core/base/files.h"
#include "core/editing/selection_edits.h"
#include "core/family/carrying.h"
#include "core/family/family_edits.h"
#include "core/family/variation_model.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/directions.h"
#include "core/model/resolve.h"
#include "core/store/project_file.h"
#include "core/store/salvage.h"
#include "tests/support/families.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class FamilyTest : public QObject {
    Q_OBJECT

    static GlyphId idIn(const Family& family, const char* name)
    {
        return family.base().findByName(name).value();
    }

    static double stemIn(const Font& font, const char* name = "stem")
    {
        return resolveOutline(font, font.findByName(name).value()).at(0).bounds().size().x;
    }

    void edit(Family& family, MasterId master, const char* name,
              const std::function<void(Glyph&)>& change)
    {
        Font font = family.font(master);
        font.edit(idIn(family, name), change);
        applyEdit(family, master, font, progress_);
    }

    static QString causeIn(const Outline& a, const Outline& b)
    {
        const auto fault = incompatibilityOf({a}, {b}, Em(1000));
        return fault ? fault->key : "";
    }

    Progress progress_;
    QTemporaryDir folder_;

private slots:
    void mastersAreWeighedAsFontToolsWeighsThem()
    {
        Dice dice(1);
        QStringList cases;
        std::vector<double> ours;
        const auto text = [](const Normalized& place) {
            return QString("dict(a=%1,b=%2,c=%3)").arg(place[0]).arg(place[1]).arg(place[2]);
        };
        for (int round = 0; round < 200; ++round) {
            std::vector<Normalized> masters{{0, 0, 0}};
            QStringList places{text(masters[0])};
            // Older versions of fontTools end an axis at its last master.
            for (size_t end = 0; end < 6; ++end) {
                masters.emplace_back(3)[end / 2] = end % 2 == 0 ? 1 : -1;
                places << text(masters.back());
            }
            while (std::ssize(masters) < 8 + round % 8) {
                Normalized place;
                for (int axis = 0; axis < 3; ++axis)
                    place.push_back(dice.below(2) == 0 ? 0 : (dice.below(9) - 4) / 4.0);
                if (std::ranges::count(masters, place) == 0)
                    places << text(masters.emplace_back(place));
            }
            const Normalized place{(dice.below(17) - 8) / 8.0, (dice.below(17) - 8) / 8.0,
                                   (dice.below(17) - 8) / 8.0};
            const std::vector<double> shares = VariationModel(masters).sharesAt(place);
            ours.push_back(0);
            for (size_t i = 0; i < shares.size(); ++i)
                ours.back() += shares[i] * static_cast<double>(i * i);
            cases << QString("([%1], %2)").arg(places.join(','), text(place));
        }
        const QStringList theirs =
            runPython(
                {"-c", "from fontTools.varLib.models import VariationModel as M\nfor m, p in [" +
                           cases.join(',') +
                           "]: print(M(m, list('abc')).interpolateFromMasters(p, [i * i for i in "
                           "range(len(m))]) or 0)"})
                .split('\n');
        QCOMPARE(theirs.size(), std::ssize(ours));
        for (qsizetype i = 0; i < theirs.size(); ++i)
            QVERIFY2(std::abs(ours[i] - theirs[i].toDouble()) < 1e-6, qPrintable(cases[i]));
    }

    void shapesChangeEvenlyInTheDesignersValues()
    {
        Family family = smallFamily();
        QCOMPARE(stemIn(family.at({{"wght", 550}})), 105);
        QCOMPARE(stemIn(family.at({{"wght", 550}}), "feng"), 105);
        DesignSpace space = family.space();
        space.axes[0].map = {{400, 70}, {500, 120}, {700, 140}};
        family.setSpace(space);
        COMPARE_NEAR(stemIn(family.at({{"wght", 600}})), 130, 0.01);
        VERIFY_CONTAINS(failureOf([&] { family.at({{"wght", 900}}); }), "700");
        VERIFY_CONTAINS(failureOf([&] { family.at({{"wdth", 90}}); }), "wdth");
    }

    void aShapeBetweenTheMastersBendsOnlyItsOwnGlyph()
    {
        Family family = smallFamily();
        const MasterId between = addShapesAt(family, {{"wght", 550}}, {idIn(family, "stem")});
        edit(family, between, "stem",
             [](Glyph& glyph) { glyph.contours = {rect(435, -70, 565, 830)}; });
        QCOMPARE(stemIn(family.at({{"wght", 475}})), 100);
        QCOMPARE(family.font(between).glyph(idIn(family, "bars"))->contours[0].bounds().size().y,
                 80);
        QVERIFY(!isMissingFrom(family, between, idIn(family, "bars")));
        removeMaster(family, between);
        QCOMPARE(differenceBetween(family, smallFamily()), "");
    }

    void aSpaceThatNoFontCouldHaveIsRefused()
    {
        Family family = smallFamily();
        VERIFY_CONTAINS(failureOf([&] { addMaster(family, "bold", {{"wght", 600}}); }), "old");
        VERIFY_CONTAINS(failureOf([&] { addMaster(family, "Twin", {{"wght", 700}}); }), "Twin");
        QVERIFY(!failureOf([&] { addMaster(family, "Odd", {{"weight", 1}}); }).isEmpty());
        QVERIFY(!failureOf([&] { removeMaster(family, defaultMaster); }).isEmpty());
        QVERIFY(!failureOf([&] { parsePlace("wght=bold"); }).isEmpty());
        QCOMPARE(differenceBetween(family, smallFamily()), "");
    }

    void eachKindOfIncompatibilityIsNamed()
    {
        const Outline bars{rect(100, 600, 900, 660), rect(100, 100, 900, 160)};
        Outline other = bars;
        QCOMPARE(causeIn(bars, transformed(bars, Affine::scaling(0.8, 1.2))), "");
        QCOMPARE(causeIn(bars, {bars[0]}), "contours");
        QCOMPARE(causeIn(bars, {bars[1], bars[0]}), "order");
        QCOMPARE(causeIn(bars, reversedContours(bars)), "direction");
        std::ranges::rotate(other[1].points, other[1].points.begin() + 2);
        QCOMPARE(causeIn(bars, other), "start");
        insertPoint(other[0], 0, 0.5);
        QCOMPARE(causeIn(bars, other), "points");
    }

    void namesAreSharedAndShapesAreNot()
    {
        Family family = smallFamily();
        const GlyphId stem = idIn(family, "stem");
        edit(family, boldMaster, "stem", [](Glyph& glyph) {
            glyph.name = "upright";
            glyph.status = GlyphStatus::Done;
            movePoints(glyph.contours[0], {1, 2}, {10, 0});
        });
        QCOMPARE(family.base().identity(stem).name, "upright");
        QVERIFY(family.base().identity(stem).status != GlyphStatus::Done);
        QCOMPARE(stemIn(family.base(), "upright"), 70);
        QCOMPARE(stemIn(family.font(boldMaster), "feng"), 150);
    }

    void whateverRenumbersPointsInOneMasterDoesSoInAll()
    {
        Dice dice(3);
        for (int round = 0; round < 60; ++round) {
            Family family = smallFamily();
            const GlyphId bars = idIn(family, "bars");
            for (int step = 0; step < 4; ++step) {
                const MasterId master{dice.below(2)};
                const MasterId other{1 - static_cast<int>(master)};
                const Outline before = resolveOutline(family.font(other), bars);
                const int kind = dice.below(5);
                edit(family, master, "bars", [&](Glyph& glyph) {
                    const auto chosen = glyph.contours.begin() +
                                        dice.below(static_cast<int>(glyph.contours.size()));
                    if (kind == 0)
                        insertPoint(*chosen, dice.below(4), dice.between(0.2, 0.8));
                    else if (kind == 1)
                        std::iter_swap(chosen, glyph.contours.begin());
                    else if (kind == 2 && glyph.contours.size() > 2)
                        glyph.contours.erase(chosen);
                    else if (kind == 3)
                        glyph.contours.push_back(dice.blob());
                    else
                        glyph.references.push_back({idIn(family, "stem")});
                });
                const auto where =
                    QString("round %1, step %2, kind %3").arg(round).arg(step).arg(kind).toUtf8();
                QVERIFY2(mismatchesOf(family, bars).empty(), where);
                QVERIFY2(kind > 1 ||
                             distanceBetween(before, resolveOutline(family.font(other), bars)) < 1,
                         where);
            }
        }
    }

    void aGlyphDrawnAnewLeavesTheOtherMastersAlone()
    {
        Family family = smallFamily();
        edit(family, defaultMaster, "stem",
             [](Glyph& glyph) { glyph.contours = {Dice(1).blob()}; });
        QCOMPARE(stemIn(family.font(boldMaster)), 140);
        QCOMPARE(mismatchesOf(family, idIn(family, "stem")).size(), 1U);
        QCOMPARE(compatibleMastersOf(family, idIn(family, "feng")), std::vector{defaultMaster});
    }

    void aRemovedRadicalLeavesItsInkInEveryMaster()
    {
        Family family = smallFamily();
        const GlyphId feng = idIn(family, "feng");
        const Outline before = resolveOutline(family.font(boldMaster), feng);
        Font font = family.base();
        decomposeUsersOf(font, {idIn(family, "stem")});
        removeGlyphs(font, {idIn(family, "stem")});
        applyEdit(family, defaultMaster, font, progress_);
        QVERIFY(!family.font(boldMaster).findByName("stem"));
        COMPARE_NEAR(distanceBetween(resolveOutline(family.font(boldMaster), feng), before), 0,
                     0.5);
        QVERIFY(mismatchesOf(family, feng).empty());
    }

    void aProjectKeepsEveryMasterAndTheirVersions()
    {
        const QString path = folder_.filePath("kept.zigen");
        createProject(path, familyWithEverything(), IfExists::Refuse, progress_);
        Notices notices;
        QCOMPARE(differenceBetween(readFamily(path, notices), familyWithEverything()), "");
        ProjectFile file(path);
        const Family first = file.family();
        Family family = first;
        edit(family, boldMaster, "bars",
             [](Glyph& glyph) { insertPoint(glyph.contours[0], 0, 0.5); });
        file.save(family, progress_);
        QCOMPARE(differenceBetween(readFamily(path, notices), family), "");
        QCOMPARE(file.earlierVersions(idIn(family, "bars"), boldMaster)
                     .at(0)
                     .shape.contours[0]
                     .bounds()
                     .size()
                     .y,
                 100);
        removeMaster(family, boldMaster);
        file.save(family, progress_);
        QCOMPARE(differenceBetween(readFamily(path, notices), family), "");
        file.save(first, progress_);
        QCOMPARE(differenceBetween(readFamily(path, notices), familyWithEverything()), "");
    }

    void format7OpensAndIsSalvaged()
    {
        const QString path = folder_.filePath("old.zigen");
        writeFileAtomically(path, readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/format7.zigen"));
        Notices notices;
        QCOMPARE(differenceBetween(readFamily(path, notices), familyWithEverything()), "");
        QCOMPARE(
            differenceBetween(salvageProject(path, notices, progress_), familyWithEverything()),
            "");
    }

    void anEarlierProjectIsOneMasterAndCanTakeAnother()
    {
        for (int format = 1; format < 7; ++format) {
            const QString path = folder_.filePath(QString::number(format));
            writeFileAtomically(
                path,
                readFile(QString(ZIGEN_SOURCE_DIR "/tests/fixtures/format%1.zigen").arg(format)));
            ProjectFile file(path);
            Family family = file.family();
            QVERIFY(family.isSingle());
            addShapesAt(family, {{"wght", 950}}, {idIn(family, "feng")});
            file.save(family, progress_);
            Notices notices;
            QCOMPARE(differenceBetween(readFamily(path, notices), family), "");
        }
    }
};

ZIGEN_SUITE(FamilyTest)

} // namespace zigen::test

#include "family_test.moc"
