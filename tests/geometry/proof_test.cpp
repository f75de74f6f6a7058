// Bounds on directions and lengths. They may say too little, and these also see that they say
// enough to be of use; they may never say too much.

#include <gtest/gtest.h>

#include <cmath>
#include <random>

#include "proof/cones/witnesses.hpp"
#include "space/sites_around.hpp"
#include "support/cases.hpp"

namespace geospanner::detail {
namespace {

template <class Space>
class Directions : public testing::Test {
 protected:
  using Point = typename Space::Point;

  /// Every other one has small whole coordinates, and so lies on a border between sectors.
  Point random_heading() {
    Point heading{};
    const bool whole = random_() % 2 == 0;
    while (heading == Point{}) {
      for (double& x : heading) x = whole ? std::round(normal_(random_)) : normal_(random_);
    }
    return heading;
  }

  Point at_distance(double distance) {
    Point point = random_heading();
    const double scale = distance / Space::length(point, {});
    for (double& x : point) x *= scale;
    return point;
  }

  double uniform() { return std::uniform_real_distribution()(random_); }

 private:
  std::mt19937_64 random_;
  std::normal_distribution<> normal_;
};

using Spaces = testing::Types<Euclidean<2>, Euclidean<3>>;
TYPED_TEST_SUITE(Directions, Spaces, );

TYPED_TEST(Directions, ABoxMeetsTheSectorOfEachHeadingInIt) {
  using Open = Sectors<TypeParam::heading_dimension>;
  int narrow = 0;
  for (int i = 0; i < 3000; ++i) {
    const auto one = this->random_heading();
    const auto other = this->random_heading();
    Box box(one);
    box.include(other);
    auto corner = one;
    corner[0] = other[0];
    const Open meeting = Open::meeting(box);
    for (const auto& heading : {one, other, corner, box.centre()}) {
      EXPECT_TRUE(TypeParam::length(heading, {}) == 0 || meeting.contains(heading));
    }
    narrow += meeting.contains(this->random_heading()) ? 0 : 1;
  }
  EXPECT_GT(narrow, 1500);
}

TYPED_TEST(Directions, AWitnessCertifiesOnlyWhatTheTriangleInequalityDoes) {
  constexpr std::size_t D = TypeParam::heading_dimension;
  int true_beyond = 0;
  int closed = 0;
  for (int i = 0; i < 300; ++i) {
    const double radius = std::pow(10, 200 * this->uniform() - 100);
    const Demand demand{1.2 + 3 * this->uniform(), radius, 2e-15 * radius};
    const auto w = this->at_distance(radius * std::pow(this->uniform(), 4));
    Witnesses<D> witnesses{.count = 1};
    for (std::size_t k = 0; k < D; ++k) witnesses.heading[k][0] = w[k];
    witnesses.path[0] = TypeParam::length(w, {}) * (1 + this->uniform());
    const auto room = [&](const Vector<D>& v) {
      return TypeParam::length(v, {}) - TypeParam::length(v, w) -
             witnesses.path[0] / demand.stretch;
    };
    auto open = Sectors<D>::all();
    open.remove(cones_of(witnesses, demand));
    for (int j = 0; j < 100; ++j) {
      const auto far = this->at_distance(radius * (1 + j % 2));
      EXPECT_TRUE(open.contains(far) || room(far) > 0);
      true_beyond += room(far) > 0 ? 1 : 0;
      closed += open.contains(far) ? 0 : 1;
    }
  }
  EXPECT_GT(closed, true_beyond / 2);
}

template <class Space>
void expect_true_bounds(const Space& space, const PointSet& points) {
  const KdTree tree(space, points);
  for (const NodeId a : tree.leaves()) {
    std::vector<Site> around;
    const auto& one = tree.node(a);
    const double radius = sites_around(tree, one, one.diameter, 100, around);
    for (const NodeId b : tree.leaves()) {
      const auto& other = tree.node(b);
      const auto bound = space.linear_bound(one.box.centre(), other.box.centre());
      for (Site v = other.begin; v < other.end; ++v) {
        const Site u = one.begin + v % one.size();
        const double length = tree.pair(u, v).length;
        EXPECT_LE(least_length(space, one.box, other.box), length);
        EXPECT_GE(greatest_length(space, one.box, other.box), length);
        EXPECT_LE(bound.base - bound.from(tree.point(u)) - bound.to(tree.point(v)),
                  length + 4e-15 * (bound.base + one.diameter + other.diameter));
        EXPECT_TRUE(length >= radius || std::ranges::count(around, v) == 1);
      }
    }
  }
}

TEST(KdTree, BoundsTheLengthsBetweenItsLeavesInEverySpace) {
  for (const test::Case& tested : test::all_cases()) {
    SCOPED_TRACE(tested.name());
    const PointSet points = tested.make(100, 1);
    with_space(points, [&](const auto& space) { expect_true_bounds(space, points); });
  }
}

}  // namespace
}  // namespace geospanner::detail
