// Polygons and lines in GIS files, made by ogr2ogr, and routes read back by GDAL's own tools.
#include <string>

#include "support/map_scenes.hpp"

#ifdef GEOSPANNER_HAS_GDAL

namespace geospanner::test {
namespace {

/// The scenes, in metres east and north of a place in Germany.
class MapLayers : public MapScenes {
 protected:
  void SetUp() override {
    if (shell("command -v ogr2ogr ogrinfo").status != 0) GTEST_SKIP() << "gdal-bin is missing";
    write("road.csv", "name,WKT\nroad,\"LINESTRING (0 1, 0 5, 10 5, 10 1)\"\n");
  }

  static constexpr const char* local = "'+proj=tmerc +lat_0=50 +lon_0=9 +datum=WGS84'";

  void convert(const std::string& from, const std::string& to) const {
    ASSERT_TRUE(succeeded(shell("ogr2ogr -oo KEEP_GEOM_COLUMNS=NO -s_srs " + std::string(local) +
                                " " + to + " " + from)));
  }

  std::string placed(const std::string& arguments) const { return arguments + " --crs " + local; }

  std::string as_text(const std::string& file) const {
    return shell("ogr2ogr -f CSV -lco GEOMETRY=AS_WKT -lco STRING_QUOTING=IF_NEEDED /vsistdout/ " +
                 file)
        .out;
  }
};

using SlowMapLayers = MapLayers;

TEST_F(SlowMapLayers, AreConvertedFromEveryFormat) {
  for (const std::string format : {"gpkg", "shp", "fgb", "geojson", "geojsonl", "kml", "kmz"}) {
    const bool projected = format == "gpkg" || format == "shp" || format == "fgb";
    const std::string file = "wall." + format;
    convert("wall.csv", file + (projected ? " -t_srs EPSG:32632" : " -t_srs EPSG:4326"));
    // GeoJSON sequences have seven decimals.
    EXPECT_NEAR(number(report(placed("build pair.csv --avoid " + file)), "weight"), 12,
                format == "geojsonl" ? 0.05 : 1e-6)
        << format;
  }
  convert("road.csv", "road.gpx -nlt LINESTRING -t_srs EPSG:4326");
  EXPECT_NEAR(number(report(placed("build pair.csv --along road.gpx")), "weight"), 20, 1e-6);
  convert("road.csv", "road.fgb -t_srs EPSG:3857");
  EXPECT_NEAR(number(report(placed("build pair.csv --along - < road.fgb")), "weight"), 20, 1e-6);
}

TEST_F(SlowMapLayers, AreChosenByKindOrByName) {
  convert("wall.csv", "city.gpkg -t_srs EPSG:32632");
  convert("road.csv", "city.gpkg -t_srs EPSG:32632 -update");
  EXPECT_TRUE(contains(out(placed("build pair.csv --along city.gpkg")), "the layer 'road'"));
  convert("wall.csv", "city.gpkg -t_srs EPSG:32632 -update -nln copy");
  EXPECT_TRUE(refused(run(placed("build pair.csv --avoid city.gpkg")), "FILE:LAYER"));
  EXPECT_NEAR(number(report(placed("build pair.csv --avoid city.gpkg:copy")), "weight"), 12, 1e-6);
  EXPECT_TRUE(refused(run(placed("build pair.csv --avoid city.gpkg:road")), "it holds lines"));
  EXPECT_TRUE(refused(run("build pair.csv --avoid city.gpkg:copy"), "nowhere near"));
  EXPECT_TRUE(refused(run(placed("build pair.csv --avoid city.gpkg:copy -o city.gpkg")), "input"));
}

TEST_F(MapLayers, ThatAreEmptyOrDamagedAreRefused) {
  write("empty.geojson", R"({"type":"FeatureCollection","features":[]})");
  EXPECT_TRUE(refused(run("build pair.csv --avoid empty.geojson"), "the layer is empty"));
  write("bad.geojson", R"({"type":"FeatureCollection","features":[{"type":"Feature",)"
                       R"("geometry":{"type":"LineString","coordinates":[[0,1],["a",2]]}}]})");
  EXPECT_TRUE(refused(run("build pair.csv --along bad.geojson"), "Invalid 'x' coordinate"));
}

TEST_F(MapLayers, OutputsCarryRoutesAndKept) {
  write("built.txt", "0 1\n");
  out("build pair.csv --avoid wall.csv --keep built.txt -o a.fgb");
  EXPECT_EQ(as_text("a.fgb"),
            "WKT,u,v,length,kept\n\"LINESTRING (0 0,4 -3,6 -3,10 0)\",0,1,12,1\n");
}

TEST_F(SlowMapLayers, OutputsReadBackAsEdges) {
  write("built.txt", "0 2\n");
  for (const std::string format : {"gpkg", "shp", "fgb", "geojson", "kml", "gpx"}) {
    const std::string file = "a." + format;
    out(placed("build three.csv --along road.wkt --keep built.txt -o " + file));
    const std::string json = report(placed("verify three.csv " + file + " --along road.wkt"));
    EXPECT_EQ(number(json, "weight"), 22) << format;
    EXPECT_TRUE(contains(json, "keptedgesneednot")) << format;
  }
}

TEST_F(SlowMapLayers, ARouteIsCutAtTheAntimeridianAndStillOneLine) {
  write("fiji.csv", "lon,lat\n179,-17\n-179,-17\n");
  write("reef.wkt", "POLYGON ((179.5 -17.2, -179.5 -17.2, -179.5 -16, 179.5 -16))");
  const double length = number(report("build fiji.csv --avoid reef.wkt -o a.geojson"), "weight");
  const std::string text = as_text("a.geojson");
  EXPECT_TRUE(contains(text, "MULTILINESTRING ((179 -17,179.5 -17.2,180"));
  EXPECT_TRUE(contains(text, ",-179.5 -17.2,-179 -17))"));
  EXPECT_NEAR(number(report("verify fiji.csv a.geojson"), "weight"), length, 1e-6);
}

TEST_F(SlowMapLayers, TheTownsOfEuropeStayOnLand) {
  const std::string land = shared_data("maps/europe_countries.fgb");
  if (land.empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const std::string json = report(
      "build '" GEOSPANNER_SOURCE_DIR "/samples/europe.csv' -t 1.5 --verify --within " + land);
  EXPECT_LE(number(json, "measured_stretch"), 1.5 * (1 + 1e-10));
  EXPECT_GT(number(json, "components"), number(json, "points_outside") + 2);
}

TEST_F(SlowMapLayers, PointsFollowTheStreetsOfATown) {
  const std::string streets = shared_data("maps/oelde_streets.fgb");
  if (streets.empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  out(R"(generate uniform -n 500 -q -o - | awk -F, 'NR == 1 { print "lon,lat"; next } )"
      R"({ printf "%.6f,%.6f\n", 8.11 + $1 / 12, 51.8 + $2 / 20 }' > homes.csv)");
  const std::string json = report("build homes.csv -t 1.5 --verify --along " + streets);
  EXPECT_LE(number(json, "measured_stretch"), 1.5 * (1 + 1e-10));
  EXPECT_LT(number(json, "distinct_length"), number(json, "weight"));
}

}  // namespace
}  // namespace geospanner::test

#endif
