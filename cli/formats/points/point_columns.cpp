#include "formats/points/point_columns.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "formats/common/column_names.hpp"
#include "io/error.hpp"
#include "io/table_reader.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

using Indices = std::vector<std::size_t>;

struct AxisPair {
  Role first;
  Role second;
};

constexpr AxisPair lon_lat{Role::longitude, Role::latitude};
constexpr AxisPair plane{Role::x, Role::y};
constexpr AxisPair grid{Role::easting, Role::northing};

class Chooser {
 public:
  Chooser(const Columns& columns, const std::string& file, const PointReadOptions& options,
          std::optional<std::size_t> id)
      : columns_(columns), file_(file), options_(options), meanings_(columns.numeric.size()) {
    for (std::size_t i = 0; i < columns.names.size(); ++i) {
      meanings_[i] = meaning_of(columns.names[i]);
    }
    if (id && !is_axis(role(*id))) meanings_[*id] = {Role::attribute, true};
  }

  Indices choose() const {
    if (!options_.columns.empty()) {
      return find_columns(file_, columns_.names, meanings_.size(), options_.columns);
    }
    Indices chosen = by_names(true);
    if (chosen.empty()) chosen = by_axis_numbers();
    if (chosen.empty()) chosen = by_names(false);
    if (chosen.empty()) return by_content();
    // --dims may ask for more than the names give.
    for (const std::size_t column : candidates()) {
      if (chosen.size() >= options_.dims.value_or(0)) break;
      if (column > chosen[0] && std::count(chosen.begin(), chosen.end(), column) == 0) {
        chosen.push_back(column);
      }
    }
    return chosen;
  }

  /// Whether the first two are longitude and latitude; if so, puts them in that order.
  bool order_degrees(Indices& chosen) const {
    if (chosen.size() < 2) return false;
    const auto fits = [&](std::size_t longitude, std::size_t latitude) {
      // One clear name will do, beside a column whose name says nothing.
      return (role(longitude) == Role::longitude &&
              (role(latitude) == Role::latitude || !is_axis(role(latitude)))) ||
             (role(latitude) == Role::latitude && !is_axis(role(longitude)));
    };
    if (fits(chosen[1], chosen[0])) std::swap(chosen[0], chosen[1]);
    if (fits(chosen[0], chosen[1])) return true;
    // Even beside an x or a y, such a name warns of degrees.
    for (const std::size_t column : chosen) {
      if (!options_.metric && (role(column) == Role::longitude || role(column) == Role::latitude)) {
        fail(quote(name(column)) + " holds degrees, but the coordinates " + list(chosen) +
             " do not start with a longitude and a latitude; name those with --columns, or pass "
             "--metric");
      }
    }
    return false;
  }

  std::string name(std::size_t column) const {
    const bool named = column < columns_.names.size() && !columns_.names[column].empty();
    return named ? columns_.names[column] : std::to_string(column + 1);
  }

 private:
  static bool is_axis(Role role) { return role != Role::unknown && role != Role::attribute; }
  Role role(std::size_t column) const { return meanings_[column].role; }
  [[noreturn]] void fail(const std::string& problem) const {
    throw UserError(file_ + ": " + problem);
  }

  std::string list(const Indices& indices) const {
    std::vector<std::string> names;
    for (const std::size_t column : indices) names.push_back(name(column));
    return quote_all(names);
  }

  Indices with_role(Role wanted, bool exact) const {
    Indices found;
    for (std::size_t column = 0; column < meanings_.size(); ++column) {
      if (role(column) == wanted && (meanings_[column].exact || !exact)) found.push_back(column);
    }
    return found;
  }

  std::size_t only(const Indices& found) const {
    if (found.size() > 1) {
      fail("the columns " + list(found) +
           " could each be the same coordinate; choose with --columns");
    }
    return found[0];
  }

