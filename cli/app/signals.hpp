// How signals end the program.
#pragma once

#include <memory>

#include "streams/staging_folder.hpp"

namespace geospanner::cli {

/// From the first call on, Ctrl-C, SIGTERM and a hang-up remove what is staged here, and the
/// program then dies of that signal as usual. A closed pipe and a file that grows too large become
/// errors.
std::shared_ptr<io::Staging> watch_signals();

}  // namespace geospanner::cli
