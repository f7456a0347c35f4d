#pragma once

#include "core/formats/sfnt/truetype_export.h"
#include "core/model/font_edits.h"

namespace zigen::test {

/// A font that a Debian package installs.
struct RealFont {
    const char* name;
    const char* path;
    int face = 0;
};

inline constexpr RealFont sungti{"Sungti",
                                 "/usr/share/fonts/truetype/arphic-gbsn00lp/gbsn00lp.ttf"};
inline constexpr RealFont ipaGothic{"IPAGothic",
                                    "/usr/share/fonts/opentype/ipafont-gothic/ipag.ttf"};
inline constexpr RealFont droid{"Droid",
                                "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf"};
inline constexpr RealFont noto{"Noto Sans SC",
                               "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc", 2};
inline constexpr RealFont notoSerif{"Noto Serif SC",
                                    "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc", 2};
inline constexpr RealFont notoBold{"Noto Sans SC Bold",
                                   "/usr/share/fonts/opentype/noto/NotoSansCJK-Bold.ttc", 2};
inline constexpr RealFont notoSerifBold{"Noto Serif SC Bold",
                                        "/usr/share/fonts/opentype/noto/NotoSerifCJK-Bold.ttc", 2};
inline constexpr std::array realFonts{sungti, ipaGothic, droid, noto};

/// Those of `characters` that the font has; every glyph if there are none.
Font importReal(const RealFont& font, const std::u32string& characters = {});

/// The same, with every reference decomposed.
Font importFlat(const RealFont& font, const std::u32string& characters);

/// Every `step`th character up to U+FFFF.
std::u32string everyNthCharacter(char32_t step);

GlyphId addGlyph(Font& font, const QString& name, Outline contours, char32_t code = 0,
                 std::vector<RadicalReference> references = {});

/// 丨 (U+4E28) and 三 drawn, and 丰 composed of the two.
Font smallFont();

/// Fails the running test if the result is not sound.
TrueTypeFile compileWhole(const Font& font, ExportOptions options = {});

/// For a font that was read from random bytes, of which nothing is asked but not to crash.
TrueTypeFile compileUnjudged(const Font& font, ExportOptions options = {});

/// Names the first thing in which the two differ, or nothing.
QString differenceBetween(const Font& a, const Font& b);

} // namespace zigen::test
