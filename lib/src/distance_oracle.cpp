#include "geospanner/distance_oracle.hpp"

#include <atomic>

#include "dijkstra.hpp"
#include "growing_network.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "simple_graph.hpp"
#include "two_way_search.hpp"
#include "validate.hpp"

namespace geospanner {

struct DistanceOracle::State {
  using AStar = detail::BasicDijkstra<detail::GrowingNetwork>;

  State(const Graph& graph, LowerBound bound)
      : network(graph.vertices, detail::simple_edges(graph)),
        components(graph.vertices),
        lower_bound(std::move(bound)) {
    for (Vertex v = 0; v < graph.vertices; ++v) components[v] = network.component(v);
  }

  detail::GrowingNetwork network;
  /// They spare a search through a whole component for a vertex outside it.
  std::vector<Vertex> components;
  LowerBound lower_bound;
  detail::PerThread<detail::TwoWaySearch> two_way{[this] { return detail::TwoWaySearch(network); }};
  detail::PerThread<AStar> a_star{[this] { return AStar(network); }};
};

DistanceOracle::DistanceOracle(const Graph& network, LowerBound lower_bound,
                               const Execution& execution) {
  detail::require_graph(network);
  state_ = detail::with_threads(
      execution, [&] { return std::make_shared<State>(network, std::move(lower_bound)); });
}

Route DistanceOracle::route(Vertex from, Vertex to) const {
  detail::require_vertex(state_->network.vertices(), from);
  detail::require_vertex(state_->network.vertices(), to);
  if (state_->components[from] != state_->components[to]) return {};
  if (!state_->lower_bound) return state_->two_way.local().shortest_route(from, to);

  State::AStar& search = state_->a_star.local();
  search.run(
      from, [&](Vertex v, double) { return v != to; },
      [&](Vertex v) { return state_->lower_bound(v, to); });
  return {search.distance(to), search.path_to(to)};
}

std::vector<Route> DistanceOracle::routes(std::span<const std::pair<Vertex, Vertex>> pairs,
                                          const Execution& execution) const {
  std::vector<Route> result(pairs.size());
  detail::ProgressMeter meter(execution, "query");
  std::atomic<std::size_t> done = 0;
  detail::with_threads(execution, [&] {
    detail::parallel_each(pairs.size(), 4, [&](std::size_t i) {
      meter.report(done++ / static_cast<double>(pairs.size()));
      result[i] = route(pairs[i].first, pairs[i].second);
    });
  });
  return result;
}

}  // namespace geospanner
