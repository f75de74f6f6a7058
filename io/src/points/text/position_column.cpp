#include "points/text/position_column.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gis/crs_lookup.hpp"
#include "points/text/angles.hpp"
#include "points/text/table_rows.hpp"
#include "text/text.hpp"
#include "text/wkt.hpp"

namespace geospanner::io {
namespace {

constexpr std::pair<std::string_view, PairOrder> pair_order_suffixes[] = {
    {":lat-lon", PairOrder::lat_lon}, {":lon-lat", PairOrder::lon_lat}, {":x-y", PairOrder::x_y}};

/// Whether a cell is "", "NA", "(,)", "(None, None)" or the like.
bool is_empty_position(std::string_view cell) {
  while (!cell.empty()) {
    const std::string_view piece = cell.substr(0, cell.find_first_of("()[],; "));
    if (!is_missing_value(piece) && lower(piece) != "nan") return false;
    cell.remove_prefix(std::min(piece.size() + 1, cell.size()));
  }
  return true;
}

/// What the pairs in the first rows show.
struct PairEvidence {
  std::size_t pairs = 0;
  std::size_t on_globe = 0;  ///< in one order or the other
  std::size_t first_beyond_90 = 0;
  std::size_t second_beyond_90 = 0;
  std::size_t customary = 0;
  bool angles = false;
  bool hemispheres = false;
  bool fractions = false;
  bool beyond_unit_square = false;

  void add(const CoordinatePair& pair) {
    const double first = std::abs(pair.values[0]);
    const double second = std::abs(pair.values[1]);
    if (!std::isfinite(first) || !std::isfinite(second)) return;
    ++pairs;
    on_globe += std::min(first, second) <= 90 && std::max(first, second) <= 180;
    first_beyond_90 += first > 90;
    second_beyond_90 += second > 90;
    customary += pair.customary;
    angles = angles || pair.angles;
    hemispheres = hemispheres || pair.first_axis != Role::unknown;
    fractions = fractions || first != std::trunc(first) || second != std::trunc(second);
    beyond_unit_square = beyond_unit_square || std::max(first, second) > 1;
  }
};

/// None if the evidence does not tell.
std::optional<bool> pairs_are_degrees(const PairEvidence& seen, std::string_view heading,
                                      const PointReadOptions& options) {
  if (seen.angles || options.metric == Metric::sphere) return true;
  if (options.crs) return is_geographic_crs(*options.crs);
  if (options.metric || 2 * seen.on_globe <= seen.pairs) return false;
  const bool measured = seen.fractions && seen.beyond_unit_square;
  if (names_a_place(heading)) return measured ? std::optional(true) : std::nullopt;
  if (!measured) return false;
  // Points of a plane seldom fill just the range in which only longitudes lie, on just one axis.
  const auto [fewer, more] = std::minmax(seen.first_beyond_90, seen.second_beyond_90);
  const bool common = more == seen.pairs || (more >= 3 && 4 * more >= seen.pairs);
  if (seen.on_globe == seen.pairs && fewer == 0 && common) return true;
  return std::nullopt;
}

struct OrderFound {
  PairOrder order;
  std::string_view reason;
};

std::optional<OrderFound> find_pair_order(const PairEvidence& seen, std::string_view heading,
                                          const PointReadOptions& options) {
  if (const auto order = pair_order_of(heading);
      order && (order != PairOrder::x_y || !seen.angles)) {
    return OrderFound{*order, "as its heading says"};
  }
  if (seen.hemispheres) return OrderFound{PairOrder::lat_lon, "or as their hemispheres say"};
  const auto degrees = pairs_are_degrees(seen, heading, options);
  if (!degrees) return std::nullopt;
  if (!*degrees) return OrderFound{PairOrder::x_y, "since nothing shows degrees"};
  constexpr std::string_view by_range = "since only a longitude can lie beyond 90";
  if (seen.first_beyond_90 > 0) {
    // One slip of the pen must not turn all the other points round.
    const bool common = 10 * seen.first_beyond_90 >= seen.pairs && seen.first_beyond_90 > 1;
    if (seen.second_beyond_90 > 0 || (!common && seen.first_beyond_90 < seen.pairs)) {
      return std::nullopt;
    }
    return OrderFound{PairOrder::lon_lat, by_range};
  }
  if (seen.second_beyond_90 > 0) return OrderFound{PairOrder::lat_lon, by_range};
  if (seen.customary < seen.pairs) return std::nullopt;
  return OrderFound{PairOrder::lat_lon, "as is the custom"};
}

/// Appends the coordinates of a cell. All points have as many as the first.
class CellPoints {
 public:
  CellPoints(const TableReader& table, const PointReadOptions& options, RawPoints& raw)
      : table_(table), flat_(options.dims == 2), raw_(raw) {}

