#include "support/clouds.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <span>
#include <utility>

#include "geospanner/generate.hpp"
#include "random.hpp"

namespace geospanner::test {
namespace {

using std::numbers::pi;

/// What a family knows when it places point `index` of `count`.
struct Draw : detail::Random {
  std::size_t index;
  std::size_t count;
  std::uint64_t seed;

  double whole(double below) { return std::floor(uniform() * below); }
  /// A uniform number that is the same for all points of one of so many groups.
  double of_group(std::size_t groups, std::size_t axis) const {
    std::uint64_t bits = ((seed * 1'000'003 + index % groups) * 16 + axis) * 0x9e3779b97f4a7c15;
    for (int i = 0; i < 2; ++i) bits = (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9;
    return static_cast<double>(bits >> 11) * 0x1p-53;
  }
  std::size_t cluster_count() const { return std::max<std::size_t>(5, count / 333); }
};

using Point = std::span<double>;
using Families = std::map<std::string_view, void (*)(Draw&, Point)>;

const Families& euclidean_families() {
  static const Families families{
      {"clusters",
       [](Draw& draw, Point p) {
         for (std::size_t k = 0; k < p.size(); ++k) {
           p[k] = draw.of_group(draw.cluster_count(), k) + 0.001 * draw.normal();
         }
       }},
      {"line", [](Draw& draw, Point p) { p[0] = draw.uniform(); }},
      {"tilted_line",
       [](Draw& draw, Point p) {
         double along = draw.uniform();
         for (double& x : p) x = along *= 0.7;
       }},
      {"two_lines",
       [](Draw& draw, Point p) {
         p[0] = draw.uniform();
         p[1] = static_cast<double>(draw.index % 2);
       }},
      {"spiral",
       [](Draw& draw, Point p) {
         const double angle = std::sqrt(pi / 5 * static_cast<double>(draw.index));
         p[0] = angle * std::cos(angle);
         p[1] = angle * std::sin(angle);
       }},
      {"two_clusters",
       [](Draw& draw, Point p) {
         for (double& x : p) x = draw.uniform() + (draw.index % 2 == 0 ? 0 : 700);
       }},
      {"mixed_scales",
       [](Draw& draw, Point p) {
         const double scale = std::pow(10, draw.whole(13) - 6);
         for (double& x : p) x = scale * draw.uniform();
       }},
      {"repeats",
       [](Draw& draw, Point p) {
         const std::size_t distinct = std::max<std::size_t>(7, draw.count / 100);
         for (std::size_t k = 0; k < p.size(); ++k) p[k] = draw.of_group(distinct, k);
       }},
      {"lattice",
       [](Draw& draw, Point p) {
         const double side = std::pow(2 * draw.count, 1 / static_cast<double>(p.size()));
         for (double& x : p) x = draw.whole(side);
       }},
      {"utm",
       [](Draw& draw, Point p) {
         for (double& x : p) x = 5'400'000 + draw.whole(1000) / 100;
       }},
      {"exponential",
       [](Draw& draw, Point p) {
         const double scale = 1e-100 * std::pow(1.5, draw.index % 1200);
         for (double& x : p) x = scale * (0.1 + draw.uniform());
       }},
      {"terrain",
       [](Draw& draw, Point p) {
         p[0] = draw.uniform();
         p[1] = draw.uniform();
         p[2] = 0.1 * std::sin(7 * p[0]) * std::cos(5 * p[1]) +
                0.02 * std::sin(31 * (p[0] + p[1])) +
                0.3 * draw.normal() / std::sqrt(static_cast<double>(draw.count));
       }},
      {"slope", [](Draw& draw, Point p) {
         p[0] = draw.whole(1 << 20);
         p[1] = draw.whole(1 << 20);
         p[2] = p[0] + 2 * p[1];
       }}};
  return families;
}

const std::map<std::string_view, Shape>& generated_families() {
  static const std::map<std::string_view, Shape> families{{"uniform", Shape::uniform},
                                                          {"grid", Shape::grid},
                                                          {"circle", Shape::circle},
                                                          {"sphere", Shape::sphere}};
  return families;
}

double latitude_of(double fraction) {
  return std::asin(2 * fraction - 1) * 180 / pi;
}

const Families& globe_families() {
  static const Families families{
      {"world",
       [](Draw& draw, Point p) {
         p[0] = 360 * draw.uniform() - 180;
         p[1] = latitude_of(draw.uniform());
       }},
      {"towns",
       [](Draw& draw, Point p) {
         p[0] = 360 * draw.of_group(draw.cluster_count(), 0) - 180 + draw.normal();
         p[1] = latitude_of(draw.of_group(draw.cluster_count(), 1)) + draw.normal();
         p[1] = std::clamp(p[1], -90.0, 90.0);
       }},
      {"pole",
       [](Draw& draw, Point p) {
         p[0] = 360 * draw.uniform() - 180;
         p[1] = std::min(90.0, 88 + 2.1 * draw.uniform());
       }},
      {"antimeridian",
       [](Draw& draw, Point p) {
         p[0] = (180 - draw.whole(40) / 10) * (draw.index % 2 == 0 ? 1 : -1);
         p[1] = draw.whole(80) / 10 - 20;
       }},
      {"graticule",
       [](Draw& draw, Point p) {
         const double step = draw.count < 500 ? 15 : 3;
         p[0] = step * draw.whole(360 / step + 1) - 180;
         p[1] = step * draw.whole(180 / step + 1) - 90;
       }},
      {"equator", [](Draw& draw, Point p) { p[0] = 360 * draw.uniform() - 180; }},
      {"garden", [](Draw& draw, Point p) {
         for (double& degrees : p) degrees = 47 + 1e-4 * draw.uniform();
       }}};
  return families;
}

PointSet drawn(Families::mapped_type place, std::size_t count, std::size_t dimension,
               std::uint64_t seed, Metric metric) {
  Draw draw{detail::Random(seed), 0, count, seed};
  std::vector<double> coordinates(count * dimension);
  for (; draw.index < count; ++draw.index) {
    place(draw, std::span(coordinates).subspan(draw.index * dimension, dimension));
  }
  return {dimension, std::move(coordinates), metric};
}

template <class... Maps>
std::vector<std::string_view> names_in(const Maps&... maps) {
  std::vector<std::string_view> names;
  const auto add = [&](const auto& map) {
    for (const auto& entry : map) names.push_back(entry.first);
  };
  (add(maps), ...);
  return names;
}

}  // namespace

PointSet cloud(std::string_view family, std::size_t count, std::size_t dimension,
               std::uint64_t seed) {
  if (generated_families().contains(family)) {
    return generate_points(generated_families().at(family), count, dimension, seed);
  }
  if (family == "terrain" || family == "slope") dimension = 3;
  return drawn(euclidean_families().at(family), count, dimension, seed, Metric::euclidean);
}

PointSet places(std::string_view family, std::size_t count, std::uint64_t seed) {
  return drawn(globe_families().at(family), count, 2, seed, Metric::sphere);
}

const std::vector<std::string_view>& cloud_families() {
  static const auto names = names_in(generated_families(), euclidean_families());
  return names;
}

const std::vector<std::string_view>& place_families() {
  static const auto names = names_in(globe_families());
  return names;
}

PointSet with_metric(const PointSet& points, Metric metric) {
  return {points.dimension(), {points.coordinates().begin(), points.coordinates().end()}, metric};
}

}  // namespace geospanner::test
