// The points and the polygons' rings on a chart, and which places the polygons allow.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/map.hpp"
#include "map/box_tree.hpp"
#include "map/chart.hpp"
#include "space/site.hpp"

namespace geospanner::detail::routing {

/// The positions of the points, and then those of every ring. Throws std::invalid_argument for one
/// beyond the limits.
std::vector<Position> all_positions(const Surface& surface, const PointSet& points, const Map& map);

/// The flats strictly between a and b, and at most `rounding` from that segment, in order. `tree`
/// has their boxes.
std::vector<Vertex> nodes_between(const Flat& a, const Flat& b, double rounding,
                                  std::span<const Flat> flats, const BoxTree& tree);

/// Equal positions share a *node*. A side is cut at every node that lies on it, so that sides which
/// overlap are equal, and a point on a boundary stays on it when the crossing of two is rounded.
class Outlines {
 public:
  /// `positions` are all_positions. Runs on the threads of the enclosing with_threads.
  Outlines(const Chart& chart, std::span<const Position> positions, std::size_t points,
           const Map& map);

  std::span<const Flat> flats() const { return flats_; }
  std::span<const Position> positions() const { return positions_; }
  std::span<const Vertex> nodes_of_points() const { return nodes_of_points_; }
  /// Each once.
  std::vector<Link> sides() const;

  /// Exact. A place on a side counts as just to its right, or just above it if it is level.
  bool allows(const Flat& flat) const;

 private:
  struct Ring {
    /// The first comes again at the end.
    std::vector<Vertex> nodes;
    /// Those of Map::avoid are numbered first.
    std::size_t polygon;
    bool is_hole;
    BoxTree sides = BoxTree();
  };

  void cut_sides(const Chart& chart);
  void index_rings();
  bool winds_around(const Ring& ring, const Flat& flat) const;

  std::vector<Flat> flats_;
  std::vector<Position> positions_;
  std::vector<Vertex> nodes_of_points_;
  std::vector<Ring> rings_;
  BoxTree ring_tree_;
  std::size_t obstacles_;
  bool is_enclosed_;
};

/// For a BoxTree.
inline Box<Place> box_of(const Flat& flat) {
  return Box<Place>({flat[0], flat[1], 0});
}

}  // namespace geospanner::detail::routing
