#include "core/formats/ufo/ufo_import.h"

#include "core/base/unicode.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/ufo/fontinfo.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/kept_parts.h"
#include "core/formats/ufo/plist.h"
#include "core/formats/ufo/stand_ins.h"
#include "core/formats/ufo/ufo_folder.h"
#include "core/formats/ufo/ufo_rules.h"
#include "core/geometry/open_corners.h"
#include "core/model/anchors.h"
#include "core/model/draft_record.h"
#include "core/model/glyph_rules.h"
#include "core/model/identity_repair.h"
#include "core/model/inclusion.h"

#include <QDir>

namespace zigen {
namespace {

constexpr qsizetype mostRuledGlyphs = 0xFFFF;

class UfoReader {
public:
    explicit UfoReader(const QString& path)
        : path_(path), folder_(path), lib_(folder_.plist("lib.plist").toMap())
    {
        if (version() < 1 || version() > 3 || !folder_.has("glyphs/contents.plist"))
            throw Error(
                Message::tr(
                    "“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.")
                    .arg(path));
    }

    double version() const
    {
        return folder_.plist("metainfo.plist").toMap().value("formatVersion").toDouble();
    }

    /// For `read` to keep.
    void gatherFiles(Progress& progress)
    {
        kept_.files = foreignFilesOf(path_, notices_, progress);
    }

    /// Known after `read`.
    bool isReversed() const { return isReversed_; }

    UfoMaster read(const QString& layer, bool borrows, Progress& progress)
    {
        const QString glyphFolder = folderOfLayer(layer) + '/';
        const QVariantMap contents = folder_.plist(glyphFolder + "contents.plist").toMap();
        readInfo();
        numberGlyphs(contents.keys());
        glifs_.resize(order_.size());
        const bool erasesCorners = asksForFilter("eraseOpenCorners");
        runInParallel(Message::tr("Reading glyphs"), glifs_.size(), progress, [&](size_t i) {
            const QString file =
                glyphFolder + contents[order_.at(static_cast<qsizetype>(i))].toString();
            glifs_[i] = parseGlif(folder_.read(file), folder_.shownName(file), info_);
            readPicture(glifs_[i]);
            if (erasesCorners)
                std::ranges::for_each(glifs_[i].glyph.contours, eraseOpenCorners);
        });
        const std::set<GlyphId> borrowed = borrows ? borrowComponents() : std::set<GlyphId>();
        settleIdentities();
        settleHeights();
        readSequences();
        readRules();
        keepForeignParts();
        isReversed_ = runsClockwise();
        std::vector<Font::Slot> glyphs;
        std::vector<GlyphId> finished;
        std::map<GlyphId, RadicalReference> standIns;
        for (Glif& glif : glifs_) {
            if (ids_.contains(glif.standsFor))
                standIns[glif.glyph.id] = {ids_[glif.standsFor], {}, false, glif.adjustment};
            if (!glif.awaitsInk)
                finished.push_back(glif.glyph.id);
            if (isReversed_)
                std::ranges::for_each(glif.glyph.contours, &Contour::reverse);
            const auto draft = isAsComposed(glif.glyph) ? glif.glyph.draft : std::nullopt;
            link(glif);
            if (draft)
                recordAsComposed(glif.glyph, draft->confidence, {draft->reasons});
            requireValidShape(glif.glyph);
            for (const QString& kind : glif.unread)
                unread_.insert(kind);
            glyphs.push_back(std::make_shared<const GlyphSlot>(std::move(glif.glyph)));
        }
        if (!unread_.empty())
            notices_ << Message::tr("Left out: %1.")
                            .arg(abbreviatedList({unread_.begin(), unread_.end()}));
        Font font(info_, glyphs);
        keepBlanks(font, finished);
        replaceStandIns(font, standIns, notices_);
        if (asksForFilter("propagateAnchors"))
            inheritAnchors(font, font.glyphIds());
        return {font, notices_, borrowed};
    }

private:
    /// Those of fontmake's filters that decide ink or shaping are applied on the way in.
    bool asksForFilter(const QString& name) const
    {
        return std::ranges::any_of(
            lib_["com.github.googlei18n.ufo2ft.filters"].toList(), [&](const QVariant& each) {
                return each.toMap()["name"].toString().compare(name, Qt::CaseInsensitive) == 0;
            });
    }

