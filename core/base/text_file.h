#pragma once
// Text as people save it.

#include "core/base/error.h"

#include <optional>

namespace zigen {

/// A file makes sense in more than one encoding.
class AmbiguousEncoding : public Error {
public:
    struct Reading {
        QString encoding;
        /// The first few characters that are not ASCII.
        QString sample;
    };

    AmbiguousEncoding(const QString& path, std::vector<Reading> readings);

    const std::vector<Reading>& readings() const { return *readings_; }

private:
    std::shared_ptr<const std::vector<Reading>> readings_;
};

/// Nothing if the bytes are not text in that encoding. Throws if it is unknown.
std::optional<QString> decodeText(QByteArrayView bytes, const QByteArray& encoding);

/// The lines, whatever ends them. A byte-order mark settles the encoding, and so does `encoding`
/// without one. Otherwise it is whichever of UTF-8, UTF-16, GB 18030, Big5 and Shift JIS the file
/// makes sense in.
QStringList readLines(const QString& path, const QString& encoding = {});

QStringList linesOf(const QString& text);

} // namespace zigen
