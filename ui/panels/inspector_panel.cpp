#include "ui/panels/inspector_panel.h"

#include "core/editing/encoding_text.h"
#include "core/editing/selection_edits.h"
#include "core/formats/layout/font_layout.h"
#include "core/geometry/placement.h"
#include "core/model/anchors.h"
#include "core/radicals/stretching.h"
#include "ui/base/text.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollArea>

namespace zigen::ui {
namespace {

bool isOneRadical(const Selection& selection)
{
    return selection.references.size() == 1 && selection.points.empty();
}

void requireSomeSize(double value)
{
    if (value == 0)
        throw Error(Text::tr("A size of 0 would leave nothing to see."));
}

} // namespace

InspectorPanel::InspectorPanel(Workspace& workspace)
    : LivePanel(workspace, Text::tr("Open a character to type exact coordinates and metrics.")),
      column_(new QVBoxLayout(new QWidget))
{
    column_->setContentsMargins(2, 0, 2, 0);
    addRadicalSection();
    addSelectionSection();
    addGuideSection();
    addAnchorSection();
    addGlyphSection();
    addGlyphTexts();
    addVerticalFormSection();
    addPictureSection();
    column_->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(column_->parentWidget());
    content().addWidget(scroller);
    connect(&workspace, &Workspace::stateChanged, this, &InspectorPanel::refresh);
    connect(&workspace, &Workspace::leavingGlyph, this, [this] {
        if (QWidget* field = focusWidget())
            field->clearFocus();
    });
}

void InspectorPanel::forget()
{
    // Only undo changes the glyph under a field that is being typed in.
    for (QLineEdit* field : findChildren<QLineEdit*>()) {
        if (field->isModified())
            field->setText({});
    }
}

void InspectorPanel::follow(const GlyphEditor& editor)
{
    for (const Section& section : sections_) {
        const QString title = section.title(editor.glyph(), editor.selection());
        section.grid->parentWidget()->setVisible(!title.isEmpty());
        if (title.isEmpty())
            continue;
        section.heading->setText(title);
        for (const auto& load : section.loaders)
            load(editor.glyph(), editor.selection());
    }
    column_->parentWidget()->setEnabled(editor.options().handles);
    showContent();
}

void InspectorPanel::startSection(std::function<QString(const Glyph&, const Selection&)> title)
{
    auto* heading = new QLabel;
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setTextFormat(Qt::PlainText);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(new QWidget);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->addWidget(heading, 0, 0, 1, 4);
    column_->addWidget(grid->parentWidget());
    sections_.push_back({heading, grid, std::move(title), {}});
}

void InspectorPanel::addField(const char* name, const QString& label, QWidget* field, bool wide)
{
    Section& section = sections_.back();
    if (wide)
        section.cells += section.cells % 2;
    auto* caption = new QLabel(label);
    caption->setBuddy(field);
    field->setObjectName(name);
    const int row = 1 + section.cells / 2;
    const int column = section.cells % 2 * 2;
    section.grid->addWidget(caption, row, column);
    section.grid->addWidget(field, row, column + 1, 1, wide ? 3 : 1);
    section.cells += wide ? 2 : 1;
}

void InspectorPanel::change(const QString& label, const GlyphEditor::Change& edit)
{
    if (GlyphEditor* editor = workspace().active())
        editor->edit(Text::tr("Set %1").arg(label), edit);
    refresh();
}

void InspectorPanel::addNumber(const char* name, const QString& label, const Reader& read,
                               const Writer& write, const QString& unit, double limit)
{
    auto* field = new NumberField(limit, unit);
    addField(name, label, field, false);
    sections_.back().loaders.emplace_back([=](const Glyph& glyph, const Selection& selection) {
        field->display(read(glyph, selection));
    });
    connect(field, &NumberField::entered, this,
            [=, this, title = sections_.back().title](double value) {
                change(label, [&](Glyph& glyph, Selection& selection) {
                    if (!title(glyph, selection).isEmpty())
                        write(glyph, selection, value);
                });
            });
}

void InspectorPanel::addText(
    const char* name, const QString& label,
    const std::function<QString(const Glyph&, const Selection&)>& read,
    const std::function<void(Glyph&, const Selection&, const QString&)>& write)
{
    auto* field = new QLineEdit;
    addField(name, label, field, true);
    sections_.back().loaders.emplace_back([=](const Glyph& glyph, const Selection& selection) {
        // What is being typed is left alone.
        if (!field->isModified() && field->text() != read(glyph, selection))
            field->setText(read(glyph, selection));
    });
    connect(field, &QLineEdit::editingFinished, this, [=, this, title = sections_.back().title] {
        if (!field->isModified())
            return;
        field->setModified(false);
        change(label, [&, text = field->text().trimmed()](Glyph& glyph, Selection& selection) {
            if (!title(glyph, selection).isEmpty() && text != read(glyph, selection))
                write(glyph, selection, text);
        });
    });
}

void InspectorPanel::addRadicalSection()
{
    startSection([this](const Glyph& glyph, const Selection& selection) {
        if (!isOneRadical(selection))
            return QString();
        const GlyphId radical = glyph.references[*selection.references.begin()].radical;
        return Text::tr("Radical %1").arg(workspace().font().identity(radical).label());
    });
    const auto add = [this](const char* name, const QString& label, double& (*part)(Placement&),
                            double factor, const QString& unit, double limit) {
        addNumber(
            name, label,
            [=](const Glyph& glyph, const Selection& selection) {
                Placement placement =
                    Placement::of(glyph.references[*selection.references.begin()].transform);
                return part(placement) * factor;
            },
            [=, this](Glyph& glyph, const Selection& selection, double value) {
                RadicalReference& reference = glyph.references[*selection.references.begin()];
                Placement placement = Placement::of(reference.transform);
                const Vector scale{placement.scaleX, placement.scaleY};
                part(placement) = value / factor;
                requireSomeSize(placement.scaleX * placement.scaleY);
                if (workspace().aids().stretching &&
                    scale != Vector{placement.scaleX, placement.scaleY})
                    stretchReference(workspace().font(), reference, placement.map());
                else
                    reference.transform = placement.map();
            },
            unit, limit);
    };
    add(
        "offsetX", Text::tr("Move x"), [](Placement& p) -> auto& { return p.offset.x; }, 1, {},
        1e6);
    add(
        "offsetY", Text::tr("Move y"), [](Placement& p) -> auto& { return p.offset.y; }, 1, {},
        1e6);
    add(
        "scaleX", Text::tr("Scale x"), [](Placement& p) -> auto& { return p.scaleX; }, 100, "%",
        1e5);
    add(
        "scaleY", Text::tr("Scale y"), [](Placement& p) -> auto& { return p.scaleY; }, 100, "%",
        1e5);
    add(
        "rotation", Text::tr("Rotate"), [](Placement& p) -> auto& { return p.rotation; }, 1, "°",
        360);
    add(
        "skew", Text::tr("Skew"), [](Placement& p) -> auto& { return p.skew; }, 1, "°", 89);
    auto* keeps = new QCheckBox(Text::tr("Keep weight"));
    addField("keepsWeight", {}, keeps, true);
    sections_.back().loaders.emplace_back([keeps](const Glyph& glyph, const Selection& selection) {
        keeps->setChecked(glyph.references[*selection.references.begin()].keepsWeight);
    });
    connect(keeps, &QCheckBox::clicked, this, [this, keeps](bool on) {
        change(keeps->text(), [on](Glyph& glyph, Selection& selection) {
            for (const int i : selection.references)
                glyph.references[i].keepsWeight = on;
        });
    });
}

void InspectorPanel::addSelectionSection()
{
    startSection([](const Glyph&, const Selection& selection) {
        if (selection.points.empty() && selection.references.empty())
            return QString();
        return selection.points.size() == 1 && selection.references.empty()
                   ? Text::tr("Point")
                   : Text::tr("Lower left corner");
    });
    const auto box = [this](const Glyph& glyph, const Selection& selection) {
        return selectionBounds(workspace().font(), glyph, selection);
    };
    for (const Axis axis : {Axis::X, Axis::Y})
        addNumber(
            axis == Axis::X ? "x" : "y", axis == Axis::X ? Text::tr("x") : Text::tr("y"),
            [=](const Glyph& g, const Selection& s) { return box(g, s).min[axis]; },
            [=](Glyph& g, const Selection& s, double value) {
                moveSelection(g, s, pointAt(axis, value - box(g, s).min[axis], 0) - Point{});
            });
    startSection([](const Glyph&, const Selection& selection) {
        return selection.points.size() > 1 || !selection.references.empty() ? Text::tr("Size")
                                                                            : QString();
    });
    for (const Axis axis : {Axis::X, Axis::Y})
        addNumber(
            axis == Axis::X ? "width" : "height",
            axis == Axis::X ? Text::tr("Width") : Text::tr("Height"),
            [=](const Glyph& g, const Selection& s) { return box(g, s).size()[axis]; },
            [=, this](Glyph& g, const Selection& s, double value) {
                const Box was = box(g, s);
                if (was.size()[axis] == 0)
                    return;
                if (!s.references.empty())
                    requireSomeSize(value);
                const Point factor = pointAt(axis, value / was.size()[axis], 1);
                const Affine map = Affine::scaling(factor.x, factor.y).about(was.min);
                if (workspace().aids().stretching)
                    stretchSelection(workspace().font(), g, s, map);
                else
                    transformSelection(g, s, map);
            });
}

void InspectorPanel::addGuideSection()
{
    startSection([](const Glyph&, const Selection& selection) {
        return selection.guides.size() == 1 ? Text::tr("Guide") : QString();
    });
    const auto add = [this](const char* name, const QString& label, double& (*part)(Guide&),
                            const QString& unit) {
        addNumber(
            name, label,
            [=](const Glyph& g, const Selection& s) {
                Guide guide = g.guides[*s.guides.begin()];
                return part(guide);
            },
            [=](Glyph& g, const Selection& s, double v) { part(g.guides[*s.guides.begin()]) = v; },
            unit);
    };
    add("guideX", Text::tr("x"), [](Guide& g) -> auto& { return g.through.x; }, {});
    add("guideY", Text::tr("y"), [](Guide& g) -> auto& { return g.through.y; }, {});
    add(
        "guideAngle", Text::tr("Angle"), [](Guide& g) -> auto& { return g.degrees; }, "°");
}

void InspectorPanel::addAnchorSection()
{
    startSection([](const Glyph&, const Selection& selection) {
        return selection.anchors.size() == 1 ? Text::tr("Anchor") : QString();
    });
    for (const Axis axis : {Axis::X, Axis::Y})
        addNumber(
            axis == Axis::X ? "anchorX" : "anchorY",
            axis == Axis::X ? Text::tr("x") : Text::tr("y"),
            [=](const Glyph& g, const Selection& s) {
                return g.anchors[*s.anchors.begin()].at[axis];
            },
            [=](Glyph& g, const Selection& s, double v) {
                g.anchors[*s.anchors.begin()].at[axis] = v;
            });
    addText(
        "anchorName", Text::tr("Name"),
        [](const Glyph& g, const Selection& s) { return g.anchors[*s.anchors.begin()].name; },
        [](Glyph& g, const Selection& s, const QString& name) {
            requireFreeAnchorName(g, name);
            g.anchors[*s.anchors.begin()].name = name;
        });
}

void InspectorPanel::addGlyphSection()
{
    startSection([](const Glyph& glyph, const Selection&) { return glyph.label(); });
    const auto add = [this](const char* name, const QString& label, double Shape::*field) {
        addNumber(
            name, label, [=](const Glyph& glyph, const Selection&) { return glyph.*field; },
            [=](Glyph& glyph, const Selection&, double value) { glyph.*field = value; });
    };
    add("advanceWidth", Text::tr("Advance"), &Shape::advanceWidth);
    add("advanceHeight", Text::tr("V. advance"), &Shape::advanceHeight);
    addNumber(
        "leftBearing", Text::tr("Left side"),
        [this](const Glyph& glyph, const Selection&) {
            const Box box = selectionBounds(workspace().font(), glyph, Selection::all(glyph));
            return box.isEmpty() ? 0 : box.min.x;
        },
        [this](Glyph& glyph, const Selection&, double value) {
            const Selection all = Selection::all(glyph);
            if (all.isEmpty())
                return;
            const Vector by{value - selectionBounds(workspace().font(), glyph, all).min.x, 0};
            moveSelection(glyph, all, by);
            for (Anchor& anchor : glyph.anchors)
                anchor.at = anchor.at + by;
        });
    add("verticalOrigin", Text::tr("V. origin"), &Shape::verticalOrigin);
}

void InspectorPanel::addGlyphTexts()
{
    const auto add = [this](const char* name, const QString& label, QString (*read)(const Glyph&),
                            void (*write)(Glyph&, const QString&)) {
        addText(
            name, label, [=](const Glyph& glyph, const Selection&) { return read(glyph); },
            [=](Glyph& glyph, const Selection&, const QString& text) { write(glyph, text); });
    };
    add(
        "glyphName", Text::tr("Name"), [](const Glyph& g) { return g.name; },
        [](Glyph& g, const QString& text) { g.name = text; });
    add(
        "encoding", Text::tr("Unicode"), [](const Glyph& g) { return encodingText(g); },
        [](Glyph& g, const QString& text) { setEncoding(g, text); });

    auto* status = new QComboBox;
    for (const GlyphStatus each : allStatuses)
        status->addItem(statusIcon(each), statusName(each));
    addField("status", Text::tr("Status"), status, true);
    sections_.back().loaders.emplace_back([status](const Glyph& glyph, const Selection&) {
        status->setCurrentIndex(static_cast<int>(glyph.status));
    });
    connect(status, &QComboBox::activated, this, [this](int index) {
        change(Text::tr("Status"), [index](Glyph& glyph, Selection&) {
            glyph.status = static_cast<GlyphStatus>(index);
        });
    });
    auto* inclusion = new QComboBox;
    inclusion->addItems(
        {Text::tr("Once it is drawn"), Text::tr("Even if blank"), Text::tr("Never")});
    addField("inclusion", Text::tr("Export"), inclusion, true);
    sections_.back().loaders.emplace_back([inclusion](const Glyph& glyph, const Selection&) {
        inclusion->setCurrentIndex(static_cast<int>(glyph.inclusion));
    });
    connect(inclusion, &QComboBox::activated, this, [this](int index) {
        change(Text::tr("Export"), [index](Glyph& glyph, Selection&) {
            glyph.inclusion = static_cast<Inclusion>(index);
        });
    });
    add(
        "note", Text::tr("Note"), [](const Glyph& g) { return g.note; },
        [](Glyph& g, const QString& text) { g.note = text; });
}

void InspectorPanel::addVerticalFormSection()
{
    startSection([](const Glyph& glyph, const Selection&) {
        return isVerticalFormName(glyph.name) ? Text::tr("Vertical form") : QString();
    });
    auto* used = new QCheckBox;
    addField("verticalForm", Text::tr("Used by its name"), used, true);
    sections_.back().loaders.emplace_back([this, used](const Glyph& glyph, const Selection&) {
        used->setChecked(!workspace().font().info().idleVerticalForms.contains(glyph.name));
    });
    connect(used, &QCheckBox::clicked, this, [this](bool isUsed) {
        if (const GlyphEditor* editor = workspace().active()) {
            Font font = workspace().document().committedFont();
            useVerticalForm(font, editor->glyph().name, isUsed);
            workspace().document().commit(Text::tr("Set %1").arg(Text::tr("Vertical form")), font);
        }
        refresh();
    });
}

void InspectorPanel::addPictureSection()
{
    startSection([](const Glyph& glyph, const Selection&) {
        return glyph.backdrop ? Text::tr("Picture") : QString();
    });
    const auto place = [](const Glyph& glyph) { return glyph.backdrop.value_or(Backdrop{}).place; };
    const auto move = [](Glyph& glyph, const Affine& map) {
        if (auto& picture = glyph.backdrop)
            picture->place = Box::spanning(map(picture->place.min), map(picture->place.max));
    };
    for (const Axis axis : {Axis::X, Axis::Y})
        addNumber(
            axis == Axis::X ? "pictureX" : "pictureY",
            axis == Axis::X ? Text::tr("x") : Text::tr("y"),
            [=](const Glyph& glyph, const Selection&) { return place(glyph).min[axis]; },
            [=](Glyph& glyph, const Selection&, double value) {
                move(glyph, Affine::translation(pointAt(axis, value - place(glyph).min[axis], 0) -
                                                Point{}));
            });
    addNumber(
        "pictureWidth", Text::tr("Width"),
        [=](const Glyph& glyph, const Selection&) { return place(glyph).size().x; },
        [=](Glyph& glyph, const Selection&, double value) {
            requireSomeSize(value);
            const double factor = value / place(glyph).size().x;
            move(glyph, Affine::scaling(factor, factor).about(place(glyph).min));
        });
}

} // namespace zigen::ui
