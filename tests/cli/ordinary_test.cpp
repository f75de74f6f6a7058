// Small files as users have them. In each of tests/data/ordinary*, cases.tsv gives a command for
// each, with its right result or the words of a right refusal.
#include <algorithm>
#include <fstream>
#include <ostream>
#include <sstream>
#include <string>
#include <vector>

#include "support/workspace.hpp"
#include "text/text.hpp"

namespace geospanner::test {
namespace {

constexpr const char* ordinary_folder = GEOSPANNER_SOURCE_DIR "/tests/data/ordinary";

/// Of the cases that allow a refusal, these are read, and must stay so.
constexpr const char* read_all_the_same =
    "points3D.txt no_return.pcd ept gap_points.csv fragment_points.csv mercator_points.gpkg "
    "twd97.csv poses attributes.npy";

struct OrdinaryCase {
  std::string command;
  /// Both empty where only a refusal is right.
  std::string points;
  std::string mst_weight;
  /// Empty where no refusal is right. After "note: ", the words of a note that will do instead.
  std::string refusal;
  std::string kind;
  std::string folder;

  std::string file() const {
    std::string_view words = command;
    io::take_word(words);
    return std::string(io::take_word(words));
  }

  /// GDAL reads the GIS formats, and knows the coordinate systems.
  bool needs_gdal() const {
    return io::is_one_of(io::extension_of(file()), "gpkg kml geojson") ||
           io::is_one_of(file(), "mixed_units.csv srid4619.csv albers_two.csv twd97.csv");
  }

  friend std::ostream& operator<<(std::ostream& stream, const OrdinaryCase& shown) {
    return stream << shown.command << " (" << shown.kind << ')';
  }
};

std::vector<OrdinaryCase> ordinary_cases() {
  std::vector<OrdinaryCase> cases;
  for (const char* ending : {"", "-maps", "-clouds"}) {
    const std::string folder = std::string(ordinary_folder) + ending;
    std::ifstream table(folder + "/cases.tsv");
    std::string line;
    std::getline(table, line);
    while (std::getline(table, line)) {
      std::istringstream cells(line);
      OrdinaryCase& row = cases.emplace_back();
      row.folder = folder;
      for (auto* cell : {&row.command, &row.points, &row.mst_weight, &row.refusal, &row.kind}) {
        std::getline(cells, *cell, '\t');
      }
    }
  }
  return cases;
}

double reported_number(const std::string& json, const std::string& key) {
  const std::string opening = '"' + key + "\": ";
  return std::stod(json.substr(json.find(opening) + opening.size()));
}

class OrdinaryFile : public ::testing::TestWithParam<OrdinaryCase> {};

TEST_P(OrdinaryFile, GivesTheRightResultOrRefusal) {
  const OrdinaryCase& expected = GetParam();
#ifndef GEOSPANNER_HAS_GDAL
  if (expected.needs_gdal()) GTEST_SKIP() << "built without GDAL";
#endif
  const Outcome outcome = Workspace().shell("cd '" + expected.folder + "'; geospanner " +
                                            expected.command + " --report -");
  if (outcome.status == 2 && !expected.refusal.empty() &&
      !io::is_one_of(expected.file(), read_all_the_same)) {
    // The file's name must not supply the words.
    std::string message = outcome.err;
    const std::string file = expected.file();
    for (std::size_t at = 0; (at = message.find(file)) != std::string::npos;) {
      message.erase(at, file.size());
    }
    EXPECT_TRUE(contains(io::lower(message), io::lower(expected.refusal)));
    return;
  }
  ASSERT_TRUE(succeeded(outcome));
  if (expected.refusal.starts_with("note: ")) {
    EXPECT_TRUE(contains(outcome.err, expected.refusal.substr(6)));
    return;
  }
  ASSERT_FALSE(expected.points.empty()) << "it must be refused\n" << outcome;
  const double weight = std::stod(expected.mst_weight);
  EXPECT_EQ(reported_number(outcome.out, "points"), std::stod(expected.points));
  EXPECT_NEAR(reported_number(outcome.out, "mst_weight"), weight, 2e-6 * weight);
}

std::string ordinary_name(const ::testing::TestParamInfo<OrdinaryCase>& info) {
  std::string name = info.param.file();
  std::ranges::replace(name, '.', '_');
  return name + '_' + std::to_string(info.index);
}

INSTANTIATE_TEST_SUITE_P(, OrdinaryFile, ::testing::ValuesIn(ordinary_cases()), ordinary_name);

TEST(OrdinaryFiles, AreAllThere) {
  EXPECT_GE(ordinary_cases().size(), 75U);
}

}  // namespace
}  // namespace geospanner::test
