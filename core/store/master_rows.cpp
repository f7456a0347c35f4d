#include "core/store/master_rows.h"

#include "core/family/space_json.h"
#include "core/model/glyph_rules.h"
#include "core/model/shape_encoding.h"
#include "core/store/info_rows.h"
#include "core/store/rules_json.h"
#include "core/store/schema.h"
#include "core/store/version_rows.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

const QString designSpaceKey = "design_space";
const QString kerningKey = "kerning";

QString compactJson(const QJsonObject& json)
{
    return json.isEmpty() ? QString("") : QJsonDocument(json).toJson(QJsonDocument::Compact);
}

/// What is known of a shape before it is read.
QString detailsOf(const Glyph& glyph)
{
    QJsonObject details;
    QJsonArray radicals;
    for (const GlyphId id : glyph.radicals())
        radicals << static_cast<int>(id);
    if (!radicals.isEmpty())
        details["radicals"] = radicals;
    if (const auto& draft = glyph.draft)
        details["draft"] = QJsonArray{draft->confidence, draft->reasons, draft->fingerprint};
    QJsonArray overrides;
    for (const HintOverride& o : glyph.hintOverrides)
        overrides << QJsonArray{static_cast<int>(o.kind),
                                o.axis == Axis::Y,
                                o.first.x,
                                o.first.y,
                                o.second.x,
                                o.second.y,
                                o.amount,
                                o.ppem};
    if (!overrides.isEmpty())
        details["hint_overrides"] = overrides;
    return compactJson(details);
}

void writeMasterInfo(Database& database, const Family& family)
{
    database.execute("DELETE FROM master_info");
    Statement row(database, "INSERT INTO master_info VALUES (?, ?, ?)");
    if (family.space() != Family(family.base()).space())
        row.run(defaultMaster, designSpaceKey, compactJson(jsonOfSpace(family.space())));
    for (const Master& master : std::span(family.space().masters).subspan(1)) {
        const FontInfo& info = family.font(master.id).info();
        for (const MasterNumber& number : masterNumbers())
            row.run(master.id, QString(number.tag), info.*number.field);
        row.run(master.id, kerningKey, jsonOfKerning(info.rules.kerning));
        for (const QString file : masterFiles) {
            if (info.ufoFiles.contains(file))
                row.run(master.id, file, info.ufoFiles[file]);
        }
    }
}

} // namespace

bool readMasterInfoRows(Database& database, Family& family)
{
    if (formatOf(database) < 7)
        return false;
    Statement row(database, "SELECT value FROM master_info WHERE master = ? AND key = ?");
    if (!row.with(defaultMaster, designSpaceKey).next()) {
        if (database.queryInteger("SELECT EXISTS (SELECT 1 FROM master_shapes)") != 0)
            throw database.damage(Message::tr("it lacks the setting “%1”.").arg(designSpaceKey));
        return false;
    }
    const DesignSpace space = spaceOfJson(QJsonDocument::fromJson(row.text(0).toUtf8()).object());
    family.setSpace(space);
    for (const Master& master : std::span(space.masters).subspan(1)) {
        Font font = family.font(master.id);
        FontInfo info = font.info();
        for (const MasterNumber& number : masterNumbers()) {
            if (row.with(master.id, QString(number.tag)).next())
                info.*number.field = static_cast<int>(row.integer(0));
        }
        for (const QString file : masterFiles) {
            info.ufoFiles.remove(file);
            if (row.with(master.id, file).next())
                info.ufoFiles[file] = row.blob(0);
        }
        info.rules.kerning = row.with(master.id, kerningKey).next()
                                 ? kerningOfJson(row.text(0))
                                 : rulesOfOlderFormat(database, info).kerning;
        font.setInfo(std::move(info));
        family.take(master.id, font);
    }
    return true;
}

GlyphHead masterHeadIn(const Statement& row, const Font& base)
{
    GlyphHead head{base.identity(GlyphId{static_cast<int32_t>(row.integer(0))})};
    GlyphIdentity& glyph = head.identity;
    glyph.status = row.choice(2, GlyphStatus::Done);
    glyph.draft.reset();
    glyph.hintOverrides.clear();
    const QJsonObject details = QJsonDocument::fromJson(row.text(3).toUtf8()).object();
    for (const auto& id : details["radicals"].toArray())
        head.radicals.push_back(GlyphId{id.toInt()});
    if (const QJsonValue draft = details["draft"]; draft.isArray())
        glyph.draft = {draft[0].toDouble(), draft[1].toString(), draft[2].toString()};
    for (const auto& each : details["hint_overrides"].toArray()) {
        const QJsonValue o = each;
        glyph.hintOverrides.push_back({static_cast<HintOverride::Kind>(o[0].toInt()),
                                       o[1].toBool() ? Axis::Y : Axis::X,
                                       {o[2].toDouble(), o[3].toDouble()},
                                       {o[4].toDouble(), o[5].toDouble()},
                                       o[6].toDouble(),
                                       o[7].toInt()});
    }
    requireValidIdentity(glyph);
    return head;
}

Family::Shapes
readMasterHeadRows(Database& database, const Family& family,
                   const std::function<std::shared_ptr<const GlyphSource>(MasterId)>& sourceOf)
{
    std::map<MasterId, std::shared_ptr<const GlyphSource>> sources;
    Family::Shapes shapes;
    for (Statement row(database, "SELECT glyph_id, master, status, details FROM master_shapes");
         row.next();) {
        const MasterId master =
            family.space().master(MasterId{static_cast<int32_t>(row.integer(1))}).id;
        auto& source = sources[master];
        source = source ? source : sourceOf(master);
        shapes[master].push_back(
            std::make_shared<const GlyphSlot>(masterHeadIn(row, family.base()), source));
    }
    return shapes;
}

void writeMasterRows(Database& database, const Family& before, const Family& family,
                     Progress& progress)
{
    std::set<MasterId> masters;
    for (const Family* each : {&before, &family}) {
        for (const Master& master : std::span(each->space().masters).subspan(1))
            masters.insert(master.id);
    }
    // The name of a lone master is stored only while it is not the font's style.
    bool infoDiffers =
        before.space() != family.space() || &before.base().info() != &family.base().info();
    for (const MasterId master : masters) {
        const FontChange change = family.changeSince(before, master);
        infoDiffers = infoDiffers || change.info;
        if (!change.changed.empty() || !change.removed.empty())
            writeVersionRows(database, before.font(master),
                             change.changed.empty() ? family.base() : family.font(master), change,
                             master);
        Statement remove(database, "DELETE FROM master_shapes WHERE glyph_id = ? AND master = ?");
        for (const GlyphId id : change.removed)
            remove.run(id, master);
        progress.begin(Message::tr("Saving"), change.changed.size() + change.added.size());
        Statement put(database, "INSERT OR REPLACE INTO master_shapes VALUES (?, ?, ?, ?, ?)");
        for (const auto* ids : {&change.changed, &change.added}) {
            for (const GlyphId id : *ids) {
                const GlyphPtr glyph = family.font(master).glyph(id);
                put.run(id, master, glyph->status, detailsOf(*glyph), encodeShape(*glyph));
                progress.advance();
            }
        }
    }
    if (infoDiffers)
        writeMasterInfo(database, family);
}

} // namespace zigen
