#include "support/scenes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <stdexcept>
#include <utility>

namespace geospanner::test {
namespace {

class SceneMaker {
 public:
  explicit SceneMaker(std::uint64_t seed) : engine_(seed) {}

  Map map(std::string_view family) {
    if (family == "stars") return {.avoid = stars(7)};
    if (family == "countries") return {.avoid = stars(1), .within = countries()};
    if (family == "tiles") return {.avoid = tiles()};
    if (family == "rectangles") return {.avoid = rectangles(2, 3), .within = rectangles(5, 9)};
    if (family == "tangles") return below(2) == 0 ? Map{tangles(2)} : Map{.within = tangles(3)};
    if (family == "open") return {};
    if (family == "streets") return {.along = streets()};
    if (family == "roads") return {.along = roads(), .snap = 0.4};
    if (family == "one_line") return {.along = {winding({0, 6}, {12, 6}, 8)}};
    throw std::invalid_argument("no such family of scenes");
  }

  Position anywhere() { return {12 * real(), 12 * real()}; }
  Position on_lattice() { return {below(13), below(13)}; }
  Position on(const Line& line) {
    const auto i = static_cast<std::size_t>(below(line.size() - 1));
    return between(line[i], line[i + 1], below(8) / 7);
  }

  double real() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

  Polygon star(Position centre, double radius, int corners) {
    Line ring;
    for (int i = 0; i < corners; ++i) {
      const double angle = 2 * std::numbers::pi * (i + 0.8 * real()) / corners;
      const double reach = radius * (0.3 + 0.7 * real());
      ring.push_back({centre.x + reach * std::cos(angle), centre.y + reach * std::sin(angle)});
    }
    return {either_way(ring)};
  }

  /// The corners of a grid, row by row, each moved by up to `shake` steps.
  Line shaken_grid(std::size_t side, double step, double shake) {
    Line corners;
    for (std::size_t row = 0; row < side; ++row) {
      for (std::size_t column = 0; column < side; ++column) {
        corners.push_back({step * (static_cast<double>(column) + shake * real()),
                           step * (static_cast<double>(row) + shake * real())});
      }
    }
    return corners;
  }

 private:
  double below(std::size_t bound) { return static_cast<double>(engine_() % bound); }

  static Position between(Position a, Position b, double fraction) {
    return {a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)};
  }

  Line either_way(Line ring) {
    if (below(2) == 0) std::ranges::reverse(ring);
    if (below(2) == 0) ring.push_back(ring[0]);
    return ring;
  }

  Line rectangle(Position low, double width, double height) {
    const auto [x, y] = low;
    return either_way({low, {x + width, y}, {x + width, y + height}, {x, y + height}});
  }

  std::vector<Polygon> stars(std::size_t count) {
    std::vector<Polygon> all(count);
    for (Polygon& polygon : all) polygon = star(anywhere(), 3, 7);
    return all;
  }

  std::vector<Polygon> countries() {
    const Line grid = shaken_grid(6, 2.2, 0.5);
    std::vector<Polygon> all;
    for (std::size_t i = 0; i < 30; ++i) {
      if (i % 6 == 5 || real() < 0.3) continue;
      all.push_back({either_way({grid[i], grid[i + 1], grid[i + 7], grid[i + 6]})});
      if (real() < 0.2) all.back().holes = {star(between(grid[i], grid[i + 7], 0.5), 0.5, 4).outer};
    }
    return all;
  }

  std::vector<Polygon> tiles() {
    std::vector<Polygon> all;
    for (const Position& corner : shaken_grid(6, 2, 0)) {
      if (real() < 0.4) all.push_back({rectangle(corner, 2, 2)});
    }
    return all;
  }

  std::vector<Polygon> rectangles(std::size_t count, std::size_t most) {
    std::vector<Polygon> all(count);
    for (Polygon& polygon : all) {
      const Position low{below(8), below(8)};
      const Position size{1 + below(most), 1 + below(most)};
      polygon.outer = rectangle(low, size.x, size.y);
      if (size.x > 3 && size.y > 2) polygon.holes = {rectangle({low.x + 1, low.y + 1}, 2, 1)};
    }
    return all;
  }

