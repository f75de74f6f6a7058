// What --help prints, from the definitions of the flags.
#pragma once

#include <string>

#include "app/command.hpp"

namespace geospanner::cli {

/// These three describe flags that the parser handles itself, and so store nothing.
Flag help_flag();
Flag completion_flag();
/// Those that go without a command.
Flags program_flags();

/// The positional arguments, each after a blank, as in " EDGES [FROM] [TO]".
std::string arguments_of(const Usage& usage);

// No line is wrapped, so that an example can be copied whole.

std::string help_of(const Program& program);
std::string help_of(const Program& program, const Usage& usage);

}  // namespace geospanner::cli
