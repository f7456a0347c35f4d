#include "core/formats/glyphs/glyphs_import.h"

#include "core/base/files.h"
#include "core/family/compatibility.h"
#include "core/formats/glyphs/corner_components.h"
#include "core/formats/glyphs/smart_components.h"
#include "core/formats/glyphs/source_info.h"
#include "core/formats/glyphs/source_rules.h"
#include "core/formats/glyphs/source_space.h"
#include "core/geometry/open_corners.h"
#include "core/model/anchors.h"
#include "core/model/glyph_rules.h"
#include "core/model/identity_repair.h"
#include "core/model/inclusion.h"

#include <QDir>

namespace zigen {
namespace {

/// Only if the layers that had the same points still have.
bool eraseCornersOfAll(std::vector<SourceLayer>& layers)
{
    std::vector<Outline> erased;
    for (const SourceLayer& layer : layers) {
        std::ranges::for_each(erased.emplace_back(layer.contours), eraseOpenCorners);
        if (hasSamePoints(layer.contours, layers[0].contours) &&
            !hasSamePoints(erased.back(), erased[0]))
            return false;
    }
    for (size_t i = 0; i < layers.size(); ++i)
        layers[i].contours = std::move(erased[i]);
    return true;
}

using MasterShapes = Family::Shapes;

class GlyphsReader {
public:
    explicit GlyphsReader(const QString& path)
        : path_(QDir::cleanPath(path)), isPackage_(QFileInfo(path).isDir()),
          bytes_(isPackage_ ? fileInPackage("fontinfo.plist") : readFile(path)),
          font_(TextPlist::parse(bytes_, isPackage_ ? path_ + "/fontinfo.plist" : path).dict())
    {
    }

    ImportedFamily read(Progress& progress)
    {
        if (const double version = font_[".formatVersion"].number(2); version > 3)
            throw Error(Message::tr("It is in version %1 of the format. Save it as version 3.")
                            .arg(version));
        SourceSpace space(font_, notices_);
        readGlyphs(progress);
        orderGlyphs();
        identifyGlyphs();
        finishContours(progress);
        const TextDict& usual = space.masters()[0];
        rules_ = rulesOfSource(font_, usual, glyphs_, ids_);
        Family family(withBases(fontOf(usual, space.space().masters[0].name, nullptr, progress)));
        MasterShapes shapes = shapesBetween(space, family.base());
        family.setSpace(space.space());
        for (size_t i = 1; i < space.masters().size(); ++i)
            addMaster(family, space.space().masters[i], space.masters()[i], shapes, progress);
        family.setShapes(shapes);
        listUnread(space);
        return {family, notices_};
    }

private:
    QByteArray fileInPackage(const QString& name) const
    {
        const QString file = path_ + '/' + name;
        if (const QString real = QFileInfo(file).canonicalFilePath();
            !real.isEmpty() && !real.startsWith(QFileInfo(path_).canonicalFilePath() + '/'))
            throw Error(Message::tr("“%1” leads outside the package, and is not read.").arg(file));
        return readFile(file, largestTextFile);
    }

    void readGlyphs(Progress& progress)
    {
        const bool isVersion3 = font_[".formatVersion"].number() >= 3;
        const std::vector<TextPlist> listed = font_["glyphs"].items();
        const QStringList files =
            isPackage_ ? QDir(path_ + "/glyphs")
                             .entryList({"*.glyph"}, QDir::Files | QDir::Hidden, QDir::Name)
                       : QStringList();
        glyphs_.resize(isPackage_ ? files.size() : listed.size());
        runInParallel(Message::tr("Reading glyphs"), glyphs_.size(), progress, [&](size_t i) {
            const QString file = "glyphs/" + files.value(static_cast<qsizetype>(i));
            const QByteArray bytes = isPackage_ ? fileInPackage(file) : QByteArray();
            glyphs_[i] = readSourceGlyph(
                (isPackage_ ? TextPlist::parse(bytes, file) : listed[i]).dict(), isVersion3);
        });
        if (glyphs_.empty())
            throw Error(Message::tr("It has no glyphs."));
    }

