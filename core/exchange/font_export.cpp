#include "core/exchange/font_export.h"

#include "core/base/files.h"
#include "core/exchange/export_checks.h"
#include "core/family/family_edits.h"
#include "core/model/font_names.h"
#include <QDir>

namespace zigen {

FileFormat exportFormatOf(const QString& path)
{
    const QFileInfo file(QDir::cleanPath(path));
    const std::vector<FileFormat> formats = writableFormats();
    auto found = std::ranges::find(formats, file.suffix().toLower(), [](const FileFormat& format) {
        return format.suffixes.front();
    });
    if (found == formats.end() && (file.isDir() || path.endsWith('/')))
        found = std::ranges::find_if(formats, &FileFormat::fillsFolders);
    if (found == formats.end())
        throw Error(Message::tr("Cannot export to “%1”: the name must end in %2.")
                        .arg(path, suffixList(formats)));
    return *found;
}

ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project)
{
    const FileFormat format = exportFormatOf(path);
    return format.write ? format.write({font, glyphs, path, options, project}, progress)
                        : exportFamily(font, glyphs, path, options, progress);
}

ExportReport exportAt(const Family& family, const AxisValues& place,
                      const std::vector<GlyphId>& glyphs, const QString& path,
                      ExportOptions options, Progress& progress, const QString& project)
{
    const Master* master = family.space().masterAt(place);
    if (master && master->id == defaultMaster)
        return exportFont(family.base(), glyphs, path, options, progress, project);
    ExportReport report =
        exportFont(staticFontAt(family, place), glyphs, path, options, progress, project);
    report.notices << missingNotices(family, glyphs);
    if (!master)
        report.notices << mismatchNotices(family, glyphs);
    return report;
}

ExportReport exportFamily(const Family& family, const std::vector<GlyphId>& glyphs,
                          const QString& path, ExportOptions options, Progress& progress)
{
    const FileFormat format = exportFormatOf(path);
    if (!format.writeFamily)
        throw Error(
            Message::tr(
                "“%1” can hold only one master. A family needs .ttf, .woff2 or .designspace.")
                .arg(path));
    if (family.space().axes.empty())
        throw Error(Message::tr("The font has no axis to vary on. Add a master first."));
    if (options.removeOverlap)
        throw Error(Message::tr("Overlap cannot be removed from a font that varies, since its "
                                "masters would no longer match."));
    return format.writeFamily(family, {family.base(), glyphs, path, options, {}}, progress);
}

QStringList instanceFileNames(const Family& family)
{
    FileNames files;
    QStringList names;
    const std::vector<GlyphId> noGlyphs;
    for (const NamedInstance& instance : family.space().instancesOrMasters()) {
        Notices again;
        const FontInfo info = staticFontAt(family, instance.place, instance.name, &noGlyphs).info();
        names << files.take(withCompleteNames(info, again).name(NameId::PostScript)) + ".ttf";
    }
    return names;
}

ExportReport exportInstances(const Family& family, const std::vector<GlyphId>& glyphs,
                             const QString& folder, ExportOptions options, Progress& progress)
{
    if (!QDir().mkpath(folder))
        throw writeFailure(folder, errno);
    ExportReport all{.notices = mismatchNotices(family, glyphs) + missingNotices(family, glyphs)};
    QStringList names = instanceFileNames(family);
    for (const NamedInstance& instance : family.space().instancesOrMasters()) {
        const Font font = staticFontAt(family, instance.place, instance.name);
        const QString name = names.takeFirst();
        const ExportReport one =
            exportFont(font, glyphs, QDir(folder).filePath(name), options, progress);
        for (const QString& notice : one.notices)
            all.notices << name + ": " + notice;
        all.glyphs += one.glyphs;
        all.bytes += one.bytes;
        all.savedBytes += one.savedBytes;
    }
    return all;
}

} // namespace zigen
