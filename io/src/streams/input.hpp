// The one place that opens input: the bytes of a file or a pipe, unpacked if they are gzip.
#pragma once

#include <string>
#include <utility>

#include "geospanner/execution.hpp"
#include "streams/byte_stream.hpp"
#include "streams/unpacking.hpp"

namespace geospanner::io {

/// The content of a file, as the readers take it.
class Input : public ByteStream {
 public:
  /// "-" is standard input. Gzip is recognised by its content.
  static Input open(const std::string& path, const Execution& execution = {});
  /// The same for bytes in memory.
  static Input from_bytes(std::string name, std::string bytes);

  using ByteStream::ByteStream;
  Input(ByteStream content) : ByteStream(std::move(content)) {}
};

}  // namespace geospanner::io
