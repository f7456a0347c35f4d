#include "core/model/renumbering.h"

#include "core/geometry/point_trace.h"
#include "core/model/elastic.h"

namespace zigen {
namespace {

class AdjustmentCarrier {
public:
    AdjustmentCarrier(const Font& font, const Shape& before, const Shape& after)
        : font_(font), before_(before), after_(after), old_(elasticOutline(font, before)),
          now_(elasticOutline(font, after)), trace_(traceBetween(old_, now_)),
          kept_(referencesKept(before, after))
    {
    }

    /// The blend stays, since the forms are carried too.
    void carry(Adjustment& adjustment) const
    {
        std::vector<FormShare> blend = std::exchange(adjustment.blend, {});
        if (!adjustment.isEmpty()) {
            const std::vector<Vector> offsets =
                offsetsBetween(old_, elasticOutline(font_, before_, adjustment));
            Adjustment carried;
            for (InnerAdjustment inner : adjustment.inner) {
                const auto place = std::ranges::find(kept_, inner.reference);
                inner.reference = static_cast<int>(place - kept_.begin());
                if (place != kept_.end())
                    carried.inner.push_back(std::move(inner));
            }
            Outline wanted = withOffsets(now_, trace_.carried(offsets));
            keepInner(carried, wanted);
            adjustment = adjustedTo(font_, after_, carried, wanted, 0);
        }
        adjustment.blend = std::move(blend);
    }

private:
    /// A reference that stays needs no offsets, even if the same edit has moved it.
    void keepInner(const Adjustment& carried, Outline& wanted) const
    {
        const Outline given = elasticOutline(font_, after_, carried);
        auto first = std::ssize(after_.contours);
        for (size_t i = 0; i < kept_.size(); ++i) {
            const auto count =
                std::ssize(elasticOutline(font_, *font_.glyph(after_.references[i].radical)));
            if (kept_[i] >= 0)
                std::copy_n(given.begin() + first, count, wanted.begin() + first);
            first += count;
        }
    }

    const Font font_;
    const Shape& before_;
    const Shape& after_;
    Outline old_;
    Outline now_;
    PointTrace trace_;
    std::vector<int> kept_;
};

} // namespace

std::vector<int> referencesKept(const Shape& before, const Shape& after)
{
    std::vector<int> kept(after.references.size(), -1);
    std::vector<bool> isTaken(before.references.size());
    // Of two references to one radical, the one that stays is the one that is as it was.
    for (const bool exactly : {true, false}) {
        for (size_t i = 0; i < kept.size(); ++i) {
            for (int k = 0; kept[i] < 0 && k < std::ssize(isTaken); ++k) {
                const RadicalReference& old = before.references[k];
                if (!isTaken[k] && old.radical == after.references[i].radical &&
                    (!exactly || old == after.references[i]))
                    isTaken[kept[i] = k] = true;
            }
        }
    }
    return kept;
}

bool isRenumbered(const Shape& before, const Shape& after)
{
    return before.radicals() != after.radicals() || !keepsNumbers(before.contours, after.contours);
}

void followRenumbering(Font& font, const Glyph& before)
{
    const GlyphPtr after = font.glyph(before.id);
    // Most radicals are never adjusted, and need no tracing.
    std::optional<AdjustmentCarrier> carrier;
    const auto carry = [&](Adjustment& adjustment) {
        (carrier ? *carrier : carrier.emplace(font, before, *after)).carry(adjustment);
    };
    font.edit(before.id, [&](Glyph& glyph) {
        // A form that came with the edit is in the new numbers already.
        for (Form& form : glyph.forms) {
            if (std::ranges::count(before.forms, form) > 0)
                carry(form.change);
        }
    });
    changeAdjustmentsOf(font, before.id, carry);
}

} // namespace zigen
