// Seeded maps with points on them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/map.hpp"
#include "geospanner/point_set.hpp"

namespace geospanner::test {

struct Scene {
  PointSet points;
  Map map;
};

/// A family, in one setting. Each family fills a square of side 12.
///
///   stars        obstacles that overlap, in general position
///   countries    allowed areas with shared borders, islands and lakes, in general position
///   tiles        squares of a lattice as obstacles: shared borders, corners that touch, courtyards
///   rectangles   allowed areas with holes, and obstacles, that overlap on a lattice
///   tangles      rings on a lattice that cross themselves and repeat corners
///   open         no polygon
///   streets      lines on a lattice, with bridges and with ends on other lines
///   roads        separate systems of winding lines, with gaps to snap, in general position
///   one_line     a winding line with the points on it
///
/// On a lattice, points lie on boundaries and corners, in rows, and on each other. The settings are
/// "plane", "utm", and "globe", which spans the equator and the antimeridian.
struct SceneCase {
  std::string_view family;
  std::string_view setting = "plane";

  Scene make(std::size_t points, std::uint64_t seed) const;
  /// Then no two pairs are equally far apart.
  bool is_in_general_position() const;
  std::string name() const { return std::string(family) + '_' + std::string(setting); }
};

inline void PrintTo(const SceneCase& tested, std::ostream* out) {
  *out << tested.name();
}

std::vector<SceneCase> all_scenes();

/// The unit square, with side * side obstacles of twelve corners each.
Map field_of_obstacles(std::size_t side);
/// The unit square, with side * side junctions, shaken, and nine in ten of the streets between.
Map grid_of_streets(std::size_t side);

}  // namespace geospanner::test
