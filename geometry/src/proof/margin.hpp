// The margin by which every certificate rounds to the safe side.
#pragma once

#include "geospanner/edge.hpp"

namespace geospanner::detail {

/// Sums of lengths taken in another order than the rule's differ from it by rounding. A shortcut
/// counts only when it holds by this relative margin, a hundredth of the rule's own tolerance.
inline constexpr double rounding_margin = 1e-12;

inline double less_margin(double length) {
  return length * (1 - rounding_margin);
}
inline double plus_margin(double length) {
  return length * (1 + rounding_margin);
}

/// The budget for a pair of length 1, less the margin.
inline double safe_stretch(double stretch) {
  return less_margin(path_budget(stretch, 1));
}

/// Whether a path uses up its budget, but for the rule's tolerance.
inline bool is_tie(double path, double budget) {
  return path > budget * (1 - 1e-9);
}

}  // namespace geospanner::detail
