#include "ui/dialogs/glyph_dialogs.h"

#include "core/editing/encoding_text.h"
#include "core/geometry/placement.h"
#include "core/han/character_list.h"
#include "core/model/font_edits.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/widgets/form_dialog.h"

#include <QDoubleSpinBox>

namespace zigen::ui {

void askAddGlyphs(QWidget* parent, Workspace& workspace)
{
    FormDialog dialog(parent, Text::tr("Add Glyphs"), Text::tr("Add"));
    auto* characters = dialog.add("characters", Text::tr("&Characters:"), new QLineEdit);
    characters->setMaxLength(std::numeric_limits<int>::max());
    characters->setPlaceholderText("汉字 U+6C49");
    auto* name = dialog.add("name", Text::tr("&Name:"), new QLineEdit);
    dialog.addHint(Text::tr("Each character gets a glyph. A name alone makes a glyph without a "
                            "character, such as a variant of a radical."));
    dialog.run([&] {
        const std::vector<char32_t> codes = parseCharacterList(characters->text());
        const QString wanted = name->text().trimmed();
        if (codes.empty() && wanted.isEmpty())
            throw Error(Text::tr("Type some characters, or a name."));
        if (wanted.isEmpty()) {
            addCharacters(workspace, codes);
            return true;
        }
        if (codes.size() > 1)
            throw Error(Text::tr("A name is for one glyph. Leave it empty to add several."));
        Font font = workspace.document().committedFont();
        Glyph glyph = blankGlyph(font.info(), wanted);
        glyph.codePoints = codes;
        const GlyphId id = font.add(std::move(glyph));
        workspace.document().commit(Text::tr("Add Glyph"), font);
        emit workspace.revealRequested({id});
        workspace.open(id);
        return true;
    });
}

void askRenameAndEncode(QWidget* parent, Workspace& workspace, GlyphId id)
{
    const GlyphIdentity identity = workspace.font().identity(id);
    FormDialog dialog(parent, Text::tr("Rename and Encode"), Text::tr("Apply"));
    auto* name = dialog.add("name", Text::tr("&Name:"), new QLineEdit(identity.name));
    auto* codes =
        dialog.add("characters", Text::tr("&Characters:"), new QLineEdit(encodingText(identity)));
    dialog.addHint(Text::tr("Any number, as 汉 or U+6C49. A variation sequence is U+845B+E0100."));
    name->selectAll();
    dialog.run([&] {
        Font font = workspace.document().committedFont();
        font.edit(id, [&](Glyph& glyph) {
            glyph.name = name->text().trimmed();
            setEncoding(glyph, codes->text());
        });
        workspace.document().commit(dialog.windowTitle(), font);
        return true;
    });
}

void askMakeRadical(QWidget* parent, Workspace& workspace)
{
    const GlyphEditor& editor = *workspace.active();
    FormDialog dialog(parent, Text::tr("Make Radical"), Text::tr("Make"));
    auto* name =
        dialog.add("name", Text::tr("&Name:"), new QLineEdit(unusedName(editor.font(), "radical")));
    dialog.addHint(
        Text::tr("The selected contours move to a new glyph, which this one refers to."));
    name->selectAll();
    dialog.run([&] {
        Font font = workspace.document().committedFont();
        makeRadical(font, editor.id(), editor.selection(), name->text().trimmed());
        const int last = static_cast<int>(font.radicalsOf(editor.id()).size()) - 1;
        workspace.document().commit(dialog.windowTitle(), font,
                                    EditPlace{editor.id(), editor.selection(), {{}, {last}, {}}});
        return true;
    });
}

void askTransform(QWidget* parent, GlyphEditor& editor)
{
    FormDialog dialog(parent, Text::tr("Transform"), Text::tr("Apply"));
    const auto field = [&](const char* name, const QString& label, double value, double limit,
                           const QString& unit) {
        auto* box = dialog.add(name, label, new QDoubleSpinBox);
        box->setRange(-limit, limit);
        box->setValue(value);
        box->setSuffix(unit);
        return box;
    };
    const auto* width = field("scaleX", Text::tr("&Width:"), 100, 10000, "%");
    const auto* height = field("scaleY", Text::tr("&Height:"), 100, 10000, "%");
    const auto* rotation = field("rotation", Text::tr("&Rotate:"), 0, 360, "°");
    const auto* skew = field("skew", Text::tr("&Skew:"), 0, 89, "°");
    dialog.run([&] {
        if (width->value() == 0 || height->value() == 0)
            throw Error(Text::tr("A scale of 0% would leave nothing to see."));
        const Placement placement{
            {}, width->value() / 100, height->value() / 100, skew->value(), rotation->value()};
        transformInPlace(editor, dialog.windowTitle(), placement.map());
        return true;
    });
}

} // namespace zigen::ui
