// Outputs appear together or not at all, and never in place of an input.
#include <gtest/gtest.h>

#include <filesystem>

#include "streams/output_set.hpp"
#include "support/user_error.hpp"

namespace geospanner::test {
namespace {

using namespace io;
using Strings = std::vector<std::string>;
namespace fs = std::filesystem;

class Outputs : public ::testing::Test {
 protected:
  Outputs() {
    w.write("old.csv", "old");
    w.write("points.csv", "0,0\n3,4\n");
  }

  void expect_untouched(const Strings& files = {"old.csv", "points.csv"}) const {
    EXPECT_EQ(w.files(), files);
    EXPECT_EQ(w.read("old.csv"), "old");
    EXPECT_EQ(w.read("points.csv"), "0,0\n3,4\n");
  }

  Workspace w;
};

TEST_F(Outputs, AppearOnlyOnCommitAndKeepLinksAndPermissions) {
  fs::create_symlink("old.csv", w.path("link.csv"));
  fs::permissions(w.path("old.csv"), fs::perms::owner_read | fs::perms::owner_write);
  w.write("stale.prj", "stale");
  {
    OutputSet outputs;
    outputs.add(w.path("link.csv")).write("new");
    outputs.add(w.path("empty.csv"));
    outputs.remove(w.path("stale.prj"));
    outputs.remove(w.path("absent.prj"));
    EXPECT_EQ(w.read("old.csv"), "old");
    EXPECT_FALSE(w.exists("empty.csv"));
    outputs.commit();
  }
  EXPECT_EQ(w.files(), (Strings{"empty.csv", "link.csv", "old.csv", "points.csv"}));
  EXPECT_EQ(w.read("old.csv"), "new");
  EXPECT_EQ(fs::status(w.path("old.csv")).permissions(),
            fs::perms::owner_read | fs::perms::owner_write);
}

TEST_F(Outputs, AFailedCommitPutsEverythingBack) {
  {
    OutputSet outputs;
    outputs.add(w.path("old.csv")).write("new");
    outputs.add(w.path("fresh.csv")).write("new");
    outputs.remove(w.path("points.csv"));
    outputs.add(w.path("blocked"));
    fs::create_directory(w.path("blocked"));
    EXPECT_TRUE(fails_with([&] { outputs.commit(); }, "blocked: cannot write it"));
  }
  expect_untouched({"blocked", "old.csv", "points.csv"});
}

TEST_F(Outputs, RowsKeepTheirOrderOnAnyNumberOfThreads) {
  const auto format = [](std::size_t begin, std::size_t end, std::string& text) {
    for (std::size_t i = begin; i < end; ++i) text += static_cast<char>(i % 251);
  };
  for (const std::size_t count : {0, 1, 32'768, 170'000}) {
    std::string expected;
    format(0, count, expected);
    for (const unsigned threads : {0, 1, 2}) {
      OutputSet outputs;
      outputs.add(w.path("rows")).write_rows(count, threads, format);
      outputs.commit();
      EXPECT_TRUE(w.read("rows") == expected) << count << " rows, " << threads << " threads";
    }
  }
}

TEST_F(Outputs, MayNotNameAnInputOrEachOther) {
  fs::create_symlink("points.csv", w.path("soft.csv"));
  fs::create_hard_link(w.path("points.csv"), w.path("hard.csv"));
  for (const std::string arguments :
       {"points.csv -o ./points.csv", "points.csv -o soft.csv", "points.csv -o hard.csv",
        "points.csv --report points.csv", "- -o points.csv < points.csv",
        "points.csv -o - >> points.csv"}) {
    EXPECT_TRUE(refused(w.run("build " + arguments), "would overwrite the input")) << arguments;
  }
  for (const std::string arguments :
       {"verify points.csv old.csv --report old.csv", "draw points.csv old.csv -o old.csv"}) {
    EXPECT_TRUE(refused(w.run(arguments), "would overwrite the input")) << arguments;
  }
  EXPECT_TRUE(refused(w.run("build points.csv -o a.csv --report ./a.csv"), "two outputs"));
  EXPECT_TRUE(refused(w.run("build points.csv -o - --report /dev/stdout"), "two outputs"));
  EXPECT_TRUE(refused(w.run("build points.csv -o old.csv -o none/a.csv"), "create its folder"));
  expect_untouched({"hard.csv", "old.csv", "points.csv", "soft.csv"});
}

TEST_F(Outputs, StreamsAreWrittenInPlace) {
  const std::string edges = "u,v,length\n0,1,5\n";
  EXPECT_EQ(w.run("build points.csv -o /dev/stdout").out, edges);
  EXPECT_EQ(
      w.shell("mkfifo p.csv; cat p.csv & geospanner build <(cat points.csv) -q -o p.csv; wait").out,
      edges);
  EXPECT_TRUE(fs::is_fifo(w.path("p.csv")));
}

}  // namespace
}  // namespace geospanner::test
