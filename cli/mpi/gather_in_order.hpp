// The ranks' sorted lists as one, streamed through the root.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <span>
#include <type_traits>
#include <vector>

#include "geospanner/edge.hpp"
#include "mpi/ranks.hpp"

namespace geospanner::cli {

/// How many edges one rank has in flight. Buffers stay small beside a share.
inline std::size_t piece_size(const Ranks& ranks) {
  return std::max<std::size_t>((1 << 18) / ranks.count(), 1024);
}

/// Sorts a list that is a few sorted runs.
template <class Item>
void merge_runs(std::vector<Item>& items) {
  while (!std::is_sorted(items.begin(), items.end())) {
    for (auto begin = items.begin(); begin != items.end();) {
      const auto middle = std::is_sorted_until(begin, items.end());
      const auto end = std::is_sorted_until(middle, items.end());
      std::inplace_merge(begin, middle, end);
      begin = end;
    }
  }
}

/// Calls take(piece) on the root with the union of as_sent(edge) over all ranks' edges, in order.
/// Each list must be in that order.
template <class AsSent, class Take>
void gather_in_order(std::span<const Edge> edges, const AsSent& as_sent, Ranks& ranks,
                     const Take& take) {
  using Sent = std::remove_cvref_t<decltype(as_sent(Edge{}))>;
  constexpr Sent beyond_all{0, 0, std::numeric_limits<double>::infinity()};
  const std::size_t size = piece_size(ranks);
  std::vector<Sent> parcel;
  // All ranks send what they have up to one cut, so both copies of an edge arrive together.
  for (Sent cut; cut != beyond_all;) {
    const std::vector<Sent> offers =
        ranks.all_gather(edges.size() > size ? as_sent(edges[size]) : beyond_all);
    cut = *std::min_element(offers.begin(), offers.end());
    parcel.clear();
    for (; !edges.empty() && !(cut < as_sent(edges[0])); edges = edges.subspan(1)) {
      parcel.push_back(as_sent(edges[0]));
    }
    std::vector<Sent> piece = ranks.gather<Sent>(parcel);
    if (!ranks.is_root()) continue;
    merge_runs(piece);
    piece.erase(std::unique(piece.begin(), piece.end()), piece.end());
    take(std::span<const Sent>(piece));
  }
}

}  // namespace geospanner::cli
