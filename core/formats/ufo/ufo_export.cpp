#include "core/formats/ufo/ufo_export.h"

#include "core/base/files.h"
#include "core/base/folder_draft.h"
#include "core/base/unicode.h"
#include "core/formats/ufo/fontinfo.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/kept_parts.h"
#include "core/formats/ufo/plist.h"
#include "core/formats/ufo/stand_ins.h"
#include "core/formats/ufo/ufo_folder.h"
#include "core/formats/ufo/ufo_import.h"
#include "core/formats/ufo/ufo_rules.h"

#include <QDir>

namespace zigen {
namespace {

/// Names that need no spelling out are given first, so that they never change.
UfoNames ufoNamesOf(const Font& font, std::vector<GlyphId> ids)
{
    std::ranges::stable_partition(ids, [&](GlyphId id) {
        return productionName(font.identity(id).name) == font.identity(id).name;
    });
    ProductionNames unique;
    UfoNames names;
    for (const GlyphId id : ids)
        names[id] = unique.take(font.identity(id).name);
    return names;
}

/// A font under the names that it has in a UFO.
struct NamedFont {
    explicit NamedFont(const Font& of) : font(of), ids(of.glyphIds()), names(ufoNamesOf(of, ids)) {}

    Font font;
    std::vector<GlyphId> ids;
    UfoNames names;
};

/// A file of the old folder that still says the right thing keeps its bytes, whichever program
/// wrote them. That is known by reading the folder, and writing the file for both fonts.
class UfoWriter {
public:
    UfoWriter(const Font& font, const QString& path, Progress& progress)
        : now_(font), draft_(path), old_(path), rules_(ufoRulesOf(font, now_.names, old_))
    {
        if (const auto there = isNew_ ? std::nullopt : fontInFolder(path, progress)) {
            was_.emplace(there->font);
            isClockwise_ = there->isClockwise;
        }
    }

    qint64 write(Notices& notices, Progress& progress)
    {
        put("metainfo.plist",
            plistFile(QVariantMap{{"creator", "org.zigen"}, {"formatVersion", 3}}),
            was_.has_value());
        writeKeptFiles();
        writeInfo();
        writeRules();
        writeGlyphs(progress);
        // A drawing that the folder never listed was not imported, so it is not ours to remove.
        QSet<QString> listed;
        for (const QVariant& file : oldGlyphs_)
            listed << "glyphs/" + file.toString();
        draft_.commit([&](const QString& file) {
            return !left_.contains(file) &&
                   ((listed.contains(file) && file.endsWith(".glif")) ||
                    file.startsWith(ufoDataFolder) || file.startsWith("images/zigen-") ||
                    file == ufoFeaturesFile);
        });
        notices << rules_.notices;
        return bytes_;
    }

private:
    void put(const QString& file, const QByteArray& bytes, bool isAsItWas = false)
    {
        bytes_ += bytes.size();
        // A read-only file is in the draft, so that it stops the export whether or not it differs.
        if (!isAsItWas || !QFileInfo(old_.shownName(file)).isWritable()) {
            draft_.write(file, bytes);
            return;
        }
        const std::scoped_lock lock(leftMutex_);
        left_.insert(file);
    }

    /// A UFO that is there has its own, which may be newer.
    void writeKeptFiles()
    {
        const auto files = isNew_ ? withLayersRenamed(kept_.files, now_.font.info(), now_.names)
                                  : QMap<QString, QByteArray>();
        for (const auto& [file, bytes] : files.asKeyValueRange())
            put(file, bytes);
        if (!old_.has("layercontents.plist") && !files.contains("layercontents.plist"))
            put("layercontents.plist",
                plistFile(QVariantList{QVariant(QStringList{"public.default", "glyphs"})}));
    }

    /// With those whose glyphs live in a sister UFO.
    QVariantMap variationSequences(const NamedFont& of, const QVariantMap& inFolder) const
    {
        QMap<QString, QVariantMap> bySelector;
        const QByteArray kept = of.font.info().ufoFiles.value(ufoForeignSequences);
        for (const QVariantMap& all :
             {kept.isEmpty() ? QVariantMap() : parsePlist(kept, ufoForeignSequences).toMap(),
              inFolder}) {
            for (const auto& [selector, bases] : all.asKeyValueRange()) {
                for (const QVariantMap each = bases.toMap();
                     const auto& [base, name] : each.asKeyValueRange()) {
                    if (!oldGlyphs_.contains(name.toString()))
                        bySelector[selector.toUpper()][base.toUpper()] = name;
                }
            }
        }
        for (const GlyphId id : of.ids) {
            for (const auto& [base, selector] : of.font.identity(id).variationSequences)
                bySelector[hexDigits(selector)][hexDigits(base)] = of.names[id];
        }
        QVariantMap map;
        for (const auto& [selector, bases] : bySelector.asKeyValueRange())
            map[selector] = bases;
        return map;
    }

