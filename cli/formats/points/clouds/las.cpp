// LAS 1.0 to 1.4, after the ASPRS specification: a header, variable-length records, point records
// of one size, and extended records. All numbers are little-endian.
#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>

#include "formats/common/binary.hpp"
#include "formats/points/clouds/las_crs.hpp"
#include "formats/points/point_readers.hpp"
#include "io/error.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::size_t class_count = 256;

struct LasHeader {
  unsigned minor_version = 0;
  bool prefers_wkt = false;
  std::uint32_t points_offset = 0;
  std::uint32_t records = 0;
  unsigned point_format = 0;
  std::size_t point_size = 0;
  std::uint64_t points = 0;
  std::array<double, 3> scale{};
  std::array<double, 3> offset{};
  std::uint64_t waveforms_offset = 0;
  std::uint64_t extended_offset = 0;
  std::uint32_t extended_records = 0;
};

[[noreturn]] void fail_header(const Input& input, std::size_t byte, const std::string& problem) {
  throw UserError(input.name() + ", byte " + std::to_string(byte) + ": " + problem +
                  "; export the file again as LAS 1.0 to 1.4");
}

void check_header(const Input& input, const LasHeader& header) {
  // LASzip marks compression in the top bits of the format.
  if (header.point_format >= 64) {
    throw UserError(input.name() +
                    ": it is compressed LAZ, which is not read; convert it with `laszip -i in.laz "
                    "-o out.las` or `pdal translate in.laz out.las`");
  }
  constexpr std::size_t point_sizes[] = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  if (header.point_format >= std::size(point_sizes)) {
    fail_header(input, 104, "there is no point format " + std::to_string(header.point_format));
  }
  if (header.point_size < point_sizes[header.point_format]) {
    fail_header(input, 105,
                "a point of format " + std::to_string(header.point_format) + " does not fit in " +
                    count_of(header.point_size, "byte"));
  }
  if (header.points > max_vertices) {
    throw UserError(input.name() + ": its header claims " + count_of(header.points, "point") +
                    ", and the limit is " + with_commas(max_vertices) +
                    "; if that is true, split it into tiles");
  }
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (header.points > 0 && !std::isnormal(header.scale[axis])) {
      fail_header(input, 131 + 8 * axis, "a scale factor is zero or not finite");
    }
  }
  if (header.points_offset < input.offset()) {
    fail_header(input, 96, "the points start inside the header");
  }
}

LasHeader read_header(Input& input) {
  constexpr std::size_t size_in_1_0 = 227;
  constexpr std::size_t size_in_1_3 = 235;
  constexpr std::size_t size_in_1_4 = 375;
  if (!input.peek(4).starts_with("LASF")) {
    input.fail("a LAS file starts with 'LASF'; name this file's format with --format");
  }
  std::string bytes(input.take(size_in_1_0, "the header"));
  LasHeader header;
  header.minor_version = load<std::uint8_t>(&bytes[25]);
  if (bytes[24] != 1 || header.minor_version > 4) {
    fail_header(input, 24,
                "the version is " + std::to_string(load<std::uint8_t>(&bytes[24])) + "." +
                    std::to_string(header.minor_version));
  }
  const std::size_t size = load<std::uint16_t>(&bytes[94]);
  if (size < (header.minor_version == 4 ? size_in_1_4 : size_in_1_0)) {
    fail_header(input, 94, "the header is too short for its version");
  }
  bytes += input.take(size - size_in_1_0, "the header");

  header.prefers_wkt = (bytes[6] & 0x10) != 0;
  header.points_offset = load<std::uint32_t>(&bytes[96]);
  header.records = load<std::uint32_t>(&bytes[100]);
  header.point_format = load<std::uint8_t>(&bytes[104]);
  header.point_size = load<std::uint16_t>(&bytes[105]);
  header.points = load<std::uint32_t>(&bytes[107]);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    header.scale[axis] = load<double>(&bytes[131 + 8 * axis]);
    header.offset[axis] = load<double>(&bytes[155 + 8 * axis]);
  }
  if (header.minor_version >= 3 && size >= size_in_1_3) {
    header.waveforms_offset = load<std::uint64_t>(&bytes[227]);
  }
  if (header.minor_version == 4) {
    header.extended_offset = load<std::uint64_t>(&bytes[235]);
    header.extended_records = load<std::uint32_t>(&bytes[243]);
    // Where the old 32-bit count is set, the specification has it prevail.
    if (header.points == 0) header.points = load<std::uint64_t>(&bytes[247]);
  }
  check_header(input, header);
  return header;
}

