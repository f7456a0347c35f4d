#include "ui/panels/spacing_panel.h"

#include "core/formats/layout/font_layout.h"
#include "core/typesetting/vertical_forms.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"

#include <QFormLayout>
#include <QScrollArea>

namespace zigen::ui {
namespace {

constexpr int longestSpacedText = 200;
constexpr double largestSpacing = 32767;

} // namespace

SpacingPanel::SpacingPanel(Workspace& workspace)
    : workspace_(workspace), vertical_(new QCheckBox(Text::tr("Vertical"))),
      exception_(new QCheckBox(Text::tr("These two only"))),
      formsJob_(
          [this](Forms forms) {
              forms_ = std::move(forms);
              refresh();
          },
          [this](const QString&) {
              forms_ = verticalForms(workspace_.font());
              refresh();
          })
{
    text_->setObjectName("spacingText");
    text_->setMaxLength(longestSpacedText);
    text_->setPlaceholderText(Text::tr("Type text, or /name for a glyph"));
    text_->setAccessibleName(text_->placeholderText());
    text_->setText(ProjectSettings(workspace.document().path()).value("spacingText").toString());
    setFocusProxy(text_);
    vertical_->setObjectName("spacingVertical");
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(line_);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 4, 4, 0);
    grid->setSpacing(4);
    grid->addWidget(text_, 0, 0);
    grid->addWidget(vertical_, 0, 1);
    grid->addWidget(scroller, 1, 0, 1, 2);
    grid->addWidget(makeFields(), 0, 2, 2, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);

    connect(text_, &QLineEdit::textChanged, this, [this](const QString& text) {
        ProjectSettings(workspace_.document().path()).setValue("spacingText", text);
        refresh();
    });
    connect(vertical_, &QCheckBox::toggled, this, [this](bool isVertical) {
        findForms();
        refresh();
        emit directionChanged(isVertical);
    });
    connect(&workspace.document(), &Document::changed, this, &SpacingPanel::refresh);
    connect(&workspace.document(), &Document::committed, this, &SpacingPanel::findForms);
    connect(line_, &SpacingLine::chosenChanged, this, &SpacingPanel::showFields);
    connect(line_, &SpacingLine::dragged, this, &SpacingPanel::change);
    connect(line_, &SpacingLine::opened, this, [this](GlyphId id) { workspace_.open(id); });
}

QWidget* SpacingPanel::makeFields()
{
    auto* form = new QFormLayout(new QWidget);
    form->setContentsMargins(4, 0, 0, 0);
    form->setVerticalSpacing(2);
    const auto addNumber = [&](Handle handle, const char* name, const QString& label) {
        auto* field = numbers_[handle] = new NumberField(largestSpacing, {});
        field->setObjectName(name);
        form->addRow(label, field);
        connect(field, &NumberField::entered, this, [=, this](double value) {
            change(handle, value - field->property("shown").toDouble(), true);
        });
    };
    const auto addGroup = [&](PairSide side, const char* name, const QString& label,
                              const QString& tip) {
        auto* box = groups_[side] = new QComboBox;
        box->setObjectName(name);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
        box->setToolTip(tip);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, [=, this] { setGroup(side); });
        connect(box->lineEdit(), &QLineEdit::editingFinished, this, [=, this] { setGroup(side); });
    };
    addNumber(Handle::Before, "bearingBefore", Text::tr("Side before"));
    addNumber(Handle::After, "bearingAfter", Text::tr("Side after"));
    addNumber(Handle::Kerning, "kerning", Text::tr("Kerning"));
    addGroup(PairSide::First, "firstGroup", Text::tr("First’s group"),
             Text::tr("Glyphs that end as the first of the pair does, and share its kerning"));
    addGroup(PairSide::Second, "secondGroup", Text::tr("Second’s group"),
             Text::tr("Glyphs that start as the chosen one does, and share its kerning"));
    exception_->setObjectName("kerningException");
    exception_->setToolTip(Text::tr("Kerns this pair apart from its groups."));
    form->addRow(exception_);
    connect(exception_, &QCheckBox::clicked, this, &SpacingPanel::setException);
    return form->parentWidget();
}

TextDirection SpacingPanel::direction() const
{
    return vertical_->isChecked() ? TextDirection::Vertical : TextDirection::Horizontal;
}

std::optional<GlyphId> SpacingPanel::glyphAt(PairSide side) const
{
    const SpacedGlyph* chosen = line_->chosen();
    if (!chosen)
        return std::nullopt;
    return side == PairSide::First ? chosen->previous : chosen->id;
}

