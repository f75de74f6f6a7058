// Man pages, from the same descriptions as the help.
#pragma once

#include "app/command.hpp"

namespace geospanner::cli {

/// `opening` is the roff before the commands. Returns the exit status.
int print_man_page(const Program& program, const char* title, const char* opening);

}  // namespace geospanner::cli
