// What people read first, and the report beside it.
#include <string>
#include <utility>

#include "app/report.hpp"
#include "app/wording.hpp"
#include "support/map_scenes.hpp"
#include "text/text.hpp"

namespace geospanner::test {
namespace {

using Summaries = MapScenes;

TEST_F(Summaries, PutTheResultBeforeWhatWasRead) {
  const std::string summary = out("build box.csv -t 1.5 --verify -o e.csv");
  EXPECT_EQ(summary.substr(0, summary.find("seconds")),
            "network     4 edges on 4 points, largest degree 2\n"
            "weight      14, which is 1.4000 times the MST's 10\n"
            "guaranteed  stretch at most 1.5 over straight lines\n"
            "measured    stretch 1.4, between 0 and 2\n"
            "worst path  0 > 3 > 2 (2 edges)\n"
            "checks      passed: stretch, mst_containment, planar_size, planar_weight, girth\n"
            "            skipped (--report says why): general_size, general_weight\n"
            "wrote       e.csv\n"
            "\n"
            "points      4 in box.csv\n"
            "columns     x, y (dimension 2)\n"
            "metric      euclidean\n"
            "base        complete, 6 edges\n"
            "greedy      stretch 1.5 over the base graph\n");
  EXPECT_TRUE(contains(report("build box.csv -t 1.5"),
                       R"({"name":"general_size","status":"not_applicable")"));
}

TEST_F(Summaries, SayHowToMeasureWhatWasNot) {
  write("built.txt", "0 2\n");
  EXPECT_TRUE(contains(out("build box.csv --keep built.txt"),
                       "measured    nothing; --verify finds the exact stretch\n"
                       "checks      all skipped (--report says why)\n"));
}

TEST_F(Summaries, LeadWithTheResultInEveryCommand) {
  write("e.csv", "u,v,length\n0,3,3\n1,2,3\n0,1,4\n2,3,4\n");
  write("apart.csv", "u,v\n0,1\n2,3\n");
  const std::pair<const char*, const char*> cases[] = {
      {"build box.csv --keep e.csv -t 1.2", "added       2 edges of weight 10, to the 4"},
      {"verify box.csv e.csv", "network     4 edges on 4 points"},
      {"draw box.csv e.csv -o e.svg", "network     4 edges on 4 points"},
      {"sparsify e.csv", "network     3 edges of the graph's 4"},
      {"verify --graph e.csv e.csv", "network     4 edges of the graph's 4"},
      {"query e.csv 0 2 -o r.csv", "route       7 from 0 to 2, along 2 edges\n"},
      {"query apart.csv 0 2 -o r.csv", "route       none: 0 and 2 are not connected\n"},
      {"query e.csv --pairs apart.csv -o r.csv", "routes      2 pairs; 0 not connected\n"},
      {"query e.csv --sources 0 -o r.csv", "field       from 1 source; the farthest is 7 away"},
      {"generate grid -n 9 -o g.csv", "points      9 (dimension 2, seed 1)\nwrote       g.csv\n"},
  };
  for (const auto& [arguments, opening] : cases) {
    const std::string summary = out(arguments);
    EXPECT_TRUE(summary.starts_with(opening)) << summary;
  }
}

TEST_F(Summaries, OpenWithTheChecksThatFailed) {
  write("e.csv", "0,1\n1,2\n2,3\n");
  const std::string summary = run("verify box.csv e.csv -t 2").out;
  EXPECT_TRUE(summary.starts_with("FAILED      stretch: the pair 0 - 3 has stretch 3.66"))
      << summary;
  EXPECT_TRUE(contains(summary, "\nFAILED      mst_containment: "));
  EXPECT_TRUE(contains(summary, "\n\nnetwork "));
  EXPECT_TRUE(contains(summary, "\nchecks      FAILED: stretch, mst_containment\n"));
}

TEST(Summary, WritesNumbersForPeople) {
  EXPECT_EQ(io::with_commas(999), "999");
  EXPECT_EQ(io::with_commas(1'234'567), "1,234,567");
  EXPECT_EQ(io::count_of(1, "edge"), "1 edge");
  EXPECT_EQ(cli::rounded(198179841.33), "198179841");
  EXPECT_EQ(cli::rounded(1.0 / 3), "0.3333333");
  EXPECT_EQ(cli::printable("a\x1b[2Jb\n"), "a?[2Jb?");
}

TEST(Report, LabelsVerticesAsTheUserKnowsThem) {
  cli::Report report;
  report.label = [](Vertex v) { return v == 0 ? "007" : v == 1 ? "#0 \"x\"" : "12"; };
  const Check check{"girth", CheckStatus::fail, 3, 4, "cycle #0, #1, #2 #", {0, 1, 2}};
  EXPECT_EQ(report.reason(check), "cycle 007, #0 \"x\", 12 #");

  report.assessment.emplace().checks = {check};
  std::string json = cli::to_json(report);
  std::erase_if(json, [](char c) { return c == ' ' || c == '\n'; });
  EXPECT_TRUE(contains(json, R"("evidence":["007","#0\"x\"",12])"));
}

}  // namespace
}  // namespace geospanner::test
