// geospanner-mpi build against geospanner build.
#ifdef GEOSPANNER_MPI_PROGRAM

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <thread>
#include <utility>

#include "mpi/on_ranks.hpp"
#include "support/report_values.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

Outcome build_on(int ranks, const Workspace& w, const std::string& arguments) {
  return w.shell(mpi_command(ranks, "build " + arguments));
}

void expect_the_bytes_of_one_process(const Workspace& w, const std::string& arguments,
                                     std::initializer_list<int> counts = {1, 2, 3, 4, 5},
                                     const std::string& more = "") {
  ASSERT_TRUE(succeeded(w.run("build --verify -o one.csv --report one.json " + arguments)));
  const std::string one = w.read("one.json");
  const std::string of_many = "--verify -o many.csv --report many.json " + arguments + more;
  for (const int ranks : counts) {
    SCOPED_TRACE(testing::Message() << ranks << " ranks, " << arguments);
    ASSERT_TRUE(succeeded(build_on(ranks, w, of_many)));
    EXPECT_TRUE(w.read("one.csv") == w.read("many.csv"));
    const std::string many = w.read("many.json");
    for (const char* key : {"points", "edges", "weight", "max_degree", "unit"}) {
      EXPECT_NE(value_in(one, key), "") << key;
      EXPECT_EQ(value_in(many, key), value_in(one, key)) << key;
    }
    EXPECT_NEAR(std::stod(value_in(many, "measured_stretch")),
                std::stod(value_in(one, "measured_stretch")), 1e-9);
    EXPECT_EQ(std::stoi(value_in(many, "peak_rank_points")),
              (std::stoi(value_in(one, "points")) + ranks - 1) / ranks);
  }
}

TEST(SlowMpiBuild, FollowsChainsOfTiesAcrossAGrid) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate grid -n 1225 -o grid.npy")));
  expect_the_bytes_of_one_process(w, "grid.npy -t 3 --max-length 3");
}

TEST(SlowMpiBuild, TakesClustersInShortMessages) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate clustered -n 6000 --dims 3 -o clusters.ply")));
  expect_the_bytes_of_one_process(w, "clusters.ply -t 1.5 --max-length 0.1", {1, 2, 3, 4, 5},
                                  " --max-message 1001");
}

TEST(SlowMpiBuild, TakesCopiesOnABorderAndFewerPointsThanRanks) {
  const Workspace w;
  std::string rows = "x,y\n";
  for (int i = 0; i < 400; ++i)
    rows += std::to_string(i % 3 == 0 ? 5 : i % 11) + ',' + std::to_string(i % 3 == 0 ? 2 : i % 5) +
            '\n';
  w.write("copies.csv", rows);
  w.write("three.csv", "x,y\n0,0\n1,0\n1,1\n");
  // This is the conversion that the refusal of a table names.
  ASSERT_TRUE(
      succeeded(w.shell("for name in copies three; do geospanner build $name.csv --max-length 0 -o "
                        "$name.ply; done")));
  expect_the_bytes_of_one_process(w, "copies.ply --max-length 1.5");
  expect_the_bytes_of_one_process(w, "three.ply -t 1.2 --max-length 2", {4, 5});
}

TEST(SlowMpiBuild, TakesALengthWiderThanAShareUnderAnyMetric) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate uniform -n 600 -o p.npy")));
  ASSERT_TRUE(succeeded(w.run("generate uniform -n 400 --dims 5 -o five.npy")));
  expect_the_bytes_of_one_process(w, "p.npy -t 1.3 --max-length 5");
  expect_the_bytes_of_one_process(w, "p.npy -t inf --max-length 0.05", {3});
  expect_the_bytes_of_one_process(w, "p.npy --metric sphere --max-length 9000", {4});
  expect_the_bytes_of_one_process(w, "five.npy --metric manhattan --max-length 0.7", {3});
}

TEST(SlowMpiBuild, CutsFilesAnywhere) {
  const Workspace w;
  const std::string files = GEOSPANNER_SOURCE_DIR "/tests/io/formats/laz/files";
  const std::string names = "{format-[136],varied-chunks-?,one-chunk-6,empty-1}.laz";
  ASSERT_TRUE(succeeded(w.shell("mkdir tiles && cp '" + files + "'/" + names + " tiles")));
  expect_the_bytes_of_one_process(w, "tiles --crs EPSG:32633 --max-length 30", {2, 5});
}

