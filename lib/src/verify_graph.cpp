// A shortest path is stretched no more than the worst of its edges, so the stretch over all pairs
// is the stretch over the graph's edges.
#include "geospanner/verify_graph.hpp"

#include <algorithm>
#include <atomic>
#include <functional>
#include <string>
#include <utility>

#include "dijkstra.hpp"
#include "disjoint_sets.hpp"
#include "edge_sieve.hpp"
#include "geospanner/kruskal.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "simple_graph.hpp"
#include "sort_edges.hpp"
#include "surplus.hpp"
#include "two_way_search.hpp"
#include "validate.hpp"
#include "wording.hpp"

namespace geospanner {
namespace {

using detail::infinity;

double ratio(double distance, double length) {
  return distance == length ? 1 : length == 0 ? infinity : distance / length;
}

/// A graph and a subgraph of it, both simple and in order.
class Comparison {
 public:
  Comparison(const Graph& graph, std::span<const Edge> claimed, bool own_lengths,
             const Execution& execution)
      : vertices_(graph.vertices),
        edges_(detail::simple_edges(graph)),
        meter_(execution, "verify") {
    const detail::EdgeFinder finder(edges_);
    const EdgeList longer = own_lengths ? longer_parallels(graph, finder) : EdgeList();
    std::vector<double> kept_lengths(edges_.size(), infinity);
    for (const Edge& edge : claimed) {
      if (edge.u == edge.v) continue;
      const std::uint32_t place = finder.find(edge.u, edge.v);
      if (place == detail::EdgeFinder::absent) throw ForeignEdge(edge);
      const Edge own = make_edge(edge.u, edge.v, edge.length);
      const bool is_longer = own.length > edges_[place].length &&
                             std::binary_search(longer.begin(), longer.end(), own);
      kept_lengths[place] = std::min(kept_lengths[place], (is_longer ? own : edges_[place]).length);
    }
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (kept_lengths[i] < infinity)
        spanner_.push_back({edges_[i].u, edges_[i].v, kept_lengths[i]});
    }
    if (!longer.empty()) detail::sort_edges(spanner_);
  }

  std::span<const Edge> edges() const { return edges_; }
  std::span<const Edge> spanner() const { return spanner_; }

  /// Most edges are only shown to be no worse than the worst so far, which is far cheaper than
  /// finding their shortest path.
  Stretch stretch() {
    if (const auto parted = parted_pair()) return {infinity, parted};
    const detail::GrowingNetwork network(vertices_, spanner_);
    detail::TwoWaySearch search(network);
    Stretch worst;
    const auto budget = [&](const Edge& edge) {
      // The margin spares exact ties with the worst a second look.
      return worst.value == infinity ? infinity : worst.value * (1 + 1e-13) * edge.length;
    };
    const auto measure = [&](const Edge& edge) {
      Route route = search.shortest_route(edge.u, edge.v);
      worst = {ratio(route.distance, edge.length), edge, std::move(route.path)};
    };
    if (!edges_.empty()) measure(edges_.front());

    EdgeList storage;
    detail::GrowingNetwork contracted(
        vertices_, detail::contract_zeros(vertices_, spanner_, spanner_, storage));
    const auto candidates = detail::contract_zeros(vertices_, edges_, spanner_, storage);
    detail::sieve_edges(
        contracted, candidates, budget,
        [&](const Edge& edge) { measure(edges_[&edge - candidates.data()]); }, meter_);
    return worst;
  }

  Stretch stretch_exhaustively() {
    if (edges_.empty()) return {};
    const detail::Adjacency graph(vertices_, edges_);
    const detail::Adjacency spanner(vertices_, spanner_);
    detail::PerThread<detail::Dijkstra> searches([&] { return detail::Dijkstra(spanner); });
    std::vector<double> ratios(edges_.size());
    std::atomic<std::size_t> done = 0;
    detail::parallel_each(vertices_, 16, [&](std::size_t u) {
      meter_.report(done++ / static_cast<double>(vertices_));
      detail::Dijkstra& search = searches.local();
      search.run(static_cast<Vertex>(u));
      for (const detail::Arc& arc : graph[static_cast<Vertex>(u)]) {
        if (u < arc.to) ratios[arc.edge] = ratio(search.distance(arc.to), arc.length);
      }
    });
    const auto worst = std::ranges::max_element(ratios);
    const Edge pair = parted_pair().value_or(edges_[worst - ratios.begin()]);
    searches.local().run(pair.u);
    return {*worst, pair, searches.local().path_to(pair.v)};
  }

