#include "core/formats/bdf/bdf_writer.h"

#include "core/model/glyph.h"

#include <QRegularExpression>
#include <QTextStream>

namespace zigen {
namespace {

void writeBdfGlyph(QTextStream& out, char32_t code, const Bitmap& bitmap, int ppem)
{
    out << "STARTCHAR " << nameForCodePoint(code) << "\nENCODING " << static_cast<int>(code)
        << "\nSWIDTH " << bitmap.advance * 1000 / ppem << " 0\nDWIDTH " << bitmap.advance
        << " 0\nBBX " << bitmap.width << ' ' << bitmap.height << ' ' << bitmap.left << ' '
        << bitmap.top - bitmap.height << "\nBITMAP\n";
    for (int y = 0; y < bitmap.height; ++y) {
        QByteArray row((bitmap.width + 7) / 8, 0);
        for (int x = 0; x < bitmap.width; ++x) {
            if (bitmap.at(x, y) != 0)
                row[x / 8] = static_cast<char>(row[x / 8] | 0x80 >> (x % 8));
        }
        out << row.toHex().toUpper() << '\n';
    }
    out << "ENDCHAR\n";
}

} // namespace

QByteArray bdfFont(const FontInfo& info, int ppem, const std::map<char32_t, Bitmap>& bitmaps)
{
    Box box{{}, {}};
    for (const auto& [code, b] : bitmaps)
        box.add(Box{{1.0 * b.left, 1.0 * b.top - b.height}, {1.0 * b.left + b.width, 1.0 * b.top}});
    QString family =
        info.name(NameId::Family).remove(QRegularExpression("[^A-Za-z0-9 ]")).simplified();
    if (family.isEmpty())
        family = "Untitled";
    const auto descent = std::lround(-1.0 * info.emBottom * ppem / info.unitsPerEm);

    QByteArray bytes;
    QTextStream out(&bytes);
    // At 72 dots to the inch, a point is a pixel.
    out << "STARTFONT 2.1\nFONT -misc-" << family << "-medium-r-normal--" << ppem << '-'
        << 10 * ppem << "-72-72-p-" << 10 * ppem << "-iso10646-1\nSIZE " << ppem
        << " 72 72\nFONTBOUNDINGBOX " << box.size().x << ' ' << box.size().y << ' ' << box.min.x
        << ' ' << box.min.y << '\n';
    out << "STARTPROPERTIES 6\nFAMILY_NAME \"" << family << "\"\nPIXEL_SIZE " << ppem
        << "\nFONT_ASCENT " << ppem - descent << "\nFONT_DESCENT " << descent
        << "\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n";
    out << "CHARS " << bitmaps.size() << '\n';
    for (const auto& [code, bitmap] : bitmaps)
        writeBdfGlyph(out, code, bitmap, ppem);
    out << "ENDFONT\n" << Qt::flush;
    return bytes;
}

} // namespace zigen
