#include "core/formats/ufo/ufo_folder.h"

#include "core/base/files.h"
#include "core/formats/ufo/plist.h"

#include <QDir>

namespace zigen {

UfoFolder::UfoFolder(const QString& path)
    : path_(QDir::cleanPath(path)), root_(QFileInfo(path).canonicalFilePath() + '/')
{
}

bool UfoFolder::has(const QString& relativePath) const
{
    return QFileInfo(shownName(relativePath)).isFile();
}

QByteArray UfoFolder::read(const QString& relativePath) const
{
    const QString real = QFileInfo(shownName(relativePath)).canonicalFilePath();
    if (relativePath.split('/').contains("..") || (!real.isEmpty() && !real.startsWith(root_)))
        throw Error(Message::tr("“%1” leads outside the UFO, and is not read.")
                        .arg(shownName(relativePath)));
    return readFile(shownName(relativePath), largestTextFile);
}

QVariant UfoFolder::plist(const QString& relativePath) const
{
    return has(relativePath) ? parsePlist(read(relativePath), shownName(relativePath)) : QVariant();
}

bool isPlainRelativePath(const QString& path)
{
    return !path.contains('\\') && !path.contains(QChar(0)) &&
           std::ranges::none_of(path.split('/'), [](const QString& part) {
               return part.isEmpty() || part == "." || part == "..";
           });
}

UfoIds originalIdsOf(const FontInfo& info)
{
    UfoIds ids;
    const QStringList names = QString::fromUtf8(info.ufoFiles[ufoOriginalNames]).split('\n');
    for (int i = 0; i < names.size(); ++i)
        ids[names[i]] = ImportedLayout::idOf(i);
    ids.remove({});
    return ids;
}

QByteArray withoutOwnFeatures(QByteArray features)
{
    // Git may have changed the line ends.
    features.replace("\r\n", "\n");
    const qsizetype start = features.indexOf(ufoFeaturesStart);
    const qsizetype end = features.indexOf(ufoFeaturesEnd, start);
    if (start >= 0 && end > start)
        features.remove(start, end - start + QByteArrayView(ufoFeaturesEnd).size());
    return features;
}

} // namespace zigen
