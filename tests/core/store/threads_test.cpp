#include "core/formats/sfnt/truetype_export.h"
#include "core/proof/font_check.h"
#include "core/radicals/factoring.h"
#include "core/store/glyph_cache.h"
#include "core/store/project_file.h"
#include "tests/support/exchange_folder.h"
#include "tests/support/fonts.h"
#include "tests/support/shapes.h"
#include "tests/support/suite.h"

#include <thread>

namespace zigen::test {

class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void aSnapshotStaysWholeWhileTheProjectIsRewritten()
    {
        ExchangeFolder folder;
        Progress progress;
        const Font original = importFlat(droid, U"江河湖海沽林柯枯杠胡糊粘可工古木米月");
        createProject(folder.at("a.zigen"), original, IfExists::Refuse, progress);
        ProjectFile file(folder.at("a.zigen"));
        const QByteArray wanted = compileWhole(original).bytes;

        std::atomic<int> wrong = 0;
        std::vector<std::jthread> readers(3);
        for (std::jthread& reader : readers) {
            reader = std::jthread([&, snapshot = file.font()] {
                GlyphCache cache(folder.at("a.zigen"));
                for (int round = 0; round < 3; ++round) {
                    Progress own;
                    checkFont(snapshot, snapshot.glyphIds(), own, &cache);
                    wrong +=
                        compileTrueType(snapshot, snapshot.glyphIds(), {}, own, &cache).bytes ==
                                wanted
                            ? 0
                            : 1;
                }
            });
        }
        Font font = file.font();
        for (const GlyphId id : font.glyphIds()) {
            font.edit(id, [](Glyph& glyph) { glyph.contours.push_back(rect(0, 0, 9, 9)); });
            file.save(font);
        }
        applyFactoring(font, findRadicals(font, font.glyphIds(), {}, progress), {}, progress);
        file.save(font);
        readers.clear();
        QCOMPARE(wrong, 0);
        QCOMPARE(differenceBetween(readProject(folder.at("a.zigen")), font), "");
    }
};

ZIGEN_SUITE(ThreadsTest)

} // namespace zigen::test

#include "threads_test.moc"
