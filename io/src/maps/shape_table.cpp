#include "maps/shape_table.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "geospanner/io/error.hpp"
#include "graphs/edge_columns.hpp"
#include "streams/line_reader.hpp"
#include "tables/row_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/wkt.hpp"

namespace geospanner::io {
namespace {

/// Whether `text` has two positions in a row, as in "1 2, 3 4", or one that ends a ring.
bool holds_positions(std::string_view text) {
  std::size_t pairs = 0;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("(),"), text.size());
    std::string_view words = text.substr(0, end);
    const bool pair = parse_number(take_word(words)) && parse_number(take_word(words));
    pairs = pair ? pairs + 1 : 0;
    if (pairs >= 2 || (pair && text.substr(end).starts_with("))"))) return true;
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return false;
}

/// Well-known binary opens with its byte order, and the shortest line has 82 hexadecimal digits.
bool holds_wkb(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdefABCDEF";
  for (std::size_t at = text.find_first_of(digits); at != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_not_of(digits, at), text.size());
    if (end - at >= 82 && text[at] == '0') return true;
    at = text.find_first_of(digits, end);
  }
  return false;
}

/// Text pasted from the web has no-break spaces, which would hide a geometry. The result is `line`,
/// or else a view of `copy`.
std::string_view with_plain_spaces(std::string_view line, std::string& copy) {
  constexpr std::string_view no_break_space = "\u00A0";
  if (line.find(no_break_space) == std::string_view::npos) return line;
  copy.clear();
  for (std::size_t at = 0; (at = line.find(no_break_space)) != std::string_view::npos;) {
    copy.append(line.substr(0, at)) += ' ';
    line.remove_prefix(at + no_break_space.size());
  }
  return copy.append(line);
}

class ShapeTable {
 public:
  ShapeTable(Input input, const std::string& encoding) : lines_(std::move(input), encoding) {}

  Shapes read() && {
    while (lines_.next()) {
      const std::string_view row = trim(with_plain_spaces(lines_.line(), copy_));
      if (row.empty() || is_comment(row)) continue;
      if (find_wkt(row)) {
        read_row(row);
      } else {
        pass_over(row);
      }
    }
    if (srid_ > 0) shapes_.crs = "EPSG:" + std::to_string(srid_);
    return std::move(shapes_);
  }

 private:
  bool is_comment(std::string_view row) {
    const std::size_t mark = comment_mark_length(row);
    if (mark == 0) return false;
    const auto geometry = find_wkt(row);
    if (!geometry || *geometry == mark || is_blank(row[mark])) return true;
    lines_.fail(
        "the row opens like a comment but holds a geometry; put a blank after the mark if it is "
        "one, or else put the first field in quotes");
  }

  void refuse_remains(std::string_view text) {
    if (holds_wkb(text)) {
      lines_.fail("the geometry is well-known binary; export it as text, as ST_AsText does");
    }
    if (holds_positions(text)) {
      lines_.fail(quote(text) +
                  " has coordinates outside a geometry such as LINESTRING (1 2, 3 4); correct its "
                  "type and its brackets");
    }
  }

  /// Rows above the first geometry are titles and the header.
  void pass_over(std::string_view row) {
    refuse_remains(row);
    if (has_rows_) {
      shapes_.blanks += row.find_first_not_of(",;|\t \"") != std::string_view::npos ? 1 : 0;
    } else {
      numbered_ = row.starts_with("u,v,");
      with_kept_ = row.ends_with(",kept,WKT");
    }
  }

  /// The fields u, v and kept, where they stand as in this program's own tables.
  std::optional<NumberedLine> numbers_of(std::string_view row) const {
    if (!numbered_) return std::nullopt;
    const std::size_t comma = row.find(',');
    const auto u = parse_integer(row.substr(0, comma));
    const auto v = parse_integer(row.substr(comma + 1, row.find(',', comma + 1) - comma - 1));
    if (!u || !v) return std::nullopt;
    const bool kept = with_kept_ && row.find(",1,\"LINESTRING") != std::string_view::npos;
    return NumberedLine{*u, *v, shapes_.lines.size(), 0, kept};
  }

