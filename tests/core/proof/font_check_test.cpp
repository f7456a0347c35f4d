#include "core/model/resolve.h"
#include "core/proof/flaw_groups.h"
#include "core/proof/font_check.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class FontCheckTest : public QObject {
    Q_OBJECT

    static Contour turned(Contour contour)
    {
        contour.reverse();
        return contour;
    }

    /// A glyph for each flaw, named after it, beside sound ones.
    static Font flawedFont()
    {
        Font font = smallFont();
        font.remove(font.findByName("feng").value());
        const GlyphId block = addGlyph(font, "block", {rect(100, 100, 300, 300)});
        char32_t code = U'亜';
        const auto add = [&](const QString& name, Outline contours,
                             std::vector<RadicalReference> references = {}) {
            addGlyph(font, name, std::move(contours), ++code, std::move(references));
        };
        const Contour square = rect(100, 100, 300, 300);
        add("open_contour", {polygon({{100, 100}, {300, 100}, {300, 300}}, false)});
        add("open_contour.safe",
            {polygon({{100, 100}, {100, 300}, {300, 300}, {300, 100}, {101, 101}}, false)});
        add("wrong_direction", {rect(100, 100, 800, 800), rect(300, 300, 600, 600)});
        add("wrong_direction.safe", {turned(rect(100, 100, 800, 800)), rect(300, 300, 600, 600)});
        add("stray_point.safe", {square, polygon({{500, 500}}, false)});
        add("stray_point.safe.2", {polygon({{100, 100}, {300, 100}, {300, 100}, {300, 300}})});
        add("missing_extremum.safe",
            {{{{{100, 100}}, {{300, 100}}, {{200, 400}, PointKind::Quadratic}}}});
        add("overscaled_radical", {}, {{block, Affine::scaling(1.3, 1)}});
        add("colliding_parts", {}, {{block, {}}, {block, Affine::translation({100, 100})}});
        add("outside_frame", {rect(800, 100, 1050, 300)});
        add("odd_stroke_width", {rect(100, 300, 900, 410)});
        add("touching", {}, {{block, {}}, {block, Affine::translation({195, 0})}});
        addGlyph(font, "uni4E09", {square}, U'叁');
        addGlyph(font, "uni5000", {square}, U'倁');
        addGlyph(font, "gone.vert", {square});
        return font;
    }

    static QStringList findingsIn(const Font& font)
    {
        Progress progress;
        QStringList found;
        for (const Flaw& flaw : checkFont(font, font.glyphIds(), progress))
            found << font.identity(flaw.glyph).name + ' ' + flawKey(flaw.kind) +
                         (flaw.fixable ? " safe" : "");
        return found;
    }

