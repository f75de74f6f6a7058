#include "geospanner/routed_spanner.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "count_components.hpp"
#include "dijkstra.hpp"
#include "kept_checks.hpp"
#include "map/require_routes.hpp"
#include "map/terrain.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "routing/routed_greedy.hpp"
#include "routing/routed_stretch.hpp"
#include "scope.hpp"
#include "timed.hpp"
#include "validate.hpp"

namespace geospanner {
namespace {

/// Returns work(metric, meter), run on the threads of `execution`.
template <class Work>
auto on_map(const RoutedPoints& points, const Execution& execution, std::string_view stage,
            const Work& work) {
  detail::ProgressMeter meter(execution, stage);
  return detail::with_threads(execution, [&] { return work(points.terrain().metric(), meter); });
}

/// The edges in order, without loops, each at least as long as its route.
EdgeList lengthened(const RoutedPoints& points, std::span<const Edge> given,
                    const Execution& execution) {
  detail::require_graph(points.size(), given);
  detail::require_routes(points, given);
  if (given.empty()) return {};
  return on_map(points, execution, "routes", [&](const auto& metric, auto& meter) {
    EdgeList edges(given.begin(), given.end());
    metric.measure(edges, meter);
    return detail::no_shorter_than(given, std::move(edges), execution);
  });
}

EdgeList routed_edges(const RoutedPoints& points, std::span<const Edge> given,
                      const Execution& execution) {
  EdgeList edges(given.begin(), given.end());
  for (Edge& edge : edges) edge.length = 0;
  return lengthened(points, edges, execution);
}

EdgeList added_by_rule(const RoutedPoints& points, const detail::routing::GreedyRule& rule,
                       const Execution& execution, std::string_view stage = "greedy") {
  detail::require_stretch(rule.stretch);
  detail::require_max_length(rule.max_length);
  return on_map(points, execution, stage,
                [&](const auto& metric, auto& meter) { return greedy_edges(metric, rule, meter); });
}

Stretch routed_stretch(const RoutedPoints& points, std::span<const Edge> measured,
                       double max_length, bool exhaustive, const Execution& execution) {
  detail::require_max_length(max_length);
  return on_map(points, execution, "verify", [&](const auto& metric, auto& meter) {
    return exhaustive ? stretch_by_definition(metric, measured, max_length, meter)
                      : stretch_by_cells(metric, measured, max_length, meter);
  });
}

/// The pairs of sites that have a route, and one edge for each copy.
std::size_t pairs_with_routes(const detail::routing::SeatedGraph& seated) {
  std::vector<Vertex> earlier(seated.points());
  std::size_t pairs = 0;
  for (Vertex point = 0; point < seated.points(); ++point) {
    pairs += seated.site(point) == point ? earlier[seated.component(point)]++ : 1;
  }
  return pairs;
}

Assessment assess_routed(const RoutedPoints& points, const Spanner& spanner,
                         const SpannerOptions& options) {
  Assessment assessment = detail::check_bounds_unless_kept(
      !spanner.kept.empty(), points.size(), spanner.edges, spanner.mst,
      {.stretch = options.stretch,
       .planarity = options.verify ? Planarity::test : Planarity::unknown,
       .girth = options.verify,
       .merge_coincident = true,
       .execution = options.execution});
  Check check{.name = "stretch", .reason = "the stretch was not measured"};
  if (options.verify) {
    assessment.stretch =
        routed_stretch(points, spanner.edges, options.max_length, false, options.execution);
    check = check_stretch(*assessment.stretch, options.stretch);
  }
  assessment.checks.insert(assessment.checks.begin(), std::move(check));
  return assessment;
}

}  // namespace

EdgeList greedy_spanner(const RoutedPoints& points, double stretch, const Execution& execution) {
  return added_by_rule(points, {stretch}, execution);
}

EdgeList greedy_spanner(const RoutedPoints& points, const GreedyOptions& options) {
  const EdgeList kept = lengthened(points, options.keep, options.execution);
  return added_by_rule(points, {options.stretch, kept, options.max_length}, options.execution);
}

EdgeList minimum_spanning_tree(const RoutedPoints& points, const Execution& execution) {
  return added_by_rule(points, {detail::infinity}, execution, "mst");
}

DroppedEdges measure_edges(const RoutedPoints& points, EdgeList& edges,
                           const Execution& execution) {
  const auto loops = static_cast<std::size_t>(
      std::ranges::count_if(edges, [](const Edge& edge) { return edge.u == edge.v; }));
  const std::size_t listed = edges.size();
  edges = routed_edges(points, edges, execution);
  return {loops, listed - loops - edges.size()};
}

Stretch detail::stretch_with(const RoutedPoints& points, std::span<const Edge> network,
                             const StretchOptions& options) {
  const EdgeList edges = united(routed_edges(points, network, options.execution),
                                lengthened(points, options.keep, options.execution));
  return routed_stretch(points, edges, options.max_length, options.exhaustive, options.execution);
}

Stretch measure_stretch(const RoutedPoints& points, std::span<const Edge> network,
                        const Execution& execution) {
  return detail::stretch_with(points, network, {.execution = execution});
}

Stretch measure_stretch_exhaustively(const RoutedPoints& points, std::span<const Edge> network,
                                     const Execution& execution) {
  return detail::stretch_with(points, network, {.exhaustive = true, .execution = execution});
}

Assessment verify(const RoutedPoints& points, std::span<const Edge> network,
                  const VerifyOptions& options) {
  if (options.stretch) detail::require_stretch(*options.stretch);
  const Execution& execution = options.execution;
  const EdgeList kept = lengthened(points, options.keep, execution);
  const EdgeList edges = detail::united(routed_edges(points, network, execution), kept);
  Stretch stretch =
      routed_stretch(points, edges, options.max_length, options.exhaustive, execution);
  const EdgeList tree =
      added_by_rule(points, {detail::infinity, {}, options.max_length}, execution, "mst");
  return detail::verdict(points.size(), edges, !kept.empty(), tree, std::move(stretch), options);
}

Spanner build_spanner(const RoutedPoints& points, const SpannerOptions& options) {
  if (options.base != Base::complete || !options.prune) {
    throw std::invalid_argument("routes on a map need the complete base, pruned");
  }
  const Execution& execution = options.execution;
  Spanner result;
  result.edges = detail::timed(result.seconds.greedy, [&] {
    result.kept = lengthened(points, options.keep, execution);
    return detail::united(
        added_by_rule(points, {options.stretch, result.kept, options.max_length}, execution),
        result.kept);
  });
  if (std::isinf(options.max_length)) {
    result.guaranteed_stretch = options.stretch;
    if (result.kept.empty())
      result.base_edges = pairs_with_routes(points.terrain().metric().seated());
  }
  result.mst =
      detail::timed(result.seconds.mst, [&] { return minimum_spanning_tree(points, execution); });
  detail::count_components(result, points.size(), result.mst, options.max_length);
  result.mst.resize(detail::up_to(options.max_length, result.mst).size());
  result.assessment =
      detail::timed(result.seconds.verify, [&] { return assess_routed(points, result, options); });
  return result;
}

}  // namespace geospanner
