#include "core/base/files.h"
#include "tests/support/suite.h"
#include <QDirIterator>

namespace zigen::test {

/// The table of folders in docs/architecture.md is the order of the layers.
class LayersTest : public QObject {
    Q_OBJECT

    static QString folderOf(const QString& path) { return path.section('/', 0, 1); }

    static QStringList matchesIn(const QString& path, const QString& pattern)
    {
        QStringList found;
        const QString text = QString::fromUtf8(readFile(ZIGEN_SOURCE_DIR "/" + path));
        for (const auto& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
            found << match.captured(1);
        return found;
    }

    /// Each file's includes that `isWrong` objects to.
    QString faults(const std::function<bool(const QString& from, const QString& to)>& isWrong) const
    {
        QStringList found;
        for (const auto& [file, included] : includes_) {
            if (isWrong(folderOf(file), included))
                found << file + " includes " + included;
        }
        return found.join('\n');
    }

    QStringList order_;
    QSet<QString> folders_;
    std::vector<std::pair<QString, QString>> includes_;

private slots:
    void initTestCase()
    {
        order_ = matchesIn("docs/architecture.md", R"(^\| `((?:core|ui)/\w+)` \|)");
        for (const char* top : {"/core", "/ui"}) {
            for (QDirIterator files(QString(ZIGEN_SOURCE_DIR) + top, {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString file = QDir(ZIGEN_SOURCE_DIR).relativeFilePath(files.next());
                folders_ << folderOf(file);
                for (const QString& included : matchesIn(file, "^\\s*#\\s*include\\s*\"(.*)\""))
                    includes_.emplace_back(file, included);
            }
        }
        QVERIFY(includes_.size() > 1000);
    }

    void theManualListsEachFolderOnce()
    {
        QCOMPARE(QSet(order_.begin(), order_.end()), folders_);
        QCOMPARE(order_.size(), folders_.size());
    }

    void aFolderIncludesOnlyThoseAboveIt()
    {
        QCOMPARE(faults([this](const QString& from, const QString& to) {
                     return to.contains("..") ||
                            !order_.first(order_.indexOf(from) + 1).contains(folderOf(to));
                 }),
                 "");
    }

    void theOrderKeepsApartWhatMustBe()
    {
        for (const auto& [lower, higher] : {std::pair("core/formats", "core/store"),
                                            {"core/formats", "core/compose"},
                                            {"core/formats", "core/papers"},
                                            {"core/weight", "core/strokes"},
                                            {"core/exchange", "ui/base"}})
            QVERIFY2(order_.contains(lower) && order_.indexOf(lower) < order_.indexOf(higher),
                     lower);
    }

    void panelsAndDialogsKnowNothingOfEachOther()
    {
        QCOMPARE(faults([](const QString& from, const QString& to) {
                     return QSet{from, folderOf(to)} == QSet<QString>{"ui/panels", "ui/dialogs"};
                 }),
                 "");
    }
};

ZIGEN_SUITE(LayersTest)

} // namespace zigen::test

#include "layers_test.moc"
