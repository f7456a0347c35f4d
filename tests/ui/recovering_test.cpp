#include "core/database/sqlite.h"
#include "tests/support/editor_driver.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

namespace zigen::test {

class RecoveringTest : public QObject {
    Q_OBJECT

    std::optional<EditorDriver> d_;

    void closeAndDamage(const char* sql)
    {
        d_->closeProject();
        Database(d_->projectPath(), Database::Access::ReadWrite, {}).execute(sql);
    }

private slots:
    void init() { d_.emplace(smallFont()); }
    void cleanup() { d_.reset(); }

    void aBackupBecomesANewProject()
    {
        const Font before = d_->font();
        d_->openGlyph("bars");
        d_->drag({150, 600}, {50, 500});
        QCOMPARE(d_->workspace().document().finishSaving(), "");
        const Font edited = d_->font();
        QVERIFY(!differenceBetween(edited, before).isEmpty());
        d_->fillDialog({});
        d_->chooseFromMenu("recover");
        d_->attach();
        QCOMPARE(d_->workspace().document().path(), d_->pathOf("test recovered.zigen"));
        QCOMPARE(differenceBetween(d_->font(), before), "");
        QCOMPARE(differenceBetween(readProject(d_->projectPath()), edited), "");
    }

    void openingADamagedProjectOffersSalvage()
    {
        const Outline bars = d_->font().glyph(d_->idOf("bars"))->contours;
        closeAndDamage("DELETE FROM font_info WHERE key = 'vendor'");
        QString notices;
        d_->fillDialog({});
        d_->answerMessage(notices);
        QVERIFY(d_->launcher().open(d_->projectPath(), nullptr));
        d_->attach();
        QVERIFY(!notices.isEmpty());
        QCOMPARE(d_->font().glyph(d_->idOf("bars"))->contours, bars);
    }

    void aGlyphThatCannotBeReadNamesTheWayOut()
    {
        closeAndDamage("DELETE FROM shapes");
        d_->launcher().open(d_->projectPath(), nullptr);
        d_->attach();
        QString message;
        d_->answerMessage(message);
        d_->workspace().open(d_->idOf("bars"));
        QTRY_VERIFY(!message.isEmpty());
        VERIFY_CONTAINS(message, "the shape of");
        VERIFY_CONTAINS(message, "Recover from a Backup");
    }
};

ZIGEN_SUITE(RecoveringTest)

} // namespace zigen::test

#include "recovering_test.moc"
