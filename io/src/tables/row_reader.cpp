#include "tables/row_reader.hpp"

#include <algorithm>

#include "tables/quoting.hpp"
#include "text/text.hpp"

namespace geospanner::io {

std::size_t comment_mark_length(std::string_view line) {
  if (line.starts_with('#') || line.starts_with('%')) return 1;
  if (line.starts_with("```")) return 3;  // left over from a table pasted out of Markdown
  return line.starts_with("//") ? 2 : 0;
}

bool RowReader::next() {
  if (!marked_) width_above_ = fields_.size();
  empty_rows_above_ = 0;
  while (lines_.next()) {
    const std::string_view line = lines_.line();
    const std::string_view content = trim(line);
    marked_ = comment_mark_length(content) > 0;
    starts_quoted_ = content.starts_with('"');
    extra_lines_ = 0;
    ends_in_comment_ = false;
    stray_quote_ = false;
    fields_.clear();
    if (quotes_ == false || line.find('"') == std::string_view::npos) {
      split_plain(line);
    } else {
      split_quoted(line);
    }
    filled_ = fields_.size();
    while (filled_ > 0 && fields_[filled_ - 1].empty()) --filled_;
    if (filled_ > 0) return true;
    empty_rows_above_ += fields_.size() > 1 || starts_quoted_;
  }
  return false;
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
  for_each_plain_field(line, separator_, [&](std::string_view field) {
    if (separator_ == blank_separator && opens_comment(field)) return false;
    check_width(fields_.size());
    fields_.push_back(field);
    return true;
  });
}

void RowReader::split_quoted(std::string_view line) {
  unquoted_.clear();
  field_ends_.clear();
  for (std::string_view rest = line;;) {
    while (!rest.empty() && is_blank(rest[0]) && (rest[0] != separator_ || rest[0] == ' ')) {
      rest.remove_prefix(1);
    }
    if (separator_ == blank_separator) {
      std::string_view words = rest;
      if (rest.empty() || opens_comment(take_word(words))) break;
    }
    if (rest.starts_with('"') && opens_quoted_field(line, rest)) take_quoted(rest);
    std::size_t end = 0;
    while (end < rest.size() && !separates(rest[end], separator_)) ++end;
    unquoted_ += trim_field(rest.substr(0, end));
    check_width(field_ends_.size());
    field_ends_.push_back(unquoted_.size());
    if (end == rest.size()) break;
    rest.remove_prefix(end + 1);
  }
  std::size_t begin = 0;
  for (const std::size_t end : field_ends_) {
    fields_.push_back(std::string_view(unquoted_).substr(begin, end - begin));
    begin = end;
  }
}

/// Whether the quote that starts `rest` encloses a field. A look ahead moves the input, so `line`
/// and its `rest` may be turned to a copy.
bool RowReader::opens_quoted_field(std::string_view& line, std::string_view& rest) {
  if (quotes_ || marked_ || extra_lines_ > 0) return true;
  const std::size_t width = width_.value_or(width_above_);
  if (const std::size_t close = find_closing_quote(rest.substr(1)); close != rest.npos) {
    // Two stray quotes on one line would swallow fields that the row needs.
    stray_quote_ = separator_ == '\t' && rest.substr(0, close + 1).find('\t') != rest.npos &&
                   std::ranges::count(line, '\t') + std::size_t{1} == width;
    return !stray_quote_;
  }
  const std::size_t open = line.size() - rest.size();
  held_line_ = std::string(line);
  line = held_line_;
  rest = line.substr(open);
  const Quote verdict = judge_open_quote(line, open, lines_.input(), separator_, width);
  if (verdict == Quote::doubtful && width_) {
    lines_.fail(
        "a quote opens here and closes on a later line, but the lines between look like rows; "
        "pass `quotes=no` if they are, or `quotes=yes` if they are one value");
  }
  stray_quote_ = verdict == Quote::text;
  return !stray_quote_;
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
  if (ends_field(rest, separator_)) return;
  // Text follows the quote. Across lines, a stray quote has swallowed rows; within one, the quotes
  // are part of the text, as in: "Old" Mill.
  if (extra_lines_ > lines_before) fail_unclosed();
  unquoted_.resize(start);
  rest = whole;
}

}  // namespace geospanner::io
