#pragma once

#include "tests/support/editor_driver.h"

#include <QDir>

namespace zigen::test {

/// Keeps the manual's pictures in a folder. Each throws if it cannot be written.
class Album {
public:
    explicit Album(const QString& folder);

    void keep(const QString& name, const QImage& picture) const;
    /// Once the panels have caught up.
    void keepWindow(const QString& name, const EditorDriver& driver) const;
    void keepWidget(const QString& name, const EditorDriver& driver, QWidget& widget) const;

    struct Row {
        Font font;
        QString text;
        QString caption = {};
        QColor ink = Qt::black;
    };

    /// A character that a font lacks is left blank.
    void keepRows(const QString& name, const std::vector<Row>& rows) const;

private:
    QDir folder_;
};

/// Each does what its page of the manual says, in the real window.
void followDrawingTutorials(const Album& album);
void followScansTutorial(const Album& album);
void followExtendingTutorial(const Album& album);
void picturePanels(const Album& album);

} // namespace zigen::test
