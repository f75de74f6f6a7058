// What a file's first bytes say about its format.
#pragma once

#include <cstddef>
#include <string_view>

#include "geospanner/io/text_options.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// The format of points or of a graph that `input` announces, in any encoding and as `format` names
/// it; empty for a plain table. Nothing is consumed.
std::string_view format_by_content(Input& input);

/// Binary STL has no signature: its header is free text and then the number of triangles.
inline constexpr std::size_t stl_header_size = 84;
inline constexpr std::size_t stl_triangle_size = 50;

/// Which of its two forms an STL file has. Binary ones often start with "solid" too.
bool is_text_stl(Input& input);

/// The text options of a job speak for all its files, but edges that geospanner wrote must be
/// read as they were written. Returns no options for those, and otherwise `given`.
TextOptions unless_own_output(Input& input, const TextOptions& given);

}  // namespace geospanner::io
