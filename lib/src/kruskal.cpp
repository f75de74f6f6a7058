#include "geospanner/kruskal.hpp"

#include "joining_edges.hpp"
#include "parallel.hpp"
#include "sort_edges.hpp"
#include "validate.hpp"

namespace geospanner {

EdgeList minimum_spanning_forest(std::size_t vertices, std::span<const Edge> edges,
                                 const Execution& execution) {
  detail::require_graph(vertices, edges);
  EdgeList storage;
  edges = detail::with_threads(execution, [&] { return detail::in_order(edges, storage); });

  return detail::joining_edges(vertices, {}, edges);
}

}  // namespace geospanner
