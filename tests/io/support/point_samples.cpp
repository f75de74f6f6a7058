#include "support/point_samples.hpp"

#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <random>

namespace geospanner::test {
namespace {

using std::to_string;

template <class T>
std::string bytes_of(T value, bool big_endian = false) {
  std::string bytes(sizeof value, '\0');
  std::memcpy(bytes.data(), &value, sizeof value);
  if (big_endian != (std::endian::native == std::endian::big)) {
    std::reverse(bytes.begin(), bytes.end());
  }
  return bytes;
}

template <class T>
void put(std::string& bytes, std::size_t at, T value) {
  bytes.replace(at, sizeof value, bytes_of(value));
}

/// One line a point: `pattern` with X, Y, Z and the number from 1, @, filled in.
std::string rows(const SamplePoints& points, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const char c : pattern) {
      text += c == '@'               ? to_string(i + 1)
              : c >= 'X' && c <= 'Z' ? to_string(points[i][c - 'X'])
                                     : std::string(1, c);
    }
    text += '\n';
  }
  return text;
}

template <class T>
std::string packed(const SamplePoints& points, bool big_endian,
                   const std::string& after_each = "") {
  std::string bytes;
  for (const auto& point : points) {
    for (const double value : point) bytes += bytes_of(static_cast<T>(value), big_endian);
    bytes += after_each;
  }
  return bytes;
}

std::string packed_by_axis(const SamplePoints& points) {
  std::string bytes;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    for (const auto& point : points) bytes += bytes_of(static_cast<float>(point[axis]));
  }
  return bytes;
}

std::string ply_file(const std::string& format, const std::string& type, std::size_t count,
                     const std::string& data) {
  return "ply\nformat " + format + " 1.0\ncomment a sample\nelement vertex " + to_string(count) +
         "\nproperty " + type + " x\nproperty " + type + " y\nproperty " + type +
         " z\nproperty uchar red\nelement face 1\nproperty list uchar uchar "
         "vertex_indices\nend_header\n" +
         data;
}

/// The scanner is turned by a quarter and stands at (-1, -2, -3).
std::string ptx_file(SamplePoints points) {
  for (auto& point : points) point = {point[1] + 2, -(point[0] + 1), point[2] + 3};
  return to_string(points.size()) + "\n1\n-1 -2 -3\n0 1 0\n-1 0 0\n0 0 1\n" +
         "0 1 0 0\n-1 0 0 0\n0 0 1 0\n-1 -2 -3 1\n" + rows(points, "X Y Z 0.5 9 9 9");
}

/// A strip of triangles, so that most corners appear three times.
std::string stl_file(const SamplePoints& points, bool binary) {
  std::string bytes = "solid a strip\n";
  if (binary) bytes = bytes + std::string(66, ' ') + bytes_of<std::uint32_t>(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const SamplePoints corners = {points[i], points[(i + 1) % points.size()],
                                  points[(i + 2) % points.size()]};
    bytes += binary ? std::string(12, '\0') + packed<float>(corners, false) + "\n\n"
                    : "facet normal 0 0 0\n outer loop\n" + rows(corners, "  vertex X Y Z") +
                          " endloop\nendfacet\n";
  }
  return binary ? bytes : bytes + "endsolid a strip\n";
}

std::string las_record(std::uint16_t id, const std::string& payload, bool extended) {
  std::string head(extended ? 60 : 54, '\0');
  head.replace(2, 15, "LASF_Projection");
  put(head, 18, id);
  put(head, 20, static_cast<std::uint16_t>(payload.size()));
  return head + payload;
}

std::string las_points(const SamplePoints& points, const LasOptions& options, std::size_t size) {
  std::string bytes;
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::string record(size, '\x7F');
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double steps = std::isfinite(points[i][axis]) ? (points[i][axis] - 1000) * 4 : 0;
      put(record, 4 * axis, static_cast<std::int32_t>(steps));
    }
    record[15] = '\x7B';  // Every flag of formats 6 to 10 but withheld.
    const bool flags = options.point_format < 6 && options.minor_version > 0;
    record[options.point_format < 6 ? 15 : 16] = static_cast<char>(1 + i % 3 + (flags ? 32 : 0));
    bytes += record;
  }
  return bytes;
}

}  // namespace

