#include "core/formats/sfnt/coverage_bits.h"

#include "core/base/unicode.h"

namespace zigen {
namespace {

struct UnicodeRange {
    char32_t first;
    char32_t last;
    size_t bit;
};

// The ranges of https://learn.microsoft.com/typography/opentype/spec/os2#ur that CJK fonts have.
constexpr auto unicodeRanges = std::to_array<UnicodeRange>({
    {0x0000, 0x007F, 0},     {0x0080, 0x00FF, 1},    {0x0100, 0x017F, 2},
    {0x0180, 0x024F, 3},     {0x0250, 0x02AF, 4},    {0x02B0, 0x02FF, 5},
    {0x0300, 0x036F, 6},     {0x0370, 0x03FF, 7},    {0x0400, 0x052F, 9},
    {0x0E00, 0x0E7F, 24},    {0x1100, 0x11FF, 28},   {0x1E00, 0x1EFF, 29},
    {0x1F00, 0x1FFF, 30},    {0x2000, 0x206F, 31},   {0x2070, 0x209F, 32},
    {0x20A0, 0x20CF, 33},    {0x20D0, 0x20FF, 34},   {0x2100, 0x214F, 35},
    {0x2150, 0x218F, 36},    {0x2190, 0x21FF, 37},   {0x2200, 0x22FF, 38},
    {0x2300, 0x23FF, 39},    {0x2400, 0x243F, 40},   {0x2460, 0x24FF, 42},
    {0x2500, 0x257F, 43},    {0x2580, 0x259F, 44},   {0x25A0, 0x25FF, 45},
    {0x2600, 0x26FF, 46},    {0x2700, 0x27BF, 47},   {0x2E80, 0x2FFF, 59},
    {0x3000, 0x303F, 48},    {0x3040, 0x309F, 49},   {0x30A0, 0x30FF, 50},
    {0x3100, 0x312F, 51},    {0x3130, 0x318F, 52},   {0x3190, 0x319F, 59},
    {0x31A0, 0x31BF, 51},    {0x31C0, 0x31EF, 61},   {0x31F0, 0x31FF, 50},
    {0x3200, 0x32FF, 54},    {0x3300, 0x33FF, 55},   {0x3400, 0x4DBF, 59},
    {0x4DC0, 0x4DFF, 99},    {0x4E00, 0x9FFF, 59},   {0xA000, 0xA4CF, 83},
    {0xAC00, 0xD7AF, 56},    {0xE000, 0xF8FF, 60},   {0xF900, 0xFAFF, 61},
    {0xFB00, 0xFB4F, 62},    {0xFE10, 0xFE1F, 65},   {0xFE30, 0xFE4F, 65},
    {0xFE50, 0xFE6F, 66},    {0xFF00, 0xFFEF, 68},   {0xFFF0, 0xFFFF, 69},
    {0x10000, 0x10FFFF, 57}, {0x20000, 0x2A6DF, 59}, {0x2F800, 0x2FA1F, 61},
    {0xF0000, 0x10FFFD, 90},
});

constexpr quint64 latinPage = 1;
constexpr quint64 japanesePage = 1 << 17;
constexpr quint64 simplifiedPage = 1 << 18;
constexpr quint64 koreanPage = 1 << 19;
constexpr quint64 traditionalPage = 1 << 20;

bool hasAny(const CharacterSet& characters, char32_t first, char32_t last)
{
    return characters.lower_bound(first) != characters.upper_bound(last);
}

quint64 pageOf(Region region)
{
    switch (region) {
    case Region::China:
        return simplifiedPage;
    case Region::Taiwan:
    case Region::HongKong:
        return traditionalPage;
    case Region::Japan:
        return japanesePage;
    case Region::Korea:
        return koreanPage;
    default:
        return 0;
    }
}

/// The standards that hold the most of the font's ideographs, or that the font nearly covers.
quint64 pagesOfIdeographs(const CharacterSet& characters)
{
    struct Standard {
        quint64 page;
        CharacterSet characters;
    };
    static const std::array standards{Standard{simplifiedPage, characterSet("gb2312")},
                                      Standard{traditionalPage, characterSet("big5")},
                                      Standard{japanesePage, characterSet("jisx0208")},
                                      Standard{koreanPage, characterSet("ksx1001")}};
    constexpr double nearlyAll = 0.95;
    std::array<double, standards.size()> held{};
    for (size_t i = 0; i < standards.size(); ++i)
        held[i] = static_cast<double>(std::ranges::count_if(
            standards[i].characters, [&](char32_t c) { return characters.contains(c); }));
    quint64 pages = 0;
    for (size_t i = 0; i < standards.size(); ++i) {
        if (held[i] >= nearlyAll * std::min(std::ranges::max(held),
                                            static_cast<double>(standards[i].characters.size())))
            pages |= standards[i].page;
    }
    return pages;
}

} // namespace

std::bitset<128> unicodeRangeBits(const CharacterSet& characters)
{
    std::bitset<128> bits;
    for (const UnicodeRange& range : unicodeRanges) {
        if (hasAny(characters, range.first, range.last))
            bits.set(range.bit);
    }
    return bits;
}

quint64 codePageBits(const FontInfo& info, const CharacterSet& characters)
{
    if (info.codePages != 0)
        return info.codePages | pageOf(info.region);
    quint64 pages = pageOf(info.region);
    if (pages == 0 && std::ranges::any_of(characters, isIdeograph))
        pages = pagesOfIdeographs(characters);
    if (hasAny(characters, 0xAC00, 0xD7AF))
        pages |= koreanPage;
    if (pages == 0 && hasAny(characters, 0x3040, 0x30FF))
        pages = japanesePage;
    return pages == 0 || hasAny(characters, U'A', U'z') ? pages | latinPage : pages;
}

} // namespace zigen
