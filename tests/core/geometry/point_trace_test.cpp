#include "core/editing/drawing.h"
#include "core/editing/outline_operation.h"
#include "core/editing/selection_edits.h"
#include "core/geometry/contour_edits.h"
#include "core/geometry/knife.h"
#include "core/geometry/point_trace.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class PointTraceTest : public QObject {
    Q_OBJECT

    static constexpr double reach = 2;

    static std::vector<Vector> offsetsBetween(const Outline& from, const Outline& to)
    {
        std::vector<Vector> offsets;
        for (size_t c = 0; c < from.size(); ++c) {
            for (int i = 0; i < from[c].size(); ++i)
                offsets.push_back(to[c].points[i].at - from[c].points[i].at);
        }
        return offsets;
    }

    static Outline moved(Outline outline, const std::vector<Vector>& offsets)
    {
        size_t next = 0;
        for (Contour& contour : outline) {
            for (ContourPoint& point : contour.points)
                point.at = point.at + offsets.at(next++);
        }
        return outline;
    }

    static Outline otherMaster(const Outline& outline, Dice& dice)
    {
        std::vector<Vector> offsets(pointCount(outline));
        for (Vector& offset : offsets)
            offset = {dice.between(-20, 20), dice.between(-20, 20)};
        return moved(outline, offsets);
    }

    /// How far the other master strays from its shape by following an edit.
    static double strayOfFollower(const Outline& master, const Outline& other,
                                  const std::function<void(Glyph&)>& edit)
    {
        Glyph glyph{{}, {master}};
        const PointTrace trace = traceEdit(glyph.contours, reach, [&] { edit(glyph); });
        return distanceBetween(moved(glyph.contours, trace.carried(offsetsBetween(master, other))),
                               other);
    }

    const Font font_ = newFont("Test", 1000);

private slots:
    void anotherMasterGetsTheSamePointInserted()
    {
        Dice dice(1);
        for (int round = 0; round < 60; ++round) {
            Outline master{dice.blob(), dice.blob()};
            Outline other = otherMaster(master, dice);
            const std::vector<Vector> offsets = offsetsBetween(master, other);
            const auto segment =
                static_cast<size_t>(dice.below(static_cast<int>(master[1].segments().size())));
            const double t = dice.between(0.1, 0.9);
            const PointTrace trace =
                traceEdit(master, reach, [&] { insertPoint(master[1], segment, t); });
            insertPoint(other[1], segment, t);
            for (const Vector miss : offsetsBetween(moved(master, trace.carried(offsets)), other))
                COMPARE_NEAR(miss.length(), 0, 0.001);
        }
    }

    void anotherMasterKeepsItsShapeThroughEditsThatKeepThisOne()
    {
        Dice dice(2);
        for (int round = 0; round < 15; ++round) {
            const Outline master{dice.blob()};
            const Outline other = otherMaster(master, dice);
            for (const auto operation : {OutlineOperation::AddExtrema, OutlineOperation::Reverse,
                                         OutlineOperation::CorrectDirections})
                COMPARE_NEAR(strayOfFollower(master, other,
                                             [&](Glyph& glyph) {
                                                 glyph = withOperation(font_, glyph, operation);
                                             }),
                             0, 0.5);
            // Those that fit new curves are followed as nearly as a smooth change allows.
            const Outline wider =
                transformed(master, Affine::scaling(1.03, 1) * Affine::translation({40, -30}));
            for (const auto operation :
                 {OutlineOperation::ToCubic, OutlineOperation::ToQuadratic,
                  OutlineOperation::Simplify, OutlineOperation::RemoveOverlap})
                COMPARE_NEAR(strayOfFollower(master, wider,
                                             [&](Glyph& glyph) {
                                                 glyph = withOperation(font_, glyph, operation);
                                             }),
                             0, 3);
        }
    }

    void pointsThatCoincideAreToldApart()
    {
        Glyph glyph{{}, {{rect(0, 0, 100, 100), rect(0, 0, 100, 100)}}};
        Selection first;
        first.addContour(glyph, 0);
        const PointTrace trace = traceEdit(glyph.contours, reach, [&] {
            cutSelection(glyph, first);
            transformSelection(glyph, Selection::all(glyph), Affine::scaling(-1, 1));
        });
        QCOMPARE(trace.kept, (std::vector{4, 7, 6, 5}));
        QCOMPARE(trace.whereWent(5), 3);
        QVERIFY(!trace.whereWent(1));
        QCOMPARE(glyph.contours[0].points[0].origin, -1);
    }

    void deletingKeepsTheRest()
    {
        for (const Deletion how : {Deletion::KeepShape, Deletion::BreakContours}) {
            const Contour drawn = polygon({{0, 0}, {90, 0}, {120, 50}, {90, 100}, {0, 100}});
            Glyph glyph{{}, {{drawn}}};
            const PointTrace trace = traceEdit(glyph.contours, reach, [&] {
                deleteSelection(font_.info(), glyph, {{{0, 2}}, {}, {}}, how);
            });
            QVERIFY(!trace.whereWent(2));
            for (const int point : {0, 1, 3, 4})
                QCOMPARE(glyph.contours[0].points[trace.whereWent(point).value()].at,
                         drawn.points[point].at);
        }
    }

    void aCutIsAtTheSameShareOfTheOtherMaster()
    {
        Outline master{rect(0, 0, 100, 40)};
        const auto offsets = offsetsBetween(master, {rect(0, 0, 200, 80)});
        const PointTrace trace = traceEdit(master, reach, [&] {
            master = cutByLine(master, {25, -9}, {25, 99}, 0.01);
        });
        QCOMPARE(master.size(), 2U);
        for (const Vector miss : offsetsBetween(moved(master, trace.carried(offsets)),
                                                transformed(master, Affine::scaling(2, 2))))
            COMPARE_NEAR(miss.length(), 0, 1e-6);
    }

    void whatIsDrawnAfreshGoesWithItsNeighbour()
    {
        Glyph glyph{{}, {{polygon({{0, 0}, {100, 0}}, false)}}};
        const PointTrace trace = traceEdit(glyph.contours, reach, [&] {
            extendContour(glyph, {0, 0}, {1, {{{0, 0}, {0, 90}}}});
            startContour(glyph, {500, 500});
        });
        QCOMPARE(trace.kept, (std::vector{-1, 0, 1, -1}));
        QCOMPARE(trace.carried(std::array{Vector{1, 2}, Vector{3, 4}}),
                 (std::vector<Vector>{{1, 2}, {1, 2}, {3, 4}, {0, 0}}));
    }

    void aSelectionFollowsItsPoints()
    {
        Glyph glyph{{},
                    {{rect(0, 0, 100, 100), transformed({ellipseContour({{300, 0}, {700, 200}})},
                                                        Affine::rotation(0.5))[0]}}};
        Selection selection{{{0, 1}}, {}, {}};
        selection.addContour(glyph, 1);
        for (const auto operation : {OutlineOperation::Reverse, OutlineOperation::AddExtrema})
            editKeepingSelection(font_.info(), glyph, selection, [&] {
                glyph = withOperation(font_, glyph, operation, selection);
            });
        Selection expected{{{0, 3}}, {}, {}};
        expected.addContour(glyph, 1);
        QCOMPARE(glyph.contours[1].size(), 24);
        QVERIFY(selection == expected);
    }
};

ZIGEN_SUITE(PointTraceTest)

} // namespace zigen::test

#include "point_trace_test.moc"
