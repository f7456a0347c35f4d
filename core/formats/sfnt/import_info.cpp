#include "core/formats/sfnt/import_info.h"

#include "core/formats/sfnt/legacy_encoding.h"
#include "core/formats/sfnt/table_meta.h"

#include <QFileInfo>
#include <QStringDecoder>
#include <QtEndian>
#include <freetype/freetype.h>
#include <freetype/ftmm.h>
#include <freetype/ftsnames.h>
#include <freetype/tttables.h>

namespace zigen {
namespace {

template <typename Table>
const Table* parsedTable(FT_Face face, FT_Sfnt_Tag tag)
{
    return static_cast<const Table*>(FT_Get_Sfnt_Table(face, tag));
}

/// The Windows id of a Macintosh language, if it is one that CJK fonts have.
std::optional<LanguageId> windowsLanguage(int macintosh)
{
    static const std::map<int, LanguageId> ids{
        {0, english}, {11, 0x0411}, {19, 0x0404}, {23, 0x0412}, {33, 0x0804}};
    return ids.contains(macintosh) ? std::optional(ids.at(macintosh)) : std::nullopt;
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
        const char* encoding = legacyEncoding(record.platform_id, record.encoding_id);
        const auto language =
            record.platform_id == 1 ? windowsLanguage(record.language_id) : record.language_id;
        const auto legacy = encoding ? legacyName(encoding, bytes) : std::nullopt;
        if (record.platform_id == 3 && (record.encoding_id <= 1 || record.encoding_id == 10) &&
            record.language_id < 0x8000)
            windows[{id, record.language_id}] = utf16();
        else if (record.platform_id == 0)
            others[{id, english}] = utf16();
        else if (legacy && language && *language < 0x8000)
            (record.platform_id == 3 ? windows : others).try_emplace({id, *language}, *legacy);
        else
            unread.insert(id);
    }
    info.names = windows;
    for (const auto& [key, text] : others) {
        if (key.second != english || info.name(key.first).isEmpty())
            info.names.try_emplace(key, text);
    }
    if (std::ranges::any_of(unread, [&](NameId id) { return info.name(id).isEmpty(); }))
        notices << Message::tr("Left out: names in an encoding that cannot be read.");
}

const QByteArrayList layoutTags{"GSUB", "GPOS", "GDEF", "BASE", "kern"};

const QByteArrayList variationTags{"fvar", "gvar", "avar", "HVAR", "VVAR", "MVAR", "STAT"};

ImportedLayout readLayout(const SourceFont& source)
{
    ImportedLayout layout;
    for (const QByteArray& tag : layoutTags) {
        if (!source.table(tag).isEmpty())
            layout.tables[tag] = source.table(tag).toByteArray();
    }
    if (layout.tables.isEmpty())
        return layout;
    // They are needed to fix the variations of the others at a place.
    for (const char* tag : {"fvar", "avar"}) {
        if (source.has(tag))
            layout.tables[tag] = source.table(tag).toByteArray();
    }
    layout.glyphCount = static_cast<int>(source.face().handle()->num_glyphs);
    const auto* os2 = parsedTable<TT_OS2>(source.face().handle(), FT_SFNT_OS2);
    layout.longestContext = os2 && os2->version >= 2 ? os2->usMaxContext : 0;
    return layout;
}

/// As in “wght 400”.
QString defaultInstance(FT_Face face)
{
    FT_MM_Var* variations = nullptr;
    if (FT_Get_MM_Var(face, &variations) != 0)
        return face->style_name;
    QStringList values;
    for (const FT_Var_Axis& axis : std::span(variations->axis, variations->num_axis)) {
        const auto tag = qToBigEndian(static_cast<quint32>(axis.tag));
        values << QString::fromLatin1(reinterpret_cast<const char*>(&tag), 4) + ' ' +
                      QString::number(static_cast<double>(axis.def) / 65536);
    }
    FT_Done_MM_Var(face->glyph->library, variations);
    return QString("%1: %2").arg(face->style_name, values.join(", "));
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
int findEmBottom(const SourceFont& source, const std::vector<GlyphIdentity>& glyphs,
                 const FontInfo& info)
{
    constexpr char32_t firstIdeograph = 0x4E00;
    constexpr char32_t lastIdeograph = 0x9FFF;
    constexpr size_t sampleSize = 64;
    constexpr Ems agreement{0.03};
    std::vector<std::pair<char32_t, int>> ideographs;
    for (const GlyphIdentity& glyph : glyphs) {
        for (const char32_t code : glyph.codePoints) {
            if (code >= firstIdeograph && code <= lastIdeograph)
                ideographs.emplace_back(code, ImportedLayout::indexOf(glyph.id));
        }
    }
    std::ranges::sort(ideographs);
    std::vector<double> centres;
    for (size_t i = 0; i < ideographs.size(); i += ideographs.size() / sampleSize + 1) {
        try {
            if (const Box box = bounds(source.face().outline(ideographs[i].second)); !box.isEmpty())
                centres.push_back(box.centre().y);
        } catch (const Error&) {
            continue; // Importing that glyph reports it.
        }
    }
    const Em em = info.em();
    const double stated = (info.typoAscender + info.typoDescender - em.units()) / 2;
    if (centres.empty())
        return static_cast<int>(std::lround(stated));
    std::ranges::sort(centres);
    const double measured = centres[centres.size() / 2] - em.units() / 2;
    return static_cast<int>(
        std::lround(std::abs(stated - measured) <= agreement * em ? stated : measured));
}

} // namespace

FontInfo importFontInfo(const SourceFont& source, const std::vector<GlyphIdentity>& glyphs,
                        Notices& notices)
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
    info.emBottom = findEmBottom(source, glyphs, info);
    info.layout = readLayout(source);
    try {
        info.meta = metaTable(metaEntries(source.table("meta")));
    } catch (const Error& error) {
        notices << Message::tr("Left out: %1.").arg("meta") + ' ' + error.message();
    }
    return info;
}

