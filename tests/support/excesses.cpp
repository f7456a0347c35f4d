#include "tests/support/excesses.h"

#include "core/database/sqlite.h"
#include "core/store/project_file.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"

#include <QFile>

namespace zigen::test {
namespace {

QString projectOf(const ExchangeFolder& folder, const QString& name, const Font& font,
                  const char* sql = "")
{
    Progress progress;
    createProject(folder.at(name), font, IfExists::Refuse, progress);
    Database(folder.at(name), Database::Access::ReadWrite, name).execute(sql);
    return folder.at(name);
}

Font chainOfGlyphs(int count, int uses, const Outline& first)
{
    Font font(FontInfo::forNewFont("Chain", 1000));
    GlyphId last = addGlyph(font, "g0", first);
    for (int i = 1; i < count; ++i)
        last = addGlyph(font, QString("g%1").arg(i), {}, i + 1 == count ? U'一' : 0,
                        std::vector<RadicalReference>(uses, {last, {}}));
    return font;
}

QString doublingUfo(const ExchangeFolder& folder)
{
    QByteArray contents;
    for (int i = 0; i < 30; ++i) {
        const QByteArray use =
            i == 0 ? "" : "<component base='g" + QByteArray::number(i - 1) + "'/>";
        const QByteArray name = 'g' + QByteArray::number(i);
        folder.write("chain.ufo/glyphs/" + name,
                     "<glyph><outline>" + use + use + "</outline></glyph>");
        contents += "<key>" + name + "</key><string>" + name + "</string>";
    }
    folder.write("chain.ufo/glyphs/contents.plist", "<plist><dict>" + contents + "</dict></plist>");
    folder.write("chain.ufo/metainfo.plist",
                 "<plist><dict><key>formatVersion</key><integer>3</integer></dict></plist>");
    return folder.at("chain.ufo");
}

} // namespace

std::vector<Excess> excessesIn(ExchangeFolder& folder)
{
    const QString made = folder.at("made.zigen");
    const QString out = folder.at("out.ttf");
    const Outline square{rect(0, 0, 9, 9)};
    const QString small = projectOf(folder, "small.zigen", smallFont());
    buildFont("chain", folder.at("chain.ttf"));
    QFile huge(folder.write("huge.ttf", "OTTO"));
    huge.resize(3'000'000'000);
    QByteArray uses = "<svg><g id='g0'/>";
    QByteArray entities = "<!DOCTYPE svg [<!ENTITY e0 'ha'>";
    for (int i = 1; i < 30; ++i) {
        uses += QString("<g id='g%1'><use href='#g%2'/><use href='#g%2'/></g>")
                    .arg(i)
                    .arg(i - 1)
                    .toLatin1();
        entities += QString("<!ENTITY e%1 '&e%2;&e%2;'>").arg(i).arg(i - 1).toLatin1();
    }
    const QString deepDescription = QString("⿰木").repeated(20'000) + "木";
    return {
        {"a font whose 30 glyphs each use the last twice",
         {"import", folder.at("chain.ttf"), made},
         "expand to more than"},
        {"the same in a UFO", {"import", doublingUfo(folder), made}, "expand to more than"},
        {"the same in a project",
         {"export",
          projectOf(folder, "chain.zigen", chainOfGlyphs(30, 1, square),
                    "INSERT INTO radical_references SELECT glyph_id, 1, radical_id FROM "
                    "radical_references"),
          out},
         "expand to more than"},
        {"the same in an SVG file",
         {"import", folder.write("一.svg", uses + "</svg>"), made},
         "shapes and curves"},
        {"the same in XML entities",
         {"import", folder.write("二.svg", entities + "]><svg>&e29;</svg>"), made},
         "entities"},
        {"deep XML",
         {"import", folder.write("三.svg", "<svg>" + QByteArray("<g>").repeated(100'000)), made},
         "nested too deeply"},
        {"2,048 uses of 40,000 points",
         {"export",
          projectOf(folder, "points.zigen", chainOfGlyphs(12, 2, Outline(10'000, square[0]))), out},
         "points"},
        {"a file of 3 GB", {"import", huge.fileName(), made}, "larger than"},
        {"an endless file", {"describe", small, "--chars", "/dev/zero"}, "larger than"},
        {"a list of every character, many times",
         {"describe", small, "--chars",
          folder.write("list.txt", QByteArray("U+0020..U+10FFFF\n").repeated(5000))},
         "more than"},
        {"a deep description",
         {"describe", small, "--text", "林", "--as", deepDescription},
         "description"},
        {"100,000 ppem", {"render", small, "--ppem", "100000", "-o", folder.at("a.png")}, "2048"},
    };
}

} // namespace zigen::test
