#include "routing/routed_stretch.hpp"

#include <algorithm>
#include <mutex>
#include <optional>

#include "disjoint_sets.hpp"
#include "per_thread.hpp"
#include "routing/by_source.hpp"
#include "routing/cell_rounds.hpp"
#include "routing/routed_greedy.hpp"
#include "worst_pair.hpp"

namespace geospanner::detail::routing {
namespace {

/// The earliest pair of copies that edges of length 0 do not join.
std::optional<Edge> parted_copies(const SeatedGraph& seated, std::span<const Edge> network) {
  DisjointSets joined(seated.points());
  for (const Edge& edge : network) {
    if (edge.length == 0) joined.unite(edge.u, edge.v);
  }
  std::optional<Edge> earliest;
  for (Vertex point = 0; point < seated.points(); ++point) {
    const Edge pair{seated.site(point), point, 0};
    if (joined.find(point) != pair.u && (!earliest || pair < *earliest)) earliest = pair;
  }
  return earliest;
}

}  // namespace

// Each round's shortcuts are priced by the worst stretch of the rounds before. That only rises, so
// what was proved stays proved, and it does not depend on the threads.
Stretch stretch_between_sites(const RouteMetric& metric, const Adjacency& network,
                              const std::function<EdgeList(double)>& shortcuts, double max_length,
                              ProgressMeter& meter) {
  PerThread<Dijkstra> searches([&] { return Dijkstra(network); });
  WorstPair worst;
  std::mutex mutex;
  for (CellRounds rounds(metric, max_length, meter); rounds.advance();) {
    const double record = worst.stretch();
    rounds.explore(shortcuts(std::max(record, 1.0)), [&](EdgeList& pairs) {
      Dijkstra& search = searches.local();
      const auto within_record = [&](const Edge& pair) {
        return search.distance(pair.v) <= record * (1 + stretch_tolerance / 5) * pair.length;
      };
      search_until(search, pairs[0].u, pairs, [&](const Edge& pair, double radius) {
        return within_record(pair) || search.distance(pair.v) <= radius;
      });
      std::erase_if(pairs, within_record);
      metric.measure_from_site(pairs);
      const std::scoped_lock lock(mutex);
      for (const Edge& pair : pairs) {
        if (pair.length <= max_length) worst.offer(pair, search.distance(pair.v));
      }
    });
  }
  return worst.in(network);
}

Stretch stretch_by_cells(const RouteMetric& metric, std::span<const Edge> network,
                         double max_length, ProgressMeter& meter) {
  const EdgeList missing = greedy_edges(metric, {infinity, network, max_length}, meter);
  if (!missing.empty()) return {infinity, missing[0]};
  const Adjacency arcs(metric.seated().points(), network);
  if (const std::optional<Edge> pair = parted_copies(metric.seated(), network)) {
    WorstPair worst;
    worst.offer(*pair, 1);
    return worst.in(arcs);
  }
  const auto shortcuts = [&](double stretch) {
    EdgeList costs(network.begin(), network.end());
    for (Edge& edge : costs) edge.length = shortcut_cost(edge.length, edge.length, stretch);
    return costs;
  };
  return stretch_between_sites(metric, arcs, shortcuts, max_length, meter);
}

Stretch stretch_by_definition(const RouteMetric& metric, std::span<const Edge> network,
                              double max_length, ProgressMeter& meter) {
  const SeatedGraph& seated = metric.seated();
  const auto offer_pairs = [&](Vertex u, const Dijkstra& search, WorstPair& worst) {
    // Between sites, one search of a graph measures them all.
    EdgeList pairs;
    for (Vertex v = u + 1; v < seated.points(); ++v) {
      if (!seated.connects({u, v})) continue;
      if (seated.site(u) == u && seated.site(v) == v) {
        pairs.push_back({u, v});
      } else if (const double length = metric.distance(u, v); length <= max_length) {
        worst.offer({u, v, length}, search.distance(v));
      }
    }
    metric.measure_from_site(pairs);
    for (const Edge& pair : pairs) {
      if (pair.length <= max_length) worst.offer(pair, search.distance(pair.v));
    }
  };
  return worst_of_all_pairs(Adjacency(seated.points(), network), seated.points(), meter,
                            offer_pairs);
}

}  // namespace geospanner::detail::routing
