// A stretch of the order of edges.
#pragma once

#include "geospanner/edge.hpp"
#include "space/site.hpp"

namespace geospanner::detail {

/// The pairs from `from` up to, and without, `to`.
struct Range {
  Edge from;
  Edge to;

  template <class Tree>
  bool contains(const Tree& tree, const Pair& pair) const {
    return !tree.precedes(pair, from) && tree.precedes(pair, to);
  }
};

}  // namespace geospanner::detail