Notices variationNotices(const SourceFont& source)
{
    Notices notices;
    if (source.has("fvar"))
        notices << Message::tr("This is a variable font. Its default instance is imported (%1).")
                       .arg(defaultInstance(source.face().handle()));
    QByteArrayList found = variationTags;
    found.removeIf([&](const QByteArray& tag) { return !source.has(tag); });
    if (!found.isEmpty())
        notices
            << Message::tr("Left out: variations (%1).").arg(QString::fromLatin1(found.join(", ")));
    return notices;
}

Notices whatImportLeavesOut(const SourceFont& source)
{
    std::set<QByteArray> accounted{"head", "hhea", "hmtx", "maxp", "name", "cmap", "post",
                                   "OS/2", "glyf", "loca", "vhea", "vmtx", "VORG", "meta"};
    accounted.insert(layoutTags.begin(), layoutTags.end());
    accounted.insert(variationTags.begin(), variationTags.end());
    Notices notices = variationNotices(source);
    const auto report = [&](std::initializer_list<const char*> tags, const QString& sentence) {
        QStringList found;
        for (const char* tag : tags) {
            if (source.has(tag) && accounted.insert(tag).second)
                found << QString(tag).trimmed();
        }
        if (!found.isEmpty())
            notices << sentence.arg(found.join(", "));
    };
    report({"fpgm", "prep", "cvt ", "cvar", "gasp", "hdmx", "LTSH", "VDMX", "CFF ", "CFF2"},
           Message::tr("Left out: the source’s hints (in %1). Export hints the font anew."));
    report({"EBDT", "EBLC", "EBSC", "bdat", "bloc", "CBDT", "CBLC", "sbix"},
           Message::tr("Left out: embedded bitmaps (%1)."));
    report({"JSTF", "mort", "morx", "kerx", "feat"},
           Message::tr("Left out: justification and Apple’s layout rules (%1). The glyphs that "
                       "they use are kept."));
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
