// Every cycle lies in the 2-core and passes through a root, and a search from a root to half the
// length finds the short cycles through it. Later searches then leave that root out.
#include "girth.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>

#include "buffer.hpp"
#include "disjoint_sets.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"

namespace geospanner::detail {
namespace {

/// Vertices with more edges than this are searched first, so that others never scan their rows.
constexpr std::uint32_t hub_degree = 16;

/// Each vertex's degree once leaves have been cut off for as long as there are any.
Buffer<std::uint32_t> core_degrees(const Neighbours& graph) {
  Buffer<std::uint32_t> degrees(graph.vertices());
  for (Vertex v = 0; v < degrees.size(); ++v) degrees[v] = graph.degree(v);
  for (Vertex v = 0; v < degrees.size(); ++v) {
    for (Vertex leaf = v; degrees[leaf] == 1;) {
      degrees[leaf] = 0;
      leaf = *std::ranges::find_if(graph[leaf], [&](Vertex w) { return degrees[w] > 0; });
      --degrees[leaf];
    }
  }
  return degrees;
}

/// Vertices that meet every cycle: the hubs, and an end of each edge that a forest of the rest
/// leaves out. There are few when the graph is nearly a forest, as it is for a large stretch.
std::vector<Vertex> choose_roots(const Neighbours& graph, std::span<const std::uint32_t> degrees) {
  std::vector<Vertex> roots;
  for (Vertex v = 0; v < degrees.size(); ++v) {
    if (degrees[v] > hub_degree) roots.push_back(v);
  }
  std::ranges::stable_sort(roots, [&](Vertex a, Vertex b) { return degrees[a] > degrees[b]; });

  DisjointSets trees(degrees.size());
  std::vector<bool> in_forest(degrees.size());
  for (Vertex v = 0; v < degrees.size(); ++v) {
    if (degrees[v] == 0 || degrees[v] > hub_degree) continue;
    in_forest[v] = true;
    const auto closes_cycle = [&](Vertex w) { return in_forest[w] && !trees.unite(v, w); };
    if (std::ranges::none_of(graph[v], closes_cycle)) continue;
    in_forest[v] = false;
    roots.push_back(v);
  }
  return roots;
}

class CycleSearch {
 public:
  /// A search enters no vertex whose turn is before that of its root.
  CycleSearch(const Neighbours& graph, std::span<const std::uint32_t> turns, std::size_t max_edges)
      : graph_(graph), turns_(turns), max_edges_(max_edges), places_(graph.vertices(), 0) {}

  std::vector<Vertex> run(Vertex root) {
    tree_.assign(1, {root, 0, 0});
    places_[root] = 0;
    for (std::uint32_t i = 0; i < tree_.size(); ++i) {
      const Node node = tree_[i];
      const std::size_t depth = node.depth;
      if (2 * depth + 1 > max_edges_) break;
      for (const Vertex w : graph_[node.vertex]) {
        // A second edge to the parent was seen from there.
        if (turns_[w] < turns_[root] || (i > 0 && w == tree_[node.parent].vertex)) continue;
        const std::uint32_t j = places_[w];
        if (j < tree_.size() && tree_[j].vertex == w) {
          if (depth + tree_[j].depth + 1 <= max_edges_) return cycle(i, j);
        } else if (2 * depth + 2 <= max_edges_) {
          places_[w] = static_cast<std::uint32_t>(tree_.size());
          tree_.push_back({w, i, node.depth + 1});
        }
      }
    }
    return {};
  }

 private:
  struct Node {
    Vertex vertex;
    std::uint32_t parent;
    std::uint32_t depth;
  };

  /// The cycle that an edge between two nodes closes.
  std::vector<Vertex> cycle(std::uint32_t i, std::uint32_t j) const {
    std::vector<Vertex> up;
    std::vector<Vertex> down;
    while (i != j) {
      std::uint32_t& later = i > j ? i : j;
      (i > j ? up : down).push_back(tree_[later].vertex);
      later = tree_[later].parent;
    }
    up.push_back(tree_[i].vertex);
    up.insert(up.end(), down.rbegin(), down.rend());
    return up;
  }

  const Neighbours& graph_;
  std::span<const std::uint32_t> turns_;
  std::size_t max_edges_;
  std::vector<Node> tree_;
  /// Where a vertex is in tree_. Never cleared: an entry counts only if that node names the vertex.
  Buffer<std::uint32_t> places_;
};

}  // namespace

std::vector<Vertex> find_short_cycle(const Neighbours& graph, std::size_t max_edges,
                                     ProgressMeter& meter) {
  Buffer<std::uint32_t> turns = core_degrees(graph);
  const std::vector<Vertex> roots = choose_roots(graph, turns);
  for (std::uint32_t& turn : turns) turn = turn == 0 ? 0 : no_vertex;
  for (std::uint32_t i = 0; i < roots.size(); ++i) turns[roots[i]] = i + 1;

  PerThread<CycleSearch> searches([&] { return CycleSearch(graph, turns, max_edges); });
  std::atomic<std::size_t> first = roots.size();
  std::atomic<std::size_t> done = 0;
  parallel_ranges(roots.size(), 256, [&](std::size_t begin, std::size_t end) {
    meter.report(static_cast<double>(done += end - begin) / static_cast<double>(roots.size()));
    CycleSearch& search = searches.local();
    for (std::size_t i = begin; i < end && i < first; ++i) {
      if (search.run(roots[i]).empty()) continue;
      for (std::size_t seen = first; i < seen;) first.compare_exchange_weak(seen, i);
    }
  });
  if (first == roots.size()) return {};
  return searches.local().run(roots[first]);
}

}  // namespace geospanner::detail