  void read_row(std::string_view rest) {
    has_rows_ = true;
    std::optional<NumberedLine> numbers = numbers_of(rest);
    const std::size_t parts_before = parts();
    bool has_lines = false;
    bool has_polygons = false;
    while (const auto at = find_wkt(rest)) {
      note_srid(srid_ending(rest.substr(0, *at)).value_or(0));
      const std::size_t lines = shapes_.lines.size();
      const std::size_t polygons = shapes_.polygons.size();
      rest = read_geometry(rest.substr(*at));
      if ((shapes_.lines.size() > lines && std::exchange(has_lines, true)) ||
          (shapes_.polygons.size() > polygons && std::exchange(has_polygons, true))) {
        lines_.fail("the row has two geometries of one kind; keep one column of them");
      }
      // What a bracket too many has cut off would be lost without a word.
      const std::size_t next = std::min(rest.find_first_not_of(", )"), rest.size());
      if (rest.substr(next).starts_with('(') || trim(rest).starts_with(')')) {
        constexpr std::size_t two_positions = 256;
        const std::string_view start = rest.substr(0, two_positions);
        refuse_remains(start.substr(0, start.find_first_of("\"\t;")));
      }
    }
    if (parts() == parts_before) ++shapes_.blanks;
    if (!numbers || !has_lines) return;
    numbers->last = shapes_.lines.size() - 1;
    shapes_.numbered.push_back(*numbers);
  }

  std::size_t parts() const {
    return shapes_.lines.size() + shapes_.polygons.size() + shapes_.points;
  }

  std::string_view read_geometry(std::string_view text) {
    const std::uint64_t first_line = lines_.line_number();
    bool reading = false;
    const auto next_line = [&] {
      reading = true;
      const bool more = lines_.next();
      reading = false;
      return more ? std::optional(with_plain_spaces(lines_.line(), copy_)) : std::nullopt;
    };
    try {
      return parse_wkt(text, next_line, shapes_);
    } catch (const Error& error) {
      if (reading) throw;  // The reader has named the place.
      lines_.fail_at(first_line, error.what());
    }
  }

  void note_srid(std::int64_t srid) {
    if (srid <= 0) return;
    if (srid_ > 0 && srid != srid_) {
      lines_.fail("the SRID differs from that of the rows above; convert all to one system");
    }
    srid_ = srid;
  }

  LineReader lines_;
  std::string copy_;
  Shapes shapes_;
  std::int64_t srid_ = 0;
  bool has_rows_ = false;
  bool numbered_ = false;
  bool with_kept_ = false;
};

std::vector<std::string> headings_in(std::string_view row) {
  std::vector<std::string> header;
  while (!row.empty()) {
    const std::size_t end = std::min(row.find_first_of(",;|\t\""), row.size());
    header.emplace_back(trim(row.substr(0, end)));
    row.remove_prefix(std::min(end + 1, row.size()));
  }
  return header;
}

}  // namespace

Shapes read_shape_table(Input input, const std::string& encoding) {
  return ShapeTable(std::move(input), encoding).read();
}

TableOf what_table_holds(Input& input, const std::string& encoding) {
  constexpr std::size_t examined = 1 << 16;
  constexpr int examined_rows = 60;
  bool has_ends = false;
  bool names_geometry = false;
  int rows = 0;
  try {
    LineReader lines(Input::from_bytes("", std::string(input.peek_at_most(examined))), encoding);
    std::string copy;
    for (int i = 0; i < examined_rows && lines.next(); ++i) {
      const std::string_view row = trim(with_plain_spaces(lines.line(), copy));
      if (row.empty() || comment_mark_length(row) > 0) continue;
      ++rows;
      // GraphML may have geometries among its data. Other markup may be the text of a cell.
      if (row.starts_with("<?xml") || row.find("<graphml") != row.npos) return TableOf::other;
      const auto at = find_wkt(row);
      if (!at) {
        const std::vector<std::string> header = headings_in(row);
        has_ends = has_ends || named_ends(header, false) || named_ends(header, true);
        names_geometry = std::ranges::any_of(header, [](const std::string& heading) {
          return is_one_of(lower(heading), "wkt geometry geom the_geom");
        });
        continue;
      }
      // So may the dictionaries of NetworkX's lists.
      if (row.substr(0, *at).find("{'") != std::string_view::npos) return TableOf::other;
      const std::string rest = lower(row.substr(*at));
      if (rest.find("linestring") != rest.npos || rest.find("polygon") != rest.npos)
        return has_ends ? TableOf::ends_and_shapes : TableOf::shapes;
    }
  } catch (const Error&) {
    // A real fault is for the format's reader to report.
  }
  // A header alone is an empty layer, and not an edge between its two headings.
  return rows == 1 && names_geometry && !has_ends ? TableOf::shapes : TableOf::other;
}

}  // namespace geospanner::io
