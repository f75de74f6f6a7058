// The point formats other than tables, and the limits that all formats share.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "formats/read_bytes.hpp"
#include "support/point_samples.hpp"

namespace geospanner::test {
namespace {

Numbers flat(const SamplePoints& points) {
  Numbers numbers;
  for (const auto& point : points) numbers.insert(numbers.end(), point.begin(), point.end());
  return numbers;
}

TEST(PointFormats, EveryFormatGivesTheSamePoints) {
  const SamplePoints points = sample_points(40);
  for (const SampleFile& file : sample_files(points)) {
    SCOPED_TRACE(file.name);
    EXPECT_EQ(coordinates_of(read_bytes(file.bytes, {}, file.name)), flat(points));
    EXPECT_EQ(coordinates_of(read_bytes(file.bytes, {.format = file.format})), flat(points));
    EXPECT_EQ(read_bytes(file.bytes, {.dims = 2}, file.name).points[1][1], points[1][1]);
    if (file.format == "xyz" || file.format == "pts") continue;  // these show only in their name
    EXPECT_EQ(coordinates_of(read_bytes(file.bytes)), flat(points));
  }
}

TEST(PointFormats, TextShowsItsFormatHoweverItWasSaved) {
  for (const std::string name : {"a.tsp", "n.off", "a.obj", "ascii.ply", "ascii.pcd"}) {
    std::string text = sample(name);
    const std::string wide = utf16(std::u16string(text.begin(), text.end()), false);
    std::replace(text.begin(), text.end(), '\n', '\r');
    for (const std::string& bytes : {text, wide, "\uFEFF\n  " + text}) {
      EXPECT_EQ(coordinates_of(read_bytes(bytes)), flat(sample_points(5))) << name;
    }
    if (name != "a.obj") expect_refusals({{"", name + ": it is empty"}}, {}, name);
  }
  expect_refusals({{"%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 3\n", "a graph"},
                   {"p sp 2 1\na 1 2 3\n", "a graph"}});
  EXPECT_EQ(coordinates_of(read_bytes("p 1 2 3\nv 4 5 6\n")), (Numbers{1, 2, 3, 4, 5, 6}));
}

TEST(PointFormats, ABinaryFileCutShortAnywhereIsRefused) {
  for (const std::string name : {"wkt.las", "keys.las.gz", "little.ply", "binary.pcd",
                                 "binary_compressed.pcd", "columns.npy", "fields.npy"}) {
    const std::string bytes = sample(name, 3);
    for (std::size_t size = 0; size < bytes.size(); ++size) {
      ASSERT_TRUE(fails_with([&] { read_bytes(bytes.substr(0, size), {}, name); }, name)) << size;
    }
  }
}

TEST(PointFormats, TextWithACountIsHeldToIt) {
  for (const std::string name : {"a.tsp", "n.off", "a.pts", "ascii.ply", "ascii.pcd"}) {
    const std::string bytes = sample(name);
    const std::string shorter = bytes.substr(0, bytes.rfind('\n', bytes.size() - 12) + 1);
    expect_refusals({{shorter, "the data ends after 4 of 5"}}, {}, name);
  }
  expect_refusals({{replaced(sample("a.tsp"), ": 5", ": 4"), "line 9: there are more nodes"},
                   {sample("ascii.ply") + "1 2 3\n", "more data than the header counts"},
                   {sample("ascii.pcd") + "1 2 3 4 5\n", "more points than the header counts"}});
  expect_refusals({{"1\n1 2 3\n4 5 6\n", "line 3: there are more points"}}, {}, "a.pts");
  EXPECT_EQ(read_bytes("1\n1 2 3\n2\n4 5 6 0\n7 8 9 0\n", {}, "two scans.pts").points.size(), 3U);
}

TEST(Tsplib, TheWeightTypeChoosesTheMetric) {
  const auto read = [](const std::string& type) {
    return read_bytes("NAME: a\nEDGE_WEIGHT_TYPE: " + type +
                          "\nNODE_COORD_SECTION\n7 38.30 -20.45\nDEMAND_SECTION\n7 1\n",
                      {.id = "node"});
  };
  EXPECT_EQ(read("CEIL_2D").points.metric(), Metric::euclidean);
  EXPECT_EQ(read("MAN_2D").points.metric(), Metric::manhattan);
  EXPECT_EQ(read("MAX_2D").points.metric(), Metric::chebyshev);
  EXPECT_TRUE(noted(read("ATT").notes, "not applied"));
  EXPECT_EQ(coordinates_of(read("GEOM")), (Numbers{-20.45, 38.3}));
  const auto geo = read("GEO");
  EXPECT_EQ(geo.points.metric(), Metric::sphere);
  EXPECT_NEAR(geo.points[0][0], -20.75, 1e-12);
  EXPECT_NEAR(geo.points[0][1], 38.5, 1e-12);
  EXPECT_EQ(geo.ids, Strings{"7"});
  const std::string matrix = "NAME: a\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_SECTION\n0 1 0\n";
  EXPECT_TRUE(noted(read_bytes(matrix + "DISPLAY_DATA_SECTION\n1 0 0\n").notes, "display"));
  expect_refusals({{matrix, "no coordinates"}});
}

TEST(Obj, OnlyVerticesCountAndFaultsHaveTheirLine) {
  EXPECT_EQ(
      coordinates_of(read_bytes("v 1,5 2 3 0.1 0.2 0.3 # red\nvt 0 0\nv 4 \\\n5 6\n", {}, "a.obj")),
      (Numbers{1.5, 2, 3, 4, 5, 6}));
  expect_refusals({{"v 1 2 3\nv 1 2\n", "line 2: a coordinate is missing"},
                   {"v 1 2 3\nvn 0 0 1\nv 1 nan 3\n", "line 3: coordinate 'y' is nan"},
                   {"v 1,234 2 3\n", "--decimal"},
                   {"1 2 3\n", "line 1: this is no OBJ statement"}},
                  {}, "a.obj");
  expect_refusals({{"v 1 2 3\n", "leave out --id"}}, {.id = "x"}, "a.obj");
}

TEST(Off, KeywordVariants) {
  for (const char* text :
       {"OFF1 0 0\n1 2 3\n", "1 0 0\n1 2 3\n", "# c\nNOFF\n\n1 0\n1 2 3 0 0 1\n"}) {
    EXPECT_EQ(coordinates_of(read_bytes(text, {}, "a.off")), (Numbers{1, 2, 3})) << text;
  }
  expect_refusals({{"OFF BINARY\n", "only text OFF"}, {"4OFF\n1 0 0\n1 2 3 2\n", "only text OFF"}},
                  {}, "a.off");
}

TEST(Las, ClassesKeepTheFilesNumbers) {
  const SamplePoints points = sample_points(6);
  for (const LasOptions& options : {LasOptions{0, 0}, LasOptions{2, 3}, LasOptions{4, 6}}) {
    const auto file = read_bytes(las_file(points, options), {.classes = {1, 3}});
    EXPECT_EQ(file.numbers, (std::vector<Vertex>{0, 2, 3, 5}));
    EXPECT_EQ(file.file_points, 6U);
    EXPECT_EQ(coordinates_of(file), flat({points[0], points[2], points[3], points[5]}));
    EXPECT_TRUE(noted(file.notes, "keeps 4 of 6"));
  }
  expect_refusals({{las_file(points, {}), "some of 1,2,3"}}, {.classes = {9}});
}

TEST(Las, TheCoordinateSystemIsKept) {
  EXPECT_EQ(read_bytes(sample("keys.las")).crs, "EPSG:32632");
  EXPECT_EQ(read_bytes(sample("wkt.las")).crs, R"(PROJCS["a",GEOGCS["b"]])");
  for (const LasOptions& options : {LasOptions{2, 0, 0, "", {{1024, 2}, {2048, 4269}}},
                                    LasOptions{4, 6, 0, R"(COMPD_CS["a",GEOGCS["b"]])"}}) {
    const auto file = read_bytes(las_file({{-120.5, 45.25, 300}}, options));
    EXPECT_EQ(file.points.metric(), Metric::sphere);
    EXPECT_EQ(coordinates_of(file), (Numbers{-120.5, 45.25}));
    EXPECT_TRUE(noted(file.notes, "'z' is not used"));
  }
}

TEST(Las, BrokenHeadersNameTheirByte) {
  const std::string las = sample("0.las");
  expect_refusals({{patched(las, 104, "\x80"), "byte 104: the points are marked as LAZ"},
                   {patched(las, 104, "\x0B"), "byte 104"},
                   {patched(las, 105, "\x0B"), "byte 105"},
                   {patched(las, 24, "\x02"), "byte 24"},
                   {patched(las, 96, "\x01"), "byte 96"},
                   {patched(las, 131, std::string(8, '\0')), "byte 131"},
                   {patched(las, 155, std::string(8, '\xFF')), "byte 155"}});
  EXPECT_TRUE(noted(read_bytes(patched(las, 107, "\x02")).notes, "more data follows"));
}

TEST(Pcd, InvalidPointsAreLeftOutAndCounted) {
  SamplePoints points = sample_points(4);
  points[0][2] = points[2][0] = NAN;
  for (const char* encoding : {"ascii", "binary", "binary_compressed"}) {
    const auto file = read_bytes(pcd_file(points, encoding));
    EXPECT_EQ(file.numbers, (std::vector<Vertex>{1, 3}));
    EXPECT_EQ(coordinates_of(file), flat({points[1], points[3]}));
    EXPECT_TRUE(noted(file.notes, "2 points with no position"));
  }
}

TEST(Ply, PropertiesCanBeChosen) {
  const auto file = read_bytes(sample("ascii.ply", 1), {.columns = {"z", "x"}, .id = "red"});
  EXPECT_EQ(coordinates_of(file), (Numbers{sample_points(1)[0][2], sample_points(1)[0][0]}));
  EXPECT_EQ(file.ids, Strings{"9"});
}

TEST(Npy, OtherArraysGetTheCallThatConvertsThem) {
  const std::string npy = sample("rows.npy");
  expect_refusals({{replaced(npy, ">f8", "<c8"), "astype"},
                   {replaced(npy, "(5, 3)", "(5,3,1"), "cannot be read"},
                   {replaced(npy, "(5, 3), ", "(5,3,1),"), "reshape"}});
  EXPECT_EQ(coordinates_of(read_bytes(
                npy_file("{'descr':'|i1','fortran_order':False,'shape':(1L,2L)}", "\xFF\x02"))),
            (Numbers{-1, 2}));
}

TEST(PointFormats, OnePointSetInEachFormatGivesOneEdgeList) {
  Workspace w;
  std::string first;
  for (const SampleFile& file : sample_files(sample_points(60))) {
    w.write(file.name, file.bytes);
    const Outcome outcome = w.run("build " + file.name + " -t 1.5 -o -");
    ASSERT_TRUE(succeeded(outcome)) << file.name;
    if (first.empty()) first = outcome.out;
    EXPECT_EQ(outcome.out, first) << file.name;
  }
  EXPECT_GT(std::count(first.begin(), first.end(), '\n'), 60);
}

TEST(PointFormats, PublicCloudsHaveTheirPointCounts) {
  if (shared_data("clouds").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const std::pair<std::string, std::size_t> clouds[] = {
      {"1_4_w_evlr.las", 1000},      {"autzen_trim.las", 110'000}, {"extrabytes.las", 1065},
      {"no-points-1.3.las", 0},      {"simple.las", 1065},         {"bun0.pcd", 397},
      {"colored_cloud.pcd", 1000},   {"milk.pcd", 13'704},         {"spot.ply", 2930},
      {"stanford-bunny.obj", 35'947}};
  for (const auto& [name, count] : clouds) {
    EXPECT_EQ(io::read_points(shared_data("clouds/" + name), {}).file_points, count) << name;
  }
}

}  // namespace
}  // namespace geospanner::test
