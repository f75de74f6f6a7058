#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

#include "geospanner/greedy_spanner.hpp"
#include "greedy/agenda.hpp"
#include "greedy/any_path.hpp"
#include "greedy/edges_of.hpp"
#include "greedy/tiled_greedy.hpp"
#include "joining_edges.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "sort_edges.hpp"
#include "space/spaces.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace detail {
namespace {

template <class Space>
void file_by_tile(const KdTree<Space>& tree, std::span<const Edge> edges, const Scope& scope,
                  PerThread<LinksByTile>& filed) {
  const std::vector<Site> sites = tree.sites_by_vertex();
  parallel_ranges(edges.size(), 1 << 16, [&](std::size_t begin, std::size_t end) {
    LinksByTile& links = filed.local();
    for (const Edge& edge : edges.subspan(begin, end - begin)) {
      const Link link{sites[edge.u], sites[edge.v]};
      if (scope.is_limited() && tree.pair(link.a, link.b).length > scope.max_length) continue;
      if (link.a != link.b) links.add(link.a, link.b);
    }
  });
}

/// Only the base graph's pairs are promised a path, so there are no witnesses and no proxies here.
/// Hubs need no such promise.
template <class Space>
EdgeList prune(const KdTree<Space>& tree, std::span<const Edge> base_graph, double stretch,
               const Scope& scope, ProgressMeter& meter, const Thresholds& thresholds) {
  meter.report(0);
  Network network(tree.size(), room_for(stretch, 2));
  keep_edges(tree, scope.kept, network);
  Evidence<Space> evidence(tree, network, thresholds, scope);
  std::atomic<double> done = 0;
  Workers<Space> workers([&] { return Worker(evidence, {{}, stretch}, Pulse(meter, done)); });
  TiledGreedy<Space> tiled(tree, network, workers, stretch, thresholds.tile_sites);

  PerThread<LinksByTile> filed([&] { return LinksByTile(tiled.tiles()); });
  file_by_tile(tree, base_graph, scope, filed);
  const std::vector<Pair> undecided = tiled.decide(filed.all(), &done);

  Agenda<Space> agenda(evidence, network, workers, stretch);
  for (std::span<const Pair> rest = undecided; !rest.empty();) {
    done = 1 - 0.25 * static_cast<double>(rest.size()) / static_cast<double>(undecided.size());
    // Hubs are made for one scale at a time.
    const double longest = 2 * rest.front().length;
    evidence.patches.set_scale(longest / 2, longest);
    evidence.hubs.reset(longest);
    const auto end = std::ranges::upper_bound(rest, longest, {}, &Pair::length);
    agenda.settle({rest.begin(), end}, end_of_time);
    rest = {end, rest.end()};
  }
  return edges_of(tree, network);
}

}  // namespace

EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph, double stretch,
                        const Execution& execution, const Thresholds& thresholds,
                        const Scope& scope) {
  require_stretch(stretch);
  require_max_length(scope.max_length);
  require_ends(points.size(), base_graph);
  if (base_graph.empty()) return {};
  if (any_path_will_do(points.size(), stretch, scope.kept)) {
    const EdgeList edges = measured_edges(points, base_graph, execution);
    return joining_edges(points.size(), scope.kept, up_to(scope.max_length, edges));
  }
  ProgressMeter meter(execution, "greedy");
  return with_threads(execution, [&] {
    EdgeList edges = with_space(points, [&](const auto& space) {
      return prune(KdTree(space, points, Copies::keep), base_graph, stretch, scope, meter,
                   thresholds);
    });
    sort_edges(edges);
    return edges;
  });
}

}  // namespace detail

EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph, double stretch,
                        const Execution& execution) {
  return detail::prune_greedily(points, base_graph, stretch, execution, {});
}

EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph,
                        const GreedyOptions& options) {
  const EdgeList kept = detail::measured_kept_edges(points, options.keep, options.execution);
  return detail::prune_greedily(points, base_graph, options.stretch, options.execution, {},
                                {options.max_length, kept});
}

}  // namespace geospanner
