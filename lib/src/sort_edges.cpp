// A most-significant-digit radix sort that fits its digit to the keys present in each bucket, so
// that clustered lengths and masses of ties cost no idle passes.
#include "sort_edges.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "buffer.hpp"
#include "geospanner/large_vector.hpp"
#include "parallel.hpp"

namespace geospanner::detail {
namespace {

using Key = std::uint64_t;

constexpr std::size_t insertion_limit = 24;
constexpr std::size_t piece_size = 1 << 17;
constexpr int max_digit_bits = 11;
using Counts = std::array<std::uint32_t, std::size_t{1} << max_digit_bits>;

/// Doubles that are not negative are ordered as their bits are. The mask makes -0 into 0.
constexpr auto length_key = [](const Edge& edge) {
  return std::bit_cast<Key>(edge.length) & (~Key{0} >> 1);
};
constexpr auto ends_key = [](const Edge& edge) { return Key{edge.u} << 32 | edge.v; };

/// Where a set of keys lies. Zero is far from the bits of any other length, so it does not stretch
/// the range: it counts as just below the lowest other key.
struct KeyRange {
  Key floor = std::numeric_limits<Key>::max();
  Key low = std::numeric_limits<Key>::max();
  Key high = 0;

  void add(const KeyRange& other) {
    floor = std::min(floor, other.floor);
    low = std::min(low, other.low);
    high = std::max(high, other.high);
  }
  void add(Key key) { add({key - 1, key, key}); }
};

void insertion_sort(std::span<const Edge> from, Edge* to) {
  for (std::size_t i = 0; i < from.size(); ++i) {
    const Edge edge = from[i];
    std::size_t place = i;
    for (; place > 0 && edge < to[place - 1]; --place) to[place] = to[place - 1];
    to[place] = edge;
  }
}

std::size_t piece_count(std::span<const Edge> edges) {
  return (edges.size() + piece_size - 1) / piece_size;
}

/// Calls body(number, piece) on consecutive pieces of `edges`.
template <class Body>
void each_piece(std::span<const Edge> edges, const Body& body) {
  if (edges.size() <= piece_size) return body(0, edges);
  parallel_each(piece_count(edges), 1, [&](std::size_t i) {
    body(i, edges.subspan(i * piece_size, std::min(piece_size, edges.size() - i * piece_size)));
  });
}

template <class KeyOf>
KeyRange key_range(std::span<const Edge> edges, KeyOf key_of) {
  std::vector<KeyRange> ranges(piece_count(edges));
  each_piece(edges, [&](std::size_t i, std::span<const Edge> piece) {
    KeyRange range;
    for (const Edge& edge : piece) range.add(key_of(edge));
    ranges[i] = range;
  });
  for (const KeyRange& range : ranges) ranges[0].add(range);
  return ranges[0];
}

/// Copies `edges` to `to` grouped by their leading digit, and returns where each group starts and
/// the last one ends. Does nothing, and returns nothing, if all keys are equal.
template <class KeyOf>
std::vector<std::uint32_t> distribute(std::span<const Edge> edges, Edge* to, KeyOf key_of) {
  const KeyRange range = key_range(edges, key_of);
  if (range.low == range.high) return {};
  const Key floor = std::max(range.floor, range.low);
  const int bits = std::min(max_digit_bits, static_cast<int>(std::bit_width(edges.size())));
  const int shift = std::max(0, static_cast<int>(std::bit_width(range.high - floor)) - bits);
  const auto digit = [=](const Edge& e) { return (std::max(key_of(e), floor) - floor) >> shift; };

  std::vector<Counts> places(piece_count(edges));
  each_piece(edges, [&](std::size_t i, std::span<const Edge> piece) {
    for (const Edge& edge : piece) ++places[i][digit(edge)];
  });
  std::vector<std::uint32_t> starts(((range.high - floor) >> shift) + 2);
  std::uint32_t place = 0;
  for (std::size_t d = 0; d + 1 < starts.size(); ++d) {
    for (Counts& counts : places) place += std::exchange(counts[d], place);
    starts[d + 1] = place;
  }
  each_piece(edges, [&](std::size_t i, std::span<const Edge> piece) {
    for (const Edge& edge : piece) to[places[i][digit(edge)]++] = edge;
  });
  return starts;
}

/// Sorts `edges` into `result`, which is where either `edges` or `spare` begins.
void radix_sort(std::span<Edge> edges, Edge* spare, Edge* result) {
  std::vector<std::uint32_t> starts;
  if (edges.size() > insertion_limit) {
    starts = distribute(edges, spare, length_key);
    if (starts.empty()) starts = distribute(edges, spare, ends_key);
  }
  if (starts.empty()) return insertion_sort(edges, result);

  const auto sort_group = [&](std::size_t d) {
    const std::span group(spare + starts[d], spare + starts[d + 1]);
    if (group.size() <= insertion_limit) return insertion_sort(group, result + starts[d]);
    radix_sort(group, edges.data() + starts[d], result + starts[d]);
  };
  if (edges.size() > piece_size) return parallel_each(starts.size() - 1, 1, sort_group);
  for (std::size_t d = 0; d + 1 < starts.size(); ++d) sort_group(d);
}

}  // namespace

void sort_edges(std::span<Edge> edges) {
  if (std::is_sorted(edges.begin(), edges.end())) return;
  Buffer<Edge> spare(edges.size());
  radix_sort(edges, spare.data(), edges.data());
}

std::span<const Edge> in_order(std::span<const Edge> edges, EdgeList& storage) {
  const auto is_forward = [](const Edge& edge) { return edge.u <= edge.v; };
  if (std::is_sorted(edges.begin(), edges.end()) && std::ranges::all_of(edges, is_forward)) {
    return edges;
  }
  storage = large_vector<Edge>(edges.size());
  storage.assign(edges.begin(), edges.end());
  for (Edge& edge : storage) edge = make_edge(edge.u, edge.v, edge.length);
  sort_edges(storage);
  return storage;
}

}  // namespace geospanner::detail