    QString folderOfLayer(const QString& layer) const
    {
        for (const QVariant& entry : folder_.plist("layercontents.plist").toList()) {
            if (!layer.isEmpty() && entry.toStringList().value(0) == layer)
                return entry.toStringList().value(1);
        }
        if (!layer.isEmpty())
            throw Error(Message::tr("“%1” has no layer “%2”.").arg(path_, layer));
        return "glyphs";
    }

    std::set<GlyphId> borrowComponents()
    {
        std::set<GlyphId> borrowed;
        for (const Glif& glif : glifs_) {
            for (const QString& name : glif.radicals) {
                if (!ids_.contains(name)) {
                    borrowed.insert(ids_[name] = ImportedLayout::idOf(lastIndex_++));
                    order_ << name;
                }
            }
        }
        glifs_.resize(order_.size(),
                      {.extras = {.omitsHeight = glifs_.empty() || glifs_[0].extras.omitsHeight}});
        return borrowed;
    }

    void readInfo()
    {
        const UfoInfo ufo{folder_.plist("fontinfo.plist").toMap(), lib_[ufoFontKey].toMap()};
        info_ = Font(fontInfoOf(ufo, QFileInfo(QDir::cleanPath(path_)).completeBaseName())).info();
        info_.meta = metaTableOf(lib_["public.openTypeMeta"].toMap());
        info_.layout.longestContext = ufo.own["layout_context"].toInt() & 0xFFFF;
        kept_.info = ufo.standard;
        kept_.info.removeIf([](QVariantMap::iterator entry) { return isFontInfoKey(entry.key()); });
        kept_.lib = lib_;
        for (const char* key :
             {ufoFontKey, ufoClassesKey, "public.glyphOrder", "public.openTypeMeta",
              "public.skipExportGlyphs", "public.unicodeVariationSequences"})
            kept_.lib.remove(key);
    }

    void keepForeignParts()
    {
        for (const Glif& glif : glifs_) {
            if (!glif.extras.lib.isEmpty() || !glif.extras.attributes.isEmpty())
                kept_.glyphs[glif.glyph.id] = glif.extras;
        }
        const qsizetype layers = folder_.plist("layercontents.plist").toList().size();
        if (layers <= 1)
            kept_.files.remove("layercontents.plist");
        kept_.storeIn(info_);
        QStringList unused = kept_.info.keys();
        unused.removeIf([&](const QString& key) {
            return kept_.info[key].typeId() == QMetaType::QVariantList &&
                   kept_.info[key].toList().isEmpty();
        });
        if (layers > 1)
            unused.prepend(Message::tr("the layers other than the default one"));
        if (!unused.isEmpty())
            notices_ << Message::tr("Kept for export as a UFO, but not used: %1.")
                            .arg(abbreviatedList(unused));
        if (info_.ufoFiles.size() > (info_.ufoFiles.contains(ufoForeignSequences) ? 1 : 0))
            recordOriginalNames();
    }

    /// Glyphs that imported layout tables know get their old ids back.
    void numberGlyphs(const QStringList& names)
    {
        QSet<QString> left(names.begin(), names.end());
        QStringList wanted;
        if (folder_.has(ufoLayoutGlyphs))
            wanted = QString::fromLatin1(folder_.read(ufoLayoutGlyphs))
                         .remove('\r')
                         .split('\n')
                         .mid(0, mostRuledGlyphs + 1);
        info_.layout.glyphCount = static_cast<int>(std::max<qsizetype>(wanted.size() - 1, 0));
        wanted.resize(info_.layout.glyphCount);
        int index = 0;
        for (const QString& name :
             wanted + QStringList{notdefName} + lib_["public.glyphOrder"].toStringList() + names) {
            const bool isPresent = left.remove(name);
            if (isPresent) {
                ids_[name] = ImportedLayout::idOf(index);
                order_ << name;
            }
            // Index 0 stays free in a font without .notdef, for the one that export adds.
            index += isPresent || index < info_.layout.glyphCount || index == 0 ? 1 : 0;
        }
        lastIndex_ = index;
    }

