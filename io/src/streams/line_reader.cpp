#include "streams/line_reader.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "geospanner/io/error.hpp"
#include "streams/decoding.hpp"
#include "text/comment.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// The first position from `at` that holds a byte up to CR or beyond ASCII, or else the size.
std::size_t find_unusual(std::string_view bytes, std::size_t at) {
  if constexpr (std::endian::native == std::endian::little) {
    // Eight bytes at once. A borrow can only mark bytes after the first true match.
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    for (std::uint64_t word = 0; at + 8 <= bytes.size(); at += 8) {
      std::memcpy(&word, bytes.data() + at, 8);
      const std::uint64_t marks = ((word - each_byte * ('\r' + 1)) | word) & each_byte * 0x80;
      if (marks != 0) return at + std::countr_zero(marks) / 8;
    }
  }
  while (at < bytes.size() && static_cast<signed char>(bytes[at]) > '\r') ++at;
  return at;
}

struct LineExtent {
  std::size_t length = 0;
  std::size_t end_length = 0;
  bool plain = true;  ///< ASCII without zero bytes
};

/// Measures the line that starts `input`, giving up once it is too long.
LineExtent measure_line(Input& input) {
  LineExtent line;
  std::string_view bytes = input.peek(1);
  while (line.length <= max_line_length) {
    line.length = find_unusual(bytes, line.length);
    if (line.length == bytes.size()) {
      bytes = input.peek(line.length + 1);
      if (line.length == bytes.size()) break;
      continue;
    }
    const char c = bytes[line.length];
    if (c == '\n' || c == '\r') {
      const bool pair = c == '\r' && input.peek(line.length + 2).substr(line.length, 2) == "\r\n";
      line.end_length = pair ? 2 : 1;
      break;
    }
    line.plain = line.plain && c == '\t';
    ++line.length;
  }
  return line;
}

/// Western European words hardly ever have more than three accented letters in a row, nor three
/// without a plain letter beside them.
bool could_be_western(std::string_view line) {
  for (auto run = line.begin();
       (run = std::find_if_not(run, line.end(), is_ascii)) != line.end();) {
    const auto end = std::find_if(run, line.end(), is_ascii);
    const bool in_word =
        (run != line.begin() && is_letter(run[-1])) || (end != line.end() && is_letter(*end));
    if (end - run > (in_word ? 3 : 2) && !is_utf8({run, end})) return false;
    run = end;
  }
  return true;
}

void pass_line(Input& input) {
  const LineExtent line = measure_line(input);
  input.advance(line.length + line.end_length);
}

}  // namespace

LineReader::LineReader(Input input, const std::string& encoding)
    : input_(decoded(std::move(input), encoding)) {}

bool LineReader::next() {
  line_ = {};
  doubtful_ = false;
  if (input_.offset() >= share_end_ || input_.at_end()) return false;
  const LineExtent extent = measure_line(input_);
  ++line_number_;
  if (extent.length > max_line_length) {
    fail("the line is longer than " + std::to_string(max_line_length >> 20) +
         " MiB; check that this is a text file with one record a line");
  }
  line_ = input_.peek(0).substr(0, extent.length);
  input_.advance(extent.length + extent.end_length);
  ended_ = extent.end_length > 0;
  // DOS programs close a file with Ctrl-Z.
  if (!ended_ && line_.ends_with('\x1A')) line_.remove_suffix(1);
  if (!extent.plain) clean_line();
  return true;
}

void LineReader::clean_line() {
  if (line_.find('\0') != std::string_view::npos) {
    fail("it holds a zero byte, so this is not text; name the file's format with `format`");
  }
  // On any line, since files get concatenated.
  while (line_.starts_with(byte_order_mark)) line_.remove_prefix(byte_order_mark.size());
  if (!is_utf8(line_)) {
    doubtful_ = !could_be_western(line_);
    converted_ = to_utf8(line_);
    line_ = converted_;
    guessed_code_page_ = true;
  }
}

std::uint64_t LineReader::line_number() {
  if (uncounted_begin_ < uncounted_end_) {
    const std::uint64_t resume = input_.offset();
    converted_ = std::string(line_);
    line_ = converted_;
    input_.seek(std::exchange(uncounted_begin_, uncounted_end_));
    for (; input_.offset() < uncounted_end_ && !input_.at_end(); ++line_number_) pass_line(input_);
    input_.seek(resume);
  }
  return line_number_;
}

bool LineReader::keep_share(std::size_t index, std::size_t count) {
  const auto size = input_.size();
  if (!size) return false;
  const std::uint64_t start = input_.offset();
  const std::uint64_t length = *size > start ? *size - start : 0;
  const auto cut = [&](std::size_t i) {
    return start + length / count * i + length % count * i / count;
  };
  share_end_ = cut(index + 1);
  if (cut(index) > start) {
    // The line that holds the byte before the cut belongs to an earlier share.
    input_.seek(cut(index) - 1);
    pass_line(input_);
    uncounted_begin_ = start;
    uncounted_end_ = input_.offset();
  }
  return true;
}

std::size_t LineReader::estimate_lines() {
  constexpr std::size_t window = 1 << 16;
  // Blank lines at the top must not inflate the guess.
  constexpr std::size_t shortest_line = 8;
  const std::uint64_t size = input_.size().value_or(0);
  const std::string_view start = input_.peek_at_most(window);
  const std::size_t lines = std::count(start.begin(), start.end(), '\n');
  if (lines == 0) return 0;
  return size / std::max(shortest_line, start.size() / lines) / 8 * 9;
}

std::string_view LineReader::next_statement() {
  while (next()) {
    const std::string_view statement = trim(line_.substr(0, find_comment(line_)));
    if (!statement.empty()) return statement;
  }
  return {};
}

double LineReader::number(std::string_view word, std::string_view what, char decimal) {
  if (const auto value = parse_number(word)) return *value;
  const auto [as_point, as_comma] = read_both_ways(word, decimal);
  if (!as_point && !as_comma) fail_word(word, what, "a number such as 12.5");
  if (as_point && as_comma && word.find(',') != std::string_view::npos) {
    fail(std::string(what) + " is " + quote(word) + std::string(ambiguous_mark_advice));
  }
  return as_point ? *as_point : *as_comma;
}

std::size_t LineReader::count(std::string_view word, std::string_view what, std::size_t most) {
  const auto value = parse_integer(word);
  if (!value || *value < 0 || static_cast<std::size_t>(*value) > most) {
    fail_word(word, what, "a whole number from 0 to " + std::to_string(most));
  }
  return *value;
}

std::int64_t LineReader::integer(std::string_view word, std::string_view what) {
  const auto value = parse_integer(word);
  if (!value) fail_word(word, what, "a whole number of at most 18 digits");
  return *value;
}

void LineReader::fail_word(std::string_view word, std::string_view what, std::string_view kind) {
  if (word.empty()) fail(std::string(what) + " is missing; complete the line or remove it");
  fail(std::string(what) + " is " + quote(word) + "; it must be " + std::string(kind));
}

void LineReader::fail(std::string_view problem) {
  fail_at(line_number(), problem);
}

void LineReader::fail_at(std::uint64_t line_number, std::string_view problem) const {
  if (line_number == 0) throw Error(name() + ": it is empty; copy or export it again");
  throw Error(name() + ", line " + std::to_string(line_number) + ": " + std::string(problem));
}

}  // namespace geospanner::io
