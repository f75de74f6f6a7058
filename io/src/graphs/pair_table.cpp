#include "graphs/pair_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "geospanner/io/error.hpp"
#include "graphs/graph_readers.hpp"
#include "graphs/python_row.hpp"
#include "graphs/weight_choice.hpp"
#include "text/csv_field.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

bool is_lost_number(std::string_view field) {
  return is_missing_value(field) || is_spreadsheet_error(field) ||
         !std::isfinite(parse_number(field).value_or(0));
}

}  // namespace

PairTable::PairTable(LineReader& lines, const GraphReadOptions& options)
    : name_(lines.name()),
      konect_(konect_kind(opening_of(lines.input()))),
      table_(lines, options.text, is_edge_column_name) {
  if (table_.width() == 0) return;
  if (table_.width() == 1) {
    refuse("its rows have one field, but need two vertices; name the separator with `separator`");
  }
  if (!options.text.header) refuse_doubtful_header();
  if (!options.columns.empty()) {
    take_columns(options.columns);
  } else if (konect_ != Konect::no) {
    // A fourth column is a time.
    if (table_.width() > 2 && table_.layout().numeric[2]) weight_ = 2;
  } else if (square_ = find_square(table_.layout(), name_); square_ != Square::no) {
    ends_ = {0, table_.width()};
    weight_ = ends_[1];
  } else {
    find_ends();
    costs_ = two_way_costs(table_.header());
    if (!options.weight.empty()) {
      weight_ = table_.find_column(options.weight, "`weight`");
    } else if (!options.unweighted) {
      find_weight();
    }
  }
  if (options.unweighted) weight_.reset();
  // In a bare list of pairs, text at the end of a row could be a weight.
  const bool settled =
      weight_ || options.unweighted || !options.columns.empty() || !table_.header().empty();
  if (settled && square_ == Square::no) {
    const ColumnPair costs = costs_.value_or(ends_);
    table_.use_columns_up_to(
        std::max({ends_[0], ends_[1], weight_.value_or(0), costs[0], costs[1]}));
  }
  durations_ = weight_ && std::ranges::any_of(table_.layout().sample, [&](const SampleRow& row) {
                 return parse_duration(row[*weight_]).has_value();
               });
  // In this program's own tables every word is a vertex, even "NA" or "sum" among numbers.
  if (join_with(table_.header(), ",") != "u,v,length") watch_for_strays();
}

/// A lost value or a row of totals would pass for a vertex, and make names of all the numbers.
void PairTable::watch_for_strays() {
  if (square_ != Square::no) return table_.refuse_totals({1, 2});
  table_.refuse_totals({ends_[0], ends_[1], weight_.value_or(ends_[1])});
  const TableLayout& layout = table_.layout();
  for (std::size_t which = 0; which < 2; ++which) {
    const auto is_numbered = [&](const SampleRow& row) {
      return vertex_number(row[ends_[which]]).has_value();
    };
    numbered_[which] =
        layout.numeric[ends_[which]] && std::ranges::any_of(layout.sample, is_numbered);
  }
}

bool PairTable::next() {
  if (square_ != Square::no) return next_cell();
  do {
    if (!table_.next()) return false;
  } while (costs_ && !least_cost());
  for (std::size_t which = 0; konect_ == Konect::two_sides && which < 2; ++which) {
    made_names_[which] =
        (ends_[which] == 0 ? "L" : "R") + std::to_string(table_.integer(ends_[which]));
  }
  return true;
}

/// A negative or missing cost closes its direction. None if both are closed.
std::optional<double> PairTable::least_cost() const {
  std::optional<double> least;
  for (const std::size_t column : costs_.value_or(ColumnPair())) {
    const double cost = is_missing_value(table_.text(column)) ? -1 : table_.number(column);
    if (!(cost < 0) && (!least || cost < *least)) least = cost;
  }
  return least;
}

