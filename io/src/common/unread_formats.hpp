// Formats of points that are recognised but not read, each with a way to convert it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace geospanner::io {

inline constexpr std::size_t examined_bytes = 1 << 12;

/// Throws Error if `start`, the first bytes of the file called `name`, is that of such a
/// format. The message ends in a shell command that converts the file.
void refuse_unread_format(const std::string& name, std::string_view start);

/// The same for a format that holds lines or polygons, with a command that converts those.
void refuse_unread_layer(const std::string& name, std::string_view start);

/// The same for the plain file at `path`, if there is one, as it is stored.
void refuse_unread_file(const std::string& path);

}  // namespace geospanner::io
