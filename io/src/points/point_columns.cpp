#include "points/point_columns.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "points/unnamed_columns.hpp"
#include "tables/table_reader.hpp"
#include "text/text.hpp"

namespace geospanner::io {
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
    find_joined_names();
    if (!columns.contents.empty()) weigh_contents();
    if (id && !is_axis(role(*id))) meanings_[*id] = {Role::attribute, true};
  }

  Indices choose(std::vector<std::string>& notes) const {
    if (!options_.columns.empty()) {
      return find_columns(file_, columns_.names, meanings_.size(), options_.columns);
    }
    Indices chosen = by_names(true);
    if (chosen.empty()) chosen = by_axis_numbers();
    if (chosen.empty()) chosen = by_names(false);
    if (chosen.empty()) {
      refuse_unread_positions();
      return by_values(notes);
    }
    // `dims` may ask for more than the names give.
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
        fail(list({column}) + " holds degrees, but the coordinates " + list(chosen) +
             " do not start with a longitude and a latitude; name those with `columns`, or pass "
             "`metric`");
      }
    }
    return false;
  }

 private:
  static bool is_axis(Role role) { return role != Role::unknown && role != Role::attribute; }
  Role role(std::size_t column) const { return meanings_[column].role; }
  [[noreturn]] void fail(const std::string& problem) const { throw Error(file_ + ": " + problem); }

  std::string list(const Indices& indices) const { return columns_.list(indices); }

  /// "flat" is no latitude, but "STOPLAT" beside "STOPLON" is.
  void find_joined_names() {
    std::map<std::string, std::size_t> unknown;
    for (std::size_t column = 0; column < columns_.names.size(); ++column) {
      if (role(column) == Role::unknown) unknown.emplace(lower(columns_.names[column]), column);
    }
    for (const auto& [heading, column] : unknown) {
      if (!heading.ends_with("lat")) continue;
      for (const char* ending : {"lon", "long", "lng"}) {
        const auto other = unknown.find(heading.substr(0, heading.size() - 3) + ending);
        if (other == unknown.end()) continue;
        meanings_[column].role = Role::latitude;
        meanings_[other->second].role = Role::longitude;
      }
    }
  }

  /// Takes the role from columns that only sound like an axis, and gives it to those shown to be
  /// one.
  void weigh_contents() {
    std::vector<AngleHeading> headings(meanings_.size());
    std::ranges::transform(columns_.names, headings.begin(), angle_heading_of);
    for (const Role axis : {Role::longitude, Role::latitude}) {
      const auto is_part = [&](std::size_t column) {
        return is_one_piece_of_angle(headings[column].piece);
      };
      const Indices all = with_role(axis, false);
      const bool has_degrees = std::ranges::any_of(all, [&](std::size_t column) {
        return headings[column].piece == AnglePiece::degrees ||
               (meanings_[column].exact && !is_part(column));
      });
      // Decimal degrees beside the same in pieces say it all.
      const bool has_decimals = std::ranges::any_of(all, [&](std::size_t column) {
        const ColumnContent& content = columns_.contents[column];
        return meanings_[column].exact && !is_part(column) && content.holds_numbers() &&
               !content.whole;
      });
      const bool has_parts = std::ranges::any_of(all, is_part);
      for (const std::size_t column : all) {
        const bool doubled = has_decimals && has_parts && columns_.contents[column].whole;
        const Content kind = columns_.contents[column].kind;
        const bool words = kind == Content::hemispheres ||
                           (kind == Content::text && !meanings_[column].exact && all.size() > 1);
        if (words || doubled || (has_degrees && is_part(column)))
          meanings_[column] = {Role::attribute, false};
      }
    }
    for (std::size_t column = 0; column < columns_.shown.size(); ++column) {
      if (columns_.shown[column] != Role::unknown)
        meanings_[column] = {columns_.shown[column], true};
    }
  }

  /// Where the positions are in a form that is not read, no other numbers may stand in for them.
  void refuse_unread_positions() const {
    for (std::size_t column = 0; column < columns_.contents.size(); ++column) {
      const ColumnContent& content = columns_.contents[column];
      const bool headed = meanings_[column].exact && content.kind != Content::empty &&
                          (role(column) == Role::geometry || role(column) == Role::longitude ||
                           role(column) == Role::latitude);
      if (headed && !columns_.numeric[column]) {
        fail("column " + list({column}) +
             " is headed as a position, but its values are in no form that is read; write them as "
             "decimal degrees or as POINT (1 2), or name other coordinates with `columns`");
      }
      if (content.kind == Content::angles && content.evident && !content.whole) {
        fail("column " + list({column}) +
             " holds angles, but nothing shows which are longitudes; name the coordinates with "
             "`columns`, longitude first");
      }
    }
  }

  bool is_empty(const Indices& found) const {
    return !columns_.contents.empty() && columns_.contents[found[0]].kind == Content::empty;
  }

  Indices with_role(Role wanted, bool exact) const {
    Indices found;
    for (std::size_t column = 0; column < meanings_.size(); ++column) {
      if (role(column) == wanted && (meanings_[column].exact || !exact)) found.push_back(column);
    }
    return found;
  }

  std::size_t only(Indices found) const {
    // CloudCompare heads a scalar field that it has made from a coordinate "Coord._Z".
    const auto is_copy = [&](std::size_t column) {
      return lower(columns_.name(column)).starts_with("coord.");
    };
    if (!std::ranges::all_of(found, is_copy)) std::erase_if(found, is_copy);
    if (found.size() > 1) {
      fail("the columns " + list(found) +
           " could each be the same coordinate; choose with `columns`");
    }
    return found[0];
  }

  Indices by_names(bool exact) const {
    const bool flat = options_.metric && options_.metric != Metric::sphere;
    auto pairs = flat ? std::vector{plane, grid, lon_lat} : std::vector{lon_lat, plane, grid};
    // A table may provide for two systems and fill in one.
    std::stable_partition(pairs.begin(), pairs.end(), [&](const AxisPair& pair) {
      const Indices first = with_role(pair.first, exact);
      return first.empty() || !is_empty(first);
    });
    for (const AxisPair& pair : pairs) {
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

  Indices by_values(std::vector<std::string>& notes) const {
    try {
      return choose_unnamed_columns(columns_, candidates(), file_, options_);
    } catch (const Error& doubt) {
      if (!columns_.custom.all_if_in_doubt || std::ranges::count(columns_.numeric, false) > 0)
        throw;
      notes.push_back("all columns are taken as coordinates, though " +
                      std::string(doubt.what() + file_.size() + 2));
      Indices all(meanings_.size());
      std::iota(all.begin(), all.end(), 0);
      return all;
    }
  }

  Indices candidates() const {
    Indices found;
    for (std::size_t column = 0; column < meanings_.size(); ++column) {
      if (columns_.numeric[column] && role(column) != Role::attribute) found.push_back(column);
    }
    return found;
  }

  const Columns& columns_;
  const std::string& file_;
  const PointReadOptions& options_;
  std::vector<Meaning> meanings_;
};

/// The units that the headings of `chosen` state, or the row below them.
void take_units(const Columns& columns, const Indices& chosen, const std::string& file,
                RawPoints& raw) {
  const auto unit_at = [&](std::size_t axis) -> std::optional<LengthUnit> {
    if (axis >= chosen.size() || columns.names.empty()) return std::nullopt;
    const std::size_t column = chosen[axis];
    const auto below =
        column < columns.units.size() ? length_unit_named(columns.units[column]) : std::nullopt;
    return below ? below : unit_of_heading(columns.names[column]);
  };
  if (const auto vertical = unit_at(2)) raw.vertical_unit = vertical;
  if (raw.metric == Metric::sphere) return;
  const auto first = unit_at(0);
  const auto second = unit_at(1);
  if (first && second && conversion_factor(*first, *second) != 1) {
    throw Error(file + ": column " + columns.list({chosen[0]}) + " is in " + first->name + " but " +
                columns.list({chosen[1]}) + " is in " + second->name +
                "; convert one of them, or name the heights third in `columns`");
  }
  if (first || second) raw.horizontal_unit = first ? first : second;
}

}  // namespace

