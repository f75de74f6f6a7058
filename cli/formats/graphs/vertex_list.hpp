// A file that lists vertices, as the sources of a distance field.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "formats/graphs/vertex_names.hpp"
#include "io/line_reader.hpp"

namespace geospanner::cli {

/// Gives the vertex of that name, or throws UserError with the cause and the mend.
using FindVertex = std::function<Vertex(std::string_view name)>;

/// One vertex a line, one line of them, or a table with one column headed `source`, `vertex` or
/// `id`. Empty lines and comments are passed over. Throws UserError, naming the line.
std::vector<Vertex> read_vertex_list(LineReader& lines, const VertexNames& names,
                                     const FindVertex& find);

}  // namespace geospanner::cli
