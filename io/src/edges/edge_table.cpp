#include "edges/edge_table.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "geospanner/large_vector.hpp"
#include "graphs/edge_columns.hpp"
#include "graphs/square_table.hpp"
#include "tables/table_reader.hpp"
#include "text/csv_field.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

ColumnPair unnamed_ends(const TableLayout& layout, const PointFile& points) {
  std::vector<std::size_t> usable = possible_ends(layout);
  if (usable.size() < 2) return {0, 1};
  // An attribute may stand in front, unless the ends themselves are headed like "name1,name2".
  const auto is_attribute = [&](std::size_t column) {
    return !layout.header.empty() && meaning_of(layout.header[column]).role == Role::attribute;
  };
  if (std::ssize(usable) - std::ranges::count_if(usable, is_attribute) >= 2) {
    std::erase_if(usable, is_attribute);
  }
  const auto holds_words = [&](std::size_t column) { return !layout.numeric[column]; };
  const bool by_name = !points.ids.empty() && holds_words(usable[0]) && holds_words(usable[1]);
  if (!by_name && std::ssize(usable) - std::ranges::count_if(usable, holds_words) >= 2) {
    std::erase_if(usable, holds_words);
  }
  return {usable[0], usable[1]};
}

/// The two numbers of a pair as programs print it: "(0, 1)", "[0 1 2.5]", "0:1" or "0->1".
std::optional<std::array<std::int64_t, 2>> punctuated_pair(std::string_view text) {
  const auto take = [&](std::string_view characters) {
    const std::string_view taken = text.substr(0, text.find_first_not_of(characters));
    text.remove_prefix(taken.size());
    return taken;
  };
  take("([{ ");
  const auto u = parse_integer(take("0123456789"));
  const std::string_view mark = take(" ,;:<->");
  const auto v = parse_integer(take("0123456789"));
  const bool is_sign = mark.size() > 1 && mark.ends_with('-') && mark != "--";
  const bool ends_well = text.empty() || !take(")]},;: ").empty();
  if (!u || !v || is_sign || !ends_well || text.find_first_of("([") != std::string_view::npos) {
    return std::nullopt;
  }
  return {{*u, *v}};
}

class EdgeTable {
 public:
  EdgeTable(Input input, const PointFile& points, bool one_based, const TextOptions& options)
      : lines_(std::move(input), options.encoding),
        table_(lines_, options, is_edge_column_name),
        points_(points),
        first_number_(one_based ? 1 : 0) {
    const TableLayout& layout = table_.layout();
    if (layout.width > 3 && looks_like_matrix(layout)) {
      throw Error(lines_.name() +
                  ": it looks like a matrix; save it as Matrix Market, or one edge a row");
    }
    // Without a header, rows may carry a weight or attributes as they please.
    if (layout.header.empty()) table_.allow_ragged_rows();
    const auto numbers = named_ends(layout.header, false);
    const auto ids = named_ends(layout.header, true);
    ends_ = numbers ? *numbers : ids ? *ids : unnamed_ends(layout, points);
    table_.use_columns_up_to(std::max(ends_[0], ends_[1]));
    table_.refuse_totals({ends_[0], ends_[1]});
    guessed_ends_ = !numbers && !ids && layout.width > 2;
    punctuated_ = opens_with_punctuated_pair();
    if (punctuated_) return;
    if (points.ids.empty()) return;
    if (numbers) id_columns_ = ids;
    const bool ends_are_words = layout.width > 1 && !layout.sample.empty() &&
                                !(layout.numeric[ends_[0]] && layout.numeric[ends_[1]]);
    by_id_ = (ids && !numbers) || ends_are_words;
    if (by_id_) index_ids();
  }

  EdgeFile read(bool with_lengths) {
    EdgeFile file;
    file.edges = large_vector<Edge>(lines_.estimate_lines());
    std::size_t other_ids = 0;
    const auto& header = table_.header();
    const std::size_t kept = std::ranges::find(header, "kept") - header.begin();
    const std::size_t length = std::ranges::find(header, "length") - header.begin();
    while (table_.next()) {
      if (punctuated_) {
        file.edges.push_back(punctuated_edge());
        continue;
      }
      if (table_.filled() < 2) {
        table_.fail("an edge needs two vertices; complete or remove the row, or check `separator`");
      }
      Edge edge{vertex_in(ends_[0]), vertex_in(ends_[1])};
      if (with_lengths && length < header.size())
        edge.length = table_.plain_number(length).value_or(0);
      if (id_columns_) {
        other_ids += !has_id(edge.u, (*id_columns_)[0]) || !has_id(edge.v, (*id_columns_)[1]);
      }
      file.edges.push_back(edge);
      if (kept < header.size() && table_.text(kept) == "1") file.kept.push_back(edge);
    }
    file.notes = table_.notes();
    if (guessed_ends_ && !punctuated_) {
      file.notes.push_back("the ends are " + table_.describe(ends_[0]) + " and " +
                           table_.describe(ends_[1]));
    }
    if (by_id_) file.notes.emplace_back("the ends of the edges were matched to the points by `id`");
    if (other_ids > 0) {
      file.notes.push_back(
          "the ids of " + count_of(other_ids, "edge") +
          " differ from those of their points; are these the right points, in the right order?");
    }
    return file;
  }

