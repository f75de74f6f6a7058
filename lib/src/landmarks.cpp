#include "landmarks.hpp"

#include <algorithm>

#include "dijkstra.hpp"
#include "hash.hpp"
#include "parallel.hpp"
#include "two_way_search.hpp"

namespace geospanner::detail {

Landmarks::Landmarks(const GrowingNetwork& network, std::size_t edges_in_question)
    : network_(network),
      all_(network.vertices() * network.vertices() <= few * edges_in_question),
      count_(all_ ? network.vertices() : few) {}

std::size_t Landmarks::price() const {
  // A few landmarks may not help at all, so they get only a small fraction of the time.
  return (all_ ? 4 : 16) * count_ * (network_.vertices() + network_.edges());
}

void Landmarks::measure(std::span<const Edge> edges, const std::function<void()>& pulse) {
  const std::size_t n = network_.vertices();
  distances_.resize(n * count_);
  parallel_each(count_, 1, [&](std::size_t i) {
    pulse();
    BasicDijkstra search(network_);
    search.run(all_ ? static_cast<Vertex>(i) : edges[scramble(i) % edges.size()].u);
    // The full table is symmetric, and is faster to fill by rows.
    for (Vertex v = 0; v < n; ++v) distances_[all_ ? i * n + v : v * few + i] = search.distance(v);
  });
}

void Landmarks::notice(const Edge& edge) {
  if (distances_.empty() || all_) return;
  for (std::size_t i = 0; i < few; ++i) {
    double& to_u = distances_[edge.u * few + i];
    double& to_v = distances_[edge.v * few + i];
    to_u = std::min(to_u, to_v + edge.length);
    to_v = std::min(to_v, to_u + edge.length);
  }
}

bool Landmarks::have_path(const Edge& edge, double budget) const {
  if (distances_.empty()) return false;
  const double* const from_u = &distances_[edge.u * count_];
  const double* const from_v = &distances_[edge.v * count_];
  double shortest = all_ ? from_u[edge.v] : infinity;
  for (std::size_t i = 0; !all_ && i < few; ++i) {
    shortest = std::min(shortest, from_u[i] + from_v[i]);
  }
  return shortest * summation_margin(2 * network_.vertices()) <= budget;
}

}  // namespace geospanner::detail
