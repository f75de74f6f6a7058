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

#include "common/binary.hpp"
#include "points/clouds/pcd_header.hpp"
#include "points/clouds/records.hpp"
#include "points/point_readers.hpp"
#include "points/positions.hpp"
#include "points/text/coordinate_line.hpp"
#include "streams/unpacking.hpp"
#include "text/fields.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

class PcdReader {
 public:
  PcdReader(Input input, const PointReadOptions& options)
      : lines_(std::move(input), options.text.encoding),
        options_(options),
        header_(read_pcd_header(lines_)),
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
    if (header_.encoding != "ascii") refuse_leftovers();
    lines_.input().finish();
    set_aside_lost_rays();
    if (options_.one_of_several && header_.has_viewpoint) {
      raw_.notes.emplace_back(
          "its VIEWPOINT is not applied, as in PCL; if it is the pose of the scan, merge the scans "
          "in CloudCompare, which applies it");
    }
    return std::move(raw_);
  }

 private:
  /// PCL fills the last page with zeros.
  void refuse_leftovers() {
    if (lines_.input().peek(1 << 12).find_first_not_of(std::string_view("\0\r\n", 3)) ==
        std::string_view::npos)
      return;
    lines_.input().fail("there is more data than the header's " +
                        count_of(header_.points, "point") +
                        " and their fields account for; export the file again");
  }

  /// An organised cloud has a point for every ray, and some drivers put the lost ones at the
  /// origin.
  void set_aside_lost_rays() {
    if (!header_.is_organised || raw_.columns.size() < 3) return;
    raw_.set_aside = points_at_origin(raw_);
    if (raw_.set_aside.size() < 2) raw_.set_aside.clear();
    raw_.set_aside_noun = "no-return point";
  }

  void require_single(std::size_t field) {
    if (header_.fields[field].count == 1) return;
    lines_.fail("field " + quote(header_.names[field]) +
                " must have a COUNT of 1 to be used; choose others with `columns`");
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
    const std::string what = claimed(header_.points, "point");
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
        const PcdField& field = header_.fields[index];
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

}  // namespace geospanner::io
