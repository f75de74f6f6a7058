// Edge lists that count the points of a file with gaps otherwise than this release does.
#include <gtest/gtest.h>

#include <filesystem>
#include <string>

#include "formats/read_bytes.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/io/graphs.hpp"
#include "geospanner/io/networks.hpp"

namespace geospanner::test {
namespace {

std::vector<std::string> formats_with_evidence() {
  std::vector<std::string> names = {"e.csv", "e.tsv", "e.ply", "e.obj", "e.wkt"};
  if (io::has_gis_module()) names.emplace_back("e.gpkg");
  return names;
}

/// The same points, as those of a file in which every fourth has no position.
io::PointFile with_gaps(const PointSet& points) {
  io::PointFile file{points};
  for (Vertex v = 0; v < points.size(); ++v) file.numbers.push_back(v + v / 3 + 1);
  file.file_points = file.numbers.back() + 1;
  return file;
}

TEST(Numbering, TheListShowsWhetherItCountsTheGaps) {
  const Workspace w;
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    const PointSet points = generate_points(Shape::uniform, 30, 2, seed);
    const io::PointFile file = with_gaps(points);
    // The second could be read in either numbering.
    for (const EdgeList& edges :
         {greedy_spanner(points, 1.5), EdgeList{{1, 5, points.distance(1, 5)}}}) {
      for (const std::string& name : formats_with_evidence()) {
        for (const bool counts_gaps : {false, true}) {
          io::write_network(w.path(name), counts_gaps ? file : io::PointFile{points}, edges);
          const io::NetworkFile read = io::read_edges(w.path(name), file);
          EXPECT_EQ(read.edges, edges) << name;
          const bool is_mesh = name == "e.ply" || name == "e.obj";
          EXPECT_EQ(noted(read.notes, "as version 0.1.0"), !counts_gaps && !is_mesh) << name;
        }
      }
    }
    const EdgeList edges = greedy_spanner(points, 2);
    io::write_graph(w.path("e.mtx"), io::names_of({points}), edges);
    EXPECT_EQ(io::read_edges(w.path("e.mtx"), file).edges, edges);
  }
}

TEST(Numbering, WithoutLengthsNothingIsGuessedAndTheAdviceWorks) {
  const Workspace w;
  w.write("p.csv", "x,y\n0,0\n,\n3,0\n3,4\n");
  w.write("e.csv", "u,v\n0,1\n1,2\n");
  w.write("wrong.csv", "u,v,length\n0,1,3\n1,2,5\n");
  for (const std::string name : {"e.csv", "wrong.csv"}) {
    EXPECT_TRUE(refused(w.run("verify p.csv " + name), "remove those from the point file"));
  }
  EXPECT_TRUE(succeeded(w.shell("grep -v '^,$' p.csv | geospanner verify - e.csv -t 1.5")));
  EXPECT_TRUE(succeeded(
      w.shell("printf 'u,v,length\\n0,1,3\\n1,2,4\\n' | geospanner verify p.csv - -t 1.5")));
}

TEST(Numbering, PointsThatAreSetAsideReturnForAListThatJoinsThem) {
  const Workspace w;
  const io::PointFile whole{{{0, 0, 0}, {1, 0, 1}, {1, 2, 0}, {4, 2, 3}}};
  const io::PointFile file{.points = {{1, 0, 1}, {4, 2, 3}},
                           .numbers = {1, 3},
                           .file_points = 4,
                           .notes = {"2 withheld points left unconnected"},
                           .set_aside = {{0, 2}, {0, 0, 0, 1, 2, 0}, {}, "withheld point"}};
  const EdgeList edges = greedy_spanner(whole.points, 1.5);
  for (const std::string name : {"e.csv", "e.ply", "e.obj", "e.gal"}) {
    io::write_network(w.path(name), whole, edges);
    const io::NetworkFile read = io::read_edges(w.path(name), file);
    EXPECT_EQ(read.edges, edges) << name;
    EXPECT_EQ(coordinates_of(read.file), coordinates_of(whole));
    EXPECT_TRUE(read.file.notes.empty());
    EXPECT_TRUE(noted(read.notes, "built with the 2 withheld points"));
  }
  io::write_network(w.path("e.csv"), file, greedy_spanner(file.points, 2));
  EXPECT_EQ(io::read_edges(w.path("e.csv"), file).file.points.size(), 2U);
}

TEST(Numbering, HeightsThatWereNotConvertedAreNoObstacle) {
  const Workspace w;
  w.write("p.csv", "x (m),y (m),z (ft)\n0,0,0\n,,\n3,0,4\n");
  w.write("e.csv", "u,v,length\n0,1,5\n");
  const Outcome outcome = w.run("query e.csv 0 2 --points p.csv");
  EXPECT_TRUE(contains(outcome.out, "0,2,3.238")) << outcome;
}

TEST(Numbering, EveryCommandTakesTheReturnedPoints) {
  const Workspace w;
  std::filesystem::copy(GEOSPANNER_SOURCE_DIR "/tests/data/ordinary/withheld.las", w.path("p.las"));
  std::filesystem::copy(GEOSPANNER_SOURCE_DIR "/tests/data/released/withheld-edges.csv",
                        w.path("e.csv"));
  for (const std::string command :
       {"verify p.las e.csv", "draw p.las e.csv -o e.svg", "build p.las --keep e.csv",
        "query e.csv --points p.las --sources 0 -o f.csv"}) {
    const Outcome outcome = w.run(command);
    EXPECT_TRUE(succeeded(outcome));
    EXPECT_TRUE(contains(outcome.out, "3 in p.las")) << command;
    EXPECT_FALSE(contains(outcome.out, "left unconnected")) << command;
  }
}

}  // namespace
}  // namespace geospanner::test
