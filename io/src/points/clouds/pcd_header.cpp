#include "points/clouds/pcd_header.hpp"

#include <optional>
#include <utility>

#include "geospanner/edge.hpp"
#include "text/fields.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

std::vector<std::string> split_words(LineReader& lines, std::string_view text) {
  std::vector<std::string> words;
  while (!trim(text).empty()) {
    if (words.size() == max_columns) {
      lines.fail("there are more than " + count_of(max_columns, "field") + "; export fewer");
    }
    words.emplace_back(take_word(text));
  }
  return words;
}

/// Old versions leave out some of the three lists: the default is one float a field.
void lay_out_fields(LineReader& lines, std::vector<std::string> sizes,
                    std::vector<std::string> types, std::vector<std::string> counts,
                    PcdHeader& header) {
  const std::size_t fields = header.names.size();
  if (sizes.empty()) sizes.assign(fields, "4");
  if (types.empty()) types.assign(fields, "F");
  if (counts.empty()) counts.assign(fields, "1");
  if (fields == 0 || sizes.size() != fields || types.size() != fields || counts.size() != fields) {
    lines.fail(
        "FIELDS, SIZE, TYPE and COUNT above must list the same number of fields; correct the "
        "header");
  }
  for (std::size_t i = 0; i < fields; ++i) {
    const auto type = Scalar::of(lower(types[i])[0], lines.count(sizes[i], "a SIZE above", 8));
    if (!type) {
      lines.fail("field " + quote(header.names[i]) +
                 " has no valid TYPE and SIZE; use one such as F and 4");
    }
    const std::size_t count = lines.count(counts[i], "a COUNT above", max_columns);
    header.fields.push_back({*type, count, header.point_size, header.point_words});
    header.point_size += count * type->size();
    header.point_words += count;
  }
}

}  // namespace

PcdHeader read_pcd_header(LineReader& lines) {
  PcdHeader header;
  std::vector<std::string> sizes, types, counts;
  std::optional<std::size_t> points, width;
  std::size_t height = 1;
  while (header.encoding.empty()) {
    std::string_view rest = lines.next_statement();
    if (rest.empty()) {
      lines.fail("the file ends before the header's DATA line; copy or export it again");
    }
    const std::string keyword = lower(take_word(rest));
    if (keyword == "fields" || keyword == "columns") {
      header.names = split_words(lines, rest);
    } else if (is_one_of(keyword, "size type count")) {
      (keyword == "size" ? sizes : keyword == "type" ? types : counts) = split_words(lines, rest);
    } else if (keyword == "width" || keyword == "points") {
      (keyword == "width" ? width : points) =
          lines.count(trim(rest), "the number of points", max_vertices);
    } else if (keyword == "height") {
      height = lines.count(trim(rest), "HEIGHT", max_vertices);
    } else if (keyword == "data") {
      header.encoding = lower(trim(rest));
      if (!is_one_of(header.encoding, "ascii binary binary_compressed"))
        lines.fail("DATA must be ascii, binary or binary_compressed");
    } else if (keyword == "viewpoint") {
      for (const double plain : {0, 0, 0, 1, 0, 0, 0}) {
        if (parse_number(take_word(rest)).value_or(plain) != plain) header.has_viewpoint = true;
      }
    } else if (keyword != "version") {
      lines.fail("a PCD header has no " + quote(keyword) +
                 "; remove the line, or name the file's format with `format`");
    }
  }
  if ((!points && !width) || (points && width && *points != *width * height)) {
    lines.fail("the header above must give POINTS equal to WIDTH times HEIGHT; correct it");
  }
  header.is_organised = height > 1 && width > 1;
  header.points = points ? *points : *width * height;
  lay_out_fields(lines, std::move(sizes), std::move(types), std::move(counts), header);
  return header;
}

}  // namespace geospanner::io
