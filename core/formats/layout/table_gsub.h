#pragma once
// https://learn.microsoft.com/typography/opentype/spec/gsub. Glyphs are indices.

#include <QByteArray>
#include <map>
#include <set>

namespace zigen {

/// Without the rules that would put in a glyph outside `kept`. HarfBuzz's subsetter would keep that
/// glyph instead.
QByteArray gsubWithin(const QByteArray& gsub, const std::set<int>& kept);

/// What the feature `vert` puts in place of each glyph.
std::map<int, int> verticalRules(const QByteArray& gsub);

/// With these added to `vert`, and to `vrt2` if it has that. `gsub` may be empty.
QByteArray withVerticalRules(const QByteArray& gsub, const std::map<int, int>& forms);

} // namespace zigen
