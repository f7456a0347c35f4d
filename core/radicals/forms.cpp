#include "core/radicals/forms.h"

#include "core/base/error.h"
#include "core/model/elastic.h"

namespace zigen {
namespace {

/// A change of size that is worth a name, as a logarithm.
constexpr double namedStretch = 0.07;

void findFormsUnder(const Font& font, const Shape& shape, GlyphId radical,
                    const std::set<GlyphId>& holders, std::set<int>& forms)
{
    for (const RadicalReference& reference : shape.references) {
        if (reference.radical == radical) {
            for (const FormShare& share : reference.adjustment.blend)
                forms.insert(share.form);
            if (reference.adjustment.blend.empty())
                forms.insert(0);
        } else if (holders.contains(reference.radical)) {
            findFormsUnder(font, adjusted(*font.glyph(reference.radical), reference.adjustment),
                           radical, holders, forms);
        }
    }
}

} // namespace

QString nameForForm(const Shape& drawing, const Box& drawn, const Box& box)
{
    const auto stretchOn = [&](Axis axis) {
        return std::log((box.size()[axis] + 1) / (drawn.size()[axis] + 1));
    };
    const double x = stretchOn(Axis::X);
    const double y = stretchOn(Axis::Y);
    QString stem = Message::tr("form");
    if (x * y > 0 && std::min(std::abs(x), std::abs(y)) > std::max(namedStretch, std::abs(x - y)))
        stem = x < 0 ? Message::tr("small") : Message::tr("large");
    else if (std::abs(x) > std::max(namedStretch, std::abs(y)))
        stem = x < 0 ? Message::tr("narrow") : Message::tr("wide");
    else if (std::abs(y) > namedStretch)
        stem = y < 0 ? Message::tr("short") : Message::tr("tall");
    QString name = stem;
    for (int number = 2; std::ranges::count(drawing.forms, name, &Form::name) > 0; ++number)
        name = stem + ' ' + QString::number(number);
    return name;
}

int addForm(Shape& drawing, const QString& name, Adjustment change)
{
    requireFreeFormName(drawing, name);
    int key = 1;
    for (const Form& form : drawing.forms)
        key = std::max(key, form.key % std::numeric_limits<int>::max() + 1);
    drawing.forms.push_back({key, name, unblended(drawing, std::move(change))});
    return key;
}

Adjustment unblended(const Shape& drawing, Adjustment adjustment)
{
    for (const Form& form : drawing.forms)
        adjustment.add(form.change, adjustment.amountOf(form.key));
    adjustment.blend.clear();
    return adjustment;
}

void requireFreeFormName(const Shape& drawing, const QString& name)
{
    if (name.isEmpty())
        throw Error(Message::tr("A form needs a name."));
    if (std::ranges::count(drawing.forms, name, &Form::name) > 0)
        throw Error(Message::tr("The radical has a form “%1” already.").arg(name));
}

void renameForm(Font& font, GlyphId radical, int form, const QString& name)
{
    font.edit(radical, [&](Glyph& glyph) {
        for (Form& each : glyph.forms) {
            if (each.key == form && each.name != name) {
                requireFreeFormName(glyph, name);
                each.name = name;
            }
        }
    });
}

void removeForm(Font& font, GlyphId radical, int form)
{
    const GlyphPtr drawing = font.glyph(radical);
    Font result = font;
    changeAdjustmentsOf(result, radical, [&](Adjustment& adjustment) {
        const Adjustment share{{{form, adjustment.amountOf(form)}}, {}, {}};
        adjustment.add(unblended(*drawing, share));
        adjustment.add(share, -1);
    });
    result.edit(radical, [&](Glyph& glyph) {
        std::erase_if(glyph.forms, [&](const Form& each) { return each.key == form; });
    });
    font = std::move(result);
}

std::map<int, std::set<GlyphId>> usersOfForms(const Font& font, GlyphId radical)
{
    std::map<int, std::set<GlyphId>> users;
    const std::set<GlyphId> holders = font.allUsersOf(radical);
    for (const GlyphId user : holders) {
        std::set<int> forms;
        if (font.identity(user).isEncoded() || !font.isRadical(user))
            findFormsUnder(font, *font.glyph(user), radical, holders, forms);
        for (const int form : forms)
            users[form].insert(user);
    }
    return users;
}

} // namespace zigen
