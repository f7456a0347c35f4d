#pragma once
// A guide is a font that shows what goes where in a character. Only the tracks of its strokes are
// used, and none of its outlines reaches a draft.

#include "core/formats/sfnt/source_font.h"
#include "core/model/font_info.h"

#include <mutex>

namespace zigen {

struct GuideSource {
    QString path;
    int face = 0;
    /// Its family and style.
    QString name = {};

    bool operator==(const GuideSource&) const = default;
};

/// As in "Noto Sans CJK TC".
std::optional<Region> regionInName(const QString& name);

/// Safe on any thread.
class GuideFont {
public:
    /// Throws if the file is no font.
    GuideFont(const QString& path, int face);

    const GuideSource& source() const { return source_; }
    bool has(char32_t code) const;
    /// By its name, or else by its code pages.
    Region region() const { return region_; }
    /// Whether it names one of the open licences that CJK fonts come under.
    bool isOpen() const { return isOpen_; }

    /// In thousandths of the em. Empty if it lacks the character, or that cannot be read.
    Outline outline(char32_t code) const;

private:
    SourceFont font_;
    GuideSource source_;
    Region region_ = Region::China;
    bool isOpen_ = false;
    mutable std::mutex mutex_;
};

} // namespace zigen
