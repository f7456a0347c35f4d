#include "ui/window/kin_strips.h"

#include "core/base/unicode.h"
#include "core/model/character_choice.h"
#include "core/radicals/forms.h"
#include "core/radicals/library.h"
#include "core/radicals/relatives.h"
#include "ui/base/text.h"

#include <QVBoxLayout>

namespace zigen::ui {
namespace {

constexpr size_t mostRelatives = 60;

std::set<GlyphId> reachOfEdits(const GlyphEditor& editor)
{
    const Font& font = editor.font();
    const GlyphId radical = editor.entered()->radical;
    if (editor.scope() == EditScope::Everyone)
        return charactersUsing(font, radical);
    if (const auto form = mainFormOf(font, *editor.entered());
        form && editor.scope() == EditScope::Form)
        return usersOfForms(font, radical)[form->key];
    std::set<GlyphId> users = charactersUsing(font, editor.id());
    users.insert(editor.id());
    return users;
}

/// How many characters use the radicals inside a glyph, but not the glyph.
size_t sharersOfParts(const Font& font, GlyphId id)
{
    std::set<GlyphId> sharers;
    for (const GlyphId part : withRadicals(font, {id}))
        sharers.merge(charactersUsing(font, part));
    sharers.erase(id);
    return sharers.size() - charactersUsing(font, id).size();
}

} // namespace

KinStrips::KinStrips(Workspace& workspace)
    : workspace_(workspace), users_(new GlyphGrid(workspace)),
      relativesHeading_(new QLabel(Text::tr("Relatives"))), relatives_(new GlyphGrid(workspace)),
      search_([this](std::vector<GlyphId> found) { listRelatives(std::move(found)); },
              [this](const QString& /*failure*/) { listRelatives({}); })
{
    users_->setObjectName("usersStrip");
    usersHeading_->setObjectName("usersHeading");
    relatives_->setObjectName("relativesStrip");
    relativesHeading_->setToolTip(
        Text::tr("Characters that share a part with this one. A click puts one behind it."));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (const auto& [heading, strip] :
         {std::pair(usersHeading_, users_), {relativesHeading_, relatives_}}) {
        heading->setMargin(3);
        heading->setAlignment(Qt::AlignCenter);
        strip->makeStrip();
        layout->addWidget(heading);
        layout->addWidget(strip, 1);
    }
    for (const auto follow : {&KinStrips::listUsers, &KinStrips::findRelatives}) {
        connect(&workspace, &Workspace::activated, this, follow);
        connect(&workspace.document(), &Document::committed, this, follow);
        std::invoke(follow, this);
    }
    connect(&workspace, &Workspace::placeChanged, this, &KinStrips::listUsers);
}

void KinStrips::listUsers()
{
    const GlyphEditor* editor = workspace_.active();
    const Font& font = workspace_.font();
    std::set<GlyphId> users;
    if (editor && editor->entered()) {
        users = reachOfEdits(*editor);
        usersHeading_->setText(Text::tr("Changes\n%L1").arg(users.size()));
        usersHeading_->setToolTip(Text::tr("The characters that an edit here changes"));
    } else if (editor) {
        users = font.allUsersOf(editor->id());
        QString heading = Text::tr("Used by\n%L1").arg(users.size());
        if (const size_t others = users.empty() ? 0 : sharersOfParts(font, editor->id());
            others > 0)
            heading += '\n' + Text::tr("Its parts\nby %L1\nmore").arg(others);
        usersHeading_->setText(heading);
        usersHeading_->setToolTip(Text::tr("The glyphs that use this one as a radical"));
    }
    users_->setGlyphs({users.begin(), users.end()});
    usersHeading_->setVisible(!users.empty());
    users_->setVisible(!users.empty());
}

void KinStrips::findRelatives()
{
    // The strip is there before it is filled, so that the character does not move under the mouse.
    const GlyphEditor* editor = workspace_.active();
    const bool mayHaveAny = editor && isIdeograph(editor->glyph().character().value_or(0));
    relativesHeading_->setVisible(mayHaveAny);
    relatives_->setVisible(mayHaveAny);
    if (mayHaveAny)
        search_.request([font = workspace_.font(), id = editor->id()] {
            return relativesOf(font, id, mostRelatives);
        });
    else
        search_.abandon();
}

void KinStrips::listRelatives(std::vector<GlyphId> relatives)
{
    relatives_->setGlyphs(std::move(relatives));
    relatives_->setPlaceholder(Text::tr("None yet. Draw one that shares a part."));
}

} // namespace zigen::ui
