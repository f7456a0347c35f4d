// A style sheet, and WOFF2 slices beside it. A slice is named after its bytes, so the old style
// sheet keeps working until the new one takes its place, and a browser's cache is never stale.

#include "core/base/files.h"
#include "core/base/xml.h"
#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/exchange/web_slices.h"
#include "core/family/family_edits.h"
#include "core/formats/sfnt/slice_tables.h"
#include "core/formats/sfnt/truetype_export.h"
#include "core/formats/sfnt/web_font.h"
#include "core/model/character_choice.h"
#include "core/model/font_edits.h"
#include "core/model/font_names.h"
#include "core/model/inclusion.h"
#include "core/model/resolve.h"
#include "core/store/glyph_cache.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QUrl>

namespace zigen {
namespace {

constexpr int sliceDigestDigits = 8;

QString cssString(const QString& text)
{
    QString quoted;
    for (const QChar letter : text)
        quoted += letter < ' ' || QStringView(u"\"\\<").contains(letter)
                      ? '\\' + QString::number(letter.unicode(), 16) + ' '
                      : QString(letter);
    return '"' + quoted + '"';
}

/// What every slice's rule starts with.
QString descriptorsOf(const FontInfo& info, const QString& family, const DesignSpace* space)
{
    QString weight = QString::number(std::clamp(info.weightClass, 1, 1000));
    QString stretch;
    for (const DesignAxis& axis : space ? space->axes : std::vector<DesignAxis>()) {
        if (axis.tag == "wght")
            weight = shortestNumber(std::clamp(axis.minimum, 1.0, 1000.0)) + ' ' +
                     shortestNumber(std::clamp(axis.maximum, 1.0, 1000.0));
        if (axis.tag == "wdth")
            stretch = "font-stretch:" + shortestNumber(axis.minimum) + "% " +
                      shortestNumber(axis.maximum) + "%;";
    }
    return "font-family:" + cssString(family) + ";font-weight:" + weight + ';' + stretch +
           ((info.fsSelection & italicSelection) != 0 ? "font-style:italic;" : "") +
           "font-display:swap;";
}

/// Each slice would otherwise widen these for its own ink, and lines would differ in height.
void widenForAll(FontInfo& info, const Font& font, const std::vector<GlyphId>& glyphs,
                 Progress& progress)
{
    std::vector<Box> boxes(glyphs.size());
    runInParallel(Message::tr("Converting glyphs"), glyphs.size(), progress,
                  [&](size_t i) { boxes[i] = bounds(resolveOutline(font, glyphs[i])); });
    for (const Box& box : boxes) {
        if (!box.isEmpty()) {
            info.winAscent = std::max(info.winAscent, static_cast<int>(std::ceil(box.max.y)));
            info.winDescent = std::max(info.winDescent, static_cast<int>(std::ceil(-box.min.y)));
        }
    }
}

/// A browser has no use for these, and in a small slice they are a fifth of the bytes. Each slice
/// keeps the copyright and the address of the licence, and the first keeps all.
Font withFewNames(Font font)
{
    FontInfo info = font.info();
    std::erase_if(info.names, [](const auto& entry) {
        return entry.first.first > NameId::PostScript && entry.first.first < NameId::LicenceUrl;
    });
    font.setInfo(info);
    return font;
}

/// A browser shows only the first slice's box for a missing character.
Font withBlankNotdef(Font font)
{
    const auto found = font.findByName(notdefName);
    const GlyphId notdef = found ? *found : font.add(notdefGlyph(font.info()));
    if (!font.isRadical(notdef)) {
        font.edit(notdef, [](Glyph& glyph) {
            glyph.contours.clear();
            glyph.references.clear();
        });
    }
    return font;
}

class SliceWriter {
public:
    /// `family` is null for a static font.
    SliceWriter(const WriteRequest& request, const Family* family)
        : request_(request), family_(family)
    {
    }

    ExportReport write(Progress& progress)
    {
        requireWritablePlace(request_.path);
        std::vector<GlyphId> glyphs =
            includedGlyphs(request_.font, request_.glyphs, report_.notices);
        std::erase_if(glyphs, [&](GlyphId id) { return !request_.font.identity(id).isEncoded(); });
        if (glyphs.empty())
            throw Error(Message::tr("The font has no drawn character to put on the web."));
        const Font font = prepared(glyphs, progress);
        std::map<char32_t, std::vector<GlyphId>> byCharacter;
        for (const GlyphId id : glyphs) {
            for (const char32_t code : font.identity(id).codePoints)
                byCharacter[code].push_back(id);
            for (const VariationSequence& sequence : font.identity(id).variationSequences)
                byCharacter[sequence.base].push_back(id);
        }
        std::vector<char32_t> characters;
        std::ranges::transform(byCharacter, std::back_inserter(characters),
                               [](const auto& entry) { return entry.first; });
        const auto slices = webSlices(font, characters, progress);
        std::vector<TrueTypeFile> files(slices.size());
        compile(font, progress, files, [&](size_t slice) {
            std::set<GlyphId> own;
            for (const char32_t code : slices[slice])
                own.insert(byCharacter.at(code).begin(), byCharacter.at(code).end());
            return std::vector(own.begin(), own.end());
        });
        save(slices, files);
        return report_;
    }

private:
    Font prepared(const std::vector<GlyphId>& glyphs, Progress& progress)
    {
        CompiledRules rules =
            family_ ? rulesOfVariableFont(*family_, glyphs, progress)
                    : withCompiledRules(request_.font, glyphs, RuleUse::Export, progress);
        if (!rules.lack.isEmpty() && QFileInfo::exists(request_.path))
            throw Error(
                Message::tr(
                    "“%1” is left as it is, since the new font would lack some of its rules. %2")
                    .arg(request_.path, rules.lack));
        report_.notices << rules.notices
                        << (family_ ? familyNotices(*family_, glyphs)
                                    : draftNotices(request_.font, glyphs));
        FontInfo info = rules.font.info();
        // Whatever could be compiled has been, so no slice tries again.
        info.rules = {};
        if (!info.layout.order && info.layout.tables.isEmpty())
            info.layout.order.emplace();
        for (const Master& master : family_ ? family_->space().masters : std::vector<Master>(1))
            widenForAll(info, family_ ? family_->font(master.id) : rules.font,
                        ownGlyphs(rules.font, glyphs), progress);
        rules.font.setInfo(info);
        return rules.font;
    }

