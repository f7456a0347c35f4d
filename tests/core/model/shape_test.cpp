#include "core/editing/selection_edits.h"
#include "core/exchange/merging.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/model/shape_encoding.h"
#include "core/store/glyph_cache.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include "ui/document/shape_mime.h"

namespace zigen::test {

/// Whatever stores, copies or compares a shape must notice each of its fields.
class ShapeTest : public QObject {
    Q_OBJECT

    using Visit = std::function<void()>;

    // Each of these changes one thing in a value, calls `visit`, and goes on to the next thing.
    // They follow `fieldsOf`, so a new field is tested without being named here.
    void vary(double& value, const Visit& visit) const { with(value, value + 0.25, visit); }
    void vary(int& value, const Visit& visit) const { with(value, value + 1, visit); }
    void vary(QString& value, const Visit& visit) const
    {
        with<QString>(value, value + "字", visit);
    }
    void vary(bool& value, const Visit& visit) const { with(value, !value, visit); }
    void vary(GlyphId& value, const Visit& visit) const { with(value, spare_, visit); }

    template <typename Value>
    void vary(std::optional<Value>& value, const Visit& visit) const
    {
        vary(value.value(), visit);
        with(value, {}, visit);
    }

    template <typename Item>
    void vary(std::vector<Item>& items, const Visit& visit) const
    {
        for (Item& item : items)
            vary(item, visit);
        if (!items.empty())
            with(items, {items.begin(), items.end() - 1}, visit);
    }

    template <HasFields Record>
    void vary(Record& record, const Visit& visit) const
    {
        std::apply([&](auto&... fields) { (..., vary(fields, visit)); }, fieldsOf(record));
    }

    void vary(Contour& contour, const Visit& visit) const
    {
        vary(contour.points[1].at.x, visit);
        vary(contour.points[1].at.y, visit);
        vary(contour.points[1].smooth, visit);
        with(contour.points[2].kind, PointKind::Quadratic, visit);
        vary(contour.closed, visit);
    }

    template <typename Value>
    static void with(Value& value, Value other, const Visit& visit)
    {
        std::swap(value, other);
        visit();
        std::swap(value, other);
    }

    /// The font with each single change to the shape of its user.
    std::vector<Font> changedFonts() const
    {
        std::vector<Font> fonts;
        Glyph glyph = *font_.glyph(user_);
        const Visit keep = [&] { fonts.emplace_back(font_).replaceAlone(glyph); };
        vary(glyph.shape(), keep);
        vary(glyph.contours, keep);
        return fonts;
    }

    static double stemOf(const Font& font, GlyphId id)
    {
        return resolveOutline(font, id).back().bounds().size().x;
    }

    Font font_;
    GlyphId stem_{};
    GlyphId spare_{};
    GlyphId user_{};
    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    /// Its stem is drawn 100 wide and scaled to 80, but recorded as 50.
    void init()
    {
        f_.emplace();
        font_ = newFont("Test", 1000);
        stem_ = addGlyph(font_, "stem", {rect(450, 0, 550, 700)});
        spare_ = addGlyph(font_, "spare", {rect(400, 0, 490, 600)});
        user_ = addGlyph(
            font_, "user", {rect(0, 0, 200, 40)}, U'丄',
            {{stem_, Affine::translation({-300, 0})}, {stem_, Affine::scaling(0.8, 1), true}});
        font_.edit(stem_, [](Glyph& glyph) {
            glyph.forms = {{1, "low", {{}, {{0, 4, {{0, 1, {0, -8}}}}}, {}}}};
        });
        font_.edit(user_, [](Glyph& glyph) {
            glyph.strokeWidths = {40, 50};
            glyph.anchors = {{"top", {500, 700}}};
            glyph.references[0].adjustment = {
                {{1, 0.5}}, {{0, 4, {{0, 2, {0, 9}}, {2, 2, {0, -20}}}}}, {}};
            glyph.forms = {{1, "apart", {.inner = {{0, {-40, 0}, {0, 0.5}, {}, {{{1}}, {}, {}}}}}}};
        });
        QCOMPARE(stemOf(font_, user_), 50);
    }

    void theBytesAreThoseThatTheManualGives()
    {
        const Shape shape{{polygon({{0, 0}, {3, -1}}, false)},
                          {{GlyphId{7}, Affine::translation({0.5, 0}), true}},
                          500,
                          0,
                          0,
                          {{}, 1}};
        QCOMPARE(
            encodeShape(shape).toHex(' '),
            "19 d0 0f 02 01 04 01 07 07 10 01 00 00 00 00 00 00 e0 3f 01 01 04 00 00 00 00 06 01");
        QCOMPARE(encodeShape({.advanceWidth = -0.0}), encodeShape({}));
        const Adjustment adjustment{{{2, 1}}, {{1, 4, {{3, 2, {0, -1}}}}}, {}};
        QCOMPARE(encodeShape({.forms = {{2, "窄", adjustment}}}).toHex(' '),
                 "20 01 07 02 03 e7 aa 84 03 01 01 02 01 07 01 04 01 07 03 02 02 02 00");
        // A field of a later format.
        QVERIFY(!decodeShape(QByteArray::fromHex("800100")));
    }

