// Feeds each of Zigen's parsers changed copies of sound files, and exports what they accept. An
// Error is the right answer to bad input; anything else that ends the run is a fault. So is a
// target that accepts too few inputs, since its changes then try only the parser's first checks.
//
// Usage: zigen-fuzz [ROUNDS [SEED [TARGET]]]. The input that was last tried is left in a file.

#include "core/base/files.h"
#include "core/base/text_file.h"
#include "core/editing/selection_edits.h"
#include "core/exchange/merging.h"
#include "core/formats/features/feature_renaming.h"
#include "core/formats/sfnt/table_directory.h"
#include "core/formats/sfnt/web_font.h"
#include "core/formats/svg/svg_drawing.h"
#include "core/geometry/contour_edits.h"
#include "core/han/character_list.h"
#include "core/han/lexicon.h"
#include "core/han/own_data.h"
#include "core/model/shape_encoding.h"
#include "core/proof/font_check.h"
#include "core/radicals/stretching.h"
#include "core/store/project_file.h"
#include "core/store/salvage.h"
#include "tests/fuzz/mutation.h"
#include "tests/fuzz/woff2_stream.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "ui/document/shape_mime.h"

#include "core/exchange/font_source.h"
#include "core/formats/features/feature_file.h"
#include "core/formats/features/feature_text.h"
#include "core/formats/glyphs/glyphs_import.h"
#include "tests/support/families.h"
#include "tests/support/ruled_fonts.h"
#include <QCoreApplication>
#include <cstdio>

