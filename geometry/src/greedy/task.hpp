// What waits for its turn in the order of edges.
#pragma once

#include <cstdint>

#include "proof/blocks/block.hpp"
#include "proof/search/path_search.hpp"

namespace geospanner::detail {

/// A single pair, or a postponed block: one whose pairs before `first` are dealt with, and whose
/// others are not worth a look until `first` has been decided.
struct Task {
  Pair first;
  /// For a single pair, both sides are the root.
  Block rest = {};
  /// Whether `first` has a path in the network as it stands.
  Answer answer = Answer::unsure;
  /// What the last quick search for that has cost.
  std::uint32_t cost = 0;

  bool is_block() const { return rest.a != rest.b; }
};

}  // namespace geospanner::detail
