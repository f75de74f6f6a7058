// STL: triangles that each spell out their corners, as text or as packed floats. The points are the
// distinct corners, in the order of their first appearance.
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <span>
#include <unordered_set>
#include <utility>

#include "common/binary.hpp"
#include "common/detection.hpp"
#include "points/clouds/records.hpp"
#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"

namespace geospanner::io {
namespace {

class StlCorners {
 public:
  explicit StlCorners(RawPoints& raw) : raw_(raw) {}

  /// Takes the last point of `raw` back if it has been seen before.
  void merge_last() {
    Corner corner{};
    std::ranges::copy(std::span(raw_.coordinates).last<3>(), corner.begin());
    // NaN equals nothing, so such corners would pile up in one bucket.
    if (std::ranges::any_of(corner, [](double value) { return std::isnan(value); })) return;
    if (!seen_.insert(corner).second) raw_.coordinates.resize(raw_.coordinates.size() - 3);
  }

 private:
  using Corner = std::array<double, 3>;
  struct Hash {
    std::size_t operator()(const Corner& corner) const {
      const std::hash<double> hash;
      return (hash(corner[0]) * 31 + hash(corner[1])) * 31 + hash(corner[2]);
    }
  };

  RawPoints& raw_;
  std::unordered_set<Corner, Hash> seen_;
};

/// Returns the number of triangles.
std::size_t read_binary_stl(Input& input, RawPoints& raw) {
  constexpr std::size_t normal_size = 12;
  const std::size_t triangles =
      load<std::uint32_t>(&input.take(stl_header_size, "the header")[stl_header_size - 4]);
  const std::string what = claimed(triangles, "triangle");
  StlCorners corners(raw);
  for (std::size_t i = 0; i < triangles; ++i) {
    const char* value = input.take(stl_triangle_size, what).data() + normal_size;
    for (int corner = 0; corner < 3; ++corner) {
      for (int axis = 0; axis < 3; ++axis, value += 4)
        raw.coordinates.push_back(load<float>(value));
      corners.merge_last();
    }
  }
  if (input.peek(stl_triangle_size).size() >= stl_triangle_size) {
    if (triangles == 0)
      input.fail("the header counts no triangle, but data follows; export it again");
    raw.notes.push_back("more data follows " + what + ", and is not read");
  }
  input.finish();
  return triangles;
}

std::size_t read_text_stl(LineReader& lines, const PointReadOptions& options, RawPoints& raw) {
  StlCorners corners(raw);
  std::size_t corner_count = 0;
  std::string last;
  while (lines.next()) {
    // Line breaks mean nothing, but that they end the name of a solid.
    std::string_view words = lines.line();
    for (std::string keyword; !(keyword = lower(take_word(words))).empty();) {
      if (keyword.starts_with('#') || keyword == "color" || keyword == "\x1A") break;
      if (last != "end") last.clear();
      last += keyword;
      if (keyword.starts_with("solid") || keyword.starts_with("endsolid")) break;
      if (keyword == "vertex") {
        if (trim(words).empty()) lines.fail("the vertex has no coordinates on its line; add them");
        take_point(lines, words, options, raw);
        corners.merge_last();
        ++corner_count;
      } else if (keyword == "normal") {
        // Degenerate facets have all sorts of words for a normal.
        for (int axis = 0; axis < 3; ++axis) take_word(words);
      } else if (!is_one_of(keyword, "facet outer loop endloop endfacet end")) {
        lines.fail("STL has no keyword " + quote(keyword) +
                   "; correct the line, or name the file's format with `format`");
      }
    }
  }
  if (last == "endfacet") {
    raw.notes.emplace_back("the file ends without endsolid, so it may be cut short");
  } else if (!last.starts_with("endsolid")) {
    lines.fail("the file ends before endsolid; it is cut short, so copy or export it again");
  }
  return corner_count / 3;
}

}  // namespace

RawPoints read_stl_points(Input input, const PointReadOptions& options) {
  RawPoints raw;
  std::size_t triangles = 0;
  if (is_text_stl(input)) {
    LineReader lines(std::move(input), options.text.encoding);
    triangles = read_text_stl(lines, options, raw);
  } else {
    triangles = read_binary_stl(input, raw);
  }
  raw.notes.push_back("the points are the corners of " + count_of(triangles, "triangle") +
                      "; shared corners count once");
  return raw;
}

}  // namespace geospanner::io
