#pragma once

#include "core/base/error.h"

#include <QByteArray>
#include <cmath>
#include <utility>

namespace zigen {

/// Writes big-endian fields. A value that does not fit its field is an error, never a wrap.
class ByteWriter {
public:
    /// `subject` is what a message says is being written: a table, or a glyph.
    explicit ByteWriter(QString subject) : subject_(std::move(subject)) {}

    template <typename Field, typename... Values>
    ByteWriter& put(Values... values)
    {
        (putOne<Field>(values), ...);
        return *this;
    }

    /// A 16.16 fixed-point number.
    ByteWriter& putFixed(double value) { return put<int32_t>(std::llround(value * 65536)); }

    ByteWriter& putBytes(const QByteArray& bytes)
    {
        bytes_ += bytes;
        return *this;
    }

    void padTo(qsizetype multiple)
    {
        bytes_.append((multiple - size() % multiple) % multiple, '\0');
    }

    qsizetype size() const { return bytes_.size(); }
    const QByteArray& bytes() const { return bytes_; }

private:
    template <typename Field, typename Value>
    void putOne(Value value)
    {
        static_assert(std::is_integral_v<Value> || std::is_enum_v<Value>);
        // NOLINTNEXTLINE(bugprone-signed-char-misuse): an int8_t here is a number, with its sign.
        const auto wide = static_cast<int64_t>(value);
        if (!std::in_range<Field>(wide)) {
            throw Error(Message::tr("Cannot export %1: the number %2 is out of TrueType’s range.")
                            .arg(subject_, QString::number(wide)));
        }
        for (int shift = 8 * (sizeof(Field) - 1); shift >= 0; shift -= 8)
            bytes_ += static_cast<char>(wide >> shift);
    }

    QString subject_;
    QByteArray bytes_;
};

inline ByteWriter tableWriter(const char* tag)
{
    return ByteWriter(Message::tr("the table “%1”").arg(tag));
}

} // namespace zigen
