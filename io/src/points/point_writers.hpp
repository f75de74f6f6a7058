// Writing a point set so that it reads back exactly.
#pragma once

#include "geospanner/point_set.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// The extension of output.name() picks the format: csv, tsv, txt, xyz, ply, obj or npy. A name
/// without one, such as "-", gets CSV. Throws Error for any other, or for a dimension that the
/// format cannot hold.
void write_points(Output& output, const PointSet& points, unsigned threads = 0);

}  // namespace geospanner::io
