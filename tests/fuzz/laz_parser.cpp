// The LAZ decoder, from the files of its tests.
#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "parsers.hpp"
#include "points/clouds/las_header.hpp"
#include "points/point_file.hpp"

namespace geospanner::fuzz {
namespace {

void parse_laz(std::uint8_t flags, const std::string& bytes) {
  io::Input start = io::Input::from_bytes("file", bytes);
  const io::LasHeader header = io::read_las_header(start, max_vertices);
  // Some kilobytes can rightly hold millions of points, which would only cost time.
  if (header.points > 5000 && header.points <= 2048 * bytes.size()) return;

  io::PointReadOptions options;
  options.format = "laz";
  options.execution.threads = 1;
  if (flags & 1) options.classes = {2, 40};
  const io::PointFile file = io::read_points(io::Input::from_bytes("file", bytes), options);
  require(file.file_points == header.points, "the points are as many as the header counts");
  require(std::ranges::is_sorted(file.numbers), "numbers ascend");
}

std::vector<std::string> laz_seeds() {
  std::vector<std::string> seeds;
  for (const auto& file :
       std::filesystem::directory_iterator(GEOSPANNER_SOURCE_DIR "/tests/io/formats/laz/files")) {
    std::ostringstream bytes;
    bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
    seeds.push_back(bytes.str());
  }
  return seeds;
}

const Parser of_laz("laz", parse_laz, laz_seeds);

}  // namespace
}  // namespace geospanner::fuzz
