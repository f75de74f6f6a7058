// What lets the greedy rule decide pairs out of turn.

#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "greedy/doubts.hpp"
#include "greedy/rivals.hpp"
#include "greedy/sort_pairs.hpp"
#include "support/paths.hpp"

namespace geospanner::detail {
namespace {

TEST(SortPairs, AgreesWithTheOrderOfEdges) {
  const KdTree<Plane> tree({}, test::cloud("lattice", 60));
  std::vector<Pair> pairs;
  for (Site b = 0; b < tree.size(); ++b) {
    for (Site a = 0; a < b; ++a) pairs.push_back(tree.pair(a, b));
  }
  sort_pairs(tree, pairs);
  ASSERT_EQ(pairs.size(), tree.size() * (tree.size() - 1) / 2);
  for (std::size_t i = 1; i < pairs.size(); ++i)
    EXPECT_LT(tree.edge(pairs[i - 1]), tree.edge(pairs[i]));
}

TEST(Rivals, AreTheEarlierPairsInTheEllipse) {
  constexpr double stretch = 1.5;
  const KdTree<Plane> tree({}, test::cloud("lattice", 300));
  std::mt19937_64 random(1);
  std::vector<Task> tasks;
  while (tasks.size() < 100) {
    const auto a = static_cast<Site>(random() % (tree.size() - 20));
    const auto b = static_cast<Site>(a + 1 + random() % 19);
    tasks.push_back({random() % 2 == 0 ? tree.pair(a, b) : tree.pair(b, a)});
  }
  tasks.insert(tasks.end(), {Task(tasks[0]), Task(tasks[1])});
  Rivals rivals(tree);
  rivals.index(tasks);
  int with_rivals = 0;
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    const Pair& pair = tasks[i].first;
    bool expected = false;
    for (std::size_t k = 0; k < tasks.size(); ++k) {
      const Pair& other = tasks[k].first;
      const auto walks = [&](Site a, Site b) {
        return tree.pair(pair.a, a).length + tree.pair(b, pair.b).length;
      };
      const double route =
          other.length + std::min(walks(other.a, other.b), walks(other.b, other.a));
      const bool is_earlier = std::pair(tree.edge(other), k) < std::pair(tree.edge(pair), i);
      expected = expected || (is_earlier && route <= path_budget(stretch, pair.length));
    }
    std::size_t looks = 0;
    EXPECT_EQ(rivals.any_of(i, stretch, looks), expected) << "task " << i;
    with_rivals += expected ? 1 : 0;
  }
  EXPECT_GT(with_rivals, 10);
  EXPECT_LT(with_rivals, 90);
}

TEST(Rivals, IncludeAllThatAPostponedBlockMayHold) {
  const KdTree<Plane> tree({}, test::cloud("two_lines", 200));
  const Block block{tree.left(tree.root), tree.right(tree.root)};
  const Site middle = tree.node(block.b).begin;
  const auto has_rival = [&](const Block& rest) {
    const std::vector<Task> tasks{{{0, middle, 0.5}, rest}, {tree.pair(middle - 1, 199)}};
    Rivals rivals(tree);
    rivals.index(tasks);
    std::size_t looks = 0;
    return rivals.any_of(1, 1.1, looks);
  };
  EXPECT_FALSE(has_rival({}));
  EXPECT_TRUE(has_rival(block));
}

TEST(Doubts, KnowWhereTwoEdgesLeadAndFearTheWorstOfMore) {
  const KdTree<Plane> tree({}, PointSet{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}});
  Doubts doubts(tree);
  EXPECT_FALSE(doubts.may_lead(2, 4, 100));
  doubts.add(2, 0);
  doubts.add(2, 1);
  EXPECT_TRUE(doubts.may_lead(2, 4, 4));
  EXPECT_FALSE(doubts.may_lead(2, 4, 3.9));
  doubts.add(2, 3);
  EXPECT_TRUE(doubts.may_lead(2, 4, 2));
  doubts.add_lasting(0, 2);
  for (const Site site : {1, 2}) doubts.forget(site);
  EXPECT_TRUE(doubts.may_lead(1, 4, 3));
  EXPECT_FALSE(doubts.may_lead(2, 4, 100));
}

}  // namespace
}  // namespace geospanner::detail
