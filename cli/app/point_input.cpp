#include "app/point_input.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "app/wording.hpp"
#include "formats/gis/crs_lookup.hpp"
#include "formats/gis/module.hpp"
#include "formats/points/tiles/tiles.hpp"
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

/// As in 32633 and 2263+6360.
bool is_bare_code(const std::string& text) {
  return std::ranges::all_of(text, [](char c) { return is_digit(c) || c == '+'; });
}

/// `first`, and how many more there are.
std::string with_more_paths(const PointInput& input, const std::string& first) {
  if (input.more_paths.empty()) return input_name(first);
  return first + " and " + with_commas(input.more_paths.size()) + " more";
}

}  // namespace

Flag crs_flag(std::string help, std::string& into) {
  return {"--crs", "CODE", std::move(help),
          [&into](const std::string& text) { into = is_bare_code(text) ? "EPSG:" + text : text; }};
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

void describe_metric(const PointFile& file, Run& run) {
  const PointSet& points = file.points;
  run.report.dimension = points.dimension();
  run.report.metric = to_string(points.metric());
  if (file.unit) run.report.unit = file.unit->name;
  if (points.metric() == Metric::sphere) run.report.unit = "metres";
  std::string metric(to_string(points.metric()));
  if (points.metric() == Metric::sphere) metric += ": great-circle metres";
  if (file.unit) metric += ": " + file.unit->name;
  if (!file.crs.empty()) metric += "; coordinates in " + crs_title(file.crs);
  run.summary.add("metric", metric);
  run.summary.add_notes(file.notes);
}

VertexLabel labels_of(const PointFile& file, Vertex first_number) {
  return [numbers = file.numbers, first_number](Vertex v) {
    return std::to_string((numbers.empty() ? v : numbers[v]) + first_number);
  };
}

Flag PointInput::several_files() {
  return {.names = "POINTS",
          .value_name = "FILE",
          .help = "One or more files or folders, as one cloud; - is standard input",
          .take =
              [this](const std::string& text) {
                if (path.empty()) {
                  path = text;
                } else {
                  more_paths.push_back(text);
                }
              },
          .required = true,
          .repeats = true};
}

std::vector<std::string> PointInput::files_and(std::vector<std::string> others) const {
  for (std::string& file : tiles().files) others.push_back(std::move(file));
  return others;
}

Flags PointInput::flags() {
  return point_flags(options) +
         Flags{crs_flag("The points' coordinate system, as in EPSG:32633", crs)};
}

std::string PointInput::title() const {
  return with_more_paths(*this, last_name_in(path));
}

TileList PointInput::tiles() const {
  std::vector<std::string> paths = more_paths;
  paths.push_back(path);
  return list_tiles(paths, options.format);
}

PointReadOptions PointInput::options_for(Run& run) const {
  PointReadOptions chosen = options;
  chosen.threads = run.execution().threads;
  if (!crs.empty()) {
    check_crs_flag(crs, options.metric);
    chosen.crs = crs;
  }
  return chosen;
}

void PointInput::describe(const PointFile& file, std::size_t count, Run& run) const {
  const PointSet& points = file.points;
  run.report.points = count;

  Summary& summary = run.summary;
  const std::string of_all =
      file.file_points > count ? " of the " + with_commas(file.file_points) : "";
  summary.add("points",
              fmt::format("{}{} in {}", with_commas(count), of_all, with_more_paths(*this, path)));
  summary.add("columns", fmt::format("{} (dimension {})", columns_text(file.columns),  //
                                     points.dimension()));
  describe_metric(file, run);
}

PointFile PointInput::read(Run& run, Vertex first_number) const {
  const PointReadOptions chosen = options_for(run);
  Stopwatch stopwatch;
  PointFile file = read_tiles(tiles(), chosen);
  run.report.seconds.read = stopwatch.lap();
  run.report.label = labels_of(file, first_number);
  describe(file, file.points.size(), run);
  return file;
}

void PointInput::refuse_without_points() const {
  if (options.dims || !options.id.empty() || !options.classes.empty() || options.z_scale ||
      options.skip_invalid) {
    throw UserError(
        "--dims, --id, --classes, --z-scale and --skip-invalid describe points, and there are "
        "none; drop them");
  }
}

}  // namespace geospanner::cli
