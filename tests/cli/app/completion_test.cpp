// The script of --completion, run in bash.
#include <algorithm>
#include <string>

#include "commands/commands.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

class Completion : public ::testing::Test, protected Workspace {
 protected:
  Completion() { write("script", run("--completion").out); }

  /// For the last of `words`, by the function that the script registers, with the program gone.
  std::string offers(const std::string& words) const {
    const Outcome outcome = shell(
        "set -eu; PATH=; source ./script; read -ra how < <(complete -p geospanner)\n"
        "COMP_WORDS=(geospanner " +
        words +
        "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n${how[4]}; printf %s \"${COMPREPLY[*]-}\"");
    EXPECT_TRUE(succeeded(outcome)) << words;
    return outcome.out;
  }
};

TEST_F(Completion, OffersCommandsFlagsAndChoices) {
  EXPECT_EQ(offers("''"), "build verify sparsify query draw generate");
  EXPECT_EQ(offers("ve"), "verify");
  EXPECT_EQ(offers("--"), "--help --version --completion");
  EXPECT_EQ(offers("build x.csv --st"), "--stretch");
  EXPECT_EQ(offers("build --verify -t"), "-t");
  EXPECT_EQ(offers("build --base ''"), "complete delaunay theta yao knn gabriel rng");
  EXPECT_EQ(offers("build --base = d"), "delaunay");
  EXPECT_EQ(offers("sparsify --additive ="), "2 4 6");
  EXPECT_EQ(offers("generate c"), "clustered circle");
  EXPECT_EQ(offers("generate -n 5 g"), "grid");
}

TEST_F(Completion, LeavesFilesAndFreeValuesToBash) {
  for (const char* words : {"build ''", "build -o ''", "build -o -", "generate -o c",
                            "verify --additive ''", "biuld --"}) {
    EXPECT_EQ(offers(words), "") << words;
  }
  EXPECT_TRUE(contains(shell("source ./script; complete -p geospanner").out, "-o default"));
}

TEST_F(Completion, KnowsEverySpellingOfEveryFlag) {
  const cli::Program program = cli::geospanner_program();
  for (const auto& command : program.commands) {
    const cli::Usage usage = command->usage();
    std::string expected;
    for (const cli::Flag& flag : usage.flags) {
      if (!flag.positional()) expected.append(flag.names).append(" ");
    }
    std::ranges::replace(expected, ',', ' ');
    EXPECT_EQ(offers(usage.name + " -"), expected.append("-h --help"));
  }
}

}  // namespace
}  // namespace geospanner::test
