// A stream of bytes on its way to a file, a pipe or standard output.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "streams/pulse.hpp"

namespace geospanner::io {

/// Buffered, and opened when first needed. A full disk or a closed pipe is a Error. Writers
/// get theirs from an OutputSet.
class Output {
 public:
  /// Appends to `file`, which is "-" for standard output; messages call it `name`.
  Output(std::string name, std::string file, const Execution& execution = {});
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  /// The path as the user gave it.
  const std::string& name() const { return name_; }

  void write(std::string_view bytes);

  /// For a writer that works for long before it has bytes.
  const Pulse& pulse() const { return pulse_; }

  /// Appends the text of rows [begin, end) to its last argument. Called from several threads.
  using FormatRows = std::function<void(std::size_t begin, std::size_t end, std::string& text)>;
  /// Writes rows [0, count) in order, formatting them on up to `threads` threads; 0 is every core.
  void write_rows(std::size_t count, unsigned threads, const FormatRows& format);

  /// Writes what is buffered. Nothing may be written afterwards.
  void close();

 private:
  void write_through(std::string_view bytes);

  std::string name_;
  std::string file_;
  Pulse pulse_;
  double done_ = 0;
  std::string buffer_;
  int descriptor_ = -1;
  bool closed_ = false;
};

/// Throws the Error for a system error, `error`, met while writing `name`.
[[noreturn]] void fail_to_write(const std::string& name, int error);

}  // namespace geospanner::io