std::string Columns::name(std::size_t column) const {
  return column < names.size() && !names[column].empty() ? names[column]
                                                         : std::to_string(column + 1);
}

std::string Columns::list(const std::vector<std::size_t>& columns) const {
  std::vector<std::string> listed(columns.size());
  std::ranges::transform(columns, listed.begin(), [&](std::size_t column) { return name(column); });
  return quote_all(listed);
}

std::string Columns::option(const std::vector<std::size_t>& columns,
                            std::string_view suffix) const {
  const auto is_plain = [](char c) { return is_digit(c) || c == '_' || is_letter(c); };
  std::string text;
  for (const std::size_t column : columns) {
    const std::string heading = name(column);
    const bool usable =
        std::ranges::all_of(heading, is_plain) && std::ranges::count(names, heading) == 1;
    text += text.empty() ? "" : ",";
    text += usable ? heading : std::to_string(column + 1);
  }
  return io::option("columns", text.append(suffix));
}

std::vector<std::size_t> find_columns(const std::string& file,
                                      const std::vector<std::string>& names, std::size_t width,
                                      const std::vector<std::string>& wanted) {
  Indices found;
  for (const std::string& name : wanted) {
    const std::size_t column = find_column(file, names, width, name, "`columns`");
    if (std::count(found.begin(), found.end(), column) > 0) {
      throw Error(file + ": `columns` names column " + quote(name) + " twice; name each once");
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
    choice.id = find_column(file, columns.names, columns.numeric.size(), options.id, "`id`");
  }
  const Chooser chooser(columns, file, options, choice.id);
  choice.coordinates = chooser.choose(raw.notes);
  if (chooser.order_degrees(choice.coordinates)) {
    raw.set_degrees("the columns are longitude and latitude");
  }
  raw.columns.clear();
  for (const std::size_t column : choice.coordinates) raw.columns.push_back(columns.name(column));
  take_units(columns, choice.coordinates, file, raw);
  raw.columns_chosen = true;
  return choice;
}

}  // namespace geospanner::io
