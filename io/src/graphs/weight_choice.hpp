// The one place that decides which attribute of an edge is its weight, be it a column of a table, a
// key in a dictionary or a key of GraphML.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "graphs/graph_file.hpp"

namespace geospanner::io {

struct WeightChoice {
  /// The place of the weight among the attributes; none if the edges have none.
  std::optional<std::size_t> place = {};
  /// Whether the file leaves it open, so that the user must say.
  bool doubtful = false;
};

/// The evidence, strongest first: a name that means a length, a unit of length, or a duration; then
/// being the only attribute of numbers that is not an id, a label, a date or a coordinate.
WeightChoice choose_weight(const std::vector<EdgeAttribute>& attributes);

/// Whether the name alone shows an attribute to be a weight.
bool names_a_weight(std::string_view name);

/// The note on what the choice left out; empty if that is nothing.
std::string unused_keys_note(const std::vector<EdgeAttribute>& attributes,
                             const std::optional<std::string>& weight);

/// The message for an edge that lacks the weight that others have, or the reverse.
std::string uneven_weights_problem(std::string_view key);

/// "1:02:03.5" or pandas's "2 days 01:02:03", in seconds. "2:03" is 123.
std::optional<double> parse_duration(std::string_view text);

}  // namespace geospanner::io