    void orderGlyphs()
    {
        const QByteArray listed = isPackage_ && QFileInfo::exists(path_ + "/order.plist")
                                      ? fileInPackage("order.plist")
                                      : "()";
        QHash<QString, qsizetype> ranks{{notdefName, 0}};
        for (const TextPlist& list :
             {parametersOf(font_)["glyphOrder"], TextPlist::parse(listed, "order.plist")}) {
            for (const TextPlist& name : list.items())
                ranks.insert(name.text(), ranks.value(name.text(), ranks.size()));
        }
        std::ranges::stable_sort(glyphs_, {}, [&](const SourceGlyph& glyph) {
            return ranks.value(glyph.identity.name, ranks.size());
        });
    }

    void identifyGlyphs()
    {
        std::vector<GlyphIdentity*> identities;
        for (SourceGlyph& glyph : glyphs_) {
            if (ids_.contains(glyph.identity.name))
                throw Error(Message::tr("The name “%1” is used twice.").arg(glyph.identity.name));
            ids_[glyph.identity.name] = glyph.identity.id =
                ImportedLayout::idOf(static_cast<int>(identities.size()));
            identities.push_back(&glyph.identity);
        }
        // A character goes to a glyph that is exported, if several have it.
        std::ranges::stable_partition(identities, [](const GlyphIdentity* each) {
            return each->inclusion != Inclusion::Never;
        });
        repairIdentities(identities, notices_);
        for (GlyphIdentity* glyph : identities) {
            const auto selector = selectorOfName(glyph->name);
            const SourceGlyph* base = selector ? named(glyph->name.section('.', 0, -2)) : nullptr;
            if (selector && base && !base->identity.codePoints.empty() &&
                glyph->inclusion != Inclusion::Never)
                glyph->variationSequences = {{base->identity.codePoints[0], *selector}};
        }
    }

    const SourceGlyph* named(const QString& name) const
    {
        return ids_.contains(name) ? &glyphs_[ImportedLayout::indexOf(ids_[name])] : nullptr;
    }

    void finishContours(Progress& progress)
    {
        for (SourceGlyph& glyph : glyphs_) {
            for (SourceLayer& layer : glyph.layers) {
                const auto drawingOf = [&](const QString& name) {
                    return named(name) && named(name) != &glyph ? named(name)->layerOf(layer.master)
                                                                : nullptr;
                };
                for (const QString& name : insertCorners(layer, drawingOf))
                    glyph.unread.insert(Message::tr("the corner or cap “%1”").arg(name));
                std::erase_if(layer.components, [&](const SourceComponent& each) {
                    if (!named(each.name))
                        glyph.unread.insert(
                            Message::tr("the missing component “%1”").arg(each.name));
                    return !named(each.name);
                });
                progress.advance(0);
            }
        }
        runInParallel(Message::tr("Converting glyphs"), glyphs_.size(), progress, [&](size_t i) {
            if (!eraseCornersOfAll(glyphs_[i].layers))
                glyphs_[i].unread.insert(Message::tr(
                    "the cutting of open corners, which would make the masters incompatible"));
        });
    }

    Shape inkOf(const SourceLayer& layer) const
    {
        Shape shape{layer.contours};
        for (const SourceComponent& component : layer.components)
            shape.references.push_back(
                {ids_[component.name], component.transform, false,
                 SmartGlyph(*named(component.name), layer.master).blendAt(component.settings)});
        return shape;
    }

    Glyph glyphOf(SourceGlyph& source, const SourceLayer& layer, const FontInfo& info)
    {
        Glyph glyph{source.identity, inkOf(layer)};
        glyph.advanceWidth = isNonspacingMark(source, glyphs_, ids_) ? 0 : layer.width;
        glyph.advanceHeight = layer.height.value_or(info.typoAscender - info.typoDescender);
        glyph.verticalOrigin = info.typoAscender - layer.originDrop;
        glyph.anchors = layer.anchors;
        glyph.guides = layer.guides;
        const SmartGlyph smart(source, layer.master);
        for (const auto& [key, form] : smart.forms()) {
            if (layer.isOfMaster)
                glyph.forms.push_back({key, form->name, changeBetween(glyph, inkOf(*form))});
        }
        if (smart.hasMismatch())
            source.unread.insert(Message::tr("smart layers whose points do not match"));
        requireValidShape(glyph);
        return glyph;
    }

