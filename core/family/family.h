#pragma once

#include "core/family/design_space.h"
#include "core/model/font.h"

#include <span>

namespace zigen {

/// A number of `FontInfo` that each master has of its own, with its tag in the table `MVAR`.
struct MasterNumber {
    const char* tag;
    int FontInfo::*field;
};

std::span<const MasterNumber> masterNumbers();

/// The entries of `FontInfo::ufoFiles` that each master has of its own.
inline constexpr const char* masterKerningFile = "kerning.plist";
inline constexpr const char* masterKeptFile = "kept.cbor";
inline constexpr std::array masterFiles{masterKerningFile, masterKeptFile};

/// Gives `info` the kerning and those files of `own`.
void takeMasterRules(FontInfo& info, const FontInfo& own);

/// `own` with all that masters share taken from `shared`.
Glyph withSharedOf(const Glyph& own, const Glyph& shared);

/// A font in all its masters, as a value. Like a `Font`, it is cheap to copy.
///
/// Each master is seen as a whole `Font`. A glyph's shape, status, draft record and corrections to
/// hints are the master's own, and the rest is the same in all. The default master has a shape for
/// every glyph. Where another has none, its font shows a stand-in: what the glyph's compatible
/// shapes give at that place.
class Family {
public:
    using Shapes = std::map<MasterId, std::vector<Font::Slot>>;

    /// Any font is a family of one master.
    Family(Font font); // NOLINT(google-explicit-constructor)

    const DesignSpace& space() const { return *space_; }
    /// The shapes of a master that is no longer in it are dropped.
    void setSpace(DesignSpace space);
    bool isSingle() const { return masters_.size() == 1; }

    const Font& base() const { return font(defaultMaster); }
    const Font& font(MasterId master) const;

    /// Interpolated as each glyph is asked for. With `only`, the other glyphs are those of the
    /// default master, which is quicker.
    Font at(const AxisValues& place, const std::vector<GlyphId>* only = nullptr) const;

    /// Only the shapes of some glyphs there.
    std::vector<Font::Slot> shapesAt(const AxisValues& place,
                                     const std::vector<GlyphId>& glyphs) const;

    bool hasShape(MasterId master, GlyphId id) const;
    /// Those in which it has a shape, the default first.
    std::vector<MasterId> mastersOf(GlyphId id) const;
    /// The same of a glyph or any radical under it.
    std::vector<MasterId> mastersOfTree(GlyphId id) const;

    /// Takes a later version of a master's font. A stand-in that was changed becomes a shape. No
    /// other master's shapes follow: for that, see `applyEdit`.
    void take(MasterId master, const Font& later);

    /// For masters other than the default. The glyphs must agree with it in all that is shared.
    void setShapes(const Shapes& shapes);
    void dropShapes(MasterId master, const std::vector<GlyphId>& glyphs);

    /// Which of a master's own shapes have come, changed or gone.
    FontChange changeSince(const Family& earlier, MasterId master) const;
    bool differsFrom(const Family& earlier) const;

private:
    struct MasterFont {
        Font font;
        /// Unused in the default master.
        SharedMap<GlyphId, Font::Slot> own = {};
    };

    void setOwn(MasterId master, GlyphId id, const Font::Slot& slot);
    void showInOthers(const std::set<GlyphId>& glyphs, const std::vector<GlyphId>& removed = {});
    void shareInfo(MasterId master, const FontInfo& before);
    void shareGlyph(MasterId master, const Glyph& before, const Glyph& now,
                    std::vector<Font::Slot>& ofBase);

    std::shared_ptr<const DesignSpace> space_;
    std::map<MasterId, MasterFont> masters_;
};

} // namespace zigen
