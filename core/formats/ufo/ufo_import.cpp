#include "core/formats/ufo/ufo_import.h"

#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/formats/layout/kerning.h"
#include "core/formats/ufo/feature_text.h"
#include "core/formats/ufo/fontinfo.h"
#include "core/formats/ufo/glif.h"
#include "core/formats/ufo/plist.h"
#include "core/formats/ufo/stand_ins.h"
#include "core/formats/ufo/ufo_folder.h"
#include "core/model/draft_record.h"
#include "core/model/glyph_rules.h"
#include "core/model/inclusion.h"

#include <QDir>

namespace zigen {
namespace {

constexpr size_t mostKerningPairs = 2'000'000;
constexpr qsizetype mostRuledGlyphs = 0xFFFF;

class UfoReader {
public:
    explicit UfoReader(const QString& path)
        : path_(path), folder_(path), lib_(folder_.plist("lib.plist").toMap())
    {
        const double version =
            folder_.plist("metainfo.plist").toMap().value("formatVersion").toDouble();
        if (version < 1 || version > 3 || !folder_.has("glyphs/contents.plist"))
            throw Error(
                Message::tr(
                    "“%1” is not a UFO 2 or 3: it needs metainfo.plist and glyphs/contents.plist.")
                    .arg(path));
    }

    UfoMaster read(const QString& layer, bool borrows, Progress& progress)
    {
        const QString glyphFolder = folderOfLayer(layer) + '/';
        const QVariantMap contents = folder_.plist(glyphFolder + "contents.plist").toMap();
        readInfo();
        numberGlyphs(contents.keys());
        glifs_.resize(order_.size());
        runInParallel(Message::tr("Reading glyphs"), glifs_.size(), progress, [&](size_t i) {
            const QString file =
                glyphFolder + contents[order_.at(static_cast<qsizetype>(i))].toString();
            glifs_[i] = parseGlif(folder_.read(file), folder_.shownName(file), info_);
            readPicture(glifs_[i]);
        });
        const std::set<GlyphId> borrowed = borrows ? borrowComponents() : std::set<GlyphId>();
        settleIdentities();
        settleHeights();
        readSequences();
        readRules();
        const bool reversed = runsClockwise();
        std::vector<Font::Slot> glyphs;
        std::vector<GlyphId> finished;
        std::map<GlyphId, RadicalReference> standIns;
        for (Glif& glif : glifs_) {
            if (ids_.contains(glif.standsFor))
                standIns[glif.glyph.id] = {ids_[glif.standsFor], {}, false, glif.adjustment};
            if (!glif.awaitsInk)
                finished.push_back(glif.glyph.id);
            const auto draft = isAsComposed(glif.glyph) ? glif.glyph.draft : std::nullopt;
            link(glif);
            if (draft)
                recordAsComposed(glif.glyph, draft->confidence, {draft->reasons});
            if (reversed)
                std::ranges::for_each(glif.glyph.contours, &Contour::reverse);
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
        return {font, notices_, kerning_, borrowed};
    }

private:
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
        glifs_.resize(order_.size(), {.statesHeight = !glifs_.empty() && glifs_[0].statesHeight});
        return borrowed;
    }

    void readInfo()
    {
        const UfoInfo ufo{folder_.plist("fontinfo.plist").toMap(), lib_[ufoFontKey].toMap()};
        info_ = Font(fontInfoOf(ufo, QFileInfo(QDir::cleanPath(path_)).completeBaseName())).info();
        info_.meta = metaTableOf(lib_["public.openTypeMeta"].toMap());
        info_.layout.longestContext = ufo.own["layout_context"].toInt() & 0xFFFF;
        for (const auto& [key, value] : ufo.standard.asKeyValueRange()) {
            const bool isEmptyList =
                value.typeId() == QMetaType::QVariantList && value.toList().isEmpty();
            if (!isFontInfoKey(key) && !isEmptyList)
                unread_.insert(key);
        }
        for (const QString& key : lib_.keys()) {
            if (!QStringList{ufoFontKey, "public.glyphOrder", "public.openTypeMeta",
                             "public.skipExportGlyphs", "public.unicodeVariationSequences"}
                     .contains(key))
                unread_.insert(key);
        }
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
        std::map<char32_t, QString> owners;
        QStringList renamed;
        QStringList duplicates;
        for (qsizetype i = 0; i < order_.size(); ++i) {
            Glyph& glyph = glifs_[i].glyph;
            glyph.id = ids_[order_[i]];
            // Its own name holds only as long as no one has renamed it.
            if (glyph.name.isEmpty() || names.contains(glyph.name) ||
                !order_[i].startsWith(productionName(glyph.name).left(50)))
                glyph.name = order_[i];
            if (!isValidGlyphName(glyph.name)) {
                for (glyph.name = productionName(order_[i]).left(40);
                     glyph.name.isEmpty() || names.contains(glyph.name);)
                    glyph.name += '_';
                renamed << glyph.name;
            }
            names.insert(glyph.name);
            if (skipped.contains(order_[i]))
                glyph.inclusion = Inclusion::Never;
            std::erase_if(glyph.codePoints, [&](char32_t code) {
                const auto [owner, isFree] = owners.try_emplace(code, glyph.name);
                if (owner->second != glyph.name)
                    duplicates << QString("%1 (%2, %3)")
                                      .arg(codePointLabel(code), owner->second, glyph.name);
                return !isFree;
            });
        }
        if (!renamed.isEmpty())
            notices_ << Message::tr("Names that were too long or had spaces are now %1.")
                            .arg(abbreviatedList(renamed));
        if (!duplicates.isEmpty())
            notices_ << Message::tr("Of two glyphs with one code point, the first keeps it: %1.")
                            .arg(abbreviatedList(duplicates));
    }

