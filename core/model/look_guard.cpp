#include "core/model/look_guard.h"

#include "core/base/error.h"
#include "core/geometry/directions.h"
#include "core/model/character_choice.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

GlyphRemark remarkOnHarm(GlyphId id, InkHarm::Kind kind)
{
    switch (kind) {
    case InkHarm::Kind::Speck:
        return {id, "speck",
                Message::tr("Left as it was, since it would get a pinhole or a crumb.")};
    case InkHarm::Kind::Counter:
        return {id, "counter",
                Message::tr("Left as it was, since it would lose or gain a counter.")};
    case InkHarm::Kind::Island:
        return {id, "island", Message::tr("Left as it was, since its shapes would part or fuse.")};
    default:
        return {id, "distance", Message::tr("Left as it was, since its ink would move too far.")};
    }
}

class LookKeeper {
public:
    LookKeeper(Font& font, const Font& before, double reach)
        : font_(font), before_(before), reach_(reach)
    {
    }

    GlyphRemarks keep(Progress& progress)
    {
        for (std::vector<GlyphId> changed = font_.changeSince(before_).changed; !changed.empty();) {
            const std::vector<GlyphId> suspects = withUsers(changed);
            std::vector<std::optional<InkHarm>> harms(suspects.size());
            runInParallel(Message::tr("Comparing the ink"), suspects.size(), progress,
                          [&](size_t i) { harms[i] = harmTo(font_, suspects[i]); });
            // What is put back may no longer suit its other users.
            const Font checked = font_;
            for (size_t i = 0; i < suspects.size(); ++i) {
                if (const auto& harm = harms[i])
                    mend(suspects[i], harm->kind);
                progress.advance(0);
            }
            changed = font_.changeSince(checked).changed;
        }
        removeUnusedAdditions();
        GlyphRemarks remarks;
        for (const auto& entry : remarks_)
            remarks.push_back(entry.second);
        return remarks;
    }

private:
    std::vector<GlyphId> withUsers(const std::vector<GlyphId>& glyphs) const
    {
        std::set<GlyphId> all(glyphs.begin(), glyphs.end());
        for (const GlyphId id : glyphs)
            all.merge(font_.allUsersOf(id));
        std::erase_if(all, [&](GlyphId id) { return !before_.contains(id); });
        return {all.begin(), all.end()};
    }

    std::optional<InkHarm> harmTo(const Font& font, GlyphId id) const
    {
        const Outline old = resolveOutline(before_, id);
        const Outline now = resolveOutline(font, id);
        return now == old || now == reversedContours(old)
                   ? std::nullopt
                   : InkGuard(old, font.info().unitsPerEm, reach_).harmIn(now);
    }

    bool differs(GlyphId id) const
    {
        return before_.contains(id) && *font_.glyph(id) != *before_.glyph(id);
    }

    /// By one glyph of its tree if that is enough, and of those by the one with the fewest users.
    void mend(GlyphId id, InkHarm::Kind kind)
    {
        std::vector<GlyphId> tree = withRadicals(before_, {id});
        std::erase_if(tree, [&](GlyphId each) { return !differs(each); });
        if (tree.empty() || !harmTo(font_, id))
            return;
        std::ranges::stable_sort(tree, {}, [&](GlyphId each) {
            return each == id ? 0 : 1 + font_.usersOf(each).size();
        });
        const auto enough = std::ranges::find_if(tree, [&](GlyphId each) {
            Font trial = font_;
            trial.restore(each, before_);
            return !harmTo(trial, id);
        });
        for (const GlyphId each : enough == tree.end() ? tree : std::vector{*enough}) {
            font_.restore(each, before_);
            remarks_[each] =
                each == id
                    ? remarkOnHarm(id, kind)
                    : GlyphRemark{
                          each, "user",
                          Message::tr(
                              "Left as it was, since a glyph that uses it would be harmed.")};
        }
    }

    void removeUnusedAdditions()
    {
        // A radical is added before its users.
        const std::vector<GlyphId> added =
            remarks_.empty() ? std::vector<GlyphId>() : font_.changeSince(before_).added;
        for (auto id = added.rbegin(); id != added.rend(); ++id) {
            if (!font_.isRadical(*id))
                font_.remove(*id);
        }
    }

    Font& font_;
    const Font& before_;
    double reach_;
    std::map<GlyphId, GlyphRemark> remarks_;
};

} // namespace

GlyphRemarks keepLooks(Font& font, const Font& before, double reach, Progress& progress)
{
    return LookKeeper(font, before, reach).keep(progress);
}

QStringList remarkSummary(const Font& font, const GlyphRemarks& remarks)
{
    std::map<QString, QStringList> labels;
    for (const GlyphRemark& remark : remarks)
        labels[remark.message] << font.identity(remark.glyph).label();
    QStringList sentences;
    for (const auto& [message, glyphs] : labels)
        sentences << QString("%1: %2").arg(abbreviatedList(glyphs), message);
    return sentences;
}

} // namespace zigen
