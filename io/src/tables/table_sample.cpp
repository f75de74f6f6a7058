#include "tables/table_sample.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "geospanner/io/error.hpp"
#include "tables/quoting.hpp"
#include "tables/row_reader.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/wkt.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t sample_rows = 1000;
constexpr std::size_t sample_fields = 200'000;

/// Whole lines from the start of the unread text: enough of them to get past comments and titles.
std::string look_ahead(Input& input) {
  constexpr std::size_t enough_rows = 16;
  for (std::size_t window = 1 << 17;; window *= 4) {
    std::string_view text = input.peek(window);
    if (text.size() < window) return std::string(text);
    text = text.substr(0, window);
    const std::size_t whole = text.find_last_of("\r\n") + 1;
    std::size_t rows = 0;
    for (std::size_t at = 0; at < whole && rows < enough_rows;) {
      const std::size_t end = text.find_first_of("\r\n", at);
      const std::string_view line = trim(text.substr(at, end - at));
      rows += !line.empty() && comment_mark_length(line) == 0;
      at = end + 1;
    }
    if (rows == enough_rows || window >= max_line_length) return std::string(text.substr(0, whole));
  }
}

std::vector<SampleRow> split_sample(const std::string& text, char separator,
                                    std::optional<bool> quotes) {
  std::vector<SampleRow> rows;
  try {
    LineReader lines(Input::from_bytes("", text));
    RowReader reader(lines, separator, quotes);
    std::size_t fields = 0;
    std::size_t comments = 0;  // in the run that ends the rows
    while (rows.size() < sample_rows && fields < sample_fields && reader.next()) {
      // Of a long run of comments, only the last can be a header.
      comments = reader.is_marked() ? comments + 1 : 0;
      if (comments > sample_rows / 10 || (comments > 1 && fields > sample_fields / 2)) {
        fields -= rows.back().fields.size();
        rows.pop_back();
      }
      rows.push_back({{reader.fields().begin(), reader.fields().end()},
                      reader.filled(),
                      reader.line_number(),
                      reader.is_marked(),
                      reader.starts_quoted()});
      fields += reader.fields().size();
    }
  } catch (const Error&) {
    // The sample ends at the fault. If this is the separator, reading the table will report it.
  }
  return rows;
}

/// Whether a field looks like several values that a wrong separator left joined, as "5;2" is when
/// "1,5;2,5" is split at its commas.
bool is_joined(std::string_view field, char separator) {
  if (separator == blank_separator) {
    // Blanks are the last resort, so any hint of another separator, or of "POINT (1 2)", counts.
    for (std::size_t i = 0; i + 1 < field.size(); ++i) {
      const bool before = is_digit(field[i]) &&
                          std::string_view(",;|)").find(field[i + 1]) != std::string_view::npos;
      const bool after = is_digit(field[i + 1]) &&
                         std::string_view(",;|").find(field[i]) != std::string_view::npos;
      if (before || after) return true;
    }
    return false;
  }
  return field.find_first_not_of("0123456789.+-eE,;| \t") == std::string_view::npos &&
         field.find_first_of(",;| \t") != std::string_view::npos;
}

/// The semicolon in PostGIS's "SRID=4326;POINT(1 2)" separates nothing.
bool splits_geometry(const SampleRow& row) {
  return std::ranges::any_of(
      row.fields, [](const std::string& field) { return srid_ending(field).has_value(); });
}

/// Higher for a separator that gives rows of one width, holding numbers and no joined values.
double fitness(const std::vector<SampleRow>& rows, char separator, const IsValue& is_value) {
  const auto typical = typical_rows(rows);
  const std::size_t width = usual_size(typical).filled;
  if (width < 2) return 0;
  double score = 0;
  for (const SampleRow* row : typical) {
    if (separator == blank_separator && row->ends_in_dictionary()) {
      score += 4;  // more than the commas inside it can earn
      continue;
    }
    bool numbers = false;
    bool joined = false;
    for (const std::string& field : row->fields) {
      const bool number = is_number(field);
      const bool value = number || (is_value && is_value(field));
      numbers = numbers || value;
      const bool quoted = field.find(' ') != std::string::npos;
      const bool whole = separator == blank_separator && !quoted ? number : value;
      joined = joined || (!whole && is_joined(field, separator));
    }
    if ((joined && separator == blank_separator) || (separator == ';' && splits_geometry(*row))) {
      continue;
    }
    if (row->filled >= 2) score += (has_width(*row, width) ? 2 : 1) + numbers - 0.5 * joined;
  }
  return score / static_cast<double>(typical.size());
}

/// Whether the first row heads the others with known names. That settles what the values leave
/// open: "1 2,3 4,5" is three values between blanks or between commas.
bool opens_with_names(const std::vector<SampleRow>& rows, const IsColumnName& is_column_name) {
  const auto first = std::ranges::find(rows, false, &SampleRow::marked);
  return is_column_name && first != rows.end() &&
         has_size(*first, usual_size(typical_rows(rows))) &&
         std::ranges::count_if(first->fields, std::cref(is_column_name)) >= 2;
}

