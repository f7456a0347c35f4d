#include "tests/support/exchange_folder.h"

#include "core/base/files.h"
#include "core/exchange/font_source.h"
#include "core/model/character_choice.h"
#include "tests/support/programs.h"
#include "ui/base/picture_decoder.h"

#include <QDirIterator>

namespace zigen::test {

ExchangeFolder::ExchangeFolder() : folder_(QDir::temp().filePath("字 XXXXXX")) {}

QString ExchangeFolder::write(const QString& name, const QByteArray& bytes) const
{
    QDir().mkpath(QFileInfo(at(name)).path());
    writeFileAtomically(at(name), bytes);
    return at(name);
}

Font ExchangeFolder::read(const QString& path, const ImportOptions& options)
{
    Progress progress;
    const ImportedFont imported =
        readSource(path, options, {DrawingScale::Page, ui::decodePicture}, nullptr, progress);
    notices = imported.notices.join('\n');
    return imported.font;
}

Font ExchangeFolder::readBuilt(const QString& kind, const ImportOptions& options)
{
    buildFont(kind, at("source"));
    return read(at("source"), options);
}

QString ExchangeFolder::exported(const Font& font, const QString& name,
                                 const std::u32string& characters, ExportOptions options)
{
    Progress progress;
    const auto glyphs = characters.empty()
                            ? font.glyphIds()
                            : glyphsOfCharacters(font, {characters.begin(), characters.end()});
    notices = exportFont(font, glyphs, at(name), options, progress).notices.join('\n');
    requireSoundFont(at(name));
    return at(name);
}

QMap<QString, QByteArray> filesUnder(const QString& folder)
{
    QMap<QString, QByteArray> files;
    for (QDirIterator each(folder, QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
         each.hasNext();) {
        const QString path = each.next();
        files[QDir(folder).relativeFilePath(path)] = readFile(path);
    }
    return files;
}

} // namespace zigen::test
