#pragma once

#include "ui/base/latest_job.h"
#include "ui/document/workspace.h"
#include "ui/widgets/feature_editor.h"

#include <QLabel>

namespace zigen::ui {

/// The project's feature file. What is typed becomes an undo step at each pause, whether or not it
/// is sound, and is compiled to show its fault.
class FeaturesPanel : public QWidget {
    Q_OBJECT

public:
    explicit FeaturesPanel(Workspace& workspace);

    bool isSettled() const { return !pause_.isActive() && job_.isIdle(); }

    /// Goes to the first line in which the project's file differs from `before`.
    void showChangeSince(const QString& before);

signals:
    void generateRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Verdict {
        QString message;
        /// Of the fault, if there is one.
        std::optional<int> line;
    };

    void commit();
    void follow();
    void present(const Verdict& verdict);

    Workspace& workspace_;
    FeatureEditor* editor_ = new FeatureEditor;
    QLabel* verdict_ = new QLabel;
    /// The text that the project had when the editor last agreed with it.
    QString known_;
    /// The font that was last compiled.
    std::optional<Font> judged_;
    QTimer pause_;
    LatestJob<Verdict> job_;
};

} // namespace zigen::ui
