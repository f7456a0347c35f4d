#include "core/formats/ufo/ufo_export.h"

#include "core/base/files.h"
#include "core/base/folder_draft.h"
#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/ufo/feature_text.h"
#include "core/formats/ufo/fontinfo.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/plist.h"
#include "core/formats/ufo/stand_ins.h"
#include "core/formats/ufo/ufo_folder.h"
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

class UfoWriter {
public:
    UfoWriter(const Font& font, const QString& path)
        : font_(font), ids_(font.glyphIds()), names_(ufoNamesOf(font, ids_)), draft_(path),
          old_(path), rules_(ufoRulesOf(font, names_, old_))
    {
    }

    qint64 write(Progress& progress)
    {
        put("metainfo.plist",
            plistFile(QVariantMap{{"creator", "org.zigen"}, {"formatVersion", 3}}));
        writeLayers();
        writeInfo();
        writeRules();
        writeGlyphs(progress);
        draft_.commit([](const QString& file) {
            return (file.startsWith("glyphs/") && file.endsWith(".glif")) ||
                   file.startsWith(ufoDataFolder) || file.startsWith("images/zigen-") ||
                   file == "features.fea";
        });
        return bytes_;
    }

private:
    void put(const QString& file, const QByteArray& bytes)
    {
        draft_.write(file, bytes);
        bytes_ += bytes.size();
    }

    void writeLayers()
    {
        if (!old_.has("layercontents.plist"))
            put("layercontents.plist",
                plistFile(QVariantList{QVariant(QStringList{"public.default", "glyphs"})}));
    }

    /// With those whose glyphs live in a sister UFO.
    QVariantMap variationSequences(const QVariantMap& inFolder) const
    {
        QMap<QString, QVariantMap> bySelector;
        const QByteArray kept = font_.info().ufoFiles.value(ufoForeignSequences);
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
        for (const GlyphId id : ids_) {
            for (const auto& [base, selector] : font_.identity(id).variationSequences)
                bySelector[hexDigits(selector)][hexDigits(base)] = names_[id];
        }
        QVariantMap map;
        for (const auto& [selector, bases] : bySelector.asKeyValueRange())
            map[selector] = bases;
        return map;
    }

    QStringList skippedGlyphs(QStringList inFolder) const
    {
        inFolder.removeIf([&](const QString& name) { return oldGlyphs_.contains(name); });
        for (const GlyphId id : ids_) {
            if (font_.identity(id).inclusion == Inclusion::Never)
                inFolder << names_[id];
        }
        inFolder.removeDuplicates();
        return inFolder;
    }

    void writeInfo()
    {
        auto [standard, own] = ufoInfoOf(font_.info());
        QVariantMap info = old_.plist("fontinfo.plist").toMap();
        info.removeIf([](QVariantMap::iterator entry) { return isFontInfoKey(entry.key()); });
        info.insert(standard);
        put("fontinfo.plist", plistFile(info));

        QVariantMap lib = old_.plist("lib.plist").toMap();
        QStringList order;
        for (const GlyphId id : ids_)
            order << names_[id];
        own["layout_context"] = font_.info().layout.longestContext;
        if (!rules_.digests.isEmpty())
            own[ufoRuleDigestsKey] = rules_.digests;
        lib[ufoFontKey] = own;
        lib["public.glyphOrder"] = order;
        const auto set = [&](const char* key, const auto& value) {
            lib.remove(key);
            if (!value.isEmpty())
                lib[key] = value;
        };
        set("public.unicodeVariationSequences",
            variationSequences(lib.value("public.unicodeVariationSequences").toMap()));
        set("public.skipExportGlyphs",
            skippedGlyphs(lib.value("public.skipExportGlyphs").toStringList()));
        if (!font_.info().meta.isEmpty())
            lib["public.openTypeMeta"] = ufoMetaOf(font_.info().meta);
        put("lib.plist", plistFile(lib));
    }

