#include "ui/dialogs/factoring_dialog.h"

#include "core/geometry/placement.h"
#include "core/han/description.h"
#include "core/han/han_data.h"
#include "core/model/character_choice.h"
#include "core/model/resolve.h"
#include "core/radicals/factoring.h"
#include "core/radicals/survey.h"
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

/// Characters are put before the designer from this doubt on, and no more than so many.
constexpr double doubtWorthALook = 0.7;
constexpr size_t mostDoubtful = 60;

/// A group is the uses in one doubtful character, or those of one radical.
class FactoringReview : public QDialog {
public:
    FactoringReview(QWidget* parent, const Font& font, const Factoring& plan)
        : QDialog(parent), font_(font), plan_(plan),
          groupList_(new PictureList(
              "groups", 96, [this](size_t row) { return describeGroup(groups_[row]); },
              [this](Scene& scene, size_t row) { paintGroup(scene, groups_[row], 6); })),
          useList_(new PictureList(
              "uses", 64, [this](size_t row) { return describeUse(currentUses()[row]); },
              [this](Scene& scene, size_t row) { paintUse(scene, currentUses()[row]); }))
    {
        setWindowTitle(Text::tr("Review Radicals"));
        groupList_->setAccessibleName(Text::tr("Radicals"));
        useList_->setAccessibleName(Text::tr("Characters"));
        order_->setObjectName("order");
        order_->setAccessibleName(Text::tr("Show"));
        groupUses();
        order_->addItems({Text::tr("Doubtful characters (%L1)").arg(doubtful_.size()),
                          Text::tr("All radicals (%L1)").arg(radicals_.size())});
        order_->setCurrentIndex(doubtful_.empty() ? 1 : 0);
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
    using Group = std::vector<size_t>;

    void groupUses()
    {
        std::map<GlyphId, Group> byCharacter;
        std::map<GlyphId, Group> byRadical;
        for (size_t i = 0; i < plan_.uses.size(); ++i) {
            byCharacter[plan_.uses[i].character].push_back(i);
            byRadical[plan_.uses[i].radical].push_back(i);
        }
        const auto doubtOf = [this](const Group& group) { return plan_.uses[group.front()].doubt; };
        for (auto& entry : byCharacter) {
            if (doubtOf(entry.second) >= doubtWorthALook)
                doubtful_.push_back(std::move(entry.second));
        }
        std::ranges::stable_sort(doubtful_, std::greater(), doubtOf);
        doubtful_.resize(std::min(doubtful_.size(), mostDoubtful));
        for (auto& entry : byRadical)
            radicals_.push_back(std::move(entry.second));
        std::ranges::stable_sort(radicals_, std::greater(),
                                 [](const Group& g) { return g.size(); });
    }

    bool showsDoubtful() const { return order_->currentIndex() == 0; }

    QString partOf(size_t use) const
    {
        return partDrawnBy(plan_.font.identity(plan_.uses[use].radical));
    }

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
        right->addWidget(
            hintLabel(Text::tr("Click a part to keep the character’s own strokes there.")));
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
        for (const Group& group : showsDoubtful() ? doubtful_ : radicals_) {
            if (wanted.isEmpty() || std::ranges::any_of(group, [&](size_t use) {
                    return !partOf(use).isEmpty() && wanted.contains(partOf(use));
                }))
                groups_.push_back(group);
        }
        groupList_->setCount(groups_.size());
        groupList_->setCurrentRow(0);
        showGroup();
    }

    const std::vector<size_t>& currentUses() const
    {
        static const std::vector<size_t> none;
        const auto row = groupList_->currentRow();
        return row && *row < groups_.size() ? groups_[*row] : none;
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

    QString characterOf(size_t use) const
    {
        const GlyphIdentity& glyph = font_.identity(plan_.uses[use].character);
        const QString part = partDrawnBy(glyph);
        return part.isEmpty() ? glyph.name : part;
    }

    PictureList::Cell describeGroup(const Group& group) const
    {
        return {showsDoubtful() ? characterOf(group.front())
                                : QString("%1 ×%2").arg(partOf(group.front())).arg(group.size()),
                {},
                areRejected(group)};
    }

    PictureList::Cell describeUse(size_t use) const
    {
        return {showsDoubtful() ? partOf(use) : characterOf(use), {}, rejected_.contains(use)};
    }

    /// A character with a colour for each part. Or a radical, and over it what is drawn in up to
    /// `most` of its places, brought to its size.
    void paintGroup(Scene& scene, const Group& group, size_t most) const
    {
        const Factoring::Use& first = plan_.uses[group.front()];
        if (showsDoubtful()) {
            scene.view = Viewport::fitting(font_.info().emSquare(), scene.area);
            scene.fill(resolveOutline(font_, first.character), scene.colours.faintInk);
            const std::array colours{scene.colours.accent, scene.colours.warning,
                                     scene.colours.guide};
            for (size_t i = 0; i < group.size(); ++i)
                scene.fill(plan_.uses[group[i]].drawn, colours[i % colours.size()]);
            return;
        }
        const Outline radical = resolveOutline(plan_.font, first.radical);
        fitEmSquare(scene, font_.info().emSquare(), radical);
        scene.fill(radical, withAlpha(scene.colours.ink, 110));
        const size_t count = std::min(group.size(), most);
        for (size_t i = 0; i < count; ++i) {
            if (const size_t use = group[i * group.size() / count]; !rejected_.contains(use)) {
                const Outline& drawn = plan_.uses[use].drawn;
                scene.painter.strokePath(
                    scene.view.path(transformed(drawn, mapBetween(bounds(drawn), bounds(radical)))),
                    QPen(withAlpha(scene.colours.accent, 130), 0));
            }
        }
    }

    void paintUse(Scene& scene, size_t index) const
    {
        const Factoring::Use& use = plan_.uses[index];
        scene.view = Viewport::fitting(font_.info().emSquare(), scene.area);
        scene.fill(resolveOutline(font_, use.character), withAlpha(scene.colours.ink, 70));
        scene.fill(use.drawn, scene.colours.accent);
    }

    const Font& font_;
    const Factoring& plan_;
    std::vector<Group> doubtful_;
    std::vector<Group> radicals_;
    /// Those that are listed.
    std::vector<Group> groups_;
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
        paintGroup(scene, currentUses(), 60);
        const auto& depicts =
            plan_.font.identity(plan_.uses[currentUses().front()].radical).depicts;
        if (depicts && !showsDoubtful()) {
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
