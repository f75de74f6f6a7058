#include "tables/table_reader.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {

TableReader::TableReader(LineReader& lines, const TextOptions& options, TableLayout layout)
    : lines_(lines),
      layout_(std::move(layout)),
      rows_(lines, layout_.separator, options.quotes),
      decimal_(options.decimal) {
  for (std::uint64_t line = 0; line < layout_.preamble_lines; ++line) lines_.next();
  rows_.expect_width(std::max(layout_.cells, width()));
  learn_marks();
}

void TableReader::Marks::learn_from(std::string_view field) {
  if (field.find_first_of(".,") == std::string_view::npos) return;
  const bool as_point = parse_local_number(field, '.').has_value();
  const bool as_comma = parse_local_number(field, ',').has_value();
  if (as_point == as_comma) return;
  (as_point ? decimal_point : decimal_comma) = true;
  grouped = grouped || field.find(as_point ? ',' : '.') != std::string_view::npos;
}

void TableReader::learn_marks() {
  // The last entry stands for the whole table, and serves columns that show nothing themselves.
  marks_.resize(width() + 1);
  for (const SampleRow& row : layout_.sample) {
    for (std::size_t column = 0; column < std::min(width(), row.filled); ++column) {
      marks_[column].learn_from(row[column]);
      if (layout_.numeric[column]) marks_.back().learn_from(row[column]);
    }
  }
  marks_.back().grouped = false;
  for (Marks& marks : marks_) {
    if (!marks.decimal_point && !marks.decimal_comma) marks = marks_.back();
  }
}

std::size_t find_column(const std::string& file, const std::vector<std::string>& header,
                        std::size_t width, std::string_view name, std::string_view option) {
  const std::string start = file + ": " + std::string(option) + " names " + quote(name);
  for (const bool exact : {true, false}) {
    const auto matches = [&](const std::string& heading) {
      return exact ? heading == name : lower(trim(heading)) == lower(trim(name));
    };
    const auto count = std::count_if(header.begin(), header.end(), matches);
    if (count == 1) return std::find_if(header.begin(), header.end(), matches) - header.begin();
    if (count > 1) throw Error(start + ", which heads several columns; give its number from 1");
  }
  const auto number = parse_integer(name);
  if (number && *number >= 1 && static_cast<std::size_t>(*number) <= width) return *number - 1;
  const std::string numbers = "a number from 1 to " + std::to_string(width);
  throw Error(start + (header.empty() ? ", but the file has no header; give " + numbers
                                      : ", but the columns are " + quote_all(header) +
                                            "; give one of them, or " + numbers));
}

std::size_t TableReader::find_column(std::string_view name, std::string_view option) const {
  return io::find_column(lines_.name(), header(), width(), name, option);
}

std::string TableReader::describe(std::size_t column) const {
  const bool named = column < header().size() && !header()[column].empty();
  return "column " + (named ? quote(header()[column]) : std::to_string(column + 1));
}

bool TableReader::next() {
  if (!next_unchecked()) return false;
  check_width();
  return true;
}

bool TableReader::next_unchecked() {
  if (!next_of_data()) {
    // The last row of a share need not be that of the file.
    if (total_ && lines_.input().at_end() && is_total(*total_, layout_, summed_, sum_above_)) {
      constexpr std::string_view problem = "the row is a total of those above; remove it";
      if (layout_.in_memory) fail(problem);
      lines_.fail_at(total_->line, problem);
    }
    return false;
  }
  total_.reset();
  if (!summed_.empty() && says_total(text(0))) {
    total_ = SampleRow{{rows_.fields().begin(), rows_.fields().end()}, filled(), line_number()};
  }
  return true;
}

bool TableReader::next_of_data() {
  while (rows_.next()) {
    if (rows_.is_marked()) {
      const bool data = layout_.is_data(rows_.fields());
      ++(data ? marked_rows_ : comments_);
      if (!data) continue;
    }
    if (repeats_header()) {
      ++repeated_headers_;
      continue;
    }
    stray_quotes_ += rows_.has_stray_quote() ? 1 : 0;
    end_comments_ += rows_.ends_in_comment() ? 1 : 0;
    ++data_rows_;
    return true;
  }
  return false;
}

bool TableReader::is_value(std::string_view field) const {
  return is_number(field) || (layout_.is_value && layout_.is_value(field));
}

