#include <vector>

#include "bases/base_support.hpp"
#include "cgal/triangulations.hpp"
#include "geospanner/base_graphs.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "space/connect_sites.hpp"

namespace geospanner {
namespace detail {
namespace {

std::vector<Link> delaunay_links(const KdTree<Euclidean<2>>& tree, ProgressMeter& meter) {
  return triangulate(tree.points(), meter).edges;
}

std::vector<Link> delaunay_links(const KdTree<Euclidean<3>>& tree, ProgressMeter& meter) {
  return triangulate(tree.points(), meter);
}

/// Stereographic projection takes circles to circles. So the triangulation of the globe is that of
/// the plane, seen from one of the sites, which lies at infinity and is joined to the hull. Unlike
/// a convex hull in space, this loses no point that rounding has sunk below its neighbours.
std::vector<Link> delaunay_links(const KdTree<Globe>& tree, ProgressMeter& meter) {
  const Site eye = tree.size() - 1;
  std::vector<Vector<2>> projected(eye);
  for (Site site = 0; site < eye; ++site) {
    const auto [east, north] = Globe::heading(tree.point(eye), tree.point(site));
    const double chord = Euclidean<3>::length(tree.point(eye), tree.point(site));
    projected[site] = {east / chord / chord, north / chord / chord};
  }
  PlaneTriangulation triangulation = triangulate(projected, meter);
  for (const Site site : triangulation.hull) triangulation.edges.push_back({site, eye});
  if (eye == 1) triangulation.edges.pop_back();  // both ends of the hull are the one other site
  return std::move(triangulation.edges);
}

template <class Space>
EdgeList delaunay_edges(const PointSet& points, const Execution& execution) {
  ProgressMeter meter(execution, "triangulation");
  return connect_sites(Space{}, points, execution, [&](const KdTree<Space>& tree) {
    const std::vector<Link> links = delaunay_links(tree, meter);
    EdgeList edges(links.size());
    parallel_each(links.size(), 1 << 14,
                  [&](std::size_t i) { edges[i] = tree.edge(tree.pair(links[i].a, links[i].b)); });
    return edges;
  });
}

}  // namespace
}  // namespace detail

EdgeList delaunay_graph(const PointSet& points, const Execution& execution) {
  using detail::delaunay_edges;
  detail::require_base_fits(points, Base::delaunay, 0);
  if (points.metric() == Metric::sphere) return delaunay_edges<detail::Globe>(points, execution);
  if (points.dimension() == 3) return delaunay_edges<detail::Euclidean<3>>(points, execution);
  return delaunay_edges<detail::Euclidean<2>>(points, execution);
}

}  // namespace geospanner
