// The greedy rule and the measured stretch under a longest length, and with kept edges.
#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <stdexcept>

#include "geospanner/base_graphs.hpp"
#include "geospanner/components.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"
#include "measured_edges.hpp"
#include "support/cases.hpp"
#include "support/plain.hpp"
#include "support/shrunk.hpp"
#include "with_thresholds.hpp"

namespace geospanner::test {
namespace {

/// Short, long and winding edges, between copies too.
EdgeList some_kept_edges(const PointSet& points, const EdgeList& pairs, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  EdgeList kept;
  for (std::size_t i = 0; i < points.size() / 3; ++i) {
    Edge edge = pairs[random() % (i % 4 == 0 ? pairs.size() : 3 * points.size())];
    edge.length = i % 3 == 0 ? 1.7 * edge.length + (i % 2 == 0 ? pairs.back().length / 50 : 0) : 0;
    kept.push_back({edge.v, edge.u, edge.length});
  }
  return kept;
}

void expect_the_rule_within(const PointSet& points, const EdgeList& pairs,
                            const GreedyOptions& options) {
  SCOPED_TRACE(testing::Message() << "t = " << options.stretch << ", up to " << options.max_length);
  const EdgeList kept = detail::measured_kept_edges(points, options.keep, {});
  const detail::Scope scope{options.max_length, kept};
  const EdgeList expected =
      plain_greedy(points.size(), no_longer_than(options.max_length, pairs), options.stretch, kept);
  EXPECT_TRUE(same_edges(greedy_spanner(points, options), expected));
  EXPECT_TRUE(same_edges(prune_greedily(points, pairs, options), expected));
  for (const auto& [name, thresholds] : shrunk_thresholds()) {
    EXPECT_TRUE(same_edges(detail::greedy_spanner(points, options.stretch, {1}, thresholds, scope),
                           expected))
        << name;
  }
  const detail::Thresholds small_tiles = shrunk_thresholds()[0].second;
  EXPECT_TRUE(same_edges(
      detail::prune_greedily(points, pairs, options.stretch, {1}, small_tiles, scope), expected));
}

void expect_exact_stretch_within(const PointSet& points, const EdgeList& edges,
                                 VerifyOptions options) {
  const Stretch fast = *verify(points, edges, options).stretch;
  options.exhaustive = true;
  const Stretch plain = *verify(points, edges, options).stretch;
  if (std::isinf(plain.value)) {
    EXPECT_EQ(fast.value, infinity);
  } else {
    EXPECT_NEAR(fast.value / plain.value, 1, 1e-9);
  }
  ASSERT_EQ(fast.worst_pair.has_value(), plain.worst_pair.has_value());
  if (fast.worst_pair) {
    EXPECT_LE(fast.worst_pair->length, options.max_length);
  }
}

using Scoped = OverCases;
GEOSPANNER_RUN_OVER(Scoped, all_cases());

TEST_P(Scoped, ALongestLengthEndsThePlainRule) {
  const PointSet points = GetParam().make(90, 7);
  const EdgeList pairs = all_pairs(points);
  // A pair that is exactly so long is taken, and one a hair longer is not.
  const double tie = pairs[300].length;
  for (const auto& [stretch, longest] : {std::pair{1.2, tie},
                                         {2.0, std::nextafter(tie, 0.0)},
                                         {1.5, pairs[2000].length},
                                         {infinity, pairs[60].length},
                                         {2.0, 0.0}}) {
    expect_the_rule_within(points, pairs, {stretch, longest});
  }
}

TEST_P(Scoped, KeptEdgesAreInPlaceFromTheStart) {
  const PointSet points = GetParam().make(90, 8);
  const EdgeList pairs = all_pairs(points);
  const EdgeList kept = some_kept_edges(points, pairs, 8);
  for (const double stretch : {1.2, 3.0, 200.0, infinity}) {
    expect_the_rule_within(points, pairs, {.stretch = stretch, .keep = kept});
  }
  expect_the_rule_within(points, pairs, {1.5, pairs[500].length, kept});
}

TEST_P(Scoped, TheStretchIsThatOfTheExhaustiveSearch) {
  const PointSet points = GetParam().make(70, 9);
  const EdgeList pairs = all_pairs(points);
  const EdgeList kept = some_kept_edges(points, pairs, 9);
  for (const double longest : {pairs[40].length, pairs[600].length, infinity}) {
    const EdgeList edges = greedy_spanner(points, {1.6, longest});
    EXPECT_TRUE(
        verify(points, edges, {.stretch = 1.6, .origin = Origin::greedy, .max_length = longest})
            .passed());
    const EdgeList torn(edges.begin(), edges.end() - 3);
    expect_exact_stretch_within(points, edges, {.max_length = longest});
    expect_exact_stretch_within(points, torn, {.max_length = longest});
    expect_exact_stretch_within(points, torn, {.max_length = longest, .keep = kept});
  }
}

using SlowScoped = OverCases;
GEOSPANNER_RUN_OVER(SlowScoped,
                    (std::vector<Case>{
                        {"uniform"}, {"lattice"}, {"sphere", 3}, {"towns", 2, Metric::sphere}}));

TEST_P(SlowScoped, EqualsThePlainRule) {
  const PointSet points = GetParam().make(500, 10);
  const EdgeList pairs = all_pairs(points);
  expect_the_rule_within(points, pairs, {1.3, pairs[20'000].length});
  expect_the_rule_within(points, pairs,
                         {1.5, pairs[60'000].length, some_kept_edges(points, pairs, 10)});
}

TEST(LongestLength, IsKeptOnEveryBaseAndTellsWhatWouldConnect) {
  const PointSet points = cloud("clusters", 400);
  const EdgeList tree = minimum_spanning_tree(points);
  const double longest = tree[tree.size() - 10].length;
  for (const Base base : {Base::complete, Base::delaunay, Base::theta, Base::yao, Base::knn,
                          Base::gabriel, Base::rng}) {
    for (const bool prune : {true, false}) {
      SCOPED_TRACE(to_string(base));
      SpannerOptions options{.base = base, .prune = prune};
      const EdgeList whole = build_spanner(points, options).edges;
      const auto limited = [&](double length) {
        options.max_length = length;
        return build_spanner(points, options);
      };
      options.verify = true;
      const Spanner spanner = limited(longest);
      EXPECT_TRUE(same_edges(spanner.edges, no_longer_than(longest, whole)));
      EXPECT_TRUE(same_edges(spanner.mst, no_longer_than(longest, tree)));
      EXPECT_TRUE(spanner.assessment.passed());
      EXPECT_FALSE(spanner.guaranteed_stretch);
      EXPECT_EQ(spanner.components, connected_components(points.size(), spanner.edges).count);
      options.verify = false;
      EXPECT_EQ(limited(spanner.connecting_length).components, 1U);
      EXPECT_EQ(limited(std::nextafter(spanner.connecting_length, 0.0)).components, 2U);
    }
  }
}

TEST(LongestLength, NamesTheEarliestNearPairWithNoPath) {
  const PointSet points{{0}, {1}, {10}, {12}, {30}, {31.5}};
  const Stretch found = measure_stretch_up_to(points, EdgeList{{0, 1}}, 2);
  EXPECT_EQ(found.value, infinity);
  EXPECT_EQ(found.worst_pair, (Edge{4, 5, 1.5}));
  EXPECT_EQ(measure_stretch_up_to(points, EdgeList{{0, 1}}, 1.4).value, 1);
  EXPECT_FALSE(measure_stretch_up_to(points, {}, 0.9).worst_pair);
  for (const double bad : {-1.0, std::nan("")}) {
    EXPECT_THROW(build_spanner(points, {.max_length = bad}), std::invalid_argument);
    EXPECT_THROW(measure_stretch_up_to(points, {}, bad), std::invalid_argument);
  }
}

TEST(KeptEdges, AreInTheResultAndExcuseEveryCheckButTheStretch) {
  const PointSet points{{0, 0}, {4, 0}, {4, 3}, {100, 0}};
  const EdgeList keep{{1, 0, 9}, {2, 0}, {3, 2}};
  for (const Base base : {Base::complete, Base::delaunay}) {
    const Spanner spanner = build_spanner(
        points, {.stretch = 1.5, .base = base, .verify = true, .max_length = 50, .keep = keep});
    EXPECT_EQ(spanner.added(), (EdgeList{{1, 2, 3}, {0, 1, 4}}));
    EXPECT_EQ(spanner.edges.size(), 5U);
    EXPECT_EQ(spanner.components, 1U);
    EXPECT_EQ(spanner.connecting_length, 0);
    for (const Check& check : spanner.assessment.checks) {
      EXPECT_EQ(check.status,
                check.name == "stretch" ? CheckStatus::pass : CheckStatus::not_applicable);
    }
  }
  EXPECT_EQ(verify(points, {}, {.max_length = 4, .keep = keep}).stretch->value, 14.0 / 3);
}

}  // namespace
}  // namespace geospanner::test
