// The segments of a layer of lines, and the nearest positions on them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geospanner/edge.hpp"
#include "geospanner/map.hpp"
#include "map/box_tree.hpp"
#include "map/surface.hpp"

namespace geospanner::detail::routing {

/// The position on a segment that is nearest to some other.
struct Foot {
  /// It lies at this bend, or else on the segment from there to the next.
  Vertex bend;
  bool at_bend;
  Position position;
  double distance;
};

/// The positions of all lines in one list, as *bends*, without immediate repeats.
class Segments {
 public:
  /// Leaves out lines that have no segment. Runs on the threads of the enclosing with_threads.
  Segments(const Surface& surface, std::span<const Line> lines);

  Vertex bends() const { return static_cast<Vertex>(places_.size()); }
  std::span<const Place> places() const { return places_; }
  const Position& position(Vertex bend) const { return positions_[bend]; }
  std::size_t line(Vertex bend) const { return lines_[bend]; }
  bool starts_line(Vertex bend) const { return bend == 0 || lines_[bend - 1] != lines_[bend]; }
  bool ends_line(Vertex bend) const { return bend + 1 == bends() || starts_line(bend + 1); }

  /// The earliest of the nearest positions on any line. There must be a line.
  Foot nearest(const Position& position) const;
  /// The same on each line that comes within `radius` of a bend, but for those that have a bend at
  /// its very place.
  std::vector<Foot> lines_near(Vertex bend, double radius) const;

  /// The later segments that the one from the bend `first` crosses, by their first bends. Only a
  /// thousand that come near are tried.
  std::vector<Vertex> crossed_by(Vertex first) const;

  /// The same as `nearest` on the segment from the bend `first` to the next. `place` is that of
  /// `position`.
  Foot foot_on(Vertex first, const Position& position, const Place& place) const;

 private:
  template <class Visit>
  void visit_feet(const Position& position, const double& radius, const Visit& visit) const;

  Surface surface_;
  std::vector<Position> positions_;
  std::vector<Place> places_;
  std::vector<std::size_t> lines_;
  /// The first bend and the box of each segment.
  std::vector<Vertex> firsts_;
  std::vector<Box<Place>> boxes_;
  BoxTree tree_;
};

}  // namespace geospanner::detail::routing
