// A file that lists vertices, as the sources of a distance field.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "geospanner/point_set.hpp"
#include "graphs/vertex_names.hpp"
#include "streams/line_reader.hpp"

namespace geospanner::io {

/// Gives the vertex of that name, or throws Error with the cause and the mend.
using FindVertex = std::function<Vertex(std::string_view name)>;

/// One vertex a line, one line of them, or a table with one column headed `source`, `vertex` or
/// `id`. Empty lines and comments are passed over. Throws Error, naming the line, also where a row
/// has coordinates that are nearer to another of `points` than to its vertex.
std::vector<Vertex> read_vertex_list(LineReader& lines, const VertexNames& names,
                                     const FindVertex& find, const PointSet* points = nullptr);

}  // namespace geospanner::io