/// Whether `c` stands anywhere outside the quoted fields, whatever separates those.
bool occurs_unquoted(std::string_view text, char c) {
  constexpr std::string_view before_field = "\r\n\t;|, ";
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == c) return true;
    if (text[at] != '"' || (at > 0 && before_field.find(text[at - 1]) == std::string_view::npos))
      continue;
    const std::size_t close = find_closing_quote(text.substr(at + 1));
    if (close == std::string_view::npos) return text.find(c, at) != std::string_view::npos;
    at += close + 1;
  }
  return false;
}

/// Whether each line is one value that `split` has cut to pieces, as "(1, 2)" is at its comma.
bool cuts_values(const TableSample& split, const std::vector<SampleRow>& lines,
                 const IsValue& is_value) {
  const auto whole = [&](const std::string& field) {
    return field.empty() || is_number(field) || is_value(field);
  };
  const auto mostly = [](const std::vector<SampleRow>& rows, const auto& holds) {
    const auto typical = typical_rows(rows);
    return 2 * std::ranges::count_if(typical, holds) > std::ssize(typical);
  };
  return mostly(split.rows,
                [&](const SampleRow* row) { return !std::ranges::all_of(row->fields, whole); }) &&
         mostly(lines,
                [&](const SampleRow* row) { return row->filled == 1 && is_value((*row)[0]); });
}

/// The separator that a first line such as "sep=;" declares, or 0.
char declared_separator(std::string_view text) {
  if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  std::string_view line = text.substr(0, text.find_first_of("\r\n"));
  if (line.size() == 7 && line.front() == '"' && line.back() == '"') line = line.substr(1, 5);
  return line.size() == 5 && lower(line).starts_with("sep=") ? line[4] : '\0';
}

}  // namespace

bool is_missing_value(std::string_view field) {
  constexpr std::size_t longest = 7;
  return field.empty() ||
         (field.size() <= longest &&
          is_one_of(lower(field), R"(na n/a #n/a <na> null none missing \n - -- . ?)"));
}

bool is_spreadsheet_error(std::string_view field) {
  return field == "#N/A" || field == "#NAME?" ||
         (field.starts_with('#') && field.ends_with('!') && field.size() <= 8);
}

std::vector<const SampleRow*> typical_rows(const std::vector<SampleRow>& rows) {
  std::vector<const SampleRow*> typical;
  for (const SampleRow& row : rows) {
    if (!row.marked) typical.push_back(&row);
  }
  typical.erase(typical.begin(), typical.begin() + std::ssize(typical) / 2);
  return typical;
}

RowSize usual_size(std::span<const SampleRow* const> rows) {
  struct Group {
    std::size_t rows = 0;
    RowSize size;
  };
  std::map<std::size_t, Group> by_size;
  Group best;
  for (const SampleRow* row : rows) {
    Group& group = by_size[row->fields.size()];
    group = {group.rows + 1, {row->fields.size(), std::max(group.size.filled, row->filled)}};
    if (group.rows > best.rows) best = group;
  }
  return best.size;
}

TableSample sample_table(LineReader& lines, const TextOptions& options,
                         const IsColumnName& is_column_name, const IsValue& is_value) {
  const std::string text = look_ahead(lines.input());
  const auto split_at = [&](char c) { return split_sample(text, c, options.quotes); };
  const char separator = options.separator;
  if (const char declared = declared_separator(text)) {
    TableSample sample{separator ? separator : declared, {}, 1};
    sample.rows = split_at(sample.separator);
    std::erase_if(sample.rows, [](const SampleRow& row) { return row.line == 1; });
    return sample;
  }
  if (separator) return {separator, split_at(separator)};

  // The rarer a character is inside values, the earlier it stands; a later one must be clearly
  // better, since a few odd rows must not tip the choice.
  constexpr double clearly = 0.25;
  TableSample best;
  double best_fitness = 0;
  for (const char candidate : {'\t', ';', '|', ',', blank_separator}) {
    if (candidate != blank_separator && !occurs_unquoted(text, candidate)) continue;
    auto rows = split_at(candidate);
    const double value =
        fitness(rows, candidate, is_value) + opens_with_names(rows, is_column_name);
    if (value > best_fitness + clearly) {
      best = {candidate, std::move(rows)};
      best_fitness = value;
    }
  }
  if (best_fitness == 0) best.rows = split_at(best.separator);
  if (is_value && best.separator != '\t') {
    auto whole_lines = split_at('\t');
    if (cuts_values(best, whole_lines, is_value)) return {'\t', std::move(whole_lines)};
  }
  return best;
}

}  // namespace geospanner::io
