// The free triangles, laid out for searches.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geospanner/graph.hpp"
#include "map/free_space.hpp"

namespace geospanner::detail::routing {

/// What a shortest route can do at a vertex, besides begin, end and pass straight through.
enum class Bend : std::uint8_t {
  none,
  /// Turn around the wall, or go on along it: half a turn or more is free here.
  around_wall,
  /// Anything: free triangles meet in this vertex alone.
  any,
};

/// Near vertices and triangles have near numbers. A half-edge with no twin is a wall.
class Mesh {
 public:
  struct Corner {
    Flat flat;
    Place place;
    /// Chart::scale
    double scale;
  };

  /// Runs on the threads of the enclosing with_threads.
  Mesh(const Chart& chart, const FreeSpace& space);

  const Surface& surface() const { return surface_; }
  std::size_t vertices() const { return corners_.size(); }
  const Corner& operator[](Vertex v) const { return corners_[v]; }
  const Position& position(Vertex v) const { return positions_[v]; }
  Bend bend(Vertex v) const { return bends_[v]; }
  double length(Vertex a, Vertex b) const {
    return surface_.length(corners_[a].place, corners_[b].place);
  }
  int turn(Vertex a, Vertex b, Vertex c) const {
    return detail::turn(corners_[a].flat, corners_[b].flat, corners_[c].flat);
  }

  /// The ends of a half-edge, as seen from its own triangle.
  Vertex right_end(HalfEdge edge) const { return half_edges_[edge].origin; }
  Vertex left_end(HalfEdge edge) const { return right_end(next_around(edge)); }
  HalfEdge twin(HalfEdge edge) const { return half_edges_[edge].twin; }
  /// The far side of each triangle at v. At Bend::around_wall they run counterclockwise from one
  /// wall to the other.
  std::span<const HalfEdge> fan(Vertex v) const {
    return std::span(fans_).subspan(fan_starts_[v], fan_starts_[v + 1] - fan_starts_[v]);
  }

  /// The vertex of each point, or no_vertex if it is outside.
  const std::vector<Vertex>& seats() const { return seats_; }
  /// The edges of the triangles.
  Graph graph() const;

 private:
  struct Half {
    Vertex origin;
    HalfEdge twin;
  };

  std::vector<Vertex> take_vertices(const Chart& chart, const FreeSpace& space);
  void take_triangles(const FreeSpace& space, std::span<const Vertex> vertex_of_node);
  void gather_fans();
  void classify(Vertex v);

  Surface surface_;
  std::vector<Corner> corners_;
  std::vector<Position> positions_;
  std::vector<Bend> bends_;
  std::vector<Half> half_edges_;
  std::vector<HalfEdge> fans_;
  std::vector<HalfEdge> fan_starts_;
  std::vector<Vertex> seats_;
};

}  // namespace geospanner::detail::routing
