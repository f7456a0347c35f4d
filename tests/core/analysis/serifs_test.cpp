#include "core/analysis/analysis_choices.h"
#include "core/model/resolve.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace zigen::test {

class SerifsTest : public QObject {
    Q_OBJECT

    static QString serifsIn(const Outline& outline, const AnalysisSettings& settings)
    {
        QStringList names;
        for (const Serif& serif : analyze(outline, settings).serifs)
            names << settings.serifs[serif.definition].name;
        names.sort();
        return names.join(' ');
    }

    /// A stem with a flat top, on the bracketed foot of Shamir and Rappoport's figure 6.
    static Contour romanStem()
    {
        using enum PointKind;
        return {{{{460, 700}},
                 {{460, 100}},
                 {{460, 30}, Quadratic},
                 {{400, 30}},
                 {{350, 30}},
                 {{350, 0}},
                 {{650, 0}},
                 {{650, 30}},
                 {{600, 30}},
                 {{540, 30}, Quadratic},
                 {{540, 100}},
                 {{540, 700}}}};
    }

    /// A bar with a notch in its top, which no built-in serif is like.
    static Contour notched(double at, double size)
    {
        return polygon({{100, 300},
                        {900, 300},
                        {900, 420},
                        {at + size, 420},
                        {at, 420 - size},
                        {at - size, 420},
                        {100, 420}});
    }

private slots:
    void aWholeSerifTakesThePlaceOfItsHalves()
    {
        AnalysisSettings settings{Limits({}, 1000), builtInSerifs()};
        Contour stem = romanStem();
        for (int turn = 0; turn < stem.size(); ++turn) {
            std::ranges::rotate(stem.points, stem.points.begin() + 1);
            QCOMPARE(
                serifsIn(transformed({stem}, Affine::rotation(radiansOf(90 * turn))), settings),
                "roman-serif");
        }
        std::erase_if(settings.serifs, [](auto& serif) { return serif.name == "roman-serif"; });
        QCOMPARE(serifsIn({romanStem()}, settings), "roman-half-serif roman-half-serif");
    }

    void realSerifsAreNamed()
    {
        const auto found = [](const RealFont& real, char32_t code) {
            const Font font = importReal(real, {code});
            return serifsIn(resolveOutline(font, font.findByCodePoint(code).value()),
                            styleOf(font).settings);
        };
        QCOMPARE(found(sungti, U'三'), "song-bar-end song-bar-end song-bar-end");
        QCOMPARE(found(sungti, U'十'), "song-bar-end song-stem-head");
        QCOMPARE(found(sungti, U'口'), "song-shoulder");
        QCOMPARE(found(ipaGothic, U'十'), "");
        QCOMPARE(found({"DejaVu Serif", "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"}, U'I'),
                 "roman-serif roman-serif");
    }

    void oneExampleTeachesASerifThatCanBeSwitchedOff()
    {
        Font font = newFont("Test", 1000);
        const Limits limits = styleOf(font).settings.limits;
        QCOMPARE(serifsIn({notched(500, 50)}, styleOf(font).settings), "");
        VERIFY_CONTAINS(failureOf([&] {
                            teachSerif(font, {notched(500, 50)},
                                       {{550, 420}, {450, 420}, {900, 300}}, "x", limits);
                        }),
                        "in a row");
        teachSerif(font, {notched(500, 50)}, {{550, 420}, {500, 370}, {450, 420}}, "notch", limits);
        QCOMPARE(serifsIn({notched(300, 35)}, styleOf(font).settings), "notch");
        QCOMPARE(serifsIn({notched(500, -50), rect(0, 0, 90, 90)}, styleOf(font).settings), "");

        AnalysisChoices choices = AnalysisChoices::of(font.info());
        choices.serifsSwitchedOff << "notch";
        choices.keepIn(font);
        QCOMPARE(serifsIn({notched(300, 35)}, styleOf(font).settings), "");
    }

    void aTaughtSongSerifFindsItsKindAcrossTheFont()
    {
        Font font = importReal(sungti, U"一二三十王土工士下丁干于");
        const AnalysisSettings builtIn = styleOf(font).settings;
        const Outline example = resolveOutline(font, font.findByCodePoint(U'一').value());
        const Analysis analysis = analyze(example, builtIn);
        std::vector<Point> places;
        for (const int point : analysis.serifs.at(0).points)
            places.push_back(analysis.outline.links[point].from);
        teachSerif(font, example, places, "mine", builtIn.limits);
        const AnalysisSettings taught{builtIn.limits,
                                      AnalysisChoices::of(font.info()).taughtSerifs};
        qsizetype mine = 0;
        qsizetype all = 0;
        for (const GlyphId id : font.glyphIds()) {
            mine += serifsIn(resolveOutline(font, id), taught).count("mine");
            all += serifsIn(resolveOutline(font, id), builtIn).count("song-bar-end");
        }
        QVERIFY2(mine <= all && mine * 10 >= all * 7,
                 qPrintable(QString("%1 of %2").arg(mine).arg(all)));
    }

    void faultyDefinitionsAreNamed()
    {
        for (const auto& [json, fault] :
             {std::pair(R"({"name": "a", "sequences": [[{"class": "Q"}, {}]]})", "“Q”"),
              {R"({"name": "a", "sequences": [[{"turn": [9, 1]}, {}]]})", "turn"},
              {R"({"name": "a", "sequences": [[{"count": [0, 1]}, {}]]})", "first"},
              {R"({"name": "a"})", "sequence"}})
            VERIFY_CONTAINS(failureOf([&text = json] {
                                SerifDefinition::fromJson(QJsonDocument::fromJson(text).object());
                            }),
                            fault);
    }
};

ZIGEN_SUITE(SerifsTest)

} // namespace zigen::test

#include "serifs_test.moc"
