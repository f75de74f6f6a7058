// The GRAPH argument of a command, with the flags that say how it is read.
#pragma once

#include <cstddef>
#include <string>

#include "app/flags.hpp"
#include "app/map_input.hpp"
#include "app/point_input.hpp"
#include "app/run.hpp"
#include "maps/graph_or_lines.hpp"

namespace geospanner::cli {

struct GraphInput {
  std::string path;
  GraphReadOptions options;

  /// For a command that takes either points or a graph, and so has the point flags: those that a
  /// graph or a layer of lines can have carry over, and the others are refused, as a map is.
  static GraphInput instead_of(const PointInput& points, const MapInput& map, std::string path,
                               bool unweighted);

  /// --format, --columns, --unweighted and the text flags, without the argument itself.
  Flags flags();

  /// --snap, --metric, --crs and --layer.
  Flags line_flags();

  GraphSource open(Run& run) const;

  /// Reads the graph and describes it.
  GraphFile read(Run& run, GraphSource source) const;
  GraphFile read(Run& run) const { return read(run, open(run)); }

  /// Fills in the summary and the report, whose vertices are from then on labelled as in the file.
  /// `edges` is for a `file` that holds only a share of them.
  void describe(const GraphFile& file, std::size_t edges, Run& run) const;

  /// Throws Error, with the reason, if the graph has weights other than 1.
  void require_unweighted(const GraphFile& file) const;
};

Flag unweighted_flag(bool& into);

}  // namespace geospanner::cli
