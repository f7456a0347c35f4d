#pragma once

#include "core/model/font.h"

#include <QElapsedTimer>
#include <QStringList>

namespace zigen::test {

/// Each prints its figures, and returns whether they meet their targets.
bool benchRoundTrip();
bool benchOverlap();
bool benchEditor();
bool benchChainCode();
bool benchAnalysis();
bool benchRegularize();
bool benchHinting();
bool benchFactoring();
bool benchComposing();
bool benchGuiding();
bool benchPen();
bool benchDrafting();
bool benchMatching();
bool benchWeight();
bool benchSpeed();
bool benchScaling();
bool benchRefusing();
bool benchHarm();
bool benchStrokes();
bool benchSources();
bool benchWeb();

void report(const QString& line);

/// Time and peak memory, as GNU time measures them.
struct Usage {
    double seconds = 0;
    int megabytes = 0;

    QString text() const;
};

Usage timed(const QString& program, const QStringList& arguments);
Usage timedCli(const QStringList& arguments);

/// The share of the characters' hinted bitmaps that have no fault.
double cleanPercent(const Font& font, const std::vector<char32_t>& characters);

/// Up to `count`, evenly spaced.
std::vector<char32_t> spreadOf(const std::vector<char32_t>& all, size_t count);

inline double percent(size_t part, size_t whole)
{
    return 100.0 * static_cast<double>(part) / static_cast<double>(whole);
}

inline double millisecondsOn(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

} // namespace zigen::test