    void compile(Font font, Progress& progress, std::vector<TrueTypeFile>& files,
                 const std::function<std::vector<GlyphId>(size_t)>& glyphsOf)
    {
        std::optional<Family> family = family_ ? std::optional(*family_) : std::nullopt;
        const auto cache =
            request_.project.isEmpty() ? nullptr : std::make_unique<GlyphCache>(request_.project);
        progress.begin(Message::tr("Writing slices"), files.size());
        for (size_t i = 0; i < files.size(); ++i, progress.advance()) {
            Progress unwatched;
            if (i == 1)
                font = withFewNames(family ? font : withBlankNotdef(font));
            if (family && i <= 1)
                family->take(defaultMaster, font);
            files[i] =
                family
                    ? compileVariable(*family, glyphsOf(i), request_.options.flatten, unwatched)
                    : compileTrueType(font, glyphsOf(i), request_.options, unwatched, cache.get());
            report_.notices << files[i].notices;
        }
        report_.notices.removeDuplicates();
        if (cache)
            cache->save();
        runInParallel(Message::tr("Packing"), files.size(), progress, [&](size_t i) {
            files[i].bytes = woff2Of(withLeanTables(files[i].bytes, i == 0));
        });
    }

    void save(const std::vector<std::vector<char32_t>>& slices,
              const std::vector<TrueTypeFile>& files)
    {
        const QFileInfo sheet(request_.path);
        const FontInfo& info = request_.font.info();
        const QString typographic = info.name(NameId::TypographicFamily);
        const QString family = family_                 ? familyNameOf(*family_)
                               : typographic.isEmpty() ? info.name(NameId::Family)
                                                       : typographic;
        const QString descriptors =
            descriptorsOf(withLinkedStyle(info), family, family_ ? &family_->space() : nullptr);
        const QRegularExpression ours(QRegularExpression::anchoredPattern(
            QRegularExpression::escape(sheet.completeBaseName()) +
            QString(R"(\.\d+\.[0-9a-f]{%1}\.woff2)").arg(sliceDigestDigits)));
        QStringList stale = sheet.dir().entryList(QDir::Files).filter(ours);
        QString css;
        for (size_t i = 0; i < files.size(); ++i) {
            const QString name = sheet.completeBaseName() + '.' + QString::number(i) + '.' +
                                 QCryptographicHash::hash(files[i].bytes, QCryptographicHash::Sha1)
                                     .toHex()
                                     .left(sliceDigestDigits) +
                                 ".woff2";
            writeFileAtomically(sheet.dir().filePath(name), files[i].bytes);
            stale.removeAll(name);
            css += "@font-face{" + descriptors + "src:url(\"" + QUrl::toPercentEncoding(name) +
                   "\") format(\"woff2\");unicode-range:" + unicodeRangeOf(slices[i]) + "}\n";
            report_.glyphs += files[i].glyphCount;
            report_.bytes += files[i].bytes.size();
        }
        const QByteArray bytes = "@charset \"UTF-8\";\n" + css.toUtf8();
        writeFileAtomically(request_.path, bytes);
        report_.bytes += bytes.size();
        for (const QString& name : stale)
            sheet.dir().remove(name);
        report_.notices << Message::tr(
                               "Slices beside it: %L1. A page asks for them with font-family: %2.")
                               .arg(files.size())
                               .arg(cssString(family));
    }

    const WriteRequest& request_;
    const Family* family_;
    ExportReport report_;
};

FileFormat webStyleSheetFormat()
{
    return {
        .title = Message::tr("Web style sheet, with slices"),
        .suffixes = {"css"},
        .holds = {.hints = true, .radicals = true},
        .write = [](const WriteRequest& request,
                    Progress& progress) { return SliceWriter(request, nullptr).write(progress); },
        .writeFamily =
            [](const Family& family, const WriteRequest& request, Progress& progress) {
                return SliceWriter(request, &family).write(progress);
            }};
}

const FormatRegistration webStyleSheet(webStyleSheetFormat);

} // namespace
} // namespace zigen
