#pragma once

#include "core/base/progress.h"
#include "core/model/look_guard.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <condition_variable>
#include <thread>

namespace zigen::cli {

/// Writes lines to standard error.
void tell(const QStringList& lines);

/// The WOFF2 library reports each font that it packs on standard error, and cannot be told not to.
void hideLibraryChatter();

/// Writes a result to standard output, and throws if it cannot.
void printResult(const QString& text);
void printJson(const QJsonObject& json);

inline QJsonValue jsonCount(size_t count)
{
    return static_cast<qint64>(count);
}

/// Each has `glyph`, `char`, `why` and `message`.
QJsonArray remarksJson(const Font& font, const GlyphRemarks& remarks);

/// While it lives, progress goes to standard error and Ctrl+C cancels. A terminal gets one line
/// that is rewritten; a log gets a line every few seconds.
class ProgressWatcher {
public:
    explicit ProgressWatcher(Progress& progress);
    ~ProgressWatcher();
    Q_DISABLE_COPY_MOVE(ProgressWatcher)

private:
    std::jthread thread_;
};

} // namespace zigen::cli
