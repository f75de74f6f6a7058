#include "geospanner/budget.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>

#include "geospanner/greedy_spanner.hpp"
#include "geospanner/routed_spanner.hpp"
#include "measured_edges.hpp"
#include "wording.hpp"

namespace geospanner {
namespace {

template <class Points>
BudgetChoice choose_on(const Points& points, double budget, SpannerOptions options) {
  if (!options.prune) throw std::invalid_argument("a budget has no effect without pruning");
  options.verify = false;
  const auto added_at = [&](double stretch) {
    if (options.base == Base::complete) {
      return greedy_spanner(points, {stretch, options.max_length, options.keep, options.execution});
    }
    options.stretch = stretch;
    return build_spanner(points, options).added();
  };
  return stretch_for_budget(added_at, budget);
}

}  // namespace

BudgetChoice stretch_for_budget(const std::function<EdgeList(double)>& build, double budget) {
  if (!(budget >= 0 && std::isfinite(budget))) {
    throw std::invalid_argument("the budget must be a finite length of at least 0");
  }
  BudgetChoice choice{std::numeric_limits<double>::infinity(), {}};
  const auto fits = [&](double stretch) {
    const EdgeList edges = build(stretch);
    choice.trials.push_back({stretch, edges.size(), detail::weight_of(edges)});
    return choice.trials.back().weight <= budget;
  };
  if (!fits(choice.stretch)) {
    throw std::invalid_argument("the budget does not connect the points: a spanning tree takes " +
                                detail::exact_text(choice.trials[0].weight));
  }
  // The search is in hundredths above 1. A low stretch is slow, so none far below the result is
  // tried.
  constexpr std::int64_t most = 100'000'000'000'000;
  const auto stretch_of = [](std::int64_t steps) { return static_cast<double>(100 + steps) / 100; };
  std::int64_t too_heavy = -1;
  std::int64_t fitting = 100;
  while (!fits(stretch_of(fitting))) {
    too_heavy = fitting;
    fitting *= 2;
    if (fitting > most) return choice;
  }
  while (fitting - too_heavy > 1) {
    const std::int64_t middle = (std::max<std::int64_t>(too_heavy, 0) + fitting) / 2;
    (fits(stretch_of(middle)) ? fitting : too_heavy) = middle;
  }
  choice.stretch = stretch_of(fitting);
  return choice;
}

BudgetChoice stretch_for_budget(const PointSet& points, double budget,
                                const SpannerOptions& options) {
  return choose_on(points, budget, options);
}

BudgetChoice stretch_for_budget(const RoutedPoints& points, double budget,
                                const SpannerOptions& options) {
  return choose_on(points, budget, options);
}

}  // namespace geospanner
