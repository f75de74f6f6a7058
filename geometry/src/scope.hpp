// Which pairs a run is about, and what is in place before it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <stdexcept>

#include "geospanner/edge.hpp"
#include "geospanner/greedy_share.hpp"

namespace geospanner::detail {

struct Scope {
  double max_length = std::numeric_limits<double>::infinity();
  /// As measured_kept_edges gives them.
  std::span<const Edge> kept = {};
  /// Where the points are one share of a whole: that share, and who holds the rest.
  const Share* share = nullptr;
  Peers* peers = nullptr;

  /// No points are nearly so far apart.
  bool is_limited() const { return max_length < 1e200; }

  /// The place in the order of edges that follows the last pair.
  Edge end() const {
    return {0, 0, std::nextafter(max_length, std::numeric_limits<double>::infinity())};
  }

  /// Whether it is too short for any two points that differ.
  bool holds_only_copies() const { return max_length < 1e-200; }

  /// Where the first of some doubling rounds ends, if that is to be near `wanted`. The last then
  /// ends with the scope, and is not a sliver that costs as much as a whole round.
  double first_round(double wanted) const {
    if (!is_limited()) return wanted;
    if (wanted == 0 || wanted >= max_length) return end().length;
    const double doublings = std::round(std::log2(max_length) - std::log2(wanted));
    return std::ldexp(end().length, -static_cast<int>(doublings));
  }
};

inline void require_max_length(double max_length) {
  if (max_length >= 0) return;
  throw std::invalid_argument("the longest length must be a number of at least 0");
}

inline void require_share(const Share& share) {
  const std::size_t count = share.points.size();
  if (share.roles.size() == count && share.numbers.size() == count &&
      std::ranges::adjacent_find(share.numbers, std::greater_equal()) == share.numbers.end()) {
    return;
  }
  throw std::invalid_argument("a share needs a role and an ascending number for each point");
}

}  // namespace geospanner::detail
