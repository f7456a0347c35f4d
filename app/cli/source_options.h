#pragma once
// The options of the commands that read another file.

#include "app/cli/command.h"
#include "core/exchange/font_source.h"

namespace zigen::cli {

QList<QCommandLineOption> withSourceOptions(QList<QCommandLineOption> options);

/// Each reads the chosen face and characters.
ImportedFont readChosen(const Arguments& arguments, const QString& source, const Font& target,
                        Progress& progress);
ImportedFamily readChosenFamily(const Arguments& arguments, const QString& source,
                                Progress& progress);

} // namespace zigen::cli
