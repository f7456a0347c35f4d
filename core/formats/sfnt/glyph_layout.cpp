#include "core/formats/sfnt/glyph_layout.h"

namespace zigen {
namespace {

using Role = LaidOutGlyph::Role;
using ComponentKey = std::pair<ShapeKey, Role>;

struct Component {
    std::set<GlyphId> users;
    size_t points = 0;
};

class Composites {
public:
    void add(GlyphId id, const GlyphRecipe& recipe)
    {
        for (const Part& part : recipe.placed)
            use({{part.glyph->id, part.weighting}, Role::Shape}, id,
                pointCount(part.glyph->contours));
        if (!recipe.placed.empty() && !recipe.baked.empty())
            use({{id, {}}, Role::BakedParts}, id, 0);
    }

    /// For a character that serves as its own shape, and so takes no further glyph.
    void forgetShape(GlyphId id) { components_.erase({{id, {}}, Role::Shape}); }

    /// Decomposes characters until at most `room` components are left.
    std::set<GlyphId> shrinkTo(size_t room)
    {
        std::vector<std::pair<size_t, ComponentKey>> bySaving;
        bySaving.reserve(components_.size());
        for (const auto& [key, component] : components_)
            bySaving.emplace_back((component.users.size() - 1) * component.points, key);
        std::ranges::sort(bySaving);
        std::set<GlyphId> flattened;
        for (auto next = bySaving.begin(); components_.size() > room; ++next) {
            while (components_.contains(next->second)) {
                const GlyphId user = *components_[next->second].users.begin();
                flattened.insert(user);
                release(user);
            }
        }
        return flattened;
    }

    const std::map<ComponentKey, Component>& components() const { return components_; }

private:
    void use(const ComponentKey& key, GlyphId user, size_t points)
    {
        components_[key].users.insert(user);
        components_[key].points = points;
        needs_[user].push_back(key);
    }

    void release(GlyphId user)
    {
        for (const ComponentKey& key : needs_[user]) {
            const auto found = components_.find(key);
            if (found != components_.end() && found->second.users.erase(user) > 0 &&
                found->second.users.empty())
                components_.erase(found);
        }
    }

    std::map<ComponentKey, Component> components_;
    std::map<GlyphId, std::vector<ComponentKey>> needs_;
};

} // namespace

GlyphLayout layOutGlyphs(const Font& font, const std::vector<GlyphId>& characters,
                         ExportOptions options, Notices& notices, Progress& progress, size_t limit)
{
    if (characters.size() > limit) {
        throw Error(Message::tr("The font needs %1 glyphs, and a TrueType file holds at most %2. "
                                "Export fewer characters.")
                        .arg(characters.size())
                        .arg(limit));
    }
    const auto isOwnShape = [&](GlyphId id) {
        return !options.hints && font.header(id).references.empty();
    };

    Composites composites;
    progress.begin(Message::tr("Arranging radicals"), characters.size());
    for (const GlyphId id : characters) {
        if (!options.flatten && !options.removeOverlap &&
            (!font.header(id).references.empty() || font.isRadical(id)))
            composites.add(id, recipeFor(font, id, options, Weighing::Skip));
        progress.advance();
    }
    for (const GlyphId id : characters) {
        if (isOwnShape(id))
            composites.forgetShape(id);
    }
    const std::set<GlyphId> flattened = composites.shrinkTo(limit - characters.size());
    if (!flattened.empty()) {
        notices << Message::tr("To stay within %1 glyphs, the radicals that save least were "
                               "decomposed. Characters affected: %2.")
                       .arg(limit)
                       .arg(flattened.size());
    }

    GlyphLayout layout;
    for (const GlyphId id : characters) {
        if (isOwnShape(id))
            layout.shapes[{id, {}}] = static_cast<int>(layout.glyphs.size());
        layout.glyphs.push_back({id, Role::Character, flattened.contains(id)});
    }
    for (const auto& [key, component] : composites.components()) {
        const auto& [shape, role] = key;
        (role == Role::Shape ? layout.shapes[shape] : layout.bakedParts[shape.first]) =
            static_cast<int>(layout.glyphs.size());
        layout.glyphs.push_back({shape.first, role, false, shape.second});
    }
    return layout;
}

} // namespace zigen
