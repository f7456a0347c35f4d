#include "core/proof/flaw_groups.h"

#include <QSet>

namespace zigen {
namespace {

using enum FlawKind;

/// Within one gravity.
constexpr std::array<FlawKind, flawKindCount> orderOfKinds{
    OpenContour,    DoubtfulDraft,  OtherStrokes,       WrongDirection,
    Incompatible,   Speck,          OverscaledRadical,  CollidingParts,
    OddStrokeWidth, OutsideFrame,   DuplicateCodePoint, FaultyName,
    StrayPoint,     MissingExtremum};

/// A radical with fewer flaws of a kind than this is not taken for their cause.
constexpr int fewestOfOneCause = 3;

QString dismissalOf(const Flaw& flaw)
{
    return flawKey(flaw.kind) + ':' + QString::number(static_cast<int>(flaw.glyph));
}

} // namespace

Gravity gravityOf(const Flaw& flaw)
{
    switch (flaw.kind) {
    case OpenContour:
    case DoubtfulDraft:
    case Incompatible:
    case OverscaledRadical:
        return Gravity::Seen;
    case WrongDirection:
        return flaw.fixable ? Gravity::Unseen : Gravity::Seen;
    case OtherStrokes:
    case Speck:
    case CollidingParts:
    case OddStrokeWidth:
    case OutsideFrame:
        return Gravity::WorthALook;
    case DuplicateCodePoint:
    case FaultyName:
    case StrayPoint:
    case MissingExtremum:
        break;
    }
    return Gravity::Unseen;
}

QString gravityKey(Gravity gravity)
{
    return std::array{"seen", "worth_a_look", "unseen"}.at(static_cast<size_t>(gravity));
}

QString gravityTitle(Gravity gravity)
{
    return std::array{Message::tr("A reader would see this"), Message::tr("Worth a look"),
                      Message::tr("No reader sees this")}
        .at(static_cast<size_t>(gravity));
}

QString FlawGroup::title(const Font& font) const
{
    return cause ? Message::tr("%1, from %2").arg(flawTitle(kind), font.identity(*cause).label())
                 : flawTitle(kind);
}

QString FlawGroup::advice() const
{
    switch (kind) {
    case OpenContour:
        return Message::tr("An open contour has no ink, so its stroke is missing from the font. "
                           "Close it or delete it.");
    case DoubtfulDraft:
        return Message::tr("These may be garbled. Correct each, or give it another status than "
                           "Draft once you have seen it.");
    case OtherStrokes:
        return Message::tr("These may be miswritten, or it may be a habit of yours.");
    case WrongDirection:
        return gravity == Gravity::Seen ? Message::tr("A counter may be filled, or a stroke cut. "
                                                      "Select the contour and reverse it.")
                                        : Message::tr("The ink is right, but it would cut a hole "
                                                      "in a radical that overlaps it.");
    case Incompatible:
        return Message::tr("These do not change with the weight. Choose Family ▸ Make Compatible.");
    case Speck:
        return Message::tr("They show in large type. Move a stroke so that it covers the hole, or "
                           "delete the crumb.");
    case OverscaledRadical:
        return Message::tr("Its strokes are too thin or too thick. Choose Radicals ▸ Use Better "
                           "Variants, or Keep Weight.");
    case CollidingParts:
        return Message::tr(
            "Move the parts away from each other, or dismiss those that are meant to cross.");
    case OddStrokeWidth:
        return Message::tr("Strokes ▸ Regularize gives them the font’s width.");
    case OutsideFrame:
        return Message::tr("These may touch their neighbours in a line.");
    case DuplicateCodePoint:
    case FaultyName:
        return Message::tr(
            "Some programs, and PDF readers, take a glyph’s character from its name.");
    case StrayPoint:
    case MissingExtremum:
        break;
    }
    return Message::tr("The outline is harder to edit. The fix does not change its shape.");
}

std::vector<FlawGroup> groupedFlaws(std::vector<Flaw> flaws)
{
    std::map<std::pair<FlawKind, std::optional<GlyphId>>, int> counts;
    for (const Flaw& flaw : flaws)
        ++counts[{flaw.kind, flaw.cause}];
    std::ranges::stable_sort(flaws, std::greater(), &Flaw::size);
    std::map<std::tuple<Gravity, ptrdiff_t, int, std::optional<GlyphId>>, FlawGroup> groups;
    for (Flaw& flaw : flaws) {
        const int count = counts[{flaw.kind, flaw.cause}];
        const auto cause = count >= fewestOfOneCause ? flaw.cause : std::nullopt;
        const Gravity gravity = gravityOf(flaw);
        const std::tuple key(gravity,
                             std::ranges::find(orderOfKinds, flaw.kind) - orderOfKinds.begin(),
                             cause ? -count : 0, cause);
        groups.try_emplace(key, FlawGroup{flaw.kind, gravity, cause})
            .first->second.flaws.push_back(std::move(flaw));
    }
    std::vector<FlawGroup> ranked;
    ranked.reserve(groups.size());
    for (auto& [key, group] : groups)
        ranked.push_back(std::move(group));
    return ranked;
}

void dismissFlaws(Font& font, const std::vector<Flaw>& flaws)
{
    FontInfo info = font.info();
    std::ranges::transform(flaws, std::back_inserter(info.dismissedFlaws), dismissalOf);
    info.dismissedFlaws.removeDuplicates();
    font.setInfo(std::move(info));
}

std::vector<Flaw> withoutDismissed(const Font& font, std::vector<Flaw> flaws)
{
    const QSet<QString> dismissed(font.info().dismissedFlaws.begin(),
                                  font.info().dismissedFlaws.end());
    if (!dismissed.isEmpty())
        std::erase_if(flaws,
                      [&](const Flaw& flaw) { return dismissed.contains(dismissalOf(flaw)); });
    return flaws;
}

} // namespace zigen
