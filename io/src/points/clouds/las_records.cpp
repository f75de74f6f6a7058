#include "points/clouds/las_records.hpp"

#include "common/binary.hpp"

namespace geospanner::io {
namespace {

std::string_view without_padding(std::string_view field) {
  return field.substr(0, field.find('\0'));
}

/// Types 1 to 10 are numbers, 11 to 30 pairs and triples of them, and 0 bytes of no stated kind.
std::size_t size_of_extra_field(std::string_view description) {
  constexpr std::size_t sizes[] = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8};
  const std::size_t type = load<std::uint8_t>(&description[2]);
  if (type == 0) return load<std::uint8_t>(&description[3]);
  return sizes[(type - 1) % 10] * ((type - 1) / 10 + 1);
}

}  // namespace

void LasRecords::read_leading(Input& input, const LasHeader& header) {
  // Some writers count more records than they write.
  for (std::uint32_t i = 0; i < header.records && input.offset() < header.points_offset; ++i) {
    read_record(input, false, header.points_offset);
  }
  input.skip(header.points_offset - input.offset(), "the gap before the points");
}

void LasRecords::read_trailing(Input& input, const LasHeader& header) {
  if (header.extended_records == 0) return;
  if (header.extended_offset < input.offset()) {
    fail_las_header(input, 235, "the extended records start inside the points");
  }
  input.skip(header.extended_offset - input.offset(), "the gap after the points");
  for (std::uint32_t i = 0; i < header.extended_records; ++i) read_record(input, true, UINT64_MAX);
}

/// The record must end by `limit`. An extended one has a wider length.
void LasRecords::read_record(Input& input, bool extended, std::uint64_t limit) {
  constexpr std::string_view what = "a variable-length record";
  constexpr std::uint64_t largest_of_use = 1 << 20;
  const std::string_view head = input.take(extended ? 60 : 54, what);
  const std::string user(without_padding(head.substr(2, 16)));
  const auto id = load<std::uint16_t>(&head[18]);
  const std::uint64_t length =
      extended ? load<std::uint64_t>(&head[20]) : load<std::uint16_t>(&head[20]);
  if (input.offset() > limit || length > limit - input.offset()) {
    input.fail("a variable-length record runs into the points; export the file again");
  }
  if (length > largest_of_use) return input.skip(length, what);

  const std::string_view payload = input.take(length, what);
  if (user == "LASF_Projection" || user == "liblas") crs.add_record(id, payload);
  if (user == "LASF_Spec" && id == 4) extra_fields_ = payload;
  if (user == "lascompatible") compatibility_mode_ = true;
  if (user == "laszip encoded" && id == 22204) {
    compression = payload;
    compression_offset = input.offset() - length;
  }
}

std::optional<std::size_t> LasRecords::class_extension(const LasFormat& format) const {
  constexpr std::size_t description_size = 192;
  if (!compatibility_mode_ || format.extended()) return std::nullopt;
  std::string_view rest = extra_fields_;
  for (std::size_t at = 0; at < format.extra_size() && rest.size() >= description_size;
       rest.remove_prefix(description_size)) {
    if (without_padding(rest.substr(4, 32)) == "LAS 1.4 classification") return at;
    at += size_of_extra_field(rest);
  }
  return std::nullopt;
}

}  // namespace geospanner::io
