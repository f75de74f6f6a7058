// OFF (Geomview): a keyword, the numbers of vertices, faces and edges, then one vertex a line.
#include <utility>

#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"
#include "tables/row_reader.hpp"

namespace geospanner::io {
namespace {

/// Reads the optional keyword, [ST][C][N][4][n]OFF, and the dimension that `n` announces. Returns
/// the words that hold the counts.
std::string_view read_keyword(LineReader& lines, RawPoints& raw) {
  std::string_view words = lines.next_statement();
  const auto refill = [&] {
    if (trim(words).empty()) words = lines.next_statement();
  };
  const std::size_t at = words.find("OFF");
  if (at == std::string_view::npos) return words;
  const std::string prefix(words.substr(0, at));
  // The counts may follow without a break, as in ModelNet's "OFF490 518 0".
  words.remove_prefix(at + 3);
  if (prefix.find_first_not_of("STCNn") != std::string::npos || trim(words).starts_with("BINARY")) {
    lines.fail("only text OFF with plain coordinates is read; save the mesh as that, or as PLY");
  }
  refill();
  if (!prefix.ends_with('n')) return words;
  const std::size_t dimension = lines.count(take_word(words), "the dimension", max_columns);
  if (dimension == 0) lines.fail("the dimension is 0; it must be at least 1");
  raw.number_columns(dimension);
  refill();
  return words;
}

}  // namespace

RawPoints read_off_points(Input input, const PointReadOptions& options) {
  LineReader lines(std::move(input), options.text.encoding);
  RawPoints raw;
  std::string_view counts = read_keyword(lines, raw);
  const std::size_t vertices =
      lines.count(take_word(counts), "the number of vertices", max_vertices);
  const std::size_t faces = lines.count(take_word(counts), "the number of faces", UINT32_MAX);
  for (std::size_t i = 0; i < vertices + faces; ++i) {
    std::string_view words = lines.next_statement();
    if (words.empty()) fail_too_few(lines, i, vertices + faces, "vertex and face line");
    if (i < vertices) take_point(lines, words, options, raw);
  }
  if (!lines.next_statement().empty()) {
    raw.notes.push_back("the header counts no data from line " +
                        std::to_string(lines.line_number()) + " on, so it is not read");
  }
  lines.input().finish();
  return raw;
}

}  // namespace geospanner::io
