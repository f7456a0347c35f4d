#include "core/model/resolve.h"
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
