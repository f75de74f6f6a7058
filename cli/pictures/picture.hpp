// Pictures of a network: an SVG drawing, and an HTML page to explore it in.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/points/point_file.hpp"
#include "geospanner/checks.hpp"
#include "io/output.hpp"

namespace geospanner::cli {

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
};

void write_svg(Output& output, const Picture& picture);

/// One file that loads nothing else.
void write_html(Output& output, const Picture& picture);

/// For each edge, whether the minimum spanning tree has it.
std::vector<bool> tree_marks(const Picture& picture);

/// The legend's words for the tree, which say so if the network lacks part of it.
std::string tree_legend(const Picture& picture, const std::vector<bool>& marks);

/// `text` as XML or HTML content or attribute. What XML cannot hold becomes U+FFFD.
std::string escape_markup(std::string_view text);

}  // namespace geospanner::cli
