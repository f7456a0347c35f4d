#pragma once
// Almost any change to a Brotli stream is refused at once, so a WOFF2 file is changed unpacked.

#include <QByteArray>

namespace zigen::test {

struct UnpackedWoff2 {
    explicit UnpackedWoff2(const QByteArray& file);

    /// The file, with `changed` in place of its tables.
    QByteArray packedWith(const QByteArray& changed) const;

    /// The header and the list of tables.
    QByteArray head;
    QByteArray tables;
};

} // namespace zigen::test
