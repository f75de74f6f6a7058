#include <fstream>
#include <string>
#include <vector>

#include "support/report_values.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

class Build : public ::testing::Test, protected Workspace {
 protected:
  Build() { write("box.csv", "name,x,y\nA,0,0\nB,4,0\n=C,4,3\n\"D, the last\",0,3\n"); }
};

TEST_F(Build, WritesEdgesInOrderAndTheSummaryApart) {
  const Outcome outcome = run("build box.csv -t 1.5 -o -");
  EXPECT_EQ(outcome.out, "u,v,length\n0,3,3\n1,2,3\n0,1,4\n2,3,4\n");
  for (const char* row : {"x, y (dimension 2)", "euclidean", "at most 1.5 over straight lines",
                          "passed: mst_containment", "girth"}) {
    EXPECT_TRUE(contains(outcome.err, row));
  }
  EXPECT_EQ(run("build - -t inf -q -o - < box.csv").out, "u,v,length\n0,3,3\n1,2,3\n0,1,4\n");
  EXPECT_EQ(run("build box.csv -t 1.3 --id name -o - | tail -n 2").out,
            "0,2,5,A,'=C\n1,3,5,B,\"D, the last\"\n");
}

TEST_F(Build, IsSilentUnderQuiet) {
  const Outcome outcome = run("build --quiet -o a.csv box.csv -o b.tsv");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_EQ(outcome.out + outcome.err, "");
  EXPECT_TRUE(read("a.csv").starts_with("u,v,length\n"));
  EXPECT_TRUE(read("b.tsv").starts_with("u\tv\tlength\n"));
}

TEST_F(Build, ReportsEveryKey) {
  const std::string json = run("build box.csv -t 1.5 --verify --report - | tr -d ' \n'").out;
  EXPECT_TRUE(json.starts_with(
      R"({"points":4,"dimension":2,"metric":"euclidean","base":"complete","base_edges":6,)"
      R"("stretch":1.5,"guaranteed_stretch":1.5,"measured_stretch":1.4,"worst_pair":[)"))
      << json;
  EXPECT_TRUE(contains(json, R"("edges":4,"weight":14.0,"mst_weight":10.0,"lightness":1.4,)"
                             R"("max_degree":2,"seconds":{"read":)"));
  EXPECT_TRUE(contains(json, R"("write":null},"checks":[{"name":"stretch","status":"pass",)"));
  const std::string tree = run("build box.csv -t inf --report -").out;
  EXPECT_TRUE(contains(tree, R"("stretch": "Infinity")"));
  EXPECT_TRUE(contains(tree, R"("measured_stretch": null)"));
}

// The diagonals are needed below 1.4, and the fourth side below 2.5.
TEST_F(Build, SpendsABudget) {
  const Outcome outcome = run("build box.csv --budget 14 -o - --report report.json");
  EXPECT_EQ(outcome.out, run("build box.csv -t 1.4 -o -").out);
  for (const char* row : {"14 buys t = 1.4\n", "t = inf: 3 edges of weight 10\n",
                          "t = 1.39: 6 edges of weight 24, too much\n"}) {
    EXPECT_TRUE(contains(outcome.err, row));
  }
  const std::string json = shell("tr -d ' \n' < report.json").out;
  EXPECT_TRUE(contains(json, R"("stretch":1.4,"guaranteed_stretch":1.4,)"));
  EXPECT_TRUE(contains(json, R"("budget":14.0,"trials":[{"stretch":"Infinity","edges":3,)"));

  EXPECT_TRUE(refused(run("build box.csv --budget 9"), "a spanning tree takes 10"));
  EXPECT_TRUE(contains(run("build box.csv --budget 10").out, "buys t = 2.5\n"));
  write("kept.csv", "u,v\n0,1\n1,2\n2,3\n");
  EXPECT_TRUE(contains(run("build box.csv --keep kept.csv --budget 0").out, "buys t = 3.67\n"));
  for (const std::string other : {"-t 2", "--guarantee 2", "--no-prune"}) {
    EXPECT_TRUE(refused(run("build absent.csv --budget 14 " + other), "--budget chooses"));
  }
  for (const std::string budget : {"inf", "-1", "5km"}) {
    EXPECT_TRUE(refused(run("build absent.csv --budget=" + budget), "--budget"));
  }
}

