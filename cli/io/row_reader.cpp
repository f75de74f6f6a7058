#include "io/row_reader.hpp"

#include <algorithm>

#include "io/text.hpp"

namespace geospanner::cli {

std::size_t comment_mark_length(std::string_view line) {
  if (line.starts_with('#') || line.starts_with('%')) return 1;
  if (line.starts_with("```")) return 3;  // left over from a table pasted out of Markdown
  return line.starts_with("//") ? 2 : 0;
}

bool RowReader::next() {
  while (lines_.next()) {
    const std::string_view line = lines_.line();
    const std::string_view content = trim(line);
    marked_ = comment_mark_length(content) > 0;
    starts_quoted_ = content.starts_with('"');
    extra_lines_ = 0;
    ends_in_comment_ = false;
    fields_.clear();
    if (line.find('"') == std::string_view::npos) {
      split_plain(line);
    } else {
      split_quoted(line);
    }
    filled_ = fields_.size();
    while (filled_ > 0 && fields_[filled_ - 1].empty()) --filled_;
    if (filled_ > 0) return true;
  }
  return false;
}

bool RowReader::separates(char c) const {
  return separator_ == blank_separator ? is_blank(c) : c == separator_;
}

/// Between blanks, a # on its own ends the row. "#12" or "#ff0000" is a value.
bool RowReader::opens_comment(std::string_view word) {
  ends_in_comment_ = !marked_ && word == "#";
  return ends_in_comment_;
}

void RowReader::check_width(std::size_t fields) const {
  if (fields < max_columns) return;
  lines_.fail("the row has more than " + std::to_string(max_columns) +
              " fields; write one record a line");
}

void RowReader::split_plain(std::string_view line) {
  if (separator_ == blank_separator) {
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
      if (opens_comment(word)) return;
      check_width(fields_.size());
      fields_.push_back(trim_field(word));
    }
    return;
  }
  while (true) {
    const std::size_t end = line.find(separator_);
    check_width(fields_.size());
    fields_.push_back(trim_field(line.substr(0, end)));
    if (end == std::string_view::npos) return;
    line.remove_prefix(end + 1);
  }
}

void RowReader::split_quoted(std::string_view line) {
  unquoted_.clear();
  field_ends_.clear();
  while (true) {
    while (!line.empty() && is_blank(line[0]) && (line[0] != separator_ || line[0] == ' ')) {
      line.remove_prefix(1);
    }
    if (separator_ == blank_separator) {
      std::string_view words = line;
      if (line.empty() || opens_comment(take_word(words))) break;
    }
    if (line.starts_with('"')) take_quoted(line);
    std::size_t end = 0;
    while (end < line.size() && !separates(line[end])) ++end;
    unquoted_ += trim_field(line.substr(0, end));
    check_width(field_ends_.size());
    field_ends_.push_back(unquoted_.size());
    if (end == line.size()) break;
    line.remove_prefix(end + 1);
  }
  std::size_t begin = 0;
  for (const std::size_t end : field_ends_) {
    fields_.push_back(std::string_view(unquoted_).substr(begin, end - begin));
    begin = end;
  }
}

/// Moves the quoted text that starts `rest` to unquoted_, reading further lines as needed.
void RowReader::take_quoted(std::string_view& rest) {
  const auto fail_unclosed = [&] {
    lines_.fail_at(line_number(),
                   lines_.is_share()
                       ? "a quoted field runs past the line's end; keep each row on one line"
                       : "a quote opens here and is not closed; close it or remove it");
  };
  const std::size_t lines_before = extra_lines_;
  const std::string_view whole = rest;
  const std::size_t start = unquoted_.size();
  rest.remove_prefix(1);
  while (true) {
    const std::size_t close = rest.find('"');
    unquoted_ += rest.substr(0, close);
    if (close == std::string_view::npos) {
      if (marked_) {
        rest = {};
        return;
      }
      if (unquoted_.size() > max_line_length || lines_.is_share() || !lines_.next()) {
        fail_unclosed();
      }
      ++extra_lines_;
      unquoted_ += '\n';
      rest = lines_.line();
      continue;
    }
    rest.remove_prefix(close + 1);
    if (!rest.starts_with('"')) break;
    unquoted_ += '"';
    rest.remove_prefix(1);
  }
  const std::string_view after = trim(rest);
  if (after.empty() || separates(rest[0]) || separates(after[0])) return;
  // Text follows the quote. Across lines, a stray quote has swallowed rows; within one, the quotes
  // are part of the text, as in: "Old" Mill.
  if (extra_lines_ > lines_before) fail_unclosed();
  unquoted_.resize(start);
  rest = whole;
}

}  // namespace geospanner::cli