    QStringList skippedGlyphs(const NamedFont& of, QStringList inFolder) const
    {
        inFolder.removeIf([&](const QString& name) { return oldGlyphs_.contains(name); });
        for (const GlyphId id : of.ids) {
            if (of.font.identity(id).inclusion == Inclusion::Never)
                inFolder << of.names[id];
        }
        inFolder.removeDuplicates();
        return inFolder;
    }

    QVariantMap libOf(const NamedFont& of, const UfoRules& rules) const
    {
        const FontInfo& info = of.font.info();
        QVariantMap lib = isNew_ ? kept_.lib : oldLib_;
        QStringList order;
        for (const GlyphId id : of.ids)
            order << of.names[id];
        QVariantMap own = ufoInfoOf(info).own;
        own["layout_context"] = info.layout.longestContext;
        own.insert(rules.own);
        if (isClockwise_)
            own[ufoClockwiseKey] = true;
        lib[ufoFontKey] = own;
        lib["public.glyphOrder"] = order;
        const auto set = [&](const char* key, const auto& value) {
            lib.remove(key);
            if (!value.isEmpty())
                lib[key] = value;
        };
        set("public.unicodeVariationSequences",
            variationSequences(of, lib.value("public.unicodeVariationSequences").toMap()));
        set("public.skipExportGlyphs",
            skippedGlyphs(of, lib.value("public.skipExportGlyphs").toStringList()));
        set(ufoClassesKey, rules.classes);
        if (!info.meta.isEmpty())
            lib["public.openTypeMeta"] = ufoMetaOf(info.meta);
        return lib;
    }

    void writeInfo()
    {
        const QVariantMap standard = ufoInfoOf(now_.font.info()).standard;
        QVariantMap info = isNew_ ? kept_.info : old_.plist("fontinfo.plist").toMap();
        bool isSame = false;
        if (was_) {
            // A UFO without a date is given the time at which it is read.
            FontInfo before = was_->font.info();
            before.created =
                info.contains("openTypeHeadCreated") ? before.created : now_.font.info().created;
            isSame = ufoInfoOf(before).standard == standard;
        }
        info.removeIf([](QVariantMap::iterator entry) { return isFontInfoKey(entry.key()); });
        info.insert(standard);
        put("fontinfo.plist", plistFile(info), isSame);

        const QVariantMap lib = libOf(now_, rules_);
        UfoRules before = was_ ? ufoRulesOf(was_->font, was_->names, old_) : UfoRules();
        before.own.remove(ufoRuleDigestsKey);
        if (const QVariant digests = oldLib_[ufoFontKey].toMap()[ufoRuleDigestsKey];
            digests.isValid())
            before.own[ufoRuleDigestsKey] = digests;
        put("lib.plist", plistFile(lib), was_ && libOf(*was_, before) == lib);
    }

    void writeRules()
    {
        for (const char* file : {ufoGroupsFile, ufoKerningFile}) {
            if (!rules_.files[file].isEmpty())
                put(file, rules_.files[file]);
        }
        const QByteArray features = rules_.files[ufoFeaturesFile];
        const QByteArray lines = ownFeatureLines(now_.font, now_.names, features);
        const bool hadFile = old_.has(ufoFeaturesFile);
        const QByteArray there = hadFile ? old_.read(ufoFeaturesFile) : QByteArray();
        const bool isSame = was_ && withoutOwnFeatures(there) == features &&
                            !there.contains(QByteArray(ufoFeaturesStart).trimmed()) &&
                            ownFeatureLines(was_->font, was_->names, features) == lines;
        const bool needsEnd = !lines.isEmpty() && !features.isEmpty() && !features.endsWith('\n');
        if (const QByteArray all = features + (needsEnd ? "\n" : "") + lines;
            isSame ? hadFile : !all.isEmpty())
            put(ufoFeaturesFile, all, isSame);

        const ImportedLayout& layout = now_.font.info().layout;
        if (layout.tables.isEmpty())
            return;
        for (const auto& [tag, bytes] : layout.tables.asKeyValueRange())
            put(ufoDataFolder + safeFileName(QString::fromLatin1(tag)) + ".table", bytes);
        QByteArray known;
        for (int i = 0; i < layout.glyphCount; ++i)
            known += now_.names.value(ImportedLayout::idOf(i)).toLatin1() + '\n';
        put(ufoLayoutGlyphs, known);
    }

