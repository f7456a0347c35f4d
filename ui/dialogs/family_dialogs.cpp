#include "ui/dialogs/family_dialogs.h"

#include "core/analysis/analysis_choices.h"
#include "core/exchange/font_source.h"
#include "core/family/family_edits.h"
#include "core/mastering/matching.h"
#include "core/mastering/weight_drafting.h"
#include "core/model/character_choice.h"
#include "ui/base/picture_decoder.h"
#include "ui/base/text.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/remarks_dialog.h"

#include <QComboBox>
#include <QFileInfo>
#include <QSpinBox>

namespace zigen::ui {
namespace {

/// The fields that name a font of another weight, and what is done with it.
class MatchingForm {
public:
    MatchingForm(FormDialog& dialog, Workspace& workspace)
        : dialog_(dialog), workspace_(workspace),
          source_(dialog.addSource(Text::tr("Shapes &from:"), {}, sourceFilter())),
          face_(dialog.add("face", Text::tr("F&ace:"), new QComboBox)),
          choice_(dialog.add("characters", Text::tr("&Characters:"),
                             new CharacterChoiceField(workspace)))
    {
        face_->setEnabled(false);
        QObject::connect(source_, &QLineEdit::textChanged, face_, [this] { listFaces(); });
    }

    bool hasSource() const { return !source_->text().trimmed().isEmpty(); }

    /// `choose` gives the master, and may add it.
    bool apply(const std::function<MasterId(Family&)>& choose)
    {
        ImportOptions options{std::max(0, face_->currentIndex()), {}};
        if (const auto characters = choice_->characters())
            options.characters.emplace(characters->begin(), characters->end());
        const QString path = source_->text().trimmed();
        Family family = workspace_.document().family();
        const MasterId master = choose(family);
        if (hasSource() && !runLongWork(&dialog_, dialog_.windowTitle(), [&](Progress& progress) {
                const auto [source, notices] = readSource(
                    path, options, {DrawingScale::Page, decodePicture}, &family.base(), progress);
                notices_ = notices;
                report_ = matchMaster(family, master, source, progress);
            }))
            return false;
        workspace_.document().commitFamily(dialog_.windowTitle(), family, master);
        return true;
    }

    void report(QWidget* parent)
    {
        if (!report_)
            return;
        const GlyphRemarks unmatched = report_->unmatched;
        const Notices summary = report_->summary(workspace_.font());
        if (!report_->strangers.isEmpty())
            notices_ << summary.back();
        showNotices(parent, summary.front(), notices_);
        reportOutcome(parent, workspace_, summary.front(), unmatched);
    }

private:
    void listFaces()
    {
        face_->clear();
        try {
            if (const QString path = source_->text().trimmed(); QFileInfo(path).isFile())
                face_->addItems(facesOfSource(path));
        } catch (const Error&) {
            // Reading it will name the cause.
        }
        face_->setEnabled(face_->count() > 1);
    }

