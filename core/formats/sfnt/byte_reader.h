#pragma once

#include "core/base/error.h"

#include <QByteArrayView>
#include <QtEndian>

namespace zigen {

/// Reads big-endian fields, and never past the end.
class ByteReader {
public:
    /// `damage` is the message for a read past the end. Tables whose offsets lead to the same place
    /// again and again are stopped by `mostReads`.
    ByteReader(QByteArrayView bytes, QString damage,
               qint64 mostReads = std::numeric_limits<qint64>::max())
        : bytes_(bytes), damage_(std::move(damage)), readsLeft_(mostReads)
    {
    }

    Error damage() const { return Error(damage_); }

    QByteArrayView range(qint64 offset, qint64 length) const
    {
        if (offset < 0 || length < 0 || offset + length > bytes_.size() || --readsLeft_ < 0)
            throw damage();
        return bytes_.sliced(offset, length);
    }

    template <typename Field>
    Field at(qint64 offset) const
    {
        return qFromBigEndian<Field>(range(offset, sizeof(Field)).data());
    }

private:
    QByteArrayView bytes_;
    QString damage_;
    mutable qint64 readsLeft_;
};

} // namespace zigen