  std::vector<Polygon> tangles(std::size_t count) {
    std::vector<Polygon> all(count);
    for (Polygon& polygon : all) {
      for (int i = 0; i < 5; ++i) {
        polygon.outer.insert(polygon.outer.end(), below(4) == 0 ? 2 : 1,
                             {2 * below(7), 2 * below(7)});
      }
    }
    return all;
  }

  std::vector<Line> streets() {
    std::vector<Line> all(16);
    for (Line& line : all) {
      const double level = 2 * below(7);
      const bool upright = below(2) == 0;
      for (auto along = static_cast<int>(2 * below(3)); along <= 12 && line.size() < 5;
           along += below(3) == 0 ? 4 : 2) {
        line.push_back(upright ? Position{level, 1.0 * along} : Position{1.0 * along, level});
      }
    }
    return all;
  }

  Line winding(Position from, Position to, int bends) {
    Line line{from};
    for (int i = 1; i <= bends; ++i) {
      const Position middle = between(from, to, i / (bends + 1.0));
      line.push_back({middle.x + real() - 0.5, middle.y + real() - 0.5});
    }
    line.push_back(to);
    return line;
  }

  std::vector<Line> roads() {
    Line junctions(14);
    for (Position& junction : junctions) junction = anywhere();
    std::vector<Line> all(15);
    for (Line& line : all) {
      const std::size_t system = below(3) == 0 ? 7 : 0;
      line = winding(junctions[system + engine_() % 7], junctions[system + engine_() % 7], 2);
    }
    return all;
  }

  std::mt19937_64 engine_;
};

Position in_setting(std::string_view setting, Position p) {
  if (setting == "utm") return {500'000 + 100 * p.x, 5'700'000 + 100 * p.y};
  if (setting == "globe") return {p.x < 6 ? p.x + 174 : p.x - 186, p.y - 4};
  return p;
}

}  // namespace

bool SceneCase::is_in_general_position() const {
  return family == "stars" || family == "countries" || family == "roads";
}

Scene SceneCase::make(std::size_t points, std::uint64_t seed) const {
  SceneMaker maker(seed);
  Map map = maker.map(family);
  std::vector<double> coordinates;
  for (std::size_t i = 0; i < points; ++i) {
    Position position = is_in_general_position() ? maker.anywhere() : maker.on_lattice();
    if (family == "one_line") position = maker.on(map.along[0]);
    // On the globe, a point midway between two streets is so only up to rounding.
    if (family == "streets" && setting == "globe") position = maker.anywhere();
    position = in_setting(setting, position);
    coordinates.insert(coordinates.end(), {position.x, position.y});
  }

  const auto move = [&](Line& line) {
    for (Position& position : line) position = in_setting(setting, position);
  };
  for (std::vector<Polygon>* layer : {&map.avoid, &map.within}) {
    for (Polygon& polygon : *layer) {
      move(polygon.outer);
      std::ranges::for_each(polygon.holes, move);
    }
  }
  std::ranges::for_each(map.along, move);
  map.snap *= setting == "utm" ? 100 : setting == "globe" ? 111'000 : 1;
  const Metric metric = setting == "globe" ? Metric::sphere : Metric::euclidean;
  return {PointSet(2, std::move(coordinates), metric), std::move(map)};
}

std::vector<SceneCase> all_scenes() {
  std::vector<SceneCase> cases;
  for (const char* family : {"stars", "countries", "tiles", "rectangles", "tangles", "open",
                             "streets", "roads", "one_line"}) {
    for (const char* setting : {"plane", "utm", "globe"}) cases.push_back({family, setting});
  }
  return cases;
}

Map field_of_obstacles(std::size_t side) {
  SceneMaker maker(1);
  const double step = 1 / static_cast<double>(side);
  Map map;
  for (const Position& centre : maker.shaken_grid(side, step, 1)) {
    map.avoid.push_back(maker.star(centre, 0.4 * step, 12));
  }
  return map;
}

Map grid_of_streets(std::size_t side) {
  SceneMaker maker(1);
  const Line grid = maker.shaken_grid(side, 1 / static_cast<double>(side), 0.7);
  Map map;
  for (std::size_t i = 0; i < grid.size(); ++i) {
    if ((i + 1) % side != 0 && maker.real() < 0.9) map.along.push_back({grid[i], grid[i + 1]});
    if (i + side < grid.size() && maker.real() < 0.9)
      map.along.push_back({grid[i], grid[i + side]});
  }
  return map;
}

}  // namespace geospanner::test
