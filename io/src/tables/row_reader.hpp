// Lines split into fields at a known separator.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "streams/line_reader.hpp"
#include "text/fields.hpp"

namespace geospanner::io {

/// The length of the mark that opens a comment line (#, % or //); 0 for any other line.
std::size_t comment_mark_length(std::string_view line);

/// Fields lose the blanks around them. In double quotes they may hold separators, line ends and
/// doubled quotes; unless `quotes` settles it, a quote may also turn out to be only text. Rows
/// without any content are passed over.
class RowReader {
 public:
  RowReader(LineReader& lines, char separator, std::optional<bool> quotes = {})
      : lines_(lines), separator_(separator), quotes_(quotes) {}

  /// How many fields a whole row has. Until this is called, the row above stands for all, and a
  /// doubtful quote encloses; from then on it is an error.
  void expect_width(std::size_t width) { width_ = width; }

  /// Moves to the next row; false at the end.
  bool next();

  /// The views last until the next row.
  const std::vector<std::string_view>& fields() const { return fields_; }
  /// The number of fields up to the last one that is not empty.
  std::size_t filled() const { return filled_; }
  /// Whether the row opens with a comment mark. It is split all the same, but never spans lines.
  bool is_marked() const { return marked_; }
  bool ends_in_comment() const { return ends_in_comment_; }
  bool starts_quoted() const { return starts_quoted_; }
  /// Whether a field of this row opens with a quote that nothing closes.
  bool has_stray_quote() const { return stray_quote_; }
  /// How many rows of nothing but separators stand just above this one.
  std::size_t empty_rows_above() const { return empty_rows_above_; }
  /// The line on which the row begins.
  std::uint64_t line_number() const { return lines_.line_number() - extra_lines_; }

 private:
  void split_plain(std::string_view line);
  void split_quoted(std::string_view line);
  bool opens_quoted_field(std::string_view& line, std::string_view& rest);
  void take_quoted(std::string_view& rest);
  bool opens_comment(std::string_view word);
  void check_width(std::size_t fields) const;

  LineReader& lines_;
  char separator_;
  std::optional<bool> quotes_;
  std::optional<std::size_t> width_;
  std::size_t width_above_ = 0;
  std::size_t empty_rows_above_ = 0;
  std::string held_line_;
  std::vector<std::string_view> fields_;
  std::string unquoted_;
  std::vector<std::size_t> field_ends_;
  std::size_t filled_ = 0;
  std::size_t extra_lines_ = 0;
  bool marked_ = false;
  bool ends_in_comment_ = false;
  bool starts_quoted_ = false;
  bool stray_quote_ = false;
};

}  // namespace geospanner::io
