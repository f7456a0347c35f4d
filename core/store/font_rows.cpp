#include "core/store/font_rows.h"

#include "core/base/pipeline.h"
#include "core/store/info_rows.h"
#include "core/store/schema.h"

namespace zigen {
namespace {

class GlyphRowWriter {
public:
    explicit GlyphRowWriter(Database& database)
        : glyph_(database, "INSERT INTO glyphs VALUES (?, ?, ?, ?)"),
          shape_(database, "INSERT INTO shapes VALUES (?, ?)"),
          code_(database, "INSERT INTO code_points VALUES (?, ?, ?)"),
          sequence_(database, "INSERT INTO variation_sequences VALUES (?, ?, ?)"),
          reference_(database, "INSERT INTO radical_references VALUES (?, ?, ?)"),
          guide_(database, "INSERT INTO guides VALUES (?, ?, ?, ?, ?)"),
          backdrop_(database, "INSERT INTO backdrops VALUES (?, ?, ?, ?, ?, ?)"),
          override_(database, "INSERT INTO hint_overrides VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
          depiction_(database, "INSERT INTO depictions VALUES (?, ?, ?, ?)"),
          draft_(database, "INSERT INTO drafts VALUES (?, ?, ?, ?)"),
          inclusion_(database, "INSERT INTO inclusions VALUES (?, ?)"),
          colour_(database, "INSERT INTO colours VALUES (?, ?)")
    {
    }

    void insert(const GlyphSlot& slot, const QByteArray& shape,
                const std::optional<Backdrop>& backdrop)
    {
        const GlyphIdentity& g = slot.identity();
        glyph_.run(g.id, g.name, g.status, g.note);
        shape_.run(g.id, shape);
        for (size_t i = 0; i < g.codePoints.size(); ++i)
            code_.run(g.codePoints[i], g.id, i);
        if (g.inclusion != Inclusion::IfDrawn)
            inclusion_.run(g.id, g.inclusion);
        if (!g.colour.isEmpty())
            colour_.run(g.id, g.colour);
        for (const VariationSequence& sequence : g.variationSequences)
            sequence_.run(sequence.base, sequence.selector, g.id);
        for (size_t i = 0; i < slot.radicals().size(); ++i)
            reference_.run(g.id, i, slot.radicals()[i]);
        for (size_t i = 0; i < g.hintOverrides.size(); ++i) {
            const HintOverride& o = g.hintOverrides[i];
            override_.run(g.id, i, o.kind, o.axis == Axis::Y, o.first.x, o.first.y, o.second.x,
                          o.second.y, o.amount, o.ppem);
        }
        if (g.depicts)
            depiction_.run(g.id, g.depicts->part, g.depicts->position, g.depicts->role);
        if (g.draft)
            draft_.run(g.id, g.draft->confidence, g.draft->reasons, g.draft->fingerprint);
        for (size_t i = 0; i < g.guides.size(); ++i)
            guide_.run(g.id, i, g.guides[i].through.x, g.guides[i].through.y, g.guides[i].degrees);
        if (backdrop) {
            const Box& place = backdrop->place;
            backdrop_.run(g.id, place.min.x, place.min.y, place.max.x, place.max.y,
                          backdrop->image);
        }
    }

private:
    Statement glyph_;
    Statement shape_;
    Statement code_;
    Statement sequence_;
    Statement reference_;
    Statement guide_;
    Statement backdrop_;
    Statement override_;
    Statement depiction_;
    Statement draft_;
    Statement inclusion_;
    Statement colour_;
};

GlyphId idAt(const Statement& row, int column)
{
    return GlyphId{static_cast<int32_t>(row.integer(column))};
}

/// The rows of a table that has details of glyphs, in step with the glyphs themselves.
class DetailRows {
public:
    using Reader = void (*)(const Statement& row, GlyphHead& head);

    /// The query's first column is the glyph's id, which it must be ordered by.
    DetailRows(Database& database, const QString& query, Reader read)
        : database_(database), row_(database, qPrintable(query)), read_(read), hasRow_(row_.next())
    {
    }

