// Formats that are not read are named, with a conversion.
#include <gtest/gtest.h>

#include <string>

#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

TEST(UnreadFormats, AreNamed) {
  using namespace std::string_literals;
  const SampleFile files[] = {
      {"a.e57", "E57", "ASTM-E57\1\0"s},
      {"a.bin", "Parquet", "PAR1\x15\4"},
      {"a.h5", "HDF5", "\x89HDF\r\n"},
      {"a.glb", "glTF", "glTF\2\0"s},
      {"a.gltf", "glTF", R"({"accessors": [{"type": "VEC3"}]})"},
      {"a.xlsx", "a workbook", "PK\3\4"},
      {"a.npz", "an archive of NumPy arrays", "PK\3\4"},
      {"a.tif", "a raster", "II*\0\x08"s},
      {"a.txt", "a raster", "NCOLS  2\r\nNROWS  1\r\nXLLCENTER 0\r\nYLLCENTER 0\r\n1 2\r\n"},
      {"a.txt", "a raster", "north: 2\nsouth: 0\neast: 2\nwest: 0\nrows: 1\ncols: 2\n1 2\n"},
      {"a.grd", "a raster", "DSRB\4\0"s},
      {"a.dxf", "DXF", "  0\r\nSECTION\r\n  2\r\nHEADER\r\n"},
      {"a.vtk", "VTK", "# vtk DataFile Version 3.0\nPOINTS 2 float\n0 0 0\n1 1 1\n"},
      {"a.json", "JSON records", "[\n  {\"type\": \"stop\", \"lat\": 1, \"lon\": 2}\n]"},
  };
  const Workspace w;
  for (const SampleFile& file : files) {
    w.write(file.name, file.bytes);
    EXPECT_TRUE(refused(w.run("build " + file.name), file.name + ": it is " + file.format));
  }
}

TEST(UnreadFormats, ATableIsReadUnderAnyName) {
  for (const char* name : {"a.xls", "a.tif", "a.nc"}) {
    EXPECT_EQ(coordinates_of(read_bytes("id,x,y\nPAR1,1,2\n", {}, name)), (Numbers{1, 2}));
  }
  EXPECT_EQ(coordinates_of(read_bytes("CDF 1 2\nPAR1 3 4\n")), (Numbers{1, 2, 3, 4}));
}

/// Runs the command that the refusal of a file ends in, and builds on what it makes.
void expect_conversion(const Workspace& w, const std::string& name, const std::string& made,
                       const std::string& edges) {
  const Outcome refusal = w.run("build \"" + name + '"');
  ASSERT_TRUE(refused(refusal, " with: "));
  ASSERT_TRUE(succeeded(w.shell(refusal.err.substr(refusal.err.find(" with: ") + 7))));
  EXPECT_EQ(w.run("build " + made + " -o -").out, "u,v,length\n" + edges) << name;
}

TEST(UnreadFormats, TheConversionOfJsonWorks) {
  const Workspace w;
  if (w.shell("command -v jq").status != 0) GTEST_SKIP() << "jq is missing";
  for (const char* json :
       {R"([{"x": 0, "y": 0}, {"name": "b", "y": 4, "x": 3}])",
        "{\"x\": 0, \"y\": 0}\n{\"x\": 3, \"y\": 4}\n", "[[0, 0], [3, 4]]",
        R"({"data": {"stops": [{"at": {"x": 0, "y": 0}}, {"at": {"x": 3, "y": 4}}]}})"}) {
    w.write("it's.json", json);
    expect_conversion(w, "it's.json", "points.csv", "0,1,5\n");
  }
}

TEST(SlowUnreadFormats, TheConversionsThroughGdalWork) {
  const Workspace w;
  if (w.shell("command -v gdal2xyz.py").status != 0) GTEST_SKIP() << "gdal-bin is missing";
  w.write("a.asc",
          "ncols 3\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 2\nNODATA_value -9\n1 -9 4\n");
  expect_conversion(w, "a.asc", "points.fgb", "0,1,5\n");
  for (const std::string cells : {"1 * 4\n", "null: *\n1 * 4\n", "null: -9\n1 -9 4\n"}) {
    ASSERT_TRUE(succeeded(w.shell("rm -f points.*")));
    w.write("grass.txt", "north: 2\nsouth: 0\neast: 6\nwest: 0\nrows: 1\ncols: 3\n" + cells);
    expect_conversion(w, "grass.txt", cells.starts_with("null: -9") ? "points.fgb" : "points.xyz",
                      "0,1,5\n");
  }
  w.write("a.csv", "x,y\n0,0\n3,4\n");
  ASSERT_TRUE(succeeded(w.shell("ogr2ogr a.xlsx a.csv -oo AUTODETECT_TYPE=YES")));
  expect_conversion(w, "a.xlsx", "points.csv", "0,1,5\n");
}

}  // namespace
}  // namespace geospanner::test
