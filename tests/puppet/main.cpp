// The editor, working by itself, for tests that need it in a process of its own.
//
//   open PROJECT                ends once the grid shows its first glyphs
//   work PROJECT FONT OUT COPY  edits, exports, factors and imports until it is killed. Each edit
//                               gives every character its number as a note, and prints that once
//                               the editor has confirmed it.

#include "core/exchange/font_export.h"
#include "core/formats/sfnt/font_import.h"
#include "core/model/character_choice.h"
#include "core/radicals/factoring.h"
#include "ui/grid/glyph_grid.h"
#include "ui/widgets/long_work.h"
#include "ui/window/launcher.h"
#include "ui/window/project_window.h"

#include <QApplication>
#include <QTest>
#include <cstdio>

namespace zigen::test {
namespace {

void announce(int number)
{
    std::printf("%d\n", number);
    std::fflush(stdout);
}

void confirmedEdit(ui::Document& document, int number)
{
    document.apply("Edit", [number](Font& font) {
        for (const GlyphId id : glyphsOfCharacters(font, font.codePoints()))
            font.edit(id, [number](Glyph& glyph) { glyph.note = QString::number(number); });
    });
    if (!document.finishSaving().isEmpty())
        qFatal("An edit was not saved.");
    announce(number);
}

[[noreturn]] void work(ui::ProjectWindow& window, const QStringList& paths)
{
    ui::Document& document = window.workspace().document();
    const auto exportIt = [&] {
        ui::runLongWork(&window, {}, [&, font = document.committedFont()](Progress& progress) {
            exportFont(font, font.glyphIds(), paths[2], {}, progress, paths[0]);
        });
    };
    announce(0);
    for (int number = 0;;) {
        for (int i = 0; i < 4; ++i)
            confirmedEdit(document, ++number);
        exportIt();
        ui::applyLongWork(document, &window, "Factor", [](Font& font, Progress& progress) {
            applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress), {}, progress);
        });
        exportIt();
        document.undoStack().undo();
        ui::runLongWork(&window, {}, [&](Progress& progress) {
            createProject(paths[3], importFont(paths[1], {}, progress).font, IfExists::Replace,
                          progress);
        });
    }
}

} // namespace
} // namespace zigen::test

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    zigen::ui::Launcher launcher;
    launcher.start({arguments.value(2)});
    zigen::ui::ProjectWindow& window = *launcher.windows().at(0);
    if (arguments.value(1) == "work")
        zigen::test::work(window, arguments.mid(2));
    const auto* grid = window.findChild<zigen::ui::GlyphGrid*>("characterGrid");
    while (!grid->isPainted())
        QApplication::processEvents();
    // Closing is no part of what is timed.
    std::_Exit(0);
}
