#include "core/base/files.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/suite.h"

namespace zigen::test {

/// The release of format 4 saved the fixture. Beside each glyph that keeps a radical's weight it
/// has a twin, whose contours are what that release made of the glyph. If this suite fails, mend
/// the code: the fixture stands for designers' fonts, and is never made again.
class FrozenWeightTest : public QObject {
    Q_OBJECT

    static void compareWithTwins(const Font& font)
    {
        int compared = 0;
        for (const GlyphId id : font.glyphIds()) {
            const QString& name = font.identity(id).name;
            const auto twin = font.findByName(name + ".released");
            if (!twin)
                continue;
            QVERIFY(font.glyph(id)->inkDependsOnWidths() && font.radicalsOf(*twin).empty());
            const Outline now = resolveOutline(font, id);
            const Outline then = font.glyph(*twin)->contours;
            QVERIFY2(std::ranges::equal(
                         now, then,
                         [](const Contour& a, const Contour& b) {
                             return std::ranges::equal(a.points, b.points, [](auto& p, auto& q) {
                                 // The twins went through a UFO, which rounds them this much.
                                 return p.kind == q.kind && distance(p.at, q.at) < 0.001;
                             });
                         }),
                     qPrintable(name));
            ++compared;
        }
        QVERIFY(compared >= 100);
    }

    QString copyOfFixture() const
    {
        return folder_.write(QTest::currentTestFunction(),
                             readFile(ZIGEN_SOURCE_DIR "/tests/fixtures/kept_weights.zigen"));
    }

    ExchangeFolder folder_;

private slots:
    void everyPointIsWhereTheReleasePutIt() { compareWithTwins(readProject(copyOfFixture())); }

    void andStaysThereThroughAnUpgrade()
    {
        const QString path = copyOfFixture();
        ProjectFile file(path);
        Font font = file.font();
        font.edit(font.glyphIds().front(), [](Glyph& glyph) { glyph.note = "upgraded"; });
        file.save(font);
        compareWithTwins(readProject(path));
    }

    void theReleasesDraftsAreStillUntouched()
    {
        const Font font = readProject(copyOfFixture());
        const Font throughUfo = folder_.read(folder_.exported(font, "drafts.ufo", U"林"));
        for (const Font& each : {font, throughUfo}) {
            Glyph draft = *each.glyph(each.findByCodePoint(U'林').value());
            QVERIFY(isAsComposed(draft));
            draft.references.at(0).transform.dx += 1;
            QVERIFY(!isAsComposed(draft));
        }
    }
};

ZIGEN_SUITE(FrozenWeightTest)

} // namespace zigen::test

#include "frozen_weight_test.moc"
