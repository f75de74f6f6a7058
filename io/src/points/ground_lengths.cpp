#include "points/ground_lengths.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "common/units.hpp"
#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr const char* wgs84 = "EPSG:4326";

/// What brings coordinates in `unit` to that of their system.
double factor_to_own_unit(const CoordinateSystem& system, const std::optional<LengthUnit>& unit) {
  return unit && system.horizontal ? conversion_factor(*unit, *system.horizontal) : 1;
}

/// The chord in metres. A sphere would be off by half of what is looked for.
double chord_on_ellipsoid(const Position& a, const Position& b) {
  const auto in_space = [](const Position& degrees) {
    constexpr double squared_eccentricity = 0.00669438;
    const double longitude = degrees.x * std::numbers::pi / 180;
    const double latitude = degrees.y * std::numbers::pi / 180;
    const double normal =
        6378137 / std::sqrt(1 - squared_eccentricity * std::pow(std::sin(latitude), 2));
    return std::array{normal * std::cos(latitude) * std::cos(longitude),
                      normal * std::cos(latitude) * std::sin(longitude),
                      normal * (1 - squared_eccentricity) * std::sin(latitude)};
  };
  const auto p = in_space(a);
  const auto q = in_space(b);
  return std::hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);
}

/// The westernmost point, the easternmost, and so on, and the middle of their box.
Line telling_points(const PointSet& points) {
  const Position first{points[0][0], points[0][1]};
  Line found(5, first);
  for (std::size_t v = 0; v < points.size(); ++v) {
    const Position p{points[v][0], points[v][1]};
    if (p.x < found[0].x) found[0] = p;
    if (p.x > found[1].x) found[1] = p;
    if (p.y < found[2].y) found[2] = p;
    if (p.y > found[3].y) found[3] = p;
  }
  found[4] = {(found[0].x + found[1].x) / 2, (found[2].y + found[3].y) / 2};
  return found;
}

/// UTM is within 1% up to 900 km from its meridian, which spares most scans the loading of PROJ.
bool is_within_utm_zone(const std::string& crs, const Line& places, double metres) {
  const bool is_utm =
      crs_title(crs).find("UTM") != std::string::npos ||
      (crs.size() >= 10 && is_one_of(crs.substr(0, 8), "EPSG:326 EPSG:327 EPSG:258 EPSG:269") &&
       common_system(static_cast<int>(parse_integer(crs.substr(5, 5)).value_or(0))));
  return is_utm && std::ranges::all_of(places, [&](const Position& p) {
           return std::abs(p.x * metres - 500'000) < 850'000;
         });
}

}  // namespace

void convert_to_degrees(RawPoints& raw, SetAside& aside, const std::optional<LengthUnit>& unit,
                        const std::string& name, const Converter& converter) {
  Conversion conversion;
  try {
    conversion = conversion_between(raw.crs, wgs84, converter);
  } catch (const Error& error) {
    throw Error(name + ": `metric=sphere` takes longitude and latitude, and " + error.what());
  }
  const double factor = factor_to_own_unit(look_up_crs(raw.crs), unit);
  for (std::vector<double>* values : {&raw.coordinates, &aside.coordinates}) {
    Line positions;
    for (std::size_t i = 0; i < values->size(); i += 2) {
      if (std::isfinite((*values)[i]))
        positions.push_back({(*values)[i] * factor, (*values)[i + 1] * factor});
    }
    if (conversion.move && !positions.empty()) conversion.move(positions);
    auto next = positions.begin();
    for (std::size_t i = 0; i < values->size(); i += 2) {
      if (!std::isfinite((*values)[i])) continue;
      if (!std::isfinite(next->x + next->y) && values == &raw.coordinates) {
        throw Error(fmt::format(
            "{}, {}: it has no longitude and latitude in {}; name the right system with `crs`",
            name, raw.place_of(i / 2), crs_title(raw.crs)));
      }
      (*values)[i] = next->x;
      (*values)[i + 1] = next++->y;
    }
  }
  raw.notes.push_back("converted from " + crs_title(raw.crs) +
                      " to longitude and latitude, which outputs have too");
  if (conversion.is_ballpark) raw.notes.push_back(ballpark_note(raw.crs, "WGS 84"));
  raw.crs = wgs84;
}

void note_scale(PointFile& file, const Converter& converter) {
  if (!file.unit || file.points.size() == 0 || file.points.dimension() < 2) return;
  const CoordinateSystem system = look_up_crs(file.crs);
  const Line places = telling_points(file.points);
  if (system.kind != CoordinateSystem::Kind::projected ||
      is_within_utm_zone(file.crs, places, file.unit->metres))
    return;

  // Each place, and a step from it in each of four directions.
  constexpr double step_metres = 100;
  constexpr Position steps[] = {{0, 0}, {1, 0}, {0.8, 0.6}, {0, 1}, {-0.8, 0.6}};
  const double factor = factor_to_own_unit(system, file.unit);
  const double step = step_metres / file.unit->metres;
  Line probes;
  for (const Position& place : places) {
    for (const auto& [x, y] : steps)
      probes.push_back({(place.x + x * step) * factor, (place.y + y * step) * factor});
  }
  try {
    const Conversion conversion = conversion_between(file.crs, wgs84, converter);
    if (!conversion.move) return;
    conversion.move(probes);
  } catch (const Error&) {
    return;  // A local grid, or another planet.
  }
  std::vector<double> scales;
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const double scale =
        step_metres / chord_on_ellipsoid(probes[i - i % std::size(steps)], probes[i]);
    if (std::isnormal(scale)) scales.push_back(scale);
  }
  if (scales.empty()) return;
  const auto [least, most] = std::ranges::minmax(scales);
  if (least >= 0.99 && most <= 1.01) return;
  file.notes.push_back(fmt::format(
      "at these points, lengths in {} are {} times those on the ground; {}", crs_title(file.crs),
      most - least < 0.01 ? fmt::format("{:.2f}", (least + most) / 2)
                          : fmt::format("{:.2f} to {:.2f}", least, most),
      file.points.dimension() == 2 ? "`metric=sphere` measures on the globe"
                                   : "reproject the file, as to its UTM zone, or pass "
                                     "`metric=sphere`, which leaves the heights out"));
}

}  // namespace geospanner::io
