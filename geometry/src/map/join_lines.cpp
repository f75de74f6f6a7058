#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

#include "adjacency.hpp"
#include "geospanner/line_network.hpp"
#include "map/first_copies.hpp"
#include "map/segments.hpp"
#include "parallel.hpp"
#include "progress_meter.hpp"

namespace geospanner {
namespace detail::routing {
namespace {

/// Works on *nodes*. Bends at one place share the node that has the number of the first, and each
/// foot between two bends has a further one. A node where lines are cut becomes a vertex.
class LineJoiner {
 public:
  LineJoiner(const PointSet& points, std::span<const Line> lines, const Execution& execution)
      : points_(points),
        surface_(points),
        meter_(execution, "lines"),
        segments_(surface_, lines),
        nodes_(first_copies(segments_.places())),
        is_cut_(segments_.bends()),
        coordinates_(points.coordinates().begin(), points.coordinates().end()) {
    if (segments_.bends() == 0) throw std::invalid_argument("no line has two distinct positions");
  }

  LineNetwork join(double snap) {
    find_point_feet();
    find_end_feet(snap);
    merge_repeats();
    place_feet();
    follow_lines();
    close_gaps();
    for (Vertex point = 0; point < points_.size(); ++point) {
      const Touch& touch = touches_[point];
      network_.links.push_back({point, vertices_[touch.node], 0});
    }
    network_.graph.vertices = coordinates_.size() / 2;
    network_.vertices = PointSet(2, std::move(coordinates_), points_.metric());
    for (Edge& link : network_.links) link.length = network_.vertices.distance(link.u, link.v);
    return std::move(network_);
  }

 private:
  /// Where a point, or else the node at the end of a line, comes to the lines.
  struct Touch {
    Foot foot;
    Vertex end = no_vertex;
    Vertex node = no_vertex;
  };

  void pulse(std::size_t done, std::size_t all) {
    if (done % 256 == 0) meter_.report(static_cast<double>(done) / static_cast<double>(all));
  }

  void find_point_feet() {
    touches_.resize(points_.size());
    parallel_each(points_.size(), 256, [&](std::size_t point) {
      pulse(point, points_.size() + segments_.bends());
      touches_[point].foot = segments_.nearest(position_of(points_, point));
    });
  }

  void find_end_feet(double snap) {
    std::vector<Vertex> ends;
    for (Vertex bend = 0; bend < segments_.bends(); ++bend) {
      if (!segments_.starts_line(bend) && !segments_.ends_line(bend)) continue;
      if (!is_cut_[nodes_[bend]]) ends.push_back(nodes_[bend]);
      is_cut_[nodes_[bend]] = true;
    }
    std::vector<std::vector<Foot>> feet(ends.size());
    const std::size_t most_feet = 500'000 + 8 * ends.size();
    std::atomic<std::size_t> found = 0;
    parallel_each(ends.size(), 256, [&](std::size_t i) {
      pulse(i, ends.size());
      feet[i] = segments_.lines_near(ends[i], snap);
      if ((found += feet[i].size()) <= most_feet) return;
      throw std::invalid_argument(
          "the snapping distance joins ends to lines more than " + std::to_string(most_feet) +
          " times, which is the limit for so many ends; give one that is shorter than the lines");
    });
    for (std::size_t i = 0; i < ends.size(); ++i) {
      for (const Foot& foot : feet[i]) touches_.push_back({foot, ends[i]});
    }
  }

  /// Lines that share a position are cut there. Of segments between the same two, as of a street
  /// that is stored in both directions, only the first counts, and takes the feet of the others.
  void merge_repeats() {
    for (Vertex bend = 0; bend < segments_.bends(); ++bend) {
      if (nodes_[bend] != bend) is_cut_[nodes_[bend]] = true;
    }
    std::vector<std::array<Vertex, 3>> between_cuts;
    for (Vertex bend = 0; bend < segments_.bends(); ++bend) {
      if (segments_.ends_line(bend)) continue;
      const auto [low, high] = std::minmax(nodes_[bend], nodes_[bend + 1]);
      if (is_cut_[low] && is_cut_[high]) between_cuts.push_back({low, high, bend});
    }
    std::ranges::sort(between_cuts);
    originals_.resize(segments_.bends());
    std::iota(originals_.begin(), originals_.end(), 0);
    for (std::size_t i = 1; i < between_cuts.size(); ++i) {
      const auto& [low, high, bend] = between_cuts[i];
      const auto& before = between_cuts[i - 1];
      if (before[0] == low && before[1] == high) originals_[bend] = originals_[before[2]];
    }
    for (Vertex i = 0; i < touches_.size(); ++i) {
      auto& [foot, end, node] = touches_[i];
      if (foot.at_bend || originals_[foot.bend] == foot.bend) continue;
      const Position from = end == no_vertex ? position_of(points_, i) : segments_.position(end);
      foot = segments_.foot_on(originals_[foot.bend], from, surface_.place(from));
    }
  }

