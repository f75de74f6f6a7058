#include "commands/query_field.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "app/scene_summary.hpp"
#include "app/wording.hpp"
#include "geospanner/distance_field.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/query_tables.hpp"
#include "graphs/vertex_list.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

PointFields fields_of(DistanceField field) {
  std::vector<double> sources(field.source.size());
  std::ranges::transform(field.source, sources.begin(), [](Vertex source) {
    return source == no_source ? PointField::none : source;
  });
  PointFields fields;
  fields.push_back({"source", PointField::Kind::point, std::move(sources)});
  fields.push_back({"distance", PointField::Kind::length, std::move(field.distance)});
  return fields;
}

void describe_field(const DistanceField& field, std::size_t sources, Run& run) {
  std::uint64_t unreached = 0;
  double farthest = 0;
  for (const double distance : field.distance) {
    if (std::isinf(distance)) {
      ++unreached;
    } else {
      farthest = std::max(farthest, distance);
    }
  }
  run.summary.add_result(
      "field",
      fmt::format("from {}; the farthest is {} away; {} not reached", count_of(sources, "source"),
                  with_unit(farthest, run.report), with_commas(unreached)));
  run.report.extra.insert(run.report.extra.end(), {{"sources", std::uint64_t{sources}},
                                                   {"unreached_points", unreached},
                                                   {"largest_distance", farthest}});
}

}  // namespace

FieldQuery::FieldQuery(std::string sources, const std::vector<std::string>& outputs,
                       const PointInput& points, Run& run)
    : sources_(std::move(sources)),
      points_(points),
      run_(run),
      outputs_(run, points.path.empty() ? std::vector<std::string>() : outputs,
               Outputs::Content::fields) {
  if (!points.path.empty()) return;
  for (const std::string& path : outputs) {
    if (output_format(path) != OutputFormat::csv) {
      throw Error(path +
                  ": without --points, a field is written as csv; add them, or end the name so");
    }
    tables_.push_back(&run.add_output(path));
  }
}

std::string FieldQuery::file_of(const std::string& sources) {
  return sources == "-" || access(sources.c_str(), F_OK) == 0 ? sources : "";
}

std::vector<Vertex> FieldQuery::find_sources(const QueriedNetwork& network) const {
  if (network.names.find(sources_)) return {network.find(sources_)};
  if (!file_of(sources_).empty()) {
    LineReader lines(Input::open(sources_), points_.options.text.encoding);
    return read_vertex_list(lines, network.names, network.finder(),
                            network.scene ? &network.scene->file.points : nullptr);
  }
  try {
    std::vector<Vertex> sources;
    for (const std::string& name : split_list(sources_)) sources.push_back(network.find(name));
    return sources;
  } catch (const Error& error) {
    throw Error(fmt::format("--sources {}: that is no file, and {}", sources_, error.what()));
  }
}

void FieldQuery::answer(const QueriedNetwork& network, Vertex first_number) {
  if (network.scene) outputs_.prepare(network.scene->file);
  std::vector<Vertex> sources = find_sources(network);
  std::ranges::sort(sources);
  sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
  DistanceField field = distance_field(network.graph, sources, run_.execution());
  describe_field(field, sources.size(), run_);
  run_.erase_progress();
  for (Output* table : tables_)
    write_graph_field(*table, field, network.names, run_.execution().threads);
  if (!network.scene) return;
  const std::string caption = fmt::format(
      "{}: the distance along the network to {}", vertices_text(*network.scene),
      sources.size() == 1 ? "the source" : "the nearest of " + count_of(sources.size(), "source"));
  outputs_.write({network.scene->file, fields_of(std::move(field)), network.graph.edges, sources,
                  points_.title(), caption},
                 *network.scene, first_number);
}

}  // namespace geospanner::cli
