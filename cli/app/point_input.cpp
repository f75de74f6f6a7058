#include "app/point_input.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <utility>

#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "gis/crs_lookup.hpp"
#include "points/tiles/tile_list.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t max_listed_columns = 8;

std::string columns_text(const std::vector<std::string>& columns) {
  if (columns.empty()) return "none";
  if (columns.size() <= max_listed_columns) return fmt::format("{}", fmt::join(columns, ", "));
  return fmt::format("{}, {}, ..., {}", columns[0], columns[1], columns.back());
}

/// `first`, and how many more there are.
std::string with_more_paths(const PointInput& input, const std::string& first) {
  if (input.more_paths.empty()) return input_name(first);
  return first + " and " + with_commas(input.more_paths.size()) + " more";
}

}  // namespace

Flag crs_flag(std::string help, std::optional<std::string>& into) {
  return {"--crs", "CODE", std::move(help), [&into](const std::string& text) { into = text; }};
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
  for (std::string& file : list_tiles(paths(), options.format).files)
    others.push_back(std::move(file));
  return others;
}

Flags PointInput::flags() {
  return point_flags(options) +
         Flags{crs_flag("The points' coordinate system, as in EPSG:32633", options.crs)};
}

std::string PointInput::title() const {
  return with_more_paths(*this, last_name_in(path));
}

std::vector<std::string> PointInput::paths() const {
  std::vector<std::string> all = more_paths;
  all.insert(all.begin(), path);
  return all;
}

PointFile PointInput::read(Run& run) const {
  PointReadOptions chosen = options;
  chosen.execution = run.execution();
  return read_tiles(paths(), chosen);
}

void PointInput::describe(const PointFile& file, std::size_t count, std::size_t all,
                          Run& run) const {
  const PointSet& points = file.points;
  run.report.points = count;

  Summary& summary = run.summary;
  const std::string of_all = all > count ? " of the " + with_commas(all) : "";
  summary.add("points",
              fmt::format("{}{} in {}", with_commas(count), of_all, with_more_paths(*this, path)));
  summary.add("columns", fmt::format("{} (dimension {})", columns_text(file.columns),  //
                                     points.dimension()));
  describe_metric(file, run);
}

void PointInput::refuse_without_points() const {
  if (options.dims || !options.id.empty() || !options.classes.empty() || options.z_scale ||
      options.skip_invalid) {
    throw Error(
        "--dims, --id, --classes, --z-scale and --skip-invalid describe points, and there are "
        "none; drop them");
  }
}

}  // namespace geospanner::cli
