#include "tests/support/suite.h"

#include <QApplication>
#include <cstdio>

/// Runs the suite that the first argument names. The other arguments are Qt Test's.
int main(int argc, char** argv)
{
    using namespace zigen::test;
    const Sandbox sandbox;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments().mid(1);
    const auto found = suites().find(arguments.value(0));
    if (found != suites().end())
        return QTest::qExec(found->second().get(), arguments);
    std::puts("Name one of these suites:");
    for (const auto& suite : suites())
        std::puts(qPrintable(suite.first));
    return 2;
}