  Indices by_names(bool exact) const {
    const bool flat = options_.metric && options_.metric != Metric::sphere;
    for (const AxisPair& pair :
         flat ? std::vector{plane, grid, lon_lat} : std::vector{lon_lat, plane, grid}) {
      const Indices first = with_role(pair.first, exact);
      const Indices second = with_role(pair.second, exact);
      if (first.empty() || second.empty()) continue;
      Indices chosen = {only(first), only(second)};
      for (const Role up : {Role::z, Role::elevation, Role::height}) {
        const Indices third = with_role(up, exact || up != Role::z);
        const bool wanted = options_.dims ? *options_.dims > 2
                                          : up != Role::height && pair.first != Role::longitude;
        if (third.empty() || !wanted) continue;
        chosen.push_back(only(third));
        break;
      }
      return chosen;
    }
    return {};
  }

  /// x1, x2, x3 and so on, unless a y1 shows that the numbers count points.
  Indices by_axis_numbers() const {
    if (!with_role(Role::y, false).empty()) return {};
    std::multimap<std::size_t, std::size_t> axes;
    for (std::size_t column = 0; column < columns_.names.size(); ++column) {
      if (const auto number = axis_number(columns_.names[column])) axes.emplace(*number, column);
    }
    Indices chosen;
    for (const auto& [number, column] : axes) chosen.push_back(column);
    return chosen.size() >= 2 ? chosen : Indices{};
  }

  Indices candidates() const {
    Indices found;
    for (std::size_t column = 0; column < meanings_.size(); ++column) {
      if (columns_.numeric[column] && role(column) != Role::attribute) found.push_back(column);
    }
    return found;
  }

  Indices by_content() const {
    Indices found = candidates();
    if (options_.dims && !found.empty()) {
      found.resize(std::min(found.size(), *options_.dims));
    } else if (columns_.xyz_first && columns_.names.empty() && found.size() > 3) {
      found.resize(3);
    } else if (found.size() > 3) {
      fail(std::to_string(found.size()) + " columns hold numbers (" + list(found) +
           ") and no header says which are coordinates; name them with --columns, or take the "
           "first N with --dims N");
    } else if (found.empty()) {
      fail(
          "no column holds coordinates; name them with --columns, or check --separator and "
          "--format");
    } else if (found.size() == 1 && !(meanings_.size() == 1 && role(0) == Role::x)) {
      fail("only column " + list(found) +
           " could be a coordinate; name the coordinates with --columns, check --separator, or "
           "pass --dims 1 for points on a line");
    }
    return found;
  }

  const Columns& columns_;
  const std::string& file_;
  const PointReadOptions& options_;
  std::vector<Meaning> meanings_;
};

}  // namespace

std::vector<std::size_t> find_columns(const std::string& file,
                                      const std::vector<std::string>& names, std::size_t width,
                                      const std::vector<std::string>& wanted) {
  Indices found;
  for (const std::string& name : wanted) {
    const std::size_t column = find_column(file, names, width, name, "--columns");
    if (std::count(found.begin(), found.end(), column) > 0) {
      throw UserError(file + ": --columns names column " + quote(name) + " twice; name each once");
    }
    found.push_back(column);
  }
  return found;
}

bool names_coordinates(const std::vector<std::string>& names) {
  const auto has = [&](Role role) {
    return std::any_of(names.begin(), names.end(),
                       [&](const std::string& name) { return meaning_of(name).role == role; });
  };
  for (const AxisPair& pair : {lon_lat, plane, grid}) {
    if (has(pair.first) && has(pair.second)) return true;
  }
  return false;
}

ColumnChoice choose_columns(const Columns& columns, const std::string& file,
                            const PointReadOptions& options, RawPoints& raw) {
  ColumnChoice choice;
  if (!options.id.empty()) {
    choice.id = find_column(file, columns.names, columns.numeric.size(), options.id, "--id");
  }
  const Chooser chooser(columns, file, options, choice.id);
  choice.coordinates = chooser.choose();
  if (chooser.order_degrees(choice.coordinates)) {
    raw.set_degrees("the columns are longitude and latitude");
  }
  raw.columns.clear();
  for (const std::size_t column : choice.coordinates) raw.columns.push_back(chooser.name(column));
  raw.columns_chosen = true;
  return choice;
}

}  // namespace geospanner::cli
