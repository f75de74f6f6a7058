// --max-length, the neighbour bases, --components and --sources, as a user runs them.
#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <utility>

#include "common/binary.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

/// A bent chain, a point with no position, and a pair far off.
constexpr const char* two_parts =
    "name,x,y\nA,0,0\nB,3,0\nC,3,4\nNowhere,,\n\"D, Jr\",20,4\nE,21,4\n";

class OnTwoParts : public testing::Test {
 protected:
  OnTwoParts() {
    w.write("p.csv", two_parts);
    w.write("e.csv", "u,v,length\n4,5,1\n0,1,3\n1,2,4\n");
  }

  const Workspace w;
};

TEST_F(OnTwoParts, ALongestLengthIsPromisedAndItsAdviceConnects) {
  const Outcome built =
      w.run("build p.csv --max-length 5 --verify -o b.csv --components c.csv --report r.json");
  ASSERT_TRUE(succeeded(built));
  EXPECT_EQ(w.read("b.csv"), w.read("e.csv"));
  EXPECT_EQ(w.read("c.csv"), "vertex,component\n0,0\n1,0\n2,0\n3,\n4,1\n5,1\n");
  EXPECT_TRUE(contains(built.out, "at most 2 over every distance in the graph of pairs within 5"));
  EXPECT_FALSE(contains(built.out, "straight lines"));
  EXPECT_TRUE(contains(built.out, "2; the least --max-length that connects all points is 17\n"));
  for (const char* key :
       {"\"components\": 2", "\"max_length\": 5.0", "\"guaranteed_stretch\": null",
        "\"measured_stretch\": 1.4", "\"mst_weight\": 8.0", "\"base_edges\": null"}) {
    EXPECT_TRUE(contains(w.read("r.json"), key));
  }
  EXPECT_TRUE(contains(w.run("build p.csv --max-length 17 --report -").out, "\"components\": 1"));
}

TEST_F(OnTwoParts, VerifyMeasuresJustTheNearPairs) {
  for (const std::string how : {"", " --exhaustive"}) {
    EXPECT_EQ(w.run("verify p.csv e.csv -t 1.4 --greedy --max-length 5" + how).status, 0);
    EXPECT_EQ(w.run("verify p.csv e.csv -t 1.3 --max-length 5" + how).status, 1);
    EXPECT_EQ(w.run("verify p.csv e.csv -t 1 --max-length 4.9" + how).status, 0);
    EXPECT_TRUE(contains(w.run("verify p.csv e.csv --max-length 17" + how).out,
                         "2 and 4 are not connected"));
  }
}

TEST_F(OnTwoParts, TheNeighbourBasesAreConnected) {
  const Outcome knn = w.run("build p.csv --base knn --neighbours 1 --verify -o -");
  EXPECT_EQ(knn.out, w.read("e.csv") + "2,4,17\n");
  EXPECT_TRUE(contains(knn.err, "knn with 1 neighbour, 4 edges, of which the MST adds 1"));
  for (const std::string base : {"gabriel", "rng"}) {
    EXPECT_EQ(w.run("build p.csv --no-prune -o - --base " + base).out, knn.out);
  }
}

TEST_F(OnTwoParts, AFieldHasARowForEveryPoint) {
  EXPECT_EQ(w.run("query e.csv --points p.csv --sources 0").out,
            "vertex,source,distance\n0,0,0\n1,0,3\n2,0,7\n3,,inf\n4,,inf\n5,,inf\n");
  EXPECT_EQ(
      w.run("query e.csv --points p.csv --id name --sources 'D, Jr'").out,
      "vertex,source,distance,vertex_id,source_id\n0,,inf,A,\n1,,inf,B,\n2,,inf,C,\n3,,inf,,\n"
      "4,4,0,\"D, Jr\",\"D, Jr\"\n5,4,1,E,\"D, Jr\"\n");
  EXPECT_EQ(w.run("query e.csv --sources 5,2").out,
            "vertex,source,distance\n0,2,7\n1,2,4\n2,2,0\n4,5,1\n5,5,0\n");
}

