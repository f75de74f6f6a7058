// Sets of directions, as bits.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "space/box.hpp"
#include "space/spaces.hpp"

namespace geospanner::detail {

/// Cones in single precision, laid out for vector code. Cone i holds the directions within
/// acos(cosine[i]) of the unit vector (axis[0][i], axis[1][i], ...), and is narrower than a
/// half-space. With a cosine of 1 it is empty.
template <std::size_t D>
struct Cones {
  static constexpr std::size_t count = 16;
  using Numbers = std::array<float, count>;

  alignas(64) std::array<Numbers, D> axis;
  Numbers cosine;
};

/// The directions of the plane are cut into 128 sectors, anticlockwise from the x axis.
struct PlaneGrid {
  static constexpr std::size_t count = 128;

  /// Goes round a diamond, which takes no trigonometric function. Adding 0 turns -0 into +0.
  template <class Real>
  static int sector(Real x, Real y) {
    const Real half_turn = 32 - 32 * x / (std::abs(x) + std::abs(y));
    return std::min(static_cast<int>(64 - std::copysign(64 - half_turn, y + 0)), 127);
  }
  static int sector(const Vector<2>& heading) { return sector(heading[0], heading[1]); }
};

/// The directions of space are cut into 8 x 8 sectors on each face of a cube.
struct SpaceGrid {
  static constexpr int side = 8;
  static constexpr std::size_t count = 6 * side * side;
  /// Bends the grid on a face so that its sectors span nearly equal angles.
  static constexpr double bend = 0.35;

  /// The row or column on a face in which a slope lies; beyond [-1, 1], the outermost.
  static int slot(double slope) {
    slope = std::min(std::max(slope, -1.0), 1.0);
    const double bent = slope * (1 + bend - bend * std::abs(slope));
    return std::min(static_cast<int>((bent + 1) * (side / 2.0)), side - 1);
  }

  static int sector(const Vector<3>& heading) {
    int axis = 0;
    for (int k = 1; k < 3; ++k) axis = std::abs(heading[k]) > std::abs(heading[axis]) ? k : axis;
    const double scale = 1 / std::abs(heading[axis]);
    int sector = 2 * axis + (heading[axis] < 0 ? 1 : 0);
    for (int k = 1; k < 3; ++k) sector = sector * side + slot(heading[(axis + k) % 3] * scale);
    return sector;
  }
};

/// A set of sectors. Rounding may put a heading into the sector next to its own, so a sector is
/// removed only when a cone covers it with a margin that is far wider than that.
template <std::size_t D>
class Sectors {
  using Grid = std::conditional_t<D == 2, PlaneGrid, SpaceGrid>;

 public:
  using Words = std::array<std::uint64_t, Grid::count / 64>;

  static Sectors all() {
    Sectors sectors;
    sectors.words_.fill(~std::uint64_t{0});
    return sectors;
  }

  /// Every sector that a heading in the box may lie in.
  static Sectors meeting(const Box<Vector<D>>& headings);

  /// Takes out the sectors that lie wholly inside one of the cones.
  void remove(const Cones<D>& cones);

  /// The heading must not be zero.
  bool contains(const Vector<D>& heading) const {
    const auto sector = static_cast<std::size_t>(Grid::sector(heading));
    return (words_[sector / 64] >> sector % 64 & 1) != 0;
  }

  /// The fraction of all sectors that it holds.
  double fraction() const {
    int count = 0;
    for (const std::uint64_t word : words_) count += std::popcount(word);
    return static_cast<double>(count) / Grid::count;
  }

  friend bool operator==(const Sectors&, const Sectors&) = default;

  bool empty() const { return !meets(*this); }

  bool meets(const Sectors& other) const {
    std::uint64_t common = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) common |= words_[i] & other.words_[i];
    return common != 0;
  }

  Sectors& operator|=(const Sectors& other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
    return *this;
  }

 private:
  /// Added to a cone's cosine. It covers single-precision errors, which are below 1e-6.
  static constexpr float margin = 1e-5F;

  Words words_{};
};

template <>
Sectors<2> Sectors<2>::meeting(const Box<Vector<2>>& headings);
template <>
void Sectors<2>::remove(const Cones<2>& cones);
template <>
Sectors<3> Sectors<3>::meeting(const Box<Vector<3>>& headings);
template <>
void Sectors<3>::remove(const Cones<3>& cones);

}  // namespace geospanner::detail
