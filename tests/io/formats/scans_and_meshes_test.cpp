// PTX, STL, and what PLY and NumPy files hold beside their points.
#include <gtest/gtest.h>

#include <string>

#include "common/binary.hpp"
#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

std::string ptx_scan(const std::string& counts, const std::string& matrix,
                     const std::string& rays) {
  return counts + "7 7 7\n1 0 0\n0 1 0\n0 0 1\n" + matrix + rays;
}

constexpr const char* identity_pose = "1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n";

TEST(Ptx, EachScanHasItsPoseAndEmptyRaysKeepTheirNumbers) {
  const auto file = read_bytes(
      ptx_scan("1\n2\n", identity_pose, "0 0 0 0.5\n1 2 3 0.5\n") +
      ptx_scan("2\n1\n", "0 1 0 0\n-1 0 0 0\n0 0 1 0\n10 20 30 1\n", "0 0 0 0.5\n1 2 3 0 9 9 9\n"));
  EXPECT_EQ(coordinates_of(file), (Numbers{1, 2, 3, 8, 21, 33}));
  EXPECT_EQ(file.numbers, (std::vector<Vertex>{1, 3}));
  EXPECT_TRUE(noted(file.notes, "2 scans"));
  EXPECT_TRUE(noted(file.notes, "2 points with no position"));
}

TEST(Ptx, FaultsHaveTheirLine) {
  expect_refusals(
      {{"", "it is empty"},
       {ptx_scan("1\n2\n", identity_pose, "1 2 3 0\n"), "the data ends after 1 of 2"},
       {ptx_scan("1\n1\n", identity_pose, "1 2 3 0\n4 5 6 0\n"), "line 12: the line should hold"},
       {ptx_scan("1\n1\n", identity_pose, "1 2\n"), "line 11: a coordinate is missing"},
       {ptx_scan("1\n1\n", "1 0 0 5\n0 1 0 0\n0 0 1 0\n0 0 0 1\n", "1 2 3 0\n"), "transpose it"},
       {ptx_scan("1\n1\n", replaced(identity_pose, "1", "nan"), "1 2 3 0\n"), "line 7"},
       {ptx_scan("2000000000\n2000000000\n", identity_pose, ""), "the data ends after 0"}},
      {}, "a.ptx");
}

TEST(Stl, TextAsExportersWriteIt) {
  const std::string facet = "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 3 0 0 vertex 0 4 0";
  for (const std::string& text : {
           "solid\n" + facet + " endloop endfacet\nendsolid",
           "solid vertex 1 2 3\n" + facet + "\nend loop\nend facet\nend solid a\n",
           "solid a\nendsolid a\nsolid b\n" + facet + " endloop endfacet\n" +
               replaced(facet, "vertex 0 0 0", "vertex -0 0.0 0e0") +
               " endloop endfacet\nendsolid\n",
           std::string(
               "SOLID A\r\nCOLOR 1 0 0\r\nFACET NORMAL -1.#IND -1.#IND nan\r\nOUTER LOOP\r\n"
               "VERTEX 0 0 0\r\nVERTEX 3,0E+00 0 0\r\nVERTEX 0 4 0\r\nENDLOOP\r\nENDFACET\r\n"
               "ENDSOLID A\r\n"),
       }) {
    EXPECT_EQ(coordinates_of(read_bytes(text)), (Numbers{0, 0, 0, 3, 0, 0, 0, 4, 0})) << text;
  }
  EXPECT_TRUE(noted(read_bytes("solid\n" + facet + " endloop endfacet\n").notes, "cut short"));
  expect_refusals({{"solid\n" + facet + "\n", "cut short"},
                   {"solid\n" + facet + " 5\nendsolid\n", "line 2: STL has no keyword '5'"},
                   {"1,2,3\n", "--format"}},
                  {}, "a.stl");
}

TEST(Stl, BinaryIsToldFromTextWithoutItsSize) {
  const std::string bytes = sample("binary.stl");
  EXPECT_EQ(coordinates_of(read_bytes(gzipped(bytes), {}, "a.stl.gz")),
            coordinates_of(read_bytes(sample("text.stl"))));
  EXPECT_TRUE(noted(read_bytes(patched(bytes, 80, "\3"), {}, "a.stl").notes, "more data follows"));
  expect_refusals({{patched(bytes, 80, std::string(1, '\0')), "counts no triangle"}}, {}, "a.stl");
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    ASSERT_TRUE(fails_with([&] { read_bytes(bytes.substr(0, size), {}, "a.stl"); }, "a.stl"))
        << size;
  }
}

TEST(Ply, FacesAreOnlyCounted) {
  const std::string ply = sample("ascii.ply");
  for (const char* face : {"3 0 1 2 255 0 0\n", "4 0 1 2\n", "3 a b c\n"}) {
    EXPECT_EQ(coordinates_of(read_bytes(replaced(ply, "3 0 1 2\n", face))),
              coordinates_of(read_bytes(ply)));
  }
  expect_refusals({{replaced(ply, "vertex 5", "vertex 4"), "more data than the header counts"}});
}

TEST(Obj, AVertexWithNoBreakSpacesIsNotSkipped) {
  expect_refusals({{"v 0 0 0\nv\u00A01\u00A02\u00A03\n", "line 2: no-break spaces"}}, {}, "a.obj");
}

TEST(Npy, RecordsMayHoldPaddingAndOtherTypes) {
  const auto records = [](const std::string& fields, std::size_t before, std::size_t after) {
    std::string data;
    for (const float first : {1.0F, 3.0F}) {
      data.append(before, 'a');
      io::append_binary(data, first);
      io::append_binary(data, first + 1);
      data.append(after, 'a');
    }
    return npy_file("{'descr': [" + fields + "], 'fortran_order': False, 'shape': (2,), }", data);
  };
  const std::string xy = "('x', '<f4'), ('y', '<f4')";
  for (const std::string& bytes : {
           records("('', '|V3'), " + xy + ", ('', '|V12')", 3, 12),
           records("('name', '<U10'), " + xy + ", ('ok', '|b1'), ('t', '<M8[ns]')", 40, 9),
           records("('tag', '|S2'), ('pos', '<f4', (2,))", 2, 0),
           records("(('East', 'x'), '<f4'), ('y', '<f4'), ('c', [('r', '|u1', (2, 2))])", 0, 4),
       }) {
    EXPECT_EQ(coordinates_of(read_bytes(bytes)), (Numbers{1, 2, 3, 4})) << bytes;
  }
  expect_refusals({{records(xy + ", ('z', '<f2')", 0, 2), "'<f2' of 'z' is not read"},
                   {records(xy + ", ('o', '|O')", 0, 8), "'|O' of 'o' is not read"},
                   {records(xy + ", ('w', '<f4', (99999, 99999))", 0, 0), "too large"}});
}

}  // namespace
}  // namespace geospanner::test
