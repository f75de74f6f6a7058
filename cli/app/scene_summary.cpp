#include "app/scene_summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "app/wording.hpp"
#include "geospanner/mst.hpp"
#include "maps/doubts.hpp"
#include "outputs/targets.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// `link` leads from its point u.
void describe_longest_link(const Edge& link, const PointFile& file, Run& run) {
  run.report.extra.emplace_back("longest_link", link.length);
  run.summary.add("links", "the longest link from a point to the lines is " +
                               with_unit(link.length, run.report) +
                               (link.length > 0 ? ", from " + point_text(file, link.u) : ""));
}

void describe_routes(const RoutedPoints& routed, const PointFile& file, bool along, Run& run) {
  Report& report = run.report;
  report.extra.insert(report.extra.end(),
                      {{"points_outside", std::uint64_t{routed.outside().size()}},
                       {"pairs_without_route", routed.pairs_without_route()}});
  if (along) describe_longest_link({routed.farthest_point(), 0, routed.longest_link()}, file, run);
  run.summary.add("routes", routed.pairs_without_route() == 0
                                ? "every pair of points has one"
                                : fmt::format("none for {}; the points fall into {}",
                                              count_of(routed.pairs_without_route(), "pair"),
                                              count_of(routed.components(), "component")));
}

void describe_lines(const Scene& scene, Run& run) {
  const LineNetwork& network = scene.lines.value();
  const auto gaps = static_cast<std::size_t>(std::ranges::count(network.sources, LineNetwork::gap));
  run.summary.add(
      "joined as",
      fmt::format("{} between {} ends and junctions, numbered from {}{}",
                  count_of(network.graph.edges.size(), "piece"), with_commas(scene.junctions),
                  scene.file.file_points - scene.junctions + scene.file.first_number,
                  gaps == 0 ? "" : "; --snap closes " + count_of(gaps, "gap")));
  run.report.extra.emplace_back("junctions", std::uint64_t{scene.junctions});
  if (!network.links.empty())
    describe_longest_link(std::ranges::max(network.links, {}, &Edge::length), scene.file, run);
}

}  // namespace

void describe_scene(const Scene& scene, const PointInput& points, Run& run) {
  const PointFile& file = scene.file;
  run.report.label = [numbers = file.numbers, first_number = file.first_number](Vertex v) {
    return std::to_string((numbers.empty() ? v : numbers[v]) + first_number);
  };
  if (points.path.empty()) {
    run.report.points = scene.junctions;
    describe_metric(file, run);
  } else {
    points.describe(file, file.points.size() - scene.junctions, file.file_points - scene.junctions,
                    run);
  }
  for (const auto& [use, name, shapes, positions, notes] : scene.layers) {
    if (use == "lines") {
      run.summary.add(use, with_commas(shapes) + " in " + name);
      describe_lines(scene, run);
    } else {
      run.summary.add(
          use, fmt::format("{} of {} in {}", count_of(shapes, use == "along" ? "line" : "polygon"),
                           count_of(positions, "position"), name));
    }
    run.summary.add_notes(notes);
  }
  if (scene.routed) describe_routes(*scene.routed, file, !scene.map.along.empty(), run);
  run.summary.add_notes(scene.notes);
}

void describe_use(const Scene& scene, std::span<const Edge> edges, Run& run) {
  if (!scene.routed || scene.map.along.empty()) return;
  const double length = scene.routed->distinct_length(edges, run.execution());
  run.report.extra.emplace_back("distinct_length", length);
  run.summary.add_result("distinct",
                         with_unit(length, run.report) + " of lines and links, each counted once");
}

Assessment measures_of_lines(const Scene& scene, Run& run) {
  const LineNetwork& network = scene.lines.value();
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

std::string vertices_text(const Scene& scene) {
  return io::vertices_text(scene.file.points.size(), scene.junctions);
}

}  // namespace geospanner::cli
