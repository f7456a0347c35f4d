#include "tests/bench/bench.h"
#include "tests/support/suite.h"

#include <QApplication>

int main(int argc, char** argv)
{
    using namespace zigen::test;
    const Sandbox sandbox;
    const QApplication application(argc, argv);
    const QMap<QString, bool (*)()> benchmarks{{"analysis", benchAnalysis},
                                               {"regularize", benchRegularize},
                                               {"chain-code", benchChainCode},
                                               {"editor", benchEditor},
                                               {"hinting", benchHinting},
                                               {"overlap", benchOverlap},
                                               {"round-trip", benchRoundTrip},
                                               {"factoring", benchFactoring},
                                               {"composing", benchComposing},
                                               {"guiding", benchGuiding},
                                               {"drafting", benchDrafting},
                                               {"speed", benchSpeed},
                                               {"scaling", benchScaling},
                                               {"refusing", benchRefusing},
                                               {"matching", benchMatching},
                                               {"weight", benchWeight},
                                               {"strokes", benchStrokes},
                                               {"harm", benchHarm},
                                               {"sources", benchSources},
                                               {"web", benchWeb},
                                               {"pen", benchPen}};
    const QStringList asked = QApplication::arguments().mid(1);
    bool met = true;
    for (const QString& name : asked.isEmpty() ? benchmarks.keys() : asked) {
        if (!benchmarks.contains(name)) {
            report("The benchmarks are: " + benchmarks.keys().join(", "));
            return 2;
        }
        report("\n== " + name);
        met = benchmarks[name]() && met;
    }
    report(met ? "\nEvery target is met." : "\nA target is MISSED.");
    return met ? 0 : 1;
}
