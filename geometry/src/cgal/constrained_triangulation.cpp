#include "cgal/constrained_triangulation.hpp"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Spatial_sort_traits_adapter_2.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <optional>
#include <utility>

#include "cgal/insertion_order.hpp"

namespace geospanner::detail {
namespace {

using Predicates = CGAL::Epick;
using Constrained = CGAL::Constrained_Delaunay_triangulation_2<
    Predicates,
    CGAL::Triangulation_data_structure_2<
        CGAL::Triangulation_vertex_base_with_info_2<std::optional<Site>, Predicates>,
        CGAL::Constrained_triangulation_face_base_2<
            Predicates, CGAL::Triangulation_face_base_with_info_2<HalfEdge, Predicates>>>,
    CGAL::Exact_predicates_tag>;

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

  Constrained mesh;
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
