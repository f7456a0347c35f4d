#include "core/formats/sfnt/glyph_layout.h"

#include "core/model/shape_encoding.h"

#include <QCryptographicHash>

namespace zigen {
namespace {

using Role = LaidOutGlyph::Role;
using ComponentRole = std::pair<ComponentKey, Role>;

struct Component {
    std::set<GlyphId> users;
    size_t points = 0;
    Adjustment adjustment;
};

class Composites {
public:
    void add(GlyphId id, const GlyphRecipe& recipe)
    {
        for (const Part& part : recipe.placed) {
            Component& component = use({ComponentKey::of(part), Role::Component}, id);
            component.points = pointCount(part.glyph->contours);
            component.adjustment = part.adjustment;
        }
        if (!recipe.placed.empty() && !recipe.baked.empty())
            use({{id}, Role::BakedParts}, id);
    }

    /// For a character that serves as its own component, and so takes no further glyph.
    void forgetComponent(GlyphId id) { components_.erase({{id}, Role::Component}); }

    /// Decomposes characters until at most `room` components are left.
    std::set<GlyphId> shrinkTo(size_t room)
    {
        std::vector<std::pair<size_t, ComponentRole>> bySaving;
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

    const std::map<ComponentRole, Component>& components() const { return components_; }

private:
    Component& use(const ComponentRole& key, GlyphId user)
    {
        Component& component = components_[key];
        component.users.insert(user);
        needs_[user].push_back(key);
        return component;
    }

    void release(GlyphId user)
    {
        for (const ComponentRole& key : needs_[user]) {
            const auto found = components_.find(key);
            if (found != components_.end() && found->second.users.erase(user) > 0 &&
                found->second.users.empty())
                components_.erase(found);
        }
    }

    std::map<ComponentRole, Component> components_;
    std::map<GlyphId, std::vector<ComponentRole>> needs_;
};

} // namespace

ComponentKey ComponentKey::of(const Part& part)
{
    ComponentKey key{part.glyph->id, part.weighting};
    if (!part.adjustment.isEmpty())
        key.contours =
            QCryptographicHash::hash(encodeShape({part.glyph->contours}), QCryptographicHash::Md5)
                .toStdString();
    return key;
}

void requireRoomForGlyphs(size_t count, size_t limit)
{
    if (count > limit) {
        throw Error(Message::tr("The font needs %1 glyphs, and a TrueType file holds at most %2. "
                                "Export fewer characters.")
                        .arg(count)
                        .arg(limit));
    }
}

GlyphLayout layOutGlyphs(const Font& font, const std::vector<GlyphId>& characters,
                         ExportOptions options, Notices& notices, Progress& progress, size_t limit)
{
    requireRoomForGlyphs(characters.size(), limit);
    const auto isOwnComponent = [&](GlyphId id) {
        return !options.hints && font.radicalsOf(id).empty();
    };

    Composites composites;
    progress.begin(Message::tr("Arranging radicals"), characters.size());
    for (const GlyphId id : characters) {
        if (!options.flatten && !options.removeOverlap &&
            (!font.radicalsOf(id).empty() || font.isRadical(id)))
            composites.add(id, recipeFor(font, id, options, Weighing::Skip));
        progress.advance();
    }
    for (const GlyphId id : characters) {
        if (isOwnComponent(id))
            composites.forgetComponent(id);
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
        if (isOwnComponent(id))
            layout.components[{id}] = static_cast<int>(layout.glyphs.size());
        layout.glyphs.push_back({id, Role::Character, flattened.contains(id)});
    }
    for (const auto& [key, usage] : composites.components()) {
        const auto& [component, role] = key;
        (role == Role::Component ? layout.components[component]
                                 : layout.bakedParts[component.radical]) =
            static_cast<int>(layout.glyphs.size());
        layout.glyphs.push_back(
            {component.radical, role, false, component.weighting, usage.adjustment});
    }
    return layout;
}

} // namespace zigen
