// Several files as one cloud.
#pragma once

#include "formats/points/point_file.hpp"
#include "formats/points/tiles/tile_list.hpp"

namespace geospanner::cli {

/// Reads each file as if it were alone, and numbers its points on from those before, the ones left
/// out included. Throws UserError, also if the files' coordinates do not mean the same.
PointFile read_tiles(const TileList& list, const PointReadOptions& options);

}  // namespace geospanner::cli
