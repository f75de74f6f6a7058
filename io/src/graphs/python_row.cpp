#include "graphs/python_row.hpp"

#include <algorithm>
#include <cstddef>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_among(char c, std::string_view characters) {
  return characters.find(c) != nowhere;
}

/// The length of the string or the brackets that `text` opens with; `nowhere` if it is not closed.
std::size_t literal_length(std::string_view text) {
  std::size_t depth = 0;
  char open_quote = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (open_quote != 0) {
      if (c == '\\') ++i;
      if (c == open_quote) open_quote = 0;
    } else if (c == '\'' || c == '"') {
      open_quote = c;
    } else if (is_among(c, "([{")) {
      ++depth;
    } else if (is_among(c, ")]}")) {
      --depth;
    }
    if (depth == 0 && open_quote == 0) return i + 1;
  }
  return nowhere;
}

/// Removes from `text` what stands before the first `mark` outside strings and brackets, and that
/// mark too.
std::string_view take_item(std::string_view& text, char mark) {
  std::size_t end = 0;
  while (end < text.size() && text[end] != mark) {
    const std::size_t step = is_among(text[end], "([{'\"") ? literal_length(text.substr(end)) : 1;
    end += std::min(step, text.size() - end);
  }
  const std::string_view item = trim(text.substr(0, end));
  text = trim(text.substr(std::min(end + 1, text.size())));
  return item;
}

std::string_view without_quotes(std::string_view text, std::string_view quotes) {
  const bool quoted = text.size() >= 2 && is_among(text[0], quotes) && text.back() == text[0];
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string_view plain_value(std::string_view text) {
  const bool typed = text.starts_with("np.") || text.starts_with("Decimal(");
  if (const std::size_t open = text.find('('); typed && open != nowhere && text.ends_with(')')) {
    text = text.substr(open + 1, text.size() - open - 2);
  }
  return without_quotes(text, "'\"");
}

std::size_t dictionary_start(std::string_view line) {
  for (std::size_t at = 1; (at = line.find('{', at)) != nowhere; ++at) {
    if (at + 1 < line.size() && is_among(line[at - 1], " \t,;|") &&
        is_among(line[at + 1], "'\"}")) {
      return at;
    }
  }
  return nowhere;
}

char separator_or_blank(std::string_view text, bool at_end) {
  const std::size_t at = at_end ? text.find_last_not_of(' ') : text.find_first_not_of(' ');
  return at != nowhere && is_among(text[at], "\t,;|") ? text[at] : ' ';
}

/// Only at its start does a bracket or a double quote belong to the syntax: O'Hare is a name.
void split_fields(std::string_view text, char separator, PythonRow& row) {
  const std::string_view marks = separator == ' ' ? " \t" : std::string_view(&separator, 1);
  for (text = trim(text); !text.empty() && (row.fields.empty() || !text.starts_with("# "));) {
    const std::size_t literal = is_among(text[0], "([\"") ? literal_length(text) : nowhere;
    const std::size_t end =
        std::min(text.find_first_of(marks, literal == nowhere ? 0 : literal), text.size());
    const std::string_view field = trim(text.substr(0, end));
    // After a word, brackets are part of a name: Paris (Orly, Roissy).
    const bool may_be_tuple = row.fields.empty() || parse_integer(row.fields[0]);
    row.has_tuple |=
        may_be_tuple && literal == field.size() && field[0] != '"' && field.find(',') != nowhere;
    row.fields.push_back(without_quotes(field, "\""));
    text = trim(text.substr(std::min(end + 1, text.size())));
  }
}

}  // namespace

bool PythonRow::parse(std::string_view line, char separator) {
  fields.clear();
  attributes.clear();
  has_tuple = false;
  line = trim(line);
  const std::size_t first =
      line.starts_with('(') || line.starts_with('[') ? literal_length(line) : nowhere;
  const bool whole_tuple = first != nowhere && (first == line.size() || line.substr(first) == ",");
  if (whole_tuple) {
    line = line.substr(1, first - 2);
    separator = ',';
  }
  const std::size_t start = dictionary_start(line);
  has_dictionary = start != nowhere;
  if (separator == 0) {
    separator = has_dictionary     ? separator_or_blank(line.substr(0, start), true)
                : first != nowhere ? separator_or_blank(line.substr(first), false)
                                   : ' ';
  }
  if (whole_tuple) {
    for (std::string_view items = trim(line.substr(0, start)); !items.empty();) {
      fields.push_back(plain_value(take_item(items, ',')));
    }
    has_tuple = fields.size() > 1;
  } else {
    split_fields(line.substr(0, start), separator, *this);
  }
  if (!has_dictionary) return true;

  const std::size_t length = literal_length(line.substr(start));
  if (length == nowhere) return false;
  for (std::string_view items = trim(line.substr(start + 1, length - 2)); !items.empty();) {
    std::string_view item = take_item(items, ',');
    const std::string_view key = without_quotes(take_item(item, ':'), "'\"");
    const std::string_view value = plain_value(item);
    if (!value.empty() && value != "None" && value != "null") attributes.emplace_back(key, value);
  }
  // A spreadsheet pads its rows with separators.
  const std::size_t rest = line.find_first_not_of(" \t,;", start + length);
  return rest == nowhere || line[rest] == '#';
}

}  // namespace geospanner::io
