#include "geospanner/reproject.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <string>

#include "geospanner/line_network.hpp"
#include "geospanner/routed_points.hpp"

namespace geospanner::test {
namespace {

constexpr double per_degree = std::numbers::pi / 180;
constexpr double globe_radius = 6e6;

template <class Move>
PositionMover mover(Move move) {
  return [move](std::span<Position> positions) {
    std::ranges::transform(positions, positions.begin(), move);
  };
}

/// It tears opposite `meridian`. With a cone of 1 it closes there, and the North Pole is a point.
Reprojection conic(double meridian, double cone) {
  return {mover([=](const Position& p) {
            const double angle = cone * std::remainder(p.x - meridian, 360) * per_degree;
            const double radius = globe_radius * (90 - p.y + 60 * (1 - cone)) * per_degree;
            return Position{radius * std::sin(angle), -radius * std::cos(angle)};
          }),
          mover([=](const Position& p) {
            return Position{
                std::remainder(std::atan2(p.x, -p.y) / cone / per_degree + meridian, 360),
                90 + 60 * (1 - cone) - std::hypot(p.x, p.y) / globe_radius / per_degree};
          }),
          true};
}

/// The poles have no place.
Reprojection mercator(double meridian) {
  return {mover([=](const Position& p) {
            return Position{globe_radius * std::remainder(p.x - meridian, 360) * per_degree,
                            globe_radius * std::atanh(std::sin(p.y * per_degree))};
          }),
          mover([=](const Position& p) {
            return Position{std::remainder(p.x / globe_radius / per_degree + meridian, 360),
                            std::asin(std::tanh(p.y / globe_radius)) / per_degree};
          }),
          true};
}

Polygon box(double west, double south, double east, double north) {
  return {{{west, south}, {east, south}, {east, north}, {west, north}}};
}

PointSet projected(Line places, const Reprojection& reprojection) {
  reprojection.forward(places);
  std::vector<double> coordinates;
  for (const auto& [x, y] : places) coordinates.insert(coordinates.end(), {x, y});
  return {2, coordinates};
}

RoutedPoints among(const Line& places, Map map, const Reprojection& reprojection) {
  const PointSet points = projected(places, reprojection);
  std::vector<Line> none;
  const LayerRef layers[] = {{map.along, map.avoid}, {none, map.within}};
  if (auto beyond = reproject(layers, points, reprojection); beyond && !map.avoid.empty())
    map.avoid.push_back(*beyond);
  return {points, map};
}

/// With the same components in the layer's own plane as the twin.
void expect_same_groups(const Line& places, const Map& map, const Reprojection& reprojection) {
  const RoutedPoints own(projected(places, {mover(std::identity()), {}}), map);
  const RoutedPoints moved = among(places, map, reprojection);
  EXPECT_TRUE(std::ranges::equal(own.outside(), moved.outside()));
  EXPECT_EQ(own.pairs_without_route(), moved.pairs_without_route());
}

// Boxes on a grid share sides, corners and parts of sides, and wall points in.
TEST(Reproject, WhatTouchesStillTouchesAndInsideStaysInside) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937_64 random(seed);
    const double cell = std::array{1.0 / 1024, 0.125, 2.0}[seed % 3];
    const auto line = [&](unsigned count) { return static_cast<double>(random() % count) * cell; };
    std::vector<Polygon> boxes;
    for (int i = 0; i < 45; ++i) {
      const Position corner{line(20), 20 + line(20)};
      const bool is_wide = random() % 2 == 0;
      boxes.push_back(box(corner.x, corner.y, corner.x + cell + line(is_wide ? 12 : 1),
                          corner.y + cell + line(is_wide ? 1 : 12)));
    }
    // Each lies a hair from a parallel of the grid, so well within the bulge of a side.
    Line places(60);
    for (Position& place : places)
      place = {line(20) + cell / 3, 20 + line(20) + cell * (random() % 2 == 0 ? 1e-5 : -1e-5)};
    for (const Reprojection& reprojection : {conic(-30, 0.6), conic(100, 1), mercator(10)}) {
      expect_same_groups(places, {.avoid = boxes}, reprojection);
      expect_same_groups(places, {.within = boxes}, reprojection);
    }
  }
}

