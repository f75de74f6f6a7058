// Units and coordinate systems, as far as they need no GDAL.
#include <gtest/gtest.h>

#include <string>

#include "common/coordinate_system.hpp"
#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

using SystemKind = io::CoordinateSystem::Kind;

constexpr double us_foot = 1200.0 / 3937;

TEST(Units, AreKnownByNameAndBySize) {
  EXPECT_EQ(io::length_unit_named("Meters").value_or(io::LengthUnit{"", 0}).metres, 1);
  EXPECT_FALSE(io::length_unit_named("deg"));
  EXPECT_FALSE(io::length_unit_named(""));
  const auto factor = [](const char* from, double to) {
    return io::conversion_factor(io::length_unit_named(from).value_or(io::LengthUnit{"", 0}),
                                 io::length_unit_of(to));
  };
  EXPECT_EQ(factor("US survey foot", 1), us_foot);
  EXPECT_EQ(factor("ft", 1), 0.3048);
  EXPECT_EQ(factor("ft", us_foot), 1);
  EXPECT_EQ(factor("ftUS", 0.3048006), 1);
  EXPECT_EQ(factor("ftUS", 0.3048), us_foot / 0.3048);
}

TEST(Units, WktOfEveryDialectGivesKindAndUnits) {
  struct Case {
    const char* wkt;
    SystemKind kind;
    /// 0 for unknown; degrees in a geographic system.
    double horizontal, vertical;
  };
  const Case cases[] = {
      {R"(PROJCS["a [b]",GEOGCS["c",UNIT["degree",0.01745329]],UNIT["foot",0.3048]])",
       SystemKind::projected, 0.3048, 0},
      {R"(COMPD_CS["a",PROJCS["b",UNIT["m",1]],VERT_CS["c",UNIT["x",0.304800609601219]]])",
       SystemKind::projected, 1, us_foot},
      {R"(PROJCS["a",UNIT["Meter",1.0]],VERTCS["b",UNIT["Foot_US",0.3048006096012192]])",
       SystemKind::projected, 1, us_foot},
      {R"(PROJCS["a",UNIT["metre",1],VERTCS["b",UNIT["US survey foot",1.0]]])",
       SystemKind::projected, 1, us_foot},
      {"BOUNDCRS[\n SOURCECRS[PROJCRS[\"a\",AXIS[\"e\",LENGTHUNIT[\"km\",1000]]]],\n"
       " TARGETCRS[GEOGCRS[\"b\"]]]",
       SystemKind::projected, 1000, 0},
      {R"(GEOGCS ("a", UNIT ("grad", 0.01570796326794897)))", SystemKind::geographic, 0.9, 0},
      {R"(GEODCRS["a",CS[ellipsoidal,3],AXIS["b"],AXIS["c"],AXIS["h",LENGTHUNIT["metre",1]]])",
       SystemKind::geographic, 0, 1},
      {R"(GEODCRS["a",CS[Cartesian,3],LENGTHUNIT["metre",1]])", SystemKind::geocentric, 1, 0},
      {R"(LOCAL_CS["a",UNIT["unknown",1]])", SystemKind::projected, 0, 0},
      {R"(PROJCS["a",GEOGCS["b",UNIT["degree",0.017)", SystemKind::projected, 0, 0},
      {"]] +proj=utm", SystemKind::unknown, 0, 0},
  };
  for (const Case& expected : cases) {
    SCOPED_TRACE(expected.wkt);
    const io::CoordinateSystem system = io::system_from_wkt(expected.wkt);
    EXPECT_EQ(system.kind, expected.kind);
    EXPECT_EQ(system.horizontal ? system.horizontal->metres : system.degrees.value_or(0),
              expected.horizontal);
    EXPECT_EQ(system.vertical ? system.vertical->metres : 0, expected.vertical);
  }
}

std::string las_with_keys(std::vector<std::array<std::uint16_t, 2>> keys,
                          const std::string& wkt = "", int minor_version = 2) {
  return las_file({{10, 20, 100}}, {minor_version, 0, 0, wkt, std::move(keys)});
}

std::string unit_name_of(const io::PointFile& file) {
  return file.unit ? file.unit->name : "";
}

TEST(Units, LasHeightsAreBroughtToTheUnitOfXAndY) {
  const std::string metres = R"(PROJCS["a",UNIT["metre",1]])";
  const std::string compound = "COMPD_CS[\"\"," + metres + R"(,VERT_CS["",UNIT["ftUS",1]]])";
  for (const std::string& las : {
           las_with_keys({{1024, 1}, {3072, 26915}, {4096, 5703}, {4099, 9003}}),
           las_with_keys({{3072, 26915}, {4096, 6360}}),
           las_with_keys({{3072, 32767}, {3076, 9001}, {4099, 9003}}),
           las_with_keys({{4099, 9003}}, metres),
           las_with_keys({{3072, 26915}}, compound),
           las_with_keys({}, compound, 4),
       }) {
    const auto file = read_bytes(las);
    EXPECT_EQ(coordinates_of(file), (Numbers{10, 20, 100 * us_foot}));
    EXPECT_EQ(unit_name_of(file), "metres");
    EXPECT_TRUE(noted(file.notes, "heights are converted from US survey feet to metres"));
    EXPECT_EQ(coordinates_of(read_bytes(las, {.columns = {"z", "x"}})),
              (Numbers{100 * us_foot, 10}));
    EXPECT_EQ(coordinates_of(read_bytes(las, {.z_scale = 2})), (Numbers{10, 20, 200}));
    EXPECT_FALSE(noted(read_bytes(las, {.dims = 2}).notes, "heights"));
  }
}

