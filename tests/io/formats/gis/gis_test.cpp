// GIS files through the real program, made by ogr2ogr and read back by ogrinfo.
#include <arpa/inet.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <string>
#include <vector>

#include "gis/antimeridian.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(Antimeridian, CutsOnTheGreatCircle) {
  io::Place a{135, 45, 10};
  io::Place b{-135, 45, 30};
  const auto cut = io::cut_at_antimeridian(a, b);
  ASSERT_TRUE(cut);
  EXPECT_EQ(cut->longitude, 180);
  EXPECT_NEAR(cut->latitude, 54.7356103172, 1e-9);  // atan(sqrt(2))
  EXPECT_NEAR(cut->height, 20, 1e-9);
}

TEST(Antimeridian, LeavesAnEdgeThatOnlyTouchesIt) {
  io::Place a{180, 0};
  io::Place b{-170, 0};
  EXPECT_FALSE(io::cut_at_antimeridian(a, b));
  EXPECT_EQ(a.longitude, -180);
  EXPECT_EQ(io::wrapped_longitude(190), -170);
}

std::string collection(const std::vector<std::string>& geometries, const std::string& extra = "") {
  std::string json = R"({"type":"FeatureCollection",)" + extra + R"("features":[)";
  for (std::size_t i = 0; i < geometries.size(); ++i) {
    json += std::string(i == 0 ? "" : ",") + R"({"type":"Feature","properties":{"name":"f)" +
            std::to_string(i) + R"("},"geometry":)" + geometries[i] + "}";
  }
  return json + "]}";
}

std::string point(const std::string& coordinates) {
  return R"({"type":"Point","coordinates":[)" + coordinates + "]}";
}

#ifndef GEOSPANNER_HAS_GDAL

TEST(Gis, IsRefusedWithoutGdal) {
  const Workspace workspace;
  workspace.write("p.geojson", collection({point("1,2")}));
  EXPECT_TRUE(refused(workspace.run("build p.geojson"), "need GDAL"));
}

#else

class Gis : public ::testing::Test, protected Workspace {
 protected:
  void SetUp() override {
    if (shell("command -v ogr2ogr ogrinfo").status != 0) GTEST_SKIP() << "gdal-bin is missing";
    write("towns.csv",
          "name,lon,lat\nZürich,8.55,47.375\n\"<b>&\"\"x\"\"\",16.375,48.25\nRoma,12.5,41.875\n"
          "Łódź,19.5,51.75\nOslo,10.75,59.875\n");
    write("utm.csv", "x,y\n500000,0\n500003.125,4000000.25\n");
  }

  void convert(const std::string& arguments) const {
    ASSERT_TRUE(succeeded(shell("ogr2ogr " + arguments +
                                " towns.csv -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat"
                                " -oo KEEP_GEOM_COLUMNS=NO -s_srs EPSG:4326")));
  }

  std::string info(const std::string& name) const { return shell("ogrinfo -ro -al " + name).out; }
};

class SlowGis : public Gis {};

TEST_F(SlowGis, EveryInputFormatGivesOneEdgeList) {
  const std::string expected = run("build towns.csv -t 1.2 --id name -o -").out;
  ASSERT_TRUE(contains(expected, "Łódź"));
  for (const std::string name : {"t.geojson", "t.geojsonl", "t.gpkg", "t.shp -lco ENCODING=UTF-8",
                                 "t.fgb -lco SPATIAL_INDEX=NO", "t.kml", "t.kmz", "t.gpx"}) {
    convert("-t_srs EPSG:4326 " + name);
    EXPECT_EQ(run("build -t 1.2 --id name -o - " + name.substr(0, name.find(' '))).out, expected)
        << name;
  }
  EXPECT_EQ(
      shell("gzip -c t.geojson | geospanner build - --format geojson -t 1.2 --id name -o -").out,
      expected);
}

TEST_F(SlowGis, EveryOutputFormatHasTheEdgesAndTheSystem) {
  convert("-t_srs EPSG:32633 utm.gpkg");
  ASSERT_TRUE(
      succeeded(run("build utm.gpkg -t inf --id name -o e.gpkg -o e.shp -o e.fgb "
                    "-o e.geojson -o e.kml -o e.gpx")));
  for (const std::string format : {"gpkg", "shp", "fgb", "geojson", "kml", "gpx"}) {
    SCOPED_TRACE(format);
    const std::string text = info("e." + format);
    const bool projected = format == "gpkg" || format == "shp" || format == "fgb";
    EXPECT_TRUE(contains(text, "Feature Count: 4"));
    EXPECT_TRUE(contains(text, projected ? "ID[\"EPSG\",32633]]\n" : "ID[\"EPSG\",4326]]\n"));
    EXPECT_TRUE(
        contains(text, projected ? ", 4638" : "(8.550000, 41.875000) - (19.500000, 59.875"));
    for (const char* part : {"length (Real) = ", "v (Integer) = 4", "= <b>&\"x\"", "= Łódź"}) {
      EXPECT_TRUE(contains(text, part));
    }
  }
  EXPECT_EQ(read("e.geojson").find("\"crs\""), std::string::npos);
}

