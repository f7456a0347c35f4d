#pragma once
// As much of PDF 1.4 as pages of filled outlines and plain labels need. Lengths are in points.

#include "core/geometry/contour.h"

#include <QByteArray>
#include <QString>

namespace zigen {

class PdfWriter {
public:
    PdfWriter(Vector pageSize, const QString& title);

    /// Defines a shape for the page under way, and gives its number.
    int addShape(const Outline& outline);
    void fill(int shape, const Affine& map);
    /// With a grey hairline.
    void frame(const Box& box);
    /// In Helvetica, which every reader has. Anything but ASCII is left out.
    void label(Point at, double size, const QString& text);

    void endPage();
    QByteArray finish();

private:
    int addObject(const QByteArray& body);
    int addStream(const QByteArray& entries, const QByteArray& content);

    Vector pageSize_;
    QByteArray file_;
    std::vector<qsizetype> offsets_;
    QByteArray pages_;
    int pageCount_ = 0;
    QByteArray content_;
    QByteArray shapes_;
};

} // namespace zigen
