#pragma once

#include "core/base/error.h"

#include <QTemporaryDir>
#include <QTest>
#include <functional>
#include <map>
#include <memory>

namespace zigen::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites();

/// Code runs several times as slowly then, so the longest tests take fewer of their cases.
#ifdef ZIGEN_ADDRESS_SANITIZER
inline constexpr bool isSanitized = true;
#else
inline constexpr bool isSanitized = false;
#endif

/// Made before the application: no display, and none of the user's settings.
class Sandbox {
public:
    Sandbox();

private:
    QTemporaryDir home_;
};

/// The message of the Error that `action` throws, or nothing.
QString failureOf(const std::function<void()>& action);

} // namespace zigen::test

/// Registers a suite. The build finds this line, and adds the suite to CTest.
#define ZIGEN_SUITE(Suite)                                                                         \
    const bool registered##Suite = suites().emplace(#Suite, std::make_unique<Suite>).second;

#define COMPARE_NEAR(actual, expected, tolerance)                                                  \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                       \
             qPrintable(QString("%1 is not %2").arg(1.0 * (actual)).arg(1.0 * (expected))))

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString& whole = (text);                                                             \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                         \
    } while (false)