TEST_F(Build, StatesTheStretchOverStraightLines) {
  EXPECT_TRUE(contains(run("build box.csv --base delaunay -t 1.5").out, "at most 2.997 over"));
  EXPECT_TRUE(contains(run("build box.csv --base delaunay --no-prune").out, "at most 1.998 over"));
  EXPECT_TRUE(contains(run("generate uniform -n 20 --dims 3 -o - | geospanner build - "
                           "--base delaunay")
                           .out,
                       "none is proven"));
  EXPECT_TRUE(refused(run("build box.csv --base delaunay --guarantee 1.5"), "1.998"));
}

TEST_F(Build, KeepsAGuaranteeOnEveryBase) {
  ASSERT_TRUE(succeeded(run("generate clustered -n 300 -o p.csv")));
  for (const std::string base : {"complete", "delaunay", "theta", "yao"}) {
    EXPECT_TRUE(succeeded(run("build p.csv --guarantee 2.1 --verify -o e.csv --base " + base)));
    EXPECT_TRUE(succeeded(run("verify p.csv e.csv -t 2.1 --exhaustive"))) << base;
  }
}

TEST_F(Build, TakesTheMostConesAndThreads) {
  EXPECT_EQ(run("build box.csv --base yao --cones 100000 --no-prune --threads 65536 -o - | wc -l",
                {.megabytes = 2000, .seconds = 20})
                .out,
            "7\n");
}

TEST_F(Build, RefusesAResultThatCannotFit) {
  ASSERT_TRUE(succeeded(run("generate uniform -n 60000 -o many.csv")));
  for (const std::string flags : {"-t 1", "-t 1.000000000001", "--no-prune",
                                  "--base yao --cones 100000", "--base theta --guarantee 1.0002"}) {
    EXPECT_TRUE(refused(run("build many.csv -o e.csv " + flags, {.megabytes = 1000, .seconds = 60}),
                        "500,000,000 edges"))
        << flags;
  }
  EXPECT_FALSE(exists("e.csv"));
}

TEST_F(Build, GivesEachBaseItselfUnderNoPrune) {
  const auto edges = [&](const std::string& flags) {
    return run("build box.csv --no-prune -o - " + flags + " | tail -n +2 | wc -l").out;
  };
  EXPECT_EQ(edges("--base complete"), "6\n");
  EXPECT_EQ(edges("--base delaunay"), "5\n");
  EXPECT_EQ(edges("--base theta"), "6\n");
  EXPECT_EQ(edges("--base yao --cones 3"), "4\n");
}

TEST_F(Build, MeasuresDegreesOnTheGlobe) {
  write("pole.csv", "Latitude,Longitude\n89,0\n89,180\n");
  const Outcome globe = run("build pole.csv -o -");
  EXPECT_TRUE(contains(globe.out, "0,1,222390.1"));  // two degrees of arc
  EXPECT_TRUE(contains(globe.err, "the metric is sphere because"));
  const Outcome plane = run("build pole.csv --metric euclidean -o -");
  EXPECT_TRUE(contains(plane.out, "0,1,180\n"));
  EXPECT_TRUE(contains(plane.err, "degrees are treated as a plane"));
  write("swapped.csv", "lon,lat\n35,139\n");
  EXPECT_TRUE(refused(run("build swapped.csv"), "swapped"));
}

TEST_F(Build, TakesTheFewestPointsInEveryOutput) {
  for (const char* rows : {"", "1,1\n", "1,1\n1,1\n", "1,1\n2,1\n"}) {
    write("few.csv", std::string("x,y\n") + rows);
    EXPECT_TRUE(succeeded(run("build few.csv --verify -o e.csv -o e.svg -o e.html -o e.obj")));
    EXPECT_EQ(shell("grep -ciwE 'nan|inf' e.svg").out, "0\n") << rows;
  }
}

