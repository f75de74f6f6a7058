// Exact stretch with the certificates of the greedy spanner. If every pair either has a path within
// the record or is reduced to shorter pairs by a witness or a proxy, then all have such a path.

#include <algorithm>
#include <atomic>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "adjacency.hpp"
#include "dijkstra.hpp"
#include "disjoint_sets.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/verify.hpp"
#include "greedy/edges_of.hpp"
#include "measured_edges.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "proof/blocks/sieve.hpp"
#include "proof/floods/flood.hpp"
#include "proof/patch_pairs.hpp"
#include "stretch/record.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace detail {
namespace {

/// Two copies of a point that no path of length zero joins.
std::optional<Edge> first_parted_copy(const EdgeList& copies, const std::vector<Site>& sites,
                                      std::span<const Edge> edges, const Scope& scope) {
  if (copies.empty()) return {};
  DisjointSets sets(sites.size());
  for (const Edge& edge : edges) {
    if (sites[edge.u] == sites[edge.v]) sets.unite(edge.u, edge.v);
  }
  sets.unite_ends(up_to(0, scope.kept));
  std::optional<Edge> first;
  for (const Edge& copy : copies) {
    if (sets.find(copy.v) != copy.u && (!first || copy < *first)) first = copy;
  }
  return first;
}

/// One thread's tools for a measurement.
template <class Space>
class Surveyor {
 public:
  Surveyor(Evidence<Space>& evidence, SharedRecord& record, const Range& range, double max_length,
           const Pulse& pulse)
      : tree_(evidence.tree),
        patches_(evidence.patches),
        prover_(evidence),
        judge_(evidence, prover_, record, range, max_length, pulse),
        sieve_(evidence, prover_),
        flood_(evidence) {}

  /// A round is planned for the record, so a few near pairs set one before the first.
  void sample() {
    constexpr Site samples = 32;
    for (Site site = 1; site < tree_.size(); site += 1 + tree_.size() / samples) {
      judge_.keep_going();
      judge_.try_for_record(tree_.pair(site - 1, site));
    }
    // Along straight lines and smooth curves near pairs leave no slack for any certificate.
    if (judge_.least_stretch() < 1.01) judge_.leap_from(tree_.pair(0, 1));
  }

  void sift(const Block& block) {
    const std::size_t spent = prover_.spent();
    judge_.keep_going();
    sieve_.sift(block, judge_);
    patches_.charge(block, prover_.spent() - spent);
  }

  void flood(NodeId group) {
    judge_.keep_going();
    flood_.sift(group, judge_.range(), judge_.least_stretch(), [&](const Pair& pair) {
      judge_.keep_going();
      if (prover_.answer(judge_.question(pair), Search::thorough) != Answer::yes) {
        judge_.unproved(pair, 0);
      }
    });
  }

