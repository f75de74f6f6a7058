// The one place that tells a list of edges from the formats that look like one.
#pragma once

#include <string>
#include <vector>

#include "streams/input.hpp"

namespace geospanner::io {

/// The first lines of a text, blank ones too, as LineReader will give them.
struct Opening {
  std::vector<std::string> lines;
  /// Whether there are no more.
  bool whole = false;
};

/// Looks ahead in `input` without moving it.
Opening opening_of(Input& input);

/// For text that neither its name nor a keyword gives away: "gal", "gwt", "tsplib", "lgl",
/// "adjlist" or "edges". Throws Error, naming `file`, where it could be a list of edges or not.
/// `takes_format` is whether `format` speaks of this file.
std::string graph_format_by_shape(const Opening& opening, const std::string& file,
                                  bool takes_format);

/// What the comment that opens a file of the KONECT collection says, as in "% bip unweighted".
enum class Konect { no, one_side, two_sides };
Konect konect_kind(const Opening& opening);

}  // namespace geospanner::io
