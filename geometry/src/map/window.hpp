// The part of a triangle's edge that straight legs from one vertex pass through.
#pragma once

#include <algorithm>
#include <cmath>

#include "dijkstra.hpp"
#include "map/mesh.hpp"

namespace geospanner::detail::routing {

/// From a window's root through a vertex, or else straight away from it. Naming a vertex keeps
/// every test against the ray exact.
struct Ray {
  Vertex vertex;
  bool away = false;
};

/// What is seen through it is decided exactly. Distances to it are bounds, which only order windows
/// and drop them.
class Window {
 public:
  Window(const Mesh& mesh, Vertex source, double length, HalfEdge crossed, Ray first, Ray last)
      : start(length), root(source), edge(crossed), right(first), left(last) {
    const Mesh::Corner& a = mesh[mesh.right_end(edge)];
    const Mesh::Corner& b = mesh[mesh.left_end(edge)];
    if (right.vertex != mesh.right_end(edge)) from_ = fraction_before(mesh, right, a, b);
    if (left.vertex != mesh.left_end(edge)) to_ = 1 - fraction_before(mesh, left, b, a);
  }

  /// 1 if v lies left of the ray, -1 if right of it, and 0 if on its line.
  int side(const Mesh& mesh, const Ray& ray, Vertex v) const {
    const int turn = mesh.turn(root, ray.vertex, v);
    return ray.away ? -turn : turn;
  }

  /// No place in the window is nearer to v.
  double least_distance(const Mesh& mesh, Vertex v) const {
    const Place& a = mesh[mesh.right_end(edge)].place;
    const Place step = minus(mesh[mesh.left_end(edge)].place, a);
    const Place to_a = minus(a, mesh[v].place);
    const double squared = dot(step, step);
    const double fraction = squared > 0 ? clamped(-dot(to_a, step) / squared) : 0;
    const double chord = magnitude(moved(to_a, fraction, step)) - mesh.surface().bulge(squared) -
                         rounding(to_a, step);
    return mesh.surface().at_least(std::max(chord, 0.0));
  }

  /// Whether ways of these lengths to the edge's ends, continued along the edge, are shorter than
  /// the window's own everywhere in it. A way that wins at one place wins between there and its
  /// end, so it is enough to look where the two meet.
  bool is_overtaken(const Mesh& mesh, double at_right, double at_left) const {
    if (std::min(at_right, at_left) == infinity) return false;
    const Surface& surface = mesh.surface();
    const Place& a = mesh[mesh.right_end(edge)].place;
    const Place step = minus(mesh[mesh.left_end(edge)].place, a);
    const Place to_a = minus(a, mesh[root].place);
    const double fraction = clamped(0.5 + (at_left - at_right) / (2 * magnitude(step) + 1e-300));
    Place to_meeting = moved({}, fraction, step);
    if (surface.is_globe()) {
      const Place on_chord = moved(a, fraction, step);
      to_meeting = moved(to_meeting, earth_radius / magnitude(on_chord) - 1, on_chord);
    }
    const double own =
        (start + surface.at_least(magnitude(moved(to_a, 1, to_meeting)))) * (1 - 1e-12) -
        rounding(to_a, step) - surface.bulge(0);
    const bool right_wins = at_right + surface.at_most(magnitude(to_meeting)) < own;
    const bool left_wins = at_left + surface.at_most(magnitude(minus(to_meeting, step))) < own;
    return (right_wins && (left_wins || fraction >= to_)) || (left_wins && fraction <= from_);
  }

  /// The length of the route to the root, which is on the side of the edge's own triangle.
  double start;
  Vertex root;
  HalfEdge edge;
  /// They cross the edge, and are part of the window.
  Ray right, left;

 private:
  /// At least this fraction of the chord from a to b comes before the ray.
  double fraction_before(const Mesh& mesh, const Ray& ray, const Mesh::Corner& a,
                         const Mesh::Corner& b) const {
    const Flat& origin = mesh[root].flat;
    const Flat direction = Euclidean<2>::heading(origin, mesh[ray.vertex].flat);
    const auto aside = [&](const Flat& flat, double doubt) {
      const double first = direction[0] * (flat[1] - origin[1]);
      const double second = direction[1] * (flat[0] - origin[0]);
      return std::abs(first - second) + doubt * (std::abs(first) + std::abs(second));
    };
    const double before = aside(a.flat, -1e-15) * b.scale;
    return before > 0 ? before / (before + aside(b.flat, 1e-15) * a.scale) : 0;
  }

  static double rounding(const Place& a, const Place& b) {
    return 1e-14 * (std::abs(a[0]) + std::abs(a[1]) + std::abs(b[0]) + std::abs(b[1]));
  }

  double clamped(double fraction) const { return std::max(from_, std::min(fraction, to_)); }

  /// The window lies between these fractions of the edge's chord, from its right end.
  double from_ = 0;
  double to_ = 1;
};

}  // namespace geospanner::detail::routing
