// Several files, or a folder of them, as one cloud.
#include <gtest/gtest.h>

#include <filesystem>
#include <string>

#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

class Tiles : public testing::Test {
 protected:
  Tiles() { std::filesystem::create_directory(w.path("d")); }

  /// The points from `begin` to `end` of one set.
  static std::string tile(int begin, int end, const LasOptions& options = {}) {
    const SamplePoints all = sample_points(end);
    return las_file({all.begin() + begin, all.end()}, options);
  }

  static LasOptions in_system(std::uint16_t code) {
    return {2, 0, 0, "", {{1024, 1}, {3072, code}}};
  }

  io::PointFile read(const io::PointReadOptions& options = {}) const {
    return io::read_points(w.path("d"), options);
  }

  testing::AssertionResult refuses(std::string_view part,
                                   const io::PointReadOptions& options = {}) const {
    return fails_with([&] { read(options); }, part);
  }

  Workspace w;
};

TEST_F(Tiles, GiveTheEdgesOfTheWholeInEveryCommand) {
  w.write("whole.las", tile(0, 30));
  w.write("d/B.LAS", tile(0, 9));
  w.write("d/a10.las.gz", gzipped(tile(9, 21, {4, 6})));
  w.write("d/a2.las", tile(21, 30));
  ASSERT_TRUE(succeeded(w.run("build whole.las -t 1.3 -o e.csv")));
  for (const std::string points : {"d", "d/", "d/a2.las ./d/a10.las.gz -t 1.3 d/B.LAS"}) {
    const Outcome outcome =
        w.run("build " + points + (points.size() > 2 ? "" : " -t 1.3") + " -o -");
    EXPECT_EQ(outcome.out, w.read("e.csv")) << outcome;
    EXPECT_TRUE(contains(outcome.err, "through 3 files"));
  }
  EXPECT_TRUE(succeeded(w.run("verify d e.csv -t 1.3")));
  EXPECT_TRUE(succeeded(w.run("draw d/ e.csv -o e.svg")));
  const Outcome route = w.run("query e.csv 0 29 --points d -q");
  EXPECT_TRUE(succeeded(route));
  EXPECT_EQ(route.out, w.run("query e.csv 0 29 --points whole.las -q").out);
}

TEST_F(Tiles, SideFilesArePassedOverAndNamed) {
  w.write("d/a.las", tile(0, 4));
  w.write("d/b.las", tile(4, 9));
  std::filesystem::create_directory(w.path("d/old.las"));
  for (const std::string name : {"a.lax", "index.shp", "urls.txt", "c.laz.part", "._a.las"}) {
    w.write("d/" + name, "1 2 3\n");
  }
  const io::PointFile cloud = read();
  EXPECT_EQ(coordinates_of(cloud), coordinates_of(read_bytes(tile(0, 9))));
  EXPECT_TRUE(noted(cloud.notes, "'old.las', 'a.lax', 'c.laz.part'"));
  EXPECT_FALSE(noted(cloud.notes, "._a"));
}

TEST_F(Tiles, DoubtAboutTheFilesIsRefused) {
  EXPECT_TRUE(refuses("no file in this folder"));
  w.write("d/a.las", tile(0, 4));
  w.write("d/mesh.obj", "v 1 2 3\n");
  EXPECT_TRUE(refuses("'las', 'obj'; choose one with --format"));
  EXPECT_EQ(read({.format = "las"}).file_points, 4U);
  EXPECT_EQ(read({.format = "obj"}).file_points, 1U);
  EXPECT_TRUE(refused(w.run("build d --format obj -o d/mesh.obj"), "overwrite the input"));
  EXPECT_TRUE(refused(w.run("build d/a.las d/../d/a.las"), "again"));
  EXPECT_TRUE(refused(w.run("build d/a.las -"), "standard input"));
  w.write("d/a.copc.laz", tile(0, 4));
  EXPECT_TRUE(refuses("a.copc.laz again", {.format = "las"}));
}

