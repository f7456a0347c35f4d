#pragma once

#include <QCoreApplication>
#include <QString>
#include <QStringList>
#include <stdexcept>

namespace zigen {

/// The translation context of every message that `core` words.
struct Message {
    Q_DECLARE_TR_FUNCTIONS(zigen::Message)
};

/// The one way in which `core` fails. The message is a translated sentence that names the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// Thrown out of long work that was asked to stop.
class Cancelled : public Error {
public:
    Cancelled() : Error(Message::tr("Cancelled. Nothing was changed.")) {}
};

/// Runs `read`, and names `path` in its failure.
template <typename Read>
auto importing(const QString& path, const Read& read)
{
    try {
        return read();
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        throw Error(Message::tr("“%1” cannot be imported. %2").arg(path, error.message()));
    }
}

/// What to tell the designer of any exception, also one that Zigen did not word.
QString describeFailure(const std::exception& error);

/// What finished work has to tell the designer, a sentence each.
using Notices = QStringList;

/// The first few items and a count of the rest, for a message.
QString abbreviatedList(const QStringList& items);

} // namespace zigen
