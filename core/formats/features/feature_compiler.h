#pragma once
// fontTools' feaLib, run as a process.

#include "core/base/progress.h"
#include "core/formats/features/feature_file.h"

namespace zigen {

/// A master's place on an axis is given in so many steps from the default to the end.
inline constexpr int featureAxisSteps = 16384;

struct FeatureRequest {
    QString text;
    /// The name of each index.
    QStringList glyphs;
    /// What the text calls the axes, if its numbers vary.
    QStringList axes = {};
    /// Those from 256 on that the font has given out.
    QList<int> nameIds = {};
    /// Rules for the same indices, to which the new ones are added, by their tables' tags.
    QMap<QByteArray, QByteArray> imported = {};
    /// The features that those are to lose.
    QStringList replaced = {};
    /// For messages: what the designer wrote, where the text spells a name otherwise.
    QHash<QString, QString> meant = {};
};

struct CompiledFeatures {
    QMap<QByteArray, QByteArray> tables;
    std::map<std::pair<NameId, LanguageId>, QString> names;
    int longestContext = 0;
    /// The tables that the text has blocks for, and that were not made.
    QStringList ignored;
};

/// Python or its fontTools is not installed.
class MissingCompiler : public Error {
public:
    MissingCompiler();
};

/// Throws FeatureFault or MissingCompiler. The latest answers are remembered.
CompiledFeatures compileFeatures(const FeatureRequest& request, Progress& progress);

} // namespace zigen
