#pragma once
// The axes of a family, and where its masters and named instances lie on them.

#include <QMap>
#include <QString>
#include <optional>
#include <vector>

namespace zigen {

/// A place in a family: a value for each axis, by its tag, as a user of the font would give it. An
/// axis that is not named is at its default.
using AxisValues = QMap<QString, double>;

/// The same place as OpenType interpolates at it: from -1 to 1 on each axis, and 0 at the default.
using Normalized = std::vector<double>;

struct DesignAxis {
    /// Four letters, as "wght".
    QString tag;
    QString name;
    double minimum = 0;
    double usual = 0;
    double maximum = 0;
    /// From the user's values to the designer's, in which the shapes change evenly. Both rise.
    /// Empty if they are the same.
    std::vector<std::pair<double, double>> map = {};

    double designValue(double value) const;
    double userValue(double design) const;
    double normalized(double value) const;
    double ofNormalized(double share) const;

    bool operator==(const DesignAxis&) const = default;
};

/// Stays the same through renaming and reopening.
enum class MasterId : int32_t {};
inline constexpr MasterId defaultMaster{0};

struct Master {
    MasterId id{};
    QString name;
    AxisValues place = {};
    /// It is there for the few glyphs that need a shape between the other masters, and so no glyph
    /// is missing from it.
    bool isPartial = false;

    bool operator==(const Master&) const = default;
};

struct NamedInstance {
    QString name;
    AxisValues place = {};

    bool operator==(const NamedInstance&) const = default;
};

inline constexpr size_t mostAxes = 16;
inline constexpr size_t mostMasters = 64;
inline constexpr size_t mostInstances = 500;

struct DesignSpace {
    std::vector<DesignAxis> axes;
    /// The first is the default master.
    std::vector<Master> masters;
    std::vector<NamedInstance> instances;

    const Master& master(MasterId id) const;
    /// Throws, listing the masters, if there is none of that name.
    const Master& masterNamed(const QString& name) const;
    const Master* masterAt(const AxisValues& place) const;
    MasterId unusedId() const;

    /// With a value for each axis. Throws if it names another, or lies beyond the end of one.
    AxisValues completed(const AxisValues& place) const;
    Normalized normalized(const AxisValues& place) const;

    /// The named ones, or else one for each master that is not partial.
    std::vector<NamedInstance> instancesOrMasters() const;

    /// Throws, naming the cause, unless a variable font could be made of it.
    void requireSound() const;

    bool operator==(const DesignSpace&) const = default;
};

/// As "wght=700,wdth=80".
QString placeText(const AxisValues& place);
/// Throws if the text is not like that.
AxisValues parsePlace(const QString& text);

/// The name that OpenType registers for an axis, or else its tag.
QString usualAxisName(const QString& tag);

} // namespace zigen
