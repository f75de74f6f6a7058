// PCD, the format of the Point Cloud Library: a text header, then points as text, as packed
// records, or compressed with LZF field by field.
// Only some systems have added this to the header.
extern "C" {
#include <lzf.h>
}

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "formats/common/binary.hpp"
#include "formats/points/clouds/records.hpp"
#include "formats/points/point_readers.hpp"
#include "formats/points/text/coordinate_line.hpp"
#include "io/decoding.hpp"
#include "io/row_reader.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

struct Field {
  Scalar type;
  /// How many numbers it holds; only the first can be a coordinate.
  std::size_t count;
  /// What lies before it in a point: in bytes, and in words of text.
  std::size_t offset;
  std::size_t word;
};

struct PcdHeader {
  std::vector<std::string> names;
  std::vector<Field> fields;
  std::size_t point_size = 0;
  std::size_t point_words = 0;
  std::size_t points = 0;
  std::string encoding;
};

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

PcdHeader read_header(LineReader& lines) {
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
    } else if (keyword != "version" && keyword != "viewpoint") {
      lines.fail("a PCD header has no " + quote(keyword) +
                 "; remove the line, or name the file's format with --format");
    }
  }
  if ((!points && !width) || (points && width && *points != *width * height)) {
    lines.fail("the header above must give POINTS equal to WIDTH times HEIGHT; correct it");
  }
  header.points = points ? *points : *width * height;
  lay_out_fields(lines, std::move(sizes), std::move(types), std::move(counts), header);
  return header;
}

class PcdReader {
 public:
  PcdReader(Input input, const PointReadOptions& options)
      : lines_(std::move(input), options.text.encoding),
        options_(options),
        header_(read_header(lines_)),
        choice_(choose_fields(header_.names, lines_.name(), options, raw_)) {
    for (const std::size_t field : choice_.coordinates) require_single(field);
    if (choice_.id) require_single(*choice_.id);
  }

  RawPoints read() {
    if (header_.encoding == "ascii") {
      read_text();
    } else if (header_.encoding == "binary") {
      read_binary();
    } else if (header_.points > 0) {
      read_compressed();
    }
    lines_.input().finish();
    return std::move(raw_);
  }

 private:
  void require_single(std::size_t field) {
    if (header_.fields[field].count == 1) return;
    lines_.fail("field " + quote(header_.names[field]) +
                " must have a COUNT of 1 to be used; choose others with --columns");
  }

  /// A scanner marks a ray that hit nothing with NaN or infinity. To the Point Cloud Library one
  /// such coordinate is enough.
  template <class Value>
  void add(const Value& value) {
    add_record(choice_, value, raw_);
    const auto point = std::span(raw_.coordinates).last(raw_.columns.size());
    if (std::ranges::any_of(point, [](double x) { return !std::isfinite(x); })) {
      std::ranges::fill(point, missing_coordinate);
    }
  }

  void add_words(const std::vector<std::string_view>& words) {
    if (words.size() != header_.point_words) {
      lines_.fail("the line has " + count_of(words.size(), "value") + " but the header calls for " +
                  std::to_string(header_.point_words) + "; correct either");
    }
    add([&](std::size_t field) {
      return number_or_missing(lines_, words[header_.fields[field].word], "a value",
                               options_.text.decimal);
    });
  }

  void read_text() {
    std::vector<std::string_view> words;
    for (std::size_t i = 0; i < header_.points; ++i) {
      std::string_view line = lines_.next_statement();
      if (line.empty()) fail_too_few(lines_, i, header_.points, "point");
      words.clear();
      while (!line.empty() && words.size() <= max_columns) words.push_back(take_word(line));
      raw_.next_is_on(lines_.line_number());
      raw_.add_or_skip(options_, [&] { add_words(words); });
      if (choice_.id) raw_.ids.resize(raw_.size());
    }
    if (!lines_.next_statement().empty()) {
      lines_.fail("there are more points than the header counts; correct POINTS and WIDTH");
    }
  }

  void read_binary() {
    const std::string what = "the " + count_of(header_.points, "point") + " that its header claims";
    raw_.reserve(header_.points, lines_.input(), header_.point_size);
    for (std::size_t i = 0; i < header_.points; ++i) {
      const char* const point = lines_.input().take(header_.point_size, what).data();
      add([&](std::size_t field) {
        return header_.fields[field].type.read(point + header_.fields[field].offset);
      });
    }
  }

  std::string decompress() {
    // At best, three bytes of LZF stand for 264.
    constexpr std::size_t best_ratio = 88;
    constexpr std::string_view what = "the compressed points";
    Input& input = lines_.input();
    const std::size_t packed_size = load<std::uint32_t>(input.take(4, what).data());
    const std::size_t size = load<std::uint32_t>(input.take(4, what).data());
    if (size % header_.point_size != 0 || size / header_.point_size != header_.points ||
        size > best_ratio * packed_size) {
      input.fail("the size of the compressed points does not fit the header's " +
                 count_of(header_.points, "point") + "; export the file again");
    }
    const std::string_view packed = input.take(packed_size, what);
    refuse_bomb(input, size);
    std::string bytes(size, '\0');
    if (lzf_decompress(packed.data(), packed_size, bytes.data(), size) != size) {
      input.fail("the compressed points are damaged; copy or export the file again");
    }
    return bytes;
  }

  void read_compressed() {
    const std::string bytes = decompress();
    for (std::size_t i = 0; i < header_.points; ++i) {
      add([&](std::size_t index) {
        const Field& field = header_.fields[index];
        return field.type.read(&bytes[field.offset * header_.points + i * field.type.size()]);
      });
    }
  }

  LineReader lines_;
  const PointReadOptions& options_;
  PcdHeader header_;
  RawPoints raw_;
  ColumnChoice choice_;
};

}  // namespace

RawPoints read_pcd_points(Input input, const PointReadOptions& options) {
  return PcdReader(std::move(input), options).read();
}

}  // namespace geospanner::cli