    /// A glyph that the folder has keeps its file's name.
    QVariantMap contentsOf(const QStringList& names) const
    {
        QVariantMap contents;
        QSet<QString> taken;
        for (const QString& name : names) {
            const QString file = oldGlyphs_[name].toString();
            if (file.endsWith(".glif") && !file.contains('/') && isPlainRelativePath(file) &&
                !taken.contains(file.toLower())) {
                contents[name] = file;
                taken.insert(file.toLower());
            }
        }
        FileNames unique;
        for (const QString& name : names) {
            // As the specification has it, for file systems that ignore case.
            QString stem;
            for (const QChar letter : name)
                stem += letter.isUpper() ? QString(letter) + '_' : QString(letter);
            while (!contents.contains(name)) {
                if (const QString file = unique.take(stem) + ".glif";
                    !taken.contains(file.toLower()))
                    contents[name] = file;
            }
        }
        return contents;
    }

    void writeGlyph(GlyphId id, const QString& file)
    {
        const GlyphPtr glyph = now_.font.glyph(id);
        const auto earlier = was_ && oldGlyphs_[now_.names[id]] == file.section('/', 1)
                                 ? was_->font.findByName(glyph->name)
                                 : std::nullopt;
        GlifExtras extras = kept_.glyphs[id];
        if (earlier && was_->names[*earlier] == now_.names[id]) {
            const GlyphPtr before = was_->font.glyph(*earlier);
            const QByteArray plain = glifOf(now_.font, *glyph, now_.names);
            // What is written in place of a reference may be stale in a file that reads the same.
            if (std::ranges::all_of(glyph->references, &RadicalReference::isPlain) &&
                (!glyph->backdrop || !old_.has(backdropPath(*glyph->backdrop))) &&
                plain == glifOf(was_->font, *before, was_->names))
                return put(file, plain, true);
            extras = parseGlif(old_.read(file), old_.shownName(file), was_->font.info()).extras;
            extras.omitsHeight =
                extras.omitsHeight && before->advanceHeight == glyph->advanceHeight;
            extras.omitsOrigin =
                extras.omitsOrigin && glyph->verticalOrigin == now_.font.info().emSquare().max.y;
        }
        extras.isClockwise = isClockwise_;
        put(file, glifOf(now_.font, *glyph, now_.names, extras));
        if (glyph->backdrop) {
            const std::scoped_lock lock(pictureMutex_);
            put(backdropPath(*glyph->backdrop), glyph->backdrop->image);
        }
    }

    void writeGlyphs(Progress& progress)
    {
        const auto& [font, ids, names] = now_;
        QStringList all;
        for (const GlyphId id : ids)
            all << names[id];
        std::vector<RadicalReference> standIns;
        QSet<QString> standInNames;
        for (const GlyphId id : ids) {
            if (font.radicalsOf(id).empty())
                continue;
            for (const GlyphPtr glyph = font.glyph(id); const auto& reference : glyph->references) {
                if (needsStandIn(reference) &&
                    !standInNames.contains(standInName(reference, names)))
                    standInNames << all.emplace_back(
                        standInName(standIns.emplace_back(reference), names));
            }
        }
        const QVariantMap contents = contentsOf(all);
        put("glyphs/contents.plist", plistFile(contents), contents == oldGlyphs_);
        runInParallel(Message::tr("Writing glyphs"), all.size(), progress, [&](size_t i) {
            const QString file = "glyphs/" + contents[all.at(static_cast<qsizetype>(i))].toString();
            if (i < now_.ids.size())
                writeGlyph(now_.ids[i], file);
            else
                put(file, standInGlif(now_.font, standIns[i - now_.ids.size()], now_.names,
                                      isClockwise_));
        });
    }

    const NamedFont now_;
    std::optional<NamedFont> was_;
    bool isClockwise_ = false;
    /// Made first, so that no other export changes the old folder while it is read.
    FolderDraft draft_;
    UfoFolder old_;
    const UfoRules rules_;
    const bool isNew_ = !old_.has("metainfo.plist");
    const QVariantMap oldGlyphs_ = old_.plist("glyphs/contents.plist").toMap();
    const QVariantMap oldLib_ = old_.plist("lib.plist").toMap();
    const KeptParts kept_ = KeptParts::of(now_.font.info());
    /// The old files that stay.
    QSet<QString> left_;
    std::mutex leftMutex_;
    std::mutex pictureMutex_;
    std::atomic<qint64> bytes_ = 0;
};

} // namespace

qint64 exportUfo(const Font& font, const QString& path, Notices& notices, Progress& progress)
{
    if (QFileInfo(path).isDir() && !QDir(path).isEmpty() && !UfoFolder(path).has("metainfo.plist"))
        throw writeFailure(path,
                           Message::tr("it is a folder that holds something other than a UFO"));
    const qint64 bytes = UfoWriter(font, path, progress).write(notices, progress);
    if (!font.info().layout.tables.isEmpty())
        notices << Message::tr("The imported layout tables are in the UFO for Zigen alone. Other "
                               "programs see just the vertical forms.");
    return bytes;
}

} // namespace zigen