TEST_F(Build, LeavesNoOutputAfterBadInput) {
  write("bad.csv", "x,y\n1,2\nnan,4\n");
  EXPECT_TRUE(refused(run("build bad.csv -o e.csv --report r.json"), "bad.csv, line 3"));
  EXPECT_TRUE(refused(run("build none.csv -o e.csv"), "none.csv"));
  EXPECT_EQ(files(), (std::vector<std::string>{"bad.csv", "box.csv"}));
}

TEST_F(Build, RunsOnTheSample) {
  const Outcome outcome = run("build '" GEOSPANNER_SOURCE_DIR "/samples/europe.csv' --id name");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_TRUE(contains(outcome.out, "sphere: great-circle metres"));
}

TEST(Generate, GivesTheSamePointsForTheSameSeed) {
  const Workspace workspace;
  const auto points = [&](const std::string& arguments) {
    return workspace.run("generate " + arguments + " -o -").out;
  };
  EXPECT_EQ(points("uniform -n 9 --seed 4"), points("uniform -n 9 --seed 4"));
  EXPECT_NE(points("uniform -n 9 --seed 4"), points("uniform -n 9 --seed 5"));
  EXPECT_TRUE(points("sphere -n 9").starts_with("x,y,z\n"));
  EXPECT_TRUE(
      contains(workspace.run("generate grid -n 81 --dims 4 -o - | geospanner build - -t inf").out,
               "weight      80,"));
}

/// Checks the rows of a table of results on two threads, and unless it is the scans' also on one.
/// An independent program computed expected.tsv.
void expect_reference_rows(const std::string& folder, std::size_t least_edges,
                           std::size_t most_edges, bool scans = false) {
  const std::string table = shared_data(scans ? "expected-scans.tsv" : "expected.tsv");
  if (table.empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  std::ifstream rows(table);
  std::string file, stretch, hash;
  std::size_t edges = 0;
  double weight = 0;
  std::getline(rows, file);
  const Workspace workspace;
  const Caps patient = {.seconds = 1800};
  int checked = 0;
  while (rows >> file >> stretch >> edges >> weight >> hash) {
    if (!file.starts_with(folder) || edges < least_edges || edges > most_edges) continue;
    std::string command = "build '" + shared_data(file) + "' -t ";
    command += stretch;
    SCOPED_TRACE(command);
    ASSERT_TRUE(
        succeeded(workspace.run(command + " --threads 2 -o 1.csv --report r.json", patient)));
    if (!scans) {
      ASSERT_TRUE(succeeded(workspace.run(command + " --threads 1 -o 2.csv", patient)));
      EXPECT_TRUE(succeeded(workspace.shell("cmp 1.csv 2.csv")));
    }
    EXPECT_EQ(workspace.shell("tail -n +2 1.csv | cut -d, -f1,2 | sha256sum").out.substr(0, 16),
              hash);
    EXPECT_NEAR(std::stod(value_in(workspace.read("r.json"), "weight")) / weight, 1, 1e-6);
    ++checked;
  }
  EXPECT_GT(checked, 0);
}

constexpr std::size_t most_quick_edges = 10'000;

TEST(Reference, SmallRows) {
  expect_reference_rows("", 0, most_quick_edges);
}

TEST(SlowReference, LargeRowsInThePlane) {
  expect_reference_rows("plane/", most_quick_edges + 1, SIZE_MAX);
}

TEST(SlowReference, Scans) {
  expect_reference_rows("", 0, SIZE_MAX, true);
}

TEST(SlowReference, LargeClouds) {
  expect_reference_rows("clouds/", most_quick_edges + 1, SIZE_MAX);
}

}  // namespace
}  // namespace geospanner::test
