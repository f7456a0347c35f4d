#include "core/store/info_rows.h"

#include "core/formats/ufo/ufo_folder.h"
#include "core/formats/ufo/ufo_rules.h"
#include "core/store/rules_json.h"
#include "core/store/schema.h"

namespace zigen {

Rules rulesOfOlderFormat(Database& database, const FontInfo& info)
{
    if (info.ufoFiles.isEmpty())
        return {};
    UfoIds ids;
    if (info.ufoFiles.contains(ufoOriginalNames)) {
        ids = originalIdsOf(info);
    } else {
        for (Statement row(database, "SELECT name, id FROM glyphs"); row.next();)
            ids[row.text(0)] = GlyphId{static_cast<int32_t>(row.integer(1))};
    }
    QMap<QString, QByteArray> files = info.ufoFiles;
    try {
        return rulesOfUfoFiles(files, ids);
    } catch (const Error&) {
        // A damaged list of pairs costs only the kerning.
        return rulesOfUfoFiles({{"features.fea", files["features.fea"]}}, ids);
    }
}

FontInfo readInfoRows(Database& database)
{
    FontInfo info;
    for (Statement row(database, "SELECT name_id, language_id, text FROM names"); row.next();)
        info.names[{static_cast<NameId>(row.integer(0)), static_cast<LanguageId>(row.integer(1))}] =
            row.text(2);

    Statement query(database, "SELECT value FROM font_info WHERE key = ?");
    const auto row = [&](const QString& key) -> const Statement& {
        if (!query.with(key).next())
            throw database.damage(Message::tr("it lacks the setting “%1”.").arg(key));
        return query;
    };
    for (const FontInfoNumber& number : fontInfoNumbers())
        info.*number.field = static_cast<int>(row(number.key).integer(0));
    info.created = row("created").integer(0);
    info.version = row("version").real(0);
    info.italicAngle = row("italic_angle").real(0);
    info.region = row("region").choice(0, Region::Korea);
    info.codePages = row("code_pages").integer(0);
    info.panose = row("panose").blob(0);
    info.vendor = row("vendor").text(0);
    if (query.with(QString("analysis")).next())
        info.analysis = query.text(0);
    if (formatOf(database) < 2)
        return info;
    for (Statement each(database, "SELECT code, sequence FROM descriptions"); each.next();)
        info.descriptions[static_cast<char32_t>(each.integer(0))] = each.text(1);
    for (Statement each(database, "SELECT name, characters FROM character_lists"); each.next();)
        info.characterLists[each.text(0)] = each.text(1);
    if (formatOf(database) < 4)
        return info;
    const auto count = [&](const QString& key) {
        return query.with(key).next()
                   ? static_cast<int>(std::clamp<qint64>(query.integer(0), 0, 0xFFFF))
                   : 0;
    };
    info.layout.glyphCount = count("layout_glyphs");
    info.layout.longestContext = count("layout_context");
    for (Statement each(database, "SELECT tag, bytes FROM layout_tables"); each.next();)
        info.layout.tables[each.text(0).toLatin1()] = each.blob(1);
    for (Statement each(database, "SELECT name, bytes FROM ufo_files"); each.next();)
        info.ufoFiles[each.text(0)] = each.blob(1);
    if (query.with(QString("meta")).next())
        info.meta = query.blob(0);
    if (query.with(QString("idle_vertical_forms")).next())
        info.idleVerticalForms = query.text(0).split(' ', Qt::SkipEmptyParts);
    if (query.with(QString("dismissed_flaws")).next())
        info.dismissedFlaws = query.text(0).split(' ', Qt::SkipEmptyParts);
    if (query.with(QString("rules")).next()) {
        info.rules = rulesOfJson(query.text(0));
        if (query.with(QString("kerning")).next())
            info.rules.kerning = kerningOfJson(query.text(0));
        return info;
    }
    info.rules = rulesOfOlderFormat(database, info);
    // Those formats stored the table that they had made of a UFO's kerning.
    const bool isOfKerning = query.with(QString("layout_of_kerning")).next()
                                 ? query.integer(0) != 0
                                 : info.ufoFiles.contains("kerning.plist");
    if (isOfKerning && !info.layout.tables.contains("GSUB"))
        info.layout = {};
    return info;
}

void writeInfoRows(Database& database, const FontInfo& info)
{
    database.execute("DELETE FROM names");
    Statement name(database, "INSERT INTO names VALUES (?, ?, ?)");
    for (const auto& [key, text] : info.names)
        name.run(key.first, key.second, text);

    Statement row(database, "INSERT OR REPLACE INTO font_info VALUES (?, ?)");
    const auto put = [&](const QString& key, const auto& value) { row.run(key, value); };
    for (const FontInfoNumber& number : fontInfoNumbers())
        put(number.key, info.*number.field);
    put("created", info.created);
    put("version", info.version);
    put("italic_angle", info.italicAngle);
    put("region", info.region);
    put("code_pages", info.codePages);
    put("panose", info.panose);
    put("vendor", info.vendor);
    put("analysis", info.analysis);

    database.execute("DELETE FROM descriptions; DELETE FROM character_lists");
    Statement description(database, "INSERT INTO descriptions VALUES (?, ?)");
    for (const auto& [code, sequence] : info.descriptions.asKeyValueRange())
        description.run(code, sequence);
    Statement list(database, "INSERT INTO character_lists VALUES (?, ?)");
    for (const auto& [title, characters] : info.characterLists.asKeyValueRange())
        list.run(title, characters);

    put("meta", info.meta);
    put("idle_vertical_forms", info.idleVerticalForms.join(' '));
    put("dismissed_flaws", info.dismissedFlaws.join(' '));
    put("rules", jsonOfRules(info.rules));
    put("kerning", jsonOfKerning(info.rules.kerning));
    put("layout_glyphs", info.layout.glyphCount);
    put("layout_context", info.layout.longestContext);
    database.execute("DELETE FROM layout_tables");
    Statement table(database, "INSERT INTO layout_tables VALUES (?, ?)");
    for (const auto& [tag, bytes] : info.layout.tables.asKeyValueRange())
        table.run(QString::fromLatin1(tag), bytes);
    // These may be large, and seldom change.
    QMap<QString, QByteArray> files = info.ufoFiles;
    QStringList stale;
    for (Statement each(database, "SELECT name, bytes FROM ufo_files"); each.next();) {
        if (files.contains(each.text(0)) && files[each.text(0)] == each.blob(1))
            files.remove(each.text(0));
        else
            stale << each.text(0);
    }
    Statement remove(database, "DELETE FROM ufo_files WHERE name = ?");
    for (const QString& title : stale)
        remove.run(title);
    Statement file(database, "INSERT INTO ufo_files VALUES (?, ?)");
    for (const auto& [title, bytes] : files.asKeyValueRange())
        file.run(title, bytes);
}

} // namespace zigen
