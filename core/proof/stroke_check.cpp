#include "core/proof/stroke_check.h"

namespace zigen {

std::vector<Flaw> checkStrokes(const PartIndex& index, const std::vector<GlyphId>& glyphs)
{
    if (!index.guidance())
        throw Error(Message::tr("Strokes are checked beside a guide.") + ' ' + index.guideNotice());
    const std::set<GlyphId> chosen(glyphs.begin(), glyphs.end());
    const double scale = 1 / index.font().info().em().thousandthsPerUnit();
    std::vector<Flaw> flaws;
    for (const Lesson& lesson : index.guidance()->lessons()) {
        Box place;
        for (const Lesson::Answer& answer : lesson.answers) {
            if (answer.isWrong)
                place.add(answer.track.mapped(Affine::scaling(scale, scale)).box());
        }
        if (!place.isEmpty() && chosen.contains(lesson.glyph) &&
            index.font().identity(lesson.glyph).isEncoded())
            flaws.push_back({lesson.glyph, FlawKind::OtherStrokes,
                             Message::tr("A stroke, a hook or a crossing is not as in %1.")
                                 .arg(index.guidance()->atlas()->font().source().name),
                             place});
    }
    std::ranges::sort(flaws, {}, &Flaw::glyph);
    return flaws;
}

} // namespace zigen
