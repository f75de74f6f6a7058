// From the words of a command line to the command that they ask for.
#pragma once

#include <string>

#include "app/command.hpp"

namespace geospanner::cli {

struct Request {
  /// With its flags stored; null when the user asked for `text`.
  Command* command = nullptr;
  /// The help, the version or the completion script.
  std::string text;
};

/// Prints nothing. Throws Error for bad usage.
Request parse_command_line(const Program& program, int argc, const char* const* argv);

}  // namespace geospanner::cli
