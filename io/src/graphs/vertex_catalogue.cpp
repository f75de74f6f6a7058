#include "graphs/vertex_catalogue.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

namespace geospanner::io {
namespace {

/// The length of the loop that stands for a declared vertex until all are numbered.
constexpr double declaration = -1;

/// numbers[v] belongs to the provisional vertex v. Several may have the same one.
VertexNames renumber(std::vector<std::int64_t> numbers, EdgeList& edges) {
  std::vector<std::pair<std::int64_t, Vertex>> order(numbers.size());
  for (Vertex v = 0; v < numbers.size(); ++v) order[v] = {numbers[v], v};
  std::sort(order.begin(), order.end());
  std::vector<Vertex> vertices(numbers.size());
  numbers.clear();
  for (const auto& [number, provisional] : order) {
    if (numbers.empty() || numbers.back() != number) numbers.push_back(number);
    vertices[provisional] = static_cast<Vertex>(numbers.size() - 1);
  }
  for (Edge& edge : edges) edge = {vertices[edge.u], vertices[edge.v], edge.length};
  return VertexNames::numbered(std::move(numbers));
}

/// The number, if that is exactly how it would be written.
std::optional<std::int64_t> plain_number(std::string_view text) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  const bool whole = error == std::errc() && end == text.data() + text.size();
  return whole && (text[0] > '0' || text == "0") ? std::optional(number) : std::nullopt;
}

}  // namespace

void VertexCatalogue::add(std::string_view u, std::string_view v, double length) {
  if (!interning_) {
    const auto a = plain_number(u);
    const auto b = plain_number(v);
    if (a && b && std::max(*a, *b) <= max_vertices) {
      edges_.push_back({static_cast<Vertex>(*a), static_cast<Vertex>(*b), length});
      return;
    }
    start_interning();
  }
  edges_.push_back({place_of(u), place_of(v), length});
}

void VertexCatalogue::declare(std::string_view vertex) {
  add(vertex, vertex, declaration);
}

void VertexCatalogue::start_interning() {
  interning_ = true;
  for (Edge& edge : edges_) {
    edge = {numbers_.place_of(edge.u), numbers_.place_of(edge.v), edge.length};
  }
}

Vertex VertexCatalogue::place_of(std::string_view text) {
  if (texts_.keys().empty()) {
    if (const auto number = plain_number(text)) return numbers_.place_of(*number);
    for (const std::int64_t earlier : numbers_.keys()) texts_.place_of(std::to_string(earlier));
    numbers_ = {};
  }
  return texts_.place_of(text);
}

VertexNames VertexCatalogue::close_gaps(Vertex largest) {
  std::vector<Vertex> vertices(std::size_t{largest} + 1);
  for (const Edge& edge : edges_) vertices[edge.u] = vertices[edge.v] = 1;
  std::vector<std::int64_t> numbers;
  numbers.reserve(std::ranges::count(vertices, 1));
  for (Vertex number = 0; number <= largest; ++number) {
    if (std::exchange(vertices[number], numbers.size()) == 1) numbers.push_back(number);
  }
  for (Edge& edge : edges_) edge = {vertices[edge.u], vertices[edge.v], edge.length};
  return VertexNames::numbered(std::move(numbers));
}

VertexNames VertexCatalogue::sort_interned() {
  std::vector<std::int64_t> numbers = std::move(numbers_.keys());
  numbers_ = {};
  for (const std::string& text : texts_.keys()) {
    const auto number = vertex_number(text);
    if (!number) return VertexNames::named(std::move(texts_.keys()));
    numbers.push_back(*number);
  }
  return renumber(std::move(numbers), edges_);
}

void VertexCatalogue::finish(Graph& graph, VertexNames& names) && {
  Vertex largest = 0;
  for (const Edge& edge : edges_) largest = std::max({largest, edge.u, edge.v});
  // A table by number may take twice the memory of the edges.
  if (!interning_ && largest / 8 > edges_.size()) start_interning();
  names = interning_ ? sort_interned() : close_gaps(largest);
  std::erase_if(edges_, [](const Edge& edge) { return edge.length == declaration; });
  graph = {names.size(), std::move(edges_)};
}

}  // namespace geospanner::io
