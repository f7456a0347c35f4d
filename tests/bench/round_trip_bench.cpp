#include "tests/bench/bench.h"
#include "tests/support/fonts.h"
#include "tests/support/programs.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace zigen::test {

bool benchRoundTrip()
{
    bool met = true;
    for (const RealFont& font : realFonts) {
        const QTemporaryDir folder;
        const QString project = folder.filePath("font.zigen");
        const QString out = folder.filePath("font.ttf");
        const QString importing =
            timedCli({"import", font.path, project, "--face", QString::number(font.face)}).text();
        const QString exporting = timedCli({"export", project, out}).text();
        report(QString("%1: import %2; export %3; file %4 MB")
                   .arg(font.name, importing, exporting)
                   .arg(static_cast<double>(QFileInfo(out).size()) / 1e6, 0, 'f', 1));
        const QString complaint = complaintAbout(out);
        const QJsonObject found = inspectFont(out, font.path, font.face);
        QString line = QString("    OTS: %1; characters %2, composites %3")
                           .arg(complaint.isEmpty() ? "passes" : complaint)
                           .arg(found["characters"].toInt())
                           .arg(found["composites"].toInt());
        met = met && complaint.isEmpty();
        for (const char* fault :
             {"missing", "invented", "missing_sequences", "changed_advances", "flattened"}) {
            line += QString(", %1 %2").arg(fault).arg(found[fault].toInt());
            met = met && found[fault].toInt() == 0;
        }
        report(line);
    }
    return met;
}

} // namespace zigen::test
