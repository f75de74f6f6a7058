// The best stretch that a given weight buys.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "geospanner/routed_points.hpp"
#include "geospanner/spanner.hpp"

namespace geospanner {

/// One spanner that was built on the way. Kept edges are not counted.
struct BudgetTrial {
  double stretch = 0;
  std::size_t edges = 0;
  double weight = 0;
};

struct BudgetChoice {
  double stretch = 0;
  /// In the order in which they were built.
  std::vector<BudgetTrial> trials;
};

/// A stretch in hundredths at which build_spanner adds edges of total length at most `budget`,
/// while at a hundredth less it adds more; or 1. Weight does not always fall as the stretch rises,
/// so there may be several, and this search defines the result: it tries infinity and then 2,
/// halves or doubles t - 1 until the budget lies between two trials, and bisects. Halves are
/// rounded down. If no stretch up to 1e12 fits, the result is infinity.
///
/// `options.stretch` and `options.verify` play no part. Throws std::invalid_argument for a budget
/// that is negative, not finite or below the weight of the spanning tree, for options that do not
/// prune, and what build_spanner throws.
BudgetChoice stretch_for_budget(const PointSet& points, double budget,
                                const SpannerOptions& options = {});
BudgetChoice stretch_for_budget(const RoutedPoints& points, double budget,
                                const SpannerOptions& options = {});

/// The same search over the edges that build(stretch) gives, such as a spanner of a graph.
BudgetChoice stretch_for_budget(const std::function<EdgeList(double)>& build, double budget);

}  // namespace geospanner
