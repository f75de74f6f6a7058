#include "cgal/constrained_triangulation.hpp"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Spatial_sort_traits_adapter_2.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "cgal/insertion_order.hpp"

namespace geospanner::detail {
namespace {

using Predicates = CGAL::Epick;
using ConstrainedBase = CGAL::Constrained_Delaunay_triangulation_2<
    Predicates,
    CGAL::Triangulation_data_structure_2<
        CGAL::Triangulation_vertex_base_with_info_2<std::optional<Site>, Predicates>,
        CGAL::Constrained_triangulation_face_base_2<
            Predicates, CGAL::Triangulation_face_base_with_info_2<HalfEdge, Predicates>>>,
    CGAL::Exact_predicates_tag>;

/// CGAL rounds the crossing of two constraints. Where that leaves the two triangles at the crossed
/// edge, as beside a corner that all but lies on it, CGAL takes an end of the edge instead, however
/// far away. This keeps the crossing within rounding there too.
class Constrained : public ConstrainedBase {
 public:
  explicit Constrained(std::size_t most_crossings) : most_crossings_(most_crossings) {}

  Vertex_handle intersect(Face_handle face, int i, Vertex_handle a, Vertex_handle b) override {
    if (++crossings_ > most_crossings_) {
      throw std::invalid_argument(
          "the polygons' sides cross more than " + std::to_string(most_crossings_) +
          " times, which is the limit for so many sides; check that each ring lists its corners in "
          "order, and dissolve polygons that overlap");
    }
    const Vertex_handle c = face->vertex(cw(i));
    const Vertex_handle d = face->vertex(ccw(i));
    const Point rough = crossing_of<double>(a->point(), b->point(), c->point(), d->point());
    const double rounding = 1e-15 * std::max({std::abs(c->point().x()), std::abs(c->point().y()),
                                              std::abs(d->point().x()), std::abs(d->point().y())});
    const auto is_clear_of = [&](Vertex_handle apex) {
      return !is_infinite(apex) && std::ranges::all_of(std::array{c, d}, [&](Vertex_handle end) {
        const auto side = apex->point() - end->point();
        return std::abs(CGAL::determinant(side, rough - end->point())) >
               8 * rounding * std::sqrt(side.squared_length());
      });
    };
    // Each crossing that is put back may make a further one, a rounding away.
    constexpr int deepest = 32;
    if (depth_ == deepest ||
        (is_clear_of(face->vertex(i)) && is_clear_of(mirror_vertex(face, i)))) {
      return ConstrainedBase::intersect(face, i, a, b);
    }

    const Point crossing = crossing_of<CGAL::Gmpq>(a->point(), b->point(), c->point(), d->point());
    const auto is_there = [&](Vertex_handle end) {
      return std::abs(end->point().x() - crossing.x()) <= rounding &&
             std::abs(end->point().y() - crossing.y()) <= rounding;
    };
    if (is_there(c) || is_there(d)) return is_there(c) ? c : d;
    remove_constrained_edge(face, i);
    const Vertex_handle there = is_there(a) ? a : is_there(b) ? b : insert(crossing, c->face());
    ++depth_;
    insert_constraint(c, there);
    insert_constraint(there, d);
    --depth_;
    return there;
  }

 private:
  template <class Number>
  static Point crossing_of(const Point& a, const Point& b, const Point& c, const Point& d) {
    const auto height = [&](const Point& p) -> Number {
      return (Number(b.x()) - a.x()) * (Number(p.y()) - a.y()) -
             (Number(b.y()) - a.y()) * (Number(p.x()) - a.x());
    };
    const Number fraction = height(c) / (height(c) - height(d));
    return {CGAL::to_double(c.x() + fraction * (Number(d.x()) - c.x())),
            CGAL::to_double(c.y() + fraction * (Number(d.y()) - c.y()))};
  }

  std::size_t most_crossings_;
  std::size_t crossings_ = 0;
  int depth_ = 0;
};

Constrained::Point to_cgal(const Vector<2>& point) {
  return {point[0], point[1]};
}

ConstrainedTriangulation to_arrays(const Constrained& mesh, std::span<const Vector<2>> points) {
  ConstrainedTriangulation result{{points.begin(), points.end()}, {}, {}, {}};
  for (const auto vertex : mesh.finite_vertex_handles()) {
    if (vertex->info()) continue;
    vertex->info() = static_cast<Site>(result.points.size());
    result.points.push_back({vertex->point().x(), vertex->point().y()});
  }
  HalfEdge first = 0;
  for (const auto face : mesh.finite_face_handles()) face->info() = std::exchange(first, first + 3);
  for (const auto face : mesh.finite_face_handles()) {
    for (int i = 0; i < 3; ++i) {
      const auto other = face->neighbor(Constrained::cw(i));
      result.origins.push_back(*face->vertex(i)->info());
      result.constrained.push_back(face->is_constrained(Constrained::cw(i)));
      result.twins.push_back(mesh.is_infinite(other)
                                 ? no_half_edge
                                 : other->info() + other->index(face->vertex(Constrained::ccw(i))));
    }
  }
  return result;
}

}  // namespace

ConstrainedTriangulation triangulate(std::span<const Vector<2>> points,
                                     std::span<const Link> constraints, ProgressMeter& meter) {
  std::size_t done = 0;
  const auto count_step = [&] {
    const std::size_t all = points.size() + constraints.size();
    if (done++ % 256 == 0) meter.report(static_cast<double>(done) / static_cast<double>(all));
  };

  std::vector<Placed<Constrained::Point>> order;
  order.reserve(points.size());
  for (const Vector<2>& point : points) order.emplace_back(to_cgal(point), order.size());
  order_for_insertion<CGAL::Spatial_sort_traits_adapter_2, Predicates>(order);

  Constrained mesh(200'000 + 4 * constraints.size());
  std::vector<Constrained::Vertex_handle> vertices(points.size());
  Constrained::Face_handle near;
  for (const auto& [point, site] : order) {
    count_step();
    vertices[site] = mesh.insert(point, near);
    vertices[site]->info() = site;
    near = vertices[site]->face();
  }
  for (const auto& [a, b] : constraints) {
    count_step();
    mesh.insert_constraint(vertices[a], vertices[b]);
  }
  return to_arrays(mesh, points);
}

int exact_turn(const Vector<2>& a, const Vector<2>& b, const Vector<2>& c) {
  return CGAL::orientation(to_cgal(a), to_cgal(b), to_cgal(c));
}

}  // namespace geospanner::detail
