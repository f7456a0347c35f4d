#include "core/store/font_rows.h"

#include "core/base/pipeline.h"
#include "core/store/outline_blob.h"
#include "core/store/schema.h"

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

    database.execute("DELETE FROM descriptions; DELETE FROM character_lists");
    Statement description(database, "INSERT INTO descriptions VALUES (?, ?)");
    for (const auto& [code, sequence] : info.descriptions.asKeyValueRange())
        description.run(code, sequence);
    Statement list(database, "INSERT INTO character_lists VALUES (?, ?)");
    for (const auto& [title, characters] : info.characterLists.asKeyValueRange())
        list.run(title, characters);

    put("meta", info.meta);
    put("idle_vertical_forms", info.idleVerticalForms.join(' '));
    put("layout_of_kerning", info.layout.isOfUfoKerning);
    put("layout_glyphs", info.layout.glyphCount);
    put("layout_context", info.layout.longestContext);
    database.execute("DELETE FROM layout_tables; DELETE FROM ufo_files");
    Statement table(database, "INSERT INTO layout_tables VALUES (?, ?)");
    for (const auto& [tag, bytes] : info.layout.tables.asKeyValueRange())
        table.run(QString::fromLatin1(tag), bytes);
    Statement file(database, "INSERT INTO ufo_files VALUES (?, ?)");
    for (const auto& [title, bytes] : info.ufoFiles.asKeyValueRange())
        file.run(title, bytes);
}

