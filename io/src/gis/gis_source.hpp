// Handing a file to GDAL, which reads it in place where it can, and other input from memory.
#pragma once

#include <string>

#include "gis/module.hpp"
#include "streams/input.hpp"

namespace geospanner::io {

/// "-" is standard input. Throws Error, also for a path that is not local.
void attach(GisSource& source, const std::string& path);

/// The same for input that is already open, which is read to its end.
void attach(GisSource& source, Input& input);

}  // namespace geospanner::io
