#include "tests/support/excesses.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace zigen::test {

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void eachExcessIsRefusedInLittleMemory()
    {
        ExchangeFolder folder;
        for (const auto& [name, command, refusal] : excessesIn(folder)) {
            const Outcome outcome = runCliInLittleMemory(command);
            QVERIFY2(outcome.status > 0 && outcome.err.contains(refusal),
                     qPrintable(name + ": " + outcome.err.left(300)));
        }
    }
};

ZIGEN_SUITE(LimitsTest)

} // namespace zigen::test

#include "limits_test.moc"
