#include "core/han/character_set.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/han/character_list.h"
#include "core/han/han_data.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <array>
#include <functional>
#include <span>

namespace zigen {
namespace {

/// A standard's ideographs are found by decoding a range of its two-byte codes.
struct Standard {
    const char* key;
    const char* title;
    const char* encoding;
    std::array<std::pair<int, int>, 2> codes;
    int firstTrailByte;
};

constexpr auto standards = std::to_array<Standard>({
    {"gb2312", "GB 2312", "GBK", {{{0xB0A1, 0xF7FE}}}, 0xA1},
    {"gbk", "GBK", "GBK", {{{0x8140, 0xFE4F}}}, 0x40},
    {"big5", "Big5", "Big5", {{{0xA440, 0xC67E}, {0xC940, 0xF9D5}}}, 0x40},
    {"jisx0208", "JIS X 0208", "EUC-JP", {{{0xB0A1, 0xF4A6}}}, 0xA1},
    {"ksx1001", "KS X 1001", "EUC-KR", {{{0xCAA1, 0xFDFE}}}, 0xA1},
});

CharacterSet decodeStandard(const Standard& standard)
{
    QStringDecoder decoder(standard.encoding);
    if (!decoder.isValid())
        throw Error(Message::tr("This system cannot decode %1.").arg(standard.title));
    CharacterSet characters;
    for (const auto& [first, last] : standard.codes) {
        for (int code = first; code <= last; ++code) {
            if ((code & 0xFF) < standard.firstTrailByte)
                continue;
            const std::array bytes{static_cast<char>(code >> 8), static_cast<char>(code & 0xFF)};
            decoder.resetState();
            const QString text = decoder(QByteArrayView(bytes.data(), bytes.size()));
            if (text.size() == 1 && isIdeograph(text[0].unicode()))
                characters.insert(text[0].unicode());
        }
    }
    return characters;
}

struct Block {
    const char* key;
    /// As Unicode names it.
    const char* title;
    char32_t first;
    char32_t last;
};

constexpr auto blocks = std::to_array<Block>({
    {"unified", QT_TRANSLATE_NOOP("zigen::Message", "CJK Unified Ideographs"), 0x4E00, 0x9FFF},
    {"exta", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension A"), 0x3400, 0x4DBF},
    {"extb", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension B"), 0x20000, 0x2A6DF},
    {"extc", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension C"), 0x2A700, 0x2B73F},
    {"extd", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension D"), 0x2B740, 0x2B81F},
    {"exte", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension E"), 0x2B820, 0x2CEAF},
    {"extf", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension F"), 0x2CEB0, 0x2EBEF},
    {"extg", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension G"), 0x30000, 0x3134F},
    {"exth", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension H"), 0x31350, 0x323AF},
    {"exti", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension I"), 0x2EBF0, 0x2EE5F},
    {"extj", QT_TRANSLATE_NOOP("zigen::Message", "CJK Extension J"), 0x323B0, 0x3347F},
    {"compatibility", QT_TRANSLATE_NOOP("zigen::Message", "CJK Compatibility Ideographs"), 0xF900,
     0xFAFF},
    {"kangxi", QT_TRANSLATE_NOOP("zigen::Message", "Kangxi Radicals"), 0x2F00, 0x2FDF},
    {"radicals", QT_TRANSLATE_NOOP("zigen::Message", "CJK Radicals Supplement"), 0x2E80, 0x2EFF},
    {"strokes", QT_TRANSLATE_NOOP("zigen::Message", "CJK Strokes"), 0x31C0, 0x31EF},
    {"punctuation", QT_TRANSLATE_NOOP("zigen::Message", "CJK Symbols and Punctuation"), 0x3000,
     0x303F},
    {"hiragana", QT_TRANSLATE_NOOP("zigen::Message", "Hiragana"), 0x3040, 0x309F},
    {"katakana", QT_TRANSLATE_NOOP("zigen::Message", "Katakana"), 0x30A0, 0x30FF},
    {"bopomofo", QT_TRANSLATE_NOOP("zigen::Message", "Bopomofo"), 0x3100, 0x312F},
    {"hangul", QT_TRANSLATE_NOOP("zigen::Message", "Hangul Syllables"), 0xAC00, 0xD7AF},
    {"fullwidth", QT_TRANSLATE_NOOP("zigen::Message", "Halfwidth and Fullwidth Forms"), 0xFF00,
     0xFFEF},
    {"latin", QT_TRANSLATE_NOOP("zigen::Message", "Basic Latin"), 0x20, 0x7E},
});

CharacterSet assignedIn(const Block& block)
{
    CharacterSet characters;
    for (char32_t code = block.first; code <= block.last; ++code) {
        // The character data may be of a later Unicode than Qt's.
        if (QChar::category(code) != QChar::Other_NotAssigned ||
            (isIdeograph(code) && characterFacts(code).strokes > 0))
            characters.insert(characters.end(), code);
    }
    return characters;
}

constexpr const char* generalStandardKey = "generalstandard";

/// A level of a standard, or its commonest characters. The levels of GB 18030 hold the ones before
/// them, and the others do not.
struct StandardLevel {
    QString key;
    QString title;
    std::function<CharacterSet()> characters;
};

CharacterSet levelOfGb18030(int level)
{
    // The unified ideographs of Unicode 11, of which twelve are in the compatibility block.
    CharacterSet set{0xFA0E, 0xFA0F, 0xFA11, 0xFA13, 0xFA14, 0xFA1F,
                     0xFA21, 0xFA23, 0xFA24, 0xFA27, 0xFA28, 0xFA29};
    constexpr auto ranges = std::to_array<std::pair<char32_t, char32_t>>({{0x3400, 0x4DB5},
                                                                          {0x4E00, 0x9FEF},
                                                                          {0x20000, 0x2A6D6},
                                                                          {0x2A700, 0x2B734},
                                                                          {0x2B740, 0x2B81D},
                                                                          {0x2B820, 0x2CEA1},
                                                                          {0x2CEB0, 0x2EBE0}});
    for (const auto& [first, last] : std::span(ranges).first(level == 3 ? ranges.size() : 2)) {
        for (char32_t code = first; code <= last; ++code)
            set.insert(code);
    }
    if (level == 2)
        std::ranges::copy(generalStandardCharacters(), std::inserter(set, set.end()));
    return set;
}

std::vector<StandardLevel> standardLevels()
{
    std::vector<StandardLevel> levels;
    const auto add = [&](const char* key, const QString& title, int count, const auto& characters) {
        for (int level = 1; level <= count; ++level)
            levels.push_back({QString("%1-%2").arg(key).arg(level),
                              Message::tr("%1, level %2").arg(title).arg(level),
                              [=] { return characters(level); }});
    };
    for (const int count : {500, 2000}) {
        for (const auto& [region, title] :
             {std::pair("cn", Message::tr("Commonest %L1, simplified")),
              std::pair("tw", Message::tr("Commonest %L1, traditional"))}) {
            levels.push_back(
                {QString("%1-%2").arg(region).arg(count), title.arg(count), [count, key = region] {
                     requireHanData();
                     const std::vector<char32_t> codes = ideographsByUse(key);
                     return CharacterSet(codes.begin(),
                                         codes.begin() +
                                             std::min<ptrdiff_t>(count, std::ssize(codes)));
                 }});
        }
    }
    add("gb2312", "GB 2312", 2, [](int level) {
        Standard standard = standards.front();
        standard.codes[0] = level == 1 ? std::pair(0xB0A1, 0xD7FE) : std::pair(0xD8A1, 0xF7FE);
        return decodeStandard(standard);
    });
    add(generalStandardKey, Message::tr("General Standard table"), 3, [](int level) {
        constexpr std::array ends{0, 3500, 6500, 8105};
        const std::vector<char32_t> codes =
            generalStandardCharacters(ends.at(level - 1) + 1, ends.at(level));
        return CharacterSet(codes.begin(), codes.end());
    });
    add("gb18030", "GB 18030-2022", 3, levelOfGb18030);
    return levels;
}

QString plainKey(const QString& key)
{
    return key.toLower().remove(QRegularExpression("[-_ ]"));
}

} // namespace

std::vector<NamedCharacterSet> namedCharacterSets(const OwnLists& own)
{
    std::vector<NamedCharacterSet> sets;
    sets.reserve(standards.size());
    for (const Standard& standard : standards)
        sets.push_back({standard.key, standard.title});
    sets.insert(sets.begin() + 1, {generalStandardKey, Message::tr("General Standard table")});
    for (const StandardLevel& level : standardLevels())
        sets.push_back({level.key, level.title});
    for (const QString& name : own.keys())
        sets.push_back({name, name});
    for (const Block& block : blocks)
        sets.push_back({block.key, Message::tr(block.title)});
    return sets;
}

bool hasCharacterSet(const QString& key, const OwnLists& own)
{
    return std::ranges::any_of(namedCharacterSets(own), [&](const NamedCharacterSet& set) {
        return plainKey(set.key) == plainKey(key);
    });
}

CharacterSet characterSet(const QString& key, const OwnLists& own)
{
    const auto setOf = [](const std::vector<char32_t>& codes) {
        return CharacterSet(codes.begin(), codes.end());
    };
    if (own.contains(key))
        return setOf(parseCharacterList(own[key]));
    const QString wanted = plainKey(key);
    if (wanted == generalStandardKey)
        return setOf(generalStandardCharacters());
    for (const Standard& standard : standards) {
        if (wanted == standard.key)
            return decodeStandard(standard);
    }
    for (const StandardLevel& level : standardLevels()) {
        if (wanted == plainKey(level.key))
            return level.characters();
    }
    for (const Block& block : blocks) {
        if (wanted == block.key)
            return assignedIn(block);
    }
    QStringList keys;
    for (const NamedCharacterSet& set : namedCharacterSets(own))
        keys << set.key;
    throw Error(
        Message::tr("There is no character set “%1”. The sets are %2.").arg(key, keys.join(", ")));
}

} // namespace zigen
