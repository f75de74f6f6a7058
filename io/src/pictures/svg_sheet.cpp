#include "pictures/svg_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "pictures/picture.hpp"

namespace geospanner::io {
namespace {

constexpr double least_map_height = 280;
constexpr double most_map_height = 800;

constexpr const char* style_sheet = R"(<style>
text { font: 14px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #9fb0cc }
.title { font-size: 24px; font-weight: 600; fill: #f2f6ff }
.name, .halo { font-size: 12px; text-anchor: middle }
.name { fill: #f2f6ff }
.halo { fill: #0b1220; stroke: #0b1220; stroke-width: 4; stroke-linejoin: round }
.paper { fill: #0b1220 }
path, .ring { fill: none; stroke-linecap: round; stroke-linejoin: round }
.graticule { stroke: #17233a }
.within path { fill: #1a2842; stroke: #1a2842 }
.avoid path { fill: #3d3350; stroke: #3d3350 }
.along { stroke: #3c4c6b }
.edges, .kept { stroke: #3aa0e0 }
.mst, .added { stroke: #ffb84d }
.points { stroke: #fff6e5 }
.detour, .ring { stroke: #ff4f87 }
.beneath { stroke: #56698f }
.source { fill: none; stroke: #fff; stroke-width: 2 }
.direct { stroke: #ff9dbd }
</style>
)";

}  // namespace

Sheet::Sheet(Box box, const Projection& projection, double more_footer) {
  if (box.width() < 0) box.add({});
  if (projection.shows_whole_globe()) {
    for (const Stroke& stroke : projection.graticule()) {
      for (const Spot& spot : stroke) box.add(spot);
    }
  }
  const double fit = std::max(box.width() / (width - 2 * margin), box.height() / most_map_height);
  const double scale = fit > 0 ? 1 / fit : 1;
  const double map_height = std::max(std::ceil(box.height() * scale), least_map_height);
  map_bottom = header_height + map_height;
  height = map_bottom + footer_height + more_footer;
  frame = {
      box.middle(), {width / 2, header_height + map_height / 2}, scale, {{0, 0}, {width, height}}};
}

void Sheet::open(Output& output, const std::string& title, const Projection& projection,
                 int grain) const {
  output.write(
      fmt::format("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" "
                  "viewBox=\"0 0 {0} {1}\">\n<title>{2}</title>\n{3}"
                  "<rect class=\"paper\" width=\"{0}\" height=\"{1}\"/>\n",
                  width, height, escape_markup(title), style_sheet));
  PathGroup graticule(output, frame, "graticule", 1, grain);
  for (const Stroke& stroke : projection.graticule()) graticule.add(stroke);
  graticule.close();
}

void Sheet::close(Output& output, const std::string& title, const std::string& caption) {
  draw_text(output, "title", {margin, 48}, title);
  draw_text(output, "caption", {margin, 72}, caption);
  output.write("</svg>\n");
}

void Sheet::draw_text(Output& output, const char* style, const Spot& at, const std::string& text) {
  output.write(fmt::format("<text class=\"{}\" x=\"{:.1f}\" y=\"{:.1f}\">{}</text>\n", style, at.x,
                           at.y, escape_markup(text)));
}

}  // namespace geospanner::io