TEST(Units, AKeyOverrulesTheUnitOfTheCode) {
  const auto file = read_bytes(las_with_keys({{3072, 26915}, {3076, 9002}, {4099, 9001}}));
  EXPECT_EQ(unit_name_of(file), "feet");
  EXPECT_DOUBLE_EQ(file.points[0][2], 100 / 0.3048);
  EXPECT_TRUE(noted(file.notes, "not in the metres of EPSG:26915"));
  EXPECT_TRUE(noted(read_bytes(las_with_keys({{3076, 9002}})).notes, "taken to be in feet"));
}

TEST(Units, AnglesBecomeDegreesAndTheCodeKnowsTheKind) {
  EXPECT_EQ(coordinates_of(read_bytes(las_with_keys({{1024, 2}, {2048, 4326}, {2054, 9105}}))),
            (Numbers{9, 18}));
  EXPECT_EQ(read_bytes(las_with_keys({{1024, 1}, {3072, 4326}})).points.metric(), Metric::sphere);
  for (const std::uint16_t code : {4978, 4326}) {
    const auto file = read_bytes(las_with_keys({{1024, 3}, {2048, code}}));
    EXPECT_EQ(coordinates_of(file), (Numbers{10, 20, 100}));
  }
}

TEST(Units, TheFlagsOverruleTheFile) {
  const Workspace w;
  w.write("p.las", las_file({{0, 0, 0}, {4, 0, 3}}, {2, 0, 0, "", {{3076, 9002}, {4099, 9002}}}));
  const auto edges = [&](const std::string& flags) { return w.run("build p.las -o - " + flags); };
  EXPECT_TRUE(contains(edges("").err, "5 feet, which is"));
  EXPECT_TRUE(contains(edges("--crs 26915+5703").err, "5 metres, which is"));
  EXPECT_TRUE(contains(edges("--crs 26915").err, "converted from feet to metres"));
  EXPECT_TRUE(contains(edges("--z-scale 2.5").out, "0,1,8.5\n"));
  EXPECT_TRUE(contains(w.run("build p.las --report -").out, R"("unit": "feet")"));
  EXPECT_TRUE(refused(edges("--z-scale 2 --dims 2"), "--z-scale is for heights"));
  for (const std::string factor : {"0", "-1", "inf", "ft"}) {
    EXPECT_TRUE(refused(edges("--z-scale=" + factor), "a positive number"));
  }
  w.write("flat.csv", "x,y\n0,0\n1,1\n");
  EXPECT_TRUE(refused(w.run("build flat.csv --crs 4978"), "geocentric"));
}

TEST(Units, MeshesHoldTheHeightsThatLengthsWereTakenOn) {
  const Workspace w;
  w.write("p.xyz", "0 0 0\n4 0 6\n");
  ASSERT_TRUE(succeeded(w.run("build p.xyz --z-scale 0.5 -o e.obj")));
  EXPECT_EQ(w.read("e.obj"), "v 0 0 0\nv 4 0 3\nl 1 2\n");
}

TEST(Units, WithoutGdalAnUnknownCodeGetsANoteAndGisFilesARefusal) {
  const Workspace w;
  w.write("p.csv", "x,y,z\n0,0,0\n4,0,3\n");
  // A copy of the program has no module beside it.
  const Outcome outcome = w.shell(
      "mkdir bin && cp \"$(command -v geospanner)\" bin/ && bin/geospanner build p.csv --crs 2263");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_TRUE(contains(outcome.out, "'EPSG:2263' are not known without GDAL"));

  w.write("p.geojson", "{}");
  w.write("way.wkt", "SRID=4326;LINESTRING (0 0, 1 1)");
  for (const std::string rest :
       {"p.geojson", "p.csv -o e.gpkg", "p.csv --dims 2 --crs 32633 --along way.wkt"}) {
    EXPECT_TRUE(refused(w.shell("bin/geospanner build " + rest), "run `./setup.sh build`")) << rest;
  }
}

TEST(Units, OfPublicTiles) {
  if (shared_data("clouds").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const auto tile = [](const std::string& name) {
    return io::read_points(shared_data("clouds/" + name + ".las"), {});
  };
  EXPECT_TRUE(noted(tile("autzen-bmx-2010").notes, "from US survey feet to metres"));
  for (const char* name : {"mvk-thin", "1_4_w_evlr"}) {
    const auto file = tile(name);
    EXPECT_EQ(unit_name_of(file), "US survey feet");
    EXPECT_FALSE(noted(file.notes, "heights"));
  }
}

}  // namespace
}  // namespace geospanner::test
