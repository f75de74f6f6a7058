#include "geospanner/components.hpp"

#include "disjoint_sets.hpp"
#include "validate.hpp"

namespace geospanner {

Components connected_components(std::size_t vertices, std::span<const Edge> edges) {
  detail::require_ends(vertices, edges);
  detail::DisjointSets sets(vertices);
  sets.unite_ends(edges);
  Components components{0, std::vector<Vertex>(vertices)};
  for (Vertex v = 0; v < vertices; ++v) {
    const Vertex lowest = sets.find(v);
    components.of[v] =
        lowest == v ? static_cast<Vertex>(components.count++) : components.of[lowest];
  }
  return components;
}

}  // namespace geospanner
