// The README and the manual, held to the program. CMakeLists.txt compiles the README's code.
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "commands/commands.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

namespace fs = std::filesystem;

std::string text_of(const fs::path& page) {
  std::ostringstream text;
  text << std::ifstream(GEOSPANNER_SOURCE_DIR / page).rdbuf();
  return text.str();
}

std::vector<fs::path> pages() {
  std::vector<fs::path> all = {"README.md", "samples/README.md"};
  for (const auto& entry : fs::directory_iterator(GEOSPANNER_SOURCE_DIR "/docs")) {
    if (entry.path().extension() == ".md") all.push_back("docs" / entry.path().filename());
  }
  return all;
}

/// Each part of `text` that stands between `open` and `close`.
std::vector<std::string> between(const std::string& text, const std::string& open,
                                 const std::string& close) {
  std::vector<std::string> parts;
  for (std::size_t at = text.find(open); at != std::string::npos; at = text.find(open, at)) {
    at += open.size();
    parts.push_back(text.substr(at, text.find(close, at) - at));
  }
  return parts;
}

/// Runs, in one folder that looks like a checkout, the shell blocks that begin with `program`.
void expect_commands_to_run(const fs::path& page, const std::string& program) {
  const Workspace workspace;
  fs::create_directory(workspace.path("build"));
  fs::create_symlink(fs::path(GEOSPANNER_PROGRAM).parent_path(), workspace.path("build/bin"));
  fs::copy(GEOSPANNER_SOURCE_DIR "/samples", workspace.path("samples"),
           fs::copy_options::recursive);
  int blocks = 0;
  for (const std::string& block : between(text_of(page), "```sh\n", "```")) {
    if (!block.starts_with(program)) continue;
    EXPECT_TRUE(succeeded(workspace.shell("set -ex\n" + block, {.seconds = 600}))) << block;
    ++blocks;
  }
  EXPECT_GT(blocks, 0);
}

TEST(SlowManual, TheCommandsOfTheReadmeRun) {
  expect_commands_to_run("README.md", "build/bin/geospanner ");
}

TEST(SlowManual, TheExamplesOfTheCommandsRun) {
  expect_commands_to_run("docs/commands.md", "geospanner ");
}

TEST(SlowManual, TheWalkAlongASurfaceRuns) {
  expect_commands_to_run("docs/surfaces.md", "geospanner ");
}

TEST(SlowManual, TheExamplesOfGraphsRun) {
  expect_commands_to_run("docs/graphs.md", "geospanner ");
}

TEST(SlowManual, TheExamplesOfMapsRun) {
  expect_commands_to_run("docs/gis.md", "cd samples/helsinki\n");
}

TEST(Manual, NamesEveryFlag) {
  std::string manual;
  for (const fs::path& page : pages()) manual += text_of(page);
  const cli::Program program = cli::geospanner_program();
  for (const auto& command : program.commands) {
    for (const cli::Flag& flag : command->usage().flags) {
      const std::string name = flag.long_name();
      EXPECT_NE(manual.find(name), std::string::npos) << name;
    }
  }
}

}  // namespace
}  // namespace geospanner::test
