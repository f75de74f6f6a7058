#include "pictures/svg_map.hpp"

#include <fmt/format.h>

#include <span>
#include <vector>

#include "pictures/backdrop.hpp"

namespace geospanner::io {
namespace {

constexpr int map_grain = 10;
/// In pixels. A finer coast only makes the file larger.
constexpr double map_detail = 0.5;

void fill_polygons(Output& output, std::span<const Polygon> polygons, const char* style,
                   const Projection& projection, const Frame& frame) {
  if (polygons.empty()) return;
  const Box window = frame.window_on_paper();
  // The outline closes the seams that renderers leave between neighbours.
  PathGroup group(output, frame, style, 0.6, map_grain);
  for (const Polygon& polygon : polygons) {
    std::vector<Stroke> rings;
    for (const Line& ring : wound_rings(polygon, projection.shows_globe())) {
      for (const Stroke& stroke : projection.line(ring)) {
        rings.push_back(thinned(clipped_ring(stroke, window), map_detail / frame.scale));
      }
    }
    group.add_together(rings);
  }
  group.close();
}

}  // namespace

void draw_map(Output& output, const Map& map, const Projection& projection, const Frame& frame) {
  fill_polygons(output, map.within, "within", projection, frame);
  fill_polygons(output, map.avoid, "avoid", projection, frame);
  if (map.along.empty()) return;
  PathGroup group(output, frame, "along", 1, map_grain);
  for (const Line& line : map.along) {
    for (const Stroke& stroke : projection.line(line)) {
      group.add(thinned(stroke, map_detail / frame.scale));
    }
  }
  group.close();
}

void draw_map(Output& output, const Map& map, const Projection& projection, const Sheet& sheet) {
  Frame band = sheet.frame;
  band.window = {{0, Sheet::header_height - 12}, {Sheet::width, sheet.map_bottom + 12}};
  output.write(
      fmt::format("<clipPath id=\"map\"><rect y=\"{}\" width=\"{}\" height=\"{}\"/></clipPath>\n"
                  "<g clip-path=\"url(#map)\">\n",
                  band.window.low.y, Sheet::width, band.window.height()));
  draw_map(output, map, projection, band);
  output.write("</g>\n");
}

}  // namespace geospanner::io
