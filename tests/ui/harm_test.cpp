// How the editor tells of what it leaves alone, and lets the designer decide.

#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace zigen::test {

class HarmTest : public QObject {
    Q_OBJECT

    std::optional<EditorDriver> d_;

private slots:
    void init()
    {
        Font font = smallFont();
        Contour upright = rect(400, 0, 500, 800);
        upright.reverse();
        addGlyph(font, "cross", {rect(0, 400, 900, 500), upright}, U'十');
        addGlyph(font, "cross.vert", {rect(0, 0, 50, 50)});
        d_.emplace(font);
    }
    void cleanup() { d_.reset(); }

    void aGlyphThatIsLeftIsListedAndCanBeChangedAnyway()
    {
        const Outline drawn = d_->font().glyph(d_->idOf("cross"))->contours;
        d_->clickGlyph("cross");
        d_->chooseFromMenu("correctDirections");
        QCOMPARE(d_->font().glyph(d_->idOf("cross"))->contours, drawn);
        auto& list = EditorDriver::childOf<QTreeWidget>(d_->find<QDialog>("remarks"));
        QCOMPARE(list.topLevelItemCount(), 1);
        VERIFY_CONTAINS(list.topLevelItem(0)->text(1), "would change the ink");
        emit list.itemActivated(list.topLevelItem(0), 0);
        QCOMPARE(d_->glyph().name, "cross");

        d_->editor().select(Selection::all(d_->glyph()));
        d_->chooseFromMenu("correctDirections");
        QVERIFY(d_->glyph().contours[1].area() > 0);
        QVERIFY(!d_->window().findChild<QDialog*>("remarks"));
    }

    void theInspectorSaysWhatIsExported()
    {
        d_->openGlyph("cross.vert");
        d_->raisePanel("inspectorDock");
        emit d_->find<QComboBox>("inclusion").activated(static_cast<int>(Inclusion::Never));
        QCOMPARE(d_->glyph().inclusion, Inclusion::Never);
        d_->find<QCheckBox>("verticalForm").click();
        QCOMPARE(d_->font().info().idleVerticalForms, QStringList{"cross.vert"});
        QCOMPARE(d_->undoSteps(), 2);
        d_->workspace().document().undoStack().setIndex(0);
        QCOMPARE(d_->glyph().inclusion, Inclusion::IfDrawn);
        QVERIFY(d_->font().info().idleVerticalForms.isEmpty());
    }

    void aTypedPostScriptNameIsChecked()
    {
        d_->onDialog([&](QDialog& dialog) {
            auto& field = EditorDriver::childOf<QLineEdit>(dialog, "name6");
            EditorDriver::type(field, "My Font");
            dialog.accept();
            QVERIFY(dialog.isVisible());
            EditorDriver::type(field, "MyFont");
            dialog.accept();
        });
        d_->chooseFromMenu("fontInfo");
        QCOMPARE(d_->font().info().name(NameId::PostScript), "MyFont");
    }
};

ZIGEN_SUITE(HarmTest)

} // namespace zigen::test

#include "harm_test.moc"
