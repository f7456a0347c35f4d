#pragma once

#include "core/analysis/analysis.h"
#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/family/design_space.h"
#include "core/han/character_set.h"
#include "core/model/font.h"

#include <QCommandLineParser>

namespace zigen::cli {

/// The translation context of the command line.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(zigen::cli::Text)
};

/// Wrong usage, which exits with status 2.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A command's parsed arguments.
class Arguments {
public:
    explicit Arguments(const QCommandLineParser& parser) : parser_(parser) {}

    QString operand(int index) const { return parser_.positionalArguments().at(index); }
    bool has(const QString& option) const { return parser_.isSet(option); }
    QString value(const QString& option) const { return parser_.value(option); }
    QStringList values(const QString& option) const { return parser_.values(option); }
    int number(const QString& option, int least, int most) const;
    double decimal(const QString& option, double least, double most) const;
    /// Empty if it was not given.
    AxisValues place(const QString& option) const;
    QString oneOf(const QString& option, const QStringList& choices) const;

    /// What --text, --chars and --set name together, in that order. Absent if none was given.
    std::optional<std::vector<char32_t>> characters(const OwnLists& own = {}) const;

    /// Those of them that the font has, or else all of its characters. Reports the others.
    std::vector<char32_t> charactersIn(const Font& font) const;

    /// Their glyphs, or else every glyph.
    std::vector<GlyphId> glyphsIn(const Font& font) const;

    /// The project's, with the thresholds of --style if it was given.
    AnalysisSettings analysisSettings(const Font& font) const;

private:
    const QCommandLineParser& parser_;
    /// A file may be read more than once.
    mutable Notices told_;
};

struct Command {
    QString name;
    QStringList operands;
    QString summary;
    QList<QCommandLineOption> options;
    void (*run)(const Arguments&, Progress&);
};

/// `options` and then --chars, --text, --set, --encoding and --column.
QList<QCommandLineOption> withCharacterOptions(QList<QCommandLineOption> options);

QCommandLineOption styleOption();

Command newCommand();
Command importCommand();
Command exportCommand();
Command infoCommand();
Command renderCommand();
Command tidyCommand();
Command analyzeCommand();
Command regularizeCommand();
Command hintsCommand();
Command describeCommand();
Command factorCommand();
Command reuseCommand();
Command radicalsCommand();
Command strokesCommand();
Command composeCommand();
Command planCommand();
Command waysCommand();
Command masterCommand();
Command weightCommand();
Command featuresCommand();
Command variantsCommand();
Command mergeCommand();
Command checkCommand();
Command measureCommand();
Command backupsCommand();
Command salvageCommand();

} // namespace zigen::cli
