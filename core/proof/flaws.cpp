#include "core/proof/flaws.h"

namespace zigen {

QString flawKey(FlawKind kind)
{
    constexpr std::array<const char*, flawKindCount> keys{
        "open_contour",         "wrong_direction",
        "stray_point",          "missing_extremum",
        "overscaled_radical",   "colliding_parts",
        "outside_frame",        "odd_stroke_width",
        "duplicate_code_point", "faulty_name",
        "other_strokes",        "incompatible",
        "doubtful_draft",       "speck"};
    return keys.at(static_cast<size_t>(kind));
}

QString flawTitle(FlawKind kind)
{
    const std::array<QString, flawKindCount> titles{Message::tr("Open contours"),
                                                    Message::tr("Wrong directions"),
                                                    Message::tr("Stray points"),
                                                    Message::tr("Missing extrema"),
                                                    Message::tr("Overscaled radicals"),
                                                    Message::tr("Colliding parts"),
                                                    Message::tr("Ink outside the frame"),
                                                    Message::tr("Odd stroke widths"),
                                                    Message::tr("Duplicate code points"),
                                                    Message::tr("Faulty names"),
                                                    Message::tr("Strokes unlike the guide’s"),
                                                    Message::tr("Incompatible masters"),
                                                    Message::tr("Doubtful drafts"),
                                                    Message::tr("Pinholes and crumbs")};
    return titles.at(static_cast<size_t>(kind));
}

QString flawSummary(const std::vector<Flaw>& flaws)
{
    std::map<FlawKind, int> counts;
    for (const Flaw& flaw : flaws)
        ++counts[flaw.kind];
    QStringList parts;
    for (const auto& [kind, count] : counts)
        parts << Message::tr("%1: %L2.").arg(flawTitle(kind)).arg(count);
    return parts.isEmpty() ? Message::tr("Check Font finds nothing.") : parts.join(' ');
}

} // namespace zigen