TEST_F(Gis, CutsEdgesAtTheAntimeridian) {
  write("fiji.csv", "lat,lon\n0,179\n0,-179\n0,-170\n");
  ASSERT_TRUE(succeeded(run("build fiji.csv -o e.geojson -o e.gpkg")));
  const std::string cut = "MULTILINESTRING ((179 0,180 0),(-180 0,-179 0))";
  const std::string geojson = info("e.geojson");
  EXPECT_TRUE(contains(geojson, cut));
  EXPECT_TRUE(contains(geojson, " LINESTRING (-179 0,-170 0)"));
  EXPECT_TRUE(contains(info("e.gpkg"), cut));
}

TEST_F(Gis, NeedsASystemToWriteDegrees) {
  EXPECT_TRUE(refused(run("build utm.csv -o e.geojson"), "--crs"));
  EXPECT_TRUE(refused(run("build utm.csv --crs EPSG:1 -o e.geojson"), "'EPSG:1' is not known"));
  ASSERT_TRUE(succeeded(run("build utm.csv --crs 32633 -o e.geojson -o e.shp")));
  EXPECT_TRUE(contains(info("e.geojson"), "Extent: (15.000000, 0.000000)"));
  EXPECT_TRUE(contains(info("e.shp"), "LINESTRING (500000 0,500003.125 4000000.25)"));
}

TEST_F(Gis, TakesTheMetricFromTheGivenSystem) {
  write("p.csv", "x,y\n0,0\n0,1\n");
  EXPECT_TRUE(contains(run("build p.csv --crs EPSG:4326 -o -").out, "0,1,111195.08"));
  EXPECT_TRUE(contains(run("build p.csv --crs EPSG:32633 --metric sphere -o -").out, "0,1,1.0029"));
  EXPECT_TRUE(refused(run("build p.csv --crs EPSG:4978 --metric sphere"), "--crs is geocentric"));
  // GeoJSON claims degrees, whatever its coordinates are.
  write("p.geojson", collection({point("500000,0,0"), point("500003,0,4")}));
  EXPECT_EQ(run("build p.geojson --crs EPSG:32633 -o -").out, "u,v,length\n0,1,5\n");
}

TEST_F(Gis, DoesNotDeclareAPlaneToBeDegrees) {
  ASSERT_TRUE(succeeded(run("build utm.csv -o e.gpkg")));
  EXPECT_TRUE(contains(info("e.gpkg"), "Undefined Cartesian SRS"));
}

TEST_F(SlowGis, ConvertsGradsToDegreesAndBack) {
  write("grads.csv", "x,y\n0,0\n0,100\n");
  ASSERT_TRUE(
      succeeded(shell("ogr2ogr g.gpkg grads.csv -oo X_POSSIBLE_NAMES=x "
                      "-oo Y_POSSIBLE_NAMES=y -a_srs EPSG:4807")));
  EXPECT_TRUE(contains(run("build g.gpkg -o e.gpkg -o -").out, "0,1,10007557."));
  EXPECT_TRUE(contains(info("e.gpkg"), "(0.000000, 100.000000)"));
}

TEST_F(Gis, ReadsMultipointsAndCountsEmptyFeatures) {
  write("p.geojson",
        collection({point("0,0"), "null", R"({"type":"MultiPoint","coordinates":[[0,1],[0,3]]})"}));
  const Outcome outcome = run("build p.geojson --metric euclidean --id name -o -");
  EXPECT_EQ(outcome.out, "u,v,length,u_id,v_id\n0,2,1,f0,f2\n2,3,2,f2,f2\n");
  EXPECT_TRUE(contains(outcome.err, "1 point with no position"));
  EXPECT_TRUE(refused(run("build p.geojson --id title"), "give --id one of fid, name"));
}

TEST_F(Gis, IdsWithLineBreaksReadBackFromTheEdges) {
  std::string json = collection({point("1,2"), point("3,4")});
  write("p.geojson", json.replace(json.find("f0"), 2, "High St\\r\\nAyr"));
  ASSERT_TRUE(succeeded(run("build p.geojson --id name -o e.csv")));
  EXPECT_TRUE(contains(read("e.csv"), "\"High St\nAyr\",f1"));
  const Outcome outcome = run("verify p.geojson e.csv --id name");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_FALSE(contains(outcome.out + outcome.err, "differ"));
}

TEST_F(Gis, SaysWhatToDoWithOtherGeometry) {
  write("p.geojson", collection({"null", R"({"type":"LineString","coordinates":[[0,1],[0,3]]})"}));
  EXPECT_TRUE(refused(run("build p.geojson"), "no point, but features such as a LINESTRING"));
}

TEST_F(SlowGis, TheCommandThatItSuggestsMakesPoints) {
  for (const std::string name : {"it's lines.gpkg", "it's lines.shp", "it's lines.geojson"}) {
    ASSERT_TRUE(succeeded(run("build towns.csv -t inf -o \"" + name + '"')));
    const Outcome refusal = run("build \"" + name + '"');
    ASSERT_TRUE(refused(refusal, "ogr2ogr "));
    ASSERT_TRUE(succeeded(shell(refusal.err.substr(refusal.err.find("ogr2ogr ")))));
    EXPECT_TRUE(contains(run("build centroids.gpkg && rm centroids.gpkg").out, "4 in centroids"));
  }
}

