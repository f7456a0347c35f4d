#include "core/base/files.h"
#include "core/base/xml.h"
#include "core/family/family_edits.h"
#include "core/formats/ufo/designspace.h"
#include "core/formats/ufo/ufo_export.h"
#include "core/model/character_choice.h"
#include "core/model/resolve.h"

#include <QDir>

namespace zigen {
namespace {

bool variesAsComponents(const Family& family, GlyphId id, const std::vector<MasterId>& masters)
{
    const GlyphPtr usual = family.base().glyph(id);
    return std::ranges::all_of(masters, [&](MasterId master) {
        return std::ranges::equal(family.font(master).glyph(id)->references, usual->references,
                                  [](const RadicalReference& a, const RadicalReference& b) {
                                      const Affine& m = a.transform;
                                      const Affine& n = b.transform;
                                      return a.isPlain() && std::tie(m.xx, m.yx, m.xy, m.yy) ==
                                                                std::tie(n.xx, n.yx, n.xy, n.yy);
                                  });
    });
}

/// For each master, the glyphs of its UFO.
std::map<MasterId, std::map<GlyphId, Font::Slot>>
glyphsOfSources(const Family& family, bool flatten, Notices& notices, Progress& progress)
{
    const std::vector<GlyphId> ids = family.base().glyphIds();
    std::vector<std::vector<std::pair<MasterId, Font::Slot>>> shapes(ids.size());
    std::atomic<size_t> decomposed = 0;
    runInParallel(Message::tr("Converting glyphs"), ids.size(), progress, [&](size_t i) {
        const std::vector<MasterId> masters = compatibleMastersOf(family, ids[i]);
        const bool isFlat = !family.base().radicalsOf(ids[i]).empty() &&
                            (flatten || masters != family.mastersOfTree(ids[i]) ||
                             !variesAsComponents(family, ids[i], masters));
        decomposed += isFlat ? 1 : 0;
        for (const MasterId master : masters) {
            Font::Slot slot = family.font(master).slotOf(ids[i]);
            if (isFlat) {
                Glyph glyph = *slot->glyph();
                glyph.contours = resolveOutline(family.font(master), ids[i]);
                glyph.references.clear();
                glyph.forms.clear();
                slot = std::make_shared<const GlyphSlot>(std::move(glyph));
            }
            if (!isFlat || shapes[i].empty() ||
                hasSamePoints(slot->glyph()->contours, shapes[i][0].second->glyph()->contours))
                shapes[i].emplace_back(master, slot);
        }
    });
    if (decomposed > 0 && !flatten)
        notices << Message::tr(
                       "Glyphs that were decomposed, since other programs cannot vary their "
                       "references: %L1.")
                       .arg(decomposed.load());
    std::map<MasterId, std::map<GlyphId, Font::Slot>> sources;
    for (size_t i = 0; i < ids.size(); ++i) {
        for (const auto& [master, slot] : shapes[i])
            sources[master][ids[i]] = slot;
    }
    return sources;
}

/// `glyphs` and the radicals that they need. What would name a glyph that it lacks is left out.
Font sourceFontOf(const Family& family, const Master& master, std::map<GlyphId, Font::Slot> glyphs)
{
    const Font named = staticFontAt(family, master.place, master.name);
    std::vector<GlyphId> needed;
    for (const auto& [id, slot] : glyphs)
        needed.insert(needed.end(), slot->radicals().begin(), slot->radicals().end());
    for (const GlyphId id : withRadicals(named, needed))
        glyphs.try_emplace(id, named.slotOf(id));
    FontInfo info = named.info();
    if (glyphs.size() < named.glyphCount())
        info.rules.features = {};
    if (master.isPartial) {
        info.ufoFiles.clear();
        info.rules = {};
    }
    if (master.id != defaultMaster)
        info.layout = {};
    std::vector<Font::Slot> all;
    all.reserve(glyphs.size());
    for (const auto& entry : glyphs)
        all.push_back(entry.second);
    return {info, all};
}

QString locationXml(const DesignSpace& space, const AxisValues& place)
{
    QString xml = "      <location>\n";
    for (const DesignAxis& axis : space.axes)
        xml += QString("        <dimension name=\"%1\" xvalue=\"%2\"/>\n")
                   .arg(xmlEscaped(axis.name),
                        shortestNumber(axis.designValue(place.value(axis.tag, axis.usual))));
    return xml + "      </location>\n";
}

QString axisXml(const DesignAxis& axis)
{
    QString xml =
        QString("    <axis tag=\"%1\" name=\"%2\" minimum=\"%3\" maximum=\"%4\" default=\"%5\">\n")
            .arg(axis.tag, xmlEscaped(axis.name), shortestNumber(axis.minimum),
                 shortestNumber(axis.maximum), shortestNumber(axis.usual));
    // fontmake wants a mapping to have the axis's ends and default, and nothing beyond them.
    std::set<double> inputs{axis.minimum, axis.usual, axis.maximum};
    for (const auto& pair : axis.map)
        inputs.insert(std::clamp(pair.first, axis.minimum, axis.maximum));
    for (const double input : axis.map.empty() ? std::set<double>() : inputs)
        xml += QString("      <map input=\"%1\" output=\"%2\"/>\n")
                   .arg(shortestNumber(input), shortestNumber(axis.designValue(input)));
    return xml + "    </axis>\n";
}

} // namespace

qint64 exportDesignspace(const Family& family, const QString& path, bool flatten, Notices& notices,
                         Progress& progress)
{
    requireWritablePlace(path);
    const DesignSpace& space = family.space();
    const QString familyName = xmlEscaped(familyNameOf(family));
    notices << mismatchNotices(family, family.base().glyphIds());
    auto sources = glyphsOfSources(family, flatten, notices, progress);
    QString xml =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<designspace format=\"4.1\">\n  <axes>\n";
    for (const DesignAxis& axis : space.axes)
        xml += axisXml(axis);
    xml += "  </axes>\n  <sources>\n";
    qint64 bytes = 0;
    FileNames files;
    for (const Master& master : space.masters) {
        if (sources[master.id].empty())
            continue;
        const QString file =
            files.take(QFileInfo(path).completeBaseName() + '-' + master.name) + ".ufo";
        bytes += exportUfo(sourceFontOf(family, master, std::move(sources[master.id])),
                           QFileInfo(path).dir().filePath(file), notices, progress);
        xml +=
            QString("    <source filename=\"%1\" name=\"%2\" familyname=\"%3\" stylename=\"%2\">\n")
                .arg(xmlEscaped(file), xmlEscaped(master.name), familyName) +
            locationXml(space, master.place) + "    </source>\n";
    }
    xml += "  </sources>\n  <instances>\n";
    for (const NamedInstance& instance : space.instancesOrMasters())
        xml += QString("    <instance name=\"%1 %2\" familyname=\"%1\" stylename=\"%2\">\n")
                   .arg(familyName, xmlEscaped(instance.name)) +
               locationXml(space, instance.place) + "    </instance>\n";
    const QByteArray document = (xml + "  </instances>\n</designspace>\n").toUtf8();
    writeFileAtomically(path, document);
    return bytes + document.size();
}

} // namespace zigen
