#include "core/formats/sfnt/import_info.h"

#include <QFileInfo>
#include <QStringDecoder>
#include <freetype/freetype.h>
#include <freetype/ftsnames.h>
#include <freetype/tttables.h>

namespace zigen {
namespace {

template <typename Table>
const Table* parsedTable(FT_Face face, FT_Sfnt_Tag tag)
{
    return static_cast<const Table*>(FT_Get_Sfnt_Table(face, tag));
}

void readNames(FT_Face face, FontInfo& info, Notices& notices)
{
    decltype(info.names) windows;
    decltype(info.names) others;
    std::set<NameId> unread;
    for (FT_UInt i = 0; i < FT_Get_Sfnt_Name_Count(face); ++i) {
        FT_SfntName record{};
        if (FT_Get_Sfnt_Name(face, i, &record) != 0)
            continue;
        const auto id = static_cast<NameId>(record.name_id);
        const QByteArrayView bytes(record.string, record.string_len);
        const auto utf16 = [&]() -> QString {
            return QStringDecoder(QStringDecoder::Utf16BE)(bytes);
        };
        if (record.platform_id == 3 && (record.encoding_id <= 1 || record.encoding_id == 10) &&
            record.language_id < 0x8000)
            windows[{id, record.language_id}] = utf16();
        else if (record.platform_id == 0)
            others[{id, english}] = utf16();
        else if (record.platform_id == 1 && record.encoding_id == 0 &&
                 std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; }))
            others.try_emplace({id, english}, QString::fromLatin1(bytes));
        else
            unread.insert(id);
    }
    info.names = windows;
    for (const auto& [key, text] : others) {
        if (info.name(key.first).isEmpty())
            info.names[key] = text;
    }
    if (std::ranges::any_of(unread, [&](NameId id) { return info.name(id).isEmpty(); }))
        notices << Message::tr("Left out: names that are in a legacy encoding only.");
}

void readOs2(const TT_OS2& os2, FontInfo& info)
{
    constexpr int definedSelectionBits = 0x03FF;
    info.averageCharWidth = os2.xAvgCharWidth;
    info.weightClass = std::clamp<int>(os2.usWeightClass, 1, 1000);
    info.widthClass = std::clamp<int>(os2.usWidthClass, 1, 9);
    info.fsType = os2.fsType;
    info.subscriptXSize = os2.ySubscriptXSize;
    info.subscriptYSize = os2.ySubscriptYSize;
    info.subscriptXOffset = os2.ySubscriptXOffset;
    info.subscriptYOffset = os2.ySubscriptYOffset;
    info.superscriptXSize = os2.ySuperscriptXSize;
    info.superscriptYSize = os2.ySuperscriptYSize;
    info.superscriptXOffset = os2.ySuperscriptXOffset;
    info.superscriptYOffset = os2.ySuperscriptYOffset;
    info.strikeoutSize = os2.yStrikeoutSize;
    info.strikeoutPosition = os2.yStrikeoutPosition;
    info.familyClass = os2.sFamilyClass;
    info.panose = QByteArrayView(os2.panose, sizeof os2.panose).toByteArray();
    info.vendor = QString::fromLatin1(QByteArrayView(os2.achVendID, sizeof os2.achVendID))
                      .remove(QChar(0))
                      .trimmed();
    info.fsSelection = os2.fsSelection & definedSelectionBits;
    info.typoAscender = os2.sTypoAscender;
    info.typoDescender = os2.sTypoDescender;
    info.typoLineGap = os2.sTypoLineGap;
    info.winAscent = os2.usWinAscent;
    info.winDescent = os2.usWinDescent;
    if (os2.version >= 1)
        info.codePages = os2.ulCodePageRange1 | static_cast<quint64>(os2.ulCodePageRange2) << 32;
    if (os2.version >= 2) {
        info.xHeight = os2.sxHeight;
        info.capHeight = os2.sCapHeight;
    }
}

/// Few fonts state the em square. It is centred on the ideographs, unless the typographic
/// ascender and descender span an em at about that place.
int findEmBottom(const SourceFont& source, const FontInfo& info)
{
    constexpr char32_t firstIdeograph = 0x4E00;
    constexpr char32_t lastIdeograph = 0x9FFF;
    constexpr size_t sampleSize = 64;
    constexpr double agreement = 0.03;
    std::vector<int> ideographs;
    for (char32_t code = firstIdeograph; code <= lastIdeograph; ++code) {
        if (const int glyph = source.face().glyphIndex(code); glyph != 0)
            ideographs.push_back(glyph);
    }
    std::vector<double> centres;
    for (size_t i = 0; i < ideographs.size(); i += ideographs.size() / sampleSize + 1) {
        try {
            if (const Box box = bounds(source.face().outline(ideographs[i])); !box.isEmpty())
                centres.push_back(box.centre().y);
        } catch (const Error&) {
            continue; // Importing that glyph reports it.
        }
    }
    const double em = info.unitsPerEm;
    const double stated = (info.typoAscender + info.typoDescender - em) / 2;
    if (centres.empty())
        return static_cast<int>(std::lround(stated));
    std::ranges::sort(centres);
    const double measured = centres[centres.size() / 2] - em / 2;
    return static_cast<int>(
        std::lround(std::abs(stated - measured) <= agreement * em ? stated : measured));
}

} // namespace

