#include "ui/dialogs/factoring_dialog.h"

#include "core/han/description.h"
#include "core/han/han_data.h"
#include "core/model/character_choice.h"
#include "core/radicals/factoring.h"
#include "ui/base/text.h"
#include "ui/widgets/character_choice_field.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/long_work.h"
#include "ui/widgets/picture.h"
#include "ui/widgets/picture_list.h"
#include "ui/widgets/remarks_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QPushButton>
#include <QSplitter>

namespace zigen::ui {
namespace {

/// A group is a prototype that will be a radical, with all its uses.
class FactoringReview : public QDialog {
public:
    FactoringReview(QWidget* parent, const Font& font, const Factoring& plan)
        : QDialog(parent), font_(font), plan_(plan),
          groupList_(new PictureList(
              "groups", 72, [this](size_t row) { return describeGroup(groups_[row]); },
              [this](Scene& scene, size_t row) { paintOverlay(scene, groups_[row], 6); })),
          useList_(new PictureList(
              "uses", 64, [this](size_t row) { return describeUse(currentUses()[row]); },
              [this](Scene& scene, size_t row) { paintUse(scene, currentUses()[row]); }))
    {
        setWindowTitle(Text::tr("Review Radicals"));
        groupList_->setAccessibleName(Text::tr("Radicals"));
        useList_->setAccessibleName(Text::tr("Characters"));
        order_->setObjectName("order");
        order_->setAccessibleName(Text::tr("Order"));
        order_->addItems({Text::tr("Most used first"), Text::tr("Least sure first")});
        search_->setObjectName("part");
        search_->setPlaceholderText(Text::tr("Part, as 氵"));
        search_->setClearButtonEnabled(true);
        toggle_->setObjectName("toggleGroup");
        toggle_->setAutoDefault(false);
        layOut();

        connect(order_, &QComboBox::currentIndexChanged, this, &FactoringReview::listGroups);
        connect(search_, &QLineEdit::textChanged, this, &FactoringReview::listGroups);
        connect(groupList_, &PictureList::currentRowChanged, this, &FactoringReview::showGroup);
        connect(toggle_, &QPushButton::clicked, this, [this] { toggle(currentUses()); });
        connect(useList_, &PictureList::picked, this,
                [this](size_t row) { toggle({currentUses()[row]}); });
        listGroups();
        groupList_->setFocus();
    }