 private:
  static constexpr Vertex several = max_vertices;

  bool opens_with_punctuated_pair() const {
    const TableLayout& layout = table_.layout();
    if (!layout.header.empty() || layout.sample.empty()) return false;
    const SampleRow& row = layout.sample[0];
    // Among several columns, "1-2" is more likely the name of a point or of an edge.
    const bool bracketed = row[0].find_first_of("([{") == 0;
    return (bracketed || row.filled == 1) && punctuated_pair(join_with(row.fields, ","));
  }

  Edge punctuated_edge() const {
    std::string row;
    for (std::size_t i = 0; i < table_.filled(); ++i) {
      row.append(i > 0 ? "," : "").append(table_.text(i));
    }
    const auto pair = punctuated_pair(row);
    if (!pair) {
      table_.fail(quote(row) + " is not one pair of vertex numbers; write one edge a line");
    }
    return {vertex_numbered((*pair)[0]), vertex_numbered((*pair)[1])};
  }

  void index_ids() {
    for (Vertex v = 0; v < points_.ids.size(); ++v) {
      const auto [entry, is_new] = vertex_by_id_.emplace(points_.ids[v], v);
      if (!is_new) entry->second = several;
    }
  }

  bool has_id(Vertex v, std::size_t column) const {
    const std::string_view id = table_.text(column);
    return id == points_.ids[v] || without_formula_guard(id) == points_.ids[v];
  }

  Vertex vertex_with_id(std::string_view id) const {
    auto found = vertex_by_id_.find(without_formula_guard(id));
    if (found == vertex_by_id_.end()) found = vertex_by_id_.find(id);
    if (found == vertex_by_id_.end()) {
      table_.fail("no point has the id " + quote(id) + "; check `id` and the point file");
    }
    if (found->second == several) {
      table_.fail("several points have the id " + quote(id) + "; give vertex numbers instead");
    }
    return found->second;
  }

  Vertex vertex_in(std::size_t column) const {
    if (by_id_) return vertex_with_id(table_.text(column));
    if (column < table_.width() && !table_.layout().numeric[column] &&
        !table_.text(column).empty() && !is_digit(table_.text(column)[0])) {
      table_.fail(quote(table_.text(column)) +
                  " is not a vertex number; write one edge a line, and if this names a point, give "
                  "the points' column of names "
                  "with `id`");
    }
    return vertex_numbered(table_.integer(column));
  }

  Vertex vertex_numbered(std::int64_t number) const {
    const auto count = static_cast<std::int64_t>(points_.file_points);
    if (number < first_number_ || number >= count + first_number_) fail_range(number, count);
    const auto vertex = points_.vertex_numbered(static_cast<Vertex>(number - first_number_));
    if (!vertex) table_.fail("point " + std::to_string(number) + std::string(left_out_advice));
    return *vertex;
  }

  [[noreturn]] void fail_range(std::int64_t number, std::int64_t count) const {
    const std::string_view mend =
        first_number_ == 0
            ? "if the edges are numbered from 1, pass `one_based`; otherwise check the point file"
        : number == 0 ? "the edges seem to be numbered from 0, so leave out `one_based`"
                      : "check that the edges belong to this point file";
    table_.fail("vertex " + std::to_string(number) + " is out of range for " +
                count_of(count, "point") + " numbered from " + std::to_string(first_number_) +
                "; " + std::string(mend));
  }

  LineReader lines_;
  TableReader table_;
  const PointFile& points_;
  std::int64_t first_number_;
  ColumnPair ends_{};
  /// Ids beside the numbers, as in our own CSV: they are only compared.
  std::optional<ColumnPair> id_columns_;
  bool by_id_ = false;
  bool guessed_ends_ = false;
  bool punctuated_ = false;
  std::unordered_map<std::string_view, Vertex> vertex_by_id_;
};

}  // namespace

EdgeFile read_edge_table(Input input, const PointFile& points, bool one_based,
                         const TextOptions& options, bool with_lengths) {
  return EdgeTable(std::move(input), points, one_based, options).read(with_lengths);
}

}  // namespace geospanner::io