    void writeRules()
    {
        const FontInfo& info = font_.info();
        for (const char* file : {"groups.plist", "kerning.plist"}) {
            if (rules_.files.contains(file))
                put(file, rules_.files[file]);
        }
        QByteArray features = rules_.files.value("features.fea");
        if (const auto forms = verticalForms(font_);
            !forms.empty() && !hasFeature(features, "vert")) {
            features += features.isEmpty() || features.endsWith('\n') ? "" : "\n";
            features += ufoFeaturesStart + QByteArray("feature vert {\n");
            for (const auto& [upright, form] : forms)
                features += QString("    sub \\%1 by \\%2;\n")
                                .arg(names_[upright], names_[form])
                                .toLatin1();
            features += QByteArray("} vert;\n") + ufoFeaturesEnd;
        }
        if (!features.isEmpty())
            put("features.fea", features);

        if (info.layout.tables.isEmpty() || info.layout.isOfUfoKerning)
            return;
        for (const auto& [tag, bytes] : info.layout.tables.asKeyValueRange())
            put(ufoDataFolder + safeFileName(QString::fromLatin1(tag)) + ".table", bytes);
        QByteArray known;
        for (int i = 0; i < info.layout.glyphCount; ++i)
            known += names_.value(ImportedLayout::idOf(i)).toLatin1() + '\n';
        put(ufoLayoutGlyphs, known);
    }

    void writeGlyphs(Progress& progress)
    {
        FileNames unique;
        QStringList files;
        QVariantMap contents;
        const auto addFile = [&](const QString& name) {
            // As the specification has it, for file systems that ignore case.
            QString stem;
            for (const QChar letter : name)
                stem += letter.isUpper() ? QString(letter) + '_' : QString(letter);
            contents[name] = files.emplace_back(unique.take(stem) + ".glif");
        };
        for (const GlyphId id : ids_)
            addFile(names_[id]);
        std::vector<RadicalReference> standIns;
        for (const GlyphId id : ids_) {
            if (font_.radicalsOf(id).empty())
                continue;
            for (const GlyphPtr glyph = font_.glyph(id);
                 const auto& reference : glyph->references) {
                if (needsStandIn(reference) && !contents.contains(standInName(reference, names_)))
                    addFile(standInName(standIns.emplace_back(reference), names_));
            }
        }
        put("glyphs/contents.plist", plistFile(contents));
        std::mutex pictureMutex;
        runInParallel(Message::tr("Writing glyphs"), files.size(), progress, [&](size_t i) {
            const QString file = "glyphs/" + files.at(static_cast<qsizetype>(i));
            if (i >= ids_.size()) {
                put(file, standInGlif(font_, standIns[i - ids_.size()], names_));
                return;
            }
            const GlyphPtr glyph = font_.glyph(ids_[i]);
            put(file, glifOf(font_, *glyph, names_));
            if (glyph->backdrop) {
                const std::scoped_lock lock(pictureMutex);
                put(backdropPath(*glyph->backdrop), glyph->backdrop->image);
            }
        });
    }

    const Font& font_;
    const std::vector<GlyphId> ids_;
    const UfoNames names_;
    /// Made first, so that no other export changes the old folder while it is read.
    FolderDraft draft_;
    UfoFolder old_;
    const UfoRules rules_;
    const QVariantMap oldGlyphs_ = old_.plist("glyphs/contents.plist").toMap();
    std::atomic<qint64> bytes_ = 0;
};

} // namespace

qint64 exportUfo(const Font& font, const QString& path, Notices& notices, Progress& progress)
{
    if (QFileInfo(path).isDir() && !QDir(path).isEmpty() && !UfoFolder(path).has("metainfo.plist"))
        throw writeFailure(path,
                           Message::tr("it is a folder that holds something other than a UFO"));
    const qint64 bytes = UfoWriter(font, path).write(progress);
    if (!font.info().layout.tables.isEmpty() && !font.info().layout.isOfUfoKerning)
        notices << Message::tr("The imported layout tables are in the UFO for Zigen alone. Other "
                               "programs see just the vertical forms.");
    return bytes;
}

} // namespace zigen
