#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/master_project.h"
#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/memory.h"
#include "core/database/sqlite.h"

namespace zigen::cli {
namespace {

std::vector<Command> allCommands()
{
    std::vector<Command> all{
        importCommand(),     mergeCommand(),    checkCommand(),    exportCommand(),
        infoCommand(),       renderCommand(),   hintsCommand(),    analyzeCommand(),
        regularizeCommand(), tidyCommand(),     describeCommand(), factorCommand(),
        reuseCommand(),      radicalsCommand(), strokesCommand(),  composeCommand(),
        planCommand(),       waysCommand(),     masterCommand(),   weightCommand(),
        featuresCommand(),   variantsCommand(), measureCommand()};
    for (Command& command : std::span(all).subspan(1))
        command.options << masterOption();
    all.insert(all.begin(), newCommand());
    all.insert(all.end(), {backupsCommand(), salvageCommand()});
    return all;
}

QString overview()
{
    QString text = Text::tr("Usage: zigen-cli COMMAND [options]") + "\n\n";
    for (const Command& command : allCommands())
        text += QString("  %1  %2\n")
                    .arg(command.name + ' ' + command.operands.join(' '), -24)
                    .arg(command.summary);
    return text + '\n' + Text::tr("“zigen-cli COMMAND --help” lists a command’s options.") + '\n';
}

QString helpFor(const Command& command)
{
    QString text =
        Text::tr("Usage: zigen-cli %1 %2 [options]").arg(command.name, command.operands.join(' ')) +
        "\n\n" + command.summary + "\n\n";
    for (const QCommandLineOption& option : command.options) {
        QStringList spellings;
        for (const QString& name : option.names())
            spellings << (name.size() == 1 ? "-" : "--") + name;
        text += QString("  %1  %2\n")
                    .arg(spellings.join(", ") + ' ' + option.valueName(), -20)
                    .arg(option.description());
    }
    return text;
}

void runCommand(const Command& command, const QStringList& words)
{
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOption(QCommandLineOption(QStringList{"h", "help"}));
    if (!parser.parse(words))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        printResult(helpFor(command));
        return;
    }
    if (parser.positionalArguments().size() != command.operands.size())
        throw UsageError(Text::tr("%1 takes %2.").arg(command.name, command.operands.join(' ')));
    Progress progress;
    const ProgressWatcher watcher(progress);
    command.run(Arguments(parser), progress);
}

/// `words` starts with the command's name.
void dispatch(const QStringList& words)
{
    const QString name = words.value(0);
    const auto commands = allCommands();
    if (const auto found = std::ranges::find(commands, name, &Command::name);
        found != commands.end())
        runCommand(*found, words);
    else if (name == "--help" || name == "-h" || name == "help")
        printResult(overview());
    else if (name == "--version")
        printResult("zigen-cli " ZIGEN_VERSION "\n");
    else
        throw UsageError(name.isEmpty() ? Text::tr("A command is needed.")
                                        : Text::tr("There is no command “%1”.").arg(name));
}

} // namespace
} // namespace zigen::cli

int main(int argc, char** argv)
{
    using namespace zigen::cli;
    zigen::growHeapInLargeSteps();
    zigen::surviveFileSizeLimit();
    hideLibraryChatter();
    // Read before Qt sees them, and as UTF-8 whatever the locale.
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromUtf8(argv[i]);
    int programOnly = 1;
    const QCoreApplication application(programOnly, argv);
    zigen::useLanguage({});
    try {
        dispatch(words);
        return 0;
    } catch (const UsageError& error) {
        tell({"zigen-cli: " + error.message(), Text::tr("Try “zigen-cli --help”.")});
        return 2;
    } catch (const zigen::DamagedProject& error) {
        tell({"zigen-cli: " + error.message(),
              Text::tr("Try “zigen-cli salvage”, or “zigen-cli backups”.")});
        return 1;
    } catch (const std::exception& error) {
        tell({"zigen-cli: " + zigen::describeFailure(error)});
        return 1;
    }
}