    void readPicture(Glif& glif) const
    {
        if (glif.picture.isEmpty() || !folder_.has(glif.picture)) {
            glif.glyph.backdrop.reset();
            return;
        }
        const QByteArray image = folder_.read(glif.picture);
        const auto size = pngSize(image);
        if (glif.glyph.backdrop)
            glif.glyph.backdrop->image = image;
        else if (glif.pictureMap && size)
            glif.glyph.backdrop = {image, Box::spanning((*glif.pictureMap)(Point()),
                                                        (*glif.pictureMap)(Point() + *size))};
    }

    void settleIdentities()
    {
        QSet<QString> names(order_.begin(), order_.end());
        const QStringList listed = lib_["public.skipExportGlyphs"].toStringList();
        const QSet<QString> skipped(listed.begin(), listed.end());
        std::vector<GlyphIdentity*> glyphs;
        for (qsizetype i = 0; i < order_.size(); ++i) {
            Glyph& glyph = glifs_[i].glyph;
            glyph.id = ids_[order_[i]];
            // Its own name holds only as long as no one has renamed it.
            if (glyph.name.isEmpty() || names.contains(glyph.name) ||
                !order_[i].startsWith(productionName(glyph.name).left(50)))
                glyph.name = order_[i];
            names.insert(glyph.name);
            if (skipped.contains(order_[i]))
                glyph.inclusion = Inclusion::Never;
            glyphs.push_back(&glyph);
        }
        repairIdentities(glyphs, notices_);
    }

    /// An absent height is zero, and editors leave a zero out. But in a UFO that was not made for
    /// vertical text, it only means that no one has set it.
    void settleHeights()
    {
        const auto stated = std::ranges::count_if(
            glifs_, [](const Glif& glif) { return !glif.extras.omitsHeight; });
        const bool isForVerticalText =
            2 * stated >= std::ssize(glifs_) ||
            folder_.plist("fontinfo.plist").toMap().contains("openTypeVheaVertTypoAscender");
        qsizetype guessed = 0;
        for (Glif& glif : glifs_) {
            if (glif.extras.omitsHeight && stated > 0 &&
                (isForVerticalText || glif.glyph.advanceWidth == 0))
                glif.glyph.advanceHeight = 0;
            else if (glif.extras.omitsHeight)
                ++guessed;
        }
        if (guessed > 0)
            notices_ << Message::tr(
                            "Glyphs that state no height, and advance an em in vertical text: %L1.")
                            .arg(guessed);
    }

    void readSequences()
    {
        QVariantMap foreign;
        std::map<VariationSequence, GlyphId> sequences;
        for (const QVariantMap all = lib_["public.unicodeVariationSequences"].toMap();
             const auto& [selector, bases] : all.asKeyValueRange()) {
            QVariantMap others;
            for (const QVariantMap each = bases.toMap();
                 const auto& [base, name] : each.asKeyValueRange()) {
                const auto first = parseCodePoint("U+" + base);
                const auto second = parseCodePoint("U+" + selector);
                if (first && second && ids_.contains(name.toString()))
                    sequences[{*first, *second}] = ids_[name.toString()];
                else
                    others[base] = name;
            }
            if (!others.isEmpty())
                foreign[selector] = others;
        }
        if (!foreign.isEmpty()) {
            info_.ufoFiles[ufoForeignSequences] = plistFile(foreign);
            notices_ << Message::tr("Variation sequences whose glyphs are not in this UFO are kept "
                                    "for export as a UFO, but not for fonts.");
        }
        for (const auto& [sequence, id] : sequences)
            std::ranges::lower_bound(glifs_, id, {}, [](const Glif& glif) {
                return glif.glyph.id;
            })->glyph.variationSequences.push_back(sequence);
    }

    /// Of a UFO that spells out its vertical forms.
    void idleUnusedVerticalForms()
    {
        const FeatureFile& features = info_.rules.features;
        if (!hasFeature(features.text, "vert") || lib_.contains(ufoFontKey))
            return;
        for (const Glif& glif : glifs_) {
            if (isVerticalFormName(glif.glyph.name) && !features.names.contains(glif.glyph.id))
                info_.idleVerticalForms << glif.glyph.name;
        }
    }