    void addTo(GlyphHead& head)
    {
        for (; hasRow_ && row_.integer(0) == static_cast<qint64>(head.identity.id);
             hasRow_ = row_.next())
            read_(row_, head);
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
        [](Row row, GlyphHead& head) { head.identity.codePoints.push_back(codeAt(row, 1)); });
    details.emplace_back(
        database,
        "SELECT glyph_id, base, selector FROM variation_sequences ORDER BY "
        "glyph_id, base, selector",
        [](Row row, GlyphHead& head) {
            head.identity.variationSequences.push_back({codeAt(row, 1), codeAt(row, 2)});
        });
    details.emplace_back(
        database, "SELECT glyph_id, radical_id FROM radical_references ORDER BY glyph_id, position",
        [](Row row, GlyphHead& head) { head.radicals.push_back(idAt(row, 1)); });
    details.emplace_back(
        database, "SELECT glyph_id, x, y, degrees FROM guides ORDER BY glyph_id, position",
        [](Row row, GlyphHead& head) {
            head.identity.guides.push_back({{row.real(1), row.real(2)}, row.real(3)});
        });
    details.emplace_back(database,
                         format < 5
                             ? olderBlanksQuery
                             : "SELECT glyph_id, inclusion FROM inclusions ORDER BY glyph_id",
                         [](Row row, GlyphHead& head) {
                             head.identity.inclusion = row.choice(1, Inclusion::Never);
                         });
    if (format >= 8)
        details.emplace_back(database, "SELECT glyph_id, colour FROM colours ORDER BY glyph_id",
                             [](Row row, GlyphHead& head) { head.identity.colour = row.text(1); });
    if (format < 2)
        return details;
    details.emplace_back(database,
                         "SELECT glyph_id, kind, horizontal, x1, y1, x2, y2, amount, ppem "
                         "FROM hint_overrides ORDER BY glyph_id, position",
                         [](Row row, GlyphHead& head) {
                             head.identity.hintOverrides.push_back(
                                 {static_cast<HintOverride::Kind>(row.integer(1)),
                                  row.integer(2) != 0 ? Axis::Y : Axis::X,
                                  {row.real(3), row.real(4)},
                                  {row.real(5), row.real(6)},
                                  row.real(7),
                                  static_cast<int>(row.integer(8))});
                         });
    details.emplace_back(database,
                         QString("SELECT glyph_id, part, place, role FROM %1 ORDER BY glyph_id")
                             .arg(format < 5 ? "radical_forms" : "depictions"),
                         [](Row row, GlyphHead& head) {
                             head.identity.depicts = {row.text(1), row.choice(2, Position::Middle),
                                                      row.choice(3, RadicalRole::Shengpang)};
                         });
    if (format < 3)
        return details;
    details.emplace_back(
        database, "SELECT glyph_id, confidence, reasons, fingerprint FROM drafts ORDER BY glyph_id",
        [](Row row, GlyphHead& head) {
            head.identity.draft = {row.real(1), row.text(2), row.text(3)};
        });
    return details;
}

} // namespace

ShapeRows::ShapeRows(Database& database)
    : backdrop_(database,
                "SELECT image, x_min, y_min, x_max, y_max FROM backdrops WHERE glyph_id = ?")
{
    if (formatOf(database) < 5)
        older_.emplace(database);
    else
        shape_.emplace(database, "SELECT shape FROM shapes WHERE glyph_id = ?");
    if (formatOf(database) >= 7)
        ofMaster_.emplace(database,
                          "SELECT shape FROM master_shapes WHERE glyph_id = ? AND master = ?");
}

QByteArray ShapeRows::shapeOf(GlyphId id, MasterId master)
{
    if (!shape_)
        return older_ ? older_->shapeOf(id) : QByteArray();
    Statement& row =
        ofMaster_ && master != defaultMaster ? ofMaster_->with(id, master) : shape_->with(id);
    QByteArray bytes = row.next() ? row.blob(0) : QByteArray();
    row.reset();
    return bytes;
}

std::optional<Backdrop> ShapeRows::backdropOf(GlyphId id)
{
    Statement& row = backdrop_.with(id);
    if (!row.next())
        return std::nullopt;
    const Backdrop backdrop{row.blob(0), {{row.real(1), row.real(2)}, {row.real(3), row.real(4)}}};
    row.reset();
    return backdrop;
}

void readHeadRows(Database& database, const std::function<void(GlyphHead)>& take)
{
    std::vector<DetailRows> details = detailsOfGlyphs(database);
    for (Statement row(database, "SELECT id, name, status, note FROM glyphs ORDER BY id");
         row.next();) {
        if (row.integer(0) < 1 || row.integer(0) > largestGlyphId)
            throw database.damage(
                Message::tr("%1 cannot be a glyph’s number.").arg(row.integer(0)));
        GlyphHead head;
        GlyphIdentity& glyph = head.identity;
        glyph.id = idAt(row, 0);
        glyph.name = row.text(1);
        glyph.status = row.choice(2, GlyphStatus::Done);
        glyph.note = row.text(3);
        for (DetailRows& each : details)
            each.addTo(head);
        take(std::move(head));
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
    using Encoded = std::pair<Font::Slot, std::pair<QByteArray, std::optional<Backdrop>>>;
    const auto encodeAll = [&](const std::function<void(Encoded)>& give) {
        for (const auto* ids : {&change.changed, &change.added}) {
            for (const GlyphId id : *ids) {
                const Font::Slot slot = font.slotOf(id);
                give({slot, slot->encoded()});
            }
        }
    };
    runPipeline<Encoded>(encodeAll, [&](const Encoded& each) {
        writer.insert(*each.first, each.second.first, each.second.second);
        progress.advance();
    });
}

} // namespace zigen
