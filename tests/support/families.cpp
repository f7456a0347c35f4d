#include "tests/support/families.h"

#include "core/family/family_edits.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"
#include "tests/support/shapes.h"

namespace zigen::test {

Family withEmptyBold(const Font& font)
{
    Family family(font);
    addMaster(family, "Bold", {{"wght", 700}});
    return family;
}

Family smallFamily()
{
    Font regular = smallFont();
    FontInfo info = regular.info();
    info.created = 3'800'000'000;
    regular.setInfo(info);
    Family family = withEmptyBold(regular);
    Font bold = family.font(boldMaster);
    bold.edit(bold.findByName("stem").value(),
              [](Glyph& glyph) { glyph.contours = {rect(430, -70, 570, 830)}; });
    bold.edit(bold.findByName("bars").value(), [](Glyph& glyph) {
        glyph.contours = {rect(150, 580, 850, 680), rect(200, 350, 800, 454),
                          rect(100, 110, 900, 206)};
    });
    family.take(boldMaster, bold);
    return family;
}

Family familyWithEverything()
{
    Family family = smallFamily();
    const GlyphId stem = family.base().findByName("stem").value();
    const MasterId between = addShapesAt(family, {{"wght", 550}}, {stem});
    Font font = family.font(between);
    font.edit(stem, [](Glyph& glyph) { glyph.contours = {rect(440, -70, 560, 830)}; });
    family.take(between, font);
    font = family.font(boldMaster);
    font.edit(stem, [](Glyph& glyph) {
        glyph.status = GlyphStatus::Draft;
        recordAsComposed(glyph, 0.75, {"粗 reason"});
    });
    FontInfo info = font.info();
    info.underlineThickness += 30;
    font.setInfo(info);
    family.take(boldMaster, font);
    DesignSpace space = family.space();
    space.axes[0].map = {{400, 70}, {500, 100}, {700, 140}};
    space.instances = {{"Regular", {}}, {"中 Medium", {{"wght", 500}}}, {"Bold", {{"wght", 700}}}};
    family.setSpace(space);
    return family;
}

QString differenceBetween(const Family& a, const Family& b)
{
    if (a.space() != b.space())
        return "the design space";
    for (const Master& master : a.space().masters) {
        if (const QString difference = differenceBetween(a.font(master.id), b.font(master.id));
            !difference.isEmpty())
            return master.name + ": " + difference;
    }
    for (const GlyphId id : a.base().glyphIds()) {
        if (a.mastersOf(id) != b.mastersOf(id))
            return "the masters of " + a.base().identity(id).name;
    }
    return {};
}

void buildFamily(const QString& folder)
{
    runPython({ZIGEN_SOURCE_DIR "/tests/support/build_family.py", folder});
}

Font instanceOf(const QString& path, const AxisValues& place)
{
    ExchangeFolder folder;
    runPython(
        QStringList{"-m", "fontTools.varLib.instancer", "-q", "-o", folder.at("a.ttf"), path} +
        placeText(place).split(','));
    return folder.read(folder.at("a.ttf"));
}

double farthestBetween(const Font& expected, const Font& actual)
{
    double farthest = expected.codePoints().empty() ? Box::far : 0;
    for (const char32_t code : expected.codePoints()) {
        const GlyphId one = expected.findByCodePoint(code).value();
        const auto other = actual.findByCodePoint(code);
        if (!other)
            return Box::far;
        farthest = std::max(
            {farthest,
             distanceBetween(resolveOutline(expected, one), resolveOutline(actual, *other)),
             std::abs(expected.glyph(one)->advanceWidth - actual.glyph(*other)->advanceWidth)});
    }
    return farthest;
}

} // namespace zigen::test
