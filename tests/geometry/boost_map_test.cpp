// Boost.Geometry's polygons and lines as a map, and its verdict on the routes.

#include <gtest/gtest.h>

#include <boost/geometry/algorithms/correct.hpp>
#include <boost/geometry/algorithms/relate.hpp>
#include <boost/geometry/geometries/multi_polygon.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/geometries/polygon.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <numbers>

#include "geospanner/adapters/boost_geometry.hpp"
#include "geospanner/routed_spanner.hpp"
#include "support/scenes.hpp"

namespace geospanner::test {
namespace {

namespace model = boost::geometry::model;
using Xy = model::d2::point_xy<double>;
using Area = model::polygon<Xy>;
using Track = model::linestring<Xy>;

Area area_of(const Line& ring) {
  Area area;
  for (const auto& [x, y] : ring) area.outer().emplace_back(x, y);
  boost::geometry::correct(area);
  return area;
}

Area brick(double left, double bottom, double right, double top) {
  return area_of({{left, bottom}, {right, bottom}, {right, top}, {left, top}});
}

bool relates(const Track& route, const Area& area, const char* mask) {
  return boost::geometry::relate(route, area, boost::geometry::de9im::mask(mask));
}

TEST(BoostMap, FindsNoRouteInAnObstacleOrOutsideTheAllowedArea) {
  std::size_t bent = 0;
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    const Scene scene = SceneCase{"stars"}.make(60, seed);
    model::multi_polygon<Area> obstacles;
    for (const Polygon& star : scene.map.avoid) obstacles.push_back(area_of(star.outer));
    // Boost judges by whole shapes where the library is given their parts.
    std::vector<Area> wholes = obstacles;
    wholes.push_back(brick(2, 5, 10, 6));
    for (int i = 2; i < 10; ++i) obstacles.push_back(brick(i, 5, i + 1, 6));
    Area allowed = area_of({{0, 0}, {12, 0}, {12, 12}, {8, 12}, {8, 8}, {0, 8}});
    std::vector<Area> parts{brick(0, 0, 8, 8), brick(8, 0, 12, 12)};
    allowed.inners() = parts[0].inners() = {{{2, 2}, {5, 2}, {3, 4}, {2, 2}}};

    const RoutedPoints points(scene.points, {to_polygons(obstacles), to_polygons(parts)});
    for (const Track& route :
         to_multi_linestring<Xy>(points.routes(greedy_spanner(points, 1.05)))) {
      bent += route.size() > 2 ? 1 : 0;
      EXPECT_TRUE(relates(route, allowed, "**F**F***"));
      for (const Area& whole : wholes) EXPECT_TRUE(relates(route, whole, "F**F*****"));
    }
  }
  EXPECT_GT(bent, 20U);
  EXPECT_FALSE(relates({{0, 0}, {2, 2}}, brick(0.9, 0, 2, 1), "F**F*****"));
}

TEST(BoostMap, TakesLinesAndGivesRoutesInTheUsersUnits) {
  using Polar = model::point<double, 2, boost::geometry::cs::spherical<boost::geometry::radian>>;
  constexpr double pi = std::numbers::pi;
  const model::multi_linestring<model::linestring<Polar>> roads{
      {{0, pi / 2}, {pi / 4, pi / 2}}, {{pi / 4, pi / 2}, {pi / 4, pi / 4}}};
  EXPECT_EQ(to_lines(roads), (std::vector<Line>{{{0, 0}, {45, 0}}, {{45, 0}, {45, 45}}}));

  const RoutedPoints towns(to_point_set(std::vector{roads[0][0], roads[1][1]}),
                           {.along = to_lines(roads)});
  const auto routes = to_multi_linestring<Polar>(towns.routes(greedy_spanner(towns, 2)));
  ASSERT_EQ(routes.size(), 1U);
  ASSERT_EQ(routes[0].size(), 3U);
  EXPECT_EQ(routes[0][1].get<0>(), pi / 4);
  EXPECT_EQ(routes[0][1].get<1>(), pi / 2);
}

TEST(BoostMap, TakesARingAndRoundsToWholeCoordinates) {
  using Pixel = model::d2::point_xy<int>;
  const model::ring<Pixel> ring{{0, 0}, {0, 2}, {2, 0}};
  EXPECT_EQ(to_polygons(ring).at(0).outer, (Line{{0, 0}, {0, 2}, {2, 0}}));
  const auto lines = to_multi_linestring<Pixel>(std::vector<Line>{{{0.9, -1.9}}});
  EXPECT_EQ(lines[0][0].x(), 1);
  EXPECT_EQ(lines[0][0].y(), -2);
}

}  // namespace
}  // namespace geospanner::test
