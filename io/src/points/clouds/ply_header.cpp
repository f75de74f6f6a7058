#include "points/clouds/ply_header.hpp"

#include "points/mesh.hpp"
#include "tables/row_reader.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

Scalar type_named(LineReader& lines, std::string_view name, std::endian order) {
  struct Type {
    std::string_view names;
    char kind;
    std::size_t size;
  };
  constexpr Type types[] = {{"char int8", 'i', 1},     {"uchar uint8 bool", 'u', 1},
                            {"short int16", 'i', 2},   {"ushort uint16", 'u', 2},
                            {"int int32", 'i', 4},     {"uint uint32", 'u', 4},
                            {"int64", 'i', 8},         {"uint64", 'u', 8},
                            {"float float32", 'f', 4}, {"double float64", 'f', 8}};
  for (const Type& type : types) {
    if (is_one_of(name, type.names)) return *Scalar::of(type.kind, type.size, order);
  }
  lines.fail("PLY has no type " + quote(name) + "; use one such as int, float or double");
}

PlyProperty read_property(LineReader& lines, std::string_view words, std::endian order) {
  std::string_view type = take_word(words);
  std::optional<Scalar> length_type;
  if (type == "list") {
    length_type = type_named(lines, take_word(words), order);
    type = take_word(words);
  }
  return {std::string(trim(words)), type_named(lines, type, order), length_type};
}

}  // namespace

PlyHeader read_ply_header(LineReader& lines, std::size_t most_vertices) {
  constexpr std::size_t max_count = std::size_t{1} << 40;
  if (lower(lines.next_statement()) != "ply") {
    lines.fail("a PLY file starts with 'ply'; name this file's format with `format`");
  }
  PlyHeader header;
  std::optional<std::endian> order;
  std::size_t declarations = 0;
  while (lines.next()) {
    std::string_view words = lines.line();
    const std::string_view keyword = take_word(words);
    if (keyword == "end_header" && order) return header;
    if (keyword.empty() || keyword == "comment" || keyword == "obj_info" ||
        keyword.starts_with('#')) {
      header.says_degrees = header.says_degrees || trim(words) == degrees_comment;
    } else if (++declarations > max_columns) {
      lines.fail("the header declares more than " + std::to_string(max_columns) +
                 " things; export fewer properties");
    } else if (keyword == "format") {
      const std::string_view format = take_word(words);
      if (!is_one_of(format, "ascii binary_little_endian binary_big_endian")) {
        lines.fail("the format " + quote(format) +
                   " must be ascii, binary_little_endian or binary_big_endian");
      }
      header.ascii = format == "ascii";
      order = format == "binary_big_endian" ? std::endian::big : std::endian::little;
    } else if (keyword == "element" && order) {
      const std::string name = lower(take_word(words));
      const std::size_t most = name == "vertex" ? most_vertices : max_count;
      header.elements.push_back(
          {name, lines.count(take_word(words), "the count of " + quote(name), most), {}});
    } else if (keyword == "property" && !header.elements.empty()) {
      header.elements.back().properties.push_back(read_property(lines, words, *order));
    } else {
      lines.fail(quote(keyword) +
                 " is out of place; a PLY header has a format, then elements with their "
                 "properties, then end_header");
    }
  }
  lines.fail("the file ends before end_header; it is cut short, so copy or export it again");
}

}  // namespace geospanner::io
