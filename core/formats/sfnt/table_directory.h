#pragma once
// https://learn.microsoft.com/typography/opentype/spec/otff

#include <QByteArray>
#include <QString>
#include <map>

namespace zigen {

using Tables = std::map<QByteArray, QByteArray>;
using TableViews = std::map<QByteArray, QByteArrayView>;

/// A TrueType file that holds the tables, with their checksums and the file's.
QByteArray assembleTables(const Tables& tables);

/// How many fonts the file holds. Throws, naming `path`, if it is no OpenType file.
int countFaces(QByteArrayView file, const QString& path);

/// The tables of one face. Throws, naming `path`, if the file ends before one of them does.
TableViews readTables(QByteArrayView file, int face, const QString& path);

} // namespace zigen
