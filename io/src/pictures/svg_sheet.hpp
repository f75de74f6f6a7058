// What all SVG pictures share: the size of the sheet, its styles and its lettering.
#pragma once

#include <string>

#include "pictures/projection.hpp"
#include "pictures/svg_path.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// A title, a map and a legend, one below the other. Sizes are in pixels.
struct Sheet {
  static constexpr double width = 1000;
  static constexpr double margin = 36;
  static constexpr double header_height = 96;
  static constexpr double footer_height = 64;

  /// The map shows all of `box`, which is on paper. The legend gets `more_footer` beyond one row.
  Sheet(Box box, const Projection& projection, double more_footer = 0);

  /// Begins the file, up to the graticule. `grain` is as in PathGroup.
  void open(Output& output, const std::string& title, const Projection& projection,
            int grain) const;
  static void close(Output& output, const std::string& title, const std::string& caption);

  /// `style` is a CSS class.
  static void draw_text(Output& output, const char* style, const Spot& at, const std::string& text);

  Frame frame;
  double map_bottom = 0;
  double height = 0;
};

}  // namespace geospanner::io
