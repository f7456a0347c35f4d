#pragma once
// A length is in one of three units, and each has its type. A plain `double`, and so a `Point` or a
// `Vector`, is in font units. `Ems` and `Pixels` become font units only through an `Em` or a
// `PixelScale`, so a tolerance cannot be used without being scaled to the font.

// The moc of Qt 6.4 cannot parse this header if it meets it first.
#ifndef Q_MOC_RUN
#include <compare>
#endif

namespace zigen {

/// A length that has no meaning in font units until it is converted.
template <typename Unit>
class Length {
public:
    constexpr Length() = default;
    constexpr explicit Length(double count) : count_(count) {}

    constexpr double count() const { return count_; }

    constexpr std::partial_ordering operator<=>(const Length&) const = default;

    friend constexpr Length operator+(Length a, Length b) { return Length(a.count_ + b.count_); }
    friend constexpr Length operator-(Length a, Length b) { return Length(a.count_ - b.count_); }
    friend constexpr Length operator-(Length a) { return Length(-a.count_); }
    friend constexpr Length operator*(double factor, Length a) { return Length(factor * a.count_); }
    friend constexpr double operator/(Length a, Length b) { return a.count_ / b.count_; }
    friend constexpr Length abs(Length a) { return a.count_ < 0 ? -a : a; }

    /// A factor goes on the left, so that a count of font units is never taken for one.
    friend Length operator*(Length, double) = delete;

private:
    double count_ = 0;
};

/// A share of the em, which means the same in every font.
using Ems = Length<struct EmUnit>;

/// On the grid of a glyph's bitmap.
using Pixels = Length<struct PixelUnit>;

/// The size of one font's em.
class Em {
public:
    constexpr Em(int unitsPerEm) : units_(unitsPerEm) {}
    Em(double) = delete;

    constexpr double units() const { return units_; }

    /// What to multiply font units by, for the measures that count in thousandths of the em.
    constexpr double thousandthsPerUnit() const { return 1000 / units_; }

    friend constexpr double operator*(Ems length, Em em) { return length.count() * em.units_; }
    friend constexpr Ems operator/(double units, Em em) { return Ems(units / em.units_); }

private:
    double units_;
};

/// A font at one size.
class PixelScale {
public:
    constexpr PixelScale(int ppem, Em em) : perUnit_(ppem / em.units()) {}

    /// For scaling a whole outline.
    constexpr double perUnit() const { return perUnit_; }

    constexpr Pixels operator()(double units) const { return Pixels(units * perUnit_); }

private:
    double perUnit_;
};

} // namespace zigen
