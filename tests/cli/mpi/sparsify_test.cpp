// geospanner-mpi sparsify against geospanner sparsify.
#ifdef GEOSPANNER_MPI_PROGRAM

#include <gtest/gtest.h>

#include <random>
#include <string>

#include "mpi/on_ranks.hpp"
#include "support/report_values.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

Outcome sparsify_on(int ranks, const Workspace& w, const std::string& arguments) {
  return w.shell(mpi_command(ranks, "sparsify " + arguments));
}

/// Sparse numbers, a hub, ties, zeros, loops and parallel edges.
std::string edge_rows(int count) {
  std::mt19937 random(1);
  const auto vertex = [&] {
    return std::to_string(random() % 9 == 0 ? 5 : random() % 20'000 * 1'000'003);
  };
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += vertex() + ',' + vertex() + ',' + std::to_string(random() % 50) + '\n';
  }
  return text;
}

void expect_as_one_process(const Workspace& w, int ranks, const std::string& arguments) {
  ASSERT_TRUE(succeeded(w.run(
      "sparsify --algorithm baswana-sen -o one.csv -o one.mtx --report one.json " + arguments)));
  ASSERT_TRUE(
      succeeded(sparsify_on(ranks, w, "-o many.csv -o many.mtx --report r.json " + arguments)));
  for (const char* key : {"edges", "weight", "max_degree"}) {
    EXPECT_EQ(std::stod(value_in(w.read("r.json"), key)),
              std::stod(value_in(w.read("one.json"), key)))
        << key;
  }
  EXPECT_TRUE(w.read("one.csv") == w.read("many.csv")) << ranks << " ranks, " << arguments;
  EXPECT_TRUE(w.read("one.mtx") == w.read("many.mtx")) << ranks << " ranks, " << arguments;
}

TEST(SlowMpi, GivesTheBytesOfOneProcess) {
  const Workspace w;
  // Enough rows for several pieces on the way to the owners and on the way back.
  w.write("g.csv", "# a comment\nfrom,to,weight\n" + edge_rows(400'000));
  for (const int ranks : {1, 2, 4}) {
    expect_as_one_process(w, ranks, "g.csv -t 5 --seed 9");
    EXPECT_TRUE(contains(w.read("r.json"), "\"rounds\": 5"));
    EXPECT_TRUE(contains(w.read("r.json"), "\"base_edges\": 400000"));
    EXPECT_EQ(static_cast<bool>(contains(w.read("r.json"), "\"bytes_sent\": 0")), ranks == 1);
  }
}

TEST(SlowMpi, TakesPackedTinyAndEmptyFiles) {
  const Workspace w;
  w.write("g.csv", edge_rows(3000));
  ASSERT_TRUE(succeeded(w.shell("gzip g.csv")));
  w.write("tiny.txt", "1 2\n");
  w.write("empty.txt", "");
  for (const char* file : {"g.csv.gz", "tiny.txt", "empty.txt"}) expect_as_one_process(w, 4, file);
}

TEST(SlowMpi, ReadsAGraphAsOneProcessDoesOrRefusesIt) {
  const Workspace w;
  ASSERT_TRUE(succeeded(w.shell("cp '" GEOSPANNER_SOURCE_DIR "'/tests/data/ordinary/* .")));
  for (const char* file : {"nx_length.edgelist", "pgrouting.csv", "travel.csv"}) {
    expect_as_one_process(w, 2, file);
  }
  ASSERT_TRUE(succeeded(sparsify_on(2, w, "travel.csv -t 1 -o k.gwt")));
  EXPECT_EQ(w.read("k.gwt"),
            "0 3 Unknown ogc_fid\n0 2 1.5\n0 1 10\n1 2 1.5\n1 0 10\n2 0 1.5\n2 1 1.5\n");
  w.write("unnamed", w.read("header.gwt"));
  for (const char* file : {"unnamed", "lists.adjlist"}) {
    EXPECT_TRUE(refused(sparsify_on(2, w, file), "ranks can share only an edge list"));
  }
  EXPECT_TRUE(refused(sparsify_on(2, w, "bipartite.txt"), "the vertex 'L1'"));
}

TEST(SlowMpi, AnErrorOnAnyRankEndsAllWithOneMessageAndNoOutput) {
  const Workspace w;
  w.write("late.csv", edge_rows(3000) + "1,2,-3\n");
  w.write("named.csv", edge_rows(1000) + "1,Ayr,3\n" + edge_rows(3000) + "1,2,-3\n");
  w.write("good.csv", edge_rows(3000));
  w.write("k.csv", "older");
  const std::pair<std::string, std::string> cases[] = {
      {"late.csv", "late.csv, line 3001: the weight is -3"},
      {"named.csv", "named.csv, line 1001: the vertex 'Ayr'"},
      {"good.csv -o /dev/full", "/dev/full"},
      {"good.csv --algorithm greedy", "only baswana-sen"},
  };
  for (const auto& [arguments, message] : cases) {
    const Outcome outcome = sparsify_on(4, w, arguments + " -o k.csv");
    EXPECT_TRUE(refused(outcome, message));
    EXPECT_EQ(outcome.err.find("geospanner-mpi:"), outcome.err.rfind("geospanner-mpi:"));
    EXPECT_EQ(w.read("k.csv"), "older");
    EXPECT_EQ(w.files().size(), 4);
  }
}

}  // namespace
}  // namespace geospanner::test

#endif
