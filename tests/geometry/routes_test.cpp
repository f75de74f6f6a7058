// Waves, hubs, proxies and floods, each against the true distances. They may say too little, and
// these also see that they say enough to be of use; they may never say too much.

#include <gtest/gtest.h>

#include <set>
#include <utility>

#include "proof/blocks/block_frame.hpp"
#include "proof/evidence.hpp"
#include "proof/floods/bundle_wave.hpp"
#include "proof/floods/flood.hpp"
#include "support/paths.hpp"

namespace geospanner::detail {
namespace {

TEST_F(Paths, AWaveFindsDijkstrasDistancesToTheLastBit) {
  for (Site source = 0; source < tree.size(); source += 7) {
    const Distances distances = spread_from(source, 0.7);
    for (Site site = 0; site < tree.size(); ++site) {
      const double expected = truth[source][site];
      EXPECT_TRUE(expected <= 0.7 ? distances[site] == expected : distances[site] >= expected);
    }
  }
}

TEST_F(Paths, TheLabelsOfABundleWaveComeDownToTheDistancesAndNeverBelow) {
  constexpr double unit = 1e-4;
  BundleWave wave(network);
  wave.start(40, 110, unit);
  for (const Site first : {40, 72}) {
    wave.set_sources(first, first + BundleWave::lanes);
    for (int sweep = 0; sweep < 8; ++sweep) {
      wave.advance(3000.0 * (1 + sweep));
      for (Site lane = 0; lane < BundleWave::lanes; ++lane) {
        for (Site site = 0; site < tree.size(); ++site) {
          const double excess = wave[site].of[lane] * unit - truth[first + lane][site];
          ASSERT_GE(excess, 0);
          ASSERT_TRUE(sweep < 7 || excess < 40 * unit);
        }
      }
    }
  }
}

TEST_F(Paths, AFloodLeavesEveryPairWithoutAPathAndFewOthers) {
  constexpr double stretch = 1.2;
  const Range range{{0, 0, 0.1}, {0, 0, 0.5}};
  Evidence evidence(tree, network, {.scan_reach = 1e9}, {});
  evidence.start_round(stretch, 0.1, 0.5, [] {});
  Flood flood(evidence);
  std::multiset<std::pair<Site, Site>> left;
  for (const NodeId group : tree.cut([](const auto& node) { return node.size() <= 70; })) {
    flood.sift(group, range, stretch,
               [&](const Pair& pair) { left.insert(std::minmax(pair.a, pair.b)); });
  }
  std::size_t failures = 0;
  for (Site b = 0; b < tree.size(); ++b) {
    for (Site a = 0; a < b; ++a) {
      const Pair pair = tree.pair(a, b);
      if (!range.contains(tree, pair) || truth[a][b] <= stretch * pair.length) continue;
      ++failures;
      EXPECT_EQ(left.count({a, b}), 1U);
    }
  }
  EXPECT_GT(failures, 500U);
  EXPECT_LT(left.size(), failures + failures / 4);
}

TEST_F(Paths, AHubProvesTheRoutesThroughItAndNoShorterOnes) {
  constexpr Site hub = 99;
  const Patches patches(tree, {});
  Hubs hubs(tree, patches, 0);
  hubs.reset(0.6);
  hubs.add(spread_from(hub, 2), 2, [](NodeId) { return true; });
  for (Site a = 0; a < tree.size(); ++a) {
    const Site b = (7 * a + 1) % tree.size();
    const double route = truth[hub][a] + truth[hub][b];
    EXPECT_TRUE(hubs.find(a, b, route + 1e-4));
    EXPECT_FALSE(hubs.find(a, b, route));
  }
}

TEST_F(Paths, ARecentWitnessProvesWhatTheTriangleInequalityDoes) {
  RecentWitnesses witnesses(tree);
  witnesses.add(0, 50, truth[0][50]);
  int proved = 0;
  for (Site v = 1; v < tree.size(); ++v) {
    const double room = 2 * (tree.pair(0, v).length - tree.pair(50, v).length) - truth[0][50];
    const bool proves = witnesses.prove(tree.pair(v, 0), 2);
    EXPECT_TRUE(proves ? room > 0 : room < 1e-5);
    proved += proves ? 1 : 0;
  }
  EXPECT_GT(proved, 20);
}

/// Applies a route to the blocks between bundles, first by sides and then pair by pair.
class Frames : public Paths {
 protected:
  static constexpr double stretch = 3;