SamplePoints sample_points(std::size_t count) {
  std::mt19937 random(7);
  SamplePoints points(count);
  for (auto& point : points) {
    for (double& value : point) value = static_cast<double>(random() % 40'000) / 4 - 2000;
  }
  return points;
}

std::string las_file(const SamplePoints& points, const LasOptions& options) {
  constexpr std::size_t sizes[] = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  const std::size_t size = sizes[options.point_format] + options.extra_bytes;
  const bool modern = options.minor_version >= 4;
  std::string keys;
  for (const auto& [key, value] : options.geo_keys) {
    keys += bytes_of(key) + std::string("\0\0\1\0", 4) + bytes_of(value);
  }
  std::string records = keys.empty() ? "" : las_record(34735, std::string(8, '\1') + keys, false);
  const std::string wkt = options.wkt.empty() ? "" : las_record(2112, options.wkt + '\0', modern);
  if (!modern) records += wkt;
  if (options.minor_version == 0) records += "\xDD\xCC";

  std::string file(options.minor_version == 5   ? 393
                   : modern                     ? 375
                   : options.minor_version == 3 ? 235
                                                : 227,
                   '\0');
  file.replace(0, 4, "LASF");
  file[6] = modern && !wkt.empty() ? 0x10 : 0;
  file[24] = 1;
  file[25] = static_cast<char>(options.minor_version);
  put<std::uint16_t>(file, 94, file.size());
  put<std::uint32_t>(file, 96, file.size() + records.size());
  put<std::uint32_t>(file, 100, (keys.empty() ? 0 : 1) + (modern || wkt.empty() ? 0 : 1));
  file[104] = static_cast<char>(options.point_format);
  put<std::uint16_t>(file, 105, size);
  if (!modern) put<std::uint32_t>(file, 107, points.size());
  for (std::size_t axis = 0; axis < 3; ++axis) {
    put(file, 131 + 8 * axis, 0.25);
    put(file, 155 + 8 * axis, 1000.0);
  }
  file += records + las_points(points, options, size);
  if (!modern) return file;
  put<std::uint64_t>(file, 235, file.size());
  put<std::uint32_t>(file, 243, wkt.empty() ? 0 : 1);
  put<std::uint64_t>(file, 247, points.size());
  return file + wkt;
}

std::string pcd_file(const SamplePoints& points, const std::string& encoding) {
  const std::string count = to_string(points.size());
  const std::string header =
      "# .PCD v0.7\nVERSION 0.7\nFIELDS x y z tag\nSIZE 4 4 4 1\nTYPE F F F U\nCOUNT 1 1 1 "
      "2\nWIDTH 1\nHEIGHT " +
      count + "\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS " + count + "\nDATA " + encoding + "\n";
  if (encoding == "ascii") return header + rows(points, "X Y Z 1 2");
  if (encoding == "binary") return header + packed<float>(points, false, "\1\2");
  // LZF may consist of nothing but literal runs: the length less one, then up to 32 bytes.
  const std::string plain = packed_by_axis(points) + std::string(2 * points.size(), '\1');
  std::string lzf;
  for (std::size_t at = 0; at < plain.size(); at += 32) {
    const std::string run = plain.substr(at, 32);
    lzf += static_cast<char>(run.size() - 1);
    lzf += run;
  }
  return header + bytes_of<std::uint32_t>(lzf.size()) + bytes_of<std::uint32_t>(plain.size()) + lzf;
}

std::string npy_file(const std::string& dictionary, const std::string& data) {
  return std::string("\x93NUMPY\1\0", 8) + bytes_of<std::uint16_t>(dictionary.size() + 1) +
         dictionary + "\n" + data;
}

std::string gzipped(const std::string& bytes) {
  z_stream stream{};
  deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string result(deflateBound(&stream, bytes.size()), '\0');
  std::vector<Bytef> input(bytes.begin(), bytes.end());
  stream.next_in = input.data();
  stream.avail_in = bytes.size();
  stream.next_out = reinterpret_cast<Bytef*>(result.data());
  stream.avail_out = result.size();
  deflate(&stream, Z_FINISH);
  result.resize(stream.total_out);
  deflateEnd(&stream);
  return result;
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes = bytes_of(u'\uFEFF', big_endian);
  for (const char16_t unit : text) bytes += bytes_of(unit, big_endian);
  return bytes;
}

std::vector<SampleFile> sample_files(const SamplePoints& points) {
  const std::size_t size = points.size();
  const std::string count = to_string(size);
  const std::string csv = "id,x,y,z\n" + rows(points, "@,X,Y,Z");
  const std::string face("\3\0\1\2", 4);
  std::string german = "Messung\r\nName;Z;Y;X\r\n" + rows(points, "\"Punkt; @\";Z;Y;X;");
  std::replace(german.begin(), german.end(), '.', ',');
  std::vector<SampleFile> files = {
      {"a.csv", "csv", csv},
      {"german.csv", "csv", german},
      {"utf16.csv", "csv", utf16(std::u16string(csv.begin(), csv.end()), true)},
      {"wkt.csv", "csv", "WKT,id\n" + rows(points, "\"point z (X Y Z)\",@")},
      {"a.csv.gz", "csv", gzipped(csv)},
      {"a.tsv", "csv", rows(points, "X\tY\tZ")},
      {"a.txt", "csv", "//X Y Z Intensity\n" + rows(points, "  X  Y Z 5")},
      {"a.xyz", "xyz", rows(points, "X Y Z 255 0 0")},
      {"a.tsp", "tsplib",
       "NAME: a\nDIMENSION : " + count + "\nEDGE_WEIGHT_TYPE : EUC_3D\nNODE_COORD_SECTION\n" +
           rows(points, "@ X Y Z") + "EOF\n"},
      {"a.obj", "obj",
       "# a sample\no a\n" + rows(points, "v X Y Z\nvn 0 0 1") +
           "f 1//1 2//2 3//3\nl 1 2 \\\n -1\n"},
      {"a.off", "off", "COFF\n" + count + " 1 0\n" + rows(points, "X Y Z 1 1 1 1") + "3 0 1 2\n"},
      {"n.off", "off", "nOFF\n3 # dimension\n" + count + " 0 0\n" + rows(points, "X Y Z")},
      {"a.pts", "pts", count + "\n" + rows(points, "X Y Z -1200 10 20 30")},
      {"a.ptx", "ptx", ptx_file(points)},
      {"text.stl", "stl", stl_file(points, false)},
      {"binary.stl", "stl", stl_file(points, true)},
      {"ascii.ply", "ply", ply_file("ascii", "float", size, rows(points, "X Y Z 9") + "3 0 1 2\n")},
      {"little.ply", "ply",
       ply_file("binary_little_endian", "double", size,
                packed<double>(points, false, "\n") + face)},
      {"big.ply", "ply",
       ply_file("binary_big_endian", "float32", size, packed<float>(points, true, "\r") + face)},
      {"rows.npy", "npy",
       npy_file("{'descr': '>f8', 'fortran_order': False, 'shape': (" + count + ", 3), }",
                packed<double>(points, true))},
      {"columns.npy", "npy",
       npy_file("{'descr': '<f4', 'fortran_order': True, 'shape': (" + count + ", 3)}",
                packed_by_axis(points))},
      {"fields.npy", "npy",
       npy_file("{'descr': [('x', '<f4'), ('y', '<f4'), ('z', '<f4'), ('tag', '|u1')], "
                "'fortran_order': False, 'shape': (" +
                    count + ",), }",
                packed<float>(points, false, "\5"))},
      {"wkt.las", "las", las_file(points, {4, 7, 5, R"(PROJCS["a",GEOGCS["b"]])"})},
      {"keys.las.gz", "las", gzipped(las_file(points, {2, 1, 0, "", {{1024, 1}, {3072, 32632}}}))},
      {"keys.las", "las", las_file(points, {2, 1, 0, "", {{1024, 1}, {3072, 32632}}})},
  };
  for (const std::string encoding : {"ascii", "binary", "binary_compressed"}) {
    files.push_back({encoding + ".pcd", "pcd", pcd_file(points, encoding)});
  }
  for (int format = 0; format <= 10; ++format) {
    files.push_back(
        {to_string(format) + ".las", "las", las_file(points, {std::min(format, 4), format})});
  }
  return files;
}

}  // namespace geospanner::test
