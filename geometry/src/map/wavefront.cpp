#include "map/wavefront.hpp"

#include <algorithm>

#include "routing/route_metric.hpp"

namespace geospanner::detail::routing {

Wavefront::Wavefront(const Mesh& mesh, const SeatedGraph& seated)
    : mesh_(mesh), seated_(seated), labels_(mesh.vertices()) {}

void Wavefront::start(Vertex source, Vertex target) {
  for (const Vertex v : reached_) labels_[v] = {};
  reached_.assign(1, source);
  windows_.clear();
  vacant_.clear();
  queue_.clear();
  target_ = target;
  labels_[source] = {0, target == no_vertex ? 0 : mesh_.length(source, target), no_vertex};
  look_around(source);
}

bool Wavefront::next(Step& step, double limit) {
  while (!queue_.empty() && queue_.top().key < limit) {
    const auto [key, number] = queue_.pop();
    if (number >= labels_.size()) {
      vacant_.push_back(static_cast<Vertex>(number - labels_.size()));
      step = {key, &windows_[vacant_.back()], no_vertex};
      return true;
    }
    if (key == labels_[number].distance + labels_[number].remaining) {
      step = {key, nullptr, number};
      return true;
    }
  }
  return false;
}

void Wavefront::reach(Vertex v, Vertex root, double start) {
  Label& label = labels_[v];
  const double distance = start + mesh_.length(root, v);
  if (distance >= label.distance) return;
  const bool is_step =
      mesh_.bend(v) != Bend::none || (target_ == no_vertex && seated_.site_at(v) != no_vertex);
  if (label.distance == infinity) {
    reached_.push_back(v);
    if (is_step && target_ != no_vertex) label.remaining = mesh_.length(v, target_);
  }
  label.distance = distance;
  label.parent = root;
  if (is_step) queue_.push(distance + label.remaining, v);
}

void Wavefront::open(Vertex root, double start, HalfEdge edge, Ray right, Ray left) {
  if (mesh_.twin(edge) == no_half_edge) return;
  const Window window(mesh_, root, start, edge, right, left);
  double onward = 0;
  if (target_ == no_vertex) {
    onward = window.least_distance(mesh_, root);
  } else if (window.side(mesh_, right, target_) >= 0 && window.side(mesh_, left, target_) <= 0) {
    if (distance(target_) <= start + labels_[root].remaining) return;  // It has passed the target.
    // It goes ahead of the others that only the straight line bounds.
    onward = labels_[root].remaining * (1 - cell_margin);
  } else {
    onward = std::max(labels_[root].remaining,
                      window.least_distance(mesh_, root) + window.least_distance(mesh_, target_));
  }

  auto place = static_cast<Vertex>(windows_.size());
  if (vacant_.empty()) {
    windows_.push_back(window);
  } else {
    place = vacant_.back();
    vacant_.pop_back();
    windows_[place] = window;
  }
  queue_.push(start + onward, static_cast<Vertex>(labels_.size() + place));
}

void Wavefront::pass_through(Window window) {
  const HalfEdge entry = mesh_.twin(window.edge);
  const Vertex apex = mesh_.right_end(previous_around(entry));
  const int of_right = window.side(mesh_, window.right, apex);
  const int of_left = window.side(mesh_, window.left, apex);
  if (of_right >= 0 && of_left <= 0) reach(apex, window.root, window.start);
  if (of_right > 0) {
    open(window.root, window.start, next_around(entry), window.right,
         of_left <= 0 ? Ray{apex} : window.left);
  }
  if (of_left < 0) {
    open(window.root, window.start, previous_around(entry),
         of_right >= 0 ? Ray{apex} : window.right, window.left);
  }
}

void Wavefront::look_around(Vertex v) {
  for (const HalfEdge edge : mesh_.fan(v)) {
    reach(mesh_.right_end(edge), v, distance(v));
    if (mesh_.twin(next_around(edge)) == no_half_edge) reach(mesh_.left_end(edge), v, distance(v));
    open(v, distance(v), edge, {mesh_.right_end(edge)}, {mesh_.left_end(edge)});
  }
}

/// Opens the wall's shadow: from the wall, which is on the left (1) or right (-1) hand of the route
/// that arrives, up to straight ahead.
void Wavefront::round_wall(Vertex v, int hand) {
  const std::span<const HalfEdge> fan = mesh_.fan(v);
  const Vertex parent = labels_[v].parent;
  for (std::size_t i = 0; i < fan.size(); ++i) {
    const HalfEdge edge = fan[hand > 0 ? fan.size() - 1 - i : i];
    const Vertex inner = hand > 0 ? mesh_.left_end(edge) : mesh_.right_end(edge);
    const Vertex outer = hand > 0 ? mesh_.right_end(edge) : mesh_.left_end(edge);
    reach(inner, v, distance(v));
    if (mesh_.turn(parent, v, inner) == 0) return;
    const bool passes_straight = mesh_.turn(parent, v, outer) == -hand;
    const Ray last = passes_straight ? Ray{parent, true} : Ray{outer};
    open(v, distance(v), edge, hand > 0 ? last : Ray{inner}, hand > 0 ? Ray{inner} : last);
    if (passes_straight) return;
  }
}

void Wavefront::bend_at(Vertex v) {
  if (mesh_.bend(v) == Bend::any) look_around(v);
  if (mesh_.bend(v) != Bend::around_wall) return;
  const int first_wall = mesh_.turn(labels_[v].parent, v, mesh_.right_end(mesh_.fan(v).front()));
  const int last_wall = mesh_.turn(labels_[v].parent, v, mesh_.left_end(mesh_.fan(v).back()));
  if (first_wall >= 0 && last_wall >= 0) round_wall(v, 1);
  if (first_wall <= 0 && last_wall <= 0) round_wall(v, -1);
}

std::vector<Vertex> Wavefront::route_to(Vertex v) const {
  std::vector<Vertex> route;
  for (; v != no_vertex; v = labels_[v].parent) {
    while (route.size() > 1 && mesh_.turn(route[route.size() - 2], route.back(), v) == 0) {
      route.pop_back();
    }
    route.push_back(v);
  }
  std::ranges::reverse(route);
  return route;
}

}  // namespace geospanner::detail::routing
