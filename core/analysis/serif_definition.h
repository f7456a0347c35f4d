#pragma once
// A serif as data: the sequences of points that a finite automaton accepts (Shamir and Rappoport,
// section 4.4). docs/analysis.md describes the JSON.

#include "core/analysis/point_classes.h"

#include <QJsonObject>

namespace zigen {

/// A transition: what one point must be like. Links are followed with the ink on their left.
struct SerifStep {
    /// Any one of them will do. None means any point.
    PointClasses classes;
    /// The turn at the point, in degrees; positive is convex.
    Span turn{-180, 180};
    /// The headings of the chords of the links in and out, in degrees anticlockwise from east.
    std::optional<Span> arrives;
    std::optional<Span> leaves;
    /// Of the link out, as a share of the em.
    Span length{0, 10};
    /// How many points in a row take this step.
    int least = 1;
    int most = 1;
};

struct SerifDefinition {
    QString name;

    /// The serif whose automaton this one's is a sub-automaton of, or nothing.
    QString partOf;
    /// Of the longer side of the box round its points, as a share of the em.
    Span size{0, 0.3};
    std::vector<std::vector<SerifStep>> sequences;

    /// Throws, naming the serif and the fault.
    static SerifDefinition fromJson(const QJsonObject& json);
    QJsonObject toJson() const;
};

/// Song bar and stem ends, and Roman serifs.
const std::vector<SerifDefinition>& builtInSerifs();

/// Translated, if it is built in.
QString serifTitle(const SerifDefinition& serif);

} // namespace zigen