TEST_F(OnTwoParts, SourcesComeFromAFileInItsUsualForms) {
  const std::string expected = w.run("query e.csv --points p.csv --sources 2,5").out;
  ASSERT_TRUE(contains(expected, "\n4,5,1\n"));
  for (const char* text :
       {"2\n5\n", "5, 2", "\xEF\xBB\xBF# tips\r\n2\r\n\r\n5\r\n5\r\n", "Source\n2.0\n5\n",
        "height;vertex\n1,5;2\n0;5\n", "id\tnote\n2\ttop, left\n5\n"}) {
    w.write("s.txt", text);
    EXPECT_EQ(w.run("query e.csv --points p.csv --sources s.txt").out, expected) << text;
  }
  EXPECT_EQ(w.shell("echo 2,5 | geospanner query e.csv --points p.csv --sources -").out, expected);
  const std::pair<const char*, const char*> faults[] = {
      {"2,1\n5,1\n", "s.txt, line 2: it is not clear which"},
      {"2\n3\n", "s.txt, line 2: there is no vertex '3' in p.csv, or it has no position"},
      {"vertex,source\n2,5\n", "both 'vertex' and 'source'"},
      {"# none\n", "lists no vertex"}};
  for (const auto& [text, message] : faults) {
    w.write("s.txt", text);
    EXPECT_TRUE(refused(w.run("query e.csv --points p.csv --sources s.txt"), message));
  }
}

TEST_F(OnTwoParts, AFieldIsWrittenAsACloudAndAPicture) {
  const Outcome outcome =
      w.run("query e.csv --points p.csv --sources 2 -o f.ply -o f.svg --report r.json");
  EXPECT_TRUE(contains(outcome.out, "from 1 source; the farthest is 7 away; 2 not reached"));
  EXPECT_TRUE(contains(w.read("r.json"), "\"unreached_points\": 2"));
  const std::string ply = w.read("f.ply");
  const std::string last_lines =
      "property int scalar_source\nproperty double scalar_distance\nend_header\n";
  ASSERT_TRUE(contains(ply, last_lines));
  const std::string records = ply.substr(ply.find(last_lines) + last_lines.size());
  ASSERT_EQ(records.size(), 5 * 40);
  EXPECT_EQ(io::load<std::int32_t>(&records[28]), 2);
  EXPECT_EQ(io::load<double>(&records[32]), 7);
  EXPECT_EQ(io::load<std::int32_t>(&records[4 * 40 + 28]), -1);
  EXPECT_TRUE(std::isnan(io::load<double>(&records[4 * 40 + 32])));
  EXPECT_TRUE(contains(w.run("build f.ply").out, "x, y, z (dimension 3)"));
  for (const char* part : {"class=\"source\"", ">7.00<", "not reached", "<g stroke=\"#4a5568\">"}) {
    EXPECT_TRUE(contains(w.read("f.svg"), part));
  }
}

#ifdef GEOSPANNER_HAS_GDAL
TEST_F(OnTwoParts, AFieldIsWrittenAsGisPoints) {
  ASSERT_TRUE(
      succeeded(w.run("query e.csv --points p.csv --crs EPSG:32633 --sources 2 -o f.gpkg -o f.fgb "
                      "-o f.shp -o f.geojson -o f.kml -o f.gpx")));
  for (const std::string name : {"f.gpkg", "f.fgb", "f.shp", "f.geojson", "f.kml", "f.gpx"}) {
    EXPECT_TRUE(contains(w.run("build " + name).out, "5 in " + name));
  }
  const auto table = [&](const std::string& name) {
    return w.shell("ogr2ogr -f CSV /vsistdout/ -lco STRING_QUOTING=IF_NEEDED " + name).out;
  };
  EXPECT_EQ(table("f.gpkg"), "vertex,source,distance\n0,2,7\n1,2,4\n2,2,0\n4,,inf\n5,,inf\n");
  EXPECT_EQ(table("f.geojson"), "vertex,source,distance\n0,2,7\n1,2,4\n2,2,0\n4,,\n5,,\n");
}
#endif

TEST_F(OnTwoParts, FlagsThatDoNotFitAreRefused) {
  const std::pair<const char*, const char*> cases[] = {
      {"build p.csv --max-length 5m", "--max-length 5m: give a length as a plain number"},
      {"build p.csv --max-length=-1", "give a length"},
      {"build p.csv --max-length nan", "give a length"},
      {"build p.csv --max-length 5 --guarantee 2", "use -t instead"},
      {"build p.csv --neighbours 5", "--neighbours is for --base knn"},
      {"build p.csv --base rng --metric manhattan", "the rng base needs Euclidean points"},
      {"build p.csv --components c.obj", "cannot be written as .obj"},
      {"verify --graph e.csv e.csv --max-length 5", "--max-length is for points"},
      {"query e.csv 0 1 --sources 0", "give either"},
      {"query e.csv --sources 0 -o f.ply", "without --points"},
      {"query e.csv --sources tips.txt", "that is no file, and there is no vertex 'tips.txt'"}};
  for (const auto& [arguments, message] : cases) EXPECT_TRUE(refused(w.run(arguments), message));
}

}  // namespace
}  // namespace geospanner::test
