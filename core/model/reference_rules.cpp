#include "core/model/reference_rules.h"

#include "core/base/error.h"

namespace zigen {
namespace {

class ReferenceWalk {
public:
    struct Extent {
        int depth = 0;
        int references = 0;
    };

    explicit ReferenceWalk(const Font& font) : font_(font) {}

    Extent visit(GlyphId id)
    {
        const GlyphIdentity& glyph = font_.identity(id);
        if (font_.radicalsOf(id).empty())
            return {};
        if (const auto known = extents_.constFind(id); known != extents_.cend())
            return *known;
        if (std::ranges::find(path_, id) != path_.end())
            throw cycleThrough(id);
        if (path_.size() > deepestNesting)
            throw tooDeep(path_.front());

        path_.push_back(id);
        Extent extent;
        for (const GlyphId radical : font_.radicalsOf(id)) {
            if (!font_.contains(radical))
                throw Error(
                    Message::tr("%1 uses a radical that is not in the font.").arg(glyph.label()));
            const Extent below = visit(radical);
            extent.depth = std::max(extent.depth, below.depth + 1);
            extent.references += below.references + 1;
            if (extent.references > mostExpandedReferences) {
                throw Error(Message::tr("%1 would expand to more than %2 radicals.")
                                .arg(glyph.label(), QString::number(mostExpandedReferences)));
            }
        }
        if (extent.depth > deepestNesting)
            throw tooDeep(id);
        path_.pop_back();
        extents_.insert(id, extent);
        return extent;
    }

private:
    Error cycleThrough(GlyphId id) const
    {
        QStringList chain;
        for (auto link = std::ranges::find(path_, id); link != path_.end(); ++link)
            chain << font_.identity(*link).label();
        chain << chain.first();
        return Error(Message::tr("A glyph cannot contain itself: %1.").arg(chain.join(" → ")));
    }

    Error tooDeep(GlyphId id) const
    {
        return Error(Message::tr("The radicals of %1 would nest more than %2 deep.")
                         .arg(font_.identity(id).label(), QString::number(deepestNesting)));
    }

    const Font& font_;
    std::vector<GlyphId> path_;
    QHash<GlyphId, Extent> extents_;
};

} // namespace

void requireSoundReferences(const Font& font, const std::vector<GlyphId>& roots)
{
    ReferenceWalk walk(font);
    for (const GlyphId root : roots)
        walk.visit(root);
}

size_t nestingDepth(const Font& font, GlyphId id)
{
    size_t depth = 0;
    for (const GlyphId radical : font.radicalsOf(id))
        depth = std::max(depth, nestingDepth(font, radical) + 1);
    return depth;
}

} // namespace zigen
