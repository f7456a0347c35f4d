#include "core/exchange/file_format.h"

namespace zigen {
namespace {

std::vector<FileFormat (*)()>& registeredFormats()
{
    static std::vector<FileFormat (*)()> all;
    return all;
}

std::vector<FileFormat> formatsWith(auto FileFormat::*... functions)
{
    std::vector<FileFormat> formats;
    for (const auto describe : registeredFormats()) {
        if (FileFormat format = describe(); ((format.*functions != nullptr) || ...))
            formats.push_back(std::move(format));
    }
    std::ranges::sort(formats, [](const FileFormat& a, const FileFormat& b) {
        return a.holds != b.holds ? a.holds > b.holds : a.suffixes < b.suffixes;
    });
    return formats;
}

} // namespace

FormatRegistration::FormatRegistration(FileFormat (*describe)()) : describe_(describe)
{
    registeredFormats().push_back(describe);
}

FormatRegistration::~FormatRegistration()
{
    std::erase(registeredFormats(), describe_);
}

std::vector<FileFormat> readableFormats()
{
    return formatsWith(&FileFormat::read);
}

std::vector<FileFormat> writableFormats()
{
    return formatsWith(&FileFormat::write, &FileFormat::writeFamily);
}

QStringList patternsOf(FileFormat::Kind kind)
{
    QStringList patterns;
    for (const FileFormat& format : readableFormats()) {
        for (const QString& suffix : format.kind == kind ? format.suffixes : QStringList())
            patterns << "*." + suffix;
    }
    return patterns;
}

QString suffixList(const std::vector<FileFormat>& formats)
{
    QStringList suffixes;
    for (const FileFormat& format : formats)
        suffixes << '.' + format.suffixes.front();
    const QString last = suffixes.takeLast();
    return Message::tr("%1 or %2").arg(suffixes.join(", "), last);
}

QString ExportReport::summary(const QString& path) const
{
    QString text = Message::tr("Wrote “%1”. Glyphs: %2. Bytes: %3.")
                       .arg(path, QString("%L1").arg(glyphs), QString("%L1").arg(bytes));
    if (savedBytes > 0)
        text += ' ' + Message::tr("Radicals save %L1 bytes of outlines.").arg(savedBytes);
    return text;
}

} // namespace zigen
