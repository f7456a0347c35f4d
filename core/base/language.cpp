#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace zigen {

std::vector<InterfaceLanguage> interfaceLanguages()
{
    return {{"en", "English"}, {"zh_CN", "简体中文"}, {"zh_TW", "繁體中文"}, {"ja", "日本語"}};
}

QString languageFor(const QLocale& locale)
{
    for (const QString& name : locale.uiLanguages()) {
        const QLocale each(name);
        if (each.language() == QLocale::Chinese)
            return each.script() == QLocale::TraditionalHanScript ? "zh_TW" : "zh_CN";
        if (each.language() == QLocale::Japanese)
            return "ja";
        if (each.language() == QLocale::English)
            break;
    }
    return "en";
}

void useLanguage(const QString& code)
{
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    const QString language = code.isEmpty() ? languageFor(QLocale::system()) : code;
    // The locale also chooses among the regional forms of the interface's own characters.
    QLocale::setDefault(code.isEmpty() ? QLocale::system() : QLocale(code));
    if (language == "en")
        return;
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language + ".qm",
          QString(":/translations/zigen_" + language + ".qm")}) {
        auto* translator = new QTranslator(application);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace zigen
