#include "tests/support/suite.h"

namespace zigen::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>>& suites()
{
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

Sandbox::Sandbox()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // So that nothing depends on which fonts are installed.
    qputenv("ZIGEN_GUIDES", "");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    for (const char* variable :
         {"XDG_CONFIG_HOME", "XDG_RUNTIME_DIR", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, home_.path().toUtf8());
    // The offscreen platform warns of each thing that it has no window manager for.
    static const QtMessageHandler usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support"))
                usual(type, context, text);
        });
    QCoreApplication::setOrganizationName("zigen");
    QCoreApplication::setApplicationName("zigen");
}

QString failureOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace zigen::test
