// The files of tests/data/ordinary-maps and -clouds that no row of cases.tsv can judge, and other
// files of their kinds. Each piece of advice is followed.
#include <fmt/format.h>

#include <cmath>
#include <random>
#include <string>

#include "common/binary.hpp"
#include "support/map_scenes.hpp"

namespace geospanner::test {
namespace {

class OrdinaryKinds : public MapScenes {
 protected:
  OrdinaryKinds() {
    EXPECT_TRUE(
        succeeded(shell("cp -r '" GEOSPANNER_SOURCE_DIR
                        "'/tests/data/ordinary-{maps,clouds}/* . 2>/dev/null; test -d ept")));
  }

  double tree(const std::string& arguments) {
    return number(report("build " + arguments), "mst_weight");
  }
};

TEST_F(OrdinaryKinds, AStreetInBothDirectionsCountsOnceAndPointsOnItAddNothing) {
  write("split.wkt",
        "LINESTRING (0 0, 200 0)\nLINESTRING (200 0, 120 0)\nLINESTRING (120 0, 0 0)\n");
  for (const auto& [lines, weight] : {std::pair{"both_ways.wkt", 203.9608}, {"split.wkt", 200}}) {
    const std::string json = report(std::string("build both_points.csv --verify --keep ") + lines);
    EXPECT_NEAR(number(json, "weight"), weight, 1e-4);
    EXPECT_EQ(number(json, "added_edges"), 0);
  }
}

TEST_F(OrdinaryKinds, EndsThatContradictTheGeometryGiveWayToIt) {
  const std::string json = report("build sites.csv --keep ways.csv -t 9");
  EXPECT_EQ(number(json, "weight"), 400);
  EXPECT_TRUE(contains(out("build sites.csv --keep ways.csv"), "read by its geometry"));
  write("agrees.csv", "source,target,wkt\n0,1,\"LINESTRING (0 0, 0 100, 100 100)\"\n");
  EXPECT_TRUE(
      contains(out("build sites.csv --keep agrees.csv -o -"), "\n0,1,141.4213562373095,1\n"));
}

TEST_F(OrdinaryKinds, TheSnapThatANoteGivesClosesTheGap) {
  const std::string summary = out("build gap_points.csv --along gap_streets.wkt");
  ASSERT_TRUE(contains(
      summary, "just miss a line: 1, by up to 0.0001 (at 500 0.0001); --snap 0.00011 joins"));
  EXPECT_NEAR(tree("gap_points.csv --along gap_streets.wkt --snap 0.00011"), 800, 1e-9);
  EXPECT_FALSE(
      contains(out("build gap_points.csv --along gap_streets.wkt --snap 0.00011"), "miss"));
}

TEST_F(OrdinaryKinds, BridgesAndPointsThatAreCutOffAreNamed) {
  EXPECT_TRUE(
      contains(out("build crossing_points.csv --along crossing.wkt"), "there: 1 (as at 50 0)"));
  EXPECT_TRUE(contains(out("build house_centres.csv --avoid houses.wkt"),
                       "3 points inside an obstacle: point 0, point 1, point 2"));
  const std::string summary = out("build fragment_points.csv --along fragment_streets.wkt");
  EXPECT_TRUE(contains(summary, "is not joined to its lines: point 1\n"));
  EXPECT_TRUE(contains(summary, "is 6, from point 1\n"));
}

TEST_F(OrdinaryKinds, TanglesAndWideSnappingMeetAStatedLimit) {
  std::mt19937_64 random(1);
  const auto position = [&] {
    return std::to_string(random() % 100'000) + "e-2 " + std::to_string(random() % 100'000) + "e-2";
  };
  std::string ring = "POLYGON ((0 0";
  for (int i = 0; i < 20'000; ++i) ring += ", " + position();
  write("tangle.wkt", ring + "))");
  std::string lines;
  for (int i = 0; i < 50'000; ++i) {
    lines +=
        fmt::format("LINESTRING ({0} {1}, {0} {2})\n", i % 250 * 4, i / 250 * 4, i / 250 * 4 + 3);
  }
  write("many.wkt", lines);
  EXPECT_TRUE(
      refused(run("build pair.csv --threads 2 --avoid tangle.wkt", {2000}), "which is the limit"));
  EXPECT_TRUE(refused(run("build pair.csv --threads 2 --along many.wkt --snap 1000", {2000}),
                      "which is the limit"));
  EXPECT_TRUE(succeeded(run("build pair.csv --threads 2 --along many.wkt --snap 1", {2000})));
}

TEST_F(OrdinaryKinds, TheAdviceOnCloudsLeadsToTheRightResult) {
  EXPECT_NEAR(tree("row_column.xyz --columns 3,4,5"), 27.84348, 1e-5);
  EXPECT_NEAR(tree("attributes.npy --dims 3"), 28.46653, 1e-5);
  EXPECT_NEAR(tree("ept/ept.json"), 29.76402, 1e-5);
}

TEST_F(OrdinaryKinds, DegreesNeverMixWithMetres) {
  for (const char* flags :
       {"--dims 3", "--dims 3 --metric euclidean", "--columns x,y,z --metric euclidean"}) {
    EXPECT_TRUE(refused(run(std::string("build degrees.laz ") + flags), "reproject")) << flags;
  }
  EXPECT_EQ(tree("degrees.laz --dims 2"), tree("degrees.laz"));
  write("unnamed.xyz", "24.90001 60.10001 5\n24.90003 60.10002 9\n24.90002 60.10004 7\n");
  EXPECT_TRUE(contains(out("build unnamed.xyz"), "look like degrees"));
  EXPECT_LT(tree("unnamed.xyz --metric sphere"), 4);
}

TEST_F(OrdinaryKinds, BytesAfterABinaryCloudAreDamage) {
  std::string cloud = "VERSION 0.7\nFIELDS x y z\nWIDTH 1\nDATA binary\n";
  for (const float value : {1.0F, 2.0F, 3.0F}) io::append_binary(cloud, value);
  write("padded.pcd", cloud + std::string(4000, '\0'));
  EXPECT_EQ(number(report("build padded.pcd"), "points"), 1);
  io::append_binary(cloud, 4.0F);
  write("wide.pcd", cloud);
  EXPECT_TRUE(refused(run("build wide.pcd"), "more data"));
}

TEST_F(OrdinaryKinds, IdsOfPositionsAreNoVertices) {
  const std::string query = "query pole_edges.csv --points pole.xyz -o - --sources ";
  EXPECT_TRUE(
      refused(run(query + "stems.csv"), "line 2: '1' is not the vertex at the row's coordinates"));
  write("agrees.csv", "id,x,y,z\n4,0,0,4.01\n");
  EXPECT_EQ(out(query + "agrees.csv"), out(query + "4"));
}

TEST_F(OrdinaryKinds, AnUnreachedPointIsNanInPly) {
  out("query pole_edges.csv --points pole.xyz --sources 0 -o field.ply");
  const std::string ply = read("field.ply");
  EXPECT_TRUE(std::isnan(io::load<double>(&ply[ply.size() - 8])));
}

TEST_F(OrdinaryKinds, ABrokenDeclarationOfAnEncodingIsRefusedByItsLine) {
  write("broken.graphml", "<?xml version='1.0' encoding='\x91/>\n'?>\n<graphml/>\n");
  EXPECT_TRUE(refused(run("sparsify broken.graphml -t 3"), "broken.graphml, line 1"));
}

TEST_F(OrdinaryKinds, GraphmlIsReadInItsDeclaredEncoding) {
  EXPECT_TRUE(contains(out("sparsify latin2.graphml -o -"), "Łódź"));
}

TEST_F(OrdinaryKinds, GwtHasNoLoopsAndReadsBack) {
  out("build island.csv --max-length 2 -o numbered.gwt");
  EXPECT_EQ(read("numbered.gwt"), "0 4 island ogc_fid\n1 2 1\n2 1 1\n2 3 1\n3 2 1\n");
  EXPECT_TRUE(succeeded(run("verify island.csv numbered.gwt --max-length 2 -t 2")));
  for (const std::string points : {"island.csv", "hash_ids.csv", "en_space_id.csv"}) {
    out("build " + points + " --id name --max-length 2 -o a.gwt -o a.gal");
    for (const char* edges : {" a.gwt", " a.gal"}) {
      EXPECT_TRUE(succeeded(run("verify " + points + edges + " --id name --max-length 2 -t 2")));
    }
  }
  write("older.gwt", "0 3 hash_ids name\nWell_#1 Well_#2 1\nWell_#2 Well_#3 1\n");
  EXPECT_TRUE(succeeded(run("verify hash_ids.csv older.gwt --id name -t 2")));
}

using SlowOrdinaryKinds = OrdinaryKinds;

TEST_F(SlowOrdinaryKinds, SpdepReadsOurGwt) {
  if (shell("Rscript -e 'library(spdep)'").status != 0) GTEST_SKIP() << "r-cran-spdep is missing";
  write("quotes.csv", "name,x,y\n's Gravendeel,0,0\nO'Hare,1,0\n");
  out("build island.csv --id name --max-length 2 -o a.gwt");
  out("build hash_ids.csv --id name -o b.gwt");
  out("build quotes.csv --id name -o c.gwt");
  write("count.R",
        R"(show <- function(file, name) cat(spdep::card(spdep::read.gwt2nb(file, name)), "")
show("a.gwt", c("Ayr", "Bath", "Cork", "Far"))
show("b.gwt", c("Well__1", "Well__2", "Well__3"))
show("c.gwt", c("_s_Gravendeel", "O_Hare")))");
  EXPECT_EQ(shell("Rscript count.R").out, "1 2 1 0 1 2 1 1 1 ");
}

#ifdef GEOSPANNER_HAS_GDAL

TEST_F(SlowOrdinaryKinds, ALineJoinsTheMiddlePointOfAnArc) {
  EXPECT_NEAR(tree("arc_two.csv --along arc_junction.gpkg"), 212.73, 0.03);
}

TEST_F(SlowOrdinaryKinds, PointsAndLinesComeZippedAsGmlAndAsFileGdb) {
  if (shell("command -v ogr2ogr").status != 0) GTEST_SKIP() << "gdal-bin is missing";
  ASSERT_TRUE(succeeded(
      shell("ogr2ogr e.gml ends.gpkg && rm e.xsd && ogr2ogr -f OpenFileGDB e.gdb ends.gpkg && "
            "ogr2ogr e.shp.zip ends.gpkg && mkdir deep && ogr2ogr deep/s.shp streets.gdb && "
            "cmake -E tar cf s.zip --format=zip deep && cmake -E tar cf g.zip --format=zip "
            "streets.gdb")));
  for (const char* files :
       {"e.gml --along s.zip", "e.gdb/ --along g.zip", "e.shp.zip --along streets.gdb/"}) {
    EXPECT_NEAR(tree(files), 700, 1e-6) << files;
  }
  EXPECT_FALSE(exists("e.gfs"));
  const Outcome refusal = run("build ends.gpkg --along streets.dxf");
  ASSERT_TRUE(succeeded(shell(refusal.err.substr(refusal.err.find(" with: ") + 7))));
  EXPECT_NEAR(tree("ends.gpkg --along layer.fgb"), 700, 1e-6);
}

TEST_F(SlowOrdinaryKinds, TheScaleOfAProjectionIsNotedAndTheSphereAvoidsIt) {
  EXPECT_TRUE(contains(out("build mercator_points.gpkg"), "are 1.54 times those on the ground"));
  EXPECT_FALSE(contains(out("build wall_points.gpkg"), "on the ground"));
  // A layer that names no system is in that of the points' file.
  write("dam.wkt",
        "POLYGON ((1670500 6385318, 1670600 6385318, 1670600 6387318, 1670500 6387318))");
  EXPECT_NEAR(tree("mercator_points.gpkg --metric sphere --avoid dam.wkt"),
              tree("mercator_points.gpkg --avoid dam.wkt") / 1.5463, 0.5);
}

TEST_F(SlowOrdinaryKinds, ABallparkDatumShiftIsNotedInOutputsToo) {
  const std::string build = "build twd97.csv --crs EPSG:3828 -o a.";
  EXPECT_TRUE(contains(out(build + "geojson"), "no datum shift is known"));
  EXPECT_FALSE(contains(out(build + "gpkg"), "datum"));
}

TEST_F(SlowOrdinaryKinds, AnIdInAngleBracketsIsTextInGpx) {
  out("build gpx_null_id.csv --id name -o a.gpx");
  EXPECT_TRUE(contains(read("a.gpx"), ">&lt;Null&gt;</"));
  out("build gpx_markup_id.csv --id name -o b.gpx --components c.gpx");
  for (const char* file : {"b.gpx", "c.gpx"}) {
    EXPECT_TRUE(contains(read(file), ">&lt;script&gt;alert(1)&lt;/script&gt;</"));
    EXPECT_TRUE(contains(read(file), ">&amp;lt;b&amp;gt;x&amp;lt;/b&amp;gt;</"));
  }
}

#endif

}  // namespace
}  // namespace geospanner::test
