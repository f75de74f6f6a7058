// However a run ends, older files stay whole and nothing is left behind.
#include <string>
#include <utility>
#include <vector>

#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

class Ending : public ::testing::Test, protected Workspace {
 protected:
  void SetUp() override {
    ASSERT_TRUE(succeeded(run("generate uniform -n 2000 -o points.csv")));
    write("old.csv", "old");
  }

  void expect_nothing_changed() const {
    EXPECT_EQ(files(), (std::vector<std::string>{"old.csv", "points.csv"}));
    EXPECT_EQ(read("old.csv"), "old");
  }
};

/// Quadratic work that lasts far longer than any test waits.
const std::string long_work =
    "geospanner generate uniform -n 60000 -o ../many.csv -q && "
    "seq 59999 | awk '{print $1 - 1, $1}' > ../path.txt\n";
const std::string long_run = "geospanner verify ../many.csv ../path.txt --exhaustive --threads 1";

TEST_F(Ending, AFullDisk) {
  EXPECT_TRUE(refused(run("build points.csv -o old.csv -o /dev/full"), "/dev/full"));
  EXPECT_TRUE(refused(run("build points.csv -o old.csv --report /dev/full"), "/dev/full"));
  EXPECT_TRUE(refused(run("build points.csv -o old.csv -o - > /dev/full"), "free some space"));
  // A limit on the size of files fails a write as a full disk does.
  EXPECT_TRUE(refused(shell("ulimit -f 8; geospanner generate uniform -n 5000 -o old.csv"),
                      "old.csv: cannot write it"));
  for (const std::string name : {"old.csv", "new.svg", "new.html"}) {
    EXPECT_TRUE(refused(shell("ulimit -f 8; geospanner build points.csv -o " + name), name));
  }
  EXPECT_TRUE(refused(run("build points.csv > /dev/full"), "summary cannot be printed"));
  EXPECT_TRUE(refused(run("--help > /dev/full"), "standard output"));
  expect_nothing_changed();
}

TEST_F(Ending, AClosedPipe) {
  EXPECT_TRUE(refused(
      run("build points.csv --base yao --no-prune -o old.csv -o - | head -c 1"),
      "standard output: cannot write it: Broken pipe; the program reading it stopped early"));
  expect_nothing_changed();
}

TEST_F(Ending, CtrlC) {
  // Job control keeps bash from making a background command ignore the signal.
  const Outcome outcome = shell(long_work + "set -m\n" + long_run +
                                    " --report old.csv &\n"
                                    "until compgen -G '.geospanner-*'; do sleep 0.01; done\n"
                                    "sleep 0.1; kill -INT $!; wait $!",
                                {.seconds = 30});
  EXPECT_EQ(outcome.status, 130) << outcome;
  expect_nothing_changed();
}

TEST_F(Ending, ASignalWhileWaitingForInput) {
  for (const auto& [name, number] : {std::pair{"INT", 2}, {"TERM", 15}}) {
    const Outcome outcome = shell(
        std::string(
            "set -m; mkfifo in; geospanner build in -o old.csv & "
            "until compgen -G '.geospanner-*'; do sleep 0.01; done; trap 'rm in' EXIT; kill -") +
            name + " $!; wait $!",
        {.seconds = 20});
    EXPECT_EQ(outcome.status, 128 + number) << outcome;
    expect_nothing_changed();
  }
}

TEST_F(Ending, NoMemory) {
  if (sanitized) GTEST_SKIP() << "the sanitizer ends the program at a failed allocation";
  EXPECT_TRUE(refused(run("generate uniform -n 400000000 -o old.csv", {.megabytes = 500}),
                      "out of memory"));
  expect_nothing_changed();
}

TEST(Progress, ShowsOnATerminalOnly) {
  const Workspace workspace;
  const Outcome outcome =
      workspace.shell(long_work + "script -qfc 'echo $$ > pid; exec " + long_run +
                          "' screen > /dev/null &\n" + long_run + " 2> piped & piped=$!\n" +
                          "until grep -qs 'verify .*%' screen; do sleep 0.02; done\n"
                          "kill $(cat pid) $piped; wait",
                      {.seconds = 60});
  ASSERT_TRUE(succeeded(outcome));
  EXPECT_TRUE(contains(workspace.read("screen"), "\rverify "));
  EXPECT_EQ(workspace.read("piped"), "");
}

}  // namespace
}  // namespace geospanner::test
