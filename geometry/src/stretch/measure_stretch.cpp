// Exact stretch with the certificates of the greedy spanner. If every pair either has a path within
// the record or is reduced to shorter pairs by a witness or a bridge, then all have such a path.

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "adjacency.hpp"
#include "dijkstra.hpp"
#include "disjoint_sets.hpp"
#include "geospanner/verify.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"
#include "proof/cell_pairs.hpp"
#include "proof/flood.hpp"
#include "proof/sieve.hpp"
#include "stretch/record.hpp"
#include "validate.hpp"
#include "with_thresholds.hpp"

namespace geospanner {
namespace detail {
namespace {

std::optional<Vertex> first_cut_off(std::size_t vertices, std::span<const Edge> edges) {
  DisjointSets sets(vertices);
  for (const Edge& edge : edges) sets.unite(edge.u, edge.v);
  for (Vertex v = 1; v < vertices; ++v) {
    if (sets.find(v) != 0) return v;
  }
  return {};
}

/// Two copies of a point that no path of length zero joins.
std::optional<Edge> first_parted_copy(const EdgeList& copies, const std::vector<Site>& sites,
                                      std::span<const Edge> edges) {
  if (copies.empty()) return {};
  DisjointSets sets(sites.size());
  for (const Edge& edge : edges) {
    if (sites[edge.u] == sites[edge.v]) sets.unite(edge.u, edge.v);
  }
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
  Surveyor(Evidence<Space>& evidence, SharedRecord& record, const Range& range, const Pulse& pulse)
      : cells_(evidence.cells),
        prover_(evidence),
        judge_(evidence.tree, prover_, record, range, pulse),
        sieve_(evidence, prover_),
        flood_(evidence) {}

  void sift(const Block& block) {
    const std::size_t spent = prover_.spent();
    judge_.keep_going();
    sieve_.sift(block, judge_);
    cells_.charge(block, prover_.spent() - spent);
  }

  void flood(NodeId group) {
    judge_.keep_going();
    flood_.sift(group, judge_.range(), judge_.least_stretch(), [&](const Pair& pair) {
      judge_.keep_going();
      const Question question = judge_.question(pair);
      if (prover_.knows_path(question) || prover_.ask(question, Search::thorough) == Answer::yes)
        return;
      judge_.unproved(pair, 0);
    });
  }

 private:
  Cells<Space>& cells_;
  Prover<Space> prover_;
  RecordJudge<Space> judge_;
  Sieve<Space> sieve_;
  Flood<Space> flood_;
};

/// The network must be connected, with two sites or more.
template <class Space>
Record worst_pair(const KdTree<Space>& tree, const Network& network, ProgressMeter& meter,
                  const Thresholds& thresholds) {
  Evidence<Space> evidence(tree, network, thresholds);
  SharedRecord record(tree.edge({0, network[0].front().to, network[0].front().length}));
  // No edges are added here, so short pairs need no rounds of their own.
  const double first = 8 * first_round_length(tree);
  Range range{{0, 0, 0}, {0, 0, first}};
  double done = 0;
  PerThread<Surveyor<Space>> surveyors(std::ref(evidence), std::ref(record), std::cref(range),
                                       Pulse(meter, done));

  while (range.from.length <= tree.node(tree.root).diameter) {
    meter.report(done = progress(evidence, first, range.from.length));
    const double stretch = RecordJudge<Space>::without_tolerance(record.get().bar(range.from));
    evidence.start_round(stretch, range.from.length, range.to.length, [&] { meter.report(done); });
    for_each_sifted_block(evidence, range,
                          [&](const Block& block) { surveyors.local().sift(block); });
    for_each_flooded_group(evidence, [&](NodeId group) { surveyors.local().flood(group); });
    range = {range.to, {0, 0, 2 * range.to.length}};
  }
  return record.get();
}

template <class Space>
Stretch stretch_of(const KdTree<Space>& tree, std::span<const Edge> edges, ProgressMeter& meter,
                   const Thresholds& thresholds) {
  const std::vector<Site> sites = tree.sites_by_vertex();
  if (const auto copy = first_parted_copy(tree.copies(), sites, edges)) return {infinity, copy};
  if (tree.size() == 1) return {};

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
  for (const Link& link : std::exchange(links, {})) network.add(tree.pair(link.a, link.b));
  const Record record = worst_pair(tree, network, meter, thresholds);
  return {record.pair_stretch, record.pair};
}

std::vector<Vertex> shortest_path(const PointSet& points, std::span<const Edge> edges,
                                  const Edge& pair, double stretch) {
  // Only the edges within the path's ellipse matter.
  const double budget = pair.length == 0 ? infinity : path_budget(stretch, pair.length);
  std::vector<char> within(points.size());
  parallel_each(points.size(), 1 << 14, [&](std::size_t i) {
    const auto v = static_cast<Vertex>(i);
    within[v] =
        static_cast<char>(points.distance(pair.u, v) + points.distance(v, pair.v) <= budget);
  });
  EdgeList near;
  for (const Edge& edge : edges) {
    if (within[edge.u] != 0 && within[edge.v] != 0)
      near.push_back({edge.u, edge.v, points.distance(edge.u, edge.v)});
  }
  const Adjacency adjacency(points.size(), near);
  Dijkstra dijkstra(adjacency);
  dijkstra.run(pair.u, [&](Vertex v, double) { return v != pair.v; });
  return dijkstra.path_to(pair.v);
}

}  // namespace

Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution, const Thresholds& thresholds) {
  require_ends(points.size(), network);
  if (points.size() < 2) return {};
  if (const auto v = first_cut_off(points.size(), network)) {
    return {infinity, Edge{0, *v, points.distance(0, *v)}};
  }
  ProgressMeter meter(execution, "verify");
  return with_threads(execution, [&] {
    Stretch stretch = with_space(points, [&](const auto& space) {
      return stretch_of(KdTree(space, points), network, meter, thresholds);
    });
    if (stretch.worst_pair) {
      stretch.path = shortest_path(points, network, *stretch.worst_pair, stretch.value);
    }
    return stretch;
  });
}

}  // namespace detail

Stretch measure_stretch(const PointSet& points, std::span<const Edge> network,
                        const Execution& execution) {
  return detail::measure_stretch(points, network, execution, {});
}

}  // namespace geospanner
