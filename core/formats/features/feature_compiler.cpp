#include "core/formats/features/feature_compiler.h"

#include "core/base/files.h"

#include <QCache>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace zigen {
namespace {

/// The script's exit status if it cannot import fontTools.
constexpr int withoutFontTools = 3;
constexpr qsizetype rememberedBytes = 20'000'000;

/// The system's comes first, since a package's fontTools is installed for that one.
QStringList pythons()
{
    const QString chosen = qEnvironmentVariable("ZIGEN_PYTHON");
    return chosen.isEmpty() ? QStringList{"/usr/bin/python3", "python3"} : QStringList{chosen};
}

QByteArray jsonOfRequest(const FeatureRequest& request)
{
    QJsonObject imported;
    for (const auto& [tag, bytes] : request.imported.asKeyValueRange())
        imported[QString::fromLatin1(tag)] = QString::fromLatin1(bytes.toBase64());
    QJsonArray nameIds;
    std::ranges::copy(request.nameIds, std::back_inserter(nameIds));
    return QJsonDocument(QJsonObject{{"text", request.text},
                                     {"glyphs", QJsonArray::fromStringList(request.glyphs)},
                                     {"axes", QJsonArray::fromStringList(request.axes)},
                                     {"name_ids", nameIds},
                                     {"imported", imported},
                                     {"replaced", QJsonArray::fromStringList(request.replaced)}})
        .toJson(QJsonDocument::Compact);
}

QByteArray runFeaLib(const QByteArray& request, Progress& progress)
{
    static const QString script = QString::fromUtf8(readFile(":/features/compile_features.py"));
    progress.begin(Message::tr("Compiling the features"), 0);
    for (const QString& python : pythons()) {
        QProcess process;
        process.start(python, {"-I", "-c", script});
        if (!process.waitForStarted())
            continue;
        const auto end = qScopeGuard([&] {
            process.kill();
            process.waitForFinished();
        });
        process.write(request);
        process.closeWriteChannel();
        while (!process.waitForFinished(50) && process.state() != QProcess::NotRunning)
            progress.advance(0);
        if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
            return process.readAllStandardOutput();
        if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != withoutFontTools)
            throw FeatureFault(0, Message::tr("fontTools ran out of time or memory, or failed. %1")
                                      .arg(process.readAllStandardError().right(200).trimmed()));
    }
    throw MissingCompiler();
}

QByteArray answerTo(const QByteArray& request, Progress& progress)
{
    static std::mutex mutex;
    static QCache<QByteArray, QByteArray> answers(rememberedBytes);
    const QByteArray key =
        QCryptographicHash::hash(pythons().first().toUtf8() + request, QCryptographicHash::Sha1);
    if (const std::scoped_lock lock(mutex); const QByteArray* known = answers.object(key))
        return *known;
    QByteArray answer = runFeaLib(request, progress);
    const std::scoped_lock lock(mutex);
    answers.insert(key, new QByteArray(answer), answer.size());
    return answer;
}

} // namespace

MissingCompiler::MissingCompiler()
    : Error(Message::tr("Features, kerning and anchors need Python’s fontTools, which is not "
                        "installed. Its package is python3-fonttools."))
{
}

CompiledFeatures compileFeatures(const FeatureRequest& request, Progress& progress)
{
    const QJsonDocument answer =
        QJsonDocument::fromJson(answerTo(jsonOfRequest(request), progress));
    if (!answer["tables"].isObject()) {
        // The script marks the one fault that has words of ours.
        const QString cause = answer["fault"].toString();
        throw FeatureFault(answer["line"].toInt(),
                           cause.startsWith(QChar(0))
                               ? Message::tr("The font has no glyph “%1”.")
                                     .arg(request.meant.value(cause.mid(1), cause.mid(1)))
                               : cause.left(300));
    }
    CompiledFeatures compiled{
        {}, {}, answer["context"].toInt(), answer["ignored"].toVariant().toStringList()};
    const QJsonObject tables = answer["tables"].toObject();
    for (auto table = tables.begin(); table != tables.end(); ++table)
        compiled.tables[table.key().toLatin1()] =
            QByteArray::fromBase64(table->toString().toLatin1());
    for (const QJsonValue name : answer["names"].toArray())
        compiled.names[{static_cast<NameId>(name[0].toInt()),
                        static_cast<LanguageId>(name[1].toInt())}] = name[2].toString();
    return compiled;
}

} // namespace zigen
