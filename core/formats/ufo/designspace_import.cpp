#include "core/base/files.h"
#include "core/base/xml.h"
#include "core/family/family_edits.h"
#include "core/formats/ufo/designspace.h"
#include "core/formats/ufo/kept_parts.h"
#include "core/formats/ufo/ufo_import.h"

#include <QDir>

namespace zigen {
namespace {

std::vector<XmlElement> childrenNamed(const XmlElement* parent, const QString& name)
{
    std::vector<XmlElement> found;
    if (parent)
        std::ranges::copy_if(parent->children, std::back_inserter(found),
                             [&](const XmlElement& child) { return child.name == name; });
    return found;
}

double numberAttribute(const XmlElement& element, const QString& attribute)
{
    bool isNumber = false;
    const double number = element.attributes.value(attribute).toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number))
        throw Error(Message::tr("<%1> needs a number as “%2”.").arg(element.name, attribute));
    return number;
}

DesignAxis axisOfXml(const XmlElement& element)
{
    // An axis with discrete values does not interpolate, and is held at its default.
    const bool isDiscrete = element.attributes.contains("values");
    DesignAxis axis{element.attributes.value("tag"), element.attributes.value("name"),
                    numberAttribute(element, isDiscrete ? "default" : "minimum"),
                    numberAttribute(element, "default"),
                    numberAttribute(element, isDiscrete ? "default" : "maximum")};
    for (const XmlElement& pair : childrenNamed(&element, "map"))
        axis.map.emplace_back(numberAttribute(pair, "input"), numberAttribute(pair, "output"));
    std::ranges::sort(axis.map);
    return axis;
}

/// Nothing if it is beyond the end of an axis.
std::optional<AxisValues> placeOfXml(const DesignSpace& space, const XmlElement& element)
{
    AxisValues place = space.completed({});
    for (const XmlElement& dimension : childrenNamed(element.child("location"), "dimension")) {
        const QString name = dimension.attributes.value("name");
        const auto axis = std::ranges::find(space.axes, name, &DesignAxis::name);
        if (axis == space.axes.end())
            throw Error(Message::tr("The family has no axis “%1”.").arg(name));
        const double value =
            dimension.attributes.contains("uservalue")
                ? numberAttribute(dimension, "uservalue")
                : std::round(axis->userValue(numberAttribute(dimension, "xvalue")) * 1e6) / 1e6;
        if (!(value >= axis->minimum && value <= axis->maximum))
            return std::nullopt;
        place[axis->tag] = value;
    }
    return place;
}

class DesignspaceReader {
public:
    explicit DesignspaceReader(const QString& path)
        : folder_(QFileInfo(path).dir()), root_(parseXml(readFile(path, largestTextFile), path))
    {
    }

    ImportedFamily read(Progress& progress)
    {
        readSpace();
        UfoMaster usual = readSource(0, progress);
        Family family(usual.font);
        family.setSpace(space_);
        Family::Shapes shapes;
        for (size_t i = 1; i < sources_.size(); ++i) {
            const UfoMaster source = readSource(i, progress);
            Master& master = space_.masters[i];
            shapes[master.id] = shapesOf(source, usual.font);
            master.isPartial =
                master.isPartial || (master.name == placeText(master.place) &&
                                     2 * shapes[master.id].size() < usual.font.glyphCount());
            if (!master.isPartial)
                takeNumbers(family, master, source);
        }
        family.setSpace(space_);
        family.setShapes(shapes);
        if (!strays_.isEmpty())
            notices_ << Message::tr(
                            "Left out: the shapes that have no glyph in the default master, "
                            "or use one that is not there: %1.")
                            .arg(abbreviatedList(strays_));
        if (!childrenNamed(root_.child("rules"), "rule").empty())
            notices_ << Message::tr("Left out: the rules that swap glyphs along the axes.");
        notices_.removeDuplicates();
        return {family, notices_};
    }

private:
    void readSpace()
    {
        for (const XmlElement& axis : childrenNamed(root_.child("axes"), "axis"))
            space_.axes.push_back(axisOfXml(axis));
        space_.masters = {{defaultMaster, "Regular"}};
        space_.requireSound();
        space_.masters.clear();
        QStringList beyond;
        const auto nameOf = [](const XmlElement& element, const auto& named,
                               const AxisValues& place) {
            for (const char* attribute : {"layer", "stylename", "name"}) {
                const QString name = element.attributes.value(attribute).trimmed();
                if (!name.isEmpty() && std::ranges::none_of(named, [&](const auto& each) {
                        return each.name.compare(name, Qt::CaseInsensitive) == 0;
                    }))
                    return name;
            }
            return placeText(place);
        };
        for (const XmlElement& source : childrenNamed(root_.child("sources"), "source")) {
            const auto place = placeOfXml(space_, source);
            if (!place) {
                beyond << source.attributes.value("filename");
                continue;
            }
            const bool isUsual = *place == space_.completed({});
            space_.masters.insert(isUsual ? space_.masters.begin() : space_.masters.end(),
                                  {{},
                                   nameOf(source, space_.masters, *place),
                                   *place,
                                   !isUsual && source.attributes.contains("layer")});
            sources_.insert(isUsual ? sources_.begin() : sources_.end(), source);
        }
        for (int id = 0; Master & master : space_.masters)
            master.id = MasterId{id++};
        for (const XmlElement& instance : childrenNamed(root_.child("instances"), "instance")) {
            if (const auto place = placeOfXml(space_, instance))
                space_.instances.push_back({nameOf(instance, space_.instances, *place), *place});
            else
                beyond << instance.attributes.value("stylename");
        }
        space_.requireSound();
        if (!beyond.isEmpty())
            notices_ << Message::tr("Left out, since they lie off the axes: %1.")
                            .arg(abbreviatedList(beyond));
    }

