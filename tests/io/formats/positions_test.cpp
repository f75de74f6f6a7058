// Points with no position, and invalid ones, in the formats other than tables.
#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

/// Three points in each text format, of which the second is spelled `middle`.
std::vector<SampleFile> texts_around(const std::string& middle) {
  const std::string rows = "0 0 1\n" + middle + "\n3 4 1\n";
  return {
      {"a.obj", "obj", "v 0 0 1\nv " + middle + "\nv 3 4 1\n"},
      {"a.off", "off", "OFF\n3 0 0\n" + rows},
      {"a.pts", "pts", "3\n" + rows},
      {"a.tsp", "tsplib",
       "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 0 0 1\n2 " + middle +
           "\n3 3 4 1\n"},
      {"a.ply", "ply",
       "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
       "property float z\nend_header\n" +
           rows},
      {"a.pcd", "pcd", "FIELDS x y z\nPOINTS 3\nDATA ascii\n" + rows},
      {"a.ptx", "ptx",
       "3\n1\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n" + rows},
      {"a.stl", "stl",
       "solid\nfacet\nouter loop\nvertex 0 0 1\nvertex " + middle +
           "\nvertex 3 4 1\nendloop\nendfacet\nendsolid\n"},
  };
}

void expect_middle_left_out(const io::PointFile& file, std::string_view note) {
  EXPECT_EQ(coordinates_of(file), (Numbers{0, 0, 1, 3, 4, 1}));
  EXPECT_EQ(file.numbers, (std::vector<Vertex>{0, 2}));
  EXPECT_EQ(file.file_points, 3U);
  EXPECT_TRUE(noted(file.notes, note));
}

TEST(Positions, APointWithNoneKeepsItsNumberInText) {
  for (const char* middle : {"nan nan nan", "inf -inf NaN", "NA NA NA", "-nan(ind) nan nan",
                             "1.#QNAN -1.#IND0 1.#INF"}) {
    for (const SampleFile& file : texts_around(middle)) {
      SCOPED_TRACE(file.bytes);
      expect_middle_left_out(read_bytes(file.bytes, {}, file.name), "1 point with no position");
    }
  }
}

TEST(Positions, APointWithNoneKeepsItsNumberInBinary) {
  for (const SampleFile& file : sample_files({{0, 0, 1}, {NAN, INFINITY, NAN}, {3, 4, 1}})) {
    if (file.format != "ply" && file.format != "npy" && file.format != "pcd") continue;
    SCOPED_TRACE(file.name);
    expect_middle_left_out(read_bytes(file.bytes, {}, file.name), "1 point with no position");
  }
}

TEST(Positions, AnInvalidPointIsRefusedWithAdviceThatWorks) {
  for (const std::string middle : {"1 two 3", "1 2", "1 nan 3", "1 2 inf"}) {
    for (const SampleFile& file : texts_around(middle)) {
      SCOPED_TRACE(file.bytes);
      // In PCD, one such coordinate marks a point with no position.
      if (file.format == "pcd" && middle.find('n') != std::string::npos) continue;
      expect_refusals({{file.bytes, "--skip-invalid"}, {file.bytes, ", line "}}, {}, file.name);
      expect_middle_left_out(read_bytes(file.bytes, {.skip_invalid = true}, file.name),
                             "1 invalid point (as at line ");
    }
  }
}

TEST(Positions, OnlyTheCoordinatesInUseCount) {
  EXPECT_EQ(read_bytes("v 0 0 nan\nv 3 4 nan\n", {.dims = 2}).points.size(), 2U);
  expect_refusals({{"v 0 0 nan\nv 3 4 nan\n", "--dims 2"}});
  expect_refusals({{"v 0 0 nan\nv 3 4 nan\n", "no point of the file is valid"}},
                  {.skip_invalid = true});
}

TEST(Positions, IdsStayWithTheirPoints) {
  for (const char* middle : {"nan nan nan", "1 two 3"}) {
    for (const SampleFile& file : texts_around(middle)) {
      if (file.format != "ply" && file.format != "pcd" && file.format != "tsplib") continue;
      const auto read = read_bytes(file.bytes, {.id = "1", .skip_invalid = true}, file.name);
      EXPECT_EQ(read.ids, (Strings{file.format == "tsplib" ? "1" : "0", "3"})) << file.bytes;
    }
  }
}

TEST(Positions, SeveralPlacesAtZeroZeroGetANote) {
  const std::string twice = "1,2\n0,0\n3,4\n0.0,-0\n";
  EXPECT_TRUE(noted(read_bytes("lon,lat\n" + twice).notes, "2 points lie at exactly 0, 0"));
  EXPECT_FALSE(noted(read_bytes("x,y\n" + twice).notes, "0, 0"));
  EXPECT_FALSE(noted(read_bytes("lon,lat\n0,0\n0,1\n").notes, "0, 0"));
}

TEST(Positions, EveryCommandAgreesOnTheNumbers) {
  const Workspace w;
  w.write("p.obj", "v nan nan nan\nv 0 0 0\nv 1 x 3\nv 3 0 0\nv 3 4 0\n");
  const auto run = [&](const std::string& command) { return w.run(command + " --skip-invalid"); };
  const Outcome built = run("build p.obj -o e.csv -o e.ply -o e.obj");
  EXPECT_TRUE(contains(built.out, "3 of the 5 in p.obj"));
  EXPECT_EQ(w.read("e.csv"), "u,v,length\n1,3,3\n3,4,4\n");
  for (const std::string edges : {"e.csv", "e.ply", "e.obj"}) {
    EXPECT_TRUE(contains(run("verify p.obj " + edges + " -t 2").out, "1.4, between 1 and 4"));
    EXPECT_TRUE(contains(run("query " + edges + " 1 4 --points p.obj").out, "1,4,7,1 3 4\n"));
    EXPECT_TRUE(succeeded(run("draw p.obj " + edges + " -o again.csv -o e.svg -o e.html")));
    EXPECT_EQ(w.read("again.csv"), w.read("e.csv"));
  }
  // Another tool's mesh keeps the vertices that take no part.
  w.write("all.obj", "v nan nan nan\nv 0 0 0\nv 1 1 3\nv 3 0 0\nv 3 4 0\nl 2 4 5\n");
  EXPECT_TRUE(contains(run("verify p.obj all.obj").out, "1.4, between 1 and 4"));
  w.write("all.obj", w.read("all.obj") + "l 1 2\n");
  EXPECT_TRUE(refused(run("verify p.obj all.obj"), "no position"));
  EXPECT_TRUE(refused(run("query e.csv 0 4 --points p.obj"), "no position"));
}

}  // namespace
}  // namespace geospanner::test
