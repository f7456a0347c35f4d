#pragma once
// The list of the formats that fonts are read from and exported to. Each has a file in
// core/exchange/formats, where it registers itself. Dialogs, help and errors follow from the list.

#include "core/exchange/drawing_files.h"
#include "core/formats/sfnt/variable_import.h"

#include <QFlags>

namespace zigen {

struct ReadRequest {
    QString path;
    ImportOptions options;
    DrawingOptions drawing;
    /// The font that drawings are read for, if there is one.
    const Font* target = nullptr;
};

struct WriteRequest {
    Font font;
    std::vector<GlyphId> glyphs;
    QString path;
    ExportOptions options;
    /// Whose cache of exported glyphs to use. Empty for none.
    QString project;
};

struct ExportReport {
    size_t glyphs = 0;
    qint64 bytes = 0;
    /// What radicals save of a TrueType font's outlines, before any packing.
    qint64 savedBytes = 0;
    Notices notices = {};
    /// How many results an earlier export had left.
    size_t reused = 0;

    /// Translated sentences.
    QString summary(const QString& path) const;
};

struct FileFormat {
    /// Which filter of a file dialog shows it. A folder is in none.
    enum class Kind { Font, Project, Drawing, Folder, Proof };

    /// What a file can hold, and so which of the export's options mean something for it.
    struct Holds {
        bool hints = false;
        bool radicals = false;
        /// As contours that another program can edit.
        bool outlines = false;

        std::strong_ordering operator<=>(const Holds&) const = default;
    };

    /// Translated, as in "TrueType font".
    QString title;
    Kind kind = Kind::Font;
    /// Without dots. The first is the one that is written.
    QStringList suffixes;
    Holds holds = {};
    /// Whether a folder with any name may be exported to.
    bool fillsFolders = false;
    /// Whether its reader keeps to the chosen characters by itself, which saves reading the rest.
    bool readsSubsets = false;

    /// Whether it can read what is at a path. If none can, a font file is assumed.
    bool (*recognises)(const QString& path) = nullptr;
    /// The names of the faces in a file, if it can have several.
    QStringList (*faces)(const QString& path) = nullptr;
    /// Either may be absent.
    ImportedFont (*read)(const ReadRequest&, Progress&) = nullptr;
    ExportReport (*write)(const WriteRequest&, Progress&) = nullptr;
    /// The same with all the masters, if it can hold them.
    ImportedFamily (*readFamily)(const ReadRequest&, Progress&) = nullptr;
    ExportReport (*writeFamily)(const Family&, const WriteRequest&, Progress&) = nullptr;
};

/// Keeps a format in the list while it lives. It takes a function, since a title can be translated
/// only once the program has started.
class FormatRegistration {
public:
    explicit FormatRegistration(FileFormat (*describe)());
    ~FormatRegistration();
    Q_DISABLE_COPY_MOVE(FormatRegistration)

private:
    FileFormat (*describe_)();
};

/// These two have those first that hold most.
std::vector<FileFormat> readableFormats();
std::vector<FileFormat> writableFormats();

/// Of the readable formats of a kind, as in "*.ttf".
QStringList patternsOf(FileFormat::Kind kind);

/// The first suffix of each, as in ".ttf, .ufo or .svg".
QString suffixList(const std::vector<FileFormat>& formats);

} // namespace zigen
