#include "app/line_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "app/map_input.hpp"
#include "app/point_input.hpp"
#include "formats/maps/placement.hpp"
#include "formats/points/checked_points.hpp"
#include "formats/points/raw_points.hpp"
#include "geospanner/mst.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

void append_junctions(PointFile& file, const PointSet& vertices) {
  const std::size_t points = file.points.size();
  const bool named = !file.ids.empty();
  const bool has_gaps = file.file_points > points;
  for (std::size_t v = points; v < vertices.size(); ++v, ++file.file_points) {
    if (has_gaps) file.numbers.push_back(static_cast<Vertex>(file.file_points));
    if (named) file.ids.push_back("junction " + std::to_string(file.file_points));
  }
  file.points = vertices;
}

void describe_lines(const LineNetwork& network, const std::string& source, Vertex first_junction,
                    Run& run) {
  const std::size_t junctions = network.vertices.size() - network.links.size();
  const auto gaps = static_cast<std::size_t>(std::ranges::count(network.sources, LineNetwork::gap));
  run.summary.add("lines", source);
  run.summary.add(
      "joined as",
      fmt::format("{} between {} ends and junctions, numbered from {}{}",
                  count_of(network.graph.edges.size(), "piece"), with_commas(junctions),
                  first_junction, gaps == 0 ? "" : "; --snap closes " + count_of(gaps, "gap")));
  run.report.extra.emplace_back("junctions", std::uint64_t{junctions});
  if (!network.links.empty()) describe_longest_link(std::ranges::max(network.links).length, run);
}

}  // namespace

void add_lines(Ground& ground, const Shapes& shapes, const std::string& name, double snap,
               Vertex first_number, Run& run) {
  PointFile& file = ground.file;
  require_mappable(file.points, name + ", a layer of lines,");
  try {
    ground.lines = join_lines(file.points, shapes.lines, snap, run.execution());
  } catch (const std::invalid_argument& error) {
    throw UserError(name + ": " + error.what());
  }
  const LineNetwork& network = *ground.lines;
  describe_lines(network, with_commas(shapes.lines.size()) + " in " + name,
                 static_cast<Vertex>(file.file_points + first_number), run);
  run.summary.add_notes(shapes.notes);
  ground.junctions = network.vertices.size() - file.points.size();
  append_junctions(file, network.vertices);
  run.report.label = labels_of(file, first_number);
}

Ground read_lone_lines(ShapeFile& file, const LoneLineOptions& options, Run& run) {
  Stopwatch stopwatch;
  Shapes shapes = file.read(ShapeKind::lines);
  if (!options.crs.empty()) {
    check_crs_flag(options.crs, options.metric);
    shapes.crs = options.crs;
  }
  // No points, in the layer's system, get the metric and the unit that any points in it would.
  RawPoints none;
  none.columns = {"x", "y"};
  none.crs = shapes.crs;
  Ground ground{make_point_file(std::move(none), file.name(), {.metric = options.metric})};
  place_shapes(shapes, file.name(), ground.file);
  describe_metric(ground.file, run);
  if (shapes.crs.empty() && !options.metric) {
    shapes.notes.emplace_back(
        "taken as a plane; if these are longitude and latitude, pass --metric sphere");
  }
  add_lines(ground, shapes, file.name(), options.snap.value_or(0), 0, run);
  run.report.points = ground.junctions;
  run.report.seconds.read = stopwatch.lap();
  return ground;
}

Assessment measures_of_lines(const Ground& ground, Run& run) {
  const LineNetwork& network = ground.lines.value();
  Assessment measures{.edges = network.graph.edges.size()};
  std::vector<std::size_t> degrees(network.vertices.size());
  for (const Edge& piece : network.graph.edges) {
    measures.weight += piece.length;
    for (const Vertex end : {piece.u, piece.v}) {
      measures.max_degree = std::max(measures.max_degree, ++degrees[end]);
    }
  }
  const auto coordinates = network.vertices.coordinates().first(2 * network.links.size());
  const PointSet points(2, {coordinates.begin(), coordinates.end()}, network.vertices.metric());
  for (const Edge& edge : minimum_spanning_tree(points, run.execution())) {
    measures.mst_weight += edge.length;
  }
  run.report.knows_tree = measures.mst_weight > 0;
  if (run.report.knows_tree) measures.lightness = measures.weight / measures.mst_weight;
  return measures;
}

}  // namespace geospanner::cli