    FormDialog& dialog_;
    Workspace& workspace_;
    QLineEdit* source_;
    QComboBox* face_;
    CharacterChoiceField* choice_;
    std::optional<MatchReport> report_;
    Notices notices_;
};

/// Offers every master but the default, with the one that is shown chosen.
std::function<MasterId()> addMasterChoice(FormDialog& dialog, const Document& document)
{
    auto* box = dialog.add("master", Text::tr("&Master:"), new QComboBox);
    for (const Master& master : std::span(document.family().space().masters).subspan(1))
        box->addItem(master.name, static_cast<int>(master.id));
    box->setCurrentIndex(std::max(0, box->findData(static_cast<int>(document.master()))));
    return [box] { return MasterId{box->currentData().toInt()}; };
}

} // namespace

bool askAddMaster(QWidget* parent, Workspace& workspace)
{
    const Document& document = workspace.document();
    FormDialog dialog(parent, Text::tr("Add Master"), Text::tr("Add"));
    const bool isFirst = document.family().isSingle();
    auto* name = dialog.add("name", Text::tr("&Name:"), new QLineEdit(isFirst ? "Bold" : ""));
    auto* place = dialog.add("place", Text::tr("&Place:"),
                             new QLineEdit(isFirst ? "wght=700" : placeText(document.place())));
    dialog.addHint(Text::tr(
        "A value for each axis. The weight, wght, is 400 in a regular and 700 in a bold."));
    MatchingForm form(dialog, workspace);
    dialog.addHint(
        Text::tr("The shapes of another font are made compatible, and both keep their look. "
                 "Without one, draw a few characters, and let Draft Weight make the rest."));
    const bool done = dialog.run([&] {
        return form.apply([&](Family& family) {
            return addMaster(family, name->text(), parsePlace(place->text()));
        });
    });
    form.report(parent);
    return done;
}

bool askMatchMaster(QWidget* parent, Workspace& workspace)
{
    FormDialog dialog(parent, Text::tr("Take Shapes from a Font"), Text::tr("Match"));
    const auto master = addMasterChoice(dialog, workspace.document());
    MatchingForm form(dialog, workspace);
    dialog.addHint(Text::tr("They replace the master’s own shapes of those characters."));
    const bool done = dialog.run([&] {
        if (!form.hasSource())
            throw Error(Text::tr("Choose the font to take the shapes from."));
        return form.apply([&](Family&) { return master(); });
    });
    form.report(parent);
    return done;
}

bool askDraftWeight(QWidget* parent, Workspace& workspace)
{
    Document& document = workspace.document();
    FormDialog dialog(parent, Text::tr("Draft Weight"), Text::tr("Draft Weight"));
    const auto master = addMasterChoice(dialog, document);
    auto* choice =
        dialog.add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace));
    const auto addWidth = [&](const char* name, const QString& label) {
        auto* box = dialog.add(name, label, new QSpinBox);
        box->setRange(0, static_cast<int>(thickestDraftedStroke * document.font().info().em()));
        box->setSpecialValueText(Text::tr("As in the samples"));
        return box;
    };
    const auto widthIn = [](const QSpinBox* box) {
        return box->value() > 0 ? std::optional<double>(box->value()) : std::nullopt;
    };
    QSpinBox* horizontal = addWidth("horizontal", Text::tr("&Horizontal strokes:"));
    QSpinBox* vertical = addWidth("vertical", Text::tr("&Vertical strokes:"));
    StrokeWidths usual;
    if (!runLongWork(parent, dialog.windowTitle(), [&, base = document.family().base()](Progress&) {
            usual = styleOf(base).referenceWidths;
        }))
        return false;
    const auto suggest = [&] {
        const StrokeWidths widths = suggestedWidths(document.family(), master(), usual);
        horizontal->setValue(static_cast<int>(widths.horizontal.value_or(0)));
        vertical->setValue(static_cast<int>(widths.vertical.value_or(0)));
    };
    suggest();
    QObject::connect(dialog.findChild<QComboBox*>("master"), &QComboBox::currentIndexChanged,
                     &dialog, suggest);
    if (usual.horizontal && usual.vertical)
        dialog.addHint(Text::tr("In “%1” they are %2 and %3 units wide.")
                           .arg(document.family().space().masters[0].name)
                           .arg(std::lround(*usual.horizontal))
                           .arg(std::lround(*usual.vertical)));
    dialog.addHint(
        Text::tr("The master’s own ideographs are the samples. What it lacks is drafted from "
                 "“%1”, and so are the drafts that you have not changed.")
            .arg(document.family().space().masters[0].name));
    WeightReport report;
    Notices absent;
    const bool done = dialog.run([&] {
        Family family = document.family();
        const auto characters = choice->characters();
        absent.clear();
        const std::vector<GlyphId> glyphs =
            characters ? glyphsOfCharacters(family.base(),
                                            presentCharacters(family.base(), *characters, absent))
                       : family.base().glyphIds();
        if (!runLongWork(
                &dialog, dialog.windowTitle(),
                [&, to = master(), widths = StrokeWidths{widthIn(horizontal), widthIn(vertical)}](
                    Progress& progress) {
                    report = draftWeight(family, to, glyphs, widths, progress);
                }))
            return false;
        document.commitFamily(dialog.windowTitle(), family, master());
        return true;
    });
    if (done) {
        showNotices(parent, dialog.windowTitle(), absent);
        const GlyphRemarks remarks = std::exchange(report.remarks, {});
        reportOutcome(parent, workspace, report.summary(workspace.font()).join(' '), remarks);
    }
    return done;
}

} // namespace zigen::ui
