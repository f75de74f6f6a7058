// What a command is, and the program that offers several.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "app/flags.hpp"

namespace geospanner::cli {

enum class ExitStatus { done = 0, check_failed = 1, bad_input = 2 };

struct Usage {
  std::string name;
  /// One sentence.
  std::string purpose;
  /// Whole command lines, which end the help.
  std::vector<std::string> examples;
  Flags flags;
};

class Command {
 public:
  virtual ~Command() = default;

  /// Its flags store their values in this object.
  virtual Usage usage() = 0;

  /// Called once the flags are stored. Throws Error for bad usage or input.
  virtual ExitStatus run() = 0;
};

struct Program {
  std::string name;
  std::string purpose;
  std::vector<std::unique_ptr<Command>> commands;
};

}  // namespace geospanner::cli
