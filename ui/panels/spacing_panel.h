#pragma once

#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/panels/spacing_line.h"
#include "ui/widgets/number_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace zigen::ui {

/// Side bearings, kerning and its groups, in a line of typed text.
class SpacingPanel : public QWidget {
    Q_OBJECT

public:
    explicit SpacingPanel(Workspace& workspace);

    bool isSettled() const { return formsJob_.isIdle(); }

signals:
    void directionChanged(bool vertical);

protected:
    void showEvent(QShowEvent* event) override;

private:
    using Handle = SpacingLine::Handle;
    using Forms = std::map<GlyphId, GlyphId>;

    TextDirection direction() const;
    QWidget* makeFields();
    /// That of the chosen glyph for the side of a pair, or of the one before it for the first side.
    std::optional<GlyphId> glyphAt(PairSide side) const;
    void findForms();
    void refresh();
    void showFields();
    void change(Handle handle, double by, bool isFinal);
    void setException(bool isException);
    void setGroup(PairSide side);

    Workspace& workspace_;
    QLineEdit* text_ = new QLineEdit;
    QCheckBox* vertical_;
    SpacingLine* line_ = new SpacingLine;
    std::map<Handle, NumberField*> numbers_;
    std::map<PairSide, QComboBox*> groups_;
    QCheckBox* exception_;
    Forms forms_;
    LatestJob<Forms> formsJob_;
};

} // namespace zigen::ui
