// The flags that several commands have in common.
#pragma once

#include <string>

#include "app/flags.hpp"
#include "geospanner/io/points.hpp"

namespace geospanner::cli {

struct RunOptions {
  std::string report;
  unsigned threads = 0;
  bool quiet = false;
};

Flag quiet_flag(RunOptions& into);

/// --report, --threads and --quiet.
Flags run_flags(RunOptions& into);

/// --encoding, --separator, --decimal, --header and --quotes.
Flags text_flags(TextOptions& into);

/// --metric, --columns, --dims, --id, --format, --layer, --classes, --skip-invalid, --z-scale, and
/// the text flags.
Flags point_flags(PointReadOptions& into);

}  // namespace geospanner::cli
