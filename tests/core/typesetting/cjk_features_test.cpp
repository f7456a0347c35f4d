#include "core/formats/features/feature_file.h"
#include "core/model/resolve.h"
#include "core/typesetting/cjk_features.h"
#include "core/typesetting/spacing.h"
#include "core/typesetting/variants.h"
#include "core/typesetting/vertical_forms.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/ruled_fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace zigen::test {

class CjkFeaturesTest : public QObject {
    Q_OBJECT

    /// Noto's glyphs for these, with none of its rules or other forms.
    static Font bareNoto(const QString& text, int face)
    {
        const Font whole = importReal({noto.name, noto.path, face}, text.toStdU32String());
        FontInfo info = whole.info();
        info.layout = {};
        Font font(info);
        for (const char32_t code : text.toUcs4()) {
            Glyph glyph = *whole.glyph(whole.findByCodePoint(code).value());
            glyph.name = nameForCodePoint(code);
            glyph.codePoints = {code};
            glyph.variationSequences.clear();
            font.add(glyph);
        }
        return font;
    }

    /// For each glyph as HarfBuzz sets it: its advance, and the middle of its ink.
    static QList<std::array<double, 3>> setIn(const QString& path, const QString& text,
                                              const QStringList& options)
    {
        QList<std::array<double, 3>> glyphs;
        const QString json =
            shaped(path, text, options + QStringList{"--show-extents", "--output-format=json"});
        for (const QJsonValue g : QJsonDocument::fromJson(json.toUtf8()).array())
            glyphs << std::array{g["ax"].toDouble() - g["ay"].toDouble(),
                                 g["dx"].toDouble() + g["xb"].toDouble() + g["w"].toDouble() / 2,
                                 g["dy"].toDouble() + g["yb"].toDouble() + g["h"].toDouble() / 2};
        return glyphs;
    }

    Font generated(Font font)
    {
        for (const GlyphId id : lackingVerticalForms(font, progress_))
            addVerticalForm(font, id);
        Notices notices;
        generateFeatures(font, cjkFeatureTags(), notices, progress_);
        return font;
    }

    std::optional<ExchangeFolder> f_;
    Progress progress_;

private slots:
    void init() { f_.emplace(); }

    void theySetTextAsNotosOwnDo_data()
    {
        QTest::addColumn<int>("face");
        QTest::addColumn<QString>("marks");
        QTest::newRow("Japan") << 0 << "「」（）【】、。・";
        QTest::newRow("China") << 2 << "《》（）、。，";
        QTest::newRow("Taiwan") << 3 << "「」、。，";
    }

    void theySetTextAsNotosOwnDo()
    {
        QFETCH(int, face);
        QFETCH(QString, marks);
        const QString kana = "あいくしっアトノリッー";
        const QString path = f_->exported(generated(bareNoto(marks + kana + "永", face)));
        // In font units: advances along the line, and places of the ink, which Noto sets by eye.
        for (const auto& [text, feature, advance, place] :
             std::vector<std::tuple<QString, QString, int, int>>{
                 {marks + kana + "永", "vert", 0, 75},
                 {marks, "halt", 0, 2},
                 {marks, "vhal", 0, 75},
                 {marks + "永", "palt", 0, 70},
                 {kana, "palt", 130, 70},
                 {kana, "vpal", 130, 80}}) {
            const QStringList options{"--features=-kern," + feature, feature.startsWith('v')
                                                                         ? "--direction=ttb"
                                                                         : "--direction=ltr"};
            const auto ours = setIn(path, text, options);
            const auto theirs =
                setIn(noto.path, text, options + QStringList{QString("--face-index=%1").arg(face)});
            for (qsizetype i = 0; i < text.size(); ++i) {
                const auto off = [&](size_t part) {
                    return std::abs(ours[i].at(part) - theirs[i].at(part));
                };
                QVERIFY2(off(0) <= advance && std::max(off(1), off(2)) <= place,
                         qPrintable(QString("%1 %2: %3 %4 %5")
                                        .arg(feature)
                                        .arg(text[i])
                                        .arg(off(0))
                                        .arg(off(1))
                                        .arg(off(2))));
            }
        }
    }

