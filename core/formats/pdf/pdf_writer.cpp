#include "core/formats/pdf/pdf_writer.h"

#include "core/geometry/curve_chain.h"

#include <QStringEncoder>

namespace zigen {
namespace {

// The numbers of the objects that every file has. The tree of pages is written last.
constexpr int pageTree = 1;
constexpr int catalog = 2;
constexpr int infoObject = 3;
constexpr int helvetica = 4;

QByteArray numbers(std::initializer_list<double> values, int decimals = 2)
{
    QByteArray text;
    for (const double value : values) {
        const bool isWhole = value == std::floor(value);
        text += QByteArray::number(value, 'f', isWhole ? 0 : decimals) + ' ';
    }
    return text;
}

QByteArray referenceTo(int object)
{
    return QByteArray::number(object) + " 0 R ";
}

} // namespace

PdfWriter::PdfWriter(Vector pageSize, const QString& title)
    : pageSize_(pageSize), file_("%PDF-1.4\n%\xE2\xE3\xCF\xD3\n"), offsets_(1)
{
    addObject("<< /Type /Catalog /Pages " + referenceTo(pageTree) + ">>");
    addObject("<< /Producer (Zigen) /Title <FEFF" +
              QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(title)).toHex() + "> >>");
    addObject("<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>");
}

int PdfWriter::addObject(const QByteArray& body)
{
    offsets_.push_back(file_.size());
    file_ += QByteArray::number(offsets_.size()) + " 0 obj\n" + body + "\nendobj\n";
    return static_cast<int>(offsets_.size());
}

int PdfWriter::addStream(const QByteArray& entries, const QByteArray& content)
{
    // Qt puts the length in front of zlib's bytes.
    const QByteArray packed = qCompress(content + '\n').mid(4);
    return addObject("<< " + entries + "/Filter /FlateDecode /Length " +
                     QByteArray::number(packed.size()) + " >>\nstream\n" + packed + "\nendstream");
}

int PdfWriter::addShape(const Outline& outline)
{
    QByteArray path;
    Box box{{}, {}};
    for (const Contour& contour : outline) {
        const Chain chain = chainOf(contour);
        if (chain.empty() || !contour.closed)
            continue;
        box.add(contour.bounds());
        path += numbers({chain.front().start().x, chain.front().start().y}) + "m\n";
        for (const Curve& curve : chain) {
            const auto [start, first, second, end] = curve.raised().points;
            path += curve.degree == 1
                        ? numbers({end.x, end.y}) + "l\n"
                        : numbers({first.x, first.y, second.x, second.y, end.x, end.y}) + "c\n";
        }
    }
    box = box.grown(0.1 * box.size().length() + 1);
    const int object = addStream("/Subtype /Form /Resources << >> /BBox [" +
                                     numbers({box.min.x, box.min.y, box.max.x, box.max.y}) + "] ",
                                 path.isEmpty() ? path : path + 'f');
    shapes_ += "/S" + QByteArray::number(object) + ' ' + referenceTo(object);
    return object;
}

void PdfWriter::fill(int shape, const Affine& map)
{
    content_ += "q " + numbers({map.xx, map.yx, map.xy, map.yy, map.dx, map.dy}, 6) + "cm /S" +
                QByteArray::number(shape) + " Do Q\n";
}

void PdfWriter::frame(const Box& box)
{
    content_ +=
        "0.75 G 0.25 w " + numbers({box.min.x, box.min.y, box.size().x, box.size().y}) + "re S\n";
}

void PdfWriter::label(Point at, double size, const QString& text)
{
    QByteArray ascii;
    for (const QChar unit : text)
        ascii += unit >= u' ' && unit <= u'~' ? QByteArray(1, unit.toLatin1()) : QByteArray();
    content_ += "q 0.35 g BT /F " + numbers({size}) + "Tf " + numbers({at.x, at.y}) + "Td <" +
                ascii.toHex() + "> Tj ET Q\n";
}

void PdfWriter::endPage()
{
    const int content = addStream({}, std::exchange(content_, {}));
    pages_ += referenceTo(addObject("<< /Type /Page /Parent " + referenceTo(pageTree) +
                                    "/Contents " + referenceTo(content) +
                                    "/Resources << /Font << /F " + referenceTo(helvetica) +
                                    ">> /XObject << " + std::exchange(shapes_, {}) + ">> >> >>"));
    ++pageCount_;
}

QByteArray PdfWriter::finish()
{
    offsets_.front() = file_.size();
    file_ += "1 0 obj\n<< /Type /Pages /MediaBox [0 0 " + numbers({pageSize_.x, pageSize_.y}) +
             "] /Count " + QByteArray::number(pageCount_) + " /Kids [" + pages_ + "] >>\nendobj\n";
    const QByteArray count = QByteArray::number(offsets_.size() + 1);
    QByteArray index = "xref\n0 " + count + "\n0000000000 65535 f \n";
    for (const qsizetype offset : offsets_)
        index += QByteArray::number(offset).rightJustified(10, '0') + " 00000 n \n";
    return file_ + index + "trailer\n<< /Size " + count + " /Root " + referenceTo(catalog) +
           "/Info " + referenceTo(infoObject) + ">>\nstartxref\n" +
           QByteArray::number(file_.size()) + "\n%%EOF\n";
}

} // namespace zigen
