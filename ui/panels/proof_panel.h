#pragma once

#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/panels/proof_sheet.h"

#include <QCheckBox>
#include <QLineEdit>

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
    struct Proof {
        std::vector<ProofLine> lines;
        TextDirection direction;
    };

    struct Reach {
        Font font;
        QString text;
        TextDirection direction;
        std::vector<GlyphId> glyphs;
    };

    ProofOptions options() const;
    /// What is typed, or else the active character among its neighbours.
    QString text() const;
    /// The glyphs that shaping may reach. Finding them is too slow for every step of a drag.
    const std::vector<GlyphId>& glyphsOf(const QString& text, TextDirection direction);
    void refresh();
    /// The same, even if the text and its glyphs are unchanged.
    void restart();

    Workspace& workspace_;
    QLineEdit* text_ = new QLineEdit;
    QLineEdit* sizes_ = new QLineEdit;
    QCheckBox* vertical_;
    QCheckBox* hinted_;
    QCheckBox* grey_;
    ProofSheet* sheet_ = new ProofSheet;
    /// What the last request read, so that an edit to another glyph costs nothing.
    std::tuple<QString, std::vector<uint64_t>, FontInfo> requested_;
    std::optional<Reach> reach_;
    LatestJob<Proof> job_;
};

} // namespace zigen::ui
