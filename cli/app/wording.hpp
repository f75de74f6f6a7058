// Numbers and promises, as the summary and the messages put them.
#pragma once

#include <string>
#include <string_view>

#include "app/report.hpp"

namespace geospanner::cli {

/// Seven significant digits, without an exponent at everyday sizes.
std::string rounded(double number);

/// The same for a length, with the unit of the report where that is known.
std::string with_unit(double length, const Report& report);

/// As in "stretch at most 1.5 over straight lines".
std::string stretch_promise(double stretch, std::string_view over);

/// For a title: the name of a file or folder, without what leads to it.
std::string last_name_in(const std::string& path);

/// A message of the library, with flags and commands in place of its options.
std::string as_flags(std::string_view message);

/// Replaces control characters, so that text from a file cannot steer the terminal.
std::string printable(std::string_view text);

}  // namespace geospanner::cli
