// Reading edge lists, and writing networks and points that read back.
#include "edges/edge_file.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "edges/network_writers.hpp"
#include "formats/read_bytes.hpp"
#include "points/point_writers.hpp"
#include "streams/output_set.hpp"

namespace geospanner::test {
namespace {

using namespace io;

PointFile triangle(const Strings& ids = {}) {
  PointFile file;
  file.points = {{0, 0}, {3, 0}, {3, 4}};
  file.file_points = 3;
  file.ids = ids;
  return file;
}

const EdgeList two_sides = {{0, 1, 3}, {1, 2, 4}};

EdgeFile edges_in(const std::string& bytes, const PointFile& points = triangle(),
                  bool one_based = false) {
  return read_edges(Input::from_bytes("f", bytes), points, {one_based, {}});
}

template <class Write>
std::string written(const std::string& name, const Write& write) {
  Workspace w;
  OutputSet outputs;
  write(outputs.add(w.path(name)));
  outputs.commit();
  return w.read(name);
}

TEST(EdgeFile, AnyToolsListGivesTheSameEdges) {
  for (const char* text : {"u,v,length\n0,1,99\n1,2,-1\n",
                           "2 1\r\n1 0",
                           "# FromNodeId\tToNodeId\n0\t1\n1\t2\n",
                           "Source;Target;Weight\n0;1;3,0\n1;2;4,0\n",
                           "weight,to,from\n2,1,0\n0,2,1\n",
                           "id,p,q\n0,0,1\n1,1,2\n",
                           ",0,1\n0,0,1\n1,1,2\n",
                           "0 1 {'weight': 3.0, 'a': 1}\n1 2 {}\n",
                           "0.000000e+00 1.000000e+00\n1.000000e+00 2.000000e+00\n",
                           "e 0 1\ne 1 2\n",
                           "0 1\n1 2 4.0\n",
                           "My edges\nnode1|node2\n\"0\"|\"1\"\n1|2\n",
                           "0:1\n1:2\n",
                           "0-1\n1-2\n",
                           "0->1\n1->2\n",
                           "0 -- 1\n1 -- 2\n",
                           "(0, 1)\n(1, 2)\n",
                           "[0 1 2.5],\n[1 2 3.5]\n",
                           "edge,p,q\n0,0,1\n1,1,2\n",
                           "cost,p,q\n2,0,1\n0,1,2\n",
                           "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
                           "c roads\np sp 3 2\na 1 2 5\na 2 3 5\n",
                           "v 0 0 0\nv 3 0 0\nv 3 4 0\nl 1 2/7 -1\n"}) {
    SCOPED_TRACE(text);
    EXPECT_NO_THROW(EXPECT_EQ(edges_in(text).edges, two_sides));
  }
  EXPECT_EQ(edges_in("1 2\n3 2\n", triangle(), true).edges, two_sides);
  for (const char* text : {"", "u,v,length\n"}) EXPECT_EQ(edges_in(text).edges, EdgeList{});
}

TEST(EdgeFile, RepeatsAndLoopsAreCounted) {
  const EdgeFile file = edges_in("0 1\n1 0\n2 2\n1 2\n0 1\n");
  EXPECT_EQ(file.edges, two_sides);
  EXPECT_TRUE(noted(file.notes, "merged 2 repeated edges"));
  EXPECT_TRUE(noted(file.notes, "left out 1 loop"));
}

TEST(EdgeFile, GuessedColumnsAreNamed) {
  EXPECT_TRUE(noted(edges_in("edge,p,q\n0,0,1\n").notes, "the ends are column 'p' and column 'q'"));
}

TEST(EdgeFile, OwnOutputReadsBackUnderThePointsTextFlags) {
  const EdgeReadOptions options{.text = {.separator = ';', .header = false}};
  EXPECT_EQ(
      read_edges(Input::from_bytes("f", "u,v,length\n0,1,3\n1,2,4\n"), triangle(), options).edges,
      two_sides);
}

TEST(EdgeFile, EndsMayBeIds) {
  const PointFile named = triangle({"New York", "=b", "c"});
  EXPECT_EQ(edges_in("from,to\nNew York,'=b\nc,=b\n", named).edges, two_sides);
  EXPECT_EQ(edges_in("a b\nb c\n", triangle({"a", "b", "c"})).edges, two_sides);
  EXPECT_EQ(edges_in("u_id,v_id\n30,20\n20,10\n", triangle({"10", "20", "30"})).edges, two_sides);
  EXPECT_TRUE(
      noted(edges_in("u,v,length,u_id,v_id\n0,1,3,c,'=b\n", named).notes, "ids of 1 edge differ"));
  EXPECT_EQ(edges_in("u,v,length,u_id,v_id\n", named).notes, Strings{});
  EXPECT_TRUE(fails_with([&] { edges_in("c,d\n", named); }, "no point has the id 'd'"));
  EXPECT_TRUE(fails_with([&] { edges_in("x,c\n", triangle({"c", "x", "c"})); }, "several points"));
}

TEST(EdgeFile, FaultsNameTheirLineAndMend) {
  const std::vector<Refusal> refusals = {
      {"1 2\n2 3\n",
       "line 2: vertex 3 is out of range for 3 points numbered from 0; if the edges are numbered "
       "from 1, pass --one-based"},
      {"0 -1\n", "line 1: vertex -1"},
      {"0 4294967297\n", "vertex 4294967297 is out of range"},
      {"0 99999999999999999999\n", "whole number"},
      {"0 1.5\n", "whole number"},
      {"0 1\n2\n", "line 2: an edge needs two vertices"},
      {"u,v,length\n0,1,3\n1,2", "line 3: the row has 2 fields"},
      {"(0, 1)\n(1, -2)\n", "line 2: '(1,-2)' is not one pair"},
      {"(0, 1)\n(1, 2.5)\n", "line 2"},
      {"[[0, 1], [1, 2]]\n", "one edge a line"},
      {"0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", "looks like a matrix"},
      {"p edge 2 1\ne 1 2\n", "a graph on 2 points but the point file has 3"},
      {"u,v\nRome,Oslo\n", "--id"},
      {"v 0 0 0\nv 3 0 0\nl 1 2\n", "it has 2 points but the point file gives 3"},
      {"v 0 0 0\nv 3 0 0\nv 3 4 0\nl 1 4\n", "line 4: there is no vertex 4"},
      {"v 0 0 0\nv 3 0 0\nv 3 4 0\nf 1 2 3\n", "faces but no edges"}};
  for (const Refusal& refusal : refusals) {
    EXPECT_TRUE(fails_with([&] { edges_in(refusal.bytes); }, refusal.message)) << refusal.bytes;
  }
  EXPECT_TRUE(fails_with([] { edges_in("0 1\n", triangle(), true); }, "leave out --one-based"));
}

TEST(NetworkWriters, CsvUsesTheFilesNumbersAndIds) {
  PointFile points = triangle({"a, b", "=1+1", "c"});
  points.numbers = {1, 4, 5};
  points.file_points = 7;
  const std::string csv =
      written("a.csv", [&](Output& output) { write_csv_network(output, points, two_sides); });
  EXPECT_EQ(csv, "u,v,length,u_id,v_id\n1,4,3,\"a, b\",'=1+1\n4,5,4,'=1+1,c\n");
  const EdgeFile file = edges_in(csv, points);
  EXPECT_EQ(file.edges, two_sides);
  EXPECT_EQ(file.notes, Strings{});
  EXPECT_TRUE(fails_with([&] { edges_in("1 2\n", points); }, "point 2 is invalid or was left out"));
}

TEST(NetworkWriters, MeshesKeepEveryDigitOfUtmCoordinates) {
  PointFile points = triangle();
  points.points = {{512345.678901234, 5412345.12345678, 0.1},
                   {512345.678901235, 5412345.12345679, 1.0 / 3},
                   {0, 1e-7, 9e20}};
  const EdgeList edges = {{0, 1, points.points.distance(0, 1)},
                          {0, 2, points.points.distance(0, 2)}};
  for (const std::string& bytes :
       {written("a", [&](Output& output) { write_ply_network(output, points, edges); }),
        written("a", [&](Output& output) { write_obj_network(output, points, edges); })}) {
    EXPECT_EQ(coordinates_of(read_bytes(bytes)), coordinates_of(points));
    EXPECT_EQ(edges_in(bytes, points).edges, edges);
    EXPECT_EQ(edges_in(bytes, points).notes, Strings{});
  }
}

TEST(PointWriters, EveryFormatReadsBackExactly) {
  for (const std::string extension : {"csv", "tsv", "txt", "xyz", "npy", "ply", "obj"}) {
    const bool mesh = extension == "ply" || extension == "obj";
    const std::string name = "a." + extension;
    for (std::size_t dimension = mesh ? 3 : 1; dimension <= (mesh ? 3 : 12); ++dimension) {
      Numbers numbers;
      while (numbers.size() < 4 * dimension) numbers.push_back(std::tan(numbers.size()));
      const std::string bytes = written(name, [&](Output& output) {
        write_points(output, {dimension, numbers});
      });
      const PointFile file = read_bytes(bytes, {}, name);
      EXPECT_EQ(coordinates_of(file), numbers) << name;
      EXPECT_EQ(file.points.dimension(), dimension) << name;
    }
    if (extension == "npy") continue;
    const PointSet globe({{170, 80}, {-10, 5}}, Metric::sphere);
    EXPECT_EQ(
        read_bytes(written(name, [&](Output& output) { write_points(output, globe); }), {}, name)
            .points.metric(),
        Metric::sphere)
        << name;
  }
  const auto write_4d = [](Output& output) { write_points(output, {{1, 2, 3, 4}}); };
  EXPECT_TRUE(fails_with([&] { written("a.ply", write_4d); }, "at most 3"));
  EXPECT_TRUE(fails_with([&] { written("a.las", write_4d); }, "end the name in"));
}

}  // namespace
}  // namespace geospanner::test