  /// make(block) gives a route, and length(route, pair) what that comes to for a pair.
  template <class Make, class Length>
  void expect_to_drop_what_is_served(const Make& make, const Length& length) {
    const Range all{{0, 0, 0}, {0, 0, 2}};
    const std::vector<NodeId> bundles = tree.cut([](const auto& node) { return is_bundle(node); });
    BlockFrame frame(tree);
    PairGrid grid;
    int dropped = 0;
    for (std::size_t i = 1; i < bundles.size(); ++i) {
      const Block block{bundles[0], bundles[i]};
      const auto route = make(block);
      Part part;
      ASSERT_TRUE(frame.narrow(frame.frame(block, 2), block, 2, part));
      frame.set_route(part, route, stretch);
      const bool is_any_left = drop_served(part.a, part.b, part.base);
      frame.open_pairs(part, all, grid);
      grid.close_served(part.a, part.b);
      for (Site u = 0; u < part.a.size; ++u) {
        for (Site v = 0; v < part.b.size; ++v) {
          const Pair pair = tree.pair(tree.node(block.a).begin + u, tree.node(block.b).begin + v);
          const double room = stretch * pair.length - length(route, pair);
          const bool is_open = is_any_left && (grid.rows() >> v & grid.partners(v) >> u & 1) != 0;
          EXPECT_TRUE(is_open ? room < 1e-4 : room > 0);
          dropped += std::min(part.a.leads[u], part.b.leads[v]) < all_proved ? 1 : 0;
        }
      }
    }
    EXPECT_GT(dropped, 50);
  }
};

TEST_F(Frames, AProxyDropsThePairsThatItServesAndNoOthers) {
  expect_to_drop_what_is_served(
      [&](const Block& block) {
        Pair nearest{0, 0, infinity};
        for (Site a = tree.node(block.a).begin; a < tree.node(block.a).end; ++a) {
          for (Site b = tree.node(block.b).begin; b < tree.node(block.b).end; ++b) {
            if (tree.pair(a, b).length < nearest.length) nearest = tree.pair(a, b);
          }
        }
        return Proxy{nearest.a, nearest.b, truth[nearest.a][nearest.b]};
      },
      [&](const Proxy& proxy, const Pair& pair) { return proxy.route(tree, pair, stretch); });
}

TEST_F(Paths, AProxyServesAWholeBlockOnlyIfItServesEachPair) {
  const std::vector<NodeId> leaves = tree.cut([](const auto& node) { return node.is_leaf(); });
  int served = 0;
  for (std::size_t i = 1; i < leaves.size(); ++i) {
    const auto& near = tree.node(leaves[0]);
    const auto& far = tree.node(leaves[i]);
    for (Site a = near.begin; a < near.end; ++a) {
      const Proxy proxy{a, far.begin, truth[a][far.begin]};
      for (const double stretch : {1.5, 3.0, 10.0, 100.0}) {
        if (!proxy.serves(tree, {leaves[0], leaves[i]}, stretch)) continue;
        ++served;
        for (Site u = near.begin; u < near.end; ++u) {
          for (Site v = far.begin; v < far.end; ++v) {
            const Pair pair = tree.pair(u, v);
            ASSERT_LT(proxy.route(tree, pair, stretch), stretch * pair.length);
          }
        }
      }
    }
  }
  EXPECT_GT(served, 0);
}

TEST_F(Frames, AHubDropsThePairsThatItServesAndNoOthers) {
  // Some sites are beyond its reach.
  const Labels labels(0, tree.size(), spread_from(60, 0.7), 0.7);
  expect_to_drop_what_is_served(
      [&](const Block&) {
        return HubRoute{labels, labels};
      },
      [&](const HubRoute&, const Pair& pair) { return labels[pair.a] + labels[pair.b]; });
}

}  // namespace
}  // namespace geospanner::detail
