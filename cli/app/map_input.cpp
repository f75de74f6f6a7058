#include "app/map_input.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iterator>
#include <stdexcept>
#include <utility>

#include "app/wording.hpp"
#include "formats/maps/placement.hpp"
#include "formats/maps/shape_file.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t most_listed_outside = 5;

/// All the files of one flag. `label` is the flag's name without its dashes.
Shapes read_layers(const std::vector<std::string>& paths, const char* label, ShapeKind kind,
                   const PointFile& points, const std::string& encoding, Summary& summary) {
  Shapes all;
  for (const std::string& path : paths) {
    Shapes shapes;
    try {
      ShapeFile file(path, {encoding});
      shapes = file.read(kind);
      place_shapes(shapes, file.name(), points);
    } catch (const UserError& error) {
      throw UserError(fmt::format("--{} {}", label, error.what()));
    }
    std::size_t positions = 0;
    for_each_path(shapes, [&](const Line& line) { positions += line.size(); });
    summary.add(label, fmt::format("{} of {} in {}",
                                   count_of(shapes.count(kind),
                                            kind == ShapeKind::lines ? "line" : "polygon"),
                                   count_of(positions, "position"), input_name(path)));
    summary.add_notes(shapes.notes);
    std::ranges::move(shapes.lines, std::back_inserter(all.lines));
    std::ranges::move(shapes.polygons, std::back_inserter(all.polygons));
  }
  return all;
}

std::string outside_text(std::span<const Vertex> outside, const PointFile& file,
                         const Report& report) {
  std::string text = count_of(outside.size(), "point") + ", with no edge: ";
  for (std::size_t i = 0; i < outside.size(); ++i) {
    if (i == most_listed_outside) return text + ", ...";
    const Vertex v = outside[i];
    text += (i == 0 ? "" : ", ") + report.label(v);
    if (!file.ids.empty() && !file.ids[v].empty()) text += " (" + file.ids[v] + ")";
  }
  return text;
}

void describe_routes(const RoutedPoints& routed, const PointFile& file, bool along, Run& run) {
  Report& report = run.report;
  report.extra.insert(report.extra.end(),
                      {{"points_outside", std::uint64_t{routed.outside().size()}},
                       {"pairs_without_route", routed.pairs_without_route()}});
  if (along) describe_longest_link(routed.longest_link(), run);
  if (!routed.outside().empty()) {
    run.summary.add("outside", outside_text(routed.outside(), file, report));
  }
  run.summary.add("routes", routed.pairs_without_route() == 0
                                ? "every pair of points has one"
                                : fmt::format("none for {}; the points fall into {}",
                                              count_of(routed.pairs_without_route(), "pair"),
                                              count_of(routed.components(), "component")));
}

}  // namespace

Flag snap_flag(std::optional<double>& into) {
  return {"--snap", "D",
          "Join a line's end to another line within D (default 0; metres on the globe)",
          [&into](const std::string& text) {
            into = parse_number(text);
            if (!into || !std::isfinite(*into) || *into < 0) {
              throw UserError("give a length of 0 or more, such as 0.5, without its unit");
            }
          }};
}

void describe_longest_link(double length, Run& run) {
  run.report.extra.emplace_back("longest_link", length);
  run.summary.add("links",
                  "the longest link from a point to the lines is " + with_unit(length, run.report));
}

void require_mappable(const PointSet& points, std::string_view what) {
  if (points.metric() != Metric::euclidean && points.metric() != Metric::sphere) {
    throw UserError(fmt::format("{} does not go with --metric {}; use euclidean or sphere", what,
                                to_string(points.metric())));
  }
  if (points.dimension() != 2) {
    throw UserError(fmt::format(
        "{} takes points with 2 coordinates, not {}; {}", what, points.dimension(),
        points.dimension() > 2 ? "--dims 2 leaves the others out" : "name them with --columns"));
  }
}

Flags MapInput::flags() {
  return {
      repeated_flag("--avoid", "FILE", "Polygons that routes stay out of; FILE:LAYER picks a layer",
                    avoid),
      repeated_flag("--within", "FILE", "Polygons that routes stay in", within),
      repeated_flag("--along", "FILE", "Lines that routes follow", along),
      snap_flag(snap),
  };
}

std::string_view MapInput::given() const {
  if (!along.empty()) return "--along";
  return !within.empty() ? "--within" : !avoid.empty() ? "--avoid" : "";
}

std::vector<std::string> MapInput::files_and(std::vector<std::string> others) const {
  for (const auto* paths : {&avoid, &within, &along}) {
    others.insert(others.end(), paths->begin(), paths->end());
  }
  return others;
}

void MapInput::refuse_with(bool other_is_given, std::string_view other,
                           std::string_view mend) const {
  if (!other_is_given || given().empty()) return;
  throw UserError(fmt::format("{} does not go with {}; {}", given(), other, mend));
}

void MapInput::refuse_idle_snap() const {
  if (snap && along.empty()) {
    throw UserError("--snap joins lines, and there are none; give --along, or drop it");
  }
}

Ground MapInput::read(Run& run, PointFile points, const std::string& encoding) const {
  Ground ground{std::move(points)};
  if (given().empty()) return ground;
  refuse_with(!along.empty() && !(avoid.empty() && within.empty()),
              avoid.empty() ? "--within" : "--avoid", "clip the lines to the allowed area first");
  require_mappable(ground.file.points, given());

  Stopwatch stopwatch;
  const auto layers = [&](const auto& paths, const char* label, ShapeKind kind) {
    return read_layers(paths, label, kind, ground.file, encoding, run.summary);
  };
  ground.map.within = layers(within, "within", ShapeKind::polygons).polygons;
  ground.map.avoid = layers(avoid, "avoid", ShapeKind::polygons).polygons;
  ground.map.along = layers(along, "along", ShapeKind::lines).lines;
  ground.map.snap = snap.value_or(0);
  try {
    describe_routes(ground.routed.emplace(ground.file.points, ground.map, run.execution()),
                    ground.file, !along.empty(), run);
  } catch (const std::invalid_argument& error) {
    throw UserError(fmt::format("{}: {}", given(), error.what()));
  }
  run.report.seconds.read = run.report.seconds.read.value_or(0) + stopwatch.lap();
  return ground;
}

}  // namespace geospanner::cli