namespace zigen::test {
namespace {

constexpr int leastAcceptedPercent = 5;

struct Target {
    QString name;
    QByteArray seed;
    bool isText;
    std::function<void(const QByteArray&)> run;
};

void useFont(Font font)
{
    Progress progress;
    fixFlaws(font, checkFont(font, font.glyphIds(), progress), progress);
    compileWhole(font);
    // Rules are cut only when glyphs have gone.
    std::vector<GlyphId> ids = font.glyphIds();
    std::erase_if(ids, [](GlyphId id) { return static_cast<int>(id) % 3 != 0; });
    removeGlyphs(font, ids);
    compileWhole(font, {.hints = false});
}

void useOutline(const Outline& outline)
{
    Font font = newFont("Fuzz", 1000);
    addGlyph(font, "a", outline, U'一');
    useFont(font);
}

void addFontTargets(std::vector<Target>& targets, ExchangeFolder& folder)
{
    const auto import = [&folder](const QByteArray& bytes) {
        useFont(folder.read(folder.write("input", bytes)));
    };
    const QByteArray composites = compileWhole(importReal(droid, U"江湖")).bytes;
    targets.push_back({"sfnt", composites, false, import});
    const UnpackedWoff2 web(woff2Of(composites));
    targets.push_back({"sfnt-woff2", web.tables, false,
                       [=](const QByteArray& tables) { import(web.packedWith(tables)); }});
    for (const QString kind : {"unpacked-woff", "collection", "big5", "variable"}) {
        buildFont(kind, folder.at(kind));
        targets.push_back({"sfnt-" + kind, readFile(folder.at(kind)), false, import});
    }
    for (const auto& [kind, tag] :
         {std::pair("layout", "GSUB"), {"layout", "BASE"}, {"layout", "GPOS"}, {"kern", "kern"}}) {
        Font font = folder.readBuilt(kind);
        addGlyph(font, "A.vert", {});
        targets.push_back({QString("sfnt-") + tag, font.info().layout.tables[tag], false,
                           [font, name = tag](const QByteArray& bytes) mutable {
                               FontInfo info = font.info();
                               info.layout.tables[name] = bytes;
                               font.setInfo(info);
                               useFont(font);
                               // A table that is refused is left out, with a notice.
                               if (compileUnjudged(font, {.hints = false})
                                       .notices.join(' ')
                                       .contains("Left out: the table"))
                                   throw Error({});
                           }});
    }
}

void addUfoTargets(std::vector<Target>& targets, ExchangeFolder& folder)
{
    Font font = importReal(droid, U"江");
    font.edit(font.findByCodePoint(U'江').value(), [](Glyph& glyph) {
        glyph.references[0].keepsWeight = true;
        glyph.references[0].transform.xx = 0.8;
        glyph.contours = {Dice(1).blob()};
        glyph.guides = {{}};
        glyph.hintOverrides = {{}};
        glyph.variationSequences = {{U'江', 0xFE00}};
    });
    folder.exported(font, "ours.ufo");
    buildFont("ufo", folder.at("theirs.ufo"));
    for (const QString file : {"ours.ufo/glyphs/uni6C_5F_.glif", "ours.ufo/lib.plist",
                               "ours.ufo/fontinfo.plist", "theirs.ufo/glyphs/part.glif",
                               "theirs.ufo/glyphs/contents.plist", "theirs.ufo/kerning.plist"}) {
        const QByteArray sound = readFile(folder.at(file));
        targets.push_back({"ufo-" + file.section('/', -1), sound, true,
                           [&folder, file, sound](const QByteArray& bytes) {
                               const auto restore = qScopeGuard([&] { folder.write(file, sound); });
                               folder.write(file, bytes);
                               const Font read = folder.read(folder.at(file.section('/', 0, 0)));
                               Font other = smallFont();
                               Progress progress;
                               mergeFont(other, read, IfDrawn::Replace, progress);
                               useFont(read);
                           }});
    }
}

void useFamily(const Family& family, ExchangeFolder& folder)
{
    Progress progress;
    useFont(family.font(family.space().masters.back().id));
    if (!family.isSingle())
        exportFamily(family, family.base().glyphIds(), folder.at("out.ttf"), {}, progress);
}

void addFamilyTargets(std::vector<Target>& targets, ExchangeFolder& folder)
{
    buildFamily(folder.at(""));
    for (const QString suffix : {"ttf", "otf", "designspace"})
        targets.push_back({"family-" + suffix, readFile(folder.at("family." + suffix)),
                           suffix == "designspace", [&folder, suffix](const QByteArray& bytes) {
                               Progress progress;
                               useFamily(readFamilySource(folder.write("input." + suffix, bytes),
                                                          {}, {}, progress)
                                             .family,
                                         folder);
                           }});
}

void addTextTargets(std::vector<Target>& targets, ExchangeFolder& folder)
{
    targets.push_back(
        {"svg",
         "<svg viewBox='0 0 100 100' width='10mm'>\n<style>.a{fill:#fff}</style>\n"
         "<path id='p' d='M10 50c0-20 20-20 20 0s20 20 20 0q10 20-5 30t-30 0a20 10 30 1 0 30 "
         "5h9v3z' fill-rule='evenodd'/>\n"
         "<use href='#p' x='5' transform='rotate(30 5 5) matrix(1 0 .2 1 3 0) skewX(9)'/>\n"
         "<rect class='a' x='20' y='40' width='40%' height='30' rx='8'/>\n<circle cx='30' cy='30' "
         "r='20'/>\n"
         "<polyline points='0,0 60,0 60,60' fill='none' stroke='red'/>\n</svg>",
         true, [](const QByteArray& bytes) {
             Notices notices;
             const auto scale = static_cast<DrawingScale>(bytes.size() % 3);
             useOutline(
                 readSvg(bytes, {}, FontInfo::forNewFont({}, 1000), scale, notices).contours);
         }});
    targets.push_back(
        {"svg-styles",
         "<svg viewBox='0 0 100 50' width='9ex' height='9ex'>\n<style>:root{--c:hsl(9deg 5% "
         "9%/.9)}\n"
         "@media screen and "
         "(min-width:2px){g>.a:not([x^='1']),#b~*:nth-child(2n+1){fill:var(--c,red)!important}}\n"
         "</style><clipPath id='c' clipPathUnits='objectBoundingBox'><circle r='.9'/></clipPath>\n"
         "<symbol id='s' viewBox='0 0 9 9' preserveAspectRatio='xMinYMax slice'><rect width='8' "
         "height='9'/></symbol>\n"
         "<linearGradient id='l'><stop stop-color='#1234'/></linearGradient>\n"
         "<g clip-path='url(#c)'><use id='b' href='#s' width='50%' fill='url(#l)'/>\n"
         "<switch><rect class='a' width='4em' height='9' style='transform:rotate(1turn) scaleX(2);"
         "transform-origin:top 5%;transform-box:fill-box'/></switch></g></svg>",
         true, targets.back().run});
    targets.push_back(
        {"features",
         "@a = [a-c \\d];\nmarkClass [b c] <anchor 1 2> @m;\nlookup x { sub b by c; } x; # y\n"
         "feature liga { sub @a by [d c b a];\nsub a' lookup x d;\npos base a <anchor 1 2> mark "
         "@m; } liga;\n",
         true, [](const QByteArray& bytes) {
             renamedFeatures(QString::fromUtf8(bytes),
                             {{"a", "z"}, {"b", ""}, {"c", "c"}, {"d", "a"}});
             Rules rules;
             takeImportedFeatures(
                 rules, withFeatureBlocks(QString::fromUtf8(bytes), {{"liga", "include(a);"}}),
                 {{"a", GlyphId{1}}});
             withIncludes(rules.features.text, [](const QString& name, int) { return name; });
         }});
    // Its rules are not compiled: that would try fontTools, and take a hundred times as long.
    targets.push_back(
        {"glyphs", glyphsSample(), true, [&folder](const QByteArray& bytes) {
             Progress progress;
             const Family family =
                 importGlyphsSource(folder.write("input.glyphs", bytes), progress).family;
             const Font& font = family.font(family.space().masters.back().id);
             checkFont(font, font.glyphIds(), progress);
         }});
    targets.push_back({"descriptions",
                       "U+97FB\t韻\t^⿰音員$(GHT)\t^⿰音⿱口貝$(J)\nU+6E56 湖 "
                       "⿲氵{52}&CDP-8BF1;\n胡,⿰⿱十口㇯朋月\n古 ⿱十胡\n",
                       true, [&folder](const QByteArray& bytes) {
                           Font font = smallFont();
                           Notices notices;
                           loadDescriptions(font, folder.write("input", bytes), notices);
                           const Lexicon lexicon(font.info());
                           for (const char32_t code : font.info().descriptions.keys()) {
                               const QString whole = QString::fromUcs4(&code, 1);
                               lexicon.roles(whole, lexicon.describe(code));
                               lexicon.takeApart(whole).inTwo();
                               lexicon.strokeCount(whole);
                               lexicon.contains(whole, "口");
                           }
                       }});
    targets.push_back({"lists", "# 表\n一,丁,\"丂\"\nU+4E00..U+4E05 0x20000\n\\u4E01 // x\n", true,
                       [&folder](const QByteArray& bytes) {
                           Notices notices;
                           readCharacterList({folder.write("input", bytes)}, notices);
                       }});
    targets.push_back(
        {"tables", "序号,字,Unicode,GB\n1,\"山\",U+5C71,0xC9BD\n2,川,U+5DDD,0xB4A8\n3,女,U+5973,\n",
         true, targets.back().run});
}

void addOwnTargets(std::vector<Target>& targets, ExchangeFolder& folder)
{
    Dice dice(2);
    const Outline outline{dice.blob(), transformed({dice.blob()}, Affine::rotation(1))[0]};
    targets.push_back({"shapes", encodeShape({outline, {}, 1000, 1000.5, 880, {50, {}}}), false,
                       [](const QByteArray& bytes) {
                           const auto decoded = decodeShape(bytes);
                           if (!decoded)
                               throw Error({});
                           useOutline(decoded->contours);
                       }});
    const Font font = smallFont();
    const GlyphId stem = font.findByName("stem").value();
    targets.push_back({"clipboard",
                       ui::mimeDataOf(font, {outline, {{stem, Affine::scaling(0.8, 1), true}}})
                           ->data(ui::shapeMimeType),
                       false, [font](const QByteArray& bytes) {
                           QMimeData data;
                           data.setData(ui::shapeMimeType, bytes);
                           const Shape shape = ui::shapeOf(font, &data);
                           if (shape.isBlank())
                               throw Error({});
                           Font pasted = font;
                           pasted.edit(font.findByName("bars").value(),
                                       [&](Glyph& glyph) { pasteShape(glyph, shape); });
                           useFont(pasted);
                       }});
    const Adjustment adjustment{{{1, 0.5}}, {{0, 4, {{0, 2, {0, 120}}, {2, 1, {9, -60.5}}}}}, {}};
    const Shape elastic{
        .references = {{stem, Affine::scaling(0.8, 1), false, adjustment}},
        .forms = {{1, "form", {.inner = {{0, {-40, 0}, {0, 0.5}, {}, adjustment}}}}}};
    targets.push_back(
        {"adjustments", encodeShape(elastic), false, [font, stem](const QByteArray& bytes) {
             const auto decoded = decodeShape(bytes);
             if (!decoded)
                 throw Error({});
             Font changed = font;
             const GlyphId inner = addGlyph(changed, "inner", {});
             changed.edit(inner, [&](Glyph& glyph) { glyph.shape() = *decoded; });
             RadicalReference reference{inner, {}, false, {{{1}}, {}, {}}};
             stretchReference(changed, reference, Affine::scaling(0.7, 1));
             addGlyph(changed, "outer", {}, U'上', {reference});
             changed.edit(stem, [](Glyph& glyph) { insertPoint(glyph.contours[0], 0, 0.5); });
             useFont(changed);
         }});
    targets.push_back(
        {"projects", readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/format4.zigen"), false,
         [&folder](QByteArray bytes) {
             // A page's rows are at its end, and most of the rest is empty.
             constexpr int pageSize = 4096;
             Dice more(static_cast<unsigned>(qHash(bytes, 0)));
             for (int i = 0; i < 4; ++i)
                 bytes[(1 + more.below(static_cast<int>(bytes.size()) / pageSize)) * pageSize - 1 -
                       more.below(200)] = static_cast<char>(more.below(256));
             const QString path = folder.write("input.zigen", bytes);
             Notices notices;
             Progress progress;
             failureOf([&] { useFamily(salvageProject(path, notices, progress), folder); });
             useFamily(readFamily(path, notices), folder);
         }});
    targets.push_back({"projects-masters",
                       readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/format7.zigen"), false,
                       targets.back().run});
}

} // namespace
} // namespace zigen::test

