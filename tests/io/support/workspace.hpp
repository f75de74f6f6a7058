// A temporary folder in which tests run the real program, as a user would.
#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#ifndef __has_feature
#define __has_feature(feature) 0
#endif

namespace geospanner::test {

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
inline constexpr bool sanitized = true;
#else
inline constexpr bool sanitized = false;
#endif

struct Outcome {
  /// The exit status, or 128 plus the signal that ended the run.
  int status = 0;
  std::string out;
  std::string err;
};

std::ostream& operator<<(std::ostream& stream, const Outcome& outcome);

struct Caps {
  /// Of address space; 0 for no cap. Under AddressSanitizer it caps each allocation instead.
  std::size_t megabytes = 0;
  /// A run that takes longer is killed, and has status 137.
  int seconds = 120;
};

class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  std::string path(const std::string& name) const { return folder_ + "/" + name; }

  /// Returns the file's full path.
  std::string write(const std::string& name, std::string_view bytes) const;

  /// Throws if there is no such file.
  std::string read(const std::string& name) const;

  bool exists(const std::string& name) const;

  /// Sorted, hidden files included.
  std::vector<std::string> files() const;

  /// Runs a bash command in the folder, with the program under test first on the PATH and an empty
  /// standard input. A pipeline fails if any part of it does.
  Outcome shell(const std::string& command, const Caps& caps = {}) const;

  /// As in run("build towns.csv -o - < input").
  Outcome run(const std::string& arguments, const Caps& caps = {}) const {
    return shell("geospanner " + arguments, caps);
  }

 private:
  std::string root_;
  std::string folder_;
};

/// For EXPECT_TRUE: whether `text` holds `part`.
::testing::AssertionResult contains(std::string_view text, std::string_view part);

/// For EXPECT_TRUE: whether the status is 0.
::testing::AssertionResult succeeded(const Outcome& outcome);

/// For EXPECT_TRUE: whether the status is 2 and the message holds `part`.
::testing::AssertionResult refused(const Outcome& outcome, std::string_view part);

/// The path of a file in $GEOSPANNER_DATA; empty where that is not set.
std::string shared_data(const std::string& name);

}  // namespace geospanner::test
