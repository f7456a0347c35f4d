#pragma once
// The options that choose a guide and a region.

#include "app/cli/command.h"
#include "core/compose/part_index.h"

#include <QJsonObject>

namespace zigen::cli {

/// `options` and then --guide, --guide-face, --no-guide, --region and those that choose characters.
QList<QCommandLineOption> withGuideOptions(const QList<QCommandLineOption>& options);

/// Throws if the guide cannot be read.
ComposeSetup setupOf(const Arguments& arguments);

/// `result`, with the keys "guide" and "secondGuide" for those that there are.
QJsonObject withGuide(QJsonObject result, const PartIndex& index);

} // namespace zigen::cli