bool PairTable::next_cell() {
  const bool bare = square_ == Square::bare;
  std::size_t& column = ends_[1];
  do {
    if (++column < table_.width()) continue;
    const bool more = table_.next();
    if (bare && more != (rows_ < table_.width())) {
      refuse(
          fmt::format("as a table of distances with {0} columns it needs {0} rows; complete it or, "
                      "if each row is an edge, pass `columns=U,V,W`",
                      table_.width()));
    }
    if (!more) return false;
    ++rows_;
    column = bare ? 0 : 1;
  } while (is_missing_value(table_.text(column)) || table_.number(column) == 0);
  if (weight_) weight_ = column;
  if (bare && table_.header().empty()) {
    made_names_ = {std::to_string(rows_ - 1), std::to_string(column)};
  }
  return true;
}

void PairTable::refuse(std::string_view problem) const {
  throw Error(fmt::format("{}: {}", name_, problem));
}

/// Where vertices are names, only a row's words tell a header from an edge.
void PairTable::refuse_doubtful_header() const {
  const TableLayout& layout = table_.layout();
  if (layout.header.empty() || std::ranges::count(layout.numeric, true) > 0) return;
  const auto repeats_a_heading = [&](const SampleRow& row) {
    return row.fields != layout.header &&
           std::ranges::find_first_of(row.fields, layout.header) != row.fields.end();
  };
  const auto is_full = [&](const SampleRow& row) { return row.filled == layout.width; };
  if (std::ranges::any_of(layout.sample, repeats_a_heading) ||
      std::ranges::any_of(layout.titles, is_full)) {
    refuse("the row " + quote_all(layout.header) +
           " could be a header or an edge; pass `header=yes` or `header=no`");
  }
}

void PairTable::take_columns(const std::vector<std::string>& columns) {
  if (columns.size() != 2 && columns.size() != 3) {
    refuse("`columns` names the two ends of an edge and perhaps its weight, as in from,to,km");
  }
  ends_ = {table_.find_column(columns[0], "`columns`"),
           table_.find_column(columns[1], "`columns`")};
  if (columns.size() == 3) weight_ = table_.find_column(columns[2], "`columns`");
  if (ends_[0] == ends_[1] || weight_ == ends_[0] || weight_ == ends_[1]) {
    refuse("`columns` names one column twice; give different ones");
  }
}

void PairTable::find_ends() {
  const TableLayout& layout = table_.layout();
  for (const bool ids : {false, true}) {
    if (const auto named = named_ends(layout.header, ids)) {
      ends_ = *named;
      return;
    }
  }
  const std::vector<std::size_t> columns = possible_ends(layout);
  if (columns.size() < 2) {
    refuse("it does not show the two ends of an edge; name them with `columns`");
  }
  ends_ = {columns[0], columns[1]};
  for (const std::size_t column : ends_) refuse_fractions(column);
}

/// Coordinates or distances would otherwise pass for the names of vertices.
void PairTable::refuse_fractions(std::size_t column) const {
  const TableLayout& layout = table_.layout();
  for (const SampleRow& row : layout.sample) {
    const std::string_view field = row[column];
    if (!layout.numeric[column] || field.find_first_of(".,") == std::string_view::npos) continue;
    if (!is_number(field) || parse_integer(field)) continue;
    refuse(
        fmt::format("{} holds {}, which is more like a coordinate or a weight than a vertex; name "
                    "the ends with `columns`, or give points to `read_points`",
                    table_.describe(column), quote(field)));
  }
}

std::vector<std::size_t> PairTable::other_columns() const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table_.width(); ++column) {
    if (column == ends_[0] || column == ends_[1] || column == weight_) continue;
    if (costs_ && weight_ == (*costs_)[0] && column == (*costs_)[1]) continue;
    if (!holds_arrows(table_.layout(), column)) columns.push_back(column);
  }
  return columns;
}

