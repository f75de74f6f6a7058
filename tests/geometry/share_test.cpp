// Shares of a point set, each on a thread of its own, against the whole.
#include <gtest/gtest.h>

#include <algorithm>
#include <barrier>
#include <future>
#include <numeric>

#include "geospanner/greedy_share.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/verify.hpp"
#include "support/cases.hpp"
#include "support/plain.hpp"
#include "support/shrunk.hpp"
#include "with_thresholds.hpp"

namespace geospanner::test {
namespace {

/// Slabs of equal counts along the first axis, with their guests found by looking at every pair.
std::vector<Share> slabs_of(const PointSet& points, std::size_t count, double reach) {
  std::vector<Vertex> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Vertex v) { return points[v][0]; });
  std::vector<std::size_t> owner(points.size());
  for (std::size_t i = 0; i < order.size(); ++i) owner[order[i]] = i * count / order.size();

  std::vector<Share> shares(count);
  for (std::size_t slab = 0; slab < count; ++slab) {
    std::vector<double> coordinates;
    for (Vertex v = 0; v < points.size(); ++v) {
      const bool is_own = owner[v] == slab;
      const bool meets = std::ranges::any_of(order, [&](Vertex other) {
        return (owner[other] == slab) != is_own && points.distance(v, other) <= reach;
      });
      if (!is_own && !meets) continue;
      coordinates.insert(coordinates.end(), points[v].begin(), points[v].end());
      shares[slab].numbers.push_back(v);
      shares[slab].roles.push_back(!is_own ? Role::guest : meets ? Role::border : Role::inner);
    }
    shares[slab].points = PointSet(points.dimension(), coordinates, points.metric());
  }
  return shares;
}

/// Where the threads leave what they say.
struct Table {
  explicit Table(std::size_t seats) : said(seats), all_there(static_cast<std::ptrdiff_t>(seats)) {}

  std::vector<std::vector<WideEdge>> said;
  std::barrier<> all_there;
};

class Seat final : public Peers {
 public:
  Seat(Table& table, std::size_t seat, const Share& share)
      : table_(table), seat_(seat), share_(share) {}

  WideEdge earliest(const WideEdge& place) override {
    const std::vector<WideEdge> places = say({place});
    return *std::min_element(places.begin(), places.end());
  }

  std::vector<WideEdge> exchange(const std::vector<WideEdge>& pairs) override {
    std::vector<WideEdge> heard = say(pairs);
    std::erase_if(heard, [&](const WideEdge& pair) {
      const auto at = std::ranges::find(share_.numbers, pair.u);
      return at == share_.numbers.end() || share_.roles[at - share_.numbers.begin()] != Role::guest;
    });
    return heard;
  }

 private:
  std::vector<WideEdge> say(const std::vector<WideEdge>& words) {
    table_.said[seat_] = words;
    table_.all_there.arrive_and_wait();
    std::vector<WideEdge> all;
    for (const auto& said : table_.said) all.insert(all.end(), said.begin(), said.end());
    table_.all_there.arrive_and_wait();
    return all;
  }

  Table& table_;
  std::size_t seat_;
  const Share& share_;
};

void expect_the_whole(const PointSet& points, std::size_t count, double stretch, double longest,
                      const detail::Thresholds& thresholds) {
  SCOPED_TRACE(testing::Message() << count << " shares, t = " << stretch << ", up to " << longest);
  const std::vector<Share> shares = slabs_of(points, count, guest_reach(stretch, longest));
  Table table(count);
  std::vector<std::future<EdgeList>> running;
  running.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    running.push_back(std::async(std::launch::async, [&, i] {
      Seat seat(table, i, shares[i]);
      return detail::greedy_share(shares[i], stretch, longest, seat, {1}, thresholds);
    }));
  }
  EdgeList found;
  double worst = 1;
  for (std::size_t i = 0; i < count; ++i) {
    const EdgeList edges = running[i].get();
    worst = std::max(worst, measure_stretch(shares[i], edges, longest, {1}).value);
    for (const Edge& edge : edges) {
      const auto [u, v, length] = shares[i].in_the_whole(edge);
      if (shares[i].roles[edge.u] == Role::guest) continue;
      found.push_back({static_cast<Vertex>(u), static_cast<Vertex>(v), length});
    }
  }
  std::sort(found.begin(), found.end());
  const EdgeList expected = greedy_spanner(points, {stretch, longest});
  EXPECT_TRUE(same_edges(found, expected));
  EXPECT_NEAR(worst, measure_stretch_up_to(points, expected, longest).value, 1e-9);
}

using Shares = OverCases;
GEOSPANNER_RUN_OVER(Shares, main_cases() + (std::vector<Case>{{"lattice", 2, Metric::manhattan}}));

TEST_P(Shares, FindTheEdgesOfTheWhole) {
  const PointSet points = GetParam().make(160, 11);
  const EdgeList pairs = all_pairs(points);
  expect_the_whole(points, 3, 2, pairs[400].length, {});
  std::size_t count = 1;
  for (const auto& [name, thresholds] : shrunk_thresholds()) {
    SCOPED_TRACE(name);
    ++count;
    expect_the_whole(points, count, count == 3 ? 3 : 1.3, pairs[3000 / (count - 1)].length,
                     thresholds);
  }
}

TEST(FewPoints, LeaveSomeSharesEmpty) {
  for (const std::size_t count : {0, 1, 2, 3})
    expect_the_whole(cloud("uniform", count), 5, 1.5, 0.8, {});
}

TEST(AShare, FailsTheStretchOfItsOwnPairsAlone) {
  const Share share{
      PointSet{{0}, {1}, {2}}, {5, 7, 1ULL << 40}, {Role::guest, Role::border, Role::guest}};
  EXPECT_EQ(measure_stretch(share, EdgeList{{1, 2}}, 1).value, 1);
  EXPECT_EQ(measure_stretch(share, EdgeList{{0, 1}}, 1).value, infinity);
  EXPECT_THROW(measure_stretch(Share{share.points, {7, 5, 9}, share.roles}, {}, 1),
               std::invalid_argument);
}

}  // namespace
}  // namespace geospanner::test
