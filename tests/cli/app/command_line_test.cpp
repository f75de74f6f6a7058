#include <string>
#include <utility>
#include <vector>

#include "app/report.hpp"
#include "app/summary.hpp"
#include "commands/commands.hpp"
#include "io/text.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(CommandLine, PrintsTheVersion) {
  const Outcome outcome = Workspace().run("--version");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_TRUE(outcome.out.starts_with("geospanner 0.")) << outcome;
}

TEST(CommandLine, EachHelpHasAnExample) {
  const Workspace workspace;
  const std::string overview = workspace.run("--help").out;
  const cli::Program program = cli::geospanner_program();
  for (const auto& command : program.commands) {
    const std::string name = command->usage().name;
    const Outcome help = workspace.run(name + " --help");
    EXPECT_TRUE(succeeded(help));
    EXPECT_TRUE(contains(help.out, "Examples:\n  geospanner " + name));
    EXPECT_TRUE(contains(overview, "\n  geospanner " + name));
  }
}

TEST(CommandLine, RefusesBadUsageBeforeReadingAnything) {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"", "no command was given"},
      {"biuld x.csv", "'biuld' is not a command"},
      {"build", "POINTS is required"},
      {"build x.csv --strech 2", "--strech"},
      {"build x.csv -t 0.5", "--stretch 0.5: a stretch is at least 1"},
      {"build x.csv -t nan", "a stretch is at least 1"},
      {"build x.csv -t 1,5", "write it as 1.5"},
      {"build x.csv -t ''", "--stretch is empty"},
      {"build x.csv -t 2 -t 3", "--stretch"},
      {"build x.csv --base wspd", "choose from complete, delaunay, theta, yao"},
      {"build x.csv --base yao --cones 2", "from 3 to 100000"},
      {"build x.csv --base yao --cones 99999999999999999999999", "from 3 to 100000"},
      {"build x.csv --cones 8", "has no cones"},
      {"build x.csv --guarantee 2 -t 2", "give either it or them"},
      {"build x.csv --threads -1", "--threads -1: give a whole number"},
      {"build x.csv --threads 4000000000", "from 0 to 65536"},
      {"build x.csv --columns x,,y", "empty item"},
      {"sparsify x.csv --columns u,v,", "empty item"},
      {"build x.csv --separator ab", "one character"},
      {"build x.csv -o out.xlsx", "cannot be written as .xlsx"},
      {"build x.csv -o out.json", "--report"},
      {"build x.csv -o out.csv.gz", "gzip"},
      {"build x.csv -o missing/out.csv", "missing/out.csv"},
      {"build x.csv -o - --report -", "two outputs"},
      {"verify x.csv e.csv --greedy", "give it with -t"},
      {"verify - -", "only one input"},
      {"draw x.csv e.csv", "--output is required"},
      {"generate cube -n 5 -o p.csv", "choose from uniform"},
      {"generate grid -n 2000000000 -o p.csv", "lower -n"},
      {"generate grid -n 400000000 -o p.xlsx", "p.xlsx"},
  };
  const Workspace workspace;
  for (const auto& [arguments, message] : cases) {
    EXPECT_TRUE(refused(workspace.run(arguments, {.megabytes = 500, .seconds = 10}), message))
        << arguments;
  }
  EXPECT_TRUE(workspace.files().empty());
}

TEST(CommandLine, BashCompletesCommandsFlagsAndChoices) {
  const Workspace workspace;
  const auto completions = [&](const std::string& words) {
    return workspace
        .shell("source '" GEOSPANNER_SOURCE_DIR "/packaging/geospanner.bash'; COMP_WORDS=(" +
               words + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _geospanner geospanner; " +
               "echo \"${COMPREPLY[*]}\"")
        .out;
  };
  EXPECT_EQ(completions("geospanner ve"), "verify\n");
  EXPECT_EQ(completions("geospanner build x.csv --st"), "--stretch\n");
  EXPECT_EQ(completions("geospanner build --base ''"),
            "complete delaunay theta yao knn gabriel rng\n");
  EXPECT_EQ(completions("geospanner generate c"), "clustered circle\n");
  EXPECT_EQ(completions("geospanner build -o ''"), "\n");
}

TEST(Summary, WritesNumbersForPeople) {
  EXPECT_EQ(cli::with_commas(999), "999");
  EXPECT_EQ(cli::with_commas(1'234'567), "1,234,567");
  EXPECT_EQ(cli::count_of(1, "edge"), "1 edge");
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
