#include "core/base/files.h"
#include "core/exchange/font_export.h"
#include "core/exchange/font_source.h"
#include "tests/support/editor_driver.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "ui/dialogs/project_dialogs.h"
#include <QCheckBox>
#include <QComboBox>

namespace zigen::test {

class FileFormatsTest : public QObject {
    Q_OBJECT

    /// A file of glyphs' names.
    static FileFormat nameList()
    {
        return {.title = "Name list",
                .suffixes = {"names"},
                .holds = {.radicals = true},
                .recognises = [](const QString& path) { return path.endsWith(".names"); },
                .read =
                    [](const ReadRequest& request, Progress&) {
                        Font font;
                        for (const QByteArray& name : readFile(request.path).split(' '))
                            addGlyph(font, name, {});
                        return ImportedFont{font, {}};
                    },
                .write =
                    [](const WriteRequest& request, Progress&) {
                        QStringList names;
                        for (const GlyphId id : request.glyphs)
                            names << request.font.identity(id).name;
                        writeFileAtomically(request.path, names.join(' ').toUtf8());
                        return ExportReport{request.glyphs.size(), 0, 0, {}};
                    }};
    }

private slots:
    void aFormatThatRegistersIsOfferedWrittenAndRead()
    {
        const auto refusal = [] { return failureOf([] { exportFormatOf("a.x"); }); };
        VERIFY_CONTAINS(refusal(),
                        "end in .ttf, .woff2, .css, .designspace, .ufo, .ufoz, .svg or .pdf.");
        const FormatRegistration registration(nameList);
        VERIFY_CONTAINS(refusal(), ".names");
        VERIFY_CONTAINS(ui::fontFilter(), "*.names");

        EditorDriver driver(smallFont());
        driver.onDialog([](QDialog& dialog) {
            auto& format = EditorDriver::childOf<QComboBox>(dialog, "format");
            QStringList enabled;
            for (int i = 0; i < format.count(); ++i) {
                format.setCurrentIndex(i);
                enabled << format.currentText().section('(', 1).chopped(1);
                for (const char* option : {"hints", "flatten", "removeOverlap"})
                    enabled.last() +=
                        EditorDriver::childOf<QCheckBox>(dialog, option).isEnabled() ? '+' : '-';
            }
            format.setCurrentText("Name list (.names)");
            QTest::keyClick(&dialog, Qt::Key_Return);
            QCOMPARE(enabled.join(' '),
                     ".ttf+++ .woff2+++ .css++- .designspace-+- .ufo-++ .ufoz-++ "
                     ".names-+- .svg--+ .pdf---");
        });
        driver.chooseFromMenu("export");
        Progress progress;
        QTRY_VERIFY(QFileInfo::exists(driver.pathOf("test.names")));
        QVERIFY(readSource(driver.pathOf("test.names"), {}, {}, nullptr, progress)
                    .font.findByName("feng"));
    }

    void theHelpNamesEveryFormat()
    {
        for (const auto& [command, formats] :
             {std::pair("export", writableFormats()), {"import", readableFormats()}}) {
            QVERIFY(formats.size() >= 5);
            const QString help = runCli({command, "--help"}).out;
            for (const FileFormat& format : formats)
                VERIFY_CONTAINS(help, '.' + format.suffixes.front());
        }
    }
};

ZIGEN_SUITE(FileFormatsTest)

} // namespace zigen::test

#include "file_formats_test.moc"
