#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

#include "geospanner/greedy_spanner.hpp"
#include "geospanner/kruskal.hpp"
#include "greedy/agenda.hpp"
#include "greedy/edges_of.hpp"
#include "greedy/tiled_greedy.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "sort_edges.hpp"
#include "space/spaces.hpp"
#include "validate.hpp"

namespace geospanner {
namespace detail {
namespace {

template <class Space>
PerThread<LinksByTile> file_by_tile(const KdTree<Space>& tree, const Tiles& tiles,
                                    std::span<const Edge> edges) {
  const std::vector<Site> sites = tree.sites_by_vertex();
  PerThread<LinksByTile> filed([&tiles] { return LinksByTile(tiles); });
  parallel_ranges(edges.size(), 1 << 16, [&](std::size_t begin, std::size_t end) {
    LinksByTile& links = filed.local();
    for (const Edge& edge : edges.subspan(begin, end - begin)) {
      if (edge.u != edge.v) links.add(sites[edge.u], sites[edge.v]);
    }
  });
  return filed;
}

/// Only the base graph's pairs are promised a path, so there are no witnesses and no bridges here.
/// Hubs need no such promise.
template <class Space>
EdgeList prune(const KdTree<Space>& tree, std::span<const Edge> base_graph, double stretch,
               ProgressMeter& meter) {
  meter.report(0);
  const Thresholds thresholds;
  Network network(tree.size(), room_for(stretch, 2));
  Evidence<Space> evidence(tree, network, thresholds);
  double done = 0;
  Workers<Space> workers(std::ref(evidence), Question{{}, stretch}, Pulse(meter, done));
  TiledGreedy<Space> tiled(tree, network, workers, stretch, thresholds.tile_sites);

  PerThread<LinksByTile> filed = file_by_tile(tree, tiled.tiles(), base_graph);
  std::vector<LinksByTile*> lists;
  for (LinksByTile& links : filed) lists.push_back(&links);
  const std::vector<Pair> undecided = tiled.decide(lists);

  Agenda<Space> agenda(tree, network, workers, stretch);
  for (std::span<const Pair> rest = undecided; !rest.empty();) {
    done = 1 - static_cast<double>(rest.size()) / static_cast<double>(base_graph.size());
    // Hubs are made for one scale at a time.
    const double longest = 2 * rest.front().length;
    evidence.cells.set_scale(longest / 2);
    evidence.hubs.reset(longest);
    const auto end = std::ranges::upper_bound(rest, longest, {}, &Pair::length);
    agenda.settle({rest.begin(), end}, end_of_time);
    rest = {end, rest.end()};
  }
  return edges_of(tree, network);
}

}  // namespace
}  // namespace detail

EdgeList prune_greedily(const PointSet& points, std::span<const Edge> base_graph, double stretch,
                        const Execution& execution) {
  detail::require_stretch(stretch);
  detail::require_ends(points.size(), base_graph);
  if (base_graph.empty()) return {};
  if (stretch >= static_cast<double>(points.size())) {
    return minimum_spanning_forest(
        points.size(), detail::measured_edges(points, base_graph, execution), execution);
  }
  detail::ProgressMeter meter(execution, "greedy");
  return detail::with_threads(execution, [&] {
    EdgeList edges = detail::with_space(points, [&](const auto& space) {
      return detail::prune(detail::KdTree(space, points, detail::Copies::keep), base_graph, stretch,
                           meter);
    });
    detail::sort_edges(edges);
    return edges;
  });
}

}  // namespace geospanner
