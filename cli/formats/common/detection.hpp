// What a file's first bytes say about its format.
#pragma once

#include <string_view>

#include "io/input.hpp"
#include "io/text_options.hpp"

namespace geospanner::cli {

/// The format of points or of a graph that `input` announces, in any encoding and as --format names
/// it; empty for a plain table. Nothing is consumed.
std::string_view format_by_content(Input& input);

/// The text flags of a command speak for all its files, but edges that this program wrote must be
/// read as they were written. Returns no flags for those, and otherwise `given`.
TextOptions unless_own_output(Input& input, const TextOptions& given);

}  // namespace geospanner::cli
