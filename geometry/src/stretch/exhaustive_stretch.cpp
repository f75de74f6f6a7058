// Stretch by its definition. It shares no certificate, index or search with the builder.

#include <atomic>
#include <cstddef>
#include <vector>

#include "adjacency.hpp"
#include "dijkstra.hpp"
#include "geospanner/verify.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace {

struct Detour {
  double stretch = 0;
  bool connected = true;
  Edge pair;

  /// A pair with no path is the worst of all; of equals, the earlier pair is.
  bool is_worse_than(const Detour& other) const {
    if (connected != other.connected) return !connected;
    return stretch != other.stretch ? stretch > other.stretch : pair < other.pair;
  }
};

Detour worst_detour_from(Vertex u, const PointSet& points, double max_length,
                         detail::Dijkstra& dijkstra) {
  dijkstra.run(u);
  Detour worst;
  for (Vertex v = u + 1; v < points.size(); ++v) {
    const double path = dijkstra.distance(v);
    if (path == 0) continue;
    const double length = points.distance(u, v);
    const Detour detour{path / length, path < detail::infinity, {u, v, length}};
    if (length <= max_length && detour.is_worse_than(worst)) worst = detour;
  }
  return worst;
}

}  // namespace

Stretch detail::measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                             const Execution& execution, const Scope& scope) {
  require_max_length(scope.max_length);
  const Adjacency adjacency(points.size(),
                            united(measured_edges(points, network, execution), scope.kept));
  PerThread<Dijkstra> searches([&] { return Dijkstra(adjacency); });
  ProgressMeter meter(execution, "verify");
  std::vector<Detour> detours(points.size());
  std::atomic<std::size_t> done = 0;
  with_threads(execution, [&] {
    parallel_each(points.size(), 8, [&](std::size_t u) {
      meter.report(static_cast<double>(done++) / static_cast<double>(points.size()));
      detours[u] =
          worst_detour_from(static_cast<Vertex>(u), points, scope.max_length, searches.local());
    });
  });

  Detour worst;
  for (const Detour& detour : detours) {
    if (detour.is_worse_than(worst)) worst = detour;
  }
  if (worst.stretch == 0) return {};
  Dijkstra dijkstra(adjacency);
  dijkstra.run(worst.pair.u);
  return {worst.stretch, worst.pair, dijkstra.path_to(worst.pair.v)};
}

Stretch measure_stretch_exhaustively(const PointSet& points, std::span<const Edge> network,
                                     const Execution& execution) {
  return detail::measure_stretch_exhaustively(points, network, execution, {});
}

}  // namespace geospanner
