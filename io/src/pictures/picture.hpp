// Pictures of a network: an SVG drawing, and an HTML page to explore it in.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/edge_details.hpp"
#include "geospanner/checks.hpp"
#include "points/point_file.hpp"
#include "streams/output.hpp"

namespace geospanner::io {

/// Its texts may come from the input, and are escaped.
struct Picture {
  const PointFile& file;
  /// In the order of Edge, as `mst` is.
  std::span<const Edge> edges;
  /// The minimum spanning tree of the points. The edges that it shares get their own colour.
  std::span<const Edge> mst;
  /// Null unless it was measured.
  const Stretch* stretch = nullptr;
  std::string title;
  /// One line below the title.
  std::string caption;
  /// Several lines, for the page.
  std::string summary;
  /// 1 where the user numbers the points from 1.
  Vertex first_number = 0;
  EdgeDetails details = {};
  /// What lies beneath, if lengths are those of its routes.
  const Map* map = nullptr;
  /// With a map: the shortest route between the worst pair.
  Line direct_route = {};
  /// So many of the last vertices are ends and junctions of lines. They get no dot and no name.
  std::size_t junctions = 0;
};

/// The edges in two colours.
struct Colouring {
  struct Kind {
    /// A CSS class.
    const char* style;
    /// Empty if the legend leaves it out.
    std::string legend;
  };
  Kind marked;
  Kind others;
  /// For each edge, whether it is of the first kind.
  std::vector<bool> marks;
};

void write_svg(Output& output, const Picture& picture);

/// One file that loads nothing else.
void write_html(Output& output, const Picture& picture);

/// Added edges stand out from kept ones, and otherwise those of the minimum spanning tree from the
/// rest. Lines that were only read have one colour.
Colouring colouring_of(const Picture& picture);

/// The kinds of shapes that the map has.
std::vector<Colouring::Kind> legend_of(const Map& map);

/// `text` as XML or HTML content or attribute. What XML cannot hold becomes U+FFFD.
std::string escape_markup(std::string_view text);

}  // namespace geospanner::io
