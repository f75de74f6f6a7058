// A network that gains edges while it is being searched.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "adjacency.hpp"
#include "buffer.hpp"
#include "disjoint_sets.hpp"

namespace geospanner::detail {

/// Rows are by increasing length, so a search can stop at the first arc that is too long; edges are
/// quickest to add in that order. The rows share one pool, and a row that is full moves to a place
/// of twice the size at its end.
class GrowingNetwork {
 public:
  explicit GrowingNetwork(std::size_t vertices, std::span<const Edge> sorted = {})
      : rows_(vertices, Row{}), components_(vertices) {
    for (const Edge& edge : sorted) add(edge);
  }

  /// Ignores a loop.
  void add(const Edge& edge) {
    if (edge.u == edge.v) return;
    append(rows_[edge.u], {edge.v, edges_, edge.length});
    append(rows_[edge.v], {edge.u, edges_, edge.length});
    components_.unite(edge.u, edge.v);
    shortest_ = edges_ == 0 ? edge.length : std::min(shortest_, edge.length);
    ++edges_;
  }

  std::size_t vertices() const { return rows_.size(); }
  std::size_t edges() const { return edges_; }
  /// Of any edge, or 0 if there is none.
  double shortest_length() const { return shortest_; }
  std::span<const Arc> operator[](Vertex v) const {
    return {pool_.data() + rows_[v].start, rows_[v].size};
  }

  /// Names the component of v. Not const: one thread at a time.
  Vertex component(Vertex v) { return components_.find(v); }
  bool connects(const Edge& edge) { return component(edge.u) == component(edge.v); }

 private:
  static constexpr std::uint64_t first_capacity = 2;

  struct Row {
    std::uint64_t start : 34;
    std::uint64_t size : 30;
  };

  void append(Row& row, const Arc& arc) {
    const std::uint64_t size = row.size;
    if (size == 0 || (size >= first_capacity && std::has_single_bit(size))) {
      const std::size_t start = pool_.size();
      pool_.resize(start + std::max(first_capacity, 2 * size));
      std::copy_n(pool_.data() + row.start, size, pool_.data() + start);
      row.start = start;
    }
    Arc* const first = pool_.data() + row.start;
    Arc* place = first + size;
    for (; place != first && place[-1].length > arc.length; --place) *place = place[-1];
    *place = arc;
    ++row.size;
  }

  Buffer<Row> rows_;
  Buffer<Arc> pool_;
  DisjointSets components_;
  std::uint32_t edges_ = 0;
  double shortest_ = 0;
};

}  // namespace geospanner::detail