TEST(Reproject, AFarPolygonDoesNotTurnInsideOut) {
  const std::vector<Polygon> land = {box(-180, -90, 180, -70), box(-120, 30, -80, 50),
                                     box(30, 20, 140, 60)};
  const Line places = {{-100, 40}, {-110, 35}, {-60, 10}, {-140, 45}};
  for (const Reprojection& reprojection :
       {conic(-96, 0.6), conic(0, 1), mercator(-90), mercator(0)}) {
    expect_same_groups(places, {.avoid = land}, reprojection);
    expect_same_groups(places, {.within = land}, reprojection);
  }
}

TEST(Reproject, NoRoutePassesACut) {
  // A belt round the globe, and the same in halves that meet at the antimeridian with unequal
  // sides.
  const std::vector<Polygon> belts[] = {{box(-180, 10, 180, 20)},
                                        {box(-180, 10, 0, 20), box(0, 12, 180, 25)}};
  for (const std::vector<Polygon>& belt : belts) {
    for (const Reprojection& reprojection :
         {conic(170, 0.6), conic(0, 1), mercator(0), mercator(150)}) {
      const RoutedPoints routed =
          among({{175, 0}, {175, 40}, {160, 30}}, {.avoid = belt}, reprojection);
      EXPECT_TRUE(routed.outside().empty());
      EXPECT_EQ(routed.pairs_without_route(), 2U);
    }
  }
}

TEST(Reproject, TheAntimeridianIsNoShore) {
  const Line places = {{175, 60}, {-175, 61}};
  const std::vector<Polygon> cut = {box(170, 55, 180, 65), box(-180, 58, -170, 70)};
  for (const std::vector<Polygon>& land : {cut, {box(170, 55, -170, 65)}}) {
    for (const Reprojection& reprojection : {conic(170, 0.6), conic(0, 1), mercator(150)}) {
      EXPECT_DOUBLE_EQ(among(places, {.within = land}, reprojection).distance(0, 1),
                       projected(places, reprojection).distance(0, 1));
    }
  }
}

TEST(Reproject, LinesJoinAndBridgeAsInTheirOwnSystem) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    std::mt19937_64 random(seed);
    const auto at = [&] { return static_cast<double>(random() % 12) / 64; };
    Map map;
    Line places;
    while (map.along.size() < 14) {
      const Position from{at(), 40 + at()};
      const Position to = random() % 2 == 0 ? Position{at(), from.y} : Position{from.x, 40 + at()};
      if (from == to) continue;
      map.along.push_back({from, to});
      places.push_back(from);
    }
    expect_same_groups(places, map, conic(-30, 0.6));
  }
}

TEST(FindDoubts, AgreesWithTryingEveryPair) {
  const auto side = [](const Line& line, const Position& p) {
    return (line[1].x - line[0].x) * (p.y - line[0].y) -
           (line[1].y - line[0].y) * (p.x - line[0].x);
  };
  const auto parts = [&](const Line& line, const Line& other) {
    return side(line, other[0]) * side(line, other[1]) < 0;
  };
  for (unsigned seed = 0; seed < 30; ++seed) {
    std::mt19937_64 random(seed);
    const auto at = [&] {
      return Position{static_cast<double>(random() % 9), static_cast<double>(random() % 9)};
    };
    std::vector<Line> lines(40);
    for (Line& line : lines) line = {at(), at()};
    std::size_t crossings = 0;
    for (const Line& line : lines) {
      for (const Line& other : lines) crossings += parts(line, other) && parts(other, line) ? 1 : 0;
    }
    EXPECT_EQ(find_doubts({{0, 0}}, lines).crossings, crossings / 2);
  }
}

TEST(FindDoubts, CountsOnlyLooseEndsThatAreNear) {
  const std::vector<Line> lines{{{0, 0}, {400, 0}},        {{50, 0.5}, {50, 100}},
                                {{100, 0.25}, {100, 100}}, {{150, 0}, {150, 100}},
                                {{200, 5}, {200, 100}},    {{300, 100}, {300, 0.5}},
                                {{300, 0.5}, {350, 100}}};
  const LineDoubts doubts = find_doubts({{0, 0}}, lines);
  EXPECT_EQ(doubts.near_misses, 2U);
  EXPECT_EQ(doubts.widest_gap, 0.5);
  EXPECT_EQ(doubts.widest_gap_at, (Position{50, 0.5}));
  EXPECT_EQ(find_doubts({{0, 0}}, lines, 0.25).near_misses, 1U);
}

}  // namespace
}  // namespace geospanner::test
