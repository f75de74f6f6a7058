// Collects the vertices of a file that does not declare them.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geospanner/graph.hpp"
#include "geospanner/large_vector.hpp"
#include "graphs/vertex_names.hpp"

namespace geospanner::io {

/// Gives each distinct key its place in the order of first appearance.
template <class Key, class View = Key>
class Interner {
 public:
  Vertex place_of(View key) {
    if (2 * keys_.size() >= slots_.size()) grow();
    Vertex& place = slot(key);
    if (place == vacant) {
      place = static_cast<Vertex>(keys_.size());
      keys_.emplace_back(key);
    }
    return place;
  }

  std::vector<Key>& keys() { return keys_; }

 private:
  static constexpr Vertex vacant = std::numeric_limits<Vertex>::max();

  /// The one that holds the key's place, or else the vacant one for it.
  Vertex& slot(View key) {
    // The standard hash of a number is the number, and ids often share a stride. The top bits of
    // this product depend on all of its bits.
    constexpr std::uint64_t odd = 0xd6e8feb86659fd93;
    std::uint64_t hash = std::hash<View>()(key) * odd;
    hash = (hash ^ hash >> 32) * odd;
    std::size_t i = hash >> (64 - std::countr_zero(slots_.size()));
    while (slots_[i] != vacant && keys_[slots_[i]] != key) i = (i + 1) & (slots_.size() - 1);
    return slots_[i];
  }

  void grow() {
    const std::size_t size = std::max<std::size_t>(2 * slots_.size(), 16);
    slots_ = large_vector<Vertex>(size);
    slots_.resize(size, vacant);
    for (Vertex place = 0; place < keys_.size(); ++place) slot(keys_[place]) = place;
  }

  std::vector<Key> keys_;
  /// Open addressing, at most half full.
  std::vector<Vertex> slots_;
};

/// Memory follows the number of edges, however large the numbers of their ends are. The vertices
/// are numbers if every one is a vertex_number, and otherwise all are names, in order of first
/// appearance.
class VertexCatalogue {
 public:
  VertexCatalogue() = default;
  /// Starts with edges whose ends are the vertices' numbers.
  explicit VertexCatalogue(EdgeList edges) : edges_(std::move(edges)) {}

  void add(std::string_view u, std::string_view v, double length);
  /// Makes it a vertex, even if no edge touches it.
  void declare(std::string_view vertex);

  /// The edges as they were added, between vertices that count from 0.
  void finish(Graph& graph, VertexNames& names) &&;

 private:
  void start_interning();
  Vertex place_of(std::string_view text);
  VertexNames close_gaps(Vertex largest);
  VertexNames sort_interned();

  /// The ends are the numbers themselves, which takes no look-up, until one is no Vertex. From then
  /// on they are places in numbers_, or in texts_ once a vertex would not be written back as it
  /// came.
  EdgeList edges_;
  bool interning_ = false;
  Interner<std::int64_t> numbers_;
  Interner<std::string, std::string_view> texts_;
};

}  // namespace geospanner::io
