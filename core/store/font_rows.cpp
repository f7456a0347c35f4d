#include "core/store/font_rows.h"

#include "core/store/outline_blob.h"

namespace zigen {
namespace {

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
}

class GlyphRowWriter {
public:
    explicit GlyphRowWriter(Database& database)
        : glyph_(database, "INSERT INTO glyphs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          outline_(database, "INSERT INTO outlines VALUES (?, ?)"),
          code_(database, "INSERT INTO code_points VALUES (?, ?)"),
          sequence_(database, "INSERT INTO variation_sequences VALUES (?, ?, ?)"),
          reference_(database, "INSERT INTO radical_references VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          guide_(database, "INSERT INTO guides VALUES (?, ?, ?, ?, ?)"),
          backdrop_(database, "INSERT INTO backdrops VALUES (?, ?, ?, ?, ?, ?)")
    {
    }

    void insert(const Glyph& g)
    {
        glyph_.run(g.id, g.name, g.advanceWidth, g.advanceHeight, g.verticalOrigin,
                   g.strokeWidths.horizontal, g.strokeWidths.vertical, g.status, g.note);
        outline_.run(g.id, encodeOutline(g.contours));
        for (const char32_t code : g.codePoints)
            code_.run(code, g.id);
        for (const VariationSequence& sequence : g.variationSequences)
            sequence_.run(sequence.base, sequence.selector, g.id);
        for (size_t i = 0; i < g.references.size(); ++i) {
            const Affine& m = g.references[i].transform;
            reference_.run(g.id, i, g.references[i].radical, m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
        }
        for (size_t i = 0; i < g.guides.size(); ++i)
            guide_.run(g.id, i, g.guides[i].through.x, g.guides[i].through.y, g.guides[i].degrees);
        if (g.backdrop) {
            const Box& place = g.backdrop->place;
            backdrop_.run(g.id, place.min.x, place.min.y, place.max.x, place.max.y,
                          g.backdrop->image);
        }
    }

private:
    Statement glyph_;
    Statement outline_;
    Statement code_;
    Statement sequence_;
    Statement reference_;
    Statement guide_;
    Statement backdrop_;
};

GlyphId idAt(const Statement& row, int column)
{
    return GlyphId{static_cast<int32_t>(row.integer(column))};
}

} // namespace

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
    info.region = static_cast<Region>(
        std::clamp<qint64>(row("region").integer(0), 0, static_cast<qint64>(Region::Korea)));
    info.codePages = row("code_pages").integer(0);
    info.panose = row("panose").blob(0);
    info.vendor = row("vendor").text(0);
    if (query.with(QString("analysis")).next())
        info.analysis = query.text(0);
    return info;
}

std::vector<GlyphHeader> readHeaderRows(Database& database)
{
    std::vector<GlyphHeader> glyphs;
    for (Statement row(database,
                       "SELECT id, name, advance_width, advance_height, vertical_origin, "
                       "horizontal_stroke, vertical_stroke, status, note FROM glyphs ORDER BY id");
         row.next();) {
        GlyphHeader& glyph = glyphs.emplace_back();
        glyph.id = idAt(row, 0);
        glyph.name = row.text(1);
        glyph.advanceWidth = row.real(2);
        glyph.advanceHeight = row.real(3);
        glyph.verticalOrigin = row.real(4);
        glyph.strokeWidths = {row.optionalReal(5), row.optionalReal(6)};
        glyph.status = static_cast<GlyphStatus>(
            std::clamp<qint64>(row.integer(7), 0, static_cast<qint64>(GlyphStatus::Done)));
        glyph.note = row.text(8);
    }
    const auto owner = [&](const Statement& row) -> GlyphHeader& {
        const auto found = std::ranges::lower_bound(glyphs, idAt(row, 0), {}, &GlyphHeader::id);
        if (found == glyphs.end() || found->id != idAt(row, 0))
            throw database.damage(Message::tr("glyph number %1 is missing.").arg(row.integer(0)));
        return *found;
    };
    for (Statement row(database, "SELECT glyph_id, code FROM code_points ORDER BY code");
         row.next();)
        owner(row).codePoints.push_back(static_cast<char32_t>(row.integer(1)));
    for (Statement row(database, "SELECT glyph_id, base, selector FROM variation_sequences "
                                 "ORDER BY base, selector");
         row.next();) {
        owner(row).variationSequences.push_back(
            {static_cast<char32_t>(row.integer(1)), static_cast<char32_t>(row.integer(2))});
    }
    for (Statement row(database, "SELECT glyph_id, radical_id, xx, yx, xy, yy, dx, dy "
                                 "FROM radical_references ORDER BY glyph_id, position");
         row.next();) {
        owner(row).references.push_back(
            {idAt(row, 1),
             {row.real(2), row.real(3), row.real(4), row.real(5), row.real(6), row.real(7)}});
    }
    for (Statement row(database,
                       "SELECT glyph_id, x, y, degrees FROM guides ORDER BY glyph_id, position");
         row.next();)
        owner(row).guides.push_back({{row.real(1), row.real(2)}, row.real(3)});
    return glyphs;
}

void writeRows(Database& database, const Font& font, const FontChange& change, Progress& progress)
{
    if (change.info)
        writeInfoRows(database, font.info());
    // All old rows go first, because glyphs may have traded names or code points.
    Statement remove(database, "DELETE FROM glyphs WHERE id = ?");
    for (const auto* ids : {&change.removed, &change.changed}) {
        for (const GlyphId id : *ids)
            remove.run(id);
    }
    progress.begin(Message::tr("Saving"), change.changed.size() + change.added.size());
    GlyphRowWriter writer(database);
    for (const auto* ids : {&change.changed, &change.added}) {
        for (const GlyphId id : *ids) {
            writer.insert(*font.glyph(id));
            progress.advance();
        }
    }
}

} // namespace zigen
