#include "core/guiding/guide_font.h"

#include "core/base/error.h"
#include "core/han/lexicon.h"

#include <QRegularExpression>
#include <freetype/freetype.h>
#include <freetype/ftsnames.h>
#include <freetype/tttables.h>

namespace zigen {
namespace {

bool namesOpenLicence(FT_Face face)
{
    static const QRegularExpression open(
        "Open Font License|sil\\.org/OFL|Apache License|Arphic Public License|ipa_font_license|"
        "IPA Font License|General Public License|public domain",
        QRegularExpression::CaseInsensitiveOption);
    for (FT_UInt i = 0; i < FT_Get_Sfnt_Name_Count(face); ++i) {
        FT_SfntName name;
        if (FT_Get_Sfnt_Name(face, i, &name) != 0)
            continue;
        const auto id = static_cast<NameId>(name.name_id);
        // These are in ASCII, whether a letter takes one byte or two.
        const QString text =
            QString::fromLatin1(reinterpret_cast<const char*>(name.string), name.string_len)
                .remove(QChar());
        if ((id == NameId::Copyright || id == NameId::Licence || id == NameId::LicenceUrl) &&
            text.contains(open))
            return true;
    }
    return false;
}

} // namespace

std::optional<Region> regionInName(const QString& name)
{
    using enum Region;
    static const QHash<QString, Region> tags{{"SC", China},  {"CN", China},  {"GB", China},
                                             {"TC", Taiwan}, {"TW", Taiwan}, {"HK", HongKong},
                                             {"JP", Japan},  {"KR", Korea}};
    for (const QString& word : name.split(' ')) {
        if (tags.contains(word))
            return tags[word];
    }
    return std::nullopt;
}

GuideFont::GuideFont(const QString& path, int face) : font_(path, face), source_{path, face}
{
    FT_Face handle = font_.face().handle();
    source_.name =
        (QString::fromUtf8(handle->family_name) + ' ' + QString::fromUtf8(handle->style_name))
            .trimmed();
    FontInfo info;
    if (const auto* table = static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(handle, FT_SFNT_OS2)))
        info.codePages = table->ulCodePageRange1;
    region_ = regionInName(source_.name).value_or(regionOf(info));
    isOpen_ = namesOpenLicence(handle);
}

bool GuideFont::has(char32_t code) const
{
    const std::lock_guard lock(mutex_);
    return font_.face().glyphIndex(code) != 0;
}

Outline GuideFont::outline(char32_t code) const
{
    const std::lock_guard lock(mutex_);
    const FreeTypeFace& face = font_.face();
    const int glyph = face.glyphIndex(code);
    const double scale = Em(face.unitsPerEm()).thousandthsPerUnit();
    try {
        return glyph == 0 ? Outline()
                          : transformed(face.outline(glyph), Affine::scaling(scale, scale));
    } catch (const Error&) {
        return {}; // The character is then composed from its description, and says so.
    }
}

} // namespace zigen
