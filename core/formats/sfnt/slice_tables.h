#pragma once
// A web font's every slice repeats its headers, and in a small slice they are a third of the bytes.

#include <QByteArray>

namespace zigen {

/// A TrueType file without what a browser has no use for. A browser takes baselines from the first
/// slice alone.
QByteArray withLeanTables(const QByteArray& file, bool isFirstSlice);

} // namespace zigen