    void recordOriginalNames()
    {
        QStringList names(lastIndex_);
        for (const QString& name : order_)
            names[ImportedLayout::indexOf(ids_[name])] = name;
        info_.ufoFiles[ufoOriginalNames] = names.join('\n').toUtf8();
    }

    void readRules()
    {
        for (const QFileInfo& file :
             QDir(folder_.shownName(ufoDataFolder)).entryInfoList({"????.table"})) {
            if (info_.layout.glyphCount > 0)
                info_.layout.tables[file.completeBaseName().toLatin1()] =
                    folder_.read(ufoDataFolder + file.fileName());
        }
        for (const char* file : {ufoGroupsFile, ufoKerningFile}) {
            if (!folder_.plist(file).toMap().isEmpty())
                info_.ufoFiles[file] = folder_.read(file);
        }
        QMap<QString, QByteArray> files = info_.ufoFiles;
        if (const QByteArray text = folder_.has(ufoFeaturesFile)
                                        ? withoutOwnFeatures(folder_.read(ufoFeaturesFile))
                                        : QByteArray();
            !text.trimmed().isEmpty()) {
            info_.ufoFiles[ufoFeaturesFile] = text;
            // The specification has names start from the folder that the UFO is in.
            QStringList unread;
            files[ufoFeaturesFile] =
                withFilesIncluded(QString::fromUtf8(text), path_, {path_ + "/..", path_}, unread)
                    .toUtf8();
            if (!unread.isEmpty())
                notices_ << Message::tr("The features include files that are not in the UFO, and "
                                        "were not read: %1.")
                                .arg(abbreviatedList(unread));
        }
        info_.rules = rulesOfUfoFiles(files, ids_, lib_);
        idleUnusedVerticalForms();
    }

    /// A UFO that was made from a TrueType font may have kept its directions.
    bool runsClockwise() const
    {
        int votes = 0;
        for (const Glif& glif : glifs_) {
            double area = 0;
            for (const Contour& contour : glif.glyph.contours)
                area += contour.closed ? contour.area() : 0;
            votes += area < 0 ? 1 : area > 0 ? -1 : 0;
        }
        return lib_.contains(ufoFontKey) ? lib_[ufoFontKey].toMap()[ufoClockwiseKey].toBool()
                                         : votes > 0;
    }

    void link(Glif& glif)
    {
        std::vector<RadicalReference>& references = glif.glyph.references;
        for (qsizetype i = glif.radicals.size(); i-- > 0;) {
            if (ids_.contains(glif.radicals[i])) {
                references[i].radical = ids_[glif.radicals[i]];
                continue;
            }
            references.erase(references.begin() + i);
            unread_.insert(Message::tr("the missing component “%1” of %2")
                               .arg(glif.radicals[i], glif.glyph.name));
        }
    }

    QString path_;
    UfoFolder folder_;
    const QVariantMap lib_;
    FontInfo info_;
    QStringList order_;
    QHash<QString, GlyphId> ids_;
    int lastIndex_ = 0;
    std::vector<Glif> glifs_;
    KeptParts kept_;
    bool isReversed_ = false;
    std::set<QString> unread_;
    Notices notices_;
};

} // namespace

bool looksLikeUfo(const QString& path)
{
    return QFileInfo(path).isDir() && (UfoFolder(path).has("metainfo.plist") ||
                                       QDir::cleanPath(path).endsWith(".ufo", Qt::CaseInsensitive));
}

ImportedFont importUfo(const QString& path, Progress& progress)
{
    const UfoMaster read = importUfoMaster(path, {}, false, progress);
    return {read.font, read.notices};
}

UfoMaster importUfoMaster(const QString& path, const QString& layer, bool borrows,
                          Progress& progress)
{
    UfoReader reader(path);
    if (layer.isEmpty())
        reader.gatherFiles(progress);
    return reader.read(layer, borrows, progress);
}

std::optional<FolderFont> fontInFolder(const QString& path, Progress& progress)
{
    try {
        UfoReader reader(path);
        const Font font = reader.read({}, false, progress).font;
        return reader.version() == 3 ? std::optional(FolderFont{font, reader.isReversed()})
                                     : std::nullopt;
    } catch (const Cancelled&) {
        throw;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace zigen