  void append(const std::array<double, 3>& values, std::size_t size) {
    if (!std::isfinite(values[0]) && !std::isfinite(values[1])) return raw_.add_without_position();
    if (size != raw_.columns.size() && !flat_) {
      table_.fail_table(
          "some points have a height and some have none; pass `dims=2` to ignore heights");
    }
    raw_.coordinates.insert(raw_.coordinates.end(), values.begin(),
                            values.begin() + std::ssize(raw_.columns));
  }

 private:
  const TableReader& table_;
  bool flat_;
  RawPoints& raw_;
};

std::optional<std::size_t> id_column_of(const TableReader& table, const PointReadOptions& options) {
  if (options.id.empty()) return std::nullopt;
  return table.find_column(options.id, "`id`");
}

void read_geometries(TableReader& table, std::size_t column, const PointReadOptions& options,
                     RawPoints& raw) {
  raw.columns.resize(2);
  for (const SampleRow& row : table.layout().sample) {
    const auto point = parse_wkt_point(row[column]);
    if (!point || !std::isfinite(point->coordinates[0])) continue;
    if (point->dimension == 3 && options.dims != 2) raw.columns.emplace_back("z");
    break;
  }
  raw.notes.push_back("the points are the well-known text in " + table.describe(column));
  CellPoints points(table, options, raw);
  std::optional<std::int64_t> srid;
  read_point_rows(table, {column}, id_column_of(table, options), options, raw, [&] {
    const std::string_view cell = table.text(column);
    if (is_empty_position(cell) || is_empty_wkt(cell)) {
      return raw.add_without_position();
    }
    const auto point = parse_wkt_point(cell);
    if (!point) {
      table.fail(table.describe(column) + " holds " + quote(cell) +
                 ", which is not a point such as POINT (1 2); remove the row, or turn other "
                 "geometries into points first, such as their centroids");
    }
    if (srid.value_or(point->srid) != point->srid) {
      table.fail_table("the SRID differs from the first point's; convert all points to one system");
    }
    srid = point->srid;
    points.append(point->coordinates, point->dimension);
  });
  if (srid > 0) raw.crs = "EPSG:" + std::to_string(srid.value_or(0));
}

void read_pair_cells(TableReader& table, const Columns& columns, const PositionColumn& position,
                     const std::string& file, const PointReadOptions& options, RawPoints& raw) {
  const std::size_t column = position.column;
  PairEvidence seen;
  std::size_t triples = 0;
  for (const SampleRow& row : table.layout().sample) {
    const auto pair = parse_pair(row[column]);
    if (!pair) continue;
    seen.add(*pair);
    triples += pair->size == 3;
  }
  const auto in_order = [&](std::string_view order) { return columns.option({column}, order); };
  const auto found =
      position.order
          ? OrderFound{*position.order, "as `columns` says"}
          : find_pair_order(seen, columns.names.empty() ? "" : columns.names[column], options);
  if (!found) {
    throw Error(file + ": " + table.describe(column) +
                " holds pairs, but does not show what they are; pass " + in_order(":lat-lon") +
                " for latitude and then longitude, " + in_order(":lon-lat") +
                " for the other order, or " + in_order(":x-y") + " for a plane");
  }
  const PairOrder order = found->order;
  if (order != PairOrder::x_y) {
    raw.columns = {"longitude", "latitude", "z"};
    raw.set_degrees("the pairs are degrees");
  }
  raw.columns.resize(2 * triples > seen.pairs && options.dims != 2 ? 3 : 2);
  raw.notes.push_back(
      "the points are the pairs in " + table.describe(column) + ", with " +
      raw.columns[order == PairOrder::lat_lon] + " first, " + std::string(found->reason) + "; " +
      in_order(order == PairOrder::lat_lon ? ":lon-lat" : ":lat-lon") + " overrules that");
  CellPoints points(table, options, raw);
  read_point_rows(table, {column}, id_column_of(table, options), options, raw, [&] {
    const std::string_view cell = table.text(column);
    auto pair = parse_pair(cell);
    if (!pair && is_empty_position(cell)) return raw.add_without_position();
    if (!pair || (pair->angles && order == PairOrder::x_y)) {
      table.fail(table.describe(column) + " holds " + quote(cell) +
                 ", which is not a pair such as (1.5, 2); correct or remove the row");
    }
    const bool latitude_first = pair->first_axis == Role::unknown
                                    ? order == PairOrder::lat_lon
                                    : pair->first_axis == Role::latitude;
    if (latitude_first) std::swap(pair->values[0], pair->values[1]);
    points.append(pair->values, pair->size);
  });
}

}  // namespace

std::string_view without_pair_order(std::string_view name) {
  for (const auto& [suffix, order] : pair_order_suffixes) {
    if (name.ends_with(suffix)) return name.substr(0, name.size() - suffix.size());
  }
  return name;
}

std::optional<PositionColumn> find_position_column(const Columns& columns, const std::string& file,
                                                   const PointReadOptions& options) {
  const auto& contents = columns.contents;
  const auto heading = [&](std::size_t column) {
    return columns.names.empty() ? std::string_view() : columns.names[column];
  };
  const auto holds_geometries = [&](std::size_t column) {
    return contents[column].kind == Content::geometries ||
           (contents[column].kind == Content::empty && columns.numeric[column] &&
            meaning_of(heading(column)).role == Role::geometry);
  };
  if (options.columns.size() == 1) {
    const std::string_view name = options.columns[0];
    PositionColumn position{
        find_column(file, columns.names, contents.size(), without_pair_order(name), "`columns`"),
        {}};
    for (const auto& [suffix, order] : pair_order_suffixes) {
      if (name.ends_with(suffix)) position.order = order;
    }
    const bool pairs = position.order || contents[position.column].kind == Content::pairs;
    return pairs || holds_geometries(position.column) ? std::optional(position) : std::nullopt;
  }
  if (!options.columns.empty() || names_coordinates(columns.names)) return std::nullopt;

  // Geometries outrank pairs whose heading speaks of a position, and those outrank other pairs.
  std::array<std::vector<std::size_t>, 3> ranks;
  std::vector<std::size_t> measurements;
  for (std::size_t column = 0; column < contents.size(); ++column) {
    const ColumnContent& content = contents[column];
    if (holds_geometries(column)) {
      ranks[0].push_back(column);
    } else if (content.kind == Content::pairs &&
               (content.evident || pair_order_of(heading(column)))) {
      ranks[names_a_place(heading(column)) || pair_order_of(heading(column)) ? 1 : 2].push_back(
          column);
    } else if (content.holds_numbers() && !content.whole &&
               (columns.names.empty() || meaning_of(heading(column)).role != Role::attribute)) {
      measurements.push_back(column);
    }
  }
  const auto best = std::ranges::find_if(ranks, [](const auto& rank) { return !rank.empty(); });
  if (best == ranks.end()) return std::nullopt;
  if (best->size() > 1) {
    throw Error(file + ": the columns " + columns.list(*best) +
                " each hold positions; choose one with `columns`");
  }
  if (&*best == &ranks[2] && measurements.size() >= 2) {
    throw Error(file + ": the points could be the pairs in column " + columns.list(*best) +
                " or the numbers in " + columns.list(measurements) + "; pass " +
                columns.option(*best) + " for the pairs, or name the others with `columns`");
  }
  return PositionColumn{best->front(), {}};
}

void read_position_column(TableReader& table, const Columns& columns,
                          const PositionColumn& position, const std::string& file,
                          const PointReadOptions& options, RawPoints& raw) {
  raw.columns_chosen = true;
  if (position.order || columns.contents[position.column].kind == Content::pairs) {
    read_pair_cells(table, columns, position, file, options, raw);
  } else {
    read_geometries(table, position.column, options, raw);
  }
}

}  // namespace geospanner::io
