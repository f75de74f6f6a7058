// One small point set, saved in every format by code that shares nothing with the readers. The
// tests read these files, and the fuzzers start from them.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace geospanner::test {

/// Multiples of 1/4 below 2^14, which every format holds exactly.
using SamplePoints = std::vector<std::array<double, 3>>;
SamplePoints sample_points(std::size_t count);

struct SampleFile {
  std::string name;
  /// As --format names it.
  std::string format;
  std::string bytes;
};

/// Every format, in each of its encodings.
std::vector<SampleFile> sample_files(const SamplePoints& points);

struct LasOptions {
  int minor_version = 2;
  int point_format = 0;
  std::size_t extra_bytes = 0;
  /// In an extended record from 1.4 on.
  std::string wkt = {};
  /// Pairs of a GeoTIFF key and its value.
  std::vector<std::array<std::uint16_t, 2>> geo_keys = {};
};

/// Point i is of class 1 + i % 3, with the synthetic flag set where the format has one.
std::string las_file(const SamplePoints& points, const LasOptions& options);

/// `encoding` is the word after DATA.
std::string pcd_file(const SamplePoints& points, const std::string& encoding);

std::string npy_file(const std::string& dictionary, const std::string& data);

std::string gzipped(const std::string& bytes);

/// With a byte-order mark.
std::string utf16(std::u16string_view text, bool big_endian);

}  // namespace geospanner::test