    UfoMaster readSource(size_t index, Progress& progress)
    {
        const QString path = folder_.filePath(sources_[index].attributes.value("filename"));
        if (const QString real = QFileInfo(path).canonicalFilePath();
            !real.isEmpty() &&
            !real.startsWith(QDir(folder_.canonicalPath()).filePath("_").chopped(1)))
            throw Error(Message::tr("“%1” is outside the designspace’s folder, and is not read.")
                            .arg(path));
        UfoMaster source =
            importUfoMaster(path, sources_[index].attributes.value("layer"), index > 0, progress);
        notices_ << source.notices;
        return source;
    }

    std::vector<Font::Slot> shapesOf(const UfoMaster& source, const Font& usual)
    {
        const auto partnerOf = [&](GlyphId id) {
            return usual.findByName(source.font.identity(id).name);
        };
        std::vector<Font::Slot> shapes;
        for (const GlyphId id : source.font.glyphIds()) {
            if (source.borrowed.contains(id))
                continue;
            Glyph glyph = *source.font.glyph(id);
            const auto partner = partnerOf(id);
            if (!partner || !std::ranges::all_of(glyph.radicals(), [&](GlyphId radical) {
                    return partnerOf(radical).has_value();
                })) {
                strays_ << glyph.name;
                continue;
            }
            for (RadicalReference& reference : glyph.references)
                reference.radical = *partnerOf(reference.radical);
            shapes.push_back(
                std::make_shared<const GlyphSlot>(withSharedOf(glyph, *usual.glyph(*partner))));
        }
        return shapes;
    }

    void takeNumbers(Family& family, const Master& master, const UfoMaster& source)
    {
        Font font = family.font(master.id);
        FontInfo info = font.info();
        const FontInfo& own = source.font.info();
        if (own.unitsPerEm != info.unitsPerEm)
            throw Error(Message::tr("The master “%1” has another size of em.").arg(master.name));
        for (const MasterNumber& number : masterNumbers())
            info.*number.field = own.*number.field;
        takeMasterRules(info, own);
        const auto partnerOf = [&](GlyphId id) {
            return source.font.contains(id) ? font.findByName(source.font.identity(id).name)
                                            : std::nullopt;
        };
        const auto sideHere = [&](const KernSide& side) {
            return KernSide{partnerOf(side.glyph).value_or(GlyphId{}), side.name};
        };
        info.rules.kerning = {};
        for (const TextDirection direction : {TextDirection::Horizontal, TextDirection::Vertical}) {
            for (const auto& [pair, amount] : own.rules.kerning.in(direction).asKeyValueRange()) {
                const KernPair here{sideHere(pair.first), sideHere(pair.second)};
                info.rules.kerning.in(direction)[here] = amount;
                info.rules.reserve(std::max(here.first.glyph, here.second.glyph));
            }
        }
        // Masters share their groups. Where they disagree, the default master's hold.
        for (const auto& [name, members] : own.rules.groups.asKeyValueRange()) {
            if (!info.rules.groups.contains(name))
                std::ranges::transform(members, std::back_inserter(info.rules.groups[name]),
                                       sideHere);
        }
        KeptParts kept = KeptParts::of(own);
        for (const auto all = std::exchange(kept.glyphs, {});
             const auto& [id, extras] : all.asKeyValueRange()) {
            if (const auto partner = partnerOf(id))
                kept.glyphs[*partner] = extras;
        }
        kept.storeIn(info);
        font.setInfo(std::move(info));
        family.take(master.id, font);
    }

    QDir folder_;
    XmlElement root_;
    DesignSpace space_;
    /// One for each master.
    std::vector<XmlElement> sources_;
    QStringList strays_;
    Notices notices_;
};

} // namespace

ImportedFamily importDesignspace(const QString& path, Progress& progress)
{
    DesignspaceReader reader(path);
    return importing(path, [&] { return reader.read(progress); });
}

} // namespace zigen
