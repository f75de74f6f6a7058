// Text as numbered lines of UTF-8, however it was saved.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>

#include "streams/input.hpp"

namespace geospanner::io {

inline constexpr std::size_t max_line_length = 32 << 20;

/// Lines end in LF, CRLF or CR. UTF-16 and UTF-32 are decoded and byte-order marks dropped. A line
/// that is not UTF-8 is read as Windows-1252, unless `encoding` names another code page.
class LineReader {
 public:
  explicit LineReader(Input input, const std::string& encoding = "");

  /// Moves to the next line; false at the end.
  bool next();
  /// Moves to the next line that is neither blank nor a # comment, and gives it without blanks
  /// around it or a # comment at its end; empty at the end of the text.
  std::string_view next_statement();
  /// The current line without its end. The view lasts until the next call that reads.
  std::string_view line() const { return line_; }
  /// Whether the current line has a line end; only the last one can lack it.
  bool line_is_ended() const { return ended_; }
  /// Of the current line, from 1. Within a share, the first call reads all the lines before it.
  std::uint64_t line_number();

  /// Cuts the unread bytes into `count` equal shares, and from here on gives only the lines that
  /// begin in share `index`. Returns false and changes nothing for input that can only be read from
  /// its start: a pipe, gzip or decoded text.
  bool keep_share(std::size_t index, std::size_t count);
  bool is_share() const { return share_end_ != no_end; }

  /// A generous guess at the number of lines to come, to reserve memory by; 0 for a stream.
  std::size_t estimate_lines();

  /// Whether any line so far was taken to be Windows-1252.
  bool guessed_code_page() const { return guessed_code_page_; }

  /// Whether that guess looks wrong for the current line, as it does for Cyrillic or Chinese.
  bool code_page_is_doubtful() const { return doubtful_; }

  /// The bytes after the current line, for formats whose text header precedes binary data.
  Input& input() { return input_; }
  const std::string& name() const { return input_.name(); }

  /// `word` as a number; an error calls it `what`, as in "the weight". A decimal comma is taken
  /// where `decimal` says so or it cannot be a thousands mark.
  double number(std::string_view word, std::string_view what, char decimal = 0);
  std::int64_t integer(std::string_view word, std::string_view what);
  /// A whole number from 0 to `most`.
  std::size_t count(std::string_view word, std::string_view what, std::size_t most);

  /// Throws Error with "NAME, line N: problem". Before any line, the problem is that there is
  /// none.
  [[noreturn]] void fail(std::string_view problem);
  [[noreturn]] void fail_at(std::uint64_t line_number, std::string_view problem) const;

 private:
  static constexpr std::uint64_t no_end = std::numeric_limits<std::uint64_t>::max();

  void clean_line();
  [[noreturn]] void fail_word(std::string_view word, std::string_view what, std::string_view kind);

  Input input_;
  std::string_view line_;
  std::string converted_;
  std::uint64_t line_number_ = 0;
  std::uint64_t share_end_ = no_end;
  /// The lines in these bytes were jumped over, and are not yet part of line_number_.
  std::uint64_t uncounted_begin_ = 0;
  std::uint64_t uncounted_end_ = 0;
  bool ended_ = true;
  bool guessed_code_page_ = false;
  bool doubtful_ = false;
};

}  // namespace geospanner::io
