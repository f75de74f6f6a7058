#include "points/clouds/las_header.hpp"

#include <cmath>
#include <cstddef>
#include <iterator>

#include "common/binary.hpp"
#include "geospanner/edge.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

LasFormat read_las_format(const Input& input, const std::string& bytes) {
  // The top two bits are marks of compression.
  const unsigned marked = load<std::uint8_t>(&bytes[104]);
  LasFormat format;
  format.number = marked & 63;
  format.record_size = load<std::uint16_t>(&bytes[105]);
  format.class_has_flags = bytes[25] > 0;
  if ((marked & 64) != 0) {
    fail_las_header(input, 104, "the points are marked as in an experimental forerunner of LAZ");
  }
  if (format.number >= std::size(las_fields)) {
    fail_las_header(input, 104, "there is no point format " + std::to_string(format.number));
  }
  if (format.record_size < format.standard_size()) {
    fail_las_header(input, 105,
                    "a point of format " + std::to_string(format.number) + " does not fit in " +
                        count_of(format.record_size, "byte"));
  }
  return format;
}

}  // namespace

void fail_las_header(const Input& input, std::uint64_t byte, const std::string& problem) {
  input.fail_at(byte, problem + "; export the file again as LAS or LAZ 1.0 to 1.5");
}

LasHeader read_las_header(Input& input, std::uint64_t most_points) {
  constexpr std::size_t size_in_1_0 = 227;
  constexpr std::size_t size_in_1_3 = 235;
  // LAS 1.5 adds only fields about time after these.
  constexpr std::size_t size_in_1_4 = 375;
  if (!input.peek(4).starts_with("LASF")) {
    input.fail("a LAS file starts with 'LASF'; name this file's format with `format`");
  }
  std::string bytes(input.take(size_in_1_0, "the header"));
  const unsigned minor_version = load<std::uint8_t>(&bytes[25]);
  if (bytes[24] != 1 || minor_version > 5) {
    fail_las_header(input, 24,
                    "the version is " + std::to_string(load<std::uint8_t>(&bytes[24])) + "." +
                        std::to_string(minor_version));
  }
  const std::size_t size = load<std::uint16_t>(&bytes[94]);
  if (size < (minor_version >= 4 ? size_in_1_4 : size_in_1_0)) {
    fail_las_header(input, 94, "the header is too short for its version");
  }
  bytes += input.take(size - size_in_1_0, "the header");

  LasHeader header;
  header.prefers_wkt = (bytes[6] & 0x10) != 0 || minor_version >= 5;
  header.points_offset = load<std::uint32_t>(&bytes[96]);
  header.records = load<std::uint32_t>(&bytes[100]);
  header.format = read_las_format(input, bytes);
  header.compressed = (bytes[104] & 0x80) != 0;
  std::size_t count_at = 107;
  header.points = load<std::uint32_t>(&bytes[count_at]);
  if (minor_version >= 3 && size >= size_in_1_3) {
    header.waveforms_offset = load<std::uint64_t>(&bytes[227]);
  }
  if (minor_version >= 4) {
    header.extended_offset = load<std::uint64_t>(&bytes[235]);
    header.extended_records = load<std::uint32_t>(&bytes[243]);
    // Where the old 32-bit count is set, the specification has it prevail.
    if (header.points == 0) {
      count_at = 247;
      header.points = load<std::uint64_t>(&bytes[count_at]);
    }
  }
  if (header.points > most_points) {
    input.fail_at(count_at, "its header claims " + count_of(header.points, "point") +
                                ", and the limit is " + with_commas(most_points) +
                                "; if that is true, split it into tiles");
  }
  for (std::size_t axis = 0; axis < 3; ++axis) {
    header.scale[axis] = load<double>(&bytes[131 + 8 * axis]);
    header.offset[axis] = load<double>(&bytes[155 + 8 * axis]);
    if (header.points > 0 && !std::isnormal(header.scale[axis])) {
      fail_las_header(input, 131 + 8 * axis, "a scale factor is zero or not finite");
    }
    if (header.points > 0 && !std::isfinite(header.offset[axis])) {
      fail_las_header(input, 155 + 8 * axis, "an offset is not finite");
    }
  }
  if (header.points_offset < input.offset()) {
    fail_las_header(input, 96, "the points start inside the header");
  }
  return header;
}

}  // namespace geospanner::io
