#include "graphs/python_edges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <span>
#include <utility>

#include "graphs/graph_detection.hpp"
#include "graphs/graph_readers.hpp"
#include "graphs/python_row.hpp"
#include "graphs/weight_choice.hpp"
#include "tables/row_reader.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

bool holds_an_edge(std::string_view line) {
  return line.find_first_not_of(" \t,;") != std::string_view::npos &&
         comment_mark_length(trim(line)) == 0;
}

/// The first line in Python's syntax, if only titles stand above it. A header with separators
/// belongs to a table, and a line that opens with a digit may be an edge.
std::optional<std::size_t> first_python_line(const std::vector<std::string>& lines,
                                             char separator) {
  constexpr std::size_t max_titles = 3;
  PythonRow row;
  const auto is_python = [&](std::string_view line) {
    return row.parse(line, separator) && (row.has_dictionary || row.has_tuple);
  };
  for (std::size_t i = 0, titles = 0; i < lines.size() && titles <= max_titles; ++i) {
    if (!holds_an_edge(lines[i])) continue;
    if (is_python(lines[i])) {
      // A title may stand in brackets too, but the row below it would not.
      if (row.has_dictionary) return i;
      const auto next = std::find_if(lines.begin() + i + 1, lines.end(), holds_an_edge);
      return next == lines.end() || is_python(*next) ? std::optional(i) : std::nullopt;
    }
    if (is_digit(lines[i][0]) || lines[i].find_first_of("\t,;|") != std::string::npos) break;
    ++titles;
  }
  return std::nullopt;
}

class PythonEdges : public EdgeRows {
 public:
  PythonEdges(LineReader& lines, const GraphReadOptions& options,
              std::span<const std::string> sample, std::size_t first)
      : lines_(lines), options_(options) {
    for (const std::string& line : sample.first(first)) {
      lines_.next();
      if (holds_an_edge(line)) notes_.push_back("skipped a title above the data: " + quote(line));
    }
    row_.parse(sample[first], options.text.separator);
    dictionaries_ = row_.has_dictionary;
    width_ = dictionaries_ ? 2 : std::max<std::size_t>(row_.fields.size(), 2);
    dictionaries_ ? choose_key(sample.subspan(first)) : choose_field();
  }

  bool next() override {
    do {
      if (!lines_.next()) return false;
    } while (!holds_an_edge(lines_.line()));
    if (!row_.parse(lines_.line(), options_.text.separator)) {
      fail("the dictionary is not closed, or text follows it; write one edge a line");
    }
    if (dictionaries_ && row_.fields.size() == 1) fail(multiline_adjacency_problem);
    if (row_.fields.size() != width_ || row_.fields[0].empty() || row_.fields[1].empty() ||
        (row_.has_dictionary && !dictionaries_)) {
      fail(
          fmt::format("the row needs {}; complete it or, if names hold blanks, write the file with "
                      "delimiter='\\t'",
                      dictionaries_ ? "two vertices before its dictionary"
                                    : count_of(width_, "field") + ", as the first has"));
    }
    return true;
  }

  std::string_view end(std::size_t which) const override { return row_.fields[which]; }
  bool weighted() const override { return key_ || field_; }

  double weight() const override {
    if (field_) return length_in(row_.fields[*field_]);
    for (const auto& [key, value] : row_.attributes) {
      if (key == key_ && first_has_key_) return length_in(value);
      if (key == key_ || (watches_keys_ && !keys_.contains(key) && names_a_weight(key))) {
        fail(uneven_weights_problem(key));
      }
    }
    if (key_ && first_has_key_) fail(uneven_weights_problem(*key_));
    return 1;
  }

  std::string describe() const override {
    return "as Python prints it" + (key_     ? ", weight under " + quote(*key_)
                                    : field_ ? fmt::format(", weight in column {}", *field_ + 1)
                                             : "");
  }

  std::vector<std::string> notes() const override { return notes_; }
  void fail(std::string_view problem) const override { lines_.fail(problem); }

 private:
  void choose_key(std::span<const std::string> sample) {
    std::vector<EdgeAttribute> attributes;
    std::size_t edges = 0;
    for (const std::string& line : sample) {
      if (!holds_an_edge(line) || !row_.parse(line, options_.text.separator)) continue;
      ++edges;
      for (const auto& [key, value] : row_.attributes) {
        const auto [entry, is_new] = keys_.emplace(key, attributes.size());
        if (is_new) attributes.push_back({std::string(key)});
        attributes[entry->second].values.emplace_back(value);
      }
    }
    key_ = choose_weight_key(attributes, edges, options_, lines_.name());
    row_.parse(sample[0], options_.text.separator);
    first_has_key_ =
        std::ranges::any_of(row_.attributes, [&](const auto& pair) { return pair.first == key_; });
    watches_keys_ = !key_ && !options_.unweighted && options_.columns.empty();
    if (std::string note = unused_keys_note(attributes, key_); !note.empty()) {
      notes_.push_back(std::move(note));
    }
  }

  /// Without a dictionary the values have no names, and go by their column's number.
  void choose_field() {
    std::vector<EdgeAttribute> attributes;
    for (std::size_t field = 2; field < width_; ++field) {
      attributes.push_back({std::to_string(field + 1), {"1"}});
    }
    const auto key = choose_weight_key(attributes, 1, options_, lines_.name());
    if (key) field_ = std::stoul(*key) - 1;
  }

  double length_in(std::string_view text) const {
    const auto duration = parse_duration(text);
    const double weight =
        duration ? *duration : lines_.number(text, "the weight", options_.text.decimal);
    if (const std::string problem = weight_problem(weight); !problem.empty()) fail(problem);
    return std::abs(weight);  // -0 is 0
  }

  LineReader& lines_;
  GraphReadOptions options_;
  PythonRow row_;
  bool dictionaries_ = false;
  std::size_t width_ = 2;
  std::optional<std::string> key_;
  /// The first row to differ from the first in this is the one that an error names.
  bool first_has_key_ = false;
  std::optional<std::size_t> field_;
  /// Those of the first rows. If none was a weight, one may still turn up later.
  std::map<std::string, std::size_t, std::less<>> keys_;
  bool watches_keys_ = false;
  std::vector<std::string> notes_;
};

}  // namespace

std::unique_ptr<EdgeRows> open_python_edges(LineReader& lines, const GraphReadOptions& options) {
  const std::vector<std::string> sample = opening_of(lines.input()).lines;
  const auto first = first_python_line(sample, options.text.separator);
  if (!first) return nullptr;
  return std::make_unique<PythonEdges>(lines, options, sample, *first);
}

}  // namespace geospanner::io
