#pragma once

#include <QDataStream>
#include <QIODevice>

namespace zigen {

template <typename... Values>
QByteArray packed(const Values&... values)
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    (out << ... << values);
    return bytes;
}

} // namespace zigen