void PairTable::find_weight() {
  const std::vector<std::string>& header = table_.header();
  std::vector<std::size_t> columns = other_columns();
  // Under a header, a column without a heading numbers the rows.
  std::erase_if(columns, [&](std::size_t column) {
    return (!header.empty() && header[column].empty()) || (costs_ && column == (*costs_)[1]);
  });
  std::vector<EdgeAttribute> attributes;
  for (const std::size_t column : columns) {
    attributes.push_back({header.empty() ? "" : header[column]});
    for (const SampleRow& row : table_.layout().sample) {
      if (!is_missing_value(row[column])) attributes.back().values.emplace_back(row[column]);
    }
  }
  const WeightChoice choice = choose_weight(attributes);
  if (!choice.place) {
    for (const std::size_t column : columns) refuse_packed_weights(column);
    return;
  }
  const std::size_t column = columns[*choice.place];
  if (choice.doubtful) {
    refuse(fmt::format(
        "the file does not show whether {} holds weights; pass `columns={},{},{}` if "
        "it does, or `unweighted`{}",
        table_.describe(column), ends_[0] + 1, ends_[1] + 1, column + 1,
        header.empty() ? "; if each row lists a vertex's neighbours, pass `format=adjlist`" : ""));
  }
  weight_ = column;
}

/// pandas puts each edge's dictionary into one cell.
void PairTable::refuse_packed_weights(std::size_t column) const {
  PythonRow packed;
  for (const SampleRow& row : table_.layout().sample) {
    const std::string line = "u v " + std::string(row[column]);
    if (!row[column].starts_with('{') || !packed.parse(line, 0)) continue;
    for (const auto& attribute : packed.attributes) {
      if (!names_a_weight(attribute.first)) continue;
      refuse(
          fmt::format("{} holds a {} inside a dictionary; give it a column of its own, as "
                      "NetworkX's to_pandas_edgelist does, or pass `unweighted`",
                      table_.describe(column), quote(attribute.first)));
    }
  }
}

std::string_view PairTable::end(std::size_t which) const {
  if (!made_names_[which].empty()) return made_names_[which];
  const std::string_view text = square_ != Square::no && which == 1 ? table_.header()[ends_[1]]
                                : square_ == Square::bare           ? table_.header()[rows_ - 1]
                                                                    : table_.label(ends_[which]);
  if (text.empty()) {
    fail(table_.describe(ends_[which]) + " is empty; name a vertex or remove the row");
  }
  if (numbered_[which] && !is_digit(text[0]) && is_lost_number(text)) {
    fail(table_.describe(ends_[which]) + " holds " + quote(text) +
         " in place of a number; name a vertex or remove the row");
  }
  return without_formula_guard(text);
}

double PairTable::weight() const {
  if (!weight_) return 1;
  std::optional<double> special;
  if (costs_ && weight_ == (*costs_)[0]) special = least_cost();
  if (durations_) special = parse_duration(table_.text(*weight_));
  const double weight = special ? *special : table_.number(*weight_);
  if (const std::string problem = weight_problem(weight); !problem.empty()) fail(problem);
  return std::abs(weight);  // -0 is 0
}

std::string PairTable::describe() const {
  if (square_ != Square::no) return "each row to each column, unless the cell is empty or 0";
  std::string text = table_.describe(ends_[0]) + " to " + table_.describe(ends_[1]);
  if (weight_) text += ", weight in " + table_.describe(*weight_);
  if (costs_ && weight_ == (*costs_)[0]) text += " or " + table_.describe((*costs_)[1]);
  return text;
}

std::vector<std::string> PairTable::notes() const {
  std::vector<std::string> notes = table_.notes();
  if (square_ == Square::labelled && rows_ + 1 != table_.width()) {
    notes.push_back(fmt::format("the table has {} for {} of distances", count_of(rows_, "row"),
                                count_of(table_.width() - 1, "column")));
  }
  if (square_ != Square::no) return notes;
  if (konect_ == Konect::two_sides) {
    notes.emplace_back(
        "the two sides are numbered apart, so their vertices are called L1, L2, ... and R1, R2, "
        "...");
  }
  if (costs_) {
    notes.emplace_back(
        "a negative cost closes its direction, and a row with both closed is no edge");
  }
  if (const std::vector<std::size_t> unused = other_columns(); !unused.empty()) {
    const auto rival = std::ranges::find_if(unused, [&](std::size_t column) {
      return !table_.header().empty() && names_a_weight(table_.header()[column]);
    });
    notes.push_back("did not use " + table_.describe(rival == unused.end() ? unused[0] : *rival) +
                    (unused.size() > 1 ? fmt::format(" and {} more", unused.size() - 1) : ""));
  }
  return notes;
}

}  // namespace geospanner::io