  Surplus surplus() {
    if (const auto parted = parted_pair()) return {infinity, parted};
    return detail::largest_surplus(vertices_, edges_, spanner_, meter_);
  }

 private:
  /// The edges of the graph that a shorter one runs beside, in order.
  EdgeList longer_parallels(const Graph& graph, const detail::EdgeFinder& finder) const {
    EdgeList longer;
    for (const auto& [u, v, length] : graph.edges) {
      if (u != v && length > edges_[finder.find(u, v)].length)
        longer.push_back(make_edge(u, v, length));
    }
    detail::sort_edges(longer);
    return longer;
  }

  std::optional<Edge> parted_pair() const {
    detail::DisjointSets components(vertices_);
    components.unite_ends(spanner_);
    for (const Edge& edge : edges_) {
      if (components.unite(edge.u, edge.v)) return edge;
    }
    return {};
  }

  std::size_t vertices_;
  EdgeList edges_;
  EdgeList spanner_;
  detail::ProgressMeter meter_;
};

template <class Measure>
auto compare(const Graph& graph, std::span<const Edge> spanner, const Execution& execution,
             Measure measure, bool own_lengths = false) {
  detail::require_graph(graph);
  detail::require_ends(graph.vertices, spanner);
  return detail::with_threads(execution, [&] {
    Comparison comparison(graph, spanner, own_lengths, execution);
    return std::invoke(measure, comparison);
  });
}

}  // namespace

ForeignEdge::ForeignEdge(const Edge& foreign)
    : std::invalid_argument("the spanner's edge " + std::to_string(foreign.u) + "-" +
                            std::to_string(foreign.v) + " is not in the graph"),
      edge(foreign) {}

Stretch measure_stretch(const Graph& graph, std::span<const Edge> spanner,
                        const Execution& execution) {
  return compare(graph, spanner, execution, &Comparison::stretch);
}

Stretch measure_stretch_exhaustively(const Graph& graph, std::span<const Edge> spanner,
                                     const Execution& execution) {
  return compare(graph, spanner, execution, &Comparison::stretch_exhaustively);
}

Surplus measure_surplus(const Graph& graph, std::span<const Edge> spanner,
                        const Execution& execution) {
  detail::require_unweighted(graph);
  return compare(graph, spanner, execution, &Comparison::surplus);
}

Check check_surplus(const Surplus& measured, unsigned promised) {
  Check check{"stretch", CheckStatus::pass, measured.value, promised};
  if (measured.value <= promised) {
    check.reason = "no distance is more than " + std::to_string(promised) + " edges longer";
    return check;
  }
  check.status = CheckStatus::fail;
  if (measured.worst_pair) check.evidence = {measured.worst_pair->u, measured.worst_pair->v};
  check.reason = "the pair " + detail::vertices_text(check.evidence);
  check.reason += measured.value == infinity
                      ? " is not connected"
                      : " is " + detail::number_text(measured.value) +
                            " edges further apart than in the graph, above " +
                            std::to_string(promised);
  return check;
}

Assessment verify(const Graph& graph, std::span<const Edge> spanner,
                  const VerifyGraphOptions& options) {
  if (options.stretch && options.surplus) {
    throw std::invalid_argument("promise either a stretch or a surplus, not both");
  }
  if (options.surplus) detail::require_unweighted(graph);
  const auto assess = [&](Comparison& comparison) {
    const EdgeList mst =
        minimum_spanning_forest(graph.vertices, comparison.edges(), options.execution);
    Assessment result = check_bounds(graph.vertices, comparison.spanner(), mst,
                                     {.stretch = options.stretch,
                                      .origin = options.origin,
                                      .girth = options.measure,
                                      .execution = options.execution});
    Check check{.name = "stretch", .reason = "the stretch was not measured"};
    if (options.measure) {
      result.stretch =
          options.exhaustive ? comparison.stretch_exhaustively() : comparison.stretch();
      check = options.surplus ? check_surplus(comparison.surplus(), *options.surplus)
                              : check_stretch(*result.stretch, options.stretch);
    }
    result.checks.insert(result.checks.begin(), std::move(check));
    return result;
  };
  return compare(graph, spanner, options.execution, assess, options.own_lengths);
}

}  // namespace geospanner
