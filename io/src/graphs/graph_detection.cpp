#include "graphs/graph_detection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <set>
#include <span>
#include <string_view>
#include <utility>

#include "geospanner/io/error.hpp"
#include "streams/line_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using Words = std::vector<std::string_view>;

/// What the first lines show for a format.
enum class Sign { none, doubtful, clear };

bool is_whole_number(std::string_view word) {
  return std::ranges::all_of(word, is_digit);
}

/// The words of each line that has any, comments only if `with_comments`.
std::vector<Words> rows_of_words(const Opening& opening, bool with_comments) {
  std::vector<Words> rows;
  for (std::string_view line : opening.lines) {
    if (!with_comments) line = line.substr(0, line.find_first_of("#%"));
    Words words;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) words.push_back(word);
    if (!words.empty()) rows.push_back(std::move(words));
  }
  return rows;
}

/// GeoDa's "0 49 columbus POLYID". A number before several words is a weight before a remark.
bool is_geoda_header(const Words& row) {
  return row.size() >= 4 && is_one_of(row[0], "0 1") && is_whole_number(row[1]) &&
         !is_number(row.back()) && !(is_number(row[2]) && row.size() > 4);
}

bool looks_like_gwt(const std::vector<Words>& rows) {
  return rows.size() > 1 && is_geoda_header(rows[0]) &&
         std::all_of(rows.begin() + 1, rows.end(),
                     [](const Words& row) { return row.size() == 3 && is_number(row[2]); });
}

/// Each "vertex count" is followed by that many neighbours, as often as the header says.
bool looks_like_gal(const std::vector<Words>& rows, bool whole) {
  if (rows.size() < 2 || (rows[0].size() != 1 && !is_geoda_header(rows[0]))) return false;
  const auto declared = parse_integer(rows[0][rows[0].size() == 1 ? 0 : 1]);
  std::int64_t records = 0;
  for (std::size_t i = 1; i < rows.size(); ++i, ++records) {
    const auto count = rows[i].size() == 2 ? parse_integer(rows[i][1]) : std::nullopt;
    if (!count) return false;
    if (*count == 0) continue;
    if (++i == rows.size() ? whole : std::ssize(rows[i]) != *count) return false;
  }
  // Without any neighbour, it could be a count above the edges of a star on vertex 0.
  const bool has_neighbours = records + 1 < std::ssize(rows);
  return has_neighbours && (whole ? declared == records : declared >= records);
}

/// "# vertex" over lines of "neighbour [weight]". Comments of one word over edges look the same, so
/// it is clear only where a line could not be an edge, or where named neighbours head blocks too.
Sign lgl_sign(const std::vector<Words>& rows) {
  std::set<std::string_view> heads, neighbours;
  bool lone_neighbour = false;
  std::size_t blocks = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Words& row = rows[i];
    if (row[0] == "#" && row.size() == 2) {
      heads.insert(row[1]);
      continue;
    }
    if (i == 0 || row[0][0] == '#' || row.size() > 2 || (row.size() == 2 && !is_number(row[1])) ||
        row[0].find_first_of(",;|") != std::string_view::npos) {
      return Sign::none;
    }
    neighbours.insert(row[0]);
    lone_neighbour = lone_neighbour || row.size() == 1;
    blocks += rows[i - 1][0] == "#" ? 1 : 0;
  }
  const bool numbered = std::ranges::all_of(neighbours, is_whole_number);
  if (blocks < 2 || numbered != std::ranges::all_of(heads, is_whole_number)) return Sign::none;
  const bool linked =
      std::ranges::any_of(heads, [&](std::string_view head) { return neighbours.contains(head); });
  return linked && (lone_neighbour || !numbered) ? Sign::clear : Sign::doubtful;
}

