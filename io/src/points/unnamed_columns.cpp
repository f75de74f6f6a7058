#include "points/unnamed_columns.hpp"

#include <algorithm>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

class UnnamedColumns {
 public:
  using List = std::vector<std::size_t>;

  UnnamedColumns(const Columns& columns, const List& candidates, const std::string& file,
                 const PointReadOptions& options)
      : columns_(columns), all_(candidates), file_(file), options_(options) {}

  List choose() const {
    if (all_.empty()) {
      fail(
          "no column holds coordinates; name them with `columns`, or check `separator` and "
          "`format`");
    }
    if (options_.dims >= all_.size()) return all_;
    const bool xyz = columns_.custom.xyz_first && columns_.names.empty();
    List taken = all_;
    if (options_.dims || xyz) taken.resize(std::min(all_.size(), options_.dims.value_or(3)));
    if (!columns_.contents.empty()) {
      refuse_rows_and_columns();
      refuse_other_numbers(taken, xyz);
    }
    if (options_.dims) return taken;
    if (taken.size() > 3) {
      fail(std::to_string(all_.size()) + " columns hold numbers (" + columns_.list(all_) +
           ") and no header says which are coordinates; name them with `columns`, or take the "
           "first N with `dims=N`");
    }
    const bool only_x = columns_.names.size() == 1 && meaning_of(columns_.names[0]).role == Role::x;
    if (taken.size() == 1 && !only_x) {
      fail("only column " + columns_.list(taken) +
           " could be a coordinate; name the coordinates with `columns`, check `separator`, or "
           "pass `dims=1` for points on a line");
    }
    return taken;
  }

 private:
  const ColumnContent& content(std::size_t column) const { return columns_.contents[column]; }
  [[noreturn]] void fail(const std::string& problem) const { throw Error(file_ + ": " + problem); }

  /// Whether the first of three or more columns numbers the points, as in a surveyor's file.
  bool opens_with_point_numbers() const {
    if (all_.size() < 3) return false;
    const ColumnContent& first = content(all_[0]);
    const ColumnContent& second = content(all_[1]);
    if (!first.integers || first.negative || !first.distinct || first.cells < 2) return false;
    const bool described = all_[0] == 0 && columns_.contents.back().kind == Content::text;
    if (first.cells < 3 && !described) return false;
    if (second.decimals && content(all_[2]).decimals) return true;
    // Points along a line, or one row of a grid, ascend as well.
    if (second.counts_rows || (second.constant && !described)) return false;
    constexpr std::size_t too_many_for_chance = 8;
    return first.counts_rows || (described && first.ascending) ||
           (first.ascending && !second.ascending && first.cells >= too_many_for_chance);
  }

  /// Scanners list the row and the column of each ray before its x, y and z.
  void refuse_rows_and_columns() const {
    if (all_.size() < 5 || options_.dims.value_or(3) != 3) return;
    const auto counts = [&](std::size_t column) {
      return content(column).integers && !content(column).negative;
    };
    const auto measures = [&](std::size_t column) {
      return !content(column).whole || content(column).decimals;
    };
    const List position(all_.begin() + 2, all_.begin() + 5);
    if (!counts(all_[0]) || !counts(all_[1]) || !std::ranges::all_of(position, measures)) return;
    fail("columns " + columns_.list({all_[0], all_[1]}) +
         " look like the rows and columns of a scan, and no heading says which are coordinates; "
         "pass " +
         columns_.option(position) + ", or for a grid of heights " +
         columns_.option({all_[0], all_[1], all_[2]}));
  }

  /// Whole numbers that are never negative, under a word of their own or beside measurements.
  bool holds_counts(std::size_t column) const {
    const ColumnContent& values = content(column);
    if (values.kind != Content::numbers || !values.whole || values.negative) return false;
    if (!columns_.names.empty()) {
      const Role role = meaning_of(columns_.names[column]).role;
      if (role != Role::unknown && role != Role::height) return false;
      if (!is_placeholder(columns_.names[column])) return values.integers || !has_measurements();
    }
    return values.integers && !values.constant && values.cells >= 3 && has_measurements();
  }

  bool has_measurements() const {
    return std::ranges::count_if(
               all_, [&](std::size_t c) { return !content(c).whole || content(c).decimals; }) >= 2;
  }

  void refuse_other_numbers(const List& taken, bool xyz) const {
    const bool numbered = !(xyz && all_.size() == 3) && opens_with_point_numbers();
    List counts;
    List rest;
    for (const std::size_t column : all_) {
      if (numbered && column == all_[0]) continue;
      (!xyz && !options_.dims && all_.size() > 1 && holds_counts(column) ? counts : rest)
          .push_back(column);
    }
    if (!numbered && counts.empty()) return;
    // After a point number, whole numbers may well be heights.
    if (numbered && all_.size() == 4) rest.assign(all_.begin() + 1, all_.end());
    if (options_.dims || xyz) rest.resize(std::min(rest.size(), taken.size()));
    const std::string doubt =
        numbered ? "column " + columns_.list({all_[0]}) + " looks like point numbers"
                 : (counts.size() > 1 ? "columns " : "column ") + columns_.list(counts) +
                       " may hold counts or labels";
    const std::string otherwise =
        taken.size() > 3 ? "" : "; to use it as it stands, pass " + columns_.option(taken);
    fail(doubt + ", and no heading says which columns are coordinates; " + advice(rest, numbered) +
         otherwise);
  }

  std::string advice(List rest, bool surveyed) const {
    if (rest.size() < 2 || rest.size() > 3) return "name them with `columns`";
    const std::string plain = columns_.option(rest);
    const double first = content(rest[0]).largest;
    const double second = content(rest[1]).largest;
    const bool degrees = !options_.metric && std::max(first, second) <= 180 &&
                         std::min(first, second) <= 90 && !content(rest[0]).whole;
    std::swap(rest[0], rest[1]);
    if (degrees || options_.metric == Metric::sphere) {
      rest.resize(2);
      return "pass " + columns_.option(rest) +
             " `metric=sphere` for latitude and then longitude, " +
             columns_.option({rest[1], rest[0]}) + " `metric=sphere` for the other order" +
             (degrees ? ", or " + plain + " for a plane" : "");
    }
    return "pass " + plain +
           (surveyed ? ", or " + columns_.option(rest) + " if the northing comes first" : "");
  }

  const Columns& columns_;
  const List& all_;
  const std::string& file_;
  const PointReadOptions& options_;
};

}  // namespace

std::vector<std::size_t> choose_unnamed_columns(const Columns& columns,
                                                const std::vector<std::size_t>& candidates,
                                                const std::string& file,
                                                const PointReadOptions& options) {
  return UnnamedColumns(columns, candidates, file, options).choose();
}

}  // namespace geospanner::io