TEST_F(Tiles, PointsThatAreLeftOutKeepTheirNumbers) {
  w.write("d/0.las", tile(0, 0, in_system(32601)));
  w.write("d/1.las", tile(0, 1));
  w.write("d/2.las", tile(1, 6));
  w.write("d/3.las", tile(6, 8));
  const io::PointFile cloud = read({.classes = {2}});
  EXPECT_EQ(cloud.numbers, (std::vector<Vertex>{2, 5, 7}));
  EXPECT_EQ(cloud.file_points, 8U);
  EXPECT_EQ(cloud.points[1][0], sample_points(6)[5][0]);
  EXPECT_TRUE(noted(cloud.notes, "with the 5 left out"));
  EXPECT_TRUE(refuses("no point is of class 9", {.classes = {9}}));
}

TEST_F(Tiles, TablesKeepTheirIdsAndTheirOwnColumns) {
  w.write("d/README.txt", "Two tables.\n");
  w.write("d/a.csv", "name,x,y\np,1,2\nq,3,4\n");
  w.write("d/b.csv", "name,x,y\n");
  w.write("d/c.csv", "y,x,name\n6,5,r\n");
  const io::PointFile cloud = read({.id = "name"});
  EXPECT_EQ(coordinates_of(cloud), (Numbers{1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(cloud.ids, (Strings{"p", "q", "r"}));
  EXPECT_TRUE(cloud.numbers.empty());

  w.write("d/e.csv", "x,y,z\n7,8,9\n");
  EXPECT_TRUE(refuses("e.csv: its dimension is 3"));
  EXPECT_TRUE(refuses("--dims 2"));
  EXPECT_EQ(read({.dims = 2}).file_points, 4U);
  w.write("d/e.csv", "lon,lat\n7,8\n");
  EXPECT_TRUE(refuses("e.csv: its coordinate system"));
  w.write("d/e.csv", "x,y\n7,8\n9,oops\n");
  EXPECT_TRUE(refuses("e.csv, line 3"));
}

TEST_F(Tiles, MustShareTheirCoordinateSystem) {
  const auto in_wkt = [](const std::string& code) {
    return LasOptions{4, 6, 0,
                      R"(PROJCS["UTM",GEOGCS["WGS 84",AUTHORITY["EPSG","4326"]],UNIT["metre",1], )"
                      R"(AUTHORITY["EPSG",")" +
                          code + "\"]]"};
  };
  w.write("d/a.las", tile(0, 4, in_system(32632)));
  w.write("d/b.las", tile(4, 9, in_wkt("32632")));
  EXPECT_EQ(read().crs, "EPSG:32632");
  for (const LasOptions& other : {in_system(32633), in_wkt("32633"), LasOptions{}}) {
    w.write("d/b.las", tile(4, 9, other));
    EXPECT_TRUE(refuses("b.las: its coordinate system"));
  }
  EXPECT_TRUE(succeeded(w.run("build d --crs 32632")));
  w.write("d/b.las", tile(4, 9, {2, 0, 0, "", {{1024, 1}, {3072, 32632}, {3076, 9002}}}));
  EXPECT_TRUE(refuses("b.las: its unit is"));
}

#ifdef GEOSPANNER_HAS_GDAL
TEST_F(Tiles, MaySpellTheirCoordinateSystemWithoutItsCode) {
  const auto as_esri = [](const std::string& meridian) {
    return LasOptions{
        4, 6, 0,
        R"(PROJCS["a",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,)"
        R"(298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],)"
        R"(PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],)"
        R"(PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",)" +
            meridian +
            R"(],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]])"};
  };
  w.write("d/a.las", tile(0, 4, in_system(32632)));
  w.write("d/b.las", tile(4, 9, as_esri("9")));
  EXPECT_EQ(read().file_points, 9U);
  w.write("d/b.las", tile(4, 9, as_esri("15")));
  EXPECT_TRUE(refuses("b.las: its coordinate system"));
}
#endif

TEST_F(Tiles, MustShareTheirMetric) {
  const std::string nodes = "\nNODE_COORD_SECTION\n1 0 0\n";
  w.write("d/a.tsp", "NAME: a\nEDGE_WEIGHT_TYPE: EUC_2D" + nodes);
  w.write("d/b.tsp", "NAME: b\nEDGE_WEIGHT_TYPE: MAN_2D" + nodes);
  EXPECT_TRUE(refuses("its metric is manhattan"));
  EXPECT_EQ(read({.metric = Metric::manhattan}).file_points, 2U);
}

}  // namespace
}  // namespace geospanner::test
