// Shortest routes through a mesh, by Dijkstra's search over windows and vertices.
#pragma once

#include <vector>

#include "dijkstra.hpp"
#include "map/window.hpp"
#include "routing/seated_graph.hpp"

namespace geospanner::detail::routing {

/// The caller takes each step from the queue, and follows it up or drops it. Only the pairs of
/// vertices that the front comes to are ever looked at. Its state is reused: one for each thread.
class Wavefront {
 public:
  /// A window, valid until the front moves, or else a vertex that is a site or a bend.
  struct Step {
    /// No route by this step is shorter: to it, or to the target if there is one.
    double key;
    const Window* window;
    Vertex vertex;
  };

  Wavefront(const Mesh& mesh, const SeatedGraph& seated);

  /// With a target, the search is A*, and sites that are not bends are no steps.
  void start(Vertex source, Vertex target = no_vertex);
  /// False if no step is left with a key below `limit`.
  bool next(Step& step, double limit);

  /// Goes on into the triangle behind a window.
  void pass_through(Window window);
  /// Goes on from a vertex, in the directions that a shortest route can take there.
  void bend_at(Vertex v);

  /// Of the best route so far; infinite if there is none.
  double distance(Vertex v) const { return labels_[v].distance; }
  /// The vertices at which that route begins, bends and ends.
  std::vector<Vertex> route_to(Vertex v) const;

 private:
  struct Label {
    double distance = infinity;
    /// The straight line to the target, or 0.
    double remaining = 0;
    Vertex parent = no_vertex;
  };

  void reach(Vertex v, Vertex root, double start);
  void open(Vertex root, double start, HalfEdge edge, Ray right, Ray left);
  void look_around(Vertex v);
  void round_wall(Vertex v, int hand);

  const Mesh& mesh_;
  const SeatedGraph& seated_;
  Vertex target_ = no_vertex;
  std::vector<Label> labels_;
  std::vector<Vertex> reached_;
  /// In the queue, window i has the number of vertices plus i. The places of those that have left
  /// it are used again.
  std::vector<Window> windows_;
  std::vector<Vertex> vacant_;
  VertexQueue queue_;
};

}  // namespace geospanner::detail::routing
