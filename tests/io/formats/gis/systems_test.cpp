// Coordinate systems that PROJ knows, the units of GIS outputs, and features other than points.
#include <gtest/gtest.h>

#include <string>

#include "common/coordinate_system.hpp"
#include "formats/read_bytes.hpp"
#include "gis/module.hpp"

#ifdef GEOSPANNER_HAS_GDAL

namespace geospanner::test {
namespace {

TEST(Systems, TheCommonCodesAgreeWithProj) {
  ASSERT_TRUE(io::has_gis_module());
  const auto metres = [](const auto& unit) { return unit ? unit->metres : 0; };
  int compared = 0;
  for (int code = 1; code < 32767; ++code) {
    const auto ours = io::common_system(code);
    if (!ours) continue;
    SCOPED_TRACE(code);
    const auto theirs =
        io::system_from_wkt(io::gis_module().wkt_of("EPSG:" + std::to_string(code)));
    EXPECT_EQ(ours->kind, theirs.kind);
    EXPECT_EQ(ours->degrees, theirs.degrees);
    EXPECT_EQ(metres(ours->horizontal), metres(theirs.horizontal));
    EXPECT_EQ(metres(ours->vertical), metres(theirs.vertical));
    ++compared;
  }
  EXPECT_GT(compared, 150);
}

TEST(Systems, ProjTellsTheKindAndTheUnits) {
  const auto under = [](const std::string& crs) {
    return coordinates_of(read_bytes("x,y,z\n10,20,1000\n", {.crs = crs}));
  };
  EXPECT_EQ(under("EPSG:4619"), (Numbers{10, 20}));
  EXPECT_EQ(under("EPSG:4807"), (Numbers{9, 18}));
  EXPECT_EQ(under("EPSG:4936"), (Numbers{10, 20, 1000}));
  EXPECT_EQ(under("EPSG:2263+6360"), (Numbers{10, 20, 1000}));
  EXPECT_EQ(under("EPSG:2991+8228"), (Numbers{10, 20, 304.8}));
  EXPECT_EQ(under("+proj=utm +zone=33 +datum=WGS84 +vunits=ft"), (Numbers{10, 20, 304.8}));
  EXPECT_EQ(under("+proj=utm +zone=33 +ellps=GRS80 +towgs84=1,2,3 +units=km +vunits=m"),
            (Numbers{10, 20, 1}));
  const auto unknown = read_bytes(las_file({{1, 2, 3}}, {2, 0, 0, "", {{3072, 1}}}));
  EXPECT_TRUE(noted(unknown.notes, "'EPSG:1' are not known"));
}

class GisUnits : public ::testing::Test, protected Workspace {
 protected:
  void SetUp() override {
    if (shell("command -v ogrinfo").status != 0) GTEST_SKIP() << "gdal-bin is missing";
    write("p.csv", "x,y,z\n1000000,200000,0\n1000030,200000,100\n");
  }