  /// Gives each touch its node, and lists the nodes between bends in the order of the lines.
  void place_feet() {
    std::vector<std::tuple<Vertex, double, Place, bool, std::size_t>> between;
    for (std::size_t i = 0; i < touches_.size(); ++i) {
      auto& [foot, end, node] = touches_[i];
      if (foot.at_bend) {
        node = nodes_[foot.bend];
        is_cut_[node] = true;
      } else {
        const Place place = surface_.place(foot.position);
        const double along = surface_.length(segments_.places()[foot.bend], place);
        between.emplace_back(foot.bend, along, place, end == no_vertex || foot.distance > 0, i);
      }
    }
    // An end that lies on the line comes first at its place, and lends it its node.
    std::sort(between.begin(), between.end());
    const Place* last = nullptr;
    for (const auto& [bend, along, place, is_new, i] : between) {
      if (last == nullptr || *last != place || stops_.back().foot.bend != bend) {
        stops_.push_back(touches_[i]);
        stops_.back().node = is_new ? static_cast<Vertex>(is_cut_.size()) : touches_[i].end;
        if (is_new) is_cut_.push_back(true);
      }
      touches_[i].node = stops_.back().node;
      last = &place;
    }
  }

  Vertex vertex_at(Vertex node, const Position& position) {
    if (vertices_[node] == no_vertex) {
      vertices_[node] = static_cast<Vertex>(coordinates_.size() / 2);
      coordinates_.insert(coordinates_.end(), {position.x, position.y});
    }
    return vertices_[node];
  }

  void add_edge(Vertex from, Vertex to, Line course, std::size_t source) {
    double length = 0;
    Place last = surface_.place(course[0]);
    for (const Position& position : std::span(course).subspan(1)) {
      const Place place = surface_.place(position);
      length += surface_.length(std::exchange(last, place), place);
    }
    if (from > to) std::ranges::reverse(course);
    network_.graph.edges.push_back(make_edge(from, to, length));
    network_.courses.push_back(std::move(course));
    network_.sources.push_back(source);
  }

  void follow_lines() {
    vertices_.assign(is_cut_.size(), no_vertex);
    Line course;
    Vertex from = no_vertex;
    const auto pass = [&](Vertex node, const Position& position, std::size_t line) {
      course.push_back(position);
      if (!is_cut_[node]) return;
      const Vertex to = vertex_at(node, position);
      if (course.size() > 1) add_edge(from, to, course, line);
      course.assign(1, position);
      from = to;
    };
    auto stop = stops_.begin();
    for (Vertex bend = 0; bend < segments_.bends(); ++bend) {
      if (segments_.starts_line(bend) || originals_[bend - 1] != bend - 1) course.clear();
      pass(nodes_[bend], segments_.position(bend), segments_.line(bend));
      for (; stop != stops_.end() && stop->foot.bend == bend; ++stop) {
        pass(stop->node, stop->foot.position, segments_.line(bend));
      }
    }
  }

  void close_gaps() {
    EdgeList gaps;
    for (const auto& [foot, end, node] : std::span(touches_).subspan(points_.size())) {
      if (end != node) gaps.push_back(make_edge(vertices_[end], vertices_[node], 0));
    }
    std::ranges::sort(gaps);
    gaps.erase(std::unique(gaps.begin(), gaps.end()), gaps.end());
    const auto position = [&](std::size_t v) {
      return Position{coordinates_[2 * v], coordinates_[2 * v + 1]};
    };
    for (const Edge& gap : gaps) {
      add_edge(gap.u, gap.v, {position(gap.u), position(gap.v)}, LineNetwork::gap);
    }
  }

  const PointSet& points_;
  Surface surface_;
  ProgressMeter meter_;
  Segments segments_;
  /// Of each bend.
  std::vector<Vertex> nodes_;
  /// Of each bend, that which starts the first segment between the same places as its own.
  std::vector<Vertex> originals_;
  /// For each node.
  std::vector<bool> is_cut_;
  std::vector<Vertex> vertices_;
  /// Those of the points come first.
  std::vector<Touch> touches_;
  std::vector<Touch> stops_;
  std::vector<double> coordinates_;
  LineNetwork network_;
};

}  // namespace
}  // namespace detail::routing

LineNetwork join_lines(const PointSet& points, std::span<const Line> lines, double snap,
                       const Execution& execution) {
  if (!(snap >= 0 && std::isfinite(snap))) {
    throw std::invalid_argument("the snapping distance must be a finite number of at least 0");
  }
  return detail::with_threads(
      execution, [&] { return detail::routing::LineJoiner(points, lines, execution).join(snap); });
}

}  // namespace geospanner