    void anyShapeComesBackExactly()
    {
        Dice dice(2);
        for (int i = 0; i < 100; ++i) {
            const Affine map =
                Affine::rotation(i % 2) * Affine::translation(dice.point() - Point{500, 0});
            const Shape shape{transformed({dice.blob(), dice.blob()}, map),
                              {{GlyphId{dice.below(1'000'000'000)}, map, i % 3 == 0}},
                              dice.between(-9, 9),
                              1.0 * dice.below(2000),
                              -1.0 * dice.below(9),
                              {dice.between(0, 99), {}}};
            const QByteArray bytes = encodeShape(shape);
            QVERIFY(decodeShape(bytes) == shape);
            QVERIFY(!decodeShape(bytes.first(dice.below(static_cast<int>(bytes.size())))));
            QVERIFY(!decodeShape(bytes + '\0'));
        }
    }

    void theEncodingAndTheFingerprintNoticeEveryField()
    {
        font_.edit(user_, [](Glyph& glyph) { recordAsComposed(glyph, 1, {}); });
        QVERIFY(isAsComposed(*font_.glyph(user_)));
        QSet<QByteArray> encodings{encodeShape(*font_.glyph(user_))};
        const std::vector<Font> fonts = changedFonts();
        for (const Font& font : fonts) {
            encodings << encodeShape(*font.glyph(user_));
            QVERIFY(!isAsComposed(*font.glyph(user_)));
        }
        QVERIFY(fonts.size() >= 50);
        QCOMPARE(encodings.size(), std::ssize(fonts) + 1);
    }

    void theFileAndItsHistoryKeepEveryField()
    {
        createProject(f_->at("a.zigen"), font_, IfExists::Refuse, progress_);
        ProjectFile file(f_->at("a.zigen"));
        const auto save = [&](const Font& from) {
            Font font = file.font();
            font.replaceAlone(*from.glyph(user_));
            file.save(font);
        };
        for (const Font& changed : changedFonts()) {
            save(changed);
            QCOMPARE(differenceBetween(readProject(f_->at("a.zigen")), changed), "");
            save(font_);
            Font restored = font_;
            restoreVersion(restored, user_, file.earlierVersions(user_).at(0));
            QCOMPARE(differenceBetween(restored, changed), "");
        }
    }

    void theCacheNoticesEveryField()
    {
        GlyphCache cache(f_->at("a.zigen"));
        const auto fetch = [&](const Font& font) {
            cache.fetch(font, user_, "test", [] { return QByteArray(); });
        };
        fetch(font_);
        std::ranges::for_each(changedFonts(), fetch);
        QCOMPARE(cache.hits(), 0U);
        fetch(font_);
        QCOMPARE(cache.hits(), 1U);
    }

    void aUfoKeepsEveryField()
    {
        for (const Font& changed : changedFonts()) {
            const Font read = f_->read(f_->exported(changed, "a.ufo"));
            QVERIFY(read.glyph(read.findByName("user").value())->shape() ==
                    changed.glyph(user_)->shape());
        }
    }

    void theClipboardKeepsEveryFieldHereAndTheInkElsewhere()
    {
        for (const Font& changed : changedFonts()) {
            const GlyphPtr glyph = changed.glyph(user_);
            const auto data =
                ui::mimeDataOf(changed, copySelection(*glyph, Selection::all(*glyph)));
            Glyph here;
            pasteShape(here, ui::shapeOf(changed, data.get()));
            QVERIFY(glyph->withInkOf(here) == glyph->shape());
            const Font other = newFont("Other", 1000);
            QCOMPARE(resolveOutline(other, ui::shapeOf(other, data.get())),
                     resolveOutline(changed, user_));
        }
    }

    void makeRadicalKeepsTheInkOfEveryField()
    {
        for (const Font& changed : changedFonts()) {
            Font font = changed;
            makeRadical(font, user_, Selection::all(*font.glyph(user_)), "made");
            QCOMPARE(resolveOutline(font, user_), resolveOutline(changed, user_));
        }
        makeRadical(font_, user_, {{}, {1}, {}}, "made");
        QCOMPARE(stemOf(font_, user_), 50);
    }

    void mergeTakesNoRadicalForOneThatDiffersInAField()
    {
        font_.edit(user_, [](Glyph& glyph) { glyph.codePoints.clear(); });
        for (Font source : changedFonts()) {
            addGlyph(source, "whole", {}, U'上', {{user_, {}}});
            Font font = font_;
            mergeFont(font, source, IfDrawn::Keep, progress_);
            const GlyphId whole = font.findByCodePoint(U'上').value();
            QCOMPARE(resolveOutline(font, whole), resolveOutline(source, user_));
            QVERIFY(font.glyph(font.radicalsOf(whole).at(0))->shape() ==
                    source.glyph(user_)->shape());
        }
    }

    void pastingNeverChangesTheInkThatIsThere()
    {
        const Shape copied = copySelection(*font_.glyph(user_), {{}, {1}, {}});
        Glyph drawn = *font_.glyph(stem_);
        QVERIFY(!pastingChangesWeight(drawn, copied));
        pasteShape(drawn, copied);
        QCOMPARE(resolveOutline(font_, drawn).back().bounds().size().x, 50);

        Glyph weighted{{}, {{}, {{stem_, Affine::scaling(0.5, 1), true}}}};
        QVERIFY(pastingChangesWeight(weighted, copied));
        pasteShape(weighted, copied);
        QCOMPARE(resolveOutline(font_, weighted).front().bounds().size().x, 100);
    }
};

ZIGEN_SUITE(ShapeTest)

} // namespace zigen::test

#include "shape_test.moc"