    /// An absent height is zero, and editors leave a zero out. But in a UFO that was not made for
    /// vertical text, it only means that no one has set it.
    void settleHeights()
    {
        const auto stated = std::ranges::count_if(glifs_, &Glif::statesHeight);
        const bool isForVerticalText =
            2 * stated >= std::ssize(glifs_) ||
            folder_.plist("fontinfo.plist").toMap().contains("openTypeVheaVertTypoAscender");
        qsizetype guessed = 0;
        for (Glif& glif : glifs_) {
            if (!glif.statesHeight && stated > 0 &&
                (isForVerticalText || glif.glyph.advanceWidth == 0))
                glif.glyph.advanceHeight = 0;
            else if (!glif.statesHeight)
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

    /// A pair of glyphs overrides a glyph with a group, and that a pair of groups.
    KerningPairs kerningPairs() const
    {
        const QVariantMap groups = folder_.plist("groups.plist").toMap();
        const QVariantMap kerning = folder_.plist("kerning.plist").toMap();
        const auto indicesOf = [&](const QString& name) {
            std::vector<int> indices;
            for (const QString& member : groups.value(name, QStringList{name}).toStringList()) {
                if (ids_.contains(member))
                    indices.push_back(ImportedLayout::indexOf(ids_[member]));
            }
            return indices;
        };
        std::multimap<int, std::tuple<QString, QString, int>> byRank;
        for (const auto& [left, rights] : kerning.asKeyValueRange()) {
            for (const QVariantMap each = rights.toMap();
                 const auto& [right, value] : each.asKeyValueRange()) {
                const auto amount =
                    static_cast<int>(std::lround(std::clamp(value.toDouble(), -32767.0, 32767.0)));
                byRank.emplace((groups.contains(left) ? 2 : 0) + (groups.contains(right) ? 1 : 0),
                               std::tuple(left, right, amount));
            }
        }
        KerningPairs pairs;
        size_t count = 0;
        for (const auto& [rank, entry] : byRank) {
            const std::vector<int> rights = indicesOf(std::get<1>(entry));
            for (const int left : indicesOf(std::get<0>(entry))) {
                count += rights.size();
                if (count > mostKerningPairs)
                    throw Error(Message::tr("It has more than %L1 pairs.").arg(mostKerningPairs));
                for (const int right : rights)
                    pairs.try_emplace({left, right}, std::get<2>(entry));
            }
        }
        return pairs;
    }

    /// Of a UFO that spells out its vertical forms.
    void idleUnusedVerticalForms(const QByteArray& features)
    {
        if (!hasFeature(features, "vert") || features.contains("include"))
            return;
        const QSet<QString> mentioned = wordsOfFeatures(features);
        for (qsizetype i = 0; i < order_.size(); ++i) {
            const QString& name = glifs_[i].glyph.name;
            if (isVerticalFormName(name) && !mentioned.contains(order_[i]) &&
                !lib_.contains(ufoFontKey))
                info_.idleVerticalForms << name;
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
        if (const QByteArray text = folder_.has("features.fea")
                                        ? withoutOwnFeatures(folder_.read("features.fea"))
                                        : QByteArray();
            !text.trimmed().isEmpty()) {
            info_.ufoFiles["features.fea"] = text;
            idleUnusedVerticalForms(text);
            notices_ << Message::tr(
                "features.fea is kept for export as a UFO. It is not compiled into fonts.");
        }
        for (const char* file : {"groups.plist", "kerning.plist"}) {
            if (!folder_.plist(file).toMap().isEmpty())
                info_.ufoFiles[file] = folder_.read(file);
        }
        if (info_.ufoFiles.size() > (info_.ufoFiles.contains(ufoForeignSequences) ? 1 : 0))
            recordOriginalNames();
        try {
            if (!info_.ufoFiles.contains("kerning.plist"))
                return;
            if (!info_.layout.tables.isEmpty() || lastIndex_ > mostRuledGlyphs)
                throw Error(
                    Message::tr("The font has layout tables of its own, or too many glyphs."));
            kerning_ = kerningPairs();
            info_.layout = {{{"GPOS", gposOfPairs(kerning_)}}, lastIndex_, 2, true};
        } catch (const Error& error) {
            notices_ << Message::tr(
                            "kerning.plist is kept for export as a UFO, but not for fonts. %1")
                            .arg(error.message());
        }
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
        return votes > 0 && !lib_.contains(ufoFontKey);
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
    KerningPairs kerning_;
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
    UfoMaster read = UfoReader(path).read({}, false, progress);
    if (UfoFolder(path).plist("layercontents.plist").toList().size() > 1)
        read.notices << Message::tr("Left out: the layers other than the default one.");
    return {read.font, read.notices};
}

UfoMaster importUfoMaster(const QString& path, const QString& layer, bool borrows,
                          Progress& progress)
{
    return UfoReader(path).read(layer, borrows, progress);
}

} // namespace zigen
