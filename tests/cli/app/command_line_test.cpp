#include <string>
#include <utility>
#include <vector>

#include "commands/commands.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(CommandLine, PrintsTheVersion) {
  const Outcome outcome = Workspace().run("--version");
  EXPECT_TRUE(succeeded(outcome));
  EXPECT_TRUE(outcome.out.starts_with("geospanner 0.")) << outcome;
}

TEST(CommandLine, EachHelpHasItsFlagsAndItsExamplesOnWholeLines) {
  const Workspace workspace;
  const std::string overview = workspace.run("--help").out;
  const cli::Program program = cli::geospanner_program();
  for (const auto& command : program.commands) {
    const cli::Usage usage = command->usage();
    const Outcome help = workspace.run(usage.name + " --help");
    EXPECT_TRUE(succeeded(help));
    EXPECT_TRUE(contains(help.out, "Examples:\n  geospanner " + usage.name));
    EXPECT_TRUE(contains(overview, "\n  " + usage.examples.at(0) + '\n'));
    for (const std::string& example : usage.examples) {
      EXPECT_TRUE(contains(help.out, "\n  " + example + '\n'));
    }
    for (const cli::Flag& flag : usage.flags) {
      EXPECT_TRUE(contains(help.out, "\n  " + flag.names + ' '));
    }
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

}  // namespace
}  // namespace geospanner::test
