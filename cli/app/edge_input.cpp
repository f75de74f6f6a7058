#include "app/edge_input.hpp"

#include <fmt/core.h>

#include <utility>

#include "formats/edges/edge_file.hpp"
#include "io/text.hpp"

namespace geospanner::cli {

Flag EdgeInput::one_based_flag() {
  return switch_flag("--one-based", "EDGES numbers the vertices from 1", one_based);
}

NetworkInput EdgeInput::read(Run& run, const PointInput& points) const {
  Stopwatch stopwatch;
  PointFile file = points.read(run, first_number());
  EdgeFile edges =
      read_edges(path, file, {one_based, points.options.text, run.execution().threads});
  run.report.seconds.read = stopwatch.lap();
  run.summary.add("edges",
                  fmt::format("{} in {}{}", with_commas(edges.edges.size()), input_name(path),
                              one_based ? ", numbered from 1 there and below" : ""));
  for (const std::string& note : edges.notes) run.summary.add("note", note);
  return {std::move(file), std::move(edges.edges)};
}

}  // namespace geospanner::cli