FontInfo importFontInfo(const SourceFont& source, Notices& notices)
{
    FT_Face face = source.face().handle();
    FontInfo info = FontInfo::forNewFont({}, face->units_per_EM);
    readNames(face, info, notices);
    if (info.name(NameId::Family).isEmpty())
        info.names[{NameId::Family, english}] =
            QFileInfo(source.face().shownName()).completeBaseName();
    if (const auto* head = parsedTable<TT_Header>(face, FT_SFNT_HEAD)) {
        info.version = std::round(static_cast<double>(head->Font_Revision) / 65536 * 1e5) / 1e5;
        info.created = static_cast<qint64>((head->Created[0] & 0x7FFFFFFF) << 32 |
                                           (head->Created[1] & 0xFFFFFFFF));
    }
    if (const auto* hhea = parsedTable<TT_HoriHeader>(face, FT_SFNT_HHEA)) {
        info.ascender = info.typoAscender = hhea->Ascender;
        info.descender = info.typoDescender = hhea->Descender;
        info.lineGap = hhea->Line_Gap;
    }
    if (const auto* vhea = parsedTable<TT_VertHeader>(face, FT_SFNT_VHEA)) {
        info.verticalAscender = vhea->Ascender;
        info.verticalDescender = vhea->Descender;
        info.verticalLineGap = vhea->Line_Gap;
    }
    if (const auto* post = parsedTable<TT_Postscript>(face, FT_SFNT_POST)) {
        info.italicAngle = static_cast<double>(post->italicAngle) / 65536;
        info.underlinePosition = post->underlinePosition;
        info.underlineThickness = post->underlineThickness;
        info.isFixedPitch = post->isFixedPitch != 0 ? 1 : 0;
    }
    if (const auto* os2 = parsedTable<TT_OS2>(face, FT_SFNT_OS2))
        readOs2(*os2, info);
    info.emBottom = findEmBottom(source, info);
    return info;
}

Notices whatImportLeavesOut(const SourceFont& source)
{
    std::set<QByteArray> accounted{"head", "hhea", "hmtx", "maxp", "name", "cmap", "post",
                                   "OS/2", "glyf", "loca", "vhea", "vmtx", "VORG"};
    Notices notices;
    const auto report = [&](std::initializer_list<const char*> tags, const QString& sentence) {
        QStringList found;
        for (const char* tag : tags) {
            if (source.has(tag) && accounted.insert(tag).second)
                found << QString(tag).trimmed();
        }
        if (!found.isEmpty())
            notices << sentence.arg(found.join(", "));
    };
    report({"fpgm", "prep", "cvt ", "gasp", "hdmx", "LTSH", "VDMX", "CFF ", "CFF2"},
           Message::tr("Left out: the source’s hints (in %1). Export hints the font anew."));
    report({"EBDT", "EBLC", "EBSC", "bdat", "bloc", "CBDT", "CBLC", "sbix"},
           Message::tr("Left out: embedded bitmaps (%1)."));
    report({"GSUB", "GPOS", "GDEF", "BASE", "JSTF", "kern", "mort", "morx"},
           Message::tr("Left out: layout rules such as vertical forms and kerning (%1). The glyphs "
                       "that they use are kept."));
    report({"fvar", "gvar", "avar", "cvar", "HVAR", "VVAR", "MVAR", "STAT"},
           Message::tr("Left out: variations (%1). The default design is kept."));
    report({"COLR", "CPAL", "SVG "}, Message::tr("Left out: colour (%1)."));
    QStringList others;
    for (const auto& [tag, bytes] : source.tables()) {
        if (!accounted.contains(tag))
            others << QString::fromLatin1(tag).trimmed();
    }
    if (!others.isEmpty())
        notices << Message::tr("Left out: other tables (%1).").arg(others.join(", "));
    if (FT_IS_TRICKY(source.face().handle()))
        notices << Message::tr("This font puts its strokes together with instructions, so its "
                               "characters may be in pieces.");
    return notices;
}

} // namespace zigen
