// LAS 1.0 to 1.5, after the ASPRS specification: a header, variable-length records, point records
// of one size, and extended records. All numbers are little-endian. LAZ and COPC differ only in
// that the point records are compressed.
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "geospanner/io/error.hpp"
#include "points/clouds/las_header.hpp"
#include "points/clouds/las_records.hpp"
#include "points/clouds/laz/compressed_points.hpp"
#include "points/clouds/records.hpp"
#include "points/point_readers.hpp"
#include "streams/pulse.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using LasClasses = std::bitset<256>;

std::string list_classes(const LasClasses& classes) {
  std::string list;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    if (classes[i]) list.append(list.empty() ? "" : ",").append(std::to_string(i));
  }
  return list;
}

class LasReader {
 public:
  LasReader(Input& input, const PointReadOptions& options)
      : input_(input),
        options_(options),
        header_(read_las_header(input, most_points(options.portion))),
        wanted_records_(records_of(options.portion, header_.points)) {
    raw_.passed = wanted_records_.begin;
    for (const int value : options.classes) wanted_.set(value);
    if (options.classes.empty()) wanted_.set();
  }

  RawPoints read() && {
    records_.read_leading(input_, header_);
    header_.format.class_extension = records_.class_extension(header_.format);
    if (header_.compressed || (laz::names_compressor(records_.compression) && !has_plain_size())) {
      read_compressed();
    } else {
      read_plain();
    }
    records_.read_trailing(input_, header_);
    input_.finish();
    note_classes();
    records_.crs.describe(header_.prefers_wkt, raw_);
    return std::move(raw_);
  }

 private:
  void read_plain() {
    const std::size_t size = header_.format.record_size;
    if (options_.classes.empty()) raw_.reserve(wanted_records_.size(), input_, size);
    const std::string what = claimed(header_.points, "point");
    read_records(input_, header_.points, size, wanted_records_, what,
                 [&](const char* record) { add(header_.format.point_of(record)); });
    const std::uint64_t end = header_.extended_records > 0 ? header_.extended_offset : UINT64_MAX;
    if (header_.waveforms_offset == 0 && end >= input_.offset() + size &&
        input_.peek(size).size() >= size &&
        (header_.extended_records == 0 || header_.points == 0)) {
      note_uncounted();
    }
  }

  void read_compressed() {
    if (!laz::names_compressor(records_.compression)) {
      fail_las_header(input_, 104, "the points are marked as LAZ, but no record says how so");
    }
    if (header_.points == 0) {
      // Even an empty file has a pointer and a table, and perhaps the head of a chunk.
      constexpr std::size_t most_without_points = 256;
      if (point_data().size() > most_without_points) note_uncounted();
      return;
    }
    const laz::CompressedPoints points{input_, header_,
                                       laz::read_compression(input_, records_.compression_offset,
                                                             records_.compression, header_.format),
                                       point_data()};
    // Scans take some bytes a point, and those that take fewer get their room as they need it.
    constexpr std::size_t few_bytes_each = 3;
    if (options_.classes.empty()) raw_.reserve(wanted_records_.size(), input_, few_bytes_each);
    const Pulse pulse = pulse_of(options_.execution, "decode");
    const auto take = [&](std::span<const LasPoint> chunk) {
      pulse(static_cast<double>(raw_.size() + raw_.left_out) /
            static_cast<double>(wanted_records_.size()));
      for (const LasPoint& point : chunk) add(point);
    };
    const laz::Oddity oddity =
        laz::decode_points(points, wanted_records_, options_.execution.threads, take);
    if (oddity == laz::Oddity::uncounted_points) note_uncounted();
    if (oddity == laz::Oddity::no_chunk_table) {
      raw_.notes.emplace_back(
          "the table of chunks is missing or damaged, but all points that the header counts are "
          "there");
    }
  }

  /// All bytes up to the extended records, or to the end. They stay unread.
  std::string_view point_data() {
    std::uint64_t size = SIZE_MAX;
    if (header_.extended_records > 0 && header_.extended_offset >= header_.points_offset) {
      size = header_.extended_offset - header_.points_offset;
    }
    return (options_.portion ? input_.peek_lazily(size) : input_.peek(size)).substr(0, size);
  }

  /// Some programs that unpack LAZ leave its record behind.
  bool has_plain_size() {
    return point_data().size() == header_.points * header_.format.record_size;
  }

  void add(const LasPoint& point) {
    present_[point.point_class] = true;
    if (!wanted_[point.point_class]) return raw_.leave_out_next();
    if (point.withheld) raw_.set_aside.push_back(raw_.size());
    raw_.keep_next();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      raw_.coordinates.push_back(point.xyz[axis] * header_.scale[axis] + header_.offset[axis]);
    }
  }

  void note_uncounted() {
    if (header_.points == 0) {
      input_.fail(
          "there are point records, but the header's count is 0, as when a writer is cut off; "
          "export the file again");
    }
    raw_.notes.push_back(
        "more data follows the " + count_of(header_.points, "point") +
        " that the header counts, and is not read; if the count is wrong, export the file again");
  }

  void note_classes() {
    if (options_.classes.empty() || options_.one_of_several) return;
    if (present_.any() && (present_ & wanted_).none()) {
      throw Error(input_.name() + ": no point is of class " + list_classes(wanted_) +
                  "; give `classes` some of " + list_classes(present_));
    }
    raw_.notes.push_back(option("classes", list_classes(wanted_)) + " keeps " +
                         with_commas(raw_.size() - raw_.set_aside.size()) + " of " +
                         count_of(header_.points, "point") +
                         "; vertices are numbered as in the file");
  }

  Input& input_;
  const PointReadOptions& options_;
  LasHeader header_;
  RecordRange wanted_records_;
  LasRecords records_;
  LasClasses wanted_;
  LasClasses present_;
  RawPoints raw_;
};

}  // namespace

RawPoints read_las_points(Input input, const PointReadOptions& options) {
  return LasReader(input, options).read();
}

}  // namespace geospanner::io
