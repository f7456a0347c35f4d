#include "tests/support/first_characters.h"

#include "core/analysis/analysis_choices.h"
#include "core/editing/stroke_adding.h"
#include "core/editing/stroke_drawing.h"
#include "core/model/font_edits.h"
#include "core/pen/stroke_styles.h"
#include "tests/support/fonts.h"

namespace zigen::test {

Font withFirstCharacters(Font font)
{
    const Em em = font.info().em();
    const Limits limits = styleOf(font).settings.limits;
    const Affine scaling =
        Affine::scaling(1 / em.thousandthsPerUnit(), 1 / em.thousandthsPerUnit());
    Progress progress;
    for (const auto& [code, text] : firstCharacters) {
        Outline ink;
        for (const QString& stroke : QString(text).split(", ")) {
            const QStringList words = stroke.split(' ');
            const Point from = scaling(Point{words[1].toDouble(), words[2].toDouble()});
            const Point to = scaling(Point{words[3].toDouble(), words[4].toDouble()});
            const auto samples = strokeSamples(
                font, typeOfModelStroke("stroke." + words[0]).value(), limits, progress);
            addStroke(ink, drawnStroke(samples, from, to).value(), from, to, em);
        }
        addGlyph(font, nameForCodePoint(code), ink, code);
    }
    return font;
}

} // namespace zigen::test
