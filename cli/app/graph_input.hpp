// The GRAPH argument of a command, with the flags that say how it is read.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "app/flags.hpp"
#include "app/line_input.hpp"
#include "app/map_input.hpp"
#include "app/point_input.hpp"
#include "app/run.hpp"
#include "formats/graphs/graph_file.hpp"

namespace geospanner::cli {

struct GraphOrLines {
  GraphFile file;
  /// For a layer of lines: where the vertices lie, and the courses of the edges.
  std::optional<Ground> ground = {};
};

struct GraphInput {
  std::string path;
  GraphReadOptions options;
  /// These two are for a layer of lines, and refused for any other graph.
  LoneLineOptions lines = {};
  std::string layer = {};

  /// For a command that takes either points or a graph, and so has the point flags: those that a
  /// graph or a layer of lines can have carry over, and the others are refused, as a map is.
  static GraphInput instead_of(const PointInput& points, const MapInput& map, std::string path,
                               bool unweighted);

  /// --format, --columns, --unweighted and the text flags, without the argument itself.
  Flags flags();

  /// --snap, --metric, --crs and --layer.
  Flags line_flags();

  ShapeFile open() const { return {path, {options.text.encoding, options.format, layer}}; }

  /// Columns that are named make a table a list of edges, whatever else it holds.
  bool is_lines(ShapeFile& source) const {
    return options.columns.empty() && source.holds_shapes();
  }

  /// Reads the graph and describes it.
  GraphOrLines read(Run& run, ShapeFile source) const;
  GraphOrLines read(Run& run) const { return read(run, open()); }

  /// Fills in the summary and the report, whose vertices are from then on labelled as in the file.
  /// `edges` is for a `file` that holds only a share of them.
  void describe(const GraphFile& file, std::size_t edges, Run& run) const;

  /// Throws UserError, with the reason, if the graph has weights other than 1.
  void require_unweighted(const GraphFile& file) const;
};

Flag unweighted_flag(bool& into);

}  // namespace geospanner::cli