class GlyphRowWriter {
public:
    explicit GlyphRowWriter(Database& database)
        : glyph_(database, "INSERT INTO glyphs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          outline_(database, "INSERT INTO outlines VALUES (?, ?)"),
          code_(database, "INSERT INTO code_points VALUES (?, ?, ?)"),
          sequence_(database, "INSERT INTO variation_sequences VALUES (?, ?, ?)"),
          reference_(database,
                     "INSERT INTO radical_references VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          guide_(database, "INSERT INTO guides VALUES (?, ?, ?, ?, ?)"),
          backdrop_(database, "INSERT INTO backdrops VALUES (?, ?, ?, ?, ?, ?)"),
          override_(database, "INSERT INTO hint_overrides VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          form_(database, "INSERT INTO radical_forms VALUES (?, ?, ?, ?)"),
          draft_(database, "INSERT INTO drafts VALUES (?, ?, ?, ?)"),
          inclusion_(database, "INSERT INTO inclusions VALUES (?, ?)")
    {
    }

    void insert(const Glyph& g, const QByteArray& contours)
    {
        glyph_.run(g.id, g.name, g.advanceWidth, g.advanceHeight, g.verticalOrigin,
                   g.strokeWidths.horizontal, g.strokeWidths.vertical, g.status, g.note);
        outline_.run(g.id, contours);
        for (size_t i = 0; i < g.codePoints.size(); ++i)
            code_.run(g.codePoints[i], g.id, i);
        if (g.inclusion != Inclusion::IfDrawn)
            inclusion_.run(g.id, g.inclusion);
        for (const VariationSequence& sequence : g.variationSequences)
            sequence_.run(sequence.base, sequence.selector, g.id);
        for (size_t i = 0; i < g.references.size(); ++i) {
            const auto& [radical, m, keepsWeight] = g.references[i];
            reference_.run(g.id, i, radical, m.xx, m.yx, m.xy, m.yy, m.dx, m.dy, keepsWeight);
        }
        for (size_t i = 0; i < g.hintOverrides.size(); ++i) {
            const HintOverride& o = g.hintOverrides[i];
            override_.run(g.id, i, o.kind, o.axis == Axis::Y, o.first.x, o.first.y, o.second.x,
                          o.second.y, o.amount, o.ppem);
        }
        if (g.form)
            form_.run(g.id, g.form->part, g.form->position, g.form->role);
        if (g.draft)
            draft_.run(g.id, g.draft->confidence, g.draft->reasons, g.draft->fingerprint);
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
    Statement override_;
    Statement form_;
    Statement draft_;
    Statement inclusion_;
};

GlyphId idAt(const Statement& row, int column)
{
    return GlyphId{static_cast<int32_t>(row.integer(column))};
}

/// A number that is out of range becomes the nearest that is not.
template <typename Enum>
Enum enumAt(const Statement& row, int column, Enum last)
{
    return static_cast<Enum>(std::clamp<qint64>(row.integer(column), 0, static_cast<qint64>(last)));
}

/// The rows of a table that has details of glyphs, in step with the glyphs themselves.
class DetailRows {
public:
    using Reader = void (*)(const Statement& row, GlyphHeader& glyph);

    /// The query's first column is the glyph's id, which it must be ordered by.
    DetailRows(Database& database, const QString& query, Reader read)
        : database_(database), row_(database, qPrintable(query)), read_(read), hasRow_(row_.next())
    {
    }

    void addTo(GlyphHeader& glyph)
    {
        for (; hasRow_ && row_.integer(0) == static_cast<qint64>(glyph.id); hasRow_ = row_.next())
            read_(row_, glyph);
    }

    /// A row that is left belongs to no glyph.
    void finish() const
    {
        if (hasRow_)
            throw database_.damage(Message::tr("glyph number %1 is missing.").arg(row_.integer(0)));
    }

private:
    Database& database_;
    Statement row_;
    Reader read_;
    bool hasRow_;
};

char32_t codeAt(const Statement& row, int column)
{
    return static_cast<char32_t>(row.integer(column));
}

std::vector<DetailRows> detailsOfGlyphs(Database& database)
{
    using Row = const Statement&;
    const int format = formatOf(database);
    std::vector<DetailRows> details;
    details.emplace_back(
        database,
        QString("SELECT glyph_id, code FROM code_points ORDER BY glyph_id, %1code")
            .arg(format < 5 ? "" : "position, "),
        [](Row row, GlyphHeader& glyph) { glyph.codePoints.push_back(codeAt(row, 1)); });
    details.emplace_back(database,
                         "SELECT glyph_id, base, selector FROM variation_sequences ORDER BY "
                         "glyph_id, base, selector",
                         [](Row row, GlyphHeader& glyph) {
                             glyph.variationSequences.push_back({codeAt(row, 1), codeAt(row, 2)});
                         });
    details.emplace_back(database,
                         QString("SELECT glyph_id, radical_id, xx, yx, xy, yy, dx, dy, %1 "
                                 "FROM radical_references ORDER BY glyph_id, position")
                             .arg(format == 1 ? "0" : "keeps_weight"),
                         [](Row row, GlyphHeader& glyph) {
                             glyph.references.push_back({idAt(row, 1),
                                                         {row.real(2), row.real(3), row.real(4),
                                                          row.real(5), row.real(6), row.real(7)},
                                                         row.integer(8) != 0});
                         });
    details.emplace_back(database,
                         "SELECT glyph_id, x, y, degrees FROM guides ORDER BY glyph_id, position",
                         [](Row row, GlyphHeader& glyph) {
                             glyph.guides.push_back({{row.real(1), row.real(2)}, row.real(3)});
                         });
    details.emplace_back(
        database,
        format < 5 ? olderBlanksQuery
                   : "SELECT glyph_id, inclusion FROM inclusions ORDER BY glyph_id",
        [](Row row, GlyphHeader& glyph) { glyph.inclusion = enumAt(row, 1, Inclusion::Never); });
    if (format < 2)
        return details;
    details.emplace_back(database,
                         "SELECT glyph_id, kind, horizontal, x1, y1, x2, y2, amount, ppem "
                         "FROM hint_overrides ORDER BY glyph_id, position",
                         [](Row row, GlyphHeader& glyph) {
                             glyph.hintOverrides.push_back(
                                 {static_cast<HintOverride::Kind>(row.integer(1)),
                                  row.integer(2) != 0 ? Axis::Y : Axis::X,
                                  {row.real(3), row.real(4)},
                                  {row.real(5), row.real(6)},
                                  row.real(7),
                                  static_cast<int>(row.integer(8))});
                         });
    details.emplace_back(database,
                         "SELECT glyph_id, part, place, role FROM radical_forms ORDER BY glyph_id",
                         [](Row row, GlyphHeader& glyph) {
                             glyph.form = {row.text(1), enumAt(row, 2, Position::Middle),
                                           enumAt(row, 3, RadicalRole::Shengpang)};
                         });
    if (format < 3)
        return details;
    details.emplace_back(
        database, "SELECT glyph_id, confidence, reasons, fingerprint FROM drafts ORDER BY glyph_id",
        [](Row row, GlyphHeader& glyph) {
            glyph.draft = {row.real(1), row.text(2), row.text(3)};
        });
    return details;
}

} // namespace

std::optional<Backdrop> backdropIn(const Statement& shapeRow)
{
    if (!shapeRow.optionalReal(2))
        return std::nullopt;
    return Backdrop{shapeRow.blob(1),
                    {{shapeRow.real(2), shapeRow.real(3)}, {shapeRow.real(4), shapeRow.real(5)}}};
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
    info.region = enumAt(row("region"), 0, Region::Korea);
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
    info.layout.isOfUfoKerning = query.with(QString("layout_of_kerning")).next()
                                     ? query.integer(0) != 0
                                     : info.ufoFiles.contains("kerning.plist") &&
                                           info.layout.tables.keys() == QByteArrayList{"GPOS"};
    return info;
}

void readHeaderRows(Database& database, const std::function<void(GlyphHeader)>& take)
{
    std::vector<DetailRows> details = detailsOfGlyphs(database);
    for (Statement row(database,
                       "SELECT id, name, advance_width, advance_height, vertical_origin, "
                       "horizontal_stroke, vertical_stroke, status, note FROM glyphs ORDER BY id");
         row.next();) {
        if (row.integer(0) < 1 || row.integer(0) > largestGlyphId)
            throw database.damage(
                Message::tr("%1 cannot be a glyph’s number.").arg(row.integer(0)));
        GlyphHeader glyph;
        glyph.id = idAt(row, 0);
        glyph.name = row.text(1);
        glyph.advanceWidth = row.real(2);
        glyph.advanceHeight = row.real(3);
        glyph.verticalOrigin = row.real(4);
        glyph.strokeWidths = {row.optionalReal(5), row.optionalReal(6)};
        glyph.status = enumAt(row, 7, GlyphStatus::Done);
        glyph.note = row.text(8);
        for (DetailRows& each : details)
            each.addTo(glyph);
        take(std::move(glyph));
    }
    std::ranges::for_each(details, &DetailRows::finish);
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
    using Encoded = std::pair<GlyphPtr, QByteArray>;
    const auto encodeAll = [&](const std::function<void(Encoded)>& give) {
        for (const auto* ids : {&change.changed, &change.added}) {
            for (const GlyphId id : *ids) {
                const GlyphPtr glyph = font.glyph(id);
                give({glyph, encodeOutline(glyph->contours)});
            }
        }
    };
    runPipeline<Encoded>(encodeAll, [&](const Encoded& each) {
        writer.insert(*each.first, each.second);
        progress.advance();
    });
}

} // namespace zigen
