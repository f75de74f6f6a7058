#include "pictures/projection.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace geospanner::io {
namespace {

constexpr double radians = std::numbers::pi / 180;
/// In degrees. Points that reach farther from their middle get a map of the world.
constexpr double widest_region = 70;
/// In degrees. A piece of an arc this short looks straight.
constexpr double arc_step = 1.5;

using Direction = std::array<double, 3>;

Direction direction_of(const Place& place) {
  const double longitude = place.longitude * radians;
  const double latitude = place.latitude * radians;
  return {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
          std::sin(latitude)};
}

Place place_of(const Direction& d) {
  return {std::atan2(d[1], d[0]) / radians, std::atan2(d[2], std::hypot(d[0], d[1])) / radians};
}

double degrees_between(const Direction& a, const Direction& b) {
  const double chord = std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  return 2 * std::asin(std::min(chord / 2, 1.0)) / radians;
}

Spot azimuthal(const Place& place, const Place& centre) {
  const Direction d = direction_of({place.longitude - centre.longitude, place.latitude});
  const double sine = std::sin(centre.latitude * radians);
  const double cosine = std::cos(centre.latitude * radians);
  const double scale = std::sqrt(2 / std::max(1 + cosine * d[0] + sine * d[2], 1e-9));
  return {scale * d[1], scale * (cosine * d[2] - sine * d[0])};
}

/// A round number of degrees that puts a handful of lines across a region.
double graticule_step(double reach) {
  double step = 30;
  for (const double finer : {10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1}) {
    if (reach < 2 * step) step = finer;
  }
  return step;
}

}  // namespace

Projection::Projection(const PointSet& points, const Map* map) : points_(points) {
  if (points.size() == 0) return;
  if (points.metric() == Metric::sphere) {
    choose_map(map != nullptr && map->along.empty());
  } else if (points.dimension() >= 3) {
    choose_axes();
  }
}

void Projection::choose_axes() {
  Direction extent = {};
  for (std::size_t axis = 0; axis < extent.size(); ++axis) {
    double low = points_[0][axis];
    double high = low;
    for (std::size_t v = 1; v < points_.size(); ++v) {
      low = std::min(low, points_[v][axis]);
      high = std::max(high, points_[v][axis]);
    }
    extent[axis] = high - low;
  }
  if (3 * std::min(extent[0], extent[1]) < extent[2]) axes_ = {extent[0] < extent[1] ? 1U : 0U, 2};
}

void Projection::choose_map(bool uncut) {
  Direction sum = {};
  for (Vertex v = 0; v < points_.size(); ++v) {
    const Direction d = direction_of(place(v));
    for (std::size_t axis = 0; axis < sum.size(); ++axis) sum[axis] += d[axis];
  }
  centre_ = place_of(sum);
  const Direction middle = direction_of(centre_);
  for (Vertex v = 0; v < points_.size(); ++v) {
    reach_ = std::max(reach_, degrees_between(middle, direction_of(place(v))));
  }
  whole_globe_ = reach_ > widest_region && !uncut;
  if (whole_globe_) centre_ = {};
}

Place Projection::place(Vertex v) const {
  return {wrapped_longitude(points_[v][0]), points_[v][1]};
}

Spot Projection::on_map(const Place& place) const {
  if (!whole_globe_) return azimuthal(place, centre_);
  const Spot half = azimuthal({place.longitude / 2, place.latitude}, {});
  return {2 * half.x, half.y};
}

Spot Projection::operator()(Vertex v) const {
  if (points_.metric() == Metric::sphere) return on_map(place(v));
  return {points_[v][axes_[0]], points_.dimension() > 1 ? points_[v][axes_[1]] : 0};
}

Stroke Projection::arc(const Place& from, const Place& to) const {
  const Direction a = direction_of(from);
  const Direction b = direction_of(to);
  const double degrees = degrees_between(a, b);
  const int pieces = static_cast<int>(std::ceil(degrees / arc_step));
  Stroke stroke = {on_map(from)};
  for (int i = 1; i < pieces; ++i) {
    const double angle = degrees * radians;
    const double of_a = std::sin(angle * (pieces - i) / pieces);
    const double of_b = std::sin(angle * i / pieces);
    stroke.push_back(on_map(place_of(
        {of_a * a[0] + of_b * b[0], of_a * a[1] + of_b * b[1], of_a * a[2] + of_b * b[2]})));
  }
  stroke.push_back(on_map(to));
  return stroke;
}

std::vector<Stroke> Projection::line(Vertex u, Vertex v) const {
  if (points_.metric() != Metric::sphere) return {{(*this)(u), (*this)(v)}};
  Place a = place(u);
  Place b = place(v);
  const auto cut = whole_globe_ ? cut_at_antimeridian(a, b) : std::nullopt;
  if (!cut) return {arc(a, b)};
  return {arc(a, *cut), arc({-cut->longitude, cut->latitude}, b)};
}

std::vector<Stroke> Projection::line(const Line& way) const {
  if (!shows_globe()) {
    Stroke stroke;
    for (const Position& position : way) stroke.push_back({position.x, position.y});
    return {stroke};
  }
  std::vector<Place> places;
  for (const Position& position : way)
    places.push_back({wrapped_longitude(position.x), position.y});
  std::vector<Stroke> strokes;
  for (const auto& part : whole_globe_ ? parts_at_antimeridian(places) : std::vector(1, places)) {
    Stroke& stroke = strokes.emplace_back();
    for (std::size_t i = 1; i < part.size(); ++i) {
      const Stroke piece = arc(part[i - 1], part[i]);
      stroke.insert(stroke.end(), piece.begin() + (i == 1 ? 0 : 1), piece.end());
    }
  }
  return strokes;
}

std::vector<Stroke> Projection::graticule() const {
  if (points_.metric() != Metric::sphere || reach_ == 0) return {};
  const double step = graticule_step(reach_);
  // Twice the reach covers the corners of the sheet.
  const double span = whole_globe_ ? 180 : 2 * reach_ + step;
  const auto round = [step](double degrees) { return step * std::round(degrees / step); };
  const double south = std::max(-90.0, round(centre_.latitude - span));
  const double north = std::min(90.0, round(centre_.latitude + span));
  const double narrowing = std::cos(std::max(-south, north) * radians);
  const double half_width = round(std::min(180.0, span / std::max(narrowing, 1e-9)));
  const double west = round(centre_.longitude) - half_width;
  const double east = west + 2 * half_width;

  std::vector<Stroke> strokes;
  const auto add = [&](const Place& from, const Place& to) {
    constexpr int pieces = 72;
    Stroke& stroke = strokes.emplace_back();
    for (int i = 0; i <= pieces; ++i) {
      const double fraction = static_cast<double>(i) / pieces;
      stroke.push_back(on_map({std::lerp(from.longitude, to.longitude, fraction),
                               std::lerp(from.latitude, to.latitude, fraction)}));
    }
  };
  // Meridians crowd together near a pole.
  const double gap = std::max(step, round(half_width / 12));
  for (int i = 0; west + i * gap < east + gap / 2; ++i) {
    add({west + i * gap, south}, {west + i * gap, north});
  }
  for (int i = 0; south + i * step < north + step / 2; ++i) {
    add({west, south + i * step}, {east, south + i * step});
  }
  return strokes;
}

}  // namespace geospanner::io
