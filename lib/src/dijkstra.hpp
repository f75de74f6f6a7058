// Dijkstra's search, with state that is reused from one search to the next.
#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include "adjacency.hpp"
#include "geospanner/edge.hpp"

namespace geospanner::detail {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Vertices by increasing key. It keeps its memory when cleared.
class VertexQueue {
 public:
  struct Entry {
    double key;
    Vertex vertex;
  };

  bool empty() const { return heap_.empty(); }
  std::size_t size() const { return heap_.size(); }
  const Entry& top() const { return heap_.front(); }
  void clear() { heap_.clear(); }

  void push(double key, Vertex vertex) {
    heap_.emplace_back();
    rise(heap_.size() - 1, {key, vertex});
  }

  /// The hole at the top sinks to the bottom with no branch to mispredict, which std::pop_heap has
  /// at every level, and the last entry rises from there.
  Entry pop() {
    const Entry top = heap_.front();
    const std::size_t size = heap_.size() - 1;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
      child += static_cast<std::size_t>(heap_[child + 1].key < heap_[child].key);
      heap_[hole] = heap_[child];
      hole = child;
    }
    if (hole != size) rise(hole, heap_[size]);
    heap_.pop_back();
    return top;
  }

 private:
  void rise(std::size_t hole, Entry entry) {
    while (hole > 0 && entry.key < heap_[(hole - 1) / 2].key) {
      heap_[hole] = heap_[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    heap_[hole] = entry;
  }

  std::vector<Entry> heap_;
};

/// A search costs time for the vertices it reaches, not for the whole graph. One for each thread.
template <class Arcs>
class BasicDijkstra {
 public:
  explicit BasicDijkstra(const Arcs& adjacency)
      : adjacency_(&adjacency), labels_(adjacency.vertices()) {}

  /// Calls settle(vertex, distance) by increasing distance from `source`, until it returns false.
  template <class Settle>
  void run(Vertex source, Settle&& settle) {
    run(source, settle, [](Vertex) { return 0.0; });
  }

  /// Finds the distance to every vertex.
  void run(Vertex source) {
    run(source, [](Vertex, double) { return true; });
  }

  /// A*: the order is by distance + remaining(vertex), a lower bound on what is left to a target.
  template <class Settle, class Remaining>
  void run(Vertex source, Settle&& settle, Remaining&& remaining) {
    for (const Vertex v : reached_) labels_[v] = {};
    reached_.assign(1, source);
    labels_[source] = {0, no_vertex, true};
    queue_.clear();
    queue_.push(0, source);
    while (!queue_.empty()) {
      const Vertex v = queue_.pop().vertex;
      if (!labels_[v].open) continue;
      labels_[v].open = false;
      const double here = labels_[v].distance;
      if (!settle(v, here)) return;
      for (const Arc& arc : (*adjacency_)[v]) {
        Label& label = labels_[arc.to];
        const double there = here + arc.length;
        if (there >= label.distance) continue;
        if (label.distance == infinity) reached_.push_back(arc.to);
        label = {there, v, true};
        queue_.push(there + remaining(arc.to), arc.to);
      }
    }
  }

  /// Exact for a settled vertex, an upper bound for others, infinite where the search never came.
  double distance(Vertex v) const { return labels_[v].distance; }

  /// The vertices from the source to v; empty where the search never came.
  std::vector<Vertex> path_to(Vertex v) const {
    std::vector<Vertex> path;
    if (distance(v) == infinity) return path;
    for (; v != no_vertex; v = labels_[v].parent) path.push_back(v);
    std::reverse(path.begin(), path.end());
    return path;
  }

 private:
  struct Label {
    double distance = infinity;
    Vertex parent = no_vertex;
    bool open = false;
  };

  const Arcs* adjacency_;
  std::vector<Label> labels_;
  std::vector<Vertex> reached_;
  VertexQueue queue_;
};

using Dijkstra = BasicDijkstra<Adjacency>;

/// The vertices of a shortest path from pair.u to pair.v; empty where there is none.
inline std::vector<Vertex> path_between(const Edge& pair, const Adjacency& network) {
  Dijkstra dijkstra(network);
  dijkstra.run(pair.u, [&](Vertex v, double) { return v != pair.v; });
  return dijkstra.path_to(pair.v);
}

}  // namespace geospanner::detail
