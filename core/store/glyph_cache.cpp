#include "core/store/glyph_cache.h"

#include "core/base/files.h"
#include "core/model/shape_encoding.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <QtEndian>

namespace zigen {
namespace {

constexpr qint64 largestCacheFolder = 1'000'000'000;
constexpr qsizetype digestSize = 16;
constexpr qsizetype headSize = digestSize + 4;

QByteArray digestOfBytes(QByteArrayView bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

/// It covers the program too, so that another build finds nothing.
QByteArray sealOf(QByteArrayView entries)
{
    const QFileInfo program(QCoreApplication::applicationFilePath());
    return digestOfBytes(digestOfBytes(entries) +
                         packed(program.size(), program.lastModified().toMSecsSinceEpoch()));
}

QString cacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/zigen";
}

} // namespace

GlyphCache::GlyphCache(const QString& project)
    : path_(QString("%1/%2-%3.cache")
                .arg(cacheFolder(), QFileInfo(QCoreApplication::applicationFilePath()).fileName(),
                     digestOfPath(project)))
{
    if (QFile file(path_); file.open(QIODevice::ReadOnly))
        file_ = file.readAll();
    if (file_.size() < digestSize ||
        !file_.endsWith(sealOf(QByteArrayView(file_).chopped(digestSize))))
        file_.clear();
    for (qsizetype at = 0; at + headSize <= file_.size() - digestSize;) {
        const char* head = file_.constData() + at;
        const qsizetype size = std::min<qsizetype>(qFromBigEndian<quint32>(head + digestSize),
                                                   file_.size() - at - headSize);
        entries_.insert(QByteArray::fromRawData(head, digestSize),
                        {QByteArray::fromRawData(head + headSize, size)});
        at += headSize + size;
    }
}

QByteArray GlyphCache::digestOf(const Font& font, GlyphId id)
{
    const uint64_t revision = font.treeRevision(id);
    {
        const std::scoped_lock lock(mutex_);
        if (const auto known = digests_.constFind(revision); known != digests_.cend())
            return *known;
    }
    const GlyphPtr g = font.glyph(id);
    QByteArray bytes =
        packed(encodeShape(g->withoutRadicalIds()), g->name, font.isRadical(id),
               QList<char32_t>(g->codePoints.begin(), g->codePoints.end()),
               g->variationSequences.empty() ? U'\0' : g->variationSequences.front().base,
               static_cast<int>(g->hintOverrides.size()));
    for (const auto& [kind, axis, first, second, amount, ppem] : g->hintOverrides)
        bytes += packed(kind, axis, first.x, first.y, second.x, second.y, amount, ppem);
    for (const GlyphId radical : font.radicalsOf(id))
        bytes += digestOf(font, radical);
    const QByteArray digest = digestOfBytes(bytes);
    const std::scoped_lock lock(mutex_);
    return digests_[revision] = digest;
}

QByteArray GlyphCache::fetch(const Font& font, GlyphId id, const QByteArray& purpose,
                             const std::function<QByteArray()>& compute)
{
    const FontInfo& info = font.info();
    const QByteArray key = digestOfBytes(digestOf(font, id) + purpose +
                                         packed(info.unitsPerEm, info.emBottom, info.hanFace,
                                                info.kanaFace, info.hangulFace, info.bopomofoFace));
    {
        const std::scoped_lock lock(mutex_);
        if (const auto found = entries_.find(key); found != entries_.end()) {
            found->used = true;
            ++hits_;
            return found->bytes;
        }
    }
    QByteArray bytes = compute();
    const std::scoped_lock lock(mutex_);
    entries_.insert(key, {bytes, true});
    changed_ = true;
    return bytes;
}

void GlyphCache::save() const
{
    if (!changed_)
        return;
    // A subset's export leaves the rest of the font's entries, as long as they do not pile up.
    constexpr qsizetype mostUnusedBytes = 64'000'000;
    qsizetype unused = 0;
    qsizetype total = digestSize;
    for (const Entry& entry : entries_) {
        unused += entry.used ? 0 : entry.bytes.size();
        total += headSize + entry.bytes.size();
    }
    QByteArray file;
    file.reserve(total);
    for (const auto& [key, entry] : entries_.asKeyValueRange()) {
        if (entry.used || unused <= mostUnusedBytes)
            file.append(key)
                .append(packed(static_cast<quint32>(entry.bytes.size())))
                .append(entry.bytes);
    }
    file += sealOf(file);
    if (QFile out(path_); QDir().mkpath(cacheFolder()) && out.open(QIODevice::WriteOnly))
        out.write(file);
    shrinkFolder(cacheFolder(), largestCacheFolder);
}

} // namespace zigen
