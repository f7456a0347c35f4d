#pragma once

#include "core/formats/layout/layout_survey.h"
#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/panels/proof_sheet.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace zigen::ui {

/// Typed text in the font as it will ship, as a waterfall of sizes.
class ProofPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProofPanel(Workspace& workspace);

    bool isSettled() const { return job_.isIdle(); }

signals:
    void directionChanged(bool vertical);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// What was found for one text, and holds until the font maps it otherwise.
    struct Reach {
        Font font;
        QString text;
        ProofOptions options;
        TextReach found;
        LayoutTags tags;
    };

    struct Proof {
        std::vector<ProofLine> lines;
        std::shared_ptr<const Reach> reach;
    };

    ProofOptions options() const;
    /// What is typed, or else the active character among its neighbours.
    QString text() const;
    void present(Proof proof);
    void listTags(const LayoutTags& tags);
    void refresh();
    /// The same, even if the text and its glyphs are unchanged.
    void restart();

    Workspace& workspace_;
    QLineEdit* text_ = new QLineEdit;
    QLineEdit* sizes_ = new QLineEdit;
    QCheckBox* vertical_;
    QCheckBox* hinted_;
    QCheckBox* grey_;
    QToolButton* features_ = new QToolButton;
    QComboBox* language_ = new QComboBox;
    QLabel* lack_;
    /// Those that the designer has switched.
    QMap<QString, bool> switched_;
    LayoutTags listed_;
    ProofSheet* sheet_ = new ProofSheet;
    /// The font of the last request, so that an edit to another glyph costs nothing.
    std::optional<Font> requested_;
    std::shared_ptr<const Reach> reach_;
    LatestJob<Proof> job_;
};

} // namespace zigen::ui
