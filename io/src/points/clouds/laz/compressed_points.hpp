// The points of a LAZ or COPC file. LAZ is Martin Isenburg's lossless compression of LAS records:
// each field is predicted from the points before it, and the error is coded arithmetically.
#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "points/clouds/las_header.hpp"
#include "points/clouds/laz/compression.hpp"
#include "points/portion.hpp"
#include "streams/input.hpp"

namespace geospanner::io::laz {

struct CompressedPoints {
  /// For messages.
  const Input& input;
  const LasHeader& header;
  Compression compression;
  /// From the header's offset of the points to the extended records, or to the end of the file.
  std::string_view bytes;
};

/// What was odd about a file whose points could all be read.
enum class Oddity { none, no_chunk_table, uncounted_points };

using TakePoints = std::function<void(std::span<const LasPoint>)>;

/// Gives the wanted points to `take`, in order and on the calling thread. `threads` is as in
/// Execution. Throws Error, for the first damaged chunk whatever the threads.
Oddity decode_points(const CompressedPoints& file, const RecordRange& wanted, unsigned threads,
                     const TakePoints& take);

}  // namespace geospanner::io::laz
