// A PDF of the glyphs, to print.

#include "core/base/files.h"
#include "core/exchange/export_checks.h"
#include "core/exchange/file_format.h"
#include "core/proof/proof_pdf.h"

namespace zigen {
namespace {

ExportReport writeProofSheet(const WriteRequest& request, Progress& progress)
{
    const auto& [font, glyphs, path, options, project] = request;
    requireWritablePlace(path);
    const std::vector<GlyphId> shown =
        glyphs.size() == font.glyphCount() ? ownGlyphs(font, glyphs) : glyphs;
    const QByteArray bytes = proofPdf(font, shown, progress);
    writeFileAtomically(path, bytes);
    return {shown.size(), bytes.size(), 0, {}};
}

FileFormat proofSheetFormat()
{
    return {.title = Message::tr("Proof sheet"),
            .kind = FileFormat::Kind::Proof,
            .suffixes = {"pdf"},
            .write = writeProofSheet};
}

const FormatRegistration proofSheet(proofSheetFormat);

} // namespace
} // namespace zigen
