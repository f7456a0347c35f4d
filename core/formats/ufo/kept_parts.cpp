#include "core/formats/ufo/kept_parts.h"

#include "core/family/family.h"
#include "core/formats/ufo/plist.h"
#include <QCborStreamWriter>

#include <QCborMap>
#include <QDirIterator>
#include <QRegularExpression>

namespace zigen {
namespace {

/// They are in memory while the project is open.
constexpr qint64 mostKeptBytes = 200'000'000;

bool isWrittenByZigen(const QString& file)
{
    static const QStringList own{"metainfo.plist",        "fontinfo.plist", "lib.plist",
                                 "glyphs/contents.plist", ufoFeaturesFile,  ufoGroupsFile,
                                 ufoKerningFile};
    return own.contains(file) || (file.startsWith("glyphs/") && file.endsWith(".glif")) ||
           file.startsWith(ufoDataFolder) || file.startsWith("images/zigen-");
}

} // namespace

KeptParts KeptParts::of(const FontInfo& font)
{
    const QCborValue all = QCborValue::fromCbor(font.ufoFiles[masterKeptFile]);
    KeptParts kept{{}, all["info"].toMap().toVariantMap(), all["lib"].toMap().toVariantMap(), {}};
    for (const auto& [key, bytes] : all["files"].toMap()) {
        if (const QString file = key.toString();
            isPlainRelativePath(file) && !isWrittenByZigen(file))
            kept.files[file] = bytes.toByteArray();
    }
    for (const auto& [id, extras] : all["glyphs"].toMap())
        kept.glyphs[GlyphId{static_cast<int32_t>(id.toInteger())}] = {
            extras.toMap().value("lib").toMap().toVariantMap(),
            extras.toMap().value("attributes").toMap().toVariantMap()};
    return kept;
}

void KeptParts::storeIn(FontInfo& font) const
{
    if (files.isEmpty() && info.isEmpty() && lib.isEmpty() && glyphs.isEmpty())
        return;
    // A QCborMap looks through all its keys for each new one.
    QByteArray bytes;
    QCborStreamWriter out(&bytes);
    const auto put = [&](QLatin1StringView key, const QVariantMap& map) {
        out.append(key);
        QCborValue(QCborMap::fromVariantMap(map)).toCbor(out);
    };
    using namespace Qt::StringLiterals;
    out.startMap();
    put("info"_L1, info);
    put("lib"_L1, lib);
    out.append("files"_L1);
    out.startMap();
    for (const auto& [file, content] : files.asKeyValueRange()) {
        out.append(file);
        out.append(content);
    }
    out.endMap();
    out.append("glyphs"_L1);
    out.startMap();
    for (const auto& [id, extras] : glyphs.asKeyValueRange()) {
        out.append(static_cast<int>(id));
        out.startMap();
        put("lib"_L1, extras.lib);
        put("attributes"_L1, extras.attributes);
        out.endMap();
    }
    out.endMap();
    out.endMap();
    font.ufoFiles[masterKeptFile] = bytes;
}

QMap<QString, QByteArray> foreignFilesOf(const QString& path, Notices& notices, Progress& progress)
{
    const UfoFolder folder(path);
    const QDir top(QDir(path).absolutePath());
    QStringList names;
    for (QDirIterator each(top.path(), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         each.hasNext();) {
        // What is hidden at the top belongs to git and its like.
        if (const QString file = top.relativeFilePath(each.next());
            !file.startsWith('.') && !isWrittenByZigen(file))
            names << file;
    }
    names.sort();
    progress.begin(Message::tr("Reading layers and data"), names.size());
    QMap<QString, QByteArray> files;
    QStringList unread;
    qint64 bytes = 0;
    for (const QString& file : names) {
        try {
            if (bytes < mostKeptBytes)
                bytes += (files[file] = folder.read(file)).size();
            else
                unread << file;
        } catch (const Error&) {
            files.remove(file);
            unread << file;
        }
        progress.advance();
    }
    if (!unread.isEmpty())
        notices << Message::tr("Left out, since they are too large or lead outside the UFO: %1.")
                       .arg(abbreviatedList(unread));
    return files;
}

QMap<QString, QByteArray> withLayersRenamed(QMap<QString, QByteArray> files, const FontInfo& info,
                                            const UfoNames& names)
{
    static const QRegularExpression nameAttribute(
        R"(<glyph\b[^>]*?\bname\s*=\s*("[^"]*"|'[^']*'))");
    const UfoIds ids = originalIdsOf(info);
    for (const QString& list : files.keys()) {
        if (!list.startsWith("glyphs.") || list.section('/', 1) != "contents.plist")
            continue;
        const QVariantMap before = parsePlist(files[list], list).toMap();
        QVariantMap after;
        for (const auto& [name, file] : before.asKeyValueRange()) {
            const QString now = ids.contains(name) ? names.value(ids[name]) : name;
            const QString path = list.section('/', 0, 0) + '/' + file.toString();
            if (now.isEmpty() || !files.contains(path)) {
                files.remove(path);
                continue;
            }
            after[now] = file;
            QString text = now == name ? QString() : QString::fromUtf8(files[path]);
            if (const auto match = nameAttribute.match(text); match.hasMatch())
                files[path] = text.replace(match.capturedStart(1), match.capturedLength(1),
                                           '"' + xmlEscaped(now) + '"')
                                  .toUtf8();
        }
        if (after != before)
            files[list] = plistFile(after);
    }
    return files;
}

} // namespace zigen
