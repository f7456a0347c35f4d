#pragma once

#include <QElapsedTimer>
#include <QString>

namespace zigen::test {

/// Each prints its figures, and returns whether they meet their targets.
bool benchRoundTrip();
bool benchOverlap();
bool benchEditor();
bool benchChainCode();
bool benchAnalysis();
bool benchRegularize();
bool benchHinting();

void report(const QString& line);

inline double millisecondsOn(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

} // namespace zigen::test
