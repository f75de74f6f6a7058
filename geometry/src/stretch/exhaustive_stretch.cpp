// Stretch by its definition. It shares no certificate, index or search with the builder.

#include "geospanner/verify.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "with_thresholds.hpp"
#include "worst_pair.hpp"

namespace geospanner {

Stretch detail::measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                             const Execution& execution, const Scope& scope) {
  require_max_length(scope.max_length);
  const Adjacency arcs(points.size(),
                       united(measured_edges(points, network, execution), scope.kept));
  const auto offer_pairs = [&](Vertex u, const Dijkstra& search, WorstPair& worst) {
    for (Vertex v = u + 1; v < points.size(); ++v) {
      const double length = points.distance(u, v);
      if (length <= scope.max_length) worst.offer({u, v, length}, search.distance(v));
    }
  };
  ProgressMeter meter(execution, "verify");
  return with_threads(execution,
                      [&] { return worst_of_all_pairs(arcs, points.size(), meter, offer_pairs); });
}

Stretch measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                     const Execution& execution) {
  return detail::measure_stretch_exhaustively(points, network, execution, {});
}

}  // namespace geospanner
