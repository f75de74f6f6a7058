// The map beneath the network in an SVG drawing.
#pragma once

#include "geospanner/map.hpp"
#include "pictures/projection.hpp"
#include "pictures/svg_path.hpp"
#include "pictures/svg_sheet.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// Writes what the frame's window shows of the map, in the CSS classes within, avoid and along.
void draw_map(Output& output, const Map& map, const Projection& projection, const Frame& frame);

/// The same across a sheet, between its title and its legend.
void draw_map(Output& output, const Map& map, const Projection& projection, const Sheet& sheet);

}  // namespace geospanner::io