    void twoMarksShareOneBlankHalf()
    {
        const Font font = generated(bareNoto("「」。・永！", 0));
        const QString path = f_->exported(font);
        for (const QStringList& options :
             {QStringList{"--features=chws"}, QStringList{"--features=vchw", "--direction=ttb"}}) {
            QString widths;
            for (const auto& glyph : setIn(path, "永「「永。」「永」・「！」永", options))
                widths += glyph[0] == 500 ? 'h' : glyph[0] == 1000 ? 'F' : '?';
            QCOMPARE(widths, "FFhFhFhFhFhFFF");
        }
        QCOMPARE(featureText(generated(font)), featureText(font));
    }

    void eachKindOfVariantGetsItsRule()
    {
        Font font = smallFont();
        setFeatures(
            font, "languagesystem DFLT dflt;\nlanguagesystem hani dflt;\nlanguagesystem hani JAN;\n"
                  "feature locl { script hani; language JAN; sub stem by bars; } locl;\n"
                  "feature ss02 { sub stem by feng; } ss02;\n");
        for (const auto& [code, kind] :
             std::vector<std::pair<char32_t, QString>>{{U'丰', "jp"},
                                                       {U'丰', "tw"},
                                                       {U'三', "tw"},
                                                       {U'丰', "ss02"},
                                                       {U'丰', "vert"},
                                                       {U'丰', "sequence"},
                                                       {U'丰', "U+FE01"}})
            addVariant(font, code, kind, progress_);
        const QString path = f_->exported(font);
        const auto names = [&](const QString& text, const QStringList& options) {
            return shaped(path, text, options + QStringList{"--no-positions"});
        };
        QCOMPARE(names("丰丨", {"--language=ja"}), "[feng.jp|bars]");
        QCOMPARE(names("丰三丨", {"--language=zh-TW", "--features=ss02"}),
                 "[feng.tw|bars.tw|feng]");
        QCOMPARE(names("丰", {"--language=zh-CN", "--features=ss02"}), "[feng.ss02]");
        QCOMPARE(names("丰", {"--language=ko", "--direction=ttb"}), "[feng.vert]");
        QCOMPARE(names("丰\U000E0100丰\uFE01", {}), "[feng.E0100|feng.FE01]");
        QStringList ways;
        for (const CharacterVariant& variant : variantsOf(font, U'丰', progress_))
            ways << variant.ways;
        QCOMPARE(ways.join(';'), "U+4E30;Japan;Taiwan;ss02;Vertical form;+E0100;+FE01");
        VERIFY_CONTAINS(failureOf([&] { addVariant(font, U'丰', "jp", progress_); }),
                        "already: feng.jp");
        VERIFY_CONTAINS(failureOf([&] { addVariant(font, U'丰', "xx", progress_); }),
                        "no kind of variant");
    }

    void aVariantIsAddedBesideImportedOnes()
    {
        Font font = importReal(noto, U"骨（");
        addVariant(font, U'骨', "kr", progress_);
        const QString path = f_->exported(font);
        QVERIFY(!f_->notices.contains("take the place"));
        VERIFY_CONTAINS(shaped(path, "骨", {"--language=ko"}), ".kr");
        QVERIFY(shaped(path, "（", {"--language=ko", "--direction=ttb", "--no-positions"}) !=
                shaped(path, "（", {"--no-positions"}));
    }

    void sideBearingsMoveNoOtherGlyphsInk()
    {
        Font font = smallFont();
        const GlyphId stem = named(font, "stem");
        const Outline user = resolveOutline(font, named(font, "feng"));
        for (const TextDirection direction : {TextDirection::Horizontal, TextDirection::Vertical}) {
            const Bearings before = bearingsOf(font, stem, direction).value();
            widenBearings(font, stem, direction, {-30, 12});
            QCOMPARE(bearingsOf(font, stem, direction),
                     (Bearings{before.before - 30, before.after + 12}));
        }
        QCOMPARE(resolveOutline(font, named(font, "feng")), user);
    }

    void aBackdropMovesWithTheInk()
    {
        Font font = smallFont();
        const GlyphId stem = named(font, "stem");
        font.edit(stem, [](Glyph& glyph) { glyph.backdrop = {"scan", {{0, 0}, {900, 800}}}; });
        widenBearings(font, stem, TextDirection::Horizontal, {25, 0});
        QVERIFY(font.glyph(stem)->backdrop == (Backdrop{"scan", {{25, 0}, {925, 800}}}));
    }
};

ZIGEN_SUITE(CjkFeaturesTest)

} // namespace zigen::test

#include "cjk_features_test.moc"
