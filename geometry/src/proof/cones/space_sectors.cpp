// In space, a cone is tested against the centre of each sector, and a box is a rectangle of sectors
// on each face of the cube.

#include <bit>

#include "proof/cones/sectors.hpp"
#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

constexpr int slots = SpaceGrid::side;
constexpr std::size_t per_face = 64;

/// The unit vector at a place within a sector; each of `within` runs from 0 to 1.
Vector<3> direction_in(std::size_t sector, const std::array<double, 2>& within) {
  constexpr double bend = SpaceGrid::bend;
  const std::size_t face = sector / per_face;
  Vector<3> direction{};
  direction[face / 2] = face % 2 == 0 ? 1 : -1;
  for (std::size_t k = 2; k > 0; --k, sector /= slots) {
    const double bent = (static_cast<double>(sector % slots) + within[k - 1]) * 2 / slots - 1;
    const double root = std::sqrt((1 + bend) * (1 + bend) - 4 * bend * std::abs(bent));
    direction[(face / 2 + k) % 3] = std::copysign((1 + bend - root) / (2 * bend), bent);
  }
  const double norm = Euclidean<3>::length(direction, {});
  for (double& x : direction) x /= norm;
  return direction;
}

/// The centre of each sector, and an angle around it that covers any sector.
struct Centres {
  alignas(64) std::array<std::array<float, SpaceGrid::count>, 3> coordinate;
  float cos_radius;
  float sin_radius;

  Centres() {
    double chord = 0;
    for (std::size_t sector = 0; sector < SpaceGrid::count; ++sector) {
      const Vector<3> centre = direction_in(sector, {0.5, 0.5});
      for (std::size_t k = 0; k < 3; ++k) coordinate[k][sector] = static_cast<float>(centre[k]);
      for (const double x : {0, 1}) {
        for (const double y : {0, 1}) {
          chord = std::max(chord, Euclidean<3>::length(centre, direction_in(sector, {x, y})));
        }
      }
    }
    const double radius = 2 * std::asin(chord / 2);
    cos_radius = static_cast<float>(std::cos(radius));
    sin_radius = static_cast<float>(std::sin(radius));
  }
};

/// Narrows the cones by the radius of a sector, and clears the sectors whose centres are inside.
GEOSPANNER_VECTOR_CODE void remove_inside(const Cones<3>& cones, float margin,
                                          Sectors<3>::Words& words) {
  static const Centres centres;
  Cones<3>::Numbers narrowed;
  for (std::size_t i = 0; i < Cones<3>::count; ++i) {
    const float cos = std::min(cones.cosine[i] + margin, 1.0F);
    const float sin = std::sqrt((1 - cos) * (1 + cos));
    const float cosine = cos * centres.cos_radius + sin * centres.sin_radius + margin;
    narrowed[i] = cos < centres.cos_radius ? cosine : 2;
  }
  for (std::size_t face = 0; face < words.size(); ++face) {
    if (words[face] == 0) continue;
    std::array<float, per_face> depth;
    depth.fill(-1);
    // Skipping a cone is always safe, and one that points well away from this face holds little
    // or nothing of it.
    const float outwards = face % 2 == 0 ? 1 : -1;
    std::uint32_t facing = 0;
    for (std::uint32_t i = 0; i < Cones<3>::count; ++i) {
      const float along = outwards * cones.axis[face / 2][i];
      facing |= static_cast<std::uint32_t>(along > narrowed[i] - 0.75F) << i;
    }
    for (; facing != 0; facing &= facing - 1) {
      const int i = std::countr_zero(facing);
      for (std::size_t j = 0; j < per_face; ++j) {
        float dot = -narrowed[i];
        for (std::size_t k = 0; k < 3; ++k) {
          dot += cones.axis[k][i] * centres.coordinate[k][face * per_face + j];
        }
        depth[j] = depth[j] > dot ? depth[j] : dot;
      }
    }
    std::uint32_t low = 0;
    std::uint32_t high = 0;
    for (std::uint32_t j = 0; j < 32; ++j) {
      low |= static_cast<std::uint32_t>(depth[j] > 0) << j;
      high |= static_cast<std::uint32_t>(depth[32 + j] > 0) << j;
    }
    words[face] &= ~(std::uint64_t{high} << 32 | low);
  }
}

/// Bits first to last, inclusive.
std::uint64_t bit_run(int first, int last) {
  return (~std::uint64_t{0} << first) & (~std::uint64_t{0} >> (63 - last));
}

}  // namespace

template <>
void Sectors<3>::remove(const Cones<3>& cones) {
  remove_inside(cones, margin, words_);
}

template <>
Sectors<3> Sectors<3>::meeting(const Box<Vector<3>>& headings) {
  // A heading on a face is at least as far out along that face's axis as along any other.
  double near = 0;
  for (std::size_t k = 0; k < 3; ++k) near = std::max({near, headings.low[k], -headings.high[k]});
  if (near == 0) return all();
  Sectors sectors;
  for (std::size_t face = 0; face < 6; ++face) {
    const std::size_t axis = face / 2;
    const double far = face % 2 == 0 ? headings.high[axis] : -headings.low[axis];
    if (far < near) continue;
    const auto first = [&](std::size_t k) {
      const double low = headings.low[(axis + k) % 3];
      return SpaceGrid::slot(low / (low < 0 ? near : far));
    };
    const auto last = [&](std::size_t k) {
      const double high = headings.high[(axis + k) % 3];
      return SpaceGrid::slot(high / (high < 0 ? far : near));
    };
    const std::uint64_t columns = bit_run(first(2), last(2)) * 0x0101010101010101;
    sectors.words_[face] = columns & bit_run(first(1) * slots, last(1) * slots + slots - 1);
  }
  return sectors;
}

}  // namespace geospanner::detail
