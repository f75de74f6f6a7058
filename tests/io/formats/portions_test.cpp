// The portions of a file, laid end to end, are the file.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "points/point_file.hpp"
#include "support/point_samples.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

void expect_portions_to_add_up(const std::string& path) {
  SCOPED_TRACE(path);
  const io::PointFile whole = io::read_points(path, {});
  std::vector<double> coordinates;
  std::size_t before = 0;
  const double cuts[] = {0, 0, 1e-9, 0.3, 1.0 / 3, 0.9, 1};
  for (std::size_t i = 1; i < std::size(cuts); ++i) {
    const io::PointFile part =
        io::read_points(path, {.portion = io::Portion{cuts[i - 1], cuts[i]}});
    EXPECT_EQ(part.crs, whole.crs);
    ASSERT_EQ(part.points.dimension(), whole.points.dimension());
    for (Vertex v = 0; v < part.points.size(); ++v) {
      ASSERT_EQ(before + part.number_of(v),
                whole.number_of(coordinates.size() / part.points.dimension()));
      coordinates.insert(coordinates.end(), part.points[v].begin(), part.points[v].end());
    }
    before += part.file_points;
  }
  EXPECT_EQ(before, whole.file_points);
  EXPECT_TRUE(std::ranges::equal(coordinates, whole.points.coordinates()));
}

TEST(Portions, OfEveryLazFileAddUp) {
  for (const auto& file :
       std::filesystem::directory_iterator(GEOSPANNER_SOURCE_DIR "/tests/io/formats/laz/files")) {
    expect_portions_to_add_up(file.path());
  }
}

TEST(Portions, OfEverySampleAddUp) {
  const Workspace w;
  int tried = 0;
  for (const SampleFile& sample : sample_files(sample_points(50))) {
    if (sample.format != "las" && sample.format != "ply" && sample.format != "npy") continue;
    expect_portions_to_add_up(w.write(sample.name, sample.bytes));
    ++tried;
  }
  EXPECT_GE(tried, 6);
  ASSERT_TRUE(
      succeeded(w.shell("for end in npy ply; do geospanner generate uniform -n 30000 -o "
                        "large.$end; done; gzip -k large.npy")));
  for (const char* name : {"large.npy", "large.ply", "large.npy.gz"})
    expect_portions_to_add_up(w.path(name));
}

}  // namespace
}  // namespace geospanner::test
