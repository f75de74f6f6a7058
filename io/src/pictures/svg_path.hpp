// Strokes on paper as compact SVG paths.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <span>
#include <string>

#include "pictures/projection.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

struct Box {
  static constexpr double far = std::numeric_limits<double>::infinity();
  Spot low = {far, far};
  Spot high = {-far, -far};

  void add(const Spot& spot) {
    low = {std::min(low.x, spot.x), std::min(low.y, spot.y)};
    high = {std::max(high.x, spot.x), std::max(high.y, spot.y)};
  }
  double width() const { return high.x - low.x; }
  double height() const { return high.y - low.y; }
  Spot middle() const { return {(low.x + high.x) / 2, (low.y + high.y) / 2}; }
  bool meets(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
};

/// From paper to the pixels of the sheet, whose y runs downward.
struct Frame {
  Spot paper_centre;
  Spot sheet_centre;
  double scale = 1;
  /// Strokes that keep clear of these pixels are left out.
  Box window;

  Spot operator()(const Spot& spot) const {
    return {sheet_centre.x + scale * (spot.x - paper_centre.x),
            sheet_centre.y - scale * (spot.y - paper_centre.y)};
  }

  Box window_on_paper() const {
    Box box;
    for (const Spot& pixel : {window.low, window.high}) {
      box.add({paper_centre.x + (pixel.x - sheet_centre.x) / scale,
               paper_centre.y - (pixel.y - sheet_centre.y) / scale});
    }
    return box;
  }
};

/// Writes a group of strokes that look alike. Coordinates are whole numbers of a fraction of a
/// pixel, which are shorter than decimals.
class PathGroup {
 public:
  /// `style` is a CSS class, `width` the pen's in pixels, and `grain` the units in a pixel.
  PathGroup(Output& output, const Frame& frame, const char* style, double width, int grain);

  /// A stroke of one spot is a dot.
  void add(const Stroke& stroke);
  /// In one path, as the rings of a polygon must be for its holes to stay open.
  void add_together(std::span<const Stroke> strokes);
  void close();

 private:
  void append(const Stroke& stroke);
  void flush();

  Output& output_;
  const Frame& frame_;
  int grain_;
  std::string data_;
};

}  // namespace geospanner::io
