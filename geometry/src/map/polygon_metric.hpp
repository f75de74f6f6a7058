// The metric of shortest routes among polygons.
#pragma once

#include <memory>
#include <optional>

#include "map/mesh.hpp"
#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

/// The seated graph is the edges of the mesh. Routes also cross its triangles.
class PolygonMetric : public RouteMetric {
 public:
  explicit PolygonMetric(Mesh mesh);

  const Mesh& mesh() const { return mesh_; }

 private:
  std::unique_ptr<RouteSearch> make_search() const override;

  Mesh mesh_;
};

/// The mesh of the map's polygons and the points, unless they do not fit into one hemisphere. Runs
/// on the threads of the enclosing with_threads.
std::optional<Mesh> mesh_of(const PointSet& points, const Map& map, const Execution& execution);

}  // namespace geospanner::detail::routing
