#include "ui/document/text.h"
#include "ui/window/launcher.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QLibraryInfo>
#include <QTranslator>

int main(int argc, char** argv)
{
    using namespace zigen::ui;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("zigen");
    QApplication::setApplicationName("zigen");
    QApplication::setApplicationVersion(ZIGEN_VERSION);

    QTranslator qtTranslator;
    if (qtTranslator.load(QLocale(), "qtbase", "_",
                          QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(&qtTranslator);
    QTranslator translator;
    if (translator.load(QLocale(), "zigen", "_", QApplication::applicationDirPath()))
        QApplication::installTranslator(&translator);

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("A font editor for CJK type designers."));
    parser.addPositionalArgument("file", Text::tr("A project to open, or a font to import."),
                                 "[file]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);

    Launcher launcher;
    launcher.start(parser.positionalArguments());
    return QApplication::exec();
}