/// No vertex opens two lines, and either every other word opens one, or the lines differ in length
/// as no damaged table's do. A colon after each first word settles it.
Sign adjacency_sign(std::span<const Words> rows, bool whole) {
  // Words above numbers are a title or a header, and a separator inside a word is a table's.
  while (!rows.empty() && !is_digit(rows[0][0][0]) && is_digit(rows.back()[0][0])) {
    rows = rows.subspan(1);
  }
  if (rows.empty() || rows[0][0].find_first_of(",;|") < rows[0][0].size() - 1) return Sign::none;
  const bool colons =
      std::ranges::all_of(rows, [](const Words& row) { return row[0].ends_with(':'); });
  const auto bare = [](std::string_view word) {
    word.remove_prefix(std::min(word.find_first_not_of('['), word.size()));
    return word.substr(0, word.find_last_not_of(":,]") + 1);
  };
  std::set<std::string_view> heads;
  std::set<std::size_t> widths;
  for (const Words& row : rows) {
    if (!heads.insert(bare(row[0])).second) return Sign::none;
    widths.insert(row.size());
  }
  bool closed = whole, numbered = true;
  for (const Words& row : rows) {
    if (std::set(row.begin(), row.end()).size() < row.size() && !colons) return Sign::none;
    for (const std::string_view word : row) {
      closed = closed && (bare(word).empty() || heads.contains(bare(word)));
      numbered = numbered && is_whole_number(word);
    }
  }
  if (colons) return closed ? Sign::clear : Sign::doubtful;
  const bool regular = rows.size() > 3 && *widths.begin() > 2;
  return (closed && (widths.size() > 1 || regular)) || (numbered && widths.size() > 2)
             ? Sign::doubtful
             : Sign::none;
}

/// NetworkX opens an adjacency list, and no edge list, with the command and the time.
bool has_networkx_stamp(const Opening& opening) {
  const auto& lines = opening.lines;
  return lines.size() > 2 && lines[0].starts_with('#') && lines[1].starts_with("# GMT ");
}

bool has_tsplib_edges(const std::vector<Words>& rows) {
  return std::ranges::any_of(rows, [](const Words& row) {
    return row.size() == 1 && is_one_of(row[0], "EDGE_DATA_SECTION EDGE_WEIGHT_SECTION");
  });
}

}  // namespace

Opening opening_of(Input& input) {
  constexpr std::size_t window = 1 << 17;
  constexpr std::size_t most_lines = 1000;
  std::string_view bytes = input.peek_at_most(window);
  Opening opening{{}, bytes.size() < window};
  if (!opening.whole) bytes = bytes.substr(0, bytes.find_last_of("\r\n") + 1);
  try {
    LineReader copy(Input::from_bytes("", std::string(bytes)));
    while (opening.lines.size() < most_lines && copy.next())
      opening.lines.emplace_back(copy.line());
    opening.whole = opening.whole && !copy.next();
  } catch (const Error&) {
    opening.whole = false;  // The reader will report the fault.
  }
  return opening;
}

std::string graph_format_by_shape(const Opening& opening, const std::string& file,
                                  bool takes_format) {
  const auto settles = [&](Sign sign, std::string_view what, std::string_view format) {
    if (sign != Sign::doubtful) return sign == Sign::clear;
    const auto choice = [&](std::string_view name) {
      return takes_format ? "pass " + option("format", name)
                          : fmt::format("end its name in .{}", name);
    };
    throw Error(fmt::format("{}: it looks like {}; {} if it is, or {} if each row is an edge", file,
                            what, choice(format), choice("edges")));
  };
  const std::vector<Words> rows = rows_of_words(opening, false);
  if (konect_kind(opening) != Konect::no) return "edges";
  if (has_tsplib_edges(rows)) return "tsplib";
  if (has_networkx_stamp(opening)) return "adjlist";
  if (looks_like_gwt(rows)) return "gwt";
  if (looks_like_gal(rows, opening.whole)) return "gal";
  if (settles(lgl_sign(rows_of_words(opening, true)), "LGL, a block for each vertex", "lgl"))
    return "lgl";
  const Sign adjacency = adjacency_sign(rows, opening.whole);
  return settles(adjacency, "an adjacency list, a line for each vertex", "adjlist") ? "adjlist"
                                                                                    : "edges";
}

Konect konect_kind(const Opening& opening) {
  const auto first = std::ranges::find_if(
      opening.lines, [](const std::string& line) { return !trim(line).empty(); });
  if (first == opening.lines.end() || !trim(*first).starts_with('%')) return Konect::no;
  std::string_view words = trim(*first).substr(1);
  const std::string_view sides = take_word(words);
  if (sides == "bip") return Konect::two_sides;
  return is_one_of(sides, "sym asym") ? Konect::one_side : Konect::no;
}

}  // namespace geospanner::io
