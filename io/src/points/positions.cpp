#include "points/positions.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr auto is_finite_coordinate = [](double value) { return std::isfinite(value); };

std::span<double> coordinates_of(RawPoints& raw, std::size_t point) {
  return std::span(raw.coordinates).subspan(point * raw.columns.size(), raw.columns.size());
}

/// Returns how many points it removed.
std::size_t remove_unplaced(RawPoints& raw) {
  const std::size_t count = raw.size();
  const auto is_placed = [&](std::size_t i) { return std::isfinite(coordinates_of(raw, i)[0]); };
  std::size_t kept = 0;
  while (kept < count && is_placed(kept)) ++kept;
  if (kept == count) return 0;

  raw.number_points();
  for (std::size_t point = kept; point < count; ++point) {
    if (!is_placed(point)) continue;
    std::ranges::copy(coordinates_of(raw, point), coordinates_of(raw, kept).begin());
    raw.numbers[kept] = raw.numbers[point];
    if (!raw.ids.empty()) raw.ids[kept] = std::move(raw.ids[point]);
    ++kept;
  }
  raw.coordinates.resize(kept * raw.columns.size());
  raw.numbers.resize(kept);
  if (!raw.ids.empty()) raw.ids.resize(kept);
  raw.left_out += count - kept;
  return count - kept;
}

}  // namespace

void count_invalid(RawPoints& raw, const std::string& fault, const PointReadOptions& options) {
  if (!options.skip_invalid) {
    throw Error(fault + "; `skip_invalid` leaves such points out");
  }
  if (raw.invalid++ == 0) raw.first_invalid = fault;
}

void blank_half_filled(RawPoints& raw, const std::string& name, const PointReadOptions& options) {
  if (std::ranges::all_of(raw.coordinates, is_finite_coordinate)) return;
  for (std::size_t point = 0, count = raw.size(); point < count; ++point) {
    const std::span<double> values = coordinates_of(raw, point);
    const auto bad = std::ranges::find_if_not(values, is_finite_coordinate);
    if (bad == values.end() || std::ranges::none_of(values, is_finite_coordinate)) continue;
    std::string fault;
    if (raw.invalid == 0) {
      const std::size_t axis = bad - values.begin();
      fault = name + ", " + raw.place_of(point) + ": coordinate " + quote(raw.columns[axis]);
      append_number(fault += " is ", *bad);
      fault += std::isnan(*bad) ? " or missing" : "";
      fault += ", but others of the point are given; complete it";
      fault += axis == 2 ? ", or leave heights out with `dims=2`" : "";
    }
    count_invalid(raw, fault, options);
    std::ranges::fill(values, missing_coordinate);
  }
}

SetAside take_set_aside(RawPoints& raw) {
  SetAside aside{.noun = raw.set_aside.empty() ? "" : std::string(raw.set_aside_noun)};
  for (const std::size_t point : raw.set_aside) {
    const std::span<double> values = coordinates_of(raw, point);
    aside.numbers.push_back(raw.numbers.empty() ? static_cast<Vertex>(point) : raw.numbers[point]);
    aside.coordinates.insert(aside.coordinates.end(), values.begin(), values.end());
    if (!raw.ids.empty()) aside.ids.push_back(raw.ids[point]);
    std::ranges::fill(values, missing_coordinate);
  }
  return aside;
}

void leave_out_unplaced(RawPoints& raw, const std::string& name, const PointReadOptions& options) {
  const std::size_t unplaced = remove_unplaced(raw) - raw.invalid - raw.set_aside.size();
  if (raw.invalid > 0 && raw.size() == 0 && !options.portion) {
    throw Error(raw.first_invalid + "; no point of the file is valid, so none is skipped");
  }
  const auto note = [&](std::size_t count, std::string_view noun, const std::string& detail) {
    if (count == 0) return;
    raw.notes.push_back(count_of(count, noun) + detail +
                        " left unconnected; vertices are numbered as in the file");
  };
  note(unplaced, "point", " with no position");
  note(raw.set_aside.size(), raw.set_aside_noun, "");
  // The place stands between the file's name and the cause.
  std::string_view place = raw.first_invalid;
  place.remove_prefix(place.starts_with(name + ", ") ? name.size() + 2 : place.size());
  place = place.substr(0, place.find(':'));
  note(raw.invalid, "invalid point", place.empty() ? "" : " (as at " + std::string(place) + ")");
}

std::vector<std::size_t> points_at_origin(const RawPoints& raw) {
  std::vector<std::size_t> points;
  const std::size_t width = raw.columns.size();
  for (std::size_t point = 0, count = raw.size(); point < count; ++point) {
    const auto values = std::span(raw.coordinates).subspan(point * width, width);
    if (std::ranges::all_of(values, [](double value) { return value == 0; }))
      points.push_back(point);
  }
  return points;
}

void note_placeholders(RawPoints& raw) {
  const std::size_t count = points_at_origin(raw).size();
  if (count < 2) return;
  raw.notes.push_back(
      count_of(count, "point") + " lie at exactly " +
      (raw.columns.size() == 2
           ? "0, 0, in the Gulf of Guinea; if that stands for an unknown position, empty their "
             "coordinates"
           : "0, 0, 0; if that stands for a ray with no return, remove them or write NaN"));
}

}  // namespace geospanner::io
