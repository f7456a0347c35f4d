#include "core/proof/font_check.h"

#include "core/analysis/font_profile.h"
#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/geometry/ink_guard.h"
#include "core/hinting/hint_plan.h"
#include "core/hinting/script.h"
#include "core/model/character_choice.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/proof/collision_check.h"
#include "core/proof/contour_check.h"
#include "core/radicals/library.h"
#include "core/strokes/strokes.h"

namespace zigen {
namespace {

/// Points and hooks reach past the face frame so as to look as large as bars do.
constexpr Ems frameOvershoot{0.04};
/// A narrower glyph is not drawn to the face frame.
constexpr Ems leastFullWidth{0.9};
constexpr Ems longStroke{0.25};
/// Below this confidence, a draft often has a stroke out of place.
constexpr double leastSureDraft = 0.5;

/// Dense characters have thinner strokes, and sparse ones thicker, than the font's median.
constexpr Span usualWidths{0.5, 1.45};

std::vector<Stroke> longStrokes(const Outline& outline, Em em)
{
    if (pointCount(outline) > mostHintedPoints)
        return {};
    std::vector<Stroke> strokes = findStrokes(outline, {.em = em});
    std::erase_if(strokes, [&](const Stroke& stroke) {
        return !stroke.straight || stroke.pairedLength() < longStroke * em;
    });
    return strokes;
}

bool isHan(const Font& font, const Glyph& glyph)
{
    return glyph.isEncoded() && scriptOf(glyph, font.info()) == Script::Han;
}

std::optional<Flaw> overscaling(const Font& font, const Glyph& glyph)
{
    const auto found = std::ranges::find_if(glyph.references, isOverscaled);
    if (found == glyph.references.end())
        return std::nullopt;
    return Flaw{glyph.id,
                FlawKind::OverscaledRadical,
                Message::tr("%1 is scaled by %2%, and its strokes with it.")
                    .arg(font.identity(found->radical).label(),
                         QString::number(std::lround(100 * scalingOf(found->transform)))),
                bounds(resolveOutline(font, *found, glyph.strokeWidths)),
                false,
                scalingOf(found->transform),
                found->radical};
}

std::optional<Flaw> overflow(const FontInfo& info, const Glyph& glyph, const Box& ink)
{
    // Kana and Bopomofo often outgrow their own frames, and harm nothing until they pass this one.
    const auto frame = !glyph.codePoints.empty() && info.faceFrame(glyph.codePoints.front())
                           ? info.faceFrame(U'一')
                           : std::nullopt;
    if (!frame || ink.isEmpty() || glyph.advanceWidth < leastFullWidth * info.em())
        return std::nullopt;
    const double reach = std::max({frame->min.x - ink.min.x, frame->min.y - ink.min.y,
                                   ink.max.x - frame->max.x, ink.max.y - frame->max.y});
    if (reach <= frameOvershoot * info.em())
        return std::nullopt;
    return Flaw{
        glyph.id,
        FlawKind::OutsideFrame,
        Message::tr("The ink reaches %1 units past the face frame.").arg(std::lround(reach)),
        ink,
        false,
        reach};
}

/// Whether enough straight edges face their nearest opposite at an odd distance. Most glyphs have
/// too few, and this is ten times as quick as finding their strokes.
bool mayHaveOddStroke(const Outline& outline, Axis axis, Span usual, Em em)
{
    const StrokeSettings settings{.em = em};
    const Axis along = otherAxis(axis);
    // Those that run forwards, and then backwards.
    std::array<std::vector<std::pair<double, Span>>, 2> edges;
    double area = 0;
    for (const Contour& contour : outline) {
        contour.visitSegments([&](const Segment& segment) {
            const Point a = segment.curve.start();
            const Point b = segment.curve.end();
            area += (a[axis] + b[axis]) * (a - b)[along];
            if (segment.curve.degree == 1 &&
                std::abs((b - a)[axis]) < settings.flatSlope * std::abs((b - a)[along]))
                edges[a[along] < b[along] ? 0 : 1].emplace_back(
                    (a[axis] + b[axis]) / 2,
                    Span{std::min(a[along], b[along]), std::max(a[along], b[along])});
        });
    }
    double odd = 0;
    for (const auto& [low, extent] : edges[area > 0 ? 0 : 1]) {
        double width = Box::far;
        for (const auto& [high, other] : edges[area > 0 ? 1 : 0])
            width = high > low && extent.overlap(other).length() > 0 ? std::min(width, high - low)
                                                                     : width;
        odd += !usual.contains(width) && width <= settings.widestStroke * em ? extent.length() : 0;
    }
    return odd >= longStroke * em;
}

std::optional<Flaw> oddStroke(GlyphId id, const Outline& outline, const CheckStandards& standards,
                              Em em)
{
    if (pointCount(outline) > mostHintedPoints ||
        std::ranges::none_of(std::array{Axis::X, Axis::Y}, [&](Axis axis) {
            const auto range = standards.rangeOn(axis);
            return range && mayHaveOddStroke(outline, axis, *range, em);
        }))
        return std::nullopt;
    for (const Stroke& stroke : longStrokes(outline, em)) {
        const auto range = standards.rangeOn(stroke.axis);
        if (range && (stroke.width() < range->low || stroke.width() > range->high)) {
            return Flaw{
                id,
                FlawKind::OddStrokeWidth,
                Message::tr("A stroke is %1 units wide, and the font’s are about %2.")
                    .arg(std::lround(stroke.width()))
                    .arg(std::lround(standards.widths.at(static_cast<size_t>(stroke.axis)))),
                stroke.box(),
                false,
                std::max(range->low / stroke.width(), stroke.width() / range->high)};
        }
    }
    return std::nullopt;
}

/// Only where strokes overlap or were composed, since elsewhere a small counter is drawn on
/// purpose.
std::optional<Flaw> speck(const Font& font, const Glyph& glyph, const Outline& outline)
{
    if (glyph.references.empty() || pointCount(outline) > mostHintedPoints)
        return std::nullopt;
    const std::vector<Box> specks = specksIn(outline, font.info().em());
    if (specks.empty())
        return std::nullopt;
    const auto holdsIt = [&](const RadicalReference& reference) {
        return std::ranges::any_of(
            specksIn(resolveOutline(font, reference, glyph.strokeWidths), font.info().em()),
            [&](const Box& box) { return box.intersects(specks.front()); });
    };
    const auto source = std::ranges::find_if(glyph.references, holdsIt);
    return Flaw{glyph.id,
                FlawKind::Speck,
                Message::tr("There is a pinhole or a crumb of ink."),
                specks.front(),
                false,
                specks.front().size().length(),
                source == glyph.references.end() ? std::nullopt : std::optional(source->radical)};
}

std::optional<Flaw> doubtfulDraft(const GlyphIdentity& glyph, double leastConfidence)
{
    if (!glyph.draft || !isComposedDraft(glyph) || !glyph.isEncoded() ||
        glyph.draft->confidence >= leastConfidence)
        return std::nullopt;
    return Flaw{
        glyph.id,
        FlawKind::DoubtfulDraft,
        (Message::tr("Its confidence is %1%.").arg(std::lround(100 * glyph.draft->confidence)) +
         ' ' + glyph.draft->reasons)
            .simplified(),
        {},
        false,
        1 - glyph.draft->confidence};
}

/// The name that a glyph should have, if its own misleads and that one is free.
std::optional<QString> betterName(const Font& font, const GlyphIdentity& glyph)
{
    const auto code = glyph.character();
    if (!code || font.findByName(verticalFormName(glyph.name)))
        return std::nullopt;
    const QString name = nameForCodePoint(*code);
    return font.findByName(name) ? std::nullopt : std::optional(name);
}

/// What depends on the glyph's tree, the font's info and the overlaps that are `allowed` alone.
std::vector<Flaw> checkShape(const Font& font, GlyphId id, const CheckStandards& standards,
                             const std::vector<Ems>& allowed)
{
    const GlyphPtr glyph = font.glyph(id);
    const Em em = font.info().em();
    const Outline outline = resolveOutline(font, id);
    std::vector<Flaw> flaws = checkContours(*glyph, em);
    for (const auto& flaw :
         {overscaling(font, *glyph), findCollision(font, *glyph, allowed),
          overflow(font.info(), *glyph, bounds(outline)),
          isHan(font, *glyph) ? oddStroke(id, outline, standards, em) : std::nullopt,
          isHan(font, *glyph) ? speck(font, *glyph, outline) : std::nullopt}) {
        if (flaw)
            flaws.push_back(*flaw);
    }
    return flaws;
}

std::vector<Flaw> checkName(const Font& font, GlyphId id)
{
    const GlyphIdentity& glyph = font.identity(id);
    const bool fixable = betterName(font, glyph).has_value();
    if (const auto code = codePointOfName(glyph.name);
        code && std::ranges::count(glyph.codePoints, *code) == 0) {
        // Some programs, and PDF readers, take a glyph's character from its name.
        if (const auto owner = font.findByCodePoint(*code); owner && glyph.name.size() > 2)
            return {{id,
                     FlawKind::DuplicateCodePoint,
                     Message::tr("Its name claims %1, which belongs to %2.")
                         .arg(codePointLabel(*code), font.identity(*owner).label()),
                     {},
                     fixable}};
        if (!glyph.codePoints.empty())
            return {{id,
                     FlawKind::FaultyName,
                     Message::tr("Its name says %1, which it does not stand for.")
                         .arg(codePointLabel(*code)),
                     {},
                     fixable}};
    }
    if (isVerticalFormName(glyph.name) && !uprightGlyphOf(font, glyph.name) &&
        !font.info().hasRulesFor(id))
        return {{id, FlawKind::FaultyName,
                 Message::tr("It is named as the vertical form of a glyph that the font lacks.")}};
    const QChar first = glyph.name.front();
    if (first.isDigit() || first == u'-' ||
        (first == u'.' && glyph.name != notdefName && glyph.name != ".null"))
        return {{id,
                 FlawKind::FaultyName,
                 Message::tr("Some programs refuse a name that starts with “%1”.").arg(first),
                 {},
                 fixable}};
    return {};
}

std::vector<Flaw> cachedCheckOfShape(const Font& font, GlyphId id, const CheckStandards& standards,
                                     const std::vector<Ems>& allowed, GlyphResults& cache)
{
    // The details are in the present language.
    QByteArray purpose = "check" + flawTitle({}).toUtf8();
    purpose += packed(standards.widths[0], standards.widths[1]);
    for (const Ems each : allowed)
        purpose += packed(each.count());
    // A cause is kept by its place, since the cache knows no ids.
    const std::vector<GlyphId>& radicals = font.radicalsOf(id);
    QDataStream in(cache.fetch(font, id, purpose, [&] {
        QByteArray bytes;
        for (const auto& [glyph, kind, detail, box, fixable, size, cause] :
             checkShape(font, id, standards, allowed))
            bytes +=
                packed(kind, detail, box.min.x, box.min.y, box.max.x, box.max.y, fixable, size,
                       static_cast<qint64>(std::ranges::find(radicals, cause) - radicals.begin()));
        return bytes;
    }));
    std::vector<Flaw> flaws;
    while (!in.atEnd()) {
        auto& [glyph, kind, detail, box, fixable, size, cause] = flaws.emplace_back();
        glyph = id;
        qint64 place = 0;
        in >> kind >> detail >> box.min.x >> box.min.y >> box.max.x >> box.max.y >> fixable >>
            size >> place;
        if (place < std::ssize(radicals))
            cause = radicals[place];
    }
    return flaws;
}

} // namespace

CheckStandards::CheckStandards(const Font& font)
{
    // A weight that was drafted without samples is unsure throughout, and that singles out none.
    constexpr size_t fewestToRank = 20;
    std::vector<double> confidences;
    for (const GlyphId id : font.glyphIds()) {
        if (const auto& draft = font.identity(id).draft)
            confidences.push_back(draft->confidence);
    }
    std::ranges::sort(confidences);
    leastConfidence =
        std::min(leastSureDraft,
                 confidences.size() < fewestToRank ? 1 : confidences[confidences.size() / 10]);

    std::array<std::vector<double>, 2> found;
    for (const GlyphId id : sampleOfFont(font)) {
        if (!isHan(font, *font.glyph(id)))
            continue;
        for (const Stroke& stroke : longStrokes(resolveOutline(font, id), font.info().unitsPerEm))
            found.at(static_cast<size_t>(stroke.axis)).push_back(stroke.width());
    }
    for (size_t axis = 0; axis < 2; ++axis) {
        std::ranges::sort(found[axis]);
        widths[axis] = found[axis].empty() ? 0 : std::round(found[axis][found[axis].size() / 2]);
    }
}

std::optional<Span> CheckStandards::rangeOn(Axis axis) const
{
    const double median = widths.at(static_cast<size_t>(axis));
    if (median == 0)
        return std::nullopt;
    // In a Song face, the feet of 乙 and 辶 lie level and are as wide as verticals.
    return Span{usualWidths.low * median, usualWidths.high * std::ranges::max(widths)};
}

std::vector<Flaw> checkGlyph(const Font& font, GlyphId id, const CheckStandards& standards,
                             GlyphResults* cache)
{
    // Held, so that it is read once. A glyph of contours alone need not be read for the cache.
    const GlyphPtr glyph = font.radicalsOf(id).empty() ? nullptr : font.glyph(id);
    const std::vector<Ems> allowed = glyph ? allowedOverlaps(font, *glyph) : std::vector<Ems>();
    std::vector<Flaw> flaws = cache ? cachedCheckOfShape(font, id, standards, allowed, *cache)
                                    : checkShape(font, id, standards, allowed);
    std::ranges::move(checkName(font, id), std::back_inserter(flaws));
    if (const auto flaw = doubtfulDraft(font.identity(id), standards.leastConfidence))
        flaws.push_back(*flaw);
    return flaws;
}

std::vector<Flaw> checkFont(const Font& font, const std::vector<GlyphId>& glyphs,
                            Progress& progress, GlyphResults* cache)
{
    const CheckStandards standards(font);
    const std::vector<GlyphId> ids = withRadicals(font, glyphs);
    std::vector<std::vector<Flaw>> each(ids.size());
    runInParallel(Message::tr("Checking glyphs"), ids.size(), progress,
                  [&](size_t i) { each[i] = checkGlyph(font, ids[i], standards, cache); });
    std::vector<Flaw> flaws;
    for (std::vector<Flaw>& some : each)
        std::ranges::move(some, std::back_inserter(flaws));
    return flaws;
}

size_t fixFlaws(Font& font, const std::vector<Flaw>& flaws, Progress& progress)
{
    const Font before = font;
    progress.begin(Message::tr("Fixing glyphs"), flaws.size());
    for (const Flaw& flaw : flaws) {
        progress.advance();
        if (!flaw.fixable || !font.contains(flaw.glyph))
            continue;
        font.edit(flaw.glyph, [&](Glyph& glyph) {
            fixContours(glyph, flaw.kind, font.info().unitsPerEm);
            // A contour has a direction only once it is closed.
            if (flaw.kind == FlawKind::OpenContour)
                fixContours(glyph, FlawKind::WrongDirection, font.info().unitsPerEm);
            if (flaw.kind >= FlawKind::DuplicateCodePoint && !checkName(font, glyph.id).empty())
                glyph.name = betterName(font, glyph).value_or(glyph.name);
        });
    }
    return font.changeSince(before).changed.size();
}

} // namespace zigen
