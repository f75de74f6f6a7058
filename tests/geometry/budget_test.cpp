// The stretch for a budget, against the weights of plain builds there and a hundredth below.
#include "geospanner/budget.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <vector>

#include "geospanner/generate.hpp"
#include "geospanner/routed_spanner.hpp"
#include "support/cases.hpp"

namespace geospanner::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

template <class Points>
double added_weight(const Points& points, SpannerOptions options, double stretch) {
  options.stretch = stretch;
  double weight = 0;
  for (const Edge& edge : build_spanner(points, options).added()) weight += edge.length;
  return weight;
}

/// Budgets that some stretch meets exactly, the tree's among them.
template <class Points>
void expect_the_definition(const Points& points, const SpannerOptions& options) {
  for (const double exact : {1.0, 1.03, 1.5, 3.7, infinity}) {
    SCOPED_TRACE(exact);
    const double budget = added_weight(points, options, exact);
    const BudgetChoice choice = stretch_for_budget(points, budget, options);
    const double hundredths = std::round(100 * choice.stretch);
    EXPECT_EQ(choice.stretch, hundredths / 100);
    EXPECT_LE(added_weight(points, options, choice.stretch), budget);
    if (hundredths > 100) {
      EXPECT_GT(added_weight(points, options, (hundredths - 1) / 100), budget);
    }
    const BudgetTrial& last = choice.trials.back();
    EXPECT_EQ(last.weight, added_weight(points, options, last.stretch));
  }
}

using Budgets = OverCases;
GEOSPANNER_RUN_OVER(Budgets, main_cases());

TEST_P(Budgets, FitWhereAHundredthLessDoesNot) {
  expect_the_definition(GetParam().make(24, 3), {});
}

TEST(Budget, TakesBasesLengthsKeptEdgesAndMaps) {
  const PointSet points = generate_points(Shape::uniform, 30);
  const EdgeList keep{{0, 1, 0}, {2, 3, 5}};
  expect_the_definition(points, {.base = Base::delaunay});
  expect_the_definition(points, {.base = Base::yao, .cones = 7, .keep = keep});
  expect_the_definition(points, {.max_length = 0.2, .keep = keep});
  const RoutedPoints routed(points, {.avoid = {{{{0.4, 0.1}, {0.401, 0.1}, {0.401, 0.9}}}}});
  expect_the_definition(routed, {});
  EXPECT_THROW(stretch_for_budget(routed, 100, {.base = Base::delaunay}), std::invalid_argument);
}

/// Of a network that weighs 2 below a stretch, and 1 from there on.
std::vector<double> stretches_tried(double step) {
  const auto build = [&](double t) { return EdgeList{{0, 1, t < step ? 2.0 : 1.0}}; };
  const BudgetChoice choice = stretch_for_budget(build, 1);
  EXPECT_EQ(choice.stretch, step);
  std::vector<double> tried(choice.trials.size());
  std::ranges::transform(choice.trials, tried.begin(), &BudgetTrial::stretch);
  return tried;
}

TEST(Budget, IsFoundByOneFixedSearch) {
  EXPECT_THAT(stretches_tried(1), ElementsAre(infinity, 2, 1.5, 1.25, 1.12, 1.06, 1.03, 1.01, 1));
  EXPECT_THAT(stretches_tried(1.1), ElementsAre(infinity, 2, 1.5, 1.25, 1.12, 1.06, 1.09, 1.1));
  EXPECT_THAT(stretches_tried(3.01),
              ElementsAre(infinity, 2, 3, 5, 4, 3.5, 3.25, 3.12, 3.06, 3.03, 3.01));
  EXPECT_LT(stretches_tried(infinity).back(), 1e12);
}

TEST(Budget, IsRefusedBelowTheTreeWithAWeightThatFits) {
  const PointSet points = generate_points(Shape::uniform, 30);
  try {
    stretch_for_budget(points, 1);
    ADD_FAILURE();
  } catch (const std::invalid_argument& error) {
    const std::string message = error.what();
    const double tree = std::stod(message.substr(message.rfind(' ')));
    EXPECT_EQ(added_weight(points, {}, stretch_for_budget(points, tree).stretch), tree);
  }
  for (const double budget : {-1.0, infinity, std::nan("")}) {
    EXPECT_THAT([&] { stretch_for_budget(points, budget); },
                ThrowsMessage<std::invalid_argument>(HasSubstr("finite length")));
  }
  EXPECT_THROW(stretch_for_budget(points, 9, {.prune = false}), std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
