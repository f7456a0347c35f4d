#include "core/base/files.h"
#include "core/base/language.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/style/theme.h"
#include "ui/window/launcher.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv)
{
    using namespace zigen::ui;
    zigen::surviveFileSizeLimit();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("zigen");
    QApplication::setApplicationName("zigen");
    QApplication::setApplicationVersion(ZIGEN_VERSION);

    QApplication::setDesktopFileName("org.zigen.Zigen");
    zigen::useLanguage(chosenLanguage());
    preferFontsOf(zigen::languageFor(QLocale()));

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