TEST(SlowMpiBuild, TakesRealTiles) {
  if (shared_data("").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const Workspace w;
  expect_the_bytes_of_one_process(
      w, shared_data("clouds/autzen_trim.las") + " --classes 2 --max-length 12");
  expect_the_bytes_of_one_process(w, shared_data("clouds/lone-star.laz") + " --max-length 0.03",
                                  {3});
}

TEST(SlowMpiBuild, WritesAFileForEachRank) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate uniform -n 3000 -o p.npy")));
  ASSERT_TRUE(succeeded(w.run("build p.npy --max-length 0.05 -o one.csv")));
  const Outcome outcome = build_on(3, w, "p.npy --max-length 0.05 --per-rank -o e.csv");
  ASSERT_TRUE(succeeded(outcome));
  EXPECT_TRUE(outcome.out.starts_with("network ")) << outcome;
  EXPECT_TRUE(contains(outcome.out, "\nwrote       e.0000.csv to e.0002.csv\n\npoints "));
  EXPECT_TRUE(
      succeeded(w.shell("tail -qn +2 e.000?.csv | LC_ALL=C sort -t, -k3,3g -k1,1n -k2,2n | cmp - "
                        "<(tail -n +2 one.csv)")));
  EXPECT_TRUE(refused(build_on(2, w, "p.npy --max-length 0.05 --per-rank -o e.csv"),
                      "e.0002.csv is left from a run with more ranks"));
}

TEST(SlowMpiBuild, AnErrorEndsAllWithOneMessageAndNoOutput) {
  const Workspace w;
  ASSERT_TRUE(succeeded(
      w.shell("geospanner generate uniform -n 3000 -o p.npy && head -c 47000 p.npy > cut.npy && "
              "geospanner generate uniform -n 9 --dims 3 -o q.npy")));
  std::string huge = w.read("p.npy");
  huge.back() = '\x7e';
  w.write("huge.npy", huge);
  w.write("t.csv", "x,y\n0,0\n");
  w.write("e.csv", "older");
  const std::pair<std::string, std::string> cases[] = {
      {"p.npy", "--max-length R is required"},
      {"cut.npy --max-length 1", "cut.npy, byte 47000: the file ends inside"},
      {"huge.npy --max-length 1", "huge.npy, point 2999: coordinate"},
      {"p.npy q.npy --max-length 1", "q.npy: its dimension is 3"},
      {"t.csv --max-length 1", "ranks can share only LAS, LAZ, PLY and NumPy"},
      {"p.npy --max-length 0.01 --report /dev/full", "/dev/full"},
  };
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = build_on(4, w, arguments + " -o e.csv");
    EXPECT_TRUE(refused(outcome, message));
    EXPECT_EQ(outcome.err.find("geospanner-mpi:"), outcome.err.rfind("geospanner-mpi:"));
    EXPECT_EQ(w.read("e.csv"), "older");
    EXPECT_EQ(w.files().size(), 6);
  }
}

TEST(SlowMpiBuild, RanksMustSeeTheSameTiles) {
  const Workspace w;
  ASSERT_TRUE(succeeded(
      w.shell("mkdir all some && geospanner generate uniform -n 75 -o all/a.npy && "
              "geospanner generate uniform -n 75 --seed 2 -o all/b.npy && cp all/a.npy some")));
  const std::string second =
      " : -n 1 " GEOSPANNER_MPI_PROGRAM " build some --max-length 1 -o e.csv";
  const std::string command = mpi_command(1, "build all --max-length 1 -o e.csv") + second;
  EXPECT_TRUE(
      refused(w.shell(command), "where rank 0 has b.npy (1,328 bytes), rank 1 has no more"));
  EXPECT_TRUE(succeeded(w.shell("cp all/b.npy some && " + command)));
}

TEST(SlowMpiBuild, SaysWhenARankIsBoundToFewerCoresThanThreads) {
  if (std::thread::hardware_concurrency() < 2) GTEST_SKIP() << "there is one core";
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate uniform -n 99 -o p.npy")));
  const auto summary = [&](const char* binding) {
    std::string command = mpi_command(1, "build p.npy --max-length 1 --threads 2");
    return w.shell(command.insert(command.find(" -n "), binding)).out;
  };
  EXPECT_TRUE(contains(summary(" --bind-to hwthread"), "bound a rank to 1 core"));
  EXPECT_FALSE(contains(summary(" --bind-to none"), "bound a rank"));
}

TEST(SlowMpiBuild, AKilledRankLeavesOlderFilesWhole) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.run("generate uniform -n 200000 --dims 3 -o p.npy")));
  w.write("e.csv", "older");
  // The root's hidden folder shows that all ranks have started. The launcher's last child is not
  // it.
  const Outcome outcome =
      w.shell(mpi_command(3, "build p.npy -t 1.05 --max-length 0.1 -o e.csv") +
              " & until [[ $(ls -A | wc -l) == 3 ]]; do sleep 0.05; done; "
              "kill -KILL $(tr ' ' '\\n' < /proc/$!/task/$!/children | tail -n 1); wait $!");
  EXPECT_NE(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.out + outcome.err, "signal 9"));
  EXPECT_EQ(w.read("e.csv"), "older");
}

}  // namespace
}  // namespace geospanner::test

#endif