  std::string line_in(const std::string& name) const {
    return shell("ogrinfo -ro -al -q " + name + " | grep LINESTRING").out;
  }
};

class SlowGisUnits : public GisUnits {};

TEST_F(SlowGisUnits, HeightsOnTheGlobeAreMetres) {
  for (const std::string flags : {"2263+6360", "2263", "2991+6360", "2991 --z-scale 0.3048006"}) {
    ASSERT_TRUE(succeeded(run("build p.csv -o e.geojson -o e.kml -o e.gpx --crs " + flags)));
    for (const char* name : {"e.geojson", "e.kml", "e.gpx"}) {
      EXPECT_TRUE(contains(read(name), "30.48006")) << flags;
    }
  }
  ASSERT_TRUE(succeeded(run("build p.csv -o e.geojson --crs 2263+5715")));
  EXPECT_TRUE(contains(read("e.geojson"), " -100"));  // a depth
  write("ecef.csv", "x,y,z\n6378137,0,0\n6378162,0,0\n");
  ASSERT_TRUE(succeeded(run("build ecef.csv -o e.geojson --crs 4978")));
  // PROJ takes the Earth's radius off, and some versions round that by a nanometre.
  const std::string line = line_in("e.geojson");
  ASSERT_TRUE(contains(line, "(0 0 0,0 0 "));
  EXPECT_NEAR(std::stod(line.substr(line.find(",0 0 ") + 5)), 25, 1e-8);
}

TEST_F(SlowGisUnits, OtherOutputsHaveTheUnitThatTheirSystemStates) {
  for (const std::string name : {"e.gpkg", "e.shp", "e.fgb"}) {
    ASSERT_TRUE(succeeded(run("build p.csv --crs 2991+6360 -o " + name)));
    EXPECT_TRUE(contains(line_in(name), "1000030 200000 100)"));
    EXPECT_TRUE(contains(shell("ogrinfo -ro -al -so " + name).out, "US survey foot"));
  }
  ASSERT_TRUE(succeeded(run("build p.csv --crs 2991 --z-scale 0.5 -o e.gpkg")));
  EXPECT_TRUE(contains(line_in("e.gpkg"), "1000030 200000 50)"));
}

TEST_F(SlowGisUnits, AnOverruledUnitPutsThePointsInTheirPlace) {
  // 500,000 m east, the middle of the zone, is 1,640,419.95 feet.
  write("p.las", las_file({{1640420, 0, 0}, {1640420, 10, 100}},
                          {2, 0, 0, "", {{3072, 32633}, {3076, 9002}}}));
  ASSERT_TRUE(succeeded(run("build p.las -o e.geojson -o e.gpkg -o e.shp -o e.fgb")));
  EXPECT_TRUE(contains(read("e.geojson"), "30.48"));
  EXPECT_TRUE(contains(line_in("e.gpkg"), " 3.048 30.48)"));
  for (const std::string name : {"e.geojson", "e.gpkg", "e.shp", "e.fgb"}) {
    const std::string degrees = "degrees-" + name + ".shp";
    const std::string convert = "ogr2ogr -t_srs EPSG:4326 " + degrees + " ";
    ASSERT_TRUE(succeeded(shell(convert + name)));
    EXPECT_TRUE(contains(shell("ogrinfo -ro -al -so " + degrees).out, "Extent: (15.0000")) << name;
  }
}

std::string placemark(const std::string& name, const std::string& geometry) {
  return "<Placemark><name>" + name + "</name>" + geometry + "</Placemark>";
}

TEST_F(GisUnits, KmlFoldersAreOneSetBesideOtherFeatures) {
  const auto pin = [](const std::string& x) {
    return "<Point><coordinates>" + x + ",0</coordinates></Point>";
  };
  const std::string path = "<LineString><coordinates>1,1 9,9</coordinates></LineString>";
  write("p.kml", "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>" +
                     placemark("a", pin("0")) + "<Folder><name>f</name>" + placemark("way", path) +
                     placemark("b", pin("1")) + "<Folder><name>g</name>" +
                     placemark("c", "<MultiGeometry>" + pin("3") + path + "</MultiGeometry>") +
                     "</Folder></Folder></Document></kml>");
  const Outcome outcome = run("build p.kml --metric euclidean --id name -o -");
  EXPECT_EQ(outcome.out, "u,v,length,u_id,v_id\n0,1,1,a,b\n1,2,2,b,c\n");
  EXPECT_TRUE(contains(outcome.err, "lines or polygons, which are not read: 2"));
  EXPECT_TRUE(contains(run("build p.kml --layer g").out, "1 in p.kml"));
}

TEST_F(SlowGisUnits, GeoJsonCoordinatesThatAreEmptyOrInvalid) {
  const auto build = [&](const std::string& middle, const std::string& flags = "") {
    std::string json = R"({"type":"FeatureCollection","features":[)";
    for (const std::string& coordinates : Strings{"[0,0]", middle, "[0,1]"}) {
      json +=
          R"({"type":"Feature","geometry":{"type":"Point","coordinates":)" + coordinates + "}},";
    }
    json.back() = ']';
    write("p.geojson", json + "}");
    return run("build p.geojson --metric euclidean -o - " + flags);
  };
  for (const char* middle : {"null", "[]", "[null,null]", R"(["","NA"])", "[NaN,NaN]"}) {
    EXPECT_EQ(build(middle).out, "u,v,length\n0,2,1\n") << middle;
  }
  for (const char* middle : {"[5,null]", "[5]", R"(["5","6"])"}) {
    EXPECT_TRUE(refused(build(middle), "p.geojson, feature 2: the coordinates")) << middle;
    EXPECT_TRUE(contains(build(middle, "--skip-invalid").err, "1 invalid point (as at feature 2)"));
  }
}

TEST_F(GisUnits, AGeoJsonIdMustBeInTheFile) {
  const auto with_ids = [&](const std::string& first, const std::string& second) {
    const std::string rest = R"("type":"Feature","geometry":{"type":"Point","coordinates":[)";
    write("p.geojson", R"({"type":"FeatureCollection","features":[{)" + first + rest + "0,0]}},{" +
                           second + rest + "0,1]}}]}");
    return run("build p.geojson --metric euclidean --id id -o -");
  };
  EXPECT_TRUE(refused(with_ids("", ""), "there is no field 'id'"));
  EXPECT_TRUE(contains(with_ids(R"("id":7,)", R"("id":7,)").out, "0,1,1,7,7\n"));
  EXPECT_TRUE(contains(with_ids(R"("id":"a",)", R"("id":"b",)").out, "0,1,1,a,b\n"));
  EXPECT_TRUE(contains(with_ids("", R"("id":5,)").out, "0,1,1,,5\n"));
}

}  // namespace
}  // namespace geospanner::test

#endif
