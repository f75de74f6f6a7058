// PTS (Leica): one or more scans, each a count and then lines of x y z, with intensity and colour.
#include <algorithm>
#include <utility>

#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"
#include "tables/table_reader.hpp"

namespace geospanner::io {

RawPoints read_pts_points(Input input, const PointReadOptions& options) {
  LineReader lines(std::move(input), options.text.encoding);
  TableReader table(lines, options.text);
  table.allow_ragged_rows();
  RawPoints raw;
  bool counted = false;  // some programs write no counts at all
  std::size_t promised = 0;
  std::size_t width = 0;  // of this scan's lines
  while (table.next()) {
    if (table.filled() == 1) {
      if (counted && raw.size() < promised) break;
      promised = raw.size() + lines.count(table.text(0), "the number of points", max_vertices);
      counted = true;
      width = 0;
      continue;
    }
    if (raw.coordinates.empty() && table.filled() == 2) raw.columns.resize(2);
    if (counted && raw.size() == promised) {
      table.fail("there are more points than the count above says; correct it");
    }
    if (width == 0) width = table.filled();
    raw.next_is_on(table.line_number());
    raw.add_or_skip(options, [&] {
      if (table.filled() != width) {
        table.fail("the line has " + count_of(table.filled(), "value") + " but those above have " +
                   std::to_string(width) + "; correct or remove it");
      }
      for (std::size_t axis = 0; axis < raw.columns.size(); ++axis) {
        raw.coordinates.push_back(stands_for_no_number(table.text(axis)) ? missing_coordinate
                                                                         : table.number(axis));
      }
    });
  }
  if (raw.size() < promised) fail_too_few(lines, raw.size(), promised, "point");
  raw.notes = table.notes();
  return raw;
}

}  // namespace geospanner::io
