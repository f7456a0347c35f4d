#pragma once

#include <QLocale>
#include <vector>

namespace zigen {

struct InterfaceLanguage {
    /// As in "zh_CN".
    QString code;
    /// In that language.
    QString name;
};

std::vector<InterfaceLanguage> interfaceLanguages();

/// The code of the first of a locale's languages that Zigen speaks.
QString languageFor(const QLocale& locale);

/// Translates what is worded from now on, by Qt too. An empty code follows the system.
void useLanguage(const QString& code);

} // namespace zigen