void TableReader::use_columns_up_to(std::size_t last) {
  const auto holds_text = [&](std::size_t column) {
    return !layout_.numeric[column] ||
           std::ranges::any_of(layout_.sample, [&](const SampleRow& row) {
             return !is_missing_value(row[column]) && !is_value(row[column]);
           });
  };
  last_used_ = last;
  text_before_ = false;
  for (free_text_ = 0; free_text_ < width(); ++free_text_) {
    if (!holds_text(free_text_)) continue;
    if (free_text_ > last) break;
    text_before_ = true;
  }
}

void TableReader::check_width() {
  const bool wide = rows_.filled() > width() && !layout_.ends_in_list;
  if (ragged_ || (!wide && rows_.fields().size() >= width())) return;
  if (!last_used_ || !(wide ? ends_in_free_text() : stops_after_used_columns())) fail_width();
  ++uneven_rows_;
}

/// A separator too many before the columns in use pushes a number into the first column of text
/// after them. So a word in that place shows that the excess comes later.
bool TableReader::ends_in_free_text() const {
  const std::size_t last = last_used_.value_or(0);
  if (last >= width()) return false;
  // A name could go on into the excess. A number cannot, nor can the hemisphere after one.
  const bool letter = last > 0 && layout_.numeric[last - 1] && is_one_of(text(last), "N S E W");
  if (!layout_.numeric[last] && !letter) return false;
  const std::string_view field = text(free_text_);
  const bool digits =
      field.find_first_of("0123456789") <= 1 && is_ascii(field[0]) && field[0] < 'A';
  if (!is_missing_value(field) && !is_value(field) && !digits) return true;

  // Where only numbers come before, text may also open with a gap, or as "12 inch oak" does.
  if (text_before_ || (free_text_ == width() && is_number(text(filled() - 1)))) return false;
  const bool after_decimals = text(free_text_ - 1).find('.') != std::string_view::npos;
  return field.empty() || (after_decimals && field.find('.') == std::string_view::npos);
}

bool TableReader::stops_after_used_columns() const {
  const std::size_t cells = rows_.fields().size();
  const std::size_t last = last_used_.value_or(0);
  if (cells <= last) return false;
  // One short row at the very end, without a line end, is how a file looks that is cut short.
  if (!lines_.line_is_ended() && uneven_rows_ == 0 && cells == last + 1) return false;
  // Between blanks, or without names, the number that is lacking could be any of them.
  return (layout_.separator != blank_separator && !header().empty()) ||
         std::count(layout_.numeric.begin() + cells, layout_.numeric.end(), true) == 0;
}

bool TableReader::repeats_header() const {
  // Only words can be told from data: pandas's ",0,1" cannot.
  return !header().empty() && !layout_.in_memory && rows_.filled() <= width() &&
         rows_.fields().size() >= width() &&
         std::equal(header().begin(), header().end(), rows_.fields().begin()) &&
         !is_number(header().back());
}

void TableReader::fail_width() const {
  const bool wide = rows_.filled() > width();
  const std::string mend =
      rows_.has_stray_quote() ? "a quote opens in it and is not closed, so close it"
      : !wide                 ? "complete or remove it"
      : layout_.separator == blank_separator
          ? "put quotes around values that hold spaces, or name the separator with `separator`"
          : "put quotes around values that hold " + quote({&layout_.separator, 1});
  fail("the row has " + count_of(wide ? rows_.filled() : rows_.fields().size(), "field") + " but " +
       (header().empty() ? "the other rows have " : "the header has ") + std::to_string(width()) +
       "; " + mend);
}

std::string_view TableReader::label(std::size_t column) const {
  const std::string_view field = text(column);
  if (lines_.code_page_is_doubtful() && !std::all_of(field.begin(), field.end(), is_ascii)) {
    fail(describe(column) + " is not UTF-8, and in Windows-1252 it would read " + quote(field) +
         "; name its code page, as in `encoding=windows-1251`");
  }
  return field;
}

double TableReader::number(std::size_t column) const {
  if (const auto value = plain_number(column)) return *value;
  return local_number(column);
}