private slots:
    void eachKindIsFoundAndNothingElse()
    {
        const Font font = flawedFont();
        QStringList wanted;
        for (const GlyphId id : font.glyphIds()) {
            if (const QString name = font.identity(id).name; name.contains('_'))
                wanted << name + ' ' + name.section('.', 0, 0) +
                              (name.contains("safe") ? " safe" : "");
        }
        wanted << "uni4E09 duplicate_code_point safe"
               << "uni5000 faulty_name safe"
               << "gone.vert faulty_name";
        QCOMPARE(findingsIn(font), wanted);
    }

    void partsMayOverlapWhereTheDescriptionJoinsThem()
    {
        // Two blocks that share a square of `side`.
        const auto collides = [](char32_t whole, const QString& parts, double side) {
            Font font = newFont("Parts", 1000);
            std::vector<RadicalReference> references;
            for (const QChar part : parts) {
                const auto place = static_cast<double>(references.size());
                const GlyphId id =
                    addGlyph(font, QString("part%1").arg(place), {rect(100, 100, 400, 400)});
                font.edit(id, [&](Glyph& glyph) { glyph.depicts = Depiction{part}; });
                references.push_back(
                    {id, Affine::translation(Vector{1, 1} * ((300 - side) * place))});
            }
            addGlyph(font, "whole", {}, whole, references);
            return findingsIn(font).contains("whole colliding_parts");
        };
        QVERIFY(collides(U'明', "日月", 70) && !collides(U'明', "日月", 50));
        QVERIFY(collides(U'林', "木木", 70));
        QVERIFY(collides(U'杏', "木口", 120) && !collides(U'杏', "木口", 100));
        QVERIFY(collides(U'湖', "氵古", 70) && !collides(U'湖', "古月", 200));
    }

    void whatIsSafeIsFixedAndKeepsItsInk()
    {
        for (const Font& before : {flawedFont(), importReal(sungti, everyNthCharacter(199))}) {
            Font font = before;
            Progress progress;
            QVERIFY(fixFlaws(font, checkFont(font, font.glyphIds(), progress), progress) > 5);
            QCOMPARE(findingsIn(font),
                     findingsIn(before).filter(QRegularExpression("(?<! safe)$")));
            for (const GlyphId id : font.glyphIds()) {
                if (font.identity(id).name != "open_contour.safe")
                    QVERIFY(inkDifference(resolveOutline(font, id), resolveOutline(before, id),
                                          font.info().emSquare()) < 0.001);
            }
        }
    }

    void aProfessionalFontRaisesFewAlarms()
    {
        const Font font = importReal(noto, everyNthCharacter(29));
        QVERIFY(findingsIn(font).size() < static_cast<qsizetype>(font.glyphCount() / 20));
    }

    void aWellMadeFontHasNothingThatAReaderWouldSee()
    {
        for (const RealFont& real : {sungti, noto, notoSerif}) {
            const Font font = importReal(real, everyNthCharacter(29));
            Progress progress;
            const std::vector<Flaw> flaws = checkFont(font, font.glyphIds(), progress);
            QVERIFY2(std::ranges::count(flaws, FlawKind::WrongDirection, &Flaw::kind) <
                         std::ssize(font.glyphIds()) / 100,
                     real.name);
            QVERIFY2(std::ranges::count(flaws, Gravity::Seen, gravityOf) == 0, real.name);
            QVERIFY2(groupedFlaws(flaws).size() <= 6, real.name);
        }
    }

    void findingsAreRankedAndGroupedByTheirCause()
    {
        Font font = flawedFont();
        Contour hole = turned(rect(400, 400, 406, 406));
        const GlyphId holed = addGlyph(font, "holed", {rect(300, 300, 600, 600), hole});
        for (char32_t code = U'丂'; code < U'丂' + 3; ++code)
            addGlyph(font, nameForCodePoint(code), {}, code, {{holed, {}}});
        font.edit(font.findByName("touching").value(), [](Glyph& glyph) {
            glyph.status = GlyphStatus::Draft;
            glyph.draft = {0.41, "", ""};
        });
        Progress progress;
        const std::vector<Flaw> flaws = checkFont(font, font.glyphIds(), progress);
        const std::vector<FlawGroup> groups = groupedFlaws(flaws);
        QVERIFY(std::ranges::is_sorted(groups, {}, &FlawGroup::gravity));
        QCOMPARE(groups.at(0).kind, FlawKind::OpenContour);
        QCOMPARE(groups.at(1).kind, FlawKind::DoubtfulDraft);
        QCOMPARE(groups.back().kind, FlawKind::MissingExtremum);
        const auto specks = std::ranges::find(groups, FlawKind::Speck, &FlawGroup::kind);
        QVERIFY(specks != groups.end() && specks->cause == holed && specks->flaws.size() == 3);
        dismissFlaws(font, specks->flaws);
        QCOMPARE(withoutDismissed(font, flaws).size(), flaws.size() - 3);
    }

    void exportNamesEveryOpenContour()
    {
        ExchangeFolder folder;
        Font font = smallFont();
        const GlyphId sketch = addGlyph(font, "sketch", {polygon({{0, 0}, {90, 90}}, false)});
        addGlyph(font, "user", {}, U'用', {{sketch, {}}});
        for (const bool flatten : {false, true}) {
            folder.exported(font, "out.ttf", U"用", {.flatten = flatten});
            VERIFY_CONTAINS(folder.notices, "are left out of sketch.");
        }
    }
};

ZIGEN_SUITE(FontCheckTest)

} // namespace zigen::test

#include "font_check_test.moc"
