// Union-find over vertices.
#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// A set is named by its lowest vertex.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(size) {
    std::iota(parent_.begin(), parent_.end(), Vertex{0});
  }

  Vertex find(Vertex v) {
    while (parent_[v] != v) {
      parent_[v] = parent_[parent_[v]];
      v = parent_[v];
    }
    return v;
  }

  /// False if a and b were in one set already.
  bool unite(Vertex a, Vertex b) {
    a = find(a);
    b = find(b);
    if (a > b) std::swap(a, b);
    parent_[b] = a;
    return a != b;
  }

  void unite_ends(std::span<const Edge> edges) {
    for (const Edge& edge : edges) unite(edge.u, edge.v);
  }

 private:
  std::vector<Vertex> parent_;
};

}  // namespace geospanner::detail