/// Reads one variable-length record, which must end by `limit`. An extended one has a wider length.
void read_record(Input& input, bool extended, std::uint64_t limit, LasCrs& crs) {
  constexpr std::string_view what = "a variable-length record";
  constexpr std::uint64_t largest_crs = 1 << 20;
  const std::string_view head = input.take(extended ? 60 : 54, what);
  const std::string user(head.substr(2, std::min<std::size_t>(head.find('\0', 2) - 2, 16)));
  const auto id = load<std::uint16_t>(&head[18]);
  const std::uint64_t length =
      extended ? load<std::uint64_t>(&head[20]) : load<std::uint16_t>(&head[20]);
  if (input.offset() > limit || length > limit - input.offset()) {
    input.fail("a variable-length record runs into the points; export the file again");
  }
  if ((user == "LASF_Projection" || user == "liblas") && length <= largest_crs) {
    crs.add_record(id, input.take(length, what));
  } else {
    input.skip(length, what);
  }
}

unsigned class_of(const char* point, const LasHeader& header) {
  if (header.point_format >= 6) return load<std::uint8_t>(point + 16);
  // From 1.1 on, the top three bits are flags.
  return load<std::uint8_t>(point + 15) & (header.minor_version == 0 ? 0xFF : 0x1F);
}

std::string list_classes(const std::bitset<class_count>& classes) {
  std::string list;
  for (std::size_t i = 0; i < class_count; ++i) {
    if (classes[i]) list.append(list.empty() ? "" : ",").append(std::to_string(i));
  }
  return list;
}

void read_point_records(Input& input, const LasHeader& header, const std::vector<int>& classes,
                        RawPoints& raw) {
  std::bitset<class_count> wanted;
  std::bitset<class_count> present;
  for (const int value : classes) wanted.set(value);
  if (classes.empty()) {
    wanted.set();
    raw.reserve(header.points, input, header.point_size);
  }
  const std::string what = "the " + count_of(header.points, "point") + " that its header claims";
  for (std::uint64_t i = 0; i < header.points; ++i) {
    const char* const point = input.take(header.point_size, what).data();
    const unsigned point_class = class_of(point, header);
    present.set(point_class);
    if (!wanted[point_class]) {
      raw.leave_out_next();
      continue;
    }
    raw.keep_next();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      raw.coordinates.push_back(load<std::int32_t>(point + 4 * axis) * header.scale[axis] +
                                header.offset[axis]);
    }
  }
  if (classes.empty()) return;
  if (raw.size() == 0 && raw.left_out > 0) {
    throw UserError(input.name() + ": no point is of class " + list_classes(wanted) +
                    "; give --classes some of " + list_classes(present));
  }
  raw.notes.push_back("--classes " + list_classes(wanted) + " keeps " + with_commas(raw.size()) +
                      " of " + count_of(header.points, "point") +
                      "; vertices are numbered as in the file");
}

}  // namespace

RawPoints read_las_points(Input input, const PointReadOptions& options) {
  const LasHeader header = read_header(input);
  LasCrs crs;
  // Some writers count more records than they write.
  for (std::uint32_t i = 0; i < header.records && input.offset() < header.points_offset; ++i) {
    read_record(input, false, header.points_offset, crs);
  }
  input.skip(header.points_offset - input.offset(), "the gap before the points");

  RawPoints raw;
  read_point_records(input, header, options.classes, raw);

  if (header.extended_records > 0) {
    if (header.extended_offset < input.offset()) {
      fail_header(input, 235, "the extended records start inside the points");
    }
    input.skip(header.extended_offset - input.offset(), "the gap after the points");
    for (std::uint32_t i = 0; i < header.extended_records; ++i)
      read_record(input, true, UINT64_MAX, crs);
  } else if (header.waveforms_offset == 0 &&
             input.peek(header.point_size).size() >= header.point_size) {
    raw.notes.push_back(
        "more data follows the " + count_of(header.points, "point") +
        " that the header counts, and is not read; `lasinfo -repair` corrects a wrong count");
  }
  input.finish();
  crs.describe(header.prefers_wkt, raw);
  return raw;
}

}  // namespace geospanner::cli