    const std::set<size_t>& rejectedUses() const { return rejected_; }

private:
    void layOut()
    {
        auto* left = new QGridLayout(new QWidget);
        left->setContentsMargins({});
        left->addWidget(order_, 0, 0);
        left->addWidget(search_, 0, 1);
        left->addWidget(groupList_, 1, 0, 1, 2);
        auto* right = new QVBoxLayout(new QWidget);
        right->setContentsMargins({});
        right->addWidget(overlay_, 3);
        right->addWidget(hintLabel(Text::tr("Click a character to keep its own contours there.")));
        right->addWidget(useList_, 2);
        right->addWidget(toggle_);
        auto* splitter = new QSplitter;
        splitter->addWidget(left->parentWidget());
        splitter->addWidget(right->parentWidget());
        splitter->setSizes({600, 400});
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(Text::tr("Apply"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QGridLayout(this);
        layout->addWidget(splitter, 0, 0, 1, 2);
        layout->addWidget(summary_, 1, 0);
        layout->addWidget(buttons, 1, 1);
        layout->setRowStretch(0, 1);
        resize(1040, 680);
    }

    void listGroups()
    {
        groups_.clear();
        const QString wanted = search_->text().trimmed();
        for (size_t i = 0; i < plan_.firstCharacter; ++i) {
            const Factoring::Prototype& prototype = plan_.prototypes[i];
            if (plan_.becomesRadical(i, prototype.uses.size()) &&
                (wanted.isEmpty() ||
                 (prototype.depicts && wanted.contains(prototype.depicts->part))))
                groups_.push_back(i);
        }
        const bool byDoubt = order_->currentIndex() == 1;
        std::ranges::stable_sort(groups_, std::greater(), [&](size_t group) {
            const Factoring::Prototype& prototype = plan_.prototypes[group];
            return std::pair(prototype.depicts.has_value(),
                             byDoubt ? plan_.uses[prototype.uses.front()].sighting->doubt
                                     : static_cast<double>(prototype.uses.size()));
        });
        groupList_->setCount(groups_.size());
        groupList_->setCurrentRow(0);
        showGroup();
    }

    const std::vector<size_t>& currentUses() const
    {
        static const std::vector<size_t> none;
        const auto row = groupList_->currentRow();
        return row && *row < groups_.size() ? plan_.prototypes[groups_[*row]].uses : none;
    }

    bool areRejected(const std::vector<size_t>& uses) const
    {
        return std::ranges::all_of(uses, [this](size_t use) { return rejected_.contains(use); });
    }

    void toggle(const std::vector<size_t>& uses)
    {
        if (areRejected(uses))
            std::erase_if(rejected_, [&](size_t use) { return std::ranges::count(uses, use) > 0; });
        else
            rejected_.insert(uses.begin(), uses.end());
        showGroup();
    }

    void showGroup()
    {
        useList_->setCount(currentUses().size());
        toggle_->setEnabled(!currentUses().empty());
        toggle_->setText(areRejected(currentUses()) ? Text::tr("&Restore Group")
                                                    : Text::tr("&Reject Group"));
        summary_->setText(
            Text::tr("Groups: %L1. Rejected uses: %L2.").arg(groups_.size()).arg(rejected_.size()));
        groupList_->viewport()->update();
        overlay_->update();
    }

    PictureList::Cell describeGroup(size_t group) const
    {
        const Factoring::Prototype& prototype = plan_.prototypes[group];
        return {QString("%1 ×%2")
                    .arg(prototype.depicts ? prototype.depicts->part : "")
                    .arg(prototype.uses.size()),
                {},
                areRejected(prototype.uses)};
    }

    PictureList::Cell describeUse(size_t use) const
    {
        const GlyphIdentity& glyph = font_.identity(plan_.uses[use].sighting->glyph->id);
        const QString part = partDrawnBy(glyph);
        return {part.isEmpty() ? glyph.name : part, {}, rejected_.contains(use)};
    }

    /// The radical, and over it what is drawn in up to `most` of its places, brought to its size.
    void paintOverlay(Scene& scene, size_t group, size_t most) const
    {
        const Outline radical = plan_.resolved(group);
        fitEmSquare(scene, font_.info().emSquare(), radical);
        scene.fill(radical, withAlpha(scene.colours.ink, 110));
        const std::vector<size_t>& uses = plan_.prototypes[group].uses;
        const size_t count = std::min(uses.size(), most);
        for (size_t i = 0; i < count; ++i) {
            const size_t index = uses[i * uses.size() / count];
            const Factoring::Use& use = plan_.uses[index];
            if (!rejected_.contains(index)) {
                const Affine back = use.transform.inverted().value_or(Affine());
                scene.painter.strokePath(scene.view.path(transformed(use.drawn().outline, back)),
                                         QPen(withAlpha(scene.colours.accent, 130), 0));
            }
        }
    }

    void paintUse(Scene& scene, size_t index) const
    {
        const Factoring::Use& use = plan_.uses[index];
        scene.view = Viewport::fitting(font_.info().emSquare(), scene.area);
        scene.fill(use.sighting->glyph->dissection.outline(), withAlpha(scene.colours.ink, 70));
        scene.fill(use.drawn().outline, scene.colours.accent);
    }

    const Font& font_;
    const Factoring& plan_;
    std::vector<size_t> groups_;
    std::set<size_t> rejected_;
    PictureList* groupList_;
    PictureList* useList_;
    QComboBox* order_ = new QComboBox;
    QLineEdit* search_ = new QLineEdit;
    QPushButton* toggle_ = new QPushButton;
    QLabel* summary_ = new QLabel;
    Picture* overlay_ = new Picture([this](Scene& scene) {
        if (currentUses().empty())
            return;
        const size_t group = plan_.uses[currentUses().front()].prototype;
        paintOverlay(scene, group, 60);
        if (const auto& depicts = plan_.prototypes[group].depicts) {
            scene.drawLabel({scene.area.width() / 2.0, 12},
                            QStringList{depicts->part, positionTitle(depicts->position),
                                        roleTitle(depicts->role)}
                                .join(" · "),
                            scene.colours.ink);
        }
    });
};

} // namespace

void askFindRadicals(QWidget* parent, Workspace& workspace)
{
    const QString title = Text::tr("Find Radicals");
    const Font before = workspace.document().committedFont();
    FormDialog dialog(parent, title, Text::tr("Find"));
    auto* choice =
        dialog.add("characters", Text::tr("&Characters:"), new CharacterChoiceField(workspace));
    auto* tolerance = dialog.add("tolerance", Text::tr("&Tolerance:"), new QDoubleSpinBox);
    tolerance->setRange(0, 100 * largestFactoringTolerance.count());
    tolerance->setSingleStep(0.25);
    tolerance->setValue(100 * usualFactoringTolerance.count());
    tolerance->setSuffix(Text::tr("% of the em"));
    auto* anew =
        dialog.add("anew", {}, new QCheckBox(Text::tr("Take &apart composed characters too")));
    dialog.addHint(hasHanData() ? Text::tr("No edge moves farther than the tolerance. At 0, only "
                                           "exact copies are shared. You review the result first.")
                                : missingHanDataMessage());
    Factoring plan;
    if (!dialog.run([&] {
            const auto characters = choice->characters();
            const auto glyphs =
                characters ? glyphsOfCharacters(before, *characters) : before.glyphIds();
            const FactoringOptions options{Ems(tolerance->value() / 100), anew->isChecked()};
            if (!runLongWork(&dialog, title, [&](Progress& progress) {
                    plan = findRadicals(before, glyphs, options, progress);
                }))
                return false;
            if (plan.uses.empty()) {
                throw Error(plan.passedOver > 0
                                ? Text::tr("These characters are composed already.")
                                : Text::tr("These characters have no parts to share."));
            }
            return true;
        }))
        return;
    GlyphRemarks left;
    FactoringReview review(parent, before, plan);
    if (review.exec() != QDialog::Accepted ||
        !applyLongWork(workspace.document(), parent, title, [&](Font& font, Progress& progress) {
            left = applyFactoring(font, plan, review.rejectedUses(), progress);
        }))
        return;
    const FontChange change = workspace.font().changeSince(before);
    reportOutcome(parent, workspace,
                  Text::tr("Glyphs changed: %L1. Radicals added: %L2.")
                      .arg(change.changed.size())
                      .arg(change.added.size()),
                  left);
}

} // namespace zigen::ui
