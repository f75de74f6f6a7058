// The tables of questions about a graph: pairs of vertices in, and routes and distances out.
#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "geospanner/distance_field.hpp"
#include "geospanner/distance_oracle.hpp"
#include "graphs/vertex_list.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

using VertexPair = std::pair<Vertex, Vertex>;

struct PairFile {
  std::vector<VertexPair> pairs;
  /// For people: the columns that were used.
  std::string layout;
  std::vector<std::string> notes;
};

/// Two vertices a row, as in a list of edges.
PairFile read_pairs(const std::string& path, const TextOptions& text, const FindVertex& find);

/// What comes before the first of route_rows.
inline constexpr const char* route_header = "from,to,distance,path\n";

std::string route_rows(std::span<const VertexPair> pairs, std::span<const Route> routes,
                       const VertexNames& names);

/// `vertex,source,distance`, for a graph without points.
void write_graph_field(Output& output, const DistanceField& field, const VertexNames& names,
                       unsigned threads);

}  // namespace geospanner::io
