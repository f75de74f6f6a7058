// What --completion prints, from the definitions of the flags.
#pragma once

#include <string>

#include "app/command.hpp"

namespace geospanner::cli {

/// A script for bash 3.2 or later, which offers the commands, their flags and the choices of a
/// value, and otherwise file names. It never runs the program.
std::string bash_completion(const Program& program);

}  // namespace geospanner::cli
