// Between io::PointFile and Python, where every row is a vertex and one that is left out holds NaN.
#pragma once

#include "arrays.hpp"
#include "geospanner/io/maps.hpp"

namespace geospanner::python {

/// The rows, and a dict of all else that is known of them.
nb::object to_python(const io::PointFile& file);
io::PointFile to_point_file(const TableIn& rows, const nb::dict& facts);

/// From rows to the points that take part. Throws std::invalid_argument for one that does not.
EdgeList to_edges(const EdgesIn& edges, const io::PointFile& file);

/// And back.
nb::object to_python(EdgeList edges, const io::PointFile& file);
nb::object to_python(Stretch stretch, const io::PointFile& file);
nb::object to_python(Assessment assessment, const io::PointFile& file);

/// The vertices, the pieces, their courses and the links of a scene of lines.
nb::object lines_to_python(const io::Scene& scene);

}  // namespace geospanner::python
