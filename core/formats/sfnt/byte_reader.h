#pragma once

#include "core/base/error.h"

#include <QByteArrayView>
#include <QtEndian>

namespace zigen {

/// Reads big-endian fields, and never past the end.
class ByteReader {
public:
    /// `overrun` is the message for a read past the end.
    ByteReader(QByteArrayView bytes, QString overrun) : bytes_(bytes), overrun_(std::move(overrun))
    {
    }

    QByteArrayView range(qint64 offset, qint64 length) const
    {
        if (offset < 0 || length < 0 || offset + length > bytes_.size())
            throw Error(overrun_);
        return bytes_.sliced(offset, length);
    }

    template <typename Field>
    Field at(qint64 offset) const
    {
        return qFromBigEndian<Field>(range(offset, sizeof(Field)).data());
    }

private:
    QByteArrayView bytes_;
    QString overrun_;
};

} // namespace zigen