void SpacingPanel::findForms()
{
    if (isVisible() && vertical_->isChecked())
        formsJob_.request([font = workspace_.font()] {
            Progress unwatched;
            return allVerticalForms(font, unwatched);
        });
}

void SpacingPanel::refresh()
{
    const Font& font = workspace_.font();
    std::erase_if(forms_, [&](const auto& entry) { return !font.contains(entry.second); });
    try {
        line_->setLine(font,
                       spacedLine(font, glyphsOfLine(font, isVisible() ? text_->text() : QString()),
                                  direction(), forms_),
                       direction());
        showFields();
    } catch (const Error& error) {
        line_->setLine(font, {}, direction());
        emit workspace_.announced(error.message());
    }
}

void SpacingPanel::showFields()
{
    const Font& font = workspace_.font();
    const auto first = glyphAt(PairSide::First);
    const auto second = glyphAt(PairSide::Second);
    exception_->parentWidget()->setEnabled(second.has_value());
    if (!second)
        return;
    // A blank glyph's advance is all after it.
    const Bearings white =
        bearingsOf(font, *second, direction()).value_or(Bearings{0, line_->chosen()->advance});
    for (const auto& [handle, field] : numbers_) {
        const double value = handle == Handle::Kerning  ? line_->chosen()->kerning
                             : handle == Handle::Before ? white.before
                                                        : white.after;
        field->display(value);
        field->setProperty("shown", field->value());
    }
    numbers_[Handle::Kerning]->setEnabled(first.has_value());
    const KerningIndex index(font.info().rules, direction());
    bool hasGroup = false;
    for (const auto& [side, box] : groups_) {
        const QString prefix = kerningGroupPrefix(direction(), side);
        const auto id = glyphAt(side);
        const QString own = id ? index.groupOf(*id, side).mid(prefix.size()) : QString();
        const QSignalBlocker quiet(box);
        box->clear();
        box->addItem({});
        for (const QString& name : font.info().rules.groups.keys()) {
            if (name.startsWith(prefix))
                box->addItem(name.mid(prefix.size()));
        }
        box->setCurrentIndex(box->findText(own));
        box->setEnabled(id.has_value());
        hasGroup = hasGroup || !own.isEmpty();
    }
    exception_->setEnabled(first && hasGroup);
    exception_->setChecked(
        first && hasGroup &&
        font.info().rules.kerning.in(direction()).contains({{*first}, {*second}}));
}

void SpacingPanel::change(Handle handle, double by, bool isFinal)
{
    const auto first = glyphAt(PairSide::First);
    const auto second = glyphAt(PairSide::Second);
    if (!second || (handle == Handle::Kerning && !first))
        return;
    const auto edit = [&](Font& font) {
        if (handle != Handle::Kerning)
            return widenBearings(font, *second, direction(),
                                 handle == Handle::Before ? Bearings{by, 0} : Bearings{0, by});
        const KerningIndex index(font.info().rules, direction());
        if (first && by != 0)
            setKerning(font, direction(), index.pairToEdit(*first, *second),
                       std::clamp(index.amountOf({{*first}, {*second}}) + by, -largestSpacing,
                                  largestSpacing));
    };
    Document& document = workspace_.document();
    if (isFinal) {
        document.apply(
            handle == Handle::Kerning ? Text::tr("Kern") : Text::tr("Change Side Bearing"), edit);
        return refresh();
    }
    try {
        Font font = document.committedFont();
        edit(font);
        document.preview(font);
    } catch (const Error&) {
        // The release says why.
    }
}

void SpacingPanel::setException(bool isException)
{
    const auto first = glyphAt(PairSide::First);
    const auto second = glyphAt(PairSide::Second);
    if (first && second)
        workspace_.document().apply(
            Text::tr("Kern"), [&, pair = KernPair{{*first}, {*second}}](Font& font) {
                setKerning(font, direction(), pair,
                           isException ? std::optional(line_->chosen()->kerning) : std::nullopt);
            });
    refresh();
}

void SpacingPanel::setGroup(PairSide side)
{
    const QString group = groups_[side]->currentText().trimmed();
    if (const auto id = glyphAt(side))
        workspace_.document().apply(Text::tr("Set Kerning Group"), [&](Font& font) {
            setKerningGroup(font, direction(), side, *id, group);
        });
    refresh();
}

void SpacingPanel::showEvent(QShowEvent* /*event*/)
{
    findForms();
    refresh();
}

} // namespace zigen::ui
