#include "map/free_space.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "adjacency.hpp"

namespace geospanner::detail::routing {
namespace {

constexpr std::size_t frame_corners = 4;

/// Routes go around obstacles on the outside too, so they need triangles there.
void add_frame(std::vector<Flat>& flats) {
  Box<Flat> box(flats.empty() ? Flat{} : flats[0]);
  for (const Flat& flat : flats) box.include(flat);
  double margin = 1e-100;
  for (std::size_t k = 0; k < 2; ++k) {
    margin = std::max({margin, (box.high[k] - box.low[k]) / 4, 1e-9 * std::abs(box.low[k])});
  }
  for (const double x : {box.low[0] - margin, box.high[0] + margin}) {
    for (const double y : {box.low[1] - margin, box.high[1] + margin}) flats.push_back({x, y});
  }
}

/// Asks is_free(triangles) once for each region that the constraints enclose.
template <class IsFree>
std::vector<bool> free_triangles(const ConstrainedTriangulation& mesh, const IsFree& is_free) {
  const std::size_t count = mesh.origins.size() / 3;
  std::vector<bool> free(count);
  std::vector<bool> seen(count);
  std::vector<HalfEdge> region;
  for (HalfEdge seed = 0; seed < count; ++seed) {
    if (seen[seed]) continue;
    seen[seed] = true;
    region.assign(1, seed);
    for (std::size_t i = 0; i < region.size(); ++i) {
      for (HalfEdge edge = 3 * region[i]; edge < 3 * region[i] + 3; ++edge) {
        const HalfEdge twin = mesh.twins[edge];
        if (mesh.constrained[edge] || twin == no_half_edge || seen[twin / 3]) continue;
        seen[twin / 3] = true;
        region.push_back(twin / 3);
      }
    }
    if (!is_free(region)) continue;
    for (const HalfEdge triangle : region) free[triangle] = true;
  }
  return free;
}

/// The centre of the triangle that is thickest, so that rounding keeps it inside.
Flat inner_place(const ConstrainedTriangulation& mesh, std::span<const HalfEdge> triangles) {
  Flat best{};
  double thickest = -1;
  for (const std::size_t triangle : triangles) {
    const Flat& a = mesh.points[mesh.origins[3 * triangle]];
    const Flat u = Euclidean<2>::heading(a, mesh.points[mesh.origins[3 * triangle + 1]]);
    const Flat v = Euclidean<2>::heading(a, mesh.points[mesh.origins[3 * triangle + 2]]);
    const double thickness = std::abs(u[0] * v[1] - u[1] * v[0]) /
                             (std::abs(u[0]) + std::abs(u[1]) + std::abs(v[0]) + std::abs(v[1]));
    if (thickness <= thickest) continue;
    thickest = thickness;
    best = {a[0] + (u[0] + v[0]) / 3, a[1] + (u[1] + v[1]) / 3};
  }
  return best;
}

/// Keeps of `space` the nodes that are wanted, and returns the new number of each.
std::vector<Vertex> keep_nodes(FreeSpace& space, const std::vector<bool>& wanted) {
  std::vector<Vertex> numbers(wanted.size(), no_vertex);
  Vertex kept = 0;
  for (std::size_t node = 0; node < wanted.size(); ++node) {
    if (!wanted[node]) continue;
    space.flats[kept] = space.flats[node];
    space.positions[kept] = space.positions[node];
    numbers[node] = kept++;
  }
  space.flats.resize(kept);
  space.positions.resize(kept);
  for (Vertex& node : space.nodes_of_points) node = numbers[node];
  return numbers;
}

/// Triangulates afresh, with the boundary of the free triangles as the only constraints, unless
/// that is what they are. The frame's corners are the nodes from `frame` on.
void dissolve_borders(FreeSpace& space, ConstrainedTriangulation& mesh, std::size_t frame,
                      ProgressMeter& meter) {
  std::vector<bool> wanted(space.flats.size());
  for (const Vertex node : space.nodes_of_points) wanted[node] = true;
  for (std::size_t k = 0; k < frame_corners; ++k) wanted[frame + k] = true;
  std::vector<Link> boundary;
  bool has_borders = false;
  for (HalfEdge edge = 0; edge < mesh.origins.size(); ++edge) {
    if (!space.is_free[edge / 3] || !mesh.constrained[edge]) continue;
    if (space.is_free[mesh.twins[edge] / 3]) {
      has_borders = true;
    } else {
      boundary.push_back({mesh.origins[edge], mesh.origins[next_around(edge)]});
      wanted[mesh.origins[edge]] = true;
    }
  }
  if (!has_borders) return;

  const std::vector<Vertex> numbers = keep_nodes(space, wanted);
  std::vector<std::pair<Vertex, Vertex>> with_free_left;
  with_free_left.reserve(boundary.size());
  for (auto& [a, b] : boundary) with_free_left.emplace_back(a = numbers[a], b = numbers[b]);
  std::sort(with_free_left.begin(), with_free_left.end());
  mesh = triangulate(space.flats, boundary, meter);
  space.is_free = free_triangles(mesh, [&](std::span<const HalfEdge> triangles) {
    for (const HalfEdge triangle : triangles) {
      for (HalfEdge edge = 3 * triangle; edge < 3 * triangle + 3; ++edge) {
        if (!mesh.constrained[edge]) continue;
        return std::binary_search(with_free_left.begin(), with_free_left.end(),
                                  std::pair(mesh.origins[edge], mesh.origins[next_around(edge)]));
      }
    }
    return true;
  });
}

/// Takes away triangles with two walls whose common corner is nothing else, until there is none.
void fill_pockets(FreeSpace& space) {
  std::vector<std::size_t> uses(space.flats.size());
  for (const Vertex node : space.nodes_of_points) ++uses[node];
  for (HalfEdge edge = 0; edge < space.origins.size(); ++edge) {
    if (space.is_free[edge / 3]) ++uses[space.origins[edge]];
  }
  const auto is_mouth = [&](HalfEdge edge) {
    return space.is_free[edge / 3] && space.twins[edge] != no_half_edge &&
           uses[space.origins[previous_around(edge)]] == 1;
  };
  for (HalfEdge start = 0; start < space.origins.size(); ++start) {
    for (HalfEdge mouth = start; is_mouth(mouth);) {
      const HalfEdge wall = space.twins[mouth];
      space.is_free[mouth / 3] = false;
      space.twins[wall] = no_half_edge;
      --uses[space.origins[mouth]];
      --uses[space.origins[wall]];
      mouth = is_mouth(next_around(wall)) ? next_around(wall) : previous_around(wall);
    }
  }
}

}  // namespace

FreeSpace free_space(const Chart& chart, const Outlines& outlines, ProgressMeter& meter) {
  FreeSpace space;
  space.flats.assign(outlines.flats().begin(), outlines.flats().end());
  space.positions.assign(outlines.positions().begin(), outlines.positions().end());
  space.nodes_of_points.assign(outlines.nodes_of_points().begin(),
                               outlines.nodes_of_points().end());
  add_frame(space.flats);

  ConstrainedTriangulation mesh = triangulate(space.flats, outlines.sides(), meter);
  space.flats = mesh.points;
  for (std::size_t node = space.positions.size(); node < space.flats.size(); ++node) {
    space.positions.push_back(chart.position(space.flats[node]));
  }
  space.is_free = free_triangles(mesh, [&](std::span<const HalfEdge> triangles) {
    return outlines.allows(inner_place(mesh, triangles));
  });
  dissolve_borders(space, mesh, outlines.flats().size(), meter);

  space.origins = std::move(mesh.origins);
  space.twins = std::move(mesh.twins);
  for (HalfEdge& twin : space.twins) {
    if (twin != no_half_edge && !space.is_free[twin / 3]) twin = no_half_edge;
  }
  fill_pockets(space);
  return space;
}

}  // namespace geospanner::detail::routing
