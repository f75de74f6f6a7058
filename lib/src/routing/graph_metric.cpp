#include "routing/graph_metric.hpp"

#include <cstddef>

#include "routing/by_source.hpp"

namespace geospanner::detail::routing {
namespace {

/// Dijkstra's search over edges and shortcuts together. A vertex is in the cell if its best way has
/// no shortcut, and the search ends when no such vertex is left in the queue.
class GraphSearch : public RouteSearch {
 public:
  explicit GraphSearch(const SeatedGraph& seated)
      : seated_(seated), labels_(seated.arcs().vertices(), Label{}), plain_(seated.arcs()) {}

  double explore(const CellQuery& query, EdgeList& found) override {
    for (const Vertex v : reached_) labels_[v] = {};
    reached_.clear();
    queue_.clear();
    front_ = 0;
    offer(seated_.seat(query.site), {0, true});
    while (front_ > 0) {
      const auto [here, v] = queue_.pop();
      if (here > query.horizon) break;
      if (here > labels_[v].distance) continue;
      const bool in_cell = labels_[v].in_cell;
      if (in_cell) --front_;
      if (const Vertex site = seated_.site_at(v); site != no_vertex) {
        if (in_cell && site != query.site) {
          if (here > query.radius) return here;
          found.push_back({query.site, site, here});
        }
        const double start = in_cell ? here * (1 + 2 * cell_margin) : here;
        for (const Arc& arc : query.shortcuts[site]) {
          offer(seated_.seat(arc.to), {start + arc.length, false});
        }
      }
      const double pace = in_cell ? 1 - cell_margin : 1;
      for (const Arc& arc : seated_.arcs()[v]) offer(arc.to, {here + pace * arc.length, in_cell});
    }
    return infinity;
  }

  std::vector<Route> routes(std::span<const Edge> pairs) override {
    search_until(plain_, seated_.seat(pairs[0].u), pairs, [&](const Edge& pair, double radius) {
      return plain_.distance(seated_.seat(pair.v)) <= radius;
    });
    std::vector<Route> routes;
    for (const Edge& pair : pairs) {
      const Vertex end = seated_.seat(pair.v);
      routes.push_back({plain_.distance(end), plain_.path_to(end)});
    }
    return routes;
  }

 private:
  struct Label {
    double distance = infinity;
    bool in_cell = false;
  };

  void offer(Vertex v, const Label& better) {
    Label& label = labels_[v];
    if (better.distance >= label.distance) return;
    if (label.distance == infinity) reached_.push_back(v);
    front_ += static_cast<int>(better.in_cell) - static_cast<int>(label.in_cell);
    label = better;
    queue_.push(better.distance, v);
  }

  const SeatedGraph& seated_;
  Buffer<Label> labels_;
  std::vector<Vertex> reached_;
  VertexQueue queue_;
  /// How many vertices in the queue are in the cell so far.
  std::ptrdiff_t front_ = 0;
  Dijkstra plain_;
};

}  // namespace

std::unique_ptr<RouteSearch> GraphMetric::make_search() const {
  return std::make_unique<GraphSearch>(seated());
}

}  // namespace geospanner::detail::routing
