#include "common/detection.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "common/binary.hpp"
#include "geospanner/io/error.hpp"
#include "streams/line_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t sniffed_bytes = 1 << 16;

/// The lines of `bytes` that hold something: decoded, trimmed, and each between two "\n".
std::string plain_lines(std::string_view bytes) {
  std::string text = "\n";
  try {
    LineReader lines(Input::from_bytes("", std::string(bytes)));
    while (lines.next()) {
      if (const std::string_view line = trim(lines.line()); !line.empty()) {
        text.append(line) += '\n';
      }
    }
  } catch (const Error&) {
    // The text ends where binary data begins. A real fault is for the format's reader to report.
  }
  return text;
}

/// Removes the lines from `text` up to the first whose first word is neither a comment nor among
/// `passed`, and returns that one.
std::string_view take_statement(std::string_view& text, std::string_view passed) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size() + 1);
    std::string_view words = line;
    const std::string_view word = take_word(words);
    if (!word.empty() && word[0] != '#' && word[0] != '%' && !is_one_of(word, passed)) return line;
  }
  return {};
}

std::string_view graph_format_by_keyword(std::string_view text) {
  std::string_view line = take_statement(text, "c");
  const std::string_view word = take_word(line);
  if (is_one_of(word, "graph digraph strict") && line.ends_with('{')) return "dot";
  if (word == "*vertices") return "pajek";
  const bool dimacs = word == "p" && !is_number(take_word(line)) && is_number(take_word(line)) &&
                      is_number(take_word(line));
  return dimacs ? "dimacs" : "";
}

std::string_view point_format_by_keyword(std::string_view text) {
  std::string_view line = take_statement(text, "mtllib o g");
  const std::string_view word = take_word(line);
  const bool announces_data = text.find("\ndata ascii\n") != std::string_view::npos ||
                              text.find("\ndata binary") != std::string_view::npos;
  if (is_one_of(word, "version fields") && announces_data) return "pcd";
  if (is_one_of(word, "off coff noff cnoff") && line.empty()) return "off";
  // In a table, "v" may just be the name of the first point or vertex.
  std::string_view next = take_statement(text, "");
  const bool vertex = word == "v" && is_number(take_word(line)) && is_number(take_word(line)) &&
                      is_number(take_word(line));
  return vertex && is_one_of(take_word(next), "v vn vt") ? "obj" : "";
}

/// The counts of a scan, the scanner's place and axes, and a matrix of four by four.
bool starts_like_ptx(std::string_view text) {
  for (const int width : {1, 1, 3, 3, 3, 3, 4, 4, 4, 4}) {
    std::string_view line = take_statement(text, "");
    for (int i = 0; i < width; ++i) {
      if (!is_number(take_word(line))) return false;
    }
    if (!line.empty()) return false;
  }
  return true;
}

bool has_size_of_binary_stl(Input& input) {
  const std::string_view header = input.peek(stl_header_size);
  if (header.size() < stl_header_size) return false;
  const std::uint64_t triangles = load<std::uint32_t>(&header[stl_header_size - 4]);
  return input.size() == stl_header_size + stl_triangle_size * triangles;
}

bool starts_like_text_stl(std::string_view text) {
  const auto holds = [&](std::string_view part) { return text.find(part) != std::string::npos; };
  return (text.starts_with("\nsolid") || text.starts_with("\nfacet normal")) &&
         ((holds("facet") && holds("loop") && holds("vertex")) || holds("\nendsolid"));
}

}  // namespace

bool is_text_stl(Input& input) {
  const std::string_view bytes = input.peek_at_most(sniffed_bytes);
  if (has_size_of_binary_stl(input)) return false;
  // Below 16 million triangles, their number holds a zero byte.
  return starts_like_text_stl(lower(plain_lines(bytes))) || bytes.find('\0') == std::string::npos;
}

std::string_view format_by_content(Input& input) {
  constexpr std::pair<std::string_view, std::string_view> signatures[] = {
      {"LASF", "las"}, {"\x93NUMPY", "npy"}, {"SQLite format 3", "gpkg"}, {"fgb\x03", "fgb"}};
  const std::string_view bytes = input.peek_at_most(sniffed_bytes);
  for (const auto& [signature, format] : signatures) {
    if (bytes.starts_with(signature)) return format;
  }
  const std::string text = lower(plain_lines(bytes));
  const auto holds = [&](std::string_view part) { return text.find(part) != std::string::npos; };
  if (text.starts_with("\nply\n")) return "ply";
  if (starts_like_text_stl(text)) return "stl";
  if (starts_like_ptx(text)) return "ptx";
  // Gigabytes of text could have the right size by chance, but hold no zero byte.
  if (has_size_of_binary_stl(input) && bytes.find('\0') != std::string::npos) return "stl";
  if (holds("\n%%matrixmarket") || holds("\n%matrixmarket")) return "mtx";
  if (holds("\nnode_coord_section") || holds("\nedge_weight_type")) return "tsplib";
  if (text.starts_with("\n{") && holds("\"type\"")) return "geojson";
  if (text.starts_with("\n<") && holds("<kml")) return "kml";
  if (text.starts_with("\n<") && holds("<gpx")) return "gpx";
  if (text.starts_with("\n<?xml") || text.starts_with("\n<graphml") ||
      (text.starts_with("\n<") && holds("opengis.net/gml")))
    return "xml";
  const std::string_view graph = graph_format_by_keyword(text);
  return graph.empty() ? point_format_by_keyword(text) : graph;
}

TextOptions unless_own_output(Input& input, const TextOptions& given) {
  // Not shared with the writers: files that exist must be known even if a writer changes.
  constexpr std::string_view openings[] = {
      "u,v,length\n",
      "u,v,length,u_id,v_id\n",
      "u\tv\tlength\n",
      "u\tv\tlength\tu_id\tv_id\n",
      "u,v,length,kept\n",
      "u,v,length,u_id,v_id,kept\n",
      "u\tv\tlength\tkept\n",
      "u\tv\tlength\tu_id\tv_id\tkept\n",
      "%%MatrixMarket matrix coordinate real symmetric\n% geospanner: "};
  const std::string_view start = input.peek_at_most(sniffed_bytes);
  const bool own =
      std::ranges::any_of(openings, [&](auto text) { return start.starts_with(text); });
  return own && is_utf8(start.substr(0, start.rfind('\n'))) ? TextOptions{.quotes = true} : given;
}

}  // namespace geospanner::io
