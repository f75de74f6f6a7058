// What a command measured, and its JSON form.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "geospanner/budget.hpp"
#include "geospanner/checks.hpp"

namespace geospanner::cli {

/// The number or name that the user's files give a vertex.
using VertexLabel = std::function<std::string(Vertex)>;

/// What is left unset is null in the JSON.
struct Report {
  using Value = std::variant<std::uint64_t, double, std::string>;

  /// Points, or the vertices of a graph.
  std::optional<std::size_t> points;
  std::optional<std::size_t> dimension;
  std::optional<std::string> metric;
  /// Of lengths, in the plural.
  std::optional<std::string> unit;
  std::optional<std::size_t> components;
  std::optional<std::string> base;
  std::optional<std::size_t> base_edges;
  std::optional<double> stretch;
  std::optional<double> guaranteed_stretch;
  /// Gives measured_stretch, worst_pair, edges, weight, mst_weight, lightness, max_degree, checks.
  std::optional<Assessment> assessment;
  /// False where the assessment's mst_weight and lightness are not known.
  bool knows_tree = true;
  /// True where that is one tree on all points, even if the network has several components.
  bool tree_is_whole = false;
  struct Seconds {
    std::optional<double> read, base, greedy, mst, verify, write;
  } seconds;
  /// A key only if there are any.
  std::vector<BudgetTrial> trials;
  /// Further keys.
  std::vector<std::pair<std::string, Value>> extra;
  VertexLabel label = [](Vertex v) { return std::to_string(v); };

  /// The reason of a check, with each vertex "#n" in it replaced by its label.
  std::string reason(const Check& check) const;
};

/// One JSON object. JSON has no infinite number, so that is the string "Infinity".
std::string to_json(const Report& report);

}  // namespace geospanner::cli
