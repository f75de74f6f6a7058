// Handing a file to GDAL, which reads it in place where it can, and other input from memory.
#pragma once

#include <string>

#include "formats/gis/module.hpp"
#include "io/input.hpp"

namespace geospanner::cli {

/// "-" is standard input. Throws UserError, also for a path that is not local.
void attach(GisSource& source, const std::string& path);

/// The same for input that is already open, which is read to its end.
void attach(GisSource& source, Input& input);

}  // namespace geospanner::cli