 private:
  const KdTree<Space>& tree_;
  Patches<Space>& patches_;
  Prover<Space> prover_;
  RecordJudge<Space> judge_;
  Sieve<Space> sieve_;
  Flood<Space> flood_;
};

/// Throws Parted.
template <class Space>
Record worst_pair(const KdTree<Space>& tree, const Network& network, const Scope& scope,
                  ProgressMeter& meter, const Thresholds& thresholds) {
  Evidence<Space> evidence(tree, network, thresholds, scope);
  SharedRecord record;
  // No edges are added here, so short pairs need no rounds of their own.
  const double first = scope.first_round(8 * first_round_length(tree));
  const double last = std::min(tree.node(tree.root).diameter, scope.max_length);
  Range range{{0, 0, 0}, {0, 0, first}};
  std::atomic<double> done = 0;
  PerThread<Surveyor<Space>> surveyors(
      [&] { return Surveyor(evidence, record, range, scope.max_length, Pulse(meter, done)); });
  surveyors.local().sample();
  while (range.from.length <= last) {
    meter.report(done = progress(evidence, first, range.from.length, last));
    const double stretch = RecordJudge<Space>::without_tolerance(record.get().bar(range.from));
    // A flood rounds up, so it proves no pair at a stretch of 1.
    evidence.floods_pay = !is_tie(1, stretch);
    evidence.start_round(stretch, range.from.length, range.to.length, [&] { meter.report(done); });
    for_each_sifted_block(evidence, range,
                          [&](const Block& block) { surveyors.local().sift(block); });
    for_each_flooded_group(evidence, [&](NodeId group) { surveyors.local().flood(group); });
    range = {range.to, {0, 0, 2 * range.to.length}};
  }
  return record.get();
}

template <class Space>
Stretch stretch_of(const KdTree<Space>& tree, std::span<const Edge> edges, const Scope& scope,
                   ProgressMeter& meter, const Thresholds& thresholds) {
  const std::vector<Site> sites = tree.sites_by_vertex();
  if (const auto copy = first_parted_copy(tree.copies(), sites, edges, scope)) {
    return {infinity, copy};
  }
  if (tree.size() == 1 || scope.holds_only_copies()) return {};

  std::vector<Link> links(edges.size());
  parallel_each(edges.size(), 1 << 14, [&](std::size_t i) {
    links[i] = {sites[edges[i].u], sites[edges[i].v]};
  });
  std::erase_if(links, [](const Link& link) { return link.a == link.b; });
  std::vector<Site> degrees(tree.size());
  for (const Link& link : links) {
    ++degrees[link.a];
    ++degrees[link.b];
  }
  Network network(tree.size(), [&](Site site) { return degrees[site]; });
  keep_edges(tree, scope.kept, network);
  for (const Link& link : std::exchange(links, {})) network.add(tree.pair(link.a, link.b));
  try {
    const Record record = worst_pair(tree, network, scope, meter, thresholds);
    return record.pair == end_of_time ? Stretch{} : Stretch{record.pair_stretch, record.pair};
  } catch (const Parted& parted) {
    return {infinity, parted.pair};
  }
}

std::vector<Vertex> shortest_path(const PointSet& points, std::span<const Edge> edges,
                                  std::span<const Edge> kept, const Edge& pair, double stretch) {
  // Only the edges within the path's ellipse matter.
  const double budget = pair.length == 0 ? infinity : path_budget(stretch, pair.length);
  std::vector<char> within(points.size());
  parallel_each(points.size(), 1 << 14, [&](std::size_t i) {
    const auto v = static_cast<Vertex>(i);
    within[v] =
        static_cast<char>(points.distance(pair.u, v) + points.distance(v, pair.v) <= budget);
  });
  const auto is_near = [&](const Edge& edge) { return within[edge.u] != 0 && within[edge.v] != 0; };
  EdgeList near;
  std::ranges::copy_if(kept, std::back_inserter(near), is_near);
  for (const Edge& edge : edges) {
    if (is_near(edge)) near.push_back({edge.u, edge.v, points.distance(edge.u, edge.v)});
  }
  return path_between(pair, Adjacency(points.size(), near));
}

DisjointSets components_of(std::size_t points, std::span<const Edge> edges, const Scope& scope) {
  DisjointSets components(points);
  components.unite_ends(edges);
  components.unite_ends(scope.kept);
  return components;
}

/// The pair of vertex 0 with the first that it has no path to.
std::optional<Edge> first_cut_off(const PointSet& points, DisjointSets components) {
  for (Vertex v = 1; v < points.size(); ++v) {
    if (components.find(v) != 0) return Edge{0, v, points.distance(0, v)};
  }
  return {};
}

/// The earliest of all pairs with no path is an edge of the spanning tree. There must be one.
Edge earliest_parted(const PointSet& points, DisjointSets components, const Execution& execution) {
  const EdgeList tree = minimum_spanning_tree(points, execution);
  return *std::ranges::find_if(
      tree, [&](const Edge& edge) { return components.find(edge.u) != components.find(edge.v); });
}

}  // namespace

Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution, const Thresholds& thresholds,
                        const Scope& scope) {
  require_ends(points.size(), network);
  require_max_length(scope.max_length);
  if (points.size() < 2) return {};
  const auto components = [&] { return components_of(points.size(), network, scope); };
  if (!scope.is_limited() && scope.share == nullptr) {
    if (const auto pair = first_cut_off(points, components())) return {infinity, pair};
  }
  ProgressMeter meter(execution, "verify");
  Stretch stretch = with_threads(execution, [&] {
    Stretch found = with_space(points, [&](const auto& space) {
      return stretch_of(KdTree(space, points), network, scope, meter, thresholds);
    });
    if (found.worst_pair) {
      found.path = shortest_path(points, network, scope.kept, *found.worst_pair, found.value);
    }
    return found;
  });
  // Which pair with no path a thread comes across first is a matter of chance.
  if (stretch.worst_pair && stretch.path.empty() && scope.share == nullptr) {
    stretch.worst_pair = earliest_parted(points, components(), execution);
  }
  return stretch;
}

}  // namespace detail

Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution) {
  return detail::measure_stretch(points, network, execution, {});
}

Stretch measure_stretch_up_to(const PointSet& points, std::span<const Edge> network,
                              double max_length, const Execution& execution) {
  return detail::measure_stretch(points, network, execution, {}, {max_length});
}

Stretch measure_stretch(const Share& share, std::span<const Edge> network, double max_length,
                        const Execution& execution) {
  detail::require_share(share);
  return detail::measure_stretch(share.points, network, execution, {}, {max_length, {}, &share});
}

}  // namespace geospanner