TEST_F(SlowGis, PicksTheOnlyLayerWithPoints) {
  ASSERT_TRUE(succeeded(run("build towns.csv -o all.gpkg")));
  convert("-t_srs EPSG:4326 -update -nln towns all.gpkg");
  EXPECT_TRUE(contains(run("build all.gpkg").out, "layer 'towns'"));
  convert("-t_srs EPSG:4326 -update -nln two -limit 2 all.gpkg");
  EXPECT_TRUE(refused(run("build all.gpkg"), "pick one with --layer"));
  EXPECT_TRUE(contains(run("build all.gpkg --layer two").out, "2 in all.gpkg"));
  EXPECT_TRUE(refused(run("build all.gpkg --layer three"), "'two'"));
}

TEST_F(SlowGis, RefusesFilesThatAreCutShort) {
  for (const std::string format : {"geojson", "gpkg", "shp", "fgb", "kml", "gpx"}) {
    const std::string name = "t." + format;
    convert("-t_srs EPSG:4326 " + name);
    const std::string bytes = read(name);
    write(name, bytes.substr(0, format == "gpkg" ? bytes.size() / 2 : bytes.size() - 40));
    EXPECT_TRUE(refused(run("build " + name, {.megabytes = 2000, .seconds = 20}), name));
  }
}

TEST_F(Gis, ReplacesAShapefileWholeOrNotAtAll) {
  ASSERT_TRUE(succeeded(run("build towns.csv -o e.shp")));
  ASSERT_TRUE(exists("e.prj"));
  write("e.qix", "an index of the older file");
  ASSERT_TRUE(succeeded(run("generate uniform -n 200 -o many.csv")));
  const std::string before = shell("ls -A; cat e.*").out;
  EXPECT_TRUE(refused(shell("ulimit -f 8; geospanner build many.csv -o e.shp"), "e."));
  EXPECT_EQ(shell("ls -A; cat e.*").out, before);

  ASSERT_TRUE(succeeded(run("build many.csv -o e.shp")));
  EXPECT_EQ(shell("echo e.*").out, "e.cpg e.dbf e.shp e.shx\n");
  EXPECT_TRUE(refused(run("build e.shp -o e.shp"), "would overwrite the input"));
}

TEST_F(Gis, NamesAShapefilesPartsInItsOwnCase) {
  ASSERT_TRUE(succeeded(run("build towns.csv -o E.SHP")));
  EXPECT_EQ(shell("echo E.*").out, "E.CPG E.DBF E.PRJ E.SHP E.SHX\n");
  EXPECT_TRUE(contains(info("E.SHP"), "Feature Count: 4"));
}

TEST_F(Gis, KeepsThePrjOfTheInputTable) {
  write("utm.prj", "the table's own");
  ASSERT_TRUE(succeeded(run("build utm.csv -o utm.shp")));
  EXPECT_EQ(read("utm.prj"), "the table's own");
}

/// A port on this machine that tells whether anything has connected to it.
class Listener {
 public:
  Listener() {
    address_.sin_family = AF_INET;
    address_.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    auto* address = reinterpret_cast<sockaddr*>(&address_);
    socklen_t size = sizeof address_;
    EXPECT_EQ(fcntl(socket_, F_SETFL, O_NONBLOCK), 0);
    EXPECT_EQ(
        bind(socket_, address, size) | listen(socket_, 16) | getsockname(socket_, address, &size),
        0);
  }
  ~Listener() { close(socket_); }

  std::string url() const { return "http://127.0.0.1:" + std::to_string(ntohs(address_.sin_port)); }
  bool was_called() const { return close(accept(socket_, nullptr, nullptr)) == 0; }

 private:
  int socket_ = socket(AF_INET, SOCK_STREAM, 0);
  sockaddr_in address_{};
};

TEST_F(Gis, OpensOnlyLocalFiles) {
  const Listener server;
  const std::string url = server.url() + "/p.geojson";
  write(
      "link.geojson",
      collection({point("1,2")}, R"("crs":{"type":"link","properties":{"href":")" + url + "\"}},"));
  write("vrt.gpkg", "<OGRVRTDataSource><OGRVRTLayer name=\"p\"><SrcDataSource>/vsicurl/" + url +
                        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
  const auto build = [&](const std::string& arguments) {
    return shell("no_proxy='*' geospanner build " + arguments, {.seconds = 20});
  };
  EXPECT_TRUE(refused(build(url), "only local files"));
  EXPECT_TRUE(refused(build("/vsicurl/" + url), "only local files"));
  EXPECT_TRUE(refused(build("link.geojson"), "only local files"));
  EXPECT_TRUE(refused(build("vrt.gpkg"), "cannot be read as GeoPackage"));
  EXPECT_TRUE(refused(build("utm.csv --crs " + url), "is not known"));
  EXPECT_FALSE(server.was_called());
}

#endif

}  // namespace
}  // namespace geospanner::test
