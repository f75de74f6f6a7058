// What a graph file calls its vertices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geospanner/edge.hpp"

namespace geospanner::cli {

/// The whole number that a vertex is written as, such as "7", "7.0" or "７". "007" is a name, and
/// so is "7.000", which may mean 7000.
std::optional<std::int64_t> vertex_number(std::string_view text);

/// Either ascending numbers or names, one for each vertex. The order of the vertices breaks
/// ties between edges, so numbered vertices keep the order of their numbers.
class VertexNames {
 public:
  VertexNames() = default;
  static VertexNames consecutive(std::int64_t first, std::size_t count);
  static VertexNames numbered(std::vector<std::int64_t> ascending);
  static VertexNames named(std::vector<std::string> names);

  std::size_t size() const { return size_; }
  bool are_numbers() const { return names_.empty(); }
  /// Requires are_numbers().
  std::int64_t number(Vertex v) const { return numbers_.empty() ? first_ + v : numbers_[v]; }

  std::string operator[](Vertex v) const;
  void append_csv(std::string& row, Vertex v) const;

  std::optional<Vertex> find(std::string_view text) const;
  /// Whether another vertex has the name of v, as points can under --id.
  bool is_shared(Vertex v) const;

 private:
  std::size_t size_ = 0;
  /// Serves instead of numbers_ when they have no gaps.
  std::int64_t first_ = 0;
  std::vector<std::int64_t> numbers_;
  std::vector<std::string> names_;
  std::vector<Vertex> by_name_;
};

}  // namespace geospanner::cli
