#pragma once

#include "core/exchange/font_export.h"
#include "core/formats/sfnt/font_import.h"

#include <QTemporaryDir>

namespace zigen::test {

/// A folder to export to and import from. Its path has a space and an ideograph.
class ExchangeFolder {
public:
    ExchangeFolder();

    QString at(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;

    /// Of the last import or export.
    QString notices;

    Font read(const QString& path, const ImportOptions& options = {});

    /// Imports a source of build_font.py, which stays at `at("source")`.
    Font readBuilt(const QString& kind, const ImportOptions& options = {});

    /// Every glyph, or those of `characters`. Fails the test if a TrueType font is not sound.
    QString exported(const Font& font, const QString& name = "out.ttf",
                     const std::u32string& characters = {}, ExportOptions options = {});

private:
    QTemporaryDir folder_;
};

/// Every file under a folder, by its relative path.
QMap<QString, QByteArray> filesUnder(const QString& folder);

} // namespace zigen::test