int main(int argc, char** argv)
{
    using namespace zigen::test;
    const Sandbox sandbox;
    const QCoreApplication application(argc, argv);
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        if (type != QtWarningMsg)
            std::puts(qPrintable(text));
    });
    const QStringList arguments = QCoreApplication::arguments();
    const int rounds = arguments.value(1, "300").toInt();
    ExchangeFolder folder;
    std::vector<Target> targets;
    for (const auto add :
         {addFontTargets, addUfoTargets, addFamilyTargets, addTextTargets, addOwnTargets})
        add(targets, folder);
    QFile last(QCoreApplication::applicationDirPath() + "/fuzz-input");
    int tried = 0;
    QStringList shallow;
    for (const auto& [name, seed, isText, run] : targets) {
        if (!name.startsWith(arguments.value(3)))
            continue;
        std::printf("%s: ", qPrintable(name));
        std::fflush(stdout);
        Dice dice(arguments.value(2, "1").toUInt());
        int accepted = 0;
        for (int round = 0; round < rounds; ++round) {
            const QByteArray input = mutated(seed, isText, dice);
            if (last.open(QIODevice::WriteOnly))
                last.write(input);
            last.close();
            try {
                run(input);
                ++accepted;
            } catch (const zigen::Error&) {
                continue;
            }
        }
        std::printf("%d of %d accepted\n", accepted, rounds);
        ++tried;
        if (accepted == 0 || 100 * accepted < leastAcceptedPercent * rounds)
            shallow << name;
    }
    if (tried == 0)
        std::puts("No target has such a name.");
    if (!shallow.isEmpty())
        std::printf("Under %d%% accepted: %s\n", leastAcceptedPercent,
                    qPrintable(shallow.join(", ")));
    return tried > 0 && shallow.isEmpty() ? 0 : 1;
}
