#include "support/workspace.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace geospanner::test {
namespace {

namespace fs = std::filesystem;

std::string read_file(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

std::string memory_cap(std::size_t megabytes) {
  if (megabytes == 0) return "";
  if (!sanitized) return "ulimit -v " + std::to_string(megabytes * 1024);
  // The sanitizer reserves terabytes of address space.
  return "export ASAN_OPTIONS=$ASAN_OPTIONS:max_allocation_size_mb=" + std::to_string(megabytes);
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
  return stream << "status " << outcome.status << "\nstdout: " << outcome.out.substr(0, 4000)
                << "\nstderr: " << outcome.err.substr(0, 4000);
}

Workspace::Workspace() : root_(fs::temp_directory_path() / "geospanner-test-XXXXXX") {
  if (mkdtemp(root_.data()) == nullptr) throw std::runtime_error("cannot make " + root_);
  folder_ = root_ + "/folder";
  fs::create_directory(folder_);
}

Workspace::~Workspace() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string Workspace::write(const std::string& name, std::string_view bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
  return path(name);
}

std::string Workspace::read(const std::string& name) const {
  return read_file(path(name));
}

bool Workspace::exists(const std::string& name) const {
  return fs::exists(path(name));
}

std::vector<std::string> Workspace::files() const {
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(folder_)) {
    names.push_back(entry.path().filename());
  }
  std::sort(names.begin(), names.end());
  return names;
}

Outcome Workspace::shell(const std::string& command, const Caps& caps) const {
  const std::string script = root_ + "/script";
  std::ofstream(script) << "cd '" << folder_ << "'\n"
                        << "exec </dev/null >../out 2>../err\n"
                        << "set -o pipefail\n"
                        << "PATH=" << fs::path(GEOSPANNER_PROGRAM).parent_path() << ":$PATH\n"
                        << memory_cap(caps.megabytes) << '\n'
                        << command << '\n';
  const std::string seconds = std::to_string(caps.seconds);
  const pid_t child = fork();
  if (child == 0) {
    execlp("timeout", "timeout", "-s", "KILL", seconds.c_str(), "bash", script.c_str(), nullptr);
    _exit(127);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) < 0) throw std::runtime_error("cannot run bash");
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          read_file(root_ + "/out"), read_file(root_ + "/err")};
}

::testing::AssertionResult contains(std::string_view text, std::string_view part) {
  if (text.find(part) != std::string_view::npos) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << "'" << part << "' is not in:\n" << text.substr(0, 4000);
}

::testing::AssertionResult succeeded(const Outcome& outcome) {
  return ::testing::AssertionResult(outcome.status == 0) << outcome;
}

::testing::AssertionResult refused(const Outcome& outcome, std::string_view part) {
  if (outcome.status != 2) return ::testing::AssertionFailure() << outcome;
  return contains(outcome.err, part);
}

std::string shared_data(const std::string& name) {
  const char* folder = std::getenv("GEOSPANNER_DATA");
  return folder == nullptr || *folder == '\0' ? "" : (fs::absolute(folder) / name).string();
}

}  // namespace geospanner::test