    /// A glyph that has no layer for the master is as it is in `usual`, or else blank.
    Font fontOf(const TextDict& master, const QString& name, const Font* usual, Progress& progress)
    {
        const QString key = master["id"].text();
        FontInfo info = Font(infoOfMaster(font_, master, name)).info();
        info.rules = rules_;
        info.rules.kerning = kerningOfSource(font_, key, ids_);
        std::vector<Font::Slot> made(glyphs_.size());
        runInParallel(Message::tr("Converting glyphs"), made.size(), progress, [&](size_t i) {
            const SourceLayer* layer = glyphs_[i].layerOf(key);
            const SourceLayer blank;
            made[i] = usual && !layer ? usual->slotOf(glyphs_[i].identity.id)
                                      : std::make_shared<const GlyphSlot>(
                                            glyphOf(glyphs_[i], layer ? *layer : blank, info));
        });
        Font font(info, made);
        inheritAnchors(font, font.glyphIds());
        return font;
    }

    /// Glyphs gives a class to the marks, and to what they can attach to.
    static Font withBases(Font font)
    {
        FontInfo info = font.info();
        for (const GlyphId id : font.glyphIds()) {
            const GlyphClass kind = info.rules.classes.value(id, GlyphClass::Base);
            if (kind == GlyphClass::Mark ||
                !std::ranges::all_of(font.glyph(id)->anchors, &Anchor::isOfMark))
                info.rules.classes[id] = kind;
            else
                info.rules.classes.remove(id);
            if (const QString& name = font.identity(id).name;
                name.endsWith(".vert") && !info.rules.features.names.contains(id))
                info.idleVerticalForms << name;
        }
        font.setInfo(info);
        keepBlanks(font, font.glyphIds());
        return font;
    }

    void addMaster(Family& family, const Master& master, const TextDict& source,
                   MasterShapes& shapes, Progress& progress)
    {
        const Font own = fontOf(source, master.name, &family.base(), progress);
        for (const SourceGlyph& glyph : glyphs_) {
            if (const GlyphId id = glyph.identity.id; glyph.layerOf(source["id"].text()))
                shapes[master.id].push_back(std::make_shared<const GlyphSlot>(
                    withSharedOf(*own.glyph(id), *family.base().glyph(id))));
        }
        Font font = family.font(master.id);
        FontInfo info = font.info();
        for (const MasterNumber& number : masterNumbers())
            info.*number.field = own.info().*number.field;
        takeMasterRules(info, own.info());
        font.setInfo(info);
        family.take(master.id, font);
    }

    MasterShapes shapesBetween(SourceSpace& space, const Font& usual)
    {
        MasterShapes shapes;
        for (SourceGlyph& glyph : glyphs_) {
            for (const SourceLayer& layer : glyph.layers) {
                if (layer.between.empty())
                    continue;
                if (const auto master = glyph.axes.empty()
                                            ? space.masterBetween(layer.between, layer.master)
                                            : std::nullopt)
                    shapes[*master].push_back(std::make_shared<const GlyphSlot>(withSharedOf(
                        glyphOf(glyph, layer, usual.info()), *usual.glyph(glyph.identity.id))));
                else
                    glyph.unread.insert(Message::tr(
                        "intermediate layers that are off the axes or of smart glyphs"));
            }
        }
        return shapes;
    }

    void listUnread(const SourceSpace& space)
    {
        std::map<QString, QStringList> owners;
        for (const SourceGlyph& glyph : glyphs_) {
            for (const QString& what : glyph.unread)
                owners[what] << glyph.identity.name;
        }
        for (const auto& [what, names] : owners)
            notices_ << Message::tr("Left out: %1, in %2.").arg(what, abbreviatedList(names));
        QStringList others;
        if (std::ranges::any_of(space.masters(), [](const TextDict& each) {
                return !each.either("guides", "guideLines").isAbsent();
            }))
            others << Message::tr("the guidelines of whole masters");
        if (font_.has("kerningRTL"))
            others << Message::tr("right-to-left kerning");
        if (!others.isEmpty())
            notices_ << Message::tr("Left out: %1.").arg(others.join(", "));
        if (const QStringList unused = unusedParameters(font_); !unused.isEmpty())
            notices_
                << Message::tr("Left out: these custom parameters: %1.").arg(unused.join(", "));
    }

    QString path_;
    bool isPackage_;
    /// `font_` is a view of them.
    QByteArray bytes_;
    TextDict font_;
    /// In the order of their ids, which start at 1.
    std::vector<SourceGlyph> glyphs_;
    SourceIds ids_;
    Rules rules_;
    Notices notices_;
};

} // namespace

ImportedFamily importGlyphsSource(const QString& path, Progress& progress)
{
    GlyphsReader reader(path);
    return importing(path, [&] { return reader.read(progress); });
}

} // namespace zigen
