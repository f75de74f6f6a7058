#include "app/point_input.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/gis/crs_lookup.hpp"
#include "formats/gis/module.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t max_listed_columns = 8;

std::string columns_text(const std::vector<std::string>& columns) {
  if (columns.empty()) return "none";
  if (columns.size() <= max_listed_columns) return fmt::format("{}", fmt::join(columns, ", "));
  return fmt::format("{}, {}, ..., {}", columns[0], columns[1], columns.back());
}

void describe(const PointFile& file, const std::string& path, Summary& summary) {
  const PointSet& points = file.points;
  const std::string of_all =
      file.file_points > points.size() ? " of the " + with_commas(file.file_points) : "";
  summary.add("points",
              fmt::format("{}{} in {}", with_commas(points.size()), of_all, input_name(path)));
  summary.add("columns", fmt::format("{} (dimension {})", columns_text(file.columns),  //
                                     points.dimension()));
  std::string metric(to_string(points.metric()));
  if (points.metric() == Metric::sphere) metric += ": great-circle metres";
  if (file.unit) metric += ": " + file.unit->name;
  if (!file.crs.empty()) metric += "; coordinates in " + crs_title(file.crs);
  summary.add("metric", metric);
  for (const std::string& note : file.notes) summary.add("note", note);
}

/// As in 32633 and 2263+6360.
bool is_bare_code(const std::string& text) {
  return std::ranges::all_of(text, [](char c) { return is_digit(c) || c == '+'; });
}

/// A file's unknown system gets a note, but a flag that PROJ does not know is a slip.
void check_crs_flag(const std::string& crs, std::optional<Metric> metric) {
  using enum CoordinateSystem::Kind;
  const CoordinateSystem::Kind kind = look_up_crs(crs).kind;
  try {
    if (kind == unknown && has_gis_module()) gis_module().wkt_of(crs);
  } catch (const UserError& error) {
    throw UserError(std::string("--crs: ") + error.what());
  }
  if (metric == Metric::sphere && kind != geographic && kind != unknown) {
    throw UserError("--metric sphere takes degrees, but --crs is projected; drop one of them");
  }
}

}  // namespace

Flags PointInput::flags() {
  return point_flags(options) +
         Flags{{"--crs", "CODE", "The points' coordinate system, as in EPSG:32633",
                [this](const std::string& text) {
                  crs = is_bare_code(text) ? "EPSG:" + text : text;
                }}};
}

std::string PointInput::title() const {
  return input_name(path.substr(path.rfind('/') + 1));
}

PointFile PointInput::read(Run& run, Vertex first_number) const {
  PointReadOptions chosen = options;
  if (!crs.empty()) {
    check_crs_flag(crs, options.metric);
    chosen.crs = {crs};
  }
  Stopwatch stopwatch;
  PointFile file = read_points(path, chosen);

  run.report.seconds.read = stopwatch.lap();
  run.report.points = file.points.size();
  run.report.dimension = file.points.dimension();
  run.report.metric = to_string(file.points.metric());
  if (file.unit) run.report.unit = file.unit->name;
  if (file.points.metric() == Metric::sphere) run.report.unit = "metres";
  run.report.label = [numbers = file.numbers, first_number](Vertex v) {
    return std::to_string((numbers.empty() ? v : numbers[v]) + first_number);
  };
  describe(file, path, run.summary);
  return file;
}

}  // namespace geospanner::cli