double TableReader::local_number(std::size_t column) const {
  const std::string_view field = trim(text(column));
  if (field.empty()) fail(describe(column) + " is empty; fill it in or remove the row");
  const auto [as_point, as_comma] = read_both_ways(field, decimal_);
  if (!as_point && !as_comma) {
    fail(describe(column) + " holds " + quote(field) + ", which is not a number" +
         (decimal_ && is_number(field) ? " under this `decimal`" : "") +
         "; correct or remove the row");
  }
  const bool has_point = field.find('.') != std::string_view::npos;
  const bool has_comma = field.find(',') != std::string_view::npos;
  if (decimal_ || (!has_point && !has_comma)) return as_point ? *as_point : *as_comma;

  const Marks& marks = marks_[std::min(column, width())];
  if (!as_comma) return *as_point;
  // Points that group thousands, first met this late, would put earlier values in doubt.
  if (!as_point && (!has_point || marks.decimal_comma)) return *as_comma;
  if (as_point) {
    // Either a decimal mark or a thousands mark, as in "1,234".
    if (has_point && !marks.decimal_comma) return *as_point;
    if (marks.decimal_point != marks.decimal_comma) {
      const bool mark_is_decimal = has_comma == marks.decimal_comma;
      if (mark_is_decimal || marks.grouped) return marks.decimal_comma ? *as_comma : *as_point;
    }
  }
  fail_table(describe(column) + " holds " + quote(field) + std::string(ambiguous_mark_advice));
}

std::int64_t TableReader::integer(std::size_t column) const {
  const std::string_view field = text(column);
  // "1.000" may be a thousand, which only number() can tell.
  if (field.find('.') == std::string_view::npos) {
    if (const auto value = parse_integer(field)) return *value;
  }
  const double value = number(column);
  if (!(std::abs(value) < 0x1p53) || value != std::trunc(value)) {
    fail(describe(column) + " holds " + quote(field) +
         "; it must be a whole number of at most 18 digits");
  }
  return static_cast<std::int64_t>(value);
}

std::string TableReader::place() const {
  return lines_.name() +
         (layout_.in_memory ? ", point " + std::to_string(data_rows_ - 1)
                            : ", line " + std::to_string(line_number())) +
         ": ";
}

void TableReader::fail(std::string_view problem) const {
  throw Error(place().append(problem));
}

void TableReader::fail_table(std::string_view problem) const {
  throw TableError(place().append(problem));
}

/// "n 2" above n points, or "n m" above m edges, cannot be told from data for certain.
bool TableReader::opens_with_counts() const {
  if (!header().empty() || layout_.sample.empty() || layout_.sample[0].filled != 2) return false;
  const auto first = parse_integer(layout_.sample[0][0]);
  const auto second = parse_integer(layout_.sample[0][1]);
  const auto others = static_cast<std::int64_t>(data_rows_) - 1;
  return others > 2 && ((first == others && second == 2) || (first > 2 && second == others));
}

std::vector<std::string> TableReader::notes() const {
  std::vector<std::string> notes;
  if (!layout_.titles.empty()) {
    const std::string title = join_with(layout_.titles[0].fields, " ");
    notes.push_back("skipped " + count_of(layout_.titles.size(), "title line") +
                    " above the data: " + quote(trim(title)));
  }
  if (comments_ > 0) notes.push_back("skipped " + count_of(comments_, "comment line"));
  if (uneven_rows_ > 0) {
    notes.push_back("read " + count_of(uneven_rows_, "row") +
                    " with more or fewer fields after the columns in use");
  }
  if (stray_quotes_ > 0) {
    notes.push_back("took a quote that encloses nothing as text in " +
                    count_of(stray_quotes_, "row"));
  }
  if (end_comments_ > 0) {
    notes.push_back("skipped the # comment that ends " + count_of(end_comments_, "row"));
  }
  if (!header().empty() && std::ranges::all_of(header(), is_number)) {
    notes.push_back("took the row " + quote_all(header()) + " as the header");
  }
  if (opens_with_counts()) {
    notes.emplace_back(
        "the first row was read as data; if it counts the others, pass `header=yes`");
  }
  if (repeated_headers_ > 0) {
    notes.push_back("skipped " + count_of(repeated_headers_, "repeated header line"));
  }
  if (marked_rows_ > 0) {
    notes.push_back("read as data " + count_of(marked_rows_, "full row") +
                    " starting with a comment mark; a space after the mark makes a comment");
  }
  if (lines_.guessed_code_page()) {
    notes.emplace_back(
        "the text is not UTF-8 and was read as Windows-1252; `encoding` names another code page");
  }
  return notes;
}

}  // namespace geospanner::io
